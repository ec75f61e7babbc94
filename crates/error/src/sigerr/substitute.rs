//! Values put in place of markers in a long message.

/// Puts `text` in place of the first `marker`. Blanks around either do not count, but text that is
/// all blank leaves one blank.
pub(super) fn substitute(message: &mut String, marker: &str, text: &str) {
    let (marker, text) = (marker.trim_matches(' '), text.trim_matches(' '));
    if !marker.is_empty() {
        *message = message.replacen(marker, if text.is_empty() { " " } else { text }, 1);
    }
}

/// NAIF's form for a double in a message, with 14 significant digits: `1.8628239700000E+05`.
pub(super) fn scientific(value: f64) -> String {
    if !value.is_finite() {
        return value.to_string();
    }
    // A number written with a 5 as its 15th and last digit rounds up, whichever side of that its
    // nearest double lies.
    let is_halfway = format!("{:e}", value.abs()).get(15..17) == Some("5e");
    let size = if is_halfway { value.abs().next_up() } else { value.abs() };
    let text = format!("{size:.13e}");
    let (digits, exponent) = text.split_once('e').unwrap_or_default();
    let (exponent_sign, exponent) =
        exponent.strip_prefix('-').map_or(('+', exponent), |e| ('-', e));
    format!("{}{digits}E{exponent_sign}{exponent:0>2}", if value < 0.0 { "-" } else { "" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_look_as_cspice_writes_them() {
        for (value, recorded) in [
            (186_282.397, "1.8628239700000E+05"),
            (-0.0, "0.0000000000000E+00"),
            (-5.5, "-5.5000000000000E+00"),
            (1e-100, "1.0000000000000E-100"),
            (9.999_999_999_999_96, "1.0000000000000E+01"),
            (1.000_000_000_000_05, "1.0000000000001E+00"),
        ] {
            assert_eq!(scientific(value), recorded);
        }
    }
}
