use caraway_math::Vector3;
use caraway_math::shapes::{Ellipse, Ellipsoid};
use fastrand::Rng;

use crate::{any_vector, assert_near, between};

fn any_ellipsoid(rng: &mut Rng, decades: f64) -> Ellipsoid {
    [(); 3].map(|()| 10_f64.powf(between(rng, -decades, 0.0))).try_into().unwrap()
}

#[track_caller]
fn assert_on_surface(shape: Ellipsoid, point: Vector3) {
    let [a, b, c] = shape.radii_km();
    let level = Vector3::new(point.x() / a, point.y() / b, point.z() / c).norm();
    assert!((level - 1.0).abs() < 2e-15, "{point:?} is at {level} of {shape:?}");
}

/// The nearest point is the one foot of a normal that shares the observer's octant and, in a plane
/// of symmetry, is no farther than any other point tried.
#[test]
fn near_points_are_nearest_even_on_needles_and_deep_inside() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..20_000 {
        let decades = rng.choice([0.01, 1.0, 8.0]).unwrap();
        let shape = any_ellipsoid(&mut rng, decades);
        let size = 10_f64.powi(rng.i32(-3..12));
        let mut observer = any_vector(&mut rng, size);
        observer[rng.usize(0..3)] *= rng.choice([1.0, 0.0, 1e-20, 1e-190, 1e-310]).unwrap();
        let near = shape.near_point(observer).unwrap();
        let rounding = 4e-15 * (observer.norm() + 1.0);
        assert_on_surface(shape, near.point_km());
        assert_near(near.normal(), shape.normal_at(near.point_km()), 1e-14);
        assert_near(near.point_km() + near.normal() * near.altitude_km(), observer, rounding);
        assert!((0..3).all(|axis| near.point_km()[axis] * observer[axis] >= 0.0));
        for _ in 0..5 {
            let other = shape.point_with_normal(any_vector(&mut rng, 1.0)).unwrap();
            assert!(other.distance_to(observer) >= near.altitude_km().abs() - rounding);
        }
    }
}

/// At a centre of curvature of the long end, the iteration is at its slowest.
#[test]
fn the_near_point_converges_at_a_centre_of_curvature() {
    let shape = Ellipsoid::new(2.0, 2.0, 1.0).unwrap();
    for exponent in -320..-20 {
        let near = shape.near_point([1.5, 0.0, 10_f64.powi(exponent)].into()).unwrap();
        assert_on_surface(shape, near.point_km());
        assert!((near.altitude_km() + 0.5).abs() < 1e-14, "{exponent}: {near:?}");
    }
}

#[test]
fn rays_hit_what_they_aim_at_and_graze_the_limb() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..5000 {
        let shape = any_ellipsoid(&mut rng, 1.0);
        let eye = any_vector(&mut rng, 1.0).unit() * 10_f64.powf(between(&mut rng, 0.1, 6.0));
        let foot = shape.near_point(eye).unwrap().point_km();
        let hit = shape.intercept(eye, foot - eye).unwrap().unwrap();
        assert_on_surface(shape, hit);
        assert_near(hit, foot, 1e-14 * eye.norm());
        assert_eq!(shape.intercept(eye, eye - foot).unwrap(), None);

        let rim = shape.limb(eye).unwrap().point_at(between(&mut rng, 0.0, 6.3));
        let normal = shape.normal_at(rim);
        assert_on_surface(shape, rim);
        assert!(normal.dot((eye - rim).unit()).abs() < 1e-13);
        let (point, distance) = shape.nearest_to_line(rim + normal, eye - rim).unwrap();
        assert_near(point, rim, 1e-11);
        assert!((distance - 1.0).abs() < 1e-13);
    }
}

#[test]
fn axes_are_at_right_angles_even_for_near_circles() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..5000 {
        let (first, wobble) = (any_vector(&mut rng, 1.0).unit(), 10_f64.powi(rng.i32(-16..1)));
        let second = first.unit_cross(any_vector(&mut rng, 1.0)) + any_vector(&mut rng, wobble);
        let ellipse = Ellipse::new(Vector3::ZERO, first, second);
        let (major, minor) = (ellipse.semi_major_km(), ellipse.semi_minor_km());
        assert!(major.dot(minor).abs() < 2e-15 && major.norm() >= minor.norm(), "{ellipse:?}");
        assert!((major.cross(minor).norm() - first.cross(second).norm()).abs() < 2e-15);
    }
}
