//! What CK and binary PCK segments share: a summary, and data decoded on first use.

use std::ops::Deref;
use std::sync::{Arc, OnceLock};

use caraway_daf::{Array, Daf, DafKind};
pub(crate) use caraway_daf::{damaged, last_not_after, require_ordered};
use caraway_error::{Error, Result};

use crate::FrameId;

/// What a CK or PCK segment says of itself.
#[derive(Debug)]
pub struct Summary {
    /// The class ID of the frame that it orients.
    pub class_id: i32,
    /// The frame that the orientation is relative to.
    pub base: FrameId,
    /// The CK or PCK type.
    pub data_type: i32,
    /// Whether it gives angular velocity, which a PCK segment always does.
    pub has_rates: bool,
    /// The name of its file.
    pub file: Arc<str>,
    /// Its place in that file, from 1.
    pub number: usize,
    /// Its name, words and span: ticks for a CK, TDB seconds for a PCK.
    pub array: Array,
}

impl Summary {
    /// Names this segment and its file in `error`.
    #[cold]
    pub(crate) fn blame(&self, error: Error) -> Error {
        let Self { file, number, class_id, data_type, array: Array { name, .. }, .. } = self;
        error.context(format!(
            "{file}, segment {number} ('{name}', ID {class_id}, type {data_type})"
        ))
    }
}

/// The data of one kind of segment.
pub trait Decode: Sized {
    /// The kind of file that holds it.
    const KIND: DafKind;

    /// Reads and checks the segment's directory.
    fn decode(summary: &Summary) -> Result<Self>;
}

/// A CK or PCK segment. Decoding waits for a query, so that loading touches no data and a damaged
/// segment, or one of an unknown type, fails only the queries that need it.
#[derive(Debug)]
pub struct Segment<D> {
    summary: Summary,
    data: OnceLock<Result<D>>,
}

impl<D: Decode> Segment<D> {
    /// The segments of a file, in file order; none if it is of another kind.
    pub fn all_in(daf: &Daf) -> impl Iterator<Item = Self> {
        let arrays = if daf.kind == D::KIND { &daf.arrays[..] } else { &[] };
        arrays.iter().zip(1..).filter_map(|(array, number)| {
            let (&[class_id, base, data_type], rest) = array.integers.split_first_chunk()?;
            let summary = Summary {
                class_id,
                base: FrameId::new(base),
                data_type,
                has_rates: rest.first().is_none_or(|&flag| flag != 0),
                file: daf.file.clone(),
                number,
                array: array.clone(),
            };
            Some(Self { summary, data: OnceLock::new() })
        })
    }

    /// Fails if the type is unknown or the segment's directory is damaged.
    pub fn check(&self) -> Result<()> {
        self.data().map(|_| ())
    }

    #[inline]
    pub(crate) fn data(&self) -> Result<&D> {
        let decoded = self.data.get_or_init(|| D::decode(&self.summary));
        decoded.as_ref().map_err(|error| self.blame(error.clone()))
    }
}

impl<D> Deref for Segment<D> {
    type Target = Summary;

    fn deref(&self) -> &Summary {
        &self.summary
    }
}
