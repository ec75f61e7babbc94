//! Intersects two windows: when a station has a line of sight, and when the phase angle suits.

use caraway::cells::Cell;
use caraway::spicelib::{Spice, card, size, wncard, wnfetd, wninsd, wnintd, wnsumd};
use caraway_lessons::meta_kernel;

const LINE_OF_SIGHT: [[&str; 2]; 4] = [
    ["2003-01-01 22:15:02", "2003-01-02 04:43:29"],
    ["2003-01-04 09:55:30", "2003-01-04 11:26:52"],
    ["2003-01-05 11:09:17", "2003-01-05 13:00:41"],
    ["2003-01-06 00:08:13", "2003-01-06 02:18:01"],
];
const GOOD_PHASE: [[&str; 2]; 4] = [
    ["2003-01-02 00:03:30", "2003-01-02 19:00:00"],
    ["2003-01-03 08:00:00", "2003-01-03 09:50:00"],
    ["2003-01-05 12:00:00", "2003-01-05 12:45:00"],
    ["2003-01-06 00:30:00", "2003-01-06 23:00:00"],
];

fn main() -> caraway::Result<()> {
    let mut spice = Spice::new();
    spice.furnsh(meta_kernel())?;

    // A cell grows as needed, unless like this one it is given a size.
    let mut schedule = Cell::bounded(8);
    schedule.copy_from(&wnintd(&window(&spice, LINE_OF_SIGHT)?, &window(&spice, GOOD_PHASE)?)?)?;
    println!("No. data values in SCHED           : {:2}", card(&schedule));
    println!("Space available for values in SCHED: {:2}", size(&schedule));

    println!("\nIntervals in both windows");
    for index in 0..wncard(&schedule)? {
        let (start, stop) = wnfetd(&schedule, index)?;
        let (start, stop) = (spice.et2utc(start, "C", 3)?, spice.et2utc(stop, "C", 3)?);
        println!("{:2}  {start}   {stop}", index + 1);
    }

    // The last two are the places of endpoints, from 0, and an interval has two endpoints.
    let Some((total, mean, deviation, shortest, longest)) = wnsumd(&schedule)? else {
        return Ok(());
    };
    println!("\nSummary of SCHED window");
    println!("o Total measure of SCHED    : {total:16.6}");
    println!("o Average measure of SCHED  : {mean:16.6}");
    println!("o Standard deviation        : {deviation:16.6}");
    println!("o Index of shortest interval: {:2}", shortest / 2 + 1);
    println!("o Index of longest interval : {:2}", longest / 2 + 1);
    Ok(())
}

fn window(spice: &Spice, intervals: [[&str; 2]; 4]) -> caraway::Result<Cell<f64>> {
    let mut window = Cell::new();
    for [start, stop] in intervals {
        wninsd(spice.str2et(start)?, spice.str2et(stop)?, &mut window)?;
    }
    Ok(window)
}
