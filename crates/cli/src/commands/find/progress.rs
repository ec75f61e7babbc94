//! A progress bar, on a terminal only.

use std::io::{IsTerminal, Write, stderr};
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::{Duration, Instant};

const WIDTH: usize = 40;
/// A search that ends sooner than this shows nothing.
const PATIENCE: Duration = Duration::from_millis(200);
const NOT_SHOWN: u32 = u32::MAX;

/// Wipes itself away when dropped.
pub(super) struct ProgressBar {
    began: Option<Instant>,
    percent_shown: AtomicU32,
}

impl ProgressBar {
    pub(super) fn new() -> Self {
        Self { began: stderr().is_terminal().then(Instant::now), percent_shown: NOT_SHOWN.into() }
    }

    pub(super) fn show(&self, fraction: f64) {
        let percent = (fraction * 100.0) as u32;
        if self.began.is_some_and(|began| began.elapsed() > PATIENCE)
            && self.percent_shown.swap(percent, Ordering::Relaxed) != percent
        {
            let bar = "#".repeat((fraction * WIDTH as f64) as usize);
            _ = write!(stderr(), "\r[{bar:WIDTH$}] {percent:3}%");
        }
    }
}

impl Drop for ProgressBar {
    fn drop(&mut self) {
        if *self.percent_shown.get_mut() != NOT_SHOWN {
            _ = write!(stderr(), "\r{}\r", " ".repeat(WIDTH + 7));
        }
    }
}
