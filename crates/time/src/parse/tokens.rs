//! Cuts a time string into numbers, words and punctuation.

use std::ops::Range;

use caraway_error::{Error, Result, error};

use crate::calendar::{MONTHS, WEEKDAYS};
use crate::zone::offset_length;
use crate::{TimeScale, TimeZone};

/// What a token is, as one character, so that a layout can be written as a string. The letters are
/// those of time.req's appendix C. Punctuation stands for itself.
pub(super) type Class = u8;

pub(super) const INTEGER: Class = b'i';
pub(super) const DECIMAL: Class = b'n';
pub(super) const YEAR: Class = b'Y';
pub(super) const MONTH: Class = b'm';
pub(super) const DAY: Class = b'D';
pub(super) const DAY_OF_YEAR: Class = b'y';
pub(super) const HOUR: Class = b'H';
pub(super) const MINUTE: Class = b'M';
pub(super) const SECOND: Class = b'S';
pub(super) const JULIAN_DATE: Class = b'J';
/// `//` or `::`, after a day of the year.
pub(super) const DAY_MARK: Class = b'd';
pub(super) const ISO_T: Class = b't';
pub(super) const ISO_Z: Class = b'z';
pub(super) const WEEKDAY: Class = b'w';
pub(super) const ERA: Class = b'e';
pub(super) const MERIDIEM: Class = b'N';
pub(super) const SCALE: Class = b's';
pub(super) const ZONE: Class = b'Z';
/// `JD` or `MJD`.
pub(super) const JULIAN_LABEL: Class = b'j';

/// No layout comes near this, which bounds the work on any text.
const MOST_TOKENS: usize = 64;
/// How much of a long text a message shows.
const MOST_SHOWN: usize = 80;

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub(super) class: Class,
    pub(super) start: usize,
    pub(super) text: &'a str,
}

impl Token<'_> {
    pub(super) fn end(&self) -> usize {
        self.start + self.text.len()
    }

    pub(super) fn span(&self) -> Range<usize> {
        self.start..self.end()
    }

    pub(super) fn starts_with(&self, capital: u8) -> bool {
        self.text.as_bytes()[0].to_ascii_uppercase() == capital
    }

    /// The number before any decimal point, or the number of a named month. It stops at a size
    /// that is out of range for every field and cannot overflow.
    pub(super) fn whole(&self) -> i64 {
        if self.text.as_bytes()[0].is_ascii_alphabetic() {
            return abbreviated(self.text.as_bytes(), &MONTHS).map_or(0, |(at, _)| at as i64 + 1);
        }
        let digits = self.text.bytes().take_while(u8::is_ascii_digit);
        digits.fold(0, |value, digit| (value * 10 + i64::from(digit - b'0')).min(1 << 50))
    }

    /// The whole of a number, correctly rounded.
    pub(super) fn value(&self) -> f64 {
        self.text.parse().unwrap_or(f64::NAN)
    }

    /// The part from the decimal point on.
    pub(super) fn fraction(&self) -> f64 {
        let point = self.text.bytes().position(|c| c == b'.');
        point.and_then(|point| self.text[point..].parse().ok()).unwrap_or(0.0)
    }
}

/// Every token but the blanks.
pub(super) fn tokenize(text: &str) -> Result<Vec<Token<'_>>> {
    let mut tokens: Vec<Token> = Vec::with_capacity(20);
    let mut start = 0;
    while let Some(rest @ [first, ..]) = text.as_bytes().get(start..) {
        let follows_digit = text.as_bytes()[..start].last().is_some_and(u8::is_ascii_digit);
        let (class, length) = match rest {
            [b'0'..=b'9', ..] => number(rest),
            [b' ' | b'\t' | b'\r' | b'\n', ..] => {
                start += 1;
                continue;
            }
            [b'/', b'/', ..] | [b':', b':', ..] => (DAY_MARK, 2),
            [b'-' | b'+' | b':' | b'/' | b',' | b'.' | b'\'' | b'(' | b')', ..] => (*first, 1),
            // Straight after a date, a doubled `T` is a slip rather than the scale TT.
            [b'T' | b't', b'0'..=b'9' | b'T' | b't', ..] if follows_digit => (ISO_T, 1),
            _ => word(&text[start..]).ok_or_else(|| unknown_word(text, start))?,
        };
        if tokens.len() == MOST_TOKENS {
            return Err(refusal(text, start..text.len(), "there are too many parts"));
        }
        tokens.push(Token { class, start, text: &text[start..start + length] });
        start += length;
    }
    Ok(tokens)
}

fn number(text: &[u8]) -> (Class, usize) {
    let digits = |text: &[u8]| text.iter().take_while(|c| c.is_ascii_digit()).count();
    let whole = digits(text);
    match &text[whole..] {
        [b'.', fraction @ ..] => (DECIMAL, whole + 1 + digits(fraction)),
        _ => (INTEGER, whole),
    }
}

/// The word that starts `text`. Words need no space between them, as in `JDTDB`.
fn word(text: &str) -> Option<(Class, usize)> {
    let bytes = text.as_bytes();
    for (class, names) in [(MONTH, &MONTHS[..]), (WEEKDAY, &WEEKDAYS[..])] {
        if let Some((_, length)) = abbreviated(bytes, names) {
            return Some((class, length + usize::from(bytes.get(length) == Some(&b'.'))));
        }
    }
    if let Some(label) = text.get(..3) {
        match TimeScale::from_label(label).filter(|_| label.trim().len() == 3) {
            Some(TimeScale::Utc) if matches!(bytes.get(3), Some(b'+' | b'-')) => {
                return offset_length(&bytes[3..]).map(|offset| (ZONE, 3 + offset));
            }
            Some(_) => return Some((SCALE, 3)),
            None if TimeZone::from_abbreviation(label).is_some() => return Some((ZONE, 3)),
            None => {}
        }
    }
    let others = [
        ("Z", ISO_Z),
        ("TT", SCALE),
        ("T", ISO_T),
        ("JD", JULIAN_LABEL),
        ("MJD", JULIAN_LABEL),
        ("A.D.", ERA),
        ("AD", ERA),
        ("B.C.", ERA),
        ("BC", ERA),
        ("A.M.", MERIDIEM),
        ("AM", MERIDIEM),
        ("P.M.", MERIDIEM),
        ("PM", MERIDIEM),
    ];
    let (word, class) = others.into_iter().find(|(word, _)| shared(bytes, word) == word.len())?;
    Some((class, word.len()))
}

/// Which of `names` the text starts with three or more letters of, and how many.
fn abbreviated(text: &[u8], names: &[&str]) -> Option<(usize, usize)> {
    names.iter().map(|name| shared(text, name)).enumerate().find(|&(_, length)| length >= 3)
}

/// The length of the common start, ignoring case.
fn shared(text: &[u8], word: &str) -> usize {
    text.iter().zip(word.bytes()).take_while(|(a, b)| a.eq_ignore_ascii_case(b)).count()
}

fn unknown_word(text: &str, start: usize) -> Error {
    let rest = &text[start..];
    let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
    let length = letters.max(rest.chars().next().map_or(0, char::len_utf8));
    refusal(text, start..start + length, "this is no month, weekday, era, zone or time scale")
}

/// An error that shows the offending part between angle brackets.
#[cold]
pub(super) fn refusal(text: &str, part: Range<usize>, reason: &str) -> Error {
    let [before, marked, after] =
        [&text[..part.start], &text[part.clone()], &text[part.end..]].map(excerpt);
    error!(
        InvalidInput,
        "UNPARSEDTIME",
        "cannot read the time '{before}<{marked}>{after}': {reason}; a form that always works is \
         2027-01-31T12:00:00"
    )
}

/// `text`, shortened if it would swamp a message.
pub(crate) fn excerpt(text: &str) -> String {
    match text.char_indices().nth(MOST_SHOWN) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}
