//! Dates and day numbers. Day 0 is 1 January 2000 (Gregorian), and year 0 is 1 B.C.
//!
//! The arithmetic counts years from March, which puts each leap day last.

use std::fmt;
use std::str::FromStr;

use caraway_error::{Error, Result, error};

use crate::scale::named;

pub(crate) const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];

pub(crate) const WEEKDAYS: [&str; 7] =
    ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

/// The farthest year from zero that is read or written. Epochs there are 60 ms apart.
pub(crate) const MAX_YEAR: i64 = 9_999_999;

/// 15 October 1582, the first day of the Gregorian calendar.
const REFORM_DAY: i64 = -152_384;
/// 1 March of year 0 in each calendar.
const GREGORIAN_ORIGIN: i64 = -730_425;
const JULIAN_ORIGIN: i64 = -730_427;
const DAYS_IN_4_YEARS: i64 = 1461;
const DAYS_IN_400_YEARS: i64 = 146_097;

/// The rule for naming days. Parses from its name, in any case.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Calendar {
    /// Today's calendar, carried back before its adoption.
    #[default]
    Gregorian,
    /// A leap year every four years, without exception.
    Julian,
    /// Julian until 4 October 1582, and Gregorian from the next day, 15 October. As in SPICE,
    /// the skipped 5 October is read as Julian, and the 6th to the 14th as Gregorian.
    Mixed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Date {
    pub(crate) year: i64,
    pub(crate) month: i64,
    pub(crate) day: i64,
}

impl Calendar {
    /// The number of a day. A month or day out of range runs on into the next, or back.
    pub(crate) fn day_number(self, date: Date) -> i64 {
        let months = date.year * 12 + date.month - 3;
        let (year, month) = (months.div_euclid(12), months.rem_euclid(12));
        let julian = (year * DAYS_IN_4_YEARS).div_euclid(4) + days_before(month) + date.day - 1;
        let gregorian = GREGORIAN_ORIGIN + julian - year.div_euclid(100) + year.div_euclid(400);
        match self.for_reading(gregorian) {
            Self::Julian => JULIAN_ORIGIN + julian,
            _ => gregorian,
        }
    }

    pub(crate) fn date(self, day_number: i64) -> Date {
        let julian = if self.is_gregorian_on(day_number) {
            // Put back the leap days that the Gregorian calendar has left out.
            let days = day_number - GREGORIAN_ORIGIN;
            let centuries = (4 * days + 3).div_euclid(DAYS_IN_400_YEARS);
            days + centuries - centuries.div_euclid(4)
        } else {
            day_number - JULIAN_ORIGIN
        };
        let year = (4 * julian + 3).div_euclid(DAYS_IN_4_YEARS);
        let day_of_year = julian - (year * DAYS_IN_4_YEARS).div_euclid(4);
        let month = (5 * day_of_year + 2) / 153;
        Date {
            year: year + (month + 2) / 12,
            month: (month + 2) % 12 + 1,
            day: day_of_year - days_before(month) + 1,
        }
    }

    /// The number of the first day of a month.
    pub(crate) fn month_start(self, year: i64, month: i64) -> i64 {
        self.day_number(Date { year, month, day: 1 })
    }

    /// The last day of a month, which in October 1582 may exceed its length.
    pub(crate) fn last_day_of_month(self, year: i64, month: i64) -> i64 {
        self.date(self.month_start(year, month + 1) - 1).day
    }

    /// The calendar that names this day: `self`, unless that is `Mixed`.
    pub(crate) fn in_force_on(self, day_number: i64) -> Self {
        if self.is_gregorian_on(day_number) { Self::Gregorian } else { Self::Julian }
    }

    /// The calendar to read a date in, given the day that it would name in the Gregorian one.
    pub(crate) fn for_reading(self, gregorian_day_number: i64) -> Self {
        // The reform skipped ten dates. SPICE reads the first as Julian and the rest as Gregorian.
        self.in_force_on(gregorian_day_number + 9)
    }

    /// From 1, counted as if the calendar in force on that day had held all year.
    pub(crate) fn day_of_year(self, year: i64, day_number: i64) -> i64 {
        day_number - self.in_force_on(day_number).month_start(year, 1) + 1
    }

    fn is_gregorian_on(self, day_number: i64) -> bool {
        self == Self::Gregorian || (self == Self::Mixed && day_number >= REFORM_DAY)
    }

    fn name(self) -> &'static str {
        match self {
            Self::Gregorian => "GREGORIAN",
            Self::Julian => "JULIAN",
            Self::Mixed => "MIXED",
        }
    }
}

/// Days from 1 March to the start of the month `months` later: every five months hold 153 days.
fn days_before(months: i64) -> i64 {
    (153 * months + 2) / 5
}

/// An index into [`WEEKDAYS`]. Day 0 was a Saturday.
pub(crate) fn weekday(day_number: i64) -> usize {
    (day_number + 5).rem_euclid(7) as usize
}

impl fmt::Display for Calendar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Calendar {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let all = [Self::Gregorian, Self::Julian, Self::Mixed];
        named(text, all.map(|calendar| (calendar.name(), calendar))).ok_or_else(|| {
            error!(
                InvalidInput,
                "BADDEFAULTVALUE", "'{text}' is not a calendar; use GREGORIAN, JULIAN or MIXED"
            )
        })
    }
}
