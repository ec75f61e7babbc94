//! Searches against CSPICE: with its step, and with none against a fine one.

mod agreement;
mod no_step;
mod questions;
mod with_step;
