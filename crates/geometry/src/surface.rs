//! A surface that turns with its body.

use caraway_error::Result;
use caraway_frames::FrameId;
use caraway_kernel_set::{PlateModel, Transformation};
use caraway_math::Vector3;
use caraway_math::shapes::Ellipsoid;
use caraway_time::Epoch;

/// How far, in radii, a ray starts above the plate that it leaves, so as not to strike that plate.
const LIFT: f64 = 1e-10;

#[derive(Clone, Debug)]
pub(crate) struct Surface {
    pub(crate) from_j2000: Transformation,
    /// For plates, the body's reference ellipsoid, which only some methods need.
    pub(crate) reference: Result<Ellipsoid>,
    pub(crate) plates: Option<PlateModel>,
}

impl Surface {
    pub(crate) fn frame(&self) -> FrameId {
        self.from_j2000.to_frame()
    }

    #[inline]
    pub(crate) fn ellipsoid(&self) -> Result<&Ellipsoid> {
        self.reference.as_ref().map_err(Clone::clone)
    }

    /// The radius of a sphere about the body's centre that holds the whole surface.
    #[inline]
    pub(crate) fn outer_radius(&self, epoch: Epoch) -> Result<f64> {
        match &self.plates {
            Some(plates) => Ok(plates.bounding_radii_km(epoch)?[1]),
            None => Ok(self.ellipsoid()?.longest_radius_km()),
        }
    }

    #[inline]
    pub(crate) fn intercept(
        &self,
        epoch: Epoch,
        vertex: Vector3,
        direction: Vector3,
    ) -> Result<Option<Vector3>> {
        match &self.plates {
            Some(plates) => Ok(plates.intercept(epoch, vertex, direction)?.map(|h| h.point_km())),
            None => self.ellipsoid()?.intercept(vertex, direction),
        }
    }

    /// The last point of the surface along a ray that starts within the bounding sphere.
    pub(crate) fn outermost(
        &self,
        epoch: Epoch,
        vertex: Vector3,
        outward: Vector3,
    ) -> Result<Option<Vector3>> {
        let outside = vertex + outward.unit() * (3.0 * self.outer_radius(epoch)? + vertex.norm());
        let hit = self.intercept(epoch, outside, -outward)?;
        Ok(hit.filter(|&point| (point - vertex).dot(outward) >= 0.0))
    }

    /// Where a ray that misses comes nearest: to the ellipsoid, or to the plates' bounding sphere.
    pub(crate) fn near_miss(
        &self,
        epoch: Epoch,
        vertex: Vector3,
        direction: Vector3,
    ) -> Result<Vector3> {
        let envelope = match self.plates {
            Some(_) => Ellipsoid::try_from([self.outer_radius(epoch)?; 3])?,
            None => *self.ellipsoid()?,
        };
        Ok(envelope.nearest_to_line(vertex, direction)?.0)
    }

    #[inline]
    pub(crate) fn normal_at(&self, epoch: Epoch, point: Vector3) -> Result<Vector3> {
        match &self.plates {
            Some(plates) => plates.normal_at(epoch, point),
            None => Ok(self.ellipsoid()?.normal_at(point)),
        }
    }

    /// Whether a ray from a point of the surface gets away.
    pub(crate) fn is_clear(
        &self,
        epoch: Epoch,
        [point, normal]: [Vector3; 2],
        direction: Vector3,
    ) -> Result<bool> {
        let faces = normal.dot(direction) > 0.0;
        if !faces || self.plates.is_none() {
            return Ok(faces);
        }
        let start = point + normal * (LIFT * self.outer_radius(epoch)?);
        let obstacle = self.intercept(epoch, start, direction)?;
        Ok(obstacle.is_none_or(|obstacle| obstacle.distance_to(point) > direction.norm()))
    }
}

/// Maps an ellipsoid to the unit sphere.
#[inline]
pub(crate) fn shrunk(vector: Vector3, [x, y, z]: [f64; 3]) -> Vector3 {
    Vector3::new(vector.x() / x, vector.y() / y, vector.z() / z)
}

/// Maps the unit sphere to an ellipsoid.
#[inline]
pub(crate) fn stretched(vector: Vector3, [x, y, z]: [f64; 3]) -> Vector3 {
    Vector3::new(vector.x() * x, vector.y() * y, vector.z() * z)
}
