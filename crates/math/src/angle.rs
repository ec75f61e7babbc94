//! Angles brought into their usual ranges.

use std::f64::consts::TAU;

/// The angle of the point `(x, y)`, from -π to π, and zero at the origin whatever the signs of
/// its zeros.
#[inline]
pub(crate) fn polar_angle(x: f64, y: f64) -> f64 {
    if x == 0.0 && y == 0.0 { 0.0 } else { y.atan2(x) }
}

/// An angle from -π to π, moved to lie between 0 and 2π.
#[inline]
pub(crate) fn positive(angle_rad: f64) -> f64 {
    if angle_rad < 0.0 { angle_rad + TAU } else { angle_rad.abs() }
}
