use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

use caraway::Kernels;
use caraway::gf::CancelToken;
use caraway_wgc::{Catalog, Limits, Request, Table, Value, calculate_with};

use crate::Context;
use crate::failure::Result;
use crate::input::read_text;
use crate::kernel_options::name_and_value;
use crate::output::{Cell, Column, Format, Rows};

/// Answer a WebGeocalc request, with no server
///
/// With --format json it prints WebGeocalc's results object. Kernels given with -k are loaded over
/// those that the request lists.
#[derive(clap::Args)]
#[command(after_help = r#"Example:
  caraway calc request.json

where request.json holds:
  {"calculationType": "ANGULAR_SIZE", "target": "MOON", "observer": "EARTH",
   "aberrationCorrection": "LT", "times": ["2027-01-01"]}"#)]
pub(crate) struct Calc {
    /// A file of JSON, or - for standard input
    request: PathBuf,

    #[command(flatten)]
    offer: Offer,
}

/// What a request may use, in this command and in the server.
#[derive(clap::Args)]
pub(super) struct Offer {
    /// A kernel set; they are numbered from 2, after the bundled one
    #[arg(long = "kernel-set", value_name = "NAME=META", value_parser = name_and_value)]
    kernel_sets: Vec<(String, String)>,

    /// Read the kernels that a request names by path from under this folder only
    #[arg(long, value_name = "DIR")]
    kernel_root: Option<PathBuf>,

    /// The most rows in a result [default: 250000]
    #[arg(long, value_name = "N")]
    max_rows: Option<usize>,

    /// The most steps in a search [default: 100000000]
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,

    /// The longest that a calculation may run [default: 600]
    #[arg(long, value_name = "SECONDS")]
    max_seconds: Option<u64>,
}

impl Offer {
    /// Adds the kernel sets and the kernel root to `catalog`.
    pub(super) fn fill(&self, catalog: Catalog, context: &Context) -> Result<Catalog> {
        let mut catalog = catalog.with_set("Solar System (bundled)", Kernels::bundled());
        for (name, path) in &self.kernel_sets {
            catalog = catalog.with_set(name, context.kernels.load_files(&[path.into()])?);
        }
        match &self.kernel_root {
            None => Ok(catalog),
            Some(root) if root.is_dir() => {
                Ok(catalog.with_files_under(root, context.kernels.load_options()))
            }
            Some(root) => {
                let message = format!("the kernel root {} is not a folder", root.display());
                Err(crate::failure::invalid("NOSUCHFILE", message).into())
            }
        }
    }

    pub(super) fn limits(&self) -> Limits {
        let limits = Limits::new();
        let limits = self.max_rows.map_or(limits, |rows| limits.rows(rows));
        let limits = self.max_steps.map_or(limits, |steps| limits.steps(steps));
        self.max_seconds.map_or(limits, |seconds| limits.run_time(Duration::from_secs(seconds)))
    }
}

impl Calc {
    pub(super) fn run(self, context: &Context) -> Result {
        let request: Request = read_text(&self.request)?.parse()?;
        let kernels = if request.lists_kernels() {
            let anywhere = Catalog::new().with_any_file(context.kernels.load_options());
            let mut kernels = self.offer.fill(anywhere, context)?.kernels_for(&request)?;
            if context.kernels.first_path().is_some() {
                kernels.load_from(&context.kernels.load()?)?;
            }
            kernels
        } else {
            context.kernels.load()?
        };
        let table = calculate_with(&request, &kernels, &self.offer.limits(), &CancelToken::new())?;
        match context.format {
            Format::Json => Ok(writeln!(std::io::stdout(), "{}", table.to_json(None))?),
            format => print(&table, format),
        }
    }
}

fn print(table: &Table, format: Format) -> Result {
    let columns = table.columns().iter().map(|column| {
        // The few headings last until the program ends.
        let name = &*column.name().to_owned().leak();
        match column.units() {
            "" => Column::plain(name),
            "deg/s" | "rad/s" => Column::number(name, 12),
            _ => Column::number(name, 8),
        }
    });
    let mut rows = Rows::new(format, columns);
    for row in table.rows() {
        let cells = row.iter().map(|value| match value {
            Value::Number(number) => Cell::Number(*number),
            Value::Text(text) => Cell::Text(text),
            _ => Cell::Null,
        });
        rows.push(&cells.collect::<Vec<_>>())?;
    }
    rows.finish()
}
