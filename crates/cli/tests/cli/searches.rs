//! `find`. Expected numbers are CSPICE's.

use crate::run::{assert_fails, assert_near, rows, text, text_given};

const MOON: &str = "find distance MOON --observer EARTH";
const IN_2027: &str = "--from 2027-01-01 --to 2028-01-01";

#[test]
fn the_perigees_of_2027_with_and_without_a_step() {
    for step in ["", "--step 1d", "--step 6h --threads 3"] {
        let perigees = rows(&format!("{MOON} {IN_2027} --local-min {step}"));
        assert_eq!(perigees.len(), 13);
        assert_near(&perigees[0]["start_et"], 853_840_156.352_114, 2e-6);
        assert_eq!(perigees[0]["end"], "2027-01-21T21:48:07.168");
        assert_eq!(perigees[0]["duration_s"], 0.0);
    }
}

#[test]
fn a_saved_result_in_any_format_confines_the_next_search() {
    for format in ["table", "csv", "json"] {
        let close = text(&format!("{MOON} {IN_2027} --below 360000 --format {format}"));
        let perigees =
            text_given(&format!("{MOON} --within - --local-min --format csv"), close.as_bytes());
        assert_eq!(perigees.lines().count(), 1 + 4);
    }
    assert!(rows(&format!("{MOON} {IN_2027} --below -1")).is_empty());
}

#[test]
fn a_search_that_cannot_be_done_prints_nothing() {
    assert_fails(&format!("{MOON} {IN_2027} --min --step 0"), 1, &["SPICE(INVALIDSTEP)"]);
    assert_fails(
        &format!("{MOON} --from 2050-01-01 --to 2060-01-01 --local-min"),
        1,
        &["SPKINSUFFDATA", "2051"],
    );
    assert_fails(&format!("{MOON} --from 2028-01-01 --to 2027-01-01 --min"), 1, &["--from"]);
    assert_fails(&format!("{MOON} {IN_2027}"), 2, &["--below"]);
    assert_fails(&format!("{MOON} {IN_2027} --min --max"), 2, &[]);
    assert_fails(&format!("{MOON} {IN_2027} --local-min --adjust 5"), 2, &[]);
}
