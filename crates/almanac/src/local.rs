//! The sky from a site.

use std::f64::consts::{PI, TAU};

use caraway_bodies::BodyId;
use caraway_error::{Result, Trace, bail};
use caraway_math::Vector3;
use caraway_time::Epoch;

use crate::earth::true_equator;
use crate::site::Ground;
use crate::{Almanac, Libration, Site, SkyPlace, ToSkyObject};

/// The sky from a [`Site`]. [`Almanac::at`] makes one.
///
/// ```
/// use caraway::almanac::{Almanac, Crossing, Site};
/// use caraway::{Kernels, Window};
///
/// let kernels = Kernels::bundled();
/// let greenwich = Almanac::new(&kernels).at(Site::from_degrees(51.4769, 0.0)?)?;
/// let day = Window::between(kernels.parse_time("2027-06-21")?, kernels.parse_time("2027-06-22")?)?;
/// let sunrise = greenwich.rise_and_set("SUN", &day)?.events()[0];
/// assert_eq!(sunrise.kind(), Crossing::Rise);
/// assert_eq!(kernels.format_time(sunrise.epoch(), "HR:MN ::RND")?, "03:43");
/// # Ok::<(), caraway::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct LocalAlmanac {
    pub(crate) almanac: Almanac,
    pub(crate) ground: Ground,
}

record! {
    /// Where a body or star is seen from a site.
    LocalPlace {
        /// Its place among the stars, from the site.
        sky: SkyPlace,
        /// From north through east, 0 to 2π.
        azimuth_rad: f64,
        /// Above the horizon, without air. [`Atmosphere`](crate::Atmosphere) adds refraction.
        altitude_rad: f64,
        /// West of the meridian, -π to π.
        hour_angle_rad: f64,
    }
}

impl Almanac {
    /// The almanac for a site.
    ///
    /// On the Earth it uses ITRF93 wherever a binary PCK covers the time. Elsewhere in time it uses
    /// IAU 2006/2000 precession and nutation with the site's UT1 - UTC.
    ///
    /// # Errors
    /// If the site is on another body, whose radii or frame the kernels lack.
    pub fn at(&self, site: Site) -> Result<LocalAlmanac> {
        let ground = Ground::new(&self.kernels, site).within("Almanac::at")?;
        Ok(LocalAlmanac { almanac: self.clone(), ground })
    }
}

impl LocalAlmanac {
    /// The site.
    pub fn site(&self) -> Site {
        self.ground.site
    }

    /// Where a body or star is seen from the site.
    ///
    /// # Errors
    /// For an unknown name, or an epoch that the kernels do not cover.
    pub fn place(&self, target: impl ToSkyObject, epoch: Epoch) -> Result<LocalPlace> {
        let seen = self.almanac.place_from(self.ground.clone(), &target, epoch);
        let (sky, apparent) = seen.within("LocalAlmanac::place")?;
        let fixed = self.ground.spin.rotation(epoch)? * apparent;
        let local = self.ground.axes * fixed;
        let west = self.site().longitude_deg().to_radians() - fixed.y().atan2(fixed.x());
        Ok(LocalPlace {
            sky,
            azimuth_rad: local.y().atan2(local.x()).rem_euclid(TAU),
            altitude_rad: altitude(local),
            hour_angle_rad: (west + PI).rem_euclid(TAU) - PI,
        })
    }

    /// Local apparent sidereal time: the right ascension of date on the meridian, 0 to 2π.
    ///
    /// # Errors
    /// `SPICE(NOTSUPPORTED)` off the Earth, and if it needs leap seconds and none are loaded.
    pub fn sidereal_time_rad(&self, epoch: Epoch) -> Result<f64> {
        if self.site().body() != BodyId::EARTH {
            bail!(Unsupported, "NOTSUPPORTED", "sidereal time is reckoned only on the Earth");
        }
        let greenwich = true_equator(epoch) * self.ground.spin.rotation(epoch)?.rows()[0];
        Ok((greenwich.y().atan2(greenwich.x()) + self.site().longitude_deg().to_radians())
            .rem_euclid(TAU))
    }

    /// The Moon's libration from the site, in the manner of [`Almanac::libration`].
    ///
    /// # Errors
    /// For an epoch that the kernels do not cover.
    pub fn libration(&self, epoch: Epoch) -> Result<Libration> {
        self.almanac.libration_from(self.ground.clone(), epoch).within("LocalAlmanac::libration")
    }
}

/// Of a vector given as north, east and up.
pub(crate) fn altitude(local: Vector3) -> f64 {
    local.z().atan2(local.x().hypot(local.y()))
}
