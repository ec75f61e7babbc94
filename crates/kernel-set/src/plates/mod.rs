//! Shapes from DSKs.

mod model;
mod segment;
mod surfaces;

pub use model::{PlateHit, PlateModel};
pub use segment::PlateSegment;
pub use surfaces::{SurfaceId, ToSurface};
