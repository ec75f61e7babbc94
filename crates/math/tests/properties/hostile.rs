//! Whatever the numbers, a fallible routine ends with an error or a finite answer.

use caraway_math::orbits::{ConicElements, EquinoctialElements, propagate};
use caraway_math::shapes::{Ellipse, Ellipsoid};
use caraway_math::{StateVector, Vector3};
use fastrand::Rng;

const EXTREMES: [f64; 11] =
    [0.0, -0.0, 5e-324, 1e-200, 1e-30, 1e30, -1e200, 1e300, f64::MAX, f64::INFINITY, f64::NAN];

fn numbers<const N: usize>(rng: &mut Rng) -> [f64; N] {
    [(); N].map(|()| if rng.u8(0..4) == 0 { rng.choice(EXTREMES).unwrap() } else { rng.f64() })
}

#[test]
fn shapes() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..100_000 {
        let Ok(shape) = Ellipsoid::try_from(numbers(&mut rng)) else { continue };
        let [p, d] = [(); 2].map(|()| Vector3::from(numbers(&mut rng)));
        let with_length = |(point, length): (Vector3, f64)| point * 0.0 + Vector3::X * length;
        let answers = [
            shape.near_point(p).map(|near| with_length((near.point_km(), near.altitude_km()))),
            shape.intercept(p, d).map(Option::unwrap_or_default),
            shape.limb(p).map(|limb| limb.semi_major_km()),
            shape.nearest_to_line(p, d).map(with_length),
            Ellipse::new(Vector3::ZERO, d, Vector3::X).nearest_point(p).map(with_length),
        ];
        assert!(
            answers.iter().flatten().all(|x| x.is_finite()),
            "{shape:?} {p:?} {d:?}: {answers:?}"
        );
    }
}

#[test]
fn orbits() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..50_000 {
        let (state, [gm, time, ra]) = (StateVector::from(numbers(&mut rng)), numbers(&mut rng));
        let (conic, equinoctial) = (numbers(&mut rng), numbers(&mut rng));
        let answers = [
            propagate(state, gm, time),
            ConicElements::from_state(state, time, gm).and_then(|orbit| orbit.state_at_et(0.0)),
            ConicElements::try_from(conic).and_then(|orbit| orbit.state_at_et(time)),
            EquinoctialElements::new(0.0, equinoctial, ra, gm)
                .and_then(|orbit| orbit.state_at_et(time)),
        ];
        assert!(
            answers.iter().flatten().all(|x| x.is_finite()),
            "{equinoctial:?} {time}: {answers:?}"
        );
    }
}
