use caraway_error::{Result, bail};

/// What to look for in a [`Quantity`](crate::Quantity). Values are in the quantity's own unit.
///
/// An instant comes back as an interval of no length.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Relation {
    /// The intervals in which it is less than this.
    #[doc(alias = "<")]
    Below(f64),
    /// The intervals in which it is greater than this.
    #[doc(alias = ">")]
    Above(f64),
    /// The instants at which it equals this, and any stretch of over a second that stays equal.
    #[doc(alias = "=")]
    Equal(f64),
    /// The intervals in which it is above the first value and below the second. For an angle with
    /// a branch cut, a first value greater than the second means the arc across the cut.
    Between(f64, f64),
    /// The instants at which it stops falling and starts rising. A window's ends never count.
    #[doc(alias = "LOCMIN")]
    LocalMin,
    /// The instants at which it stops rising and starts falling. A window's ends never count.
    #[doc(alias = "LOCMAX")]
    LocalMax,
    /// The instant of its least value in the window, which may be an end. An angle is least, and
    /// greatest, each time that it passes its branch cut.
    #[doc(alias = "ABSMIN")]
    Min,
    /// The instant of its greatest value in the window, which may be an end.
    #[doc(alias = "ABSMAX")]
    Max,
    /// The intervals in which it is within this much of its least value.
    #[doc(alias = "adjust")]
    NearMin(f64),
    /// The intervals in which it is within this much of its greatest value.
    NearMax(f64),
}

impl Relation {
    pub(crate) fn check(self, wraps: bool) -> Result<()> {
        let is_sound = match self {
            Self::Below(value) | Self::Above(value) | Self::Equal(value) => value.is_finite(),
            Self::Between(low, high) => {
                low.is_finite() && high.is_finite() && (low <= high || wraps)
            }
            Self::NearMin(adjustment) | Self::NearMax(adjustment) => {
                adjustment.is_finite() && adjustment >= 0.0
            }
            Self::LocalMin | Self::LocalMax | Self::Min | Self::Max => true,
        };
        if !is_sound {
            bail!(
                InvalidInput,
                "VALUEOUTOFRANGE",
                "{self:?} cannot be searched for: values must be finite, bounds in order, \
                 and an adjustment not negative"
            );
        }
        Ok(())
    }
}
