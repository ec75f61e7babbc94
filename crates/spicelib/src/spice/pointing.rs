//! Pointing and fields of view.

use caraway_error::Result;
use caraway_frames::{FieldOfView, PointingRequest};
use caraway_kernel_set::Kernels;

use super::Spice;
use super::frames::frames;
use crate::arguments::choice;

impl Spice {
    /// The C-matrix within `tol` ticks of `sclkdp`, and the ticks that it holds for.
    ///
    /// # Errors
    /// `SPICE(NOLOADEDFILES)` if no CK is loaded, or if `frame` is unknown or has no data.
    pub fn ckgp(
        &self,
        inst: i32,
        sclkdp: f64,
        tol: f64,
        frame: &str,
    ) -> Result<Option<([[f64; 3]; 3], f64)>> {
        self.ask("ckgp", &[frame], |kernels| {
            let found = kernels.pointing(&request(kernels, inst, tol, frame)?, sclkdp)?;
            Ok(found.map(|pointing| (pointing.rotation().into(), pointing.ticks())))
        })
    }

    /// Like [`ckgp`](Self::ckgp), with the angular velocity between the two.
    ///
    /// # Errors
    /// As for [`ckgp`](Self::ckgp).
    pub fn ckgpav(
        &self,
        inst: i32,
        sclkdp: f64,
        tol: f64,
        frame: &str,
    ) -> Result<Option<([[f64; 3]; 3], [f64; 3], f64)>> {
        self.ask("ckgpav", &[frame], |kernels| {
            let request = request(kernels, inst, tol, frame)?.with_angular_velocity();
            Ok(kernels.pointing(&request, sclkdp)?.and_then(|pointing| {
                let av = pointing.angular_velocity_rad_s()?;
                Some((pointing.rotation().into(), av.into(), pointing.ticks()))
            }))
        })
    }

    /// The ID of the clock (`SCLK`) or of the spacecraft (`SPK`) that goes with a CK ID; 0 if none.
    ///
    /// # Errors
    /// `SPICE(UNKNOWNCKMETA)` for another word.
    pub fn ckmeta(&self, ckid: i32, meta: &str) -> Result<i32> {
        self.ask("ckmeta", &[meta], |kernels| {
            match choice(meta, &[("SCLK", true), ("SPK", false)], "SPICE(UNKNOWNCKMETA)")? {
                true => frames(kernels)?.ck_clock_id(ckid),
                false => frames(kernels)?.ck_spacecraft_id(ckid),
            }
        })
    }

    /// The shape, frame, boresight and boundary vectors of an instrument's field of view.
    ///
    /// # Errors
    /// If one of the instrument's variables is missing or wrong.
    pub fn getfov(&self, instid: i32) -> Result<(String, String, [f64; 3], Vec<[f64; 3]>)> {
        self.ask("getfov", &[], |kernels| Ok(outputs(&kernels.field_of_view(instid)?)))
    }

    /// Like [`getfov`](Self::getfov), by name.
    ///
    /// # Errors
    /// `SPICE(IDCODENOTFOUND)`, or as for [`getfov`](Self::getfov).
    pub fn getfvn(&self, inst: &str) -> Result<(String, String, [f64; 3], Vec<[f64; 3]>)> {
        self.ask("getfvn", &[inst], |kernels| Ok(outputs(&kernels.field_of_view(inst)?)))
    }
}

fn request(kernels: &Kernels, inst: i32, tol: f64, frame: &str) -> Result<PointingRequest> {
    Ok(PointingRequest::new(inst).relative_to(kernels.frame_id(frame)?).tolerance_ticks(tol))
}

fn outputs(field: &FieldOfView) -> (String, String, [f64; 3], Vec<[f64; 3]>) {
    let bounds = field.boundary().iter().map(|&corner| corner.into()).collect();
    (field.shape().name().into(), field.frame_name().into(), field.boresight().into(), bounds)
}
