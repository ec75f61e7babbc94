//! Time and peak memory at a usual size and at ten times that, each in a process of its own.

use std::fmt::Write;
use std::process::Command;

use caraway::gf::{Distance, Relation, Search};
use caraway::{Epoch, Kernels, Window};

use crate::look_up::one_segment_a_second;
use crate::program::peak_megabytes;
use crate::rows::{YEAR, de440, evenly};
use crate::table::heading;
use crate::timing::{quickest, shown};
use crate::{Result, Table};

/// The argument that makes this program run one case and print its time and memory.
pub(crate) const CHILD: &str = "--alone";
/// Ten, with room for caches that the larger size outgrows.
const MOST_GROWTH: f64 = 20.0;
const CASES: [(&str, u32); 7] = [
    ("Epochs in a batch", 1_000_000),
    ("Years searched at a step of an hour", 5),
    ("Years searched with no step", 5),
    ("Steps in a year's search", 1_000_000),
    ("Segments loaded", 10_000),
    ("Kernels loaded", 1000),
    ("Pool variables loaded", 10_000),
];
pub(crate) const OPEN_DE440: &str = "DE440";

pub(crate) fn table(table: &mut Table) -> Result {
    if !table.wants("growth") {
        return Ok(());
    }
    heading(&["What grows", "From", "Time", "At ten times", "Peak memory", "At ten times"]);
    for (name, size) in CASES {
        let ([time, memory], [more_time, more_memory]) =
            (alone(name, size)?, alone(name, 10 * size)?);
        println!(
            "| {name} | {size} | {} | {} | {memory:.0} MB | {more_memory:.0} MB |",
            shown(time),
            shown(more_time)
        );
        table.require(name, more_time <= MOST_GROWTH * time && more_memory <= 10.0 * memory);
    }
    Ok(())
}

/// Seconds and megabytes.
pub(crate) fn alone(case: &str, size: u32) -> Result<[f64; 2]> {
    let output =
        Command::new(std::env::current_exe()?).args([CHILD, case, &size.to_string()]).output()?;
    let text = String::from_utf8(output.stdout)?;
    let (time, memory) =
        text.trim().split_once(' ').ok_or_else(|| String::from_utf8_lossy(&output.stderr))?;
    Ok([time.parse()?, memory.parse()?])
}

pub(crate) fn run_alone(case: &str, size: u32) -> Result {
    let moon = || Kernels::bundled().trajectory("MOON", "EARTH");
    let search = |years: u32, step: Option<f64>| {
        let (moon, window) = (moon()?, Window::from_et([[0.0, f64::from(years) * YEAR]])?);
        let search = step.into_iter().fold(Search::within(&window), Search::step_seconds);
        timed(|| search.find(&Distance::of(&moon), Relation::LocalMin))
    };
    let time = match CASES.iter().position(|(name, _)| *name == case) {
        Some(0) => {
            let (moon, epochs) = (moon()?, evenly(0.0, 60.0, size as usize));
            timed(|| moon.states(&epochs).map(drop))?
        }
        Some(1) => search(size, Some(3600.0))?,
        Some(2) => search(size, None)?,
        Some(3) => search(1, Some(YEAR / f64::from(size)))?,
        Some(4) => load_and_ask([one_segment_a_second(0..size)?])?,
        Some(5) => load_and_ask(
            (0..size)
                .map(|index| one_segment_a_second(index..index + 1))
                .collect::<Result<Vec<_>>>()?,
        )?,
        Some(_) => {
            let mut text = String::from("\\begindata\n");
            (0..size)
                .try_for_each(|index| writeln!(text, "VARIABLE_{index} = ( 1.5 2.5D3 {index} )"))?;
            load_and_ask([text.into(), one_segment_a_second(0..1)?])?
        }
        None => {
            let mut kernels = Kernels::new();
            kernels.load(de440()?)?;
            timed(|| kernels.trajectory("MOON", "EARTH")?.state(Epoch::J2000))?
        }
    };
    println!("{time} {}", peak_megabytes("self").ok_or("peak memory is read from Linux's /proc")?);
    Ok(())
}

fn timed<T>(work: impl FnMut() -> caraway::Result<T>) -> Result<f64> {
    let (time, answer) = quickest(work);
    Ok(answer.map(|_| time)?)
}

/// The time to load these files from disk, one call each, and get a first state.
fn load_and_ask(files: impl IntoIterator<Item = Vec<u8>>) -> Result<f64> {
    let (folder, mut paths) = (tempfile::tempdir()?, Vec::new());
    for (index, bytes) in files.into_iter().enumerate() {
        paths.push(folder.path().join(index.to_string()));
        std::fs::write(&paths[index], bytes)?;
    }
    timed(|| {
        let mut kernels = Kernels::new();
        paths.iter().try_for_each(|path| kernels.load(path))?;
        kernels.trajectory(-1, "EARTH")?.state(Epoch::J2000)
    })
}
