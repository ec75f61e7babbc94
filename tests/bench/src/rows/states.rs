//! States, one at a time and in batches.

use std::ffi::CString;

use caraway::spicelib::Spice;
use caraway::{Aberration, Epoch, State, Trajectory};
use caraway_testing::{Cspice, Random, distance, norm};

use super::{START, YEAR, evenly, with_full_de440};
use crate::table::{Row, worst};
use crate::{Result, Table};

const COUNT: usize = 20_000;
pub(super) const IN_ORDER: &str = "Moon from Earth, geometric, single calls";
pub(super) const AT_RANDOM: &str = "Moon from Earth, at random epochs over 30 years";
pub(super) const BATCH: &str = "Moon from Earth, in order, as a batch";

type Method = fn(&Trajectory, &[Epoch]) -> caraway::Result<Vec<State>>;

pub(super) fn singly(trajectory: &Trajectory, epochs: &[Epoch]) -> caraway::Result<Vec<State>> {
    let mut states = Vec::with_capacity(epochs.len());
    for &epoch in epochs {
        states.push(trajectory.state(epoch)?);
    }
    Ok(states)
}

/// Ten minutes apart, and at random.
pub(super) fn moon_epochs() -> [Vec<Epoch>; 2] {
    let mut random = Random::seeded(1);
    [
        evenly(START, 600.0, COUNT),
        (0..COUNT).map(|_| Epoch::from_et(random.between(0.0, 30.0 * YEAR))).collect(),
    ]
}

pub(super) fn planets(table: &mut Table, c: &Cspice) -> Result {
    let kernels = with_full_de440(c)?;
    let [in_order, at_random] = moon_epochs();
    let moon = kernels.trajectory("MOON", "EARTH")?;
    let mars = kernels.trajectory("MARS BARYCENTER", "EARTH")?.corrected(Aberration::LT_S);
    let overhead = moon.clone().in_frame("IAU_EARTH")?.corrected(Aberration::LT_S);
    let rows: [(_, _, _, _, _, Method); 6] = [
        (IN_ORDER, 15.0, &moon, "J2000", &in_order, singly),
        (AT_RANDOM, 50.0, &moon, "J2000", &at_random, singly),
        (BATCH, 50.0, &moon, "J2000", &in_order, Trajectory::states),
        ("Mars barycentre from Earth, LT+S, single calls", 12.0, &mars, "J2000", &in_order, singly),
        (
            "Mars barycentre from Earth, LT+S, batch",
            30.0,
            &mars,
            "J2000",
            &in_order,
            Trajectory::states,
        ),
        (
            "Moon in IAU_EARTH, LT+S, batch",
            20.0,
            &overhead,
            "IAU_EARTH",
            &in_order,
            Trajectory::states,
        ),
    ];
    for (name, target, trajectory, frame, epochs, method) in rows {
        let row = Row { name, target, items: epochs.len() };
        compare(table, c, row, (trajectory, frame), epochs, method)?;
    }

    let spkezr = c.routine("spkezr_c");
    let spice = Spice::from(kernels);
    let by_names = |epoch: &Epoch| {
        let [target, frame, correction, observer] =
            std::hint::black_box(["MOON", "J2000", "NONE", "EARTH"]);
        spice.spkezr(target, epoch.et(), frame, correction, observer)
    };
    table.compare(
        Row { name: "`spkezr` by names", target: 4.0, items: COUNT },
        || in_order.iter().map(by_names).collect::<caraway::Result<Vec<_>>>(),
        || {
            each(&in_order, |et, state| {
                spkezr.call((c"MOON", et, c"J2000", c"NONE", c"EARTH", state, &mut 0.0))
            })
        },
        |ours, theirs| {
            let states: Vec<[f64; 6]> = ours.iter().map(|&(state, _light_time)| state).collect();
            excess(&states, theirs, 1e-13, Aberration::NONE)
        },
    )
}

/// CSPICE is given IDs, which is its quickest way.
pub(super) fn compare(
    table: &mut Table,
    c: &Cspice,
    row: Row<'_>,
    (trajectory, frame): (&Trajectory, &str),
    epochs: &[Epoch],
    method: Method,
) -> Result {
    let share = if frame == "J2000" { 1e-13 } else { 2e-10 };
    let (target, observer) = (trajectory.target().code(), trajectory.observer().code());
    let (frame, correction) = (CString::new(frame)?, CString::new(trajectory.aberration().name())?);
    let spkez = c.routine("spkez_c");
    table.compare(
        row,
        || method(trajectory, epochs),
        || {
            each(epochs, |et, state| {
                spkez.call((target, et, &*frame, &*correction, observer, state, &mut 0.0))
            })
        },
        |ours, theirs| excess(ours, theirs, share, trajectory.aberration()),
    )
}

fn each(epochs: &[Epoch], call: impl Fn(f64, &mut [f64; 6])) -> Vec<[f64; 6]> {
    let mut states = vec![[0.0; 6]; epochs.len()];
    epochs.iter().zip(&mut states).for_each(|(epoch, state)| call(epoch.et(), state));
    states
}

fn excess(
    ours: &[impl Copy + Into<[f64; 6]>],
    theirs: &[[f64; 6]],
    share: f64,
    aberration: Aberration,
) -> f64 {
    let slack = if aberration == Aberration::NONE { [0.0; 2] } else { [1e-5, 1e-8] };
    worst(ours, theirs, |&ours, theirs| {
        let ours: [f64; 6] = ours.into();
        let [position, velocity] = [0, 1].map(|half| {
            let [ours, theirs] = [&ours, theirs].map(|state| &state[3 * half..][..3]);
            distance(ours, theirs) / (share * norm(theirs) + slack[half])
        });
        position.max(velocity)
    })
}
