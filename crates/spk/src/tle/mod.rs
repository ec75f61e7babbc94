//! NORAD's two-line elements.

mod elements;
mod orbit;

pub use elements::TwoLineElements;
pub use orbit::TleOrbit;
