//! The Chebyshev interpolant through samples at the Chebyshev-Lobatto nodes.
//!
//! See Trefethen, Approximation Theory and Approximation Practice (2013), chapters 2 to 4.

use std::f64::consts::PI;
use std::sync::LazyLock;

use caraway_math::chebyshev::value_and_slope;

use super::Point;

pub(super) const HIGHEST_DEGREE: usize = 32;
/// Bisections before two turning points of an interpolant count as too close to tell apart.
const DEEPEST_ISOLATION: u32 = 14;

/// cos(π k / 32) around the whole circle.
static COSINES: LazyLock<[f64; 2 * HIGHEST_DEGREE]> =
    LazyLock::new(|| std::array::from_fn(|k| (PI * k as f64 / HIGHEST_DEGREE as f64).cos()));

/// The time of a node; they rise from one end of the span to the other. Degrees divide 32.
pub(super) fn node_time(span: [f64; 2], index: usize, degree: usize) -> f64 {
    time_at(span, -COSINES[index * (HIGHEST_DEGREE / degree)])
}

/// The time for `x` in -1..=1, exact at the ends.
pub(super) fn time_at([start, end]: [f64; 2], x: f64) -> f64 {
    let half = 0.5 * (end - start);
    if x < 0.0 { start + half * (1.0 + x) } else { end - half * (1.0 - x) }
}

/// A Chebyshev series on -1..=1.
pub(super) struct Series(Vec<f64>);

impl Series {
    /// The interpolant through the values at all the nodes of one degree.
    pub(super) fn through(nodes: &[Point]) -> Self {
        let (degree, cosines) = (nodes.len() - 1, &*COSINES);
        let stride = HIGHEST_DEGREE / degree;
        let halved_at_ends = |index: usize| if index.is_multiple_of(degree) { 0.5 } else { 1.0 };
        // Taking a large constant out first keeps its rounding out of the small coefficients.
        let offset = nodes[degree / 2].value;
        let weighted: Vec<f64> = (nodes.iter().rev().enumerate())
            .map(|(j, node)| (node.value - offset) * halved_at_ends(j) * 2.0 / degree as f64)
            .collect();
        let coefficient = |k: usize| {
            let terms = weighted.iter().enumerate();
            terms.map(|(j, w)| w * cosines[j * k * stride % cosines.len()]).sum::<f64>()
        };
        let mut coefficients: Vec<f64> =
            (0..=degree).map(|k| coefficient(k) * halved_at_ends(k)).collect();
        coefficients[0] += offset;
        Self(coefficients)
    }

    /// The largest of the last coefficients, which estimates the error.
    pub(super) fn tail(&self) -> f64 {
        let count = (self.0.len() / 4).max(3);
        self.0.iter().rev().take(count).fold(0.0, |largest, c| c.abs().max(largest))
    }

    /// Drops trailing coefficients no larger than `noise`.
    pub(super) fn without_noise(mut self, noise: f64) -> Self {
        self.0.truncate(self.0.iter().rposition(|c| c.abs() > noise).map_or(1, |last| last + 1));
        self
    }

    pub(super) fn value(&self, x: f64) -> f64 {
        value_and_slope(&self.0, x).0
    }

    /// A distance from `level` that the series certainly keeps; negative if there is none.
    pub(super) fn distance_from(&self, level: f64) -> f64 {
        let (constant, higher) = self.0.split_first().unwrap_or((&0.0, &[]));
        (constant - level).abs() - higher.iter().map(|c| c.abs()).sum::<f64>()
    }

    /// A bound on the size of the slope in -1..=1.
    pub(super) fn steepest(&self) -> f64 {
        self.derivative().bound()
    }

    /// Where in -1..=1 the series turns, in rising order.
    pub(super) fn turning_points(&self) -> Vec<f64> {
        self.derivative().roots()
    }

    /// Where in -1..=1 the series crosses `level`, in rising order.
    pub(super) fn crossings(&self, level: f64) -> Vec<f64> {
        let mut height = Self(self.0.clone());
        height.0[0] -= level;
        height.roots()
    }

    fn roots(&self) -> Vec<f64> {
        let mut points = Vec::new();
        if self.0.len() > 1 && self.distance_from(0.0) <= 0.0 {
            let slope = self.derivative();
            let bounds = [slope.bound(), slope.derivative().bound()];
            self.isolate_roots([-1.0, 1.0], bounds, 0, &mut points);
        }
        points
    }

    fn bound(&self) -> f64 {
        self.0.iter().map(|c| c.abs()).sum()
    }

    fn derivative(&self) -> Self {
        let degree = self.0.len().saturating_sub(1);
        let mut derived = vec![0.0; degree + 2];
        for k in (1..=degree).rev() {
            derived[k - 1] = derived[k + 1] + 2.0 * k as f64 * self.0[k];
        }
        derived[0] *= 0.5;
        derived.truncate(degree);
        Self(derived)
    }

    /// Bisects until `bounds` on the first two derivatives prove that a part has no root, or at
    /// most one.
    fn isolate_roots(
        &self,
        [low, high]: [f64; 2],
        bounds: [f64; 2],
        depth: u32,
        roots: &mut Vec<f64>,
    ) {
        let (middle, half) = (0.5 * (low + high), 0.5 * (high - low));
        let (value, slope) = value_and_slope(&self.0, middle);
        let reach = (bounds[0] * half).min((slope.abs() + 0.5 * bounds[1] * half) * half);
        if value.abs() > reach {
            return;
        }
        if slope.abs() <= bounds[1] * half && depth < DEEPEST_ISOLATION {
            self.isolate_roots([low, middle], bounds, depth + 1, roots);
            return self.isolate_roots([middle, high], bounds, depth + 1, roots);
        }
        let starts_negative = self.value(low) < 0.0;
        if starts_negative != (self.value(high) < 0.0) {
            let (mut root, mut half) = (middle, half);
            while half > 1e-12 {
                half *= 0.5;
                root += if (self.value(root) < 0.0) == starts_negative { half } else { -half };
            }
            roots.push(root);
        }
    }
}
