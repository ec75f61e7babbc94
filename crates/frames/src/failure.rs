//! Says why two frames cannot be related: which link is missing, and what is covered.

use caraway_error::{Error, ErrorKind, Result, error};
use caraway_time::Epoch;

use crate::ck::Instrument;
use crate::link::Link;
use crate::path::{Break, Ends};
use crate::pck::BodyOrientation;
use crate::transform::Transform;
use crate::{Ephemeris, FrameId, FrameSystem};

impl FrameSystem {
    /// The error for two chains that stopped without meeting.
    #[cold]
    pub(crate) fn not_joined<T: Transform>(
        &self,
        ends: Ends,
        breaks: [Option<Break>; 2],
        et: f64,
        ephemeris: &dyn Ephemeris,
    ) -> Error {
        let explain = |stop| match stop {
            Break::Failed(error) => error,
            Break::NoData(frame) => self.no_data(frame, et, T::HAS_RATE),
            Break::Loop(frame) => {
                let (links, _) = self.ancestry::<T>(frame, et, ephemeris);
                let frames: Vec<_> = links.iter().map(|link| link.0).collect();
                self.loop_error("SPICE(NOFRAMECONNECT)", &frames)
            }
        };
        // SPICE goes on past a gap in a CK, and so reports any other fault first.
        let errors = breaks.into_iter().flatten().map(explain);
        let error = errors.min_by_key(|error| error.code() == "SPICE(NOFRAMECONNECT)");
        let error = error.unwrap_or_else(|| error!(MissingData, "NOFRAMECONNECT", "no link"));
        error.context(self.heading(ends, et))
    }

    #[cold]
    pub(crate) fn not_finite(&self, ends: Ends, et: f64) -> Error {
        error!(InvalidInput, "VALUEOUTOFRANGE", "an angle overflows")
            .context(self.heading(ends, et))
    }

    fn heading(&self, Ends { from, to, .. }: Ends, et: f64) -> String {
        format!("from {} to {} at {}", self.label(from), self.label(to), Epoch::from_et(et))
    }

    /// Each of `frames` depends on the next, and the last on the first.
    #[cold]
    pub(crate) fn loop_error(&self, code: &'static str, frames: &[FrameId]) -> Error {
        let names: Vec<_> = frames.iter().chain(frames.first()).map(|&id| self.label(id)).collect();
        let message = format!("the frames form a loop: {}", names.join(" -> "));
        Error::new(ErrorKind::InvalidKernel, code, message)
    }

    fn no_data(&self, frame: FrameId, et: f64, needs_rates: bool) -> Error {
        let name = self.label(frame);
        let class_id = self.info(frame).map_or(frame.code(), |info| info.class_id);
        let reason = match self.sound_link(frame) {
            Some(Link::Body(body)) => return body.no_data(self, class_id, et).context(name),
            Some(Link::Pointing(instrument)) => {
                let lack = self.lack_of_pointing(instrument, et, needs_rates);
                format!("has no pointing (CK ID {class_id}): {lack}")
            }
            Some(Link::Switch(switch)) => {
                let mut bases: Vec<_> = switch.bases().iter().map(|&id| self.label(id)).collect();
                bases.sort();
                bases.dedup();
                format!("is a switch frame, and none of {} applies and has data", bases.join(", "))
            }
            _ => "is not defined; load the frames kernel that defines it".into(),
        };
        error!(MissingData, "NOFRAMECONNECT", "{name} {reason}")
    }

    fn lack_of_pointing(&self, instrument: &Instrument, et: f64, rates: bool) -> String {
        if instrument.segments.is_empty() {
            return "load a CK that has it".into();
        }
        let describe = || -> Result<String> {
            let clock = self.ck_clock(instrument.id)?;
            let ticks = clock.ticks_at(Epoch::from_et(et))?;
            if rates && instrument.at::<caraway_math::Matrix3>(self, et)?.is_some() {
                return Ok("the CK has no angular velocity, so it gives only rotations".into());
            }
            let usable =
                || instrument.segments.iter().filter(|segment| segment.has_rates || !rates);
            let nearest_in = |segment: &crate::CkSegment| match segment.array.span {
                [first, last] if (first..=last).contains(&ticks) => {
                    segment.data().map_or(first, |data| data.0.nearest(ticks, true).1)
                }
                [first, last] => ticks.max(first).min(last),
            };
            let distance = |time: &f64| (time - ticks).abs();
            let nearest = usable().map(|segment| nearest_in(segment));
            let Some(nearest) = nearest.min_by(|a, b| distance(a).total_cmp(&distance(b))) else {
                return Ok("the loaded CKs have no angular velocity for it".into());
            };
            let [first, last] = hull(usable().map(|segment| segment.array.span));
            let (first, last) = (clock.epoch_at(first)?, clock.epoch_at(last)?);
            let nearest = clock.epoch_at(nearest)?;
            Ok(format!(
                "the loaded CKs run from {first} to {last}; the nearest data are at {nearest}"
            ))
        };
        describe().unwrap_or_else(|error| error.message().to_owned())
    }
}

impl BodyOrientation {
    #[cold]
    pub(crate) fn no_data(&self, system: &FrameSystem, class_id: i32, et: f64) -> Error {
        let remedy = if self.segments.is_empty() {
            format!("load a binary PCK for it, or a text PCK that sets BODY{class_id}_PM")
        } else {
            let [first, last] = hull(self.segments.iter().map(|segment| segment.array.span));
            let gap = if (first..=last).contains(&et) { ", with a gap then" } else { "" };
            let (first, last) = (Epoch::from_et(first), Epoch::from_et(last));
            format!("the binary PCKs run from {first} to {last}{gap}")
        };
        let name = system.0.bodies.name(class_id.into()).map(|name| format!(" ({name})"));
        let name = name.unwrap_or_default();
        error!(
            MissingData,
            "FRAMEDATANOTFOUND", "no orientation for PCK ID {class_id}{name}; {remedy}"
        )
    }
}

/// The least span that holds all of `spans`.
fn hull(spans: impl Iterator<Item = [f64; 2]>) -> [f64; 2] {
    spans.fold([f64::MAX, f64::MIN], |[first, last], [a, b]| [first.min(a), last.max(b)])
}
