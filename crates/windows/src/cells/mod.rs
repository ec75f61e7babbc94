//! SPICE's cells and sets, for ported programs. New programs can use `Vec`, `BTreeSet` and
//! [`Window`](crate::Window).

mod cell;
mod element;
mod endpoints;
mod set;

pub use cell::Cell;
pub use element::Element;
