//! What the lessons share: finding their kernels, and printing numbers.
#![forbid(unsafe_code)]

use std::path::{Path, PathBuf};

use caraway::coordinates::Latitudinal;
use caraway::{Error, Kernels, Result, Vector3};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

/// The folder of this package.
pub const LESSONS: &str = env!("CARGO_MANIFEST_DIR");

/// The meta-kernel that the first argument names, or else the one for the bundled kernels.
pub fn meta_kernel() -> PathBuf {
    let bundled = || Path::new(LESSONS).with_file_name("kernels").join("data/bundled.tm");
    std::env::args_os().nth(1).map_or_else(bundled, PathBuf::from)
}

/// Loads the meta-kernel that the first argument names.
///
/// # Errors
/// If there is no argument, with the list of `needed` kernels; or if loading fails.
pub fn mission_kernels(needed: &str) -> Result<Kernels> {
    let Some(meta_kernel) = std::env::args_os().nth(1) else {
        return Err(Error::user(format!("name a meta-kernel that loads {needed}")));
    };
    let mut kernels = Kernels::new();
    kernels.load(meta_kernel)?;
    Ok(kernels)
}

/// Prints a label and its numbers on one line.
pub fn show(label: &str, numbers: impl AsRef<[f64]>) {
    let numbers: String = numbers.as_ref().iter().map(|number| format!(" {number:18.6}")).collect();
    println!("{label:<46}{numbers}");
}

/// Prints a vector's three components.
pub fn show_vector(label: &str, vector: Vector3) {
    show(label, vector.to_array());
}

/// Prints a vector's longitude and latitude, in degrees.
pub fn show_place(label: &str, vector: Vector3) {
    let place = Latitudinal::from_rectangular(vector);
    show(label, [place.longitude_rad(), place.latitude_rad()].map(f64::to_degrees));
}

/// A number to twelve significant digits, as C's `%.12g` writes it.
pub fn twelve_digits(number: f64) -> String {
    let scientific = format!("{number:.11e}");
    let Some((digits, Ok(power))) = scientific.split_once('e').map(|(d, p)| (d, p.parse::<i32>()))
    else {
        return scientific;
    };
    let trimmed = |digits: &str| match digits.contains('.') {
        true => digits.trim_end_matches('0').trim_end_matches('.').to_owned(),
        false => digits.to_owned(),
    };
    match power {
        -4..12 => trimmed(&format!("{number:.*}", (11 - power) as usize)),
        _ => format!("{}e{power:+03}", trimmed(digits)),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn twelve_digits_are_written_as_in_c() {
        let numbers = [156_247.488_201_7, -3.679_690_507_85e-8, -1000.0, 0.0, 1e11, 1e12, 1e-4];
        let texts = [
            "156247.488202",
            "-3.67969050785e-08",
            "-1000",
            "0",
            "100000000000",
            "1e+12",
            "0.0001",
        ];
        assert_eq!(numbers.map(super::twelve_digits), texts);
    }
}
