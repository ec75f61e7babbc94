//! From a path as written to a file on disk.

use std::path::{Path, PathBuf};

use caraway_error::{Result, bail};

/// A file that exists.
pub(super) struct Located {
    /// The name that it is listed under.
    pub(super) shown: PathBuf,
    /// The path with every link followed, which identifies it.
    pub(super) real: PathBuf,
}

/// Tries the working directory first, as CSPICE does, and then the meta-kernel's own folder.
pub(super) fn locate(
    written: &Path,
    meta_kernel: Option<&Path>,
    root: Option<&Path>,
) -> Result<Located> {
    let text = written.to_string_lossy();
    if text.trim().is_empty() {
        bail!(InvalidInput, "BLANKFILENAME", "the kernel's file name is blank");
    }
    let mut spellings = vec![written.to_owned()];
    if cfg!(not(windows)) && text.contains('\\') {
        spellings.push(text.replace('\\', "/").into());
    }
    let mut candidates = spellings.clone();
    if let Some(folder) = meta_kernel.and_then(Path::parent).filter(|f| !f.as_os_str().is_empty()) {
        let relative = spellings.iter().filter(|path| path.is_relative());
        candidates.extend(relative.map(|path| folder.join(path).components().collect()));
    }

    let Some(root) = root else {
        let mut refusal = String::new();
        for shown in &candidates {
            match shown.canonicalize() {
                Ok(real) => return Ok(Located { shown: shown.clone(), real }),
                Err(cause) if cause.kind() == std::io::ErrorKind::NotFound => {}
                Err(cause) => refusal = format!(" ({cause})"),
            }
        }
        let tried = candidates.iter().map(|path| std::path::absolute(path).unwrap_or(path.clone()));
        let tried: Vec<String> = tried.map(|path| path.display().to_string()).collect();
        bail!(Io, "NOSUCHFILE", "{text} was not found{refusal}; tried {}", tried.join(" and "));
    };
    if let Ok(root) = root.canonicalize() {
        for real in candidates.iter().filter_map(|path| root.join(path).canonicalize().ok()) {
            if let Ok(shown) = real.strip_prefix(&root) {
                return Ok(Located { shown: shown.to_owned(), real });
            }
        }
    }
    // A meta-kernel's own paths are not repeated, since they may name places outside the folder.
    let name = match meta_kernel {
        Some(_) => spellings[spellings.len() - 1].file_name().unwrap_or_default().to_string_lossy(),
        None => text,
    };
    bail!(Io, "NOSUCHFILE", "{name} was not found within the folder that kernels are read from")
}
