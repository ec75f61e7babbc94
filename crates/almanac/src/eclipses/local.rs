use caraway_bodies::BodyId;
use caraway_error::{Result, Trace, bail};
use caraway_gf::Relation;
use caraway_math::Aberration;
use caraway_time::Epoch;
use caraway_windows::{Interval, Window};

use super::discs::{Discs, contacts};
use super::{REACH_S, SolarEclipseKind};
use crate::LocalAlmanac;
use crate::finding::Curve;
use crate::site::Ground;

/// A site's own greatest eclipse is within about three hours of the Earth's.
const LOCAL_REACH_S: f64 = 4.0 * 3600.0;
const LOCAL_STEP_S: f64 = REACH_S / 12.0;

record! {
    /// An eclipse of the Sun from one site. The times take no account of the horizon; the
    /// altitudes and [`visible`](Self::visible) say what can be seen.
    LocalSolarEclipse {
        /// Greatest eclipse there.
        epoch: Epoch,
        /// Partial, annular or total.
        kind: SolarEclipseKind,
        /// From first contact to fourth.
        partial: Interval,
        /// From second contact to third: the total or annular phase.
        central: Option<Interval>,
        /// From the first moment of the eclipse with the Sun up to the last.
        visible: Interval,
        /// The share of the Sun's diameter that is hidden or, in the central phase, the Moon's
        /// diameter over the Sun's.
        magnitude: f64,
        /// The share of the Sun's area that is hidden.
        obscuration: f64,
        /// The Sun's altitude at greatest eclipse, without refraction.
        sun_altitude_rad: f64,
        /// The same at first and fourth contact.
        contact_altitudes_rad: [f64; 2],
    }
}

impl LocalAlmanac {
    /// The eclipses of which some part happens while the Sun is up at the site.
    ///
    /// # Errors
    /// `SPICE(NOTSUPPORTED)` off the Earth, and if the kernels do not cover the window and four
    /// hours either side.
    pub fn solar_eclipses(&self, window: &Window) -> Result<Vec<LocalSolarEclipse>> {
        if self.site().body() != BodyId::EARTH {
            bail!(
                Unsupported,
                "NOTSUPPORTED",
                "this is for the Earth; elsewhere, search for an occultation"
            );
        }
        let find = || {
            let mut eclipses = Vec::new();
            for global in
                self.almanac.solar_eclipses(&window.expanded(LOCAL_REACH_S, LOCAL_REACH_S)?)?
            {
                eclipses.extend(
                    self.eclipse_near(global.epoch)?.filter(|local| window.contains(local.epoch)),
                );
            }
            Ok(eclipses)
        };
        find().within("LocalAlmanac::solar_eclipses")
    }

    fn eclipse_near(&self, global: Epoch) -> Result<Option<LocalSolarEclipse>> {
        let around = Window::between(global - LOCAL_REACH_S, global + LOCAL_REACH_S)?;
        let ground =
            Ground { spin: self.ground.spin.for_searching(&around), ..self.ground.clone() };
        let seen = |body| {
            self.almanac
                .kernels
                .trajectory(body, ground.clone())
                .map(|t| t.corrected(Aberration::LT_S))
        };
        let (moon, sun) = (seen(BodyId::MOON)?, seen(BodyId::SUN)?);
        let discs = |epoch| {
            Ok(Discs::moon_before_sun(
                moon.position(epoch)?.position_km(),
                sun.position(epoch)?.position_km(),
            ))
        };
        let nearness = Curve::new(&[], |epoch| Ok(discs(epoch)?[0].separation.powi(2)));
        let Some(&epoch) = nearness.instants(&around, Some(LOCAL_STEP_S), Relation::Min)?.first()
        else {
            return Ok(None);
        };

        let [outer, inner] = discs(epoch)?;
        let partial = contacts(epoch, |epoch| Ok(discs(epoch)?[0]), Discs::overlap)?;
        let Some((kind, partial)) = SolarEclipseKind::seen([outer, inner]).zip(partial) else {
            return Ok(None);
        };
        let Some(visible) = self.rise_and_set(BodyId::SUN, &partial.into())?.above().span() else {
            return Ok(None);
        };
        let central = contacts(epoch, |epoch| Ok(discs(epoch)?[1]), Discs::enclosure)?;
        let altitude = |epoch| self.place(BodyId::SUN, epoch).map(|place| place.altitude_rad);
        Ok(Some(LocalSolarEclipse {
            epoch,
            kind,
            partial,
            central,
            visible,
            magnitude: if central.is_some() {
                inner.covering / inner.covered
            } else {
                inner.magnitude().max(0.0)
            },
            obscuration: inner.obscuration(),
            sun_altitude_rad: altitude(epoch)?,
            contact_altitudes_rad: [altitude(partial.start())?, altitude(partial.end())?],
        }))
    }
}
