use std::f64::consts::TAU;

use caraway_error::{Result, bail};

use super::propagate;
use crate::checks::require_finite;
use crate::{Axis, Matrix3, StateVector};

/// The elements of an ellipse, a parabola or a hyperbola, as SPICE defines them.
///
/// As an array they are: periapsis distance, eccentricity, inclination, longitude of the ascending
/// node, argument of periapsis, mean anomaly, the epoch of that anomaly, and GM.
///
/// ```
/// # use caraway_math::orbits::ConicElements;
/// let transfer = ConicElements::new(398_600.435, 6678.0, 0.7265)?.oriented(0.5, 0.0, 0.0)?;
/// let half_period_s = transfer.period_s().unwrap_or_default() / 2.0;
/// let apogee = transfer.state_at_et(half_period_s)?;
/// assert_eq!(apogee.position().norm().round(), 42_156.0);
/// # Ok::<(), caraway_error::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ConicElements {
    periapsis: f64,
    eccentricity: f64,
    inclination: f64,
    node: f64,
    argument: f64,
    mean_anomaly: f64,
    epoch: f64,
    gm: f64,
}

impl ConicElements {
    /// An orbit in the XY plane, which passes periapsis on the X axis at ET 0.
    ///
    /// # Errors
    /// `SPICE(BADECCENTRICITY)` if that is negative, `SPICE(BADPERIAPSEVALUE)` or `SPICE(BADGM)`
    /// unless those are positive, and `SPICE(INVALIDVALUE)` for input that is not finite.
    pub fn new(gm_km3_s2: f64, periapsis_km: f64, eccentricity: f64) -> Result<Self> {
        Self::try_from([periapsis_km, eccentricity, 0.0, 0.0, 0.0, 0.0, 0.0, gm_km3_s2])
    }

    /// The same orbit, turned to have these three angles.
    ///
    /// # Errors
    /// `SPICE(INVALIDVALUE)` if one is not finite.
    pub fn oriented(
        self,
        inclination_rad: f64,
        ascending_node_rad: f64,
        argument_of_periapsis_rad: f64,
    ) -> Result<Self> {
        let (node, argument) = (ascending_node_rad, argument_of_periapsis_rad);
        Self { inclination: inclination_rad, node, argument, ..self }.checked()
    }

    /// The same orbit, with the body at this mean anomaly at this time.
    ///
    /// # Errors
    /// `SPICE(INVALIDVALUE)` if either is not finite.
    pub fn with_mean_anomaly(self, mean_anomaly_rad: f64, epoch_et: f64) -> Result<Self> {
        Self { mean_anomaly: mean_anomaly_rad, epoch: epoch_et, ..self }.checked()
    }

    fn checked(self) -> Result<Self> {
        let Self { periapsis, eccentricity, gm, .. } = self;
        require_finite(<[f64; 8]>::from(self), "conic elements")?;
        if eccentricity < 0.0 {
            bail!(InvalidInput, "BADECCENTRICITY", "the eccentricity {eccentricity:?} is negative");
        }
        if periapsis <= 0.0 {
            bail!(
                InvalidInput,
                "BADPERIAPSEVALUE",
                "the periapsis distance is {periapsis:?}; it must be positive"
            );
        }
        if gm <= 0.0 {
            bail!(InvalidInput, "BADGM", "GM is {gm:?}; it must be positive");
        }
        Ok(self)
    }

    /// The least distance from the centre.
    pub fn periapsis_km(&self) -> f64 {
        self.periapsis
    }

    /// Below 1 for an ellipse, and above 1 for a hyperbola.
    pub fn eccentricity(&self) -> f64 {
        self.eccentricity
    }

    /// The angle from +Z to the angular momentum.
    pub fn inclination_rad(&self) -> f64 {
        self.inclination
    }

    /// The angle from +X to where the orbit rises through the XY plane.
    pub fn ascending_node_rad(&self) -> f64 {
        self.node
    }

    /// The angle from the ascending node to periapsis, along the motion.
    pub fn argument_of_periapsis_rad(&self) -> f64 {
        self.argument
    }

    /// The mean motion times the time from periapsis to the epoch.
    pub fn mean_anomaly_rad(&self) -> f64 {
        self.mean_anomaly
    }

    /// The time of the mean anomaly, in TDB seconds past J2000.
    pub fn epoch_et(&self) -> f64 {
        self.epoch
    }

    /// The attracting body's gravitational parameter.
    pub fn gm_km3_s2(&self) -> f64 {
        self.gm
    }

    /// The semi-major axis, which is negative for a hyperbola. A parabola has none.
    pub fn semi_major_axis_km(&self) -> Option<f64> {
        Some(self.periapsis / (1.0 - self.eccentricity)).filter(|axis| axis.is_finite())
    }

    /// The time of one revolution, for an ellipse.
    pub fn period_s(&self) -> Option<f64> {
        (self.eccentricity < 1.0).then(|| TAU / self.mean_motion_rad_s())
    }

    /// The rate of the mean anomaly. For a parabola it is that of Barker's equation.
    pub fn mean_motion_rad_s(&self) -> f64 {
        match self.semi_major_axis_km() {
            Some(axis) => (self.gm / axis.abs()).sqrt() / axis.abs(),
            None => (self.gm / (2.0 * self.periapsis)).sqrt() / self.periapsis,
        }
    }

    /// The state at `et`, in TDB seconds past J2000.
    ///
    /// # Errors
    /// As for [`propagate`].
    #[doc(alias = "conics")]
    pub fn state_at_et(&self, et: f64) -> Result<StateVector> {
        let angles = [self.argument, self.inclination, self.node];
        let [toward, ahead, _] = Matrix3::from_euler(angles, [Axis::Z, Axis::X, Axis::Z]).rows();
        let speed = (self.gm * (1.0 + self.eccentricity) / self.periapsis).sqrt();
        let since_periapsis = et - self.epoch + self.mean_anomaly / self.mean_motion_rad_s();
        // The elements give the period more exactly than a rounded state does.
        let time = self.period_s().map_or(since_periapsis, |period| since_periapsis % period);
        propagate(StateVector::new(toward * self.periapsis, ahead * speed), self.gm, time)
    }
}

/// Fails as [`ConicElements::new`] does.
impl TryFrom<[f64; 8]> for ConicElements {
    type Error = caraway_error::Error;
    fn try_from(elements: [f64; 8]) -> Result<Self> {
        let [periapsis, eccentricity, inclination, node, argument, mean_anomaly, epoch, gm] =
            elements;
        Self { periapsis, eccentricity, inclination, node, argument, mean_anomaly, epoch, gm }
            .checked()
    }
}

impl From<ConicElements> for [f64; 8] {
    fn from(e: ConicElements) -> Self {
        [
            e.periapsis,
            e.eccentricity,
            e.inclination,
            e.node,
            e.argument,
            e.mean_anomaly,
            e.epoch,
            e.gm,
        ]
    }
}
