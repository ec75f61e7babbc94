//! Constants and units.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use caraway_error::Result;
use caraway_math::{constants, units};

use crate::arguments::keyword;

/// π.
#[inline]
pub const fn pi() -> f64 {
    PI
}

/// 2π.
#[inline]
pub const fn twopi() -> f64 {
    TAU
}

/// π/2.
#[inline]
pub const fn halfpi() -> f64 {
    FRAC_PI_2
}

/// Degrees in a radian.
#[inline]
pub const fn dpr() -> f64 {
    constants::DEGREES_PER_RADIAN
}

/// Radians in a degree.
#[inline]
pub const fn rpd() -> f64 {
    constants::RADIANS_PER_DEGREE
}

/// Seconds in a day.
#[inline]
pub const fn spd() -> f64 {
    constants::SECONDS_PER_DAY
}

/// The speed of light in km/s.
#[inline]
pub const fn clight() -> f64 {
    constants::SPEED_OF_LIGHT_KM_S
}

/// Seconds in a Julian year.
#[inline]
pub const fn jyear() -> f64 {
    constants::SECONDS_PER_JULIAN_YEAR
}

/// Seconds in a tropical year.
#[inline]
pub const fn tyear() -> f64 {
    constants::SECONDS_PER_TROPICAL_YEAR
}

/// The Julian date of the epoch J1900.
#[inline]
pub const fn j1900() -> f64 {
    constants::J1900_JULIAN_DATE
}

/// The Julian date of the epoch J1950.
#[inline]
pub const fn j1950() -> f64 {
    constants::J1950_JULIAN_DATE
}

/// The Julian date of the epoch J2000.
#[inline]
pub const fn j2000() -> f64 {
    constants::J2000_JULIAN_DATE
}

/// The Julian date of the epoch J2100.
#[inline]
pub const fn j2100() -> f64 {
    constants::J2100_JULIAN_DATE
}

/// The Julian date of the epoch B1900.
#[inline]
pub const fn b1900() -> f64 {
    constants::B1900_JULIAN_DATE
}

/// The Julian date of the epoch B1950.
#[inline]
pub const fn b1950() -> f64 {
    constants::B1950_JULIAN_DATE
}

/// Converts `x` from one named unit to another.
///
/// # Errors
/// `SPICE(UNITSNOTREC)`, `SPICE(INCOMPATIBLEUNITS)` or `SPICE(EMPTYSTRING)`.
#[inline]
pub fn convrt(x: f64, from: &str, to: &str) -> Result<f64> {
    let (from, to) = (keyword(from, "from")?, keyword(to, "to")?);
    units::convert(x, from.parse()?, to.parse()?)
}
