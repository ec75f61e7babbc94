//! The Earth's equator and the ecliptic of date: IAU 2006 precession and IAU 2000 nutation.
//!
//! Matrices turn vectors from J2000, which in SPICE is the ICRF. The series take TDB for TT; the
//! 2 ms between them move nothing by a microarcsecond. See the IERS Conventions (2010), chapter 5.

use caraway_math::constants::{J2000_JULIAN_DATE, SECONDS_PER_DAY};
use caraway_math::{Axis, Matrix3};
use caraway_time::Epoch;
use sofars::pnp;

use crate::grid::Grid;

fn days(epoch: Epoch) -> f64 {
    epoch.et() / SECONDS_PER_DAY
}

/// To the true equator and equinox of date.
pub(crate) fn true_equator(epoch: Epoch) -> Matrix3 {
    pnp::pnm06a(J2000_JULIAN_DATE, days(epoch)).into()
}

/// To the ecliptic and true equinox of date.
pub(crate) fn true_ecliptic(epoch: Epoch) -> Matrix3 {
    let (nutation_in_longitude, _) = pnp::nut06a(J2000_JULIAN_DATE, days(epoch));
    Matrix3::frame_rotation(Axis::Z, -nutation_in_longitude) * mean_ecliptic(epoch)
}

/// To the ecliptic and mean equinox of date, which serves for latitudes and for differences of longitude.
pub(crate) fn mean_ecliptic(epoch: Epoch) -> Matrix3 {
    let (gamma, phi, psi, _) = pnp::pfw06(J2000_JULIAN_DATE, days(epoch));
    pnp::fw2m(gamma, phi, psi, 0.0).into()
}

/// The celestial intermediate pole's X and Y, and the locator s of its origin, in radians.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pole([f64; 3]);

impl Pole {
    pub(crate) fn exact(epoch: Epoch) -> Self {
        let [x, y, _] = true_equator(epoch).to_array()[2];
        Self([x, y, pnp::s06(J2000_JULIAN_DATE, days(epoch), x, y)])
    }

    #[inline]
    pub(crate) fn interpolated(grid: &Grid, epoch: Epoch) -> Self {
        grid.at(epoch, |node| Some(Self::quick(node).0.into()))
            .map_or_else(|| Self::quick(epoch), |pole| Self(pole.into()))
    }

    /// By the short nutation series, 2000B, and the main term of s: good to 0.005 arcsecond.
    fn quick(epoch: Epoch) -> Self {
        let (gamma, phi, psi, obliquity) = pnp::pfw06(J2000_JULIAN_DATE, days(epoch));
        let (in_longitude, in_obliquity) = pnp::nut00b(J2000_JULIAN_DATE, days(epoch));
        let [x, y, _] = pnp::fw2m(gamma, phi, psi + in_longitude, obliquity + in_obliquity)[2];
        Self([x, y, -0.5 * x * y])
    }

    /// To the frame that turns with the Earth, at a UT1 in seconds past J2000. Polar motion, which
    /// is under half an arcsecond, is left out.
    #[inline]
    pub(crate) fn terrestrial(self, ut1_s: f64) -> Matrix3 {
        let [x, y, s] = self.0;
        let z = (1.0 - x * x - y * y).sqrt();
        let a = 1.0 / (1.0 + z);
        let tilt = Matrix3::from([
            [1.0 - a * x * x, -a * x * y, -x],
            [-a * x * y, 1.0 - a * y * y, -y],
            [x, y, z],
        ]);
        Matrix3::frame_rotation(Axis::Z, rotation_angle(ut1_s) - s) * tilt
    }
}

/// Turns of the Earth in a day of UT1, less one (IERS Conventions, equation 5.15).
const EXTRA_TURNS_PER_DAY: f64 = 0.002_737_811_911_354_48;
pub(crate) const SPIN_RAD_S: f64 =
    std::f64::consts::TAU * (1.0 + EXTRA_TURNS_PER_DAY) / SECONDS_PER_DAY;

#[inline]
pub(crate) fn rotation_angle(ut1_s: f64) -> f64 {
    let days = ut1_s / SECONDS_PER_DAY;
    // Whole days are whole turns, and dropping them keeps the angle's last digits.
    let turns = (days - (days as i64) as f64) + 0.779_057_273_264 + EXTRA_TURNS_PER_DAY * days;
    std::f64::consts::TAU * (turns - (turns as i64) as f64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_and_rotation_agree_with_sofas_whole_model() {
        let table = Grid::over(&caraway_windows::Window::from_et([[-6e8, 1.6e9]]).unwrap());
        for et in (0..400).map(|step| -6e8 + 5.4321e6 * f64::from(step)) {
            let (epoch, ut1_s) = (Epoch::from_et(et), et - 69.0);
            let sofa = pnp::c2t06a(
                J2000_JULIAN_DATE,
                days(epoch),
                J2000_JULIAN_DATE,
                ut1_s / 86_400.0,
                0.0,
                0.0,
            );
            for (pole, arcseconds) in
                [(Pole::exact(epoch), 1e-4), (Pole::interpolated(&table, epoch), 0.05)]
            {
                let (_, angle) = (pole.terrestrial(ut1_s) * Matrix3::from(sofa).transpose())
                    .to_axis_angle()
                    .unwrap();
                assert!(angle.to_degrees() * 3600.0 < arcseconds, "{angle:e} at {et}");
            }
        }
    }
}
