//! What CK segments cover.

use caraway_error::{Result, bail};
use caraway_time::SpacecraftClock;
use caraway_windows::Window;

use super::CkSegment;

/// How to measure the coverage of CK segments.
#[derive(Clone, Copy, Debug, Default)]
#[doc(alias = "ckcov")]
pub struct CkCoverage {
    /// Whether to look inside segments for their gaps.
    pub by_interval: bool,
    /// Whether to leave out segments with no angular velocity.
    pub needs_rates: bool,
    /// How far to widen each interval at both ends.
    pub tolerance_ticks: f64,
}

impl CkCoverage {
    /// What `segments` cover together: in TDB if their `clock` is given, and in ticks if not.
    ///
    /// # Errors
    /// `SPICE(VALUEOUTOFRANGE)` for a negative tolerance, or if a segment is damaged or the clock
    /// does not cover it.
    pub fn of<'a>(
        &self,
        segments: impl IntoIterator<Item = &'a CkSegment>,
        clock: Option<&SpacecraftClock>,
    ) -> Result<Window> {
        let tolerance = self.tolerance_ticks;
        if !(tolerance >= 0.0 && tolerance.is_finite()) {
            bail!(InvalidInput, "VALUEOUTOFRANGE", "the tolerance is {tolerance} ticks");
        }
        let time = |ticks| clock.map_or(Ok(ticks), |clock| clock.epoch_at(ticks).map(|t| t.et()));
        let mut spans = Vec::new();
        for segment in segments.into_iter().filter(|s| s.has_rates || !self.needs_rates) {
            let own =
                if self.by_interval { segment.intervals()? } else { vec![segment.array.span] };
            for [start, end] in own {
                let start = if tolerance > 0.0 { (start - tolerance).max(0.0) } else { start };
                let (start, end) = (time(start)?, time(end + tolerance)?);
                // A clock can step back between its records.
                spans.push([start, end.max(start)]);
            }
        }
        Window::from_et(spans)
    }
}

impl CkSegment {
    /// The closed intervals of ticks, within the segment's span, over which it has data.
    ///
    /// # Errors
    /// If the segment is damaged or of an unknown type.
    pub fn intervals(&self) -> Result<Vec<[f64; 2]>> {
        let (data, [first, last]) = (&self.data()?.0, self.array.span);
        let clipped = |(i, &start): (_, &f64)| [start.max(first), data.end(i).min(last)];
        Ok(data.starts().iter().enumerate().map(clipped).filter(|[a, b]| a <= b).collect())
    }

    /// Adds the ticks within `from..=to` at which the attitude stops being one smooth function.
    ///
    /// # Errors
    /// If the segment is damaged or of an unknown type.
    pub fn breaks(&self, from: f64, to: f64, breaks: &mut Vec<f64>) -> Result<()> {
        let data = &self.data()?.0;
        for interval in data.interval_at(from)..=data.interval_at(to.next_up()) {
            let ends = [data.starts()[interval], data.end(interval)];
            breaks.extend(ends.iter().filter(|end| (from..=to).contains(end)));
            let knots = data.knots(interval);
            let knots = &knots[knots.partition_point(|&knot| knot < from)..];
            breaks.extend(knots.iter().take_while(|&&knot| knot <= to));
        }
        Ok(())
    }
}
