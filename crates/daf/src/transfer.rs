//! DAF transfer files: the encoded form of NAIF's `toxfr`, and the decimal form before it.

use std::sync::Arc;

use bytes::Bytes;
use caraway_error::{Error, Result, error};

use crate::{Array, Daf, header};

const ENCODED_BANNER: &str = "DAFETF NAIF DAF ENCODED TRANSFER FILE";
const COMMENTS_BEGIN: &str = "~NAIF/SPC BEGIN COMMENTS~";
const COMMENTS_END: &str = "~NAIF/SPC END COMMENTS~";

pub(crate) fn recognises(bytes: &[u8]) -> bool {
    let start = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes).trim_ascii_start();
    ["DAFETF", "'NAIF/DAF'", "'DAF/"].iter().any(|mark| start.starts_with(mark.as_bytes()))
}

pub(crate) fn parse(file: Arc<str>, bytes: &Bytes) -> Result<Daf> {
    let text = String::from_utf8_lossy(bytes);
    let body = text.trim_start_matches('\u{feff}').trim_start();
    let encoded = body.strip_prefix(ENCODED_BANNER);
    let mut input =
        Input { text: &text, rest: encoded.unwrap_or(body), encoded: encoded.is_some() };

    let id_word = input.quoted()?.trim_end().to_owned();
    let integer_count = header::check_summary_shape(&id_word, input.integer()?, input.integer()?)?;
    let internal_name = input.quoted()?;
    let mut arrays = Vec::new();
    while let Some(array) = input.array(arrays.len() + 1, integer_count - 2)? {
        arrays.push(array);
    }
    let kind = header::kind(&id_word, integer_count, &arrays)?;
    let mut daf =
        Daf { arrays, byte_order: None, ..Daf::new(file, kind, internal_name.trim_end()) };
    if let Some((_, comments)) = input.rest.split_once(COMMENTS_BEGIN) {
        let comments = comments.split_once('\n').map_or("", |(_, lines)| lines);
        let comments = comments.split(COMMENTS_END).next().unwrap_or_default();
        daf.set_comments(comments.trim_end_matches(' '));
    }
    Ok(daf)
}

struct Input<'a> {
    text: &'a str,
    rest: &'a str,
    /// Whether numbers are quoted hexadecimal, not bare decimal.
    encoded: bool,
}

impl<'a> Input<'a> {
    fn expected(&self, what: &str) -> Error {
        let line = self.text[..self.text.len() - self.rest.len()].matches('\n').count() + 1;
        let hint = if self.rest.trim().is_empty() { "; the file is cut short" } else { "" };
        error!(InvalidKernel, "BADDAFTRANSFERFILE", "line {line}: expected {what}{hint}")
    }

    fn word(&mut self) -> &'a str {
        let is_separator = |c: char| c.is_ascii_whitespace() || c == ',';
        let text = self.rest.trim_start_matches(is_separator);
        let (word, rest) = text.split_at(text.find(is_separator).unwrap_or(text.len()));
        self.rest = rest;
        word
    }

    /// A quoted string, which has its line to itself.
    fn quoted(&mut self) -> Result<String> {
        let text = self.rest.trim_start();
        let (line, rest) = text.split_at(text.find(['\n', '\r']).unwrap_or(text.len()));
        self.rest = rest;
        let inside = line.trim_end().strip_prefix('\'').and_then(|line| line.strip_suffix('\''));
        inside.map(|text| text.replace("''", "'")).ok_or_else(|| self.expected("a quoted name"))
    }

    fn count(&mut self) -> Result<usize> {
        self.word().parse().map_err(|_| self.expected("a count"))
    }

    fn integer(&mut self) -> Result<i32> {
        let radix = if self.encoded { 16 } else { 10 };
        i32::from_str_radix(self.word().trim_matches('\''), radix)
            .map_err(|_| self.expected("an integer"))
    }

    fn double(&mut self) -> Result<f64> {
        let word = self.word();
        let value = if self.encoded {
            hexadecimal_double(word.trim_matches('\''))
        } else {
            word.replace(['D', 'd'], "E").parse().ok()
        };
        value.filter(|value| value.is_finite()).ok_or_else(|| self.expected("a number"))
    }

    fn array(&mut self, number: usize, integers: usize) -> Result<Option<Array>> {
        let declared_length = match (self.encoded, self.word()) {
            (true, "BEGIN_ARRAY") if self.count()? == number => Some(self.count()?),
            (true, "TOTAL_ARRAYS") if self.count()? == number - 1 => return Ok(None),
            (false, "1") => None,
            (false, "0") => return Ok(None),
            _ => return Err(self.expected(&format!("segment {number} or the end of the segments"))),
        };
        let name = self.quoted()?;
        let span = [self.double()?, self.double()?];
        let integers = (0..integers).map(|_| self.integer()).collect::<Result<Vec<_>>>()?;
        let mut words = Vec::new();
        while declared_length.is_none_or(|length| words.len() < length) {
            let block = self.count()?;
            if block == 0 {
                break;
            }
            for _ in 0..block {
                words.push(self.double()?);
            }
        }
        let is_closed = match declared_length {
            Some(length) => {
                self.word() == "END_ARRAY"
                    && [self.count()?, self.count()?, words.len()] == [number, length, length]
            }
            None => self.quoted()? == name,
        };
        if !is_closed {
            return Err(self.expected(&format!("the end of segment {number}")));
        }
        Ok(Some(Array::new(&name, span, &integers, words)))
    }
}

/// `-1A8^3` is -0x0.1A8 times 16 to the power 0x3.
fn hexadecimal_double(text: &str) -> Option<f64> {
    let (mantissa, exponent) = text.split_once('^')?;
    let digits = mantissa.trim_start_matches(['-', '+']);
    let whole = u128::from_str_radix(digits, 16).ok()? as f64;
    let power =
        i32::from(i16::from_str_radix(exponent, 16).ok()?) - i32::try_from(digits.len()).ok()?;
    // Two exact factors, since 16 to the whole power can leave the range of a double.
    let value = whole * 16f64.powi(power / 2) * 16f64.powi(power - power / 2);
    Some(if mantissa.starts_with('-') { -value } else { value })
}
