//! States and positions of bodies.

use caraway_bodies::BodyId;
use caraway_error::Result;
use caraway_kernel_set::{Kernels, State, ToPlace, Trajectory, state_once};
use caraway_math::Aberration;

use super::Spice;
use crate::arguments::{choice, epoch, with_code};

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
            state(kernels, [targ, obs], et, frame, abcorr.parse()?)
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
            state(kernels, [targ, obs], et, frame, abcorr.parse()?)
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
            position(kernels, [targ, obs], et, frame, position_correction(abcorr)?)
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
        self.ask("spkezp", &[frame, abcorr], |k| {
            position(k, [targ, obs], et, frame, position_correction(abcorr)?)
        })
    }

    /// [`spkez`](Self::spkez) with no corrections.
    ///
    /// # Errors
    /// As for [`spkezr`](Self::spkezr).
    pub fn spkgeo(&self, targ: i32, et: f64, frame: &str, obs: i32) -> Result<([f64; 6], f64)> {
        self.ask("spkgeo", &[frame], |kernels| {
            state(kernels, [targ, obs], et, frame, Aberration::NONE)
        })
    }

    /// [`spkezp`](Self::spkezp) with no corrections.
    ///
    /// # Errors
    /// As for [`spkezr`](Self::spkezr).
    pub fn spkgps(&self, targ: i32, et: f64, frame: &str, obs: i32) -> Result<([f64; 3], f64)> {
        self.ask("spkgps", &[frame], |kernels| {
            position(kernels, [targ, obs], et, frame, Aberration::NONE)
        })
    }

    /// The geometric state of `targ` relative to the solar system barycentre.
    ///
    /// # Errors
    /// As for [`spkezr`](Self::spkezr).
    pub fn spkssb(&self, targ: i32, et: f64, frame: &str) -> Result<[f64; 6]> {
        self.ask("spkssb", &[frame], |kernels| {
            let ends = [targ.into(), BodyId::SOLAR_SYSTEM_BARYCENTER];
            Ok(state(kernels, ends, et, frame, Aberration::NONE)?.0)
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
            let (_, elapsd) = position(kernels, [targ, obs], etobs, "J2000", path)?;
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
fn state(
    kernels: &Kernels,
    ends: [impl ToPlace; 2],
    et: f64,
    frame: &str,
    aberration: Aberration,
) -> Result<([f64; 6], f64)> {
    state_once::<true>(kernels, ends, frame, aberration, epoch(et)).map(state_outputs)
}

#[inline]
fn position(
    kernels: &Kernels,
    ends: [impl ToPlace; 2],
    et: f64,
    frame: &str,
    aberration: Aberration,
) -> Result<([f64; 3], f64)> {
    let found = state_once::<false>(kernels, ends, frame, aberration, epoch(et))?;
    Ok((found.position_km().into(), found.light_time_s()))
}

fn position_correction(abcorr: &str) -> Result<Aberration> {
    abcorr.parse().map_err(with_code("SPICE(SPKINVALIDOPTION)"))
}

#[inline]
pub(super) fn state_outputs(state: State) -> ([f64; 6], f64) {
    (state.into(), state.light_time_s())
}
