//! One coordinate of a moving point.

use caraway_error::Result;
use caraway_geometry::{Needs, Observation, Rays, SkyTrack, SubPointMethod, require_distinct};
use caraway_kernel_set::{State, Trajectory};
use caraway_math::coordinates::CoordinateSystem;
use caraway_math::{Matrix3, Vector3};
use caraway_time::Epoch;

use super::{Component, RayHits};
use crate::quantity::fill;
use crate::{Condition, Quantity};

/// One coordinate of a position, a sub-observer point or an intercept.
///
/// ```
/// use caraway::coordinates::CoordinateSystem;
/// use caraway::gf::{Component, Coordinate, Relation, Search};
/// use caraway::{Kernels, Window};
///
/// let kernels = Kernels::bundled();
/// let sun = kernels.trajectory("SUN", "EARTH")?.in_frame("IAU_EARTH")?;
/// let latitude = Coordinate::of_position(&sun, CoordinateSystem::Latitudinal, Component::Latitude)?;
/// let year = Window::between(kernels.parse_time("2027-01-01")?, kernels.parse_time("2028-01-01")?)?;
/// let equinoxes = Search::within(&year).find(&latitude, Relation::Equal(0.0))?;
/// assert_eq!(equinoxes.len(), 2);
/// # Ok::<(), caraway::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Coordinate {
    point: Point,
    system: CoordinateSystem,
    index: usize,
    branch_cut: Option<f64>,
    needs: Needs,
}

#[derive(Clone, Debug)]
enum Point {
    /// With a constant rotation from the trajectory's frame.
    Position(Box<Trajectory>, Matrix3),
    Below(Box<Observation>, SubPointMethod),
    Intercept(Box<RayHits>),
}

impl Coordinate {
    /// A coordinate of the trajectory's position, in its frame and with its corrections.
    ///
    /// # Errors
    /// `SPICE(NOTSUPPORTED)` if `system` has no such component, and `SPICE(BODIESNOTDISTINCT)` if
    /// the target is the observer.
    #[doc(alias = "gfposc")]
    pub fn of_position(
        trajectory: &Trajectory,
        system: CoordinateSystem,
        component: Component,
    ) -> Result<Self> {
        Self::of_turned(trajectory, Matrix3::IDENTITY, system, component)
    }

    /// The range, azimuth or elevation of a target in a site's sky.
    ///
    /// # Errors
    /// `SPICE(NOTSUPPORTED)` for any other component.
    pub fn in_sky(track: &SkyTrack, component: Component) -> Result<Self> {
        let (trajectory, to_horizon, system) = track.parts();
        Self::of_turned(trajectory, to_horizon, system, component)
    }

    /// A coordinate of [`Observation::sub_observer_point`]. It has no [rate](Quantity::rate).
    ///
    /// # Errors
    /// As for [`of_position`](Self::of_position).
    #[doc(alias = "gfsubc")]
    pub fn of_sub_observer_point(
        observation: &Observation,
        method: SubPointMethod,
        system: CoordinateSystem,
        component: Component,
    ) -> Result<Self> {
        let point = Point::Below(Box::new(observation.clone()), method);
        Self::new(point, observation.needs()?, system, component)
    }

    /// A coordinate of [`Rays::intercept`]. A search looks only at the times when the ray hits. It
    /// has no [rate](Quantity::rate).
    ///
    /// # Errors
    /// As for [`of_position`](Self::of_position).
    #[doc(alias = "gfsntc")]
    pub fn of_intercept(
        rays: &Rays,
        direction: impl Into<Vector3>,
        system: CoordinateSystem,
        component: Component,
    ) -> Result<Self> {
        let point = Point::Intercept(Box::new(RayHits::along(rays, direction)?));
        Self::new(point, rays.needs()?, system, component)
    }

    fn of_turned(
        trajectory: &Trajectory,
        rotation: Matrix3,
        system: CoordinateSystem,
        component: Component,
    ) -> Result<Self> {
        require_distinct(trajectory)?;
        let point = Point::Position(Box::new(trajectory.clone()), rotation);
        Self::new(point, Needs::of(trajectory), system, component)
    }

    fn new(
        point: Point,
        needs: Needs,
        system: CoordinateSystem,
        component: Component,
    ) -> Result<Self> {
        let (index, branch_cut) = (component.index_in(system)?, component.branch_cut_in(system));
        Ok(Self { point, system, index, branch_cut, needs })
    }

    fn value_at(&self, point: Vector3) -> Result<f64> {
        Ok(self.system.coordinates(point)?[self.index])
    }

    fn rate_in(&self, rotation: Matrix3, state: State) -> Result<f64> {
        Ok(self.system.state_coordinates(rotation * state.vector())?.1[self.index])
    }
}

impl Quantity for Coordinate {
    fn value(&self, epoch: Epoch) -> Result<f64> {
        self.value_at(match &self.point {
            Point::Position(path, rotation) => *rotation * path.position(epoch)?.position_km(),
            Point::Below(view, method) => view.sub_observer_point(epoch, *method)?.point_km(),
            Point::Intercept(ray) => ray.point(epoch)?,
        })
    }

    fn values(&self, epochs: &[Epoch], values: &mut [f64]) -> Result<()> {
        let Point::Position(path, rotation) = &self.point else {
            return fill(epochs, values, |epoch| self.value(epoch));
        };
        fill(&path.positions(epochs)?, values, |at| self.value_at(*rotation * at.position_km()))
    }

    fn rate(&self, epoch: Epoch) -> Result<Option<f64>> {
        let Point::Position(path, rotation) = &self.point else { return Ok(None) };
        self.rate_in(*rotation, path.state(epoch)?).map(Some)
    }

    fn rates(&self, epochs: &[Epoch], rates: &mut [f64]) -> Result<()> {
        let Point::Position(path, rotation) = &self.point else {
            return fill(epochs, rates, |_| Ok(f64::NAN));
        };
        fill(&path.states(epochs)?, rates, |state| self.rate_in(*rotation, state))
    }

    breaks_and_coverage!();

    fn branch_cut_rad(&self) -> Option<f64> {
        self.branch_cut
    }

    fn defined_when(&self) -> Option<&dyn Condition> {
        match &self.point {
            Point::Intercept(ray) => Some(&**ray),
            _ => None,
        }
    }
}
