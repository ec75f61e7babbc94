//! Sampling with no step: bisecting until each piece is a low-degree polynomial to within rounding,
//! or is too far from the level sought for its error to matter.

use caraway_error::{Result, bail};
use caraway_time::Epoch;

use super::series::{HIGHEST_DEGREE, Series, node_time, time_at};
use super::signal::Signal;
use super::{Point, Solver, resolution};

pub(super) const LOWEST_DEGREE: usize = 8;
/// A function may stray from its series by this many times the last coefficients.
pub(super) const TAILS_IN_ERROR: f64 = 16.0;
/// A piece is resolved when its error is this share of how much it varies...
const SHARE_OF_VARIATION: f64 = 1e-9;
/// ...or this share of its distance from the level.
const SHARE_OF_CLEARANCE: f64 = 1e-6;
/// With an error above this share of the variation, the highest degree would not be enough.
const WORTH_HIGHEST_DEGREE: f64 = 1e-3;
/// Scatter within this long a time is taken for rounding in the function...
const NOISE_PROBE_S: f64 = 0.01;
/// ...if it is no more than this share of how much the function varies.
const MOST_NOISE: f64 = 1e-4;
/// A turning point within this many errors of the level is located on the function itself.
pub(super) const NEAR_IN_ERRORS: f64 = 100.0;
/// The bound on effort for one task.
const MOST_SAMPLES: usize = 1 << 21;

/// A stretch of time over which the function is known well enough.
pub(super) struct Piece {
    pub(super) span: [f64; 2],
    pub(super) nodes: Vec<Point>,
    /// `None` for a piece too short to split that holds a jump or a corner.
    pub(super) series: Option<Series>,
    /// How far the function may stray from the series.
    pub(super) error: f64,
}

/// What a piece inherits from the one that it was cut from.
#[derive(Clone, Copy)]
struct Ancestry {
    tail: f64,
    variation: f64,
}

struct Fitter<'a> {
    signal: Signal<'a>,
    level: Option<f64>,
    interval: [f64; 2],
    overall_variation: Option<f64>,
    shortest: f64,
    samples: usize,
    /// The error that small jumps have been found to cause.
    stair_noise: f64,
}

impl Solver<'_> {
    /// Gives `visit` in order the pieces of `span`, which is part of the window's `interval`. With a
    /// `level`, only nearness to it matters.
    pub(super) fn fit(
        self,
        signal: Signal<'_>,
        [span, interval]: [[f64; 2]; 2],
        level: Option<f64>,
        mut visit: impl FnMut(Piece) -> Result<()>,
    ) -> Result<()> {
        let mut fitter = Fitter {
            signal,
            level,
            interval,
            overall_variation: None,
            shortest: self.shortest_piece_s(span),
            samples: 0,
            stair_noise: 0.0,
        };
        let mut waiting = vec![(span, Ancestry { tail: f64::INFINITY, variation: 0.0 })];
        while let Some((span, ancestry)) = waiting.pop() {
            self.check_effort(fitter.samples, span[0])?;
            match fitter.attempt(span, ancestry)? {
                Ok(piece) => visit(piece)?,
                Err(ancestry) => {
                    waiting.extend(halves(span).into_iter().rev().map(|half| (half, ancestry)));
                }
            }
        }
        Ok(())
    }

    /// How short a piece of `span` is not worth splitting.
    pub(super) fn shortest_piece_s(self, span: [f64; 2]) -> f64 {
        (32.0 * resolution(span[0].abs().max(span[1].abs()))).max(self.settings.tolerance)
    }

    /// Stops a task that is cancelled, or has taken too many `samples` to get as far as `time`.
    pub(super) fn check_effort(self, samples: usize, time: f64) -> Result<()> {
        if samples > MOST_SAMPLES {
            bail!(
                LimitExceeded,
                "STEPNEEDED",
                "the quantity is too rough or too busy near {} to be resolved without a step; \
                 give the search a step shorter than the briefest event of interest",
                Epoch::from_et(time)
            );
        }
        self.check_cancelled()
    }
}

impl Fitter<'_> {
    /// The piece, or what its halves inherit if it must be split.
    fn attempt(&mut self, span: [f64; 2], parent: Ancestry) -> Result<Result<Piece, Ancestry>> {
        let mut nodes = self.first_nodes(span)?;
        loop {
            let series = Series::through(&nodes);
            let tail = series.tail();
            let [low, high] = bounds(&nodes);
            let variation = high - low;
            // Both the values and the times of the nodes are rounded.
            let time_rounding = resolution(span[0].abs().max(span[1].abs())) / (span[1] - span[0]);
            let rounding = 4.0 * f64::EPSILON * low.abs().max(high.abs())
                + (4.0 * time_rounding).min(MOST_NOISE) * variation
                + self.stair_noise;
            let clearance = self.level.map_or(0.0, |level| (low - level).max(level - high));
            let allowed =
                rounding.max(SHARE_OF_VARIATION * variation).max(SHARE_OF_CLEARANCE * clearance);

            let degree = nodes.len() - 1;
            let is_promising = degree == LOWEST_DEGREE || tail <= WORTH_HIGHEST_DEGREE * variation;
            if tail > allowed && degree < HIGHEST_DEGREE && is_promising {
                nodes = self.doubled(span, &nodes)?;
                continue;
            }
            let ancestry = Ancestry { tail, variation: variation.max(parent.variation) };
            if tail <= allowed || self.is_noise(span, ancestry, parent)? {
                let (series, error) =
                    (series.without_noise(tail), TAILS_IN_ERROR * tail + rounding);
                let can_sharpen = rounding < tail && tail <= allowed;
                if self.is_borne_out(&series, span, error, can_sharpen)? {
                    return Ok(Ok(Piece { span, nodes, series: Some(series), error }));
                }
            }
            if span[1] - span[0] <= self.shortest {
                return Ok(Ok(Piece { span, nodes, series: None, error: rounding }));
            }
            return Ok(Err(ancestry));
        }
    }

    /// Whether the function agrees with the series where that turns or crosses the level. Detail
    /// that matters gathers there, as when a margin turns from spheres to true shapes, and can be
    /// too brief for any node to fall on. So can several crossings, if a turn is too close to call.
    fn is_borne_out(
        &mut self,
        series: &Series,
        span: [f64; 2],
        error: f64,
        can_sharpen: bool,
    ) -> Result<bool> {
        let near = NEAR_IN_ERRORS * error;
        let Some(level) = self.level.filter(|&level| series.distance_from(level) <= near) else {
            return Ok(true);
        };
        let turns = series.turning_points();
        if can_sharpen && turns.iter().any(|&x| (series.value(x) - level).abs() <= near) {
            return Ok(false);
        }
        for x in turns.into_iter().chain(series.crossings(level)) {
            self.samples += 1;
            if (self.signal.at(time_at(span, x))?.value - series.value(x)).abs() > near {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn sample(&mut self, times: impl Iterator<Item = f64>) -> Result<Vec<Point>> {
        self.signal.sample(times).inspect(|points| self.samples += points.len())
    }

    fn first_nodes(&mut self, span: [f64; 2]) -> Result<Vec<Point>> {
        let mut nodes =
            self.sample((0..=LOWEST_DEGREE).map(|i| node_time(span, i, LOWEST_DEGREE)))?;
        self.signal.unwrap_all(&mut nodes);
        Ok(nodes)
    }

    /// The nodes of twice the degree, half of which are the old ones.
    fn doubled(&mut self, span: [f64; 2], old: &[Point]) -> Result<Vec<Point>> {
        let degree = 2 * (old.len() - 1);
        let new = self.sample((1..degree).step_by(2).map(|i| node_time(span, i, degree)))?;
        let mut nodes: Vec<Point> =
            (0..=degree).map(|i| if i % 2 == 0 { old[i / 2] } else { new[i / 2] }).collect();
        self.signal.unwrap_all(&mut nodes);
        Ok(nodes)
    }

    /// Whether an error that halving did not reduce is still there over a mere instant, where
    /// a real wiggle, however small, would be smooth.
    fn is_noise(&mut self, span: [f64; 2], this: Ancestry, parent: Ancestry) -> Result<bool> {
        // Between two breaks that are a light time apart, the function hardly varies at all.
        if this.tail < parent.tail / 8.0
            || (this.tail > MOST_NOISE * this.variation
                && this.tail > MOST_NOISE * self.overall_variation()?)
        {
            return Ok(false);
        }
        // Two places, since a lone jump could spoil one.
        let mut is_everywhere = true;
        for share in [0.3, 0.7] {
            let start = span[0] + share * (span[1] - span[0]);
            let probe = [start, start + NOISE_PROBE_S.min(0.25 * (span[1] - span[0]))];
            is_everywhere = is_everywhere && self.rough_tail(probe)? >= this.tail / 8.0;
        }
        if is_everywhere {
            return Ok(true);
        }
        // A light time that changes slowly rounds its epoch in stairs that are seconds apart.
        let [early, late] = halves(span);
        let is_stairs = self.has_jump(early, this.tail)? && self.has_jump(late, this.tail)?;
        if is_stairs {
            self.stair_noise = self.stair_noise.max(4.0 * this.tail);
        }
        Ok(is_stairs)
    }

    /// Whether following the rougher half leads to a mere instant that still has an error of `size`.
    fn has_jump(&mut self, mut span: [f64; 2], size: f64) -> Result<bool> {
        loop {
            let [early, late] = halves(span);
            let tails = [self.rough_tail(early)?, self.rough_tail(late)?];
            if tails[0].max(tails[1]) < size / 16.0 {
                return Ok(false);
            }
            span = if tails[0] > tails[1] { early } else { late };
            if span[1] - span[0] <= NOISE_PROBE_S.max(self.shortest) {
                return Ok(true);
            }
        }
    }

    fn overall_variation(&mut self) -> Result<f64> {
        if let Some(known) = self.overall_variation {
            return Ok(known);
        }
        let [low, high] = bounds(&self.first_nodes(self.interval)?);
        Ok(*self.overall_variation.insert(high - low))
    }

    fn rough_tail(&mut self, span: [f64; 2]) -> Result<f64> {
        Ok(Series::through(&self.first_nodes(span)?).tail())
    }
}

fn bounds(nodes: &[Point]) -> [f64; 2] {
    let widen = |[low, high]: [f64; 2], node: &Point| [node.value.min(low), node.value.max(high)];
    nodes.iter().fold([f64::INFINITY, f64::NEG_INFINITY], widen)
}

fn halves([start, end]: [f64; 2]) -> [[f64; 2]; 2] {
    let middle = 0.5 * (start + end);
    [[start, middle], [middle, end]]
}
