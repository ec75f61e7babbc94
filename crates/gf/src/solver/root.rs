//! Narrowing a bracket.

use caraway_error::Result;

use super::{Point, resolution};

/// Interpolation gets this many tries to halve the bracket before a bisection is forced.
const TRIES_TO_HALVE: u32 = 3;

/// A root of `function` between two points of opposite sign, to within `tolerance`. The value
/// that comes back is zero only if the function was exactly zero there.
///
/// Inverse quadratic interpolation where that is safe and bisection elsewhere, after Chandrupatla
/// (1997), Advances in Engineering Software 28, 145.
pub(super) fn root(
    function: impl Fn(f64) -> Result<f64>,
    mut newest: Point,
    mut opposite: Point,
    tolerance: f64,
) -> Result<Point> {
    let secant = |a: Point, b: Point| a.value / (a.value - b.value);
    let mut share = secant(newest, opposite);
    let (mut width_to_beat, mut tries) = (0.5 * (opposite.time - newest.time).abs(), 0);
    loop {
        let width = opposite.time - newest.time;
        let least_move =
            (0.5 * tolerance).max(resolution(newest.time.abs().max(opposite.time.abs())));
        if width.abs() < 2.0 * least_move {
            let time = newest.time + width * secant(newest, opposite);
            return Ok(Point { time, ..newest });
        }
        let edge = least_move / width.abs();
        let time = newest.time + width * share.max(edge).min(1.0 - edge);
        let point = Point { time, value: function(time)? };
        if point.value == 0.0 {
            return Ok(point);
        }
        let dropped = if (point.value < 0.0) == (newest.value < 0.0) {
            newest
        } else {
            std::mem::replace(&mut opposite, newest)
        };
        newest = point;

        tries += 1;
        let width = (opposite.time - newest.time).abs();
        if width <= width_to_beat {
            (width_to_beat, tries) = (0.5 * width, 0);
        }
        share = inverse_quadratic(newest, opposite, dropped)
            .filter(|_| tries < TRIES_TO_HALVE)
            .unwrap_or(0.5);
    }
}

/// How far from `a` towards `b` the root lies, if the three points are near enough to a line.
fn inverse_quadratic(a: Point, b: Point, c: Point) -> Option<f64> {
    let along = (a.time - b.time) / (c.time - b.time);
    let up = (a.value - b.value) / (c.value - b.value);
    (up * up < along && (1.0 - up) * (1.0 - up) < 1.0 - along).then(|| {
        let weight = |to: Point, other: Point| {
            a.value / (to.value - a.value) * (other.value / (to.value - other.value))
        };
        weight(b, c) + (c.time - a.time) / (b.time - a.time) * weight(c, b)
    })
}

/// The last time, going from `inside` towards `outside`, at which `holds` is still true.
pub(super) fn edge(
    holds: impl Fn(f64) -> Result<bool>,
    mut inside: f64,
    mut outside: f64,
    tolerance: f64,
) -> Result<f64> {
    // Most often it holds for just one instant, which a first short try settles.
    let mut trial = inside + tolerance.max(resolution(inside)).copysign(outside - inside);
    while inside.min(outside) < trial && trial < inside.max(outside) {
        *if holds(trial)? { &mut inside } else { &mut outside } = trial;
        if (outside - inside).abs() <= tolerance {
            break;
        }
        trial = 0.5 * (inside + outside);
    }
    Ok(inside)
}
