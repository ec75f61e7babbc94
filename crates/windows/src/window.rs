use caraway_error::Result;
use caraway_time::Epoch;

use crate::Interval;

/// A set of times, held as closed intervals in order that neither overlap nor touch.
///
/// A window is where a search looks, and what it finds. Collect one from intervals in any order;
/// those that overlap or touch are joined. Its algebra takes time in proportion to the number of
/// intervals.
///
/// ```
/// # use caraway_windows::Window;
/// let visible = Window::from_et([[7.0, 11.0], [1.0, 3.0]])?;
/// let daylight = Window::from_et([[2.0, 8.0]])?;
/// let dark = visible.difference(&daylight);
/// assert_eq!(dark, Window::from_et([[1.0, 2.0], [8.0, 11.0]])?);
/// assert_eq!(dark.duration_s(), 4.0);
/// # Ok::<(), caraway_error::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Window {
    intervals: Vec<Interval>,
}

impl Window {
    /// The empty window.
    pub const fn new() -> Self {
        Self { intervals: Vec::new() }
    }

    /// The window of one interval.
    ///
    /// # Errors
    /// `SPICE(BADENDPOINTS)` if `start` is after `end`, or either is infinite or NaN.
    pub fn between(start: Epoch, end: Epoch) -> Result<Self> {
        Interval::new(start, end).map(Self::from)
    }

    /// The window that covers these pairs of TDB seconds past J2000, which may come in any order.
    ///
    /// # Errors
    /// As for [`between`](Self::between), on any pair.
    #[doc(alias = "wnvald")]
    pub fn from_et(pairs: impl IntoIterator<Item = [f64; 2]>) -> Result<Self> {
        pairs.into_iter().map(Interval::try_from).collect()
    }

    /// The number of intervals.
    #[inline]
    #[doc(alias = "wncard")]
    pub fn len(&self) -> usize {
        self.intervals.len()
    }

    /// Whether the window holds no time at all.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.intervals.is_empty()
    }

    /// The intervals, earliest first.
    #[inline]
    pub fn intervals(&self) -> &[Interval] {
        &self.intervals
    }

    /// Iterates over the intervals, earliest first.
    #[inline]
    pub fn iter(&self) -> std::slice::Iter<'_, Interval> {
        self.intervals.iter()
    }

    /// The interval at `index`, counted from 0.
    #[inline]
    #[doc(alias = "wnfetd")]
    pub fn get(&self, index: usize) -> Option<Interval> {
        self.intervals.get(index).copied()
    }

    /// The interval from the first instant to the last, gaps included.
    pub fn span(&self) -> Option<Interval> {
        Some(Interval { start: self.intervals.first()?.start, end: self.intervals.last()?.end })
    }

    /// The total length of the intervals in TDB seconds.
    pub fn duration_s(&self) -> f64 {
        self.iter().fold(0.0, |total, interval| total + interval.duration_s())
    }

    /// Whether `epoch` lies in one of the intervals, ends included.
    #[inline]
    #[doc(alias = "wnelmd")]
    pub fn contains(&self, epoch: Epoch) -> bool {
        self.get(self.count_before(epoch.et())).is_some_and(|found| found.contains(epoch))
    }

    /// Whether all of `interval` lies in the window.
    #[doc(alias = "wnincd")]
    pub fn includes(&self, interval: Interval) -> bool {
        self.get(self.count_before(interval.end)).is_some_and(|found| found.start <= interval.start)
    }

    /// Adds an interval, joining it with those that it overlaps or touches.
    ///
    /// This is quickest in order of time. To add many in any order, use [`Extend`].
    #[doc(alias = "wninsd")]
    pub fn insert(&mut self, mut interval: Interval) {
        let first = self.count_before(interval.start);
        let after = self.intervals.partition_point(|other| other.start <= interval.end);
        if first < after {
            interval.start = interval.start.min(self.intervals[first].start);
            interval.end = interval.end.max(self.intervals[after - 1].end);
        }
        self.intervals.splice(first..after, [interval]);
    }

    /// How many intervals end before `et`.
    #[inline]
    fn count_before(&self, et: f64) -> usize {
        self.intervals.partition_point(|interval| interval.end < et)
    }

    /// Joins intervals, already in order of start, that are no more than `gap_s` apart.
    pub(crate) fn joined(mut intervals: Vec<Interval>, gap_s: f64) -> Self {
        intervals.dedup_by(|next, kept| {
            let joins = kept.end + gap_s >= next.start;
            if joins {
                kept.end = kept.end.max(next.end);
            }
            joins
        });
        Self { intervals }
    }
}

impl From<Interval> for Window {
    fn from(interval: Interval) -> Self {
        Self { intervals: vec![interval] }
    }
}

impl FromIterator<Interval> for Window {
    fn from_iter<I: IntoIterator<Item = Interval>>(intervals: I) -> Self {
        let mut intervals = Vec::from_iter(intervals);
        // The stable sort merges runs that are already in order, in linear time.
        intervals.sort_by(|a, b| a.start.total_cmp(&b.start));
        Self::joined(intervals, 0.0)
    }
}

impl Extend<Interval> for Window {
    fn extend<I: IntoIterator<Item = Interval>>(&mut self, intervals: I) {
        *self = std::mem::take(self).into_iter().chain(intervals).collect();
    }
}

impl IntoIterator for Window {
    type Item = Interval;
    type IntoIter = std::vec::IntoIter<Interval>;
    fn into_iter(self) -> Self::IntoIter {
        self.intervals.into_iter()
    }
}

impl<'a> IntoIterator for &'a Window {
    type Item = &'a Interval;
    type IntoIter = std::slice::Iter<'a, Interval>;
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
