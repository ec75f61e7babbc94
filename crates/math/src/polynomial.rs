/// The value of `c0 + c1 x + c2 x² + ...` and its derivative.
#[inline]
pub fn polynomial(coefficients: &[f64], x: f64) -> (f64, f64) {
    let Some((&highest, lower)) = coefficients.split_last() else { return (0.0, 0.0) };
    let next = |(value, slope), &coefficient| (coefficient + x * value, value + x * slope);
    lower.iter().rev().fold((highest, 0.0), next)
}
