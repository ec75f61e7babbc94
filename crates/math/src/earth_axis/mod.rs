//! The Earth's axis at TDB seconds past J2000, by the IAU's theories of 1976 and 1980. Precession
//! and obliquity are those of Lieske et al., Astron. Astrophys. 58, 1 (1977).

mod nutation;

use caraway_error::Result;

use crate::Axis::{self, X, Y, Z};
use crate::constants::{RADIANS_PER_ARCSECOND, SECONDS_PER_JULIAN_CENTURY};
use crate::{StateTransform, StateVector, polynomial};

// Arcseconds, as polynomials in Julian centuries past J2000.
const ZETA: [f64; 4] = [0.0, 2306.2181, 0.30188, 0.017998];
const THETA: [f64; 4] = [0.0, 2004.3109, -0.42665, -0.041833];
const Z_ANGLE: [f64; 4] = [0.0, 2306.2181, 1.09468, 0.018203];
const MEAN_OBLIQUITY: [f64; 4] = [84381.448, -46.8150, -0.00059, 0.001813];

/// A rotation as Euler angles.
#[derive(Clone, Copy, Debug)]
pub struct Turns {
    /// In radians.
    pub angles: [f64; 3],
    /// In radians per second.
    pub rates: [f64; 3],
    /// The axes that they are about.
    pub axes: [Axis; 3],
}

/// From J2000 to the mean equator and equinox of date.
pub fn precession(et: f64) -> Turns {
    let [zeta, theta, z] =
        [ZETA, THETA, Z_ANGLE].map(|angle| polynomial(&angle, et / SECONDS_PER_JULIAN_CENTURY));
    turns([negative(z), theta, negative(zeta)], [Z, Y, Z])
}

/// From the mean equator of date to the mean ecliptic.
pub fn obliquity(et: f64) -> Turns {
    let obliquity = polynomial(&MEAN_OBLIQUITY, et / SECONDS_PER_JULIAN_CENTURY);
    turns([(0.0, 0.0), obliquity, (0.0, 0.0)], [Z, X, Z])
}

/// From the mean equator and equinox of date to the true ones.
pub fn nutation(et: f64) -> Turns {
    let centuries = et / SECONDS_PER_JULIAN_CENTURY;
    let obliquity = polynomial(&MEAN_OBLIQUITY, centuries);
    let [longitude, tilt] = nutation::nutation(centuries);
    let true_obliquity = (obliquity.0 + tilt.0, obliquity.1 + tilt.1);
    turns([negative(true_obliquity), negative(longitude), obliquity], [X, Z, X])
}

/// From the frame of two-line elements, which has the true equator and the mean equinox, to J2000.
pub fn teme_to_j2000(et: f64) -> Result<StateTransform> {
    let of = |Turns { angles, rates, axes }| StateTransform::from_euler(angles, rates, axes);
    let to_mean = of(precession(et));
    let to_true = of(nutation(et)) * to_mean;
    let axis = |to: StateTransform, row: usize| {
        StateVector::new(to.rotation().rows()[row], to.rate().rows()[row])
    };
    Ok(StateTransform::from_two_vectors(axis(to_true, 2), Z, axis(to_mean, 0), X)?.inverse())
}

fn negative((angle, rate): (f64, f64)) -> (f64, f64) {
    (-angle, -rate)
}

/// From angles in arcseconds and their rates per century.
fn turns(angles: [(f64, f64); 3], axes: [Axis; 3]) -> Turns {
    let rates = angles.map(|angle| angle.1 * RADIANS_PER_ARCSECOND / SECONDS_PER_JULIAN_CENTURY);
    Turns { angles: angles.map(|angle| angle.0 * RADIANS_PER_ARCSECOND), rates, axes }
}
