use std::fmt;
use std::str::FromStr;

use caraway_error::{Error, Result, error};

/// A way of counting time. Parses from its abbreviation, in any case.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TimeScale {
    /// Coordinated Universal Time: TAI less the leap seconds. As in SPICE, it is 9 s behind TAI at
    /// all times before 1972.
    #[default]
    Utc,
    /// International Atomic Time.
    Tai,
    /// Terrestrial Time, 32.184 s ahead of TAI.
    #[doc(alias = "TDT")]
    Tt,
    /// Barycentric Dynamical Time, within 2 ms of TT.
    #[doc(alias = "ET")]
    Tdb,
    /// GPS time, 19 s behind TAI.
    Gps,
}

impl TimeScale {
    pub(crate) fn from_label(label: &str) -> Option<Self> {
        let all = [Self::Utc, Self::Tai, Self::Tt, Self::Tdb, Self::Gps];
        named(label, all.map(|scale| (scale.label(), scale)))
            .or_else(|| named(label, [("TDT", Self::Tt)]))
    }

    fn label(self) -> &'static str {
        match self {
            Self::Utc => "UTC",
            Self::Tai => "TAI",
            Self::Tt => "TT",
            Self::Tdb => "TDB",
            Self::Gps => "GPS",
        }
    }
}

impl fmt::Display for TimeScale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.label())
    }
}

impl FromStr for TimeScale {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::from_label(text).ok_or_else(|| {
            error!(
                InvalidInput,
                "BADDEFAULTVALUE", "'{text}' is not a time scale; use UTC, TAI, TT, TDB or GPS"
            )
        })
    }
}

/// A count of time that has no leap seconds, so that differences in it are durations.
///
/// Parses from the names that `unitim` takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum UniformScale {
    /// TAI seconds past noon TAI on 1 January 2000.
    Tai,
    /// TT seconds past noon TT on 1 January 2000.
    Tt,
    /// TDB seconds past J2000.
    Tdb,
    /// GPS seconds past noon GPS on 1 January 2000. [`GpsTime`](crate::GpsTime) counts from 1980.
    Gps,
    /// The Julian date in TT.
    #[doc(alias = "JDTDT")]
    JulianDateTt,
    /// The Julian date in TDB.
    #[doc(alias = "JDTDB", alias = "JED")]
    JulianDateTdb,
}

impl UniformScale {
    pub(crate) fn scale(self) -> TimeScale {
        match self {
            Self::Tai => TimeScale::Tai,
            Self::Gps => TimeScale::Gps,
            Self::Tt | Self::JulianDateTt => TimeScale::Tt,
            Self::Tdb | Self::JulianDateTdb => TimeScale::Tdb,
        }
    }

    pub(crate) fn is_julian_date(self) -> bool {
        matches!(self, Self::JulianDateTt | Self::JulianDateTdb)
    }
}

impl FromStr for UniformScale {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let names = [
            ("TAI", Self::Tai),
            ("TT", Self::Tt),
            ("TDT", Self::Tt),
            ("TDB", Self::Tdb),
            ("ET", Self::Tdb),
            ("GPS", Self::Gps),
            ("JDTDT", Self::JulianDateTt),
            ("JDTDB", Self::JulianDateTdb),
            ("JED", Self::JulianDateTdb),
        ];
        named(text, names).ok_or_else(|| {
            let known = names.map(|(name, _)| name).join(", ");
            error!(InvalidInput, "BADTIMETYPE", "'{text}' is not a uniform scale; use {known}")
        })
    }
}

/// The value whose name is `text`, ignoring case and surrounding blanks.
pub(crate) fn named<T, const N: usize>(text: &str, values: [(&str, T); N]) -> Option<T> {
    let text = text.trim();
    values.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(text)).map(|(_, value)| value)
}
