//! Binary kernels as files: what is in them, and making new ones.

mod excerpt;
mod inspect;
mod label;
mod native;
mod writer;

pub use excerpt::Excerpt;
pub use inspect::SegmentInfo;
pub use label::FileLabel;
pub use native::NativeCopy;
pub use writer::{SpkSegment, SpkWriter};
