//! Agents that watch pool variables.

use std::collections::BTreeMap;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use caraway_error::Result;
use caraway_pool::{Pool, Watcher};

use super::Spice;

#[derive(Clone, Debug, Default)]
pub(super) struct Agents(BTreeMap<String, Agent>);

#[derive(Debug, Default)]
struct Agent {
    watcher: Watcher,
    /// Atomic, so that a search's callback can ask.
    has_news: AtomicBool,
}

impl Clone for Agent {
    fn clone(&self) -> Self {
        Self { watcher: self.watcher.clone(), has_news: self.has_news.load(Relaxed).into() }
    }
}

impl Agents {
    pub(super) fn look_at(&mut self, pool: &Pool) {
        for agent in self.0.values_mut() {
            *agent.has_news.get_mut() |= agent.watcher.has_changed(pool);
        }
    }

    /// SPICE does this whenever it clears the pool, whatever that held.
    pub(super) fn tell_all(&mut self) {
        self.0.values_mut().for_each(|agent| *agent.has_news.get_mut() = true);
    }
}

impl Spice {
    /// Adds these variables to those that `agent` watches. Its next [`cvpool`](Self::cvpool) is
    /// true.
    ///
    /// # Errors
    /// Only those of every routine.
    pub fn swpool(&mut self, agent: &str, names: &[impl AsRef<str>]) -> Result<()> {
        self.change("swpool", &[agent], |spice| {
            let agent = spice.agents.0.entry(agent.trim_end().to_owned()).or_default();
            names.iter().for_each(|name| agent.watcher.watch(spice.kernels.pool(), name.as_ref()));
            *agent.has_news.get_mut() = true;
            Ok(())
        })
    }

    /// Whether a variable that `agent` watches has been assigned or deleted since it last asked.
    ///
    /// # Errors
    /// Only those of every routine.
    pub fn cvpool(&self, agent: &str) -> Result<bool> {
        self.ask("cvpool", &[agent], |_| {
            let agent = self.agents.0.get(agent.trim_end());
            Ok(agent.is_some_and(|agent| agent.has_news.swap(false, Relaxed)))
        })
    }
}
