//! What is accepted, what is refused, and answers that follow from arithmetic alone.

use std::time::Duration;

use caraway::gf::CancelToken;
use caraway_wgc::{Limits, Request, calculate, calculate_with, examples};
use serde_json::{Value, json};

use crate::{answer, assert_near, kernels, rows, with};

fn moon() -> Value {
    json!({"calculationType": "STATE_VECTOR", "target": "MOON", "observer": "EARTH",
           "referenceFrame": "J2000", "aberrationCorrection": "LT", "times": ["2027-01-01"]})
}

fn span(start: &str, end: &str) -> Value {
    json!([{"startTime": start, "endTime": end}])
}

/// The Moon is always farther than this, so the search finds all of its window.
fn always() -> Value {
    with(
        &moon(),
        json!({
            "calculationType": "GF_DISTANCE_SEARCH", "timeSystem": "TDB", "timeFormat": "SECONDS_PAST_J2000",
            "intervals": [{"startTime": 0, "endTime": 600}, {"startTime": "7200", "endTime": "7260"}],
            "condition": {"relationalCondition": ">", "referenceValue": "1e5", "upperLimit": ""}
        }),
    )
}

#[test]
fn every_type_has_an_example_that_finds_something() {
    let (kernels, mut kinds) = (kernels(), std::collections::BTreeSet::new());
    for request in examples(&kernels) {
        let table =
            calculate(&request, &kernels).unwrap_or_else(|error| panic!("{request}: {error}"));
        assert!(table.rows().len() > 0 && !table.to_json(Some("")).contains("null"), "{request}");
        let request: Value = serde_json::from_str(&request.to_string()).unwrap();
        kinds.insert(request["calculationType"].to_string());
    }
    assert_eq!(kinds.len(), 24);
}

#[test]
fn clients_may_spell_things_their_own_way() {
    let loose = json!({"target": 301, "observer": " 399 ", "referenceFrame": 1, "timeStep": "",
                       "aberrationCorrection": "lt", "stateRepresentation": "rectangular",
                       "times": "2027 JAN 1", "intervals": [], "sclkId": null, "comment": {"a": 1}});
    assert_eq!(rows(&with(&moon(), loose)), rows(&moon()));
    let pasted = format!("{:#}", moon()).replace("  ", "\u{a0}\u{a0}");
    assert_eq!(pasted.parse::<Request>().unwrap(), moon().to_string().parse().unwrap());
}

#[test]
fn a_refusal_names_the_parameter() {
    let stepped = |step: Value| json!({"times": "", "intervals": span("2027-01-01", "2028-01-01"), "timeStep": step, "timeStepUnits": "SECONDS"});
    let cases = [
        (json!({"target": ""}), "No input value found with name 'target'"),
        (json!({"timeSystem": "SPACECRAFT_CLOCK"}), "No input value found with name 'sclkId'"),
        (json!({"times": []}), "'times' or 'intervals'"),
        (json!({"observer": "EARHT"}), "SPICE(IDCODENOTFOUND): 'observer'"),
        (json!({"observer": ["EARTH"]}), "'observer' must be a number or text"),
        (json!({"stateRepresentaton": "RA_DEC"}), "use 'stateRepresentation'"),
        (json!({"time_system": "TDB"}), "use 'timeSystem'"),
        (json!({"stateRepresentation": "POLAR"}), "must be one of RECTANGULAR, RA_DEC"),
        (json!({"stateRepresentation": "AZ_EL"}), "'azccwFlag'"),
        (json!({"stateRepresentation": "PLANETODETIC"}), "fixed to EARTH (399), not J2000"),
        (json!({"timeSystem": "GPS", "timeFormat": "JULIAN"}), "'timeFormat' must be one of"),
        (json!({"timeFormat": "JULIAN"}), "cannot be read as UTC Julian date"),
        (json!({"times": ["2127-01-01"]}), "SPICE(SPKINSUFFDATA)"),
        (
            json!({"targetType": "FIXED_POINT", "targetLocation": {}}),
            "'centerBody' in 'targetLocation'",
        ),
        (stepped(json!(0)), "'timeStep' must be above zero"),
        (stepped(json!("NaN")), "'timeStep' must be a number"),
        (stepped(json!(1e-300)), "SPICE(TOOMANYROWS)"),
        (
            with(&stepped(json!(1)), json!({"intervals": span("2028-01-01", "2027-01-01")})),
            "'endTime'",
        ),
        (
            with(&always(), json!({"timeStep": 1e-9, "timeStepUnits": "SECONDS"})),
            "SPICE(TOOMANYSTEPS)",
        ),
        (
            with(&always(), json!({"timeStep": 1, "timeStepUnits": "EQUAL_INTERVALS"})),
            "'timeStepUnits'",
        ),
        (
            json!({"calculationType": "OSCULATING_ELEMENTS", "orbitingBody": "MOON", "centerBody": "EARTH", "referenceFrame": "IAU_EARTH"}),
            "does not rotate",
        ),
    ];
    for (changes, mention) in cases {
        let error = answer(&with(&moon(), changes.clone())).unwrap_err().to_string();
        assert!(error.contains(mention), "{changes}: {error}");
    }
    for (text, mention) in
        [("[]", "JSON object"), ("{\u{201c}a\u{201d}: 1}", "curly"), ("{", "line 1")]
    {
        assert!(text.parse::<Request>().unwrap_err().message().contains(mention), "{text}");
    }
}

#[test]
fn steps_across_a_leap_second() {
    let times = |start, end, step: u32, units: &str| -> Vec<String> {
        let request = json!({"times": "", "intervals": span(start, end), "timeStep": step, "timeStepUnits": units});
        rows(&with(&moon(), request))
            .iter()
            .map(|row| row[0].as_str().unwrap()[8..26].into())
            .collect()
    };
    let (before, after) = ("2016-12-31 23:59:59", "2017-01-01");
    let seconds = ["31 23:59:59.000000", "31 23:59:60.000000", "01 00:00:00.000000"];
    assert_eq!(times(before, after, 1, "SECONDS"), seconds);
    assert_eq!(times(before, after, 2, "EQUAL_INTERVALS"), seconds);
    let days = ["31 06:00:00.000000", "01 06:00:00.000000", "02 06:00:00.000000"];
    assert_eq!(times("2016-12-31 06:00", "2017-01-03", 1, "DAYS"), days);
}

#[test]
fn gps_time_both_ways() {
    // Week 2048 began on 7 April 2019, when GPS time was 18 s ahead of UTC.
    let forms = [
        ("WEEK_TOW", json!("2048 18.000000")),
        ("CALENDAR", json!("2019-04-07 00:00:18.000000 GPS")),
        ("CALENDAR_DOY", json!("2019-097 // 00:00:18.000000 GPS")),
    ];
    let convert = |from: [&str; 2], time: &Value, to: [&str; 2]| {
        rows(&json!({"calculationType": "TIME_CONVERSION", "timeSystem": from[0], "timeFormat": from[1],
                     "times": [time], "outputTimeSystem": to[0], "outputTimeFormat": to[1]}))[0][1].clone()
    };
    let (utc, midnight) = (["UTC", "CALENDAR"], json!("2019-04-07 00:00:00.000000 UTC"));
    for (format, time) in forms {
        assert_eq!(convert(utc, &midnight, ["GPS", format]), time);
        assert_eq!(convert(["GPS", format], &time, utc), midnight);
    }
    let (count, seconds) = (["GPS", "SECONDS_PAST_GPS0"], 2048.0 * 604_800.0 + 18.0);
    assert_near(&convert(utc, &midnight, count), seconds, 1e-6);
    assert_eq!(convert(count, &json!(seconds), utc), midnight);
}

#[test]
fn windows_are_complemented_then_adjusted_then_filtered() {
    let found = |changes| Value::from(rows(&with(&always(), changes)));
    assert_eq!(found(json!({})), json!([[0.0, 600.0, 600.0], [7200.0, 7260.0, 60.0]]));
    assert_eq!(found(json!({"shouldComplementWindow": "TRUE"})), json!([]));
    let never = json!({"relationalCondition": "RANGE", "referenceValue": 2, "upperLimit": 1});
    let expanded = json!({"condition": never, "shouldComplementWindow": true, "outputDurationUnits": "HOURS",
        "intervalAdjustment": "EXPAND_INTERVALS", "intervalAdjustmentAmount": 59.5, "intervalAdjustmentAmountUnits": "MINUTES"});
    assert_eq!(found(expanded), json!([[-3570.0, 10830.0, 4.0]]));
    let contracted = |threshold| {
        json!({
        "intervalAdjustment": "CONTRACT_INTERVALS", "intervalAdjustmentAmount": 15, "intervalAdjustmentUnits": "SECONDS",
        "intervalFiltering": "FILTER_INTERVALS", "intervalFilteringThreshold": threshold, "intervalFilteringThresholdUnits": "MINUTES"})
    };
    assert_eq!(found(contracted(0.5)), json!([[15.0, 585.0, 570.0], [7215.0, 7245.0, 30.0]]));
    assert_eq!(found(contracted(0.75)), json!([[15.0, 585.0, 570.0]]));
}

#[test]
fn a_ray_that_misses_keeps_its_row() {
    // From the Sun, the Earth fills far less than the sky between the corners of this field.
    let rows = rows(&with(
        &moon(),
        json!({
            "calculationType": "SURFACE_INTERCEPT_POINT", "target": "EARTH", "targetFrame": "IAU_EARTH", "observer": "SUN",
            "directionVectorType": "INSTRUMENT_FOV_BOUNDARY_VECTORS", "directionInstrument": "TEST_CAMERA"
        }),
    ));
    assert_eq!(rows.len(), 4);
    assert_eq!(rows[3][1], 4.0);
    assert!(rows[3].as_array().unwrap()[2..].iter().all(Value::is_null));
}

#[test]
fn the_sun_has_a_sub_observer_point_but_no_incidence() {
    let row = &rows(&with(
        &moon(),
        json!({
            "calculationType": "SUB_OBSERVER_POINT", "target": "SUN", "targetFrame": "IAU_SUN", "subPointType": "Near point: ellipsoid"
        }),
    ))[0];
    assert_eq!((&row[6], &row[8]), (&Value::Null, &Value::Null));
    assert_near(&row[7], 0.0, 1e-9);
}

#[test]
fn time_limits_and_cancelling_stop_series_and_searches() {
    let decades = json!({"times": "", "timeSystem": "UTC", "timeFormat": "CALENDAR", "timeStep": 1,
                         "timeStepUnits": "SECONDS", "intervals": span("1990-01-01", "2040-01-01")});
    let series = with(&moon(), with(&decades, json!({"timeStep": 1000})));
    for request in [series, with(&always(), decades)] {
        let request: Request = request.to_string().parse().unwrap();
        let code = |seconds, token: &CancelToken| {
            let limits = Limits::new()
                .rows(usize::MAX)
                .steps(u64::MAX)
                .run_time(Duration::from_secs_f64(seconds));
            calculate_with(&request, &kernels(), &limits, token).unwrap_err().code().to_owned()
        };
        let token = CancelToken::new();
        assert_eq!(code(0.05, &token), "SPICE(TIMELIMIT)");
        token.cancel();
        assert_eq!(code(1e6, &token), "SPICE(CANCELLED)");
    }
}
