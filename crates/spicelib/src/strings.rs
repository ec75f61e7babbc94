//! String utilities.

use caraway_error::sigerr::TOOLKIT_VERSION;
use caraway_pool::Wildcard;

/// Whether two strings are the same but for case and white space.
pub fn eqstr(a: &str, b: &str) -> bool {
    fn letters(text: &str) -> impl Iterator<Item = u8> {
        text.bytes()
            .filter(|byte| !byte.is_ascii_whitespace())
            .map(|byte| byte.to_ascii_uppercase())
    }
    letters(a).eq(letters(b))
}

/// The byte index of the last character that is not a blank; `None` where CSPICE gives -1.
pub fn lastnb(string: &str) -> Option<usize> {
    string.rfind(|character| character != ' ')
}

/// Whether `string` matches `templ`, in which `wstr` stands for any text and `wchr` for any one
/// character.
pub fn matchw(string: &str, templ: &str, wstr: char, wchr: char) -> bool {
    Wildcard::new(templ).wildcards(wstr, wchr).matches(string)
}

/// [`matchw`] with no regard to case.
pub fn matchi(string: &str, templ: &str, wstr: char, wchr: char) -> bool {
    Wildcard::new(templ).wildcards(wstr, wchr).ignoring_case().matches(string)
}

/// Caraway's name and version, if `item` is `TOOLKIT`.
pub fn tkvrsn(item: &str) -> &'static str {
    if eqstr(item, "TOOLKIT") { TOOLKIT_VERSION } else { "No version found." }
}
