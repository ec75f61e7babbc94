//! Spacecraft clocks.

use caraway_error::Result;

use super::Spice;
use crate::arguments::epoch;

impl Spice {
    /// The epoch of a clock string.
    ///
    /// # Errors
    /// `SPICE(KERNELVARNOTFOUND)` if the clock's kernel is not loaded, or if the time is malformed
    /// or outside the clock's partitions.
    pub fn scs2e(&self, sc: i32, sclkch: &str) -> Result<f64> {
        self.ask("scs2e", &[sclkch], |kernels| {
            Ok(kernels.spacecraft_clock(sc)?.parse(sclkch)?.et())
        })
    }

    /// The clock string nearest an epoch.
    ///
    /// # Errors
    /// As for [`scs2e`](Self::scs2e).
    pub fn sce2s(&self, sc: i32, et: f64) -> Result<String> {
        self.ask("sce2s", &[], |kernels| kernels.spacecraft_clock(sc)?.format(epoch(et)))
    }

    /// The ticks at an epoch, with their fraction.
    ///
    /// # Errors
    /// As for [`scs2e`](Self::scs2e).
    pub fn sce2c(&self, sc: i32, et: f64) -> Result<f64> {
        self.ask("sce2c", &[], |kernels| kernels.spacecraft_clock(sc)?.ticks_at(epoch(et)))
    }

    /// The whole tick nearest an epoch.
    ///
    /// # Errors
    /// As for [`scs2e`](Self::scs2e).
    pub fn sce2t(&self, sc: i32, et: f64) -> Result<f64> {
        self.ask("sce2t", &[], |kernels| kernels.spacecraft_clock(sc)?.nearest_tick(epoch(et)))
    }

    /// The epoch at a number of ticks.
    ///
    /// # Errors
    /// As for [`scs2e`](Self::scs2e).
    pub fn sct2e(&self, sc: i32, sclkdp: f64) -> Result<f64> {
        self.ask("sct2e", &[], |kernels| Ok(kernels.spacecraft_clock(sc)?.epoch_at(sclkdp)?.et()))
    }

    /// The ticks from the clock's start to a clock string.
    ///
    /// # Errors
    /// As for [`scs2e`](Self::scs2e).
    pub fn scencd(&self, sc: i32, sclkch: &str) -> Result<f64> {
        self.ask("scencd", &[sclkch], |kernels| kernels.spacecraft_clock(sc)?.encode(sclkch))
    }

    /// The clock string, with its partition, at a number of ticks.
    ///
    /// # Errors
    /// As for [`scs2e`](Self::scs2e).
    pub fn scdecd(&self, sc: i32, sclkdp: f64) -> Result<String> {
        self.ask("scdecd", &[], |kernels| kernels.spacecraft_clock(sc)?.decode(sclkdp))
    }

    /// The ticks in a clock string that has no partition.
    ///
    /// # Errors
    /// As for [`scs2e`](Self::scs2e).
    pub fn sctiks(&self, sc: i32, clkstr: &str) -> Result<f64> {
        self.ask("sctiks", &[clkstr], |kernels| kernels.spacecraft_clock(sc)?.parse_count(clkstr))
    }

    /// A number of ticks as a clock string with no partition.
    ///
    /// # Errors
    /// As for [`scs2e`](Self::scs2e).
    pub fn scfmt(&self, sc: i32, ticks: f64) -> Result<String> {
        self.ask("scfmt", &[], |kernels| kernels.spacecraft_clock(sc)?.format_count(ticks))
    }

    /// The counts at which the clock's partitions start, and those at which they stop.
    ///
    /// # Errors
    /// `SPICE(KERNELVARNOTFOUND)` if the clock's kernel is not loaded.
    pub fn scpart(&self, sc: i32) -> Result<(Vec<f64>, Vec<f64>)> {
        self.ask("scpart", &[], |kernels| {
            Ok(kernels.spacecraft_clock(sc)?.partitions().map(|counts| counts.into_inner()).unzip())
        })
    }
}
