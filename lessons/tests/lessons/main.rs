//! Runs the lessons as a user would, from another folder.
#![allow(clippy::unwrap_used)]

mod bundled;
mod cspice;
mod published;

use std::ffi::OsStr;
use std::io::Write;
use std::process::{Command, Output, Stdio};

/// What a lesson prints, given these arguments and this input. It must succeed.
#[macro_export]
macro_rules! lesson {
    ($name:literal, $arguments:expr, $input:expr) => {{
        let output = $crate::run(env!(concat!("CARGO_BIN_EXE_", $name)), $arguments, $input);
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }};
}

const NO_ARGUMENTS: [&str; 0] = [];

fn run(program: &str, arguments: impl IntoIterator<Item: AsRef<OsStr>>, input: &str) -> Output {
    let mut command = Command::new(program);
    command.args(arguments).current_dir(std::env::temp_dir());
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    child.wait_with_output().unwrap()
}

/// Requires the pieces of `expected`, which `|` separates, to appear in order and as whole words.
#[track_caller]
fn assert_prints(screen: &str, expected: &str) {
    let squeezed =
        |text: &str| format!(" {} ", text.split_whitespace().collect::<Vec<_>>().join(" "));
    let mut rest = squeezed(screen);
    for piece in expected.split('|').map(squeezed) {
        let at =
            rest.find(&piece).unwrap_or_else(|| panic!("no '{piece}' in its place in\n{screen}"));
        rest.drain(..at + piece.len() - 1);
    }
}

/// Every word that is a number.
fn numbers(text: &str) -> Vec<f64> {
    text.split_whitespace().filter_map(|word| word.parse().ok()).collect()
}
