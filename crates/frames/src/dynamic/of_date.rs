//! The Earth's equator and ecliptic of date. Precession and obliquity are those of Lieske et al.,
//! Astron. Astrophys. 58, 1 (1977).

use caraway_error::Result;
use caraway_math::Axis::{self, X, Y, Z};
use caraway_math::constants::{RADIANS_PER_ARCSECOND, SECONDS_PER_JULIAN_CENTURY};

use super::nutation::nutation;
use super::{Family, UNSUPPORTED};
use crate::keywords::Keywords;
use crate::transform::{Transform, polynomial};

// Arcseconds, as polynomials in Julian centuries past J2000.
const ZETA: [f64; 4] = [0.0, 2306.2181, 0.30188, 0.017998];
const THETA: [f64; 4] = [0.0, 2004.3109, -0.42665, -0.041833];
const Z_ANGLE: [f64; 4] = [0.0, 2306.2181, 1.09468, 0.018203];
const MEAN_OBLIQUITY: [f64; 4] = [84381.448, -46.8150, -0.00059, 0.001813];

#[derive(Clone, Copy)]
pub(super) enum OfDate {
    MeanEquator,
    TrueEquator,
    MeanEcliptic,
}

impl OfDate {
    /// Requires the definition to name the only models that there are.
    pub(super) fn checked(self, keywords: &Keywords<'_>) -> Result<Family> {
        let require = |item, model| keywords.required(item)?.choice(UNSUPPORTED, &[(model, ())]);
        require("PREC_MODEL", "EARTH_IAU_1976")?;
        match self {
            Self::MeanEquator => {}
            Self::TrueEquator => require("NUT_MODEL", "EARTH_IAU_1980")?,
            Self::MeanEcliptic => require("OBLIQ_MODEL", "EARTH_IAU_1980")?,
        }
        Ok(Family::OfDate(self))
    }

    pub(super) fn to_j2000<T: Transform>(self, et: f64) -> T {
        let centuries = et / SECONDS_PER_JULIAN_CENTURY;
        let [zeta, theta, z, obliquity] =
            [ZETA, THETA, Z_ANGLE, MEAN_OBLIQUITY].map(|angle| polynomial(&angle, centuries));
        let negative = |(angle, rate): (f64, f64)| (-angle, -rate);
        let precession: T = turns([negative(z), theta, negative(zeta)], [Z, Y, Z]);
        let from_j2000 = match self {
            Self::MeanEquator => precession,
            Self::MeanEcliptic => {
                turns::<T>([(0.0, 0.0), obliquity, (0.0, 0.0)], [Z, X, Z]) * precession
            }
            Self::TrueEquator => {
                let [longitude, tilt] = nutation(centuries);
                let true_obliquity = (obliquity.0 + tilt.0, obliquity.1 + tilt.1);
                turns::<T>([negative(true_obliquity), negative(longitude), obliquity], [X, Z, X])
                    * precession
            }
        };
        from_j2000.inverted()
    }
}

/// From angles in arcseconds and their rates per century.
fn turns<T: Transform>(angles: [(f64, f64); 3], axes: [Axis; 3]) -> T {
    let rates = angles.map(|angle| angle.1 * RADIANS_PER_ARCSECOND / SECONDS_PER_JULIAN_CENTURY);
    T::from_euler(angles.map(|angle| angle.0 * RADIANS_PER_ARCSECOND), rates, axes)
}
