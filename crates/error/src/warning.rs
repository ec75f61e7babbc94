use std::fmt;
use std::sync::Arc;

/// Something in a kernel that was accepted but deserves a look, such as text that CSPICE would
/// read differently.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    file: Arc<str>,
    line: Option<usize>,
    message: String,
    cspice_differs: bool,
}

impl Warning {
    #[doc(hidden)]
    pub fn new(file: impl Into<Arc<str>>, line: Option<usize>, message: impl Into<String>) -> Self {
        Self { file: file.into(), line, message: message.into(), cspice_differs: false }
    }

    #[doc(hidden)]
    #[must_use]
    pub fn unlike_cspice(self) -> Self {
        Self { cspice_differs: true, ..self }
    }

    /// The kernel, by the name under which it was loaded.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The line in a text kernel, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// What was found, and what Caraway made of it.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Whether CSPICE would refuse this input or read it differently.
    pub fn cspice_differs(&self) -> bool {
        self.cspice_differs
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{}:{line}: {}", self.file, self.message),
            None => write!(f, "{}: {}", self.file, self.message),
        }
    }
}
