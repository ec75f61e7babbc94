use caraway_error::{Result, bail};

/// What a [`Cell`](super::Cell) can hold: `i32`, `f64` other than NaN, or `String`.
///
/// As in SPICE, blanks at the end of a string are not part of it.
pub trait Element: Clone + PartialOrd + std::fmt::Debug + sealed::Admit {}

impl Element for i32 {}
impl Element for f64 {}
impl Element for String {}

mod sealed {
    pub trait Admit: Sized {
        /// The form in which the value is stored; such values are totally ordered.
        fn admit(self) -> super::Result<Self>;
    }
}

impl sealed::Admit for i32 {
    fn admit(self) -> Result<Self> {
        Ok(self)
    }
}

impl sealed::Admit for f64 {
    fn admit(self) -> Result<Self> {
        if self.is_nan() {
            bail!(InvalidInput, "INVALIDVALUE", "a cell cannot hold NaN, which has no order");
        }
        Ok(self)
    }
}

impl sealed::Admit for String {
    fn admit(mut self) -> Result<Self> {
        self.truncate(self.trim_end_matches(' ').len());
        Ok(self)
    }
}
