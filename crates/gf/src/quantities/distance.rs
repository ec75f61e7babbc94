use caraway_error::Result;
use caraway_kernel_set::Trajectory;
use caraway_time::Epoch;
use caraway_windows::{Interval, Window};

use crate::Quantity;
use crate::quantity::fill;

/// The distance from an observer to a target, in km.
#[derive(Clone, Debug)]
#[doc(alias = "gfdist")]
pub struct Distance(Trajectory);

impl Distance {
    /// The length of the trajectory's position, with its corrections.
    pub fn of(trajectory: &Trajectory) -> Self {
        Self(trajectory.clone())
    }
}

impl Quantity for Distance {
    fn value(&self, epoch: Epoch) -> Result<f64> {
        Ok(self.0.position(epoch)?.position_km().norm())
    }

    fn values(&self, epochs: &[Epoch], values: &mut [f64]) -> Result<()> {
        fill(&self.0.positions(epochs)?, values, |position| Ok(position.position_km().norm()))
    }

    fn rate(&self, epoch: Epoch) -> Result<Option<f64>> {
        Ok(Some(self.0.state(epoch)?.vector().range_rate()))
    }

    fn rates(&self, epochs: &[Epoch], rates: &mut [f64]) -> Result<()> {
        fill(&self.0.states(epochs)?, rates, |state| Ok(state.vector().range_rate()))
    }

    fn breaks(&self, span: Interval) -> Result<Vec<Epoch>> {
        self.0.breaks(span)
    }

    fn check_coverage(&self, window: &Window) -> Result<()> {
        self.0.check_coverage(window)
    }
}
