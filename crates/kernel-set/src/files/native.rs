//! Converting a transfer file, or one in the other byte order, to this machine's form.

use std::path::Path;

use caraway_daf::{Existing, write_atomically};
use caraway_error::{Result, bail};

use crate::LoadedKernel;

/// A loaded SPK, CK, binary PCK or DSK as a binary file in this machine's byte order, with the same
/// segments and comments.
///
/// ```no_run
/// let mut kernels = caraway::Kernels::new();
/// kernels.load("orbit.xsp")?;
/// kernels.loaded()[0].native_copy().save("orbit.bsp")?;
/// # Ok::<(), caraway::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct NativeCopy {
    kernel: LoadedKernel,
    existing: Existing,
}

impl LoadedKernel {
    /// Prepares to convert a binary or transfer kernel to this machine's form.
    #[doc(alias("tobin", "bingo"))]
    pub fn native_copy(&self) -> NativeCopy {
        NativeCopy { kernel: self.clone(), existing: Existing::Keep }
    }
}

impl NativeCopy {
    /// Lets [`save`](Self::save) replace a file that exists.
    pub fn overwrite(self, overwrite: bool) -> Self {
        Self { existing: Existing::replaced_if(overwrite), ..self }
    }

    /// The bytes of the file.
    ///
    /// # Errors
    /// `SPICE(INVALIDFILETYPE)` for a text kernel or an E-kernel.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        match (self.kernel.daf(), self.kernel.das()) {
            (Some(daf), _) => daf.to_bytes(),
            (_, Some(das)) => Ok(das.to_native_bytes()),
            _ => bail!(
                InvalidInput,
                "INVALIDFILETYPE",
                "{} is not an SPK, CK, binary PCK or DSK, so there is nothing to convert",
                self.kernel.path().display()
            ),
        }
    }

    /// Writes the file, whole or not at all.
    ///
    /// # Errors
    /// As for [`to_bytes`](Self::to_bytes), or if the file exists or cannot be written.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        if let Some(daf) = self.kernel.daf() {
            return daf.save(path.as_ref(), self.existing);
        }
        let bytes = self.to_bytes()?;
        write_atomically(path.as_ref(), self.existing, |file| file.write_all(&bytes))
    }
}
