//! The almanac against mathematics and a few published events.

use approx::assert_abs_diff_eq;
use caraway::almanac::{
    Almanac, Crossing, CulminationKind, Horizon, LocalAlmanac, LunarEclipseKind, Site,
    SolarEclipseKind, Star, Twilight,
};
use caraway::gf::{Relation, Search};
use caraway::{BodyId, Epoch, Kernels, Window};

use crate::made_up::assert_error;

fn time(text: &str) -> Epoch {
    Kernels::bundled().parse_time(text).unwrap()
}

fn between(from: &str, to: &str) -> Window {
    Window::between(time(from), time(to)).unwrap()
}

fn almanac() -> Almanac {
    Almanac::new(&Kernels::bundled())
}

fn at(latitude: f64, longitude: f64) -> LocalAlmanac {
    almanac().at(Site::from_degrees(latitude, longitude).unwrap()).unwrap()
}

#[test]
fn polar_day_and_night_are_answers() {
    let june = between("2027-06-01", "2027-07-01");
    let (north, south) = (at(80.0, 0.0).rise_and_set("SUN", &june).unwrap(), at(-80.0, 0.0));
    assert!(north.events().is_empty() && north.is_always_above() && !north.is_always_below());
    // At noon the Sun is 12 to 13.4 degrees down.
    assert!(south.twilight(Twilight::Nautical, &june).unwrap().is_always_below());
    assert_eq!(south.twilight(Twilight::Astronomical, &june).unwrap().events().len(), 60);
}

#[test]
fn each_crossing_has_the_altitude_asked_for_on_any_body() {
    let window = between("2016-12-15", "2017-01-15");
    // The window holds a leap second.
    for (body, target) in [
        (BodyId::EARTH, "SUN"),
        (BodyId::EARTH, "MOON"),
        (BodyId::EARTH, "JUPITER"),
        (BodyId::MARS, "SUN"),
        (BodyId::MOON, "SUN"),
    ] {
        let local = almanac().at(Site::from_degrees(35.0, 140.0).unwrap().on(body)).unwrap();
        let found =
            local.crossings(target, Horizon::at_altitude_deg(10.0).unwrap(), &window).unwrap();
        assert!(found.events().len() >= 2);
        for event in found.events() {
            let altitude = |offset| {
                local.place(target, event.epoch() + offset).unwrap().altitude_rad().to_degrees()
            };
            assert_eq!(
                [altitude(-0.05) < 10.0, altitude(0.05) > 10.0],
                [event.kind() == Crossing::Rise; 2]
            );
        }
    }
}

#[test]
fn the_quick_step_loses_nothing_at_the_edge_of_its_latitudes() {
    let window = between("2025-01-01", "2025-01-29");
    for latitude in [53.0, 55.0, -56.0, 57.0, 61.0] {
        let local = at(latitude, 10.0);
        let altitude = |epoch| Ok(local.place("MOON", epoch)?.altitude_rad());
        let expected = Search::within(&window)
            .step_seconds(6.0 * 3600.0)
            .find(&altitude, Relation::Above(0.0))
            .unwrap();
        let found =
            local.crossings("MOON", Horizon::at_altitude_deg(0.0).unwrap(), &window).unwrap();
        assert_eq!(found.above().len(), expected.len());
    }
}

#[test]
fn a_raised_observer_sees_the_sun_rise_sooner_by_the_dip() {
    // On the equator at an equinox the Sun climbs 15 arcminutes a minute; from 100 m the dip is 17.6.
    let (local, day) = (at(0.0, 0.0), between("2027-03-20", "2027-03-21"));
    let sunrise = |horizon| local.crossings("SUN", horizon, &day).unwrap().events()[0].epoch();
    let raised = Horizon::STANDARD.seen_from_height_m(100.0).unwrap();
    assert_abs_diff_eq!(sunrise(Horizon::STANDARD) - sunrise(raised), 17.6 * 4.0, epsilon = 0.2);
}

#[test]
fn a_star_culminates_each_sidereal_day_when_sidereal_time_is_its_right_ascension() {
    let (local, star) = (at(40.0, -75.0), Star::from_degrees(100.0, 20.0).unwrap());
    let mut found = local.culminations(star, &between("2027-01-01", "2027-01-04")).unwrap();
    found.retain(|culmination| culmination.kind() == CulminationKind::Upper);
    assert_abs_diff_eq!(found[1].epoch() - found[0].epoch(), 86_164.1, epsilon = 0.05);
    let place = local.place(star, found[0].epoch()).unwrap().sky().of_date();
    assert_abs_diff_eq!(
        local.sidereal_time_rad(found[0].epoch()).unwrap(),
        place.right_ascension_rad(),
        epsilon = 1e-6
    );
    assert_abs_diff_eq!(
        found[0].altitude_rad(),
        50f64.to_radians() + place.declination_rad(),
        epsilon = 1e-6
    );
}

/// Durations predicted by Fred Espenak (NASA's GSFC), held to the Canon's tenth of a minute.
#[test]
fn two_total_lunar_eclipses() {
    for (day, next, seconds) in [
        ("2015-09-28", "2015-09-29", [71 * 60 + 55, 199 * 60 + 52, 310 * 60 + 41]),
        ("2029-06-26", "2029-06-27", [101 * 60 + 53, 219 * 60 + 32, 335 * 60 + 8]),
    ] {
        let eclipse = almanac().lunar_eclipses(&between(day, next)).unwrap()[0];
        assert_eq!((eclipse.kind(), eclipse.obscuration()), (LunarEclipseKind::Total, 1.0));
        let phases = [eclipse.total().unwrap(), eclipse.partial().unwrap(), eclipse.penumbral()];
        assert_abs_diff_eq!(
            phases.map(|phase| phase.duration_s())[..],
            seconds.map(f64::from)[..],
            epsilon = 6.0
        );
    }
}

/// Espenak and Meeus give 18:26:40 TT, 37.0 N, 87.7 W and 2 min 40 s of totality.
#[test]
fn the_solar_eclipse_of_2017_globally_and_locally() {
    let august = between("2017-08-01", "2017-09-01");
    let [global] = almanac().solar_eclipses(&august).unwrap()[..] else { panic!() };
    assert_abs_diff_eq!(global.epoch() - time("2017-08-21 18:26:40 TT"), 0.0, epsilon = 2.0);
    let [local] = at(37.0, -87.7).solar_eclipses(&august).unwrap()[..] else { panic!() };
    assert_eq!([global.kind(), local.kind()], [SolarEclipseKind::Total; 2]);
    assert_abs_diff_eq!(local.central().unwrap().duration_s(), 160.0, epsilon = 1.0);
    assert_eq!(
        (local.visible(), local.sun_altitude_rad().to_degrees().round()),
        (local.partial(), 64.0)
    );
    // The same line of sight, from the night side.
    assert!(at(40.0, 100.0).solar_eclipses(&august).unwrap().is_empty());
}

/// Espenak gives 22:09:38, 22:27:34, 01:29:36, 04:31:39 and 04:49:35 UT, and 554.4 arcseconds.
#[test]
fn the_transits_of_venus_and_mercury() {
    let [_, transit] =
        almanac().transits("VENUS", &between("1980-01-01", "2050-01-01")).unwrap()[..]
    else {
        panic!()
    };
    assert_abs_diff_eq!(transit.separation_rad().to_degrees() * 3600.0, 554.4, epsilon = 0.1);
    assert_abs_diff_eq!(transit.epoch() - time("2012-06-06 01:29:36"), 0.0, epsilon = 2.0);
    assert_abs_diff_eq!(transit.outer().start() - time("2012-06-05 22:09:38"), 0.0, epsilon = 5.0);
    assert_abs_diff_eq!(
        transit.inner().unwrap().end() - time("2012-06-06 04:31:39"),
        0.0,
        epsilon = 5.0
    );
    let kernels = Kernels::bundled();
    let transits = almanac().transits("MERCURY", &between("2001-01-01", "2050-01-01")).unwrap();
    let years: Vec<String> =
        transits.iter().map(|t| kernels.format_time(t.epoch(), "YYYY").unwrap()).collect();
    assert_eq!(years, ["2003", "2006", "2016", "2019", "2032", "2039", "2049"]);
}

/// CSPICE's sub-Earth point with LT+S.
#[test]
fn libration() {
    let libration = almanac().libration(time("1992-04-12 00:00 TT")).unwrap();
    let degrees = [libration.longitude_rad(), libration.latitude_rad()].map(f64::to_degrees);
    assert_abs_diff_eq!(degrees[..], [-1.229_384_4, 4.173_399_7][..], epsilon = 1e-6);
}

/// The textbook places for a mass ratio of 0.01215.
#[test]
fn the_earth_and_moons_lagrange_points() {
    let moon = Kernels::bundled().trajectory("MOON", "EARTH").unwrap().state(Epoch::J2000).unwrap();
    let (along, points) =
        (moon.position_km(), almanac().lagrange_points("EARTH", "MOON", Epoch::J2000).unwrap());
    let shares = points.map(|point| point.position().dot(along) / along.dot(along));
    assert_abs_diff_eq!(shares[..], [0.849_07, 1.167_83, -0.992_91, 0.5, 0.5][..], epsilon = 1e-5);
    assert!(points[3].position().dot(moon.velocity_km_s()) > 0.0);
}

#[test]
fn stand_ins_and_refusals_are_explained() {
    let mars = almanac().place("MARS", Epoch::J2000).unwrap();
    assert_eq!(mars.stand_in(), Some(BodyId::MARS_BARYCENTER));
    assert_eq!(almanac().place("VENUS", Epoch::J2000).unwrap().stand_in(), None);
    assert_error(
        Site::from_degrees(91.0, 0.0).unwrap_err(),
        "VALUEOUTOFRANGE",
        &["latitude", "-90 to 90"],
    );
    let late = between("2050-06-01", "2052-01-01");
    assert_error(at(0.0, 0.0).rise_and_set("SUN", &late).unwrap_err(), "SPKINSUFFDATA", &["2051"]);
    assert_error(almanac().transits("MARS", &late).unwrap_err(), "INVALIDTARGET", &["VENUS"]);
    assert_error(almanac().place("EARTH", Epoch::J2000).unwrap_err(), "BODIESNOTDISTINCT", &[]);
}
