//! Error handling in SPICE's style (error.req), held in a value and not in the process.

mod explain;
mod report;
mod settings;
mod state;
mod substitute;

pub use settings::{ErrorAction, ErrorDevice, MessageSelection};
pub use state::ErrorState;

/// What reports and `tkvrsn` give as the toolkit's version.
pub const TOOLKIT_VERSION: &str = concat!("Caraway ", env!("CARGO_PKG_VERSION"));
