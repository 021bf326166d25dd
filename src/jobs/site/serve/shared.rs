//! What the thread that builds and the threads that answer requests know of each other.

use std::collections::VecDeque;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant, SystemTime};

use crate::base::input::digest;
use crate::jobs::site::files::Stored;

/// The pages that may wait for a change at once. A browser has six connections to a server, and needs some for files.
pub(super) const WAITING_PAGES: u64 = 3;

/// How long one of them waits. It then asks again, which tells it from a page that has been closed.
const LONGEST_WAIT: Duration = Duration::from_secs(25);

/// How long after the last request someone is taken to be reading.
const ATTENTION: Duration = Duration::from_secs(30);

/// How many of the last pages that were asked for are remembered.
const SHOWN_PAGES: usize = 8;

/// What is served between one build and the next.
#[derive(Default)]
pub(super) struct Edition {
    /// Of the last build that succeeded. There are none before the first.
    layers: Vec<Arc<Stored>>,
    /// Changes with the files.
    pub(super) site_id: String,
    /// Changes with the files, and with the problem.
    pub(super) id: String,
    /// What was wrong in the last build, as text.
    pub(super) problem: Option<String>,
}

impl Edition {
    pub(super) fn file(&self, address: &str) -> Option<&Arc<[u8]>> {
        self.layers.iter().find_map(|layer| layer.get(address))
    }

    pub(super) fn has_site(&self) -> bool {
        !self.layers.is_empty()
    }

    fn has_layers(&self, layers: &[Arc<Stored>]) -> bool {
        let is_same = |(own, other): (&Arc<Stored>, &Arc<Stored>)| Arc::ptr_eq(own, other) || own == other;
        self.layers.len() == layers.len() && self.layers.iter().zip(layers).all(is_same)
    }
}

#[derive(Default)]
pub(super) struct Shared {
    state: Mutex<State>,
    changed: Condvar,
}

#[derive(Default)]
struct State {
    edition: Option<Arc<Edition>>,
    is_stopped: bool,
    /// How many pages have begun to wait so far.
    waits: u64,
    last_request: Option<Instant>,
    /// Their addresses, the newest first.
    shown: VecDeque<String>,
    /// Whether a page was asked for since [`Shared::take_shown`].
    has_shown_more: bool,
}

impl Shared {
    /// Without `layers`, the last site stays. Returns whether the files have changed.
    pub(super) fn publish(&self, layers: Option<Vec<Arc<Stored>>>, problem: Option<String>) -> bool {
        let last = self.lock().edition.clone().unwrap_or_default();
        let is_new = layers.as_ref().is_some_and(|layers| !last.has_layers(layers));
        // With the time in it, a page that outlives its server differs from the next server's.
        let site_id =
            if is_new { digest(&(&last.site_id, SystemTime::now())).to_string() } else { last.site_id.clone() };
        let id = digest(&(&site_id, &problem)).to_string();
        let layers = layers.unwrap_or_else(|| last.layers.clone());
        self.change(|state| state.edition = Some(Arc::new(Edition { layers, site_id, id, problem })));
        is_new
    }

    /// For a request, which waits for the first build. `None` if the server is stopped before that.
    pub(super) fn edition(&self) -> Option<Arc<Edition>> {
        self.change(|state| state.last_request = Some(Instant::now()));
        let waited = self.changed.wait_while(self.lock(), |state| state.edition.is_none() && !state.is_stopped);
        waited.unwrap_or_else(PoisonError::into_inner).edition.clone()
    }

    /// Waits for an edition with another `id`. It returns with the same after a while, or to make room for a newer page.
    pub(super) fn edition_after(&self, id: &str) -> Option<Arc<Edition>> {
        let is_known = |state: &State| state.edition.as_ref().is_some_and(|edition| edition.id == id);
        let turn = self.change(|state| {
            state.waits += u64::from(is_known(state));
            state.waits
        });
        self.wait(LONGEST_WAIT, |state| is_known(state) && state.waits - turn < WAITING_PAGES).edition.clone()
    }

    pub(super) fn note_shown(&self, address: &str) {
        let mut state = self.lock();
        state.shown.retain(|other| other != address);
        state.shown.truncate(SHOWN_PAGES - 1);
        state.shown.push_front(address.to_owned());
        state.has_shown_more = true;
    }

    /// The last pages that were asked for.
    pub(super) fn shown(&self) -> Vec<String> {
        self.lock().shown.iter().cloned().collect()
    }

    /// Whether a page was asked for since the last call.
    pub(super) fn take_shown(&self) -> bool {
        std::mem::take(&mut self.lock().has_shown_more)
    }

    pub(super) fn has_reader(&self) -> bool {
        self.lock().has_reader()
    }

    /// It ends early if the server is stopped.
    pub(super) fn sleep(&self, time: Duration) {
        drop(self.wait(time, |_| true));
    }

    /// It ends early too if a request comes.
    pub(super) fn sleep_until_read(&self, time: Duration) {
        drop(self.wait(time, |state| !state.has_reader()));
    }

    pub(super) fn stop(&self) {
        self.change(|state| state.is_stopped = true);
    }

    pub(super) fn is_stopped(&self) -> bool {
        self.lock().is_stopped
    }

    fn change<T>(&self, change: impl FnOnce(&mut State) -> T) -> T {
        let result = change(&mut self.lock());
        self.changed.notify_all();
        result
    }

    fn wait(&self, time: Duration, goes_on: impl Fn(&State) -> bool) -> MutexGuard<'_, State> {
        let waited = self.changed.wait_timeout_while(self.lock(), time, |state| !state.is_stopped && goes_on(state));
        waited.unwrap_or_else(PoisonError::into_inner).0
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl State {
    fn has_reader(&self) -> bool {
        self.last_request.is_some_and(|time| time.elapsed() < ATTENTION)
    }
}
