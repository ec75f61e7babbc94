//! Eclipses and transits, each as one disc passing over another.
//!
//! The radii and the Earth's shadow follow Espenak and Meeus, Five Millennium Canon of Solar
//! Eclipses (2006) and of Lunar Eclipses (2009), not the loaded PCK, so that results match theirs.

mod discs;
mod local;
mod lunar;
mod solar;
mod transit;

pub use local::LocalSolarEclipse;
pub use lunar::{LunarEclipse, LunarEclipseKind};
pub use solar::{SolarEclipse, SolarEclipseKind};
pub use transit::Transit;

use caraway_math::constants::SECONDS_PER_DAY;

const EARTH_RADIUS_KM: f64 = 6378.137;
/// 959.63 arcseconds at 1 au.
const SUN_RADIUS_KM: f64 = 696_000.0;
/// The mean limb, for outer contacts.
const MOON_RADIUS_KM: f64 = 0.272_488 * EARTH_RADIUS_KM;
/// The floors of the limb's valleys, through which the Sun shines last.
const MOON_VALLEY_RADIUS_KM: f64 = 0.272_281 * EARTH_RADIUS_KM;

/// The Moon takes at least 6.5 days from a syzygy to a quarter.
const SYZYGY_STEP_S: f64 = 3.0 * SECONDS_PER_DAY;
/// No eclipse or transit runs this long either side of its greatest moment.
const REACH_S: f64 = 6.0 * 3600.0;
