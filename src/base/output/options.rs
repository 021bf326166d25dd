//! What the caller says of an output.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use super::batch_run::Membership;
use super::folder::Progress;

/// What a depfile says of one output.
#[derive(Debug)]
pub(super) struct Rule {
    pub(super) target: PathBuf,
    pub(super) prerequisites: BTreeSet<PathBuf>,
    pub(super) time: TargetTime,
}

/// Make goes by the time of a rule's target. This is what becomes of it at the end of a run.
#[derive(Debug, Clone, Copy)]
pub(super) enum TargetTime {
    /// It stays, so that what depends on an output that did not change is not made again.
    Kept,
    /// The output changed, and its ledger has to be as new as anything that the rule lists.
    Now,
    /// An input failed, so the ledger must not pass for up to date.
    LongAgo,
}

/// The rules of the outputs that share a depfile, each with that file's path.
pub(super) type Rules = Arc<Mutex<Vec<(PathBuf, Rule)>>>;

/// Where a run writes, and how.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Output {
    /// The folder, or for a format that is one file, that file. One file is gzipped if its name ends in `.gz`, and
    /// goes to standard output if its name is `-`.
    pub path: PathBuf,
    /// Write nothing, and report the files that would change.
    pub check: bool,
    /// Where to write a Make rule that lists every file read.
    pub depfile: Option<PathBuf>,
    /// The target of that rule: a file that the caller touches after a run. By default it is the folder's ledger, or the
    /// one file, whose time is that of the last change to the output.
    pub depfile_target: Option<PathBuf>,
    /// What the depfile lists beside what the run read.
    pub(crate) prerequisites: Vec<PathBuf>,
    pub(super) rules: Rules,
    pub(super) progress: Option<Progress>,
    /// The batch that this is one folder of.
    pub(super) batch: Option<Membership>,
}

impl Output {
    /// Writes to this folder or file.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        let (depfile, depfile_target, prerequisites, rules, progress, batch) = Default::default();
        Self { path: path.into(), check: false, depfile, depfile_target, prerequisites, rules, progress, batch }
    }

    /// Has the rules of both outputs stand in their depfile, which they would otherwise write over each other.
    #[must_use]
    pub fn sharing_depfile_with(self, earlier: &Self) -> Self {
        Self { rules: earlier.rules.clone(), ..self }
    }

    /// The ending that says which format one file is to have, in lower case: `yml` for `map.YML.gz`.
    pub(crate) fn ending(&self) -> String {
        let name = if self.is_compressed() { self.path.file_stem() } else { self.path.file_name() };
        Path::new(name.unwrap_or_default()).extension().unwrap_or_default().to_string_lossy().to_lowercase()
    }

    pub(super) fn is_compressed(&self) -> bool {
        self.path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("gz"))
    }

    /// Calls `callback` with the number of files done and the number expected, which may grow, as a folder fills.
    ///
    /// The calls come from the working threads, one at a time. A run in which nothing changed makes none.
    #[must_use]
    pub fn with_progress(self, callback: impl Fn(usize, usize) + Send + Sync + 'static) -> Self {
        Self { progress: Some(Progress(Arc::new(callback))), ..self }
    }
}
