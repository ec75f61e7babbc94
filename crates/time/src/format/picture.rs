//! Cuts a picture into markers and literal text.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use caraway_error::{Error, Result, bail};

use super::digits::Case::{self, Lower, Title, Upper};
use crate::day_time::DAY_S;
use crate::zone::offset_length;
use crate::{Calendar, TimeDefaults, TimeScale, TimeZone, parse};

/// A format for times, in the markers of SPICE's `timout`, parsed once for many uses.
///
/// ```
/// use caraway_time::{Epoch, Picture, TimeDefaults, append_time};
///
/// let picture = Picture::new("Weekday DD Month YYYY, HR:MN:SC.## ::TDB")?;
/// let mut text = String::new();
/// append_time(&mut text, Epoch::J2000, &picture, &TimeDefaults::new(), None)?;
/// assert_eq!(text, "Saturday 01 January 2000, 12:00:00.00");
/// # Ok::<(), caraway_error::Error>(())
/// ```
#[derive(Clone, PartialEq)]
pub struct Picture {
    text: String,
    pub(super) layout: Layout,
}

impl Picture {
    /// Parses a picture. Whatever is not a marker is copied to the output.
    ///
    /// # Errors
    /// `SPICE(TIMEZONEERROR)` for a zone beyond `::UTC+23:59`, and `SPICE(EMPTYSTRING)`.
    pub fn new(picture: &str) -> Result<Self> {
        Ok(Self { layout: Layout::parse(picture)?, text: picture.to_owned() })
    }

    /// The picture that writes times in the form of `sample`, such as `Jan 12, 02:28:29.5 PDT`.
    ///
    /// # Errors
    /// `SPICE(UNPARSEDTIME)` if some part of the sample has no clear meaning.
    #[doc(alias = "tpictr")]
    pub fn like(sample: &str) -> Result<Self> {
        Self::new(&parse::picture_like(sample)?)
    }

    /// The picture's text.
    pub fn as_str(&self) -> &str {
        &self.text
    }
}

impl FromStr for Picture {
    type Err = Error;

    fn from_str(picture: &str) -> Result<Self> {
        Self::new(picture)
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Picture").field(&self.text).finish()
    }
}

#[derive(Clone, Default, PartialEq)]
pub(super) struct Layout {
    pub(super) pieces: Vec<Piece>,
    scale: Option<(TimeScale, Option<TimeZone>)>,
    calendar: Option<Calendar>,
    rounds: Option<bool>,
    /// What is added to the epoch so that cutting off the rest rounds it.
    pub(super) rounding_s: f64,
    /// Whether years before 1 A.D. are counted backwards.
    pub(super) has_era: bool,
}

#[derive(Clone, PartialEq)]
pub(super) enum Piece {
    Literal(Range<usize>),
    Number { field: Field, decimals: usize },
    Word(Word, Case),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Field {
    Year,
    ShortYear,
    Month,
    Day,
    DayOfYear,
    Hour,
    HourOfTwelve,
    Minute,
    Second,
    JulianDate,
    SecondsPast2000,
    SecondsPast1950,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Word {
    Month,
    ShortMonth,
    Weekday,
    ShortWeekday,
    Meridiem,
    Era,
    /// The era between blanks, or one blank from the year 1000 on.
    EraIfNeeded,
}

#[derive(Clone, Copy)]
enum Marker {
    Number(Field),
    Word(Word, Case),
    Scale(TimeScale),
    Calendar(Calendar),
    Rounds(bool),
}

/// The marker that starts `text`, and its length.
fn marker_at(text: &[u8]) -> Option<(Marker, usize)> {
    /// Tries each marker in turn, so a longer one must come before its own start.
    macro_rules! first_of {
        ($($name:literal => $marker:expr,)+) => {
            $(if text.starts_with($name) { return Some(($marker, $name.len())); })+
        };
    }
    if text.starts_with(b"::") {
        first_of! {
            b"::RND" => Marker::Rounds(true),
            b"::TRNC" => Marker::Rounds(false),
            b"::UTC" => Marker::Scale(TimeScale::Utc),
            b"::TDB" => Marker::Scale(TimeScale::Tdb),
            b"::TDT" => Marker::Scale(TimeScale::Tt),
            b"::TT" => Marker::Scale(TimeScale::Tt),
            b"::TAI" => Marker::Scale(TimeScale::Tai),
            b"::GPS" => Marker::Scale(TimeScale::Gps),
            b"::GCAL" => Marker::Calendar(Calendar::Gregorian),
            b"::JCAL" => Marker::Calendar(Calendar::Julian),
            b"::MCAL" => Marker::Calendar(Calendar::Mixed),
        }
    } else if text.first().is_some_and(|&first| first >= b'?') {
        first_of! {
            b"YYYY" => Marker::Number(Field::Year),
            b"MM" => Marker::Number(Field::Month),
            b"DD" => Marker::Number(Field::Day),
            b"HR" => Marker::Number(Field::Hour),
            b"MN" => Marker::Number(Field::Minute),
            b"SC" => Marker::Number(Field::Second),
            b"YR" => Marker::Number(Field::ShortYear),
            b"DOY" => Marker::Number(Field::DayOfYear),
            b"AP" => Marker::Number(Field::HourOfTwelve),
            b"JULIAND" => Marker::Number(Field::JulianDate),
            b"SP2000" => Marker::Number(Field::SecondsPast2000),
            b"SP1950" => Marker::Number(Field::SecondsPast1950),
            b"MONTH" => Marker::Word(Word::Month, Upper),
            b"Month" => Marker::Word(Word::Month, Title),
            b"month" => Marker::Word(Word::Month, Lower),
            b"MON" => Marker::Word(Word::ShortMonth, Upper),
            b"Mon" => Marker::Word(Word::ShortMonth, Title),
            b"mon" => Marker::Word(Word::ShortMonth, Lower),
            b"WEEKDAY" => Marker::Word(Word::Weekday, Upper),
            b"Weekday" => Marker::Word(Word::Weekday, Title),
            b"weekday" => Marker::Word(Word::Weekday, Lower),
            b"WKD" => Marker::Word(Word::ShortWeekday, Upper),
            b"Wkd" => Marker::Word(Word::ShortWeekday, Title),
            b"wkd" => Marker::Word(Word::ShortWeekday, Lower),
            b"AMPM" => Marker::Word(Word::Meridiem, Upper),
            b"ampm" => Marker::Word(Word::Meridiem, Lower),
            b"ERA" => Marker::Word(Word::Era, Upper),
            b"era" => Marker::Word(Word::Era, Lower),
            b"?ERA?" => Marker::Word(Word::EraIfNeeded, Upper),
            b"?era?" => Marker::Word(Word::EraIfNeeded, Lower),
        }
    }
    None
}

impl Layout {
    pub(super) fn parse(picture: &str) -> Result<Self> {
        if picture.is_empty() {
            bail!(InvalidInput, "EMPTYSTRING", "the picture is empty; try 'YYYY-MM-DD HR:MN:SC'");
        }
        let mut layout = Self { pieces: Vec::with_capacity(16), ..Self::default() };
        let mut at = picture.len() - picture.trim_start_matches(' ').len();
        let mut literal_start = at;
        while at < picture.len() {
            let Some((marker, length)) = marker_at(&picture.as_bytes()[at..]) else {
                at += 1;
                continue;
            };
            layout.add_literal(literal_start..at);
            at += length;
            at += layout.add(marker, &picture[at..])?;
            literal_start = at;
        }
        layout.add_literal(literal_start..at);
        if layout.rounds == Some(true) {
            layout.rounding_s = layout.last_place_s().map_or(0.0, |place_s| place_s / 2.0);
        }
        Ok(layout)
    }

    /// `defaults`, overridden by the picture's markers.
    pub(super) fn reckoning(&self, defaults: &TimeDefaults) -> TimeDefaults {
        let defaults = defaults.with_calendar(self.calendar.unwrap_or(defaults.calendar()));
        match self.scale {
            Some((_, Some(zone))) => defaults.with_zone(zone),
            Some((scale, None)) => defaults.with_scale(scale),
            None => defaults,
        }
    }

    fn add_literal(&mut self, span: Range<usize>) {
        if !span.is_empty() {
            self.pieces.push(Piece::Literal(span));
        }
    }

    /// Adds a marker, and says how much of the text after it belongs to it. Of two markers that
    /// conflict, the first wins.
    fn add(&mut self, marker: Marker, after: &str) -> Result<usize> {
        match marker {
            Marker::Number(field) => {
                let hashes = after.strip_prefix('.').unwrap_or_default();
                let decimals = hashes.bytes().take_while(|&c| c == b'#').count();
                self.pieces.push(Piece::Number { field, decimals });
                return Ok(decimals + usize::from(decimals > 0));
            }
            Marker::Scale(scale) => {
                let length = offset_length(after.as_bytes()).filter(|_| scale == TimeScale::Utc);
                let zone = length.map(|length| TimeZone::from_any_offset(&after[..length]));
                self.scale.get_or_insert((scale, zone.transpose()?));
                return Ok(length.unwrap_or(0));
            }
            Marker::Word(word, case) => {
                self.has_era |= matches!(word, Word::Era | Word::EraIfNeeded);
                self.pieces.push(Piece::Word(word, case));
            }
            Marker::Calendar(calendar) => self.calendar = self.calendar.or(Some(calendar)),
            Marker::Rounds(rounds) => self.rounds = self.rounds.or(Some(rounds)),
        }
        Ok(0)
    }

    /// The length of one step in the finest number, or of a month if one is named beside coarser
    /// numbers.
    fn last_place_s(&self) -> Option<f64> {
        let places = self.pieces.iter().filter_map(|piece| match *piece {
            Piece::Number { field, decimals } => {
                Some(field.nominal_length_s() / 10_f64.powi(decimals.min(30) as i32))
            }
            _ => None,
        });
        let finest_s = places.reduce(f64::min)?;
        let is_month =
            |piece: &Piece| matches!(piece, Piece::Word(Word::Month | Word::ShortMonth, _));
        let month_s = self.pieces.iter().any(is_month).then(|| Field::Month.nominal_length_s());
        Some(month_s.map_or(finest_s, |month_s| month_s.min(finest_s)))
    }
}

impl Field {
    fn nominal_length_s(self) -> f64 {
        match self {
            Self::Year | Self::ShortYear => 365.0 * DAY_S,
            Self::Month => 30.0 * DAY_S,
            Self::Day | Self::DayOfYear | Self::JulianDate => DAY_S,
            Self::Hour | Self::HourOfTwelve => 3600.0,
            Self::Minute => 60.0,
            Self::Second | Self::SecondsPast2000 | Self::SecondsPast1950 => 1.0,
        }
    }
}
