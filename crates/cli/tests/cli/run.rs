use std::io::Write;
use std::path::Path;
use std::process::{Command, Output, Stdio};

use serde_json::Value;

/// Splits on spaces; `~` stands for a space within an argument.
pub(crate) fn command(line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_caraway"));
    command.args(line.split_whitespace().map(|word| word.replace('~', " ")));
    command
}

pub(crate) fn run(line: &str, input: &[u8]) -> Output {
    let piped = Stdio::piped;
    let mut child = command(line).stdin(piped()).stdout(piped()).stderr(piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap()
}

#[track_caller]
pub(crate) fn text_given(line: &str, input: &[u8]) -> String {
    let output = run(line, input);
    assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
pub(crate) fn text(line: &str) -> String {
    text_given(line, b"")
}

#[track_caller]
pub(crate) fn rows(line: &str) -> Vec<Value> {
    serde_json::from_str(&text(&format!("--format json {line}"))).unwrap()
}

#[track_caller]
pub(crate) fn assert_fails(line: &str, status: i32, mentions: &[&str]) {
    let output = run(line, b"");
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(
        (output.status.code(), &output.stdout[..]),
        (Some(status), &b""[..]),
        "{line}: {message}"
    );
    assert!(mentions.iter().all(|words| message.contains(words)), "{line}: {message}");
}

#[track_caller]
pub(crate) fn assert_near(value: &Value, expected: f64, tolerance: f64) {
    assert!((value.as_f64().unwrap() - expected).abs() <= tolerance, "{value} is not {expected}");
}

/// Writes a text kernel, and gives its path as one word of a command line.
pub(crate) fn text_kernel(folder: &Path, name: &str, data: &str) -> String {
    std::fs::write(folder.join(name), format!("\\begindata\n{data}\n")).unwrap();
    word(&folder.join(name))
}

pub(crate) fn word(path: &Path) -> String {
    path.to_str().unwrap().replace(' ', "~")
}
