use std::path::PathBuf;

use caraway::{Error, ErrorKind};

use crate::Context;
use crate::failure::{Result, note};
use crate::output::{Cell, Column, Rows};

/// Report every warning and damaged segment, and what CSPICE would read differently
///
/// The exit status is 1 if a kernel does not load or a segment cannot be read.
#[derive(clap::Args)]
#[command(after_help = "Example:\n  caraway check mission.tm")]
pub(crate) struct Check {
    /// Kernels or meta-kernels [default: those given with -k]
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
}

impl Check {
    pub(super) fn run(self, context: &Context) -> Result {
        let (kernels, named) = context.kernels.load_for_inspection(&self.files)?;
        let columns = ["file", "line", "severity", "cspice_differs", "message"].map(Column::plain);
        let (mut rows, mut faults) = (Rows::new(context.format, columns), 0);
        let files = &kernels.loaded()[named];
        for file in files {
            for warning in file.warnings() {
                rows.push(&[
                    Cell::Text(warning.file()),
                    warning.line().map_or(Cell::Null, |line| Cell::Integer(line as i64)),
                    Cell::Text("warning"),
                    Cell::Flag(warning.cspice_differs()),
                    Cell::Text(warning.message()),
                ])?;
            }
            for fault in file.check() {
                let (path, message) = (file.path().to_string_lossy(), fault.to_string());
                rows.push(&[
                    Cell::Text(&path),
                    Cell::Null,
                    Cell::Text("error"),
                    Cell::Null,
                    Cell::Text(&message),
                ])?;
                faults += 1;
            }
        }
        rows.finish()?;
        if faults > 0 {
            let message = format!("segments that cannot be read: {faults}");
            return Err(Error::new(ErrorKind::InvalidKernel, "SPICE(BADSEGMENT)", message).into());
        }
        note(format!("kernels checked: {}", files.len()));
        Ok(())
    }
}
