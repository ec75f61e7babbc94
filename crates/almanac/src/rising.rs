//! Rising, setting, twilight and culmination.

use caraway_bodies::BodyId;
use caraway_error::{Result, Trace};
use caraway_time::Epoch;
use caraway_windows::Window;

use crate::finding::{Curve, edges};
use crate::local::altitude;
use crate::view::View;
use crate::{Event, Horizon, LocalAlmanac, ToSkyObject, Twilight};

/// With UT1 taken from UTC the sky steps back at a leap second, and could rise twice in this time.
const SHORTEST_SPELL_S: f64 = 2.0;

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
    pub fn rise_and_set(&self, target: impl ToSkyObject, window: &Window) -> Result<Crossings> {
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
        target: impl ToSkyObject,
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
    pub fn culminations(
        &self,
        target: impl ToSkyObject,
        window: &Window,
    ) -> Result<Vec<Culmination>> {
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
