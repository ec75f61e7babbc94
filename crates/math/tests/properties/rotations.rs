use std::f64::consts::{FRAC_PI_2, PI};

use caraway_math::{Axis, Matrix3, Quaternion, StateTransform, Vector3};
use fastrand::Rng;

use crate::{any_vector, assert_near};

#[track_caller]
fn assert_same(a: Matrix3, b: Matrix3, tolerance: f64) {
    (0..3).for_each(|row| assert_near(a[row], b[row], tolerance));
}

fn any_axes(rng: &mut Rng) -> [Axis; 3] {
    let middle = rng.i32(0..3);
    [middle + rng.i32(1..3), middle, middle + rng.i32(1..3)]
        .map(|i| Axis::from_number(i % 3 + 1).unwrap())
}

#[test]
fn lengths_and_angles_hold_at_the_extremes() {
    for size in [2_f64.powi(-1000), 1.0, 2_f64.powi(1000)] {
        assert_eq!((Vector3::new(3.0, 4.0, 12.0) * size).norm(), 13.0 * size);
    }
    assert_eq!(Vector3::X.angle_to(Vector3::new(1.0, 1e-200, 0.0)), 1e-200);
    assert_eq!(Vector3::X.angle_to(Vector3::new(-1.0, 1e-12, 0.0)), PI - 1e-12);
}

#[test]
fn only_singular_matrices_lack_an_inverse() {
    let tiny = Matrix3::IDENTITY * 2_f64.powi(-500);
    assert_eq!(tiny.inverse(), Some(Matrix3::IDENTITY * 2_f64.powi(500)));
    assert_eq!(Matrix3::from([[0.1, 0.2, 0.3], [0.4, 0.5, 0.6], [0.7, 0.8, 0.9]]).inverse(), None);
}

#[test]
fn every_form_of_a_rotation_gives_it_back() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..5000 {
        let (axes, mut angles) = (any_axes(&mut rng), any_vector(&mut rng, PI));
        if rng.bool() {
            // At or near the limit where the outer angles merge.
            let limit = if axes[0] == axes[2] { PI } else { FRAC_PI_2 };
            angles[1] = limit - 10_f64.powi(rng.i32(-18..-2));
        }
        let m = Matrix3::from_euler(angles.into(), axes);
        assert_same(Matrix3::from_euler(m.to_euler(axes).unwrap(), axes), m, 4e-15);
        assert_same(Quaternion::from_matrix(m).unwrap().to_matrix(), m, 4e-15);
        let (axis, angle) = m.to_axis_angle().unwrap();
        assert_near(angles.rotated_about(axis, angle), m * angles, 1e-14);
        assert_same(m.inverse().unwrap(), m.transpose(), 4e-15);
    }
}

#[test]
fn euler_rates_are_derivatives() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..2000 {
        let (axes, angles, rates) =
            (any_axes(&mut rng), any_vector(&mut rng, PI), any_vector(&mut rng, 1.0));
        let transform = StateTransform::from_euler(angles.into(), rates.into(), axes);
        let at = |time: f64| Matrix3::from_euler((angles + rates * time).into(), axes);
        assert_same(transform.rate(), (at(1e-5) - at(-1e-5)) * 5e4, 1e-9);
        assert_same((transform * transform.inverse()).rate(), Matrix3::ZERO, 1e-14);
        let (angles, rates, _) = transform.to_euler(axes).unwrap();
        assert_same(
            StateTransform::from_euler(angles, rates, axes).rate(),
            transform.rate(),
            1e-10,
        );
    }
}
