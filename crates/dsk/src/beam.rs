//! A bundle of line segments, and what it may touch.

use caraway_math::Vector3;

/// Within this share of its radius, a thing counts as touched. That ends the approach to it.
const NEAR_ENOUGH: f64 = 0.05;
const MOST_APPROACHES: usize = 32;

/// Every segment whose ends lie within `radii` of `ends`. The radii must be above zero.
#[derive(Clone, Copy, Debug)]
pub struct Beam {
    /// Where its axis starts and ends.
    pub ends: [Vector3; 2],
    /// Its radius at each end.
    pub radii: [f64; 2],
}

impl Beam {
    /// The part between two shares of its length.
    pub(crate) fn part(&self, shares: [f64; 2]) -> Self {
        Self { ends: shares.map(|s| self.point(s)), radii: shares.map(|s| self.radius(s)) }
    }

    /// Whether any of it heads into the outer face of a plate with this unit normal.
    pub(crate) fn may_face(&self, normal: Vector3) -> bool {
        normal.dot(self.ends[1] - self.ends[0]) <= self.radii[0] + self.radii[1]
    }

    /// False only if it is clear of a convex thing, given the `distance` from any point to that.
    ///
    /// The gap is convex along the axis, so it stays above the line through its last two values.
    /// Nothing is touched before that line reaches zero, or at all once the gap stops falling.
    pub(crate) fn may_touch(&self, distance: impl Fn(Vector3) -> f64) -> bool {
        let gap_at = |share| distance(self.point(share)) - self.radius(share);
        let (mut last_share, mut last_gap, mut share) = (-1.0, gap_at(-1.0), 0.0);
        for _ in 0..MOST_APPROACHES {
            let gap = gap_at(share);
            if gap <= NEAR_ENOUGH * self.radius(share) {
                return true;
            }
            let next = share + gap * (share - last_share) / (last_gap - gap);
            if gap >= last_gap || next > 1.0 {
                return false;
            }
            (last_share, last_gap, share) = (share, gap, next);
        }
        true
    }

    fn point(&self, share: f64) -> Vector3 {
        self.ends[0] + (self.ends[1] - self.ends[0]) * share
    }

    fn radius(&self, share: f64) -> f64 {
        self.radii[0] + (self.radii[1] - self.radii[0]) * share
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cone_touches_only_the_points_inside_it() {
        let cone = Beam { ends: [Vector3::ZERO, Vector3::X * 100.0], radii: [1e-6, 1.0] };
        let touches = |point: [f64; 3]| cone.may_touch(|from| from.distance_to(point.into()));
        for x in [0.1, 7.0, 50.0, 100.0] {
            assert!(touches([x, 0.0099 * x, 0.0]) && !touches([x, 0.0, 0.011 * x]), "{x}");
        }
        assert!(touches([100.9, 0.0, 0.0]) && !touches([101.1, 0.0, 0.0]));
        assert!(!touches([-1e-5, 0.0, 0.0]));
    }
}
