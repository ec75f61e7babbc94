//! The systems that measure from the surface of a spheroid.

use caraway_error::{Result, bail};

use super::{Cylindrical, Latitudinal};
use crate::Vector3;
use crate::angle::{polar_angle, positive};
use crate::shapes::Ellipsoid;

/// An ellipsoid of revolution about the Z axis, from which geodetic coordinates are measured.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spheroid {
    shape: Ellipsoid,
    flattening: f64,
}

impl Spheroid {
    /// The spheroid whose polar radius is `equatorial_radius_km · (1 - flattening)`. A negative
    /// flattening makes it prolate.
    ///
    /// # Errors
    /// `SPICE(VALUEOUTOFRANGE)` unless the radius is positive and the flattening is less than 1,
    /// and those of [`Ellipsoid::new`].
    #[inline]
    pub fn new(equatorial_radius_km: f64, flattening: f64) -> Result<Self> {
        let radius = equatorial_radius_km;
        if !(radius > 0.0 && flattening < 1.0) {
            bail!(
                InvalidInput,
                "VALUEOUTOFRANGE",
                "the equatorial radius is {radius:?} and the flattening is {flattening:?}; the \
                 radius must be positive and the flattening less than 1"
            );
        }
        Ok(Self {
            shape: Ellipsoid::new(radius, radius, radius - flattening * radius)?,
            flattening,
        })
    }

    /// The spheroid with these two radii.
    ///
    /// # Errors
    /// As for [`Ellipsoid::new`].
    #[inline]
    pub fn from_radii(equatorial_km: f64, polar_km: f64) -> Result<Self> {
        let shape = Ellipsoid::new(equatorial_km, equatorial_km, polar_km)?;
        Ok(Self { shape, flattening: (equatorial_km - polar_km) / equatorial_km })
    }

    /// The radius of the equator.
    #[inline]
    pub fn equatorial_radius_km(&self) -> f64 {
        self.shape.radii_km()[0]
    }

    /// The distance from the centre to a pole.
    #[inline]
    pub fn polar_radius_km(&self) -> f64 {
        self.shape.radii_km()[2]
    }

    /// The difference of the two radii as a share of the equatorial one.
    #[inline]
    pub fn flattening(&self) -> f64 {
        self.flattening
    }

    /// The same shape as an ellipsoid.
    #[inline]
    pub fn ellipsoid(&self) -> Ellipsoid {
        self.shape
    }

    /// The lengths of the normal from the surface to the Z axis and to the equator's plane, and
    /// the meridian's radius of curvature, at the latitude with this sine and cosine.
    #[inline]
    pub(super) fn radii_at(&self, sin: f64, cos: f64) -> [f64; 3] {
        let ratio = self.polar_radius_km() / self.equatorial_radius_km();
        let squared = cos * cos + (ratio * sin).powi(2);
        let to_axis = self.equatorial_radius_km() / squared.sqrt();
        let to_equator = to_axis * ratio * ratio;
        [to_axis, to_equator, to_equator / squared]
    }
}

coordinates! {
    /// East longitude, the latitude of the surface's normal, and altitude along that normal.
    Geodetic {
        /// The angle from +X towards +Y, from -π to π.
        longitude_rad,
        /// The angle of the normal from the equator's plane, from -π/2 to π/2.
        latitude_rad,
        /// The distance from the surface; negative below it.
        altitude_km,
    }
}

coordinates! {
    /// [`Geodetic`] coordinates with a longitude that runs east or west, as the body's maps do.
    Planetographic {
        /// The angle from +X, from 0 to 2π.
        longitude_rad,
        /// The angle of the normal from the equator's plane, from -π/2 to π/2.
        latitude_rad,
        /// The distance from the surface; negative below it.
        altitude_km,
    }
}

/// The way in which planetographic longitude grows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LongitudeSense {
    /// From +X towards +Y: the Earth, the Moon, the Sun, and bodies that spin backwards.
    East,
    /// From +X towards -Y: other bodies that spin forwards.
    West,
}

impl LongitudeSense {
    pub(super) fn sign(self) -> f64 {
        if self == Self::East { 1.0 } else { -1.0 }
    }
}

impl Geodetic {
    /// The coordinates of `point`, measured from the nearest point of `spheroid`. They are right
    /// to rounding at the poles, at the centre and at any distance.
    ///
    /// # Errors
    /// As for [`Ellipsoid::near_point`].
    #[inline]
    #[doc(alias = "recgeo")]
    pub fn from_rectangular(point: Vector3, spheroid: Spheroid) -> Result<Self> {
        let near = spheroid.shape.near_point(point)?;
        let latitude = Latitudinal::from_rectangular(near.normal()).latitude_rad();
        Ok(Self::new(polar_angle(point.x(), point.y()), latitude, near.altitude_km()))
    }

    /// The point with these coordinates.
    #[inline]
    #[doc(alias = "georec")]
    pub fn to_rectangular(self, spheroid: Spheroid) -> Vector3 {
        let (sin, cos) = self.latitude_rad.sin_cos();
        let [to_axis, to_equator, _] = spheroid.radii_at(sin, cos).map(|r| r + self.altitude_km);
        Cylindrical::new(to_axis * cos, self.longitude_rad, to_equator * sin).to_rectangular()
    }
}

impl Planetographic {
    /// The coordinates of `point`, measured from the nearest point of `spheroid`.
    ///
    /// # Errors
    /// As for [`Ellipsoid::near_point`].
    #[inline]
    #[doc(alias = "recpgr")]
    pub fn from_rectangular(
        point: Vector3,
        spheroid: Spheroid,
        sense: LongitudeSense,
    ) -> Result<Self> {
        let [east, latitude, altitude] = Geodetic::from_rectangular(point, spheroid)?.into();
        Ok(Self::new(positive(sense.sign() * east), latitude, altitude))
    }

    /// The point with these coordinates.
    #[inline]
    #[doc(alias = "pgrrec")]
    pub fn to_rectangular(self, spheroid: Spheroid, sense: LongitudeSense) -> Vector3 {
        Geodetic::new(sense.sign() * self.longitude_rad, self.latitude_rad, self.altitude_km)
            .to_rectangular(spheroid)
    }
}
