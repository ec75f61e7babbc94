//! Damaged text, odd numbers and damaged kernels give an error or a sane answer, never a panic.

use caraway_time::{
    DateTime, Epoch, GpsTime, Picture, TimeDefaults, TimeScale, TimeZone, UtcFormat, date_time_at,
    epoch_of_date_time, format_time, format_utc, parse_kernel_date, parse_time,
    parse_utc_leniently,
};
use fastrand::Rng;

use crate::clocks::{VARIABLES, clock_with};
use crate::{leap_seconds, leap_seconds_from};

const ODD_NUMBERS: [f64; 14] = [
    f64::NAN,
    f64::INFINITY,
    f64::NEG_INFINITY,
    f64::MAX,
    f64::MIN,
    1e30,
    3.15e14,
    -3.15e14,
    -43_200.000_000_000_01,
    -1e-300,
    -1.0,
    0.0,
    0.5,
    1.0,
];

/// One of `seeds`, with pieces cut out, and pieces of others or oddities put in.
fn mutated(random: &mut Rng, seeds: &[&str]) -> String {
    let oddities = [
        "é",
        "𝄞",
        "\0",
        "\u{a0}",
        "-",
        "+",
        ".",
        ":",
        "/",
        "(",
        "'",
        " ",
        "#",
        "99999999999999999999",
    ];
    let mut text: Vec<char> = seeds[random.usize(..seeds.len())].chars().collect();
    for _ in 0..random.usize(1..4) {
        let at = random.usize(..=text.len());
        let end = (at + random.usize(..4)).min(text.len());
        let piece: String = match random.u8(..3) {
            0 => String::new(),
            1 => oddities[random.usize(..oddities.len())].repeat(random.usize(1..3).pow(5)),
            _ => seeds[random.usize(..seeds.len())]
                .chars()
                .skip(random.usize(..20))
                .take(6)
                .collect(),
        };
        text.splice(at..end, piece.chars());
    }
    text.into_iter().collect()
}

#[test]
fn damaged_time_strings() {
    let seeds = [
        "2020-01-01T12:34:56.789+05:30",
        "-0043-075 12:00:00Z",
        "Tue, Aug. 6 11:10:57.5 P.M. (PST) 1996",
        "44 B.C. MAR 15 1:2:3:4 UTC-3:30",
        "'92-271// 12:28 TDB",
        "JDTT -2451545.25",
        "(MJD) 51544.5 GPS",
        "2/3/1996 17 18 12",
    ];
    let (mut random, leap, defaults) = (Rng::with_seed(1), leap_seconds(), TimeDefaults::new());
    let mut accepted = 0;
    for _ in 0..100_000 {
        let text = mutated(&mut random, &seeds);
        let strict = parse_time(&text, &defaults, Some(&leap)).map(Epoch::et);
        let lenient = parse_utc_leniently(&text, &defaults, Some(&leap)).map(Epoch::et);
        for et in [strict, lenient, parse_kernel_date(&text)].into_iter().flatten() {
            assert!(et.abs() < 3.2e14, "{text:?} gave {et}");
            accepted += 1;
        }
        if let Ok(picture) = Picture::like(&text) {
            format_time(Epoch::J2000, picture.as_str(), &defaults, Some(&leap)).unwrap();
        }
        assert!(text.parse::<TimeZone>().is_err() || text.len() < 30);
    }
    assert!(accepted > 5000, "only {accepted} reached the conversions");
}

#[test]
fn damaged_pictures_and_odd_epochs() {
    let seeds = [
        "YYYY.####-MM.##-DD.## HR.#:MN.#:SC.################ ::RND",
        "Weekday Month ?ERA? YR DOY AP AMPM ::MCAL ::UTC+12:59",
        "JULIAND.######### SP2000.############### SP1950.# ::GPS",
    ];
    let (mut random, leap, defaults) = (Rng::with_seed(2), leap_seconds(), TimeDefaults::new());
    for _ in 0..50_000 {
        let et =
            ODD_NUMBERS[random.usize(..ODD_NUMBERS.len())] * [1.0, random.f64()][random.usize(..2)];
        let picture = mutated(&mut random, &seeds);
        if let Ok(text) = format_time(Epoch::from_et(et), &picture, &defaults, Some(&leap)) {
            assert!(et.abs() < 3.2e14 && text.len() < 4 * picture.len(), "{et} {picture:?}");
        }
    }
}

#[test]
fn odd_numbers_in_the_typed_forms() {
    let leap = leap_seconds();
    for number in ODD_NUMBERS {
        let (epoch, has_date) = (Epoch::from_et(number), number.abs() < 3.2e14);
        assert_eq!(format!("{epoch:.40}").ends_with("TDB"), has_date);
        assert_eq!(!epoch.to_tdb_calendar_string().starts_with("ET"), has_date);
        assert_eq!(leap.tdb_minus_utc_s(epoch).is_finite(), number.is_finite());
        assert_eq!(leap.tdb_minus_utc_at_utc_s(number).is_finite(), number.is_finite());
        let outcomes = [
            format_utc(epoch, UtcFormat::JulianDate, usize::MAX, Some(&leap)).is_ok(),
            format_utc(epoch, UtcFormat::DayOfYear, usize::MAX, Some(&leap)).is_ok(),
            date_time_at(epoch, &TimeDefaults::new(), Some(&leap)).is_ok(),
            leap.epoch_from_seconds(number, TimeScale::Utc).is_ok(),
            leap.epoch_from_julian_date(number / 86_400.0, TimeScale::Tai).is_ok(),
            leap.gps_time(epoch).is_ok(),
            GpsTime::from_seconds(number).is_ok(),
        ];
        assert_eq!(outcomes, [has_date; 7], "{number}");
        let time = DateTime::new(i32::MIN, u8::MAX, 0).at(u8::MAX, u8::MAX, number);
        assert!(epoch_of_date_time(&time, Some(&leap)).is_err());
        if let Ok(odd) = leap_seconds_from(&[number, 43_200.0, 10.0, number]) {
            assert!(date_time_at(Epoch::J2000, &TimeDefaults::new(), Some(&odd)).is_ok());
        }
    }
}

#[test]
fn damaged_clock_strings_and_kernels() {
    let mut random = Rng::with_seed(3);
    let mut accepted = 0;
    for _ in 0..30_000 {
        let (name, values) = VARIABLES[random.usize(..VARIABLES.len())];
        let mut values = values.to_vec();
        let [at, odd] = [values.len(), ODD_NUMBERS.len()].map(|count| random.usize(..count));
        match random.u8(..3) {
            0 => values[at] = ODD_NUMBERS[odd],
            1 => values.truncate(at),
            _ => {}
        }
        let Ok(clock) = clock_with(&[(name, &values)], None) else { continue };
        let text = mutated(&mut random, &["1/002:30:06", "2 / 19 . 59 - 3", "7,0 1"]);
        let number = ODD_NUMBERS[random.usize(..ODD_NUMBERS.len())];
        let epoch = Epoch::from_et(1000.0 + number);
        let texts = [clock.decode(number), clock.format_count(number), clock.format(epoch)];
        assert!(texts.iter().flatten().all(|text| text.len() < 150 && number.is_finite()));
        let epochs = [clock.parse(&text), clock.epoch_at(number)].map(|epoch| epoch.map(Epoch::et));
        for answer in
            epochs.into_iter().chain([clock.parse_count(&text), clock.ticks_at(epoch)]).flatten()
        {
            assert!(answer.is_finite(), "{name} = {values:?}, {text:?}, {number}");
            accepted += 1;
        }
    }
    assert!(accepted > 5000, "only {accepted} reached the conversions");
}
