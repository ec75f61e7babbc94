//! A request of every type, made to suit a set of kernels.

mod scene;

use caraway::coordinates::RaDec;
use caraway::{Aberration, Epoch, FrameId, Kernels, Result, Vector3};
use serde_json::{Value, json};

use crate::Request;
use crate::catalog::body_name;
use scene::{Scene, middle};

/// The number of rows that a series aims for.
const ROWS: f64 = 240.0;
const STEPS: [(f64, &str); 3] = [(3600.0, "HOURS"), (60.0, "MINUTES"), (1.0, "SECONDS")];

/// One request of each calculation type, about bodies and times that `kernels` cover.
///
/// Where they have no instrument, the requests that need one leave it blank. Where they have no
/// observer with a sunlit body in view, the requests are about the Moon and will fail.
pub fn examples(kernels: &Kernels) -> Vec<Request> {
    let scene = Scene::find(kernels).unwrap_or_else(Scene::stock);
    let now = middle(scene.span);
    let (target, observer) = (body_name(kernels, scene.target), body_name(kernels, scene.observer));
    let frame = kernels.body_frame(scene.target).ok().and_then(|frame| kernels.frame_name(frame));
    let instrument = scene.instrument.map(|id| body_name(kernels, id));
    let half = scene.span.duration_s() / 2.0;
    let (aim, crossing_s) = aim(kernels, &scene).unwrap_or((Vector3::X, half));
    let boresight = boresight(kernels, &scene).unwrap_or(Vector3::X);

    let [series, search] = [true, false].map(|stepped| when(kernels, now, half, stepped));
    let [near, near_search] = [true, false].map(|s| when(kernels, now, half.min(crossing_s), s));
    let past = when(kernels, now, half.min(4.0 * crossing_s), true);
    let sight = json!({"target": target, "observer": observer, "aberrationCorrection": "LT+S"});
    let surface = joined([&sight, &json!({"targetFrame": frame})]);
    let below = joined([&surface, &json!({"subPointType": "Near point: ellipsoid"})]);
    let site = json!({"shape1": "ELLIPSOID", "coordinateRepresentation": "LATITUDINAL",
                      "longitude": 0, "latitude": 0, "illuminator": "SUN"});
    let pair = json!({"target1": target, "target2": "SUN", "observer": observer});
    let points = json!({"shape1": "POINT", "shape2": "POINT", "aberrationCorrection": "LT+S"});
    let latitudinal = json!({"stateRepresentation": "LATITUDINAL"});
    let condition = |relation: &str, more: Value| json!({"condition": joined([&more, &json!({"relationalCondition": relation})])});
    let above_zero = |system: &str, coordinate: &str| {
        condition(
            ">",
            json!({"coordinateSystem": system, "coordinate": coordinate, "referenceValue": 0}),
        )
    };
    let north = above_zero("LATITUDINAL", "LATITUDE");
    let j2000 = json!({"referenceFrame": "J2000"});

    let request = |kind: &str, parts: &[&Value]| {
        let kind = json!({"calculationType": kind});
        let fields = [&kind].into_iter().chain(parts.iter().copied()).flat_map(Value::as_object);
        Request(fields.flatten().map(|(name, value)| (name.clone(), value.clone())).collect())
    };
    vec![
        request(
            "STATE_VECTOR",
            &[&sight, &j2000, &json!({"stateRepresentation": "RECTANGULAR"}), &series],
        ),
        request("ANGULAR_SEPARATION", &[&pair, &points, &series]),
        request("ANGULAR_SIZE", &[&sight, &series]),
        request("FRAME_TRANSFORMATION", &[&orientation(frame), &series]),
        request("ILLUMINATION_ANGLES", &[&surface, &site, &series]),
        request("PHASE_ANGLE", &[&sight, &json!({"illuminator": "SUN"}), &series]),
        request("POINTING_DIRECTION", &[&pointing(&sight), &j2000, &series]),
        request("SUB_SOLAR_POINT", &[&below, &latitudinal, &series]),
        request("SUB_OBSERVER_POINT", &[&below, &latitudinal, &series]),
        request("SURFACE_INTERCEPT_POINT", &[&surface, &ray(aim), &latitudinal, &near]),
        request(
            "TANGENT_POINT",
            &[&surface, &ray(aim), &json!({"correctionLocus": "TANGENT_POINT"}), &past],
        ),
        request("OSCULATING_ELEMENTS", &[&orbit(kernels, &scene), &j2000, &series]),
        request(
            "GF_COORDINATE_SEARCH",
            &[&sight, &j2000, &above_zero("RA/DEC", "DECLINATION"), &search],
        ),
        request(
            "GF_ANGULAR_SEPARATION_SEARCH",
            &[&pair, &points, &condition(">", json!({"referenceValue": 90})), &search],
        ),
        request("GF_DISTANCE_SEARCH", &[&sight, &condition("LOCMIN", json!({})), &search]),
        request("GF_SUB_POINT_SEARCH", &[&below, &north, &search]),
        request("GF_OCCULTATION_SEARCH", &[&pair, &eclipse(frame), &search]),
        request("GF_SURFACE_INTERCEPT_POINT_SEARCH", &[&surface, &ray(aim), &north, &near_search]),
        request(
            "GF_TARGET_IN_INSTRUMENT_FOV_SEARCH",
            &[&json!({"instrument": instrument, "shape": "ELLIPSOID"}), &surface, &search],
        ),
        request(
            "GF_RAY_IN_FOV_SEARCH",
            &[
                &json!({"instrument": instrument, "observer": observer, "aberrationCorrection": "S"}),
                &ray(boresight),
                &search,
            ],
        ),
        request(
            "GF_RANGE_RATE_SEARCH",
            &[&sight, &condition("<", json!({"referenceValue": 0})), &search],
        ),
        request(
            "GF_PHASE_ANGLE_SEARCH",
            &[&sight, &condition("<", json!({"referenceValue": 90})), &search],
        ),
        request(
            "GF_ILLUMINATION_ANGLES_SEARCH",
            &[
                &surface,
                &site,
                &condition("<", json!({"angleType": "INCIDENCE", "referenceValue": 90})),
                &search,
            ],
        ),
        request("TIME_CONVERSION", &[&conversion(kernels, now)]),
    ]
}

fn joined(objects: [&Value; 2]) -> Value {
    Value::Object(objects.into_iter().filter_map(Value::as_object).flat_map(Clone::clone).collect())
}

/// The time system, which is TDB if there are no leap seconds, and `epoch` in it.
fn date(kernels: &Kernels, epoch: Epoch, picture: &str) -> (&'static str, Option<String>) {
    let system = if kernels.leap_seconds().is_ok() { "UTC" } else { "TDB" };
    (system, kernels.format_time(epoch, &format!("{picture} ::{system}")).ok())
}

/// An interval about `now`, with ends and a step that are round numbers.
fn when(kernels: &Kernels, now: Epoch, half_s: f64, is_stepped: bool) -> Value {
    let picture = match half_s {
        2e6.. => "YYYY-MM-DD",
        3e3.. => "YYYY-MM-DD HR:MN",
        _ => "YYYY-MM-DD HR:MN:SC",
    };
    let [(system, start), (_, end)] =
        [now - half_s, now + half_s].map(|t| date(kernels, t, picture));
    let span = json!({"timeSystem": system, "timeFormat": "CALENDAR",
                      "intervals": [{"startTime": start, "endTime": end}]});
    if !is_stepped {
        return span;
    }
    let step_s = 2.0 * half_s / ROWS;
    let (unit_s, units) = STEPS.into_iter().find(|step| step_s >= step.0).unwrap_or(STEPS[2]);
    joined([
        &span,
        &json!({"timeStep": (step_s / unit_s).round().max(1.0) as u32, "timeStepUnits": units}),
    ])
}

/// Where the target appears in J2000, and about how long it takes to move by half its radius.
fn aim(kernels: &Kernels, scene: &Scene) -> Result<(Vector3, f64)> {
    let path = kernels.trajectory(scene.target, scene.observer)?.corrected(Aberration::LT_S);
    let state = path.state(middle(scene.span))?;
    let speed = state.velocity_km_s().perpendicular_to(state.position_km()).norm();
    Ok((state.position_km(), 0.5 * kernels.ellipsoid(scene.target)?.shortest_radius_km() / speed))
}

fn boresight(kernels: &Kernels, scene: &Scene) -> Option<Vector3> {
    let field = kernels.field_of_view(scene.instrument?).ok()?;
    let turn = kernels.transformation(field.frame_name(), FrameId::J2000).ok()?;
    Some(turn.rotation(middle(scene.span)).ok()? * field.boresight())
}

fn ray(direction: Vector3) -> Value {
    let sky = RaDec::from_rectangular(direction);
    let degrees = |radians: f64| (radians.to_degrees() * 1e5).round() / 1e5;
    json!({"directionVectorType": "VECTOR_IN_REFERENCE_FRAME", "directionFrame": "J2000",
           "directionVectorRA": degrees(sky.right_ascension_rad()),
           "directionVectorDec": degrees(sky.declination_rad())})
}

fn orientation(frame: Option<&str>) -> Value {
    json!({"frame1": "J2000", "frame2": frame, "aberrationCorrection": "NONE",
           "orientationRepresentation": "EULER_ANGLES", "axis1": "Z", "axis2": "X", "axis3": "Z",
           "angularUnits": "deg", "angularVelocityRepresentation": "NOT_INCLUDED"})
}

fn pointing(sight: &Value) -> Value {
    json!({"direction": joined([&json!({"directionType": "POSITION"}), sight]),
           "coordinateRepresentation": "RA_DEC", "vectorMagnitude": "UNIT"})
}

fn eclipse(frame: Option<&str>) -> Value {
    json!({"occultationType": "ANY", "shape1": "ELLIPSOID", "frame1": frame,
           "shape2": "ELLIPSOID", "frame2": "IAU_SUN", "aberrationCorrection": "LT"})
}

/// The lighter of the two about the heavier, or the target about the Sun if neither has a GM.
fn orbit(kernels: &Kernels, scene: &Scene) -> Value {
    const SUN_GM_KM3_S2: f64 = 132_712_440_041.279_42; // DE440
    let gm = |body| kernels.body_constant(body, "GM").ok().and_then(|gm| gm.first().copied());
    let [target, observer] = [scene.target, scene.observer].map(|body| body_name(kernels, body));
    match (gm(scene.target), gm(scene.observer)) {
        (None, None) => json!({"orbitingBody": target, "centerBody": "SUN",
                               "gmType": "CUSTOM", "gmValue": SUN_GM_KM3_S2}),
        (of_target, of_observer) if of_target > of_observer => {
            json!({"orbitingBody": observer, "centerBody": target})
        }
        (of_target, _) => json!({"orbitingBody": target, "centerBody": observer,
                                 "gmType": if of_target.is_some() { "CENTER_ORBITER" } else { "CENTER" }}),
    }
}

fn conversion(kernels: &Kernels, now: Epoch) -> Value {
    let (system, time) = date(kernels, now, "YYYY-MM-DD HR:MN");
    json!({"timeSystem": system, "timeFormat": "CALENDAR", "times": [time],
           "outputTimeSystem": "TDB", "outputTimeFormat": "SECONDS_PAST_J2000"})
}
