//! Where a trajectory passes from one segment or record to the next.

use caraway_error::{Result, Trace};
use caraway_frames::{FrameId, FramePath};
use caraway_math::StateVector;
use caraway_math::constants::SPEED_OF_LIGHT_KM_S;
use caraway_spk::{J2000, Node};
use caraway_time::Epoch;
use caraway_windows::Interval;

use super::output::Orientation;
use super::{FrameLocus, Place, Query, Trajectory};
use crate::kernels::Snapshot;

impl Trajectory {
    /// The observer's epochs within `span`, in no order, at which the data passes from one segment
    /// or record to the next. A quantity built on this trajectory hands these to a search.
    ///
    /// # Errors
    /// If a segment in that time is damaged or of an unknown type.
    pub fn breaks(&self, span: Interval) -> Result<Vec<Epoch>> {
        let mut breaks = self.unclipped_breaks(span.into()).within("Trajectory::breaks")?;
        breaks.retain(|&et| span.contains(Epoch::from_et(et)));
        Ok(breaks.into_iter().map(Epoch::from_et).collect())
    }

    fn unclipped_breaks(&self, span: [f64; 2]) -> Result<Vec<f64>> {
        let (snapshot, Query { target, observer, frame, aberration, .. }) =
            (&self.kernels.0, &self.query);
        let of_frame =
            |span| frame.path().map_or(Ok(Vec::new()), |path| snapshot.frame_breaks(path, span));
        if !aberration.uses_light_time() {
            return Ok([snapshot.chain_breaks(target, observer, frame.id, span)?, of_frame(span)?]
                .concat());
        }
        let of_place =
            |place, span| snapshot.chain_breaks(place, &Place::BARYCENTER, FrameId::J2000, span);
        let mut breaks = of_place(observer, span)?;
        breaks.extend(self.as_observed(target, span, |span| of_place(target, span))?);
        match self.frame_place() {
            Some(place) => breaks.extend(self.as_observed(&place, span, of_frame)?),
            None => breaks.extend(of_frame(span)?),
        }
        Ok(breaks)
    }

    /// The place whose light time delays the frame, if any does.
    pub(super) fn frame_place(&self) -> Option<Place> {
        let Orientation::Turning { center, .. } = self.query.frame.orientation else { return None };
        match self.query.locus {
            FrameLocus::Observer => None,
            FrameLocus::Target => Some(self.query.target.clone()),
            FrameLocus::Center => {
                (!self.query.observer.is_center_of(center)).then(|| Place::at(center))
            }
        }
    }

    /// Instants that `list` gives on the clock of `place`, moved to the observer's.
    fn as_observed(
        &self,
        place: &Place,
        span: [f64; 2],
        list: impl Fn([f64; 2]) -> Result<Vec<f64>>,
    ) -> Result<Vec<f64>> {
        let there = span.map(|et| et + self.delay(place, et, et).unwrap_or(0.0));
        Ok(list(there)?.into_iter().map(|et| self.observed_at(place, et)).collect())
    }

    /// The observer's epoch for which `place` is taken at `there`, as nearly as the data allows.
    pub(super) fn observed_at(&self, place: &Place, there: f64) -> f64 {
        let mut here = there;
        // Each round gains a factor of about 1e-4.
        for _ in 0..3 {
            // A single iteration takes its light time from the geometric range.
            let place_epoch = if self.query.aberration.is_converged() { there } else { here };
            let Some(delay) = self.delay(place, place_epoch, here) else { break };
            here = there - delay;
        }
        here
    }

    /// The light time between the two at their own epochs: negative for reception.
    pub(super) fn delay(
        &self,
        place: &Place,
        place_epoch: f64,
        observer_epoch: f64,
    ) -> Option<f64> {
        let position = |place, et| {
            let mut state = [StateVector::ZERO];
            self.evaluation().barycentric::<false>(place, &[et], &mut state).ok()?;
            Some(state[0].position())
        };
        let range = position(place, place_epoch)?
            .distance_to(position(&self.query.observer, observer_epoch)?);
        Some(self.query.aberration.light_time_sign() * range / SPEED_OF_LIGHT_KM_S)
    }
}

impl Snapshot {
    fn chain_breaks(
        &self,
        target: &Place,
        observer: &Place,
        frame: FrameId,
        span: [f64; 2],
    ) -> Result<Vec<f64>> {
        let mut breaks = self.segment_breaks(target.node, observer.node, span)?;
        for (part, route) in self.ephemeris().routes(target.node, observer.node, span) {
            let links = route.iter().flat_map(|route| route.links());
            for link in links.filter(|link| link.segment.frame != J2000) {
                breaks.extend(
                    self.frames()?
                        .path(link.segment.frame.into(), frame)?
                        .breaks(part[0], part[1])?,
                );
            }
        }
        for path in [target, observer].into_iter().filter_map(Place::carrier) {
            breaks.extend(self.frame_breaks(path, span)?);
        }
        Ok(breaks)
    }

    fn segment_breaks(&self, target: Node, observer: Node, span: [f64; 2]) -> Result<Vec<f64>> {
        let mut breaks = Vec::new();
        for ([from, to], route) in self.ephemeris().routes(target, observer, span) {
            breaks.push(to);
            for link in route.iter().flat_map(|route| route.links()) {
                link.segment.breaks(from, to, &mut breaks)?;
            }
        }
        // The last part ends only because the span does.
        breaks.retain(|&et| et != span[1]);
        Ok(breaks)
    }

    /// The path's own breaks, and those of the states behind its dynamic frames.
    pub(crate) fn frame_breaks(&self, path: &FramePath, span: [f64; 2]) -> Result<Vec<f64>> {
        let mut breaks = path.breaks(span[0], span[1])?;
        for [target, observer] in self.chains_behind(path) {
            breaks.extend(self.segment_breaks(target, observer, span)?);
        }
        Ok(breaks)
    }

    /// The pairs of bodies whose geometric states the path's dynamic frames use.
    pub(super) fn chains_behind(&self, path: &FramePath) -> Vec<[Node; 2]> {
        let mut chains = Vec::new();
        for sight in path.sights() {
            let pair =
                [sight.target, sight.observer].map(|body| self.ephemeris().node(body.code()));
            if sight.aberration.uses_light_time() {
                chains.extend(pair.map(|body| [body, Node::BARYCENTER]));
            } else {
                chains.push(pair);
            }
        }
        chains
    }
}
