//! Observation geometry.

use caraway_testing::cspice;

use crate::both::*;
use crate::missions::AT_PHOEBE;
use crate::values::{Found, WIDTH, text};

const V: [f64; 3] = [0.0; 3];
const POINT: [Tolerance; 3] = [KM, EPOCH, TURNED_KM];
const LIGHTING: [Tolerance; 3] = [EPOCH, TURNED_KM, ANGLE];

/// A camera at the Earth's centre that looks along +X of J2000, for tests on the bundled kernels.
pub(crate) fn add_camera(both: &mut Both) {
    both.assign(&[
        "NAIF_BODY_NAME = 'CAMERA'",
        "NAIF_BODY_CODE = -9001",
        "INS-9001_FOV_SHAPE = 'CIRCLE'",
        "INS-9001_FOV_FRAME = 'J2000'",
        "INS-9001_BORESIGHT = ( 1 0 0 )",
        "INS-9001_FOV_BOUNDARY_CORNERS = ( 1 0.25 0 )",
    ]);
}

/// The routines that take a shape, on one view of one body.
fn same_surface(
    both: &mut Both,
    shape: &str,
    [target, frame, abcorr, observer]: [&str; 4],
    et: f64,
) {
    for kind in ["NADIR", "INTERCEPT"] {
        let method = &*format!("{kind}/{shape}");
        same!(
            both, POINT, subpnt(method, target, et, frame, abcorr, observer)
            => p = V, at = 0.0, v = V
        );
        same!(
            both, POINT, subslr(method, target, et, frame, abcorr, observer)
            => p = V, at = 0.0, v = V
        );
    }
    let Ok((toward, _)) = both.spice.spkpos(target, et, "B1950", abcorr, observer) else { return };
    // A zero ray is tried only where nothing else is wrong.
    for ray in [toward, toward.map(|x| -x), V].into_iter().take(2 + usize::from(both.spoils)) {
        same!(
            both, POINT, sincpt(shape, target, et, frame, abcorr, observer, "B1950", ray)
            => p = V, at = 0.0, v = V, found = Found::default()
        );
    }

    let places = [[0.3, 0.2], [-2.0, -1.0]];
    both.compare(
        &format!("latsrf({shape}, {frame})"),
        &[KM],
        |spice, s| spice.latsrf(s.word(shape), s.word(target), et, s.word(frame), &places),
        |c, s| {
            let mut points = vec![V; 2];
            cspice!(
                c,
                latsrf_c(s.word(shape), s.word(target), et, s.word(frame), 2, &places, &mut points)
            )
            .map(|()| points)
        },
    );
    let points = both.spice.latsrf(shape, target, et, frame, &places).unwrap_or(vec![[1.0; 3]; 2]);
    for points in [&points, &vec![[9e4; 3]; 2]] {
        both.compare(
            &format!("srfnrm({shape}, {frame})"),
            &[ANGLE],
            |spice, s| spice.srfnrm(s.word(shape), s.word(target), et, s.word(frame), points),
            |c, s| {
                let mut normals = vec![V; 2];
                cspice!(
                    c,
                    srfnrm_c(
                        s.word(shape),
                        s.word(target),
                        et,
                        s.word(frame),
                        2,
                        points,
                        &mut normals
                    )
                )
                .map(|()| normals)
            },
        );
    }
    for point in points {
        same!(
            both, LIGHTING, ilumin(shape, target, et, frame, abcorr, observer, point)
            => at = 0.0, v = V, a = 0.0, b = 0.0, e = 0.0
        );
        same!(
            both, LIGHTING, illumg(shape, target, "VENUS", et, frame, abcorr, observer, point)
            => at = 0.0, v = V, a = 0.0, b = 0.0, e = 0.0
        );
        same!(
            both, LIGHTING, illumf(shape, target, "SUN", et, frame, abcorr, observer, point)
            => at = 0.0, v = V, a = 0.0, b = 0.0, e = 0.0, seen = 0, lit = 0
        );
    }
}

/// `termpt` if there is a source, and `limbpt` if not.
fn same_outline(
    both: &mut Both,
    method: &str,
    source: Option<&str>,
    locus: &str,
    view: [&str; 4],
    et: f64,
    cuts: usize,
) {
    let ([target, frame, abcorr, observer], up) = (view, [0.1, 0.0, 1.0]);
    both.compare(
        &format!("outline({method}, {locus}, {view:?}, {cuts})"),
        &POINT,
        |spice, s| {
            let [m, t, f, a, l, o] =
                [method, target, frame, abcorr, locus, observer].map(|w| s.word(w));
            match source {
                Some(source) => {
                    spice.termpt(m, s.word(source), t, et, f, a, l, o, up, 1.1, cuts, 1e-4, 1e-12)
                }
                None => spice.limbpt(m, t, et, f, a, l, o, up, 1.1, cuts, 1e-4, 1e-12),
            }
        },
        |c, s| {
            let [m, t, f, a, l, o] =
                [method, target, frame, abcorr, locus, observer].map(|w| s.word(w));
            let (mut counts, n) = (vec![0; cuts], cuts as i32);
            let (mut points, mut epochs, mut vectors) = (vec![V; 99], vec![0.0; 99], vec![V; 99]);
            match source {
                Some(source) => cspice!(
                    c,
                    termpt_c(
                        m,
                        s.word(source),
                        t,
                        et,
                        f,
                        a,
                        l,
                        o,
                        &up,
                        1.1,
                        n,
                        1e-4,
                        1e-12,
                        99,
                        &mut counts,
                        &mut points,
                        &mut epochs,
                        &mut vectors
                    )
                ),
                None => cspice!(
                    c,
                    limbpt_c(
                        m,
                        t,
                        et,
                        f,
                        a,
                        l,
                        o,
                        &up,
                        1.1,
                        n,
                        1e-4,
                        1e-12,
                        99,
                        &mut counts,
                        &mut points,
                        &mut epochs,
                        &mut vectors
                    )
                ),
            }?;
            let total = counts.iter().sum::<i32>() as usize;
            Ok((
                counts,
                points[..total].to_vec(),
                epochs[..total].to_vec(),
                vectors[..total].to_vec(),
            ))
        },
    );
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn ellipsoids() {
    let (mut both, et) = (Both::bundled("ellipsoids"), 3.5e8);
    let earth = |frame, abcorr, observer| ["EARTH", frame, abcorr, observer];
    let plain = earth("IAU_EARTH", "CN+S", "MOON");
    for view in [
        plain,
        earth("IAU_EARTH", "XLT", "MOON"),
        earth("IAU_MOON", "NONE", "MOON"),
        earth("IAU_EARTH", "NONE", "EARTH"),
    ] {
        let [target, frame, abcorr, observer] = view;
        same_surface(&mut both, "ELLIPSOID", view, et);
        same_outline(&mut both, "TANGENT/ELLIPSOID", None, "ELLIPSOID LIMB", view, et, 3);
        same_outline(&mut both, "UMBRAL/TANGENT/ELLIPSOID", Some("SUN"), "CENTER", view, et, 3);
        let ray =
            both.spice.spkpos("EARTH", et, "J2000", "NONE", "MOON").unwrap().0.map(|x| x + 9e3);
        for locus in ["TANGENT POINT", "SURFACE POINT"] {
            same!(
                both, [TURNED_KM, TURNED_KM, TURNED_KM, KM, EPOCH, TURNED_KM],
                tangpt("ELLIPSOID", target, et, frame, abcorr, locus, observer, "J2000", ray)
                => t = V, alt = 0.0, range = 0.0, p = V, at = 0.0, v = V
            );
        }
        for (kind, n) in [("UMBRAL", 3), ("PENUMBRAL", 4), ("UMBRAL", 0)] {
            same!(
                both, [EPOCH, TURNED_KM, KM],
                edterm(kind, "SUN", target, et, frame, abcorr, observer, n)
                => at = 0.0, v = V, points = vec![V; n]
            );
        }
        same!(both, [ANGLE], phaseq(et, target, "SUN", observer, abcorr) -> f64);
        both.spoils = false;
    }
    let methods = [
        "Near point: ellipsoid",
        "Intercept:  ellipsoid",
        "ellipsoid / near point",
        "ELLIPSOID",
        "NADIR",
        "TANGENT/ELLIPSOID",
        "NADIR/DSK",
        "NADIR/ELLIPSOID/DSK",
        "NADIR/INTERCEPT/ELLIPSOID",
        "NADIR//ELLIPSOID",
        "NADIR/ELLIPSOID/UNPRIORITIZED",
        "NADIR/ELLIPSOID/SURFACES = 1",
        "NADIR/DSK/UNPRIORITIZED",
        "GUIDED/ELLIPSOID",
        "PENUMBRAL/ELLIPSOID",
        "PENUMBRAL/GUIDED/ELLIPSOID",
    ];
    for method in methods {
        both.compare(
            &format!("subpnt({method})"),
            &POINT,
            |spice, _| spice.subpnt(method, "EARTH", et, "IAU_EARTH", "LT", "MOON"),
            |c, _| {
                let (mut point, mut at, mut vector) = (V, 0.0, V);
                cspice!(
                    c,
                    subpnt_c(
                        method,
                        "EARTH",
                        et,
                        "IAU_EARTH",
                        "LT",
                        "MOON",
                        &mut point,
                        &mut at,
                        &mut vector
                    )
                )?;
                Ok((point, at, vector))
            },
        );
        same_outline(&mut both, method, None, "CENTER", plain, et, 2);
        same_outline(&mut both, method, Some("SUN"), "ELLIPSOID TERMINATOR", plain, et, 2);
    }
    same_outline(&mut both, "TANGENT/ELLIPSOID", None, "CENTER", plain, et, 0);
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn plates() {
    let Some(mut both) = Both::with_set("plates", "lesson-remote-sensing") else { return };
    let surface = both.spice.kernels().surfaces("PHOEBE").unwrap()[0];
    both.assign(&[
        "NAIF_SURFACE_NAME = 'A/B,C'",
        &format!("NAIF_SURFACE_CODE = {surface}"),
        "NAIF_SURFACE_BODY = 609",
    ]);
    let view = ["PHOEBE", "IAU_PHOEBE", "CN", "CASSINI"];
    let lists = [
        "",
        "/SURFACES = \"a/b,c\", 77",
        &format!("/surfaces={surface}"),
        "/SURFACES = \"Other\"",
        "/SURFACES =",
    ];
    for list in lists {
        let shape = &format!("DSK/UNPRIORITIZED{list}");
        same_surface(&mut both, shape, view, AT_PHOEBE);
        both.spoils = false;
        same_outline(&mut both, &format!("GUIDED/{shape}"), None, "CENTER", view, AT_PHOEBE, 2);
        // CSPICE's occult refuses surface names that its other routines know.
        if !list.contains("a/b") {
            same!(
                both, [EXACT], occult("PHOEBE", &**shape, "IAU_PHOEBE", "SUN", "POINT", " ", "LT",
                "CASSINI", AT_PHOEBE)
                => code = 0
            );
        }
    }
    same_outline(&mut both, "TANGENT/DSK/UNPRIORITIZED", None, "CENTER", view, AT_PHOEBE, 2);
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn overlaps() {
    let mut both = Both::bundled("overlaps");
    add_camera(&mut both);
    // The eclipse of April 2024, which is partial from the Earth's centre; then a day later.
    for et in [765_872_300.0, 765_958_700.0] {
        for (shape, abcorr) in [("SPHERE", "LT+S"), ("POINT", "XCN")] {
            same!(
                both, [ANGLE],
                trgsep(et, "MOON", shape, "NULL", "SUN", "SPHERE", "NULL", "EARTH", abcorr) -> f64
            );
        }
        for shape in ["ELLIPSOID", "POINT"] {
            same!(
                both, [EXACT],
                occult("MOON", "ELLIPSOID", "IAU_MOON", "SUN", shape, "IAU_SUN", "LT", "EARTH", et)
                => code = 0
            );
            same!(
                both, [EXACT],
                occult("SUN", shape, "IAU_SUN", "MOON", "ELLIPSOID", "IAU_MOON", "LT", "EARTH", et)
                => code = 0
            );
        }
        both.spoils = false;
    }
    same!(
        both, [EXACT], occult("MOON", "POINT", " ", "SUN", "POINT", " ", "LT", "EARTH", 0.0)
        => code = 0
    );
    same!(
        both, [EXACT],
        occult("MOON", "ELLIPSOID", "IAU_SUN", "SUN", "POINT", " ", "LT", "EARTH", 0.0)
        => code = 0
    );
    same!(
        both, [ANGLE],
        trgsep(0.0, "MOON", "POINT", "NULL", "MOON", "POINT", "NULL", "EARTH", "LT") -> f64
    );
    both.spoils = true;
    // Near the March equinox, and in January.
    for et in [6.8e6, 0.0] {
        for shape in ["POINT", "ELLIPSOID"] {
            same!(
                both, [EXACT], fovtrg("CAMERA", "SUN", shape, "IAU_SUN", "LT+S", "EARTH"; et) [&et]
                => seen = 0
            );
        }
        // So near the edge that stellar aberration decides.
        for abcorr in ["NONE", "S", "XS", "LT"] {
            for ray in [[1.0, 0.249_995, 0.0], [1.0, 0.250_005, 0.0], V] {
                same!(
                    both, [EXACT], fovray("CAMERA", ray, "J2000", abcorr, "EARTH"; et) [&et]
                    => seen = 0
                );
            }
        }
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn sites_and_seasons() {
    let (mut both, et) = (Both::bundled("sites and seasons"), 3.5e8);
    let (site, moving) =
        ([-2353.6, -4641.3, 3677.1], [-2353.6, -4641.3, 3677.1, 1e-3, -2e-3, 3e-3]);
    let state = [TURNED_KM, TURNED_KM_S, LIGHT_TIME];
    for locus in ["OBSERVER", "TARGET", "CENTER"] {
        same!(
            both, state, spkcpo("MOON", et, "IAU_VENUS", locus, "CN+S", site, "EARTH", "IAU_EARTH")
            => s = [0.0; 6], lt = 0.0
        );
        same!(
            both, state, spkcpt(site, "EARTH", "IAU_EARTH", et, "IAU_VENUS", locus, "CN+S", "MOON")
            => s = [0.0; 6], lt = 0.0
        );
        same!(
            both, state,
            spkcvo("MOON", et, "IAU_VENUS", locus, "XLT", moving, et - 1e4, "EARTH", "IAU_EARTH")
            => s = [0.0; 6], lt = 0.0
        );
        same!(
            both, state,
            spkcvt(moving, et - 1e4, "EARTH", "IAU_EARTH", et, "IAU_VENUS", locus, "XLT", "MOON")
            => s = [0.0; 6], lt = 0.0
        );
    }
    for (azccw, elplsz, frame) in
        [(false, true, "IAU_EARTH"), (true, false, "IAU_EARTH"), (true, true, "IAU_MOON")]
    {
        both.compare(
            &format!("azlcpo({azccw}, {elplsz}, {frame})"),
            &[KM, ANGLE, ANGLE, TURNED_KM_S, ANGLE, ANGLE, LIGHT_TIME],
            |spice, s| {
                let [m, t, a, c, f] =
                    ["ELLIPSOID", "MOON", "CN+S", "EARTH", frame].map(|w| s.word(w));
                let ([r, az, el, dr, daz, del], lt) =
                    spice.azlcpo(m, t, et, a, azccw, elplsz, site, c, f)?;
                Ok((r, az, el, dr, daz, del, lt))
            },
            |cspice, s| {
                let [m, t, a, c, f] =
                    ["ELLIPSOID", "MOON", "CN+S", "EARTH", frame].map(|w| s.word(w));
                let (mut sky, mut lt) = ([0.0; 6], 0.0);
                cspice!(
                    cspice,
                    azlcpo_c(m, t, et, a, azccw, elplsz, &site, c, f, &mut sky, &mut lt)
                )?;
                let [r, az, el, dr, daz, del] = sky;
                Ok((r, az, el, dr, daz, del, lt))
            },
        );
    }
    for body in [199, 399, 10, 499] {
        for kind in ["PLANETOCENTRIC", "PLANETOGRAPHIC"] {
            same!(
                both, [EXACT], et2lst(et, body, 2.0, kind) [WIDTH, WIDTH]
                => h = 0, m = 0, s = 0, time = text(), ampm = text()
            );
        }
    }
    same!(
        both, [EXACT], et2lst(et, 12345, 2.0, "PLANETOCENTRIC") [WIDTH, WIDTH]
        => h = 0, m = 0, s = 0, time = text(), ampm = text()
    );
    for body in ["EARTH", "MERCURY", "MARS"] {
        same!(both, [ANGLE], lspcn(body, et, "LT+S") -> f64);
    }
}
