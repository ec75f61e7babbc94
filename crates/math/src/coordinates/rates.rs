//! Jacobians and rates.
//!
//! In every system the three coordinates grow in directions at right angles. So a direction and a
//! scale for each give both Jacobians, with no matrix to invert.

use caraway_error::{Result, bail};

use super::{CoordinateSystem, Spheroid};
use crate::{Matrix3, StateVector, Vector3};

impl CoordinateSystem {
    /// The derivatives of X, Y and Z (rows) by this system's coordinates (columns).
    #[doc(alias("drdlat", "drdsph", "drdcyl", "drdgeo", "drdpgr", "drdazl"))]
    pub fn jacobian_to_rectangular(self, coordinates: [f64; 3]) -> Matrix3 {
        let growth = self.growth(self.place_of_coordinates(coordinates));
        Matrix3::from_columns(growth.map(|(direction, scale)| direction * scale))
    }

    /// The derivatives of this system's coordinates (rows) by X, Y and Z (columns).
    ///
    /// # Errors
    /// `SPICE(POINTONZAXIS)` on the Z axis, where longitude has no derivative, and those of
    /// [`coordinates`](Self::coordinates).
    #[doc(alias("dlatdr", "dsphdr", "dcyldr", "dgeodr", "dpgrdr", "dazldr"))]
    pub fn jacobian_from_rectangular(self, point: Vector3) -> Result<Matrix3> {
        if self != Self::Rectangular && is_on_z_axis(point) {
            bail!(
                Degenerate,
                "POINTONZAXIS",
                "the point {:?} is on the Z axis, where longitude has no derivative",
                point.to_array()
            );
        }
        let growth = self.growth(self.place_of_point(point)?);
        Ok(Matrix3::from_rows(growth.map(|(direction, scale)| direction / scale)))
    }

    /// The coordinates of `state`'s position in this system, and their rates.
    ///
    /// # Errors
    /// `SPICE(INVALIDSTATE)` if the position is on the Z axis and the velocity is not along it,
    /// `SPICE(NUMERICOVERFLOW)` if a rate is not finite, and those of
    /// [`coordinates`](Self::coordinates).
    #[doc(alias = "xfmsta")]
    pub fn state_coordinates(self, state: StateVector) -> Result<([f64; 3], [f64; 3])> {
        let (position, velocity) = (state.position(), state.velocity());
        if self != Self::Rectangular && is_on_z_axis(position) && !is_on_z_axis(velocity) {
            bail!(
                Degenerate,
                "INVALIDSTATE",
                "the state {:?} crosses the Z axis, where longitude has no rate",
                state.to_array()
            );
        }
        // From the origin, distance grows in whatever direction the point moves.
        let is_central = !matches!(self, Self::Geodetic(_) | Self::Planetographic(..));
        let point = if is_central && position.is_zero() { velocity } else { position };
        let rates = self.growth(self.place_of_point(point)?).map(|(direction, scale)| {
            let speed = direction.dot(velocity);
            if speed == 0.0 { 0.0 } else { speed / scale }
        });
        if !Vector3::from(rates).is_finite() {
            bail!(
                Degenerate,
                "NUMERICOVERFLOW",
                "the coordinates of the state {:?} have no finite rates",
                state.to_array()
            );
        }
        Ok((self.coordinates(position)?, rates))
    }

    /// The rectangular state that has these coordinates and rates in this system.
    #[doc(alias = "xfmsta")]
    pub fn state(self, coordinates: [f64; 3], rates: [f64; 3]) -> StateVector {
        let velocity = self.jacobian_to_rectangular(coordinates) * Vector3::from(rates);
        StateVector::new(self.point(coordinates), velocity)
    }

    /// For each coordinate, a unit vector and how far along it one unit of the coordinate moves.
    fn growth(self, place: Place) -> [(Vector3, f64); 3] {
        let Place { outward, latitude: (sin, cos), axis_distance, meridian_radius } = place;
        let up = (outward * cos + Vector3::Z * sin, 1.0);
        let east = |sign: f64| (Vector3::Z.cross(outward), sign * axis_distance);
        let north = |sign: f64| (Vector3::Z * cos - outward * sin, sign * meridian_radius);
        match self {
            Self::Rectangular => Matrix3::IDENTITY.rows().map(|axis| (axis, 1.0)),
            Self::Latitudinal | Self::RaDec => [up, east(1.0), north(1.0)],
            Self::Spherical => [up, north(-1.0), east(1.0)],
            Self::Cylindrical => [(outward, 1.0), east(1.0), (Vector3::Z, 1.0)],
            Self::Geodetic(_) => [east(1.0), north(1.0), up],
            Self::Planetographic(_, sense) => [east(sense.sign()), north(1.0), up],
            Self::AzimuthElevation(az, el) => [up, east(az.sign()), north(el.sign())],
        }
    }

    fn place_of_coordinates(self, [a, b, c]: [f64; 3]) -> Place {
        let central = |radius: f64, longitude, (sin, cos): (f64, f64)| {
            Place::new(longitude, (sin, cos), radius * cos, radius)
        };
        let geodetic = |spheroid: Spheroid, longitude| {
            let (sin, cos) = b.sin_cos();
            let [to_axis, _, curvature] = spheroid.radii_at(sin, cos);
            Place::new(longitude, (sin, cos), (to_axis + c) * cos, curvature + c)
        };
        match self {
            Self::Rectangular | Self::Cylindrical => central(a, b, (0.0, 1.0)),
            Self::Latitudinal | Self::RaDec => central(a, b, c.sin_cos()),
            Self::Spherical => central(a, c, (b.cos(), b.sin())),
            Self::Geodetic(spheroid) => geodetic(spheroid, a),
            Self::Planetographic(spheroid, sense) => geodetic(spheroid, sense.sign() * a),
            Self::AzimuthElevation(az, el) => central(a, az.sign() * b, (el.sign() * c).sin_cos()),
        }
    }

    /// Uses no angles, whose cosines would lose their precision near the poles.
    fn place_of_point(self, point: Vector3) -> Result<Place> {
        let (outward, axis_distance) = Vector3::new(point.x(), point.y(), 0.0).unit_and_norm();
        let outward = if axis_distance == 0.0 { Vector3::X } else { outward };
        let latitude_of = |up: Vector3| (up.z(), up.dot(outward));
        let (latitude, meridian_radius) = match self {
            Self::Geodetic(spheroid) | Self::Planetographic(spheroid, _) => {
                let near = spheroid.ellipsoid().near_point(point)?;
                let (sin, cos) = latitude_of(near.normal());
                ((sin, cos), spheroid.radii_at(sin, cos)[2] + near.altitude_km())
            }
            _ => (latitude_of(point.unit()), point.norm()),
        };
        Ok(Place { outward, latitude, axis_distance, meridian_radius })
    }
}

/// What the directions and scales at a point depend on.
struct Place {
    /// The unit vector away from the Z axis.
    outward: Vector3,
    /// The sine and cosine of the angle from the XY plane to the local vertical.
    latitude: (f64, f64),
    axis_distance: f64,
    /// The radius of the curve along which only latitude changes.
    meridian_radius: f64,
}

impl Place {
    fn new(longitude: f64, latitude: (f64, f64), axis_distance: f64, meridian_radius: f64) -> Self {
        let (sin, cos) = longitude.sin_cos();
        Self { outward: Vector3::new(cos, sin, 0.0), latitude, axis_distance, meridian_radius }
    }
}

fn is_on_z_axis(vector: Vector3) -> bool {
    vector.x() == 0.0 && vector.y() == 0.0
}
