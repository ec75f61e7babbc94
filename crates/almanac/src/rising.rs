//! Rising, setting, twilight and culmination.

use caraway_bodies::BodyId;
use caraway_error::{Result, Trace};
use caraway_kernel_set::{Sealed, Trajectory};
use caraway_math::constants::{SECONDS_PER_DAY, SPEED_OF_LIGHT_KM_S};
use caraway_math::{Aberration, Vector3, stellar_aberration};
use caraway_time::Epoch;
use caraway_windows::Window;

use crate::finding::{Curve, edges};
use crate::local::altitude;
use crate::site::Ground;
use crate::spin::Spin;
use crate::target::Target;
use crate::{Event, Horizon, LocalAlmanac, Star, ToTarget, Twilight};

/// With UT1 taken from UTC the sky steps back at a leap second, and could rise twice in this time.
const SHORTEST_SPELL_S: f64 = 2.0;
/// From 3000 BC to AD 8000 the Sun's declination stays within this...
const SUN_DECLINATION_LIMIT_DEG: f64 = 24.5;
/// ...and the Moon's within this, parallax included.
const MOON_DECLINATION_LIMIT_DEG: f64 = 31.0;

kinds! {
    /// Which way a body crosses the horizon. For twilight, dawn is a rise and dusk a set.
    Crossing {
        /// Upwards.
        Rise = "rise",
        /// Downwards.
        Set = "set",
    }
}

/// When a body crosses a horizon, and when it is above it.
#[derive(Clone, Debug, PartialEq)]
pub struct Crossings {
    events: Vec<Event<Crossing>>,
    above: Window,
    below: Window,
}

impl Crossings {
    /// Each rise and set. In polar day or night there are none.
    pub fn events(&self) -> &[Event<Crossing>] {
        &self.events
    }

    /// When it is up.
    pub fn above(&self) -> &Window {
        &self.above
    }

    /// Whether it is up for the whole window, as the Sun is in polar day.
    pub fn is_always_above(&self) -> bool {
        self.below.is_empty() && !self.above.is_empty()
    }

    /// Whether it is down for the whole window, as the Sun is in polar night.
    pub fn is_always_below(&self) -> bool {
        self.above.is_empty() && !self.below.is_empty()
    }
}

kinds! {
    /// Which half of the meridian a body crosses.
    CulminationKind {
        /// The half through the zenith, at an hour angle of zero.
        Upper = "upper culmination",
        /// The other half.
        Lower = "lower culmination",
    }
}

record! {
    /// A body's passage across the meridian.
    Culmination {
        /// When.
        epoch: Epoch,
        /// Upper or lower.
        kind: CulminationKind,
        /// Its altitude then, without refraction.
        altitude_rad: f64,
    }
}

impl LocalAlmanac {
    /// When a body or star rises and sets over the [standard horizon](Horizon::STANDARD).
    ///
    /// # Errors
    /// For an unknown name, or if the kernels do not cover the window.
    pub fn rise_and_set(&self, target: impl ToTarget, window: &Window) -> Result<Crossings> {
        self.crossings(target, Horizon::STANDARD, window)
    }

    /// When a twilight begins at dawn and ends at dusk.
    ///
    /// # Errors
    /// If the kernels do not cover the window.
    pub fn twilight(&self, twilight: Twilight, window: &Window) -> Result<Crossings> {
        self.crossings(BodyId::SUN, twilight.into(), window)
    }

    /// When a body or star crosses any horizon or altitude.
    ///
    /// # Errors
    /// For an unknown name, or if the kernels do not cover the window.
    pub fn crossings(
        &self,
        target: impl ToTarget,
        horizon: Horizon,
        window: &Window,
    ) -> Result<Crossings> {
        let find = || self.crossings_of(&View::new(self, &target, window)?, horizon, window);
        find().within("LocalAlmanac::crossings")
    }

    /// When a body or star crosses the meridian.
    ///
    /// # Errors
    /// For an unknown name, or if the kernels do not cover the window.
    pub fn culminations(&self, target: impl ToTarget, window: &Window) -> Result<Vec<Culmination>> {
        let find = || self.culminations_of(&View::new(self, &target, window)?, window);
        find().within("LocalAlmanac::culminations")
    }

    fn crossings_of(
        &self,
        view: &View<'_>,
        horizon: Horizon,
        window: &Window,
    ) -> Result<Crossings> {
        let line = horizon.altitude_at(&self.ground);
        let (sine, cosine) = line.sin_cos();
        let radius = if horizon.counts_upper_limb() { view.radius_km(self)? } else { 0.0 };
        // The sine of the altitude, less the sine of the altitude at which the limb is on the line.
        let clearance = |epoch| {
            let (local, range) = view.local(epoch)?;
            let size = (radius / range).min(1.0);
            Ok(local.z() - (sine * (1.0 - size * size).sqrt() - cosine * size))
        };
        let trajectories = [&view.trajectory];
        let curve = Curve::new(&trajectories, clearance).turned_by(&view.spin);
        let above = curve.positive(window, view.safe_step(line))?;

        let mut events: Vec<Event<Crossing>> = Vec::new();
        for (epoch, rises) in edges(&above, window) {
            let kind = if rises { Crossing::Rise } else { Crossing::Set };
            if events
                .pop_if(|last| last.kind != kind && epoch - last.epoch < SHORTEST_SPELL_S)
                .is_none()
            {
                events.push(Event { epoch, kind });
            }
        }
        Ok(Crossings { events, below: window.difference(&above), above })
    }

    fn culminations_of(&self, view: &View<'_>, window: &Window) -> Result<Vec<Culmination>> {
        let trajectories = [&view.trajectory];
        let eastward =
            Curve::new(&trajectories, |epoch| Ok(view.local(epoch)?.0.y())).turned_by(&view.spin);
        let (sin_lat, cos_lat) = self.site().latitude_deg().to_radians().sin_cos();
        let mut passages = eastward.sign_changes(window, None)?;
        passages.dedup_by(|later, earlier| later.0 - earlier.0 < SHORTEST_SPELL_S);
        let describe = |(epoch, _)| {
            let (local, _) = view.local(epoch)?;
            let is_upper = local.z() * cos_lat - local.x() * sin_lat > 0.0;
            let kind = if is_upper { CulminationKind::Upper } else { CulminationKind::Lower };
            Ok(Culmination { epoch, kind, altitude_rad: altitude(local) })
        };
        passages.into_iter().map(describe).collect()
    }
}

/// A target's apparent direction from a site, made quick for searching: it is taken from the
/// body's centre and then moved. That is within 0.03 s of [`LocalAlmanac::place`] on the Earth.
struct View<'a> {
    ground: &'a Ground,
    spin: Spin,
    /// The target from the body's centre or, for a star, that centre from the barycentre.
    trajectory: Trajectory,
    target: Target,
    /// The site's velocity about the axis over c, in the body's frame.
    beta: Vector3,
}

impl<'a> View<'a> {
    fn new(local: &'a LocalAlmanac, target: &impl ToTarget, window: &Window) -> Result<Self> {
        let LocalAlmanac { almanac, ground } = local;
        let (target, center) =
            (target.to_target(&almanac.kernels, Sealed)?, almanac.located(ground.site.body())?);
        let trajectory = match target {
            Target::Body(body) => almanac
                .kernels
                .trajectory(almanac.located(body)?, center)?
                .corrected(Aberration::LT_S),
            Target::Star(_) => {
                almanac.kernels.trajectory(center, BodyId::SOLAR_SYSTEM_BARYCENTER)?
            }
        };
        let (spin, mut beta) = (ground.spin.for_searching(window), Vector3::ZERO);
        if let Some(span) = window.span() {
            let turning = spin.state_transform(span.start())?;
            beta = (turning.rotation() * turning.angular_velocity_rad_s()).cross(ground.position)
                / SPEED_OF_LIGHT_KM_S;
        }
        Ok(Self { ground, spin, trajectory, target, beta })
    }

    /// The unit vector as north, east and up, and the range in km.
    #[inline]
    fn local(&self, epoch: Epoch) -> Result<(Vector3, f64)> {
        let rotation = self.spin.rotation(epoch)?;
        let (direction, range) = match &self.target {
            Target::Body(_) => (rotation * self.trajectory.position(epoch)?.position_km()
                - self.ground.position)
                .unit_and_norm(),
            Target::Star(star) => (rotation * self.star_direction(star, epoch)?, f64::INFINITY),
        };
        Ok((
            self.ground.axes * (direction + self.beta - direction * direction.dot(self.beta)),
            range,
        ))
    }

    fn star_direction(&self, star: &Star, epoch: Epoch) -> Result<Vector3> {
        let here = self.trajectory.state(epoch)?;
        stellar_aberration(star.seen_from(here.position_km(), epoch).0, here.velocity_km_s())
    }

    /// The Sun and the Moon must have radii; anything else without them is a point.
    fn radius_km(&self, local: &LocalAlmanac) -> Result<f64> {
        let Target::Body(body) = self.target else { return Ok(0.0) };
        let radius = local.almanac.kernels.ellipsoid(body).map(|shape| shape.longest_radius_km());
        if [BodyId::SUN, BodyId::MOON].contains(&body) { radius } else { Ok(radius.unwrap_or(0.0)) }
    }

    /// A step shorter than every spell above or below `line`, where spherical trigonometry proves
    /// one: for the Sun and the Moon, from latitudes on the Earth where they cannot graze it.
    fn safe_step(&self, line: f64) -> Option<f64> {
        let limit = match (self.ground.site.body(), self.target) {
            (BodyId::EARTH, Target::Body(BodyId::SUN)) => SUN_DECLINATION_LIMIT_DEG.to_radians(),
            (BodyId::EARTH, Target::Body(BodyId::MOON)) => MOON_DECLINATION_LIMIT_DEG.to_radians(),
            _ => return None,
        };
        let latitude = self.ground.site.latitude_deg().abs().to_radians();
        // The limb is up to 0.3 degree from the centre.
        let most_cosine = (line.sin().abs() + 0.006 + latitude.sin() * limit.sin())
            / (latitude.cos() * limit.cos());
        let shortest_spell = most_cosine.acos() / std::f64::consts::PI * SECONDS_PER_DAY;
        (most_cosine < 0.9 && self.ground.site.height_m() < 1e5).then_some(0.8 * shortest_spell)
    }
}
