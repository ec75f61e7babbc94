//! The region for which a segment gives the surface. Its plates may reach beyond.

use std::f64::consts::{FRAC_PI_2, TAU};

use caraway_error::{Result, bail};
use caraway_math::Vector3;
use caraway_math::coordinates::{Geodetic, Spheroid};

use crate::extent::Extent;

/// Bounds are widened by this fraction, or this many radians, so that nothing falls between
/// neighbouring segments. It is SPICE's "greedy" segment margin.
pub(crate) const MARGIN: f64 = 1e-8;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Bounds {
    Latitudinal { patch: Patch, radii: [f64; 2] },
    Planetodetic { patch: Patch, spheroid: Spheroid, altitudes: [f64; 2] },
    Rectangular(Extent),
}

/// A range of longitude and latitude.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Patch {
    west: f64,
    width: f64,
    latitudes: [f64; 2],
}

impl Bounds {
    /// From a descriptor's coordinate system, its parameters, and three pairs of limits.
    pub(crate) fn new(system: i32, parameters: &[f64], limits: &[f64]) -> Result<Self> {
        let [first, second, third] = [0, 2, 4].map(|at| [limits[at], limits[at + 1]]);
        let in_order = |[low, high]: [f64; 2]| low <= high;
        let is_sound = limits.iter().all(|limit| limit.abs() < 1e100)
            && (in_order(first) || system != 3)
            && in_order(second)
            && in_order(third);
        if !is_sound {
            bail!(InvalidKernel, "BADSEGMENT", "its bounds are {limits:?}: the file is damaged");
        }
        // Longitudes out of order run east through the cut.
        let width = first[1] - first[0] + if first[1] < first[0] { TAU } else { 0.0 };
        let width = if width < 0.0 { width + TAU } else { width };
        let patch = Patch { west: first[0], width, latitudes: second };
        Ok(match system {
            1 => Self::Latitudinal { patch, radii: third },
            3 => Self::Rectangular(Extent::around([0, 1].map(|i| [first[i], second[i], third[i]]))),
            4 => {
                let spheroid = Spheroid::new(parameters[0], parameters[1])?;
                Self::Planetodetic { patch, spheroid, altitudes: third }
            }
            _ => bail!(Unsupported, "NOTSUPPORTED", "DSKs have no coordinate system {system}"),
        })
    }

    /// The least and greatest distances from the origin.
    pub(crate) fn radii(&self) -> [f64; 2] {
        match self {
            Self::Latitudinal { radii, .. } => *radii,
            Self::Planetodetic { spheroid, altitudes: [low, high], .. } => {
                let (a, c) = (spheroid.equatorial_radius_km(), spheroid.polar_radius_km());
                [(a.min(c) + low).max(0.0), a.max(c) + high]
            }
            Self::Rectangular(extent) => [extent.distance_to(Vector3::ZERO), extent.reach()],
        }
    }

    /// Whether `point` is inside, or outside by no more than the fraction `margin`.
    #[inline]
    pub(crate) fn contains(&self, point: Vector3, margin: f64) -> bool {
        match self {
            Self::Latitudinal { patch, radii: [low, high] } => {
                let radius = point.dot(point).sqrt();
                (low * (1.0 - margin)..=high * (1.0 + margin)).contains(&radius)
                    && patch.contains(point, margin, || (point.z() / radius).asin())
            }
            Self::Planetodetic { patch, spheroid, altitudes: [low, high] } => {
                let slack = margin * self.radii()[1];
                Geodetic::from_rectangular(point, *spheroid).is_ok_and(|place| {
                    (low - slack..=high + slack).contains(&place.altitude_km())
                        && patch.contains(point, margin, || place.latitude_rad())
                })
            }
            Self::Rectangular(Extent { low, high }) => (0..3).all(|axis| {
                let slack = margin * (high[axis] - low[axis]);
                (low[axis] - slack..=high[axis] + slack).contains(&point.to_array()[axis])
            }),
        }
    }
}

impl Patch {
    #[inline]
    fn contains(&self, point: Vector3, margin: f64, latitude: impl Fn() -> f64) -> bool {
        let [south, north] = [self.latitudes[0] - margin, self.latitudes[1] + margin];
        let has_latitude =
            (south <= -FRAC_PI_2 && north >= FRAC_PI_2) || (south..=north).contains(&latitude());
        has_latitude && (self.width + margin >= TAU || self.has_longitude(point, margin))
    }

    fn has_longitude(&self, point: Vector3, margin: f64) -> bool {
        // The same distance is more longitude near a pole, and all of it at the pole.
        let margin = margin * point.norm() / point.x().hypot(point.y());
        let east_of_edge = (point.y().atan2(point.x()) - self.west + margin).rem_euclid(TAU);
        !margin.is_finite() || east_of_edge <= self.width + 2.0 * margin
    }
}
