//! What covers what on the observer's sky.
//!
//! Each question is answered by a margin: a continuous number, roughly an angle, that is positive
//! where the answer is yes. Bounding spheres settle most epochs with no frame and no ellipse, and
//! give way smoothly to the true shapes as those draw near.

mod cone;
mod field;
mod margin;
mod occultation;
mod pair;
mod visibility;

pub(crate) use margin::within_limb;
pub use occultation::{OccultationKind, OccultationState};
pub use pair::TargetPair;
pub use visibility::Visibility;
