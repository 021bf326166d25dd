//! What was read of a file, and why a file cannot be read.

use std::io;
use std::ops::Deref;
use std::path::Path;
use std::sync::Arc;

use super::watch::InUse;
use crate::base::limits;
use crate::{Error, ErrorKind, Result};

/// A copy of a file, or of a part of one. It stays at one address when this value moves.
pub(crate) struct Bytes {
    content: Vec<u8>,
    _in_use: Option<Arc<InUse>>,
}

impl Bytes {
    pub(super) fn new(content: Vec<u8>, in_use: Option<Arc<InUse>>) -> Self {
        Self { content, _in_use: in_use }
    }

    /// From now on the file may change.
    pub(crate) fn into_vec(self) -> Vec<u8> {
        self.content
    }
}

pub(super) fn check_size(path: &Path, size: u64) -> Result<()> {
    if size > limits::FILE_SIZE {
        let predicate = format_args!("is larger than the limit of {} GiB", limits::FILE_SIZE >> 30);
        return Err(Error::file(ErrorKind::Limit, path, predicate));
    }
    Ok(())
}

/// Tells a path that is not there from one that the system refuses.
pub(super) fn failure(action: &str, path: &Path, cause: &io::Error) -> Error {
    if is_absence(cause) {
        Error::file(ErrorKind::NotFound, path, "does not exist")
    } else {
        Error::io(action, path, cause)
    }
}

/// Windows calls a name with a wildcard in it invalid.
pub(crate) fn is_absence(cause: &io::Error) -> bool {
    matches!(cause.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory | io::ErrorKind::InvalidFilename)
}

impl From<Vec<u8>> for Bytes {
    fn from(bytes: Vec<u8>) -> Self {
        Self::new(bytes, None)
    }
}

impl Deref for Bytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.content
    }
}
