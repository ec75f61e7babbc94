//! Body and surface names and ID codes. Not a public API: use the `caraway` crate.
#![forbid(unsafe_code)]

mod body_id;
mod body_names;
mod name_key;
mod surface_names;

pub use body_id::BodyId;
pub use body_names::BodyNames;
pub use name_key::{NameKey, parse_code};
pub use surface_names::SurfaceNames;
