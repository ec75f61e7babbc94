//! The ways to build a rotation matrix and to take one apart, in the conventions of rotation.req.

use caraway_error::{Result, bail};

use crate::{Axis, Matrix3, Quaternion, StateTransform, StateVector, Vector3};

/// How rough a matrix SPICE still takes for a rotation, in column length and in determinant.
const ROUGHNESS_ALLOWED: f64 = 0.1;

impl Matrix3 {
    /// The rotation into a frame that is turned by `angle_rad` about one axis of the old frame.
    /// Vectors seem to turn the other way.
    #[inline]
    #[doc(alias = "rotate", alias = "rotmat", alias = "rotvec")]
    pub fn frame_rotation(axis: Axis, angle_rad: f64) -> Self {
        let (sin, cos) = angle_rad.sin_cos();
        Self::from(match axis {
            Axis::X => [[1.0, 0.0, 0.0], [0.0, cos, sin], [0.0, -sin, cos]],
            Axis::Y => [[cos, 0.0, -sin], [0.0, 1.0, 0.0], [sin, 0.0, cos]],
            Axis::Z => [[cos, sin, 0.0], [-sin, cos, 0.0], [0.0, 0.0, 1.0]],
        })
    }

    /// The matrix that turns vectors about `axis` by the right-hand rule; the identity if `axis`
    /// is zero.
    #[inline]
    #[doc(alias = "axisar")]
    pub fn from_axis_angle(axis: Vector3, angle_rad: f64) -> Self {
        Quaternion::from_axis_angle(axis, angle_rad).to_matrix()
    }

    /// The unit axis and the angle, from 0 to π radians, by which this matrix turns vectors. The
    /// identity gives the Z axis.
    ///
    /// # Errors
    /// `SPICE(NOTAROTATION)` if the matrix is far from a rotation.
    #[doc(alias = "raxisa")]
    pub fn to_axis_angle(self) -> Result<(Vector3, f64)> {
        Ok(Quaternion::from_matrix(self)?.to_axis_angle())
    }

    /// The rotation into the frame whose `primary_axis` lies along `primary`, and whose
    /// `secondary_axis` lies as near to `secondary` as it then can.
    ///
    /// # Errors
    /// `SPICE(UNDEFINEDFRAME)` if the two axes are the same, and `SPICE(DEPENDENTVECTORS)` if
    /// the vectors are parallel or one is zero.
    #[doc(alias = "twovec")]
    pub fn from_two_vectors(
        primary: Vector3,
        primary_axis: Axis,
        secondary: Vector3,
        secondary_axis: Axis,
    ) -> Result<Self> {
        let fixed = |vector| StateVector::new(vector, Vector3::ZERO);
        let (primary, secondary) = (fixed(primary), fixed(secondary));
        StateTransform::from_two_vectors(primary, primary_axis, secondary, secondary_axis)
            .map(|transform| transform.rotation())
    }

    /// Whether each column's length is within `norm_tolerance` of 1, and the determinant of the
    /// columns, once made unit vectors, is within `determinant_tolerance` of 1.
    #[doc(alias = "isrot")]
    pub fn is_rotation(self, norm_tolerance: f64, determinant_tolerance: f64) -> bool {
        let near_one = |x: f64, tolerance: f64| (1.0 - tolerance..=1.0 + tolerance).contains(&x);
        self.columns().iter().all(|column| near_one(column.norm(), norm_tolerance))
            && near_one(self.with_unit_columns().determinant(), determinant_tolerance)
    }

    pub(crate) fn with_unit_columns(self) -> Self {
        Self::from_columns(self.columns().map(Vector3::unit))
    }

    pub(crate) fn require_rotation(self) -> Result<()> {
        if !self.is_rotation(ROUGHNESS_ALLOWED, ROUGHNESS_ALLOWED) {
            bail!(
                InvalidInput,
                "NOTAROTATION",
                "the matrix {:?} is not a rotation: its columns must be unit vectors at right \
                 angles, in right-handed order",
                self.to_array()
            );
        }
        Ok(())
    }
}
