//! Windows made from other windows. Every operation is one pass over the intervals.

use caraway_error::{Result, bail};

use crate::{Interval, Window};

impl Window {
    /// The times in either window.
    #[must_use]
    #[doc(alias = "wnunid")]
    pub fn union(&self, other: &Self) -> Self {
        let (mut ours, mut theirs) = (self.iter().peekable(), other.iter().peekable());
        let in_order = std::iter::from_fn(|| match theirs.peek() {
            Some(next) => ours.next_if(|own| own.start <= next.start).or_else(|| theirs.next()),
            None => ours.next(),
        });
        Self::joined(in_order.copied().collect(), 0.0)
    }

    /// The times in both windows. Intervals that only touch leave a single instant.
    #[must_use]
    #[doc(alias = "wnintd")]
    pub fn intersection(&self, other: &Self) -> Self {
        let mut common = Vec::new();
        for (own, overlapping) in self.overlaps(other) {
            common.extend(overlapping.iter().filter_map(|&theirs| own.intersection(theirs)));
        }
        Self::joined(common, 0.0)
    }

    /// The times in this window but not in `other`. Intervals stay closed, so the points where
    /// they were cut remain.
    #[must_use]
    #[doc(alias = "wndifd")]
    pub fn difference(&self, other: &Self) -> Self {
        let mut left = Vec::new();
        for (own, holes) in self.overlaps(other) {
            let mut start = own.start;
            for hole in holes {
                if start < hole.start {
                    left.push(Interval { start, end: hole.start });
                }
                start = hole.end;
            }
            if start < own.end || holes.is_empty() {
                left.push(Interval { start, end: own.end });
            }
        }
        Self::joined(left, 0.0)
    }

    /// The times in `span` but not in this window, with the same ends as
    /// [`difference`](Self::difference).
    #[must_use]
    #[doc(alias = "wncomd")]
    pub fn complement_within(&self, span: Interval) -> Self {
        Self::from(span).difference(self)
    }

    /// Whether every time in this window is also in `other`.
    #[doc(alias = "wnreld")]
    pub fn is_subset_of(&self, other: &Self) -> bool {
        self.overlaps(other).all(|(own, overlapping)| {
            overlapping.first().is_some_and(|&theirs| own.intersection(theirs) == Some(own))
        })
    }

    /// Starts every interval `before_s` earlier and ends it `after_s` later. Negative amounts
    /// shrink it, and an interval that shrinks past a single instant is dropped.
    ///
    /// # Errors
    /// `SPICE(BADENDPOINTS)` if an end would be infinite or NaN.
    #[doc(alias = "wnexpd")]
    pub fn expanded(&self, before_s: f64, after_s: f64) -> Result<Self> {
        let moved = self.iter().map(|interval| [interval.start - before_s, interval.end + after_s]);
        Self::from_et(moved.filter(|[start, end]| start <= end || start.is_nan() || end.is_nan()))
    }

    /// Starts every interval `start_s` later and ends it `end_s` earlier: the opposite of
    /// [`expanded`](Self::expanded).
    ///
    /// # Errors
    /// `SPICE(BADENDPOINTS)` if an end would be infinite or NaN.
    #[doc(alias = "wncond")]
    pub fn contracted(&self, start_s: f64, end_s: f64) -> Result<Self> {
        self.expanded(-start_s, -end_s)
    }

    /// Joins intervals that are `gap_s` apart or less.
    ///
    /// # Errors
    /// `SPICE(INVALIDVALUE)` if `gap_s` is NaN.
    #[doc(alias = "wnfild")]
    pub fn with_gaps_filled(&self, gap_s: f64) -> Result<Self> {
        require_number(gap_s)?;
        Ok(Self::joined(self.intervals().to_vec(), gap_s))
    }

    /// Keeps only the intervals that last more than `duration_s`.
    ///
    /// # Errors
    /// `SPICE(INVALIDVALUE)` if `duration_s` is NaN.
    #[doc(alias = "wnfltd")]
    pub fn longer_than(&self, duration_s: f64) -> Result<Self> {
        require_number(duration_s)?;
        Ok(self.iter().copied().filter(|interval| interval.duration_s() > duration_s).collect())
    }

    /// The first instant of every interval.
    #[must_use]
    #[doc(alias = "wnextd")]
    pub fn starts(&self) -> Self {
        self.iter().map(|&Interval { start, .. }| Interval { start, end: start }).collect()
    }

    /// The last instant of every interval.
    #[must_use]
    #[doc(alias = "wnextd")]
    pub fn ends(&self) -> Self {
        self.iter().map(|&Interval { end, .. }| Interval { start: end, end }).collect()
    }

    /// Each of our intervals, with those of `other` that share an instant with it.
    fn overlaps<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = (Interval, &'a [Interval])> {
        let mut rest = other.intervals();
        self.iter().map(move |&own| {
            rest = &rest[rest.iter().take_while(|theirs| theirs.end < own.start).count()..];
            (own, &rest[..rest.iter().take_while(|theirs| theirs.start <= own.end).count()])
        })
    }
}

fn require_number(length_s: f64) -> Result<()> {
    if length_s.is_nan() {
        bail!(InvalidInput, "INVALIDVALUE", "the length of time is NaN; give it in seconds");
    }
    Ok(())
}
