//! Locating an extremum from values alone.

use caraway_error::Result;

use super::root::root;
use super::{Point, resolution};

/// 2 - φ: each golden section reuses one point of the last.
const GOLDEN_SHARE: f64 = 0.381_966_011_250_105_1;
/// The difference step over the bracket, which balances rounding against the fourth-order error.
const DIFFERENCE_SHARE: f64 = 1.0 / 2048.0;

/// The least value of `function` within `span`, given a point inside that is below both ends.
///
/// Comparing values cannot see past the flat bottom that rounding gives a smooth minimum, so the
/// root of a differenced slope replaces that answer when it is no worse. At a corner it is worse.
pub(super) fn minimum(
    function: impl Fn(f64) -> Result<f64>,
    span: [f64; 2],
    inside: f64,
    tolerance: f64,
) -> Result<Point> {
    let best = golden_section(&function, span, inside, tolerance)?;
    let room = (best.time - span[0]).min(best.time.max(span[1]) - best.time);
    // A power of two keeps the stencil's times exact.
    let step = (DIFFERENCE_SHARE * (span[1] - span[0])).min(0.25 * room).log2().floor().exp2();
    if step <= tolerance.max(4.0 * resolution(best.time)) {
        return Ok(best);
    }
    let slope = |time: f64| {
        let across = |reach: f64| Ok(function(time + reach)? - function(time - reach)?);
        Ok(8.0 * across(step)? - across(2.0 * step)?)
    };
    let [before, after] = [best.time - step, best.time + step];
    let [falling, rising] = [slope(before)?, slope(after)?];
    if !(falling < 0.0 && rising > 0.0) {
        return Ok(best);
    }
    let ends = [Point { time: before, value: falling }, Point { time: after, value: rising }];
    let time = root(slope, ends[0], ends[1], tolerance)?.time;
    let value = function(time)?;
    let depth = function(before)?.min(function(after)?) - best.value;
    let rounding = 1e-6 * depth + 8.0 * f64::EPSILON * value.abs();
    Ok(if value - best.value <= rounding { Point { time, value } } else { best })
}

fn golden_section(
    function: impl Fn(f64) -> Result<f64>,
    [mut low, mut high]: [f64; 2],
    inside: f64,
    tolerance: f64,
) -> Result<Point> {
    let mut best = Point { time: inside, value: function(inside)? };
    while high - low > tolerance {
        let far = if high - best.time > best.time - low { high } else { low };
        let time = best.time + GOLDEN_SHARE * (far - best.time);
        if time == best.time || time == far {
            break;
        }
        let mut other = Point { time, value: function(time)? };
        if other.value < best.value {
            std::mem::swap(&mut best, &mut other);
        }
        *if other.time < best.time { &mut low } else { &mut high } = other.time;
    }
    Ok(best)
}
