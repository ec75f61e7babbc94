use std::process::Command;

use crate::repository;

/// Rows of numbers from Skyfield, for one of the questions in `tests/support/python/ask_skyfield.py`.
pub fn ask_skyfield(question: &str) -> Vec<Vec<f64>> {
    let python = std::env::var_os("CARAWAY_PYTHON").expect("`cargo xtask` sets CARAWAY_PYTHON");
    let output = Command::new(python)
        .arg(repository().join("tests/support/python/ask_skyfield.py"))
        .arg(question)
        .env("OPENBLAS_NUM_THREADS", "1")
        .output()
        .expect("Python runs");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let row =
        |line: &str| line.split(' ').map(|number| number.parse().expect("a number")).collect();
    String::from_utf8_lossy(&output.stdout).lines().map(row).collect()
}
