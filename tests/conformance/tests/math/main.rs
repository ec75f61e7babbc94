//! The porting layer's numerical free functions, and through them the typed mathematics.
#![allow(clippy::unwrap_used)]

#[macro_use]
mod compare;

mod coordinates;
mod orbits;
mod rotations;
mod shapes;
mod utilities;
mod vectors;
