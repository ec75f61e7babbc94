//! Searches.

use caraway::Window;
use caraway::gf::{Distance, Relation, Search};
use caraway_testing::{Cell, Cspice};

use super::{DAY, START, YEAR, with_full_de440};
use crate::table::{Row, worst};
use crate::{Result, Table};

const ROOM: usize = 2000;

pub(super) fn perigees(table: &mut Table, c: &Cspice) -> Result {
    let moon = with_full_de440(c)?.trajectory("MOON", "EARTH")?;
    let span = [START, START + 20.0 * YEAR];
    let (window, gfdist) = (Window::from_et([span])?, c.routine("gfdist_c"));
    table.compare(
        Row { name: "Lunar perigees over 20 years, step one day", target: 40.0, items: 1 },
        || Search::within(&window).step_seconds(DAY).find(&Distance::of(&moon), Relation::LocalMin),
        || {
            let (mut within, mut found) = (Cell::window(2, &[span]), Cell::doubles(ROOM));
            let room = ROOM as i32;
            gfdist.call::<()>((
                "MOON",
                "NONE",
                "EARTH",
                "LOCMIN",
                0.0,
                0.0,
                DAY,
                room,
                &mut within,
                &mut found,
            ));
            found
        },
        excess,
    )
}

pub(super) fn excess(ours: &Window, theirs: &Cell<f64>) -> f64 {
    let ends: Vec<f64> = ours.iter().flat_map(|&interval| <[f64; 2]>::from(interval)).collect();
    worst(&ends, theirs.values(), |ours, theirs| (ours - theirs) / 2e-6)
}
