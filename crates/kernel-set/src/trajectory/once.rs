//! A single question, for which preparing a [`Trajectory`](super::Trajectory) would not pay.

use caraway_error::{Result, Trace};
use caraway_math::Aberration;
use caraway_time::Epoch;

use super::{Evaluation, OutputFrame, Query, ToPlace};
use crate::{Kernels, Sealed, State, ToFrame};

/// What the same trajectory would give, for the crates built on this one. Without `RATES` the
/// velocity means nothing.
///
/// # Errors
/// Those of preparing the trajectory and of asking it.
#[inline]
pub fn state_once<const RATES: bool>(
    kernels: &Kernels,
    [target, observer]: [impl ToPlace; 2],
    frame: impl ToFrame,
    aberration: Aberration,
    epoch: Epoch,
) -> Result<State> {
    let (target, observer) =
        (target.to_place(kernels, Sealed)?, observer.to_place(kernels, Sealed)?);
    let snapshot = &*kernels.0;
    let frame = OutputFrame::new(snapshot, kernels.frame_id(frame)?)?;
    let query = Query { frame, aberration, ..Query::geometric(target, observer) };
    let evaluation = Evaluation { snapshot, query: &query, ephemeris: snapshot };
    let operation = if RATES { "Trajectory::state" } else { "Trajectory::position" };
    evaluation.one::<RATES>(epoch.et()).within(operation)
}
