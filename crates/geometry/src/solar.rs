//! The time of day and the season on a body.

use std::f64::consts::TAU;
use std::fmt;

use caraway_bodies::BodyId;
use caraway_error::{Result, Trace, bail};
use caraway_frames::FrameId;
use caraway_kernel_set::{Kernels, ToBody, Trajectory, frame_system};
use caraway_math::coordinates::{Latitudinal, LongitudeSense, RaDec};
use caraway_math::{Aberration, Axis, Matrix3};
use caraway_time::Epoch;

use crate::batch::each;
use crate::target::recoded;

const SUN: BodyId = BodyId::new(10);
const SECONDS_PER_DAY: f64 = 86_400.0;

/// Local true solar time on a body: noon is when the apparent Sun crosses the meridian.
///
/// ```
/// use caraway::geometry::Sundial;
///
/// let kernels = caraway::Kernels::bundled();
/// let greenwich = Sundial::on(&kernels, "EARTH")?;
/// let time = greenwich.local_time(kernels.parse_time("2027-11-03 12:00")?, 0.0)?;
/// assert_eq!(time.hour(), 12); // and about a quarter, by the equation of time
/// # Ok::<(), caraway::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
#[doc(alias = "et2lst")]
pub struct Sundial {
    /// In the body's frame. `None` on the Sun, where it is always noon.
    sun: Option<Trajectory>,
    /// 1 if the body spins forwards, and -1 if backwards.
    spin: f64,
    /// 1 if longitudes are given eastwards, and -1 if westwards.
    east: f64,
}

/// A time of day, in hours that are each a 24th of a turn. It displays as `HH:MM:SS`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct LocalTime(f64);

impl Sundial {
    /// Prepares the time on `body`, at planetocentric longitudes, which grow eastwards.
    ///
    /// # Errors
    /// `SPICE(CANTFINDFRAME)` if the body has no frame, and `SPICE(CANTGETROTATIONTYPE)` if no text
    /// PCK says which way it spins.
    pub fn on(kernels: &Kernels, body: impl ToBody) -> Result<Self> {
        let prepare = || {
            let body = kernels.body_id(body)?;
            if body == SUN {
                return Ok(Self { sun: None, spin: 1.0, east: 1.0 });
            }
            let frame = (kernels.body_frame(body))
                .map_err(|error| recoded(error, "SPICE(NOFRAME)", "SPICE(CANTFINDFRAME)"))?;
            let Ok(&[_, rate, ..]) = kernels.body_constant(body, "PM") else {
                let label = kernels.body_label(body);
                bail!(
                    MissingData,
                    "CANTGETROTATIONTYPE",
                    "load a text PCK with the spin of {label}"
                );
            };
            let sun = kernels.trajectory(SUN, body)?.in_frame(frame)?.corrected(Aberration::LT_S);
            Ok(Self { sun: Some(sun), spin: if rate < 0.0 { -1.0 } else { 1.0 }, east: 1.0 })
        };
        prepare().within("Sundial::on")
    }

    /// Takes planetographic longitudes instead.
    ///
    /// # Errors
    /// As for [`Kernels::longitude_sense`].
    pub fn planetographic(self) -> Result<Self> {
        let Some(sun) = &self.sun else { return Ok(self) };
        let is_east = sun.kernels().longitude_sense(sun.observer())? == LongitudeSense::East;
        Ok(Self { east: if is_east { 1.0 } else { -1.0 }, ..self })
    }

    /// The time of day at a longitude.
    ///
    /// # Errors
    /// `SPICE(INVALIDVALUE)` if the longitude is not finite, or if data is missing.
    pub fn local_time(&self, epoch: Epoch, longitude_rad: f64) -> Result<LocalTime> {
        if !longitude_rad.is_finite() {
            bail!(InvalidInput, "INVALIDVALUE", "the longitude is {longitude_rad}");
        }
        let Some(sun) = &self.sun else { return Ok(LocalTime(0.5 * SECONDS_PER_DAY)) };
        let sun = sun.position(epoch).within("Sundial::local_time")?.position_km();
        let from_noon =
            self.east * longitude_rad - Latitudinal::from_rectangular(sun).longitude_rad();
        let turns = (0.5 + self.spin * from_noon / TAU).rem_euclid(1.0);
        Ok(LocalTime((turns * SECONDS_PER_DAY) % SECONDS_PER_DAY))
    }

    /// [`local_time`](Self::local_time) at each epoch.
    ///
    /// # Errors
    /// If any one fails.
    pub fn local_times(&self, epochs: &[Epoch], longitude_rad: f64) -> Result<Vec<LocalTime>> {
        each(epochs, |epoch| self.local_time(epoch, longitude_rad))
    }
}

impl LocalTime {
    /// The hours since midnight, with their fraction.
    pub fn hours(self) -> f64 {
        self.0 / 3600.0
    }

    /// The hour, from 0 to 23.
    pub fn hour(self) -> u32 {
        self.0 as u32 / 3600
    }

    /// The minute, from 0 to 59.
    pub fn minute(self) -> u32 {
        self.0 as u32 / 60 % 60
    }

    /// The whole seconds, from 0 to 59.
    pub fn second(self) -> u32 {
        self.0 as u32 % 60
    }

    /// As on a twelve-hour clock, such as `07:26:17 P.M.`.
    pub fn to_twelve_hour_string(self) -> String {
        let (hour, half) = ((self.hour() + 11) % 12 + 1, if self.hour() < 12 { 'A' } else { 'P' });
        format!("{hour:02}:{:02}:{:02} {half}.M.", self.minute(), self.second())
    }
}

impl fmt::Display for LocalTime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}:{:02}", self.hour(), self.minute(), self.second())
    }
}

/// The season on a body: the Sun's longitude along the body's orbit, from its northern spring
/// equinox. It is often written Ls.
///
/// ```
/// use caraway::geometry::SolarLongitude;
///
/// let kernels = caraway::Kernels::bundled();
/// let solstice = kernels.parse_time("2027-06-21 14:00")?;
/// let season = SolarLongitude::on(&kernels, "EARTH")?.angle_rad(solstice)?;
/// assert_eq!(season.to_degrees().round(), 90.0);
/// # Ok::<(), caraway::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
#[doc(alias = "lspcn")]
pub struct SolarLongitude {
    sun: Trajectory,
    orbit: Trajectory,
}

impl SolarLongitude {
    /// Prepares the season on `body`, with no corrections yet.
    ///
    /// # Errors
    /// `SPICE(IDCODENOTFOUND)` for an unknown name.
    pub fn on(kernels: &Kernels, body: impl ToBody) -> Result<Self> {
        let body = kernels.body_id(body).within("SolarLongitude::on")?;
        Ok(Self { sun: kernels.trajectory(SUN, body)?, orbit: kernels.trajectory(body, SUN)? })
    }

    /// Applies these corrections to the Sun's position.
    pub fn corrected(self, aberration: Aberration) -> Self {
        Self { sun: self.sun.corrected(aberration), ..self }
    }

    /// The longitude, from 0 to 2π.
    ///
    /// # Errors
    /// `SPICE(DEPENDENTVECTORS)` if the body's pole is that of its orbit, or if data is missing.
    pub fn angle_rad(&self, epoch: Epoch) -> Result<f64> {
        let find = || {
            let (frames, ephemeris) = frame_system(self.sun.kernels())?;
            let body = self.orbit.target().code();
            let spin = frames.body_orientation(FrameId::J2000, body, epoch.et(), ephemeris)?;
            let orbit = self.orbit.state(epoch)?;
            let normal = orbit.position_km().unit_cross(orbit.velocity_km_s());
            let axes = Matrix3::from_two_vectors(normal, Axis::Z, spin.rotation()[2], Axis::Y)?;
            let sun = axes * self.sun.position(epoch)?.position_km();
            Ok(RaDec::from_rectangular(sun).right_ascension_rad())
        };
        find().within("SolarLongitude::angle_rad")
    }

    /// [`angle_rad`](Self::angle_rad) at each epoch.
    ///
    /// # Errors
    /// If any one fails.
    pub fn angles_rad(&self, epochs: &[Epoch]) -> Result<Vec<f64>> {
        each(epochs, |epoch| self.angle_rad(epoch))
    }
}
