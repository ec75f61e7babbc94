//! The root of a smooth and nearly straight function of a number of order one.

/// Convergence is superlinear, so ten steps are a lot.
const MOST_STEPS: usize = 60;
const SMALLEST_MOVE: f64 = 1e-15;

/// The root between two `(argument, value)` pairs whose values differ in sign, by false position
/// with the weighting of Anderson and Björck (1973), BIT 13, 253.
pub(crate) fn root(
    function: impl Fn(f64) -> f64,
    mut kept: (f64, f64),
    mut newest: (f64, f64),
) -> f64 {
    for _ in 0..MOST_STEPS {
        if newest.1 == 0.0 {
            break;
        }
        let step = (kept.0 - newest.0) * (newest.1 / (newest.1 - kept.1));
        let trial = (newest.0 + step, function(newest.0 + step));
        if (trial.1 < 0.0) == (newest.1 < 0.0) {
            let weight = 1.0 - trial.1 / newest.1;
            kept.1 *= if weight > 0.0 { weight } else { 0.5 };
        } else {
            kept = newest;
        }
        newest = trial;
        if step.abs() <= SMALLEST_MOVE {
            break;
        }
    }
    newest.0
}
