use super::Latitudinal;
use crate::Vector3;
use crate::angle::positive;

coordinates! {
    /// Range, azimuth and elevation.
    ///
    /// In a frame with X north and Z up, compass bearings are [`AzimuthSense::Clockwise`] with
    /// [`ElevationSense::TowardPlusZ`].
    AzimuthElevation {
        /// The distance from the origin.
        range_km,
        /// The angle from +X in the XY plane, from 0 to 2π.
        azimuth_rad,
        /// The angle from the XY plane, from -π/2 to π/2.
        elevation_rad,
    }
}

/// The way in which azimuth grows, as seen from +Z.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum AzimuthSense {
    /// From +X towards -Y.
    Clockwise,
    /// From +X towards +Y.
    Counterclockwise,
}

/// The way in which elevation grows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ElevationSense {
    /// From the XY plane towards +Z.
    TowardPlusZ,
    /// From the XY plane towards -Z.
    TowardMinusZ,
}

impl AzimuthSense {
    pub(super) fn sign(self) -> f64 {
        if self == Self::Counterclockwise { 1.0 } else { -1.0 }
    }
}

impl ElevationSense {
    pub(super) fn sign(self) -> f64 {
        if self == Self::TowardPlusZ { 1.0 } else { -1.0 }
    }
}

impl AzimuthElevation {
    /// The coordinates of `point`.
    #[inline]
    #[doc(alias = "recazl")]
    pub fn from_rectangular(
        point: Vector3,
        azimuth: AzimuthSense,
        elevation: ElevationSense,
    ) -> Self {
        let [range, longitude, latitude] = Latitudinal::from_rectangular(point).into();
        // Adding zero keeps the horizon from being printed as -0.
        Self::new(range, positive(azimuth.sign() * longitude), elevation.sign() * latitude + 0.0)
    }

    /// The point with these coordinates.
    #[inline]
    #[doc(alias = "azlrec")]
    pub fn to_rectangular(self, azimuth: AzimuthSense, elevation: ElevationSense) -> Vector3 {
        let longitude = azimuth.sign() * self.azimuth_rad;
        let latitude = elevation.sign() * self.elevation_rad;
        Latitudinal::new(self.range_km, longitude, latitude).to_rectangular()
    }
}
