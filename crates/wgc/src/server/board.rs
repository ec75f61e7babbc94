//! Every calculation that the server knows of, and its phase. Nothing here waits or works.

use std::collections::{BTreeSet, HashMap, VecDeque};
use std::time::{Duration, Instant};

use axum::body::Bytes;
use caraway::gf::CancelToken;
use serde::Serialize;
use tokio::sync::oneshot;
use uuid::Uuid;

/// How many ended calculations still answer with their last phase.
const MOST_REMEMBERED: usize = 20_000;
/// What a stored result is charged besides its text, so that their number is bounded too.
const OVERHEAD_BYTES: usize = 4096;

pub(super) const UNKNOWN: &str =
    "The provided Calculation ID does not correspond to any requested calculation.";
pub(super) const BUSY: &str = "The server is currently experiencing excessive load.";

#[derive(Clone, Copy, Debug)]
pub(super) struct Capacity {
    pub(super) queued: usize,
    pub(super) stored_bytes: usize,
    pub(super) lifetime: Duration,
}

impl Capacity {
    pub(super) const DEFAULT: Self =
        Self { queued: 256, stored_bytes: 512 << 20, lifetime: Duration::from_secs(120) };
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub(super) enum Phase {
    Queued,
    Starting,
    LoadingKernels,
    Calculating,
    Complete,
    Failed,
    Cancelled,
    Dispatched,
    Expired,
}

#[derive(Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Status {
    pub(super) phase: Phase,
    /// From 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    position: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    expires_in: Option<u64>,
}

/// The results object, or what went wrong.
pub(super) type Outcome = Result<String, String>;

/// A calculation on its way to a worker.
#[derive(Debug)]
pub(super) struct Task {
    pub(super) id: Uuid,
    pub(super) request: Bytes,
    pub(super) cancel: CancelToken,
    /// Dropped with the task, which wakes whoever submitted it.
    _done: oneshot::Sender<()>,
}

#[derive(Debug)]
enum Entry {
    Active(Phase, CancelToken),
    /// With the time at which it expires.
    Stored(Outcome, Instant),
    Ended(Phase),
}

#[derive(Debug)]
pub(super) struct Board {
    capacity: Capacity,
    now: Instant,
    entries: HashMap<Uuid, Entry>,
    queue: VecDeque<Task>,
    expiries: BTreeSet<(Instant, Uuid)>,
    /// Oldest first.
    ended: VecDeque<Uuid>,
    stored_bytes: usize,
    pub(super) is_closed: bool,
}

impl Board {
    pub(super) fn new(capacity: Capacity, now: Instant) -> Self {
        let (entries, queue, expiries, ended) = Default::default();
        Self { capacity, now, entries, queue, expiries, ended, stored_bytes: 0, is_closed: false }
    }

    pub(super) fn advance_to(&mut self, now: Instant) {
        self.now = now;
        while let Some(&(_, id)) = self.expiries.first().filter(|(expiry, _)| *expiry <= now) {
            self.end(id, Phase::Expired);
        }
    }

    /// Queues a request, unless there is no room. The receiver wakes when its work is over.
    pub(super) fn submit(&mut self, request: Bytes) -> Option<(Uuid, oneshot::Receiver<()>)> {
        let is_full =
            self.queue.len() >= self.capacity.queued || !self.has_room_for(OVERHEAD_BYTES);
        if is_full || self.is_closed {
            return None;
        }
        let (id, cancel, (_done, done)) = (Uuid::new_v4(), CancelToken::new(), oneshot::channel());
        self.entries.insert(id, Entry::Active(Phase::Queued, cancel.clone()));
        self.queue.push_back(Task { id, request, cancel, _done });
        Some((id, done))
    }

    pub(super) fn start_next(&mut self) -> Option<Task> {
        self.queue.pop_front().inspect(|task| self.enter(task.id, Phase::Starting))
    }

    /// Moves a calculation on, unless it was cancelled.
    pub(super) fn enter(&mut self, id: Uuid, next: Phase) {
        if let Some(Entry::Active(phase, _)) = self.entries.get_mut(&id) {
            *phase = next;
        }
    }

    pub(super) fn finish(&mut self, id: Uuid, outcome: Outcome) {
        if !matches!(self.entries.get(&id), Some(Entry::Active(..))) {
            return;
        }
        let no_room = || Err(format!("{BUSY} It has no room to keep these results."));
        let outcome = if self.has_room_for(size(&outcome)) { outcome } else { no_room() };
        let expiry = self.now + self.capacity.lifetime;
        self.stored_bytes += size(&outcome);
        self.expiries.insert((expiry, id));
        self.entries.insert(id, Entry::Stored(outcome, expiry));
    }

    pub(super) fn status(&self, id: Uuid) -> Result<Status, &'static str> {
        let (phase, expires_in) = match self.entries.get(&id).ok_or(UNKNOWN)? {
            Entry::Active(phase, _) | Entry::Ended(phase) => (*phase, None),
            Entry::Stored(Ok(_), expiry) => (Phase::Complete, Some((*expiry - self.now).as_secs())),
            Entry::Stored(Err(_), _) => (Phase::Failed, None),
        };
        let place = || self.queue.iter().position(|task| task.id == id).map(|place| place + 1);
        Ok(Status { phase, position: (phase == Phase::Queued).then(place).flatten(), expires_in })
    }

    /// Hands over the results or the failure, once.
    pub(super) fn dispatch(&mut self, id: Uuid) -> Outcome {
        if let Entry::Ended(phase) = self.entries.get(&id).ok_or(UNKNOWN)? {
            return Err(gone(*phase).into());
        }
        let is_stored = matches!(self.entries[&id], Entry::Stored(..));
        let outcome = is_stored.then(|| self.end(id, Phase::Dispatched)).flatten();
        outcome.ok_or("Application should not retrieve results before calculation is finished.")?
    }

    pub(super) fn cancel(&mut self, id: Uuid) -> Result<Status, &'static str> {
        match self.entries.get(&id).ok_or(UNKNOWN)? {
            Entry::Ended(phase) => return Err(gone(*phase)),
            Entry::Active(_, cancel) => cancel.cancel(),
            Entry::Stored(..) => {}
        }
        self.queue.retain(|task| task.id != id);
        self.end(id, Phase::Cancelled);
        self.status(id)
    }

    /// Cancels all the work, and takes no more.
    pub(super) fn close(&mut self) {
        self.is_closed = true;
        let active = self.entries.iter().filter(|(_, entry)| matches!(entry, Entry::Active(..)));
        for id in active.map(|(&id, _)| id).collect::<Vec<_>>() {
            _ = self.cancel(id);
        }
    }

    fn has_room_for(&self, bytes: usize) -> bool {
        self.stored_bytes + bytes <= self.capacity.stored_bytes
    }

    /// Leaves only the last phase, and gives back what was stored.
    fn end(&mut self, id: Uuid, phase: Phase) -> Option<Outcome> {
        let before = self.entries.insert(id, Entry::Ended(phase));
        if self.ended.len() == MOST_REMEMBERED
            && let Some(oldest) = self.ended.pop_front()
        {
            self.entries.remove(&oldest);
        }
        self.ended.push_back(id);
        let Some(Entry::Stored(outcome, expiry)) = before else { return None };
        self.expiries.remove(&(expiry, id));
        self.stored_bytes -= size(&outcome);
        Some(outcome)
    }
}

fn size(outcome: &Outcome) -> usize {
    let (Ok(text) | Err(text)) = outcome;
    text.len() + OVERHEAD_BYTES
}

fn gone(phase: Phase) -> &'static str {
    match phase {
        Phase::Expired => "The requested results have already expired.",
        Phase::Cancelled => "The calculation has already been cancelled.",
        _ => "The requested results have already been dispatched.",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(board: &Board, id: Uuid) -> String {
        serde_json::to_string(&board.status(id).unwrap()).unwrap()
    }

    fn submit(board: &mut Board) -> Uuid {
        board.submit(Bytes::new()).unwrap().0
    }

    #[test]
    fn a_calculation_passes_through_its_phases_and_expires() {
        let start = Instant::now();
        let mut board = Board::new(Capacity::DEFAULT, start);
        let (id, second) = (submit(&mut board), submit(&mut board));
        assert_eq!(shown(&board, second), r#"{"phase":"QUEUED","position":2}"#);
        board.start_next();
        assert_eq!(shown(&board, id), r#"{"phase":"STARTING"}"#);
        board.enter(id, Phase::LoadingKernels);
        assert_eq!(shown(&board, id), r#"{"phase":"LOADING_KERNELS"}"#);
        board.finish(id, Ok("results".into()));
        board.advance_to(start + Duration::from_secs(66));
        assert_eq!(shown(&board, id), r#"{"phase":"COMPLETE","expiresIn":54}"#);
        board.advance_to(start + Capacity::DEFAULT.lifetime);
        assert_eq!((shown(&board, id).as_str(), board.stored_bytes), (r#"{"phase":"EXPIRED"}"#, 0));
    }

    #[test]
    fn cancelled_work_stays_cancelled_and_the_oldest_are_forgotten() {
        let mut board = Board::new(Capacity::DEFAULT, Instant::now());
        let (id, task) = (submit(&mut board), board.start_next().unwrap());
        board.cancel(id).unwrap();
        board.enter(id, Phase::Calculating);
        board.finish(id, Ok("results".into()));
        assert!(task.cancel.is_cancelled());
        assert_eq!(shown(&board, id), r#"{"phase":"CANCELLED"}"#);
        for _ in 0..MOST_REMEMBERED {
            let later = submit(&mut board);
            board.cancel(later).unwrap();
        }
        assert_eq!((board.status(id), board.entries.len()), (Err(UNKNOWN), MOST_REMEMBERED));
    }
}
