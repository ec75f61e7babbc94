//! Finds pool variables by a pattern, and prints each according to its type.

use caraway::spicelib::Spice;
use caraway_lessons::{LESSONS, meta_kernel};

/// The most values to fetch at once.
const ROOM: usize = 20;

fn main() -> caraway::Result<()> {
    let mut spice = Spice::new();
    spice.furnsh(meta_kernel())?;
    spice.furnsh(format!("{LESSONS}/data/kervar.tk"))?;

    let names = spice.gnpool("*RING*", 0, ROOM)?.unwrap_or_default();
    println!("Number variables matching template: {}\n", names.len());
    for name in &names {
        let Some((count, kind)) = spice.dtpool(name)? else { continue };
        println!("{name}\n Number items: {count}   Of type: {kind}");
        // Each of these finds nothing in a variable of the other type.
        for number in spice.gdpool(name, 0, ROOM)?.unwrap_or_default() {
            println!("  Numeric value: {number:20.6}");
        }
        for string in spice.gcpool(name, 0, ROOM)?.unwrap_or_default() {
            println!("   String value: {string}");
        }
        println!();
    }

    // The pool holds an @ date as seconds past J2000.
    println!("EXAMPLE_TIMES");
    for time in spice.gdpool("EXAMPLE_TIMES", 0, ROOM)?.unwrap_or_default() {
        println!("  Time value:    {time:20.6}");
    }
    Ok(())
}
