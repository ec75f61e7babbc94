use caraway_error::{Result, bail};

use crate::calendar::{Date, MAX_YEAR, weekday};
use crate::day_time::{DAY_S, DayTime, WallTime};
use crate::{Calendar, Epoch, LeapSeconds, TimeDefaults, TimeScale, TimeZone};

/// A date and a time of day, with the calendar, scale and zone that they are in.
///
/// Years are astronomical: 0 is 1 B.C. and −43 is 44 B.C. The fields are checked when the value
/// becomes an epoch, since only the leap seconds can say whether 23:59:60 exists.
///
/// ```
/// use caraway_time::{DateTime, TimeScale, epoch_of_date_time};
///
/// let noon = DateTime::new(2000, 1, 2).at(12, 0, 0.0).with_scale(TimeScale::Tdb);
/// assert_eq!(epoch_of_date_time(&noon, None)?.et(), 86_400.0);
/// # Ok::<(), caraway_error::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DateTime {
    year: i32,
    month: u8,
    day: u8,
    hour: u8,
    minute: u8,
    second: f64,
    reckoning: TimeDefaults,
}

impl DateTime {
    /// The start of a Gregorian day, in UTC. Months and days count from 1.
    pub const fn new(year: i32, month: u8, day: u8) -> Self {
        Self { year, month, day, hour: 0, minute: 0, second: 0.0, reckoning: TimeDefaults::new() }
    }

    /// Sets the time of day.
    #[must_use]
    pub const fn at(self, hour: u8, minute: u8, second: f64) -> Self {
        Self { hour, minute, second, ..self }
    }

    /// Says which calendar the date is in. The fields do not change.
    #[must_use]
    pub const fn with_calendar(self, calendar: Calendar) -> Self {
        Self { reckoning: self.reckoning.with_calendar(calendar), ..self }
    }

    /// Says which scale the time is in, and clears the zone. The fields do not change.
    #[must_use]
    pub const fn with_scale(self, scale: TimeScale) -> Self {
        Self { reckoning: self.reckoning.with_scale(scale), ..self }
    }

    /// Says which zone the time is in, and makes the scale UTC. The fields do not change.
    #[must_use]
    pub const fn with_zone(self, zone: TimeZone) -> Self {
        Self { reckoning: self.reckoning.with_zone(zone), ..self }
    }

    /// The astronomical year.
    pub const fn year(&self) -> i32 {
        self.year
    }

    /// The month, from 1.
    pub const fn month(&self) -> u8 {
        self.month
    }

    /// The day of the month, from 1.
    pub const fn day(&self) -> u8 {
        self.day
    }

    /// The hour, from 0 to 23.
    pub const fn hour(&self) -> u8 {
        self.hour
    }

    /// The minute, from 0 to 59.
    pub const fn minute(&self) -> u8 {
        self.minute
    }

    /// The second and its fraction: under 60, or under 61 in a leap second.
    pub const fn second(&self) -> f64 {
        self.second
    }

    /// The day of the year, from 1.
    pub fn day_of_year(&self) -> u16 {
        self.calendar().day_of_year(self.year.into(), self.day_number()) as u16
    }

    /// The day of the week as ISO 8601 numbers it, from 1 for Monday to 7 for Sunday.
    pub fn iso_weekday(&self) -> u8 {
        weekday(self.day_number()) as u8 + 1
    }

    /// The calendar.
    pub const fn calendar(&self) -> Calendar {
        self.reckoning.calendar()
    }

    /// The time scale.
    pub const fn scale(&self) -> TimeScale {
        self.reckoning.scale()
    }

    /// The zone, if there is one.
    pub const fn zone(&self) -> Option<TimeZone> {
        self.reckoning.zone()
    }

    fn date(&self) -> Date {
        Date { year: self.year.into(), month: self.month.into(), day: self.day.into() }
    }

    fn day_number(&self) -> i64 {
        self.calendar().day_number(self.date())
    }
}

/// The date and time at `epoch`, in the calendar, scale and zone of `defaults`.
///
/// # Errors
/// If the scale needs leap seconds and there are none, or the epoch is not finite or is over ten
/// million years away.
pub fn date_time_at(
    epoch: Epoch,
    defaults: &TimeDefaults,
    leap: Option<&LeapSeconds>,
) -> Result<DateTime> {
    let time = DayTime::at(epoch, 0.0, defaults.scale(), leap)?.wall_time(defaults.minutes_east());
    let date = defaults.calendar().date(time.day);
    let (hour, minute) = (time.minute_of_day / 60, time.minute_of_day % 60);
    let found = DateTime::new(date.year as i32, date.month as u8, date.day as u8)
        .at(hour as u8, minute as u8, time.second)
        .with_calendar(defaults.calendar())
        .with_scale(defaults.scale());
    Ok(defaults.zone().map_or(found, |zone| found.with_zone(zone)))
}

/// The epoch of a date and time.
///
/// # Errors
/// `SPICE(BADTIMESTRING)` if a field is out of range, and `SPICE(NOLEAPSECONDS)` if the scale needs
/// leap seconds and there are none.
pub fn epoch_of_date_time(time: &DateTime, leap: Option<&LeapSeconds>) -> Result<Epoch> {
    let day = checked_day_number(time.date(), time.calendar())?;
    let (hour, minute) = (i64::from(time.hour), i64::from(time.minute));
    check_field("hour", hour, 0, 23)?;
    check_field("minute", minute, 0, 59)?;
    let wall_time = WallTime { day, minute_of_day: 60 * hour + minute, second: time.second };
    checked_day_time(wall_time, &time.reckoning, leap)?.epoch(time.scale(), leap)
}

pub(crate) fn check_field(name: &str, value: i64, least: i64, most: i64) -> Result<()> {
    if !(least..=most).contains(&value) {
        bail!(InvalidInput, "BADTIMESTRING", "the {name} is {value}, not from {least} to {most}");
    }
    Ok(())
}

pub(crate) fn checked_day_number(date: Date, calendar: Calendar) -> Result<i64> {
    check_field("year", date.year, -MAX_YEAR, MAX_YEAR)?;
    check_field("month", date.month, 1, 12)?;
    if !(1..=28).contains(&date.day) {
        let last = calendar.last_day_of_month(date.year, date.month);
        check_field("day of the month", date.day, 1, last)?;
    }
    Ok(calendar.day_number(date))
}

/// Takes away the zone, and checks the seconds against the length of their minute.
pub(crate) fn checked_day_time(
    local: WallTime,
    reckoning: &TimeDefaults,
    leap: Option<&LeapSeconds>,
) -> Result<DayTime> {
    let time = local.advanced(-reckoning.minutes_east());
    let mut length_s = 60.0;
    if time.is_last_minute_of_day() && reckoning.scale() == TimeScale::Utc {
        // As in SPICE, any June or December may end with a leap second that the kernel lacks.
        let next = Calendar::Gregorian.date(time.day + 1);
        let customary_s = f64::from(u8::from(matches!((next.month, next.day), (1 | 7, 1))));
        let known_s = leap.map_or(0.0, |leap| leap.day_length_s(time.day) - DAY_S);
        length_s += if known_s == 0.0 { customary_s } else { known_s };
    }
    if !(0.0..length_s).contains(&time.second) {
        bail!(
            InvalidInput,
            "BADTIMESTRING",
            "the second is {}, but that minute has {length_s} seconds, counted from 0",
            time.second
        );
    }
    Ok(time.day_time())
}
