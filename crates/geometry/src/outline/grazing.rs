//! Light that grazes a surface. A limb is the terminator of a source with no size at the observer.

use std::f64::consts::PI;

use caraway_error::{Result, bail};
use caraway_math::Vector3;
use caraway_math::shapes::Ellipsoid;
use caraway_time::Epoch;

use super::Cuts;
use crate::root::root;
use crate::surface::{Surface, shrunk, stretched};

const DEFAULT_STEPS: f64 = 64.0;
const MOST_STEPS: f64 = 1e7;
/// The sweep of rays starts this many radii out, where it is sure to miss.
const CLEARANCE: f64 = 1.001;

/// A sphere that rays touch on their way to the target.
#[derive(Clone, Copy)]
pub(super) struct Source {
    /// In the body-fixed frame.
    pub(super) center: Vector3,
    /// Negative if the rays cross the axis between the two bodies, as for a penumbra.
    pub(super) radius: f64,
}

impl Source {
    /// The point in the half-plane towards `side` whose tangent plane touches the source.
    pub(super) fn point_in_half_plane(
        self,
        ellipsoid: &Ellipsoid,
        side: Vector3,
    ) -> Result<Vector3> {
        // With the ellipsoid shrunk to a unit sphere, the unknown is a cosine from the axis.
        let radii = ellipsoid.radii_km();
        let (axis, distance) = shrunk(self.center, radii).unit_and_norm();
        let across = shrunk(side, radii).perpendicular_to(axis).unit();
        let point = |cos: f64| axis * cos + across * ((1.0 - cos) * (1.0 + cos)).max(0.0).sqrt();
        let height =
            |cos: f64| distance * cos - 1.0 + self.radius * shrunk(point(cos), radii).norm();
        Ok(stretched(point(self.solve(height)?), radii))
    }

    /// The point whose tangent plane touches the source, with its normal towards `side`.
    pub(super) fn point_facing(self, ellipsoid: &Ellipsoid, side: Vector3) -> Result<Vector3> {
        let (axis, distance) = self.center.unit_and_norm();
        let normal = |sin: f64| axis * sin + side * ((1.0 - sin) * (1.0 + sin)).max(0.0).sqrt();
        let reach = |sin| stretched(normal(sin), ellipsoid.radii_km()).norm();
        ellipsoid.point_with_normal(normal(self.solve(|s| distance * s + self.radius - reach(s))?))
    }

    fn solve(self, height: impl Fn(f64) -> f64) -> Result<f64> {
        let [low, high] = [-1.0, 1.0].map(|x| (x, height(x)));
        if !(low.1 < 0.0 && high.1 >= 0.0) {
            bail!(
                Degenerate,
                "DEGENERATECASE",
                "the ellipsoid has no outline from {:?} km, which is inside it or too near",
                self.center.to_array()
            );
        }
        Ok(root(height, low, high))
    }

    /// The points at which rays in the half-plane graze plates, outermost first.
    pub(super) fn edges(
        self,
        surface: &Surface,
        epoch: Epoch,
        side: Vector3,
        cuts: &Cuts,
    ) -> Result<Vec<Vector3>> {
        let (axis, distance) = self.center.unit_and_norm();
        let outer = CLEARANCE * surface.outer_radius(epoch)?;
        // A ray at this angle from the axis passes `radius + distance · sin(angle)` from the centre.
        let cast = |angle: f64| {
            let (sin, cos) = angle.sin_cos();
            let (normal, along) = (side * cos + axis * sin, side * sin - axis * cos);
            let vertex = if distance * cos > outer {
                normal * (self.radius + distance * sin) - along * outer
            } else {
                self.center + normal * self.radius
            };
            surface.intercept(epoch, vertex, along)
        };
        let first = if distance < outer { PI } else { ((outer - self.radius) / distance).asin() };
        let last = (-self.radius / distance).asin();
        let [step, tolerance] = cuts.search.unwrap_or([(first - last) / DEFAULT_STEPS, 0.0]);
        if cuts.search.is_some() && (tolerance.is_nan() || tolerance <= 0.0) {
            bail!(InvalidInput, "INVALIDTOLERANCE", "the tolerance must be above zero");
        }
        let steps = ((first - last) / step).ceil().max(1.0);
        if !(step > 0.0 && steps <= MOST_STEPS) {
            bail!(
                InvalidInput,
                "INVALIDSEARCHSTEP",
                "a step of {step} rad cannot sweep {} rad in 1 to {MOST_STEPS:e} steps",
                first - last
            );
        }
        let (mut edges, mut before) = (Vec::new(), (first, cast(first)?));
        for number in 1..=steps as u32 {
            let angle = (first - f64::from(number) * step).max(last);
            let now = (angle, cast(angle)?);
            match (before, now) {
                ((miss, None), (hit, Some(point))) | ((hit, Some(point)), (miss, None)) => {
                    edges.push(last_hit(cast, (hit, point), miss, tolerance)?);
                }
                _ => {}
            }
            before = now;
        }
        Ok(edges)
    }
}

fn last_hit(
    cast: impl Fn(f64) -> Result<Option<Vector3>>,
    (mut hit, mut point): (f64, Vector3),
    mut miss: f64,
    tolerance: f64,
) -> Result<Vector3> {
    loop {
        let middle = 0.5 * (hit + miss);
        if (hit - miss).abs() <= tolerance || middle == hit || middle == miss {
            return Ok(point);
        }
        match cast(middle)? {
            Some(nearer) => (hit, point) = (middle, nearer),
            None => miss = middle,
        }
    }
}
