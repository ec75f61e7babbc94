//! The one solver. Times are bare TDB seconds in here.
//!
//! Sampling, at a step (`work`) or adaptively (`fit`), yields points between which a function
//! only rises or only falls. `sides` turns points into crossings of a level, `extrema` finds
//! turning points, and `relations` puts the two together. `sweep` takes their place for plates.

mod angles;
mod extrema;
mod fit;
mod polish;
mod relations;
mod root;
mod series;
mod sides;
mod signal;
mod sweep;
#[cfg(test)]
mod tests;
mod work;

use std::sync::Arc;

use caraway_error::{Result, bail};
use caraway_windows::Window;

use crate::CancelToken;

#[derive(Clone)]
pub(crate) struct Settings<'a> {
    pub(crate) step: Option<f64>,
    pub(crate) tolerance: f64,
    pub(crate) parallel: bool,
    pub(crate) progress: Option<Arc<dyn Fn(f64) + Send + Sync + 'a>>,
    pub(crate) cancel: CancelToken,
}

/// One stage of a search: its window, and its share of the progress report.
#[derive(Clone, Copy)]
pub(crate) struct Solver<'a> {
    settings: &'a Settings<'a>,
    window: &'a Window,
    share: [f64; 2],
}

/// A time, and a function's value then.
#[derive(Clone, Copy, Debug)]
struct Point {
    time: f64,
    value: f64,
}

impl<'a> Solver<'a> {
    pub(crate) fn new(settings: &'a Settings<'a>, window: &'a Window) -> Self {
        Self { settings, window, share: [0.0, 1.0] }
    }

    pub(crate) fn report(self, fraction: f64) {
        if let Some(report) = &self.settings.progress {
            report(self.progress_at(fraction));
        }
    }

    fn progress_at(self, fraction: f64) -> f64 {
        let [from, to] = self.share;
        if fraction >= 1.0 { to } else { (from + (to - from) * fraction).min(to) }
    }

    /// Two stages that each take half of this one's progress.
    fn halves(self) -> [Self; 2] {
        let ([from, to], middle) = (self.share, self.progress_at(0.5));
        [[from, middle], [middle, to]].map(|share| Self { share, ..self })
    }

    fn confined_to(self, window: &'a Window) -> Self {
        Self { window, ..self }
    }

    fn check_cancelled(self) -> Result<()> {
        if self.settings.cancel.is_cancelled() {
            bail!(Cancelled, "CANCELLED", "the search was cancelled");
        }
        Ok(())
    }

    fn spans(self) -> impl Iterator<Item = [f64; 2]> {
        self.window.iter().map(|&interval| interval.into())
    }
}

/// A condition as a number whose root is where it changes.
fn sign(holds: bool) -> f64 {
    if holds { 1.0 } else { -1.0 }
}

/// The gap between neighbouring doubles near `time`.
fn resolution(time: f64) -> f64 {
    time.abs().next_up() - time.abs()
}
