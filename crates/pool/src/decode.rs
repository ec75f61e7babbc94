//! Text as people save it: any common encoding, any line ending.

use std::borrow::Cow;

pub(crate) const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";

/// What Windows-1252 puts at 0x80 to 0x9F. Its other bytes are the same as Unicode's.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// Decodes UTF-8, UTF-16 or Windows-1252, drops a byte-order mark, and ends each line with `\n`
/// where it had CRLF or CR. Plain UTF-8 is not copied.
pub fn decode_text(bytes: &[u8]) -> Cow<'_, str> {
    let text = match utf16_reader(bytes) {
        Some(unit) => {
            let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
            let characters = char::decode_utf16(units).map(|c| c.unwrap_or('\u{fffd}'));
            characters.skip_while(|&c| c == '\u{feff}').collect()
        }
        None => from_bytes(bytes.strip_prefix(UTF8_MARK).unwrap_or(bytes)),
    };
    match memchr::memchr(b'\r', text.as_bytes()) {
        Some(_) => with_line_feeds(&text).into(),
        None => text,
    }
}

/// How to read a code unit, if the text is UTF-16. Without a mark, the zero bytes of its first
/// two ASCII characters give it away.
pub(crate) fn utf16_reader(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    match bytes {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, 1..=0x7F, 0, ..] => Some(u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, 0, 1..=0x7F, ..] => Some(u16::from_be_bytes),
        _ => None,
    }
}

/// UTF-8 where it is valid and Windows-1252 elsewhere, because edited files mix the two.
fn from_bytes(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = str::from_utf8(bytes) {
        return text.into();
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|&byte| match byte {
            0x80..=0x9F => WINDOWS_1252[usize::from(byte - 0x80)],
            _ => char::from(byte),
        }));
    }
    text.into()
}

fn with_line_feeds(text: &str) -> String {
    let mut pieces = text.split('\r');
    let mut joined = String::with_capacity(text.len());
    joined.extend(pieces.next());
    for piece in pieces {
        joined.push('\n');
        joined.push_str(piece.strip_prefix('\n').unwrap_or(piece));
    }
    joined
}
