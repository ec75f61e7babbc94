//! The runs of a clock between its resets and jumps.

use std::ops::RangeInclusive;

use caraway_error::{Error, Result, bail, error};

use super::fields::{Fields, whole_number};
use super::variables::Variables;

pub(super) struct Partitions {
    partitions: Vec<Partition>,
    total_ticks: f64,
}

struct Partition {
    /// As the kernel gives them, which may not be in whole ticks.
    counts: [f64; 2],
    ticks_before: f64,
}

impl Partition {
    fn first_count(&self) -> f64 {
        self.counts[0].round()
    }

    fn last_count(&self) -> f64 {
        self.counts[1].round()
    }

    fn ticks_through(&self) -> f64 {
        self.ticks_before + (self.last_count() - self.first_count())
    }

    fn ticks_at(&self, count: f64) -> Option<f64> {
        let holds = (self.first_count()..=self.last_count()).contains(&count);
        holds.then(|| self.ticks_before + (count - self.first_count()))
    }
}

impl Partitions {
    pub(super) fn read(variables: &Variables) -> Result<Self> {
        let starts = variables.values("SCLK_PARTITION_START")?;
        let ends = variables.values("SCLK_PARTITION_END")?;
        if starts.len() != ends.len() {
            bail!(
                InvalidKernel,
                "NUMPARTSUNEQUAL",
                "{} has {} values, but {} has {}",
                variables.name("SCLK_PARTITION_START"),
                starts.len(),
                variables.name("SCLK_PARTITION_END"),
                ends.len()
            );
        }
        let mut total_ticks = 0.0;
        let partitions = starts.iter().zip(ends).map(|(&start, &end)| {
            let partition = Partition { counts: [start, end], ticks_before: total_ticks };
            total_ticks = partition.ticks_through();
            partition
        });
        Ok(Self { partitions: partitions.collect(), total_ticks })
    }

    #[inline]
    pub(super) fn total_ticks(&self) -> f64 {
        self.total_ticks
    }

    pub(super) fn counts(&self) -> impl ExactSizeIterator<Item = RangeInclusive<f64>> {
        self.partitions.iter().map(|partition| partition.counts[0]..=partition.counts[1])
    }

    /// Reads a partition's number, which counts from 1.
    pub(super) fn index_of(&self, number: &str) -> Result<usize> {
        let count = self.partitions.len();
        let number = whole_number(number.trim()).filter(|n| (1.0..=count as f64).contains(n));
        number.map(|number| number as usize - 1).ok_or_else(|| self.bad_number())
    }

    pub(super) fn bad_number(&self) -> Error {
        let count = self.partitions.len();
        error!(InvalidInput, "BADPARTNUMBER", "the partition is not a number from 1 to {count}")
    }

    pub(super) fn ticks_in(&self, index: usize, count: f64, fields: &Fields) -> Result<f64> {
        let partition = &self.partitions[index];
        partition.ticks_at(count).ok_or_else(|| {
            let [first, last] = partition
                .counts
                .map(|count| fields.format(count).unwrap_or_else(|_| format!("tick {count}")));
            error!(InvalidInput, "NOTINPART", "partition {} runs from {first} to {last}", index + 1)
        })
    }

    pub(super) fn ticks_in_first_holding(&self, count: f64) -> Result<f64> {
        let ticks = self.partitions.iter().find_map(|partition| partition.ticks_at(count));
        ticks.ok_or_else(|| error!(InvalidInput, "NOPARTITION", "no partition holds that count"))
    }

    /// The partition's number and the count at a whole tick. A tick that ends one partition and
    /// starts the next is in the next.
    pub(super) fn locate(&self, ticks: f64) -> Option<(usize, f64)> {
        if !(0.0..=self.total_ticks).contains(&ticks) {
            return None;
        }
        let index = self.partitions.iter().position(|partition| ticks < partition.ticks_through());
        let index = index.unwrap_or(self.partitions.len() - 1);
        let partition = &self.partitions[index];
        Some((index + 1, partition.first_count() + (ticks - partition.ticks_before)))
    }
}
