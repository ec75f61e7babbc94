//! Seeded checks against what mathematics requires.
#![allow(clippy::unwrap_used)]

mod coordinates;
mod hostile;
mod orbits;
mod rotations;
mod shapes;

use caraway_math::Vector3;
use fastrand::Rng;

fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * rng.f64()
}

fn any_vector(rng: &mut Rng, size: f64) -> Vector3 {
    [(); 3].map(|()| between(rng, -size, size)).into()
}

#[track_caller]
fn assert_near(a: Vector3, b: Vector3, tolerance: f64) {
    assert!(a.distance_to(b) <= tolerance, "{a:?} is {:e} from {b:?}", a.distance_to(b));
}
