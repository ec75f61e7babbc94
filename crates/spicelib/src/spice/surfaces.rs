//! Names of surfaces, and rays cast at plates.

use caraway_bodies::BodyId;
use caraway_error::{Result, bail};
use caraway_kernel_set::{Kernels, PlateModel, SurfaceId, body_names};

use super::Spice;
use crate::arguments::{epoch, recode};

impl Spice {
    /// The name of one of a body's surfaces and true, or else its code as text and false.
    ///
    /// # Errors
    /// If the pool's surface names are malformed.
    pub fn srfc2s(&self, code: i32, bodyid: i32) -> Result<(String, bool)> {
        self.ask("srfc2s", &[], |kernels| label(kernels, code, Some(bodyid.into())))
    }

    /// Like [`srfc2s`](Self::srfc2s), with the body by name.
    ///
    /// # Errors
    /// As for [`srfc2s`](Self::srfc2s).
    pub fn srfcss(&self, code: i32, bodstr: &str) -> Result<(String, bool)> {
        self.ask("srfcss", &[bodstr], |k| label(k, code, body_names(k)?.find(bodstr)))
    }

    /// The code of one of a body's surfaces, from its name or its code as text.
    ///
    /// # Errors
    /// As for [`srfc2s`](Self::srfc2s).
    pub fn srfs2c(&self, srfstr: &str, bodstr: &str) -> Result<Option<i32>> {
        self.ask("srfs2c", &[srfstr, bodstr], |kernels| {
            body_names(kernels)?.find(bodstr).map_or(Ok(None), |body| code(kernels, srfstr, body))
        })
    }

    /// Like [`srfs2c`](Self::srfs2c), with the body by code.
    ///
    /// # Errors
    /// As for [`srfc2s`](Self::srfc2s).
    pub fn srfscc(&self, srfstr: &str, bodyid: i32) -> Result<Option<i32>> {
        self.ask("srfscc", &[srfstr], |kernels| code(kernels, srfstr, bodyid.into()))
    }

    /// Where each ray first meets the plates of these surfaces, or with no list, of all.
    ///
    /// # Errors
    /// `SPICE(BADPRIORITYSPEC)` if `pri` is true; `SPICE(INVALIDCOUNT)` unless there are rays, with
    /// a direction for each vertex; `SPICE(IDCODENOTFOUND)` or `SPICE(INVALIDFRAME)`.
    pub fn dskxv(
        &self,
        pri: bool,
        target: &str,
        srflst: &[i32],
        et: f64,
        fixref: &str,
        vtxarr: &[[f64; 3]],
        dirarr: &[[f64; 3]],
    ) -> Result<Vec<Option<[f64; 3]>>> {
        self.ask("dskxv", &[target, fixref], |kernels| {
            let counts = [vtxarr.len(), dirarr.len()];
            if counts[0] == 0 || counts[0] != counts[1] {
                bail!(
                    InvalidInput,
                    "INVALIDCOUNT",
                    "{counts:?} vertices and directions are no rays"
                );
            }
            let model = plates(kernels, pri, target, srflst, fixref)?;
            let cast = |(&vertex, &direction): (&[f64; 3], &[f64; 3])| {
                Ok(model.intercept(epoch(et), vertex, direction)?.map(|hit| hit.point_km().into()))
            };
            vtxarr.iter().zip(dirarr).map(cast).collect()
        })
    }

    /// Like [`dskxv`](Self::dskxv) for one ray, giving the point, the handle of its file, the DSK
    /// descriptor of its segment and the ID of its plate.
    ///
    /// # Errors
    /// As for [`dskxv`](Self::dskxv).
    pub fn dskxsi(
        &self,
        pri: bool,
        target: &str,
        srflst: &[i32],
        et: f64,
        fixref: &str,
        vertex: [f64; 3],
        raydir: [f64; 3],
    ) -> Result<Option<([f64; 3], i32, [f64; 24], usize)>> {
        self.ask("dskxsi", &[target, fixref], |kernels| {
            let model = plates(kernels, pri, target, srflst, fixref)?;
            Ok(model.intercept(epoch(et), vertex, raydir)?.map(|hit| {
                let handle = self.handles.of(hit.segment().file().as_ref());
                (hit.point_km().into(), handle, hit.segment().descriptor(), hit.plate_id())
            }))
        })
    }
}

fn label(kernels: &Kernels, code: i32, body: Option<BodyId>) -> Result<(String, bool)> {
    let name = body.map_or(Ok(None), |body| kernels.surface_name(SurfaceId::new(code), body))?;
    Ok(name.map_or_else(|| (code.to_string(), false), |name| (name.to_owned(), true)))
}

fn code(kernels: &Kernels, surface: &str, body: BodyId) -> Result<Option<i32>> {
    match kernels.surface_id(surface, body) {
        Err(error) if error.code() == "SPICE(IDCODENOTFOUND)" => Ok(None),
        surface => Ok(Some(surface?.code())),
    }
}

fn plates(
    kernels: &Kernels,
    pri: bool,
    target: &str,
    srflst: &[i32],
    fixref: &str,
) -> Result<PlateModel> {
    if pri {
        bail!(Unsupported, "BADPRIORITYSPEC", "DSK segments have no priority; pass false");
    }
    let model = kernels.plate_model(target, fixref);
    model.map_err(recode("SPICE(UNKNOWNFRAME)", "SPICE(IDCODENOTFOUND)"))?.with_surfaces(srflst)
}
