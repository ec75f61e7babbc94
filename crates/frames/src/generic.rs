//! NAIF's generic segments: packets of data, each filed under a reference value.

use std::ops::Range;

use caraway_daf::{Words, count};
use caraway_error::Result;

use crate::segment::damaged;

/// The metadata of the earliest files, which lack the packet size and offset.
const LEAST_METADATA: usize = 15;

#[derive(Debug)]
pub(crate) struct GenericSegment {
    words: Words,
    references: Range<usize>,
    packets: Packets,
}

#[derive(Debug)]
enum Packets {
    Fixed { first: usize, stride: usize, size: usize },
    Variable(Vec<Range<usize>>),
}

impl GenericSegment {
    /// Reads a segment with one reference value for each packet.
    pub(crate) fn decode(words: Words) -> Result<Self> {
        let length = words.len();
        let size = count(words.last().copied().unwrap_or(f64::NAN), length, "metadata size")?;
        if size <= LEAST_METADATA + 1 {
            return Err(damaged("its metadata are too short"));
        }
        let item = |index: usize| count(words[length - size + index], length, "metadata");
        let part = |base| Ok::<_, caraway_error::Error>(item(base)?..item(base)? + item(base + 1)?);
        let (references, directory) = (part(5)?, part(7)?);
        let (base, packet_count, offset) = (item(10)?, item(11)?, item(15)?);
        let outside = || damaged("its packets do not fit in it");
        let packets = if directory.is_empty() {
            let (size, stride) = (item(14)?, item(14)? + offset);
            let end = stride.checked_mul(packet_count).map(|all| all.saturating_add(base));
            end.filter(|&end| end <= length).ok_or_else(outside)?;
            Packets::Fixed { first: base + offset, stride, size }
        } else {
            let addresses = words.get(directory).filter(|all| all.len() > packet_count);
            let ranges = addresses.ok_or_else(outside)?.windows(2).take(packet_count).map(|pair| {
                let start = base + count(pair[0] - 1.0, length, "packet address")?;
                let end = base + count(pair[1] - 1.0 - offset as f64, length, "packet address")?;
                words.get(start..end).map(|_| start..end).ok_or_else(outside)
            });
            Packets::Variable(ranges.collect::<Result<_>>()?)
        };
        if packet_count == 0
            || words.get(references.clone()).is_none_or(|r| r.len() != packet_count)
        {
            return Err(damaged("it does not have one time for each packet"));
        }
        Ok(Self { words, references, packets })
    }

    pub(crate) fn references(&self) -> &[f64] {
        &self.words[self.references.clone()]
    }

    pub(crate) fn packet(&self, index: usize) -> &[f64] {
        match &self.packets {
            Packets::Fixed { first, stride, size } => {
                &self.words[first + index * stride..][..*size]
            }
            Packets::Variable(ranges) => &self.words[ranges[index].clone()],
        }
    }
}
