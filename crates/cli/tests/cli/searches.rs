//! `find`. Expected numbers are CSPICE's.

use crate::run::{assert_fails, assert_near, rows, text, text_given, text_kernel};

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

#[test]
fn every_other_quantity_finds_what_cspice_finds() {
    let folder = tempfile::tempdir().unwrap();
    let camera = "INS-99001_FOV_SHAPE = 'CIRCLE'\nINS-99001_FOV_FRAME = 'IAU_EARTH'\n\
                  INS-99001_BORESIGHT = (1 0 0)\nINS-99001_FOV_BOUNDARY_CORNERS = (1 0.3 0)";
    let camera = text_kernel(folder.path(), "camera.ti", camera);
    // Each has its count of intervals, and the end of the first. CSPICE stops a second short of where
    // a ray leaves its target.
    let cases = [
        ("range-rate MOON --observer EARTH --above 0.03", 2, 854_712_126.149),
        (
            "separation MOON VENUS --first-shape sphere --observer EARTH --abcorr LT+S --below 20",
            1,
            855_004_694.055_3,
        ),
        ("phase-angle MOON --observer EARTH --abcorr LT --equal 90", 1, 855_863_026.735_4),
        (
            "illumination MOON --observer EARTH --point 0.67,23.47 --angle incidence --below 60",
            1,
            856_719_553.261_2,
        ),
        (
            "position MOON --observer EARTH --coordinate declination --below -10",
            2,
            855_302_751.243_8,
        ),
        (
            "sub-point EARTH --observer MOON --system geodetic --coordinate latitude --above 25",
            1,
            856_182_743.466_7,
        ),
        (
            "intercept EARTH --observer MOON --ray 1,0.05,0.1 --ray-frame IAU_MOON --coordinate latitude --above -89",
            1,
            854_874_725.760_8 + 1.0,
        ),
        ("occultation MOON SUN --observer EARTH --abcorr LT", 1, 855_205_111.731_7),
        (
            "target-in-view SUN --shape point --instrument -99001 --observer EARTH --abcorr LT+S",
            25,
            854_929_542.209_1,
        ),
        (
            "ray-in-view --ray 0,1,0 --ray-frame J2000 --instrument -99001 --observer EARTH --abcorr S",
            27,
            854_792_527.453,
        ),
    ];
    for (question, count, first_end) in cases {
        let found = rows(&format!(
            "find {question} --from 2027-02-01 --to 2027-02-28 --bundled -k {camera}"
        ));
        assert_eq!(found.len(), count, "{question}");
        assert_near(&found[0]["end_et"], first_end, 1e-3);
    }
}
