//! Asks a busy server again, for a bounded time.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::failure::Failure;

const TRIES: u32 = 6;

/// Each later pause is twice as long.
const FIRST_PAUSE: Duration = Duration::from_millis(200);

/// Of all the pauses for one request together.
const LONGEST_WAIT: Duration = Duration::from_secs(120);

/// The patience with one server.
pub(crate) struct Retry {
    tries: u32,
    first_pause: Duration,
    /// A server that has used up the tries of one request gets one for each of the next, until it answers again.
    has_given_up: AtomicBool,
}

impl Retry {
    pub(crate) fn new(tries: Option<u32>, first_pause: Option<Duration>) -> Self {
        let (tries, first_pause) = (tries.unwrap_or(TRIES).min(100), first_pause.unwrap_or(FIRST_PAUSE));
        Self { tries, first_pause, has_given_up: AtomicBool::new(false) }
    }

    /// `request` reads the body too, since a connection may drop in the middle of that.
    pub(crate) fn run<T>(&self, mut request: impl FnMut() -> Result<T, Failure>) -> Result<T, Failure> {
        let (mut tries, mut pause, mut left) = (1, self.first_pause, LONGEST_WAIT);
        loop {
            let outcome = request();
            let Some(asked) = outcome.as_ref().err().and_then(|failure| failure.retry_after) else {
                self.has_given_up.fetch_and(outcome.is_err(), Ordering::Relaxed);
                return outcome;
            };
            let wait = pause.max(asked);
            if tries >= self.tries || wait > left || self.has_given_up.load(Ordering::Relaxed) {
                self.has_given_up.store(true, Ordering::Relaxed);
                return outcome;
            }
            std::thread::sleep(wait);
            (tries, pause, left) = (tries + 1, pause * 2, left - wait);
        }
    }
}
