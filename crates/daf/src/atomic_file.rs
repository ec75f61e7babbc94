//! Files that appear whole or not at all.

use std::io::{self, BufWriter, Write};
use std::path::Path;

use caraway_error::{Result, error};

/// What to do when a file of the same name is already there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Existing {
    /// Fail, and leave it as it is.
    #[default]
    Keep,
    /// Replace it in one step. Whoever has the old file loaded keeps reading the old one.
    Replace,
}

impl Existing {
    /// [`Replace`](Self::Replace) if `overwrite`, and otherwise [`Keep`](Self::Keep).
    pub fn replaced_if(overwrite: bool) -> Self {
        if overwrite { Self::Replace } else { Self::Keep }
    }
}

/// Has `fill` write a hidden file beside `path`, which takes that name once it is safely on disk.
pub fn write_atomically(
    path: &Path,
    existing: Existing,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<()> {
    write_then_rename(path, existing, fill).map_err(|cause| {
        let path = path.display();
        if cause.kind() == io::ErrorKind::AlreadyExists {
            error!(Io, "FILEOPENFAILED", "{path} already exists; remove it, or ask to replace it")
        } else {
            error!(Io, "FILEWRITEFAILED", "{path} could not be written: {cause}")
        }
    })
}

fn write_then_rename(
    path: &Path,
    existing: Existing,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let mut builder = tempfile::Builder::new();
    builder.prefix(".caraway-").suffix(".partial");
    // A temporary file is private by default, but a kernel should follow the umask.
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let mut file = builder.tempfile_in(folder.unwrap_or(Path::new(".")))?;
    let mut buffered = BufWriter::new(file.as_file_mut());
    fill(&mut buffered)?;
    buffered.into_inner()?.sync_all()?;
    match existing {
        Existing::Keep => file.persist_noclobber(path)?,
        Existing::Replace => file.persist(path)?,
    };
    Ok(())
}
