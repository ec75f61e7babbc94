use caraway_error::{Result, bail};

use super::plane::perpendicular_pair;
use super::{Ellipse, Plane};
use crate::Vector3;
use crate::checks::{direction_of, require_finite};

/// Beyond this ratio of longest to shortest radius, squares of the ratio near overflow.
const GREATEST_ELONGATION: f64 = 1e100;

/// A triaxial ellipsoid, centred on the origin with its axes along those of the frame.
///
/// ```
/// # use caraway_math::{Vector3, shapes::Ellipsoid};
/// let phobos = Ellipsoid::new(13.0, 11.4, 9.1)?;
/// let camera = Vector3::new(100.0, 0.0, 0.0);
/// assert_eq!(phobos.intercept(camera, -Vector3::X)?, Some(Vector3::X * 13.0));
/// assert_eq!(phobos.intercept(camera, Vector3::Y)?, None);
/// assert!((phobos.near_point(camera)?.altitude_km() - 87.0).abs() < 1e-12);
/// # Ok::<(), caraway_error::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ellipsoid {
    radii: Vector3,
}

impl Ellipsoid {
    /// The ellipsoid with these radii along the X, Y and Z axes.
    ///
    /// # Errors
    /// `SPICE(BADAXISLENGTH)` unless all are positive and finite, and within a factor of 1e100 of
    /// each other.
    #[inline]
    pub fn new(x_km: f64, y_km: f64, z_km: f64) -> Result<Self> {
        let radii = Vector3::new(x_km, y_km, z_km);
        let is_usable =
            |radius: f64| radius > 0.0 && radii.largest() / radius < GREATEST_ELONGATION;
        if !radii.to_array().into_iter().all(is_usable) {
            bail!(
                InvalidInput,
                "BADAXISLENGTH",
                "the ellipsoid's radii are {x_km:?}, {y_km:?} and {z_km:?}; all must be positive, \
                 finite and of comparable size"
            );
        }
        Ok(Self { radii })
    }

    /// The radii along the X, Y and Z axes.
    #[inline]
    pub fn radii_km(&self) -> [f64; 3] {
        self.radii.into()
    }

    /// The shortest of the three radii.
    #[inline]
    pub fn shortest_radius_km(&self) -> f64 {
        self.radii.x().min(self.radii.y()).min(self.radii.z())
    }

    /// The longest of the three radii.
    #[inline]
    pub fn longest_radius_km(&self) -> f64 {
        self.radii.largest()
    }

    /// Whether `point` lies inside the surface.
    #[inline]
    pub fn contains(&self, point: Vector3) -> bool {
        self.shrink(point).norm() < 1.0
    }

    /// The outward unit normal at a point of the surface.
    #[inline]
    #[doc(alias = "surfnm")]
    pub fn normal_at(&self, point: Vector3) -> Vector3 {
        self.shrink_direction(self.shrink_direction(point)).unit()
    }

    /// The point of the surface where `normal` is the outward normal.
    ///
    /// # Errors
    /// `SPICE(ZEROVECTOR)` if `normal` is zero, and `SPICE(INVALIDVALUE)` if it is not finite.
    #[inline]
    #[doc(alias = "ednmpt")]
    pub fn point_with_normal(&self, normal: Vector3) -> Result<Vector3> {
        Ok(self.stretch(self.stretch(direction_of(normal, "normal")?).unit()))
    }

    /// Where the ray from `vertex` along `direction` first meets the surface, from outside or
    /// from inside. `None` if it misses.
    ///
    /// # Errors
    /// `SPICE(ZEROVECTOR)` if `direction` is zero, and `SPICE(INVALIDVALUE)` if a vector is not
    /// finite.
    #[inline]
    #[doc(alias = "surfpt")]
    pub fn intercept(&self, vertex: Vector3, direction: Vector3) -> Result<Option<Vector3>> {
        let heading = direction_of(self.shrink_direction(direction), "ray's direction")?;
        let start = self.shrink(vertex);
        require_finite(start.to_array(), "ray's vertex")?;
        let (level, along) = (start.dot(start), start.dot(heading));
        if level == 1.0 {
            return Ok(Some(vertex));
        }
        // Working from the ray's closest approach avoids the quadratic formula's cancellation,
        // and projecting twice keeps the point on the surface however far away the vertex is.
        let closest = start - heading * along;
        let closest = closest - heading * closest.dot(heading);
        let half_chord_squared = 1.0 - closest.dot(closest);
        if level > 1.0 && (half_chord_squared < 0.0 || along > 0.0) {
            return Ok(None);
        }
        let half_chord = half_chord_squared.max(0.0).sqrt();
        let step = if level > 1.0 { -half_chord } else { half_chord };
        Ok(Some(self.stretch(closest + heading * step)))
    }

    /// The outline of the ellipsoid as seen from `viewpoint`.
    ///
    /// # Errors
    /// `SPICE(DEGENERATECASE)` if `viewpoint` is inside, and `SPICE(INVALIDVALUE)` if it is not
    /// finite.
    #[doc(alias = "edlimb")]
    pub fn limb(&self, viewpoint: Vector3) -> Result<Ellipse> {
        let eye = self.shrink(viewpoint);
        require_finite(eye.to_array(), "viewpoint")?;
        let (toward, distance) = eye.unit_and_norm();
        if distance < 1.0 {
            bail!(
                Degenerate,
                "DEGENERATECASE",
                "the viewpoint {:?} is inside the ellipsoid, from where it has no limb",
                viewpoint.to_array()
            );
        }
        Ok(self.stretch_circle(toward, 1.0 / distance))
    }

    /// The ellipse in which `plane` cuts the surface, if it does.
    #[doc(alias = "inedpl")]
    pub fn section(&self, plane: &Plane) -> Option<Ellipse> {
        let (normal, reach) = self.stretch(plane.normal()).unit_and_norm();
        let distance = plane.distance_km() / reach;
        (distance <= 1.0).then(|| self.stretch_circle(normal, distance))
    }

    /// The point of the surface nearest to the line through `origin` along `direction`, and the
    /// distance between them. If the line meets the surface, this is the
    /// [`intercept`](Self::intercept) ahead of `origin`, or else the one behind.
    ///
    /// # Errors
    /// As for [`intercept`](Self::intercept).
    #[doc(alias = "npedln")]
    pub fn nearest_to_line(&self, origin: Vector3, direction: Vector3) -> Result<(Vector3, f64)> {
        for heading in [direction, -direction] {
            if let Some(point) = self.intercept(origin, heading)? {
                return Ok((point, 0.0));
            }
        }
        // Seen along the line, the line is a point and the ellipsoid is its outline. The outline's
        // normal at the near point is the surface's too.
        let view = Plane::new(direction, 0.0)?;
        let rim = self.stretch_circle(self.shrink_direction(view.normal()).unit(), 0.0);
        let (axes, near) = rim.projected_onto(&view).near_point_in_plane(origin)?;
        let point = self.point_with_normal(axes.transpose_times(near.normal()))?;
        Ok((point, near.altitude_km().max(0.0)))
    }

    /// Maps the ellipsoid to the unit sphere.
    #[inline]
    fn shrink(&self, point: Vector3) -> Vector3 {
        point.zip(self.radii, |x, radius| x / radius)
    }

    /// [`shrink`](Self::shrink) but for a common factor, chosen so that nothing overflows.
    #[inline]
    fn shrink_direction(&self, direction: Vector3) -> Vector3 {
        let shortest = self.shortest_radius_km();
        direction.zip(self.radii, |x, radius| x * (shortest / radius))
    }

    /// Maps the unit sphere to the ellipsoid.
    #[inline]
    fn stretch(&self, point: Vector3) -> Vector3 {
        point.zip(self.radii, |x, radius| x * radius)
    }

    /// The image of the unit sphere's circle that lies `distance` along `unit_normal`.
    fn stretch_circle(&self, unit_normal: Vector3, distance: f64) -> Ellipse {
        let radius = ((1.0 - distance) * (1.0 + distance)).sqrt();
        let [first, second] = perpendicular_pair(unit_normal).map(|v| self.stretch(v * radius));
        Ellipse::new(self.stretch(unit_normal * distance), first, second)
    }
}

impl TryFrom<[f64; 3]> for Ellipsoid {
    type Error = caraway_error::Error;
    #[inline]
    fn try_from([x, y, z]: [f64; 3]) -> Result<Self> {
        Self::new(x, y, z)
    }
}
