//! A file's content: mapped where that pays, and never past the limit.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Deref;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError, Weak};

use memmap2::Mmap;

use super::Stamp;
use crate::base::limits;
use crate::{Error, ErrorKind, Result};

/// Below this size a read costs less than a mapping and its page faults.
const SMALLEST_MAPPED: u64 = 32 << 10;

/// A file's content. It stays at one address when this value moves.
pub(crate) struct Bytes(Storage);

enum Storage {
    Mapped(Mmap, Arc<Watch>),
    Owned(Vec<u8>),
}

/// Tells whether another program wrote into a file while it was mapped, which changes the bytes under their readers.
pub(super) struct Watch {
    path: PathBuf,
    stamp: Stamp,
    /// The answer when the mapping ended.
    was_overwritten: OnceLock<bool>,
}

/// The watches of all runs in this process.
static WATCHES: Mutex<Vec<Weak<Watch>>> = Mutex::new(Vec::new());

impl Watch {
    fn start(path: &Path, stamp: Stamp) -> Arc<Self> {
        let watch = Arc::new(Self { path: path.to_owned(), stamp, was_overwritten: OnceLock::new() });
        let mut watches = WATCHES.lock().unwrap_or_else(PoisonError::into_inner);
        if watches.len() == watches.capacity() {
            watches.retain(|watch| watch.strong_count() > 0);
        }
        watches.push(Arc::downgrade(&watch));
        watch
    }

    fn is_overwritten(&self) -> bool {
        let is_now = || Stamp::of(&self.path).is_some_and(|now| now.is_overwritten(self.stamp));
        self.was_overwritten.get().copied().unwrap_or_else(is_now)
    }

    pub(super) fn check(&self) -> Result<()> {
        if self.is_overwritten() {
            let error = Error::file(ErrorKind::Io, &self.path, "was cut short or changed while it was being read");
            return Err(error.with_help("run dllmeta again when the program that writes it has finished"));
        }
        Ok(())
    }
}

/// The error for the first mapped file that has changed while it was read.
pub(crate) fn overwritten() -> Option<Error> {
    let watches = WATCHES.lock().unwrap_or_else(PoisonError::into_inner);
    watches.iter().filter_map(Weak::upgrade).find_map(|watch| watch.check().err())
}

impl Bytes {
    /// The content, and the stamp from before it was read. A pipe or a device has none.
    pub(super) fn read(path: &Path) -> Result<(Self, Option<Stamp>)> {
        let failed = |cause| failure("read", path, &cause);
        let is_folder = || Error::file(ErrorKind::Invalid, path, "is a folder, not a file");
        let file = File::open(path).map_err(|cause| if path.is_dir() { is_folder() } else { failed(cause) })?;
        let metadata = file.metadata().map_err(failed)?;
        if metadata.is_dir() {
            return Err(is_folder());
        }
        check_size(path, metadata.len())?;
        let stamp = metadata.is_file().then(|| Stamp::new(&metadata));
        if metadata.len() >= SMALLEST_MAPPED
            && let Ok(mapped) = map(&file)
        {
            return Ok((Self(Storage::Mapped(mapped, Watch::start(path, Stamp::new(&metadata)))), stamp));
        }
        let mut bytes = Vec::with_capacity(metadata.len().min(SMALLEST_MAPPED) as usize + 1);
        let mut allowed = file.take(limits::FILE_SIZE);
        allowed.read_to_end(&mut bytes).map_err(failed)?;
        if allowed.limit() == 0 {
            let more = allowed.into_inner().read(&mut [0]).map_err(failed)?;
            check_size(path, (bytes.len() + more) as u64)?;
        }
        Ok((bytes.into(), stamp))
    }

    /// `None` for content that was copied, which nothing can change.
    pub(super) fn watch(&self) -> Option<Arc<Watch>> {
        if let Storage::Mapped(_, watch) = &self.0 { Some(Arc::clone(watch)) } else { None }
    }
}

impl Drop for Bytes {
    fn drop(&mut self) {
        if let Storage::Mapped(_, watch) = &self.0 {
            let _ = watch.was_overwritten.set(watch.is_overwritten());
        }
    }
}

#[allow(unsafe_code)]
fn map(file: &File) -> io::Result<Mmap> {
    // SAFETY: the mapping is read-only, and nothing in this process writes to an input in place. Another process can,
    // and no system call rules that out: a `Watch` notices it, and the result is thrown away.
    unsafe { Mmap::map(file) }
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
        Self(Storage::Owned(bytes))
    }
}

impl Deref for Bytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match &self.0 {
            Storage::Mapped(mapped, _) => mapped,
            Storage::Owned(bytes) => bytes,
        }
    }
}
