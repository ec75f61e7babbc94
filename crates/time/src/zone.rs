use std::fmt;
use std::str::FromStr;

use caraway_error::{Error, Result, bail, error};

use crate::scale::named;

/// A fixed offset from UTC. It knows nothing of daylight saving: `EST` is five hours behind in July.
///
/// ```
/// use caraway_time::TimeZone;
///
/// assert_eq!("UTC+5:30".parse::<TimeZone>()?.minutes_east(), 330);
/// assert_eq!("PST".parse::<TimeZone>()?.to_string(), "UTC-8");
/// # Ok::<(), caraway_error::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TimeZone {
    minutes_east: i32,
}

impl TimeZone {
    /// The zone whose clocks are this many minutes ahead of UTC.
    ///
    /// # Errors
    /// `SPICE(TIMEZONEERROR)` if that is a day or more.
    pub fn from_minutes_east(minutes_east: i32) -> Result<Self> {
        if minutes_east.unsigned_abs() >= 24 * 60 {
            bail!(
                InvalidInput,
                "TIMEZONEERROR",
                "an offset of {minutes_east} minutes from UTC is not less than a day"
            );
        }
        Ok(Self { minutes_east })
    }

    /// How far the zone's clocks are ahead of UTC.
    pub fn minutes_east(self) -> i32 {
        self.minutes_east
    }

    /// A zone of the United States, by its abbreviation.
    pub(crate) fn from_abbreviation(text: &str) -> Option<Self> {
        let hours_west = [
            ("EDT", 4),
            ("EST", 5),
            ("CDT", 5),
            ("CST", 6),
            ("MDT", 6),
            ("MST", 7),
            ("PDT", 7),
            ("PST", 8),
        ];
        named(text, hours_west).map(|hours: i32| Self { minutes_east: -60 * hours })
    }

    /// Reads an offset of less than a day: `+h`, `-h`, `+h:m` or `-h:m`.
    pub(crate) fn from_any_offset(text: &str) -> Result<Self> {
        Self::from_offset(text, 23).ok_or_else(|| {
            error!(InvalidInput, "TIMEZONEERROR", "the offset {text} is beyond 23:59")
        })
    }

    fn from_offset(text: &str, most_hours: u8) -> Option<Self> {
        let (sign, size) = text.split_at_checked(1)?;
        let sign = named(sign, [("+", 1), ("-", -1)])?;
        let (hours, minutes) = size.split_once(':').unwrap_or((size, "0"));
        let field = |digits: &str, most: u8| {
            let value: u8 = digits.parse().ok()?;
            (value <= most && !digits.starts_with('+')).then_some(i32::from(value))
        };
        Some(Self { minutes_east: sign * (field(hours, most_hours)? * 60 + field(minutes, 59)?) })
    }
}

/// The length of the `+h`, `-h`, `+h:m` or `-h:m` that starts `text`, if there is one.
pub(crate) fn offset_length(text: &[u8]) -> Option<usize> {
    let digits_from =
        |start: usize| text.iter().skip(start).take_while(|c| c.is_ascii_digit()).count();
    let hours = digits_from(1);
    if hours == 0 || !matches!(text[0], b'+' | b'-') {
        return None;
    }
    match (text.get(1 + hours), digits_from(2 + hours)) {
        (Some(b':'), minutes @ 1..) => Some(2 + hours + minutes),
        _ => Some(1 + hours),
    }
}

/// Reads `UTC+h:m` (the minutes are optional) or `EST`, `EDT` and their kin to `PDT`.
impl FromStr for TimeZone {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let offset = || {
            let (label, offset) = text.trim().split_at_checked(3)?;
            Self::from_offset(offset, 12).filter(|_| label.eq_ignore_ascii_case("UTC"))
        };
        Self::from_abbreviation(text).or_else(offset).ok_or_else(|| {
            error!(
                InvalidInput,
                "TIMEZONEERROR",
                "'{text}' is not a time zone; use UTC+h:m or UTC-h:m, with at most 12 hours and \
                 59 minutes, or a US zone such as PST"
            )
        })
    }
}

impl fmt::Display for TimeZone {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.minutes_east < 0 { '-' } else { '+' };
        match (self.minutes_east.abs() / 60, self.minutes_east.abs() % 60) {
            (hours, 0) => write!(f, "UTC{sign}{hours}"),
            (hours, minutes) => write!(f, "UTC{sign}{hours}:{minutes:02}"),
        }
    }
}
