//! Pointing asked for by clock time, with a tolerance.

use caraway_error::{Result, Trace, bail};
use caraway_math::{Matrix3, StateTransform, Vector3};

use super::instrument::Found;
use crate::transform::Transform;
use crate::{Ephemeris, FrameId, FrameSystem};

/// What to look for in the CKs.
///
/// ```
/// # use caraway::{FrameId, frames::PointingRequest};
/// let cassini = PointingRequest::new(-82000).relative_to(FrameId::ECLIPJ2000).tolerance_ticks(256.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PointingRequest {
    ck_id: i32,
    frame: FrameId,
    tolerance_ticks: f64,
    needs_rates: bool,
}

impl PointingRequest {
    /// The attitude of this CK ID relative to J2000, at exactly the time given.
    pub fn new(ck_id: i32) -> Self {
        Self { ck_id, frame: FrameId::J2000, tolerance_ticks: 0.0, needs_rates: false }
    }

    /// Gives the attitude relative to another frame.
    #[must_use]
    pub fn relative_to(self, frame: FrameId) -> Self {
        Self { frame, ..self }
    }

    /// Accepts data this far from the time given. The last-loaded segment with any wins, even if
    /// an earlier one has nearer data.
    #[must_use]
    pub fn tolerance_ticks(self, tolerance_ticks: f64) -> Self {
        Self { tolerance_ticks, ..self }
    }

    /// Asks for angular velocity too, which passes over segments that have none.
    #[doc(alias = "ckgpav")]
    #[must_use]
    pub fn with_angular_velocity(self) -> Self {
        Self { needs_rates: true, ..self }
    }
}

/// An attitude found in a CK.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pointing {
    rotation: Matrix3,
    angular_velocity: Option<Vector3>,
    ticks: f64,
}

impl Pointing {
    /// The C-matrix, which turns vectors from the frame asked for into the instrument's.
    pub fn rotation(&self) -> Matrix3 {
        self.rotation
    }

    /// The instrument's angular velocity in the frame asked for, if it was requested.
    pub fn angular_velocity_rad_s(&self) -> Option<Vector3> {
        self.angular_velocity
    }

    /// The clock time that it holds for, which is within the tolerance of the time given.
    pub fn ticks(&self) -> f64 {
        self.ticks
    }
}

impl FrameSystem {
    /// The pointing at or near `ticks`, or `None` if the CKs have none.
    ///
    /// # Errors
    /// `SPICE(NOLOADEDFILES)` if no CK is loaded, or if the segment is damaged or its base frame
    /// cannot be related to the one asked for.
    #[doc(alias = "ckgp", alias = "ckgpav")]
    pub fn pointing(
        &self,
        request: &PointingRequest,
        ticks: f64,
        ephemeris: &dyn Ephemeris,
    ) -> Result<Option<Pointing>> {
        let tolerance = request.tolerance_ticks;
        if self.0.instruments.is_empty() {
            bail!(MissingData, "NOLOADEDFILES", "no CK is loaded");
        }
        if !ticks.is_finite() || tolerance.is_nan() {
            bail!(InvalidInput, "VALUEOUTOFRANGE", "{ticks} ± {tolerance} ticks is not a time");
        }
        let instrument = self.0.instruments.get(&request.ck_id).filter(|_| tolerance >= 0.0);
        let Some(instrument) = instrument else { return Ok(None) };
        let found = instrument.search(ticks, tolerance, request.needs_rates).within("pointing")?;
        let Some(Found { segment, attitude, ticks }) = found else { return Ok(None) };

        let mut rotation = attitude.quaternion.to_matrix();
        let mut angular_velocity = attitude.angular_velocity;
        if segment.base != request.frame {
            let path = self.path(request.frame, segment.base)?;
            let et = || match instrument.clock(self)? {
                Some(clock) => clock.epoch_at(ticks),
                None => self.ck_clock(request.ck_id)?.epoch_at(ticks),
            };
            let to_base: StateTransform = match path.constant() {
                Some(constant) => constant.into(),
                None if request.needs_rates => path.state_transform(et()?.et(), ephemeris)?,
                None => path.rotation(et()?.et(), ephemeris)?.full(),
            };
            rotation = rotation * to_base.rotation();
            angular_velocity = to_base.angular_velocity_rad_s()
                + to_base.rotation().transpose_times(angular_velocity);
        }
        let angular_velocity = request.needs_rates.then_some(angular_velocity);
        Ok(Some(Pointing { rotation, angular_velocity, ticks }))
    }
}
