//! Phases, seasons, nodes and apsides.

use std::f64::consts::FRAC_PI_2;

use caraway_bodies::BodyId;
use caraway_error::{Result, Trace, bail};
use caraway_gf::{Distance, Quantity, Relation, Search};
use caraway_kernel_set::{ToBody, Trajectory};
use caraway_math::Matrix3;
use caraway_math::constants::SECONDS_PER_DAY;
use caraway_time::Epoch;
use caraway_windows::Window;

use crate::Almanac;
use crate::earth::{mean_ecliptic, true_ecliptic};
use crate::finding::Curve;

/// The Moon's quarters are never under 6.5 days apart, nor its nodes under 12.
const MOON_STEP_S: f64 = 5.0 * SECONDS_PER_DAY;
/// No season is under 87 days long.
const SEASON_STEP_S: f64 = 60.0 * SECONDS_PER_DAY;

/// Something of some kind that happens at an instant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Event<Kind> {
    pub(crate) epoch: Epoch,
    pub(crate) kind: Kind,
}

impl<Kind: Copy> Event<Kind> {
    /// When.
    pub fn epoch(&self) -> Epoch {
        self.epoch
    }

    /// What.
    pub fn kind(&self) -> Kind {
        self.kind
    }
}

kinds! {
    /// How far the Moon's apparent longitude is ahead of the Sun's.
    MoonPhase {
        /// 0 degrees.
        New = "new moon",
        /// 90 degrees.
        FirstQuarter = "first quarter",
        /// 180 degrees.
        Full = "full moon",
        /// 270 degrees.
        LastQuarter = "last quarter",
    }
}

kinds! {
    /// The Sun's apparent longitude at the start of a season.
    Season {
        /// 0 degrees.
        MarchEquinox = "March equinox",
        /// 90 degrees.
        JuneSolstice = "June solstice",
        /// 180 degrees.
        SeptemberEquinox = "September equinox",
        /// 270 degrees.
        DecemberSolstice = "December solstice",
    }
}

kinds! {
    /// Which way the Moon crosses the ecliptic of date.
    LunarNode {
        /// Northwards.
        Ascending = "ascending node",
        /// Southwards.
        Descending = "descending node",
    }
}

kinds! {
    /// An end of an orbit.
    ApsisKind {
        /// The nearest: perigee or perihelion.
        Periapsis = "periapsis",
        /// The farthest: apogee or aphelion.
        Apoapsis = "apoapsis",
    }
}

record! {
    /// A least or greatest distance between two bodies' centres.
    Apsis {
        /// When.
        epoch: Epoch,
        /// Nearest or farthest.
        kind: ApsisKind,
        /// The geometric distance.
        distance_km: f64,
    }
}

impl Almanac {
    /// The Moon's four principal phases.
    ///
    /// # Errors
    /// If the kernels do not cover the window.
    pub fn moon_phases(&self, window: &Window) -> Result<Vec<Event<MoonPhase>>> {
        use MoonPhase::{FirstQuarter, Full, LastQuarter, New};
        let (moon, sun) = (self.apparent(BodyId::MOON)?, self.apparent(BodyId::SUN)?);
        let lead = |epoch| longitude_ahead(&moon, &sun, epoch);
        quarters(&[&moon, &sun], lead, window, MOON_STEP_S, [New, FirstQuarter, Full, LastQuarter])
            .within("Almanac::moon_phases")
    }

    /// The equinoxes and solstices.
    ///
    /// # Errors
    /// If the kernels do not cover the window.
    pub fn seasons(&self, window: &Window) -> Result<Vec<Event<Season>>> {
        use Season::{DecemberSolstice, JuneSolstice, MarchEquinox, SeptemberEquinox};
        let sun = self.apparent(BodyId::SUN)?;
        let kinds = [MarchEquinox, JuneSolstice, SeptemberEquinox, DecemberSolstice];
        quarters(
            &[&sun],
            |epoch| longitude(&sun, true_ecliptic(epoch), epoch),
            window,
            SEASON_STEP_S,
            kinds,
        )
        .within("Almanac::seasons")
    }

    /// The Moon's crossings of the ecliptic of date.
    ///
    /// # Errors
    /// If the kernels do not cover the window.
    pub fn lunar_nodes(&self, window: &Window) -> Result<Vec<Event<LunarNode>>> {
        let moon = self.kernels.trajectory(BodyId::MOON, BodyId::EARTH)?;
        let height = |epoch| Ok((mean_ecliptic(epoch) * moon.position(epoch)?.position_km()).z());
        let crossings = Curve::new(&[&moon], height).sign_changes(window, Some(MOON_STEP_S));
        let node = |(epoch, rises)| Event {
            epoch,
            kind: if rises { LunarNode::Ascending } else { LunarNode::Descending },
        };
        Ok(crossings.within("Almanac::lunar_nodes")?.into_iter().map(node).collect())
    }

    /// Every least and greatest distance of `body` from `center`, such as the Moon from the Earth
    /// or a planet from the Sun. The Sun's own wobble gives Neptune more than one of each in an orbit.
    ///
    /// # Errors
    /// For an unknown name, the same body twice, or if the kernels do not cover the window.
    pub fn apsides(
        &self,
        body: impl ToBody,
        center: impl ToBody,
        window: &Window,
    ) -> Result<Vec<Apsis>> {
        let [body, center] = self.distinct(body, center)?;
        let distance = Distance::of(&self.kernels.trajectory(body, center)?);
        let mut apsides = Vec::new();
        for (relation, kind) in
            [(Relation::LocalMin, ApsisKind::Periapsis), (Relation::LocalMax, ApsisKind::Apoapsis)]
        {
            for instant in
                Search::within(window).find(&distance, relation).within("Almanac::apsides")?
            {
                apsides.push(Apsis {
                    epoch: instant.start(),
                    kind,
                    distance_km: distance.value(instant.start())?,
                });
            }
        }
        apsides.sort_by(|a, b| a.epoch.et().total_cmp(&b.epoch.et()));
        Ok(apsides)
    }

    pub(crate) fn distinct(&self, first: impl ToBody, second: impl ToBody) -> Result<[BodyId; 2]> {
        let [first, second] = [self.located(first)?, self.located(second)?];
        if first == second {
            let name = self.kernels.body_label(first);
            bail!(
                InvalidInput,
                "BODIESNOTDISTINCT",
                "two different bodies are needed, but both are {name}"
            );
        }
        Ok([first, second])
    }
}

fn longitude(body: &Trajectory, ecliptic: Matrix3, epoch: Epoch) -> Result<f64> {
    let position = ecliptic * body.position(epoch)?.position_km();
    Ok(position.y().atan2(position.x()))
}

/// How far one body's ecliptic longitude is ahead of another's, give or take whole turns.
pub(crate) fn longitude_ahead(body: &Trajectory, other: &Trajectory, epoch: Epoch) -> Result<f64> {
    let ecliptic = mean_ecliptic(epoch);
    Ok(longitude(body, ecliptic, epoch)? - longitude(other, ecliptic, epoch)?)
}

/// When an angle passes each multiple of a right angle.
fn quarters<Kind: Copy>(
    trajectories: &[&Trajectory],
    angle: impl Fn(Epoch) -> Result<f64> + Sync,
    window: &Window,
    step: f64,
    kinds: [Kind; 4],
) -> Result<Vec<Event<Kind>>> {
    let passes = Curve::new(trajectories, |epoch| Ok((2.0 * angle(epoch)?).sin()))
        .sign_changes(window, Some(step))?;
    let event = |(epoch, _)| {
        Ok(Event {
            epoch,
            kind: kinds[(angle(epoch)? / FRAC_PI_2).round().rem_euclid(4.0) as usize],
        })
    };
    passes.into_iter().map(event).collect()
}
