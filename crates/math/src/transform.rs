use std::ops::Mul;

use caraway_error::{Result, bail};

use crate::{Axis, Matrix3, StateVector, Vector3};

/// A rotation and its time derivative, which together carry states from one frame to another.
///
/// SPICE writes it as a 6×6 matrix, with the rotation twice on the diagonal and the derivative
/// below. `second * first` applies `first` and then `second`.
///
/// ```
/// # use caraway_math::{Matrix3, StateTransform, StateVector, Vector3};
/// // Seen from a frame that spins about Z, a point at rest drifts backwards.
/// let spinning = StateTransform::from_angular_velocity(Matrix3::IDENTITY, Vector3::Z * 0.5);
/// let seen = spinning * StateVector::new(Vector3::X, Vector3::ZERO);
/// assert_eq!(seen.velocity(), Vector3::new(0.0, -0.5, 0.0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(from = "[[f64; 6]; 6]", into = "[[f64; 6]; 6]"))]
pub struct StateTransform {
    rotation: Matrix3,
    rate: Matrix3,
}

impl StateTransform {
    /// The transform that changes nothing.
    pub const IDENTITY: Self = Self::new(Matrix3::IDENTITY, Matrix3::ZERO);

    /// The transform with this rotation and this derivative of it, per second.
    #[inline]
    pub const fn new(rotation: Matrix3, rate: Matrix3) -> Self {
        Self { rotation, rate }
    }

    /// The transform into a frame that spins at this angular velocity, which is written in the
    /// old frame.
    #[inline]
    #[doc(alias = "rav2xf")]
    pub fn from_angular_velocity(rotation: Matrix3, angular_velocity_rad_s: Vector3) -> Self {
        Self::new(rotation, rotation.map_rows(|axis| angular_velocity_rad_s.cross(axis)))
    }

    /// The transform into the frame whose `primary_axis` follows `primary`, and whose
    /// `secondary_axis` stays as near to `secondary` as it then can.
    ///
    /// # Errors
    /// `SPICE(UNDEFINEDFRAME)` if the two axes are the same, and `SPICE(DEPENDENTVECTORS)` if
    /// the positions are parallel or one is zero.
    #[doc(alias = "twovxf")]
    pub fn from_two_vectors(
        primary: StateVector,
        primary_axis: Axis,
        secondary: StateVector,
        secondary_axis: Axis,
    ) -> Result<Self> {
        if primary_axis == secondary_axis {
            bail!(
                InvalidInput,
                "UNDEFINEDFRAME",
                "both vectors are given for the {primary_axis:?} axis; a frame needs two axes"
            );
        }
        if primary.position().unit_cross(secondary.position()).is_zero() {
            bail!(
                Degenerate,
                "DEPENDENTVECTORS",
                "{:?} and {:?} are parallel or zero, so they do not define a frame",
                primary.position().to_array(),
                secondary.position().to_array()
            );
        }
        let rescaled = |state: StateVector| {
            let largest = state.position().largest();
            StateVector::new(state.position() / largest, state.velocity() / largest)
        };
        let first = primary.unit();
        let normal = rescaled(primary).cross(rescaled(secondary)).unit();
        let (third, handedness) = primary_axis.complete(secondary_axis);
        let mut axes = [first; 3];
        axes[secondary_axis.index()] = normal.cross(first).unit();
        axes[third] = normal * handedness;
        Ok(Self::new(
            Matrix3::from_rows(axes.map(StateVector::position)),
            Matrix3::from_rows(axes.map(StateVector::velocity)),
        ))
    }

    /// The rotation, which carries positions.
    #[inline]
    pub const fn rotation(&self) -> Matrix3 {
        self.rotation
    }

    /// The derivative of the rotation, per second.
    #[inline]
    pub const fn rate(&self) -> Matrix3 {
        self.rate
    }

    /// The angular velocity of the new frame relative to the old, written in the old frame.
    #[inline]
    #[doc(alias = "xf2rav")]
    pub fn angular_velocity_rad_s(&self) -> Vector3 {
        let spin = self.rate.transpose() * self.rotation;
        Vector3::new(spin[2][1], spin[0][2], spin[1][0])
    }

    /// The transform in the other direction.
    #[inline]
    #[doc(alias = "invstm")]
    pub const fn inverse(&self) -> Self {
        Self::new(self.rotation.transpose(), self.rate.transpose())
    }

    /// SPICE's 6×6 matrix, row by row.
    #[inline]
    pub fn to_array(&self) -> [[f64; 6]; 6] {
        std::array::from_fn(|row| match row.checked_sub(3) {
            None => StateVector::new(self.rotation[row], Vector3::ZERO).into(),
            Some(row) => StateVector::new(self.rate[row], self.rotation[row]).into(),
        })
    }
}

/// A rotation that does not change with time.
impl From<Matrix3> for StateTransform {
    #[inline]
    fn from(rotation: Matrix3) -> Self {
        Self::new(rotation, Matrix3::ZERO)
    }
}

/// Reads the three left columns; the others hold nothing more.
impl From<[[f64; 6]; 6]> for StateTransform {
    #[inline]
    fn from(rows: [[f64; 6]; 6]) -> Self {
        let [a, b, c, d, e, f] = rows.map(|row| StateVector::from(row).position());
        Self::new(Matrix3::from_rows([a, b, c]), Matrix3::from_rows([d, e, f]))
    }
}

impl From<StateTransform> for [[f64; 6]; 6] {
    #[inline]
    fn from(transform: StateTransform) -> Self {
        transform.to_array()
    }
}

operator!(Mul::mul(a: StateTransform, b: StateTransform) -> StateTransform =
    StateTransform::new(a.rotation * b.rotation, a.rate * b.rotation + a.rotation * b.rate));
operator!(Mul::mul(t: StateTransform, s: StateVector) -> StateVector = StateVector::new(
    t.rotation * s.position(),
    t.rate * s.position() + t.rotation * s.velocity(),
));
operator!(Mul::mul(m: Matrix3, s: StateVector) -> StateVector =
    StateVector::new(m * s.position(), m * s.velocity()));
