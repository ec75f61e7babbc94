//! Where along a limb or a terminator to look, and how.

use std::f64::consts::TAU;

use caraway_error::{Result, bail};
use caraway_math::Vector3;

use crate::place::heading;

const MOST_CUTS: usize = 1 << 22;

/// The half-planes in which a limb or a terminator is found.
///
/// They share an axis, from the target's centre to the observer for a limb and to the source for a
/// terminator, and follow one another anticlockwise about it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Cuts {
    reference: Vector3,
    count: usize,
    roll_step: f64,
    pub(super) method: OutlineMethod,
    pub(super) locus: OutlineLocus,
    /// The step and the tolerance.
    pub(super) search: Option<[f64; 2]>,
}

/// How an outline is found on plates. On an ellipsoid the two agree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum OutlineMethod {
    /// Where rays graze the plates. A half-plane may hold several such points, or none.
    #[default]
    Tangent,
    /// The outermost plate in line with the reference ellipsoid's outline: quicker, and rougher.
    Guided,
}

/// The point for which an outline's corrections are made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[doc(alias = "corloc")]
pub enum OutlineLocus {
    /// The target's centre.
    #[default]
    Center,
    /// In each half-plane, the point of the reference ellipsoid's outline. Its light time is always
    /// iterated until it converges.
    Ellipsoid,
}

impl Cuts {
    /// `count` half-planes, evenly spaced. The first holds `reference`, in the body-fixed frame.
    pub fn new(reference: impl Into<Vector3>, count: usize) -> Self {
        Self {
            reference: reference.into(),
            count,
            roll_step: TAU / count as f64,
            method: OutlineMethod::default(),
            locus: OutlineLocus::default(),
            search: None,
        }
    }

    /// Spaces the half-planes by this angle.
    #[doc(alias = "rolstp")]
    pub fn roll_step_rad(self, roll_step: f64) -> Self {
        Self { roll_step, ..self }
    }

    /// Chooses the method.
    pub fn method(self, method: OutlineMethod) -> Self {
        Self { method, ..self }
    }

    /// Chooses where the corrections are made.
    pub fn corrected_at(self, locus: OutlineLocus) -> Self {
        Self { locus, ..self }
    }

    /// Sets the angle between the rays that look for an edge of the plates, and how closely it is
    /// then located. By default 64 rays span the body's radius, and edges are located to rounding.
    #[doc(alias("schstp", "soltol"))]
    pub fn plate_search_rad(self, step: f64, tolerance: f64) -> Self {
        Self { search: Some([step, tolerance]), ..self }
    }

    /// The angle of each half-plane from the first.
    pub(super) fn rolls(&self) -> Result<Vec<f64>> {
        let Self { count, roll_step, .. } = *self;
        if !(1..=MOST_CUTS).contains(&count) {
            bail!(
                InvalidInput,
                "INVALIDCOUNT",
                "{count} cuts were asked for; use 1 to {MOST_CUTS}"
            );
        }
        if !(roll_step * count as f64).is_finite() || (roll_step == 0.0 && count > 1) {
            bail!(InvalidInput, "INVALIDROLLSTEP", "cuts cannot be {roll_step} rad apart");
        }
        Ok((0..count).map(|index| roll_step * index as f64).collect())
    }

    /// The unit vector across `axis` into the half-plane at `roll`.
    pub(super) fn side(&self, axis: Vector3, roll: f64) -> Result<Vector3> {
        let quarter_turn = axis.unit_cross(heading(self.reference, "reference vector")?);
        if quarter_turn.is_zero() {
            bail!(Degenerate, "DEGENERATECASE", "the reference vector lies along the cuts' axis");
        }
        let (sin, cos) = roll.sin_cos();
        Ok(quarter_turn.unit_cross(axis) * cos + quarter_turn * sin)
    }
}
