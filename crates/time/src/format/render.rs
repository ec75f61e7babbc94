//! Fills a picture's markers.

use caraway_error::Result;

use super::digits::{Case, Pad, push_decimal, push_integer, push_name};
use super::picture::{Field, Layout, Piece, Word};
use crate::calendar::{Date, MONTHS, WEEKDAYS, weekday};
use crate::day_time::{DAY_S, DayTime, WallTime};
use crate::{Epoch, LeapSeconds, TimeDefaults, TimeScale};

/// From the start of 1950 to noon on 1 January 2000.
const SINCE_1950_S: f64 = 1_577_880_000.0;

/// One epoch, broken down as a picture asks.
struct Moment<'a> {
    /// In the picture's scale, without its zone.
    time: DayTime,
    local: WallTime,
    date: Date,
    has_era: bool,
    reckoning: TimeDefaults,
    /// Present only for UTC.
    leap: Option<&'a LeapSeconds>,
}

pub(super) fn append(
    text: &mut String,
    epoch: Epoch,
    picture: &str,
    layout: &Layout,
    defaults: &TimeDefaults,
    leap: Option<&LeapSeconds>,
) -> Result<()> {
    let reckoning = layout.reckoning(defaults);
    let time = DayTime::at(epoch, layout.rounding_s, reckoning.scale(), leap)?;
    let local = time.wall_time(reckoning.minutes_east());
    let date = reckoning.calendar().date(local.day);
    let leap = leap.filter(|_| reckoning.scale() == TimeScale::Utc);
    let moment = Moment { time, local, date, has_era: layout.has_era, reckoning, leap };

    let start = text.len();
    for piece in &layout.pieces {
        match *piece {
            Piece::Literal(ref span) => text.push_str(&picture[span.clone()]),
            Piece::Number { field, decimals } => moment.push_number(text, field, decimals),
            Piece::Word(word, case) => moment.push_word(text, word, case),
        }
    }
    text.truncate(start + text[start..].trim_end_matches(' ').len());
    Ok(())
}

impl Moment<'_> {
    fn push_word(&self, text: &mut String, word: Word, case: Case) {
        let month = MONTHS[self.date.month as usize - 1];
        let era = if self.date.year < 1 { " B.C. " } else { " A.D. " };
        let name = match word {
            Word::Month => month,
            Word::ShortMonth => &month[..3],
            Word::Weekday => WEEKDAYS[weekday(self.local.day)],
            Word::ShortWeekday => &WEEKDAYS[weekday(self.local.day)][..3],
            Word::Meridiem if self.local.minute_of_day < 12 * 60 => "A.M.",
            Word::Meridiem => "P.M.",
            Word::Era => era.trim(),
            Word::EraIfNeeded if self.date.year < 1000 => era,
            Word::EraIfNeeded => " ",
        };
        push_name(text, name, case);
    }

    fn push_number(&self, text: &mut String, field: Field, decimals: usize) {
        let pad = match field {
            Field::Year => Pad::Blanks(4),
            Field::DayOfYear => Pad::Zeros(3),
            Field::JulianDate => Pad::Blanks(7),
            Field::SecondsPast2000 | Field::SecondsPast1950 => Pad::Blanks(11),
            _ => Pad::Zeros(2),
        };
        let whole = self.whole(field);
        if decimals > 0 {
            push_decimal(text, whole, self.fraction(field).clamp(0.0, 1.0), decimals, pad);
        } else if field == Field::Year && !(-999..=9999).contains(&whole) {
            text.push_str("****");
        } else {
            push_integer(text, whole, pad);
        }
    }

    fn whole(&self, field: Field) -> i64 {
        let Date { year, month, day } = self.date;
        let shown_year = if self.has_era && year < 1 { 1 - year } else { year };
        let hour = self.local.minute_of_day / 60;
        match field {
            Field::Year => shown_year,
            Field::ShortYear => shown_year.rem_euclid(100),
            Field::Month => month,
            Field::Day => day,
            Field::DayOfYear => self.reckoning.calendar().day_of_year(year, self.local.day),
            Field::Hour => hour,
            Field::HourOfTwelve => (hour + 11) % 12 + 1,
            Field::Minute => self.local.minute_of_day % 60,
            Field::Second => self.local.second as i64,
            Field::JulianDate | Field::SecondsPast2000 | Field::SecondsPast1950 => {
                self.count(field).floor() as i64
            }
        }
    }

    /// How much of the field's current unit has passed.
    fn fraction(&self, field: Field) -> f64 {
        let Self { local, date: Date { year, month, .. }, .. } = *self;
        let calendar = self.reckoning.calendar().in_force_on(local.day);
        let minute = local.day * 1440 + local.minute_of_day;
        let days = |first: i64, next: i64| self.share(first * 1440, next * 1440, true);
        let minutes = |length: i64| {
            let first = minute - minute.rem_euclid(length);
            // SPICE stretches an hour or minute to hold a leap second only if there is a zone.
            self.share(first, first + length, self.reckoning.zone().is_some())
        };
        match field {
            Field::Year | Field::ShortYear => {
                days(calendar.month_start(year, 1), calendar.month_start(year + 1, 1))
            }
            Field::Month => {
                days(calendar.month_start(year, month), calendar.month_start(year, month + 1))
            }
            Field::Day | Field::DayOfYear => days(local.day, local.day + 1),
            Field::Hour | Field::HourOfTwelve => minutes(60),
            Field::Minute => minutes(1),
            Field::Second => local.second - local.second as i64 as f64,
            Field::JulianDate | Field::SecondsPast2000 | Field::SecondsPast1950 => {
                self.count(field) - self.count(field).floor()
            }
        }
    }

    /// How much has passed of the span between two local minutes, counted from day 0.
    fn share(&self, first_minute: i64, next_minute: i64, with_leap_seconds: bool) -> f64 {
        let leap = self.leap.filter(|_| with_leap_seconds);
        let start_s = |local_minute: i64| {
            let minute = local_minute - self.reckoning.minutes_east();
            let (day, second) = (minute.div_euclid(1440), (60 * minute.rem_euclid(1440)) as f64);
            leap.map_or(day as f64 * DAY_S + second, |leap| {
                leap.tai_at_utc(DayTime { day, second })
            })
        };
        let first_s = start_s(first_minute);
        let now_s = start_s(self.local.day * 1440 + self.local.minute_of_day);
        (now_s - first_s + self.local.second) / (start_s(next_minute) - first_s)
    }

    /// The counts that ignore calendar and zone.
    fn count(&self, field: Field) -> f64 {
        match field {
            Field::JulianDate => self.time.julian_date(),
            Field::SecondsPast1950 => self.time.seconds() + SINCE_1950_S,
            _ => self.time.seconds(),
        }
    }
}
