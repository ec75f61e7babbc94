//! Type 2: intervals of constant angular velocity.

use caraway_daf::Words;
use caraway_error::Result;
use caraway_math::Quaternion;

use super::data::{Attitude, Intervals, Samples, directory_size, wrong_size};
use crate::segment::require_ordered;

/// A quaternion, an angular velocity, and the seconds in a tick.
const RECORD_SIZE: usize = 8;

#[derive(Debug)]
pub(super) struct SteadyTurns(Samples);

impl SteadyTurns {
    pub(super) fn decode(words: Words) -> Result<Self> {
        // No count is stored. Each record has a start and a stop, and each hundred one word more.
        let hundred = 100 * (RECORD_SIZE + 2) + 1;
        let records = (words.len() - words.len() / hundred) / (RECORD_SIZE + 2);
        let samples = Samples::decode(words, RECORD_SIZE, records as f64)?;
        if samples.rest().len() != records + directory_size(records) {
            return Err(wrong_size());
        }
        require_ordered(&samples.rest()[..records])?;
        Ok(Self(samples))
    }
}

impl Intervals for SteadyTurns {
    fn starts(&self) -> &[f64] {
        self.0.times()
    }

    fn end(&self, interval: usize) -> f64 {
        self.0.rest()[interval]
    }

    fn attitude(&self, interval: usize, ticks: f64) -> Result<Attitude> {
        let record = self.0.record(interval);
        let Attitude { quaternion, angular_velocity } = Attitude::from_record(record);
        let seconds = (ticks - self.starts()[interval]) * record[RECORD_SIZE - 1];
        let turn = Quaternion::from_axis_angle(angular_velocity, angular_velocity.norm() * seconds);
        Ok(Attitude { quaternion: quaternion * turn.conjugate(), angular_velocity })
    }
}
