use std::f64::consts::FRAC_PI_2;

use caraway_math::constants::ASTRONOMICAL_UNIT_KM;
use caraway_math::coordinates::{
    AzimuthSense, CoordinateSystem, ElevationSense, Geodetic, LongitudeSense, Spheroid,
};
use caraway_math::{StateVector, Vector3};
use fastrand::Rng;

use crate::{any_vector, assert_near, between};

#[test]
fn geodetic_holds_at_the_poles_the_centre_and_100_au() {
    let (mut rng, earth) = (Rng::with_seed(1), Spheroid::from_radii(6378.137, 6356.752).unwrap());
    for _ in 0..20_000 {
        let polar = FRAC_PI_2 - 10_f64.powi(rng.i32(-17..0));
        let latitude =
            [polar, -polar, 0.0, between(&mut rng, -1.6, 1.6).clamp(-1.57, 1.57)][rng.usize(0..4)];
        let altitude =
            rng.choice([-6000.0, -1e-3, 0.0, 400.0, 4e5, 100.0 * ASTRONOMICAL_UNIT_KM]).unwrap();
        let point =
            Geodetic::new(between(&mut rng, -3.0, 3.0), latitude, altitude).to_rectangular(earth);
        let found = Geodetic::from_rectangular(point, earth).unwrap();
        assert!((found.latitude_rad() - latitude).abs() < 1e-14, "{found:?} for {latitude}");
        assert!(
            (found.altitude_km() - altitude).abs() < 2e-15 * (altitude.abs() + 6378.0),
            "{found:?}"
        );
    }
    let centre = Geodetic::from_rectangular(Vector3::ZERO, earth).unwrap();
    assert_eq!(centre, Geodetic::new(0.0, FRAC_PI_2, -6356.752));
}

#[test]
fn every_system_gives_states_back_and_its_rates_are_derivatives() {
    let (mut rng, spheroid) = (Rng::with_seed(2), Spheroid::new(0.5, 0.1).unwrap());
    for system in [
        CoordinateSystem::Rectangular,
        CoordinateSystem::Latitudinal,
        CoordinateSystem::RaDec,
        CoordinateSystem::Spherical,
        CoordinateSystem::Cylindrical,
        CoordinateSystem::Geodetic(spheroid),
        CoordinateSystem::Planetographic(spheroid, LongitudeSense::West),
        CoordinateSystem::AzimuthElevation(AzimuthSense::Clockwise, ElevationSense::TowardMinusZ),
    ] {
        for _ in 0..500 {
            let (position, velocity) = (any_vector(&mut rng, 9.0), any_vector(&mut rng, 1.0));
            let (coordinates, rates) =
                system.state_coordinates(StateVector::new(position, velocity)).unwrap();
            let back = system.state(coordinates, rates);
            assert_near(back.position(), position, 2e-14);
            assert_near(back.velocity(), velocity, 1e-13);
            let at = |time: f64| {
                system.point((Vector3::from(coordinates) + Vector3::from(rates) * time).into())
            };
            assert_near((at(1e-5) - at(-1e-5)) * 5e4, velocity, 1e-7);
        }
    }
}

/// CSPICE's `xfmsta` gives +1 here.
#[test]
fn rising_towards_the_origin_from_below_shortens_the_distance() {
    let state = StateVector::from([0.0, 0.0, -2.0, 0.0, 0.0, 1.0]);
    assert_eq!(CoordinateSystem::Latitudinal.state_coordinates(state).unwrap().1, [-1.0, 0.0, 0.0]);
}
