use smallvec::SmallVec;

/// A name as SPICE compares it: in capitals, with single blanks between words and none around
/// them. Names of usual length are held without allocation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct NameKey(SmallVec<[u8; 64]>);

impl NameKey {
    /// The key for `name`.
    #[inline]
    pub fn new(name: &str) -> Self {
        let mut key = SmallVec::from_slice(name.as_bytes().trim_ascii());
        key.make_ascii_uppercase();
        if key.contains(&b' ') {
            key.dedup_by(|a, b| *a == b' ' && *b == b' ');
        }
        Self(key)
    }

    /// The plain form, in UTF-8.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        &self.0
    }
}

/// An ID code written as a string, such as `"-82"`.
#[inline]
pub fn parse_code(text: &str) -> Option<i32> {
    text.trim_ascii().parse().ok()
}
