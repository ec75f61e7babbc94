//! Vectors, and the derivatives of their products.

use caraway_math::Vector3;

use crate::arguments::{state_vector, vector};

/// The sum of two vectors.
#[inline]
pub fn vadd(v1: [f64; 3], v2: [f64; 3]) -> [f64; 3] {
    (vector(v1) + vector(v2)).into()
}

/// `v1` minus `v2`.
#[inline]
pub fn vsub(v1: [f64; 3], v2: [f64; 3]) -> [f64; 3] {
    (vector(v1) - vector(v2)).into()
}

/// A vector times a number.
#[inline]
pub fn vscl(s: f64, v1: [f64; 3]) -> [f64; 3] {
    (s * vector(v1)).into()
}

/// The opposite vector.
#[inline]
pub fn vminus(v1: [f64; 3]) -> [f64; 3] {
    (-vector(v1)).into()
}

/// The scalar product.
#[inline]
pub fn vdot(v1: [f64; 3], v2: [f64; 3]) -> f64 {
    vector(v1).dot(v2.into())
}

/// The vector product.
#[inline]
pub fn vcrss(v1: [f64; 3], v2: [f64; 3]) -> [f64; 3] {
    vector(v1).cross(v2.into()).into()
}

/// The unit vector along the vector product, or zero.
#[inline]
pub fn ucrss(v1: [f64; 3], v2: [f64; 3]) -> [f64; 3] {
    vector(v1).unit_cross(v2.into()).into()
}

/// The length of a vector.
#[inline]
pub fn vnorm(v1: [f64; 3]) -> f64 {
    vector(v1).norm()
}

/// The unit vector along a vector, or zero.
#[inline]
pub fn vhat(v1: [f64; 3]) -> [f64; 3] {
    vector(v1).unit().into()
}

/// The unit vector and the length.
#[inline]
pub fn unorm(v1: [f64; 3]) -> ([f64; 3], f64) {
    let (unit, norm) = vector(v1).unit_and_norm();
    (unit.into(), norm)
}

/// The distance between two points.
#[inline]
pub fn vdist(v1: [f64; 3], v2: [f64; 3]) -> f64 {
    vector(v1).distance_to(v2.into())
}

/// The angle between two vectors; zero if either is zero.
#[inline]
pub fn vsep(v1: [f64; 3], v2: [f64; 3]) -> f64 {
    vector(v1).angle_to(v2.into())
}

/// The part of `a` along `b`.
#[inline]
pub fn vproj(a: [f64; 3], b: [f64; 3]) -> [f64; 3] {
    vector(a).projected_onto(b.into()).into()
}

/// The part of `a` at right angles to `b`. As in CSPICE, it is zero if `b` is zero.
#[inline]
pub fn vperp(a: [f64; 3], b: [f64; 3]) -> [f64; 3] {
    if vzero(b) { [0.0; 3] } else { vector(a).perpendicular_to(b.into()).into() }
}

/// `v` turned by `theta` about `axis`.
#[inline]
pub fn vrotv(v: [f64; 3], axis: [f64; 3], theta: f64) -> [f64; 3] {
    vector(v).rotated_about(axis.into(), theta).into()
}

/// `a·v1 + b·v2`.
#[inline]
pub fn vlcom(a: f64, v1: [f64; 3], b: f64, v2: [f64; 3]) -> [f64; 3] {
    (a * vector(v1) + b * vector(v2)).into()
}

/// `a·v1 + b·v2 + c·v3`.
#[inline]
pub fn vlcom3(a: f64, v1: [f64; 3], b: f64, v2: [f64; 3], c: f64, v3: [f64; 3]) -> [f64; 3] {
    (a * vector(v1) + b * vector(v2) + c * vector(v3)).into()
}

/// The distance between two vectors as a share of the longer.
#[inline]
pub fn vrel(v1: [f64; 3], v2: [f64; 3]) -> f64 {
    vector(v1).relative_difference(v2.into())
}

/// Whether a vector is zero.
#[inline]
pub fn vzero(v: [f64; 3]) -> bool {
    vector(v).is_zero()
}

/// The vector with these components.
#[inline]
pub fn vpack(x: f64, y: f64, z: f64) -> [f64; 3] {
    Vector3::new(x, y, z).into()
}

/// The rate of the scalar product of two states' positions.
#[inline]
pub fn dvdot(s1: [f64; 6], s2: [f64; 6]) -> f64 {
    state_vector(s1).dot_rate(s2.into())
}

/// The vector product of two states' positions, and its rate.
#[inline]
pub fn dvcrss(s1: [f64; 6], s2: [f64; 6]) -> [f64; 6] {
    state_vector(s1).cross(s2.into()).into()
}

/// The unit vector along a state's position, and its rate.
#[inline]
pub fn dvhat(s1: [f64; 6]) -> [f64; 6] {
    state_vector(s1).unit().into()
}

/// The rate of the length of a state's position.
#[inline]
pub fn dvnorm(state: [f64; 6]) -> f64 {
    state_vector(state).range_rate()
}

/// The rate of the angle between two states' positions.
#[inline]
pub fn dvsep(s1: [f64; 6], s2: [f64; 6]) -> f64 {
    state_vector(s1).separation_rate(s2.into())
}
