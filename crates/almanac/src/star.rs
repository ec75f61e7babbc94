use caraway_error::Result;
use caraway_math::Vector3;
use caraway_math::constants::{
    ASTRONOMICAL_UNIT_KM, RADIANS_PER_ARCSECOND, SECONDS_PER_JULIAN_YEAR, SPEED_OF_LIGHT_KM_S,
};
use caraway_time::Epoch;

use crate::site::check_range;

/// About 300,000 years from J2000.
const MOST_CATALOGUE_ET: f64 = 1e13;
const RADIANS_PER_MAS: f64 = 1e-3 * RADIANS_PER_ARCSECOND;

/// A star, by its catalogue entry in the ICRS.
///
/// ```
/// use caraway::almanac::{Almanac, Star};
/// use caraway::{Epoch, Kernels};
///
/// let barnard = Star::from_degrees(269.452_076, 4.693_392)?
///     .with_proper_motion_mas_per_year(-798.71, 10_337.77)?
///     .with_parallax_mas(545.4)?;
/// let kernels = Kernels::bundled();
/// let place = Almanac::new(&kernels).place(barnard, kernels.parse_time("2035-01-01")?)?;
/// assert_eq!((place.astrometric().declination_rad().to_degrees() * 100.0).round(), 479.0);
/// # Ok::<(), caraway::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Star {
    right_ascension: f64,
    declination: f64,
    /// Radians a second, eastward and northward.
    proper_motion: [f64; 2],
    /// One over the distance in km; zero if that is too great to matter.
    nearness: f64,
    radial_velocity_km_s: f64,
    epoch: Epoch,
}

impl Star {
    /// A distant, motionless star. Right ascension is in degrees, not hours.
    ///
    /// # Errors
    /// `SPICE(VALUEOUTOFRANGE)` unless right ascension is from 0 to 360 and declination from -90 to 90.
    pub fn from_degrees(right_ascension_deg: f64, declination_deg: f64) -> Result<Self> {
        check_range("right ascension", right_ascension_deg, [0.0, 360.0], "degrees")?;
        check_range("declination", declination_deg, [-90.0, 90.0], "degrees")?;
        Ok(Self {
            right_ascension: right_ascension_deg.to_radians(),
            declination: declination_deg.to_radians(),
            proper_motion: [0.0; 2],
            nearness: 0.0,
            radial_velocity_km_s: 0.0,
            epoch: Epoch::J2000,
        })
    }

    /// Gives its motion on the sky. As in Hipparcos and Gaia, the eastward part includes the
    /// cosine of the declination.
    ///
    /// # Errors
    /// `SPICE(VALUEOUTOFRANGE)` if either is over a million, or not a number.
    pub fn with_proper_motion_mas_per_year(self, east: f64, north: f64) -> Result<Self> {
        for part in [east, north] {
            check_range("proper motion", part, [-1e6, 1e6], "mas a year")?;
        }
        let proper_motion =
            [east, north].map(|part| part * RADIANS_PER_MAS / SECONDS_PER_JULIAN_YEAR);
        Ok(Self { proper_motion, ..self })
    }

    /// Gives its parallax. A negative one, which catalogues hold for distant stars, counts as zero.
    ///
    /// # Errors
    /// `SPICE(VALUEOUTOFRANGE)` if it is over a million, or not a number.
    pub fn with_parallax_mas(self, parallax: f64) -> Result<Self> {
        check_range("parallax", parallax, [-1e6, 1e6], "mas")?;
        Ok(Self { nearness: parallax.max(0.0) * RADIANS_PER_MAS / ASTRONOMICAL_UNIT_KM, ..self })
    }

    /// Gives its speed away from us, which matters only with a parallax.
    ///
    /// # Errors
    /// `SPICE(VALUEOUTOFRANGE)` if it is over 10,000 km/s either way, or not a number.
    pub fn with_radial_velocity_km_s(self, radial_velocity_km_s: f64) -> Result<Self> {
        check_range("radial velocity", radial_velocity_km_s, [-1e4, 1e4], "km/s")?;
        Ok(Self { radial_velocity_km_s, ..self })
    }

    /// Gives the epoch of the catalogue position, which is otherwise J2000.
    pub fn at_epoch(self, epoch: Epoch) -> Self {
        Self { epoch, ..self }
    }

    /// Its direction and distance in km from `observer`, which is relative to the solar system
    /// barycentre. The star moves in a straight line (Explanatory Supplement, 2013, section 7.2.2).
    pub(crate) fn seen_from(&self, observer: Vector3, epoch: Epoch) -> Result<(Vector3, f64)> {
        check_range(
            "catalogue epoch",
            self.epoch.et(),
            [-MOST_CATALOGUE_ET, MOST_CATALOGUE_ET],
            "s",
        )?;
        let ((sin_ra, cos_ra), (sin_dec, cos_dec)) =
            (self.right_ascension.sin_cos(), self.declination.sin_cos());
        let outward = Vector3::new(cos_dec * cos_ra, cos_dec * sin_ra, sin_dec);
        let east = Vector3::new(-sin_ra, cos_ra, 0.0);
        let motion = east * self.proper_motion[0]
            + outward.cross(east) * self.proper_motion[1]
            + outward * (self.radial_velocity_km_s * self.nearness);
        let elapsed = (epoch - self.epoch) + outward.dot(observer) / SPEED_OF_LIGHT_KM_S;
        let elapsed = elapsed / (1.0 - self.radial_velocity_km_s / SPEED_OF_LIGHT_KM_S);
        let (direction, length) =
            (outward + motion * elapsed - observer * self.nearness).unit_and_norm();
        Ok((direction, length / self.nearness))
    }
}
