//! Reading a binary DAF.

use std::sync::Arc;

use bytes::Bytes;
use caraway_error::{Result, bail, error};

use crate::header::{self, CONTROL_BYTES, RECORD_BYTES, SUMMARIES_PER_RECORD, SUMMARY_BYTES};
use crate::{Array, ByteOrder, Daf, count, transfer};

impl Daf {
    /// Whether `bytes` start like a DAF or a DAF transfer file.
    pub fn recognises(bytes: &[u8]) -> bool {
        bytes.starts_with(b"DAF/") || bytes.starts_with(b"NAIF/DAF") || transfer::recognises(bytes)
    }

    /// Reads the summaries of a binary or transfer file. Errors name `file`.
    pub fn parse(file: &str, bytes: &Bytes) -> Result<Self> {
        let read = if transfer::recognises(bytes) { transfer::parse } else { parse_binary };
        read(file.into(), bytes).map_err(|error| error.context(file))
    }
}

fn parse_binary(file: Arc<str>, bytes: &Bytes) -> Result<Daf> {
    let Some(record) = bytes.first_chunk::<RECORD_BYTES>() else {
        return Err(truncated(bytes, "its first record", RECORD_BYTES));
    };
    let is_validated = header::check_transfer_damage(record)?;
    let reader = Reader { bytes, order: header::byte_order(record)? };
    if !is_validated {
        let words = reader.integer(header::FIRST_FREE_AT).max(1) as usize - 1;
        header::check_old_transfer_damage(bytes, words.saturating_mul(8))?;
    }
    let id_word = header::field_text(&record[..8]);
    let integer_count = header::check_summary_shape(
        &id_word,
        reader.integer(header::DOUBLE_COUNT_AT),
        reader.integer(header::INTEGER_COUNT_AT),
    )?;
    let first_summary = reader.integer(header::FIRST_SUMMARY_AT);
    if first_summary < 2 {
        bail!(InvalidKernel, "DAFCRNOTFOUND", "its summaries start at record {first_summary}");
    }
    let first_summary = first_summary as usize;
    let arrays = reader.arrays(first_summary, integer_count)?;
    Ok(Daf {
        file,
        kind: header::kind(&id_word, integer_count, &arrays)?,
        internal_name: header::field_text(
            &record[header::INTERNAL_NAME_AT..header::FIRST_SUMMARY_AT],
        ),
        byte_order: Some(reader.order),
        arrays,
        comment_records: bytes.slice(RECORD_BYTES..(first_summary - 1) * RECORD_BYTES),
    })
}

fn truncated(bytes: &[u8], what: &str, needed: usize) -> caraway_error::Error {
    error!(InvalidKernel, "DAFTRUNCATED", "{}", header::cut_short(bytes, what, needed))
}

struct Reader<'a> {
    bytes: &'a Bytes,
    order: ByteOrder,
}

impl Reader<'_> {
    /// Bytes past the end read as zero: some writers leave the last record short.
    fn field<const N: usize>(&self, at: usize) -> [u8; N] {
        std::array::from_fn(|i| self.bytes.get(at + i).copied().unwrap_or(0))
    }

    fn integer(&self, at: usize) -> i32 {
        self.order.integer(self.field(at))
    }

    fn double(&self, at: usize) -> f64 {
        self.order.double(self.field(at))
    }

    fn arrays(&self, first_record: usize, integer_count: usize) -> Result<Vec<Array>> {
        let mut arrays = Vec::new();
        let mut visited = std::collections::HashSet::new();
        let mut record = first_record;
        while record != 0 {
            if !visited.insert(record) {
                bail!(InvalidKernel, "DAFCRNOTFOUND", "its summary records loop back to {record}");
            }
            let end = record.saturating_mul(RECORD_BYTES);
            let start = end - RECORD_BYTES;
            if start.saturating_add(CONTROL_BYTES) > self.bytes.len() {
                return Err(truncated(self.bytes, "a summary record", end));
            }
            let summaries = count(self.double(start + 16), SUMMARIES_PER_RECORD, "summary count")?;
            let names_end = end + summaries * SUMMARY_BYTES;
            if summaries > 0 && names_end > self.bytes.len() {
                return Err(truncated(self.bytes, "a record of segment names", names_end));
            }
            for offset in (0..summaries).map(|i| i * SUMMARY_BYTES) {
                let (summary_at, name_at) = (start + CONTROL_BYTES + offset, end + offset);
                arrays.push(self.array(arrays.len() + 1, summary_at, name_at, integer_count)?);
            }
            record = count(self.double(start), i32::MAX as usize, "next summary record")?;
        }
        Ok(arrays)
    }

    fn array(&self, number: usize, at: usize, name_at: usize, integers: usize) -> Result<Array> {
        let name = header::field_text(&self.field::<SUMMARY_BYTES>(name_at));
        let integer = |i: usize| self.integer(at + 16 + 4 * i);
        let (first, last) = (integer(integers - 2), integer(integers - 1));
        if first < 1 || last < first - 1 {
            bail!(
                InvalidKernel,
                "DAFBEGGTEND",
                "segment {number} ('{name}') runs from word {first} to word {last}: \
                 the file is damaged"
            );
        }
        let end = (last as usize).saturating_mul(8);
        if end > self.bytes.len() {
            return Err(truncated(self.bytes, &format!("segment {number} ('{name}')"), end));
        }
        let span = [self.double(at), self.double(at + 8)];
        if span.iter().any(|end| end.is_nan()) {
            bail!(InvalidKernel, "BADDESCRTIMES", "segment {number} ('{name}') has NaN for a time");
        }
        Ok(Array {
            name,
            span,
            integers: (0..integers - 2).map(integer).collect(),
            data: self.bytes.slice((first as usize - 1) * 8..end),
            order: self.order,
        })
    }
}
