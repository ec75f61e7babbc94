use crate::{Pool, Variable};

/// Tells when some variables have been assigned or deleted, so that what was worked out from them
/// can be renewed.
///
/// ```
/// # use caraway_pool::{Pool, Watcher};
/// let mut pool = Pool::new();
/// let mut watcher = Watcher::new();
/// watcher.watch(&pool, "MASS");
/// pool.set("MASS", vec![5.0])?;
/// assert!(watcher.has_changed(&pool));
/// assert!(!watcher.has_changed(&pool));
/// # Ok::<(), caraway_error::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Watcher {
    /// Holding a variable keeps its values alive, so a new assignment has a new address.
    seen: Vec<(String, Option<Variable>)>,
}

impl Watcher {
    /// A watcher of no variables.
    pub fn new() -> Self {
        Self::default()
    }

    /// Also watches this variable, from its state in `pool` on. It need not exist yet.
    #[doc(alias = "swpool")]
    pub fn watch(&mut self, pool: &Pool, name: &str) {
        if self.seen.iter().all(|(watched, _)| watched != name) {
            self.seen.push((name.to_owned(), pool.get(name).cloned()));
        }
    }

    /// Whether any watched variable differs from when it was last looked at. Assigning the same
    /// values again counts.
    #[doc(alias = "cvpool")]
    pub fn has_changed(&mut self, pool: &Pool) -> bool {
        let address = |variable: &Variable| std::ptr::from_ref(variable.values());
        let mut changed = false;
        for (name, seen) in &mut self.seen {
            let now = pool.get(name);
            if now.map(address) != seen.as_ref().map(address) {
                (*seen, changed) = (now.cloned(), true);
            }
        }
        changed
    }
}
