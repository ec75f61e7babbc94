//! Observers and targets that are fixed, or move steadily, in a frame.

use caraway_error::Result;
use caraway_geometry::{FramePoint, SkyTrack};
use caraway_kernel_set::{FrameLocus, Kernels, ToPlace};
use caraway_math::StateVector;

use super::Spice;
use super::states::{state_outputs, trajectory};
use crate::arguments::{choice, epoch, horizon_senses};

impl Spice {
    /// Like [`spkezr`](Self::spkezr), from an observer at `obspos` from `obsctr` in `obsref`. The
    /// frame `outref` is evaluated at the epoch of the `OBSERVER`, the `TARGET` or its `CENTER`.
    ///
    /// # Errors
    /// As for [`spkezr`](Self::spkezr), and `SPICE(NOTSUPPORTED)` for another locus.
    pub fn spkcpo(
        &self,
        target: &str,
        et: f64,
        outref: &str,
        refloc: &str,
        abcorr: &str,
        obspos: [f64; 3],
        obsctr: &str,
        obsref: &str,
    ) -> Result<([f64; 6], f64)> {
        self.ask("spkcpo", &[target, outref, refloc, abcorr, obsctr, obsref], |kernels| {
            let observer = FramePoint::new(kernels, obsctr, obsref, obspos)?;
            state(kernels, target, et, [outref, refloc, abcorr], observer)
        })
    }

    /// Like [`spkcpo`](Self::spkcpo), for a fixed target.
    ///
    /// # Errors
    /// As for [`spkcpo`](Self::spkcpo).
    pub fn spkcpt(
        &self,
        trgpos: [f64; 3],
        trgctr: &str,
        trgref: &str,
        et: f64,
        outref: &str,
        refloc: &str,
        abcorr: &str,
        obsrvr: &str,
    ) -> Result<([f64; 6], f64)> {
        self.ask("spkcpt", &[trgctr, trgref, outref, refloc, abcorr, obsrvr], |kernels| {
            let target = FramePoint::new(kernels, trgctr, trgref, trgpos)?;
            state(kernels, target, et, [outref, refloc, abcorr], obsrvr)
        })
    }

    /// Like [`spkcpo`](Self::spkcpo), for an observer that moves steadily from its state at
    /// `obsepc`.
    ///
    /// # Errors
    /// As for [`spkcpo`](Self::spkcpo).
    pub fn spkcvo(
        &self,
        target: &str,
        et: f64,
        outref: &str,
        refloc: &str,
        abcorr: &str,
        obssta: [f64; 6],
        obsepc: f64,
        obsctr: &str,
        obsref: &str,
    ) -> Result<([f64; 6], f64)> {
        self.ask("spkcvo", &[target, outref, refloc, abcorr, obsctr, obsref], |kernels| {
            let observer = moving(kernels, obssta, obsepc, obsctr, obsref)?;
            state(kernels, target, et, [outref, refloc, abcorr], observer)
        })
    }

    /// Like [`spkcvo`](Self::spkcvo), for a moving target.
    ///
    /// # Errors
    /// As for [`spkcpo`](Self::spkcpo).
    pub fn spkcvt(
        &self,
        trgsta: [f64; 6],
        trgepc: f64,
        trgctr: &str,
        trgref: &str,
        et: f64,
        outref: &str,
        refloc: &str,
        abcorr: &str,
        obsrvr: &str,
    ) -> Result<([f64; 6], f64)> {
        self.ask("spkcvt", &[trgctr, trgref, outref, refloc, abcorr, obsrvr], |kernels| {
            let target = moving(kernels, trgsta, trgepc, trgctr, trgref)?;
            state(kernels, target, et, [outref, refloc, abcorr], obsrvr)
        })
    }

    /// The range, azimuth and elevation of `target` with their rates, and the light time, from a
    /// site on the `ELLIPSOID` of `obsctr`.
    ///
    /// # Errors
    /// As for [`spkezr`](Self::spkezr); `SPICE(INVALIDMETHOD)`; `SPICE(INVALIDFRAME)` unless
    /// `obsref` is centred on `obsctr`.
    pub fn azlcpo(
        &self,
        method: &str,
        target: &str,
        et: f64,
        abcorr: &str,
        azccw: bool,
        elplsz: bool,
        obspos: [f64; 3],
        obsctr: &str,
        obsref: &str,
    ) -> Result<([f64; 6], f64)> {
        self.ask("azlcpo", &[method, target, abcorr, obsctr, obsref], |kernels| {
            choice(method, &[("ELLIPSOID", ())], "SPICE(INVALIDMETHOD)")?;
            let (azimuth, elevation) = horizon_senses(azccw, elplsz);
            let track = SkyTrack::of(target, &FramePoint::new(kernels, obsctr, obsref, obspos)?)?;
            let track = track.corrected(abcorr.parse()?).with_senses(azimuth, elevation);
            let sky = track.state(epoch(et))?;
            let coordinates = <[f64; 3]>::from(sky.coordinates());
            let azlsta = StateVector::new(coordinates.into(), sky.rates().into());
            Ok((azlsta.into(), sky.light_time_s()))
        })
    }
}

fn moving(
    kernels: &Kernels,
    state: [f64; 6],
    et: f64,
    center: &str,
    frame: &str,
) -> Result<FramePoint> {
    let state = StateVector::from(state);
    FramePoint::new(kernels, center, frame, state.position())?.moving(state.velocity(), epoch(et))
}

fn state(
    kernels: &Kernels,
    target: impl ToPlace,
    et: f64,
    [outref, refloc, abcorr]: [&str; 3],
    observer: impl ToPlace,
) -> Result<([f64; 6], f64)> {
    let loci = [
        ("OBSERVER", FrameLocus::Observer),
        ("TARGET", FrameLocus::Target),
        ("CENTER", FrameLocus::Center),
    ];
    let locus = choice(refloc, &loci, "SPICE(NOTSUPPORTED)")?;
    let trajectory = trajectory(kernels, target, outref, abcorr, observer)?;
    trajectory.frame_evaluated_at(locus).state(epoch(et)).map(state_outputs)
}
