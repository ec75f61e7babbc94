//! Reading and changing the kernel pool.

use caraway_error::{Result, Trace};
use caraway_pool::{Pool, TextKernel, Values};

use crate::Kernels;
use crate::history::{Change, PoolHistory};

impl Kernels {
    /// The variables that text kernels and the program have set.
    pub fn pool(&self) -> &Pool {
        &self.0.history.pool
    }

    /// Sets a pool variable. It outlasts the unloading of any kernel.
    ///
    /// # Errors
    /// If the name is not valid or there are no values.
    #[doc(alias("pdpool", "pipool", "pcpool"))]
    pub fn set_variable(&mut self, name: &str, values: impl Into<Values>) -> Result<()> {
        let change = Change::Set(name.to_owned(), values.into());
        self.edit_pool(|history| history.extend(vec![change])).within("Kernels::set_variable")
    }

    /// Makes the assignments in the text of a kernel without listing it as loaded. Messages call
    /// it `name`. A list of kernels in it is only a variable.
    ///
    /// # Errors
    /// If the text is not a valid text kernel. The pool is then unchanged.
    #[doc(alias("ldpool", "lmpool"))]
    pub fn set_variables_from_text(&mut self, name: &str, text: impl AsRef<[u8]>) -> Result<()> {
        TextKernel::parse(name, text.as_ref())
            .and_then(|kernel| self.edit_pool(|history| history.extend(vec![Change::Text(kernel)])))
            .within("Kernels::set_variables_from_text")
    }

    /// Removes a pool variable, and tells whether there was one.
    #[doc(alias = "dvpool")]
    pub fn remove_variable(&mut self, name: &str) -> bool {
        let change = Change::Remove(name.to_owned());
        self.pool().get(name).is_some() && self.edit_pool(|h| h.extend(vec![change])).is_ok()
    }

    /// Removes every pool variable. Text kernels stay listed as loaded.
    #[doc(alias = "clpool")]
    pub fn clear_pool(&mut self) {
        self.edit_pool(|history| *history = PoolHistory::default());
    }
}
