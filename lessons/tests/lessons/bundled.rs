//! The lessons with no argument. Expected figures are NAIF's, or come from mathematics.

use std::f64::consts::{PI, TAU};

use crate::published::{COORD, KERVAR, KPOOL, WIN, XTIC};
use crate::{NO_ARGUMENTS, assert_prints, lesson, numbers, run};

#[test]
fn figures_that_need_no_ephemeris_are_naifs() {
    assert_prints(&lesson!("kpool", NO_ARGUMENTS, ""), &KPOOL.replace("SPK | TEXT", "TEXT | SPK"));
    assert_prints(&lesson!("kervar", NO_ARGUMENTS, ""), KERVAR);
    // The lesson's kernel knows 15 leap seconds after March 1979 and ours 19, or 6.0e-7 of a year.
    assert_prints(&lesson!("xtic", NO_ARGUMENTS, ""), &XTIC.replace("100.000000", "100.000001"));
    assert_prints(&lesson!("win", NO_ARGUMENTS, ""), WIN);
    assert_prints(&lesson!("units", NO_ARGUMENTS, "klicks\n3\nmiles\n"), "1.864114 STATUTE_MILES");
    assert_prints(&lesson!("units", NO_ARGUMENTS, "miles\n26.2\nkm"), "42.164813 km");
    assert_prints(
        &lesson!("xconst", NO_ARGUMENTS, ""),
        "86400.000000000000 | 57.2957795130823229 | 0.0174532925199433 | 299792.457999999984
        | 36525.000000000000 | 3155760000.00000 | 100.002135902909 | 90.0000000000000000
        | 4.3633231299858242",
    );
}

#[test]
fn the_moon_is_within_metres_of_naifs_older_ephemeris() {
    let screen = lesson!("coord", NO_ARGUMENTS, "Feb 3 2002 TDB\n");
    let ours = numbers(screen.split_once("Range:").unwrap().1);
    assert_eq!(ours.len(), numbers(COORD).len());
    for (index, (ours, naifs)) in ours.iter().zip(numbers(COORD)).enumerate() {
        let allowed = if index % 3 == 0 { 0.01 } else { 1e-5 };
        assert!((ours - naifs).abs() < allowed, "{ours} is not {naifs}");
    }
}

#[test]
fn prompts_stop_at_the_end_of_input() {
    assert_eq!(lesson!("coord", NO_ARGUMENTS, ""), "Time of interest: ");
    assert_eq!(lesson!("aderr", NO_ARGUMENTS, "none\n"), "Target: ");
    assert!(lesson!("units", NO_ARGUMENTS, "km\n").ends_with("From Value : "));
}

#[test]
fn aderr_carries_on_after_mistakes() {
    let screen = lesson!("aderr", NO_ARGUMENTS, "Puck\nCasper\n\nMoon\n");
    assert_prints(
        &screen,
        "SPICE(SPKINSUFFDATA) | SPICE(IDCODENOTFOUND) | SPICE(EMPTYSTRING) | LT: 1.342311",
    );
}

#[test]
fn errsys_shows_all_five_actions() {
    const REPORT: &str =
        "OOPS(SOMETHINGBAD) -- | 1.8628239700000E+05, | 666, | A STRING. | ERRSYS --> DOERR";
    // What is typed, then the exit status, the reports printed, the errors noted and the advice.
    for (input, expected) in [
        ("DEFAULT\nREPORT\n", (1, 1, 0, 1)),
        ("ABORT\nREPORT\n", (1, 1, 0, 0)),
        ("REPORT\nREPORT\n", (0, 2, 2, 0)),
        ("RETURN\nreturn\n", (0, 1, 2, 0)),
        ("IGNORE\nIGNORE\n", (0, 0, 0, 0)),
    ] {
        let output = run(env!("CARGO_BIN_EXE_errsys"), NO_ARGUMENTS, input);
        let screen = String::from_utf8(output.stdout).unwrap();
        let [reports, noted, advice] =
            ["OOPS(", "Error signal noted.", "by the way"].map(|text| screen.matches(text).count());
        assert_eq!((output.status.code().unwrap(), reports, noted, advice), expected, "{screen}");
        if reports > 0 {
            assert_prints(&screen, REPORT);
        }
    }
}

#[test]
fn the_gfudb_examples_find_naifs_intervals() {
    let climbing = lesson!("gfudb1", NO_ARGUMENTS, "");
    assert_eq!(climbing.matches("start:").count(), 14);
    assert_prints(
        &climbing,
        "Interval 0 Interval start: 2011-JAN-09 15:24:23.415 | 2012-JAN-01 00:00:00.000",
    );
    let near_equator = lesson!("gfudb2", NO_ARGUMENTS, "");
    assert_eq!(near_equator.matches("start:").count(), 27);
    // The Moon crosses at under 0.4 km/s, and ends are found to a microsecond.
    for line in near_equator.lines().filter(|line| line.contains("Z=")) {
        assert!((numbers(line)[0].abs() - 1000.0).abs() < 1e-6, "{line}");
    }
}

#[test]
fn mission_lessons_say_what_they_need() {
    for (program, kernel) in [
        (env!("CARGO_BIN_EXE_remote_sensing"), "phoebe_64q.bds"),
        (env!("CARGO_BIN_EXE_insitu_sensing"), "cas_v37.tf"),
        (env!("CARGO_BIN_EXE_event_finding"), "earth_topo_050714.tf"),
        (env!("CARGO_BIN_EXE_binary_pck"), "moon_060721.tf"),
    ] {
        let output = run(program, NO_ARGUMENTS, "");
        assert!(
            !output.status.success() && String::from_utf8(output.stderr).unwrap().contains(kernel)
        );
    }
}

#[test]
fn the_invented_world_obeys_the_sunrise_equation() {
    for [tilt, latitude, year] in [[30.0, 50.0, 400.0], [23.0, -85.0, 3000.0], [0.0, 10.0, 100.0]] {
        let screen =
            lesson!("invented_world", [tilt, latitude, year].map(|x: f64| x.to_string()), "");
        let rows: Vec<Vec<f64>> = screen.lines().skip(3).map(numbers).collect();
        assert_eq!(rows.len(), 12);
        for row in rows {
            let sun = (tilt.to_radians().sin() * (TAU * (row[0] + 0.5) / year).sin()).asin();
            let hours_above = |altitude: f64| {
                let (sin, cos) = latitude.to_radians().sin_cos();
                24.0 / PI
                    * ((altitude.sin() - sin * sun.sin()) / (cos * sun.cos()))
                        .clamp(-1.0, 1.0)
                        .acos()
            };
            let (daylight, lit) = (hours_above(-7e5 / 1.5e8), hours_above(-6_f64.to_radians()));
            // The equation holds the Sun still for the day, and leaves out parallax.
            assert!((row[1] - daylight).abs() < 0.02, "{row:?} has not {daylight} h of day");
            assert!((row[1] + row[2] - lit).abs() < 0.02, "{row:?} has not {lit} h of light");
        }
    }
}
