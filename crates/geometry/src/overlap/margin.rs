//! Building smooth margins.
//!
//! Angles are compared by their squared chords, which keep their precision when small and, unlike
//! the angles, turn no corner at zero.

use caraway_error::Result;
use caraway_math::Vector3;

/// The angle that a sphere's radius subtends.
#[derive(Clone, Copy, Debug)]
pub(super) struct Radius {
    pub(super) sin: f64,
    pub(super) cos: f64,
}

impl Radius {
    #[inline]
    pub(super) fn from_sine(sin: f64) -> Self {
        Self { sin, cos: ((1.0 - sin) * (1.0 + sin)).max(0.0).sqrt() }
    }

    /// The squared chord of the sum of the two.
    #[inline]
    pub(super) fn plus(self, other: Self) -> f64 {
        (self.sin + other.sin).powi(2) + (self.cos - other.cos).powi(2)
    }

    /// The squared chord of the difference, with the difference's sign.
    #[inline]
    pub(super) fn minus(self, other: Self) -> f64 {
        self.plus(Self { sin: -other.sin, ..other }).copysign(self.sin - other.sin)
    }
}

#[inline]
pub(super) fn squared_chord(a: Vector3, b: Vector3) -> f64 {
    (a - b).dot(a - b)
}

/// Roughly the angle by which `ray` is inside the limb of the unit sphere at `center`.
pub(crate) fn within_limb(center: Vector3, ray: Vector3) -> f64 {
    let (axis, distance) = center.unit_and_norm();
    if distance <= 1.0 {
        return 1.0;
    }
    let limb = Radius::from_sine(1.0 / distance).plus(Radius::from_sine(0.0));
    (limb - squared_chord(axis, ray.unit())) * (0.5 * distance)
}

/// Positive where both are, and near the lesser when they differ much. Unlike the minimum, it is
/// smooth unless both are zero: an R-function (Rvachev; see Shapiro 2007, Acta Numerica 16, 239).
#[inline]
pub(super) fn both(a: f64, b: f64) -> f64 {
    let (sum, length) = (a + b, (a * a + b * b).sqrt());
    if sum > 0.0 { 2.0 * a * b / (sum + length) } else { sum - length }
}

/// The margin for something that needs two centres to be `apart` by less than `reach`, both being
/// squared chords. `exact` is asked only near that, and `scale` turns squared chords into angles.
#[inline]
pub(super) fn blended(
    apart: f64,
    reach: f64,
    scale: f64,
    exact: impl FnOnce() -> Result<f64>,
) -> Result<f64> {
    let rough = (reach - apart) / scale;
    if apart >= 2.0 * reach {
        return Ok(rough);
    }
    let exact = exact()?;
    if apart <= reach {
        return Ok(exact);
    }
    // Three derivatives vanish at each end, so a fit of the margin hardly notices the joins.
    let x = 2.0 - apart / reach;
    let weight = x.powi(4) * (35.0 + x * (-84.0 + x * (70.0 - 20.0 * x)));
    Ok(rough + weight * (exact.min(0.0) - rough))
}
