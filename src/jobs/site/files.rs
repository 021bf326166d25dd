//! Where a site's files go: a folder, or the memory of a server.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use crate::Result;
use crate::base::output::Folder;

/// Takes the files of a site. Threads share it.
pub(super) trait Files: Sync {
    /// The file's content is all of `parts`.
    fn write(&self, address: &str, parts: &[&[u8]]) -> Result<()>;

    /// The folder that the files go to, if they do. It knows which names it cannot tell apart, and shows progress.
    fn folder(&self) -> Option<&Folder> {
        None
    }
}

impl Files for Folder {
    fn write(&self, address: &str, parts: &[&[u8]]) -> Result<()> {
        self.write_parts(address, parts)
    }

    fn folder(&self) -> Option<&Folder> {
        Some(self)
    }
}

/// Each file's content, by its address.
pub(super) type Stored = BTreeMap<String, Arc<[u8]>>;

#[derive(Default)]
pub(super) struct Memory(Mutex<Stored>);

impl Memory {
    pub(super) fn finish(self) -> Stored {
        self.0.into_inner().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Files for Memory {
    fn write(&self, address: &str, parts: &[&[u8]]) -> Result<()> {
        let content = parts.concat().into();
        self.0.lock().unwrap_or_else(PoisonError::into_inner).insert(address.to_owned(), content);
        Ok(())
    }
}
