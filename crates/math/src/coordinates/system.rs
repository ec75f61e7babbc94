use caraway_error::Result;

use super::{
    AzimuthElevation, AzimuthSense, Cylindrical, ElevationSense, Geodetic, Latitudinal,
    LongitudeSense, Planetographic, RaDec, Spherical, Spheroid,
};
use crate::Vector3;

/// A coordinate system with all that it needs, for rates, Jacobians and a choice made at run time.
///
/// Coordinates are arrays in the order of the matching type's fields, in km and radians.
///
/// ```
/// # use caraway_math::{StateVector, coordinates::CoordinateSystem};
/// let state = StateVector::from([2.0, 0.0, 0.0, 0.0, 1.0, 0.0]);
/// let (_, rates) = CoordinateSystem::Latitudinal.state_coordinates(state)?;
/// assert_eq!(rates, [0.0, 0.5, 0.0]); // radius, longitude, latitude
/// # Ok::<(), caraway_error::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum CoordinateSystem {
    /// X, Y and Z.
    Rectangular,
    /// As [`Latitudinal`].
    Latitudinal,
    /// As [`RaDec`].
    RaDec,
    /// As [`Spherical`].
    Spherical,
    /// As [`Cylindrical`].
    Cylindrical,
    /// As [`Geodetic`].
    Geodetic(Spheroid),
    /// As [`Planetographic`].
    Planetographic(Spheroid, LongitudeSense),
    /// As [`AzimuthElevation`].
    AzimuthElevation(AzimuthSense, ElevationSense),
}

impl CoordinateSystem {
    /// The coordinates of `point` in this system.
    ///
    /// # Errors
    /// In the systems that have a spheroid, as for [`Geodetic::from_rectangular`].
    #[inline]
    pub fn coordinates(self, point: Vector3) -> Result<[f64; 3]> {
        Ok(match self {
            Self::Rectangular => point.into(),
            Self::Latitudinal => Latitudinal::from_rectangular(point).into(),
            Self::RaDec => RaDec::from_rectangular(point).into(),
            Self::Spherical => Spherical::from_rectangular(point).into(),
            Self::Cylindrical => Cylindrical::from_rectangular(point).into(),
            Self::Geodetic(spheroid) => Geodetic::from_rectangular(point, spheroid)?.into(),
            Self::Planetographic(spheroid, sense) => {
                Planetographic::from_rectangular(point, spheroid, sense)?.into()
            }
            Self::AzimuthElevation(azimuth, elevation) => {
                AzimuthElevation::from_rectangular(point, azimuth, elevation).into()
            }
        })
    }

    /// The point that has these coordinates in this system.
    #[inline]
    pub fn point(self, coordinates: [f64; 3]) -> Vector3 {
        match self {
            Self::Rectangular => coordinates.into(),
            Self::Latitudinal | Self::RaDec => Latitudinal::from(coordinates).to_rectangular(),
            Self::Spherical => Spherical::from(coordinates).to_rectangular(),
            Self::Cylindrical => Cylindrical::from(coordinates).to_rectangular(),
            Self::Geodetic(spheroid) => Geodetic::from(coordinates).to_rectangular(spheroid),
            Self::Planetographic(spheroid, sense) => {
                Planetographic::from(coordinates).to_rectangular(spheroid, sense)
            }
            Self::AzimuthElevation(azimuth, elevation) => {
                AzimuthElevation::from(coordinates).to_rectangular(azimuth, elevation)
            }
        }
    }
}
