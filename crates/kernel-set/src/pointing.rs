//! Spacecraft clocks, and CKs asked directly by ID and clock time.

use std::collections::BTreeSet;

use caraway_error::{Result, Trace};
use caraway_frames::{CkCoverage, CkSegment, Pointing, PointingRequest};
use caraway_time::SpacecraftClock;
use caraway_windows::Window;

use crate::{Kernels, LoadedKernel, ToBody};

/// The segments of one CK, for the crates built on this one.
pub fn ck_segments_in(file: &LoadedKernel) -> impl Iterator<Item = &CkSegment> {
    file.ck_segments().iter().map(|segment| &**segment)
}

impl Kernels {
    /// A spacecraft's clock.
    ///
    /// # Errors
    /// `SPICE(KERNELVARNOTFOUND)` if its clock kernel is not loaded, or if that is malformed.
    pub fn spacecraft_clock(&self, spacecraft: impl ToBody) -> Result<SpacecraftClock> {
        self.0.clock(self.body_id(spacecraft)?.code()).within("Kernels::spacecraft_clock")
    }

    /// The clock whose ticks tag the data of a CK ID.
    ///
    /// # Errors
    /// As for [`spacecraft_clock`](Self::spacecraft_clock).
    #[doc(alias = "ckmeta")]
    pub fn pointing_clock(&self, ck_id: i32) -> Result<SpacecraftClock> {
        self.0.frames()?.ck_clock(ck_id).within("Kernels::pointing_clock")
    }

    /// The attitude at or near a clock time, or `None` if the CKs have none. To ask at an epoch
    /// and with no tolerance, use [`transformation`](Self::transformation).
    ///
    /// # Errors
    /// `SPICE(NOLOADEDFILES)` if no CK is loaded, or if the segment is damaged or its base frame
    /// cannot be related to the one asked for.
    #[doc(alias("ckgp", "ckgpav"))]
    pub fn pointing(&self, request: &PointingRequest, ticks: f64) -> Result<Option<Pointing>> {
        self.0.frames()?.pointing(request, ticks, &*self.0)
    }

    /// The IDs that the loaded CKs have segments for, in order.
    #[doc(alias = "ckobj")]
    pub fn pointing_ids(&self) -> Vec<i32> {
        let ids: BTreeSet<i32> = self.ck_segments().map(|segment| segment.class_id).collect();
        ids.into_iter().collect()
    }

    /// When any loaded CK has data for this ID, leaving out the gaps inside segments. Whether that
    /// leads on to J2000 is for [`frame_coverage`](Self::frame_coverage) to say.
    ///
    /// # Errors
    /// If its clock kernel is not loaded, or a segment is damaged or of an unknown type.
    #[doc(alias = "ckcov")]
    pub fn pointing_coverage(&self, ck_id: i32) -> Result<Window> {
        let own = self.ck_segments().filter(|segment| segment.class_id == ck_id);
        let by_interval = CkCoverage { by_interval: true, ..CkCoverage::default() };
        by_interval.of(own, Some(&self.pointing_clock(ck_id)?)).within("Kernels::pointing_coverage")
    }

    fn ck_segments(&self) -> impl Iterator<Item = &CkSegment> {
        self.loaded().iter().flat_map(ck_segments_in)
    }
}
