//! The window and settings of a search, and the printing of what it finds.

use std::path::PathBuf;

use caraway::gf::{Condition, Quantity, Relation, Search};
use caraway::{Kernels, Window};

use super::progress::ProgressBar;
use super::relation::RelationOptions;
use super::saved;
use crate::failure::Result;
use crate::output::{Cell, Column, Format, Rows, utc};
use crate::when::{duration, span};

const INTERVAL_COLUMNS: [Column; 5] = [
    Column::number("start_et", 6),
    Column::number("end_et", 6),
    Column::plain("start"),
    Column::plain("end"),
    Column::number("duration_s", 3),
];

/// How a quantity is shown: its column, and that column's unit in the library's.
#[derive(Clone, Copy)]
pub(super) struct Unit(pub(super) Column, pub(super) f64);

impl Unit {
    pub(super) const DEGREES: Self =
        Self(Column::number("angle_deg", 6), caraway::constants::RADIANS_PER_DEGREE);
}

#[derive(clap::Args)]
#[command(next_help_heading = "Where to search (TIME is any time string, or ET:<seconds>)")]
pub(super) struct Scope {
    /// The start of the search
    #[arg(long, value_name = "TIME", requires = "to", required_unless_present = "within")]
    from: Option<String>,

    /// Its end
    #[arg(long, value_name = "TIME", requires = "from")]
    to: Option<String>,

    /// Search only within the saved output of an earlier search; - is standard input
    #[arg(long, value_name = "FILE")]
    within: Option<PathBuf>,

    /// Sample at this step: seconds, or 10m, 6h, 1d [default: the search chooses]
    #[arg(long, value_parser = duration, allow_negative_numbers = true)]
    step: Option<f64>,

    /// How closely to locate each end [default: 1e-6]
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true)]
    tolerance: Option<f64>,
}

impl Scope {
    /// Extrema come with the value there.
    pub(super) fn find(
        &self,
        (kernels, format): (&Kernels, Format),
        quantity: &dyn Quantity,
        relation: &RelationOptions,
        Unit(column, unit): Unit,
    ) -> Result {
        let relation = relation.scaled(unit);
        let found = self.search(kernels, |search| search.find(quantity, relation))?;
        if !matches!(
            relation,
            Relation::LocalMin | Relation::LocalMax | Relation::Min | Relation::Max
        ) {
            return print_window(kernels, format, &found, None);
        }
        let values = found.iter().map(|instant| Ok(quantity.value(instant.start())? / unit));
        print_window(
            kernels,
            format,
            &found,
            Some((column, values.collect::<caraway::Result<_>>()?)),
        )
    }

    pub(super) fn when(
        &self,
        (kernels, format): (&Kernels, Format),
        condition: &dyn Condition,
    ) -> Result {
        print_window(kernels, format, &self.search(kernels, |search| search.when(condition))?, None)
    }

    fn search(
        &self,
        kernels: &Kernels,
        run: impl FnOnce(&Search<'_>) -> caraway::Result<Window>,
    ) -> caraway::Result<Window> {
        let given = self
            .from
            .as_ref()
            .zip(self.to.as_ref())
            .map(|(from, to)| span(kernels, from, to).map(Window::from));
        let windows = given.into_iter().chain(self.within.as_deref().map(saved::read));
        let windows = windows.collect::<caraway::Result<Vec<_>>>()?;
        let window = windows.into_iter().reduce(|a, b| a.intersection(&b)).unwrap_or_default();

        let bar = ProgressBar::new();
        let mut search = Search::within(&window).on_progress(|fraction| bar.show(fraction));
        if let Some(step) = self.step {
            search = search.step_seconds(step);
        }
        if let Some(tolerance) = self.tolerance {
            search = search.tolerance_seconds(tolerance);
        }
        run(&search)
    }
}

pub(crate) fn print_window(
    kernels: &Kernels,
    format: Format,
    window: &Window,
    extra: Option<(Column, Vec<f64>)>,
) -> Result {
    let (column, values) = extra.unzip();
    let (mut rows, mut values) = (
        Rows::new(format, INTERVAL_COLUMNS.into_iter().chain(column)),
        values.into_iter().flatten(),
    );
    for interval in window {
        let (start, end) = (interval.start(), interval.end());
        rows.push(&[
            Cell::Number(start.et()),
            Cell::Number(end.et()),
            (&utc(kernels, start)).into(),
            (&utc(kernels, end)).into(),
            Cell::Number(interval.duration_s()),
            values.next().into(),
        ])?;
    }
    rows.finish()
}
