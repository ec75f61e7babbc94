//! Two-body orbits.

use caraway_error::Result;
use caraway_math::orbits::{ConicElements, EquinoctialElements, propagate};

/// The state at `et` on the conic with these elements, in the order of [`oscelt`].
///
/// # Errors
/// `SPICE(BADECCENTRICITY)`, `SPICE(BADPERIAPSEVALUE)`, `SPICE(BADGM)` or `SPICE(DTOUTOFRANGE)`.
pub fn conics(elts: [f64; 8], et: f64) -> Result<[f64; 6]> {
    Ok(ConicElements::try_from(elts)?.state_at_et(et)?.into())
}

/// The osculating elements of a state: periapsis distance, eccentricity, inclination, node,
/// argument of periapsis, mean anomaly, `et` and `mu`.
///
/// # Errors
/// `SPICE(NONPOSITIVEMASS)` or `SPICE(DEGENERATECASE)`.
pub fn oscelt(state: [f64; 6], et: f64, mu: f64) -> Result<[f64; 8]> {
    Ok(ConicElements::from_state(state.into(), et, mu)?.into())
}

/// The elements of [`oscelt`], then the true anomaly, the semi-major axis and the period. The last
/// two are zero where the orbit has none.
///
/// # Errors
/// As for [`oscelt`].
pub fn oscltx(state: [f64; 6], et: f64, mu: f64) -> Result<[f64; 11]> {
    let (elements, nu) = ConicElements::from_state_with_true_anomaly(state.into(), et, mu)?;
    let [rp, ecc, inc, lnode, argp, m0, t0, mu] = elements.into();
    let [a, tau] =
        [elements.semi_major_axis_km(), elements.period_s()].map(Option::unwrap_or_default);
    Ok([rp, ecc, inc, lnode, argp, m0, t0, mu, nu, a, tau])
}

/// The state `dt` seconds after `pvinit` in two-body motion.
///
/// # Errors
/// `SPICE(NONPOSITIVEMASS)`, `SPICE(ZEROPOSITION)`, `SPICE(ZEROVELOCITY)`, `SPICE(NONCONICMOTION)`
/// or `SPICE(DTOUTOFRANGE)`.
pub fn prop2b(gm: f64, pvinit: [f64; 6], dt: f64) -> Result<[f64; 6]> {
    Ok(propagate(pvinit.into(), gm, dt)?.into())
}

/// The state at `et` from equinoctial elements at `epoch`, measured from the equator with this
/// pole.
///
/// # Errors
/// `SPICE(BADSEMIAXIS)` or `SPICE(ECCOUTOFRANGE)`.
pub fn eqncpv(et: f64, epoch: f64, eqel: [f64; 9], rapol: f64, decpol: f64) -> Result<[f64; 6]> {
    Ok(EquinoctialElements::new(epoch, eqel, rapol, decpol)?.state_at_et(et)?.into())
}
