//! Physical constants, lengths of time and standard epochs.

/// The speed of light in vacuum, exact by the definition of the metre.
#[doc(alias = "clight")]
pub const SPEED_OF_LIGHT_KM_S: f64 = 299_792.458;

/// The astronomical unit, exact by IAU 2012 Resolution B2.
///
/// SPICE's unit conversions use an older value, 0.086 km shorter.
pub const ASTRONOMICAL_UNIT_KM: f64 = 149_597_870.7;

/// Degrees in one radian.
#[doc(alias = "dpr")]
pub const DEGREES_PER_RADIAN: f64 = 180.0 / std::f64::consts::PI;

/// Radians in one degree.
#[doc(alias = "rpd")]
pub const RADIANS_PER_DEGREE: f64 = std::f64::consts::PI / 180.0;

/// Radians in one second of arc.
pub const RADIANS_PER_ARCSECOND: f64 = RADIANS_PER_DEGREE / 3600.0;

/// Seconds in a day that has no leap second.
#[doc(alias = "spd")]
pub const SECONDS_PER_DAY: f64 = 86_400.0;

/// Seconds in a Julian year of 365.25 days.
#[doc(alias = "jyear")]
pub const SECONDS_PER_JULIAN_YEAR: f64 = 365.25 * SECONDS_PER_DAY;

/// Seconds in a Julian century of 36,525 days.
pub const SECONDS_PER_JULIAN_CENTURY: f64 = 100.0 * SECONDS_PER_JULIAN_YEAR;

/// Seconds in the tropical year at 1900, which once defined the ephemeris second.
#[doc(alias = "tyear")]
pub const SECONDS_PER_TROPICAL_YEAR: f64 = 31_556_925.974_7;

/// The Julian date of 1899 December 31, 12:00.
#[doc(alias = "j1900")]
pub const J1900_JULIAN_DATE: f64 = 2_415_020.0;

/// The Julian date of 1950 January 1, 00:00.
#[doc(alias = "j1950")]
pub const J1950_JULIAN_DATE: f64 = 2_433_282.5;

/// The Julian date of 2000 January 1, 12:00.
#[doc(alias = "j2000")]
pub const J2000_JULIAN_DATE: f64 = 2_451_545.0;

/// The Julian date of 2100 January 1, 12:00.
#[doc(alias = "j2100")]
pub const J2100_JULIAN_DATE: f64 = 2_488_070.0;

/// The Julian date of the Besselian epoch 1900.0 (Lieske 1979, A&A 73, 282).
#[doc(alias = "b1900")]
pub const B1900_JULIAN_DATE: f64 = 2_415_020.313_52;

/// The Julian date of the Besselian epoch 1950.0 (Lieske 1979, A&A 73, 282).
#[doc(alias = "b1950")]
pub const B1950_JULIAN_DATE: f64 = 2_433_282.423_459_05;
