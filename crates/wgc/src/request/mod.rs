//! Requests, and the groups of parameters that several calculations share.

mod bodies;
mod direction;
mod fields;
mod names;
mod representation;
mod time;

use std::fmt;
use std::str::FromStr;

use caraway::{Error, ErrorKind, Kernels, Result};
use serde_json::{Map, Value};

pub(crate) use bodies::{Shape, Site};
pub(crate) use direction::{AXES, Direction, FixedRays, FrameClock, STELLAR};
pub(crate) use fields::Fields;
pub(crate) use representation::{Representation, System};
pub(crate) use time::{TIME_UNITS, TimeForm};

/// The code of every fault in the request itself.
pub(crate) const INVALID_REQUEST: &str = "SPICE(INVALIDREQUEST)";

/// A WebGeocalc request. It parses from JSON, and displays as JSON.
#[derive(Clone, Debug, PartialEq)]
pub struct Request(pub(crate) Map<String, Value>);

impl Request {
    /// Whether it names the kernels that it wants.
    pub fn lists_kernels(&self) -> bool {
        self.0.get("kernels").is_some_and(fields::is_filled)
    }

    pub(crate) fn fields<'a>(&'a self, kernels: &'a Kernels) -> Fields<'a> {
        Fields::new(&self.0, kernels)
    }
}

impl FromStr for Request {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        // JSON that was copied from a web page is often indented with no-break spaces.
        let parsed = serde_json::from_str(text)
            .or_else(|_| serde_json::from_str(&text.replace('\u{a0}', " ")));
        match parsed {
            Ok(Value::Object(parameters)) => {
                names::refuse_misspellings(&parameters)?;
                Ok(Self(parameters))
            }
            Ok(_) => Err(invalid("The request must be a JSON object")),
            Err(cause) => {
                let has_curls = text.contains(['\u{201c}', '\u{201d}']);
                let hint = if has_curls { "; make its curly quotes straight" } else { "" };
                Err(invalid(format!("The request is not JSON: {cause}{hint}")))
            }
        }
    }
}

impl fmt::Display for Request {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Value::Object(self.0.clone()).fmt(f)
    }
}

pub(crate) fn invalid(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::InvalidInput, INVALID_REQUEST, message)
}
