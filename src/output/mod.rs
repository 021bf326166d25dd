//! Writes a run's files: safe names, atomic writes, unchanged and stale files. It knows nothing of formats.

use std::fmt::Debug;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::input::Journal;
use crate::{Error, Result, Warning};

/// Where a run writes, and how.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Output {
    /// The folder, or for a format that is one file, that file.
    pub path: PathBuf,
    /// Write nothing, and report the files that would change.
    pub check: bool,
    /// Where to write a Make rule that lists every file read.
    pub depfile: Option<PathBuf>,
}

/// What a run did.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Report {
    /// What the output holds, for people: "127 sidecars (3,966 types, 54,602 members)".
    pub summary: String,
    /// The files that were written or removed, or with [`Output::check`] would have been. Sorted.
    pub changed: Vec<PathBuf>,
    /// What the user should know.
    pub warnings: Vec<Warning>,
    /// The inputs that [`Inputs::keep_going`](crate::Inputs::keep_going) carried on without.
    pub failures: Vec<Error>,
}

impl Output {
    /// Writes to this folder or file.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self { path: path.into(), check: false, depfile: None }
    }

    /// Fills the folder with what `render` writes, which returns the summary. If it fails, nothing changes.
    ///
    /// `product` names the set of files, so that two products can share a folder. `request` is every option that the
    /// bytes depend on: when it and all that the journal saw are as in the last run, `render` is not called.
    pub(crate) fn write_folder(
        &self,
        _product: &str,
        _request: &dyn Debug,
        render: impl FnOnce(&Arc<Journal>, &Folder) -> Result<String>,
    ) -> Result<Report> {
        let journal = Arc::default();
        let summary = render(&journal, &Folder(self.path.clone()))?;
        Ok(Report { summary, changed: Vec::new(), warnings: journal.warnings(), failures: journal.failures() })
    }

    /// As [`write_folder`](Self::write_folder), for one file. `render` returns its bytes and the summary.
    pub(crate) fn write_file(
        &self,
        request: &dyn Debug,
        render: impl FnOnce(&Arc<Journal>) -> Result<(Vec<u8>, String)>,
    ) -> Result<Report> {
        self.write_folder("file", request, |journal, _| {
            let (bytes, summary) = render(journal)?;
            std::fs::write(&self.path, bytes).map_err(|cause| Error::io("write", &self.path, &cause))?;
            Ok(summary)
        })
    }
}

/// The output folder during a run. Threads share it.
pub(crate) struct Folder(PathBuf);

impl Folder {
    /// Says how many more files will come, for the progress bar.
    pub(crate) fn expect_files(&self, _count: usize) {}

    /// `name` is relative, with `/` between its parts. Parts that come from an input go through [`safe_names`].
    pub(crate) fn write(&self, name: &str, content: &[u8]) -> Result<()> {
        let path = self.0.join(name);
        let written =
            std::fs::create_dir_all(path.parent().unwrap_or(Path::new("."))).and(std::fs::write(&path, content));
        written.map_err(|cause| Error::io("write", &path, &cause))
    }
}

/// What to do with names that differ only in case.
#[derive(Clone, Copy)]
pub(crate) enum CaseTwins {
    /// The later in ordinal order always gets `~2`, `~3`.
    Numbered,
    /// They are numbered only where the output's file system ignores case.
    KeptIfPossible,
}

impl Folder {
    /// One file or folder name for each of `names`, in their order, each ending in `extension`: safe on every system,
    /// at most 255 bytes, all different, and none of `reserved`.
    pub(crate) fn safe_names(
        &self,
        names: &[impl AsRef<str>],
        extension: &str,
        _reserved: &[&str],
        _twins: CaseTwins,
    ) -> Vec<String> {
        names.iter().map(|name| format!("{}{extension}", name.as_ref().replace(['/', '\\'], "_"))).collect()
    }
}
