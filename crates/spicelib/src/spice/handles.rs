//! The numbers by which SPICE knows binary files, whether loaded or being written.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use caraway_kernel_set::{KernelKind, LoadedKernel};

use super::writing::NewFile;

#[derive(Clone, Debug, Default)]
pub(super) struct Handles {
    latest: i32,
    loaded: HashMap<PathBuf, i32>,
    pub(super) being_written: HashMap<i32, NewFile>,
}

impl Handles {
    pub(super) fn fresh(&mut self) -> i32 {
        self.latest = self.latest.checked_add(1).unwrap_or(1);
        self.latest
    }

    /// Gives a handle to each binary file that has none.
    pub(super) fn number(&mut self, files: &[LoadedKernel]) {
        for file in files {
            if !is_text(file) && !self.loaded.contains_key(file.path()) {
                let handle = self.fresh();
                self.loaded.insert(file.path().to_owned(), handle);
            }
        }
    }

    /// Zero for a text kernel.
    pub(super) fn of(&self, path: &Path) -> i32 {
        self.loaded.get(path).copied().unwrap_or(0)
    }
}

pub(super) fn is_text(file: &LoadedKernel) -> bool {
    matches!(file.kind(), KernelKind::Text | KernelKind::Meta)
}
