//! The point of an ellipsoid nearest to a given point.
//!
//! In units of the shortest radius, the near point to `y` on an ellipsoid of radii `e` is `e·w`,
//! where `w = e·y / (e² - 1 + s)` component by component, and `s` is the one positive number that
//! makes `w` a unit vector. `1/|w|` is concave and almost straight in `s`, so Newton's method from
//! below never overshoots and needs few steps (Moré and Sorensen 1983, SIAM J. Sci. Stat. Comput.
//! 4, 553).

use caraway_error::{Result, bail};

use super::Ellipsoid;
use crate::Vector3;
use crate::checks::require_finite;

/// Three or four steps are usual. The slowest case, deep inside at the rim of the region with two
/// near points, gains a factor of 1.5 a step and needs 1e8 in all.
const MOST_STEPS: usize = 100;
/// Smaller components move the answer by less than rounding, and would underflow.
const NEGLIGIBLE: f64 = 1e-200;

/// The point of an ellipsoid nearest to an observer, from [`Ellipsoid::near_point`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NearPoint {
    point: Vector3,
    normal: Vector3,
    altitude: f64,
    /// The ratio of each component of the near point to the observer's, if the point is unique.
    gain: Option<Vector3>,
}

impl NearPoint {
    /// The point on the surface.
    #[inline]
    pub fn point_km(&self) -> Vector3 {
        self.point
    }

    /// The outward unit normal there.
    #[inline]
    pub fn normal(&self) -> Vector3 {
        self.normal
    }

    /// The observer's distance from the surface; negative inside.
    #[inline]
    pub fn altitude_km(&self) -> f64 {
        self.altitude
    }

    /// How fast the altitude changes while the observer moves at this velocity.
    #[inline]
    pub fn altitude_rate_km_s(&self, observer_velocity_km_s: Vector3) -> f64 {
        self.normal.dot(observer_velocity_km_s)
    }

    /// How the near point moves while the observer moves at this velocity. `None` at places deep
    /// inside, where more than one point is nearest.
    #[inline]
    #[doc(alias = "dnearp")]
    pub fn velocity_km_s(&self, observer_velocity_km_s: Vector3) -> Option<Vector3> {
        let gain = self.gain?;
        let free = observer_velocity_km_s.zip(gain, |v, gain| v * gain);
        let pull = self.normal.zip(gain, |n, gain| n * gain);
        Some(free - pull * (self.normal.dot(free) / self.normal.dot(pull)))
    }
}

impl Ellipsoid {
    /// The point of the surface nearest to `observer`, who may be inside or outside. Where several
    /// are equally near, it takes the one on the positive side of the first shortest axis.
    ///
    /// # Errors
    /// `SPICE(INVALIDVALUE)` if `observer` is not finite, and `SPICE(INPUTSTOOLARGE)` if its
    /// distance in radii overflows.
    #[inline]
    #[doc(alias = "nearpt")]
    pub fn near_point(&self, observer: Vector3) -> Result<NearPoint> {
        require_finite(observer.to_array(), "point")?;
        let (radii, unit) = (Vector3::from(self.radii_km()), self.shortest_radius_km());
        let ratios = radii / unit;
        let excess = radii.map(|radius| (radius - unit) / unit * (radius / unit + 1.0));
        let weighted = observer.zip(ratios, |y, ratio| y / unit * ratio);
        let weighted = weighted.map(|x| if x.abs() < NEGLIGIBLE { 0.0 } else { x });
        if weighted.largest() > f64::MAX / 4.0 {
            bail!(
                InvalidInput,
                "INPUTSTOOLARGE",
                "the point {:?} is too far from an ellipsoid of radii {:?} to compute with",
                observer.to_array(),
                self.radii_km()
            );
        }

        let (s, mut w) = solve(weighted, excess);
        if s == 0.0 {
            // The observer is in the plane of the longer axes, and so deep that the near point
            // leaves that plane.
            let short = (0..2).find(|&axis| excess[axis] == 0.0).unwrap_or(2);
            let side = if observer[short] < 0.0 { -1.0 } else { 1.0 };
            w[short] = side * (1.0 - w.dot(w)).max(0.0).sqrt();
        }
        let (normal, length) = w.zip(ratios, |w, ratio| w / ratio).unit_and_norm();
        Ok(NearPoint {
            point: w.zip(radii, |w, radius| w * radius),
            normal,
            altitude: (s - 1.0) * length * unit,
            gain: (s > 0.0).then(|| excess.map(|excess| (excess + 1.0) / (excess + s))),
        })
    }
}

/// The `s` and `w` of the module's description; `s` is zero if even that leaves `w` too short.
fn solve(weighted: Vector3, excess: Vector3) -> (f64, Vector3) {
    // No component of `w` exceeds 1, and no denominator exceeds the largest.
    let [x, y, z] = weighted.zip(excess, |weighted, excess| weighted.abs() - excess).into();
    let mut s = x.max(y).max(z).max(weighted.norm() - excess.largest()).max(0.0);
    let mut w = Vector3::ZERO;
    for _ in 0..MOST_STEPS {
        let denominators = excess.map(|excess| (excess + s).max(f64::MIN_POSITIVE));
        w = weighted.zip(denominators, |weighted, denominator| weighted / denominator);
        let squared = w.dot(w);
        if squared <= 1.0 + 4.0 * f64::EPSILON {
            break;
        }
        let slope = w.dot(w.zip(denominators, |w, denominator| w / denominator));
        s += (squared.sqrt() - 1.0) * squared / slope;
    }
    (s, w)
}
