//! The examples in WebGeocalc's specification that need only the bundled kernels.

use caraway_wgc::{calculate, examples};
use serde_json::{Value, json};

use crate::{answer, assert_near, kernels, rows, with};

#[test]
fn the_sun_on_the_first_day_of_2000() {
    let results = answer(&json!({
        "calculationType": "STATE_VECTOR", "kernels": [{"type": "KERNEL_SET", "id": 1}],
        "timeSystem": "UTC", "timeFormat": "CALENDAR", "timeStep": 30, "timeStepUnits": "MINUTES",
        "intervals": [{"startTime": "2000-01-01", "endTime": "2000-01-02"}],
        "targetType": "OBJECT", "target": "SUN", "observerType": "OBJECT", "observer": "EARTH",
        "referenceFrame": "J2000", "aberrationCorrection": "NONE", "stateRepresentation": "RA_DEC"
    }))
    .unwrap();
    let columns = &results["columns"];
    assert_eq!(
        columns[0],
        json!({"name": "UTC calendar date", "type": "DATE", "units": "", "outputID": "DATE"})
    );
    assert_eq!(
        columns[1],
        json!({"name": "Right Ascension (deg)", "type": "NUMBER", "units": "deg", "outputID": "RIGHT_ASCENSION"})
    );
    assert_eq!(
        columns[9],
        json!({"name": "Light Time (s)", "type": "NUMBER", "units": "s", "outputID": "LIGHT_TIME"})
    );

    // The printed figures are from an earlier planetary ephemeris, which differs by metres.
    let tolerances = [5e-7, 5e-7, 0.01, 1e-13, 1e-14, 1e-8, 1e-8];
    let first = [
        280.73666816,
        -23.07197828,
        147104359.15044397,
        1.27884715e-5,
        8.74255781e-7,
        -0.01659221,
        30.29084386,
    ];
    let last = [
        281.84100169,
        -22.99260787,
        147103258.34983575,
        1.27745341e-5,
        9.62949471e-7,
        -0.00894244,
        30.29324424,
    ];
    assert_eq!(results["rows"].as_array().unwrap().len(), 49);
    for (index, day, printed, light_time) in
        [(0, 1, first, 490.6873246), (48, 2, last, 490.68365272)]
    {
        let (row, date) =
            (&results["rows"][index], json!(format!("2000-01-0{day} 00:00:00.000000 UTC")));
        assert_eq!((&row[0], &row[8]), (&date, &date));
        (0..7).for_each(|i| assert_near(&row[i + 1], printed[i], tolerances[i]));
        assert_near(&row[9], light_time, 1e-7);
    }
}

#[test]
fn venus_and_mercury_from_the_sun() {
    let rows = rows(&json!({
        "timeSystem": "UTC", "timeFormat": "CALENDAR", "times": ["2012-10-19T08:24:00.000"],
        "timeStep": 1, "timeStepUnits": "SECONDS", "calculationType": "ANGULAR_SEPARATION",
        "target1": "VENUS", "shape1": "POINT", "target2": "MERCURY", "shape2": "POINT",
        "observer": "SUN", "aberrationCorrection": "NONE"
    }));
    assert_eq!(rows[0][0], "2012-10-19 08:24:00.000000 UTC");
    assert_near(&rows[0][1], 175.171116, 5e-7);
}

#[test]
fn the_eclipse_of_2017_with_a_step_and_without() {
    for step in [json!(1), json!("")] {
        let rows = rows(&json!({
            "timeSystem": "UTC", "timeFormat": "CALENDAR", "timeStep": step, "timeStepUnits": "HOURS",
            "intervals": [{"startTime": "2017-08-21 15:00:00", "endTime": "2017-08-21 23:00:00"},
                          {"startTime": "2017-08-22 15:00:00", "endTime": "2017-08-22 23:00:00"}],
            "calculationType": "GF_OCCULTATION_SEARCH", "occultationType": "ANY",
            "target1": "MOON", "shape1": "ELLIPSOID", "frame1": "IAU_MOON",
            "target2": "EARTH", "shape2": "ELLIPSOID", "frame2": "IAU_EARTH",
            "observer": "SUN", "aberrationCorrection": "NONE",
            "outputDurationUnits": "SECONDS", "shouldComplementWindow": false,
            "intervalAdjustment": "EXPAND_INTERVALS", "intervalAdjustmentAmount": 1.0,
            "intervalAdjustmentUnits": "SECONDS", "intervalFiltering": "FILTER_INTERVALS",
            "intervalFilteringThreshold": 1.0, "intervalFilteringThresholdUnits": "MINUTES"
        }));
        let epoch = |text: &str| kernels().parse_time(text).unwrap();
        let late = |ours: &Value, printed| json!(epoch(ours.as_str().unwrap()) - epoch(printed));
        assert_eq!(rows.len(), 1);
        assert_near(&late(&rows[0][0], "2017-08-21 16:17:50.138140"), 0.0, 0.01);
        assert_near(&late(&rows[0][1], "2017-08-21 20:34:30.965976"), 0.0, 0.01);
        assert_near(&rows[0][2], 15400.82783592, 0.02);
    }
}

/// The headings that the specification prints after the date, each as a name and an `outputID`.
#[test]
fn columns_are_named_as_printed() {
    let light = "Incidence Angle (deg)=INCIDENCE_ANGLE, Emission Angle (deg)=EMISSION_ANGLE, Phase Angle (deg)=PHASE_ANGLE";
    let distance = "Observer Distance (km)=OBSERVER_ALTITUDE";
    let arrival = "Time at Point=TIME_AT_POINT, Light Time (s)=LIGHT_TIME";
    let local = "Local True Solar Time=LTST";
    let below = "X (km)=X, Y (km)=Y, Z (km)=Z, Sub-Point Radius (km)=SUB_POINT_RADIUS";
    let rectangular = json!({"stateRepresentation": "RECTANGULAR"});
    let cases: [(&str, Value, &[&str]); 11] = [
        (
            "STATE_VECTOR",
            json!({"stateRepresentation": "PLANETOGRAPHIC", "referenceFrame": "IAU_EARTH"}),
            &[
                "Longitude (deg)=LONGITUDE, Latitude (deg)=LATITUDE, Altitude (km)=ALTITUDE",
                "d Longitude/dt (deg/s)=D_LONGITUDE_DT, d Latitude/dt (deg/s)=D_LATITUDE_DT",
                "d Altitude/dt (km/s)=D_ALTITUDE_DT, Speed (km/s)=SPEED",
                "Time at Target=TIME_AT_TARGET, Light Time (s)=LIGHT_TIME",
            ],
        ),
        ("ANGULAR_SIZE", json!({}), &["Angular Size (deg)=ANGULAR_SIZE"]),
        (
            "FRAME_TRANSFORMATION",
            json!({"angularVelocityRepresentation": "VECTOR_IN_FRAME1"}),
            &[
                "Angle 3 (deg)=ANGLE3, Angle 2 (deg)=ANGLE2, Angle 1 (deg)=ANGLE1",
                "AV X (deg/s)=AV_X, AV Y (deg/s)=AV_Y, AV Z (deg/s)=AV_Z, AV Magnitude (deg/s)=AV_MAG",
            ],
        ),
        ("ILLUMINATION_ANGLES", json!({}), &[light, distance, arrival, local]),
        (
            "POINTING_DIRECTION",
            json!({}),
            &[
                "Right Ascension (deg)=RIGHT_ASCENSION, Declination (deg)=DECLINATION, Range (unitless)=RANGE",
            ],
        ),
        ("SUB_SOLAR_POINT", rectangular.clone(), &[below, distance, light, arrival]),
        ("SUB_OBSERVER_POINT", rectangular, &[below, distance, light, arrival, local]),
        (
            "SURFACE_INTERCEPT_POINT",
            json!({}),
            &[
                "Longitude (deg)=LONGITUDE, Latitude (deg)=LATITUDE, Intercept Radius (km)=INTERCEPT_RADIUS",
                distance,
                light,
                arrival,
                local,
            ],
        ),
        (
            "TANGENT_POINT",
            json!({}),
            &[
                "Tangent Point Geometry=TANGENT_POINT_GEOMETRY, Tangent Point X (km)=TANGENT_POINT_X",
                "Tangent Point Y (km)=TANGENT_POINT_Y, Tangent Point Z (km)=TANGENT_POINT_Z",
                "Surface Point X (km)=SURFACE_POINT_X, Surface Point Y (km)=SURFACE_POINT_Y",
                "Surface Point Z (km)=SURFACE_POINT_Z, Distance to Tangent Point (km)=DISTANCE_TO_TANGENT_POINT",
                "Tangent Point Altitude (km)=TANGENT_POINT_ALTITUDE",
                light,
                arrival,
                local,
            ],
        ),
        (
            "OSCULATING_ELEMENTS",
            json!({}),
            &[
                "Perifocal distance (km)=PERIFOCAL_DISTANCE, Eccentricity=ECCENTRICITY",
                "Inclination (deg)=INCLINATION, Ascending node longitude (deg)=ASCENDING_NODE_LONGITUDE",
                "Argument of periapse (deg)=ARGUMENT_OF_PERIAPSE, Mean anomaly (deg)=MEAN_ANOMALY_AT_EPOCH",
                "Orbiting body range (km)=ORBITING_BODY_RANGE, Orbiting body speed (km/s)=ORBITING_BODY_SPEED",
                "Period (s)=PERIOD, GM (km^3/s^2)=GM",
            ],
        ),
        ("GF_DISTANCE_SEARCH", json!({}), &["Stop Time=DATE, Duration (secs)=DURATION"]),
    ];
    let examples: Vec<Value> =
        examples(&kernels()).iter().map(|example| example.to_string().parse().unwrap()).collect();
    for (kind, changes, printed) in cases {
        let example = examples.iter().find(|example| example["calculationType"] == kind).unwrap();
        let table =
            calculate(&with(example, changes).to_string().parse().unwrap(), &kernels()).unwrap();
        let headings = table.columns()[1..]
            .iter()
            .map(|column| format!("{}={}", column.name(), column.output_id()));
        assert_eq!(headings.collect::<Vec<_>>().join(", "), printed.join(", "));
    }
}

#[test]
fn julian_dates() {
    let results = answer(&json!({
        "calculationType": "TIME_CONVERSION", "times": ["2000-01-01", "2000-02-02"],
        "outputTimeSystem": "UTC", "outputTimeFormat": "JULIAN"
    }))
    .unwrap();
    assert_eq!(
        results["columns"][1],
        json!({"name": "UTC Julian date", "type": "NUMBER", "units": "", "outputID": "DATE2"})
    );
    assert_eq!(
        results["rows"][0],
        json!(["2000-01-01 00:00:00.000000 UTC", "2451544.500000000 JD UTC"])
    );
    assert_eq!(
        results["rows"][1],
        json!(["2000-02-02 00:00:00.000000 UTC", "2451576.500000000 JD UTC"])
    );
}
