//! Finds when, in 2011, the Moon is within 1,000 km of the plane of the Earth's equator.

use caraway::cells::Cell;
use caraway::spicelib::{Spice, wncard, wnfetd, wninsd};
use caraway_lessons::{meta_kernel, twelve_digits};

fn main() -> caraway::Result<()> {
    let mut spice = Spice::new();
    spice.furnsh(meta_kernel())?;
    let mut year = Cell::new();
    wninsd(spice.str2et("2011 JAN 1")?, spice.str2et("2012 JAN 1")?, &mut year)?;

    // The search hands the scalar function to the condition. A crossing takes over an hour.
    let height = |et| Ok(spice.spkpos("MOON", et, "IAU_EARTH", "NONE", "EARTH")?.0[2]);
    let found = spice.gfudb(height, |height, et| Ok(height(et)?.abs() <= 1000.0), 3600.0, &year)?;

    for index in 0..wncard(&found)? {
        println!("Interval {index}");
        let (start, end) = wnfetd(&found, index)?;
        for (label, et) in [("start", start), ("end  ", end)] {
            println!("   Interval {label}: {}", spice.timout(et, "YYYY-MON-DD HR:MN:SC.###")?);
            println!("                Z= {}", twelve_digits(height(et)?));
        }
    }
    Ok(())
}
