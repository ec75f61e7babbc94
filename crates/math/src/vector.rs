use std::f64::consts::PI;
use std::ops::{Add, AddAssign, Div, Index, IndexMut, Mul, Neg, Sub, SubAssign};

/// Sums of squares in this range have lost nothing to overflow or underflow.
const SAFE_SQUARES: std::ops::Range<f64> = 1e-280..1e280;

/// A vector in three dimensions. Its units and frame are those of the method that gave it.
///
/// ```
/// # use caraway_math::Vector3;
/// let v = Vector3::new(3.0, 4.0, 12.0);
/// assert_eq!(v.norm(), 13.0);
/// assert_eq!(<[f64; 3]>::from(v.cross(Vector3::Z)), [4.0, -3.0, 0.0]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[doc(alias("vadd", "vsub", "vscl", "vminus", "vlcom", "vlcom3"))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(transparent))]
pub struct Vector3([f64; 3]);

impl Vector3 {
    /// The zero vector.
    pub const ZERO: Self = Self([0.0; 3]);
    /// The unit vector along the first axis.
    pub const X: Self = Self([1.0, 0.0, 0.0]);
    /// The unit vector along the second axis.
    pub const Y: Self = Self([0.0, 1.0, 0.0]);
    /// The unit vector along the third axis.
    pub const Z: Self = Self([0.0, 0.0, 1.0]);

    /// The vector with these components.
    #[inline]
    #[doc(alias = "vpack")]
    pub const fn new(x: f64, y: f64, z: f64) -> Self {
        Self([x, y, z])
    }

    /// The first component.
    #[inline]
    pub const fn x(self) -> f64 {
        self.0[0]
    }

    /// The second component.
    #[inline]
    pub const fn y(self) -> f64 {
        self.0[1]
    }

    /// The third component.
    #[inline]
    pub const fn z(self) -> f64 {
        self.0[2]
    }

    /// The three components.
    #[inline]
    pub const fn to_array(self) -> [f64; 3] {
        self.0
    }

    /// Whether every component is zero.
    #[inline]
    #[doc(alias = "vzero")]
    pub fn is_zero(self) -> bool {
        self == Self::ZERO
    }

    /// Whether no component is infinite or NaN.
    #[inline]
    pub fn is_finite(self) -> bool {
        self.0.iter().all(|x| x.is_finite())
    }

    /// The scalar product.
    #[inline]
    #[doc(alias = "vdot")]
    pub fn dot(self, other: Self) -> f64 {
        self.x() * other.x() + self.y() * other.y() + self.z() * other.z()
    }

    /// The vector product.
    #[inline]
    #[doc(alias = "vcrss")]
    pub fn cross(self, other: Self) -> Self {
        let ([a, b, c], [x, y, z]) = (self.0, other.0);
        Self([b * z - c * y, c * x - a * z, a * y - b * x])
    }

    /// The direction of the vector product, or zero for parallel vectors. It does not overflow.
    #[inline]
    #[doc(alias = "ucrss")]
    pub fn unit_cross(self, other: Self) -> Self {
        self.rescaled().cross(other.rescaled()).unit()
    }

    /// The length. It is right even where its square would overflow or underflow.
    #[inline]
    #[doc(alias = "vnorm")]
    pub fn norm(self) -> f64 {
        let squared = self.dot(self);
        if SAFE_SQUARES.contains(&squared) { squared.sqrt() } else { self.extreme_norm() }
    }

    #[cold]
    fn extreme_norm(self) -> f64 {
        self.x().hypot(self.y()).hypot(self.z())
    }

    /// The unit vector in this direction; zero stays zero.
    #[inline]
    #[doc(alias = "vhat")]
    pub fn unit(self) -> Self {
        self.unit_and_norm().0
    }

    /// [`unit`](Self::unit) and [`norm`](Self::norm) together.
    #[inline]
    #[doc(alias = "unorm")]
    pub fn unit_and_norm(self) -> (Self, f64) {
        let norm = self.norm();
        (if norm == 0.0 { Self::ZERO } else { self / norm }, norm)
    }

    /// The distance between two points.
    #[inline]
    #[doc(alias = "vdist")]
    pub fn distance_to(self, other: Self) -> f64 {
        (self - other).norm()
    }

    /// The distance between two vectors as a share of the longer one; zero if they are equal.
    #[doc(alias = "vrel")]
    pub fn relative_difference(self, other: Self) -> f64 {
        let distance = self.distance_to(other);
        if distance == 0.0 { 0.0 } else { distance / self.norm().max(other.norm()) }
    }

    /// The angle between two vectors in radians, from 0 to π; 0 if either is zero.
    ///
    /// It comes from the chord between the directions, so it stays accurate near 0 and near π.
    #[inline]
    #[doc(alias = "vsep")]
    pub fn angle_to(self, other: Self) -> f64 {
        if self.is_zero() || other.is_zero() {
            return 0.0;
        }
        let (a, b) = (self.unit(), other.unit());
        let arc = |chord: Self| 2.0 * (0.5 * chord.norm()).asin();
        match a.dot(b) {
            0.0 => PI / 2.0,
            cosine if cosine > 0.0 => arc(a - b),
            _ => PI - arc(a + b),
        }
    }

    /// The part of this vector along `direction`; zero if `direction` is zero.
    #[inline]
    #[doc(alias = "vproj")]
    pub fn projected_onto(self, direction: Self) -> Self {
        if direction.is_zero() {
            return Self::ZERO;
        }
        let direction = direction.rescaled();
        direction * (self.dot(direction) / direction.dot(direction))
    }

    /// The part of this vector at right angles to `direction`; all of it if `direction` is zero.
    #[inline]
    #[doc(alias = "vperp")]
    pub fn perpendicular_to(self, direction: Self) -> Self {
        self - self.projected_onto(direction)
    }

    /// This vector turned about `axis` by the right-hand rule; unchanged if `axis` is zero.
    #[inline]
    #[doc(alias = "vrotv")]
    pub fn rotated_about(self, axis: Self, angle_rad: f64) -> Self {
        if axis.is_zero() {
            return self;
        }
        let axis = axis.unit();
        let along = axis * self.dot(axis);
        let across = self - along;
        let (sin, cos) = angle_rad.sin_cos();
        along + across * cos + axis.cross(across) * sin
    }

    /// The size of the largest component.
    #[inline]
    pub(crate) fn largest(self) -> f64 {
        self.x().abs().max(self.y().abs()).max(self.z().abs())
    }

    /// The same direction with components of at most 1, which are safe to multiply.
    #[inline]
    pub(crate) fn rescaled(self) -> Self {
        let largest = self.largest();
        if largest == 0.0 { self } else { self / largest }
    }

    #[inline]
    pub(crate) fn map(self, f: impl Fn(f64) -> f64) -> Self {
        Self([f(self.x()), f(self.y()), f(self.z())])
    }

    #[inline]
    pub(crate) fn zip(self, other: Self, f: impl Fn(f64, f64) -> f64) -> Self {
        Self([f(self.x(), other.x()), f(self.y(), other.y()), f(self.z(), other.z())])
    }
}

impl From<[f64; 3]> for Vector3 {
    #[inline]
    fn from(components: [f64; 3]) -> Self {
        Self(components)
    }
}

impl From<Vector3> for [f64; 3] {
    #[inline]
    fn from(vector: Vector3) -> Self {
        vector.0
    }
}

impl Index<usize> for Vector3 {
    type Output = f64;
    #[inline]
    fn index(&self, index: usize) -> &f64 {
        &self.0[index]
    }
}

impl IndexMut<usize> for Vector3 {
    #[inline]
    fn index_mut(&mut self, index: usize) -> &mut f64 {
        &mut self.0[index]
    }
}

operator!(Add::add(a: Vector3, b: Vector3) -> Vector3 = a.zip(b, |a, b| a + b));
operator!(Sub::sub(a: Vector3, b: Vector3) -> Vector3 = a.zip(b, |a, b| a - b));
operator!(Mul::mul(a: Vector3, scale: f64) -> Vector3 = a.map(|a| a * scale));
operator!(Mul::mul(scale: f64, a: Vector3) -> Vector3 = a * scale);
operator!(Div::div(a: Vector3, scale: f64) -> Vector3 = a.map(|a| a / scale));

impl Neg for Vector3 {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        self.map(|x| -x)
    }
}

impl AddAssign for Vector3 {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl SubAssign for Vector3 {
    #[inline]
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}
