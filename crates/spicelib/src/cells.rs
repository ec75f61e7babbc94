//! Cells and sets.

use caraway_error::{Result, bail};
use caraway_windows::cells::{Cell, Element};

use crate::arguments::{keyword, relate};

/// Appends a string to a cell.
///
/// # Errors
/// `SPICE(CELLTOOSMALL)` if the cell is full.
pub fn appndc(item: &str, cell: &mut Cell<String>) -> Result<()> {
    cell.push(item.to_owned())
}

/// Appends a double to a cell.
///
/// # Errors
/// `SPICE(CELLTOOSMALL)` if the cell is full.
pub fn appndd(item: f64, cell: &mut Cell<f64>) -> Result<()> {
    cell.push(item)
}

/// Appends an integer to a cell.
///
/// # Errors
/// `SPICE(CELLTOOSMALL)` if the cell is full.
pub fn appndi(item: i32, cell: &mut Cell<i32>) -> Result<()> {
    cell.push(item)
}

/// Inserts a string into a set.
///
/// # Errors
/// `SPICE(NOTASET)`, or `SPICE(SETEXCESS)` if the set is full.
pub fn insrtc(item: &str, set: &mut Cell<String>) -> Result<()> {
    set.insert(item.to_owned())
}

/// Inserts a double into a set.
///
/// # Errors
/// `SPICE(NOTASET)`, or `SPICE(SETEXCESS)` if the set is full.
pub fn insrtd(item: f64, set: &mut Cell<f64>) -> Result<()> {
    set.insert(item)
}

/// Inserts an integer into a set.
///
/// # Errors
/// `SPICE(NOTASET)`, or `SPICE(SETEXCESS)` if the set is full.
pub fn insrti(item: i32, set: &mut Cell<i32>) -> Result<()> {
    set.insert(item)
}

/// Removes a string from a set.
///
/// # Errors
/// `SPICE(NOTASET)`.
pub fn removc(item: &str, set: &mut Cell<String>) -> Result<()> {
    set.remove(item.to_owned())
}

/// Removes a double from a set.
///
/// # Errors
/// `SPICE(NOTASET)`.
pub fn removd(item: f64, set: &mut Cell<f64>) -> Result<()> {
    set.remove(item)
}

/// Removes an integer from a set.
///
/// # Errors
/// `SPICE(NOTASET)`.
pub fn removi(item: i32, set: &mut Cell<i32>) -> Result<()> {
    set.remove(item)
}

/// Whether a set holds a string.
///
/// # Errors
/// `SPICE(NOTASET)`.
pub fn elemc(item: &str, set: &Cell<String>) -> Result<bool> {
    set.contains(item.to_owned())
}

/// Whether a set holds a double.
///
/// # Errors
/// `SPICE(NOTASET)`.
pub fn elemd(item: f64, set: &Cell<f64>) -> Result<bool> {
    set.contains(item)
}

/// Whether a set holds an integer.
///
/// # Errors
/// `SPICE(NOTASET)`.
pub fn elemi(item: i32, set: &Cell<i32>) -> Result<bool> {
    set.contains(item)
}

/// The number of items in a cell.
pub fn card<T: Element>(cell: &Cell<T>) -> usize {
    cell.len()
}

/// The most items that a cell will hold: `usize::MAX` if it grows as needed.
pub fn size<T: Element>(cell: &Cell<T>) -> usize {
    cell.limit().unwrap_or(usize::MAX)
}

/// Keeps only the first `card` items of a cell.
///
/// # Errors
/// `SPICE(INVALIDCARDINALITY)` if it holds fewer.
pub fn scard<T: Element>(card: usize, cell: &mut Cell<T>) -> Result<()> {
    cell.truncate(card)
}

/// Empties a cell and limits it to `size` items.
pub fn ssize<T: Element>(size: usize, cell: &mut Cell<T>) {
    *cell = Cell::bounded(size);
}

/// A copy of a cell.
pub fn copy<T: Element>(cell: &Cell<T>) -> Cell<T> {
    cell.clone()
}

/// Makes a set, limited to `size` items, of the first `n` items of a cell.
///
/// # Errors
/// `SPICE(INVALIDSIZE)` if `n` exceeds `size`, and `SPICE(INVALIDCARDINALITY)` if it exceeds the
/// number of items.
pub fn valid<T: Element>(size: usize, n: usize, a: &mut Cell<T>) -> Result<()> {
    if n > size {
        bail!(InvalidInput, "INVALIDSIZE", "{n} items do not fit in a set of size {size}");
    }
    a.truncate(n)?;
    let set = a.to_set();
    ssize(size, a);
    a.copy_from(&set)
}

/// The items in either set.
///
/// # Errors
/// `SPICE(NOTASET)`.
pub fn union<T: Element>(a: &Cell<T>, b: &Cell<T>) -> Result<Cell<T>> {
    a.union(b)
}

/// The items in both sets.
///
/// # Errors
/// `SPICE(NOTASET)`.
pub fn inter<T: Element>(a: &Cell<T>, b: &Cell<T>) -> Result<Cell<T>> {
    a.intersection(b)
}

/// The items in `a` but not in `b`.
///
/// # Errors
/// `SPICE(NOTASET)`.
pub fn diff<T: Element>(a: &Cell<T>, b: &Cell<T>) -> Result<Cell<T>> {
    a.difference(b)
}

/// The items in one set but not in both.
///
/// # Errors
/// `SPICE(NOTASET)`.
pub fn sdiff<T: Element>(a: &Cell<T>, b: &Cell<T>) -> Result<Cell<T>> {
    a.symmetric_difference(b)
}

/// Compares two sets by `=`, `<>`, `<=`, `<`, `>=`, `>`, `&` (they meet) or `~` (they do not).
///
/// # Errors
/// `SPICE(NOTASET)`, `SPICE(INVALIDOPERATION)` or `SPICE(EMPTYSTRING)`.
pub fn set<T: Element>(a: &Cell<T>, op: &str, b: &Cell<T>) -> Result<bool> {
    match keyword(op, "op")? {
        "&" => Ok(!a.intersection(b)?.is_empty()),
        "~" => Ok(a.intersection(b)?.is_empty()),
        op => relate(op, a.is_subset_of(b)?, b.is_subset_of(a)?),
    }
}
