//! Writes a run's files: safe names, atomic writes, unchanged and stale files. It knows nothing of formats.

mod depfile;
mod file;
mod folder;
mod ledger;
mod names;
mod publish;
mod run;
#[cfg(test)]
mod tests;
mod workspace;

use std::fmt::{self, Debug};
use std::path::PathBuf;
use std::sync::Arc;

pub(crate) use folder::Folder;
pub(crate) use names::{CaseTwins, safe_names};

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
    progress: Option<Progress>,
}

#[derive(Clone)]
struct Progress(Arc<dyn Fn(usize, usize) + Send + Sync>);

impl Debug for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Progress")
    }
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
        Self { path: path.into(), check: false, depfile: None, progress: None }
    }

    /// Calls `callback` with the number of files done and the number expected, which may grow, as a folder fills.
    ///
    /// The calls come from the working threads, one at a time. A run in which nothing changed makes none.
    #[must_use]
    pub fn with_progress(self, callback: impl Fn(usize, usize) + Send + Sync + 'static) -> Self {
        Self { progress: Some(Progress(Arc::new(callback))), ..self }
    }

    /// Fills the folder with what `render` writes, which returns the summary. If it fails, nothing changes.
    ///
    /// `product` names the set of files, so that two products can share a folder, and is a plain word. `request` is every option that the
    /// bytes depend on: when it and all that the journal saw are as in the last run, `render` is not called.
    pub(crate) fn write_folder(
        &self,
        product: &str,
        request: &dyn Debug,
        render: impl FnOnce(&Arc<Journal>, &Folder) -> Result<String>,
    ) -> Result<Report> {
        run::fill_folder(self, product, ledger::key(&(&self.path, request)), render)
    }

    /// As [`write_folder`](Self::write_folder), for one file. `render` returns its bytes and the summary.
    pub(crate) fn write_file(
        &self,
        request: &dyn Debug,
        render: impl FnOnce(&Arc<Journal>) -> Result<(Vec<u8>, String)>,
    ) -> Result<Report> {
        run::fill_file(self, ledger::key(&(&self.path, request)), render)
    }
}
