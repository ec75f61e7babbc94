//! Epochs as plain numbers: seconds, Julian dates and the system clock.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use caraway_error::{Result, error};

use crate::day_time::{DAY_S, DayTime, J2000_JULIAN_DATE, check_range};
use crate::{Epoch, LeapSeconds, TimeScale, UniformScale};

/// Noon UTC on 1 January 2000, in Unix time.
const UNIX_J2000_S: f64 = 946_728_000.0;

impl LeapSeconds {
    /// Seconds past noon on 1 January 2000 in `scale`. The UTC count leaves out leap seconds, and
    /// stands still during one.
    ///
    /// # Errors
    /// If the epoch is not finite, or is over ten million years away.
    pub fn seconds_past_2000(&self, epoch: Epoch, scale: TimeScale) -> Result<f64> {
        check_range(epoch.et())?;
        Ok(match scale {
            TimeScale::Utc => self.utc_at_tai(self.tai_at(epoch)).seconds(),
            _ => self.convert_seconds(epoch.et(), TimeScale::Tdb, scale),
        })
    }

    /// The inverse of [`seconds_past_2000`](Self::seconds_past_2000).
    ///
    /// # Errors
    /// If `seconds` is not finite, or is over ten million years.
    pub fn epoch_from_seconds(&self, seconds: f64, scale: TimeScale) -> Result<Epoch> {
        check_range(seconds)?;
        match scale {
            TimeScale::Utc => DayTime::from_seconds(seconds).epoch(scale, Some(self)),
            _ => Ok(Epoch::from_et(self.convert_seconds(seconds, scale, TimeScale::Tdb))),
        }
    }

    /// The Julian date in `scale`. One number resolves only 40 µs.
    ///
    /// # Errors
    /// If the epoch is not finite, or is over ten million years away.
    pub fn julian_date(&self, epoch: Epoch, scale: TimeScale) -> Result<f64> {
        Ok(DayTime::at(epoch, 0.0, scale, Some(self))?.julian_date())
    }

    /// The inverse of [`julian_date`](Self::julian_date).
    ///
    /// # Errors
    /// If the date is not finite, or is over ten million years away.
    pub fn epoch_from_julian_date(&self, julian_date: f64, scale: TimeScale) -> Result<Epoch> {
        DayTime::from_julian_date(julian_date, scale)?.epoch(scale, Some(self))
    }

    /// Converts a time from one uniform count to another.
    #[doc(alias = "unitim")]
    pub fn convert(&self, time: f64, from: UniformScale, to: UniformScale) -> f64 {
        if from == to {
            return time;
        }
        let seconds = if from.is_julian_date() { (time - J2000_JULIAN_DATE) * DAY_S } else { time };
        let seconds = self.convert_seconds(seconds, from.scale(), to.scale());
        if to.is_julian_date() { seconds / DAY_S + J2000_JULIAN_DATE } else { seconds }
    }

    /// The epoch of a reading of the system clock, to better than a microsecond.
    ///
    /// # Errors
    /// If it is over ten million years away.
    pub fn epoch_from_system_time(&self, time: SystemTime) -> Result<Epoch> {
        let (sign, unix) = match time.duration_since(UNIX_EPOCH) {
            Ok(after) => (1.0, after),
            Err(before) => (-1.0, before.duration()),
        };
        // Moving the origin first keeps more of the fraction.
        let whole_s = sign * unix.as_secs() as f64 - UNIX_J2000_S;
        let fraction_s = sign * f64::from(unix.subsec_nanos()) * 1e-9;
        self.epoch_from_seconds(whole_s + fraction_s, TimeScale::Utc)
    }

    /// What the system clock reads at `epoch`. It stands still during a leap second.
    ///
    /// # Errors
    /// If the epoch is not finite, or is beyond what this platform's clock can hold.
    pub fn system_time(&self, epoch: Epoch) -> Result<SystemTime> {
        let seconds = self.seconds_past_2000(epoch, TimeScale::Utc)?;
        let noon = UNIX_EPOCH + Duration::from_secs_f64(UNIX_J2000_S);
        let span = Duration::from_secs_f64(seconds.abs());
        let time = if seconds < 0.0 { noon.checked_sub(span) } else { noon.checked_add(span) };
        time.ok_or_else(|| {
            error!(InvalidInput, "YEAROUTOFRANGE", "the system clock cannot show {epoch}")
        })
    }

    /// Between two scales other than UTC.
    fn convert_seconds(&self, seconds: f64, from: TimeScale, to: TimeScale) -> f64 {
        let (from_lag_s, to_lag_s) = (self.lag_behind_tt_s(from), self.lag_behind_tt_s(to));
        match (from, to) {
            (TimeScale::Tdb, TimeScale::Tdb) => seconds,
            (TimeScale::Tdb, _) => self.tt_at(Epoch::from_et(seconds)) - to_lag_s,
            (_, TimeScale::Tdb) => self.epoch_at_tt(seconds + from_lag_s).et(),
            _ => seconds + (from_lag_s - to_lag_s),
        }
    }
}
