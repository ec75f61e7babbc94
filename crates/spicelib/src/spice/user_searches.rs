//! Searches on the caller's own functions.

use std::sync::OnceLock;

use caraway_error::{Error, Result};
use caraway_gf::{Search, WithRate};
use caraway_time::Epoch;
use caraway_windows::Window;
use caraway_windows::cells::Cell;

use super::Spice;
use super::searches::relation;

impl Spice {
    /// The times within `cnfine` at which `udfunb` is true. It is handed `udfuns`, for which
    /// [`udf`](crate::udf) will do if it needs none.
    ///
    /// Both are called on this thread, one call at a time, and may use this value.
    ///
    /// ```
    /// use caraway::cells::Cell;
    /// use caraway::spicelib::{Spice, spd, udf, wncard};
    ///
    /// let spice = Spice::from(caraway::Kernels::bundled());
    /// let year = Cell::from_items([spice.str2et("2011 JAN 1")?, spice.str2et("2012 JAN 1")?])?;
    /// let north = |et| Ok(spice.spkpos("SUN", et, "IAU_EARTH", "LT", "EARTH")?.0[2] > 0.0);
    /// let summer = spice.gfudb(udf, |_, et| north(et), 30.0 * spd(), &year)?;
    /// assert_eq!(wncard(&summer)?, 1);
    /// # Ok::<(), caraway::Error>(())
    /// ```
    ///
    /// # Errors
    /// `SPICE(INVALIDSTEP)`, or the first error of either function.
    pub fn gfudb(
        &self,
        udfuns: impl Fn(f64) -> Result<f64> + Sync,
        udfunb: impl Fn(&dyn Fn(f64) -> Result<f64>, f64) -> Result<bool> + Sync,
        step: f64,
        cnfine: &Cell<f64>,
    ) -> Result<Cell<f64>> {
        self.user_search("gfudb", &[], step, cnfine, |search, calls| {
            search.when(&|epoch: Epoch| calls.make(|| udfunb(&udfuns, epoch.et())))
        })
    }

    /// The times within `cnfine` at which `udfuns` stands in a relation, as for
    /// [`gfdist`](Self::gfdist). `udqdec` tells whether it is decreasing, perhaps with
    /// [`uddc`](crate::uddc). They are called as in [`gfudb`](Self::gfudb).
    ///
    /// # Errors
    /// As for [`gfudb`](Self::gfudb), and `SPICE(NOTRECOGNIZED)` or `SPICE(VALUEOUTOFRANGE)` for a
    /// bad relation or adjustment.
    pub fn gfuds(
        &self,
        udfuns: impl Fn(f64) -> Result<f64> + Sync,
        udqdec: impl Fn(&dyn Fn(f64) -> Result<f64>, f64) -> Result<bool> + Sync,
        relate: &str,
        refval: f64,
        adjust: f64,
        step: f64,
        cnfine: &Cell<f64>,
    ) -> Result<Cell<f64>> {
        self.user_search("gfuds", &[relate], step, cnfine, |search, calls| {
            let value = |epoch: Epoch| calls.make(|| udfuns(epoch.et()));
            let heading = |epoch: Epoch| {
                Ok(if calls.make(|| udqdec(&udfuns, epoch.et()))? { -1.0 } else { 1.0 })
            };
            search.find(&WithRate::new(value, heading), relation(relate, refval, adjust)?)
        })
    }

    fn user_search(
        &self,
        routine: &'static str,
        strings: &[&str],
        step: f64,
        cnfine: &Cell<f64>,
        work: impl FnOnce(Search<'_>, &Callbacks<'_>) -> Result<Window>,
    ) -> Result<Cell<f64>> {
        let calls = Callbacks { spice: self, signalled: OnceLock::new() };
        self.ask(routine, strings, |_| {
            let found = self.search(step, cnfine, |search| work(search.single_threaded(), &calls));
            // An error that a callback has signalled goes round `ask`, so it is reported once.
            calls.signalled.get().map_or_else(|| found.map(Ok), |error| Ok(Err(error.clone())))
        })?
    }
}

struct Callbacks<'a> {
    spice: &'a Spice,
    signalled: OnceLock<Error>,
}

impl Callbacks<'_> {
    /// Under `RETURN` an error ends the search even if the callback made light of it.
    fn make<T>(&self, call: impl FnOnce() -> Result<T>) -> Result<T> {
        let signals = &self.spice.signals;
        let before = signals.raised();
        let outcome = call().and_then(|value| signals.proceed().map(|()| value));
        outcome.inspect_err(|error| {
            if signals.raised() != before {
                self.signalled.get_or_init(|| error.clone());
            }
        })
    }
}
