//! The folders that a batch fills, as the run in the folder above them sees them.

use std::path::Path;
use std::time::SystemTime;

use super::ledger::Ledger;
use super::names::folded;
use crate::base::input::Stamp;

/// The folder of one job of this batch.
pub(super) struct Subfolder {
    pub(super) name: String,
    /// Relative to it, and sorted.
    files: Vec<String>,
    /// The time of its ledger, if the job leaves it as it was then.
    unchanged_since: Option<SystemTime>,
}

impl Subfolder {
    pub(super) fn new<'a>(
        name: String,
        files: impl IntoIterator<Item = &'a str>,
        unchanged_since: Option<SystemTime>,
    ) -> Self {
        Self { name, files: files.into_iter().map(str::to_owned).collect(), unchanged_since }
    }

    /// Their names as seen from above.
    pub(super) fn files(&self) -> impl Iterator<Item = String> {
        self.files.iter().map(|file| format!("{}/{file}", self.name))
    }

    /// Whether a name, as seen from above, is that of one of its files.
    pub(super) fn holds(&self, name: &str) -> bool {
        let is_listed = |file: &str| self.files.binary_search_by(|own| own.as_str().cmp(file)).is_ok();
        name.split_once('/').is_some_and(|(folder, file)| folder == self.name && is_listed(file))
    }
}

/// A folder that an earlier batch filled, and that this run does not.
pub(super) struct Dropped {
    pub(super) name: String,
    pub(super) ledger: Ledger,
}

impl Dropped {
    /// The name of one of its files as seen from above.
    pub(super) fn name_of(&self, file: &str) -> String {
        format!("{}/{file}", self.name)
    }
}

impl Ledger {
    /// The folders that it lists beside `kept`, as far as their own ledgers say which files are ours.
    pub(super) fn dropped_folders(&self, path: &Path, kept: &[Subfolder]) -> Vec<Dropped> {
        let ledger_of = |name: &str| path.join(name).join(self.name());
        // Where case is ignored, an old name can lead to a folder that this run keeps under a new one.
        let is_kept = |name: &str| {
            let is_same =
                |own: &str| folded(own) == folded(name) && Stamp::of(&ledger_of(own)) == Stamp::of(&ledger_of(name));
            kept.iter().any(|own| own.name == name) || kept.iter().any(|own| is_same(&own.name))
        };
        let is_folder = |name: &str| path.join(name).symlink_metadata().is_ok_and(|found| found.is_dir());
        let mut names: Vec<_> = self.folders().filter(|name| !is_kept(name) && is_folder(name)).collect();
        names.sort_unstable();
        names.dedup();
        let all = names.into_iter().map(|name| Dropped { name: name.to_owned(), ledger: Self::load(&ledger_of(name)) });
        all.filter(|folder| !folder.ledger.is_lost() && !folder.ledger.is_later()).collect()
    }

    /// Whether it lists just these folders, and none of them has changed since its time.
    pub(super) fn is_unchanged_in(&self, folders: &[Subfolder]) -> bool {
        let mut names: Vec<_> = folders.iter().map(|folder| folder.name.as_str()).collect();
        names.sort_unstable();
        let is_as_then = |folder: &Subfolder| folder.unchanged_since.is_some_and(|since| Some(since) <= self.time);
        self.folders().eq(names) && folders.iter().all(is_as_then)
    }

    /// Whether a batch with these folders would write it again as it is.
    pub(super) fn is_settled_on(&self, folders: &[Subfolder]) -> bool {
        self.files().next().is_none() && self.is_unchanged_in(folders)
    }
}
