//! Epochs as text: by a [`Picture`], or in one of the [`fixed`] formats.

mod digits;
mod fixed;
mod picture;
mod render;

use caraway_error::{Result, Trace};

use crate::{Epoch, LeapSeconds, TimeDefaults};
pub use fixed::{UtcFormat, format_utc};
pub(crate) use fixed::{labelled_tdb, tdb_calendar};
pub use picture::Picture;

/// Writes `epoch` as a [`Picture`] says. To write many, parse it once and use [`append_time`].
///
/// # Errors
/// As for [`Picture::new`] and [`append_time`].
#[doc(alias = "timout")]
pub fn format_time(
    epoch: Epoch,
    picture: &str,
    defaults: &TimeDefaults,
    leap: Option<&LeapSeconds>,
) -> Result<String> {
    let mut text = String::with_capacity(picture.len() + 16);
    picture::Layout::parse(picture)
        .and_then(|layout| render::append(&mut text, epoch, picture, &layout, defaults, leap))
        .within("format_time")?;
    Ok(text)
}

/// Adds `epoch` to the end of `text`, allocating only if `text` must grow.
///
/// # Errors
/// `SPICE(MISSINGTIMEINFO)` if the scale is not TDB and there are no leap seconds,
/// `SPICE(INVALIDEPOCH)` if the epoch is not finite, and `SPICE(YEAROUTOFRANGE)` if it is over ten
/// million years away. Then `text` is unchanged.
pub fn append_time(
    text: &mut String,
    epoch: Epoch,
    picture: &Picture,
    defaults: &TimeDefaults,
    leap: Option<&LeapSeconds>,
) -> Result<()> {
    render::append(text, epoch, picture.as_str(), &picture.layout, defaults, leap)
        .within("format_time")
}
