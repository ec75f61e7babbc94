use std::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

use crate::Vector3;

/// A vector and its rate of change; usually a position in km and a velocity in km/s.
///
/// ```
/// # use caraway_math::StateVector;
/// let state = StateVector::from([3.0, 4.0, 0.0, 5.0, 0.0, 0.0]);
/// assert_eq!(state.position().norm(), 5.0);
/// assert_eq!(state.range_rate(), 3.0);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(from = "[f64; 6]", into = "[f64; 6]"))]
pub struct StateVector {
    position: Vector3,
    velocity: Vector3,
}

impl StateVector {
    /// At rest at the origin.
    pub const ZERO: Self = Self::new(Vector3::ZERO, Vector3::ZERO);

    /// The state with these parts.
    #[inline]
    pub const fn new(position: Vector3, velocity: Vector3) -> Self {
        Self { position, velocity }
    }

    /// The vector itself.
    #[inline]
    pub const fn position(self) -> Vector3 {
        self.position
    }

    /// Its rate of change.
    #[inline]
    pub const fn velocity(self) -> Vector3 {
        self.velocity
    }

    /// The position's components, then the velocity's.
    #[inline]
    pub const fn to_array(self) -> [f64; 6] {
        let Self { position: p, velocity: v } = self;
        [p.x(), p.y(), p.z(), v.x(), v.y(), v.z()]
    }

    /// Whether no component is infinite or NaN.
    #[inline]
    pub fn is_finite(self) -> bool {
        self.position.is_finite() && self.velocity.is_finite()
    }

    /// The rate at which the position's length grows; zero at the origin.
    #[inline]
    #[doc(alias = "dvnorm")]
    pub fn range_rate(self) -> f64 {
        self.position.unit().dot(self.velocity)
    }

    /// The position's direction, and the rate of that unit vector. A state at the origin is
    /// returned as it is.
    #[inline]
    #[doc(alias = "dvhat")]
    pub fn unit(self) -> Self {
        let (unit, norm) = self.position.unit_and_norm();
        if norm == 0.0 {
            return self;
        }
        Self::new(unit, (self.velocity - unit * unit.dot(self.velocity)) / norm)
    }

    /// The rate of the scalar product of two positions.
    #[inline]
    #[doc(alias = "dvdot")]
    pub fn dot_rate(self, other: Self) -> f64 {
        self.position.dot(other.velocity) + self.velocity.dot(other.position)
    }

    /// The vector product of two positions, and its rate.
    #[inline]
    #[doc(alias = "dvcrss")]
    pub fn cross(self, other: Self) -> Self {
        let rate = self.velocity.cross(other.position) + self.position.cross(other.velocity);
        Self::new(self.position.cross(other.position), rate)
    }

    /// The rate of the angle between two positions, in radians per unit of time. It is zero where
    /// the angle is 0 or π and so has no derivative.
    #[inline]
    #[doc(alias = "dvsep")]
    pub fn separation_rate(self, other: Self) -> f64 {
        let (a, b) = (self.unit(), other.unit());
        let sine = a.position.cross(b.position).norm();
        if sine == 0.0 { 0.0 } else { -a.dot_rate(b) / sine }
    }
}

impl From<[f64; 6]> for StateVector {
    #[inline]
    fn from([x, y, z, dx, dy, dz]: [f64; 6]) -> Self {
        Self::new(Vector3::new(x, y, z), Vector3::new(dx, dy, dz))
    }
}

impl From<StateVector> for [f64; 6] {
    #[inline]
    fn from(state: StateVector) -> Self {
        state.to_array()
    }
}

operator!(Add::add(a: StateVector, b: StateVector) -> StateVector =
    StateVector::new(a.position + b.position, a.velocity + b.velocity));
operator!(Sub::sub(a: StateVector, b: StateVector) -> StateVector =
    StateVector::new(a.position - b.position, a.velocity - b.velocity));
operator!(Mul::mul(a: StateVector, scale: f64) -> StateVector =
    StateVector::new(a.position * scale, a.velocity * scale));

impl Neg for StateVector {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self::new(-self.position, -self.velocity)
    }
}

impl AddAssign for StateVector {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl SubAssign for StateVector {
    #[inline]
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}
