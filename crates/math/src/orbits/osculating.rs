//! Elements from a state.

use std::f64::consts::PI;

use caraway_error::{Result, bail};

use super::ConicElements;
use super::stumpff::stumpff;
use super::two_body::require_mass;
use crate::angle::{polar_angle, positive};
use crate::checks::require_finite;
use crate::{StateVector, Vector3};

/// As in SPICE, an eccentricity this near to 1, or an inclination this near to 0 or π, is exact.
const SNAP: f64 = 1e-10;

impl ConicElements {
    /// The osculating elements: those of the conic on which a body would stay if it had `state` at
    /// `et` and felt only the attracting mass.
    ///
    /// An orbit in the XY plane has its node on +X, and a circle has its periapsis at the node.
    /// The node, the argument and an ellipse's mean anomaly lie between 0 and 2π.
    ///
    /// # Errors
    /// `SPICE(NONPOSITIVEMASS)` unless `gm_km3_s2` is positive, `SPICE(DEGENERATECASE)` if the
    /// motion is along a line through the origin, and `SPICE(INVALIDVALUE)` for input that is not
    /// finite.
    #[doc(alias = "oscelt")]
    pub fn from_state(state: StateVector, et: f64, gm_km3_s2: f64) -> Result<Self> {
        Ok(Self::from_state_with_true_anomaly(state, et, gm_km3_s2)?.0)
    }

    /// [`from_state`](Self::from_state), with the angle from periapsis to the body: from 0 to 2π
    /// radians.
    ///
    /// # Errors
    /// As for [`from_state`](Self::from_state).
    #[doc(alias = "oscltx")]
    pub fn from_state_with_true_anomaly(
        state: StateVector,
        et: f64,
        gm_km3_s2: f64,
    ) -> Result<(Self, f64)> {
        require_mass(gm_km3_s2)?;
        require_finite(state.to_array(), "state")?;
        let (position, velocity, gm) = (state.position(), state.velocity(), gm_km3_s2);
        let (pole, momentum) = position.cross(velocity).unit_and_norm();
        if momentum == 0.0 {
            bail!(
                Degenerate,
                "DEGENERATECASE",
                "the state {:?} has no angular momentum, so its path is not a conic",
                state.to_array()
            );
        }
        let (outward, radius) = position.unit_and_norm();
        let to_periapsis = velocity.cross(pole) * (momentum / gm) - outward;
        let eccentricity = snapped(to_periapsis.norm(), 1.0);
        let semi_latus = momentum * (momentum / gm);

        let inclination = snapped(snapped(pole.angle_to(Vector3::Z), 0.0), PI);
        let is_flat = inclination == 0.0 || inclination == PI;
        let to_node = if is_flat { Vector3::X } else { Vector3::Z.cross(pole) };
        let to_periapsis = if eccentricity == 0.0 { to_node } else { to_periapsis };
        let turn = |from: Vector3, to: Vector3| polar_angle(from.dot(to), from.cross(to).dot(pole));
        let true_anomaly = turn(to_periapsis, outward);

        let elements = Self::try_from([
            semi_latus / (1.0 + eccentricity),
            eccentricity,
            inclination,
            positive(polar_angle(to_node.x(), to_node.y())),
            positive(turn(to_node, to_periapsis)),
            mean_anomaly(eccentricity, true_anomaly, radius / semi_latus),
            et,
            gm,
        ])?;
        Ok((elements, positive(true_anomaly)))
    }
}

fn snapped(value: f64, to: f64) -> f64 {
    if (value - to).abs() < SNAP { to } else { value }
}

/// Kepler's and Barker's equations, arranged so that nothing cancels near an eccentricity of 1.
/// `reach` is the distance over the semi-latus rectum.
fn mean_anomaly(e: f64, true_anomaly: f64, reach: f64) -> f64 {
    let (sin, cos) = true_anomaly.sin_cos();
    let root = ((1.0 - e) * (1.0 + e)).abs().sqrt();
    if e < 1.0 {
        let anomaly = (root * sin).atan2(e + cos);
        positive((1.0 - e) * anomaly.sin() + anomaly.powi(3) * stumpff(anomaly * anomaly)[3])
    } else if e > 1.0 {
        let sinh = root * sin * reach;
        let anomaly = sinh.asinh();
        (e - 1.0) * sinh + anomaly.powi(3) * stumpff(-anomaly * anomaly)[3]
    } else {
        let tangent = sin * reach;
        tangent + tangent.powi(3) / 3.0
    }
}
