//! Gives the state of each body that you name, and carries on after a mistake. NONE ends it.

use caraway::spicelib::{Spice, eqstr, prompt};
use caraway_lessons::meta_kernel;

fn main() -> caraway::Result<()> {
    let mut spice = Spice::with_default_action();
    spice.furnsh(meta_kernel())?;
    // From here on an error is printed, and then stands until `reset`.
    spice.erract("SET", "RETURN")?;

    while let Some(target) = prompt("Target: ")?.filter(|target| !eqstr(target, "NONE")) {
        match spice.spkezr(&target, 0.0, "J2000", "LT+S", "EARTH") {
            Ok(([x, y, z, vx, vy, vz], lt)) => {
                println!("R : {x:20.6} {y:20.6} {z:20.6}");
                println!("V : {vx:20.6} {vy:20.6} {vz:20.6}");
                println!("LT: {lt:20.6}");
            }
            Err(_reported) => spice.reset(),
        }
    }
    Ok(())
}
