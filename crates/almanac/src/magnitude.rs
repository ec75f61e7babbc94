//! Visual magnitudes. The planets' are from Mallama and Hilton (2018), Astronomy and Computing 25,
//! 10, without the terms for which face of Mars shows (under 0.07). The Moon's is from Allen's
//! Astrophysical Quantities (1976).

use caraway_bodies::BodyId;
use caraway_kernel_set::Kernels;
use caraway_math::Vector3;
use caraway_math::constants::{ASTRONOMICAL_UNIT_KM, SECONDS_PER_JULIAN_YEAR};
use caraway_time::Epoch;

const SUN_AT_ONE_AU: f64 = -26.74;
/// Uranus's polar radius over its equatorial one.
const URANUS_AXIS_RATIO: f64 = 24_973.0 / 25_559.0;

/// A body and the Sun, both from the observer in J2000 and km.
#[derive(Clone, Copy)]
pub(crate) struct Lighting {
    pub(crate) body: BodyId,
    pub(crate) seen: Vector3,
    pub(crate) sun: Vector3,
    pub(crate) epoch: Epoch,
}

impl Lighting {
    pub(crate) fn phase_angle(&self) -> f64 {
        self.seen.angle_to(self.seen - self.sun)
    }

    pub(crate) fn magnitude(&self, kernels: &Kernels) -> Option<f64> {
        let dimming = |vector: Vector3| 5.0 * (vector.norm() / ASTRONOMICAL_UNIT_KM).log10();
        if self.body == BodyId::SUN {
            return Some(SUN_AT_ONE_AU + dimming(self.seen));
        }
        Some(self.at_one_au(kernels)? + dimming(self.seen) + dimming(self.seen - self.sun))
    }

    fn at_one_au(&self, kernels: &Kernels) -> Option<f64> {
        let phase = self.phase_angle().to_degrees();
        let in_phase = |coefficients: &[f64]| polynomial(coefficients, phase);
        // A system's barycentre is as bright as its planet.
        let planet = match self.body.code() {
            code @ (1 | 2 | 4..=8) => 100 * code + 99,
            code => code,
        };
        Some(match planet {
            199 => in_phase(&[
                -0.613,
                6.3280e-2,
                -1.6336e-3,
                3.3644e-5,
                -3.4265e-7,
                1.6893e-9,
                -3.0334e-12,
            ]),
            299 if phase < 163.7 => in_phase(&[-4.384, -1.044e-3, 3.687e-4, -2.814e-6, 8.938e-9]),
            299 => in_phase(&[236.058_28, -2.819_14, 8.390_34e-3]),
            399 => in_phase(&[-3.99, -1.060e-3, 2.054e-4]),
            301 if phase <= 160.0 => in_phase(&[0.23, 0.026, 0.0, 0.0, 4e-9]),
            499 if phase <= 50.0 => in_phase(&[-1.601, 2.267e-2, -1.302e-4]),
            499 if phase <= 120.0 => in_phase(&[-0.367, -2.573e-2, 3.445e-4]),
            599 if phase <= 12.0 => in_phase(&[-9.395, -3.7e-4, 6.16e-4]),
            599 if phase <= 130.0 => {
                -9.428
                    - 2.5
                        * polynomial(&[1.0, -1.507, -0.363, -0.062, 2.809, -1.876], phase / 180.0)
                            .log10()
            }
            699 if phase <= 6.5 => {
                let [observer, sun] = self.latitudes(kernels, "IAU_SATURN")?;
                // With the two on opposite sides, the face of the rings that shows is dark.
                let opening = (observer * sun).max(0.0).sqrt().sin();
                -8.914 + 0.026 * phase - opening * (1.825 + 0.378 * (-2.25 * phase).exp())
            }
            799 if phase <= 154.0 => {
                let graphic = |latitude: f64| {
                    (latitude.tan() / URANUS_AXIS_RATIO.powi(2)).atan().abs().to_degrees()
                };
                let [observer, sun] = self.latitudes(kernels, "IAU_URANUS")?.map(graphic);
                let beyond_earths =
                    if phase > 3.1 { in_phase(&[0.0, 6.587e-3, 1.045e-4]) } else { 0.0 };
                -7.110 - 8.4e-4 * 0.5 * (observer + sun) + beyond_earths
            }
            899 if phase <= 133.0 => {
                let year = 2000.0 + self.epoch.et() / SECONDS_PER_JULIAN_YEAR;
                let beyond_earths =
                    if phase > 1.9 { in_phase(&[0.0, 7.944e-3, 9.617e-5]) } else { 0.0 };
                (-6.89 - 0.0054 * (year - 1980.0)).clamp(-7.0, -6.89) + beyond_earths
            }
            _ => return None,
        })
    }

    /// The planetocentric latitudes of the observer and the Sun, in radians.
    fn latitudes(&self, kernels: &Kernels, frame: &str) -> Option<[f64; 2]> {
        let pole =
            kernels.transformation("J2000", frame).ok()?.rotation(self.epoch).ok()?.rows()[2];
        Some(
            [-self.seen, self.sun - self.seen]
                .map(|towards| std::f64::consts::FRAC_PI_2 - pole.angle_to(towards)),
        )
    }
}

fn polynomial(coefficients: &[f64], x: f64) -> f64 {
    coefficients.iter().rev().fold(0.0, |sum, coefficient| sum * x + coefficient)
}
