use caraway_error::Result;

use crate::site::check_range;

/// Bennett's formula fails below this apparent altitude...
const LOWEST_DEG: f64 = -1.0;
/// ...so refraction fades to nothing over this many degrees more.
const FADE_DEG: f64 = 4.0;
/// Each gains a factor of at least four.
const ITERATIONS: usize = 20;

/// The air at a site on the Earth, for refraction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Atmosphere {
    temperature_c: f64,
    pressure_hpa: f64,
}

impl Atmosphere {
    /// 10 °C and 1010 hPa, which lift the horizon by 34.5 arcminutes.
    pub const STANDARD: Self = Self { temperature_c: 10.0, pressure_hpa: 1010.0 };

    /// The air at this temperature and pressure.
    ///
    /// # Errors
    /// `SPICE(VALUEOUTOFRANGE)` outside -100 to 100 °C and 0 to 1200 hPa.
    pub fn new(temperature_c: f64, pressure_hpa: f64) -> Result<Self> {
        check_range("temperature", temperature_c, [-100.0, 100.0], "°C")?;
        check_range("pressure", pressure_hpa, [0.0, 1200.0], "hPa")?;
        Ok(Self { temperature_c, pressure_hpa })
    }

    /// The altitude at which something is seen whose altitude without air is `altitude_rad`.
    ///
    /// This inverts the formula of Bennett (1982), Journal of Navigation 35, 255, which is good to
    /// about 4 arcseconds. Near the horizon real air varies by far more.
    pub fn refracted_rad(&self, altitude_rad: f64) -> f64 {
        let airless = altitude_rad.to_degrees();
        (0..ITERATIONS).fold(airless, |seen, _| airless + self.lift_deg(seen)).to_radians()
    }

    fn lift_deg(&self, seen_deg: f64) -> f64 {
        let at = seen_deg.max(LOWEST_DEG);
        let arcminutes = (1.0 / (at + 7.31 / (at + 4.4)).to_radians().tan()).max(0.0);
        let density = 0.28 * self.pressure_hpa / (self.temperature_c + 273.0);
        arcminutes / 60.0 * density * (1.0 + (seen_deg - at) / FADE_DEG).max(0.0)
    }
}
