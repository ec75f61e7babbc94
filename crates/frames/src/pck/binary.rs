//! Binary PCK types 2, 3 and 20: Chebyshev series for three Euler angles.

use std::f64::consts::FRAC_PI_2;

use caraway_daf::{DafKind, Words, count};
use caraway_error::{Result, bail};
use caraway_math::chebyshev::{RecordLayout, value_and_slope};
use caraway_math::constants::{J2000_JULIAN_DATE, RADIANS_PER_DEGREE, SECONDS_PER_DAY};
use caraway_math::{Matrix3, Vector3};

use super::to_base;
use crate::generic::GenericSegment;
use crate::segment::{Decode, damaged, last_not_after, require_ordered};
use crate::transform::Transform;
use crate::{FrameId, Summary, inertial};

/// How far past its own interval a record may be used, in radii. Beyond that it is not the
/// record that the directory meant.
const OVERHANG: f64 = 2.0;

/// A decoded binary PCK segment.
#[derive(Debug)]
pub struct PckData {
    /// `None` if the base is J2000.
    base_to_j2000: Option<Matrix3>,
    series: Series,
}

#[derive(Debug)]
enum Series {
    /// Type 2: angles in radians, over equal intervals.
    Angles(Words, RecordLayout),
    /// Type 3: pole, meridian and body-fixed spin in degrees, over any intervals.
    AnglesAndSpin(GenericSegment),
    /// Type 20.
    Rates(RateRecords),
}

impl Decode for PckData {
    const KIND: DafKind = DafKind::Pck;

    fn decode(summary: &Summary) -> Result<Self> {
        let words = summary.array.words();
        let series = match summary.data_type {
            2 => RecordLayout::read(&words, 3).map(|layout| Series::Angles(words, layout))?,
            3 => {
                let packets = GenericSegment::decode(words)?;
                require_ordered(packets.references())?;
                Series::AnglesAndSpin(packets)
            }
            20 => Series::Rates(RateRecords::decode(words)?),
            _ => bail!(Unsupported, "UNKNOWNPCKTYPE", "the binary PCK types are 2, 3 and 20"),
        };
        let base = Some(summary.base).filter(|&base| base != FrameId::J2000);
        Ok(Self { base_to_j2000: base.map(inertial::to_j2000).transpose()?, series })
    }
}

impl PckData {
    #[inline]
    pub(super) fn to_j2000<T: Transform>(&self, et: f64) -> Result<T> {
        let transform: T = match &self.series {
            Series::Angles(words, layout) => {
                let (middle, radius, series) = layout.record(words, layout.index_at(et));
                let sums: [_; 3] = sum_each(series, within_record(et, middle, radius)?);
                to_base(sums.map(|sum| sum.0), sums.map(|sum| sum.1 / radius))
            }
            Series::AnglesAndSpin(packets) => {
                angles_and_spin(packets.packet(last_not_after(packets.references(), et)), et)?
            }
            Series::Rates(records) => records.at(et)?,
        };
        if !transform.is_sound() {
            return Err(damaged("its coefficients are not finite"));
        }
        Ok(self.base_to_j2000.map_or(transform, |base| transform.then(base)))
    }
}

impl super::PckSegment {
    /// Adds the boundaries between records that lie within `from..=to`.
    ///
    /// # Errors
    /// If the segment is damaged or of an unknown type.
    pub fn breaks(&self, from: f64, to: f64, breaks: &mut Vec<f64>) -> Result<()> {
        match &self.data()?.series {
            Series::Angles(_, layout) | Series::Rates(RateRecords { layout, .. }) => {
                breaks.extend(layout.boundaries(from, to));
            }
            Series::AnglesAndSpin(packets) => {
                breaks.extend(packets.references().iter().filter(|t| (from..=to).contains(t)));
            }
        }
        Ok(())
    }
}

/// `et` on the scale of -1 to 1 that a record's series use.
#[inline]
fn within_record(et: f64, middle: f64, radius: f64) -> Result<f64> {
    let x = (et - middle) / radius;
    if radius > 0.0 && x.abs() <= OVERHANG { Ok(x) } else { Err(damaged("a record is misplaced")) }
}

/// The values and slopes of `N` series of equal length.
#[inline]
fn sum_each<const N: usize>(series: &[f64], x: f64) -> [(f64, f64); N] {
    let terms = series.len() / N;
    std::array::from_fn(|index| value_and_slope(&series[index * terms..][..terms], x))
}

fn angles_and_spin<T: Transform>(packet: &[f64], et: f64) -> Result<T> {
    let (&[middle, radius], series) = (packet.split_first_chunk())
        .filter(|(_, series)| !series.is_empty() && series.len() % 6 == 0)
        .ok_or_else(|| damaged("a packet does not hold six series"))?;
    let sums = sum_each(series, within_record(et, middle, radius)?);
    let [ra, dec, meridian, x, y, z] = sums.map(|sum| sum.0 * RADIANS_PER_DEGREE);
    let to_base: Matrix3 = to_base([FRAC_PI_2 + ra, FRAC_PI_2 - dec, meridian], [0.0; 3]);
    Ok(T::spinning(to_base.transpose(), to_base * Vector3::new(x, y, z)).inverted())
}

/// Series for the angles' rates, each followed by its angle at the record's midpoint.
#[derive(Debug)]
struct RateRecords {
    words: Words,
    /// Its `terms` count the angle too.
    layout: RecordLayout,
    radians_per_unit: f64,
    seconds_per_unit: f64,
    /// The first record's start as whole days past J2000 and a fraction, to keep its precision.
    start_days: [f64; 2],
    interval_days: f64,
}

impl RateRecords {
    fn decode(words: Words) -> Result<Self> {
        let Some((records, &directory)) = words.split_last_chunk() else {
            return Err(damaged("it is too short to hold a directory"));
        };
        let [radians_per_unit, seconds_per_unit, day, fraction, interval_days, size, n] = directory;
        let start_days = [day - J2000_JULIAN_DATE, fraction];
        let record_size = count(size, records.len(), "record size")?;
        let layout = RecordLayout {
            start: (start_days[0] + fraction) * SECONDS_PER_DAY,
            interval: interval_days * SECONDS_PER_DAY,
            record_size,
            record_count: count(n, records.len(), "record count")?,
            terms: record_size / 3,
        };
        let is_sound = [radians_per_unit, seconds_per_unit, interval_days].iter().all(|&x| x > 0.0)
            && (layout.start + layout.interval).is_finite()
            && layout.terms >= 2
            && layout.terms * 3 == record_size
            && record_size.checked_mul(layout.record_count) == Some(records.len());
        if !is_sound {
            return Err(damaged("its directory does not fit its records"));
        }
        Ok(Self { words, layout, radians_per_unit, seconds_per_unit, start_days, interval_days })
    }

    fn at<T: Transform>(&self, et: f64) -> Result<T> {
        let RecordLayout { record_size, terms, interval, .. } = self.layout;
        let index = self.layout.index_at(et);
        let radius = interval / 2.0;
        let whole_days = self.start_days[0] + index as f64 * self.interval_days;
        let middle = whole_days * SECONDS_PER_DAY + (self.start_days[1] * SECONDS_PER_DAY + radius);
        let x = within_record(et, middle, radius)?;
        let rate_scale = self.radians_per_unit / self.seconds_per_unit;
        let angles_and_rates: [_; 3] = std::array::from_fn(|angle| {
            let part = &self.words[index * record_size + angle * terms..][..terms];
            let (rates, at_middle) = (&part[..terms - 1], part[terms - 1]);
            let change = integral_from_zero(rates, x) * radius * rate_scale;
            (at_middle * self.radians_per_unit + change, value_and_slope(rates, x).0 * rate_scale)
        });
        Ok(to_base(angles_and_rates.map(|pair| pair.0), angles_and_rates.map(|pair| pair.1)))
    }
}

/// The integral of a Chebyshev series from 0 to `x`, summed as a series of one degree more.
fn integral_from_zero(series: &[f64], x: f64) -> f64 {
    let at = |degree: usize| series.get(degree).copied().unwrap_or(0.0);
    let sum = |x| {
        let mut sum = caraway_math::chebyshev::Clenshaw::new(x, 0.0);
        for degree in (1..=series.len()).rev() {
            let below = if degree == 1 { 2.0 * at(0) } else { at(degree - 1) };
            sum.push((below - at(degree + 1)) / (2 * degree) as f64);
        }
        sum.finish(0.0).0
    };
    sum(x) - sum(0.0)
}
