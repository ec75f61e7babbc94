//! Prints some of SPICE's constants, and a little arithmetic with them.

use caraway::spicelib::{clight, dpr, halfpi, j2000, j2100, rpd, spd, tyear};

fn main() {
    let century_days = j2100() - j2000();
    let rows = [
        ("Seconds per day", spd(), 12),
        ("Degrees per radian", dpr(), 16),
        ("Radians per degree", rpd(), 16),
        ("Speed of light, km/s", clight(), 12),
        ("Days from J2000 to J2100", century_days, 12),
        ("The same in seconds", spd() * century_days, 5),
        ("The same in tropical years", spd() / tyear() * century_days, 12),
        ("Degrees in a quarter turn", halfpi() * dpr(), 16),
        ("Radians in 250 degrees", 250.0 * rpd(), 16),
    ];
    for (label, value, decimals) in rows {
        println!("{label:<27}: {value:19.decimals$}");
    }
}
