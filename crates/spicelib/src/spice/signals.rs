//! The error state, behind a lock that a routine takes only when it fails.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::{Mutex, PoisonError};

use caraway_error::sigerr::ErrorState;
use caraway_error::{Error, Result};

#[derive(Debug)]
pub(super) struct Signals {
    state: Mutex<ErrorState>,
    /// Copies of the state's two flags.
    failed: AtomicBool,
    returning: AtomicBool,
    raised: AtomicUsize,
}

impl Signals {
    pub(super) fn new(state: ErrorState) -> Self {
        let (failed, returning) = (state.failed().into(), state.should_return().into());
        Self { state: Mutex::new(state), failed, returning, raised: AtomicUsize::new(0) }
    }

    pub(super) fn with<T>(&self, work: impl FnOnce(&mut ErrorState) -> T) -> T {
        let mut state = self.state.lock().unwrap_or_else(PoisonError::into_inner);
        let answer = work(&mut state);
        self.failed.store(state.failed(), Relaxed);
        self.returning.store(state.should_return(), Relaxed);
        answer
    }

    #[inline]
    pub(super) fn failed(&self) -> bool {
        self.failed.load(Relaxed)
    }

    #[inline]
    pub(super) fn returning(&self) -> bool {
        self.returning.load(Relaxed)
    }

    /// Fails with the error that stands under the `RETURN` action.
    #[inline]
    pub(super) fn proceed(&self) -> Result<()> {
        if !self.returning() {
            return Ok(());
        }
        self.with(|state| state.blocking_error().cloned()).map_or(Ok(()), Err)
    }

    #[cold]
    pub(super) fn raise(&self, error: Error) -> Error {
        self.raised.fetch_add(1, Relaxed);
        self.with(|state| state.signal_error(error))
    }

    /// Raises the long message built so far.
    pub(super) fn raise_message(&self, short_message: &str) -> Result<()> {
        self.raised.fetch_add(1, Relaxed);
        self.with(|state| state.signal(short_message))
    }

    /// How many errors have been raised, which tells whether a callback's error already has been.
    pub(super) fn raised(&self) -> usize {
        self.raised.load(Relaxed)
    }
}
