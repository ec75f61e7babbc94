//! The linked list of segments inside a DAS file. The format is in NAIF's dla.req.

use std::ops::Range;

use caraway_error::{Result, bail};

use crate::Das;

const END_OF_LIST: i32 = -1;
const DESCRIPTOR_SIZE: usize = 8;

/// Where one segment lies in the file's arrays, counted from 0.
#[derive(Clone, Debug)]
pub struct DlaSegment {
    /// Its integers.
    pub integers: Range<usize>,
    /// Its doubles.
    pub doubles: Range<usize>,
}

impl Das {
    /// The segments in file order. Errors name the file.
    pub fn segments(&self) -> Result<Vec<DlaSegment>> {
        self.follow_list().map_err(|error| error.context(&self.file))
    }

    fn follow_list(&self) -> Result<Vec<DlaSegment>> {
        let [doubles, integers] = self.lengths();
        let mut segments = Vec::new();
        // After the format's version come the addresses of the first and last descriptors.
        let (mut previous, mut address) = (0, self.integers(0..3)?[1]);
        while address != END_OF_LIST {
            let number = segments.len() + 1;
            // Segments are only ever appended, so this also rules out a loop.
            if address <= previous || address as usize - 1 + DESCRIPTOR_SIZE > integers {
                bail!(
                    InvalidKernel,
                    "BADDASFILE",
                    "segment {number} is said to be at address {address}: the file is damaged"
                );
            }
            let at = address as usize - 1;
            let descriptor = self.integers(at..at + DESCRIPTOR_SIZE)?;
            let part = |field: usize, length: usize| {
                let base = usize::try_from(descriptor[field]).ok()?;
                let end = base + usize::try_from(descriptor[field + 1]).ok()?;
                (end <= length).then_some(base..end)
            };
            let (Some(integers), Some(doubles)) = (part(2, integers), part(4, doubles)) else {
                bail!(
                    InvalidKernel,
                    "DASNOSUCHADDRESS",
                    "segment {number} lies outside the data: the file is damaged"
                );
            };
            segments.push(DlaSegment { integers, doubles });
            (previous, address) = (address, descriptor[1]);
        }
        Ok(segments)
    }
}
