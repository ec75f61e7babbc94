//! What to do about an error, what to say, and where.

use std::fmt;
use std::fs::OpenOptions;
use std::io::{self, Write};
use std::path::PathBuf;
use std::str::FromStr;

use crate::{Error, Result, did_you_mean, error};

/// What happens when an error is signalled. It parses from and prints as SPICE's word for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorAction {
    /// Report it, with a note on how to change that, and end the process.
    Default,
    /// Report it and end the process.
    Abort,
    /// Report it and go on.
    Report,
    /// Report it, then keep it and refuse further work until a reset.
    Return,
    /// Neither report nor record it.
    Ignore,
}

impl ErrorAction {
    const ALL: [Self; 5] = [Self::Default, Self::Abort, Self::Report, Self::Return, Self::Ignore];

    fn name(self) -> &'static str {
        match self {
            Self::Default => "DEFAULT",
            Self::Abort => "ABORT",
            Self::Report => "REPORT",
            Self::Return => "RETURN",
            Self::Ignore => "IGNORE",
        }
    }
}

impl FromStr for ErrorAction {
    type Err = Error;

    /// Fails with `SPICE(INVALIDACTION)` for an unknown word.
    fn from_str(word: &str) -> Result<Self> {
        let is_named = |action: &Self| action.name().eq_ignore_ascii_case(word.trim());
        Self::ALL.into_iter().find(is_named).ok_or_else(|| {
            let known = Self::ALL.map(Self::name);
            let (list, hint) = (known.join(", "), did_you_mean(word, known));
            error!(InvalidInput, "INVALIDACTION", "the action '{word}' is none of {list}{hint}")
        })
    }
}

impl fmt::Display for ErrorAction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Where reports go. It converts from and prints as `SCREEN`, `NULL` or a file's name.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorDevice {
    /// Standard output.
    Screen,
    /// Nowhere.
    Null,
    /// The end of this file, which is made if need be.
    File(PathBuf),
}

impl ErrorDevice {
    /// Text that cannot be written goes to standard error, so that it is not lost.
    pub(super) fn write(&self, text: &str) {
        let send = |out: &mut dyn Write| out.write_all(text.as_bytes()).and_then(|()| out.flush());
        let outcome = match self {
            Self::Null => Ok(()),
            Self::Screen => send(&mut io::stdout().lock()),
            Self::File(path) => {
                let file = OpenOptions::new().create(true).append(true).open(path);
                file.and_then(|mut file| send(&mut file))
            }
        };
        if let Err(cause) = outcome {
            // If this fails too, there is nowhere left to say so.
            let _ =
                write!(io::stderr(), "cannot write to the error device {self}: {cause}\n{text}");
        }
    }
}

impl From<&str> for ErrorDevice {
    fn from(name: &str) -> Self {
        match name.trim().to_ascii_uppercase().as_str() {
            "SCREEN" => Self::Screen,
            "NULL" => Self::Null,
            _ => Self::File(name.trim().into()),
        }
    }
}

impl fmt::Display for ErrorDevice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Screen => f.pad("SCREEN"),
            Self::Null => f.pad("NULL"),
            Self::File(path) => path.display().fmt(f),
        }
    }
}

/// The parts of a report that are written. It prints as SPICE's list of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MessageSelection {
    pub(super) short: bool,
    pub(super) long: bool,
    pub(super) explain: bool,
    pub(super) traceback: bool,
    /// The note that the default action can be changed.
    pub(super) advice: bool,
}

impl MessageSelection {
    pub(super) const NONE: Self = Self::every(false);
    pub(super) const DEFAULT: Self = Self::every(true);

    const fn every(on: bool) -> Self {
        Self { short: on, long: on, explain: on, traceback: on, advice: on }
    }

    /// Acts on each known word in turn, and then fails if any was not known.
    pub(super) fn apply(&mut self, list: &str) -> Result<()> {
        let mut outcome = Ok(());
        for word in list.split(',').map(str::trim) {
            match word.to_ascii_uppercase().as_str() {
                "" => {}
                "SHORT" => self.short = true,
                "LONG" => self.long = true,
                "EXPLAIN" => self.explain = true,
                "TRACEBACK" => self.traceback = true,
                "ALL" => *self = Self { advice: self.advice, ..Self::DEFAULT },
                "DEFAULT" => *self = Self::DEFAULT,
                "NONE" => *self = Self::NONE,
                _ => {
                    outcome = outcome.and(Err(error!(
                        InvalidInput,
                        "INVALIDLISTITEM",
                        "'{word}' is none of SHORT, LONG, EXPLAIN, TRACEBACK, ALL, DEFAULT, NONE"
                    )));
                }
            }
        }
        outcome
    }
}

impl fmt::Display for MessageSelection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = [
            (self.short, "SHORT"),
            (self.long, "LONG"),
            (self.explain, "EXPLAIN"),
            (self.traceback, "TRACEBACK"),
            (self.advice, "DEFAULT"),
        ];
        let chosen: Vec<&str> = parts.iter().filter(|(on, _)| *on).map(|(_, name)| *name).collect();
        f.pad(&chosen.join(", "))
    }
}
