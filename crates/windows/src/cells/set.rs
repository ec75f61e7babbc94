//! A cell as a set.

use std::cmp::Ordering;

use caraway_error::{Result, bail};

use super::{Cell, Element};

impl<T: Element> Cell<T> {
    /// The set of this cell's items: sorted, with no repeats and no limit.
    #[must_use]
    #[doc(alias = "valid")]
    pub fn to_set(&self) -> Self {
        let mut items = self.as_slice().to_vec();
        items.sort_by(compare);
        items.dedup();
        Self::from_admitted(items)
    }

    /// Whether the set holds `item`.
    ///
    /// # Errors
    /// `SPICE(NOTASET)` if the cell is not a set, and `SPICE(INVALIDVALUE)` for NaN.
    #[doc(alias = "elemc", alias = "elemd", alias = "elemi")]
    pub fn contains(&self, item: T) -> Result<bool> {
        Ok(self.search(&item.admit()?)?.is_ok())
    }

    /// Adds `item` to the set, unless it is there already.
    ///
    /// # Errors
    /// `SPICE(SETEXCESS)` if it does not fit, and those of [`contains`](Self::contains).
    #[doc(alias = "insrtc", alias = "insrtd", alias = "insrti")]
    pub fn insert(&mut self, item: T) -> Result<()> {
        let item = item.admit()?;
        match self.search(&item)? {
            Ok(_) => Ok(()),
            Err(place) => self.replace(place..place, &[item], EXCESS),
        }
    }

    /// Takes `item` out of the set, if it is there.
    ///
    /// # Errors
    /// As for [`contains`](Self::contains).
    #[doc(alias = "removc", alias = "removd", alias = "removi")]
    pub fn remove(&mut self, item: T) -> Result<()> {
        match self.search(&item.admit()?)? {
            Ok(place) => self.replace(place..place + 1, &[], EXCESS),
            Err(_) => Ok(()),
        }
    }

    /// The items in either set.
    ///
    /// # Errors
    /// `SPICE(NOTASET)` if either cell is not a set.
    pub fn union(&self, other: &Self) -> Result<Self> {
        self.merge(other, |_| true)
    }

    /// The items in both sets.
    ///
    /// # Errors
    /// `SPICE(NOTASET)` if either cell is not a set.
    #[doc(alias = "inter")]
    pub fn intersection(&self, other: &Self) -> Result<Self> {
        self.merge(other, Ordering::is_eq)
    }

    /// The items in this set but not in `other`.
    ///
    /// # Errors
    /// `SPICE(NOTASET)` if either cell is not a set.
    #[doc(alias = "diff")]
    pub fn difference(&self, other: &Self) -> Result<Self> {
        self.merge(other, Ordering::is_lt)
    }

    /// The items in one set but not in both.
    ///
    /// # Errors
    /// `SPICE(NOTASET)` if either cell is not a set.
    #[doc(alias = "sdiff")]
    pub fn symmetric_difference(&self, other: &Self) -> Result<Self> {
        self.merge(other, Ordering::is_ne)
    }

    /// Whether every item of this set is also in `other`.
    ///
    /// # Errors
    /// `SPICE(NOTASET)` if either cell is not a set.
    #[doc(alias = "set")]
    pub fn is_subset_of(&self, other: &Self) -> Result<bool> {
        Ok(self.difference(other)?.is_empty())
    }

    /// Walks both sets in order. `keep` sees `Less` for an item that only this set holds,
    /// `Greater` for one that only `other` holds, and `Equal` for one in both.
    fn merge(&self, other: &Self, keep: impl Fn(Ordering) -> bool) -> Result<Self> {
        let (mut ours, mut theirs) = (self.members()?, other.members()?);
        let mut kept = Vec::new();
        loop {
            let (side, item) = match (ours.first(), theirs.first()) {
                (Some(a), Some(b)) => (compare(a, b), if a < b { a } else { b }),
                (Some(a), None) => (Ordering::Less, a),
                (None, Some(b)) => (Ordering::Greater, b),
                (None, None) => return Ok(Self::from_admitted(kept)),
            };
            if keep(side) {
                kept.push(item.clone());
            }
            ours = &ours[usize::from(side.is_le())..];
            theirs = &theirs[usize::from(side.is_ge())..];
        }
    }

    /// Where `item` is, or where it belongs.
    fn search(&self, item: &T) -> Result<Result<usize, usize>> {
        Ok(self.members()?.binary_search_by(|member| compare(member, item)))
    }

    fn members(&self) -> Result<&[T]> {
        if !self.is_set() {
            bail!(
                InvalidInput,
                "NOTASET",
                "the cell's items are out of order or repeated; make it a set first, with \
                 `to_set` or `valid`"
            );
        }
        Ok(self.as_slice())
    }
}

const EXCESS: &str = "SPICE(SETEXCESS)";

/// No element is NaN, so any two compare.
fn compare<T: Element>(a: &T, b: &T) -> Ordering {
    a.partial_cmp(b).unwrap_or(Ordering::Equal)
}
