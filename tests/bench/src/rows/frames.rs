//! Rotations.

use std::ffi::CStr;

use caraway::{Epoch, Kernels};
use caraway_testing::{Cspice, cspice, distance, kernel_set};

use super::{START, evenly, with_full_de440};
use crate::table::{Row, worst};
use crate::{Result, Table};

const CLOCK_RATES: &str = "SCLK01_COEFFICIENTS_82";
const COUNT: usize = 5000;
const TOLERANCE_RAD: f64 = 2e-10;

pub(super) fn rotations(table: &mut Table, c: &Cspice) -> Result {
    let row = |name, target| Row { name, target, items: COUNT };
    let (kernels, epochs) = (with_full_de440(c)?, evenly(START, 600.0, COUNT));
    compare(
        table,
        c,
        row("Rotation of the Earth, text PCK", 8.0),
        &kernels,
        c"IAU_EARTH",
        &epochs,
    )?;

    let Some(set) = kernel_set("lesson-remote-sensing") else { return Ok(()) };
    let mut kernels = Kernels::new();
    c.load_set(&set)?;
    kernels.load(&set)?;
    // CSPICE misreads this clock's numbers by up to 30 ns, which in a slew is over the tolerance.
    let rates = kernels.pool().numbers(CLOCK_RATES).ok_or("the set has no clock")?;
    cspice!(c, pdpool_c(CLOCK_RATES, rates.len() as i32, rates))?;
    let covered = kernels.frame_coverage("CASSINI_ISS_NAC")?;
    let longest = covered.iter().max_by(|a, b| a.duration_s().total_cmp(&b.duration_s()));
    let longest = longest.ok_or("the set has no pointing")?;
    let step = longest.duration_s() / (COUNT + 1) as f64;
    let epochs = evenly(longest.start().et() + step, step, COUNT);
    compare(
        table,
        c,
        row("Rotation of Cassini's camera", 10.0),
        &kernels,
        c"CASSINI_ISS_NAC",
        &epochs,
    )
}

fn compare(
    table: &mut Table,
    c: &Cspice,
    row: Row<'_>,
    kernels: &Kernels,
    frame: &CStr,
    epochs: &[Epoch],
) -> Result {
    let (to_j2000, pxform) =
        (kernels.transformation(frame.to_str()?, "J2000")?, c.routine("pxform_c"));
    table.compare(
        row,
        || {
            epochs
                .iter()
                .map(|&epoch| to_j2000.rotation(epoch))
                .collect::<caraway::Result<Vec<_>>>()
        },
        || {
            let mut matrices = vec![[0.0; 9]; epochs.len()];
            for (epoch, matrix) in epochs.iter().zip(&mut matrices) {
                pxform.call::<()>((frame, c"J2000", epoch.et(), matrix));
            }
            matrices
        },
        |ours, theirs| {
            worst(ours, theirs, |a, b| distance(a.to_array().as_flattened(), b) / TOLERANCE_RAD)
        },
    )
}
