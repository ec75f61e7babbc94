//! Adding up a route's J2000 links, with the vector instructions that this processor has.
//!
//! A lane is either one epoch of eight or one axis of a single epoch. Each lane sees the same
//! operations in the same order, so the bits do not depend on the grouping or the processor.

use caraway_error::Result;
use caraway_math::{StateVector, Vector3};
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, f64x4, f64x8};

use crate::types::Evaluator;
use crate::{J2000, Link, Route};

const LANES: usize = 8;
/// Fewer epochs than this are quicker one at a time than padded to a whole register.
const FEWEST_TOGETHER: usize = 3;

impl Route<'_> {
    /// The target from the observer at `et`, counting only the links that are in J2000.
    /// Without `RATES` the velocity is meaningless.
    #[inline]
    pub fn j2000_state<const RATES: bool>(&self, et: f64) -> Result<StateVector> {
        dispatch!(Level::new(), simd => self.one::<_, RATES>(simd, et))
    }

    /// [`j2000_state`](Self::j2000_state) at each epoch, all of which the route must hold at.
    pub fn j2000_states<const RATES: bool>(
        &self,
        epochs: &[f64],
        states: &mut [StateVector],
    ) -> Result<()> {
        dispatch!(Level::new(), simd => self.many::<_, RATES>(simd, epochs, states))
    }

    #[inline(always)]
    fn one<S: Simd, const RATES: bool>(&self, simd: S, et: f64) -> Result<StateVector> {
        let [added, taken] = self.sides();
        let [target, target_rate] = side_at_one::<S, RATES>(simd, added, et)?;
        let [observer, observer_rate] = side_at_one::<S, RATES>(simd, taken, et)?;
        Ok(StateVector::new(vector(target - observer), vector(target_rate - observer_rate)))
    }

    #[inline(always)]
    fn many<S: Simd, const RATES: bool>(
        &self,
        simd: S,
        epochs: &[f64],
        states: &mut [StateVector],
    ) -> Result<()> {
        let [added, taken] = self.sides();
        for (epochs, states) in epochs.chunks(LANES).zip(states.chunks_mut(LANES)) {
            if epochs.len() < FEWEST_TOGETHER {
                for (&et, state) in epochs.iter().zip(states) {
                    *state = self.j2000_state::<RATES>(et)?;
                }
                continue;
            }
            let lanes = match epochs.first_chunk::<LANES>() {
                Some(all) => f64x8::from_slice(simd, all),
                None => f64x8::from_fn(simd, |lane| epochs[lane.min(epochs.len() - 1)]),
            };
            let mut sum = side_at_many::<S, RATES>(added, lanes)?;
            if !taken.is_empty() {
                let observer = side_at_many::<S, RATES>(taken, lanes)?;
                for component in 0..6 {
                    sum[component] -= observer[component];
                }
            }
            let [x, y, z, vx, vy, vz] = &sum;
            for (lane, state) in states.iter_mut().enumerate().take(LANES) {
                *state = [x[lane], y[lane], z[lane], vx[lane], vy[lane], vz[lane]].into();
            }
        }
        Ok(())
    }
}

#[inline(always)]
fn vector<S: Simd>(axes: f64x4<S>) -> Vector3 {
    Vector3::new(axes[0], axes[1], axes[2])
}

/// One link's position and velocity, an axis to a lane.
#[inline(always)]
fn link_at_one<S: Simd, const RATES: bool>(simd: S, link: &Link, et: f64) -> Result<[f64x4<S>; 2]> {
    if let Evaluator::Chebyshev(records) = link.segment.evaluator()? {
        return Ok(records.at_one::<S, RATES>(simd, et));
    }
    let [x, y, z, vx, vy, vz] = link.segment.state(et)?.to_array();
    Ok([[x, y, z, 0.0].simd_into(simd), [vx, vy, vz, 0.0].simd_into(simd)])
}

#[inline(always)]
fn side_at_one<S: Simd, const RATES: bool>(
    simd: S,
    links: &[&Link],
    et: f64,
) -> Result<[f64x4<S>; 2]> {
    let mut sum = [f64x4::splat(simd, 0.0); 2];
    for link in links {
        if link.segment.frame == J2000 {
            let [position, velocity] = link_at_one::<S, RATES>(simd, link, et)?;
            sum = [sum[0] + position, sum[1] + velocity];
        }
    }
    Ok(sum)
}

/// The six components of one side's sum, an epoch to a lane.
#[inline(always)]
fn side_at_many<S: Simd, const RATES: bool>(
    links: &[&Link],
    epochs: f64x8<S>,
) -> Result<[f64x8<S>; 6]> {
    let zero = f64x8::splat(epochs.simd, 0.0);
    let mut sum = [zero; 6];
    for link in links {
        if link.segment.frame != J2000 {
            continue;
        }
        let together = match link.segment.evaluator()? {
            Evaluator::Chebyshev(records) => records.at_many::<S, RATES>(epochs),
            Evaluator::Other(_) => None,
        };
        let components = match together {
            Some(components) => components,
            None => link_lane_by_lane::<S, RATES>(link, epochs)?,
        };
        for component in 0..6 {
            sum[component] += components[component];
        }
    }
    Ok(sum)
}

#[inline(always)]
fn link_lane_by_lane<S: Simd, const RATES: bool>(
    link: &Link,
    epochs: f64x8<S>,
) -> Result<[f64x8<S>; 6]> {
    let mut components = [epochs; 6];
    let mut state = [f64x4::splat(epochs.simd, 0.0); 2];
    for lane in 0..LANES {
        // Padding repeats the last epoch.
        if lane == 0 || epochs[lane].to_bits() != epochs[lane - 1].to_bits() {
            state = link_at_one::<S, RATES>(epochs.simd, link, epochs[lane])?;
        }
        for axis in 0..3 {
            components[axis][lane] = state[0][axis];
            components[axis + 3][lane] = state[1][axis];
        }
    }
    Ok(components)
}
