//! What one binary kernel holds. The file need not be loaded.

use std::path::Path;

use caraway_error::{Result, bail};
use caraway_frames::CkCoverage;
use caraway_kernel_set::{
    FileLabel, KernelKind, Kernels, LoadedKernel, SegmentInfo, ck_segments_in,
};
use caraway_windows::Window;
use caraway_windows::cells::Cell;

use super::Spice;
use crate::arguments::{choice, file_name, recode};

impl Spice {
    /// Adds the bodies of an SPK to a set.
    ///
    /// # Errors
    /// `SPICE(FILENOTFOUND)`; `SPICE(INVALIDARCHTYPE)` or `SPICE(INVALIDFILETYPE)` for another kind
    /// of file; or if the cell is full.
    pub fn spkobj(&self, spkfnm: impl AsRef<Path>, ids: &mut Cell<i32>) -> Result<()> {
        self.ask("spkobj", &[], |_| add_objects(spkfnm.as_ref(), KernelKind::Spk, ids))
    }

    /// Adds the times that an SPK covers for a body to a window.
    ///
    /// # Errors
    /// As for [`spkobj`](Self::spkobj).
    pub fn spkcov(
        &self,
        spkfnm: impl AsRef<Path>,
        idcode: i32,
        cover: &mut Cell<f64>,
    ) -> Result<()> {
        self.ask("spkcov", &[], |_| add_spans(spkfnm.as_ref(), KernelKind::Spk, idcode, cover))
    }

    /// Adds the IDs of a CK to a set.
    ///
    /// # Errors
    /// As for [`spkobj`](Self::spkobj).
    pub fn ckobj(&self, ckfnm: impl AsRef<Path>, ids: &mut Cell<i32>) -> Result<()> {
        self.ask("ckobj", &[], |_| add_objects(ckfnm.as_ref(), KernelKind::Ck, ids))
    }

    /// Adds the times that a CK covers for an ID to a window, by `SEGMENT` or by `INTERVAL`, in
    /// `SCLK` ticks or `TDB`. Each is widened by `tol` ticks.
    ///
    /// # Errors
    /// As for [`spkobj`](Self::spkobj); `SPICE(INVALIDOPTION)`, `SPICE(NOTSUPPORTED)` or
    /// `SPICE(VALUEOUTOFRANGE)` for a bad level, system or tolerance; or if `TDB` lacks a clock.
    pub fn ckcov(
        &self,
        ckfnm: impl AsRef<Path>,
        idcode: i32,
        needav: bool,
        level: &str,
        tol: f64,
        timsys: &str,
        cover: &mut Cell<f64>,
    ) -> Result<()> {
        self.ask("ckcov", &[level, timsys], |kernels| {
            let levels = [("SEGMENT", false), ("INTERVAL", true)];
            let by_interval = choice(level, &levels, "SPICE(INVALIDOPTION)")?;
            let in_tdb = choice(timsys, &[("SCLK", false), ("TDB", true)], "SPICE(NOTSUPPORTED)")?;
            let file = open(ckfnm.as_ref(), KernelKind::Ck)?;
            let own: Vec<_> = ck_segments_in(&file).filter(|s| s.class_id == idcode).collect();
            let clock = (in_tdb && !own.is_empty()).then(|| kernels.pointing_clock(idcode));
            let how = CkCoverage { by_interval, needs_rates: needav, tolerance_ticks: tol };
            add_window(&how.of(own, clock.transpose()?.as_ref())?, cover)
        })
    }

    /// Adds the frame class IDs of a binary PCK to a set.
    ///
    /// # Errors
    /// As for [`spkobj`](Self::spkobj).
    pub fn pckfrm(&self, pckfnm: impl AsRef<Path>, ids: &mut Cell<i32>) -> Result<()> {
        self.ask("pckfrm", &[], |_| add_objects(pckfnm.as_ref(), KernelKind::Pck, ids))
    }

    /// Adds the times that a binary PCK covers for a frame class ID to a window.
    ///
    /// # Errors
    /// As for [`spkobj`](Self::spkobj).
    pub fn pckcov(
        &self,
        pckfnm: impl AsRef<Path>,
        idcode: i32,
        cover: &mut Cell<f64>,
    ) -> Result<()> {
        self.ask("pckcov", &[], |_| add_spans(pckfnm.as_ref(), KernelKind::Pck, idcode, cover))
    }

    /// Adds the bodies of a DSK to a set.
    ///
    /// # Errors
    /// As for [`spkobj`](Self::spkobj).
    pub fn dskobj(&self, dskfnm: impl AsRef<Path>, bodids: &mut Cell<i32>) -> Result<()> {
        self.ask("dskobj", &[], |_| {
            add_objects(dskfnm.as_ref(), KernelKind::Dsk, bodids)
                .map_err(recode("SPICE(SETEXCESS)", "SPICE(CELLTOOSMALL)"))
        })
    }

    /// Adds the surfaces that a DSK gives for a body to a set.
    ///
    /// # Errors
    /// As for [`spkobj`](Self::spkobj).
    pub fn dsksrf(
        &self,
        dskfnm: impl AsRef<Path>,
        bodyid: i32,
        srfids: &mut Cell<i32>,
    ) -> Result<()> {
        self.ask("dsksrf", &[], |_| {
            let own = segments_for(dskfnm.as_ref(), KernelKind::Dsk, bodyid)?;
            add_codes(own.filter_map(|segment| Some(segment.surface()?.code())), srfids)
                .map_err(recode("SPICE(SETEXCESS)", "SPICE(CELLTOOSMALL)"))
        })
    }
}

/// Reads one binary kernel by itself.
fn open(file: &Path, kind: KernelKind) -> Result<LoadedKernel> {
    let path = file_name(file)?;
    let (label, name) = (FileLabel::of(path)?, path.display());
    let needed = if kind == KernelKind::Dsk { "DAS" } else { "DAF" };
    if ![label.architecture(), label.kernel_type()].contains(&needed) {
        bail!(
            InvalidKernel,
            "INVALIDARCHTYPE",
            "{name} is not a {needed} file, so holds no {kind}"
        );
    }
    let mut alone = Kernels::new();
    alone.load(path)?;
    match alone.loaded() {
        [file] if file.kind() == kind => Ok(file.clone()),
        _ => bail!(InvalidKernel, "INVALIDFILETYPE", "{name} is a {needed} file, but no {kind}"),
    }
}

fn segments_for(
    file: &Path,
    kind: KernelKind,
    object: i32,
) -> Result<impl Iterator<Item = SegmentInfo>> {
    Ok(open(file, kind)?.segments().into_iter().filter(move |segment| segment.object() == object))
}

fn add_objects(file: &Path, kind: KernelKind, set: &mut Cell<i32>) -> Result<()> {
    add_codes(open(file, kind)?.segments().iter().map(SegmentInfo::object), set)
}

fn add_codes(mut codes: impl Iterator<Item = i32>, set: &mut Cell<i32>) -> Result<()> {
    let mut all = set.clone();
    codes.try_for_each(|code| all.insert(code))?;
    *set = all;
    Ok(())
}

fn add_spans(file: &Path, kind: KernelKind, object: i32, cover: &mut Cell<f64>) -> Result<()> {
    let spans = segments_for(file, kind, object)?.filter_map(|segment| segment.span_et());
    add_window(&Window::from_et(spans)?, cover)
}

fn add_window(window: &Window, cover: &mut Cell<f64>) -> Result<()> {
    cover.copy_from_window(&cover.to_window()?.union(window))
}
