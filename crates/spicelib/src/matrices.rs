//! Matrix arithmetic. Matrices are arrays of rows, as in C.

use caraway_math::{Matrix3, StateTransform};

use crate::arguments::{matrix, vector};

/// A matrix times a vector.
#[inline]
pub fn mxv(m: [[f64; 3]; 3], vin: [f64; 3]) -> [f64; 3] {
    (matrix(m) * vector(vin)).into()
}

/// The transpose of a matrix times a vector.
#[inline]
pub fn mtxv(m: [[f64; 3]; 3], vin: [f64; 3]) -> [f64; 3] {
    matrix(m).transpose_times(vin.into()).into()
}

/// The product of two matrices.
#[inline]
pub fn mxm(m1: [[f64; 3]; 3], m2: [[f64; 3]; 3]) -> [[f64; 3]; 3] {
    (matrix(m1) * matrix(m2)).into()
}

/// The transpose of `m1` times `m2`.
#[inline]
pub fn mtxm(m1: [[f64; 3]; 3], m2: [[f64; 3]; 3]) -> [[f64; 3]; 3] {
    (matrix(m1).transpose() * matrix(m2)).into()
}

/// `m1` times the transpose of `m2`.
#[inline]
pub fn mxmt(m1: [[f64; 3]; 3], m2: [[f64; 3]; 3]) -> [[f64; 3]; 3] {
    (matrix(m1) * matrix(m2).transpose()).into()
}

/// A matrix of any size times a vector. The sizes come from the arrays' types.
#[inline]
pub fn mxvg<const ROWS: usize, const COLUMNS: usize>(
    m1: [[f64; COLUMNS]; ROWS],
    v2: [f64; COLUMNS],
) -> [f64; ROWS] {
    m1.map(|row| row.iter().zip(v2).map(|(m, v)| m * v).sum())
}

/// The transpose.
#[inline]
pub fn xpose(m1: [[f64; 3]; 3]) -> [[f64; 3]; 3] {
    matrix(m1).transpose().into()
}

/// The inverse. As in SPICE, it is the zero matrix if `m` is singular.
#[inline]
pub fn invert(m: [[f64; 3]; 3]) -> [[f64; 3]; 3] {
    matrix(m).inverse().unwrap_or(Matrix3::ZERO).into()
}

/// The determinant.
#[inline]
pub fn det(m1: [[f64; 3]; 3]) -> f64 {
    matrix(m1).determinant()
}

/// The identity matrix.
#[inline]
pub fn ident() -> [[f64; 3]; 3] {
    Matrix3::IDENTITY.into()
}

/// The inverse of a state transformation.
#[inline]
pub fn invstm(mat: [[f64; 6]; 6]) -> [[f64; 6]; 6] {
    StateTransform::from(mat).inverse().into()
}
