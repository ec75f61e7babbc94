//! Writing a binary DAF in this machine's byte order.

use std::io::{self, Write};
use std::path::Path;

use caraway_error::{Result, bail};

use crate::header::{self, RECORD_BYTES, RECORD_WORDS, SUMMARIES_PER_RECORD, SUMMARY_BYTES};
use crate::{Array, ByteOrder, Daf, Existing, write_atomically};

/// Where the parts of a file go: the file record, the comments, every summary record with its
/// name record, and then the data.
struct Layout {
    first_summary_record: usize,
    summary_records: usize,
    first_data_address: usize,
    free_address: usize,
}

impl Daf {
    /// Writes the file. It appears whole or not at all.
    pub fn save(&self, path: &Path, existing: Existing) -> Result<()> {
        let layout = self.layout()?;
        write_atomically(path, existing, |file| self.write(&layout, file))
    }

    /// The bytes that [`save`](Self::save) would write.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.write(&self.layout()?, &mut bytes).map_err(caraway_error::Error::user)?;
        Ok(bytes)
    }

    fn layout(&self) -> Result<Layout> {
        let first_summary_record = 2 + self.comment_records.len() / RECORD_BYTES;
        let summary_records = self.arrays.len().div_ceil(SUMMARIES_PER_RECORD).max(1);
        let first_data_address =
            (first_summary_record - 1 + 2 * summary_records) * RECORD_WORDS + 1;
        let free_address =
            first_data_address + self.arrays.iter().map(Array::word_count).sum::<usize>();
        if free_address > i32::MAX as usize {
            bail!(LimitExceeded, "DAFFULL", "a DAF holds at most 2^31 words, not {free_address}");
        }
        let integers = self.kind.integer_count() - 2;
        if let Some(array) = self.arrays.iter().find(|array| array.integers.len() != integers) {
            bail!(InvalidInput, "BADSEGMENT", "'{}' needs {integers} summary integers", array.name);
        }
        Ok(Layout { first_summary_record, summary_records, first_data_address, free_address })
    }

    fn write(&self, layout: &Layout, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(&self.file_record(layout))?;
        out.write_all(&self.comment_records)?;
        let mut address = layout.first_data_address;
        for index in 0..layout.summary_records {
            out.write_all(&self.summary_and_name_records(layout, index, &mut address))?;
        }
        for array in &self.arrays {
            out.write_all(&array.words().into_bytes())?;
        }
        // CSPICE reads whole records only.
        let written = (layout.free_address - 1) * 8;
        out.write_all(&[0; RECORD_BYTES][..written.next_multiple_of(RECORD_BYTES) - written])
    }

    fn file_record(&self, layout: &Layout) -> Vec<u8> {
        let last_summary_record = layout.first_summary_record + 2 * (layout.summary_records - 1);
        let mut record = padded(&format!("DAF/{}", self.kind.label()), 8);
        push_integers(&mut record, [2, self.kind.integer_count()]);
        record.extend(padded(&self.internal_name, 60));
        push_integers(
            &mut record,
            [layout.first_summary_record, last_summary_record, layout.free_address],
        );
        record.extend(ByteOrder::NATIVE.name().bytes());
        record.resize(header::FTP_CHECK_AT, 0);
        record.extend(header::FTP_CHECK);
        record.resize(RECORD_BYTES, 0);
        record
    }

    fn summary_and_name_records(
        &self,
        layout: &Layout,
        index: usize,
        address: &mut usize,
    ) -> Vec<u8> {
        let arrays = self.arrays.chunks(SUMMARIES_PER_RECORD).nth(index).unwrap_or_default();
        let this = layout.first_summary_record + 2 * index;
        let next = if index + 1 < layout.summary_records { this + 2 } else { 0 };
        let previous = if index > 0 { this - 2 } else { 0 };
        let mut records: Vec<u8> =
            [next, previous, arrays.len()].iter().flat_map(|&n| (n as f64).to_ne_bytes()).collect();
        for array in arrays {
            let end = records.len() + SUMMARY_BYTES;
            records.extend(array.span.iter().flat_map(|time| time.to_ne_bytes()));
            records.extend(array.integers.iter().flat_map(|integer| integer.to_ne_bytes()));
            push_integers(&mut records, [*address, *address + array.word_count() - 1]);
            records.resize(end, 0);
            *address += array.word_count();
        }
        records.resize(RECORD_BYTES, 0);
        records.extend(arrays.iter().flat_map(|array| padded(&array.name, SUMMARY_BYTES)));
        records.resize(2 * RECORD_BYTES, b' ');
        records
    }
}

/// The layout has checked that these fit.
fn push_integers<const N: usize>(record: &mut Vec<u8>, values: [usize; N]) {
    record.extend(values.iter().flat_map(|&value| (value as i32).to_ne_bytes()));
}

fn padded(text: &str, width: usize) -> Vec<u8> {
    text.bytes().chain(std::iter::repeat(b' ')).take(width).collect()
}

/// Refuses a name that a segment cannot have.
pub fn check_segment_name(name: &str) -> Result<()> {
    if !name.bytes().all(|byte| (b' '..=b'~').contains(&byte)) {
        bail!(InvalidInput, "NONPRINTABLECHARS", "the name {name:?} is not printable ASCII");
    }
    if name.len() > SUMMARY_BYTES {
        bail!(InvalidInput, "SEGIDTOOLONG", "the name {name:?} is over 40 characters long");
    }
    Ok(())
}
