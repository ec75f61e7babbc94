//! Time strings and text kernels.

use std::ffi::CString;

use caraway::Kernels;
use caraway_testing::{Cspice, Text, cspice, shared_folder, ulps};

use super::{START, evenly, with_full_de440};
use crate::table::{Row, worst};
use crate::{Result, Table};

const COUNT: usize = 2000;
const PICTURE: &str = "YYYY-MM-DDTHR:MN:SC.### ::RND";

pub(super) fn rows(table: &mut Table, c: &Cspice) -> Result {
    let (kernels, epochs) = (with_full_de440(c)?, evenly(START, 7654.321, COUNT));
    let format = || {
        epochs.iter().map(|&t| kernels.format_time(t, PICTURE)).collect::<caraway::Result<Vec<_>>>()
    };
    let strings = format()?;
    let c_strings = strings
        .iter()
        .map(|text| CString::new(&**text))
        .collect::<std::result::Result<Vec<_>, _>>()?;
    let (str2et, timout, picture) =
        (c.routine("str2et_c"), c.routine("timout_c"), CString::new(PICTURE)?);
    table.compare(
        Row { name: "Parsing an ISO time", target: 20.0, items: COUNT },
        || strings.iter().map(|text| kernels.parse_time(text)).collect::<caraway::Result<Vec<_>>>(),
        || {
            let mut times = vec![0.0; COUNT];
            c_strings.iter().zip(&mut times).for_each(|(text, et)| str2et.call((&**text, et)));
            times
        },
        |ours, theirs| {
            worst(ours, theirs, |ours, &theirs| (ours.et() - theirs) / ulps(2.0, theirs))
        },
    )?;
    let mut texts: Vec<Text> = epochs.iter().map(|_| Text::new(32)).collect();
    let written = std::cell::RefCell::new(&mut texts);
    table.compare(
        Row { name: "Formatting a time", target: 8.0, items: COUNT },
        format,
        || {
            for (epoch, text) in epochs.iter().zip(written.borrow_mut().iter_mut()) {
                timout.call::<()>((epoch.et(), &*picture, 32, text));
            }
        },
        |ours, ()| {
            worst(ours, &written.borrow(), |a, b| if *a == b.to_string() { 0.0 } else { 2.0 })
        },
    )?;
    text_kernel(table, c)
}

fn text_kernel(table: &mut Table, c: &Cspice) -> Result {
    let Some(path) = shared_folder("generic-current/pck00011.tpc") else { return Ok(()) };
    let load = || {
        let mut kernels = Kernels::new();
        kernels.load(&path).map(|()| kernels)
    };
    // Clearing the pool is left out of CSPICE's time: loading again replaces every variable.
    let load_again = || cspice!(c, ldpool_c(&*path));
    table.compare(
        Row { name: "Loading pck00011.tpc", target: 15.0, items: 1 },
        load,
        load_again,
        |ours, _| {
            let each = ours.pool().iter().map(|variable| {
                let (mut values, mut count) = (vec![0.0; 200], 0);
                let read =
                    cspice!(c, gdpool_c(variable.name(), 0, 200, &mut count, &mut values, &mut 0));
                let theirs = &values[..read.map_or(0, |()| count as usize)];
                worst(variable.numbers().unwrap_or_default(), theirs, |a, &b| {
                    (a - b) / ulps(8.0, b)
                })
            });
            each.fold(0.0, f64::max)
        },
    )
}
