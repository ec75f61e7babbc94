use caraway_bodies::BodyId;
use caraway_error::{Result, Trace};
use caraway_gf::Relation;
use caraway_kernel_set::ToBody;
use caraway_time::Epoch;
use caraway_windows::{Interval, Window};

use super::discs::{Discs, contacts};
use crate::Almanac;
use crate::alignments::INNER_PLANET_STEP_S;
use crate::finding::Curve;

record! {
    /// Mercury or Venus crossing the Sun's disc, from the Earth's centre.
    Transit {
        /// When it is nearest the Sun's centre.
        epoch: Epoch,
        /// How near.
        separation_rad: f64,
        /// From first contact to fourth.
        outer: Interval,
        /// From second contact to third; `None` if it only grazes the limb.
        inner: Option<Interval>,
    }
}

impl Almanac {
    /// The transits of Mercury or Venus.
    ///
    /// # Errors
    /// For any other body, or if the kernels lack its radii or do not cover the window.
    pub fn transits(&self, planet: impl ToBody, window: &Window) -> Result<Vec<Transit>> {
        let id = self.kernels.body_id(planet)?;
        let (planet, sun) = (self.inner_planet(id)?, self.apparent(BodyId::SUN)?);
        // A barycentre has no radii, but its planet has.
        let radius = self
            .kernels
            .ellipsoid(if id.code() < 10 { 100 * id.code() + 99 } else { id.code() })?
            .longest_radius_km();
        let both =
            |epoch| Ok((planet.position(epoch)?.position_km(), sun.position(epoch)?.position_km()));
        let discs = |epoch| both(epoch).map(|(planet, sun)| Discs::before_sun(planet, radius, sun));
        // The square is smooth however near the centre the planet passes.
        let trajectories = [&planet, &sun];
        let nearness = Curve::new(&trajectories, |epoch| Ok(discs(epoch)?.separation.powi(2)));
        let mut transits = Vec::new();
        for epoch in nearness
            .instants(window, Some(INNER_PLANET_STEP_S), Relation::LocalMin)
            .within("Almanac::transits")?
        {
            let (planet, sun) = both(epoch)?;
            if planet.norm() < sun.norm()
                && let Some(outer) = contacts(epoch, discs, Discs::overlap)?
            {
                let inner = contacts(epoch, discs, Discs::enclosure)?;
                transits.push(Transit {
                    epoch,
                    separation_rad: discs(epoch)?.separation,
                    outer,
                    inner,
                });
            }
        }
        Ok(transits)
    }
}
