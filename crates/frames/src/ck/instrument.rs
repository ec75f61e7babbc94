//! Every loaded segment for one CK ID, and the clock that their times are on.

use std::sync::{Arc, OnceLock};

use caraway_error::{Error, ErrorKind, Result};
use caraway_time::{Epoch, SpacecraftClock};

use super::CkSegment;
use super::data::Attitude;
use crate::keywords::Keywords;
use crate::link::Step;
use crate::span_index::SpanIndex;
use crate::transform::Transform;
use crate::{FrameId, FrameSystem};

pub(crate) struct Instrument {
    pub(crate) id: i32,
    /// In load order.
    pub(crate) segments: Vec<Arc<CkSegment>>,
    index: OnceLock<SpanIndex>,
    bases: OnceLock<Vec<FrameId>>,
    clock: OnceLock<Result<Option<SpacecraftClock>>>,
}

pub(super) struct Found<'a> {
    pub(super) segment: &'a CkSegment,
    pub(super) attitude: Attitude,
    pub(super) ticks: f64,
}

impl Instrument {
    pub(crate) fn new(id: i32, segments: Vec<Arc<CkSegment>>) -> Self {
        let (index, bases, clock) = Default::default();
        Self { id, segments, index, bases, clock }
    }

    /// The frames that its segments are relative to.
    pub(crate) fn bases(&self) -> &[FrameId] {
        self.bases.get_or_init(|| {
            let mut bases: Vec<_> = self.segments.iter().map(|segment| segment.base).collect();
            bases.sort_unstable();
            bases.dedup();
            bases
        })
    }

    /// `None` if the clock's kernel is not loaded.
    #[inline]
    pub(crate) fn clock(&self, system: &FrameSystem) -> Result<Option<&SpacecraftClock>> {
        let read = || match system.ck_clock(self.id) {
            Err(error) if error.code() == "SPICE(KERNELVARNOTFOUND)" => Ok(None),
            outcome => outcome.map(Some),
        };
        self.clock.get_or_init(read).as_ref().map(Option::as_ref).map_err(Clone::clone)
    }

    /// The answer of the last-loaded segment that has one within `tolerance`.
    #[inline]
    pub(super) fn search(
        &self,
        ticks: f64,
        tolerance: f64,
        needs_rates: bool,
    ) -> Result<Option<Found<'_>>> {
        let spans = || SpanIndex::new(self.segments.iter().map(|segment| segment.array.span));
        self.index.get_or_init(spans).search(ticks, tolerance, |index| {
            let segment = &*self.segments[index];
            if needs_rates && !segment.has_rates {
                return Ok(None);
            }
            let found = segment.attitude(ticks, tolerance)?;
            Ok(found.map(|(attitude, ticks)| Found { segment, attitude, ticks }))
        })
    }

    pub(crate) fn at<T: Transform>(
        &self,
        system: &FrameSystem,
        et: f64,
    ) -> Result<Option<Step<'_, T>>> {
        if system.0.instruments.is_empty() {
            return Ok(None);
        }
        let Some(clock) = self.clock(system)? else { return Ok(None) };
        let ticks = clock.ticks_at(Epoch::from_et(et)).map_err(|error| self.off_clock(&error))?;
        Ok(self.search(ticks, 0.0, T::HAS_RATE)?.map(|Found { segment, attitude, .. }| Step {
            parent: segment.base,
            transform: T::spinning(attitude.quaternion.to_matrix(), attitude.angular_velocity)
                .inverted(),
            segment: Some(segment),
        }))
    }

    #[cold]
    fn off_clock(&self, error: &Error) -> Error {
        Error::new(ErrorKind::MissingData, error.code().to_owned(), error.message())
            .context(format_args!("pointing for CK ID {}", self.id))
    }
}

impl FrameSystem {
    /// The ID of the clock that a CK ID's times are on; 0 if there is none.
    ///
    /// # Errors
    /// If `CK_<id>_SCLK` is set, but not to one integer.
    #[doc(alias = "ckmeta")]
    pub fn ck_clock_id(&self, ck_id: i32) -> Result<i32> {
        self.ck_owner(ck_id, "SCLK")
    }

    /// The ID of the spacecraft that a CK ID belongs to; 0 if there is none.
    ///
    /// # Errors
    /// If `CK_<id>_SPK` is set, but not to one integer.
    #[doc(alias = "ckmeta")]
    pub fn ck_spacecraft_id(&self, ck_id: i32) -> Result<i32> {
        self.ck_owner(ck_id, "SPK")
    }

    /// The clock that a CK ID's times are on.
    ///
    /// # Errors
    /// `SPICE(KERNELVARNOTFOUND)` if the clock's kernel is not loaded.
    pub fn ck_clock(&self, ck_id: i32) -> Result<SpacecraftClock> {
        let (numbers, leap) =
            (|name: &str| self.pool().numbers(name), self.0.leap_seconds.as_ref());
        SpacecraftClock::from_variables(self.ck_clock_id(ck_id)?, numbers, leap)
    }

    fn ck_owner(&self, ck_id: i32, item: &str) -> Result<i32> {
        let assigned = Keywords::new(self.pool(), [format!("CK_{ck_id}_")]).optional(item);
        assigned.map_or(Ok(ck_id.min(0) / 1000), |keyword| keyword.integer())
    }
}
