//! Writes one instant to three pictures, and shows what a two-digit year depends on.

use caraway::spicelib::{Spice, jyear, tpictr};
use caraway_lessons::meta_kernel;

fn main() -> caraway::Result<()> {
    let mut spice = Spice::new();
    spice.furnsh(meta_kernel())?;

    let time = "Mar 15, 2003 12:34:56.789 AM PST";
    let et = spice.str2et(time)?;
    println!("Original time string     : {time}");
    println!("Corresponding ET         : {et:20.6}");

    // `::UTC-7` chooses the zone, while "PDT" is only text. The last picture comes from a sample.
    let pictures = [
        "Wkd Mon DD HR:MN:SC PDT YYYY ::UTC-7",
        "Wkd Mon DD HR:MN ::UTC-7 YR (JULIAND.##### JDUTC)",
        &tpictr("12:34:56.789 P.M. PDT January 1, 2006")?,
    ];
    for (number, picture) in (1..).zip(pictures) {
        println!("Time in string format {number}  : {}", spice.timout(et, picture)?);
    }

    // Two-digit years start at 1969. Starting them at 1980 turns 1979 into 2079.
    let ambiguous = "Mar 15, 79 12:34:56";
    let before = spice.str2et(ambiguous)?;
    spice.tsetyr(1980)?;
    let after = spice.str2et(ambiguous)?;
    println!("Years between evaluations: {:20.6}", (after - before) / jyear());
    Ok(())
}
