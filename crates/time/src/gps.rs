use caraway_error::Result;

use crate::day_time::{DAY_S, check_range};
use crate::{Epoch, LeapSeconds, TimeScale};

const WEEK_S: f64 = 7.0 * DAY_S;
/// The start of 6 January 1980, in seconds past noon on 1 January 2000.
const WEEK_ZERO_S: f64 = -630_763_200.0;

/// GPS time as receivers give it: weeks and seconds since the start of 6 January 1980.
///
/// ```
/// let time = caraway_time::GpsTime::from_seconds(1_238_630_400.5)?;
/// assert_eq!((time.week(), time.second_of_week()), (2048, 0.5));
/// # Ok::<(), caraway_error::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct GpsTime {
    week: i32,
    second_of_week: f64,
}

impl GpsTime {
    /// From a full week number, not one that rolls over at 1,024. Excess seconds carry into it.
    ///
    /// # Errors
    /// If the time is not finite, or is over ten million years away.
    pub fn from_week(week: i32, second_of_week: f64) -> Result<Self> {
        check_range(second_of_week)?;
        check_range(f64::from(week) * WEEK_S + second_of_week)?;
        Ok(Self {
            week: week + second_of_week.div_euclid(WEEK_S) as i32,
            second_of_week: second_of_week.rem_euclid(WEEK_S).min(WEEK_S.next_down()),
        })
    }

    /// From seconds since the start of week 0.
    ///
    /// # Errors
    /// If the time is not finite, or is over ten million years away.
    pub fn from_seconds(seconds: f64) -> Result<Self> {
        Self::from_week(0, seconds)
    }

    /// The full week number.
    pub fn week(self) -> i32 {
        self.week
    }

    /// Seconds since the start of Sunday.
    pub fn second_of_week(self) -> f64 {
        self.second_of_week
    }

    /// Seconds since the start of week 0.
    pub fn seconds(self) -> f64 {
        f64::from(self.week) * WEEK_S + self.second_of_week
    }
}

impl LeapSeconds {
    /// The GPS week and second at `epoch`.
    ///
    /// # Errors
    /// If the epoch is not finite, or is over ten million years away.
    pub fn gps_time(&self, epoch: Epoch) -> Result<GpsTime> {
        GpsTime::from_seconds(self.seconds_past_2000(epoch, TimeScale::Gps)? - WEEK_ZERO_S)
    }

    /// The inverse of [`gps_time`](Self::gps_time).
    pub fn epoch_from_gps_time(&self, time: GpsTime) -> Epoch {
        let seconds = WEEK_ZERO_S + f64::from(time.week) * WEEK_S + time.second_of_week;
        self.epoch_at_tt(seconds + self.lag_behind_tt_s(TimeScale::Gps))
    }
}
