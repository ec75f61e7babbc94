//! A request of every type, made to suit a set of kernels.

mod scene;

use caraway::coordinates::RaDec;
use caraway::{Epoch, FrameId, Kernels, Result, Vector3};
use serde_json::{Value, json};

use crate::Request;
use crate::catalog::body_name;
use scene::{Scene, middle};

/// The number of rows that a series aims for.
const ROWS: f64 = 240.0;
const STEPS: [(f64, &str); 3] = [(3600.0, "HOURS"), (60.0, "MINUTES"), (1.0, "SECONDS")];

/// Each calculation, and the [`parts`] that its example is made of. Later ones win.
const RECIPES: [(&str, &str); 24] = [
    ("STATE_VECTOR", "sight j2000 series"),
    ("ANGULAR_SEPARATION", "pair series"),
    ("ANGULAR_SIZE", "sight series"),
    ("FRAME_TRANSFORMATION", "orientation series"),
    ("ILLUMINATION_ANGLES", "sight frame site sunlight series"),
    ("PHASE_ANGLE", "sight sunlight series"),
    ("POINTING_DIRECTION", "pointing j2000 series"),
    ("SUB_SOLAR_POINT", "sight frame below latitudinal series"),
    ("SUB_OBSERVER_POINT", "sight frame below latitudinal series"),
    ("SURFACE_INTERCEPT_POINT", "sight frame aim latitudinal hitting"),
    ("TANGENT_POINT", "sight frame aim locus passing"),
    ("OSCULATING_ELEMENTS", "orbit j2000 series"),
    ("GF_COORDINATE_SEARCH", "sight j2000 northern-sky search"),
    ("GF_ANGULAR_SEPARATION_SEARCH", "pair acute search"),
    ("GF_DISTANCE_SEARCH", "sight nearest search"),
    ("GF_SUB_POINT_SEARCH", "sight frame below north search"),
    ("GF_OCCULTATION_SEARCH", "pair eclipse search"),
    ("GF_SURFACE_INTERCEPT_POINT_SEARCH", "sight frame aim north short-search"),
    ("GF_TARGET_IN_INSTRUMENT_FOV_SEARCH", "camera sight frame search"),
    ("GF_RAY_IN_FOV_SEARCH", "camera star stellar search"),
    ("GF_RANGE_RATE_SEARCH", "sight nearing search"),
    ("GF_PHASE_ANGLE_SEARCH", "sight sunlight acute search"),
    ("GF_ILLUMINATION_ANGLES_SEARCH", "sight frame site sunlight daytime search"),
    ("TIME_CONVERSION", "conversion"),
];

/// One request of each calculation type, about bodies and times that `kernels` cover.
///
/// A request for which they lack something, such as an instrument, a shape or the Sun, is still
/// given, and fails by saying what is missing.
pub fn examples(kernels: &Kernels) -> Vec<Request> {
    let parts = parts(kernels, &Scene::find(kernels));
    let request = |(kind, recipe): (&str, &str)| {
        let named =
            recipe.split(' ').flat_map(|name| parts[name].as_object()).flat_map(Clone::clone);
        Request([("calculationType".into(), kind.into())].into_iter().chain(named).collect())
    };
    RECIPES.map(request).into()
}

fn parts(kernels: &Kernels, scene: &Scene) -> Value {
    let (now, half) = (middle(scene.span), scene.span.duration_s() / 2.0);
    let [target, observer] = [scene.target, scene.observer].map(|body| body_name(kernels, body));
    let frame = kernels.body_frame(scene.target).ok().and_then(|frame| kernels.frame_name(frame));
    let instrument = scene.instrument.map(|instrument| body_name(kernels, instrument));
    let (aim, crossing_s) = aim(kernels, scene).unwrap_or((Vector3::X, half));
    let correction = scene.aberration.name();
    let sight = json!({"target": target, "observer": observer, "aberrationCorrection": correction});
    let below = |value: u8| json!({"relationalCondition": "<", "referenceValue": value});
    let north = |system: &str, coordinate: &str| {
        json!({"condition": {"coordinateSystem": system, "coordinate": coordinate,
                             "relationalCondition": ">", "referenceValue": 0}})
    };
    json!({
        "sight": sight,
        "frame": {"targetFrame": frame},
        "j2000": {"referenceFrame": "J2000"},
        "sunlight": {"illuminator": "SUN"},
        "below": {"subPointType": "Near point: ellipsoid"},
        "latitudinal": {"stateRepresentation": "LATITUDINAL"},
        "site": {"coordinateRepresentation": "LATITUDINAL", "longitude": 0, "latitude": 0},
        "locus": {"correctionLocus": "TANGENT_POINT"},
        "pair": {"target1": target, "target2": "SUN", "observer": observer,
                 "aberrationCorrection": correction},
        "camera": {"instrument": instrument, "observer": observer, "shape": "ELLIPSOID"},
        "stellar": {"aberrationCorrection": "S"},
        "aim": ray(aim),
        "star": ray(boresight(kernels, scene).unwrap_or(Vector3::X)),
        "orientation": orientation(frame),
        "pointing": pointing(&sight),
        "eclipse": eclipse(frame),
        "orbit": orbit(kernels, scene),
        "conversion": conversion(kernels, now),

        "acute": {"condition": below(90)},
        "nearing": {"condition": below(0)},
        "nearest": {"condition": {"relationalCondition": "LOCMIN"}},
        "daytime": {"condition": joined([&json!({"angleType": "INCIDENCE"}), &below(90)])},
        "north": north("LATITUDINAL", "LATITUDE"),
        "northern-sky": north("RA/DEC", "DECLINATION"),

        "series": when(kernels, now, half, true),
        "hitting": when(kernels, now, half.min(crossing_s), true),
        "passing": when(kernels, now, half.min(4.0 * crossing_s), true),
        "search": when(kernels, now, half, false),
        "short-search": when(kernels, now, half.min(crossing_s), false),
    })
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
        60.0.. => "YYYY-MM-DD HR:MN:SC",
        _ => "YYYY-MM-DD HR:MN:SC.######",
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
    let step = (step_s / unit_s).round().max(1.0) as u32;
    joined([&span, &json!({"timeStep": step, "timeStepUnits": units})])
}

/// Where the target appears in J2000, and about how long it takes to move by half its radius.
fn aim(kernels: &Kernels, scene: &Scene) -> Result<(Vector3, f64)> {
    let path = kernels.trajectory(scene.target, scene.observer)?.corrected(scene.aberration);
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
        (of_target, _) => {
            let kind = if of_target.is_some() { "CENTER_ORBITER" } else { "CENTER" };
            json!({"orbitingBody": target, "centerBody": observer, "gmType": kind})
        }
    }
}

fn conversion(kernels: &Kernels, now: Epoch) -> Value {
    let (system, time) = date(kernels, now, "YYYY-MM-DD HR:MN");
    json!({"timeSystem": system, "timeFormat": "CALENDAR", "times": [time],
           "outputTimeSystem": "TDB", "outputTimeFormat": "SECONDS_PAST_J2000"})
}
