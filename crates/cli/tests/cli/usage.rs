//! Exit statuses, help and pipes.

use std::io::Read;
use std::process::Stdio;

use crate::run::{assert_fails, command, text};

#[test]
fn failures_give_the_code_and_the_remedy() {
    assert_fails(
        "state MARS --observer EARTH --at 2027-01-01",
        1,
        &["SPICE(SPKINSUFFDATA)", "MARS BARYCENTER"],
    );
    assert_fails("state --observer -82 --at ET:0 -- -31", 1, &["VOYAGER 1"]);
    assert_fails("state MOON --observer EARTH --at ET:NaN", 1, &["SPICE(INVALIDEPOCH)"]);
    assert_fails(
        "state MOON --observer EARTH --from 2050-01-01 --to 2052-01-01 --step 1m",
        1,
        &["2051"],
    );
    assert_fails("time --from ET:0 --to ET:1e9 --step 1e-9", 1, &["SPICE(TOOMANYSTEPS)"]);
    assert_fails("time --times -", 1, &["holds no times"]);
    assert_fails("pool -k nowhere.tm", 1, &["SPICE(NOSUCHFILE)", "nowhere.tm"]);
    assert_fails("state MOON --observer EARTH", 2, &["--at"]);
    assert_fails("time --from ET:0 --to ET:1 --step soon", 2, &["soon"]);
}

#[test]
fn every_command_has_an_example_in_its_help() {
    let mut waiting = vec![String::new()];
    while let Some(path) = waiting.pop() {
        let help = text(&format!("{path} --help"));
        assert!(help.contains(&format!("\n  caraway{path} ")), "{help}");
        let listed = help.split_once("Commands:\n").map_or("", |(_, rest)| rest).lines();
        let names =
            listed.map_while(|line| line.split_whitespace().next()).filter(|&name| name != "help");
        waiting.extend(names.map(|name| format!("{path} {name}")));
    }
    assert!(text("completions bash").contains("--local-min"));
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let mut series = command("time --from ET:0 --to ET:1e9 --step 1");
    let mut child = series.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}
