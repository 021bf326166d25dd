//! A rename that outlasts a virus scanner or an indexer, which on Windows hold each new file for a moment.

use std::io;
use std::path::Path;
use std::time::Duration;

/// In milliseconds, some two seconds in all. A refusal that is meant looks the same, and takes that long to be told.
const PAUSES: [u64; 9] = [5, 10, 20, 40, 80, 160, 320, 640, 800];

/// As [`std::fs::rename`], but on Windows it is tried again for a while if another program has either file open.
pub(crate) fn rename(from: &Path, to: &Path) -> io::Result<()> {
    if cfg!(windows) { patiently(|| std::fs::rename(from, to), std::thread::sleep) } else { std::fs::rename(from, to) }
}

fn patiently(mut attempt: impl FnMut() -> io::Result<()>, mut wait: impl FnMut(Duration)) -> io::Result<()> {
    for pause in PAUSES {
        match attempt() {
            Err(cause) if is_held(&cause) => wait(Duration::from_millis(pause)),
            result => return result,
        }
    }
    attempt()
}

/// By the codes of Windows.
fn is_held(cause: &io::Error) -> bool {
    const ACCESS_DENIED: i32 = 5;
    const SHARING_VIOLATION: i32 = 32;
    const LOCK_VIOLATION: i32 = 33;
    matches!(cause.raw_os_error(), Some(ACCESS_DENIED | SHARING_VIOLATION | LOCK_VIOLATION))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The error that is left after these refusals, and the milliseconds that were waited.
    fn outcome(mut refusals: impl Iterator<Item = i32>) -> (Option<i32>, u128) {
        let mut waited = 0;
        let attempt = || refusals.next().map_or(Ok(()), |code| Err(io::Error::from_raw_os_error(code)));
        (patiently(attempt, |pause| waited += pause.as_millis()).err().and_then(|cause| cause.raw_os_error()), waited)
    }

    #[test]
    fn a_file_that_is_held_is_waited_for_but_not_for_ever() {
        assert_eq!(outcome([].into_iter()), (None, 0));
        assert_eq!(outcome([32, 5, 33].into_iter()), (None, 35));
        assert_eq!(outcome(std::iter::repeat(32)), (Some(32), 2075));
    }

    #[test]
    fn a_full_disk_is_told_at_once() {
        assert_eq!(outcome([112].into_iter()), (Some(112), 0));
    }
}
