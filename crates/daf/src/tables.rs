//! What segments of every kind share: ordered times and their directories.

use caraway_error::{Error, Result};

/// The error for a segment whose words contradict each other.
#[cold]
pub fn damaged(what: &str) -> Error {
    caraway_error::error!(InvalidKernel, "BADSEGMENT", "{what}: the file is damaged")
}

/// Bisection needs times that are finite and in order.
pub fn require_ordered(times: &[f64]) -> Result<()> {
    let ends_are_finite = times.first().zip(times.last()).is_some_and(|(a, b)| (b - a).is_finite());
    if ends_are_finite && times.is_sorted() {
        Ok(())
    } else {
        Err(damaged("its times are not in order"))
    }
}

/// The index of the last of the ordered `times` that is not after `time`, or 0 if all are.
#[inline]
pub fn last_not_after(times: &[f64], time: f64) -> usize {
    times.partition_point(|&other| other <= time).saturating_sub(1)
}

/// Every hundredth of `times`: the directory by which CSPICE finds its way among them.
pub fn directory(times: &[f64]) -> impl Iterator<Item = f64> {
    times.iter().copied().skip(99).step_by(100)
}

/// The last `N` words of a segment, and those before them.
pub fn split_trailer<const N: usize>(words: &[f64]) -> Result<(&[f64], [f64; N])> {
    let (body, trailer) = words.split_last_chunk().ok_or_else(|| damaged("it is too short"))?;
    Ok((body, *trailer))
}
