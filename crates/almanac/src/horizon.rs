//! What counts as rising.

use caraway_bodies::BodyId;
use caraway_error::Result;

use crate::site::{Ground, check_range};

/// The convention of the almanacs.
const REFRACTION_AT_HORIZON_DEG: f64 = 34.0 / 60.0;
/// A level ray curves by this share of the Earth's curve, which gives the navigator's dip of
/// 1.76 arcminutes times the root of the height in metres.
const TERRESTRIAL_REFRACTION: f64 = 0.165;

/// The line that a body crosses as it rises or sets.
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Horizon {
    /// `None` for the standard horizon.
    altitude_deg: Option<f64>,
    eye_height_m: f64,
}

impl Horizon {
    /// The upper limb on a level horizon, with 34 arcminutes of refraction on the Earth and none
    /// on other bodies.
    pub const STANDARD: Self = Self { altitude_deg: None, eye_height_m: 0.0 };

    /// The body's centre at this altitude, with no refraction.
    ///
    /// # Errors
    /// `SPICE(VALUEOUTOFRANGE)` unless it is from -90 to 90.
    pub fn at_altitude_deg(altitude_deg: f64) -> Result<Self> {
        check_range("altitude", altitude_deg, [-90.0, 90.0], "degrees")?;
        Ok(Self { altitude_deg: Some(altitude_deg), ..Self::STANDARD })
    }

    /// Lowers the line by the dip of the horizon, for an eye this far above the land or sea around.
    ///
    /// # Errors
    /// `SPICE(VALUEOUTOFRANGE)` unless it is from 0 to a million km.
    pub fn seen_from_height_m(self, eye_height_m: f64) -> Result<Self> {
        check_range("height of the eye", eye_height_m, [0.0, 1e9], "m")?;
        Ok(Self { eye_height_m, ..self })
    }

    pub(crate) fn counts_upper_limb(self) -> bool {
        self.altitude_deg.is_none()
    }

    /// The line's altitude without air, in radians.
    pub(crate) fn altitude_at(self, ground: &Ground) -> f64 {
        let has_air = ground.site.body() == BodyId::EARTH;
        let level =
            self.altitude_deg.unwrap_or(if has_air { -REFRACTION_AT_HORIZON_DEG } else { 0.0 });
        let bending = if has_air { TERRESTRIAL_REFRACTION } else { 0.0 };
        let radius_m = (1e3 * ground.position.norm() - ground.site.height_m()) / (1.0 - bending);
        let dip = (radius_m / (radius_m + self.eye_height_m)).acos();
        (level.to_radians() - dip).max(-std::f64::consts::FRAC_PI_2)
    }
}

kinds! {
    /// How far the Sun's centre is below the horizon where a twilight ends.
    Twilight {
        /// 6 degrees.
        Civil = "civil",
        /// 12 degrees.
        Nautical = "nautical",
        /// 18 degrees.
        Astronomical = "astronomical",
    }
}

impl From<Twilight> for Horizon {
    fn from(twilight: Twilight) -> Self {
        let altitude_deg = match twilight {
            Twilight::Civil => -6.0,
            Twilight::Nautical => -12.0,
            Twilight::Astronomical => -18.0,
        };
        Self { altitude_deg: Some(altitude_deg), ..Self::STANDARD }
    }
}
