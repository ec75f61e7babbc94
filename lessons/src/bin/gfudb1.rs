//! Finds when, in 2011, the Moon is north of the Earth's equator and still climbing.

use caraway::cells::Cell;
use caraway::spicelib::{Spice, spd, udf, wncard, wnfetd, wninsd};
use caraway_lessons::{meta_kernel, twelve_digits};

fn main() -> caraway::Result<()> {
    let mut spice = Spice::new();
    spice.furnsh(meta_kernel())?;
    let mut year = Cell::new();
    wninsd(spice.str2et("2011 JAN 1")?, spice.str2et("2012 JAN 1")?, &mut year)?;

    // The condition holds for about a week in every four, so a step of five days misses none.
    let is_climbing = |et| height_and_rate(&spice, et).map(|(z, vz)| z >= 0.0 && vz > 0.0);
    let found = spice.gfudb(udf, |_, et| is_climbing(et), 5.0 * spd(), &year)?;

    for index in 0..wncard(&found)? {
        println!("Interval {index}");
        let (start, end) = wnfetd(&found, index)?;
        for (label, et) in [("start", start), ("end  ", end)] {
            let (z, vz) = height_and_rate(&spice, et)?;
            println!("   Interval {label}: {}", spice.timout(et, "YYYY-MON-DD HR:MN:SC.###")?);
            println!("                Z= {}", twelve_digits(z));
            println!("               Vz= {}", twelve_digits(vz));
        }
        println!();
    }
    Ok(())
}

fn height_and_rate(spice: &Spice, et: f64) -> caraway::Result<(f64, f64)> {
    let ([_, _, z, _, _, vz], _lt) = spice.spkezr("MOON", et, "IAU_EARTH", "NONE", "EARTH")?;
    Ok((z, vz))
}
