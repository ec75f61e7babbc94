use crate::{Calendar, TimeScale, TimeZone};

/// How to read and write a time whose text or picture does not say.
///
/// The default is UTC on the Gregorian calendar, with two-digit years from 1969 to 2068.
///
/// ```
/// use caraway_time::{Calendar, TimeDefaults, TimeScale};
///
/// let historical = TimeDefaults::new().with_calendar(Calendar::Mixed).with_scale(TimeScale::Tt);
/// assert_eq!(historical.zone(), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(alias = "timdef")]
pub struct TimeDefaults {
    calendar: Calendar,
    scale: TimeScale,
    zone: Option<TimeZone>,
    first_two_digit_year: i32,
}

impl TimeDefaults {
    /// SPICE's defaults.
    pub const fn new() -> Self {
        Self {
            calendar: Calendar::Gregorian,
            scale: TimeScale::Utc,
            zone: None,
            first_two_digit_year: 1969,
        }
    }

    /// Sets the calendar.
    #[must_use]
    pub const fn with_calendar(self, calendar: Calendar) -> Self {
        Self { calendar, ..self }
    }

    /// Sets the time scale, and clears the zone.
    #[must_use]
    pub const fn with_scale(self, scale: TimeScale) -> Self {
        Self { scale, zone: None, ..self }
    }

    /// Sets the zone, and makes the scale UTC.
    #[must_use]
    pub const fn with_zone(self, zone: TimeZone) -> Self {
        Self { scale: TimeScale::Utc, zone: Some(zone), ..self }
    }

    /// Makes two-digit years mean the hundred years that start with `year`.
    #[must_use]
    #[doc(alias = "tsetyr")]
    pub const fn with_first_two_digit_year(self, year: i32) -> Self {
        Self { first_two_digit_year: year, ..self }
    }

    /// The calendar.
    pub const fn calendar(&self) -> Calendar {
        self.calendar
    }

    /// The time scale, which is UTC if there is a zone.
    pub const fn scale(&self) -> TimeScale {
        self.scale
    }

    /// The zone, if one is set.
    pub const fn zone(&self) -> Option<TimeZone> {
        self.zone
    }

    /// The earliest year that two digits can mean.
    pub const fn first_two_digit_year(&self) -> i32 {
        self.first_two_digit_year
    }

    pub(crate) fn expand_year(&self, two_digits: i64) -> i64 {
        let first = i64::from(self.first_two_digit_year);
        first + (two_digits - first).rem_euclid(100)
    }

    pub(crate) fn minutes_east(&self) -> i64 {
        self.zone.map_or(0, |zone| zone.minutes_east().into())
    }
}

impl Default for TimeDefaults {
    fn default() -> Self {
        Self::new()
    }
}
