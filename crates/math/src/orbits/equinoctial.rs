use std::f64::consts::{FRAC_PI_2, TAU};

use caraway_error::{Result, bail};

use super::propagate;
use crate::angle::polar_angle;
use crate::checks::require_finite;
use crate::{Axis, Matrix3, StateTransform, StateVector, Vector3};

/// The limit that SPICE sets for these elements.
const GREATEST_ECCENTRICITY: f64 = 0.9;
const ZXZ: [Axis; 3] = [Axis::Z, Axis::X, Axis::Z];

/// An ellipse whose node and periapsis turn at steady rates, given by equinoctial elements
/// (Broucke and Cefola 1972, Celestial Mechanics 5, 303) as in SPK type 17.
///
/// ```
/// # use caraway_math::orbits::EquinoctialElements;
/// let elements = [7000.0, 0.0, 0.1, 0.0, 0.0, 0.0, 0.0, 1e-3, 0.0];
/// let orbit = EquinoctialElements::new(0.0, elements, 0.0, 90_f64.to_radians())?;
/// assert!((orbit.state_at_et(0.0)?.position().norm() - 6300.0).abs() < 1e-9);
/// # Ok::<(), caraway_error::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct EquinoctialElements {
    epoch: f64,
    semi_major_axis: f64,
    eccentricity: f64,
    inclination: f64,
    /// Mean longitude, longitude of periapsis and longitude of the node, each with its rate.
    longitudes: [(f64, f64); 3],
    from_equator: Matrix3,
}

impl EquinoctialElements {
    /// The orbit with these elements at `epoch_et`, measured from the equator that has this pole.
    ///
    /// With ϖ the longitude of periapsis and Ω that of the node, the elements are: the semi-major
    /// axis in km, e sin ϖ, e cos ϖ, the mean longitude, tan(i/2) sin Ω, tan(i/2) cos Ω, and the
    /// rates of ϖ, of the mean longitude and of Ω. Angles are in radians and rates per second.
    ///
    /// # Errors
    /// `SPICE(BADSEMIAXIS)` unless the axis is positive, `SPICE(ECCOUTOFRANGE)` if the
    /// eccentricity exceeds 0.9, and `SPICE(INVALIDVALUE)` for input that is not finite.
    pub fn new(
        epoch_et: f64,
        elements: [f64; 9],
        pole_right_ascension_rad: f64,
        pole_declination_rad: f64,
    ) -> Result<Self> {
        let (ra, dec) = (pole_right_ascension_rad, pole_declination_rad);
        require_finite(elements, "equinoctial elements")?;
        require_finite([epoch_et, ra, dec], "epoch and pole")?;
        let [axis, h, k, mean, p, q, periapsis_rate, mean_rate, node_rate] = elements;
        if axis <= 0.0 {
            bail!(
                InvalidInput,
                "BADSEMIAXIS",
                "the semi-major axis is {axis:?}; it must be positive"
            );
        }
        let eccentricity = h.hypot(k);
        if eccentricity > GREATEST_ECCENTRICITY {
            bail!(
                InvalidInput,
                "ECCOUTOFRANGE",
                "the eccentricity is {eccentricity:?}; equinoctial elements allow at most \
                 {GREATEST_ECCENTRICITY}"
            );
        }
        Ok(Self {
            epoch: epoch_et,
            semi_major_axis: axis,
            eccentricity,
            inclination: 2.0 * p.hypot(q).atan(),
            longitudes: [
                (mean, mean_rate),
                (polar_angle(k, h), periapsis_rate),
                (polar_angle(q, p), node_rate),
            ],
            from_equator: Matrix3::from_euler([0.0, FRAC_PI_2 - dec, FRAC_PI_2 + ra], ZXZ)
                .transpose(),
        })
    }

    /// The state at `et`, in the frame in which the pole was given. The velocity includes the
    /// turning of the orbit.
    ///
    /// # Errors
    /// `SPICE(INVALIDVALUE)` if `et` is not finite, and `SPICE(NUMERICOVERFLOW)` if the state is
    /// not.
    #[doc(alias = "eqncpv")]
    pub fn state_at_et(&self, et: f64) -> Result<StateVector> {
        require_finite([et], "time")?;
        let [(mean, mean_rate), (periapsis, periapsis_rate), (node, node_rate)] = self
            .longitudes
            .map(|(angle, rate)| (angle + less_whole_turns(rate * (et - self.epoch)), rate));

        // With a semi-major axis of 1 and a GM of 1, time is mean anomaly.
        let e = self.eccentricity;
        let speed = ((1.0 + e) / (1.0 - e)).sqrt();
        let start = StateVector::new(Vector3::X * (1.0 - e), Vector3::Y * speed);
        let unit = propagate(start, 1.0, mean - periapsis)?;
        let in_plane =
            StateVector::new(unit.position(), unit.velocity() * (mean_rate - periapsis_rate));

        let angles = [periapsis - node, self.inclination, node];
        let rates = [periapsis_rate - node_rate, 0.0, node_rate];
        let from_plane = StateTransform::from_euler(angles, rates, ZXZ).inverse();
        let state = self.from_equator * (from_plane * (in_plane * self.semi_major_axis));
        if !state.is_finite() {
            bail!(InvalidInput, "NUMERICOVERFLOW", "the orbit's size and rates overflow its state");
        }
        Ok(state)
    }
}

/// Not `%`: after thousands of turns this rounds as CSPICE does, and by no more than the angle
/// itself has been rounded.
fn less_whole_turns(angle_rad: f64) -> f64 {
    angle_rad - TAU * (angle_rad / TAU).trunc()
}
