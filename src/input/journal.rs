//! The one way to the file system for readers, which remembers what a run saw and had to say.

use std::collections::BTreeSet;
use std::ops::Deref;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use crate::{Error, Result, Warning};

/// A file's content.
pub(crate) struct Bytes(Vec<u8>);

impl From<Vec<u8>> for Bytes {
    fn from(bytes: Vec<u8>) -> Self {
        Self(bytes)
    }
}

impl Deref for Bytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.0
    }
}

/// What one run read, looked for, and has to tell the user. Threads share it behind an `Arc`.
#[derive(Default)]
pub(crate) struct Journal {
    warnings: Mutex<BTreeSet<Warning>>,
    failures: Mutex<Vec<Error>>,
}

impl Journal {
    pub(crate) fn read(&self, path: &Path) -> Result<Bytes> {
        std::fs::read(path).map(Bytes).map_err(|cause| Error::io("read", path, &cause))
    }

    pub(crate) fn is_file(&self, path: &Path) -> bool {
        path.is_file()
    }

    pub(crate) fn is_dir(&self, path: &Path) -> bool {
        path.is_dir()
    }

    /// What is directly in a folder, sorted.
    pub(crate) fn list(&self, folder: &Path) -> Result<Vec<PathBuf>> {
        let entries = std::fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
        let mut paths: Vec<_> = entries.map_err(|cause| Error::io("list", folder, &cause))?;
        paths.sort();
        Ok(paths)
    }

    /// The run read something that sizes and times say nothing about, such as a URL, so the next cannot be skipped.
    pub(crate) fn mark_volatile(&self) {}

    /// The same warning counts once.
    pub(crate) fn warn(&self, warning: Warning) {
        self.warnings.lock().unwrap_or_else(PoisonError::into_inner).insert(warning);
    }

    /// An input that the run carries on without.
    pub(crate) fn fail(&self, error: Error) {
        self.failures.lock().unwrap_or_else(PoisonError::into_inner).push(error);
    }

    /// Sorted, so that threads do not change their order.
    pub(crate) fn warnings(&self) -> Vec<Warning> {
        self.warnings.lock().unwrap_or_else(PoisonError::into_inner).iter().cloned().collect()
    }

    pub(crate) fn failures(&self) -> Vec<Error> {
        self.failures.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }
}
