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
                return Self { stretches };
            }
            (start, previous_winner) = (end.next_up(), winner);
        }
    }

    /// The stretch that holds `time`, which must not be NaN.
    #[inline]
    pub fn at(&self, time: f64) -> &Stretch<T> {
        match self.stretches.as_slice() {
            // One segment between two gaps is the usual case.
            [_, only, _] if only.start <= time && time <= only.end => only,
            all => &all[all.partition_point(|stretch| stretch.end < time)],
        }
    }

    /// Every stretch, in order.
    pub fn stretches(&self) -> &[Stretch<T>] {
        &self.stretches
    }
}
