//! Searching plates with no step.
//!
//! A fit bounds how fast the line of sight moves. A span is done with when the plates show that so
//! much movement can change nothing, and is halved until then, or until the line hardly moves in it.

use caraway_error::Result;
use caraway_geometry::{Course, Sightline};
use caraway_time::Epoch;
use caraway_windows::Window;

use super::fit::{LOWEST_DEGREE, TAILS_IN_ERROR};
use super::root::root;
use super::series::{Series, node_time};
use super::work::{Sampling, Task};
use super::{Point, Solver, sign};
use crate::Condition;

#[derive(Clone)]
struct Sample {
    time: f64,
    holds: bool,
    course: Course,
}

/// Bounds on the movement of each of a course's three points.
#[derive(Default)]
struct Motion {
    speed_km_s: [f64; 3],
    /// How far it may stray from the fit that gave the speed.
    error_km: [f64; 3],
}

struct Sweep<'a> {
    solver: Solver<'a>,
    condition: &'a dyn Condition,
    line: &'a Sightline,
    shortest_s: f64,
    samples: usize,
    /// The times at which the condition changes, in order.
    changes: Vec<f64>,
}

impl Solver<'_> {
    /// When `condition` holds, given the `line` whose meeting with plates decides it.
    pub(super) fn sweep(self, condition: &dyn Condition, line: &Sightline) -> Result<Window> {
        let spells = |task: &Task| {
            let (shortest_s, changes) = (self.shortest_piece_s(task.span), Vec::new());
            Sweep { solver: self, condition, line, shortest_s, samples: 0, changes }.spells(task)
        };
        Window::from_et(self.each_task(|span| line.breaks(span), spells)?)
    }
}

impl Sweep<'_> {
    fn spells(mut self, task: &Task) -> Result<Vec<[f64; 2]>> {
        let smooth = if let Sampling::Smooth(smooth) = task.sampling { smooth } else { task.span };
        let (start, end) = (self.sample(task.span[0])?, self.sample(task.span[1])?);
        let (from, to) = (self.sample(smooth[0])?, self.sample(smooth[1])?);
        self.changes.extend(start.holds.then_some(start.time));
        self.note_change(&start, &from)?;
        self.explore(&from, &to)?;
        self.note_change(&to, &end)?;
        self.changes.extend(end.holds.then_some(end.time));
        Ok(self.changes.as_chunks().0.to_vec())
    }

    fn sample(&mut self, time: f64) -> Result<Sample> {
        self.samples += 1;
        self.solver.check_effort(self.samples, time)?;
        let epoch = Epoch::from_et(time);
        Ok(Sample { time, holds: self.condition.holds(epoch)?, course: self.line.course(epoch)? })
    }

    fn explore(&mut self, from: &Sample, to: &Sample) -> Result<()> {
        let mut nodes = vec![from.clone()];
        for index in 1..LOWEST_DEGREE {
            nodes.push(self.sample(node_time([from.time, to.time], index, LOWEST_DEGREE))?);
        }
        nodes.push(to.clone());
        if to.time - from.time <= self.shortest_s || nodes.iter().all(|node| node.is_at(from)) {
            return self.note_change(from, to);
        }
        let motion = Motion::through(&nodes);
        nodes.windows(2).try_for_each(|pair| self.settle(&pair[0], &pair[1], &motion))
    }

    fn settle(&mut self, from: &Sample, to: &Sample, motion: &Motion) -> Result<()> {
        let duration_s = to.time - from.time;
        let travel_km = motion.speed_km_s.map(|speed| speed * duration_s);
        let reach_km = [0, 1, 2].map(|point| travel_km[point] + 2.0 * motion.error_km[point]);
        if from.holds == to.holds && self.line.is_settled(&from.course, reach_km)? {
            return Ok(());
        }
        let [travel_km, error_km] = [travel_km, motion.error_km].map(|[a, b, c]| a.max(b).max(c));
        if duration_s <= self.shortest_s || travel_km.max(error_km) <= from.course.resolution_km {
            return self.note_change(from, to);
        }
        if error_km > travel_km {
            return self.explore(from, to);
        }
        let middle = self.sample(from.time + 0.5 * duration_s)?;
        self.settle(from, &middle, motion)?;
        self.settle(&middle, to, motion)
    }

    fn note_change(&mut self, from: &Sample, to: &Sample) -> Result<()> {
        self.line.require_clear_ends(&from.course)?;
        if from.holds != to.holds {
            let sign_at = |time| self.condition.holds(Epoch::from_et(time)).map(sign);
            let [from, to] = [from, to].map(|end| Point { time: end.time, value: sign(end.holds) });
            self.changes.push(root(sign_at, from, to, self.solver.settings.tolerance)?.time);
        }
        Ok(())
    }
}

impl Sample {
    /// Whether the line has not moved enough to matter.
    fn is_at(&self, other: &Self) -> bool {
        let [here, there] = [self, other].map(|sample| sample.course.points.as_flattened());
        here.iter().zip(there).all(|(a, &b)| a.distance_to(b) <= other.course.resolution_km)
    }
}

impl Motion {
    /// From samples at the Chebyshev nodes.
    fn through(nodes: &[Sample]) -> Self {
        let half_span_s = 0.5 * (nodes[nodes.len() - 1].time - nodes[0].time);
        let mut motion = Self::default();
        for frame in 0..nodes[0].course.points.len() {
            for point in 0..3 {
                let fits = [0, 1, 2].map(|axis| {
                    let coordinate = |node: &Sample| Point {
                        time: node.time,
                        value: node.course.points[frame][point].to_array()[axis],
                    };
                    Series::through(&nodes.iter().map(coordinate).collect::<Vec<_>>())
                });
                let length = |of: fn(&Series) -> f64| {
                    fits.iter().map(|fit| of(fit).powi(2)).sum::<f64>().sqrt()
                };
                let Self { speed_km_s, error_km } = &mut motion;
                speed_km_s[point] = speed_km_s[point].max(length(Series::steepest) / half_span_s);
                error_km[point] = error_km[point].max(TAILS_IN_ERROR * length(Series::tail));
            }
        }
        motion
    }
}
