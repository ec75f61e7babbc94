//! The five Lagrange points. See Szebehely, Theory of Orbits (1967), chapter 4.

use std::f64::consts::FRAC_PI_3;

use caraway_error::{Result, Trace, bail};
use caraway_kernel_set::ToBody;
use caraway_math::{Matrix3, StateVector};
use caraway_time::Epoch;

use crate::Almanac;

/// Newton's method needs five or six from the first guesses used here.
const ITERATIONS: usize = 20;

impl Almanac {
    /// L1 to L5 of a pair, as geometric states relative to `primary` in J2000.
    ///
    /// L1 lies between the two, L2 beyond `secondary` and L3 opposite it; L4 leads it and L5 trails.
    /// They keep their places in the figure that the pair makes at `epoch`. For the points that
    /// spacecraft use near the Earth, take SUN and EARTH BARYCENTER, whose mass includes the Moon's.
    ///
    /// # Errors
    /// If the kernels lack either body's GM or state, or `primary` is the lighter.
    pub fn lagrange_points(
        &self,
        primary: impl ToBody,
        secondary: impl ToBody,
        epoch: Epoch,
    ) -> Result<[StateVector; 5]> {
        let pair = [self.kernels.body_id(primary)?, self.kernels.body_id(secondary)?];
        let gm = |body| {
            self.kernels
                .body_constant(body, "GM")
                .map(|values| values.first().copied().unwrap_or(0.0))
        };
        let (heavy, light) = (gm(pair[0])?, gm(pair[1])?);
        if !(light > 0.0 && light <= heavy) {
            bail!(
                InvalidInput,
                "NONPOSITIVEMASS",
                "the primary's GM, {heavy}, must be at least the secondary's, {light}, and both above zero"
            );
        }
        let [primary, secondary] = self.distinct(pair[0], pair[1])?;
        let orbit = self
            .kernels
            .trajectory(secondary, primary)?
            .state(epoch)
            .within("Almanac::lagrange_points")?
            .vector();
        let pole = orbit.position().cross(orbit.velocity());
        if pole.is_zero() {
            bail!(
                Degenerate,
                "DEGENERATECASE",
                "the pair moves along a line, so has no plane for L4 and L5"
            );
        }
        let share = light / (heavy + light);
        let hill = (share / 3.0).cbrt();
        let [l1, l2, l3] =
            [1.0 - hill, 1.0 + hill, -1.0].map(|guess| orbit * balance(share, guess));
        let [l4, l5] =
            [FRAC_PI_3, -FRAC_PI_3].map(|angle| Matrix3::from_axis_angle(pole, angle) * orbit);
        Ok([l1, l2, l3, l4, l5])
    }
}

/// Where gravity balances the frame's turning, on the line with the primary at 0 and the secondary at 1.
fn balance(share: f64, guess: f64) -> f64 {
    (0..ITERATIONS).fold(guess, |x, _| {
        let (primary, secondary) =
            ((1.0 - share) / x.abs().powi(3), share / (x - 1.0).abs().powi(3));
        x - (x - share - primary * x - secondary * (x - 1.0)) / (1.0 + 2.0 * (primary + secondary))
    })
}
