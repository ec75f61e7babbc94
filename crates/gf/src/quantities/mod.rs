//! The built-in quantities and conditions.

mod distance;

pub use distance::Distance;
