//! Gives the Moon's apparent position in several coordinate systems and two frames.

use caraway::spicelib::{Spice, dpr, prompt, recgeo, reclat, recrad, recsph};
use caraway_lessons::meta_kernel;

fn main() -> caraway::Result<()> {
    let mut spice = Spice::new();
    spice.furnsh(meta_kernel())?;
    let Some(time) = prompt("Time of interest: ")? else { return Ok(()) };
    let et = spice.str2et(&time)?;

    println!(" Time : {time}\n  Inertial Frame: J2000");
    let (moon, _lt) = spice.spkpos("MOON", et, "J2000", "LT+S", "EARTH")?;
    let (range, ra, dec) = recrad(moon);
    print("Range/Ra/Dec", ["Range", "RA", "DEC"], range, ra, dec);
    print_latitudinal_and_spherical(moon);

    println!("\n  Non-inertial Frame: IAU_EARTH");
    let (moon, _lt) = spice.spkpos("MOON", et, "IAU_EARTH", "LT+S", "EARTH")?;
    print_latitudinal_and_spherical(moon);

    // Geodetic latitude follows the normal to the flattened Earth.
    let [equatorial, _, polar] = spice.bodvrd("EARTH", "RADII")?[..] else {
        return Err(caraway::Error::user("the Earth needs three radii"));
    };
    let (lon, lat, altitude) = recgeo(moon, equatorial, (equatorial - polar) / equatorial)?;
    print("Geodetic", ["Alt", "Lon", "Lat"], altitude, lon, lat);
    Ok(())
}

fn print_latitudinal_and_spherical(position: [f64; 3]) {
    let (radius, lon, lat) = reclat(position);
    print("Latitudinal", ["Rad", "Lon", "Lat"], radius, lon, lat);
    let (radius, colat, lon) = recsph(position);
    print("Spherical", ["Rad", "Lon", "Colat"], radius, lon, colat);
}

fn print(system: &str, names: [&str; 3], length: f64, first_angle: f64, second_angle: f64) {
    println!("   {system}");
    for (name, value) in names.iter().zip([length, first_angle * dpr(), second_angle * dpr()]) {
        println!("    {name:<5}: {value:20.6}");
    }
}
