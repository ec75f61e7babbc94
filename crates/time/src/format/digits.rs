//! Numbers as text, without the formatting machinery, which is slower than all the rest.

/// SPICE writes no more significant digits than this, and then zeros.
pub(crate) const MOST_DIGITS: u32 = 14;

/// How a number is widened on its left.
#[derive(Clone, Copy)]
pub(crate) enum Pad {
    Zeros(usize),
    Blanks(usize),
}

pub(crate) fn push_integer(text: &mut String, value: i64, pad: Pad) {
    push_signed(text, value < 0, value.unsigned_abs(), pad);
}

fn push_signed(text: &mut String, negative: bool, mut size: u64, pad: Pad) {
    let mut digits = [0; 20];
    let mut start = digits.len();
    while size > 0 || start == digits.len() {
        start -= 1;
        digits[start] = b'0' + (size % 10) as u8;
        size /= 10;
    }
    let length = digits.len() - start + usize::from(negative);
    if let Pad::Blanks(width) = pad {
        (length..width).for_each(|_| text.push(' '));
    }
    if negative {
        text.push('-');
    }
    if let Pad::Zeros(width) = pad {
        (length..width).for_each(|_| text.push('0'));
    }
    digits[start..].iter().for_each(|&digit| text.push(char::from(digit & 0x7f)));
}

/// Writes `whole + fraction`, rounded down to `decimals` places. The fraction is from 0 to 1.
pub(super) fn push_decimal(
    text: &mut String,
    whole: i64,
    fraction: f64,
    decimals: usize,
    pad: Pad,
) {
    let places = decimals.min(MOST_DIGITS as usize) as u32;
    let unit = 10_u64.pow(places);
    // SPICE takes the fraction from the sum, whose rounding can change the last digit.
    let part = (((whole as f64 + fraction) - whole as f64) * unit as f64) as u64;
    let (size, part) = match (whole < 0, part) {
        (true, 1..) => (whole.unsigned_abs() - 1, unit - part),
        _ => (whole.unsigned_abs(), part),
    };
    let kept = places.min(MOST_DIGITS.saturating_sub(size.checked_ilog10().map_or(0, |n| n + 1)));
    let part = if kept == places {
        part
    } else {
        let value = size as f64 + part as f64 / unit as f64;

        ((value - size as f64) * 10_u64.pow(kept) as f64).round() as u64
    };
    let carry = part == 10_u64.pow(kept);
    push_signed(text, whole < 0, size + u64::from(carry), pad);
    text.push('.');
    if kept > 0 {
        push_signed(text, false, if carry { 0 } else { part }, Pad::Zeros(kept as usize));
    }
    (kept as usize..decimals).for_each(|_| text.push('0'));
}

/// Writes an English name in the case of its marker.
pub(super) fn push_name(text: &mut String, name: &str, case: Case) {
    let start = text.len();
    text.push_str(name);
    match case {
        Case::Upper => text[start..].make_ascii_uppercase(),
        Case::Lower => text[start..].make_ascii_lowercase(),
        Case::Title => {}
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Case {
    Upper,
    Title,
    Lower,
}
