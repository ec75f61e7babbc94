//! Getting at a file's bytes without keeping it open.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use bytes::Bytes;

/// Smaller files are copied: a process may hold only some 65,000 mappings.
const SMALLEST_MAPPED: u64 = 64 * 1024;

/// How a file's bytes are held.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Access {
    /// Memory-mapped: only the pages that are read cost memory.
    #[default]
    Map,
    /// Copied whole, so that later changes to the file cannot matter.
    Copy,
}

/// The bytes of a regular file. No descriptor stays open.
pub fn read_file(path: &Path, access: Access) -> io::Result<Bytes> {
    // Asked before opening, which would block on a named pipe.
    let metadata = path.metadata()?;
    if !metadata.is_file() {
        let what = if metadata.is_dir() { "it is a folder" } else { "it is not a regular file" };
        return Err(io::Error::other(what));
    }
    let file = File::open(path)?;
    if access == Access::Map && metadata.len() >= SMALLEST_MAPPED {
        // SAFETY: the map is read-only and every bit pattern is a valid byte or f64. That nobody
        // rewrites the file meanwhile is a documented condition of loading by map.
        #[allow(unsafe_code)]
        return unsafe { memmap2::Mmap::map(&file) }.map(Bytes::from_owner);
    }
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(usize::try_from(metadata.len()).map_err(io::Error::other)?)?;
    file.take(metadata.len()).read_to_end(&mut bytes)?;
    Ok(bytes.into())
}
