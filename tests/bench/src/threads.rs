//! Two threads against one.

use caraway::gf::{Distance, Relation, Search};
use caraway::{Aberration, Kernels, Window};

use crate::rows::{DAY, START, YEAR, evenly};
use crate::table::heading;
use crate::timing::{quickest, shown};
use crate::{Result, Table};

const LARGE: f64 = 1.7;
/// No slower, as nearly as timing can tell.
const SMALL: f64 = 0.9;

pub(crate) fn table(table: &mut Table) -> Result {
    if !table.wants("threads") {
        return Ok(());
    }
    let kernels = Kernels::bundled();
    let moon = kernels.trajectory("MOON", "EARTH")?;
    let mars = kernels.trajectory("MARS BARYCENTER", "EARTH")?.corrected(Aberration::LT_S);
    let epochs = evenly(START, 600.0, 1_000_000);
    let [month, decades] =
        [30.0 * DAY, 30.0 * YEAR].map(|length| Window::from_et([[START, START + length]]));
    let (month, decades) = (month?, decades?);
    let perigees = |search: Search<'_>| {
        search.find(&Distance::of(&moon), Relation::LocalMin).map(|found| found.len())
    };

    heading(&["Work", "One thread", "Two", "Gain", "Target"]);
    let mut row = |name: &str,
                   target: f64,
                   work: &(dyn Fn() -> caraway::Result<usize> + Sync)|
     -> Result {
        let mut times = [0.0; 2];
        for (time, threads) in times.iter_mut().zip(1..) {
            let answer;
            (*time, answer) = rayon::ThreadPoolBuilder::new()
                .num_threads(threads)
                .build()?
                .install(|| quickest(work));
            answer?;
        }
        let gain = times[0] / times[1];
        println!("| {name} | {} | {} | {gain:.2} | {target} |", shown(times[0]), shown(times[1]));
        table.require(name, gain >= target);
        Ok(())
    };
    row("A million Moon states", LARGE, &|| Ok(moon.states(&epochs)?.len()))?;
    row("A million Mars states, LT+S", LARGE, &|| Ok(mars.states(&epochs)?.len()))?;
    row("Perigees over 30 years, step 10 minutes", LARGE, &|| {
        perigees(Search::within(&decades).step_seconds(600.0))
    })?;
    row("Perigees over 30 years, no step", LARGE, &|| perigees(Search::within(&decades)))?;
    row("100 Moon states", SMALL, &|| Ok(moon.states(&epochs[..100])?.len()))?;
    row("Perigees over a month, step one day", SMALL, &|| {
        perigees(Search::within(&month).step_seconds(DAY))
    })
}
