//! The data of a segment that is to be written, and the rules that SPICE's writers set for it.

use caraway_daf::{Array, check_segment_name};
use caraway_error::{Result, bail};
use caraway_math::StateVector;
use caraway_time::Epoch;

use crate::types::{push_times, two_body_words};

/// The most that CSPICE reads.
const HIGHEST_DEGREE: usize = 27;
/// Evenly spaced data may fall short of its span by this share of the epoch.
const SPAN_TOLERANCE: f64 = 1e-13;

/// A body's motion in one of the forms that an SPK segment can take. Lengths are in km and
/// velocities in km/s. It is checked when its segment is added to a file.
#[derive(Clone, Debug)]
pub struct SpkData {
    data_type: i32,
    /// Coefficients, or states.
    values: Vec<f64>,
    times: Times,
    degree: usize,
    gm: f64,
}

#[derive(Clone, Debug)]
enum Times {
    Even { start: f64, step: f64 },
    Listed(Vec<f64>),
}

impl SpkData {
    /// Type 2: Chebyshev series for the position, over intervals of equal length. Each interval has
    /// `degree + 1` coefficients for x, then for y, then for z, constant term first.
    #[doc(alias = "spkw02")]
    pub fn chebyshev_positions(
        degree: usize,
        start: Epoch,
        interval_s: f64,
        coefficients: &[f64],
    ) -> Self {
        Self::even(2, degree, start, interval_s, coefficients.to_vec())
    }

    /// Type 3: like [`chebyshev_positions`](Self::chebyshev_positions), with three more series in
    /// each interval for the velocity.
    #[doc(alias = "spkw03")]
    pub fn chebyshev_states(
        degree: usize,
        start: Epoch,
        interval_s: f64,
        coefficients: &[f64],
    ) -> Self {
        Self::even(3, degree, start, interval_s, coefficients.to_vec())
    }

    /// Type 5: states joined by two-body motion about the centre.
    #[doc(alias = "spkw05")]
    pub fn two_body(gm_km3_s2: f64, epochs: &[Epoch], states: &[StateVector]) -> Self {
        Self { gm: gm_km3_s2, ..Self::listed(5, 0, epochs, states) }
    }

    /// Type 8: evenly spaced states, with each of the six components interpolated by itself.
    #[doc(alias = "spkw08")]
    pub fn lagrange_evenly(
        degree: usize,
        start: Epoch,
        step_s: f64,
        states: &[StateVector],
    ) -> Self {
        Self::even(8, degree, start, step_s, flattened(states))
    }

    /// Type 9: states at any epochs, with each of the six components interpolated by itself.
    #[doc(alias = "spkw09")]
    pub fn lagrange(degree: usize, epochs: &[Epoch], states: &[StateVector]) -> Self {
        Self::listed(9, degree, epochs, states)
    }

    /// Type 12: evenly spaced states, with polynomials of an odd degree that fit both positions and
    /// velocities.
    #[doc(alias = "spkw12")]
    pub fn hermite_evenly(
        degree: usize,
        start: Epoch,
        step_s: f64,
        states: &[StateVector],
    ) -> Self {
        Self::even(12, degree, start, step_s, flattened(states))
    }

    /// Type 13: states at any epochs, with polynomials of an odd degree that fit both positions and
    /// velocities. Degree 7 suits most trajectories.
    #[doc(alias = "spkw13")]
    pub fn hermite(degree: usize, epochs: &[Epoch], states: &[StateVector]) -> Self {
        Self::listed(13, degree, epochs, states)
    }

    fn even(data_type: i32, degree: usize, start: Epoch, step: f64, values: Vec<f64>) -> Self {
        Self { data_type, values, times: Times::Even { start: start.et(), step }, degree, gm: 0.0 }
    }

    fn listed(data_type: i32, degree: usize, epochs: &[Epoch], states: &[StateVector]) -> Self {
        let times = Times::Listed(epochs.iter().map(|epoch| epoch.et()).collect());
        Self { data_type, values: flattened(states), times, degree, gm: 0.0 }
    }

    fn is_chebyshev(&self) -> bool {
        self.data_type <= 3
    }

    fn is_hermite(&self) -> bool {
        self.data_type >= 12
    }

    fn record_size(&self) -> usize {
        match self.data_type {
            2 => 3 * (self.degree + 1),
            3 => 6 * (self.degree + 1),
            _ => 6,
        }
    }

    fn count(&self) -> usize {
        self.values.len() / self.record_size()
    }

    fn window(&self) -> usize {
        if self.is_hermite() { self.degree.div_ceil(2) } else { self.degree + 1 }
    }

    fn check_values(&self) -> Result<()> {
        let Self { data_type, degree, gm, .. } = *self;
        let least = usize::from(data_type >= 8);
        if !(least..=HIGHEST_DEGREE).contains(&degree) || (self.is_hermite() && degree % 2 == 0) {
            let kind = if self.is_hermite() { "an odd" } else { "a" };
            bail!(
                InvalidInput,
                "INVALIDDEGREE",
                "type {data_type} takes {kind} degree from {least} to {HIGHEST_DEGREE}, not {degree}"
            );
        }
        let (count, size, length) = (self.count(), self.record_size(), self.values.len());
        match data_type {
            2 | 3 if count == 0 || count * size != length => bail!(
                InvalidInput,
                "NUMCOEFFSNOTPOS",
                "there are {length} coefficients, but each interval needs {size}"
            ),
            5 if !(gm > 0.0 && gm.is_finite()) => {
                bail!(InvalidInput, "NONPOSITIVEMASS", "GM is {gm}; it must be positive")
            }
            5 if count == 0 => bail!(InvalidInput, "NUMSTATESNOTPOS", "there are no states"),
            8.. if count < self.window() => bail!(
                InvalidInput,
                "TOOFEWSTATES",
                "degree {degree} needs {} states, not {count}",
                self.window()
            ),
            _ => {}
        }
        if let Some(at) = self.values.iter().position(|value| !value.is_finite()) {
            bail!(InvalidInput, "INVALIDVALUE", "record {} is not finite", at / size + 1);
        }
        Ok(())
    }

    /// The first and last instants that the data covers.
    fn checked_extent(&self) -> Result<[f64; 2]> {
        let count = self.count();
        match self.times {
            Times::Even { start, step } if step > 0.0 => {
                Ok([start, start + step * (count - usize::from(!self.is_chebyshev())) as f64])
            }
            Times::Even { step, .. } if self.is_chebyshev() => {
                bail!(InvalidInput, "INTLENNOTPOS", "the interval is {step} s; it must be positive")
            }
            Times::Even { step, .. } => {
                bail!(InvalidInput, "INVALIDSTEPSIZE", "the step is {step} s; it must be positive")
            }
            Times::Listed(ref times) if times.len() != count => {
                bail!(InvalidInput, "ARRAYSIZEMISMATCH", "{count} states need as many epochs")
            }
            Times::Listed(ref times) => match times.is_sorted_by(|a, b| a < b) {
                true => Ok([times[0], times[count - 1]]),
                false if self.data_type == 5 => {
                    bail!(InvalidInput, "UNORDEREDTIMES", "the epochs must be strictly increasing")
                }
                false => {
                    bail!(InvalidInput, "TIMESOUTOFORDER", "the epochs must be strictly increasing")
                }
            },
        }
    }

    fn check_span(&self, span @ [first, last]: [f64; 2], extent: [f64; 2]) -> Result<()> {
        let is_in_order = first < last || (first == last && self.data_type <= 5);
        if !(is_in_order && (last - first + extent[1] - extent[0]).is_finite()) {
            bail!(
                InvalidInput,
                "BADDESCRTIMES",
                "the span {span:?} must be finite and run forwards"
            );
        }
        let shortfall = (extent[0] - first).max(last - extent[1]);
        let message = || format!("the data covers {extent:?}, but the span is {span:?}");
        match self.times {
            Times::Even { .. } if shortfall > SPAN_TOLERANCE * first.abs().max(last.abs()) => {
                bail!(InvalidInput, "COVERAGEGAP", "{}", message())
            }
            Times::Listed(_) if shortfall > 0.0 && self.data_type != 5 => {
                bail!(InvalidInput, "BADDESCRTIMES", "{}", message())
            }
            _ => Ok(()),
        }
    }

    fn words(&self) -> Vec<f64> {
        let (mut words, size) = (Vec::new(), self.record_size());
        match self.times {
            Times::Even { start, step } if self.is_chebyshev() => {
                for (index, series) in self.values.chunks(size).enumerate() {
                    words.extend([start + step / 2.0 + index as f64 * step, step / 2.0]);
                    words.extend(series);
                }
                words.extend([start, step, (size + 2) as f64, self.count() as f64]);
                return words;
            }
            Times::Listed(ref times) if self.data_type == 5 => {
                return two_body_words(&self.values, times, self.gm);
            }
            Times::Even { start, step } => words.extend(self.values.iter().chain(&[start, step])),
            Times::Listed(ref times) => {
                words.extend(&self.values);
                push_times(&mut words, times);
            }
        }
        words.extend([(self.window() - 1) as f64, self.count() as f64]);
        words
    }
}

/// The segment for `data`, which spans all of that unless told otherwise.
pub fn encode(
    data: &SpkData,
    [body, center, frame]: [i32; 3],
    name: &str,
    span: Option<[f64; 2]>,
) -> Result<Array> {
    if data.is_chebyshev() && name.len() > 40 {
        bail!(InvalidInput, "IDSTRINGTOOLONG", "the name {name:?} is over 40 characters long");
    }
    check_segment_name(name)?;
    data.check_values()?;
    let extent = data.checked_extent()?;
    let span = span.unwrap_or(extent);
    data.check_span(span, extent)?;
    if body == 0 {
        bail!(InvalidInput, "BARYCENTEREPHEM", "the solar system barycentre has no ephemeris");
    }
    if body == center {
        bail!(InvalidInput, "BODYANDCENTERSAME", "body {body} cannot be its own centre");
    }
    Ok(Array::new(name, span, &[body, center, frame, data.data_type], data.words()))
}

fn flattened(states: &[StateVector]) -> Vec<f64> {
    states.iter().flat_map(|state| state.to_array()).collect()
}
