//! The error subsystem's routines. They work even while an error stands.

use std::sync::Arc;

use caraway_error::Result;
use caraway_error::sigerr::ErrorState;

use super::{Signals, Spice};
use crate::arguments::{choice, filled, sets};

/// A module's place in the traceback, which it leaves when this is dropped.
///
/// It does not borrow the [`Spice`], so every routine can be called meanwhile.
#[derive(Debug)]
#[must_use = "the module checks out as soon as this is dropped"]
pub struct CheckedIn {
    signals: Arc<Signals>,
    module: String,
}

impl Drop for CheckedIn {
    fn drop(&mut self) {
        // A blank name was reported, and never went in.
        if !self.module.trim().is_empty() {
            self.signals.with(|state| state.check_out(&self.module));
        }
    }
}

impl Spice {
    /// [`chkin`](Self::chkin) now, and [`chkout`](Self::chkout) however the scope is left.
    ///
    /// ```
    /// use caraway::spicelib::Spice;
    ///
    /// fn start(spice: &mut Spice) -> caraway::Result<()> {
    ///     let _module = spice.check_in("START");
    ///     spice.furnsh("missing.tm")
    /// }
    ///
    /// let mut spice = Spice::new();
    /// let error = start(&mut spice).unwrap_err();
    /// assert!(error.traceback().take(2).eq(["START", "furnsh"]));
    /// assert_eq!(spice.trcdep(), 0);
    /// ```
    pub fn check_in(&self, module: &str) -> CheckedIn {
        self.chkin(module);
        CheckedIn { signals: self.signals.clone(), module: module.to_owned() }
    }

    /// Hands the error of a free function, or of the typed API, to the error action.
    ///
    /// # Errors
    /// That error, with the traceback; or under `RETURN`, the one that stands.
    pub fn signal<T>(&self, outcome: Result<T>) -> Result<T> {
        self.signals.proceed()?;
        outcome.map_err(|error| self.signals.raise(error))
    }

    /// Adds a module to the traceback.
    pub fn chkin(&self, module: &str) {
        self.signals.with(|state| state.check_in(module));
    }

    /// Takes the innermost module off the traceback.
    pub fn chkout(&self, module: &str) {
        self.signals.with(|state| state.check_out(module));
    }

    /// Starts the long message for the next [`sigerr`](Self::sigerr).
    pub fn setmsg(&self, msg: &str) {
        self.signals.with(|state| state.set_long_message(msg));
    }

    /// Puts a string in place of the first `marker` in the long message.
    pub fn errch(&self, marker: &str, string: &str) {
        self.signals.with(|state| state.substitute_text(marker, string));
    }

    /// Puts a double in place of the first `marker` in the long message.
    pub fn errdp(&self, marker: &str, dpnum: f64) {
        self.signals.with(|state| state.substitute_double(marker, dpnum));
    }

    /// Puts an integer in place of the first `marker` in the long message.
    pub fn errint(&self, marker: &str, intnum: i32) {
        self.signals.with(|state| state.substitute_integer(marker, intnum.into()));
    }

    /// Signals an error whose short message is `msg`.
    ///
    /// # Errors
    /// Always that error, unless the action is `IGNORE` or an earlier one stands under `RETURN`.
    pub fn sigerr(&self, msg: &str) -> Result<()> {
        self.signals.raise_message(msg)
    }

    /// Whether an error has been signalled since the last [`reset`](Self::reset).
    pub fn failed(&self) -> bool {
        self.signals.failed()
    }

    /// Whether routines should return at once: the action is `RETURN` and an error stands.
    pub fn return_(&self) -> bool {
        self.signals.returning()
    }

    /// Forgets the error and its messages.
    pub fn reset(&self) {
        self.signals.with(ErrorState::reset);
    }

    /// The `SHORT`, `EXPLAIN` or `LONG` message.
    ///
    /// # Errors
    /// `SPICE(INVALIDMSGTYPE)` for another option.
    pub fn getmsg(&self, option: &str) -> Result<String> {
        let parts: [(&str, fn(&ErrorState) -> &str); 3] = [
            ("SHORT", ErrorState::short_message),
            ("EXPLAIN", |state| state.explanation()),
            ("LONG", ErrorState::long_message),
        ];
        self.on_error_state("getmsg", |state| {
            filled(&[option])?;
            Ok(choice(option, &parts, "SPICE(INVALIDMSGTYPE)")?(state).to_owned())
        })
    }

    /// The traceback as one line. While [`return_`](Self::return_) holds, it is as it was at the
    /// signal.
    pub fn qcktrc(&self) -> String {
        self.signals.with(|state| state.traceback_line())
    }

    /// The number of names in the traceback.
    pub fn trcdep(&self) -> usize {
        self.signals.with(|state| state.traceback().len())
    }

    /// A name in the traceback, counted from 0 at the outermost.
    ///
    /// # Errors
    /// `SPICE(INDEXOUTOFRANGE)` if there is none.
    pub fn trcnam(&self, index: usize) -> Result<String> {
        self.on_error_state("trcnam", |state| Ok(state.traceback_name(index)?.to_owned()))
    }

    /// Stops keeping the names of modules, for good.
    pub fn trcoff(&self) {
        self.signals.with(ErrorState::stop_tracing);
    }

    /// With `SET`, makes the action `DEFAULT`, `ABORT`, `REPORT`, `RETURN` or `IGNORE`. With `GET`,
    /// ignores `action`. Both give the action now in force.
    ///
    /// # Errors
    /// `SPICE(INVALIDOPERATION)` or `SPICE(INVALIDACTION)`.
    pub fn erract(&self, op: &str, action: &str) -> Result<String> {
        self.on_error_state("erract", |state| {
            if let Some(action) = setting(op, action)? {
                state.set_action(action.parse()?);
            }
            Ok(state.action().to_string())
        })
    }

    /// Like [`erract`](Self::erract), for the parts of a report: a list of `SHORT`, `EXPLAIN`,
    /// `LONG`, `TRACEBACK`, `ALL`, `DEFAULT` and `NONE`, which adds to those already chosen.
    ///
    /// # Errors
    /// `SPICE(INVALIDOPERATION)` or `SPICE(INVALIDLISTITEM)`.
    pub fn errprt(&self, op: &str, list: &str) -> Result<String> {
        self.on_error_state("errprt", |state| {
            if let Some(list) = setting(op, list)? {
                state.select_messages(list)?;
            }
            Ok(state.selection().to_string())
        })
    }

    /// Like [`erract`](Self::erract), for where reports go: `SCREEN`, `NULL` or a file's name.
    ///
    /// # Errors
    /// `SPICE(INVALIDOPERATION)`.
    pub fn errdev(&self, op: &str, device: &str) -> Result<String> {
        self.on_error_state("errdev", |state| {
            if let Some(device) = setting(op, device)? {
                state.set_device(device.into());
            }
            Ok(state.device().to_string())
        })
    }

    fn on_error_state<T>(
        &self,
        routine: &'static str,
        work: impl FnOnce(&mut ErrorState) -> Result<T>,
    ) -> Result<T> {
        self.signals.with(work).map_err(|error| self.signals.raise(error.within(routine)))
    }
}

/// `value`, if `op` says to set it.
fn setting<'a>(op: &str, value: &'a str) -> Result<Option<&'a str>> {
    filled(&[op])?;
    sets(op, "SPICE(INVALIDOPERATION)")?.then(|| filled(&[value]).map(|()| value)).transpose()
}
