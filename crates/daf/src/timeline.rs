//! Which of many overlapping segments wins at each instant.

use std::collections::BinaryHeap;

/// A closed interval of time over which one segment wins, or none applies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stretch<T> {
    /// The first instant.
    pub start: f64,
    /// The last instant. The next stretch starts at the very next double.
    pub end: f64,
    /// The winner, or `None` in a gap.
    pub winner: Option<T>,
}

/// All of time cut into stretches, for look-up by bisection.
#[derive(Clone, Debug)]
pub struct Timeline<T> {
    /// Never empty, and without holes.
    stretches: Vec<Stretch<T>>,
    /// For each of as many equal slices of the covered time as there are stretches, the first
    /// stretch that reaches it. Bisecting a long list would miss the cache at almost every step.
    first_in_slice: Vec<u32>,
    origin: f64,
    slices_per_second: f64,
}

impl<T: Copy> Timeline<T> {
    /// From closed spans in load order: where they overlap, the later one wins.
    pub fn new(segments: &[([f64; 2], T)]) -> Self {
        let start_of = |index: usize| segments[index].0[0];
        let end_of = |index: usize| segments[index].0[1];
        let mut waiting: Vec<usize> =
            (0..segments.len()).filter(|&index| start_of(index) <= end_of(index)).collect();
        waiting.sort_by(|&a, &b| start_of(b).total_cmp(&start_of(a)));

        let mut started = BinaryHeap::new();
        let mut stretches: Vec<Stretch<T>> = Vec::new();
        let (mut start, mut previous_winner) = (f64::NEG_INFINITY, None);
        loop {
            while let Some(index) = waiting.pop_if(|index| start_of(*index) <= start) {
                started.push(index);
            }
            while started.peek().is_some_and(|&index| end_of(index) < start) {
                started.pop();
            }
            let winner = started.peek().copied();
            let next_arrival = waiting.last().map_or(f64::INFINITY, |&i| start_of(i).next_down());
            let end = winner.map_or(f64::INFINITY, end_of).min(next_arrival);
            match stretches.last_mut() {
                Some(last) if winner == previous_winner => last.end = end,
                _ => stretches.push(Stretch { start, end, winner: winner.map(|i| segments[i].1) }),
            }
            if end == f64::INFINITY {
                return Self::with_slices(stretches);
            }
            (start, previous_winner) = (end.next_up(), winner);
        }
    }

    fn with_slices(stretches: Vec<Stretch<T>>) -> Self {
        let (origin, count) = (stretches[0].end, stretches.len());
        let slices_per_second = count as f64 / (stretches[count - 1].start - origin);
        let mut timeline =
            Self { stretches, first_in_slice: Vec::new(), origin, slices_per_second };
        for index in 0..count {
            let reached = timeline.slice_of(timeline.stretches[index].end) + 1;
            timeline
                .first_in_slice
                .resize(reached.max(timeline.first_in_slice.len()), index as u32);
        }
        timeline.first_in_slice.resize(count + 2, count as u32 - 1);
        timeline
    }

    /// Never falls as `time` rises, however degenerate the slices are.
    #[inline]
    fn slice_of(&self, time: f64) -> usize {
        (((time - self.origin) * self.slices_per_second.max(0.0)) as usize)
            .min(self.stretches.len())
    }

    /// The stretch that holds `time`, which must not be NaN.
    #[inline]
    pub fn at(&self, time: f64) -> &Stretch<T> {
        match self.stretches.as_slice() {
            // One segment between two gaps is the usual case.
            [_, only, _] if only.start <= time && time <= only.end => only,
            all => {
                let slice = self.slice_of(time);
                let [first, last] =
                    [slice, slice + 1].map(|slice| self.first_in_slice[slice] as usize);
                &all[first + all[first..last].partition_point(|stretch| stretch.end < time)]
            }
        }
    }

    /// Every stretch, in order.
    pub fn stretches(&self) -> &[Stretch<T>] {
        &self.stretches
    }
}
