//! Conjunctions, oppositions and greatest elongations.

use caraway_bodies::BodyId;
use caraway_error::{Result, Trace, bail};
use caraway_gf::Relation;
use caraway_kernel_set::{ToBody, Trajectory};
use caraway_math::constants::SECONDS_PER_DAY;
use caraway_time::Epoch;
use caraway_windows::Window;

use crate::Almanac;
use crate::cycles::longitude_ahead;
use crate::finding::Curve;

/// Mercury's greatest elongations are at least 15 days from its conjunctions.
pub(crate) const INNER_PLANET_STEP_S: f64 = 5.0 * SECONDS_PER_DAY;

kinds! {
    /// How two bodies stand in apparent ecliptic longitude.
    AlignmentKind {
        /// At the same longitude.
        Conjunction = "conjunction",
        /// Mercury or Venus at the Sun's longitude, on the near side.
        InferiorConjunction = "inferior conjunction",
        /// Mercury or Venus at the Sun's longitude, on the far side.
        SuperiorConjunction = "superior conjunction",
        /// 180 degrees apart.
        Opposition = "opposition",
    }
}

record! {
    /// A conjunction or an opposition.
    Alignment {
        /// When.
        epoch: Epoch,
        /// Which.
        kind: AlignmentKind,
        /// The apparent angle between the two.
        separation_rad: f64,
    }
}

kinds! {
    /// Which side of the Sun a planet is on.
    ElongationSide {
        /// In the evening sky.
        East = "east",
        /// In the morning sky.
        West = "west",
    }
}

record! {
    /// Mercury or Venus at its greatest apparent angle from the Sun.
    Elongation {
        /// When.
        epoch: Epoch,
        /// East or west.
        side: ElongationSide,
        /// The angle.
        angle_rad: f64,
    }
}

impl Almanac {
    /// The conjunctions and oppositions of `body` with `other`, which is most often the Sun.
    ///
    /// # Errors
    /// For an unknown name, the same body twice, the Earth, or if the kernels do not cover the window.
    pub fn conjunctions(
        &self,
        body: impl ToBody,
        other: impl ToBody,
        window: &Window,
    ) -> Result<Vec<Alignment>> {
        let mut pair = self.distinct(body, other)?;
        for body in pair {
            self.distinct(body, BodyId::EARTH)?;
        }
        pair.sort_by_key(|&body| body == BodyId::SUN);
        let is_inner = pair[1] == BodyId::SUN && is_inner_planet(pair[0]);
        let (body, other) = (self.apparent(pair[0])?, self.apparent(pair[1])?);
        let lead = |epoch| longitude_ahead(&body, &other, epoch);
        let passes =
            Curve::new(&[&body, &other], |epoch| Ok(lead(epoch)?.sin())).sign_changes(window, None);
        let describe = |(epoch, _)| {
            let (near, far) =
                (body.position(epoch)?.position_km(), other.position(epoch)?.position_km());
            let kind = match (lead(epoch)?.cos() > 0.0, is_inner) {
                (false, _) => AlignmentKind::Opposition,
                (true, false) => AlignmentKind::Conjunction,
                (true, true) if near.norm() < far.norm() => AlignmentKind::InferiorConjunction,
                (true, true) => AlignmentKind::SuperiorConjunction,
            };
            Ok(Alignment { epoch, kind, separation_rad: near.angle_to(far) })
        };
        passes.within("Almanac::conjunctions")?.into_iter().map(describe).collect()
    }

    /// The greatest elongations of Mercury or Venus.
    ///
    /// # Errors
    /// For any other body, or if the kernels do not cover the window.
    pub fn greatest_elongations(
        &self,
        planet: impl ToBody,
        window: &Window,
    ) -> Result<Vec<Elongation>> {
        let (planet, sun) = (self.inner_planet(planet)?, self.apparent(BodyId::SUN)?);
        let angle = |epoch| separation(&planet, &sun, epoch);
        let peaks = Curve::new(&[&planet, &sun], angle).instants(
            window,
            Some(INNER_PLANET_STEP_S),
            Relation::LocalMax,
        );
        let describe = |epoch| {
            let is_east = longitude_ahead(&planet, &sun, epoch)?.sin() > 0.0;
            let side = if is_east { ElongationSide::East } else { ElongationSide::West };
            Ok(Elongation { epoch, side, angle_rad: angle(epoch)? })
        };
        peaks.within("Almanac::greatest_elongations")?.into_iter().map(describe).collect()
    }

    pub(crate) fn inner_planet(&self, planet: impl ToBody) -> Result<Trajectory> {
        let planet = self.kernels.body_id(planet)?;
        if !is_inner_planet(planet) {
            let name = self.kernels.body_label(planet);
            bail!(InvalidInput, "INVALIDTARGET", "this is for MERCURY or VENUS, not {name}");
        }
        self.apparent(planet)
    }
}

fn is_inner_planet(body: BodyId) -> bool {
    matches!(
        body,
        BodyId::MERCURY | BodyId::VENUS | BodyId::MERCURY_BARYCENTER | BodyId::VENUS_BARYCENTER
    )
}

fn separation(body: &Trajectory, other: &Trajectory, epoch: Epoch) -> Result<f64> {
    Ok(body.position(epoch)?.position_km().angle_to(other.position(epoch)?.position_km()))
}
