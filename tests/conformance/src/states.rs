//! One state, asked of both toolkits.

use caraway::{Aberration, Epoch, Kernels};
use caraway_testing::{Cspice, Tally, cspice, distance, norm, ulps};

use crate::same_outcome;

/// The arguments of `spkez`.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub struct StateQuestion<'a> {
    pub target: i32,
    pub observer: i32,
    pub frame: &'a str,
    pub aberration: Aberration,
    pub et: f64,
}

impl StateQuestion<'_> {
    /// Compares the state, and the position alone, or else the short error codes.
    pub fn compare(self, c: &Cspice, kernels: &Kernels, tally: &mut Tally) {
        let Self { target, observer, frame, aberration, et } = self;
        let (case, epoch, correction) =
            (|| format!("{self:?}"), Epoch::from_et(et), aberration.name());
        let trajectory = kernels.trajectory(target, observer).and_then(|t| t.in_frame(frame));
        let trajectory = trajectory.map(|trajectory| trajectory.corrected(aberration));
        let (mut state, mut time) = ([0.0; 6], 0.0);

        let theirs =
            cspice!(c, spkez_c(target, et, frame, correction, observer, &mut state, &mut time));
        let ours = trajectory.clone().and_then(|trajectory| trajectory.state(epoch));
        if let Some((ours, ())) = same_outcome(tally, ours, theirs, case) {
            let [km, km_s] = self.tolerances(c, &state);
            let km_s = km_s + self.noise_near_the_apex(c);
            tally.within(distance(&ours.position_km().to_array(), &state[..3]), km, case);
            tally.within(distance(&ours.velocity_km_s().to_array(), &state[3..]), km_s, case);
            tally.within(ours.light_time_s() - time, km / 299_792.458, case);
        }

        let theirs =
            cspice!(c, spkezp_c(target, et, frame, correction, observer, &mut state, &mut time));
        let ours = trajectory.and_then(|trajectory| trajectory.position(epoch));
        if let Some((ours, ())) = same_outcome(tally, ours, theirs, case) {
            let [km, _] = self.tolerances(c, &state);
            tally.within(distance(&ours.position_km().to_array(), &state[..3]), km, case);
            tally.within(ours.light_time_s() - time, km / 299_792.458, case);
        }
    }

    /// Where stellar aberration is under 1e-6 rad, CSPICE's velocity scatters from one second to
    /// the next by about an ulp of the range (4e-7 km/s for Neptune, against 1e-10 elsewhere).
    /// Ours is analytic everywhere.
    fn noise_near_the_apex(self, c: &Cspice) -> f64 {
        let Self { target, observer, aberration, et, .. } = self;
        let [apparent, astrometric] =
            [aberration, aberration.without_stellar()].map(|correction| {
                let (mut position, name) = ([0.0; 3], correction.name());
                let found = cspice!(
                    c,
                    spkezp_c(target, et, "J2000", name, observer, &mut position, &mut 0.0)
                );
                found.map_or([f64::NAN; 3], |()| position)
            });
        let is_near = distance(&apparent, &astrometric) < 1e-6 * norm(&apparent);
        if aberration.uses_stellar() && is_near { ulps(2.0, norm(&apparent)) } else { 0.0 }
    }

    /// 1e-13 of the state, 2e-10 of it in a frame that turns, and 1e-5 km and 1e-8 km/s more if
    /// it is corrected.
    fn tolerances(self, c: &Cspice, state: &[f64; 6]) -> [f64; 2] {
        let mut matrix = [[0.0; 6]; 6];
        let turns = cspice!(c, sxform_c("J2000", self.frame, self.et, &mut matrix)).is_err()
            || matrix[3..].iter().any(|row| row[..3] != [0.0; 3]);
        let share = if turns { 2e-10 } else { 1e-13 };
        let slack = if self.aberration == Aberration::NONE { [0.0; 2] } else { [1e-5, 1e-8] };
        [share * norm(&state[..3]) + slack[0], share * norm(&state[3..]) + slack[1]]
    }
}
