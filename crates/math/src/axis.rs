use crate::Vector3;

/// One axis of a right-handed frame. SPICE numbers them 1, 2 and 3.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Axis {
    /// The first axis.
    X,
    /// The second axis.
    Y,
    /// The third axis.
    Z,
}

impl Axis {
    /// The axis that SPICE and its kernels call `number`, if that is 1, 2 or 3.
    #[inline]
    pub const fn from_number(number: i32) -> Option<Self> {
        match number {
            1 => Some(Self::X),
            2 => Some(Self::Y),
            3 => Some(Self::Z),
            _ => None,
        }
    }

    /// Its place in a vector: 0, 1 or 2.
    #[inline]
    pub const fn index(self) -> usize {
        self as usize
    }

    /// The unit vector along it.
    #[inline]
    pub const fn unit_vector(self) -> Vector3 {
        match self {
            Self::X => Vector3::X,
            Self::Y => Vector3::Y,
            Self::Z => Vector3::Z,
        }
    }

    /// The index of the axis that is neither `self` nor `other`, and +1 if the three, in that
    /// order, are right-handed or -1 if not. The two must differ.
    pub(crate) fn complete(self, other: Self) -> (usize, f64) {
        let is_cyclic = (self.index() + 1) % 3 == other.index();
        (3 - self.index() - other.index(), if is_cyclic { 1.0 } else { -1.0 })
    }
}
