//! Windows, held as in SPICE: in a cell of doubles, two for each interval.

use caraway_error::{Result, bail, error};
use caraway_time::Epoch;
use caraway_windows::Interval;
use caraway_windows::cells::Cell;

use crate::arguments::{keyword, relate, with_code};

/// The number of intervals in a window.
///
/// # Errors
/// `SPICE(INVALIDSIZE)` if the cell holds an odd number of items.
pub fn wncard(window: &Cell<f64>) -> Result<usize> {
    Ok(window.endpoint_pairs().map_err(with_code("SPICE(INVALIDSIZE)"))?.len())
}

/// The ends of interval `n`, counted from 0.
///
/// # Errors
/// `SPICE(NOINTERVAL)` if there is none.
pub fn wnfetd(window: &Cell<f64>, n: usize) -> Result<(f64, f64)> {
    let (pairs, _) = window.as_slice().as_chunks::<2>();
    pairs.get(n).map(|&ends| ends.into()).ok_or_else(|| {
        error!(
            InvalidInput,
            "NOINTERVAL",
            "there is no interval {n} among {}, counted from 0",
            pairs.len()
        )
    })
}

/// Inserts an interval into a window.
///
/// # Errors
/// `SPICE(BADENDPOINTS)` if `left` exceeds `right`, and `SPICE(WINDOWEXCESS)` if the cell is full.
pub fn wninsd(left: f64, right: f64, window: &mut Cell<f64>) -> Result<()> {
    window.insert_interval(Interval::from_et(left, right)?)
}

/// Makes a window, limited to `size` endpoints, of the first `n` items of a cell.
///
/// # Errors
/// `SPICE(UNMATCHENDPTS)` if `n` is odd, `SPICE(WINDOWTOOSMALL)` if it exceeds `size`,
/// `SPICE(INVALIDCARDINALITY)` if it exceeds the number of items, and `SPICE(BADENDPOINTS)`.
pub fn wnvald(size: usize, n: usize, window: &mut Cell<f64>) -> Result<()> {
    let mut endpoints = window.clone();
    endpoints.truncate(n)?;
    if 2 * endpoints.endpoint_pairs()?.len() > size {
        bail!(
            InvalidInput,
            "WINDOWTOOSMALL",
            "{n} endpoints do not fit in a window of size {size}"
        );
    }
    let valid = endpoints.to_window()?;
    *window = Cell::bounded(size);
    window.copy_from_window(&valid)
}

/// The times in either window.
///
/// # Errors
/// `SPICE(UNMATCHENDPTS)` or `SPICE(BADENDPOINTS)` if a cell does not hold intervals.
pub fn wnunid(a: &Cell<f64>, b: &Cell<f64>) -> Result<Cell<f64>> {
    Ok(Cell::from(&a.to_window()?.union(&b.to_window()?)))
}

/// The times in both windows.
///
/// # Errors
/// `SPICE(UNMATCHENDPTS)` or `SPICE(BADENDPOINTS)` if a cell does not hold intervals.
pub fn wnintd(a: &Cell<f64>, b: &Cell<f64>) -> Result<Cell<f64>> {
    Ok(Cell::from(&a.to_window()?.intersection(&b.to_window()?)))
}

/// The times in `a` but not in `b`.
///
/// # Errors
/// `SPICE(UNMATCHENDPTS)` or `SPICE(BADENDPOINTS)` if a cell does not hold intervals.
pub fn wndifd(a: &Cell<f64>, b: &Cell<f64>) -> Result<Cell<f64>> {
    Ok(Cell::from(&a.to_window()?.difference(&b.to_window()?)))
}

/// The times from `left` to `right` that are not in a window.
///
/// # Errors
/// `SPICE(BADENDPOINTS)` if `left` exceeds `right`, and those of [`wnelmd`].
pub fn wncomd(left: f64, right: f64, window: &Cell<f64>) -> Result<Cell<f64>> {
    Ok(Cell::from(&window.to_window()?.complement_within(Interval::from_et(left, right)?)))
}

/// Whether a point lies in a window.
///
/// # Errors
/// `SPICE(UNMATCHENDPTS)` or `SPICE(BADENDPOINTS)` if the cell does not hold intervals.
pub fn wnelmd(point: f64, window: &Cell<f64>) -> Result<bool> {
    Ok(window.to_window()?.contains(Epoch::from_et(point)))
}

/// Whether an interval lies in a window.
///
/// # Errors
/// As for [`wnelmd`].
pub fn wnincd(left: f64, right: f64, window: &Cell<f64>) -> Result<bool> {
    let ends = if left > right { [right, left] } else { [left, right] };
    Ok(window.to_window()?.includes(ends.try_into()?))
}

/// Compares two windows by `=`, `<>`, `<=`, `<`, `>=` or `>`.
///
/// # Errors
/// `SPICE(INVALIDOPERATION)`, `SPICE(EMPTYSTRING)`, and those of [`wnelmd`].
pub fn wnreld(a: &Cell<f64>, op: &str, b: &Cell<f64>) -> Result<bool> {
    let (a, b) = (a.to_window()?, b.to_window()?);
    relate(keyword(op, "op")?, a.is_subset_of(&b), b.is_subset_of(&a))
}

/// Moves every left end back by `left` and every right end on by `right`.
///
/// # Errors
/// As for [`wnelmd`].
pub fn wnexpd(left: f64, right: f64, window: &mut Cell<f64>) -> Result<()> {
    window.copy_from_window(&window.to_window()?.expanded(left, right)?)
}

/// Moves every left end on by `left` and every right end back by `right`.
///
/// # Errors
/// As for [`wnelmd`].
pub fn wncond(left: f64, right: f64, window: &mut Cell<f64>) -> Result<()> {
    window.copy_from_window(&window.to_window()?.contracted(left, right)?)
}

/// Fills the gaps that are no longer than `smlgap`.
///
/// # Errors
/// As for [`wnelmd`].
pub fn wnfild(smlgap: f64, window: &mut Cell<f64>) -> Result<()> {
    window.copy_from_window(&window.to_window()?.with_gaps_filled(smlgap)?)
}

/// Removes the intervals that are no longer than `smlint`.
///
/// # Errors
/// As for [`wnelmd`].
pub fn wnfltd(smlint: f64, window: &mut Cell<f64>) -> Result<()> {
    window.copy_from_window(&window.to_window()?.longer_than(smlint)?)
}

/// Shrinks every interval to its left end, for `side` `'L'`, or to its right end, for `'R'`.
///
/// # Errors
/// `SPICE(INVALIDENDPNTSPEC)` for any other side, and those of [`wnelmd`].
pub fn wnextd(side: char, window: &mut Cell<f64>) -> Result<()> {
    let ends = match side {
        'L' | 'l' => window.to_window()?.starts(),
        'R' | 'r' => window.to_window()?.ends(),
        _ => bail!(InvalidInput, "INVALIDENDPNTSPEC", "the side is '{side}'; use 'L' or 'R'"),
    };
    window.copy_from_window(&ends)
}

/// The total, mean and standard deviation of the intervals' lengths, and the indices in the cell of
/// the left ends of the shortest and the longest. `None` for an empty window.
///
/// # Errors
/// `SPICE(INVALIDCARDINALITY)` if the cell holds an odd number of items, and `SPICE(BADENDPOINTS)`.
#[expect(clippy::type_complexity, reason = "CSPICE's five outputs, in its order")]
pub fn wnsumd(window: &Cell<f64>) -> Result<Option<(f64, f64, f64, usize, usize)>> {
    window.endpoint_pairs().map_err(with_code("SPICE(INVALIDCARDINALITY)"))?;
    Ok(window.to_window()?.summary().map(|summary| {
        let (idxsml, idxlon) = (2 * summary.shortest_index(), 2 * summary.longest_index());
        (summary.total_s(), summary.mean_s(), summary.standard_deviation_s(), idxsml, idxlon)
    }))
}
