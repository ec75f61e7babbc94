//! Seeded time strings, epochs and pictures.

use caraway_testing::Random;

const MONTHS: &str =
    "January February March April May June July August September October November December";
const WEEKDAYS: &str = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday";

/// One of the words of `words`.
pub(crate) fn one_of<'a>(random: &mut Random, words: &'a str) -> &'a str {
    random.pick(&words.split(' ').collect::<Vec<_>>())
}

pub(crate) fn zone(random: &mut Random) -> String {
    let (sign, hours, minutes) = (one_of(random, "+ -"), random.integer(0, 12), random.index(60));
    match random.index(3) {
        0 => one_of(random, "EST EDT CST CDT MST MDT PST PDT").to_owned(),
        1 => format!("UTC{sign}{hours}"),
        _ => format!("UTC{sign}{hours}:{minutes:02}"),
    }
}

fn in_any_case(random: &mut Random, word: &str) -> String {
    random.pick(&[word.to_owned(), word.to_uppercase(), word.to_lowercase()])
}

fn abbreviated(random: &mut Random, name: &str) -> String {
    let any_length = 3 + random.index(name.len() - 2);
    let length = random.pick(&[3, 3, name.len(), any_length]);
    in_any_case(random, &name[..length]) + if random.chance(0.1) { "." } else { "" }
}

/// Mostly in range, and often at an end of it or just beyond.
fn field(random: &mut Random, least: i32, most: i32) -> String {
    let value = match random.index(20) {
        0 => random.pick(&[0, most + 1]),
        1..=4 => most,
        5 => least,
        _ => random.integer(least, most),
    };
    if random.chance(0.7) { format!("{value:02}") } else { value.to_string() }
}

fn decimals(random: &mut Random) -> String {
    let digits: String = (0..random.index(10)).map(|_| random.index(10).to_string()).collect();
    format!(".{digits}")
}

fn year(random: &mut Random) -> String {
    match random.index(12) {
        0 => format!("{:02}", random.index(100)),
        1 => random.integer(100, 3000).to_string(),
        2 => random.integer(1000, 999_999).to_string(),
        _ => random.integer(1960, 2060).to_string(),
    }
}

fn time_of_day(random: &mut Random, separator: &str) -> String {
    let mut fields = vec![field(random, 0, 23), field(random, 0, 59), field(random, 0, 59)];
    if random.chance(0.1) {
        fields = vec!["23".into(), "59".into(), "60".into()];
    }
    fields.truncate(random.pick(&[1, 2, 2, 3, 3, 3, 3]));
    fields.join(separator) + &if random.chance(0.5) { decimals(random) } else { String::new() }
}

fn iso(random: &mut Random) -> String {
    let date = match random.index(4) {
        0 => format!("{:0>3}", field(random, 1, 366)),
        1 => one_of(random, "12-31 06-30").to_owned(),
        _ => format!("{}-{}", field(random, 1, 12), field(random, 1, 31)),
    };
    let time = if random.chance(0.9) { time_of_day(random, ":") } else { String::new() };
    format!("{}-{date}T{time}{}", year(random), random.pick(&["", "", "Z"]))
}

/// ISO 8601 in the standard's widths, with the extensions that CSPICE lacks.
pub(crate) fn extended_iso(random: &mut Random) -> String {
    let year = match random.index(8) {
        0 => format!("-{:04}", random.integer(1, 99_999)),
        1 => format!("{:04}", random.integer(1, 999)),
        _ => random.integer(1960, 2060).to_string(),
    };
    let date = match random.index(4) {
        0 => format!("{:03}", random.integer(1, 366)),
        _ => format!("{:0>2}-{:0>2}", field(random, 1, 12), field(random, 1, 31)),
    };
    let [hour, minute, second] = [23, 59, 59].map(|most| field(random, 0, most));
    let (sign, hours, minutes) = (one_of(random, "+ -"), random.index(13), random.index(60));
    let suffix = match random.index(5) {
        0 => format!("{sign}{hours:02}:{minutes:02}"),
        1 => format!("{sign}{hours:02}{minutes:02}"),
        2 => format!("{sign}{hours:02}"),
        _ => random.pick(&["Z", " UTC", " TDB", " TDT", " TT", ""]).to_owned(),
    };
    let separator = random.pick(&["T", " "]);
    format!("{year}-{date}{separator}{hour}:{minute}:{second}{}{suffix}", decimals(random))
}

fn julian_date(random: &mut Random) -> String {
    let day = if random.chance(0.8) { 2_440_000..2_460_000 } else { -100_000..5_000_000 };
    let number = random.integer(day.start, day.end).to_string()
        + &if random.chance(0.9) { decimals(random) } else { String::new() };
    let scale = random.pick(&["", "", "UTC", "TDB", "TDT", " (TDB)", " tdt"]);
    match random.index(3) {
        0 => format!("{number} {}{scale}", one_of(random, "JD (JD) jd")),
        1 => format!("JD{scale} {number}"),
        _ => format!("jd{number}{scale}"),
    }
}

fn label(random: &mut Random) -> String {
    let label = match random.index(8) {
        0 | 1 => one_of(random, "UTC TDB TDT").to_owned(),
        2 | 3 => zone(random),
        4 | 5 => one_of(random, "A.M. P.M. AM PM").to_owned(),
        _ => {
            let name = one_of(random, WEEKDAYS);
            return abbreviated(random, name) + random.pick(&["", ","]);
        }
    };
    let label = in_any_case(random, &label);
    if random.chance(0.2) { format!("({label})") } else { label }
}

fn calendar(random: &mut Random) -> String {
    let year = match random.index(10) {
        0 => format!("'{:02}", random.index(100)),
        1 => format!("{} {}", random.integer(1, 3000), one_of(random, "B.C. A.D. BC ad (B.C.)")),
        _ => year(random),
    };
    let (month, day) = match random.index(8) {
        0 => random.pick(&[(12, "31".to_owned()), (6, "30".to_owned()), (2, "29".to_owned())]),
        _ => (1 + random.index(12), field(random, 1, 31)),
    };
    let name = abbreviated(random, MONTHS.split(' ').nth(month - 1).expect("a month"));
    let month = if random.chance(0.6) { name } else { month.to_string() };
    let (mut parts, end) = match random.index(10) {
        0 => (vec![year, field(random, 1, 366)], one_of(random, "// :: /")),
        1 => (vec![field(random, 1, 366), year], one_of(random, "// :: /")),
        2..=4 => (vec![year, month, day], ""),
        5 | 6 => (vec![month, day, year], ""),
        7 => (vec![day, month, year], ""),
        8 => (vec![year, day, month], ""),
        _ => (vec![day, year, month], ""),
    };
    let separator = random.pick(&[" ", " ", " ", "-", "-", "/", ", "]);
    let last = parts.len() - 1;
    for (index, part) in parts.iter_mut().enumerate() {
        *part += if index == last { end } else { separator };
    }
    if random.chance(0.85) {
        let separator = random.pick(&[":", ":", ":", ":", " "]);
        let lead = random.pick(&[" ", " ", " ", " ", " ", ", ", "/", "-", ":"]);
        let time = time_of_day(random, separator);
        match random.index(8) {
            0 => parts.insert(0, time + " "),
            1 => parts.insert(last, time + " "),
            _ => parts.push(format!("{lead}{time}")),
        }
    }
    for _ in 0..random.pick(&[0, 0, 0, 1, 1, 2]) {
        let anywhere = random.index(parts.len());
        parts.insert(
            random.pick(&[0, anywhere, parts.len(), parts.len()]),
            format!(" {} ", label(random)),
        );
    }
    parts.concat()
}

/// A string in the vocabulary of time.req. About half name no time.
pub(crate) fn time_string(random: &mut Random) -> String {
    let mut text = match random.index(10) {
        0 | 1 => iso(random),
        2 => julian_date(random),
        _ => calendar(random),
    };
    if random.chance(0.15) {
        let at = random.index(text.len());
        let replaced = at..at + random.index(2);
        let strays = ["", "", " ", "-", "/", ":", ",", ".", "'", "(", ")", "T", "x", "//", " 7 "];
        text.replace_range(replaced, random.pick(&strays));
    }
    text
}

/// Seconds past J2000 without leap seconds, often a round number and often near a leap second.
pub(crate) fn seconds(random: &mut Random) -> f64 {
    // The ends of 2016, June 2015, 1998 and 1971.
    let leaps = [536_500_800.0, 488_980_800.0, -31_579_200.0, -883_656_000.0];
    let seconds = match random.index(10) {
        0 => random.pick(&leaps) + random.between(-2.0, 2.0),
        1 => random.pick(&leaps) + random.between(-5e4, 5e4),
        2 => random.between(-9e10, 2e11),
        3 => random.between(-1e6, 1e6),
        _ => random.between(-2e9, 2e9),
    };
    match random.pick(&[0.0, 0.0, 0.001, 1.0, 60.0, 43_200.0]) {
        0.0 => seconds,
        step => (seconds / step).round() * step,
    }
}

pub(crate) fn picture(random: &mut Random) -> String {
    let numbers = "YYYY YR MM DD DOY HR AP MN SC SC SC JULIAND SP2000 SP1950";
    let words = "MON Mon mon MONTH Month month WKD Wkd wkd WEEKDAY Weekday weekday AMPM ampm ERA \
                 era ?ERA? ?era?";
    let mut parts = Vec::new();
    for _ in 0..=random.index(6) {
        let part = match random.index(10) {
            0..=3 => one_of(random, numbers).to_owned(),
            4 | 5 => format!("{}.{}", one_of(random, numbers), "#".repeat(random.index(10))),
            6..=8 => one_of(random, words).to_owned(),
            _ => one_of(random, "(TDB) HH:MM:SS COMMON .## :: ::XYZ T é").to_owned(),
        };
        parts.push(part + random.pick(&[" ", " ", "-", ":", "", ", "]));
    }
    let zone = format!("::{}", zone(random).parse::<caraway_time::TimeZone>().expect("a zone"));
    let scales = "::UTC ::TDB ::TDT ::TT";
    for (probability, markers) in
        [(0.4, "::RND ::RND ::TRNC"), (0.3, "::GCAL ::JCAL ::MCAL"), (0.3, scales), (0.1, scales)]
    {
        if random.chance(probability) {
            parts.insert(random.index(parts.len() + 1), one_of(random, markers).to_owned() + " ");
        }
    }
    if random.chance(0.2) {
        parts.insert(0, zone + " ");
    }
    parts.concat()
}
