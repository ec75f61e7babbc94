//! When the loaded kernels can answer.

use std::collections::BTreeMap;

use caraway_bodies::BodyId;
use caraway_error::{Result, Trace};
use caraway_frames::{FrameId, FramePath};
use caraway_spk::J2000;
use caraway_time::Epoch;
use caraway_windows::{Interval, Window};

use super::correction::ACCELERATION_STEP_S;
use super::{Place, Query, Trajectory};
use crate::kernels::Snapshot;
use crate::{Kernels, ToBody};

const ALL_TIME: [f64; 2] = [f64::MIN, f64::MAX];
/// How closely an end that depends on light time is located.
const EDGE_TOLERANCE_S: f64 = 1e-6;

impl Kernels {
    /// When any loaded SPK has a segment for this body. Whether that leads on to an observer is
    /// for [`Trajectory::coverage`] to say.
    ///
    /// # Errors
    /// `SPICE(IDCODENOTFOUND)` for an unknown name.
    #[doc(alias = "spkcov")]
    pub fn body_coverage(&self, body: impl ToBody) -> Result<Window> {
        Ok(self.0.own_coverage(self.0.ephemeris().node(self.body_id(body)?.code())))
    }

    /// The bodies that the loaded SPKs have segments for, in order of code.
    #[doc(alias = "spkobj")]
    pub fn bodies_with_ephemeris(&self) -> Vec<BodyId> {
        let links = self.0.ephemeris().links().iter();
        let codes: std::collections::BTreeSet<i32> = links.map(|link| link.segment.body).collect();
        codes.into_iter().map(BodyId::new).collect()
    }
}

impl Trajectory {
    /// The epochs at which [`state`](Self::state) has all that it needs, allowing for the frame and
    /// for light time. A search can take it as its window.
    ///
    /// # Errors
    /// If a frame on the way is badly defined, or one of its segments is damaged.
    pub fn coverage(&self) -> Result<Window> {
        let estimate = self.estimated_coverage(true).within("Trajectory::coverage")?;
        if !self.query.aberration.uses_light_time() {
            return Ok(estimate);
        }
        Window::from_et(estimate.iter().filter_map(|&interval| self.trimmed(interval.into())))
    }

    /// Confirms that there are positions for all of `window`, however short a gap may be.
    ///
    /// # Errors
    /// What [`position`](Self::position) gives in the first gap.
    pub fn check_coverage(&self, window: &Window) -> Result<()> {
        // A fault in data that the window may never need is left for a query to meet.
        let Ok(covered) = self.estimated_coverage(false) else { return Ok(()) };
        let middle = |gap: &Interval| gap.start() + 0.5 * gap.duration_s();
        window.difference(&covered).iter().try_for_each(|gap| self.position(middle(gap)).map(drop))
    }

    fn estimated_coverage(&self, rates: bool) -> Result<Window> {
        let (snapshot, Query { target, observer, frame, aberration, .. }) =
            (&self.kernels.0, &self.query);
        if !aberration.uses_light_time() {
            return snapshot.chain_coverage(target, observer, frame.id, rates);
        }
        let of_place = |place, rates| {
            snapshot.chain_coverage(place, &Place::BARYCENTER, FrameId::J2000, rates)
        };
        let mut covered = of_place(observer, rates || aberration.uses_stellar())?;
        if rates && aberration.uses_stellar() {
            covered = covered.contracted(ACCELERATION_STEP_S, ACCELERATION_STEP_S)?;
        }
        let frame_place = self.frame_place();
        // The first guess at a light time takes a place at the observer's epoch.
        for place in [Some(target), frame_place.as_ref()].into_iter().flatten() {
            let there = of_place(place, rates)?;
            covered = covered.intersection(&there).intersection(&self.observed(place, &there));
        }
        if let Some(path) = frame.path() {
            let there = snapshot.frame_coverage(path, rates)?;
            let here = frame_place.map(|place| self.observed(&place, &there));
            covered = covered.intersection(&here.unwrap_or(there));
        }
        Ok(covered)
    }

    fn observed(&self, place: &Place, there: &Window) -> Window {
        joined(
            there.iter().map(|&span| <[f64; 2]>::from(span).map(|et| self.observed_at(place, et))),
        )
    }

    /// `span` with each end moved in, if need be, until it has a state.
    fn trimmed(&self, span: [f64; 2]) -> Option<[f64; 2]> {
        let works = |et| self.state(Epoch::from_et(et)).is_ok();
        let middle = 0.5 * span[0] + 0.5 * span[1];
        let inside = [middle, span[0], span[1]].into_iter().find(|&et| works(et))?;
        Some(span.map(|end| {
            let (mut good, mut bad) = (if works(end) { end } else { inside }, end);
            loop {
                let trial = 0.5 * good + 0.5 * bad;
                if (good - bad).abs() <= EDGE_TOLERANCE_S || trial == good || trial == bad {
                    return good;
                }
                *if works(trial) { &mut good } else { &mut bad } = trial;
            }
        }))
    }
}

impl Snapshot {
    fn chain_coverage(
        &self,
        target: &Place,
        observer: &Place,
        frame: FrameId,
        rates: bool,
    ) -> Result<Window> {
        let mut joined_parts = Vec::new();
        let mut parts_by_frame: BTreeMap<i32, Vec<[f64; 2]>> = BTreeMap::new();
        let has_offset = target.offset.is_some() || observer.offset.is_some();
        for (part, route) in self.ephemeris().routes(target.node, observer.node, ALL_TIME) {
            let Ok(route) = route else { continue };
            joined_parts.push(part);
            let frames = route.links().iter().map(|link| link.segment.frame);
            for used in
                frames.chain(has_offset.then_some(J2000)).filter(|&used| used != frame.code())
            {
                parts_by_frame.entry(used).or_default().push(part);
            }
        }
        let mut covered = joined(joined_parts);
        for (used, parts) in parts_by_frame {
            let (needed, path) = (joined(parts), self.frames()?.path(used.into(), frame));
            // Segments in a frame that nothing defines give no states.
            let had = path.map_or(Ok(Window::new()), |path| self.frame_coverage(&path, rates))?;
            covered = covered
                .difference(&needed)
                .union(&covered.intersection(&needed).intersection(&had));
        }
        for path in [target, observer].into_iter().filter_map(Place::carrier) {
            covered = covered.intersection(&self.frame_coverage(path, rates)?);
        }
        Ok(covered)
    }

    pub(crate) fn frame_coverage(&self, path: &FramePath, rates: bool) -> Result<Window> {
        let mut edges = Vec::new();
        for [target, observer] in self.chains_behind(path) {
            let parts = self.ephemeris().routes(target, observer, ALL_TIME);
            let covered = joined(parts.filter(|(_, route)| route.is_ok()).map(|(part, _)| part));
            edges.extend(covered.iter().flat_map(|&interval| <[f64; 2]>::from(interval)));
        }
        path.coverage(rates, &edges, self)
    }
}

/// The window of closed spans in rising order, joining those with no double between them.
pub(super) fn joined(spans: impl IntoIterator<Item = [f64; 2]>) -> Window {
    let mut spans: Vec<[f64; 2]> =
        spans.into_iter().map(|span| span.map(|end| end.clamp(f64::MIN, f64::MAX))).collect();
    spans.dedup_by(|later, earlier| {
        let touches = later[0] <= earlier[1].next_up();
        if touches {
            earlier[1] = earlier[1].max(later[1]);
        }
        touches
    });
    spans.into_iter().filter_map(|span| Interval::try_from(span).ok()).collect()
}
