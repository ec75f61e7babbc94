//! Every search, with a step and without.

use caraway_testing::{Cell, Cspice, cspice};
use caraway_wgc::Value as Entry;
use serde_json::{Value, json};

use crate::oracle::{CAMERA, et, field_of_view, turned};
use crate::{Both, with};

const STEP_S: f64 = 20.0;
const ROOM: usize = 2000;
const SEARCH_TOLERANCE_S: f64 = 2e-6;

type Window = Cell<f64>;
/// A relation, a value and an adjustment, in CSPICE's units.
type Test<'a> = (&'a str, f64, f64);

/// Two intervals in which Cassini's pointing has no gap.
const POINTED: [&str; 4] =
    ["2013-02-25 08:00", "2013-02-25 20:00", "2013-02-25 22:00", "2013-02-26 14:00"];

impl Both {
    fn spans(&self) -> Vec<[f64; 2]> {
        self.times.as_chunks().0.into()
    }

    fn found(
        &self,
        search: impl Fn(&Cspice, &mut Window, &mut Window) -> Result<(), String>,
    ) -> Window {
        let mut found = Cell::doubles(ROOM);
        search(&self.c, &mut Cell::window(ROOM, &self.spans()), &mut found).unwrap();
        found
    }

    fn search(&mut self, request: &Value, theirs: &Window) {
        self.search_at(STEP_S, request, theirs);
    }

    fn search_at(&mut self, step_s: f64, request: &Value, theirs: &Window) {
        let (intervals, theirs) = (
            self.spans()
                .into_iter()
                .map(|[start, end]| json!({"startTime": start, "endTime": end})),
            theirs.intervals(),
        );
        self.tally.check(!theirs.is_empty(), || format!("{request}: CSPICE finds nothing"));
        let request = with(
            request,
            json!({"intervals": intervals.collect::<Value>(), "timeStepUnits": "SECONDS"}),
        );
        for step in [json!(step_s), json!("")] {
            let request = with(&request, json!({"timeStep": step}));
            let table = self.ours(&request);
            self.tally.equal(table.rows().len(), theirs.len(), || format!("{request}: intervals"));
            for (row, ends) in table.rows().zip(&theirs) {
                for (ours, theirs) in row.iter().zip(ends) {
                    let Entry::Number(ours) = ours else { panic!("{ours:?} is not in seconds") };
                    self.tally.within(ours - theirs, SEARCH_TOLERANCE_S, || request.to_string());
                }
            }
        }
    }

    /// Each of `relations` with `low`, and the range to `high`. `unit` is WebGeocalc's in CSPICE's.
    fn scalar(
        &mut self,
        request: &Value,
        (relations, [low, high], unit): (&[&str], [f64; 2], f64),
        search: impl Fn(&Cspice, Test<'_>, &mut Window, &mut Window) -> Result<(), String>,
    ) {
        let theirs = |both: &Self, test: Test<'_>| {
            both.found(|c, within, found| search(c, test, within, found))
        };
        let asking = |condition: Value| {
            with(
                request,
                json!({"condition": with(request.get("condition").unwrap_or(&json!({})), condition)}),
            )
        };
        for &relation in relations {
            let adjustment = if relation == "ABSMAX" { (high - low).abs() } else { 0.0 };
            let condition = json!({"relationalCondition": relation, "referenceValue": low, "adjustmentValue": adjustment});
            let found = theirs(self, (relation, low * unit, adjustment * unit));
            self.search(&asking(condition), &found);
        }
        let (mut above, mut below) =
            (theirs(self, (">", low * unit, 0.0)), theirs(self, ("<", high * unit, 0.0)));
        // Bounds in falling order mean the arc across an angle's branch cut.
        let (mut range, join) =
            (Cell::doubles(ROOM), if low < high { "wnintd_c" } else { "wnunid_c" });
        self.c.call::<()>(join, (&mut above, &mut below, &mut range)).unwrap();
        // CSPICE's two searches meet at the cut, which leaves a sliver or a gap there.
        cspice!(self.c, wnfltd_c(SEARCH_TOLERANCE_S, &mut range)).unwrap();
        cspice!(self.c, wnfild_c(SEARCH_TOLERANCE_S, &mut range)).unwrap();
        let condition =
            json!({"relationalCondition": "RANGE", "referenceValue": low, "upperLimit": high});
        self.search(&asking(condition), &range);
    }
}

const DEGREE: f64 = std::f64::consts::PI / 180.0;
const ALL: &[&str] = &["<", ">", "=", "LOCMIN", "LOCMAX", "ABSMIN", "ABSMAX"];
const COMPARED: &[&str] = &["<", ">", "="];
const N: i32 = ROOM as i32;

fn sight(kind: &str, target: &str, more: Value) -> Value {
    with(
        &json!({"calculationType": kind, "target": target, "targetFrame": format!("IAU_{target}"),
                 "observer": "CASSINI", "aberrationCorrection": "LT+S"}),
        more,
    )
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn distances_and_angles() {
    let Some(mut both) = Both::new(
        "cassini-2013",
        "searches on distances and angles",
        &["2013-02-25", "2013-02-26 14:00"],
    ) else {
        return;
    };
    let mimas = |kind, more| sight(kind, "MIMAS", more);
    both.scalar(
        &mimas("GF_DISTANCE_SEARCH", json!({})),
        (ALL, [5e5, 6e5], 1.0),
        |c, (how, value, by), within, found| {
            cspice!(
                c,
                gfdist_c("MIMAS", "LT+S", "CASSINI", how, value, by, STEP_S, N, within, found)
            )
        },
    );
    both.scalar(
        &mimas("GF_RANGE_RATE_SEARCH", json!({})),
        (COMPARED, [-2.0, 1.0], 1.0),
        |c, (how, value, by), within, found| {
            cspice!(c, gfrr_c("MIMAS", "LT+S", "CASSINI", how, value, by, STEP_S, N, within, found))
        },
    );
    let lit = mimas("GF_PHASE_ANGLE_SEARCH", json!({"illuminator": "SATURN"}));
    both.scalar(&lit, (COMPARED, [80.0, 100.0], DEGREE), |c, (how, value, by), within, found| {
        cspice!(
            c,
            gfpa_c("MIMAS", "SATURN", "LT+S", "CASSINI", how, value, by, STEP_S, N, within, found)
        )
    });
    let pair = mimas(
        "GF_ANGULAR_SEPARATION_SEARCH",
        json!({"target1": "MIMAS", "shape1": "POINT", "target2": "SATURN", "shape2": "SPHERE"}),
    );
    both.scalar(
        &pair,
        (&["<", ">", "=", "ABSMAX"], [10.0, 12.0], DEGREE),
        |c, (how, value, by), within, found| {
            cspice!(
                c,
                gfsep_c(
                    "MIMAS", "POINT", "NULL", "SATURN", "SPHERE", "NULL", "LT+S", "CASSINI", how,
                    value, by, STEP_S, N, within, found
                )
            )
        },
    );
    let mut point = [0.0; 3];
    cspice!(both.c, srfrec_c(699, 90.0 * DEGREE, 10.0 * DEGREE, &mut point)).unwrap();
    for angle in ["INCIDENCE", "EMISSION", "PHASE"] {
        let request = sight(
            "GF_ILLUMINATION_ANGLES_SEARCH",
            "SATURN",
            json!({"coordinateRepresentation": "LATITUDINAL",
            "longitude": 90, "latitude": 10, "illuminator": "MIMAS", "condition": {"angleType": angle}}),
        );
        both.scalar(
            &request,
            (COMPARED, [80.0, 100.0], DEGREE),
            |c, (how, value, by), within, found| {
                cspice!(
                    c,
                    gfilum_c(
                        "Ellipsoid",
                        angle,
                        "SATURN",
                        "MIMAS",
                        "IAU_SATURN",
                        "LT+S",
                        "CASSINI",
                        &point,
                        how,
                        value,
                        by,
                        STEP_S,
                        N,
                        within,
                        found
                    )
                )
            },
        );
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn coordinates() {
    let Some(mut both) = Both::new("cassini-2013", "searches on coordinates", &POINTED) else {
        return;
    };
    let condition = |system, coordinate| json!({"coordinateSystem": system, "coordinate": coordinate, "azccwFlag": true});
    for (system, coordinate, bounds, unit) in [
        (["RECTANGULAR"; 2], ["X"; 2], [0.0, 1e5], 1.0),
        (["RA/DEC"; 2], ["RIGHT ASCENSION"; 2], [350.0, 20.0], DEGREE),
        (["AZ/EL", "RA/DEC"], ["AZIMUTH", "RIGHT ASCENSION"], [100.0, 200.0], DEGREE),
        (["LATITUDINAL"; 2], ["LONGITUDE"; 2], [170.0, -170.0], DEGREE),
        (["CYLINDRICAL"; 2], ["LONGITUDE"; 2], [200.0, 300.0], DEGREE),
        (["SPHERICAL"; 2], ["RADIUS"; 2], [5.5e5, 6e5], 1.0),
        (["GEODETIC"; 2], ["ALTITUDE"; 2], [5e5, 5.5e5], 1.0),
        (["PLANETOGRAPHIC"; 2], ["LONGITUDE"; 2], [30.0, 60.0], DEGREE),
    ] {
        let more = json!({"referenceFrame": "IAU_SATURN", "condition": condition(system[0], coordinate[0])});
        both.scalar(
            &sight("GF_COORDINATE_SEARCH", "SATURN", more),
            (&["="], bounds, unit),
            |c, (how, value, by), within, found| {
                cspice!(
                    c,
                    gfposc_c(
                        "SATURN",
                        "IAU_SATURN",
                        "LT+S",
                        "CASSINI",
                        system[1],
                        coordinate[1],
                        how,
                        value,
                        by,
                        STEP_S,
                        N,
                        within,
                        found
                    )
                )
            },
        );
    }
    for method in ["Near point: ellipsoid", "Intercept: ellipsoid"] {
        let more =
            json!({"subPointType": method, "condition": condition("PLANETOGRAPHIC", "LONGITUDE")});
        both.scalar(
            &sight("GF_SUB_POINT_SEARCH", "SATURN", more),
            (&["="], [150.0, 180.0], DEGREE),
            |c, (how, value, by), within, found| {
                cspice!(
                    c,
                    gfsubc_c(
                        "SATURN",
                        "IAU_SATURN",
                        method,
                        "LT+S",
                        "CASSINI",
                        "PLANETOGRAPHIC",
                        "LONGITUDE",
                        how,
                        value,
                        by,
                        STEP_S,
                        N,
                        within,
                        found
                    )
                )
            },
        );
    }
    let boresight = field_of_view(&both.c).0;
    let more = json!({"directionVectorType": "INSTRUMENT_BORESIGHT", "directionInstrument": CAMERA, "condition": condition("RECTANGULAR", "X")});
    both.scalar(
        &sight("GF_SURFACE_INTERCEPT_POINT_SEARCH", "SATURN", more),
        (&["<"], [0.0, 2e4], 1.0),
        |c, (how, value, by), within, found| {
            let mut search = |(how, value), found: &mut Window| {
                cspice!(
                    c,
                    gfsntc_c(
                        "SATURN",
                        "IAU_SATURN",
                        "Ellipsoid",
                        "LT+S",
                        "CASSINI",
                        CAMERA,
                        &boresight,
                        "RECTANGULAR",
                        "X",
                        how,
                        value,
                        by,
                        STEP_S,
                        N,
                        &mut *within,
                        found
                    )
                )
            };
            // CSPICE stays a second clear of the times when the ray leaves the body, and we do not.
            let mut hits = Cell::doubles(ROOM);
            search(("<", 1e9), &mut hits)?;
            search((how, value), found)?;
            let moved =
                |end: f64, by: f64| if hits.values().contains(&end) { end + by } else { end };
            let whole: Vec<_> = found
                .intervals()
                .iter()
                .map(|&[start, end]| [moved(start, -1.0), moved(end, 1.0)])
                .collect();
            *found = Cell::window(ROOM, &whole);
            Ok(())
        },
    );
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn fields_of_view_and_window_options() {
    let Some(mut both) = Both::new("cassini-2013", "searches in a field of view", &POINTED) else {
        return;
    };
    for shape in ["POINT", "ELLIPSOID"] {
        let request = sight(
            "GF_TARGET_IN_INSTRUMENT_FOV_SEARCH",
            "ENCELADUS",
            json!({"instrument": CAMERA, "shape": shape}),
        );
        let mut seen = both.found(|c, within, found| {
            cspice!(
                c,
                gftfov_c(
                    CAMERA,
                    "ENCELADUS",
                    shape,
                    "IAU_ENCELADUS",
                    "LT+S",
                    "CASSINI",
                    STEP_S,
                    within,
                    found
                )
            )
        });
        both.search(&request, &seen);

        let mut unseen = Cell::doubles(ROOM);
        cspice!(both.c, wndifd_c(&mut Cell::window(ROOM, &both.spans()), &mut seen, &mut unseen))
            .unwrap();
        cspice!(both.c, wncond_c(90.0, 90.0, &mut unseen)).unwrap();
        cspice!(both.c, wnfltd_c(4.0 * 3600.0, &mut unseen)).unwrap();
        let options = json!({"shouldComplementWindow": true,
            "intervalAdjustment": "CONTRACT_INTERVALS", "intervalAdjustmentAmount": 1.5, "intervalAdjustmentUnits": "MINUTES",
            "intervalFiltering": "FILTER_INTERVALS", "intervalFilteringThreshold": 4, "intervalFilteringThresholdUnits": "HOURS"});
        both.search(&with(&request, options), &unseen);
    }
    let star = turned(&both.c, [0.0, 0.0, 1.0], [CAMERA, "J2000"], et(&both.c, "2013-02-25 11:00"));
    for abcorr in ["NONE", "S", "XS"] {
        let request = json!({"calculationType": "GF_RAY_IN_FOV_SEARCH", "instrument": CAMERA, "observer": "CASSINI",
            "aberrationCorrection": abcorr, "directionVectorType": "VECTOR_IN_REFERENCE_FRAME", "directionFrame": "J2000",
            "directionVectorX": star[0], "directionVectorY": star[1], "directionVectorZ": star[2]});
        let seen = both.found(|c, within, found| {
            cspice!(c, gfrfov_c(CAMERA, &star, "J2000", abcorr, "CASSINI", STEP_S, within, found))
        });
        both.search(&request, &seen);
    }
}

/// Each body is a name and a shape.
fn occultation(both: &mut Both, kind: &str, [front, back]: [[&str; 2]; 2], observer: &str) {
    let frames = [front, back].map(|[body, _]| format!("IAU_{body}"));
    let shapes = [front, back].map(|[_, shape]| shape.replace("DSK", "DSK/UNPRIORITIZED"));
    let request = json!({"calculationType": "GF_OCCULTATION_SEARCH", "occultationType": kind, "observer": observer,
        "target1": front[0], "shape1": front[1], "frame1": frames[0], "aberrationCorrection": "CN",
        "target2": back[0], "shape2": back[1], "frame2": frames[1]});
    let hidden = both.found(|c, within, found| {
        cspice!(
            c,
            gfoclt_c(
                kind,
                front[0],
                &*shapes[0],
                &*frames[0],
                back[0],
                &*shapes[1],
                &*frames[1],
                "CN",
                observer,
                STEP_S / 10.0,
                within,
                found
            )
        )
    });
    both.search_at(STEP_S / 10.0, &request, &hidden);
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn occultations() {
    if let Some(mut both) = Both::new("cassini-2013", "occultations", &POINTED[2..]) {
        let (saturn, mimas) = (["SATURN", "ELLIPSOID"], ["MIMAS", "ELLIPSOID"]);
        for (kind, pair) in [
            ("ANY", [saturn, ["MIMAS", "POINT"]]),
            ("FULL", [saturn, mimas]),
            ("ANNULAR", [mimas, saturn]),
            ("PARTIAL", [mimas, saturn]),
        ] {
            occultation(&mut both, kind, pair, "TITAN");
        }
    }
    // Near an equinox, Phobos passes between the Sun and the centre of Mars.
    if let Some(mut both) =
        Both::new("phobos", "occultations by plates", &["1972-03-10 21:00", "1972-03-11 06:00"])
    {
        occultation(&mut both, "ANY", [["PHOBOS", "DSK"], ["SUN", "POINT"]], "MARS");
    }
}
