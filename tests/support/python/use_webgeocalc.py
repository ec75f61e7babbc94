"""Runs every calculation of the webgeocalc package against the server at WGC_URL.

Each line of output is a request as the client sent it, and the results as it read them.
"""

import importlib
import json
import os
from typing import Any

URL = os.environ["WGC_URL"]
# Left to itself, the package talks to NAIF's server.
assert URL.startswith("http://127.0.0.1:"), URL

# It has no type annotations.
wgc: Any = importlib.import_module("webgeocalc")
errors: Any = importlib.import_module("webgeocalc.errors")
kinds: Any = importlib.import_module("webgeocalc.calculation_types")

CAMERA = "CASSINI_ISS_NAC"
NOON = {"times": "2013-02-25T12:00:00"}
HOURS = {
    "intervals": [
        ["2013-02-25T10:00", "2013-02-25T13:00"],
        ["2013-02-25T22:00", "2013-02-26"],
    ],
    "time_step": 10,
    "time_step_units": "MINUTES",
}
SIGHT = {"target": "ENCELADUS", "observer": "CASSINI"}
SURFACE = SIGHT | {"target_frame": "IAU_ENCELADUS"}
BORESIGHT = {
    "direction_vector_type": "INSTRUMENT_BORESIGHT",
    "direction_instrument": CAMERA,
}
POINTING = {"direction_type": "VECTOR", **BORESIGHT}

CASES: list[tuple[str, dict[str, object]]] = [
    ("StateVector", {**SIGHT, **HOURS, "reference_frame": "J2000"}),
    ("AngularSeparation", {**NOON, "target_1": 699, "target_2": 602, "observer": -82}),
    (
        "AngularSeparation",
        {
            **NOON,
            "spec_type": "TWO_DIRECTIONS",
            "direction_1": POINTING,
            "direction_2": {"direction_type": "POSITION", "shape": "SPHERE", **SIGHT},
        },
    ),
    ("AngularSize", {**SIGHT, **NOON, "kernel_paths": ["set.tm"]}),
    ("FrameTransformation", {**NOON, "frame_1": "IAU_SATURN", "frame_2": "IAU_TITAN"}),
    ("IlluminationAngles", {**SURFACE, **NOON, "latitude": 10, "longitude": -20}),
    ("PhaseAngle", {**SIGHT, **HOURS}),
    ("PointingDirection", {**NOON, "direction": POINTING, "reference_frame": "J2000"}),
    ("SubSolarPoint", {**SURFACE, **NOON}),
    ("SubObserverPoint", {**SURFACE, **NOON, "state_representation": "PLANETOGRAPHIC"}),
    ("SurfaceInterceptPoint", {**SURFACE, **HOURS, **BORESIGHT}),
    (
        "TangentPoint",
        {**SURFACE, **HOURS, **BORESIGHT, "correction_locus": "TANGENT_POINT"},
    ),
    ("OsculatingElements", {**NOON, "orbiting_body": -82, "center_body": "SATURN"}),
    (
        "TimeConversion",
        {
            **NOON,
            "output_time_system": "SPACECRAFT_CLOCK",
            "output_time_format": "SPACECRAFT_CLOCK_STRING",
            "output_sclk_id": -82,
        },
    ),
    (
        "GFCoordinateSearch",
        {
            **SIGHT,
            **HOURS,
            "reference_frame": CAMERA,
            "coordinate_system": "SPHERICAL",
            "coordinate": "COLATITUDE",
            "relational_condition": "<",
            "reference_value": 0.25,
        },
    ),
]


def calculation(name: str, parameters: dict[str, object]) -> Any:
    return getattr(kinds, name)(api=URL, kernels=[1, "Cassini"], verbose=False, **parameters)


def main() -> None:
    api = wgc.Api(URL)
    assert api["version"] and int(api.kernel_set("Cassini")) == 2
    assert api.kernel_set(2).sclkId == "-82"
    assert any(int(body) == -82 and str(body) == "CASSINI" for body in api.bodies(2))
    assert any(str(frame) == "IAU_TITAN" for frame in api.frames(2))
    assert any(str(instrument) == CAMERA for instrument in api.instruments(2))

    implemented = {kind.__name__ for kind in wgc.Calculation.__subclasses__()}
    assert implemented == {name for name, _ in CASES}, implemented
    for name, parameters in CASES:
        asked = calculation(name, parameters)
        print(json.dumps([asked.payload, asked.run(sleep=0.05)]))

    unwanted = calculation(*CASES[0])
    unwanted.submit()
    unwanted.cancel()
    assert unwanted.phase == "CANCELLED"

    try:
        calculation("AngularSize", {**NOON, "target": "VULCAN", "observer": 10}).run()
    except errors.APIError as error:
        assert "VULCAN" in str(error), error
    except errors.CalculationFailed:
        pass  # The server was too busy to find the fault before its first reply.
    else:
        raise AssertionError("an unknown body was accepted")


main()
