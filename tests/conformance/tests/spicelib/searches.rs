//! The geometry finder.

use caraway::cells::Cell as OurCell;
use caraway::spicelib::{uddc, uddf};
use caraway_testing::{Cell, cspice};

use crate::both::*;
use crate::geometry::add_camera;
use crate::values::Fault;

const DAY: f64 = 86_400.0;
/// Some weeks around the eclipse of April 2024, with a gap.
const SPANS: [[f64; 2]; 2] = [[7.635e8, 7.65e8], [7.652e8, 7.675e8]];

fn ours() -> OurCell<f64> {
    OurCell::from_items(SPANS.as_flattened().iter().copied()).unwrap()
}

fn theirs() -> Cell<f64> {
    Cell::window(4, &SPANS)
}

/// `same!` for a search over `SPANS`, with CSPICE's workspace size if it takes one.
macro_rules! same_events {
    ($both:expr, $name:ident($($input:expr),*) $([$workspace:expr])?) => {
        same!(
            $both, [EVENT], $name($($input),*; &ours()) [$($workspace,)? &mut theirs()]
            => found = Cell::doubles(400)
        )
    };
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn quantities() {
    let mut both = Both::bundled("quantities");
    let (day, up) = (DAY, [0.0, 0.0, 6356.7519]);
    for (relate, adjust, step) in [
        (">", 0.0, day),
        ("=", 0.0, day),
        ("<", 0.0, day),
        ("LOCMIN", 0.0, day),
        ("LOCMAX", 0.0, day),
        ("ABSMIN", 0.0, day),
        ("ABSMAX", 900.0, day),
        ("ABSMIN", 900.0, day),
        ("<", 900.0, day),
        ("LOCMIN", 900.0, day),
        ("ABSMIN", -1.0, day),
        (">=", 0.0, day),
        (">", 0.0, 0.0),
    ] {
        same_events!(both, gfdist("MOON", "NONE", "EARTH", relate, 3.9e5, adjust, step)[200]);
        both.spoils = false;
    }
    for observer in ["EARTH", "MOON"] {
        both.spoils = true;
        same_events!(both, gfrr("MOON", "NONE", observer, ">", 0.02, 0.0, day)[200]);
        same_events!(
            both,
            gfposc("MOON", "IAU_MOON", "LT", observer, "RECTANGULAR", "Z", ">", 1e4, 0.0, day)[200]
        );
        same_events!(
            both,
            gfsep(
                "MOON", "SPHERE", "NULL", "SUN", "POINT", "NULL", "LT", observer, "<", 0.5, 0.0,
                day
            )[200]
        );
        same_events!(both, gfpa("MOON", "SUN", "LT", observer, "<", 1.0, 0.0, day)[200]);
    }
    same_events!(
        both,
        gfsubc(
            "EARTH",
            "IAU_EARTH",
            "Near point: ellipsoid",
            "NONE",
            "MOON",
            "GEODETIC",
            "LATITUDE",
            ">",
            0.1,
            0.0,
            day
        )[200]
    );
    same_events!(
        both,
        gfilum(
            "ELLIPSOID",
            "EMISSION",
            "EARTH",
            "SUN",
            "IAU_EARTH",
            "LT",
            "MOON",
            up,
            "<",
            1.5,
            0.0,
            day
        )[200]
    );
    let (toward, _) = both.spice.spkpos("SUN", 7.66e8, "J2000", "NONE", "EARTH").unwrap();
    same_events!(
        both,
        gfsntc(
            "SUN",
            "IAU_SUN",
            "ELLIPSOID",
            "NONE",
            "EARTH",
            "J2000",
            toward,
            "LATITUDINAL",
            "LATITUDE",
            "=",
            -0.1,
            0.0,
            0.2 * day
        )[200]
    );

    both.spoils = false;
    for angle in ["PHASE", "INCIDENCE"] {
        same_events!(
            both,
            gfilum(
                "ELLIPSOID",
                angle,
                "EARTH",
                "MOON",
                "IAU_EARTH",
                "NONE",
                "SUN",
                up,
                "<",
                1.5,
                0.0,
                day
            )[200]
        );
    }
    same_events!(
        both,
        gfposc("MOON", "J2000", "NONE", "EARTH", "RA/DEC", "RIGHT ASCENSION", "=", 4.0, 0.0, day)
            [200]
    );
    let coordinates = [
        ("RA/DEC", "DECLINATION", 0.05),
        ("SPHERICAL", "COLATITUDE", 1.6),
        ("CYLINDRICAL", "RADIUS", 3.8e5),
        ("GEODETIC", "ALTITUDE", 3.8e5),
        ("PLANETOGRAPHIC", "LATITUDE", 0.05),
        ("SPHERICAL", "LATITUDE", 0.0),
    ];
    for (system, coordinate, value) in coordinates {
        for frame in ["IAU_MOON", "J2000", "IAU_CALLIRRHOE"] {
            same_events!(
                both,
                gfposc("EARTH", frame, "NONE", "MOON", system, coordinate, "<", value, 0.0, day)
                    [200]
            );
        }
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn conditions() {
    let mut both = Both::bundled("conditions");
    add_camera(&mut both);
    for (kind, shape, step) in [
        ("ANY", "ELLIPSOID", 4e3),
        ("PARTIAL", "ELLIPSOID", 4e3),
        ("FULL", "ELLIPSOID", 4e3),
        ("ANNULAR", "ELLIPSOID", 4e3),
        ("FULL", "POINT", 4e3),
        ("ANY", "ELLIPSOID", -1.0),
    ] {
        same_events!(
            both,
            gfoclt(
                kind,
                "MOON",
                "ELLIPSOID",
                "IAU_MOON",
                "SUN",
                shape,
                "IAU_SUN",
                "LT",
                "EARTH",
                step
            )
        );
        both.spoils = false;
    }
    both.spoils = true;
    for shape in ["POINT", "ELLIPSOID"] {
        same_events!(both, gftfov("CAMERA", "MOON", shape, "IAU_MOON", "LT+S", "EARTH", 0.5 * DAY));
    }
    for abcorr in ["NONE", "S"] {
        same_events!(
            both,
            gfrfov("CAMERA", [1.0, 0.0, 0.0], "IAU_MOON", abcorr, "EARTH", 0.5 * DAY)
        );
    }
}

fn wave(et: f64) -> f64 {
    ((et - SPANS[0][0]) / 2e5).sin() * (et / 7e8)
}

extern "C" fn c_wave(et: f64, value: &mut f64) {
    *value = wave(et);
}

type Scalar = extern "C" fn(f64, &mut f64);

extern "C" fn c_is_high(udfuns: Scalar, et: f64, holds: &mut i32) {
    let mut value = 0.0;
    udfuns(et, &mut value);
    *holds = i32::from(value > 0.5);
}

extern "C" fn c_is_falling(_: Scalar, et: f64, holds: &mut i32) {
    *holds = i32::from(wave(et + 100.0) < wave(et - 100.0));
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn own_functions() {
    let mut both = Both::empty("own functions");
    let [scalar, is_high, is_falling] = [c_wave as *const (), c_is_high as _, c_is_falling as _];
    let value = |et| Ok(wave(et));
    same!(both, [EXACT], free udf(3.0) => value = 0.0);
    for dx in [100.0, 0.0] {
        // Each of the two values is rounded once.
        both.compare(
            "uddf",
            &[(f64::EPSILON / dx, 0.0)],
            |_, _| uddf(value, 7.64e8, dx),
            |c, _| {
                let mut rate = 0.0;
                cspice!(c, uddf_c(scalar, 7.64e8, dx, &mut rate)).map(|()| rate)
            },
        );
        both.compare(
            "uddc",
            &[EXACT],
            |_, _| uddc(value, 7.64e8, dx),
            |c, _| {
                let mut is_falling = 0;
                cspice!(c, uddc_c(scalar, 7.64e8, dx, &mut is_falling)).map(|()| is_falling)
            },
        );
    }
    for (relate, adjust) in [
        ("=", 0.0),
        ("<", 0.0),
        ("LOCMAX", 0.0),
        ("ABSMIN", 0.0),
        ("ABSMAX", 0.1),
        ("ABSMAX", -1.0),
        ("<", 0.1),
    ] {
        both.unlike = vec![(0, Fault::Respelt)];
        both.compare(
            &format!("gfuds({relate}, {adjust})"),
            &[EVENT],
            |spice, s| {
                spice.gfuds(
                    value,
                    |f, et| uddc(f, et, 100.0),
                    s.word(relate),
                    0.3,
                    adjust,
                    DAY,
                    &ours(),
                )
            },
            |c, s| {
                let mut found = Cell::doubles(400);
                cspice!(
                    c,
                    gfuds_c(
                        scalar,
                        is_falling,
                        s.word(relate),
                        0.3,
                        adjust,
                        DAY,
                        200,
                        &mut theirs(),
                        &mut found
                    )
                )?;
                Ok(found)
            },
        );
    }
    // The last puts CSPICE's tolerance back as it was.
    for (tolerance, step) in [(10.0, DAY), (0.0, 0.0), (1e-6, DAY)] {
        same!(both, [EXACT], gfstol(tolerance));
        both.compare(
            &format!("gfudb to {tolerance}"),
            &[(2.0 * tolerance, 0.0)],
            |spice, _| spice.gfudb(value, |f, et| Ok(f(et)? > 0.5), step, &ours()),
            |c, _| {
                let mut found = Cell::doubles(400);
                cspice!(c, gfudb_c(scalar, is_high, step, &mut theirs(), &mut found))
                    .map(|()| found)
            },
        );
    }
}
