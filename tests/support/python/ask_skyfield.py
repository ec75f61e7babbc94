"""Skyfield's answers on DE440, one to a line, for the almanac's comparisons and benchmark.

Times are TDB seconds past J2000 and angles are radians. The argument names the question.
"""

import os
import random
import sys
import time
from collections.abc import Callable
from typing import Any

from skyfield import almanac, eclipselib, framelib
from skyfield.api import Star, load, load_file, wgs84
from skyfield.magnitudelib import planetary_magnitude
from skyfield.searchlib import find_maxima, find_minima

DE440 = load_file(os.environ["CARAWAY_DE440"])
EARTH, SUN, MOON = DE440[399], DE440[10], DE440[301]
TIMES = load.timescale()
# Barnard's star.
STAR = Star(
    ra_hours=269.452076 / 15,
    dec_degrees=4.693392,
    ra_mas_per_year=-798.71,
    dec_mas_per_year=10337.77,
    parallax_mas=545.4,
    radial_km_per_s=-110.6,
)


def et(times: Any) -> Any:
    return (times.whole - 2451545.0) * 86400.0 + times.tdb_fraction * 86400.0


def show(*numbers: Any) -> None:
    print(*(repr(float(number)) for number in numbers))


def show_events(times: Any, kinds: Any) -> None:
    for row in zip(et(times), kinds, strict=True):
        show(*row)


def places() -> None:
    """Body 0 is the star."""
    dice = random.Random(1)
    for _ in range(400):
        t = TIMES.tdb_jd(2451545.0, dice.uniform(-7000, 9000))
        code = dice.choice([0, 10, 301, 199, 299, 4, 5, 6, 7, 8])
        target = DE440[code] if code else STAR
        latitude, longitude = dice.uniform(-90, 90), dice.uniform(-180, 180)
        site = wgs84.latlon(latitude, longitude, 1500.0)
        astrometric = EARTH.at(t).observe(target)
        apparent = astrometric.apparent()
        local = (EARTH + site).at(t).observe(target).apparent()
        pairs = [
            astrometric.radec()[:2],
            apparent.radec()[:2],
            apparent.radec("date")[:2],
            apparent.frame_latlon(framelib.ecliptic_frame)[1::-1],
            astrometric.frame_latlon(framelib.galactic_frame)[1::-1],
            local.altaz()[1::-1],
            local.hadec()[:2],
        ]
        is_planet = code not in (0, 10, 301)
        show(
            *(code, et(t), latitude, longitude, t.dut1),
            *(angle.radians for pair in pairs for angle in pair),
            site.lst_hours_at(t),
            local.altaz("standard")[0].radians,
            astrometric.fraction_illuminated(SUN) if code not in (0, 10) else "nan",
            planetary_magnitude(astrometric) if is_planet else "nan",
        )


def events(function: Any, first_year: int, last_year: int) -> None:
    show_events(*almanac.find_discrete(TIMES.utc(first_year), TIMES.utc(last_year), function))


def peaks(finder: Any, function: Any, step_days: float) -> None:
    function.step_days = step_days
    show_events(*finder(TIMES.utc(2020), TIMES.utc(2024), function))


def elongation(t: Any) -> Any:
    mercury, sun = (EARTH.at(t).observe(body).apparent(()) for body in (DE440[199], SUN))
    return mercury.separation_from(sun).radians


def lunar_eclipses() -> None:
    show_events(*eclipselib.lunar_eclipses(TIMES.utc(1980), TIMES.utc(2050), DE440)[:2])


def timed(work: Callable[[], list[Any]]) -> None:
    """The quickest of three runs in seconds, and then the events' times in order."""
    best = float("inf")
    for _ in range(3):
        start = time.process_time()
        found = work()
        best = min(best, time.process_time() - start)
    show(best)
    for seconds in sorted(seconds for times in found for seconds in et(times)):
        show(seconds)


def sunrises() -> list[Any]:
    """By Skyfield's quickest way, which is 20 times as quick as its general search."""
    question = (EARTH + wgs84.latlon(40, -75), SUN, TIMES.utc(2024), TIMES.utc(2025))
    return [almanac.find_risings(*question)[0], almanac.find_settings(*question)[0]]


def fifty_years_of_phases() -> list[Any]:
    return [almanac.find_discrete(TIMES.utc(1980), TIMES.utc(2030), almanac.moon_phases(DE440))[0]]


QUESTIONS: dict[str, Callable[[], None]] = {
    "places": places,
    "phases": lambda: events(almanac.moon_phases(DE440), 2015, 2030),
    "seasons": lambda: events(almanac.seasons(DE440), 1980, 2050),
    "nodes": lambda: events(almanac.moon_nodes(DE440), 2020, 2024),
    "conjunctions": lambda: events(almanac.oppositions_conjunctions(DE440, DE440[4]), 2000, 2030),
    "culminations": lambda: events(
        almanac.meridian_transits(DE440, MOON, wgs84.latlon(-33, 151)), 2020, 2021
    ),
    "elongations": lambda: peaks(find_maxima, elongation, 10.0),
    "perigees": lambda: peaks(find_minima, lambda t: (MOON - EARTH).at(t).distance().km, 5.0),
    "lunar-eclipses": lunar_eclipses,
    "time-sunrises": lambda: timed(sunrises),
    "time-phases": lambda: timed(fifty_years_of_phases),
}

if __name__ == "__main__":
    QUESTIONS[sys.argv[1]]()
