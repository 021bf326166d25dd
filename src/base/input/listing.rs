//! What is in a folder, and a look-up in it that ignores letter case.

use std::ffi::OsString;
use std::fs::FileType;
use std::path::Path;
use std::sync::OnceLock;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::bytes::{failure, is_absence};
use crate::Result;

/// How the name of each of our own hidden files begins. They come and go during a run, so no listing shows them.
pub(crate) const BOOKKEEPING: &str = ".dllmeta";

/// What is at a path, once links are followed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(super) enum Kind {
    Absent,
    File,
    Folder,
    /// A pipe or a device, or something that we may not look at.
    Other,
}

impl Kind {
    pub(super) fn of(path: &Path) -> Self {
        match or_current(path).metadata() {
            Ok(metadata) => metadata.file_type().into(),
            Err(cause) if is_absence(&cause) => Self::Absent,
            Err(_) => Self::Other,
        }
    }
}

impl From<FileType> for Kind {
    fn from(file_type: FileType) -> Self {
        match (file_type.is_file(), file_type.is_dir()) {
            (true, _) => Self::File,
            (_, true) => Self::Folder,
            _ => Self::Other,
        }
    }
}

#[derive(Hash)]
pub(super) struct Entry {
    pub(super) name: OsString,
    pub(super) kind: Kind,
    pub(super) is_link: bool,
}

impl Entry {
    pub(super) fn is_hidden(&self) -> bool {
        self.name.as_encoded_bytes().starts_with(b".")
    }
}

pub(super) struct Listing {
    /// Sorted by name.
    pub(super) entries: Vec<Entry>,
    by_lower_case: OnceLock<FxHashMap<String, Vec<usize>>>,
}

impl Listing {
    pub(super) fn read(folder: &Path) -> Result<Self> {
        let folder = or_current(folder);
        let failed = |cause| failure("list", folder, &cause);
        let mut entries = Vec::new();
        for entry in folder.read_dir().map_err(failed)? {
            let entry = entry.map_err(failed)?;
            let name = entry.file_name();
            if !name.as_encoded_bytes().starts_with(BOOKKEEPING.as_bytes()) {
                let plain_type = entry.file_type().ok().filter(|file_type| !file_type.is_symlink());
                let kind = plain_type.map_or_else(|| Kind::of(&entry.path()), Kind::from);
                entries.push(Entry { name, kind, is_link: plain_type.is_none() });
            }
        }
        entries.sort_unstable_by(|a, b| a.name.cmp(&b.name));
        Ok(Self { entries, by_lower_case: OnceLock::new() })
    }

    /// The entry of exactly this name, or else the first that differs only in case.
    pub(super) fn find(&self, name: &str, kind: Kind) -> Option<&Entry> {
        let index = self.by_lower_case.get_or_init(|| {
            let mut index = FxHashMap::<_, Vec<_>>::default();
            for (at, entry) in self.entries.iter().enumerate() {
                index.entry(entry.name.to_string_lossy().to_lowercase()).or_default().push(at);
            }
            index
        });
        let twins = index.get(&name.to_lowercase())?.iter().map(|&at| &self.entries[at]);
        twins.filter(|entry| entry.kind == kind).min_by_key(|entry| entry.name != name)
    }
}

/// The parent of `Zoo.dll` is the empty path, which the system does not take for the current folder.
pub(crate) fn or_current(folder: &Path) -> &Path {
    if folder.as_os_str().is_empty() { Path::new(".") } else { folder }
}
