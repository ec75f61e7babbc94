//! The systems that need nothing but the frame's axes.

use std::f64::consts::FRAC_PI_2;

use crate::Vector3;
use crate::angle::{polar_angle, positive};

coordinates! {
    /// Distance, longitude and latitude; planetocentric coordinates in a body-fixed frame.
    Latitudinal {
        /// The distance from the origin.
        radius_km,
        /// The angle from +X towards +Y, from -π to π.
        longitude_rad,
        /// The angle from the XY plane towards +Z, from -π/2 to π/2.
        latitude_rad,
    }
}

coordinates! {
    /// Range, right ascension and declination.
    RaDec {
        /// The distance from the origin.
        range_km,
        /// The angle from +X towards +Y, from 0 to 2π.
        right_ascension_rad,
        /// The angle from the XY plane towards +Z, from -π/2 to π/2.
        declination_rad,
    }
}

coordinates! {
    /// Distance, colatitude and longitude.
    Spherical {
        /// The distance from the origin.
        radius_km,
        /// The angle from +Z, from 0 to π.
        colatitude_rad,
        /// The angle from +X towards +Y, from -π to π.
        longitude_rad,
    }
}

coordinates! {
    /// Distance from the Z axis, longitude and height.
    Cylindrical {
        /// The distance from the Z axis.
        radius_km,
        /// The angle from +X towards +Y, from 0 to 2π.
        longitude_rad,
        /// The height above the XY plane.
        z_km,
    }
}

/// Cylindrical coordinates with a longitude from -π to π, from which the others follow.
#[inline]
fn unwrapped(point: Vector3) -> Cylindrical {
    let radius = Vector3::new(point.x(), point.y(), 0.0).norm();
    Cylindrical::new(radius, polar_angle(point.x(), point.y()), point.z())
}

impl Cylindrical {
    /// The coordinates of `point`.
    #[inline]
    #[doc(alias = "reccyl")]
    pub fn from_rectangular(point: Vector3) -> Self {
        let signed = unwrapped(point);
        Self { longitude_rad: positive(signed.longitude_rad), ..signed }
    }

    /// The point with these coordinates.
    #[inline]
    #[doc(alias = "cylrec")]
    pub fn to_rectangular(self) -> Vector3 {
        let (sin, cos) = self.longitude_rad.sin_cos();
        Vector3::new(self.radius_km * cos, self.radius_km * sin, self.z_km)
    }

    #[inline]
    fn range(self) -> f64 {
        Vector3::new(self.radius_km, 0.0, self.z_km).norm()
    }
}

impl Latitudinal {
    /// The coordinates of `point`.
    #[inline]
    #[doc(alias = "reclat")]
    pub fn from_rectangular(point: Vector3) -> Self {
        Self { radius_km: point.norm(), ..unwrapped(point).into() }
    }

    /// The point with these coordinates.
    #[inline]
    #[doc(alias = "latrec")]
    pub fn to_rectangular(self) -> Vector3 {
        Cylindrical::from(self).to_rectangular()
    }
}

impl RaDec {
    /// The coordinates of `point`.
    #[inline]
    #[doc(alias = "recrad")]
    pub fn from_rectangular(point: Vector3) -> Self {
        let [range, longitude, latitude] = Latitudinal::from_rectangular(point).into();
        Self::new(range, positive(longitude), latitude)
    }

    /// The point with these coordinates.
    #[inline]
    #[doc(alias = "radrec")]
    pub fn to_rectangular(self) -> Vector3 {
        Latitudinal::from(<[f64; 3]>::from(self)).to_rectangular()
    }
}

impl Spherical {
    /// The coordinates of `point`.
    #[inline]
    #[doc(alias = "recsph")]
    pub fn from_rectangular(point: Vector3) -> Self {
        Self { radius_km: point.norm(), ..unwrapped(point).into() }
    }

    /// The point with these coordinates.
    #[inline]
    #[doc(alias = "sphrec")]
    pub fn to_rectangular(self) -> Vector3 {
        Cylindrical::from(self).to_rectangular()
    }
}

/// Keeps the longitude as it is.
impl From<Cylindrical> for Latitudinal {
    #[inline]
    fn from(point: Cylindrical) -> Self {
        Self::new(point.range(), point.longitude_rad, polar_angle(point.radius_km, point.z_km))
    }
}

/// Keeps the longitude as it is.
impl From<Cylindrical> for Spherical {
    #[inline]
    fn from(point: Cylindrical) -> Self {
        Self::new(point.range(), polar_angle(point.z_km, point.radius_km), point.longitude_rad)
    }
}

/// Keeps the longitude as it is.
impl From<Latitudinal> for Cylindrical {
    #[inline]
    fn from(point: Latitudinal) -> Self {
        let (sin, cos) = point.latitude_rad.sin_cos();
        Self::new(point.radius_km * cos, point.longitude_rad, point.radius_km * sin)
    }
}

/// Keeps the longitude as it is.
impl From<Spherical> for Cylindrical {
    #[inline]
    fn from(point: Spherical) -> Self {
        let (sin, cos) = point.colatitude_rad.sin_cos();
        Self::new(point.radius_km * sin, point.longitude_rad, point.radius_km * cos)
    }
}

impl From<Latitudinal> for Spherical {
    #[inline]
    fn from(point: Latitudinal) -> Self {
        Self::new(point.radius_km, FRAC_PI_2 - point.latitude_rad, point.longitude_rad)
    }
}

impl From<Spherical> for Latitudinal {
    #[inline]
    fn from(point: Spherical) -> Self {
        Self::new(point.radius_km, point.longitude_rad, FRAC_PI_2 - point.colatitude_rad)
    }
}
