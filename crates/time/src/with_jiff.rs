use caraway_error::{Result, error};

use crate::{Epoch, LeapSeconds};

impl LeapSeconds {
    /// The epoch of a jiff timestamp.
    ///
    /// # Errors
    /// As for [`epoch_from_system_time`](Self::epoch_from_system_time).
    pub fn epoch_from_timestamp(&self, timestamp: jiff::Timestamp) -> Result<Epoch> {
        self.epoch_from_system_time(timestamp.into())
    }

    /// The jiff timestamp of an epoch. Like the system clock, it knows no leap seconds.
    ///
    /// # Errors
    /// `SPICE(YEAROUTOFRANGE)` beyond jiff's years, -9999 to 9999.
    pub fn timestamp(&self, epoch: Epoch) -> Result<jiff::Timestamp> {
        let timestamp = self.system_time(epoch)?.try_into();
        timestamp.map_err(|cause| error!(InvalidInput, "YEAROUTOFRANGE", "{epoch}: {cause}"))
    }
}
