//! Units of angle, length and time.

use std::fmt;
use std::str::FromStr;

use caraway_error::{Error, Result, bail, did_you_mean, error};

use crate::constants::{
    DEGREES_PER_RADIAN, SECONDS_PER_DAY, SECONDS_PER_JULIAN_YEAR, SPEED_OF_LIGHT_KM_S,
};

const LIGHT_SECOND_M: f64 = SPEED_OF_LIGHT_KM_S * 1000.0;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Quantity {
    Angle,
    Length,
    Time,
}

/// Declares each unit with its names, its quantity and its size in degrees, metres or seconds.
macro_rules! units {
    ($(
        $(#[$about:meta])*
        $unit:ident $name:literal $($alias:literal)? $quantity:ident $size:expr;
    )+) => {
        /// A unit that SPICE knows. It parses from SPICE's name for it, in either case.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Unit {
            $(
                $(#[$about])*
                #[doc = concat!("`", $name, "`", $(" or `", $alias, "`",)? ".")]
                $unit,
            )+
        }

        const NAMES: &[(&str, Unit)] = &[$(($name, Unit::$unit), $(($alias, Unit::$unit),)?)+];

        impl Unit {
            fn definition(self) -> (&'static str, Quantity, f64) {
                match self {
                    $(Self::$unit => ($name, Quantity::$quantity, $size)),+
                }
            }
        }
    };
}

units! {
    Radians "RADIANS" Angle DEGREES_PER_RADIAN;
    Degrees "DEGREES" Angle 1.0;
    Arcminutes "ARCMINUTES" Angle 1.0 / 60.0;
    Arcseconds "ARCSECONDS" Angle 1.0 / 3600.0;
    /// Hours of right ascension, 15° each:
    HourAngle "HOURANGLE" Angle 15.0;
    /// Minutes of right ascension:
    MinuteAngle "MINUTEANGLE" Angle 15.0 / 60.0;
    /// Seconds of right ascension:
    SecondAngle "SECONDANGLE" Angle 15.0 / 3600.0;
    Meters "METERS" "M" Length 1.0;
    Kilometers "KILOMETERS" "KM" Length 1000.0;
    Centimeters "CENTIMETERS" "CM" Length 0.01;
    Millimeters "MILLIMETERS" "MM" Length 0.001;
    Feet "FEET" Length 0.3048;
    Inches "INCHES" Length 0.0254;
    Yards "YARDS" Length 0.9144;
    StatuteMiles "STATUTE_MILES" Length 1609.344;
    NauticalMiles "NAUTICAL_MILES" Length 1852.0;
    /// SPICE's astronomical unit, which is 86 m shorter than the IAU's
    /// [`ASTRONOMICAL_UNIT_KM`](crate::constants::ASTRONOMICAL_UNIT_KM):
    AstronomicalUnits "AU" Length 149_597_870_613.688_87;
    /// The distance at which SPICE's astronomical unit spans a second of arc:
    Parsecs "PARSECS" Length 3.085_677_579_723_160_4e16;
    LightSeconds "LIGHTSECS" Length LIGHT_SECOND_M;
    /// The distance that light travels in a Julian year:
    LightYears "LIGHTYEARS" Length LIGHT_SECOND_M * SECONDS_PER_JULIAN_YEAR;
    Seconds "SECONDS" Time 1.0;
    Minutes "MINUTES" Time 60.0;
    Hours "HOURS" Time 3600.0;
    Days "DAYS" Time SECONDS_PER_DAY;
    /// Years of 365.25 days:
    JulianYears "JULIAN_YEARS" "YEARS" Time SECONDS_PER_JULIAN_YEAR;
    /// Years of 365.2421988 days:
    TropicalYears "TROPICAL_YEARS" Time 31_556_925.976_32;
}

/// Expresses `value`, given in `from`, in `to`.
///
/// ```
/// # use caraway_math::units::{Unit, convert};
/// assert_eq!(convert(2.0, Unit::NauticalMiles, "km".parse()?)?, 3.704);
/// # Ok::<(), caraway_error::Error>(())
/// ```
///
/// # Errors
/// `SPICE(INCOMPATIBLEUNITS)` if they measure different things.
#[doc(alias = "convrt")]
pub fn convert(value: f64, from: Unit, to: Unit) -> Result<f64> {
    let ((_, given, from_size), (_, wanted, to_size)) = (from.definition(), to.definition());
    if given != wanted {
        bail!(
            InvalidInput,
            "INCOMPATIBLEUNITS",
            "{from} ({given:?}) cannot be converted to {to} ({wanted:?})"
        );
    }
    Ok(if from == to { value } else { value * from_size / to_size })
}

impl FromStr for Unit {
    type Err = Error;

    /// Fails with `SPICE(UNITSNOTREC)` for an unknown name.
    fn from_str(name: &str) -> Result<Self> {
        let known = NAMES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name.trim()));
        known.map(|&(_, unit)| unit).ok_or_else(|| {
            let hint = did_you_mean(name, NAMES.iter().map(|(known, _)| known));
            error!(UnknownName, "UNITSNOTREC", "the unit '{name}' is not known{hint}")
        })
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.definition().0)
    }
}
