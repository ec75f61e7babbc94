//! Euler angles, with and without rates.

use caraway_error::{Result, bail};

use crate::{Axis, Matrix3, StateTransform};

/// Outer axes nearer to each other than this, in radians, are aligned as far as rounding can tell.
const ALIGNED: f64 = 4.0 * f64::EPSILON;

impl Matrix3 {
    /// The product of three [frame rotations](Self::frame_rotation), in the order written: the
    /// last angle is applied first.
    #[inline]
    #[doc(alias = "eul2m")]
    pub fn from_euler(angles_rad: [f64; 3], axes: [Axis; 3]) -> Self {
        let factor = |i: usize| Self::frame_rotation(axes[i], angles_rad[i]);
        factor(0) * (factor(1) * factor(2))
    }

    /// The angles, in radians, from which [`from_euler`](Self::from_euler) builds this rotation.
    ///
    /// The outer angles lie between -π and π. The middle one lies between 0 and π if the outer
    /// axes are the same, and otherwise between -π/2 and π/2. At those limits only a sum or
    /// difference of the outer angles is defined, and the first is taken as zero.
    ///
    /// # Errors
    /// `SPICE(BADAXISNUMBERS)` if the middle axis is the same as a neighbour, and
    /// `SPICE(NOTAROTATION)` if the matrix is far from a rotation.
    #[doc(alias = "m2eul")]
    pub fn to_euler(self, axes: [Axis; 3]) -> Result<[f64; 3]> {
        Ok(factorise(self, axes)?.0)
    }
}

impl StateTransform {
    /// [`Matrix3::from_euler`] for angles that change with time.
    #[inline]
    #[doc(alias = "eul2xf")]
    pub fn from_euler(angles_rad: [f64; 3], rates_rad_s: [f64; 3], axes: [Axis; 3]) -> Self {
        let factor = |i: usize| Matrix3::frame_rotation(axes[i], angles_rad[i]);
        let last = factor(2);
        let inner = factor(1) * last;
        // Each angle turns about its axis as the rotations before it have left it.
        let angular_velocity = inner[axes[0].index()] * rates_rad_s[0]
            + last[axes[1].index()] * rates_rad_s[1]
            + axes[2].unit_vector() * rates_rad_s[2];
        Self::from_angular_velocity(factor(0) * inner, angular_velocity)
    }

    /// The angles of [`Matrix3::to_euler`] in radians, their rates in radians per second, and
    /// whether they are unique. If they are not, the first angle and its rate are taken as zero.
    ///
    /// # Errors
    /// As for [`Matrix3::to_euler`].
    #[doc(alias = "xf2eul")]
    pub fn to_euler(&self, axes: [Axis; 3]) -> Result<([f64; 3], [f64; 3], bool)> {
        let (angles, is_unique) = factorise(self.rotation(), axes)?;
        let spin = self.angular_velocity_rad_s();
        let first = self.rotation()[axes[0].index()];
        let middle = Matrix3::frame_rotation(axes[2], angles[2])[axes[1].index()];
        let last = axes[2].unit_vector();
        // The middle axis is at right angles to the other two, and only the first has a part
        // along `across`.
        let across = middle.cross(last);
        let first_rate = if is_unique { spin.dot(across) / first.dot(across) } else { 0.0 };
        let last_rate = spin.dot(last) - first_rate * first.dot(last);
        Ok((angles, [first_rate, spin.dot(middle), last_rate], is_unique))
    }
}

/// The three angles, and whether they are unique.
fn factorise(matrix: Matrix3, axes: [Axis; 3]) -> Result<([f64; 3], bool)> {
    if axes[1] == axes[0] || axes[1] == axes[2] {
        bail!(
            InvalidInput,
            "BADAXISNUMBERS",
            "the axes are {axes:?}; the middle one must differ from both its neighbours"
        );
    }
    matrix.require_rotation()?;
    let r = matrix.with_unit_columns();
    let (i, j) = (axes[0].index(), axes[1].index());
    let (k, sign) = axes[0].complete(axes[1]);
    let is_symmetric = axes[0] == axes[2];

    // The last rotation leaves its own axis alone, so that column holds the other two angles.
    let (sin, cos) =
        if is_symmetric { (r[j][i], sign * r[k][i]) } else { (sign * r[j][k], r[k][k]) };
    let spread = sin.hypot(cos);
    let middle = if is_symmetric { spread.atan2(r[i][i]) } else { (-sign * r[i][k]).atan2(spread) };
    let is_unique = spread > ALIGNED;
    let first = if is_unique { sin.atan2(cos) } else { 0.0 };

    // Undoing the first rotation keeps the outer angles consistent even when each alone is
    // poorly determined.
    let (sin, cos) = if is_unique { (sin / spread, cos / spread) } else { (0.0, 1.0) };
    let row = r[j] * cos - r[k] * (sign * sin);
    let last = if is_symmetric { sign * row[k] } else { -sign * row[i] }.atan2(row[j]);
    Ok(([first, middle, last], is_unique))
}
