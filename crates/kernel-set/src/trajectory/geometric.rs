//! Uncorrected states: the route through the segments, turned into the frame asked for.

use caraway_error::{Error, Result, error};
use caraway_frames::{Ephemeris, FrameId, Sight};
use caraway_math::constants::SPEED_OF_LIGHT_KM_S;
use caraway_math::{StateVector, Vector3};
use caraway_spk::{J2000, Route};
use caraway_time::Epoch;

use super::output::{Orientation, OutputFrame};
use super::{FrameLocus, Place, Query};
use crate::State;
use crate::kernels::Snapshot;

/// A query being answered. Without `RATES`, velocities are not worked out and are meaningless.
pub(super) struct Evaluation<'a> {
    pub(super) snapshot: &'a Snapshot,
    pub(super) query: &'a Query,
    /// What dynamic frames ask in their turn.
    pub(super) ephemeris: &'a dyn Ephemeris,
}

impl Evaluation<'_> {
    /// The answers at up to `N` epochs.
    #[inline]
    pub(super) fn answer<const N: usize, const RATES: bool>(
        &self,
        epochs: &[f64],
        states: &mut [State],
    ) -> Result<()> {
        if let Some(et) = epochs.iter().find(|et| !et.is_finite()) {
            return Err(error!(
                InvalidInput,
                "INVALIDEPOCH", "the epoch is {et}, not a finite number"
            ));
        }
        let Query { target, observer, frame, aberration, .. } = self.query;
        if aberration.uses_light_time() {
            return self.corrected::<N, RATES>(epochs, states);
        }
        let mut vectors = [StateVector::ZERO; N];
        self.geometric::<RATES>(target, observer, frame, epochs, &mut vectors[..epochs.len()])?;
        for (state, vector) in states.iter_mut().zip(&vectors) {
            *state = State {
                vector: *vector,
                light_time_s: vector.position().norm() / SPEED_OF_LIGHT_KM_S,
            };
        }
        Ok(())
    }

    /// A place from the solar system barycentre, in J2000.
    #[inline]
    pub(super) fn barycentric<const RATES: bool>(
        &self,
        place: &Place,
        epochs: &[f64],
        states: &mut [StateVector],
    ) -> Result<()> {
        self.geometric::<RATES>(place, &Place::BARYCENTER, &OutputFrame::J2000, epochs, states)
    }

    fn geometric<const RATES: bool>(
        &self,
        target: &Place,
        observer: &Place,
        frame: &OutputFrame,
        epochs: &[f64],
        states: &mut [StateVector],
    ) -> Result<()> {
        let index = self.snapshot.ephemeris();
        let mut done = 0;
        while let Some(&first) = epochs.get(done) {
            let route = match index.route(target.node, observer.node, first) {
                Ok(route) => route,
                Err(gap) => {
                    return Err(self.snapshot.missing_link(target.node, observer.node, gap, first));
                }
            };
            let run = done..done
                + 1
                + epochs[done + 1..].iter().take_while(|&&et| route.holds_at(et)).count();
            done = run.end;
            let (epochs, states) = (&epochs[run.clone()], &mut states[run]);
            match states {
                [only] => *only = route.j2000_state::<RATES>(first)?,
                _ => route.j2000_states::<RATES>(epochs, states)?,
            }
            let is_whole = matches!(frame.orientation, Orientation::Same)
                && route.links().iter().all(|link| link.segment.frame == J2000)
                && target.offset.is_none()
                && observer.offset.is_none();
            for (&et, state) in epochs.iter().zip(states) {
                if !is_whole {
                    *state =
                        self.completed::<RATES>(&route, [target, observer], frame, et, *state)?;
                }
                if !is_finite(state) {
                    return Err(not_finite(&route, et));
                }
            }
        }
        Ok(())
    }

    /// The J2000 links' sum in `frame`, with the places' offsets and the other links added. Each of
    /// those goes straight to `frame`, so data that would cancel is not needed.
    fn completed<const RATES: bool>(
        &self,
        route: &Route<'_>,
        places: [&Place; 2],
        frame: &OutputFrame,
        et: f64,
        mut sum: StateVector,
    ) -> Result<StateVector> {
        const SIGNS: [f64; 2] = [1.0, -1.0];
        let mut has_j2000_part = route.links().iter().any(|link| link.segment.frame == J2000);
        for (place, sign) in places.into_iter().zip(SIGNS) {
            if let Some(offset) = &place.offset {
                sum += offset.state(et, RATES)? * sign;
                has_j2000_part = true;
            }
        }
        if has_j2000_part {
            sum = self.out_of_j2000::<RATES>(frame, et, sum)?;
        }
        for (side, sign) in route.sides().into_iter().zip(SIGNS) {
            for segment in side.iter().map(|link| &link.segment).filter(|s| s.frame != J2000) {
                let path = self.snapshot.frames()?.path(FrameId::new(segment.frame), frame.id);
                let path = path.map_err(|error| segment.blame(error))?;
                sum += self.turned::<RATES>(&path, et, 1.0, segment.state(et)?)? * sign;
            }
        }
        Ok(sum)
    }
}

/// One test for all six: a sum is not finite if any of its terms is not.
#[inline(always)]
fn is_finite(state: &StateVector) -> bool {
    let [x, y, z] = (state.position() + state.velocity()).to_array();
    (x + y + z).abs() < 1e150
}

#[cold]
fn not_finite(route: &Route<'_>, et: f64) -> Error {
    let at = Epoch::from_et(et);
    let error = error!(InvalidKernel, "BADSEGMENT", "the state at {at} is not a finite number");
    let mut segments = route.links().iter().map(|link| &link.segment);
    match segments.find(|segment| !segment.state(et).is_ok_and(|state| is_finite(&state))) {
        Some(damaged) => damaged.blame(error),
        None => error,
    }
}

impl Snapshot {
    fn sight<const RATES: bool>(
        &self,
        sight: &Sight,
        et: f64,
        ephemeris: &dyn Ephemeris,
    ) -> Result<State> {
        let [target, observer] = [sight.target, sight.observer]
            .map(|body| Place::at(self.ephemeris().node(body.code())));
        let frame = OutputFrame::new(self, sight.frame)?;
        let query = Query {
            target,
            observer,
            frame,
            aberration: sight.aberration,
            locus: FrameLocus::Center,
        };
        let mut state = [State::ZERO];
        Evaluation { snapshot: self, query: &query, ephemeris }
            .answer::<1, RATES>(&[et], &mut state)?;
        Ok(state[0])
    }
}

impl Ephemeris for Snapshot {
    fn state(&self, sight: &Sight, et: f64, nested: &dyn Ephemeris) -> Result<(StateVector, f64)> {
        self.sight::<true>(sight, et, nested).map(|state| (state.vector, state.light_time_s))
    }

    fn position(&self, sight: &Sight, et: f64, nested: &dyn Ephemeris) -> Result<(Vector3, f64)> {
        self.sight::<false>(sight, et, nested)
            .map(|state| (state.position_km(), state.light_time_s))
    }
}
