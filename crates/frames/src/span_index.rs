//! Finds which of many overlapping spans hold an instant, highest priority first.

use std::ops::Range;

use caraway_daf::Timeline;
use caraway_error::Result;
use smallvec::SmallVec;

/// Unlike an SPK segment, a CK segment can have gaps that let a lower one show through. So the
/// winner comes from a timeline, and the runners-up from an interval tree.
pub(crate) struct SpanIndex {
    timeline: Timeline<usize>,
    /// In order of start. The middle of any range that bisection makes is that range's root.
    tree: Vec<Entry>,
}

struct Entry {
    span: [f64; 2],
    priority: usize,
    /// The latest end in the subtree of which this is the root.
    latest_end: f64,
}

type Matches = SmallVec<[usize; 32]>;

impl SpanIndex {
    /// From closed spans in order of rising priority.
    pub(crate) fn new(spans: impl Iterator<Item = [f64; 2]>) -> Self {
        let spans: Vec<_> = spans.zip(0..).filter(|([start, end], _)| start <= end).collect();
        let entry =
            |&(span, priority): &([f64; 2], _)| Entry { span, priority, latest_end: span[1] };
        let mut tree: Vec<_> = spans.iter().map(entry).collect();
        tree.sort_by(|a, b| a.span[0].total_cmp(&b.span[0]));
        note_latest_ends(&mut tree);
        Self { timeline: Timeline::new(&spans), tree }
    }

    /// The first answer that `try_span` gives for a span within `tolerance` of `time`.
    #[inline]
    pub(crate) fn search<R>(
        &self,
        time: f64,
        tolerance: f64,
        mut try_span: impl FnMut(usize) -> Result<Option<R>>,
    ) -> Result<Option<R>> {
        let mut tried = None;
        if tolerance == 0.0 {
            tried = self.timeline.at(time).winner;
            let Some(winner) = tried else { return Ok(None) };
            if let Some(answer) = try_span(winner)? {
                return Ok(Some(answer));
            }
        }
        let mut matches = Matches::new();
        self.collect(0..self.tree.len(), [time - tolerance, time + tolerance], &mut matches);
        matches.sort_unstable();
        let untried = matches.iter().rev().filter(|&&priority| Some(priority) != tried);
        untried.map(|&priority| try_span(priority)).find_map(Result::transpose).transpose()
    }

    fn collect(&self, range: Range<usize>, [from, to]: [f64; 2], matches: &mut Matches) {
        let middle = range.start + range.len() / 2;
        if range.is_empty() || self.tree[middle].latest_end < from {
            return;
        }
        self.collect(range.start..middle, [from, to], matches);
        let Entry { span: [start, end], priority, .. } = self.tree[middle];
        if start <= to {
            matches.extend((end >= from).then_some(priority));
            self.collect(middle + 1..range.end, [from, to], matches);
        }
    }
}

fn note_latest_ends(tree: &mut [Entry]) -> f64 {
    let (left, rest) = tree.split_at_mut(tree.len() / 2);
    let Some((root, right)) = rest.split_first_mut() else { return f64::NEG_INFINITY };
    root.latest_end = root.span[1].max(note_latest_ends(left)).max(note_latest_ends(right));
    root.latest_end
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spans_come_in_the_order_of_a_backward_scan() {
        let mut random = fastrand::Rng::with_seed(4);
        let mut whole = |most| f64::from(random.u32(..most));
        let spans: Vec<_> =
            (0..300).map(|_| (whole(1000), whole(40))).map(|(a, b)| [a, a + b]).collect();
        let index = SpanIndex::new(spans.iter().copied());
        for _ in 0..2000 {
            let (time, tolerance, mut seen) = (whole(1100), whole(3), Vec::new());
            let never = index.search(time, tolerance, |span| {
                seen.push(span);
                Ok(None::<()>)
            });
            let near =
                |&i: &usize| spans[i][0] <= time + tolerance && spans[i][1] >= time - tolerance;
            assert!(never.unwrap().is_none());
            assert_eq!(seen, (0..spans.len()).rev().filter(near).collect::<Vec<_>>());
        }
    }
}
