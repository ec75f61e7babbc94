use std::ops::Mul;

pub(crate) use caraway_math::polynomial;
use caraway_math::{Axis, Matrix3, StateTransform, Vector3};

/// A rotation with or without its rate, so that each model is written once and a plain rotation
/// does not pay for the rate.
pub(crate) trait Transform: Copy + Mul<Output = Self> + From<Matrix3> {
    const HAS_RATE: bool;

    fn from_euler(angles_rad: [f64; 3], rates_rad_s: [f64; 3], axes: [Axis; 3]) -> Self;

    /// The angular velocity is in the frame that `rotation` maps from.
    fn spinning(rotation: Matrix3, angular_velocity_rad_s: Vector3) -> Self;

    fn from_full(full: StateTransform) -> Self;

    /// With a rate of zero if there is none.
    fn full(self) -> StateTransform;

    fn inverted(self) -> Self;

    /// This, followed by a constant rotation.
    fn then(self, constant: Matrix3) -> Self;

    /// A constant rotation, followed by this.
    fn after(self, constant: Matrix3) -> Self;

    fn is_sound(&self) -> bool;
}

impl Transform for Matrix3 {
    const HAS_RATE: bool = false;

    #[inline]
    fn from_euler(angles_rad: [f64; 3], _: [f64; 3], axes: [Axis; 3]) -> Self {
        Self::from_euler(angles_rad, axes)
    }

    fn spinning(rotation: Matrix3, _: Vector3) -> Self {
        rotation
    }

    fn from_full(full: StateTransform) -> Self {
        full.rotation()
    }

    fn full(self) -> StateTransform {
        self.into()
    }

    fn inverted(self) -> Self {
        self.transpose()
    }

    fn then(self, constant: Matrix3) -> Self {
        constant * self
    }

    fn after(self, constant: Matrix3) -> Self {
        self * constant
    }

    fn is_sound(&self) -> bool {
        // One test in place of nine: a sum is finite only if its terms are.
        (self[0] + self[1] + self[2]).is_finite()
    }
}

impl Transform for StateTransform {
    const HAS_RATE: bool = true;

    #[inline]
    fn from_euler(angles_rad: [f64; 3], rates_rad_s: [f64; 3], axes: [Axis; 3]) -> Self {
        Self::from_euler(angles_rad, rates_rad_s, axes)
    }

    fn spinning(rotation: Matrix3, angular_velocity_rad_s: Vector3) -> Self {
        Self::from_angular_velocity(rotation, angular_velocity_rad_s)
    }

    fn from_full(full: StateTransform) -> Self {
        full
    }

    fn full(self) -> StateTransform {
        self
    }

    fn inverted(self) -> Self {
        self.inverse()
    }

    fn then(self, constant: Matrix3) -> Self {
        Self::new(constant * self.rotation(), constant * self.rate())
    }

    fn after(self, constant: Matrix3) -> Self {
        Self::new(self.rotation() * constant, self.rate() * constant)
    }

    fn is_sound(&self) -> bool {
        (self.rotation() + self.rate()).is_sound()
    }
}
