use caraway_math::orbits::{ConicElements, EquinoctialElements, propagate};
use caraway_math::{StateVector, Vector3};
use fastrand::Rng;

use crate::{any_vector, assert_near, between};

/// The position and the time at this anomaly, from the closed forms for GM 1 and periapsis 1.
fn closed_form(e: f64, anomaly: f64) -> (Vector3, f64) {
    let (a, root) = (1.0 / (1.0 - e).abs(), (1.0 - e * e).abs().sqrt());
    let (x, y, time) = if e < 1.0 {
        (
            a * (anomaly.cos() - e),
            a * root * anomaly.sin(),
            (anomaly - e * anomaly.sin()) * a.powf(1.5),
        )
    } else if e > 1.0 {
        (
            a * (e - anomaly.cosh()),
            a * root * anomaly.sinh(),
            (e * anomaly.sinh() - anomaly) * a.powf(1.5),
        )
    } else {
        (1.0 - anomaly * anomaly, 2.0 * anomaly, 2_f64.sqrt() * (anomaly + anomaly.powi(3) / 3.0))
    };
    (Vector3::new(x, y, 0.0), time)
}

#[test]
fn motion_and_elements_follow_keplers_equation() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..10_000 {
        let e = [between(&mut rng, 0.05, 0.9), 1.0, between(&mut rng, 1.1, 50.0)][rng.usize(0..3)];
        let anomaly = between(&mut rng, if e < 1.0 { 0.01 } else { -7.0 }, 6.2);
        let (position, time) = closed_form(e, anomaly);
        let orbit = ConicElements::new(1.0, 1.0, e).unwrap();
        let state = orbit.state_at_et(time).unwrap();
        assert_near(state.position(), position, 3e-12 * position.norm());
        let found = ConicElements::from_state(state, time, 1.0).unwrap();
        let mean_anomaly = time * orbit.mean_motion_rad_s();
        let error = (found.mean_anomaly_rad() - mean_anomaly).abs();
        assert!(error < 1e-12 * (1.0 + mean_anomaly.abs()), "{found:?}, not {mean_anomaly}");
    }
}

#[test]
fn propagation_converges_and_keeps_energy_from_any_start() {
    let mut rng = Rng::with_seed(2);
    let energy = |state: StateVector| {
        [0.5 * state.velocity().dot(state.velocity()), 1.0 / state.position().norm()]
    };
    for _ in 0..30_000 {
        let position = any_vector(&mut rng, 1.0).unit();
        let sideways = 10_f64.powi(rng.i32(-4..1));
        let heading =
            (position * between(&mut rng, -1.0, 1.0) + any_vector(&mut rng, sideways)).unit();
        let escape = 2_f64.sqrt() + between(&mut rng, -1.0, 1.0) * 10_f64.powi(rng.i32(-17..1));
        let speed = if rng.bool() { escape } else { 10_f64.powf(between(&mut rng, -4.0, 1.0)) };
        let start = StateVector::new(position, heading * speed);
        let time = between(&mut rng, -1.0, 1.0) * 10_f64.powi(rng.i32(-20..14));
        let ([k0, u0], [k1, u1]) = (energy(start), energy(propagate(start, 1.0, time).unwrap()));
        assert!(((k0 - u0) - (k1 - u1)).abs() < 1e-9 * (k0 + u0 + u1), "{start:?} after {time}");
    }
}

#[test]
fn equinoctial_velocity_is_the_derivative_of_position() {
    let elements = [2.0, 0.3, -0.4, 1.0, 0.2, 0.7, 0.05, 1.0, -0.03];
    let orbit = EquinoctialElements::new(3.0, elements, 0.4, 1.1).unwrap();
    for et in (-20..20).map(f64::from) {
        let at = |offset: f64| orbit.state_at_et(et + offset).unwrap();
        assert_near((at(1e-5) - at(-1e-5)).position() * 5e4, at(0.0).velocity(), 1e-8);
    }
}
