use caraway_error::{Result, bail};
use caraway_time::Epoch;

/// A closed span of time: both ends belong to it, and they may be the same instant.
///
/// ```
/// # use caraway_windows::Interval;
/// let hour = Interval::from_et(0.0, 3600.0)?;
/// assert_eq!(hour.duration_s(), 3600.0);
/// assert!(hour.contains(hour.end()));
/// # Ok::<(), caraway_error::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(try_from = "[f64; 2]", into = "[f64; 2]"))]
pub struct Interval {
    // TDB seconds past J2000; both finite, and `start <= end`.
    pub(crate) start: f64,
    pub(crate) end: f64,
}

impl Interval {
    /// The interval from `start` to `end`.
    ///
    /// # Errors
    /// `SPICE(BADENDPOINTS)` if `start` is after `end`, or either is infinite or NaN.
    #[inline]
    pub fn new(start: Epoch, end: Epoch) -> Result<Self> {
        Self::from_et(start.et(), end.et())
    }

    /// The interval between two times in TDB seconds past J2000.
    ///
    /// # Errors
    /// As for [`new`](Self::new).
    #[inline]
    pub fn from_et(start: f64, end: f64) -> Result<Self> {
        if !(start.is_finite() && end.is_finite()) {
            bail!(
                InvalidInput,
                "BADENDPOINTS",
                "an interval runs from ET {start} to ET {end}; both ends must be finite numbers"
            );
        }
        if start > end {
            bail!(
                InvalidInput,
                "BADENDPOINTS",
                "an interval starts at ET {start}, after its end at ET {end}; give the earlier \
                 time first"
            );
        }
        Ok(Self { start, end })
    }

    /// The first instant.
    #[inline]
    pub fn start(self) -> Epoch {
        Epoch::from_et(self.start)
    }

    /// The last instant.
    #[inline]
    pub fn end(self) -> Epoch {
        Epoch::from_et(self.end)
    }

    /// The length in TDB seconds.
    #[inline]
    pub fn duration_s(self) -> f64 {
        self.end - self.start
    }

    /// Whether `epoch` lies in the interval, ends included.
    #[inline]
    pub fn contains(self, epoch: Epoch) -> bool {
        (self.start..=self.end).contains(&epoch.et())
    }

    /// The time common to both intervals, if there is any.
    #[inline]
    pub fn intersection(self, other: Self) -> Option<Self> {
        let (start, end) = (self.start.max(other.start), self.end.min(other.end));
        (start <= end).then_some(Self { start, end })
    }
}

/// The two ends in TDB seconds past J2000.
impl From<Interval> for [f64; 2] {
    #[inline]
    fn from(interval: Interval) -> Self {
        [interval.start, interval.end]
    }
}

/// The two ends in TDB seconds past J2000.
impl TryFrom<[f64; 2]> for Interval {
    type Error = caraway_error::Error;
    #[inline]
    fn try_from([start, end]: [f64; 2]) -> Result<Self> {
        Self::from_et(start, end)
    }
}
