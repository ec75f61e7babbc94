//! Cutting DE440 down to the years that Caraway bundles.

use std::path::Path;

use caraway_daf::{Access, Daf, DafKind, Existing, read_file};
use caraway_spk::Segment;

use crate::{Result, repository};

/// 1979-12-25 and 2051-01-08, 00:00 TDB: a week to spare for light time, time zones and searches.
const SPAN_DAYS_PAST_J2000: [f64; 2] = [-7312.5, 18634.5];

const COMMENTS: &str = "\
JPL's planetary and lunar ephemeris DE440, cut to the years 1980 through 2050
for Caraway. Whole records were copied from NAIF's de440.bsp, so the
coefficients are unchanged and states are identical to those of the full file.

Park, Folkner, Williams and Boggs (2021), The JPL Planetary and Lunar
Ephemerides DE440 and DE441, The Astronomical Journal 161, 105.";

pub(crate) fn remake(de440: &Path) -> Result<()> {
    let full = Daf::parse("de440.bsp", &read_file(de440, Access::Map)?)?;
    let [from, to] = SPAN_DAYS_PAST_J2000.map(|days| days * 86_400.0);
    let mut cut = Daf::new("de440-1980-2050.bsp", DafKind::Spk, "DE440, 1980 through 2050");
    cut.set_comments(COMMENTS);
    for segment in Segment::all_in(&full) {
        cut.arrays.extend(segment.cut(from, to)?);
    }
    cut.save(&repository().join("kernels/data").join(&*cut.file), Existing::Replace)?;
    println!("wrote kernels/data/{} with {} segments", cut.file, cut.arrays.len());
    Ok(())
}
