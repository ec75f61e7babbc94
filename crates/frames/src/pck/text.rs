//! The IAU's rotation models: a pole and a prime meridian, each a quadratic in time plus periodic
//! terms. See NAIF's PCK Required Reading, and Archinal et al., Celest. Mech. 130:22 (2018).

use std::f64::consts::FRAC_PI_2;

use caraway_error::{Result, bail};
use caraway_math::Matrix3;
use caraway_math::constants::{
    J2000_JULIAN_DATE, RADIANS_PER_DEGREE, SECONDS_PER_DAY, SECONDS_PER_JULIAN_CENTURY,
};
use caraway_pool::Pool;

use crate::keywords::{Keyword, Keywords};
use crate::transform::{Transform, polynomial};
use crate::{FrameId, inertial};

const DAYS_PER_CENTURY: f64 = SECONDS_PER_JULIAN_CENTURY / SECONDS_PER_DAY;

/// All angles are in degrees. The meridian runs on days, and the rest on Julian centuries.
pub(super) struct IauModel {
    epoch: f64,
    /// `None` if the constants are given in J2000.
    base_to_j2000: Option<Matrix3>,
    right_ascension: [f64; 3],
    declination: [f64; 3],
    meridian: [f64; 3],
    /// Only those with an amplitude: a moon uses a few of its system's many angles.
    terms: Vec<PeriodicTerm>,
}

struct PeriodicTerm {
    phase: [f64; 4],
    /// In right ascension, declination and meridian.
    amplitudes: [f64; 3],
}

impl IauModel {
    /// `None` if the pool has no model for this body.
    pub(super) fn read(pool: &Pool, body: i32) -> Result<Option<Self>> {
        let own = Keywords::new(pool, [format!("BODY{body}_")]);
        let shared = Keywords::new(pool, [format!("BODY{}_", barycenter(body))]);
        let Some(meridian) = own.optional("PM") else { return Ok(None) };
        let julian_date = either_spelling(&shared, "JED_EPOCH", "SPICE(COMPETINGEPOCHSPEC)")?
            .map_or(Ok(J2000_JULIAN_DATE), Keyword::number)?;
        let base = either_spelling(&shared, "REF_FRAME", "SPICE(COMPETINGFRAMESPEC)")?
            .map(|base| base.blame(inertial::to_j2000(FrameId::new(base.integer()?))));
        Ok(Some(Self {
            epoch: (julian_date - J2000_JULIAN_DATE) * SECONDS_PER_DAY,
            base_to_j2000: base.transpose()?,
            right_ascension: quadratic(own.required("POLE_RA")?)?,
            declination: quadratic(own.required("POLE_DEC")?)?,
            meridian: quadratic(meridian)?,
            terms: periodic_terms(&own, &shared, body)?,
        }))
    }

    #[inline]
    pub(super) fn to_j2000<T: Transform>(&self, et: f64) -> T {
        let days = (et - self.epoch) / SECONDS_PER_DAY;
        let centuries = days / DAYS_PER_CENTURY;
        let (ra, mut ra_rate) = polynomial(&self.right_ascension, centuries);
        let (dec, mut dec_rate) = polynomial(&self.declination, centuries);
        let (meridian, per_day) = polynomial(&self.meridian, days);
        let mut meridian_rate = per_day * DAYS_PER_CENTURY;
        let mut periodic = [0.0; 3];
        for PeriodicTerm { phase, amplitudes: [in_ra, in_dec, in_meridian] } in &self.terms {
            let (angle, angle_rate) = polynomial(phase, centuries);
            let (sin, cos) = (angle * RADIANS_PER_DEGREE).sin_cos();
            periodic[0] += in_ra * sin;
            periodic[1] += in_dec * cos;
            periodic[2] += in_meridian * sin;
            let angle_rate = angle_rate * RADIANS_PER_DEGREE;
            ra_rate += in_ra * cos * angle_rate;
            dec_rate -= in_dec * sin * angle_rate;
            meridian_rate += in_meridian * cos * angle_rate;
        }
        let angles = [
            FRAC_PI_2 + (ra + periodic[0]) * RADIANS_PER_DEGREE,
            FRAC_PI_2 - (dec + periodic[1]) * RADIANS_PER_DEGREE,
            (meridian + periodic[2]) * RADIANS_PER_DEGREE,
        ];
        let rates = [ra_rate, -dec_rate, meridian_rate]
            .map(|rate| rate * (RADIANS_PER_DEGREE / SECONDS_PER_JULIAN_CENTURY));
        let to_base: T = super::to_base(angles, rates);
        self.base_to_j2000.map_or(to_base, |base| to_base.then(base))
    }
}

/// The code under which a body's phase angles, epoch and base frame are given.
fn barycenter(body: i32) -> i32 {
    match body {
        100..=999 => body / 100,
        10_000..=99_999 => body / 10_000,
        _ => body,
    }
}

fn either_spelling<'a>(
    keywords: &Keywords<'a>,
    item: &str,
    conflict: &'static str,
) -> Result<Option<Keyword<'a>>> {
    match ["CONSTANTS_", "CONSTS_"].map(|spelling| keywords.group(spelling).optional(item)) {
        [Some(long), Some(short)] => {
            Err(short.invalid(conflict, format!("{} is set too; keep only one", long.0.name())))
        }
        [long, short] => Ok(long.or(short)),
    }
}

fn quadratic(keyword: Keyword<'_>) -> Result<[f64; 3]> {
    let coefficients = keyword.numbers()?;
    if coefficients.len() > 3 {
        return Err(keyword.invalid("SPICE(ARRAYTOOSMALL)", "has more than three coefficients"));
    }
    Ok(padded(coefficients))
}

fn periodic_terms(
    own: &Keywords<'_>,
    shared: &Keywords<'_>,
    body: i32,
) -> Result<Vec<PeriodicTerm>> {
    fn numbers<'a>(keywords: &Keywords<'a>, item: &str) -> Result<&'a [f64]> {
        keywords.group("NUT_PREC_").optional(item).map_or(Ok(&[]), Keyword::numbers)
    }
    let amplitudes = [numbers(own, "RA")?, numbers(own, "DEC")?, numbers(own, "PM")?];
    let phases = numbers(shared, "ANGLES")?;
    let degree = match shared.optional("MAX_PHASE_DEGREE").filter(|_| !phases.is_empty()) {
        None => 1,
        Some(keyword) => match keyword.integer()? {
            degree @ 1..=3 => degree as usize,
            _ => return Err(keyword.invalid("SPICE(DEGREEOUTOFRANGE)", "must be 1, 2 or 3")),
        },
    };
    let phases = phases.chunks_exact(degree + 1);
    if let Some(longer) = amplitudes.iter().find(|list| list.len() > phases.len()) {
        bail!(
            InvalidKernel,
            "INSUFFICIENTANGLES",
            "body {body} has {} periodic terms, but BODY{}_NUT_PREC_ANGLES gives only {} angles \
             of degree {degree}",
            longer.len(),
            barycenter(body),
            phases.len()
        );
    }
    let terms = phases.enumerate().map(|(index, phase)| PeriodicTerm {
        phase: padded(phase),
        amplitudes: amplitudes.map(|list| list.get(index).copied().unwrap_or(0.0)),
    });
    Ok(terms.filter(|term| term.amplitudes != [0.0; 3]).collect())
}

fn padded<const N: usize>(coefficients: &[f64]) -> [f64; N] {
    std::array::from_fn(|index| coefficients.get(index).copied().unwrap_or(0.0))
}
