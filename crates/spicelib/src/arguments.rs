//! Conversions of arguments and errors that several families share.

use caraway_error::{Error, Result, bail, error};
use caraway_math::coordinates::{AzimuthSense, ElevationSense};
use caraway_math::{Matrix3, StateVector, Vector3};

#[inline]
pub(crate) fn vector(components: [f64; 3]) -> Vector3 {
    components.into()
}

#[inline]
pub(crate) fn state_vector(components: [f64; 6]) -> StateVector {
    components.into()
}

#[inline]
pub(crate) fn matrix(rows: [[f64; 3]; 3]) -> Matrix3 {
    rows.into()
}

/// Coordinates as a tuple, since SPICE returns them as three separate outputs.
#[inline]
pub(crate) fn triple(coordinates: impl Into<[f64; 3]>) -> (f64, f64, f64) {
    coordinates.into().into()
}

pub(crate) fn horizon_senses(azccw: bool, elplsz: bool) -> (AzimuthSense, ElevationSense) {
    (
        if azccw { AzimuthSense::Counterclockwise } else { AzimuthSense::Clockwise },
        if elplsz { ElevationSense::TowardPlusZ } else { ElevationSense::TowardMinusZ },
    )
}

/// Gives an error another short code: SPICE's routines do not all name one fault alike.
pub(crate) fn with_code(code: &'static str) -> impl Fn(Error) -> Error {
    move |error| Error::new(error.kind(), code, error.message())
}

/// Refuses an empty string, as CSPICE does, and drops the blanks around any other.
pub(crate) fn keyword<'a>(text: &'a str, argument: &str) -> Result<&'a str> {
    if text.is_empty() {
        bail!(InvalidInput, "EMPTYSTRING", "the argument {argument} is an empty string");
    }
    Ok(text.trim())
}

/// Applies one of the operators that sets and windows share, given which is inside which.
pub(crate) fn relate(op: &str, a_in_b: bool, b_in_a: bool) -> Result<bool> {
    match op {
        "=" => Ok(a_in_b && b_in_a),
        "<>" => Ok(!(a_in_b && b_in_a)),
        "<=" => Ok(a_in_b),
        "<" => Ok(a_in_b && !b_in_a),
        ">=" => Ok(b_in_a),
        ">" => Ok(b_in_a && !a_in_b),
        _ => Err(error!(
            InvalidInput,
            "INVALIDOPERATION",
            "the operator '{op}' is not known; use =, <>, <=, <, >= or >, or for sets & or ~"
        )),
    }
}
