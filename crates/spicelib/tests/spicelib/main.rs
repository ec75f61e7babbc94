//! Tests of the porting layer that need no CSPICE.
#![allow(clippy::unwrap_used)]

mod guide;
mod recorded;
mod spice;
