//! Properties of calendars, leap seconds and the numeric forms.

use std::time::{Duration, UNIX_EPOCH};

use caraway_time::{
    Calendar, DateTime, Epoch, GpsTime, TimeDefaults, TimeScale, TimeZone, UtcFormat, date_time_at,
    epoch_of_date_time, format_utc, parse_kernel_date, parse_time,
};

use crate::{LEAP_MONTHS, format, leap_seconds, leap_seconds_from, parse};

fn days_in_month(calendar: Calendar, year: i32, month: u8) -> u8 {
    let julian = calendar == Calendar::Julian || (calendar == Calendar::Mixed && year <= 1582);
    let is_leap = year % 4 == 0 && (julian || year % 100 != 0 || year % 400 == 0);
    [31, 28 + u8::from(is_leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][usize::from(month) - 1]
}

#[test]
fn months_have_their_lengths_and_round_trip_for_a_million_years() {
    let mut random = fastrand::Rng::with_seed(1);
    let years: Vec<i32> = (0..3000).map(|_| random.i32(-999_999..=999_999)).collect();
    for calendar in [Calendar::Gregorian, Calendar::Julian, Calendar::Mixed] {
        let defaults = TimeDefaults::new().with_calendar(calendar).with_scale(TimeScale::Tdb);
        let on = |year, month, day| {
            DateTime::new(year, month, day).with_calendar(calendar).with_scale(TimeScale::Tdb)
        };
        for &year in years.iter().chain(&[-999_999, -400, -100, -1, 0, 1900, 2000, 999_999]) {
            for month in 1..=12 {
                let last = on(year, month, days_in_month(calendar, year, month));
                let epoch = epoch_of_date_time(&last, None).unwrap();
                assert_eq!(date_time_at(epoch, &defaults, None).unwrap(), last);
                let next = on(year + i32::from(month / 12), month % 12 + 1, 1);
                assert_eq!(date_time_at(epoch + 86_400.0, &defaults, None).unwrap(), next);
                assert!(epoch_of_date_time(&on(year, month, last.day() + 1), None).is_err());
            }
        }
    }
}

#[test]
fn text_round_trips_for_a_million_years() {
    let (mut random, leap) = (fastrand::Rng::with_seed(2), leap_seconds());
    for _ in 0..20_000 {
        let epoch = Epoch::from_et(random.i64(-31_600_000_000_000..31_500_000_000_000) as f64);
        let read = |text: &str| parse_time(text, &TimeDefaults::new(), Some(&leap)).unwrap();
        assert_eq!(read(&epoch.to_string()), epoch);
        let utc = format_utc(epoch, UtcFormat::Calendar, 0, Some(&leap)).unwrap();
        assert_eq!(format_utc(read(&utc), UtcFormat::Calendar, 0, Some(&leap)).unwrap(), utc);
    }
}

#[test]
fn thursday_4_october_1582_is_followed_by_friday_the_15th() {
    let defaults = TimeDefaults::new().with_calendar(Calendar::Mixed).with_scale(TimeScale::Tdb);
    let before = parse_time("1582 OCT 4", &defaults, None).unwrap();
    let days = [before, before + 86_400.0].map(|day| date_time_at(day, &defaults, None).unwrap());
    assert_eq!(days.map(|day| (day.day(), day.iso_weekday())), [(4, 4), (15, 5)]);
    let read = |text| parse_time(text, &defaults, None).unwrap() - before;
    // CSPICE reads the skipped dates so.
    assert_eq!(["1582 OCT 5", "1582 OCT 14"].map(read), [86_400.0, 0.0]);
}

#[test]
fn every_leap_second_shows_in_every_zone() {
    let leap = leap_seconds();
    for month in LEAP_MONTHS.split(' ') {
        let during = parse(&format!("{month}-1")).unwrap() - 0.5;
        for minutes_east in [0, 330, -480, 840] {
            let zone = TimeZone::from_minutes_east(minutes_east).unwrap();
            let time =
                date_time_at(during, &TimeDefaults::new().with_zone(zone), Some(&leap)).unwrap();
            assert!((time.second() - 60.5).abs() < 1e-6, "{time:?}");
            assert!((epoch_of_date_time(&time, Some(&leap)).unwrap() - during).abs() < 2e-7);
        }
    }
}

#[test]
fn a_negative_leap_second_removes_the_last_second_of_a_day() {
    let [first, second] = ["2020-JAN-1", "2030-JAN-1"].map(|date| parse_kernel_date(date).unwrap());
    let leap = leap_seconds_from(&[37.0, first, 36.0, second]).unwrap();
    let read = |text| parse_time(text, &TimeDefaults::new(), Some(&leap));
    assert!(read("2029-12-31T23:59:59.5").is_err());
    let later = read("2029-12-31T23:59:58.5").unwrap() + 1.0;
    let text = format_utc(later, UtcFormat::IsoCalendar, 1, Some(&leap)).unwrap();
    assert_eq!(text, "2030-01-01T00:00:00.5");
}

#[test]
fn the_system_clock_keeps_microseconds() {
    let (mut random, leap) = (fastrand::Rng::with_seed(3), leap_seconds());
    let billennium =
        leap.epoch_from_system_time(UNIX_EPOCH + Duration::new(1_000_000_000, 123_456_000));
    let text = format(billennium.unwrap(), "YYYY-MM-DD HR:MN:SC.###### ::RND").unwrap();
    assert_eq!(text, "2001-09-09 01:46:40.123456");
    for _ in 0..10_000 {
        let start = UNIX_EPOCH - Duration::from_secs(100_000_000);
        let time = start + Duration::from_micros(random.u64(..3_000_000_000_000_000));
        let back = leap.system_time(leap.epoch_from_system_time(time).unwrap()).unwrap();
        let error = back.duration_since(time).unwrap_or_else(|earlier| earlier.duration());
        assert!(error < Duration::from_nanos(500), "{time:?} is off by {error:?}");
    }
}

#[test]
fn gps_weeks_began_and_rolled_over_when_published() {
    let leap = leap_seconds();
    for (week, utc) in
        [(0, "1980-01-06 00:00:00"), (1024, "1999-08-21 23:59:47"), (2048, "2019-04-06 23:59:42")]
    {
        let epoch = leap.epoch_from_gps_time(GpsTime::from_week(week, 0.0).unwrap());
        assert_eq!(format(epoch, "YYYY-MM-DD HR:MN:SC ::RND").unwrap(), utc);
        let later = leap.gps_time(epoch + 10.0).unwrap();
        assert!(later.week() == week && (later.second_of_week() - 10.0).abs() < 1e-6);
    }
}

#[test]
fn julian_dates_and_seconds_are_in_the_scale_asked_for() {
    let (leap, noon) = (leap_seconds(), parse("2000-01-01T12:00").unwrap());
    assert_eq!(leap.julian_date(noon, TimeScale::Utc).unwrap(), 2_451_545.0);
    assert_eq!(leap.epoch_from_julian_date(2_451_545.0, TimeScale::Utc).unwrap(), noon);
    for (scale, ahead_s) in [
        (TimeScale::Utc, 0.0),
        (TimeScale::Gps, 13.0),
        (TimeScale::Tai, 32.0),
        (TimeScale::Tt, 64.184),
    ] {
        assert!((leap.seconds_past_2000(noon, scale).unwrap() - ahead_s).abs() < 1e-9, "{scale}");
        assert!((leap.epoch_from_seconds(ahead_s, scale).unwrap() - noon).abs() < 1e-9, "{scale}");
    }
}
