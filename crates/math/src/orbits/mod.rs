//! Two-body motion: propagation, and elements of ellipses, parabolas and hyperbolas.
//!
//! States are relative to the attracting body, in an inertial frame, in km and km/s. Times are TDB
//! seconds past J2000.

mod conic;
mod equinoctial;
mod osculating;
mod stumpff;
mod two_body;

pub use conic::ConicElements;
pub use equinoctial::EquinoctialElements;
pub use two_body::propagate;
