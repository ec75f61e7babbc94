use caraway_bodies::BodyId;
use caraway_error::{Result, Trace};
use caraway_gf::Relation;
use caraway_time::Epoch;
use caraway_windows::{Interval, Window};

use super::discs::{Discs, angular_radius, contacts};
use super::{EARTH_RADIUS_KM, MOON_RADIUS_KM, SUN_RADIUS_KM, SYZYGY_STEP_S};
use crate::Almanac;
use crate::finding::Curve;

/// Danjon's rule: the air adds 1/85 to the Earth's radius, and its flattening takes away 1/594.
const SHADOW_ENLARGEMENT: f64 = 1.01;

kinds! {
    /// How deep the Moon goes into the Earth's shadow.
    LunarEclipseKind {
        /// Into the penumbra only.
        Penumbral = "penumbral",
        /// Partly into the umbra.
        Partial = "partial",
        /// Wholly into the umbra.
        Total = "total",
    }
}

record! {
    /// An eclipse of the Moon.
    LunarEclipse {
        /// Greatest eclipse, when the Moon is nearest the shadow's axis.
        epoch: Epoch,
        /// Penumbral, partial or total.
        kind: LunarEclipseKind,
        /// From P1 to P4.
        penumbral: Interval,
        /// From U1 to U4.
        partial: Option<Interval>,
        /// From U2 to U3.
        total: Option<Interval>,
        /// How far the umbra reaches in, in diameters of the Moon; negative if it does not.
        umbral_magnitude: f64,
        /// The same for the penumbra.
        penumbral_magnitude: f64,
        /// The share of the Moon's disc that is in the umbra.
        obscuration: f64,
    }
}

impl Almanac {
    /// The eclipses of the Moon.
    ///
    /// # Errors
    /// If the kernels do not cover the window.
    pub fn lunar_eclipses(&self, window: &Window) -> Result<Vec<LunarEclipse>> {
        let (moon, sun) = (self.apparent(BodyId::MOON)?, self.apparent(BodyId::SUN)?);
        // The Sun's size widens the penumbra and narrows the umbra.
        let shadow = |epoch, sign: f64| {
            let (moon, sun) =
                (moon.position(epoch)?.position_km(), sun.position(epoch)?.position_km());
            let parallaxes = SHADOW_ENLARGEMENT * angular_radius(EARTH_RADIUS_KM, moon)
                + angular_radius(EARTH_RADIUS_KM, sun);
            let covering = parallaxes + sign * angular_radius(SUN_RADIUS_KM, sun);
            Ok(Discs {
                covered: angular_radius(MOON_RADIUS_KM, moon),
                covering,
                separation: moon.angle_to(-sun),
            })
        };
        let (penumbra, umbra) = (|epoch| shadow(epoch, 1.0), |epoch| shadow(epoch, -1.0));
        let trajectories = [&moon, &sun];
        let nearness = Curve::new(&trajectories, |epoch| Ok(umbra(epoch)?.separation.powi(2)));
        let mut eclipses = Vec::new();
        for epoch in nearness
            .instants(window, Some(SYZYGY_STEP_S), Relation::LocalMin)
            .within("Almanac::lunar_eclipses")?
        {
            let Some(penumbral) = contacts(epoch, penumbra, Discs::overlap)? else { continue };
            let (partial, total) = (
                contacts(epoch, umbra, Discs::overlap)?,
                contacts(epoch, umbra, Discs::enclosure)?,
            );
            eclipses.push(LunarEclipse {
                epoch,
                kind: match (partial, total) {
                    (_, Some(_)) => LunarEclipseKind::Total,
                    (Some(_), None) => LunarEclipseKind::Partial,
                    (None, None) => LunarEclipseKind::Penumbral,
                },
                penumbral,
                partial,
                total,
                umbral_magnitude: umbra(epoch)?.magnitude(),
                penumbral_magnitude: penumbra(epoch)?.magnitude(),
                obscuration: umbra(epoch)?.obscuration(),
            });
        }
        Ok(eclipses)
    }
}
