//! Single cases in which we part from CSPICE on purpose. Each says what CSPICE does, and gives
//! other words for which CSPICE finds the answer that we do.

use caraway_testing::{Tally, cspice};
use caraway_time::{TimeDefaults, format_time, parse_time};

use crate::{Sides, same_time};

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn strings_that_cspice_refuses_or_misreads() {
    let sides = Sides::new();
    let mut tally = Tally::new("strings read otherwise");
    for (text, same_as) in [
        ("2020 JAN 1.5", "2020 JAN 1 12:00"),
        ("2020 JAN 1 12:30.5 PST", "2020 JAN 1 12:30:30 PST"),
        ("0068-01-01T00:00", "68 A.D. JAN 1"),
        ("0000-01-01T00:00", "1 B.C. JAN 1"),
        ("1 JAN 0012", "12 A.D. JAN 1"),
        ("+012020-01-01T00:00", "12020 JAN 1"),
        ("2020-060", "2020 FEB 29"),
        ("2020-01-01\n", "2020 JAN 1"),
        ("2020-01-01T00:00+14:00", "2019 DEC 31 10:00"),
        ("2020-01-01T00:00:00 PST", "2020 JAN 1 PST"),
        ("2017-01-01T05:29:60.5+05:30", "2016 DEC 31 23:59:60.5"),
        ("2020 JAN 1 TT", "2020 JAN 1 TDT"),
        ("2020 JAN 1 TAI", "2020 JAN 1 00:00:32.184 TDT"),
        ("2020 JAN 1 GPS", "2020 JAN 1 00:00:51.184 TDT"),
        ("MJD 51544.25", "JD 2451544.75"),
        ("58849.5 MJD TDB", "JDTDB 2458850"),
    ] {
        assert_ne!(sides.str2et(text), sides.str2et(same_as), "CSPICE agrees on {text:?}");
        same_time(&mut tally, sides.parse(text), sides.str2et(same_as), || text.into());
    }
    // CSPICE drops the minutes.
    assert_eq!(sides.str2et("2020 JAN 1 UTC+1:60"), sides.str2et("2020 JAN 1 UTC+1"));
    assert_eq!(sides.parse("2020 JAN 1 UTC+1:60").unwrap_err().code(), "SPICE(TIMEZONEERROR)");
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn pictures_that_cspice_misreads() {
    let sides = Sides::new();
    let mut tally = Tally::new("pictures read otherwise");
    let ancient = sides.str2et("1500 B.C. MAR 15").unwrap();
    for (et, picture, later_s, same_as) in [
        (ancient, "YYYY?ERA?MON DD", 0.0, "YYYY ERA MON DD"),
        (1e8, "HR:MN:SC ::TAI", -32.184, "HR:MN:SC ::TT"),
        (1e8, "HR:MN:SC ::GPS", -51.184, "HR:MN:SC ::TT"),
        (1e8, "DD HR ::UTC+13", 3600.0, "DD HR ::UTC+12"),
        (1e8, "HR ::TDB ::UTC+3", 0.0, "HR ::TDB"),
    ] {
        let expected = sides.timout(et + later_s, same_as).unwrap();
        assert_ne!(sides.timout(et, picture).unwrap(), expected, "CSPICE agrees on {picture:?}");
        tally.equal(sides.format(et, picture).unwrap(), expected, || picture.into());
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn tdb_needs_no_leap_seconds() {
    let (sides, defaults) = (Sides::new(), TimeDefaults::new());
    let (text, picture) = ("2020 MAR 01 10:20:30 TDB", "YYYY MON DD HR:MN:SC TDB ::TDB");
    let epoch = parse_time(text, &defaults, None).unwrap();
    assert_eq!(Ok(epoch.et()), sides.str2et(text));
    assert_eq!(format_time(epoch, picture, &defaults, None).unwrap(), text);
    cspice!(sides.c, kclear_c()).unwrap();
    assert_eq!(sides.str2et(text), Err("SPICE(NOLEAPSECONDS)".into()));
}
