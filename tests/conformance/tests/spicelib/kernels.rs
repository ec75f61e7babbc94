//! Loading, the pool and body names.

use std::path::Path;

use caraway::spicelib::Spice;
use caraway_testing::{Text, bundled_meta_kernel, cspice};

use crate::both::{Both, EXACT, PARSED};
use crate::values::{Found, WIDTH, text};

/// Handles are each toolkit's own, but both give 0 to text and to nothing else.
fn same_lists(both: &mut Both) {
    for kind in ["ALL", "SPK", "text meta", "SPK,TEXT", "CK"] {
        same!(both, [EXACT], ktotal(kind) => count = 0);
        for which in 0..6 {
            both.compare(
                &format!("kdata({which}, {kind})"),
                &[EXACT],
                |spice, s| {
                    Ok(spice.kdata(which, s.word(kind))?.map(|(a, b, c, h)| (a, b, c, h != 0)))
                },
                |c, s| {
                    let ([mut a, mut b, mut d], mut h, mut found) =
                        ([(); 3].map(|()| text()), 0, Found::default());
                    cspice!(
                        c,
                        kdata_c(
                            which as i32,
                            s.word(kind),
                            WIDTH,
                            WIDTH,
                            WIDTH,
                            &mut a,
                            &mut b,
                            &mut d,
                            &mut h,
                            &mut found
                        )
                    )?;
                    Ok((a, b, d, h != 0, found))
                },
            );
        }
    }
    for file in ["bundled.tm", "./de440-1980-2050.bsp", "./constants.tpc ", "constants.tpc"] {
        both.compare(
            &format!("kinfo({file})"),
            &[EXACT],
            |spice, s| Ok(spice.kinfo(s.word(file))?.map(|(kind, by, h)| (kind, by, h != 0))),
            |c, s| {
                let (mut kind, mut by, mut h, mut found) = (text(), text(), 0, Found::default());
                cspice!(
                    c,
                    kinfo_c(s.word(file), WIDTH, WIDTH, &mut kind, &mut by, &mut h, &mut found)
                )?;
                Ok((kind, by, h != 0, found))
            },
        );
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn loading() {
    let mut both = Both::empty("loading");
    std::env::set_current_dir(bundled_meta_kernel().parent().unwrap()).unwrap();
    same_lists(&mut both);
    for file in ["bundled.tm", "constants.tpc  ", "", " ", "nosuch", "."].map(Path::new) {
        same!(both, [EXACT], exists(file) -> i32);
        same!(both, [EXACT], getfat(file) [WIDTH, WIDTH] => arch = text(), kind = text());
        same!(both, [EXACT], furnsh(file));
    }
    same_lists(&mut both);
    for file in ["./de440-1980-2050.bsp", "nosuch", "", " ", "bundled.tm"].map(Path::new) {
        same!(both, [EXACT], unload(file));
        same_lists(&mut both);
    }
    same!(both, [EXACT], kclear());
    for file in ["leapseconds.tls", "nosuch", " ", ""].map(Path::new) {
        same!(both, [EXACT], ldpool(file));
    }
    same!(both, [EXACT], expool("DELTET/K") => found = 0);
    same_lists(&mut both);
}

fn same_variable(both: &mut Both, name: &str) {
    same!(both, [EXACT], expool(name) => found = 0);
    both.compare(
        &format!("dtpool({name})"),
        &[EXACT],
        |spice, s| spice.dtpool(s.word(name)),
        |c, s| {
            let (mut found, mut n, mut kind) = (Found::default(), 0, text());
            cspice!(c, dtpool_c(s.word(name), &mut found, &mut n, &mut kind))?;
            Ok((n, kind, found))
        },
    );
    for (start, room) in [(0, 9), (1, 1), (2, 9), (7, 2), (0, 0)] {
        let (from, most) = (start as i32, room as i32);
        let case = |routine| format!("{routine}({name}, {start}, {room})");
        both.compare(
            &case("gdpool"),
            &[PARSED],
            |spice, s| spice.gdpool(s.word(name), start, room),
            |c, s| {
                let (mut n, mut values, mut found) = (0, [0.0; 9], Found::default());
                cspice!(c, gdpool_c(s.word(name), from, most, &mut n, &mut values, &mut found))?;
                Ok((values[..n as usize].to_vec(), found))
            },
        );
        both.compare(
            &case("gipool"),
            &[EXACT],
            |spice, s| spice.gipool(s.word(name), start, room),
            |c, s| {
                let (mut n, mut values, mut found) = (0, [0; 9], Found::default());
                cspice!(c, gipool_c(s.word(name), from, most, &mut n, &mut values, &mut found))?;
                Ok((values[..n as usize].to_vec(), found))
            },
        );
        type Fetch = fn(&Spice, &str, usize, usize) -> caraway::Result<Option<Vec<String>>>;
        let strings: [(_, Fetch); 2] = [("gcpool_c", Spice::gcpool), ("gnpool_c", Spice::gnpool)];
        for (routine, ours) in strings {
            both.compare(
                &case(routine),
                &[EXACT],
                |spice, s| ours(spice, s.word(name), start, room),
                |c, s| {
                    let (mut n, mut values, mut found) = (0, Text::new(9 * 81), Found::default());
                    c.call::<()>(
                        routine,
                        (s.word(name), from, most, 81, &mut n, &mut values, &mut found),
                    )?;
                    Ok((values.rows(81, n as usize), found))
                },
            );
        }
        both.compare(
            &case("stpool"),
            &[EXACT],
            |spice, s| spice.stpool(s.word(name), start, "+"),
            |c, s| {
                let (mut string, mut size, mut found) = (text(), 0, Found::default());
                cspice!(
                    c,
                    stpool_c(s.word(name), from, "+", WIDTH, &mut string, &mut size, &mut found)
                )?;
                Ok((string, found))
            },
        );
    }
}

fn put_strings(both: &mut Both, name: &str, values: &[&str]) {
    both.compare(
        &format!("pcpool({name})"),
        &[EXACT],
        |spice, s| spice.pcpool(s.word(name), values),
        |c, s| {
            cspice!(
                c,
                pcpool_c(s.word(name), values.len() as i32, 40, &mut Text::from_rows(values, 40))
            )
        },
    );
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn variables() {
    let mut both = Both::empty("variables");
    both.spoils = false;
    for name in ["D", "", "TWO WORDS"] {
        same!(both, [EXACT], pdpool(name; &[1.5, -2.5, 3e10]) [3, &[1.5, -2.5, 3e10]]);
    }
    same!(both, [EXACT], pipool("I"; &[4, -5]) [2, &[4, -5]]);
    put_strings(&mut both, "C", &["ab+", "cd", " e  ", "f+"]);
    for lines in [&["L = ( 1", "2 )", "L += @2000-JAN-02"][..], &["BAD = ( 1 'x' )"], &["BAD 3"]] {
        both.compare(
            "lmpool",
            &[EXACT],
            |spice, _| spice.lmpool(lines),
            |c, _| cspice!(c, lmpool_c(&mut Text::from_rows(lines, 40), 40, lines.len() as i32)),
        );
    }
    both.spoils = true;
    for name in ["D", "I", "C", "L", "NONE"] {
        same_variable(&mut both, name);
    }
    for (comp, size, divby, kind) in [
        ("=", 3, 1, 'N'),
        ("<", 4, 3, 'n'),
        (">", 3, 1, 'N'),
        ("<=", 3, 2, 'N'),
        ("=>", 3, 1, 'C'),
        ("=>", 4, 1, 'N'),
        (">=", 3, 1, 'N'),
        ("=", 3, 0, 'N'),
        ("=", 3, 1, 'X'),
    ] {
        same!(both, [EXACT], badkpv("ME", "D", comp, size as usize, divby as usize, kind));
    }
    same!(both, [EXACT], dvpool("D"));
    same_variable(&mut both, "D");
    same!(both, [EXACT], clpool());
    same_variable(&mut both, "C");
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn watchers() {
    let mut both = Both::bundled("watchers");
    both.spoils = false;
    let watch = |both: &mut Both, agent, name: &str| {
        both.compare(
            "swpool",
            &[EXACT],
            |spice, _| spice.swpool(agent, &[name]),
            |c, _| cspice!(c, swpool_c(agent, 1, 40, &mut Text::from_rows(&[name], 40))),
        );
    };
    let steps: [&dyn Fn(&mut Both); 16] = [
        &|both| watch(both, "ONE", "S"),
        &|both| watch(both, "TWO", "DELTET/K"),
        &|both| watch(both, "", "S"),
        &|both| put_strings(both, "S", &["a"]),
        &|both| put_strings(both, "S", &["a"]),
        &|both| put_strings(both, "T", &["a"]),
        &|both| both.assign(&["S += 'b'"]),
        &|both| same!(both, [EXACT], dvpool("S")),
        &|both| same!(both, [EXACT], dvpool("S")),
        &|both| watch(both, "ONE", "T"),
        &|both| put_strings(both, "S", &["a"]),
        &|both| same!(both, [EXACT], furnsh(Path::new("leapseconds.tls"))),
        &|both| same!(both, [EXACT], unload(Path::new("./de440-1980-2050.bsp"))),
        &|both| same!(both, [EXACT], unload(Path::new("leapseconds.tls"))),
        &|both| same!(both, [EXACT], clpool()),
        &|both| same!(both, [EXACT], kclear()),
    ];
    for step in steps {
        step(&mut both);
        for agent in ["ONE", "TWO ", "ONE", "one", ""] {
            same!(both, [EXACT], cvpool(agent) => update = 0);
        }
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn bodies() {
    let mut both = Both::bundled("bodies");
    both.assign(&["BODY399_WORD = 'x'", "NAIF_BODY_NAME = 'Big Rock'", "NAIF_BODY_CODE = 4444"]);
    // CSPICE never forgets a definition, so these names are used nowhere else.
    both.spoils = false;
    for name in ["Little  Rock", " ", ""] {
        same!(both, [EXACT], boddef(name, 5555));
    }
    both.spoils = true;
    for name in ["EARTH", "BIG ROCK", "LITTLE ROCK", "-77", "399.0"] {
        same!(both, [EXACT], bodn2c(name) => code = 0, found = Found::default());
        same!(both, [EXACT], bods2c(name) => code = 0, found = Found::default());
    }
    for code in [399, 0, 4444, 5555, -123456] {
        same!(both, [EXACT], bodc2n(code) [WIDTH] => name = text(), found = Found::default());
        same!(both, [EXACT], bodc2s(code) [WIDTH] => name = text());
    }
    for (body, code, item) in [("EARTH", 399, "RADII"), ("10", 10, "GM"), ("EARTH", 399, "WORD")] {
        same!(both, [EXACT], bodfnd(code, item) -> i32);
        both.compare(
            "bodvrd",
            &[PARSED],
            |spice, s| spice.bodvrd(s.word(body), s.word(item)),
            |c, s| {
                let (mut n, mut values) = (0, [0.0; 9]);
                cspice!(c, bodvrd_c(s.word(body), s.word(item), 9, &mut n, &mut values))?;
                Ok(values[..n as usize].to_vec())
            },
        );
        both.compare(
            "bodvcd",
            &[PARSED],
            |spice, s| spice.bodvcd(code, s.word(item)),
            |c, s| {
                let (mut n, mut values) = (0, [0.0; 9]);
                cspice!(c, bodvcd_c(code, s.word(item), 9, &mut n, &mut values))?;
                Ok(values[..n as usize].to_vec())
            },
        );
    }
}
