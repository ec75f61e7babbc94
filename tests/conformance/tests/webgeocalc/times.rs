//! Time conversion, in both directions.

use caraway_testing::{Cspice, Text, cspice, ulps};
use caraway_wgc::Value as Entry;
use serde_json::json;

use crate::Both;
use crate::oracle::et;

fn timout(c: &Cspice, et: f64, picture: &str) -> String {
    let mut text = Text::new(100);
    cspice!(c, timout_c(et, picture, 100, &mut text)).unwrap();
    text.to_string()
}

/// A time as CSPICE writes it, and the epoch that CSPICE reads that as.
fn theirs(c: &Cspice, [system, format]: [&str; 2], time: f64) -> (Entry, f64) {
    let (mut number, mut back, mut text) = (0.0, 0.0, Text::new(100));
    let scale = if system == "TT" { "TDT" } else { system };
    let written = |date| timout(c, time, &format!("{date} {system} ::{scale} ::RND"));
    let read = |text: String| (text.clone().into(), et(c, &text.replace("TT", "TDT")));
    match (system, format) {
        (_, "CALENDAR") => read(written("YYYY-MM-DD HR:MN:SC.######")),
        (_, "CALENDAR_DOY") => read(written("YYYY-DOY // HR:MN:SC.######")),
        (_, "JULIAN") => read(written("JULIAND.######### JD")),
        (_, "SPACECRAFT_CLOCK_STRING") => {
            cspice!(c, sce2s_c(-82, time, 100, &mut text)).unwrap();
            cspice!(c, scs2e_c(-82, &*text.to_string(), &mut back)).unwrap();
            (text.to_string().into(), back)
        }
        (_, "SPACECRAFT_CLOCK_TICKS") => {
            cspice!(c, sce2c_c(-82, time, &mut number)).unwrap();
            cspice!(c, sct2e_c(-82, number, &mut back)).unwrap();
            (number.into(), back)
        }
        ("UTC", _) => {
            cspice!(c, deltet_c(time, "ET", &mut number)).unwrap();
            ((time - number).into(), time)
        }
        // CSPICE counts GPS time from noon on 1 January 2000, which is 7,300.5 days after week 0.
        ("GPS", _) => (
            (cspice!(c, unitim_c(time, "TDB", "GPS") -> f64).unwrap() + 7300.5 * 86_400.0).into(),
            time,
        ),
        _ => (cspice!(c, unitim_c(time, "TDB", scale) -> f64).unwrap().into(), time),
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn conversions() {
    let Some(mut both) = Both::cassini("times") else { return };
    let formats = ["CALENDAR", "CALENDAR_DOY", "JULIAN", "SECONDS_PAST_J2000"];
    let forms = ["UTC", "TDB", "TDT", "TT"]
        .into_iter()
        .flat_map(|system| formats.map(|format| [system, format]));
    let others = [
        ["SPACECRAFT_CLOCK", "SPACECRAFT_CLOCK_STRING"],
        ["SPACECRAFT_CLOCK", "SPACECRAFT_CLOCK_TICKS"],
        ["GPS", "SECONDS_PAST_GPS0"],
    ];
    for [system, format] in forms.chain(others) {
        for time in both.times.clone().into_iter().map(|time| time + 12.345_678) {
            let (written, read) = theirs(&both.c, [system, format], time);
            let to = json!({"calculationType": "TIME_CONVERSION", "times": [time],
                            "outputTimeSystem": system, "outputTimeFormat": format, "outputSclkId": -82});
            let from = json!({"calculationType": "TIME_CONVERSION", "times": [written], "timeSystem": system, "timeFormat": format,
                              "sclkId": "-82", "outputTimeSystem": "TDB", "outputTimeFormat": "SECONDS_PAST_J2000"});
            for (request, expected) in [(to, written), (from, read.into())] {
                match (both.ours(&request).rows().next().unwrap()[1].clone(), expected) {
                    (Entry::Number(ours), Entry::Number(theirs)) => {
                        both.tally.within(ours - theirs, ulps(2.0, theirs), || request.to_string());
                    }
                    (ours, theirs) => both.tally.equal(ours, theirs, || request.to_string()),
                }
            }
        }
    }
    let picture = "Wkd YYYY Month DD HR:MN";
    let request = json!({"calculationType": "TIME_CONVERSION", "outputTimeSystem": "TDB",
                         "outputTimeFormat": "CUSTOM", "outputTimeCustomFormat": picture});
    both.series(&request, |c, et| {
        vec![vec![("DATE2".into(), timout(c, et, &format!("{picture} ::TDB")).into())]]
    });

    // The specification's own example, which this clock kernel covers.
    let request = json!({"calculationType": "TIME_CONVERSION", "timeSystem": "SPACECRAFT_CLOCK", "sclkId": -82,
        "timeFormat": "SPACECRAFT_CLOCK_STRING", "times": ["1/1729329441.042"], "outputTimeSystem": "UTC"});
    let printed = r#"{"name":"SCLK string (ID=-82)","type":"NUMBER","units":"","outputID":"DATE"}"#;
    let results = both.ours(&request).to_json(None);
    assert!(
        results.contains(printed)
            && results.contains(r#"["1/1729329441.042","2012-10-19 08:24:03.001344 UTC"]"#),
        "{results}"
    );
}
