//! Cones from the observer, and the angles between a direction and their edges.

use std::f64::consts::{PI, TAU};
use std::sync::LazyLock;

use caraway_error::{Result, bail};
use caraway_kernel_set::Position;
use caraway_math::shapes::Plane;
use caraway_math::{Matrix3, Vector3};
use caraway_time::Epoch;

use super::margin::Radius;
use crate::Observation;
use crate::root::root;
use crate::surface::{shrunk, stretched};
use crate::target::Shape;

/// The angle to an ellipse turns at most four times. Turns closer than this spacing are about to
/// merge, and then differ in height by next to nothing.
const SAMPLES: usize = 32;

static CIRCLE: LazyLock<[(f64, f64); SAMPLES + 1]> = LazyLock::new(|| {
    std::array::from_fn(|index| (TAU * (index % SAMPLES) as f64 / SAMPLES as f64).sin_cos())
});

/// The directions through the ellipse `center + cos t · first + sin t · second`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cone {
    pub(super) center: Vector3,
    pub(super) first: Vector3,
    pub(super) second: Vector3,
}

impl Cone {
    pub(super) fn mapped(self, map: impl Fn(Vector3) -> Vector3) -> Self {
        Self { center: map(self.center), first: map(self.first), second: map(self.second) }
    }

    pub(super) fn contains(&self, direction: Vector3) -> bool {
        let Self { center, first, second } = *self;
        let normal = first.cross(second);
        // Measured from the centre, a direction near it keeps its precision.
        let along = direction.dot(normal) / center.dot(normal);
        let offset = direction - center * along;
        let [x, y] = [second.cross(center), center.cross(first)].map(|dual| offset.dot(dual));
        along > 0.0 && x.hypot(y) < (along * center.dot(normal)).abs()
    }

    /// The angle from the unit vector `axis` to the cone, negative inside, and the direction of
    /// the cone that is nearest to it.
    pub(super) fn nearest(&self, axis: Vector3) -> (f64, Vector3) {
        let edge = self.nearest_edge(axis);
        let angle = edge.angle_to(axis);
        if self.contains(axis) { (-angle, axis) } else { (angle, edge) }
    }

    /// The greatest angle between `axis` and any direction of the cone.
    pub(super) fn farthest(&self, axis: Vector3) -> f64 {
        if self.contains(-axis) { PI } else { self.nearest_edge(-axis).angle_to(axis) }
    }

    fn nearest_edge(&self, axis: Vector3) -> Vector3 {
        // An edge's direction, and a number with the sign of its approach to the axis.
        let edge = |(sin, cos): (f64, f64)| {
            let direction = (self.center + self.first * cos + self.second * sin).unit();
            let gap = if axis.dot(direction) > 0.0 { axis - direction } else { axis + direction };
            let across = gap - direction * gap.dot(direction);
            (direction, across.dot(self.second * cos - self.first * sin))
        };
        let circle = &*CIRCLE;
        let (mut best, mut before) = edge(circle[0]);
        for pair in circle.windows(2) {
            let between = |share: f64| {
                let sin = pair[0].0 + share * (pair[1].0 - pair[0].0);
                let cos = pair[0].1 + share * (pair[1].1 - pair[0].1);
                let length = (sin * sin + cos * cos).sqrt();
                edge((sin / length, cos / length))
            };
            let (_, after) = edge(pair[1]);
            if before > 0.0 && after <= 0.0 {
                let (turn, _) =
                    between(root(|share| between(share).1, (0.0, before), (1.0, after)));
                if turn.angle_to(axis) < best.angle_to(axis) {
                    best = turn;
                }
            }
            before = after;
        }
        best
    }
}

/// An ellipsoid or a sphere, with the linear map that makes it the unit sphere. The map changes
/// angles, but not what covers what.
pub(super) struct Lens {
    from_j2000: Matrix3,
    radii: [f64; 3],
    /// Towards its centre, after the map.
    pub(super) axis: Vector3,
    distance: f64,
}

impl Lens {
    pub(super) fn new(view: &Observation, epoch: Epoch, center: Position) -> Result<Self> {
        let there = view.epoch_there(epoch, center.light_time_s());
        let (from_j2000, radii) = match &view.target.shape {
            Shape::Surface(surface) if !view.target.is_round() => {
                (surface.from_j2000.rotation(there)?, surface.ellipsoid()?.radii_km())
            }
            _ => (Matrix3::IDENTITY, [view.target.radii(there)?[1]; 3]),
        };
        let (axis, distance) = shrunk(from_j2000 * center.position_km(), radii).unit_and_norm();
        if distance <= 1.0 {
            let body = view.target.label();
            bail!(Degenerate, "NOTDISJOINT", "at {epoch} the observer is inside {body}");
        }
        Ok(Self { from_j2000, radii, axis, distance })
    }

    pub(super) fn map(&self, vector: Vector3) -> Vector3 {
        shrunk(self.from_j2000 * vector, self.radii)
    }

    pub(super) fn unmap(&self, vector: Vector3) -> Vector3 {
        self.from_j2000.transpose_times(stretched(vector, self.radii))
    }

    /// Its angular radius, after the map.
    pub(super) fn radius_rad(&self) -> f64 {
        (1.0 / self.distance).asin()
    }

    /// The cone through its limb, in J2000.
    pub(super) fn limb(&self) -> Result<Cone> {
        let Radius { sin, cos } = Radius::from_sine(1.0 / self.distance);
        let [first, second] = Plane::new(self.axis, 0.0)?.spanning_vectors().map(|v| v * sin);
        Ok(Cone { center: self.axis * cos, first, second }.mapped(|vector| self.unmap(vector)))
    }

    /// How many lengths of `ray`, in J2000, lead to the middle of its chord.
    pub(super) fn depth_along(&self, ray: Vector3) -> f64 {
        let ray = self.map(ray);
        self.distance * self.axis.dot(ray) / ray.dot(ray)
    }
}

#[cfg(test)]
mod tests {
    use caraway_testing::Random;

    use super::*;

    #[test]
    fn extreme_angles_match_a_dense_scan() {
        const SCAN: u32 = 4000;
        let mut random = Random::seeded(1);
        for _ in 0..300 {
            let size = random.pick(&[1e-8, 0.1, 2.0]);
            let mut flat = || Vector3::from(random.array(size)).perpendicular_to(Vector3::Z);
            let cone = Cone { center: Vector3::Z, first: flat(), second: flat() };
            let axis = (Vector3::Z + flat() * 1.5).unit();
            let angles = (0..SCAN).map(|index| {
                let (sin, cos) = (TAU * f64::from(index) / f64::from(SCAN)).sin_cos();
                (cone.center + cone.first * cos + cone.second * sin).angle_to(axis)
            });
            let least = angles.clone().fold(f64::INFINITY, f64::min);
            let spacing = 2.0 * size * TAU / f64::from(SCAN);
            let shortfalls = [
                least - cone.nearest(axis).0.abs(),
                cone.farthest(axis) - angles.fold(0.0, f64::max),
            ];
            assert!(
                shortfalls.iter().all(|s| (-1e-15..spacing).contains(s)),
                "{cone:?} {axis:?} {shortfalls:?}"
            );
        }
    }
}
