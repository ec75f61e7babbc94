//! Time strings, systems and defaults.

use caraway::spicelib::{etcal, tpictr};
use caraway_testing::{Text, cspice};

use crate::both::{Both, EPOCH, EXACT};
use crate::values::{WIDTH, text};

const ET: f64 = 536_500_868.625;

fn conversions(both: &mut Both) {
    for time in ["2016 DEC 31 23:59:60.5", "MAR 15, 79 12:34:56", "1500 FEB 20", "2020-02-30"] {
        same!(both, [EPOCH], str2et(time) => et = 0.0);
    }
    for time in ["MAR 15, 79 12:34:56", "2020-02-30"] {
        same!(both, [EPOCH], utc2et(time) => et = 0.0);
    }
    for format in ["C", "D", "J", "ISOC", "ISOD"] {
        same!(both, [EXACT], et2utc(ET, format, 3_usize) [WIDTH] => utc = text());
    }
    same!(both, [EXACT], timout(ET, "YYYY MON DD HR:MN:SC.### ::RND") [WIDTH] => time = text());
    for (from, to) in [("TDB", "TAI"), ("GPS", "JDTDT"), ("ET", "JED")] {
        same!(both, [EPOCH], unitim(ET, from, to) -> f64);
    }
    for kind in ["ET", "UTC"] {
        same!(both, [EPOCH], deltet(ET - 40.0, kind) => delta = 0.0);
    }
}

fn timdef(both: &mut Both, action: &str, item: &str, value: &str) {
    both.compare(
        &format!("timdef({action}, {item}, {value})"),
        &[EXACT],
        |spice, _| spice.timdef(action, item, value),
        |c, _| {
            let mut value = Text::from_rows(&[value], WIDTH as usize);
            cspice!(c, timdef_c(action, item, WIDTH, &mut value))?;
            cspice!(c, timdef_c("GET", item, WIDTH, &mut value))?;
            Ok(value)
        },
    );
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn strings_and_systems() {
    let mut both = Both::bundled("time");
    conversions(&mut both);
    both.compare(
        "etcal",
        &[EXACT],
        |_, _| Ok(etcal(ET)),
        |c, _| {
            let mut time = text();
            cspice!(c, etcal_c(ET, WIDTH, &mut time)).map(|()| time)
        },
    );
    // CSPICE gives a message, and does not signal, for a string that it cannot read.
    let unless_refused = |error: caraway::Error| match error.code() {
        "SPICE(EMPTYSTRING)" => Err(error),
        _ => Ok(()),
    };
    for time in ["1996 DEC 18 12:28:28", "JD 2451545.5", "2020-01-01 TDB"] {
        both.compare(
            &format!("tparse({time})"),
            &[EPOCH],
            |spice, s| {
                spice.reset();
                let seconds = spice.tparse(s.word(time));
                seconds
                    .map(Some)
                    .or_else(|error| if spice.failed() { Err(error) } else { Ok(None) })
            },
            |c, s| {
                let (mut seconds, mut message) = (0.0, text());
                cspice!(c, tparse_c(s.word(time), WIDTH, &mut seconds, &mut message))?;
                Ok(message.to_string().is_empty().then_some(seconds))
            },
        );
        both.compare(
            &format!("tpictr({time})"),
            &[EXACT],
            |_, s| tpictr(s.word(time)).map(Some).or_else(|e| unless_refused(e).map(|()| None)),
            |c, s| {
                let (mut picture, mut ok) = (text(), 0);
                cspice!(
                    c,
                    tpictr_c(s.word(time), WIDTH, WIDTH, &mut picture, &mut ok, &mut text())
                )?;
                Ok((ok != 0).then_some(picture))
            },
        );
    }

    both.spoils = false;
    // The last of each kind puts CSPICE back as it was.
    for year in [1980, 0, 1969] {
        same!(both, [EXACT], tsetyr(year));
        conversions(&mut both);
    }
    let settings = [
        ("ZONE", "PST"),
        ("zone", "UTC+5:30"),
        ("ZONE", "CET"),
        ("ZONE", "UTC+13"),
        ("SYSTEM", "TDB"),
        ("SYSTEM", "X"),
        ("SYSTEM", ""),
        ("SYSTEM", "UTC"),
        ("CALENDAR", "JULIAN"),
        ("CALENDAR", "MIXED"),
        ("CALENDAR", "X"),
        ("CALENDAR", "GREGORIAN"),
        ("X", "UTC"),
        ("", "UTC"),
    ];
    for (item, value) in settings {
        timdef(&mut both, "SET", item, value);
        for item in ["CALENDAR", "SYSTEM", "ZONE"] {
            timdef(&mut both, "get", item, "");
        }
        same!(both, [EPOCH], str2et("1500 FEB 20 01:02:03") => et = 0.0);
        same!(both, [EXACT], timout(ET, "YYYY MON DD HR:MN:SC") [WIDTH] => time = text());
    }
    // CSPICE takes TT, but then reads UTC; its TDT is what we do for both.
    both.spice.timdef("SET", "SYSTEM", "TT").unwrap();
    cspice!(both.c, timdef_c("SET", "SYSTEM", 4, "TDT")).unwrap();
    same!(both, [EPOCH], str2et("2020 FEB 20 01:02:03") => et = 0.0);
    timdef(&mut both, "SET", "SYSTEM", "UTC");
    timdef(&mut both, "PUT", "ZONE", "PST");
    timdef(&mut both, "", "ZONE", "PST");
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn no_leap_seconds() {
    let mut both = Both::empty("no leap seconds");
    same!(both, [EPOCH], str2et("2020 JAN 1") => et = 0.0);
    same!(both, [EPOCH], utc2et("2020 JAN 1") => et = 0.0);
    same!(both, [EXACT], et2utc(ET, "C", 3_usize) [WIDTH] => utc = text());
    same!(both, [EXACT], timout(ET, "YYYY") [WIDTH] => time = text());
    same!(both, [EPOCH], unitim(ET, "TDB", "TAI") -> f64);
    same!(both, [EPOCH], deltet(ET, "ET") => delta = 0.0);
}
