//! A window is stored as its list of intervals, which is sorted and joined on the way back in.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Interval, Window};

impl Serialize for Window {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

impl<'de> Deserialize<'de> for Window {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Vec::<Interval>::deserialize(deserializer).map(Self::from_iter)
    }
}
