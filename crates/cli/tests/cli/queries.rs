//! `state`, `rotation`, `time` and `pool`. Expected numbers are CSPICE's.

use serde_json::json;

use crate::run::{assert_fails, assert_near, rows, text, text_given, text_kernel};

#[test]
fn a_corrected_state_in_a_turning_frame() {
    let row = &rows("state MOON --observer 399 --frame IAU_EARTH --abcorr lt+s --at 2027-01-01")[0];
    assert_near(&row["et"], 852_033_669.183_912_5, 3e-7);
    assert_eq!(row["utc"], "2027-01-01T00:00:00.000");
    assert_near(&row["position_km"][1], 373_489.687_692_331_73, 1e-4);
    assert_near(&row["velocity_km_s"][0], 26.348_423_601_824_162, 2e-8);
    assert_near(&row["light_time_s"], 1.305_773_751_771_046_4, 1e-10);
}

#[test]
fn a_rotation_by_rows() {
    let row = &rows("rotation J2000 IAU_MOON --at 2027-01-01")[0];
    assert_near(&row["matrix"][0][1], 0.276_676_434_257_673_1, 2e-10);
}

#[test]
fn a_series_includes_its_end_in_every_season() {
    for month in 1..=12 {
        let rows =
            rows(&format!("time --from 2027-{month:02}-01 --to 2027-{month:02}-02 --step 6h"));
        assert_eq!(rows.len(), 5);
    }
    let csv = text("state MOON --observer EARTH --from ET:0 --to ET:39999.5 --step 1 --format csv");
    assert_eq!(csv.lines().count(), 1 + 40_000);
    assert!(csv.starts_with("et,utc,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s,light_time_s\n0.0,"));
}

#[test]
fn a_list_of_times_as_people_save_it() {
    let plain = "2027-01-01\nJan 2, 2027 12:00\nET:-5\n";
    let utf16 = format!("\u{feff}{plain}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let variants: [Vec<u8>; 5] = [
        utf16,
        plain.replace('\n', "\r").into(),
        format!("\u{feff}\r\n{}", plain.replace('\n', "\t\r\n\r\n").trim_end()).into(),
        plain.replace(' ', "\u{a0}").into(),
        b"# times\n2027-01-01\n\"Jan 2,\xa02027 12:00\"\nET:-5".into(),
    ];
    let expected = text("time --at 2027-01-01 --at 2027-01-02T12:00 --at ET:-5");
    for variant in variants {
        assert_eq!(text_given("time --times -", &variant), expected);
    }
}

#[test]
fn pictures_clocks_and_no_leap_seconds() {
    assert_eq!(
        rows("time --at ET:0 --picture YYYY-DOY~HR:MN~::TDB")[0]["formatted"],
        "2000-001 12:00"
    );

    let folder = tempfile::tempdir().unwrap();
    let clock = "SCLK_DATA_TYPE_99 = 1\nSCLK01_N_FIELDS_99 = 2\nSCLK01_MODULI_99 = (1000 10)\n\
                 SCLK01_OFFSETS_99 = (0 0)\nSCLK01_OUTPUT_DELIM_99 = 1\nSCLK_PARTITION_START_99 = 0\n\
                 SCLK_PARTITION_END_99 = 9999\nSCLK01_COEFFICIENTS_99 = (0 100 1)";
    let kernel = text_kernel(folder.path(), "clock.tsc", clock);
    let found = rows(&format!("time -k {kernel} --clock -99 --at SCLK:1/20.5"));
    assert_eq!(found, [json!({"et": 120.5, "utc": null, "sclk": "1/020.5"})]);
    assert_fails(&format!("time -k {kernel} --at 2027-01-01"), 1, &["SPICE(NOLEAPSECONDS)"]);
}

#[test]
fn kernels_count_on_both_sides_of_the_subcommand() {
    let folder = tempfile::tempdir().unwrap();
    let (a, b) =
        (text_kernel(folder.path(), "a b", "X = 1"), text_kernel(folder.path(), "é", "X += 2"));
    let found = rows(&format!("-k {a} pool -k {b}"));
    let source = format!("{}:2", folder.path().join("é").display());
    assert_eq!(found, [json!({"name": "X", "values": [1.0, 2.0], "source": source})]);
    assert_eq!(rows(&format!("pool -k {a} --bundled BODY399_RADI%"))[0]["values"][0], 6378.1366);
}

#[test]
fn text_from_a_kernel_stays_text_in_a_spreadsheet() {
    let folder = tempfile::tempdir().unwrap();
    let kernel = text_kernel(folder.path(), "a", "@SUM = 'say \"hi\", then'");
    let csv = text(&format!("pool -k {kernel} --format csv"));
    assert!(csv.contains("\n'@SUM,\"'say \"\"hi\"\", then'\","), "{csv}");
}
