use super::explain::explain;
use super::report::{ARROW, report};
use super::substitute::{scientific, substitute};
use super::{ErrorAction, ErrorDevice, MessageSelection};
use crate::{Error, ErrorKind, Result, error};

/// All that SPICE's error subsystem remembers: its settings, the modules that have checked in, the
/// long message being built, and the last error.
///
/// ```
/// # use caraway_error::sigerr::{ErrorAction, ErrorState};
/// let mut state = ErrorState::quiet();
/// state.set_action(ErrorAction::Return);
/// state.check_in("ORBIT");
/// state.set_long_message("The radius is #.");
/// state.substitute_double("#", -5.5);
/// assert!(state.signal("MINE(BADRADIUS)").is_err());
/// state.check_out("ORBIT");
/// assert_eq!(state.long_message(), "The radius is -5.5000000000000E+00.");
/// assert_eq!(state.traceback_line(), "ORBIT");
/// ```
#[derive(Clone, Debug)]
pub struct ErrorState {
    action: ErrorAction,
    selection: MessageSelection,
    device: ErrorDevice,
    /// Outermost first; `None` once tracing is off.
    modules: Option<Vec<String>>,
    long_message: String,
    /// It holds the traceback as it stood at the signal.
    last_error: Option<Error>,
}

impl ErrorState {
    /// A state that records errors, but never prints or exits: `REPORT` to the `NULL` device.
    pub fn quiet() -> Self {
        Self { action: ErrorAction::Report, device: ErrorDevice::Null, ..Self::naif_default() }
    }

    /// The state in which SPICE starts: an error is printed on standard output and ends the
    /// process.
    pub fn naif_default() -> Self {
        Self {
            action: ErrorAction::Default,
            selection: MessageSelection::DEFAULT,
            device: ErrorDevice::Screen,
            modules: Some(Vec::new()),
            long_message: String::new(),
            last_error: None,
        }
    }

    /// What a signal does.
    pub fn action(&self) -> ErrorAction {
        self.action
    }

    /// Chooses what a signal does.
    #[doc(alias = "erract")]
    pub fn set_action(&mut self, action: ErrorAction) {
        self.action = action;
    }

    /// Where reports go.
    pub fn device(&self) -> &ErrorDevice {
        &self.device
    }

    /// Chooses where reports go.
    #[doc(alias = "errdev")]
    pub fn set_device(&mut self, device: ErrorDevice) {
        self.device = device;
    }

    /// The parts of a report that are written.
    pub fn selection(&self) -> MessageSelection {
        self.selection
    }

    /// Adds parts to the report from a list such as `"NONE, SHORT, LONG"`, read left to right.
    ///
    /// # Errors
    /// `SPICE(INVALIDLISTITEM)`, not yet signalled, for an unknown word. The others still count.
    #[doc(alias = "errprt")]
    pub fn select_messages(&mut self, list: &str) -> Result<()> {
        self.selection.apply(list)
    }

    /// Adds a module to the traceback. A blank name is reported, but not signalled.
    #[doc(alias = "chkin")]
    pub fn check_in(&mut self, module: &str) {
        let Some(modules) = &mut self.modules else { return };
        match module.trim() {
            "" => self.device.write("SPICE(BLANKMODULENAME)\nA module checked in with no name.\n"),
            name => modules.push(name.to_owned()),
        }
    }

    /// Takes the innermost module off the traceback. If that is not `module`, or there is none,
    /// the slip is reported, but not signalled.
    #[doc(alias = "chkout")]
    pub fn check_out(&mut self, module: &str) {
        let Some(modules) = &mut self.modules else { return };
        let name = module.trim();
        match modules.pop() {
            Some(innermost) if innermost == name => {}
            Some(innermost) => self.device.write(&format!(
                "SPICE(NAMESDONOTMATCH)\n{name} checked out, but {innermost} was the last in.\n"
            )),
            None => self.device.write(&format!(
                "SPICE(TRACESTACKEMPTY)\n{name} checked out, but nothing had checked in.\n"
            )),
        }
    }

    /// Stops keeping the names of modules, for good.
    #[doc(alias = "trcoff")]
    pub fn stop_tracing(&mut self) {
        self.modules = None;
    }

    /// The modules that have checked in, outermost first. While
    /// [`should_return`](Self::should_return) holds, it is the traceback at the signal.
    #[doc(alias = "trcdep")]
    pub fn traceback(&self) -> Vec<&str> {
        match self.blocking_error() {
            Some(error) => error.traceback().collect(),
            None => self.modules.iter().flatten().map(String::as_str).collect(),
        }
    }

    /// The traceback as one line, with arrows between the names.
    #[doc(alias = "qcktrc")]
    pub fn traceback_line(&self) -> String {
        self.traceback().join(ARROW)
    }

    /// The name at `index` in the traceback, counted from 0.
    ///
    /// # Errors
    /// `SPICE(INDEXOUTOFRANGE)`, not yet signalled, if there is none.
    #[doc(alias = "trcnam")]
    pub fn traceback_name(&self, index: usize) -> Result<&str> {
        let names = self.traceback();
        names.get(index).copied().ok_or_else(|| {
            let depth = names.len();
            error!(InvalidInput, "INDEXOUTOFRANGE", "there is no module {index} among {depth}")
        })
    }

    /// Starts the long message for the next signal. Like the substitutions, it does nothing while
    /// [`should_return`](Self::should_return) holds.
    #[doc(alias = "setmsg")]
    pub fn set_long_message(&mut self, message: &str) {
        if !self.should_return() {
            message.clone_into(&mut self.long_message);
        }
    }

    /// Puts `text` in place of the first `marker` in the long message.
    #[doc(alias = "errch")]
    pub fn substitute_text(&mut self, marker: &str, text: &str) {
        if !self.should_return() {
            substitute(&mut self.long_message, marker, text);
        }
    }

    /// Puts a double, to 14 significant digits, in place of the first `marker`.
    #[doc(alias = "errdp")]
    pub fn substitute_double(&mut self, marker: &str, value: f64) {
        self.substitute_text(marker, &scientific(value));
    }

    /// Puts an integer in place of the first `marker`.
    #[doc(alias = "errint")]
    pub fn substitute_integer(&mut self, marker: &str, value: i64) {
        self.substitute_text(marker, &value.to_string());
    }

    /// Signals an error with this short message and the long message built so far.
    ///
    /// # Errors
    /// Always what [`signal_error`](Self::signal_error) returns, unless the action is `IGNORE`.
    #[doc(alias = "sigerr")]
    pub fn signal(&mut self, short_message: &str) -> Result<()> {
        if self.action == ErrorAction::Ignore {
            return Ok(());
        }
        let code = short_message.trim_end().to_owned();
        Err(self.signal_error(Error::new(ErrorKind::User, code, self.long_message())))
    }

    /// Records and reports `error` as the action says, and returns it with the modules that have
    /// checked in at the head of its traceback.
    ///
    /// Under `DEFAULT` and `ABORT` it ends the process with status 1. While
    /// [`should_return`](Self::should_return) holds, the earlier error stands and is returned.
    #[must_use]
    pub fn signal_error(&mut self, error: Error) -> Error {
        if let Some(earlier) = self.blocking_error() {
            return earlier.clone();
        }
        let error = self.modules.iter().flatten().rev().cloned().fold(error, Error::within);
        if self.action == ErrorAction::Ignore {
            return error;
        }
        if self.device != ErrorDevice::Null {
            self.device.write(&report(&error, self.selection, self.action));
        }
        if matches!(self.action, ErrorAction::Default | ErrorAction::Abort) {
            std::process::exit(1);
        }
        error.message().clone_into(&mut self.long_message);
        self.last_error.insert(error).clone()
    }

    /// Does `work` as a SPICE routine would: not at all while
    /// [`should_return`](Self::should_return) holds, and signalling its error if it fails.
    ///
    /// # Errors
    /// The error that stands, or what [`signal_error`](Self::signal_error) makes of `work`'s.
    #[inline]
    pub fn run<T>(&mut self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        match self.blocking_error() {
            Some(earlier) => Err(earlier.clone()),
            None => work().map_err(|error| self.signal_error(error)),
        }
    }

    /// Whether an error has been signalled since the last reset.
    #[inline]
    pub fn failed(&self) -> bool {
        self.last_error.is_some()
    }

    /// Whether routines should return at once: the action is `RETURN` and an error stands.
    #[inline]
    #[doc(alias = "return_")]
    pub fn should_return(&self) -> bool {
        self.blocking_error().is_some()
    }

    /// The error that makes [`should_return`](Self::should_return) hold.
    #[inline]
    pub fn blocking_error(&self) -> Option<&Error> {
        self.last_error.as_ref().filter(|_| self.action == ErrorAction::Return)
    }

    /// Forgets the error and its messages.
    pub fn reset(&mut self) {
        self.last_error = None;
        self.long_message.clear();
    }

    /// The last error's short message, or nothing.
    #[doc(alias = "getmsg")]
    pub fn short_message(&self) -> &str {
        self.last_error.as_ref().map_or("", Error::code)
    }

    /// A line that explains the short message, or nothing; most have none.
    pub fn explanation(&self) -> &'static str {
        explain(self.short_message())
    }

    /// The long message, whether it has been signalled yet or not.
    pub fn long_message(&self) -> &str {
        self.long_message.trim_end_matches(' ')
    }
}
