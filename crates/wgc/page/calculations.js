// The form for each calculation. Each function is given the values so far, and lists the fields
// that they call for. A choice's first option is what the server assumes, if it assumes anything.

const field = (kind, more = {}) => (name, label, size) => ({ kind, name, label, size, ...more });
const text = field("text");
const number = field("number");
const body = field("text", { list: "bodies" });
const frame = field("text", { list: "frames" });
const instrument = field("text", { list: "instruments" });
const flag = field("flag", { size: "wide" });
const choice = (name, label, options, size) => ({ kind: "choice", name, label, options, size });
/** A heading over some fields, which go in the object `name` if there is one. */
const group = (label, fields, name) => ({ label, fields, name });
const words = (list) => list.split(" ");

const AXES = words("X Y Z");
const TIME_UNITS = words("SECONDS MINUTES HOURS DAYS");
const RECEIVED = words("NONE LT LT+S CN CN+S");
const CORRECTIONS = [...RECEIVED, ...words("XLT XLT+S XCN XCN+S")];
const DELAYS = words("NONE LT CN XLT XCN");
const SYSTEMS = {
  RECTANGULAR: words("x y z"),
  RA_DEC: words("rightAscension declination range"),
  LATITUDINAL: words("longitude latitude radius"),
  PLANETODETIC: words("longitude latitude altitude"),
  PLANETOGRAPHIC: words("longitude latitude altitude"),
  CYLINDRICAL: words("longitude radius z"),
  SPHERICAL: words("longitude colatitude radius"),
  AZ_EL: words("azimuth elevation range"),
};
const ALL_SYSTEMS = Object.keys(SYSTEMS);
const BODY_SYSTEMS = ALL_SYSTEMS.slice(0, -1);
const LENGTHS = words("x y z range radius altitude");
const SUB_POINTS = ["Near point: ellipsoid", "Intercept: ellipsoid", "NADIR/DSK/UNPRIORITIZED", "INTERCEPT/DSK/UNPRIORITIZED"];
const ONE_RAY = words("VECTOR_IN_REFERENCE_FRAME REFERENCE_FRAME_AXIS INSTRUMENT_BORESIGHT VECTOR_IN_INSTRUMENT_FOV");
const RAYS = [...ONE_RAY, "INSTRUMENT_FOV_BOUNDARY_VECTORS"];

const target = body("target", "Target");
const observer = body("observer", "Observer");
const targetFrame = frame("targetFrame", "Target's frame");
const referenceFrame = frame("referenceFrame", "Reference frame");
const illuminator = body("illuminator", "Source of light");
const solid = choice("shape1", "Surface", words("ELLIPSOID DSK"));
const correction = (options = CORRECTIONS) => choice("aberrationCorrection", "Aberration correction", options);
const subPoint = (options = SUB_POINTS) => choice("subPointType", "Method", options);
const senses = [flag("azccwFlag", "Azimuth grows counterclockwise"), { ...flag("elplszFlag", "Elevation grows toward +Z"), initial: true }];
const system = (v, name, options) => [choice(name, "Coordinates", options), v[name] === "AZ_EL" && senses];
const isCorrected = (v) => (v.aberrationCorrection ?? "NONE") !== "NONE";

function coordinates(v, count = 3) {
  const label = (name) => name[0].toUpperCase() + name.slice(1).replace("ightAscension", "A");
  const names = (SYSTEMS[v.coordinateRepresentation] ?? []).slice(0, count);
  return names.map((name) => number(name, `${label(name)} (${LENGTHS.includes(name) ? "km" : "deg"})`, count === 3 ? "narrow" : ""));
}

function timeForm(v, [system, format, clock] = words("timeSystem timeFormat sclkId"), more = []) {
  const formats = {
    SPACECRAFT_CLOCK: words("SPACECRAFT_CLOCK_STRING SPACECRAFT_CLOCK_TICKS"),
    GPS: ["CALENDAR", ...more.slice(0, 1), ...words("SECONDS_PAST_GPS0 WEEK_TOW")],
  }[v[system]] ?? [...words("CALENDAR JULIAN SECONDS_PAST_J2000"), ...more];
  return [
    choice(system, "Time system", words("UTC TDB TT GPS SPACECRAFT_CLOCK")),
    choice(format, "Format", formats),
    v[system] === "SPACECRAFT_CLOCK" && body(clock, "Clock's ID or spacecraft", "wide"),
  ];
}

const intervals = field("intervals")("intervals");

// A name that starts with an underscore steers the form, and is not sent.
const seriesTimes = group("Times", (v) => [
  { ...choice("_times", "Given as", words("INTERVALS LIST"), "narrow"), initial: v.times && "LIST" },
  timeForm(v).map((field, place) => (place < 2 ? { ...field, size: "narrow" } : field)),
  v._times === "LIST"
    ? field("lines")("times", "Times, one to a line", "wide")
    : [intervals, number("timeStep", "Step"), choice("timeStepUnits", "Step's unit", [...TIME_UNITS, "EQUAL_INTERVALS"])],
]);

const searchTimes = group("Search within", (v) => [
  timeForm(v),
  intervals,
  { ...number("timeStep", "Step"), hint: "automatic" },
  choice("timeStepUnits", "Step's unit", TIME_UNITS),
]);

const windowOptions = group("Intervals found", (v) => [
  choice("intervalAdjustment", "Adjust", words("NO_ADJUSTMENT EXPAND_INTERVALS CONTRACT_INTERVALS")),
  choice("intervalFiltering", "Filter", words("NO_FILTERING FILTER_INTERVALS")),
  v.intervalAdjustment !== "NO_ADJUSTMENT" &&
    [number("intervalAdjustmentAmount", "At each end by"), choice("intervalAdjustmentUnits", "Unit", TIME_UNITS)],
  v.intervalFiltering !== "NO_FILTERING" &&
    [number("intervalFilteringThreshold", "Drop if shorter than"), choice("intervalFilteringThresholdUnits", "Unit", TIME_UNITS)],
  choice("outputDurationUnits", "Durations in", TIME_UNITS),
  flag("shouldComplementWindow", "Give the gaps instead"),
]);

function ray(v, kinds) {
  const kind = v.directionVectorType ?? "";
  const parts = { XYZ: words("X Y Z"), RA_DEC: words("RA Dec"), AZ_EL: words("Az El") }[v._vector] ?? [];
  const part = (name) => parts.length === 3
    ? number(`directionVector${name}`, name, "narrow")
    : number(`directionVector${name}`, `${name} (deg)`);
  return [
    choice("directionVectorType", "Ray", kinds, "wide"),
    kind.includes("INSTRUMENT") && instrument("directionInstrument", "Instrument"),
    kind.includes("FRAME") && frame("directionFrame", "Ray's frame"),
    kind === "REFERENCE_FRAME_AXIS" && choice("directionFrameAxis", "Axis", AXES),
    kind === "DIRECTION_TO_OBJECT" && body("directionObject", "Object"),
    kind.startsWith("VECTOR") &&
      [choice("_vector", "Given as", words("RA_DEC XYZ AZ_EL")), parts.map(part), v._vector === "AZ_EL" && senses],
  ];
}

const direction = (label, name, kinds, hasShape) => group(label, (v) => [
  choice("directionType", "Kind", words("POSITION VELOCITY VECTOR"), "wide"),
  v.directionType === "VECTOR"
    ? [ray(v, kinds), correction([...DELAYS, "S", "XS"]), isCorrected(v) && observer]
    : [target, observer, correction()],
  v.directionType === "VELOCITY" && referenceFrame,
  v.directionType === "POSITION" && hasShape && choice("shape", "Shape", words("POINT SPHERE")),
  flag("antiVectorFlag", "Reversed"),
], name);

const isPoint = (v, end) => (v[`${end}Type`] ?? "OBJECT") !== "OBJECT";

const place = (v, end, label) => isPoint(v, end) && group(label, (point) => [
  body("centerBody", "Measured from"),
  referenceFrame,
  choice("coordinateRepresentation", "Coordinates", ALL_SYSTEMS, "wide"),
  coordinates(point),
  point.coordinateRepresentation === "AZ_EL" && senses,
  v[`${end}Type`] === "CONSTANT_VELOCITY_POINT" && [
    AXES.map((axis) => number(`d${axis.toLowerCase()}dt`, `d${axis}/dt (km/s)`, "narrow")),
    timeForm(point),
    text("epoch", "Epoch of that position", "wide"),
  ],
], `${end}Location`);

const site = group("Point on the target", (v) => [
  solid,
  choice("coordinateRepresentation", "Coordinates", [
    ...words("LATITUDINAL SPHERICAL"),
    ...(v.shape1 === "DSK" ? [] : words("PLANETODETIC PLANETOGRAPHIC")),
    ...(v.offSurfaceFlag ? words("CYLINDRICAL RECTANGULAR") : []),
  ]),
  coordinates(v, v.offSurfaceFlag ? 3 : 2),
  flag("offSurfaceFlag", "Off the surface"),
]);

const pair = [1, 2].map((n) => [body(`target${n}`, `Target ${n}`), choice(`shape${n}`, "Shape", words("POINT SPHERE"))]);

/** `subject` gives the fields that say what is tested, and the units of its values. */
const condition = (subject) => group("Condition", (v) => {
  const [fields, units] = subject(v);
  const test = v.relationalCondition ?? "";
  return [
    fields,
    choice("relationalCondition", "Find where it is", words("< > = RANGE LOCMIN LOCMAX ABSMIN ABSMAX"), test === "RANGE" ? "wide" : ""),
    words("< > = RANGE").includes(test) && number("referenceValue", `${test === "RANGE" ? "From" : "Value"} (${units})`),
    test === "RANGE" && number("upperLimit", `To (${units})`),
    test.startsWith("ABS") && { ...number("adjustmentValue", `Or within (${units})`), hint: "0" },
  ];
}, "condition");

const measured = (units) => condition(() => [[], units]);

const COORDINATES = {
  RECTANGULAR: AXES,
  "RA/DEC": ["RIGHT ASCENSION", "DECLINATION", "RANGE"],
  LATITUDINAL: words("LONGITUDE LATITUDE RADIUS"),
  CYLINDRICAL: words("LONGITUDE RADIUS Z"),
  SPHERICAL: words("LONGITUDE COLATITUDE RADIUS"),
  GEODETIC: words("LONGITUDE LATITUDE ALTITUDE"),
  PLANETOGRAPHIC: words("LONGITUDE LATITUDE ALTITUDE"),
  "AZ/EL": words("AZIMUTH ELEVATION RANGE"),
};

const coordinateCondition = (systems) => condition((v) => [[
  choice("coordinateSystem", "Coordinates", Object.keys(COORDINATES).slice(0, systems)),
  choice("coordinate", "Coordinate", COORDINATES[v.coordinateSystem] ?? AXES),
  v.coordinate === "AZIMUTH" && senses[0],
  v.coordinate === "ELEVATION" && senses[1],
], LENGTHS.includes(v.coordinate?.toLowerCase()) ? "km" : "deg"]);

function orientation(v) {
  const [form, spin] = [v.orientationRepresentation ?? "", v.angularVelocityRepresentation ?? ""];
  const spins = words("NOT_INCLUDED VECTOR_IN_FRAME1 VECTOR_IN_FRAME2");
  if (form === "EULER_ANGLES") spins.push("EULER_ANGLE_DERIVATIVES");
  if (form.startsWith("MATRIX")) spins.push("MATRIX");
  const forms = words("EULER_ANGLES ANGLE_AND_AXIS SPICE_QUATERNION OTHER_QUATERNION MATRIX_ROW_BY_ROW MATRIX_ALL_ONE_ROW");
  return [
    choice("orientationRepresentation", "Rotation as", forms, form.includes("ANGLE") ? "" : "wide"),
    form.includes("ANGLE") && choice("angularUnits", "Unit", words("deg rad")),
    form === "EULER_ANGLES" && [1, 2, 3].map((n) => choice(`axis${n}`, `Axis ${n}`, AXES, "narrow")),
    choice("angularVelocityRepresentation", "Angular velocity", spins),
    /^(VECTOR|EULER)/.test(spin) &&
      choice("angularVelocityUnits", "Unit", words("deg/s rad/s RPM unitless").slice(0, spin.startsWith("VECTOR") ? 4 : 3)),
  ];
}

const geometry = (fields) => group("Geometry", typeof fields === "function" ? fields : () => fields);
const series = (title, about, groups) => ({ title, about, groups: (v) => [groups(v), seriesTimes] });
const search = (title, about, ...groups) =>
  ({ title, about, isSearch: true, groups: () => [groups, searchTimes, windowOptions] });
const subPointSeries = (options) => (v) =>
  geometry([target, targetFrame, observer, correction(options), subPoint(), system(v, "stateRepresentation", BODY_SYSTEMS)]);

export const CALCULATIONS = {
  STATE_VECTOR: series("State vector", "A target's position and velocity as seen from an observer.", (v) => [
    geometry([
      !isPoint(v, "target") && target,
      !isPoint(v, "observer") && observer,
      ["target", "observer"].map((end) => choice(`${end}Type`, `The ${end} is`, words("OBJECT FIXED_POINT CONSTANT_VELOCITY_POINT"))),
      referenceFrame,
      correction(),
      (isPoint(v, "target") || isPoint(v, "observer")) && choice("frameLocus", "Frame's time is that of", words("CENTER OBSERVER TARGET")),
      system(v, "stateRepresentation", ALL_SYSTEMS),
    ]),
    place(v, "target", "Target point"),
    place(v, "observer", "Observer point"),
  ]),
  ANGULAR_SEPARATION: series("Angular separation", "The angle between two bodies or two directions.", (v) => [
    geometry([choice("specType", "Between", words("TWO_TARGETS TWO_DIRECTIONS"), "wide"), v.specType === "TWO_TARGETS" && [pair, observer, correction()]]),
    v.specType === "TWO_DIRECTIONS" && [1, 2].map((n) => direction(`Direction ${n}`, `direction${n}`, ONE_RAY, true)),
  ]),
  ANGULAR_SIZE: series("Angular size", "How wide a body appears, by its longest radius.", () => geometry([target, observer, correction()])),
  FRAME_TRANSFORMATION: series("Frame transformation", "The rotation that turns a vector in one frame into another.", (v) => [
    geometry([frame("frame1", "From"), frame("frame2", "To"), correction(DELAYS), isCorrected(v) && choice("timeLocation", "Times are at", words("FRAME1 FRAME2"))]),
    group("Show", orientation),
  ]),
  ILLUMINATION_ANGLES: series("Illumination angles", "Incidence, emission and phase at a point on a body.", () =>
    [geometry([target, targetFrame, observer, illuminator, correction()]), site]),
  PHASE_ANGLE: series("Phase angle", "The angle at a body between the observer and the source of light.", () =>
    geometry([target, observer, illuminator, correction(RECEIVED)])),
  POINTING_DIRECTION: series("Pointing direction", "A position, a velocity or a fixed ray, in the frame of your choice.", () => [
    direction("Direction", "direction", RAYS),
    group("Show", (v) => [
      referenceFrame,
      choice("vectorMagnitude", "Length", words("UNIT PRESERVE_ORIGINAL")),
      system(v, "coordinateRepresentation", ALL_SYSTEMS.filter((name) => !name.startsWith("PLANETO"))),
    ]),
  ]),
  SUB_SOLAR_POINT: series("Sub-solar point", "Where on a body the Sun is overhead.", subPointSeries(RECEIVED)),
  SUB_OBSERVER_POINT: series("Sub-observer point", "The point of a body that lies below the observer.", subPointSeries()),
  SURFACE_INTERCEPT_POINT: series("Surface intercept", "Where a ray from the observer meets a body.", (v) => [
    geometry([target, targetFrame, observer, correction(), solid, system(v, "stateRepresentation", BODY_SYSTEMS)]),
    group("Direction", () => ray(v, RAYS)),
  ]),
  TANGENT_POINT: series("Tangent point", "Where a ray from the observer passes nearest to a body.", (v) => [
    geometry([
      target, targetFrame, observer, correction(),
      isCorrected(v) && choice("correctionLocus", "Corrected at", words("TANGENT_POINT SURFACE_POINT")),
      system(v, "coordinateRepresentation", BODY_SYSTEMS),
    ]),
    group("Direction", () => [
      ray(v, [...RAYS, "DIRECTION_TO_OBJECT"]),
      v.directionVectorType === ONE_RAY[0] && choice("vectorAbCorr", "Ray's own correction", words("NONE STELLAR_ABERRATION_VECTOR"), "wide"),
    ]),
  ]),
  OSCULATING_ELEMENTS: series("Orbital elements", "The conic that matches an orbit at each moment.", (v) => geometry([
    body("orbitingBody", "Orbiting body"), body("centerBody", "Central body"), referenceFrame,
    choice("gmType", "GM", words("CENTER CENTER_ORBITER CUSTOM")),
    v.gmType === "CUSTOM" && number("gmValue", "GM (km³/s²)"),
  ])),
  TIME_CONVERSION: series("Time conversion", "Times in another system or format.", () => group("Convert to", (v) => [
    timeForm(v, words("outputTimeSystem outputTimeFormat outputSclkId"), words("CALENDAR_DOY CUSTOM")),
    v.outputTimeFormat === "CUSTOM" && { ...text("outputTimeCustomFormat", "Picture", "wide"), hint: "YYYY Month DD HR:MN" },
  ])),

  GF_COORDINATE_SEARCH: search("Position finder", "When a coordinate of a target's position meets a condition.",
    geometry([target, observer, referenceFrame, correction()]), coordinateCondition(8)),
  GF_ANGULAR_SEPARATION_SEARCH: search("Angular separation finder", "When the angle between two bodies meets a condition.",
    geometry([pair, observer, correction()]), measured("deg")),
  GF_DISTANCE_SEARCH: search("Distance finder", "When the distance to a target meets a condition.",
    geometry([target, observer, correction()]), measured("km")),
  GF_RANGE_RATE_SEARCH: search("Range rate finder", "When the speed at which a target recedes meets a condition.",
    geometry([target, observer, correction()]), measured("km/s")),
  GF_SUB_POINT_SEARCH: search("Sub-point finder", "When a coordinate of the point below the observer meets a condition.",
    geometry([target, targetFrame, observer, correction(), subPoint(SUB_POINTS.slice(0, 2))]), coordinateCondition(7)),
  GF_OCCULTATION_SEARCH: search("Occultation finder", "When one body passes in front of another.", geometry((v) => [
    [[1, "In front"], [2, "Behind"]].map(([n, label]) => [
      body(`target${n}`, label, v[`shape${n}`] === "POINT" ? "" : "wide"),
      choice(`shape${n}`, "Shape", words("ELLIPSOID POINT DSK")),
      v[`shape${n}`] !== "POINT" && frame(`frame${n}`, "Its frame"),
    ]),
    observer, correction(DELAYS), choice("occultationType", "Kind", words("ANY FULL ANNULAR PARTIAL")),
  ])),
  GF_SURFACE_INTERCEPT_POINT_SEARCH: search("Surface intercept finder", "When a coordinate of a ray's intercept meets a condition.",
    geometry([target, targetFrame, observer, correction()]), group("Direction", (v) => ray(v, ONE_RAY)), coordinateCondition(7)),
  GF_TARGET_IN_INSTRUMENT_FOV_SEARCH: search("Target in field of view", "When any part of a body is in an instrument's field of view.",
    geometry((v) => [
      instrument("instrument", "Instrument"), observer, target, choice("shape", "Shape", words("ELLIPSOID POINT")),
      v.shape !== "POINT" && targetFrame, correction(),
    ])),
  GF_RAY_IN_FOV_SEARCH: search("Ray in field of view", "When a direction, such as a star's, is in an instrument's field of view.",
    geometry([instrument("instrument", "Instrument"), observer, correction(words("NONE S XS"))]), group("Direction", (v) => ray(v, ONE_RAY))),
  GF_PHASE_ANGLE_SEARCH: search("Phase angle finder", "When a body's phase angle meets a condition.",
    geometry([target, observer, illuminator, correction(RECEIVED)]), measured("deg")),
  GF_ILLUMINATION_ANGLES_SEARCH: search("Illumination finder", "When the light at a point on a body meets a condition.",
    geometry([target, targetFrame, observer, illuminator, correction(RECEIVED)]), site,
    condition(() => [choice("angleType", "Angle", words("INCIDENCE EMISSION PHASE"), "wide"), "deg"])),
};
