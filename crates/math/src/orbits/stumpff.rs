/// Below this size of argument the closed forms cancel, and the series is used.
const SERIES_LIMIT: f64 = 1.0;
/// The first term left out is below 1/20!, or 4e-19.
const SERIES_TERMS: u32 = 9;

/// Stumpff's functions c₀ to c₃, where cₖ(z) is the sum over n of (-z)ⁿ / (2n + k)!.
#[inline]
pub(super) fn stumpff(z: f64) -> [f64; 4] {
    if z.abs() < SERIES_LIMIT {
        let series = |k: u32| {
            let ratio = |n: u32| 1.0 / f64::from((2 * n + k - 1) * (2 * n + k));
            (1..SERIES_TERMS).rev().fold(1.0, |rest, n| 1.0 - z * ratio(n) * rest)
        };
        let (c2, c3) = (series(2) / 2.0, series(3) / 6.0);
        return [1.0 - z * c2, 1.0 - z * c3, c2, c3];
    }
    let x = z.abs().sqrt();
    let (sin, cos) = if z > 0.0 { x.sin_cos() } else { (x.sinh(), x.cosh()) };
    [cos, sin / x, (1.0 - cos) / z, (1.0 - sin / x) / z]
}
