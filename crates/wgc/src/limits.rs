use std::time::Duration;

use caraway::gf::CancelToken;
use caraway::{Error, ErrorKind, Result};

/// How much one calculation may take.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Limits {
    rows: usize,
    steps: u64,
    pub(crate) run_time: Duration,
    pub(crate) parallel: bool,
}

impl Limits {
    /// 250,000 rows, 100 million search steps and ten minutes.
    pub const fn new() -> Self {
        let run_time = Duration::from_secs(600);
        Self { rows: 250_000, steps: 100_000_000, run_time, parallel: true }
    }

    /// The most rows in a table.
    pub const fn rows(self, rows: usize) -> Self {
        Self { rows, ..self }
    }

    /// The most steps in a search that is given a `timeStep`.
    pub const fn steps(self, steps: u64) -> Self {
        Self { steps, ..self }
    }

    /// The longest that a calculation may run.
    pub const fn run_time(self, run_time: Duration) -> Self {
        Self { run_time, ..self }
    }

    /// Keeps a search on the calling thread.
    pub const fn single_threaded(self) -> Self {
        Self { parallel: false, ..self }
    }

    /// Counts are floats, since one that comes from a step may fit no integer.
    pub(crate) fn check_rows(&self, rows: f64) -> Result<()> {
        if rows <= self.rows as f64 {
            return Ok(());
        }
        let remedy = "use fewer times, a shorter span or a longer step";
        Err(exceeded("TOOMANYROWS", format!("a table may have {} rows; {remedy}", self.rows)))
    }

    pub(crate) fn check_steps(&self, steps: f64) -> Result<()> {
        if steps <= self.steps as f64 {
            return Ok(());
        }
        let remedy = "lengthen 'timeStep', or leave it out";
        Err(exceeded("TOOMANYSTEPS", format!("a search may take {} steps; {remedy}", self.steps)))
    }

    pub(crate) fn out_of_time(&self) -> Error {
        let seconds = self.run_time.as_secs_f64();
        exceeded("TIMELIMIT", format!("a calculation may run for {seconds} s; use a shorter span"))
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::new()
    }
}

pub(crate) fn require_wanted(cancel: &CancelToken) -> Result<()> {
    let message = "the calculation was cancelled";
    let error = || Error::new(ErrorKind::Cancelled, "SPICE(CANCELLED)", message);
    if cancel.is_cancelled() { Err(error()) } else { Ok(()) }
}

pub(crate) fn exceeded(code: &str, message: String) -> Error {
    Error::new(ErrorKind::LimitExceeded, format!("SPICE({code})"), message)
}
