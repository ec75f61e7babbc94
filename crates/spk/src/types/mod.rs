//! The SPK data types.

mod chebyshev;

use std::fmt::Debug;

use caraway_daf::Words;
use caraway_error::{Result, bail};
use caraway_math::StateVector;

pub(crate) use chebyshev::ChebyshevRecords;

/// A decoded segment.
pub(crate) trait Motion: Debug + Send + Sync {
    /// The state at `et`, which lies within the segment's span.
    fn state(&self, et: f64) -> Result<StateVector>;

    /// Adds the instants in `from..=to` at which the motion stops being one smooth function.
    fn breaks(&self, from: f64, to: f64, breaks: &mut Vec<f64>);

    /// The words of a segment of the same type that gives the same states over `from..=to`,
    /// which lies within the segment's span.
    fn cut(&self, from: f64, to: f64) -> Result<Vec<f64>>;
}

/// Types 2 and 3 are kept apart because they have a vector path.
#[derive(Debug)]
pub(crate) enum Evaluator {
    Chebyshev(ChebyshevRecords),
    Other(Box<dyn Motion>),
}

impl Evaluator {
    pub(crate) fn decode(data_type: i32, words: Words) -> Result<Self> {
        Ok(match data_type {
            2 | 3 => Self::Chebyshev(ChebyshevRecords::decode(words, data_type == 3)?),
            _ => bail!(Unsupported, "SPKTYPENOTSUPP", "Caraway does not read this type of segment"),
        })
    }
}

impl std::ops::Deref for Evaluator {
    type Target = dyn Motion;

    #[inline]
    fn deref(&self) -> &Self::Target {
        match self {
            Self::Chebyshev(records) => records,
            Self::Other(motion) => &**motion,
        }
    }
}
