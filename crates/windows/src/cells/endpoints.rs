//! A cell of doubles as a window: each interval is a pair of items.

use caraway_error::{Result, bail};

use super::Cell;
use crate::{Interval, Window};

impl Cell<f64> {
    /// The items as pairs of endpoints.
    ///
    /// # Errors
    /// `SPICE(UNMATCHENDPTS)` if their number is odd.
    pub fn endpoint_pairs(&self) -> Result<&[[f64; 2]]> {
        let (pairs, []) = self.as_slice().as_chunks() else {
            bail!(
                InvalidInput,
                "UNMATCHENDPTS",
                "the cell holds {} numbers; a window needs two for each interval",
                self.len()
            );
        };
        Ok(pairs)
    }

    /// The window that the pairs of endpoints cover. They may come in any order.
    ///
    /// # Errors
    /// `SPICE(UNMATCHENDPTS)` if the number of items is odd, and `SPICE(BADENDPOINTS)` if a pair
    /// is not an interval.
    pub fn to_window(&self) -> Result<Window> {
        Window::from_et(self.endpoint_pairs()?.iter().copied())
    }

    /// Takes `window`'s endpoints in place of its own items, and keeps its limit.
    ///
    /// # Errors
    /// `SPICE(WINDOWEXCESS)` if they do not fit.
    pub fn copy_from_window(&mut self, window: &Window) -> Result<()> {
        self.replace_from(0, window)
    }

    /// [`Window::insert`] for a cell that holds a window's endpoints in order.
    ///
    /// # Errors
    /// Those of [`to_window`](Self::to_window) and [`copy_from_window`](Self::copy_from_window).
    pub fn insert_interval(&mut self, interval: Interval) -> Result<()> {
        // Earlier intervals are left alone, so that building a window in order takes linear time.
        let pairs = self.endpoint_pairs()?;
        let earlier = pairs.partition_point(|&[_, end]| end < interval.start);
        let mut later = Window::from_et(pairs[earlier..].iter().copied())?;
        later.insert(interval);
        self.replace_from(2 * earlier, &later)
    }

    fn replace_from(&mut self, index: usize, window: &Window) -> Result<()> {
        self.replace(index..self.len(), &endpoints(window), "SPICE(WINDOWEXCESS)")
    }
}

/// The window's endpoints in order, in a cell that grows as needed.
impl From<&Window> for Cell<f64> {
    fn from(window: &Window) -> Self {
        Self::from_admitted(endpoints(window))
    }
}

fn endpoints(window: &Window) -> Vec<f64> {
    window.iter().flat_map(|interval| [interval.start, interval.end]).collect()
}
