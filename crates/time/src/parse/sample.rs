//! Makes a picture from a sample time.

use caraway_error::Result;

use super::reading::{Reading, read_zone};
use super::tokens::{
    DAY, DAY_OF_YEAR, ERA, HOUR, ISO_Z, JULIAN_DATE, JULIAN_LABEL, MERIDIEM, MINUTE, MONTH, SCALE,
    SECOND, Token, WEEKDAY, YEAR, ZONE, refusal,
};
use crate::calendar::{MONTHS, WEEKDAYS};

/// The most decimals that a picture can fill.
const MOST_DECIMALS: usize = 14;

/// The picture that writes times in the form of `sample`.
pub(crate) fn picture_like(sample: &str) -> Result<String> {
    let reading = Reading::of_sample(sample)?;
    let mut parts: Vec<&Token> = reading.parts().collect();
    parts.sort_by_key(|part| part.start);
    if parts.is_empty() {
        return Err(refusal(sample, 0..sample.len(), "it is blank"));
    }
    if let Some(label) = reading.get(JULIAN_LABEL).filter(|label| label.starts_with(b'M')) {
        return Err(refusal(sample, label.span(), "pictures have no marker for this"));
    }

    let mut picture = String::new();
    let mut copied = 0;
    for part in parts {
        let mut between = sample[copied..part.start].to_owned();
        if matches!(part.class, YEAR | JULIAN_DATE) && reading.sign.is_some() {
            // The marker writes its own sign.
            between.truncate(between.rfind(['-', '+']).unwrap_or(between.len()));
        }
        picture += &between;
        picture += &marker(part, &reading);
        copied = part.end();
    }
    picture += &sample[copied..];

    let mut picture = picture.replace(['\t', '\r', '\n'], " ").trim_end().to_owned();
    if picture.contains('#') || picture.contains("JULIAND.") {
        picture += " ::RND";
    }
    if let Some(zone) = reading.get(ZONE) {
        let as_written = zone.starts_with(b'U').then(|| zone.text.to_ascii_uppercase());
        picture += &format!(" ::{}", as_written.unwrap_or(read_zone(zone.text)?.to_string()));
    }
    if let Some(scale) = reading.get(SCALE) {
        picture += &format!(" ::{}", scale.text.to_ascii_uppercase());
    }
    Ok(picture)
}

fn marker(part: &Token, reading: &Reading) -> String {
    let is_lower = |at: usize| part.text.as_bytes()[at].is_ascii_lowercase();
    let number = match part.class {
        MONTH if !part.text.as_bytes()[0].is_ascii_digit() => {
            return name_marker(part.text, &MONTHS, "Mon", "Month");
        }
        WEEKDAY => return name_marker(part.text, &WEEKDAYS, "Wkd", "Weekday"),
        ERA => return if is_lower(0) { "era" } else { "ERA" }.to_owned(),
        MERIDIEM => return if is_lower(0) { "ampm" } else { "AMPM" }.to_owned(),
        ISO_Z => return String::new(),
        YEAR if reading.quoted_year => "YR",
        YEAR => "YYYY",
        MONTH => "MM",
        DAY => "DD",
        DAY_OF_YEAR => "DOY",
        HOUR if reading.get(MERIDIEM).is_some() => "AP",
        HOUR => "HR",
        MINUTE => "MN",
        SECOND => "SC",
        JULIAN_DATE => "JULIAND",
        _ => return part.text.to_owned(),
    };
    match part.text.split_once('.') {
        Some((_, decimals)) => {
            format!("{number}.{}", "#".repeat(decimals.len().min(MOST_DECIMALS)))
        }
        None => number.to_owned(),
    }
}

/// The marker for a name, in full or not, and in the same case.
fn name_marker(text: &str, names: &[&str], short: &str, full: &str) -> String {
    let name = text.trim_end_matches('.');
    let in_full = names.iter().any(|known| known.eq_ignore_ascii_case(name));
    let marker = if in_full { full } else { short };
    let cased =
        match (name.as_bytes()[0].is_ascii_lowercase(), name.as_bytes()[1].is_ascii_lowercase()) {
            (true, _) => marker.to_ascii_lowercase(),
            (false, true) => marker.to_owned(),
            (false, false) => marker.to_ascii_uppercase(),
        };
    cased + &text[name.len()..]
}
