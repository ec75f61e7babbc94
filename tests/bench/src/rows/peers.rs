//! The Moon beside CALCEPH, ANISE and the bare arithmetic.

use caraway::{Epoch, State, Trajectory};
use caraway_testing::{Calceph, Cspice, distance};

use super::states::{AT_RANDOM, BATCH, IN_ORDER, moon_epochs, singly};
use super::{de440, with_full_de440};
use crate::table::{Row, worst};
use crate::timing::quickest;
use crate::{Result, Table, floor};

/// These peers round the epoch to their own forms of time, so are held to a millimetre.
const TOLERANCE_KM: f64 = 1e-6;

pub(super) fn rows(table: &mut Table, c: &Cspice) -> Result {
    let moon = with_full_de440(c)?.trajectory("MOON", "EARTH")?;
    let [in_order, at_random] = moon_epochs();
    let both = [(IN_ORDER, &in_order[..]), (AT_RANDOM, &at_random[..])];
    match Calceph::open(&de440()?) {
        Some(calceph) => {
            beside(table, ("CALCEPH", 2.0), &moon, both, |et| calceph.state(301, 399, et))?
        }
        None => println!("SKIPPED: CALCEPH was not built"),
    }
    #[cfg(feature = "anise")]
    {
        use anise::constants::frames::{EARTH_J2000, MOON_J2000};
        let almanac = anise::prelude::Almanac::new(&de440()?.to_string_lossy())?;
        beside(table, ("ANISE", 0.0), &moon, both, |et| {
            // Its "ET" is SPICE's TDB.
            let state = almanac.translate(
                MOON_J2000,
                EARTH_J2000,
                anise::prelude::Epoch::from_et_seconds(et),
                None,
            );
            state.map_or([f64::NAN; 6], |state| state.to_cartesian_pos_vel().into())
        })?;
    }
    #[cfg(not(feature = "anise"))]
    println!("SKIPPED: ANISE was not built");

    if table.wants(BATCH) {
        let times: Vec<f64> = in_order.iter().map(|epoch| epoch.et()).collect();
        let (ours, bare) =
            (quickest(|| moon.states(&in_order)).0, quickest(|| floor::moon_states(&times)).0);
        // The floor's coefficients are made up, so there is no answer to compare.
        table.record(
            "the floor",
            Row { name: BATCH, target: 1.0 / 1.5, items: times.len() },
            [ours, bare],
            0.0,
        )?;
    }
    Ok(())
}

fn beside(
    table: &mut Table,
    (peer, target): (&str, f64),
    moon: &Trajectory,
    rows: [(&str, &[Epoch]); 2],
    state: impl Fn(f64) -> [f64; 6],
) -> Result {
    for (name, epochs) in rows {
        if !table.wants(name) {
            continue;
        }
        let (our_time, ours) = quickest(|| singly(moon, epochs));
        let (their_time, theirs) =
            quickest(|| epochs.iter().map(|epoch| state(epoch.et())).collect::<Vec<_>>());
        let apart = |&ours: &State, theirs: &[f64; 6]| {
            distance(&<[f64; 6]>::from(ours), theirs) / TOLERANCE_KM
        };
        let row = Row { name, target, items: epochs.len() };
        table.record(peer, row, [our_time, their_time], worst(&ours?, &theirs, apart))?;
    }
    Ok(())
}
