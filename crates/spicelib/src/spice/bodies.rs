//! Names, codes and constants of bodies.

use caraway_bodies::BodyId;
use caraway_error::Result;
use caraway_kernel_set::body_names;

use super::Spice;
use crate::arguments::recode;

impl Spice {
    /// The code of a body's name.
    ///
    /// # Errors
    /// If the pool's body names are malformed.
    pub fn bodn2c(&self, name: &str) -> Result<Option<i32>> {
        self.ask("bodn2c", &[name], |k| Ok(body_names(k)?.id_of_name(name).map(BodyId::code)))
    }

    /// Like [`bodn2c`](Self::bodn2c), and also reads a code written as text.
    ///
    /// # Errors
    /// As for [`bodn2c`](Self::bodn2c).
    pub fn bods2c(&self, name: &str) -> Result<Option<i32>> {
        self.ask("bods2c", &[name], |kernels| Ok(body_names(kernels)?.find(name).map(BodyId::code)))
    }

    /// The name of a body's code.
    ///
    /// # Errors
    /// As for [`bodn2c`](Self::bodn2c).
    pub fn bodc2n(&self, code: i32) -> Result<Option<String>> {
        self.ask("bodc2n", &[], |k| Ok(body_names(k)?.name(code.into()).map(str::to_owned)))
    }

    /// The name of a body's code, or else the code as text.
    ///
    /// # Errors
    /// As for [`bodn2c`](Self::bodn2c).
    pub fn bodc2s(&self, code: i32) -> Result<String> {
        self.ask("bodc2s", &[], |kernels| {
            Ok(body_names(kernels)?.name(code.into()).map_or_else(|| code.to_string(), Into::into))
        })
    }

    /// Gives a code a name.
    ///
    /// # Errors
    /// `SPICE(BLANKNAMEASSIGNED)` if the name is blank.
    pub fn boddef(&mut self, name: &str, code: i32) -> Result<()> {
        self.change("boddef", &[name], |spice| spice.kernels.define_body(name, code.into()))
    }

    /// Whether the variable `BODY<body>_<item>` exists.
    ///
    /// # Errors
    /// Only those of every routine.
    pub fn bodfnd(&self, body: i32, item: &str) -> Result<bool> {
        self.ask("bodfnd", &[item], |k| Ok(k.pool().get(&format!("BODY{body}_{item}")).is_some()))
    }

    /// The numbers of a body's constant, such as `RADII` or `GM`.
    ///
    /// # Errors
    /// `SPICE(NOTRANSLATION)` for an unknown body, `SPICE(KERNELVARNOTFOUND)` or
    /// `SPICE(TYPEMISMATCH)`.
    pub fn bodvrd(&self, bodynm: &str, item: &str) -> Result<Vec<f64>> {
        self.ask("bodvrd", &[bodynm, item], |kernels| {
            let values = kernels.body_constant(bodynm, item);
            Ok(values.map_err(recode("SPICE(IDCODENOTFOUND)", "SPICE(NOTRANSLATION)"))?.to_vec())
        })
    }

    /// Like [`bodvrd`](Self::bodvrd), by code.
    ///
    /// # Errors
    /// `SPICE(KERNELVARNOTFOUND)` or `SPICE(TYPEMISMATCH)`.
    pub fn bodvcd(&self, bodyid: i32, item: &str) -> Result<Vec<f64>> {
        self.ask("bodvcd", &[item], |kernels| Ok(kernels.body_constant(bodyid, item)?.to_vec()))
    }
}
