//! The almanac against published tables, Skyfield and CSPICE.
#![cfg(test)]

mod published;
mod sites;
mod skyfield;

use caraway::{Epoch, Kernels, Window};
use caraway_testing::Tally;

/// From the start of one year to the start of another.
fn years(kernels: &Kernels, first: i32, end: i32) -> Window {
    let [first, end] =
        [first, end].map(|year| kernels.parse_time(&format!("{year}-01-01")).unwrap());
    Window::between(first, end).unwrap()
}

/// Requires the same events in the same order: none missed and none invented.
fn same_events<K: PartialEq + std::fmt::Debug>(
    tally: &mut Tally,
    ours: &[(Epoch, K)],
    theirs: &[(Epoch, K)],
    tolerance_s: f64,
) {
    tally.equal(ours.len(), theirs.len(), || {
        format!("the number of events from {:?}", theirs.first())
    });
    for ((our_epoch, our_kind), (epoch, kind)) in ours.iter().zip(theirs) {
        tally.equal(our_kind, kind, || epoch.to_string());
        tally.within(*our_epoch - *epoch, tolerance_s, || format!("{kind:?} at {epoch}"));
    }
}
