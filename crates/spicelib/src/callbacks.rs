//! Helpers for the functions that `gfudb` and `gfuds` call.

use caraway_error::{Result, bail};

/// A scalar function for [`gfudb`](crate::Spice::gfudb) when the condition needs none.
///
/// # Errors
/// Never.
pub fn udf(_x: f64) -> Result<f64> {
    Ok(0.0)
}

/// The derivative of `udfunc` at `x`, from its values `dx` to either side.
///
/// # Errors
/// `SPICE(DIVIDEBYZERO)` if `dx` is zero, and those of `udfunc`.
pub fn uddf(udfunc: impl Fn(f64) -> Result<f64>, x: f64, dx: f64) -> Result<f64> {
    if dx == 0.0 {
        bail!(InvalidInput, "DIVIDEBYZERO", "a derivative needs a spacing other than zero");
    }
    Ok((udfunc(x + dx)? - udfunc(x - dx)?) / (2.0 * dx))
}

/// Whether `udfunc` is decreasing at `x`, as [`gfuds`](crate::Spice::gfuds) asks.
///
/// # Errors
/// As for [`uddf`].
pub fn uddc(udfunc: impl Fn(f64) -> Result<f64>, x: f64, dx: f64) -> Result<bool> {
    Ok(uddf(udfunc, x, dx)? < 0.0)
}
