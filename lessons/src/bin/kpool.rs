//! Loads a meta-kernel, lists what it brought in, and unloads it in two steps.

use caraway::spicelib::Spice;
use caraway_lessons::meta_kernel;

fn main() -> caraway::Result<()> {
    let mut spice = Spice::new();
    spice.furnsh(meta_kernel())?;
    let count = spice.ktotal("ALL")?;
    println!("Kernel count after load:        {count}");

    for which in 0..count {
        if let Some((file, kind, source, _handle)) = spice.kdata(which, "ALL")? {
            println!(" File   {file}\n Type   {kind}\n Source {source}\n");
        }
    }

    if let Some((ephemeris, ..)) = spice.kdata(0, "SPK")? {
        spice.unload(ephemeris)?;
    }
    println!("Kernel count after one unload:  {}", spice.ktotal("ALL")?);

    // A meta-kernel takes with it everything that it listed.
    spice.unload(meta_kernel())?;
    println!("Kernel count after meta unload: {}", spice.ktotal("ALL")?);
    Ok(())
}
