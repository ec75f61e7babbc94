//! The porting layer beside CSPICE, call for call: arguments, order, units and short codes.
//!
//! The numbers are swept elsewhere, through the typed API. Here each call is made once as written,
//! and again with each of its strings empty, blank, unknown and respelt.
#![allow(clippy::unwrap_used)]

#[macro_use]
mod both;
mod values;

mod ephemeris;
mod errors;
mod files;
mod geometry;
mod kernels;
mod missions;
mod searches;
mod time;
