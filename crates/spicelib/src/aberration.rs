//! Stellar aberration.

use caraway_error::Result;
use caraway_math::Aberration;

/// Where an object at `pobj` appears to an observer with the barycentric velocity `vobs`.
///
/// # Errors
/// `SPICE(VALUEOUTOFRANGE)` if the observer is not slower than light.
pub fn stelab(pobj: [f64; 3], vobs: [f64; 3]) -> Result<[f64; 3]> {
    Ok(Aberration::LT_S.apply_stellar(pobj.into(), vobs.into())?.into())
}

/// Where that observer must aim to send light to `pobj`.
///
/// # Errors
/// As for [`stelab`].
pub fn stlabx(pobj: [f64; 3], vobs: [f64; 3]) -> Result<[f64; 3]> {
    Ok(Aberration::XLT_S.apply_stellar(pobj.into(), vobs.into())?.into())
}
