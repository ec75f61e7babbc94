//! States, frames, and the coordinates that need a body.

use caraway_testing::{Cell, cspice};

use crate::both::*;
use crate::values::{Fault, Found, WIDTH, text};

const ET: f64 = 3.5e8;
const MATRIX: [[f64; 3]; 3] = [[0.0; 3]; 3];
const TRANSFORM: [[f64; 6]; 6] = [[0.0; 6]; 6];

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn states() {
    let mut both = Both::bundled("states");
    let (state, position) = ([KM, KM_S, LIGHT_TIME], [KM, LIGHT_TIME]);
    for (abcorr, et) in [("NONE", ET), ("LT+S", ET), ("XCN", ET), ("LT", 9e9)] {
        same!(
            both, state, spkezr("MOON", et, "ECLIPJ2000", abcorr, "VENUS") => s = [0.0; 6], lt = 0.0
        );
        same!(both, state, spkez(301, et, "ECLIPJ2000", abcorr, 299) => s = [0.0; 6], lt = 0.0);
        same!(
            both, position, spkpos("MOON", et, "ECLIPJ2000", abcorr, "VENUS")
            => p = [0.0; 3], lt = 0.0
        );
        same!(both, position, spkezp(301, et, "ECLIPJ2000", abcorr, 299) => p = [0.0; 3], lt = 0.0);
    }
    let turned = [TURNED_KM, TURNED_KM_S, LIGHT_TIME];
    for body in [301, 399, 499] {
        let unchecked =
            if body == 399 { vec![(0, Fault::Blank), (0, Fault::Unknown)] } else { vec![] };
        both.unlike.clone_from(&unchecked);
        same!(both, turned, spkgeo(body, ET, "IAU_EARTH", 399) => s = [0.0; 6], lt = 0.0);
        both.unlike = unchecked;
        same!(both, position, spkgps(body, ET, "B1950", 399) => p = [0.0; 3], lt = 0.0);
        same!(both, state, spkssb(body, ET, "B1950") => s = [0.0; 6]);
        for dir in ["->", "<-"] {
            same!(both, [EPOCH, LIGHT_TIME], ltime(ET, 10, dir, body) => et = 0.0, elapsed = 0.0);
        }
    }
    for velocity in [[10.0, -20.0, 5.0], [0.0; 3], [4e5, 0.0, 0.0]] {
        same!(both, [KM], free stelab([1e8, 2e7, -3e7], velocity) => p = [0.0; 3]);
        same!(both, [KM], free stlabx([1e8, 2e7, -3e7], velocity) => p = [0.0; 3]);
    }
    same!(both, [EXACT], kclear());
    same!(both, state, spkezr("MOON", ET, "J2000", "NONE", "EARTH") => s = [0.0; 6], lt = 0.0);
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn frames() {
    let mut both = Both::bundled("frames");
    both.assign(&[
        "FRAME_TILTED = 1400001",
        "FRAME_1400001_NAME = 'TILTED'",
        "FRAME_1400001_CLASS = 4",
        "FRAME_1400001_CLASS_ID = 1400001",
        "FRAME_1400001_CENTER = 301",
        "TKFRAME_1400001_RELATIVE = 'IAU_MOON'",
        "TKFRAME_1400001_SPEC = 'MATRIX'",
        "TKFRAME_1400001_MATRIX = ( 0 1 0 -1 0 0 0 0 1 )",
        "OBJECT_MOON_FRAME = 'TILTED'",
    ]);
    for to in ["IAU_MARS", "ITRF93"] {
        same!(both, [ROTATION], pxform("TILTED", to, ET) => m = MATRIX);
        same!(both, [ROTATION], sxform("TILTED", to, ET) => m = TRANSFORM);
        same!(both, [ROTATION], pxfrm2("TILTED", to, ET, ET + 5e3) => m = MATRIX);
    }
    for body in [499, 301, 12345] {
        same!(both, [ROTATION], tipbod("B1950", body, ET) => m = MATRIX);
        same!(both, [ROTATION], tisbod("B1950", body, ET) => m = TRANSFORM);
        same!(
            both, [EXACT], cidfrm(body) [WIDTH] => code = 0, name = text(), found = Found::default()
        );
    }
    for body in ["MARS", "MOON", "499"] {
        same!(
            both, [EXACT], cnmfrm(body) [WIDTH] => code = 0, name = text(), found = Found::default()
        );
    }
    for name in ["TILTED", "IAU_MARS"] {
        both.compare(
            "namfrm",
            &[EXACT],
            |spice, s| spice.namfrm(s.word(name)),
            |c, s| {
                let mut code = 0;
                cspice!(c, namfrm_c(s.word(name), &mut code)).map(|()| (code != 0).then_some(code))
            },
        );
    }
    for code in [1, 13000, 1400001, 0, 77] {
        same!(
            both, [EXACT], frinfo(code) => center = 0, class = 0, id = 0, found = Found::default()
        );
        both.compare(
            "frmnam",
            &[EXACT],
            |spice, _| spice.frmnam(code),
            |c, _| {
                let mut name = text();
                cspice!(c, frmnam_c(code, WIDTH, &mut name))?;
                Ok(Some(name.to_string()).filter(|name| !name.is_empty()))
            },
        );
    }
    for class in -2..8 {
        same!(both, [EXACT], bltfrm(class) => ids = Cell::integers(400));
        same!(both, [EXACT], kplfrm(class) => ids = Cell::integers(400));
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn coordinates() {
    let mut both = Both::bundled("coordinates");
    let close = [(0.0, 1e-13)];
    both.assign(&["BODY599_PGR_POSITIVE_LON = 'EAST'", "BODY699_PGR_POSITIVE_LON = 'UP'"]);
    let bodies =
        ["MARS", "EARTH", "VENUS", "JUPITER", "SATURN", "CASSINI"].map(|body| (body, 3e3, 0.1));
    for (body, re, f) in bodies.into_iter().chain([("MARS", 0.0, 0.1), ("MARS", 3e3, 1.0)]) {
        same!(
            both, close, recpgr(body, [2e3, 3e3, -1e3], re, f) => lon = 0.0, lat = 0.0, alt = 0.0
        );
        same!(both, close, pgrrec(body, 1.0, -0.5, 70.0, re, f) => point = [0.0; 3]);
        same!(both, close, drdpgr(body, 1.0, -0.5, 70.0, re, f) => m = MATRIX);
        same!(both, close, dpgrdr(body, 2e3, 3e3, -1e3, re, f) => m = MATRIX);
    }
    same!(both, close, dpgrdr("MARS", 0.0, 0.0, 4e3, 3e3, 0.1) => m = MATRIX);
    for body in [499, 401, 12345] {
        same!(both, close, srfrec(body, 2.0, -0.7) => point = [0.0; 3]);
    }
    let systems = [
        ("RECTANGULAR", [4e3, -2e3, 1e3, 1.0, 2.0, -3.0]),
        ("CYLINDRICAL", [4e3, 2.0, 1e3, 1.0, 2e-3, -3.0]),
        ("LATITUDINAL", [4e3, 2.0, 0.5, 1.0, 2e-3, -3e-3]),
        ("SPHERICAL", [4e3, 2.0, 0.5, 1.0, 2e-3, -3e-3]),
        ("GEODETIC", [2.0, 0.5, 900.0, 2e-3, -3e-3, 1.0]),
        ("PLANETOGRAPHIC", [2.0, 0.5, 900.0, 2e-3, -3e-3, 1.0]),
    ];
    for (from, state) in systems {
        for (to, _) in systems {
            same!(both, close, xfmsta(state, from, to, "MARS") => s = [0.0; 6]);
        }
    }
    let (state, on_axis) = (systems[0].1, [0.0, 0.0, 5e3, 1.0, 0.0, 0.0]);
    same!(both, close, xfmsta(state, "RECTANGULAR", "GEODETIC", "PHOBOS") => s = [0.0; 6]);
    same!(both, close, xfmsta(state, "RECTANGULAR", "RA/DEC", "MARS") => s = [0.0; 6]);
    same!(both, close, xfmsta(on_axis, "RECTANGULAR", "SPHERICAL", "MARS") => s = [0.0; 6]);
}
