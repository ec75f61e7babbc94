//! `almanac`. Expected times are the US Naval Observatory's, and Espenak and Meeus's.

use crate::run::{assert_fails, rows, run};

fn events(line: &str) -> Vec<String> {
    rows(&format!("almanac {line}"))
        .iter()
        .map(|row| row["event"].as_str().unwrap().into())
        .collect()
}

#[test]
fn a_row_is_one_event_of_its_kind() {
    let (day, year) = ("--from 2020-03-01 --to 2020-03-02", "--from 2020-01-01 --to 2021-01-01");
    assert_eq!(events(&format!("rise-set --site -33.9,18.4,100 {day}")), ["rise", "set"]);
    assert_eq!(
        events(&format!("twilight --site 0,0 {day}"))[..3],
        ["astronomical dawn", "nautical dawn", "civil dawn"]
    );
    assert_eq!(
        events(&format!("culminations --site 0,30 {day}")),
        ["upper culmination", "lower culmination"]
    );
    assert_eq!(events(&format!("sky --body MOON --step 6h {day}")).len(), 5);
    assert_eq!(events(&format!("phases {year}")).len(), 50);
    assert_eq!(events(&format!("seasons {year}"))[1], "June solstice");
    assert_eq!(events(&format!("nodes {year}"))[0], "ascending node");
    assert_eq!(events(&format!("apsides --body EARTH {year}")), ["perihelion", "aphelion"]);
    assert_eq!(
        events(&format!("conjunctions --body JUPITER --with SATURN {year}")),
        ["conjunction"]
    );
    assert_eq!(
        events(&format!("elongations --body VENUS {year}")),
        ["greatest elongation east", "greatest elongation west"]
    );
    assert_eq!(events("transits --from 2010-01-01 --to 2020-01-01").len(), 3);
    assert_eq!(events(&format!("lunar-eclipses {year}")), ["penumbral lunar eclipse"; 4]);
    assert_eq!(
        events(&format!("solar-eclipses {year}")),
        ["annular solar eclipse", "total solar eclipse"]
    );
    assert_eq!(
        events(&format!("solar-eclipses --site 28.6,77.2 {year}")),
        ["partial solar eclipse"]
    );
}

#[test]
fn a_zone_follows_daylight_saving_time() {
    let local = |zone: &str| -> Vec<String> {
        let seasons =
            rows(&format!("almanac seasons --from 2020-06-01 --to 2021-01-01 --zone {zone}"));
        let to_the_minute = |time: &str| format!("{} {}", &time[..16], &time[19..]);
        seasons.iter().map(|row| to_the_minute(row["local"].as_str().unwrap())).collect()
    };
    assert_eq!(local("America/New_York")[0], "2020-06-20T17:43 -04:00");
    assert_eq!(local("America/New_York")[2], "2020-12-21T05:02 -05:00");
    assert_eq!(local("UTC+14")[2], "2020-12-22T00:02 +14:00");
    assert_eq!(local("-03:30")[2], "2020-12-21T06:32 -03:30");
}

#[test]
fn limits_and_stand_ins_are_explained() {
    let day = "--from 2027-06-21 --to 2027-06-22";
    let notes =
        |line: &str| String::from_utf8(run(&format!("almanac {line} {day}"), b"").stderr).unwrap();
    assert!(notes("rise-set --site 80,0").contains("SUN is up all that time"));
    assert!(notes("sky --body MARS").contains("MARS BARYCENTER stands in"));
    assert_fails(&format!("almanac rise-set --site 91,0 {day}"), 1, &["latitude", "-90 to 90"]);
    assert_fails("almanac phases --from 1900-01-01 --to 1901-01-01", 1, &["1979", "2051"]);
    assert_fails(
        &format!("almanac phases --zone Mars/Olympus {day}"),
        1,
        &["SPICE(TIMEZONEERROR)"],
    );
    assert_fails(&format!("almanac rise-set {day}"), 2, &["--site"]);
}
