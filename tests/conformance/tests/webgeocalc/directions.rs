//! Angles between bodies, and directions of every kind.

use caraway_testing::{Cspice, cspice, norm};
use serde_json::{Value, json};

use crate::oracle::{
    CAMERA, SYSTEMS, Vector, aberrated, constants, field_of_view, from_sky, halves, place, sign,
    state, turned,
};
use crate::{Both, CORRECTIONS, Expected, numbers, with};

fn angle(id: &str, radians: f64) -> Vec<Vec<Expected>> {
    vec![numbers(id, &[radians.to_degrees()])]
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn sizes_phases_and_separations() {
    let Some(mut both) = Both::cassini("angles") else { return };
    for abcorr in CORRECTIONS {
        let sight =
            json!({"target": "ENCELADUS", "observer": "CASSINI", "aberrationCorrection": abcorr});
        both.series(&with(&sight, json!({"calculationType": "ANGULAR_SIZE"})), |c, et| {
            let (position, _) = state(c, ["ENCELADUS", "J2000", abcorr, "CASSINI"], et);
            angle(
                "ANGULAR_SIZE",
                2.0 * (constants::<3>(c, "ENCELADUS", "RADII")[0] / norm(&position[..3])).asin(),
            )
        });
        for source in ["SUN", "SATURN"].into_iter().filter(|_| !abcorr.starts_with('X')) {
            both.series(
                &with(&sight, json!({"calculationType": "PHASE_ANGLE", "illuminator": source})),
                |c, et| {
                    angle(
                        "PHASE_ANGLE",
                        cspice!(c, phaseq_c(et, "ENCELADUS", source, "CASSINI", abcorr) -> f64)
                            .unwrap(),
                    )
                },
            );
        }
        for [first, second] in [["POINT", "POINT"], ["SPHERE", "POINT"], ["SPHERE", "SPHERE"]] {
            let towards = |body, shape| {
                with(&sight, json!({"directionType": "POSITION", "target": body, "shape": shape}))
            };
            let request = with(
                &sight,
                json!({"calculationType": "ANGULAR_SEPARATION",
                "target1": "SATURN", "shape1": first, "target2": "ENCELADUS", "shape2": second,
                "direction1": towards("SATURN", first), "direction2": towards("ENCELADUS", second)}),
            );
            for kind in ["TWO_TARGETS", "TWO_DIRECTIONS"] {
                both.series(&with(&request, json!({"specType": kind})), |c, et| {
                    let apart = cspice!(c, trgsep_c(et, "SATURN", first, "NULL", "ENCELADUS", second, "NULL", "CASSINI", abcorr) -> f64);
                    angle("ANGULAR_SEPARATION", apart.unwrap())
                });
            }
        }
    }
}

/// The vector at a time, in a frame.
type Theirs = Box<dyn Fn(&Cspice, &str, f64) -> Vector>;

/// When Cassini takes the frame of Titan.
fn titan_time(c: &Cspice, abcorr: &str, et: f64) -> f64 {
    et + sign(abcorr) * state(c, ["TITAN", "J2000", abcorr, "CASSINI"], et).1
}

fn directions(c: &Cspice) -> Vec<(Value, Theirs)> {
    let mut all: Vec<(Value, Theirs)> = Vec::new();
    for abcorr in CORRECTIONS {
        let titan =
            json!({"target": "TITAN", "observer": "CASSINI", "aberrationCorrection": abcorr});
        let seen = move |c: &Cspice, frame: &str, et| {
            halves(state(c, ["TITAN", frame, abcorr, "CASSINI"], et).0)
        };
        all.push((
            with(&titan, json!({"directionType": "POSITION"})),
            Box::new(move |c, to, et| seen(c, to, et)[0]),
        ));
        let velocity = with(
            &titan,
            json!({"directionType": "VELOCITY", "referenceFrame": "IAU_TITAN", "antiVectorFlag": true}),
        );
        all.push((
            velocity,
            Box::new(move |c, to, et| {
                turned(c, seen(c, "IAU_TITAN", et)[1], ["IAU_TITAN", to], titan_time(c, abcorr, et))
                    .map(|part| -part)
            }),
        ));
    }
    let mut from_horizon = [0.0; 3];
    cspice!(
        c,
        azlrec_c(1.0, 40_f64.to_radians(), 25_f64.to_radians(), false, false, &mut from_horizon)
    )
    .unwrap();
    let fixed = [
        ("INSTRUMENT_BORESIGHT", json!({}), field_of_view(c).0),
        ("REFERENCE_FRAME_AXIS", json!({"directionFrameAxis": "Y"}), [0.0, 1.0, 0.0]),
        (
            "VECTOR_IN_INSTRUMENT_FOV",
            json!({"directionVectorX": 1, "directionVectorY": -2, "directionVectorZ": 3}),
            [1.0, -2.0, 3.0],
        ),
        (
            "VECTOR_IN_REFERENCE_FRAME",
            json!({"directionVectorRA": 208, "directionVectorDec": -10}),
            from_sky(c, 208.0, -10.0),
        ),
        (
            "VECTOR_IN_REFERENCE_FRAME",
            json!({"directionVectorAz": 40, "directionVectorEl": 25, "azccwFlag": false, "elplszFlag": false}),
            from_horizon,
        ),
    ];
    for (kind, parts, vector) in fixed {
        for abcorr in ["NONE", "LT", "CN", "XLT", "XCN", "S", "XS"] {
            let given = with(
                &parts,
                json!({"directionType": "VECTOR", "directionVectorType": kind, "observer": "CASSINI",
                "directionInstrument": CAMERA, "directionFrame": "IAU_TITAN", "aberrationCorrection": abcorr}),
            );
            let from = if kind.contains("INSTRUMENT") { CAMERA } else { "IAU_TITAN" };
            all.push((
                given,
                Box::new(move |c, to, et| match abcorr {
                    "S" | "XS" => turned(
                        c,
                        aberrated(c, turned(c, vector, [from, "J2000"], et), abcorr == "XS", et),
                        ["J2000", to],
                        et,
                    ),
                    _ => turned(
                        c,
                        vector,
                        [from, to],
                        if from == CAMERA { et } else { titan_time(c, abcorr, et) },
                    ),
                }),
            ));
        }
    }
    all
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn directions_of_every_kind() {
    let Some(mut both) = Both::cassini("directions") else { return };
    let pole = json!({"directionType": "VECTOR", "directionVectorType": "REFERENCE_FRAME_AXIS",
                      "directionFrame": "J2000", "directionFrameAxis": "Z", "aberrationCorrection": "NONE"});
    let systems =
        SYSTEMS.into_iter().map(|system| system.0).filter(|name| !name.starts_with("PLANETO"));
    for ((direction, theirs), system) in directions(&both.c).into_iter().zip(systems.cycle()) {
        for (frame, magnitude) in [("J2000", "PRESERVE_ORIGINAL"), ("IAU_ENCELADUS", "UNIT")] {
            let request = json!({"calculationType": "POINTING_DIRECTION", "direction": direction, "referenceFrame": frame,
                "vectorMagnitude": magnitude, "coordinateRepresentation": system, "azccwFlag": true, "elplszFlag": true});
            both.series(&request, |c, et| {
                let vector = theirs(c, frame, et);
                let length = if magnitude == "UNIT" { norm(&vector) } else { 1.0 };
                vec![place(c, system, "", vector.map(|part| part / length))]
            });
        }
        let request = json!({"calculationType": "ANGULAR_SEPARATION", "specType": "TWO_DIRECTIONS",
                             "direction1": direction, "direction2": pole});
        both.series(&request, |c, et| {
            angle(
                "ANGULAR_SEPARATION",
                cspice!(c, vsep_c(&theirs(c, "J2000", et), &[0.0, 0.0, 1.0]) -> f64).unwrap(),
            )
        });
    }
    let corners = with(
        &pole,
        json!({"directionVectorType": "INSTRUMENT_FOV_BOUNDARY_VECTORS", "directionInstrument": CAMERA}),
    );
    let request = json!({"calculationType": "POINTING_DIRECTION", "direction": corners, "referenceFrame": "J2000",
                         "vectorMagnitude": "PRESERVE_ORIGINAL", "coordinateRepresentation": "RA_DEC"});
    both.series(&request, |c, et| {
        let row = |(corner, number): (Vector, u8)| {
            [
                numbers("BOUNDARY_POINT_NUMBER", &[number.into()]),
                place(c, "RA_DEC", "", turned(c, corner, [CAMERA, "J2000"], et)),
            ]
            .concat()
        };
        field_of_view(c).1.into_iter().zip(1..).map(row).collect()
    });
}
