//! States and positions of bodies.

use caraway_bodies::BodyId;
use caraway_error::Result;
use caraway_kernel_set::{Kernels, Position, State, ToPlace, Trajectory};
use caraway_math::Aberration;

use super::Spice;
use crate::arguments::{choice, epoch, recode};

impl Spice {
    /// The state of `targ` as seen from `obs`, and the light time.
    ///
    /// # Errors
    /// `SPICE(IDCODENOTFOUND)`, `SPICE(UNKNOWNFRAME)`, `SPICE(INVALIDOPTION)`,
    /// `SPICE(SPKINSUFFDATA)`, or if the frame has no data.
    pub fn spkezr(
        &self,
        targ: &str,
        et: f64,
        frame: &str,
        abcorr: &str,
        obs: &str,
    ) -> Result<([f64; 6], f64)> {
        self.ask("spkezr", &[targ, frame, abcorr, obs], |kernels| {
            trajectory(kernels, targ, frame, abcorr, obs)?.state(epoch(et)).map(state_outputs)
        })
    }

    /// Like [`spkezr`](Self::spkezr), by codes.
    ///
    /// # Errors
    /// As for [`spkezr`](Self::spkezr).
    pub fn spkez(
        &self,
        targ: i32,
        et: f64,
        frame: &str,
        abcorr: &str,
        obs: i32,
    ) -> Result<([f64; 6], f64)> {
        self.ask("spkez", &[frame, abcorr], |kernels| {
            trajectory(kernels, targ, frame, abcorr, obs)?.state(epoch(et)).map(state_outputs)
        })
    }

    /// The position of `targ` as seen from `obs`, and the light time.
    ///
    /// # Errors
    /// As for [`spkezr`](Self::spkezr), but `SPICE(SPKINVALIDOPTION)` for an unknown correction.
    pub fn spkpos(
        &self,
        targ: &str,
        et: f64,
        frame: &str,
        abcorr: &str,
        obs: &str,
    ) -> Result<([f64; 3], f64)> {
        self.ask("spkpos", &[targ, frame, abcorr, obs], |kernels| {
            position(kernels, targ, et, frame, abcorr, obs)
        })
    }

    /// Like [`spkpos`](Self::spkpos), by codes.
    ///
    /// # Errors
    /// As for [`spkpos`](Self::spkpos).
    pub fn spkezp(
        &self,
        targ: i32,
        et: f64,
        frame: &str,
        abcorr: &str,
        obs: i32,
    ) -> Result<([f64; 3], f64)> {
        self.ask("spkezp", &[frame, abcorr], |k| position(k, targ, et, frame, abcorr, obs))
    }

    /// [`spkez`](Self::spkez) with no corrections.
    ///
    /// # Errors
    /// As for [`spkezr`](Self::spkezr).
    pub fn spkgeo(&self, targ: i32, et: f64, frame: &str, obs: i32) -> Result<([f64; 6], f64)> {
        self.ask("spkgeo", &[frame], |kernels| {
            kernels.trajectory(targ, obs)?.in_frame(frame)?.state(epoch(et)).map(state_outputs)
        })
    }

    /// [`spkezp`](Self::spkezp) with no corrections.
    ///
    /// # Errors
    /// As for [`spkezr`](Self::spkezr).
    pub fn spkgps(&self, targ: i32, et: f64, frame: &str, obs: i32) -> Result<([f64; 3], f64)> {
        self.ask("spkgps", &[frame], |kernels| {
            kernels
                .trajectory(targ, obs)?
                .in_frame(frame)?
                .position(epoch(et))
                .map(position_outputs)
        })
    }

    /// The geometric state of `targ` relative to the solar system barycentre.
    ///
    /// # Errors
    /// As for [`spkezr`](Self::spkezr).
    pub fn spkssb(&self, targ: i32, et: f64, frame: &str) -> Result<[f64; 6]> {
        self.ask("spkssb", &[frame], |kernels| {
            let trajectory = kernels.trajectory(targ, BodyId::SOLAR_SYSTEM_BARYCENTER)?;
            Ok(trajectory.in_frame(frame)?.state(epoch(et))?.into())
        })
    }

    /// For a signal that `obs` sends (`->`) or receives (`<-`) at `etobs`, the epoch at `targ` and
    /// the time on the way.
    ///
    /// # Errors
    /// `SPICE(BADDIRECTION)` or `SPICE(SPKINSUFFDATA)`.
    pub fn ltime(&self, etobs: f64, obs: i32, dir: &str, targ: i32) -> Result<(f64, f64)> {
        self.ask("ltime", &[dir], |kernels| {
            let directions = [("->", Aberration::XCN), ("<-", Aberration::CN)];
            let path = choice(dir, &directions, "SPICE(BADDIRECTION)")?;
            let target = kernels.trajectory(targ, obs)?.corrected(path).position(epoch(etobs))?;
            let elapsd = target.light_time_s();
            Ok((etobs + path.light_time_sign() * elapsd, elapsd))
        })
    }
}

#[inline]
pub(super) fn trajectory(
    kernels: &Kernels,
    target: impl ToPlace,
    frame: &str,
    abcorr: &str,
    observer: impl ToPlace,
) -> Result<Trajectory> {
    Ok(kernels.trajectory(target, observer)?.in_frame(frame)?.corrected(abcorr.parse()?))
}

#[inline]
fn position<P: ToPlace>(
    kernels: &Kernels,
    target: P,
    et: f64,
    frame: &str,
    abcorr: &str,
    observer: P,
) -> Result<([f64; 3], f64)> {
    let trajectory = trajectory(kernels, target, frame, abcorr, observer)
        .map_err(recode("SPICE(INVALIDOPTION)", "SPICE(SPKINVALIDOPTION)"))?;
    trajectory.position(epoch(et)).map(position_outputs)
}

#[inline]
pub(super) fn state_outputs(state: State) -> ([f64; 6], f64) {
    (state.into(), state.light_time_s())
}

#[inline]
fn position_outputs(position: Position) -> ([f64; 3], f64) {
    (position.into(), position.light_time_s())
}
