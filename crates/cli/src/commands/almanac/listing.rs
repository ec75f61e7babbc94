//! Events gathered, put in order and printed.

use caraway::{Epoch, Interval, Kernels};

use super::zone::Zone;
use crate::failure::Result;
use crate::output::{Cell, Column, Format, Rows, utc};

pub(super) enum Detail {
    Number(Option<f64>),
    Text(Option<String>),
    Time(Option<Epoch>),
}

impl Detail {
    pub(super) fn degrees(radians: f64) -> Self {
        Self::Number(Some(radians.to_degrees()))
    }

    pub(super) fn number(number: f64) -> Self {
        Self::Number(Some(number))
    }

    pub(super) fn text(text: impl ToString) -> Self {
        Self::Text(Some(text.to_string()))
    }

    pub(super) fn ends(span: impl Into<Option<Interval>>) -> [Self; 2] {
        let span = span.into();
        [Self::Time(span.map(Interval::start)), Self::Time(span.map(Interval::end))]
    }
}

/// Each event's name and epoch, and then these columns.
pub(super) struct Listing {
    columns: Vec<Column>,
    events: Vec<(String, Epoch, Vec<Detail>)>,
}

impl Listing {
    /// Each column has a name and, for its numbers, the decimals that a table shows.
    pub(super) fn new(columns: &[(&'static str, usize)]) -> Self {
        let columns =
            columns.iter().map(|&(name, decimals)| Column::number(name, decimals)).collect();
        Self { columns, events: Vec::new() }
    }

    pub(super) fn add(
        &mut self,
        event: impl ToString,
        epoch: Epoch,
        details: impl IntoIterator<Item = Detail>,
    ) {
        self.events.push((event.to_string(), epoch, details.into_iter().collect()));
    }

    pub(super) fn print(
        mut self,
        kernels: &Kernels,
        format: Format,
        zone: Option<&Zone>,
    ) -> Result {
        self.events.sort_by(|a, b| a.1.et().total_cmp(&b.1.et()));
        let shown = |epoch| {
            zone.map_or_else(
                || Ok(utc(kernels, epoch)),
                |zone| zone.format(kernels, epoch).map(Some),
            )
        };
        let first = [Column::plain("event"), Column::number("et", 3), Column::UTC];
        let local = zone.map(|_| Column::plain("local"));
        let mut rows = Rows::new(format, first.into_iter().chain(local).chain(self.columns));
        for (event, epoch, mut details) in self.events {
            if zone.is_some() {
                details.insert(0, Detail::Time(Some(epoch)));
            }
            for detail in &mut details {
                if let Detail::Time(Some(epoch)) = *detail {
                    *detail = Detail::Text(shown(epoch)?);
                }
            }
            let utc = utc(kernels, epoch);
            let mut cells = vec![Cell::Text(&event), Cell::Number(epoch.et()), (&utc).into()];
            cells.extend(details.iter().map(|detail| match detail {
                Detail::Number(number) => Cell::from(*number),
                Detail::Text(text) => text.into(),
                Detail::Time(_) => Cell::Null,
            }));
            rows.push(&cells)?;
        }
        rows.finish()
    }
}
