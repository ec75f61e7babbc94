//! Timing on a machine that is doing other things.

use std::hint::black_box;
use std::time::{Duration, Instant};

const FEWEST_RUNS: usize = 3;
const PATIENCE: Duration = Duration::from_millis(600);

/// The quickest of repeated runs in seconds, which is the one least disturbed, and its answer.
pub(crate) fn quickest<T>(mut work: impl FnMut() -> T) -> (f64, T) {
    let began = Instant::now();
    let (mut best, mut runs) = (f64::INFINITY, 0);
    loop {
        let start = Instant::now();
        let answer = black_box(work());
        best = best.min(start.elapsed().as_secs_f64());
        runs += 1;
        if runs >= FEWEST_RUNS && began.elapsed() >= PATIENCE {
            return (best, answer);
        }
    }
}

/// A time to three figures, in a unit that suits it.
pub(crate) fn shown(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (size, unit) = units.into_iter().find(|&(size, _)| seconds >= size).unwrap_or((1e-9, "ns"));
    format!("{} {unit}", three_figures(seconds / size))
}

pub(crate) fn three_figures(value: f64) -> String {
    let decimals = (2.0 - value.log10().floor()).clamp(0.0, 2.0) as usize;
    format!("{value:.decimals$}")
}
