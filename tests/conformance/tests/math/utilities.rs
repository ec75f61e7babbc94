use caraway_spicelib as spice;
use caraway_testing::{Cspice, Random, Tally, cspice};

use crate::compare::Sweep;

const UNITS: &str = "RADIANS DEGREES ARCMINUTES ARCSECONDS HOURANGLE MINUTEANGLE SECONDANGLE M \
    METERS KM KILOMETERS CM CENTIMETERS MM MILLIMETERS FEET INCHES YARDS STATUTE_MILES \
    NAUTICAL_MILES AU PARSECS LIGHTSECS LIGHTYEARS SECONDS MINUTES HOURS DAYS JULIAN_YEARS \
    TROPICAL_YEARS YEARS km Degrees FURLONGS";

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn constants_and_units_to_the_last_bit() {
    let (mut sweep, mut random) = Sweep::start("constants and units", 0.0);
    macro_rules! constants {
        ($($name:ident)+) => { $(compare!(sweep, $name() => f64);)+ };
    }
    constants!(pi twopi halfpi dpr rpd spd clight jyear tyear j1900 j1950 j2000 j2100 b1900 b1950);
    let units = || UNITS.split(' ').chain(["", " ", "KM "]);
    for from in units() {
        for to in units() {
            compare!(sweep, convrt(1.0, from, to) => [1]);
            // Between a unit and itself we return the value untouched, where CSPICE may round it.
            let x = random.between(-1e3, 1e3);
            if spice::convrt(1.0, from, to).ok() == Some(1.0) {
                sweep.tally.equal(spice::convrt(x, from, to).unwrap(), x, || from.into());
            } else {
                compare!(sweep, convrt(x, from, to) => [1]);
            }
        }
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn strings() {
    let (c, mut tally, mut random) = (Cspice::lock(), Tally::new("strings"), Random::seeded(67));
    let mut text = |alphabet: &[char]| -> String {
        (0..=random.index(5)).map(|_| random.pick(alphabet)).collect()
    };
    for _ in 0..20_000 {
        let (a, b) = (&*text(&['a', 'A', 'b', ' ', '\t']), &*text(&['a', 'A', 'B', ' ']));
        let theirs = cspice!(c, eqstr_c(a, b) -> i32).unwrap() != 0;
        tally.equal(spice::eqstr(a, b), theirs, || format!("eqstr({a:?}, {b:?})"));
        let theirs = cspice!(c, lastnb_c(a) -> i32).unwrap().try_into().ok();
        tally.equal(spice::lastnb(a), theirs, || format!("lastnb({a:?})"));

        // A blank string or template has no clear meaning to CSPICE.
        let template = &*text(&['a', 'b', 'A', ' ', '*', '?']);
        if !b.trim().is_empty() && !template.trim().is_empty() {
            let (any, one) = (i32::from(b'*'), i32::from(b'?'));
            let theirs = cspice!(c, matchw_c(b, template, any, one) -> i32).unwrap() != 0;
            tally.equal(spice::matchw(b, template, '*', '?'), theirs, || {
                format!("matchw({b:?}, {template:?})")
            });
            let theirs = cspice!(c, matchi_c(b, template, any, one) -> i32).unwrap() != 0;
            tally.equal(spice::matchi(b, template, '*', '?'), theirs, || {
                format!("matchi({b:?}, {template:?})")
            });
        }
    }
    // The version is our own by design; which items have one is not.
    for item in ["TOOLKIT", "toolkit", " Toolkit ", "SPKEZR"] {
        let version = cspice!(c, tkvrsn_c(item) -> *const u8).unwrap();
        let has_version = cspice!(c, eqstr_c(version, "No version found.") -> i32) == Ok(0);
        tally.equal(spice::tkvrsn(item) != "No version found.", has_version, || {
            format!("tkvrsn({item})")
        });
    }
}
