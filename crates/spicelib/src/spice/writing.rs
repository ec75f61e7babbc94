//! Writing SPKs and CKs. A file is built in memory, and appears when it is closed.

use std::path::{Path, PathBuf};

use caraway_error::{Result, bail, error};
use caraway_frames::{CkWriter, FrameId, PointingSeries};
use caraway_kernel_set::{SpkSegment, SpkWriter};
use caraway_spk::SpkData;

use super::Spice;
use crate::arguments::{epoch, file_name, recode};

#[derive(Clone, Debug)]
pub(super) struct NewFile {
    path: PathBuf,
    writer: Writer,
}

#[derive(Clone, Debug)]
enum Writer {
    Spk(SpkWriter),
    Ck(CkWriter),
}

/// The arguments that every SPK writer starts with.
type Heading<'a> = (i32, i32, i32, &'a str, f64, f64, &'a str);

impl Spice {
    /// Starts an SPK, and gives its handle. Nothing is on disk until [`spkcls`](Self::spkcls).
    ///
    /// # Errors
    /// `SPICE(FILEOPENFAIL)` if the file exists, or its folder does not.
    pub fn spkopn(&mut self, fname: impl AsRef<Path>, ifname: &str) -> Result<i32> {
        let writer = Writer::Spk(SpkWriter::new().internal_name(ifname));
        self.change("spkopn", &[ifname], |spice| spice.open(fname.as_ref(), writer))
    }

    /// Writes the file, whole or not at all.
    ///
    /// # Errors
    /// `SPICE(DAFNOSUCHHANDLE)`; `SPICE(NOSEGMENTSFOUND)` or a failure to write, after which the
    /// handle stays open.
    pub fn spkcls(&mut self, handle: i32) -> Result<()> {
        self.change("spkcls", &[], |spice| spice.close(handle))
    }

    /// Adds a segment of type 2: Chebyshev series for the position. `cdata` holds whole intervals,
    /// each with `polydg + 1` coefficients for x, y and z.
    ///
    /// # Errors
    /// `SPICE(DAFNOSUCHHANDLE)`, `SPICE(INVALIDREFFRAME)`, or if the data breaks a rule of its
    /// type.
    pub fn spkw02(
        &mut self,
        handle: i32,
        body: i32,
        center: i32,
        frame: &str,
        first: f64,
        last: f64,
        segid: &str,
        intlen: f64,
        polydg: usize,
        cdata: &[f64],
        btime: f64,
    ) -> Result<()> {
        let data = SpkData::chebyshev_positions(polydg, epoch(btime), intlen, cdata);
        self.add_segment("spkw02", (handle, body, center, frame, first, last, segid), data)
    }

    /// Adds a segment of type 3: like [`spkw02`](Self::spkw02), with three more series for the
    /// velocity.
    ///
    /// # Errors
    /// As for [`spkw02`](Self::spkw02).
    pub fn spkw03(
        &mut self,
        handle: i32,
        body: i32,
        center: i32,
        frame: &str,
        first: f64,
        last: f64,
        segid: &str,
        intlen: f64,
        polydg: usize,
        cdata: &[f64],
        btime: f64,
    ) -> Result<()> {
        let data = SpkData::chebyshev_states(polydg, epoch(btime), intlen, cdata);
        self.add_segment("spkw03", (handle, body, center, frame, first, last, segid), data)
    }

    /// Adds a segment of type 5: states joined by two-body motion.
    ///
    /// # Errors
    /// As for [`spkw02`](Self::spkw02).
    pub fn spkw05(
        &mut self,
        handle: i32,
        body: i32,
        center: i32,
        frame: &str,
        first: f64,
        last: f64,
        segid: &str,
        gm: f64,
        states: &[[f64; 6]],
        epochs: &[f64],
    ) -> Result<()> {
        let data = SpkData::two_body(gm, &each(epochs, epoch), &each(states, Into::into));
        self.add_segment("spkw05", (handle, body, center, frame, first, last, segid), data)
    }

    /// Adds a segment of type 8: evenly spaced states, for Lagrange interpolation.
    ///
    /// # Errors
    /// As for [`spkw02`](Self::spkw02).
    pub fn spkw08(
        &mut self,
        handle: i32,
        body: i32,
        center: i32,
        frame: &str,
        first: f64,
        last: f64,
        segid: &str,
        degree: usize,
        states: &[[f64; 6]],
        begtim: f64,
        step: f64,
    ) -> Result<()> {
        let data = SpkData::lagrange_evenly(degree, epoch(begtim), step, &each(states, Into::into));
        self.add_segment("spkw08", (handle, body, center, frame, first, last, segid), data)
    }

    /// Adds a segment of type 9: states at any epochs, for Lagrange interpolation.
    ///
    /// # Errors
    /// As for [`spkw02`](Self::spkw02).
    pub fn spkw09(
        &mut self,
        handle: i32,
        body: i32,
        center: i32,
        frame: &str,
        first: f64,
        last: f64,
        segid: &str,
        degree: usize,
        states: &[[f64; 6]],
        epochs: &[f64],
    ) -> Result<()> {
        let data = SpkData::lagrange(degree, &each(epochs, epoch), &each(states, Into::into));
        self.add_segment("spkw09", (handle, body, center, frame, first, last, segid), data)
    }

    /// Adds a segment of type 12: evenly spaced states, for Hermite interpolation.
    ///
    /// # Errors
    /// As for [`spkw02`](Self::spkw02).
    pub fn spkw12(
        &mut self,
        handle: i32,
        body: i32,
        center: i32,
        frame: &str,
        first: f64,
        last: f64,
        segid: &str,
        degree: usize,
        states: &[[f64; 6]],
        begtim: f64,
        step: f64,
    ) -> Result<()> {
        let data = SpkData::hermite_evenly(degree, epoch(begtim), step, &each(states, Into::into));
        self.add_segment("spkw12", (handle, body, center, frame, first, last, segid), data)
    }

    /// Adds a segment of type 13: states at any epochs, for Hermite interpolation.
    ///
    /// # Errors
    /// As for [`spkw02`](Self::spkw02).
    pub fn spkw13(
        &mut self,
        handle: i32,
        body: i32,
        center: i32,
        frame: &str,
        first: f64,
        last: f64,
        segid: &str,
        degree: usize,
        states: &[[f64; 6]],
        epochs: &[f64],
    ) -> Result<()> {
        let data = SpkData::hermite(degree, &each(epochs, epoch), &each(states, Into::into));
        self.add_segment("spkw13", (handle, body, center, frame, first, last, segid), data)
    }

    /// Like [`spkopn`](Self::spkopn), for a CK.
    ///
    /// # Errors
    /// As for [`spkopn`](Self::spkopn).
    pub fn ckopn(&mut self, fname: impl AsRef<Path>, ifname: &str) -> Result<i32> {
        let writer = Writer::Ck(CkWriter::new().internal_name(ifname));
        self.change("ckopn", &[ifname], |spice| spice.open(fname.as_ref(), writer))
    }

    /// Like [`spkcls`](Self::spkcls), for a CK.
    ///
    /// # Errors
    /// As for [`spkcls`](Self::spkcls).
    pub fn ckcls(&mut self, handle: i32) -> Result<()> {
        self.change("ckcls", &[], |spice| spice.close(handle))
    }

    /// Adds a segment of type 3: attitudes at `sclkdp`, interpolated within the intervals that
    /// begin at `starts`. `avvs` is read only if `avflag` is true.
    ///
    /// # Errors
    /// As for [`spkw02`](Self::spkw02).
    pub fn ckw03(
        &mut self,
        handle: i32,
        begtim: f64,
        endtim: f64,
        inst: i32,
        frame: &str,
        avflag: bool,
        segid: &str,
        sclkdp: &[f64],
        quats: &[[f64; 4]],
        avvs: &[[f64; 3]],
        starts: &[f64],
    ) -> Result<()> {
        self.change("ckw03", &[frame, segid], |spice| {
            let base = spice.base_frame(frame)?;
            let mut series = PointingSeries::new(inst, base, sclkdp, &each(quats, Into::into))
                .named(segid)
                .span_ticks(begtim, endtim)
                .interval_starts_ticks(starts);
            if avflag {
                series = series.angular_velocities_rad_s(&each(avvs, Into::into));
            }
            match spice.handles.being_written.get_mut(&handle) {
                Some(NewFile { writer: Writer::Ck(writer), .. }) => writer.add(&series),
                _ => bail!(InvalidInput, "DAFNOSUCHHANDLE", "{handle} is not open from ckopn"),
            }
        })
    }

    fn add_segment(
        &mut self,
        routine: &'static str,
        heading: Heading<'_>,
        data: SpkData,
    ) -> Result<()> {
        let (handle, body, center, frame, first, last, segid) = heading;
        self.change(routine, &[frame, segid], |spice| {
            let segment =
                SpkSegment::new(body.into(), center.into(), spice.base_frame(frame)?, data)
                    .named(segid)
                    .span(epoch(first), epoch(last));
            match spice.handles.being_written.get_mut(&handle) {
                Some(NewFile { writer: Writer::Spk(writer), .. }) => writer.add(&segment),
                _ => bail!(InvalidInput, "DAFNOSUCHHANDLE", "{handle} is not open from spkopn"),
            }
        })
    }

    fn base_frame(&self, name: &str) -> Result<FrameId> {
        self.kernels.frame_id(name).map_err(recode("SPICE(UNKNOWNFRAME)", "SPICE(INVALIDREFFRAME)"))
    }

    fn open(&mut self, file: &Path, writer: Writer) -> Result<i32> {
        let file = file_name(file)?;
        let refusal = |why: &str| error!(Io, "FILEOPENFAIL", "{} {why}", file.display());
        // The working directory may change before the file is closed.
        let path = std::path::absolute(file).map_err(|cause| refusal(&cause.to_string()))?;
        if path.exists() || self.handles.being_written.values().any(|open| open.path == path) {
            return Err(refusal("already exists; remove it, or choose another name"));
        }
        if !path.parent().is_some_and(Path::is_dir) {
            return Err(refusal("is in a folder that does not exist"));
        }
        let handle = self.handles.fresh();
        self.handles.being_written.insert(handle, NewFile { path, writer });
        Ok(handle)
    }

    fn close(&mut self, handle: i32) -> Result<()> {
        match self.handles.being_written.get(&handle) {
            Some(NewFile { path, writer: Writer::Spk(writer) }) => writer.save(path)?,
            Some(NewFile { path, writer: Writer::Ck(writer) }) => writer.save(path)?,
            None => bail!(InvalidInput, "DAFNOSUCHHANDLE", "no file is open with handle {handle}"),
        }
        self.handles.being_written.remove(&handle);
        Ok(())
    }
}

fn each<T: Copy, U>(items: &[T], convert: impl Fn(T) -> U) -> Vec<U> {
    items.iter().copied().map(convert).collect()
}
