//! Which side of a level a function is on, all through the window.

use std::cmp::Ordering;

use caraway_error::Result;

use super::fit::{NEAR_IN_ERRORS, Piece};
use super::root::{edge, root};
use super::series::time_at;
use super::signal::Signal;
use super::work::{Sampling, Task};
use super::{Point, Solver, polish};

/// A closed span over which the function is below, at or above the level.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stretch {
    pub(super) span: [f64; 2],
    pub(super) side: Ordering,
}

/// What one pass looks for.
#[derive(Clone, Copy)]
pub(super) struct Level<'a> {
    pub(super) signal: Signal<'a>,
    pub(super) value: f64,
    /// Sorted times to look at besides the steps: the function's turning points.
    pub(super) turning_points: &'a [f64],
    /// If set, only crossings that end on this side are located closely.
    pub(super) only_towards: Option<Ordering>,
}

impl<'a> Level<'a> {
    pub(super) fn of(signal: Signal<'a>, value: f64) -> Self {
        Self { signal, value, turning_points: &[], only_towards: None }
    }

    fn side(&self, point: Point) -> Ordering {
        point.value.partial_cmp(&self.value).unwrap_or(Ordering::Equal)
    }
}

impl Solver<'_> {
    /// Stretches that tile the window in order. One at the level lies between any two others.
    pub(super) fn sides(self, level: Level<'_>) -> Result<Vec<Stretch>> {
        let breaks = |span| level.signal.quantity.breaks(span);
        let mut stretches = self.each_task(breaks, |task| {
            let mut scan = Scan { solver: self, level, last: None, stretches: Vec::new() };
            scan.sample(task)?;
            Ok(scan.stretches)
        })?;
        stretches.dedup_by(|later, earlier| {
            let continues = earlier.side == later.side && earlier.span[1] == later.span[0];
            if continues {
                earlier.span[1] = later.span[1];
            }
            continues
        });
        Ok(stretches)
    }
}

/// Walks points between which the function only rises or only falls.
struct Scan<'a> {
    solver: Solver<'a>,
    level: Level<'a>,
    last: Option<Point>,
    stretches: Vec<Stretch>,
}

impl Scan<'_> {
    fn sample(&mut self, task: &Task) -> Result<()> {
        let Level { signal, value, turning_points, .. } = self.level;
        let [start, end] = task.span;
        match task.sampling {
            Sampling::Steps { step, numbers } => {
                let mut points = signal.sample(task.step_times(step, numbers))?;
                let first = turning_points.partition_point(|&time| time < start);
                for &time in turning_points[first..].iter().take_while(|&&time| time <= end) {
                    points.push(self.turning_point(signal.at(time)?, task.interval)?);
                }
                self.visit_all(points)
            }
            Sampling::Smooth(smooth) => {
                if start < smooth[0] {
                    self.visit(signal.at(start)?)?;
                }
                self.solver.fit(signal, [smooth, task.interval], Some(value), |piece| {
                    self.visit_piece(piece, task)
                })?;
                if smooth[1] < end {
                    self.visit(signal.at(end)?)?;
                }
                Ok(())
            }
        }
    }

    fn visit_piece(&mut self, piece: Piece, task: &Task) -> Result<()> {
        let Level { signal, value: level, .. } = self.level;
        let Piece { span, mut nodes, series, error } = piece;
        let near = NEAR_IN_ERRORS * error;
        let Some(series) = series.filter(|series| series.distance_from(level) <= near) else {
            return self.visit_all(nodes);
        };
        let turns = series.turning_points();
        for (index, &x) in turns.iter().enumerate() {
            let mut point = signal.at(time_at(span, x))?;
            if (point.value - level).abs() <= near {
                let before = index.checked_sub(1).map_or(-1.0, |index| turns[index]);
                let after = turns.get(index + 1).copied().unwrap_or(1.0);
                let bend = series.value(before) + series.value(after) - 2.0 * series.value(x);
                let sign = bend.signum();
                let depth = |time| Ok(sign * signal.at(time)?.value);
                let around = [before, after].map(|x| time_at(span, x));
                let lowest = polish::minimum(
                    depth,
                    [around; 2],
                    point.time,
                    self.solver.settings.tolerance,
                )?;
                point = self
                    .turning_point(Point { value: sign * lowest.value, ..lowest }, task.interval)?;
            }
            nodes.push(point);
        }
        self.visit_all(nodes)
    }

    /// Puts a turning point at the level if it misses by less than its time's tolerance can
    /// tell, so that a double root is found, and found once.
    fn turning_point(&self, point: Point, [start, end]: [f64; 2]) -> Result<Point> {
        let Level { signal, value: level, .. } = self.level;
        let tolerance = self.solver.settings.tolerance;
        let mut change = f64::INFINITY;
        for time in [(point.time - tolerance).max(start), (point.time + tolerance).min(end)] {
            change = change.min((signal.at(time)?.value - point.value).abs());
        }
        Ok(if (point.value - level).abs() <= change {
            Point { value: level, ..point }
        } else {
            point
        })
    }

    fn visit_all(&mut self, mut points: Vec<Point>) -> Result<()> {
        points.sort_by(|a, b| a.time.total_cmp(&b.time));
        points.into_iter().try_for_each(|point| self.visit(point))
    }

    fn visit(&mut self, point: Point) -> Result<()> {
        let side = self.level.side(point);
        match self.last.replace(point) {
            None => self.enter(side, point.time),
            Some(last) if self.level.side(last) != side => self.cross(last, point)?,
            Some(_) => {}
        }
        if let Some(current) = self.stretches.last_mut() {
            current.span[1] = point.time;
        }
        Ok(())
    }

    fn enter(&mut self, side: Ordering, time: f64) {
        if let Some(current) = self.stretches.last_mut() {
            current.span[1] = time;
        }
        self.stretches.push(Stretch { span: [time; 2], side });
    }

    /// Records the way from `from` to `to`, which are on different sides.
    fn cross(&mut self, from: Point, to: Point) -> Result<()> {
        let (level, tolerance) = (self.level, self.solver.settings.tolerance);
        let height = |time| Ok(level.signal.at(time)?.value - level.value);
        let plateau_edge =
            |inside, outside| edge(|time| Ok(height(time)? == 0.0), inside, outside, tolerance);
        match (level.side(from), level.side(to)) {
            (Ordering::Equal, side) => self.enter(side, plateau_edge(from.time, to.time)?),
            (_, Ordering::Equal) => self.enter(Ordering::Equal, plateau_edge(to.time, from.time)?),
            (_, side) => {
                let mut at_level = [from.time; 2];
                if level.only_towards.is_none_or(|wanted| wanted == side) {
                    let [a, b] = [from, to].map(|p| Point { value: p.value - level.value, ..p });
                    let found = root(height, a, b, tolerance)?;
                    at_level = [found.time; 2];
                    if found.value == 0.0 {
                        at_level =
                            [plateau_edge(found.time, a.time)?, plateau_edge(found.time, b.time)?];
                    }
                }
                self.enter(Ordering::Equal, at_level[0]);
                self.enter(side, at_level[1]);
            }
        }
        Ok(())
    }
}
