//! States, orbits and rotations.

use caraway_testing::{Cspice, cspice, norm};
use caraway_wgc::Value as Entry;
use serde_json::json;

use crate::oracle::{SYSTEMS, constants, coordinates, halves, place, sign, state};
use crate::{Both, CORRECTIONS, Expected, numbers, with};

fn row(
    c: &Cspice,
    system: &str,
    abcorr: &str,
    et: f64,
    (state, lt): ([f64; 6], f64),
) -> Vec<Expected> {
    let (middle, speed) = (coordinates(c, system, "SATURN", state).concat(), norm(&state[3..]));
    let end = numbers("TIME_AT_TARGET LIGHT_TIME", &[et + sign(abcorr) * lt, lt]);
    match system {
        "RECTANGULAR" => {
            [numbers("DISTANCE SPEED", &[norm(&state[..3]), speed]), middle, end].concat()
        }
        _ => [middle, numbers("SPEED", &[speed]), end].concat(),
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn state_vectors() {
    let Some(mut both) = Both::cassini("states") else { return };
    for (system, abcorr) in
        SYSTEMS.into_iter().flat_map(|system| CORRECTIONS.map(|how| (system.0, how)))
    {
        let request = json!({"calculationType": "STATE_VECTOR", "target": "CASSINI", "observer": "SATURN",
            "referenceFrame": "IAU_SATURN", "aberrationCorrection": abcorr, "stateRepresentation": system,
            "azccwFlag": true, "elplszFlag": true});
        let theirs = |c: &Cspice, et| state(c, ["CASSINI", "IAU_SATURN", abcorr, "SATURN"], et);
        both.series(&request, |c, et| vec![row(c, system, abcorr, et, theirs(c, et))]);
    }
}

/// One point is given in every system, by the coordinates that CSPICE finds for it.
#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn points_as_target_and_observer() {
    let Some(mut both) = Both::cassini("points") else { return };
    let (point, epoch) = ([40_000.0, -30_000.0, 20_000.0], both.times[0] - 100.0);
    for (index, (system, ..)) in SYSTEMS.into_iter().enumerate() {
        let mut location = json!({"centerBody": "SATURN", "referenceFrame": "IAU_SATURN",
            "coordinateRepresentation": system, "azccwFlag": true, "elplszFlag": true, "dxdt": 0.1, "dydt": -0.2,
            "dzdt": 0.3, "timeSystem": "TDB", "timeFormat": "SECONDS_PAST_J2000", "epoch": epoch});
        for (id, value) in place(&both.c, system, "SATURN", point) {
            location[id.to_lowercase().replace("_a", "A")] = json!(value);
        }
        for (kind, speed) in [("FIXED_POINT", 0.0), ("CONSTANT_VELOCITY_POINT", 1.0)] {
            let given = [point[0], point[1], point[2], 0.1 * speed, -0.2 * speed, 0.3 * speed];
            for locus in ["CENTER", "OBSERVER", "TARGET"] {
                let (abcorr, frame) = (CORRECTIONS[index + 1], "IAU_ENCELADUS");
                let base = json!({"calculationType": "STATE_VECTOR", "target": "CASSINI", "observer": "CASSINI",
                    "referenceFrame": frame, "frameLocus": locus, "aberrationCorrection": abcorr});
                both.series(
                    &with(&base, json!({"targetType": kind, "targetLocation": location})),
                    |c, et| {
                        let (mut state, mut lt) = ([0.0; 6], 0.0);
                        cspice!(
                            c,
                            spkcvt_c(
                                &given,
                                epoch,
                                "SATURN",
                                "IAU_SATURN",
                                et,
                                frame,
                                locus,
                                abcorr,
                                "CASSINI",
                                &mut state,
                                &mut lt
                            )
                        )
                        .unwrap();
                        vec![row(c, "RECTANGULAR", abcorr, et, (state, lt))]
                    },
                );
                both.series(
                    &with(&base, json!({"observerType": kind, "observerLocation": location})),
                    |c, et| {
                        let (mut state, mut lt) = ([0.0; 6], 0.0);
                        cspice!(
                            c,
                            spkcvo_c(
                                "CASSINI",
                                et,
                                frame,
                                locus,
                                abcorr,
                                &given,
                                epoch,
                                "SATURN",
                                "IAU_SATURN",
                                &mut state,
                                &mut lt
                            )
                        )
                        .unwrap();
                        vec![row(c, "RECTANGULAR", abcorr, et, (state, lt))]
                    },
                );
            }
        }
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn osculating_elements() {
    let Some(mut both) = Both::cassini("elements") else { return };
    let [[saturn], [titan]] = ["SATURN", "TITAN"].map(|body| constants(&both.c, body, "GM"));
    let cases = [
        ("CASSINI", "CENTER", saturn),
        ("TITAN", "CENTER_ORBITER", saturn + titan),
        ("CASSINI", "CUSTOM", 1e7),
    ];
    for (body, kind, gm) in cases {
        let request = json!({"calculationType": "OSCULATING_ELEMENTS", "orbitingBody": body, "centerBody": "SATURN",
                             "referenceFrame": "ECLIPJ2000", "gmType": kind, "gmValue": 1e7});
        both.series(&request, |c, et| {
            let (state, mut elements) = (state(c, [body, "ECLIPJ2000", "NONE", "SATURN"], et).0, [0.0_f64; 20]);
            cspice!(c, oscltx_c(&state, et, gm, &mut elements)).unwrap();
            let angles: Vec<f64> = elements[2..6].iter().map(|angle| angle.to_degrees()).collect();
            vec![[
                numbers("PERIFOCAL_DISTANCE ECCENTRICITY", &elements[..2]),
                numbers("INCLINATION ASCENDING_NODE_LONGITUDE ARGUMENT_OF_PERIAPSE MEAN_ANOMALY_AT_EPOCH", &angles),
                numbers("ORBITING_BODY_RANGE ORBITING_BODY_SPEED", &halves(state).map(|half| norm(&half))),
                vec![("PERIOD".into(), Entry::from((elements[1] < 1.0).then_some(elements[10])))],
                numbers("GM", &[gm]),
            ].concat()]
        });
    }
}

const FRAMES: [&str; 2] = ["CASSINI_SC_COORD", "IAU_ENCELADUS"];

/// The frame that is not `here` is taken at its centre's light time, and turns at that time's pace.
fn transform(c: &Cspice, abcorr: &str, here: usize, et: f64) -> [[f64; 6]; 6] {
    let (mut observer, mut lt, mut lt_rate, bodies) = ([0.0; 6], 0.0, 0.0, [-82, 602]);
    cspice!(c, spkssb_c(bodies[here], et, "J2000", &mut observer)).unwrap();
    cspice!(
        c,
        spkltc_c(
            bodies[1 - here],
            et,
            "J2000",
            abcorr,
            &observer,
            &mut [0.0; 6],
            &mut lt,
            &mut lt_rate
        )
    )
    .unwrap();
    let [inward, outward] = [0, 1].map(|leg| {
        let (delay, mut matrix) = (if leg == here { 0.0 } else { sign(abcorr) }, [[0.0; 6]; 6]);
        let [from, to] = [[FRAMES[0], "J2000"], ["J2000", FRAMES[1]]][leg];
        cspice!(c, sxform_c(from, to, et + delay * lt, &mut matrix)).unwrap();
        matrix[3..]
            .iter_mut()
            .flat_map(|row| &mut row[..3])
            .for_each(|rate| *rate *= 1.0 + delay * lt_rate);
        matrix
    });
    let mut product = [[0.0; 6]; 6];
    cspice!(c, mxmg_c(&outward, &inward, 6, 6, 6, &mut product)).unwrap();
    product
}

/// The rows for one of the cases in `frame_transformations`.
fn shown(c: &Cspice, form: &str, transform: [[f64; 6]; 6]) -> Vec<Vec<Expected>> {
    let (mut rotation, mut spin, mut spin_there) = ([0.0; 9], [0.0; 3], [0.0; 3]);
    let (mut euler, mut quaternion, mut axis, mut angle) = ([0.0; 6], [0.0; 4], [0.0; 3], 0.0);
    cspice!(c, xf2rav_c(&transform, &mut rotation, &mut spin)).unwrap();
    cspice!(c, mxv_c(&rotation, &spin, &mut spin_there)).unwrap();
    cspice!(c, xf2eul_c(&transform, 3, 2, 1, &mut euler, &mut 0)).unwrap();
    cspice!(c, m2q_c(&rotation, &mut quaternion)).unwrap();
    cspice!(c, raxisa_c(&rotation, &mut axis, &mut angle)).unwrap();
    let vector = |[x, y, z]: [f64; 3], scale: f64| {
        numbers("AV_X AV_Y AV_Z AV_MAG", &[x, y, z, norm(&spin)].map(|part| part * scale))
    };
    let [w, x, y, z] = quaternion;
    let line = |i: usize, ids, size| {
        [numbers("ROW_NUMBER", &[i as f64 + 1.0]), numbers(ids, &transform[i][..size])].concat()
    };
    let row = match form {
        "MATRIX_ROW_BY_ROW" => {
            return (0..6).map(|i| line(i, "M11 M12 M13 M14 M15 M16", 6)).collect();
        }
        "MATRIX_FLAGGED" => return (0..3).map(|i| line(i, "M11 M12 M13", 3)).collect(),
        "EULER_ANGLES" => [
            numbers(
                "ANGLE3 ANGLE2 ANGLE1 ANGLE3_RATE ANGLE2_RATE ANGLE1_RATE",
                &euler.map(f64::to_degrees),
            ),
            vec![],
        ],
        "ANGLE_AND_AXIS" => [
            numbers("ANGLE AXIS_X AXIS_Y AXIS_Z", &[angle, axis[0], axis[1], axis[2]]),
            vector(spin, 1.0),
        ],
        "SPICE_QUATERNION" => [
            numbers("QCOS QSIN1 QSIN2 QSIN3", &quaternion),
            vector(spin_there, 30.0 / std::f64::consts::PI),
        ],
        "OTHER_QUATERNION" => [
            numbers("QSIN1 QSIN2 QSIN3 QCOS", &[-x, -y, -z, w]),
            vector(spin, 1.0 / norm(&spin))[..3].into(),
        ],
        _ => [
            numbers("M11 M12 M13 M21 M22 M23 M31 M32 M33", &rotation),
            vector(spin, 1_f64.to_degrees()),
        ],
    };
    vec![row.concat()]
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn frame_transformations() {
    let Some(mut both) = Both::cassini("rotations") else { return };
    let cases = [
        ["EULER_ANGLES", "deg", "EULER_ANGLE_DERIVATIVES", "deg/s"],
        ["ANGLE_AND_AXIS", "rad", "VECTOR_IN_FRAME1", "rad/s"],
        ["SPICE_QUATERNION", "", "VECTOR_IN_FRAME2", "RPM"],
        ["OTHER_QUATERNION", "", "VECTOR_IN_FRAME1", "Unitary"],
        ["MATRIX_ROW_BY_ROW", "", "MATRIX", ""],
        ["MATRIX_FLAGGED", "", "NOT_INCLUDED", ""],
        ["MATRIX_ALL_ONE_ROW", "", "VECTOR_IN_FRAME1", "deg/s"],
    ];
    for [form, units, spin, spin_units] in cases {
        for (abcorr, here) in [("NONE", 0), ("LT", 0), ("CN", 1), ("XLT", 1), ("XCN", 0)] {
            let request = json!({"calculationType": "FRAME_TRANSFORMATION", "frame1": FRAMES[0], "frame2": FRAMES[1],
                "aberrationCorrection": abcorr, "timeLocation": format!("FRAME{}", here + 1),
                "orientationRepresentation": form, "axis1": "X", "axis2": "Y", "axis3": "Z", "angularUnits": units,
                "angularVelocityRepresentation": spin, "angularVelocityUnits": spin_units});
            both.series(&request, |c, et| shown(c, form, transform(c, abcorr, here, et)));
        }
    }
}
