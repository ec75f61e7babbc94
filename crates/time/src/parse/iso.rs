//! ISO 8601: a calendar or ordinal date, a time of day, and an offset or a label.

use super::layout::{Tails, assign, match_time};
use super::reading::Reading;
use super::tokens::{INTEGER, ISO_T, ISO_Z, SCALE, Token, YEAR, ZONE};

/// Fills `reading` if the tokens are in ISO form.
pub(super) fn read<'a>(reading: &mut Reading<'a>, tokens: &[Token<'a>]) -> Option<()> {
    let is = |index: usize, class| tokens.get(index).is_some_and(|token| token.class == class);
    let has_digits = |index: usize, count| is(index, INTEGER) && tokens[index].text.len() == count;

    let signed = is(0, b'-') || is(0, b'+');
    let year = usize::from(signed);
    let full_year = tokens.get(year)?.text.len() >= 4;
    if !(is(year, YEAR) || is(year, INTEGER)) || !is(year + 1, b'-') || !is(year + 2, INTEGER) {
        return None;
    }
    let has_month = is(year + 3, b'-') && is(year + 4, INTEGER);
    let date_end = year + if has_month { 5 } else { 3 };
    let has_t = is(date_end, ISO_T);
    // SPICE reads a loosely written date before a `T`. Its extensions need the standard's widths.
    let standard = full_year
        && if has_month {
            has_digits(year + 2, 2) && has_digits(year + 4, 2)
        } else {
            has_digits(year + 2, 3)
        };
    if !standard && (signed || !has_t) {
        return None;
    }

    let rest = &tokens[date_end + usize::from(has_t)..];
    let ends_time = |token: &Token| matches!(token.class, ISO_Z | SCALE | ZONE | b'+' | b'-');
    let (time, suffix) = rest.split_at(rest.iter().position(ends_time).unwrap_or(rest.len()));
    let time_fields = match_time(time, if has_t { Tails::Hours } else { Tails::Clock })?;
    let label = match suffix {
        [] => None,
        [label] if matches!(label.class, SCALE | ZONE) => Some(*label),
        [z] if z.class == ISO_Z && (has_t || !time.is_empty()) => Some(*z),
        [sign, .., last] if standard && !time.is_empty() => {
            let text = &reading.text[sign.start..last.end()];
            Some(Token { class: ZONE, start: sign.start, text }).filter(|_| is_offset(text))
        }
        _ => None,
    };
    if label.is_none() && !suffix.is_empty() {
        return None;
    }

    assign(reading, &tokens[year..date_end], if has_month { "YmD" } else { "Yy" });
    assign(reading, time, time_fields);
    reading.sign = signed.then(|| if is(0, b'-') { -1 } else { 1 });
    if let Some(label) = label {
        reading.set(label);
    }
    Some(())
}

/// Whether `text` is `±hh`, `±hhmm` or `±hh:mm`.
fn is_offset(text: &str) -> bool {
    let digits = |text: &[u8]| text.iter().all(u8::is_ascii_digit);
    match text.as_bytes() {
        [b'+' | b'-', a, b, b':', c, d] => digits(&[*a, *b, *c, *d]),
        [b'+' | b'-', rest @ ..] => matches!(rest.len(), 2 | 4) && digits(rest),
        _ => false,
    }
}
