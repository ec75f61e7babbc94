//! Aligned columns, without holding a long table in memory.

use std::io::{self, Write};

/// Widths come from this many rows at a time, and never shrink.
const ROWS_HELD: usize = 1000;
/// A longer entry overflows its column instead of widening it.
const WIDEST: usize = 60;

pub(super) struct Entry {
    pub(super) text: String,
    pub(super) is_number: bool,
}

pub(super) struct Table {
    headings: Option<Vec<&'static str>>,
    widths: Vec<usize>,
    held: Vec<Vec<Entry>>,
}

impl Table {
    pub(super) fn new(headings: impl Iterator<Item = &'static str>) -> Self {
        let headings: Vec<_> = headings.collect();
        let widths = headings.iter().map(|heading| heading.len()).collect();
        Self { headings: Some(headings), widths, held: Vec::new() }
    }

    pub(super) fn push(&mut self, row: Vec<Entry>, out: &mut impl Write) -> io::Result<()> {
        for (width, entry) in self.widths.iter_mut().zip(&row) {
            *width = entry.text.chars().count().min(WIDEST).max(*width);
        }
        self.held.push(row);
        if self.held.len() < ROWS_HELD { Ok(()) } else { self.flush(out) }
    }

    pub(super) fn flush(&mut self, out: &mut impl Write) -> io::Result<()> {
        if let Some(headings) = self.headings.take() {
            let is_number = |index: usize| self.held.iter().any(|row| row[index].is_number);
            let heading = |(index, &text): (usize, &&str)| Entry {
                text: text.into(),
                is_number: is_number(index),
            };
            self.held.insert(0, headings.iter().enumerate().map(heading).collect());
        }
        for row in self.held.drain(..) {
            let padded = row.iter().zip(&self.widths).map(|(Entry { text, is_number }, &width)| {
                if *is_number { format!("{text:>width$}") } else { format!("{text:width$}") }
            });
            writeln!(out, "{}", padded.collect::<Vec<_>>().join("  ").trim_end())?;
        }
        Ok(())
    }
}
