//! Two-line elements.

use caraway_error::Result;
use caraway_spk::{TleOrbit, TwoLineElements};

use super::Spice;
use crate::arguments::epoch;

impl Spice {
    /// The epoch and the elements in two lines, whose two-digit year is `frstyr` or up to 99 later.
    ///
    /// # Errors
    /// `SPICE(BADTLE)`, or if no leap seconds are loaded.
    pub fn getelm(&self, frstyr: i32, lines: [&str; 2]) -> Result<(f64, [f64; 10])> {
        self.ask("getelm", &[], |kernels| {
            let elements = TwoLineElements::parse(lines, frstyr, kernels.leap_seconds()?)?;
            Ok((elements.epoch().et(), elements.into()))
        })
    }

    /// The state in the TEME frame at `et`, from the Earth's constants and two-line elements.
    ///
    /// # Errors
    /// If the elements give no orbit then, or no leap seconds are loaded.
    pub fn evsgp4(&self, et: f64, geophs: [f64; 8], elems: [f64; 10]) -> Result<[f64; 6]> {
        self.ask("evsgp4", &[], |kernels| {
            let orbit = TleOrbit::new(elems.into(), geophs, kernels.leap_seconds()?)?;
            Ok(orbit.teme_state(epoch(et))?.into())
        })
    }
}
