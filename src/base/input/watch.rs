//! Notices an input that another program writes into while a run uses it.
//!
//! What was read is a copy, which nothing can change. But the files that go with it are read later, and an assembly of
//! one build must not be written out with the comments of the next.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError, Weak};

use super::Stamp;
use crate::{Error, ErrorKind, Result};

/// Tells whether a file was written into between its opening and the end of its use.
pub(super) struct Watch {
    path: PathBuf,
    stamp: Stamp,
    /// The answer, once it can no longer change.
    was_overwritten: OnceLock<bool>,
}

/// The watches of all runs in this process.
static WATCHES: Mutex<Vec<Weak<Watch>>> = Mutex::new(Vec::new());

impl Watch {
    fn is_overwritten(&self) -> bool {
        let is_now = || Stamp::of(&self.path).is_some_and(|now| now.is_overwritten(self.stamp));
        self.was_overwritten.get().copied().unwrap_or_else(is_now)
    }

    pub(super) fn check(&self) -> Result<()> {
        if self.is_overwritten() { Err(self.error()) } else { Ok(()) }
    }

    /// Vouches for what has just been read from the file, whatever its name is by now.
    pub(super) fn confirm(&self, file: &File) -> Result<()> {
        if file.metadata().is_ok_and(|now| Stamp::new(&now).is_overwritten(self.stamp)) {
            let _ = self.was_overwritten.set(true);
            return Err(self.error());
        }
        Ok(())
    }

    fn error(&self) -> Error {
        Error::file(ErrorKind::Io, &self.path, "was cut short or changed while it was being read")
            .with_help("run dllmeta again when the program that writes it has finished")
    }
}

/// The use of a file. Its watch ends when this is dropped, since a later build in the same run may write the file again.
pub(super) struct InUse(pub(super) Arc<Watch>);

impl InUse {
    pub(super) fn start(path: &Path, stamp: Stamp) -> Self {
        let watch = Arc::new(Watch { path: path.to_owned(), stamp, was_overwritten: OnceLock::new() });
        let mut watches = WATCHES.lock().unwrap_or_else(PoisonError::into_inner);
        if watches.len() == watches.capacity() {
            watches.retain(|watch| watch.strong_count() > 0);
        }
        watches.push(Arc::downgrade(&watch));
        Self(watch)
    }
}

impl Drop for InUse {
    fn drop(&mut self) {
        let _ = self.0.was_overwritten.set(self.0.is_overwritten());
    }
}

/// The error for the first file that has changed while a run that is still going on used it.
pub(crate) fn overwritten() -> Option<Error> {
    let watches = WATCHES.lock().unwrap_or_else(PoisonError::into_inner);
    watches.iter().filter_map(Weak::upgrade).find_map(|watch| watch.check().err())
}
