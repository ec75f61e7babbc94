//! The bare arithmetic of a Moon state, as the least that any reader must do.
//!
//! It is two segments of three series of 13 terms, with derivatives, eight epochs at a time in the
//! widest registers. Nothing is looked up or checked, and the coefficients stay in the cache.

use std::hint::black_box;

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, f64x8};

const TERMS: usize = 13;

/// Six components for each eight epochs.
pub(crate) fn moon_states(epochs: &[f64]) -> Vec<[[f64; 8]; 6]> {
    let coefficients = black_box([[[0.5; TERMS]; 3]; 2]);
    dispatch!(Level::new(), simd => sums(simd, &coefficients, epochs))
}

#[inline(always)]
fn sums<S: Simd>(simd: S, segments: &[[[f64; TERMS]; 3]; 2], epochs: &[f64]) -> Vec<[[f64; 8]; 6]> {
    let (zero, radii) = (f64x8::splat(simd, 0.0), black_box([1e9, 2e9]));
    let mut states = Vec::with_capacity(epochs.len() / 8);
    for epochs in epochs.chunks_exact(8) {
        let mut state = [zero; 6];
        for (series, radius) in segments.iter().zip(radii) {
            let x = (f64x8::from_slice(simd, epochs) - radius) / radius;
            let twice = x + x;
            let (mut values, mut half_slopes) = ([[zero; 2]; 3], [[zero; 2]; 3]);
            for degree in (1..TERMS).rev() {
                for axis in 0..3 {
                    let ([value, older], [half, older_half]) = (values[axis], half_slopes[axis]);
                    values[axis] = [twice * value - older + series[axis][degree], value];
                    half_slopes[axis] = [value + twice * half - older_half, half];
                }
            }
            for axis in 0..3 {
                let ([value, older], [half, older_half]) = (values[axis], half_slopes[axis]);
                state[axis] += x * value - older + series[axis][0];
                state[axis + 3] +=
                    (value + twice * half - (older_half + older_half)) * (1.0 / radius);
            }
        }
        states.push(state.map(Into::into));
    }
    states
}
