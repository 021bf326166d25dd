//! A file to read, whether it lies on disk or in a package.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::package::{Entry, Package};
use super::{Bytes, Directory, Journal, OpenFile};
use crate::Result;

/// A file on disk or in a package, not yet read.
#[derive(Debug, Clone)]
pub(crate) struct Source {
    path: PathBuf,
    is_named: bool,
    packed: Option<(Arc<Package>, Entry)>,
}

impl Source {
    pub(crate) const ASSEMBLY_ENDINGS: [&str; 4] = ["dll", "exe", "winmd", "netmodule"];

    pub(super) fn named(path: PathBuf) -> Self {
        Self { path, is_named: true, packed: None }
    }

    pub(crate) fn found(path: PathBuf) -> Self {
        Self { path, is_named: false, packed: None }
    }

    pub(super) fn packed(package: &Arc<Package>, entry: &Entry) -> Self {
        Self { path: package.path_of(&entry.name), is_named: false, packed: Some((package.clone(), entry.clone())) }
    }

    /// Where it is, for messages.
    pub(crate) fn path(&self) -> &Path {
        &self.path
    }

    /// Whether the user named this very file, and not just its folder, package or a wildcard.
    pub(crate) fn is_named(&self) -> bool {
        self.is_named
    }

    pub(crate) fn has_ending(&self, endings: &[&str]) -> bool {
        has_ending(&self.path, endings)
    }

    pub(crate) fn is_named_as_assembly(path: &Path) -> bool {
        has_ending(path, &Self::ASSEMBLY_ENDINGS)
    }

    pub(super) fn is_hidden(&self) -> bool {
        self.path.file_name().is_none_or(|name| name.as_encoded_bytes().starts_with(b"."))
    }

    /// All of it. The run fails if the file is written into while these bytes are kept.
    pub(crate) fn read(&self, journal: &Journal) -> Result<Bytes> {
        self.open(journal)?.into_bytes().inspect_err(|_| journal.mark_volatile())
    }

    /// Whether `test` holds for a part of it, which it is given with its offset. The parts overlap by `overlap` bytes.
    ///
    /// They take turns in the same memory, which makes this several times as fast as to [`read`](Self::read) a large file.
    pub(crate) fn any_part(
        &self,
        journal: &Journal,
        overlap: usize,
        test: impl Fn(usize, &[u8]) -> bool,
    ) -> Result<bool> {
        const STEP: usize = 96 << 10;
        let file = self.open(journal)?;
        for start in (0..file.size()).step_by(STEP) {
            if test(start, &file.part(start..start + STEP + overlap).inspect_err(|_| journal.mark_volatile())?) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// For a file of which only parts are needed.
    pub(crate) fn open(&self, journal: &Journal) -> Result<OpenFile> {
        match &self.packed {
            Some((package, entry)) => Ok(OpenFile::in_memory(&self.path, package.read(entry)?)),
            None => journal.open(&self.path),
        }
    }

    /// The file of this name in the same folder, in any letter case. `None` for a name that is a path.
    pub(crate) fn neighbour(&self, journal: &Journal, name: &str) -> Option<Self> {
        if name.is_empty() || name.contains(['/', '\\']) {
            return None;
        }
        match &self.packed {
            Some((package, entry)) => {
                let (folder, _) = entry.name.rsplit_once('/')?;
                Some(Self::packed(package, package.entry(&format!("{folder}/{name}"))?))
            }
            None => journal.file_in(self.path.parent()?, name).map(Self::found),
        }
    }

    /// The folder that it is in, unless that is in a package.
    pub(crate) fn folder_on_disk(&self) -> Option<&Path> {
        self.path.parent().filter(|_| self.packed.is_none())
    }

    /// The folder that lies so many levels above its own. `None` where that would leave its package.
    pub(crate) fn folder_above(&self, levels: usize) -> Option<Directory> {
        let Some((package, entry)) = &self.packed else {
            return self.path.ancestors().nth(1 + levels).map(Directory::on_disk);
        };
        let names: Vec<_> = entry.name.split_inclusive('/').collect();
        Some(Directory::packed(package, names[..names.len().checked_sub(1 + levels)?].concat()))
    }

    /// `X.xml` or `X.pdb` for `X.dll`.
    pub(crate) fn companion(&self, journal: &Journal, extension: &str) -> Option<Self> {
        self.neighbour(journal, &self.path.with_extension(extension).file_name()?.to_string_lossy())
    }
}

/// In any letter case.
pub(crate) fn has_ending(path: &Path, endings: &[&str]) -> bool {
    path.extension().is_some_and(|own| endings.iter().any(|ending| own.eq_ignore_ascii_case(ending)))
}
