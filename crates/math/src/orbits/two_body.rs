//! Kepler's problem in universal variables, after Danby, Fundamentals of Celestial Mechanics
//! (1988), section 6.9. One formula serves every eccentricity.

use std::f64::consts::TAU;

use caraway_error::{Error, Result, bail, error};

use super::stumpff::stumpff;
use crate::StateVector;
use crate::checks::require_finite;

/// After this many revolutions, rounding in the time is a large part of a revolution.
const MOST_REVOLUTIONS: f64 = 1e15;
/// About five steps are usual; this allows bisection to the last bit after a long search.
const MOST_STEPS: usize = 300;

/// The state `duration_s` later, or earlier if that is negative, of a body that is attracted only
/// by a point mass at the origin.
///
/// ```
/// # use caraway_math::{StateVector, Vector3, orbits::propagate};
/// let circular = StateVector::new(Vector3::X, Vector3::Y);
/// let half_way = propagate(circular, 1.0, std::f64::consts::PI)?;
/// assert!(half_way.position().distance_to(-Vector3::X) < 1e-14);
/// # Ok::<(), caraway_error::Error>(())
/// ```
///
/// # Errors
/// - `SPICE(NONPOSITIVEMASS)` unless `gm_km3_s2` is positive.
/// - `SPICE(ZEROPOSITION)`, `SPICE(ZEROVELOCITY)` or `SPICE(NONCONICMOTION)` if the motion is along
///   a line through the origin.
/// - `SPICE(DTOUTOFRANGE)` if the time is too long for the answer to mean anything.
/// - `SPICE(INVALIDVALUE)` for input that is not finite.
#[doc(alias = "prop2b")]
pub fn propagate(state: StateVector, gm_km3_s2: f64, duration_s: f64) -> Result<StateVector> {
    require_mass(gm_km3_s2)?;
    require_conic(state)?;
    require_finite([duration_s], "time of flight")?;
    let (position, velocity, gm) = (state.position(), state.velocity(), gm_km3_s2);
    let radius = position.norm();
    let binding = 2.0 * gm / radius - velocity.dot(velocity);
    let time = within_half_period(duration_s, gm, binding)?;
    if time == 0.0 {
        return Ok(state);
    }

    // Going back in time is going forwards with the velocity reversed.
    let sense = time.signum();
    let (velocity, time) = (velocity * sense, time.abs());
    let orbit = Orbit { gm, radius, radial: position.dot(velocity), binding };
    let [g0, g1, g2, g3] = orbit.solve(time).ok_or_else(|| too_long(duration_s))?;
    let distance = radius * g0 + orbit.radial * g1 + gm * g2;
    // The two forms are equal; the one with smaller terms cancels less.
    let g =
        if gm * g3 < radius * g1.abs() { time - gm * g3 } else { radius * g1 + orbit.radial * g2 };
    let (f, f_rate) = (1.0 - gm * g2 / radius, -gm / radius * (g1 / distance));
    let g_rate = 1.0 - gm * (g2 / distance);
    let new_velocity = (position * f_rate + velocity * g_rate) * sense;
    let later = StateVector::new(position * f + velocity * g, new_velocity);
    if later.is_finite() { Ok(later) } else { Err(too_long(duration_s)) }
}

/// The shortest time that leads to the same place.
fn within_half_period(time: f64, gm: f64, binding: f64) -> Result<f64> {
    if binding <= 0.0 {
        return Ok(time);
    }
    let period = TAU * gm / (binding * binding.sqrt());
    let revolutions = (time / period).round();
    if revolutions.abs() > MOST_REVOLUTIONS {
        return Err(too_long(time));
    }
    Ok(if revolutions == 0.0 { time } else { time - revolutions * period })
}

struct Orbit {
    gm: f64,
    /// The distance at the start.
    radius: f64,
    /// The scalar product of position and velocity at the start.
    radial: f64,
    /// GM over the semi-major axis: positive for an ellipse, negative for a hyperbola.
    binding: f64,
}

impl Orbit {
    /// The functions Gₖ = sᵏ cₖ(βs²) at the anomaly s that is reached after a positive `time`.
    ///
    /// Time only grows with s, so Newton's method can be kept inside a bracket.
    fn solve(&self, time: f64) -> Option<[f64; 4]> {
        let &Self { gm, radius, radial, binding } = self;
        let (mut low, mut high, mut last_step) = (0.0, f64::INFINITY, f64::INFINITY);
        let mut s = self.first_guess(time);
        for _ in 0..MOST_STEPS {
            let [c0, c1, c2, c3] = stumpff(binding * s * s);
            let g = [c0, s * c1, s * s * c2, s * s * s * c3];
            let terms = [radius * g[1], radial * g[2], gm * g[3], -time];
            let late = terms.iter().sum::<f64>();
            let distance = radius * g[0] + radial * g[1] + gm * g[2];
            let noise = terms.iter().map(|term| term.abs()).sum::<f64>() + distance * s;
            let step = late / distance;
            if noise.is_finite() && late.abs() <= 4.0 * f64::EPSILON * noise {
                // The last step is so small that the functions' derivatives can take it.
                let rates = [-binding * g[1], g[0], g[1], g[2]];
                return Some(std::array::from_fn(|k| g[k] - step * rates[k]));
            }
            // Overflow counts as late.
            (low, high) = if late < 0.0 { (s, high) } else { (low, s) };
            let newton = s - step;
            let next = if high.is_infinite() {
                newton.min(4.0 * s)
            } else if low < newton && newton < high && step.abs() < 0.5 * last_step {
                newton
            } else {
                0.5 * (low + high)
            };
            (last_step, s) = ((next - s).abs(), next);
        }
        None
    }

    /// The least of the anomalies for a short arc, a long parabola and a long hyperbola.
    fn first_guess(&self, time: f64) -> f64 {
        let guess = (time / self.radius).min((time / self.gm).cbrt() * 6_f64.cbrt());
        if self.binding >= 0.0 {
            return guess;
        }
        let speed = (-self.binding).sqrt();
        let reach = self.radius - self.gm / self.binding;
        guess.min((1.0 + (time / reach * speed).ln_1p()) / speed)
    }
}

pub(super) fn require_mass(gm: f64) -> Result<()> {
    require_finite([gm], "GM")?;
    if gm <= 0.0 {
        bail!(InvalidInput, "NONPOSITIVEMASS", "GM is {gm:?}; it must be positive");
    }
    Ok(())
}

fn require_conic(state: StateVector) -> Result<()> {
    require_finite(state.to_array(), "state")?;
    let (position, velocity) = (state.position(), state.velocity());
    if position.is_zero() {
        bail!(Degenerate, "ZEROPOSITION", "the body is at the centre of attraction");
    }
    if velocity.is_zero() {
        bail!(Degenerate, "ZEROVELOCITY", "the body is at rest, so it falls in a line");
    }
    if position.cross(velocity).is_zero() {
        bail!(Degenerate, "NONCONICMOTION", "the body moves along a line through the centre");
    }
    Ok(())
}

fn too_long(duration_s: f64) -> Error {
    error!(
        InvalidInput,
        "DTOUTOFRANGE", "{duration_s:e} s is too long to follow this orbit in double precision"
    )
}
