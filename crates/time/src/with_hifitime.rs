//! hifitime's "ET" is SPICE's model of TDB; its "TDB" is another.

use caraway_error::{Error, Result, bail};

use crate::Epoch;

/// hifitime counts centuries in 16 bits, and saturates beyond them.
const FURTHEST_S: f64 = 1e14;

impl From<hifitime::Epoch> for Epoch {
    fn from(epoch: hifitime::Epoch) -> Self {
        Self::from_et(epoch.to_et_seconds())
    }
}

impl TryFrom<Epoch> for hifitime::Epoch {
    type Error = Error;

    fn try_from(epoch: Epoch) -> Result<Self> {
        if !(-FURTHEST_S..=FURTHEST_S).contains(&epoch.et()) {
            bail!(InvalidInput, "YEAROUTOFRANGE", "hifitime cannot hold {epoch}");
        }
        Ok(Self::from_et_seconds(epoch.et()))
    }
}
