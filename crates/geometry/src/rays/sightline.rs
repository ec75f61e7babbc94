//! A line of sight as it sweeps over plates.
//!
//! Plates give a search no smooth margin. But the line itself moves smoothly through the body's
//! frame, and the plates can tell whether a movement of a given size could change anything.

use caraway_error::Result;
use caraway_kernel_set::PlateModel;
use caraway_math::Vector3;
use caraway_time::Epoch;
use caraway_windows::Interval;

use super::{Exposure, Rays};
use crate::sight::Sight;
use crate::{Needs, Observation};

/// A search follows the line to this share of the body's radius.
const RESOLUTION: f64 = 1e-5;
/// With light time, a rounded epoch misplaces the body. This speed is several times any planet's.
const ROUNDED_SPEED_KM_S: f64 = 400.0;

/// A ray, or the line to a point, that a plate model may come across.
#[derive(Clone, Debug)]
pub struct Sightline {
    plates: PlateModel,
    aim: Aim,
    needs: Needs,
}

#[derive(Clone, Debug)]
enum Aim {
    Along(Rays, Vector3),
    At { surface: Observation, point: Observation, is_point_in_front: bool },
}

/// The part of a [`Sightline`] that is abreast of the body at one epoch.
#[derive(Clone, Debug)]
pub struct Course {
    /// The body's epoch.
    epoch: Epoch,
    /// Its start, the point looked at, and its end: in the body's frame, and then in each other
    /// frame that plates are fixed in.
    pub points: Vec<[Vector3; 3]>,
    /// The least movement that a search need look into.
    pub resolution_km: f64,
}

impl Sightline {
    pub(crate) fn along(rays: &Rays, direction: Vector3) -> Result<Option<Self>> {
        Ok(Self::new(&rays.observation, Aim::Along(rays.clone(), direction), rays.needs()?))
    }

    /// For two views, the near one first, of which one is of a point.
    pub(crate) fn between([front, back]: &[Observation; 2], needs: Needs) -> Option<Self> {
        let is_point_in_front = front.target.is_point();
        let [surface, point] = if is_point_in_front { [back, front] } else { [front, back] };
        let aim = Aim::At { surface: surface.clone(), point: point.clone(), is_point_in_front };
        Self::new(surface, aim, needs)
    }

    fn new(surface: &Observation, aim: Aim, needs: Needs) -> Option<Self> {
        let plates = surface.target.surface().ok()?.plates.clone()?;
        Some(Self { needs: needs.and_plates(&plates, &surface.center), plates, aim })
    }

    /// The epochs in `span` at which the line or the plates may jump.
    ///
    /// # Errors
    /// As for [`Needs::breaks`].
    pub fn breaks(&self, span: Interval) -> Result<Vec<Epoch>> {
        self.needs.breaks(span)
    }

    /// Where the line is at one of the observer's epochs.
    ///
    /// # Errors
    /// If data is missing.
    pub fn course(&self, epoch: Epoch) -> Result<Course> {
        let (view, apparent, range_km) = match &self.aim {
            Aim::Along(rays, direction) => {
                (&rays.observation, rays.heading_at(epoch, *direction)?, f64::INFINITY)
            }
            Aim::At { surface, point, .. } => {
                let (toward, range) = point.center.position(epoch)?.position_km().unit_and_norm();
                (surface, toward, range)
            }
        };
        let exposure = Exposure::new(Sight::new(view, epoch)?)?;
        let (there, distance_km) = exposure.center_epoch_and_range_km();
        let radius_km = self.plates.bounding_radii_km(there)?[1];
        let speed = if view.aberration().uses_light_time() { ROUNDED_SPEED_KM_S } else { 0.0 };
        let rounding_km = f64::EPSILON * (speed * epoch.et().abs() + 16.0 * distance_km);
        let points = exposure.points_abreast(apparent, range_km)?;
        Ok(Course {
            epoch: there,
            points: self.plates.in_each_frame(there, points)?,
            resolution_km: RESOLUTION * radius_km + rounding_km,
        })
    }

    /// True only if nothing can change while each point of `course` stays within its `reach_km`.
    ///
    /// # Errors
    /// If a segment is damaged, or its frame has no data.
    pub fn is_settled(&self, course: &Course, reach_km: [f64; 3]) -> Result<bool> {
        let radii = reach_km.map(|reach| reach.max(RESOLUTION * course.resolution_km));
        let is_settled = |part: [usize; 2]| {
            let ends = part.map(|index| course.points[0][index]);
            self.plates.is_settled(course.epoch, ends, part.map(|index| radii[index]))
        };
        let looks_beyond = matches!(self.aim, Aim::At { is_point_in_front: true, .. });
        Ok(is_settled([0, 1])? && (!looks_beyond || is_settled([1, 2])?))
    }
}
