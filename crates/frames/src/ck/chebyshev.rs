//! Type 4: Chebyshev series for each component of the quaternion and the angular velocity.

use caraway_daf::{GenericSegment, Words};
use caraway_error::Result;
use caraway_math::chebyshev::value_and_slope;

use super::data::{Attitude, Intervals};
use crate::segment::{damaged, require_ordered};

/// The lengths of the seven series are packed in one number, this many bits each.
const LENGTH_BITS: usize = 7;
/// The midpoint, the radius and the packed lengths.
const HEADER: usize = 3;

#[derive(Debug)]
pub(super) struct ChebyshevPackets(GenericSegment);

impl ChebyshevPackets {
    pub(super) fn decode(words: Words) -> Result<Self> {
        let packets = GenericSegment::decode(words)?;
        require_ordered(packets.references())?;
        let is_sound = |index| match *packets.packet(index) {
            [middle, radius, packed, ref series @ ..] => {
                radius > 0.0
                    && (middle + radius).is_finite()
                    && lengths(packed).iter().sum::<usize>() == series.len()
            }
            _ => false,
        };
        if !(0..packets.references().len()).all(is_sound) {
            return Err(damaged("a packet's header does not fit it"));
        }
        Ok(Self(packets))
    }
}

fn lengths(packed: f64) -> [usize; 7] {
    std::array::from_fn(|i| (packed as u64 >> (LENGTH_BITS * i)) as usize % (1 << LENGTH_BITS))
}

impl Intervals for ChebyshevPackets {
    fn starts(&self) -> &[f64] {
        self.0.references()
    }

    fn end(&self, interval: usize) -> f64 {
        let packet = self.0.packet(interval);
        packet[0] + packet[1]
    }

    fn attitude(&self, interval: usize, ticks: f64) -> Result<Attitude> {
        let (header, mut rest) = self.0.packet(interval).split_at(HEADER);
        let x = (ticks - header[0]) / header[1];
        Ok(Attitude::from_record(&lengths(header[2]).map(|length| {
            let series;
            (series, rest) = rest.split_at(length);
            value_and_slope(series, x).0
        })))
    }
}
