//! Types 2 and 3: Chebyshev series over equal intervals, for position or for the whole state.

use caraway_daf::Words;
use caraway_error::Result;
use caraway_math::StateVector;
use caraway_math::chebyshev::{Clenshaw, RecordLayout};
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, f64x4, f64x8};

use super::Motion;

#[derive(Debug)]
pub(crate) struct ChebyshevRecords {
    words: Words,
    layout: RecordLayout,
    /// Type 3 has series for the velocity; type 2 differentiates the position.
    stores_velocity: bool,
}

impl ChebyshevRecords {
    pub(crate) fn decode(words: Words, stores_velocity: bool) -> Result<Self> {
        let layout = RecordLayout::read(&words, if stores_velocity { 6 } else { 3 })?;
        Ok(Self { words, layout, stores_velocity })
    }

    /// Position and velocity at one epoch, an axis to a lane.
    #[inline(always)]
    pub(crate) fn at_one<S: Simd, const RATES: bool>(&self, simd: S, et: f64) -> [f64x4<S>; 2] {
        let terms = self.layout.terms;
        let (middle, radius, series) = self.layout.record(&self.words, self.layout.index_at(et));
        let x = f64x4::splat(simd, (et - middle) / radius);
        let (position, slope) = axes_in_lanes(series, terms, x);
        let velocity = match (RATES, self.stores_velocity) {
            (false, _) => f64x4::splat(simd, 0.0),
            (true, false) => slope / radius,
            (true, true) => axes_in_lanes(&series[3 * terms..], terms, x).0,
        };
        [position, velocity]
    }

    /// The six components at eight epochs, if those share a record.
    #[inline(always)]
    pub(crate) fn at_many<S: Simd, const RATES: bool>(
        &self,
        et: f64x8<S>,
    ) -> Option<[f64x8<S>; 6]> {
        let terms = self.layout.terms;
        let index = self.layout.index_at(et.reduce_min());
        if index != self.layout.index_at(et.reduce_max()) {
            return None;
        }
        let (middle, radius, series) = self.layout.record(&self.words, index);
        let x = (et - middle) / radius;
        let [(px, sx), (py, sy), (pz, sz)] = epochs_in_lanes(series, terms, x);
        let [vx, vy, vz] = match (RATES, self.stores_velocity) {
            (false, _) => [f64x8::splat(et.simd, 0.0); 3],
            (true, false) => [sx / radius, sy / radius, sz / radius],
            (true, true) => {
                let [vx, vy, vz] = epochs_in_lanes(&series[3 * terms..], terms, x);
                [vx.0, vy.0, vz.0]
            }
        };
        Some([px, py, pz, vx, vy, vz])
    }
}

#[inline(always)]
fn three_series(series: &[f64], terms: usize) -> [&[f64]; 3] {
    [&series[..terms], &series[terms..][..terms], &series[2 * terms..][..terms]]
}

#[inline(always)]
fn axes_in_lanes<S: Simd>(series: &[f64], terms: usize, x: f64x4<S>) -> (f64x4<S>, f64x4<S>) {
    let [a, b, c] = three_series(series, terms);
    let mut sum = Clenshaw::new(x, f64x4::splat(x.simd, 0.0));
    for degree in (1..terms).rev() {
        sum.push([a[degree], b[degree], c[degree], c[degree]].simd_into(x.simd));
    }
    sum.finish([a[0], b[0], c[0], c[0]].simd_into(x.simd))
}

#[inline(always)]
fn epochs_in_lanes<S: Simd>(
    series: &[f64],
    terms: usize,
    x: f64x8<S>,
) -> [(f64x8<S>, f64x8<S>); 3] {
    let [a, b, c] = three_series(series, terms);
    let simd = x.simd;
    let [mut sum_a, mut sum_b, mut sum_c] = [Clenshaw::new(x, f64x8::splat(simd, 0.0)); 3];
    for degree in (1..terms).rev() {
        sum_a.push(f64x8::splat(simd, a[degree]));
        sum_b.push(f64x8::splat(simd, b[degree]));
        sum_c.push(f64x8::splat(simd, c[degree]));
    }
    [
        sum_a.finish(f64x8::splat(simd, a[0])),
        sum_b.finish(f64x8::splat(simd, b[0])),
        sum_c.finish(f64x8::splat(simd, c[0])),
    ]
}

impl Motion for ChebyshevRecords {
    fn state(&self, et: f64) -> Result<StateVector> {
        let [p, v] =
            dispatch!(Level::new(), simd => self.at_one::<_, true>(simd, et).map(<[f64; 4]>::from));
        Ok([p[0], p[1], p[2], v[0], v[1], v[2]].into())
    }

    fn breaks(&self, from: f64, to: f64, breaks: &mut Vec<f64>) {
        breaks.extend(self.layout.boundaries(from, to));
    }

    fn cut(&self, from: f64, to: f64) -> Result<Vec<f64>> {
        let RecordLayout { start, interval, record_size, .. } = self.layout;
        let (first, end) = (self.layout.index_at(from), self.layout.index_at(to) + 1);
        let directory =
            [start + interval * first as f64, interval, record_size as f64, (end - first) as f64];
        Ok([&self.words[first * record_size..end * record_size], &directory].concat())
    }
}
