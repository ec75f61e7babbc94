//! Invents a planet with two moons, writes its kernels, and prints its days through the year.
//!
//! Usage: `invented_world [TILT_DEG [LATITUDE_DEG [YEAR_DAYS [FOLDER]]]]`. With a folder, the
//! kernels are kept there.

use std::f64::consts::TAU;
use std::path::{Path, PathBuf};

use caraway::almanac::{Almanac, Crossings, Site, Twilight};
use caraway::constants::SECONDS_PER_DAY as DAY;
use caraway::files::{SpkData, SpkSegment, SpkWriter};
use caraway::{BodyId, Epoch, Error, FrameId, Kernels, Result, Window};

const WORLD: BodyId = BodyId::new(9099);
const ORBIT_KM: f64 = 1.5e8;
/// Each moon's code, distance in km and month in days. They obey Kepler's third law together.
const MOONS: [(i32, f64, f64); 2] = [(9001, 1e5, 4.0), (9002, 4e5, 32.0)];

fn main() -> Result<()> {
    let (tilt, latitude, year) = (argument(1, 30.0)?, argument(2, 50.0)?, argument(3, 400.0)?);
    if !((0.0..=90.0).contains(&tilt) && (12.0..=1e5).contains(&year)) {
        return Err(Error::user("the tilt is from 0 to 90 degrees, the year from 12 to 1e5 days"));
    }
    let scratch = tempfile::tempdir().map_err(Error::user)?;
    let folder = std::env::args_os().nth(4).map_or_else(|| scratch.path().into(), PathBuf::from);
    let (ephemeris, constants) = (folder.join("world.bsp"), folder.join("world.tpc"));
    write_ephemeris(&ephemeris, year)?;
    std::fs::write(&constants, text_kernel(tilt, year)).map_err(Error::user)?;

    let mut kernels = Kernels::new();
    kernels.load(constants)?;
    kernels.load(ephemeris)?;
    let sky = Almanac::new(&kernels).at(Site::from_degrees(latitude, 0.0)?.on(WORLD))?;

    println!("Tilt {tilt} degrees, latitude {latitude} degrees, {year} days from spring to spring");
    println!("Hours of:\n   Day   daylight   twilight    Pip up   Seed up");
    for day in (0..12).map(|month| (f64::from(month) * year / 12.0).floor()) {
        let midnight = Epoch::J2000 + day * DAY;
        let today = Window::between(midnight, midnight + DAY)?;
        let hours = |crossings: Crossings| crossings.above().duration_s() / 3600.0;
        let daylight = hours(sky.rise_and_set("SUN", &today)?);
        let twilight = hours(sky.twilight(Twilight::Civil, &today)?) - daylight;
        let pip = hours(sky.rise_and_set("PIP", &today)?);
        let seed = hours(sky.rise_and_set("SEED", &today)?);
        println!("{day:6} {daylight:10.3} {twilight:10.3} {pip:9.3} {seed:9.3}");
    }
    Ok(())
}

/// The world's names, size and spin. It turns once more in a year than it has days, and the year
/// starts at the spring equinox, at midnight on the prime meridian.
fn text_kernel(tilt: f64, year: f64) -> String {
    let (pole_declination, spin_deg_day) = (90.0 - tilt, 360.0 * (1.0 + 1.0 / year));
    format!(
        r"KPL/PCK
\begindata
NAIF_BODY_NAME += ( 'WORLD' 'PIP' 'SEED' )
NAIF_BODY_CODE += ( 9099 9001 9002 )
BODY10_RADII   = ( 7e5 7e5 7e5 )
BODY9099_RADII = ( 6000 6000 6000 )
BODY9001_RADII = ( 300 300 300 )
BODY9002_RADII = ( 1500 1500 1500 )

BODY9099_POLE_RA  = ( 90 0 0 )
BODY9099_POLE_DEC = ( {pole_declination} 0 0 )
BODY9099_PM       = ( 0 {spin_deg_day} 0 )

FRAME_WORLD_FIXED      = 1409099
FRAME_1409099_NAME     = 'WORLD_FIXED'
FRAME_1409099_CLASS    = 2
FRAME_1409099_CLASS_ID = 9099
FRAME_1409099_CENTER   = 9099
OBJECT_9099_FRAME      = 'WORLD_FIXED'
\begintext
"
    )
}

/// A sun at rest, and three circular orbits in the XY plane of J2000.
fn write_ephemeris(path: &Path, year: f64) -> Result<()> {
    let (first, last) = (Epoch::J2000 - DAY, Epoch::J2000 + (year + 2.0) * DAY);
    let mut writer = SpkWriter::new().comments("An invented world and its two moons.");
    let mut add = |body, center, data| {
        writer.add(&SpkSegment::new(body, center, FrameId::J2000, data).span(first, last))
    };
    // One state and a GM describe an orbit for all time.
    let circle = |radius: f64, days: f64| {
        let speed = TAU * radius / (days * DAY);
        let state = [-radius, 0.0, 0.0, 0.0, -speed, 0.0].into();
        SpkData::two_body(speed * speed * radius, &[Epoch::J2000], &[state])
    };
    let at_rest = SpkData::chebyshev_positions(0, first, last - first, &[0.0; 3]);
    add(BodyId::SUN, BodyId::SOLAR_SYSTEM_BARYCENTER, at_rest)?;
    add(WORLD, BodyId::SUN, circle(ORBIT_KM, year))?;
    for (code, radius, days) in MOONS {
        add(BodyId::new(code), WORLD, circle(radius, days))?;
    }
    writer.save(path)
}

fn argument(position: usize, default: f64) -> Result<f64> {
    let Some(text) = std::env::args_os().nth(position) else { return Ok(default) };
    let text = text.to_string_lossy();
    text.parse().map_err(|_| Error::user(format!("'{text}' is no number")))
}
