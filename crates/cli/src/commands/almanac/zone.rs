//! Times of day in the user's zone.

use caraway::time::TimeZone;
use caraway::{Epoch, Kernels, Result};

use crate::failure::invalid;

pub(super) enum Zone {
    Fixed(TimeZone),
    /// One of the IANA's, with its daylight saving time.
    Named(jiff::tz::TimeZone),
}

impl Zone {
    pub(super) fn parse(name: &str) -> Result<Self> {
        let named = if name == "local" {
            jiff::tz::TimeZone::try_system()
        } else {
            jiff::tz::TimeZone::get(name)
        };
        let offset = || TimeZone::from_minutes_east(minutes_east(name)?).ok();
        let zone =
            offset().or_else(|| name.parse().ok()).map(Self::Fixed).or(named.ok().map(Self::Named));
        zone.ok_or_else(|| {
            invalid(
                "TIMEZONEERROR",
                format!("'{name}' is not a zone; try Europe/Paris, UTC+5:30, -08:00, PST or local"),
            )
        })
    }

    /// To the nearest second, with the offset from UTC.
    pub(super) fn format(&self, kernels: &Kernels, epoch: Epoch) -> Result<String> {
        let zone = match self {
            Self::Fixed(zone) => *zone,
            Self::Named(rules) => {
                let instant =
                    jiff::Timestamp::try_from(kernels.leap_seconds()?.system_time(epoch)?);
                TimeZone::from_minutes_east(
                    rules.to_offset(instant.map_err(caraway::Error::user)?).seconds() / 60,
                )?
            }
        };
        let time = kernels
            .date_time_at(epoch + 0.5, &caraway::time::TimeDefaults::new().with_zone(zone))?;
        let (sign, minutes) =
            (if zone.minutes_east() < 0 { '-' } else { '+' }, zone.minutes_east().abs());
        Ok(format!(
            "{:04}-{:02}-{:02}T{:02}:{:02}:{:02}{sign}{:02}:{:02}",
            time.year(),
            time.month(),
            time.day(),
            time.hour(),
            time.minute(),
            time.second().floor(),
            minutes / 60,
            minutes % 60
        ))
    }
}

/// `+5:30`, `-08:00` or `UTC+14`. SPICE's own zones stop at 13 hours.
fn minutes_east(name: &str) -> Option<i32> {
    let (sign, size) = name.strip_prefix("UTC").unwrap_or(name).split_at_checked(1)?;
    let (hours, minutes) = size.split_once(':').unwrap_or((size, "0"));
    let (hours, minutes) =
        (hours.parse::<u8>().ok()?, minutes.parse::<u8>().ok().filter(|&minutes| minutes < 60)?);
    let sign = match sign {
        "+" => 1,
        "-" => -1,
        _ => return None,
    };
    Some(sign * (60 * i32::from(hours) + i32::from(minutes)))
}
