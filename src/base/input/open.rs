//! An open file, of which only the parts that are asked for are read, and never past the limit.
//!
//! Parts are copied. A mapping would spare that, but its bytes change under their readers when a build copies a new
//! file over the old, and all that was checked of them is then untrue.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use super::bytes::{check_size, failure};
use super::watch::{InUse, Watch};
use super::{Bytes, Stamp};
use crate::base::limits;
use crate::{Error, ErrorKind, Result};

/// A file on disk, or the content of a pipe or of a package's entry. Threads share it.
pub(crate) struct OpenFile {
    path: PathBuf,
    storage: Storage,
    /// From before anything was read. Only a regular file has these.
    identity: Option<(Stamp, Arc<InUse>)>,
}

enum Storage {
    Disk { file: Mutex<File>, size: usize },
    Memory(Vec<u8>),
}

impl OpenFile {
    pub(super) fn open(path: &Path) -> Result<Self> {
        let failed = |cause| failure("read", path, &cause);
        let is_folder = || Error::file(ErrorKind::Invalid, path, "is a folder, not a file");
        let file = File::open(path).map_err(|cause| if path.is_dir() { is_folder() } else { failed(cause) })?;
        let metadata = file.metadata().map_err(failed)?;
        if metadata.is_dir() {
            return Err(is_folder());
        }
        check_size(path, metadata.len())?;
        let stamp = metadata.is_file().then(|| Stamp::new(&metadata));
        let identity = stamp.map(|stamp| (stamp, Arc::new(InUse::start(path, stamp))));
        let storage = match metadata.len() {
            size @ 1.. if metadata.is_file() => Storage::Disk { file: Mutex::new(file), size: size as usize },
            _ => Storage::Memory(of_unknown_size(path, file)?),
        };
        Ok(Self { path: path.to_owned(), storage, identity })
    }

    /// `path` is for messages.
    pub(crate) fn in_memory(path: &Path, content: Vec<u8>) -> Self {
        Self { path: path.to_owned(), storage: Storage::Memory(content), identity: None }
    }

    /// As it was when the file was opened.
    pub(crate) fn size(&self) -> usize {
        match &self.storage {
            Storage::Disk { size, .. } => *size,
            Storage::Memory(content) => content.len(),
        }
    }

    pub(super) fn stamp(&self) -> Option<Stamp> {
        self.identity.as_ref().map(|(stamp, _)| *stamp)
    }

    pub(super) fn watch(&self) -> Option<Arc<Watch>> {
        self.identity.as_ref().map(|(_, in_use)| Arc::clone(&in_use.0))
    }

    /// As much of `range` as lies within the file's [size](Self::size). A file that has changed is an error.
    ///
    /// The file counts as in use for as long as the part is kept.
    pub(crate) fn part(&self, range: Range<usize>) -> Result<Bytes> {
        Ok(Bytes::new(self.copy(range)?, self.identity.as_ref().map(|(_, in_use)| Arc::clone(in_use))))
    }

    fn copy(&self, range: Range<usize>) -> Result<Vec<u8>> {
        let failed = |cause| Error::io("read", &self.path, &cause);
        let end = range.end.min(self.size());
        let start = range.start.min(end);
        let mut part = Vec::new();
        part.try_reserve_exact(end - start).map_err(|cause| failed(cause.into()))?;
        match &self.storage {
            Storage::Memory(content) => part.extend_from_slice(&content[start..end]),
            Storage::Disk { file, .. } => {
                let mut file = &*file.lock().unwrap_or_else(PoisonError::into_inner);
                file.seek(SeekFrom::Start(start as u64)).map_err(failed)?;
                read_into(file, &mut part, end - start).map_err(failed)?;
                self.identity.iter().try_for_each(|(_, in_use)| in_use.0.confirm(file))?;
            }
        }
        Ok(part)
    }

    /// Reads all of it now, and closes the file.
    pub(super) fn load(&mut self) -> Result<&[u8]> {
        if let Storage::Disk { size, .. } = self.storage {
            self.storage = Storage::Memory(self.copy(0..size)?);
        }
        Ok(if let Storage::Memory(content) = &self.storage { content } else { &[] })
    }

    /// Spares a small file the calls to the system for each part. If it cannot be read, the first part will say so.
    pub(crate) fn load_if_small(&mut self) {
        const WORTH_A_FEW_CALLS: usize = 32 << 10;
        if self.size() <= WORTH_A_FEW_CALLS {
            let _ = self.load();
        }
    }

    /// As a [part](Self::part) that is all of it.
    pub(super) fn into_bytes(self) -> Result<Bytes> {
        match self.storage {
            Storage::Memory(content) => Ok(Bytes::new(content, self.identity.map(|(_, in_use)| in_use))),
            Storage::Disk { size, .. } => self.part(0..size),
        }
    }
}

/// Fewer bytes if the file ends sooner.
fn read_into(mut file: &File, part: &mut Vec<u8>, size: usize) -> io::Result<()> {
    // `read_to_end` need not clear the memory first, but it begins with several small reads.
    const WORTH_CLEARING: usize = 128 << 10;
    part.resize(size.min(WORTH_CLEARING), 0);
    let first = file.read(part).unwrap_or(0);
    part.truncate(first);
    file.take((size - first) as u64).read_to_end(part).map(drop)
}

/// A pipe, a device, or a file of `/proc`, which claims to be empty.
fn of_unknown_size(path: &Path, file: File) -> Result<Vec<u8>> {
    let failed = |cause| failure("read", path, &cause);
    let (mut content, mut allowed) = (Vec::new(), file.take(limits::FILE_SIZE));
    allowed.read_to_end(&mut content).map_err(failed)?;
    if allowed.limit() == 0 {
        let more = allowed.into_inner().read(&mut [0]).map_err(failed)?;
        check_size(path, (content.len() + more) as u64)?;
    }
    Ok(content)
}

/// One reader's position in a file that several read at once.
#[derive(Clone)]
pub(super) struct Cursor {
    file: Arc<OpenFile>,
    position: u64,
}

impl Cursor {
    pub(super) fn new(file: &Arc<OpenFile>) -> Self {
        Self { file: Arc::clone(file), position: 0 }
    }
}

impl Read for Cursor {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let start = usize::try_from(self.position).unwrap_or(usize::MAX);
        let part = self.file.copy(start..start.saturating_add(buffer.len())).map_err(io::Error::other)?;
        buffer[..part.len()].copy_from_slice(&part);
        self.position += part.len() as u64;
        Ok(part.len())
    }
}

impl Seek for Cursor {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::Current(offset) => self.position.checked_add_signed(offset),
            SeekFrom::End(offset) => (self.file.size() as u64).checked_add_signed(offset),
        };
        self.position = position.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.position)
    }
}
