//! An output folder that has no ledger to say whose its files are, as in a fresh clone. Each format tells its own.

use std::collections::HashSet;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::names::stays_inside;
use crate::base::limits;

/// The output folder as it was before the run. It is the output, so the journal is not told what is read of it.
pub(crate) struct Unclaimed<'a> {
    pub(super) path: &'a Path,
    /// The names that this run writes.
    pub(super) written: HashSet<&'a str>,
}

impl Unclaimed<'_> {
    /// The names of what lies directly in `folder`, which is empty for the output folder itself.
    pub(crate) fn names_in(&self, folder: &str) -> impl Iterator<Item = String> + use<> {
        let entries = self.path.join(folder).read_dir().into_iter().flatten();
        entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok())
    }

    /// How a file begins, if it is there and this run does not write it.
    pub(crate) fn start_of_leftover(&self, name: &str) -> Option<String> {
        if self.written.contains(name) { None } else { self.start_of(name) }
    }

    /// Enough of a file to tell who wrote it.
    pub(crate) fn start_of(&self, name: &str) -> Option<String> {
        self.read(name, 16 << 10)
    }

    pub(crate) fn text_of(&self, name: &str) -> Option<String> {
        self.read(name, limits::FILE_SIZE)
    }

    /// dllmeta writes no link, and a pipe would keep the run waiting.
    fn read(&self, name: &str, most: u64) -> Option<String> {
        let path = Some(self.path.join(name)).filter(|_| stays_inside(name))?;
        path.symlink_metadata().ok().filter(|found| found.is_file())?;
        let mut bytes = Vec::new();
        File::open(path).ok()?.take(most).read_to_end(&mut bytes).ok()?;
        Some(String::from_utf8_lossy(&bytes).into_owned())
    }
}
