//! Tells which deliberate difference from CSPICE, if any, a time string runs into.

use caraway_testing::{Text, cspice};

use crate::Sides;

pub(crate) fn tpictr(sides: &Sides, text: &str) -> Option<String> {
    let (mut picture, mut ok, mut message) = (Text::new(256), 0, Text::new(256));
    cspice!(sides.c, tpictr_c(text, 256, 256, &mut picture, &mut ok, &mut message)).ok()?;
    (ok != 0).then(|| picture.to_string())
}

/// Whether a year or a Julian date is more than ten million years away.
pub(crate) fn has_huge_number(text: &str) -> bool {
    let limit = if text.to_uppercase().contains("JD") { 3.66e9 } else { 9_999_999.0 };
    let numbers = text.split(|c: char| !c.is_ascii_digit() && c != '.');
    let is_huge = |digits: &str| digits.parse::<f64>().is_ok_and(|value| value > limit);
    numbers.filter(|digits| digits.starts_with(|c: char| c.is_ascii_digit())).any(is_huge)
}

/// The text without the decimals that CSPICE drops, and the seconds that they stand for.
pub(crate) fn lost_fraction(sides: &Sides, text: &str) -> Option<(String, f64)> {
    let bytes = text.as_bytes();
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let point = (1..bytes.len()).rfind(|&at| bytes[at] == b'.' && is_digit(at - 1))?;
    let end = (point + 1..).find(|&at| !is_digit(at))?;
    let picture = tpictr(sides, text)?;
    let labelled = picture.contains("::UTC") || picture.contains("::TD") || text.ends_with('Z');
    let has_zone = picture.contains("::UTC+")
        || picture.contains("::UTC-")
        || (sides.defaults.zone().is_some() && !labelled);
    let units = [("DD.#", 86_400.0), ("HR.#", 3600.0), ("AP.#", 3600.0), ("MN.#", 60.0)];
    let lost = if has_zone { &units[..] } else { &units[..1] };
    let (_, unit_s) = lost.iter().find(|(marker, _)| picture.contains(marker))?;
    let fraction: f64 = text[point..end].parse().ok()?;
    Some((format!("{}.0{}", &text[..point], &text[end..]), fraction * unit_s))
}

/// Standard ISO 8601, or a Julian date in TT, as time.req would have it written.
pub(crate) fn spice_spelling(text: &str) -> Option<String> {
    let text = text.trim();
    if let Some(julian_date) = text.strip_suffix(" tt") {
        return Some(format!("{julian_date} TDT"));
    }
    let (year, rest) = text.trim_start_matches('-').split_once('-')?;
    let number: u32 = year.parse().ok().filter(|_| year.len() >= 4)?;
    let year = if text.starts_with('-') {
        format!("{} B.C.", number + 1)
    } else {
        format!("{number} A.D.")
    };
    let shape = |text: &str| text.replace(|c: char| c.is_ascii_digit(), "9");
    let (date, rest) = rest.split_once(['T', ' ']).unwrap_or((rest, ""));
    let has_t = text.contains(&format!("{date}T"));
    let date = match &*shape(date) {
        "99-99" => date.replace('-', " "),
        "999" => format!("{date}//"),
        _ => return None,
    };
    let rest = rest.trim_start();
    let in_time = |c: char| c.is_ascii_digit() || c == ':' || c == '.';
    let (time, suffix) = rest.split_at(rest.find(|c| !in_time(c)).unwrap_or(rest.len()));
    let label = match &*shape(suffix.trim()) {
        "" => String::new(),
        "Z" if has_t || !time.is_empty() => "UTC".to_owned(),
        "UTC" | "TDB" | "TDT" => suffix.to_owned(),
        "TT" if suffix.starts_with(' ') => "TDT".to_owned(),
        "+99" | "-99" | "+99:99" | "-99:99" if !time.is_empty() => format!("UTC{}", suffix.trim()),
        "+9999" | "-9999" if !time.is_empty() => format!("UTC{}:{}", &suffix[..3], &suffix[3..]),
        _ => return None,
    };
    let fields: Vec<&str> = time.split(':').collect();
    let (last, before) = fields.split_last()?;
    let is_whole = |field: &&str| field.parse::<u16>().is_ok_and(|value| value < 1000);
    let (whole, decimals) = last.split_once('.').unwrap_or((last, ""));
    let well_formed = fields.len() <= 3
        && before.iter().all(is_whole)
        && is_whole(&whole)
        && !decimals.contains('.');
    let time = match (time, fields.len()) {
        ("", _) => String::new(),
        _ if !well_formed => return None,
        (_, 1) if !has_t => return None,
        (_, 1) => format!("{whole}:{}", 60.0 * format!("0.{decimals}").parse::<f64>().ok()?),
        _ => time.to_owned(),
    };
    Some(format!("{year} {date} {time} {label}"))
}

/// CSPICE takes such a dash for the sign of a Julian date, and then misreads the number.
pub(crate) fn has_sign_before_label(text: &str) -> bool {
    let before_label = |after: &str| after.trim_start().starts_with(char::is_alphabetic);
    text.to_uppercase().contains("JD") && text.split('-').skip(1).any(before_label)
}

pub(crate) fn is_bad_julian_date(text: &str, picture: &str) -> bool {
    has_sign_before_label(text)
        || (text.to_uppercase().contains("JD") && !picture.contains("JULIAND"))
}

pub(crate) fn repeats_a_field(picture: &str) -> bool {
    let count = |marker: &str| picture.matches(marker).count();
    count("DD") > 1 || count("YYYY") + count("YR") > 1
}
