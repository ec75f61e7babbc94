//! Reading and changing the kernel pool.

use std::cmp::Ordering::{Equal, Greater, Less};
use std::path::Path;

use caraway_error::{Result, bail, error};
use caraway_pool::{Values, Variable, nearest_integer};

use super::Spice;
use crate::arguments::{choice, file_name, recode};

impl Spice {
    /// Makes a text kernel's assignments, without listing it as loaded.
    ///
    /// # Errors
    /// `SPICE(FILEOPENFAILED)`, or if it is not a valid text kernel. The pool is then unchanged.
    pub fn ldpool(&mut self, fname: impl AsRef<Path>) -> Result<()> {
        self.change("ldpool", &[], |spice| {
            let path = file_name(fname.as_ref())
                .map_err(recode("SPICE(BLANKFILENAME)", "SPICE(FILEOPENFAILED)"))?;
            let name = path.to_string_lossy();
            let text = std::fs::read(path)
                .map_err(|cause| error!(Io, "FILEOPENFAILED", "{name} cannot be read: {cause}"))?;
            spice.kernels.set_variables_from_text(&name, text)
        })
    }

    /// Makes the assignments in these lines, which need no `\begindata`.
    ///
    /// # Errors
    /// If they are not valid assignments. The pool is then unchanged.
    pub fn lmpool(&mut self, cvals: &[impl AsRef<str>]) -> Result<()> {
        let lines = cvals.iter().flat_map(|line| [line.as_ref(), "\n"]);
        let text: String = ["\\begindata\n"].into_iter().chain(lines).collect();
        self.change("lmpool", &[], |spice| spice.kernels.set_variables_from_text("lmpool", text))
    }

    /// Deletes every variable.
    ///
    /// # Errors
    /// Only those of every routine.
    pub fn clpool(&mut self) -> Result<()> {
        self.change("clpool", &[], |spice| {
            spice.kernels.clear_pool();
            spice.agents.tell_all();
            Ok(())
        })
    }

    /// At most `room` of a variable's numbers, from index `start` on.
    ///
    /// # Errors
    /// `SPICE(BADARRAYSIZE)` if `room` is 0.
    pub fn gdpool(&self, name: &str, start: usize, room: usize) -> Result<Option<Vec<f64>>> {
        self.ask("gdpool", &[name], |kernels| part(kernels.pool().numbers(name), start, room))
    }

    /// Like [`gdpool`](Self::gdpool), rounding to integers.
    ///
    /// # Errors
    /// `SPICE(BADARRAYSIZE)` or `SPICE(INTOUTOFRANGE)`.
    pub fn gipool(&self, name: &str, start: usize, room: usize) -> Result<Option<Vec<i32>>> {
        self.ask("gipool", &[name], |kernels| {
            let numbers = part(kernels.pool().numbers(name), start, room)?;
            let rounded = |numbers: Vec<f64>| numbers.into_iter().map(nearest_integer).collect();
            numbers.map(rounded).transpose().map_err(|error| error.context(name))
        })
    }

    /// Like [`gdpool`](Self::gdpool), for strings.
    ///
    /// # Errors
    /// `SPICE(BADARRAYSIZE)` if `room` is 0.
    pub fn gcpool(&self, name: &str, start: usize, room: usize) -> Result<Option<Vec<String>>> {
        self.ask("gcpool", &[name], |kernels| part(kernels.pool().strings(name), start, room))
    }

    /// Like [`gdpool`](Self::gdpool), for the names that match a pattern with `*` and `%`. They
    /// come in order of definition.
    ///
    /// # Errors
    /// `SPICE(BADARRAYSIZE)` if `room` is 0.
    pub fn gnpool(&self, name: &str, start: usize, room: usize) -> Result<Option<Vec<String>>> {
        self.ask("gnpool", &[name], |kernels| {
            let names: Vec<_> =
                kernels.pool().matching(name).map(|v| v.name().to_owned()).collect();
            part((!names.is_empty()).then_some(&names[..]), start, room)
        })
    }

    /// String `nth` of a variable, where one that ends in `contin` goes on in the next.
    ///
    /// # Errors
    /// Only those of every routine.
    pub fn stpool(&self, item: &str, nth: usize, contin: &str) -> Result<Option<String>> {
        self.ask("stpool", &[item, contin], |kernels| {
            Ok(kernels.pool().continued_strings(item, contin).into_iter().flatten().nth(nth))
        })
    }

    /// How many values a variable has, and whether they are `'N'`umbers or `'C'`haracter strings.
    ///
    /// # Errors
    /// Only those of every routine.
    pub fn dtpool(&self, name: &str) -> Result<Option<(usize, char)>> {
        self.ask("dtpool", &[name], |kernels| Ok(kernels.pool().get(name).map(size_and_type)))
    }

    /// Whether a variable exists and holds numbers.
    ///
    /// # Errors
    /// Only those of every routine.
    pub fn expool(&self, name: &str) -> Result<bool> {
        self.ask("expool", &[name], |kernels| Ok(kernels.pool().numbers(name).is_some()))
    }

    /// Sets a variable to these numbers.
    ///
    /// # Errors
    /// `SPICE(BADVARNAME)`, or if there are no values or one is not finite.
    pub fn pdpool(&mut self, name: &str, values: &[f64]) -> Result<()> {
        self.put("pdpool", name, values.into())
    }

    /// Sets a variable to these integers.
    ///
    /// # Errors
    /// As for [`pdpool`](Self::pdpool).
    pub fn pipool(&mut self, name: &str, ivals: &[i32]) -> Result<()> {
        self.put("pipool", name, Values::Numbers(ivals.iter().map(|&value| value.into()).collect()))
    }

    /// Sets a variable to these strings.
    ///
    /// # Errors
    /// As for [`pdpool`](Self::pdpool).
    pub fn pcpool(&mut self, name: &str, cvals: &[impl AsRef<str>]) -> Result<()> {
        let strings = cvals.iter().map(|value| value.as_ref().to_owned()).collect();
        self.put("pcpool", name, Values::Strings(strings))
    }

    /// Deletes a variable, if it exists.
    ///
    /// # Errors
    /// Only those of every routine.
    pub fn dvpool(&mut self, name: &str) -> Result<()> {
        self.change("dvpool", &[name], |spice| {
            spice.kernels.remove_variable(name);
            Ok(())
        })
    }

    /// Requires that a variable exists, that its size stands in the relation `comp` (`=`, `<`, `>`,
    /// `<=` or `=>`) to `size` and divides by `divby`, and that it has the type `'N'` or `'C'`.
    ///
    /// # Errors
    /// Where CSPICE gives true: `SPICE(VARIABLENOTFOUND)`, `SPICE(UNKNOWNCOMPARE)`,
    /// `SPICE(BADVARIABLESIZE)`, `SPICE(INVALIDTYPE)` or `SPICE(BADVARIABLETYPE)`.
    pub fn badkpv(
        &self,
        caller: &str,
        name: &str,
        comp: &str,
        size: usize,
        divby: usize,
        kind: char,
    ) -> Result<()> {
        self.ask("badkpv", &[caller, name, comp], |kernels| {
            let needs = format!("{caller} needs {name}");
            let Some((count, found)) = kernels.pool().get(name).map(size_and_type) else {
                bail!(MissingData, "VARIABLENOTFOUND", "{needs}, which is not set");
            };
            let orders = [
                ("=", [Equal; 2]),
                ("<", [Less; 2]),
                (">", [Greater; 2]),
                ("<=", [Less, Equal]),
                ("=>", [Greater, Equal]),
            ];
            let allowed = choice(comp, &orders, "SPICE(UNKNOWNCOMPARE)")?;
            if !allowed.contains(&count.cmp(&size)) || count.checked_rem(divby) != Some(0) {
                let rule = format!("{comp} {size} that divides by {divby}");
                bail!(InvalidKernel, "BADVARIABLESIZE", "{needs} with a size {rule}, not {count}");
            }
            match kind.to_ascii_uppercase() {
                wanted if wanted == found => Ok(()),
                'N' | 'C' => Err(error!(
                    InvalidKernel,
                    "BADVARIABLETYPE", "{needs} of type {kind}, not {found}"
                )),
                _ => Err(error!(InvalidInput, "INVALIDTYPE", "the type '{kind}' is not N or C")),
            }
        })
    }

    fn put(&mut self, routine: &'static str, name: &str, values: Values) -> Result<()> {
        self.change(routine, &[name], |spice| spice.kernels.set_variable(name, values))
    }
}

fn part<T: Clone>(values: Option<&[T]>, start: usize, room: usize) -> Result<Option<Vec<T>>> {
    if room == 0 {
        bail!(InvalidInput, "BADARRAYSIZE", "there must be room for at least one value");
    }
    Ok(values.map(|values| values.iter().skip(start).take(room).cloned().collect()))
}

fn size_and_type(variable: &Variable) -> (usize, char) {
    (variable.values().len(), if variable.numbers().is_some() { 'N' } else { 'C' })
}
