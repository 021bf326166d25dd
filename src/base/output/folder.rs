//! The output folder as a format sees it: files go in, and those that differ from what is there are staged.

use std::collections::HashSet;
use std::fmt;
use std::fs::{self, File, Metadata};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, PoisonError, RwLock};

use super::draft::{Draft, slices};
use super::file;
use super::ledger::Ledger;
use super::names::{self, CaseTwins};
use super::unclaimed::Unclaimed;
use super::workspace::Staging;
use crate::base::input::{Stamp, is_absence, or_current};
use crate::{Error, ErrorKind, Result};

/// Takes the number of files done and the number expected.
#[derive(Clone)]
pub(super) struct Progress(pub(super) Arc<dyn Fn(usize, usize) + Send + Sync>);

impl fmt::Debug for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Progress")
    }
}

/// Whether a generator wrote a file with this content. It may ask whether a name is that of one of dllmeta's files.
pub(super) type Judge = fn(content: &[u8], is_ours: &dyn Fn(&str) -> bool) -> bool;

/// The output folder during a run. Threads share it.
pub(crate) struct Folder {
    path: PathBuf,
    /// Has a folder of the same layout, for the files that change. `None` when nothing may be written.
    staging: Option<Staging>,
    /// Whether there are earlier files to compare with.
    existed: bool,
    files: Mutex<Vec<Written>>,
    /// The names that a later write leaves as they are.
    settled: RwLock<HashSet<String>>,
    judges: Mutex<Vec<(&'static str, Judge)>>,
    /// The files that were told to be an earlier run's. `None` if a ledger tells that.
    recognized: Option<Mutex<Vec<String>>>,
    expected: AtomicUsize,
    progress: Option<Progress>,
}

/// One file of this run.
pub(super) struct Written {
    pub(super) name: String,
    pub(super) is_changed: bool,
    /// `None` for a file that would have been staged.
    pub(super) stamp: Option<Stamp>,
    /// The stamp of the file that is in its place.
    pub(super) earlier: Option<Stamp>,
}

impl Written {
    fn new(name: &str, is_changed: bool, stamp: Option<Stamp>, found: Option<(Metadata, PathBuf)>) -> Self {
        let earlier = found.filter(|(metadata, _)| metadata.is_file()).map(|(metadata, _)| Stamp::new(&metadata));
        Self { name: name.to_owned(), is_changed, stamp, earlier }
    }
}

impl Folder {
    pub(super) fn new(path: &Path, ledger: &Ledger, staging: Option<Staging>, progress: Option<Progress>) -> Self {
        let (files, settled, judges, expected) = Default::default();
        let existed = path.is_dir();
        let recognized = (existed && ledger.is_lost()).then(Mutex::default);
        Self { path: path.to_owned(), staging, existed, files, settled, judges, recognized, expected, progress }
    }

    /// Where the file of this name lies, as it was before the run.
    pub(crate) fn path_of(&self, name: &str) -> PathBuf {
        self.path.join(name)
    }

    /// To be called once all is written. Where there is no ledger, the files that `find` names stand in for its list,
    /// so those that this run did not write are removed. It must be sure of each.
    pub(crate) fn recognize_earlier(&self, find: impl FnOnce(&Unclaimed) -> Vec<String>) {
        let Some(recognized) = &self.recognized else { return };
        let files = self.files.lock().unwrap_or_else(PoisonError::into_inner);
        let found = find(&Unclaimed { path: &self.path, written: files.iter().map(|file| &*file.name).collect() });
        recognized.lock().unwrap_or_else(PoisonError::into_inner).extend(found);
    }

    pub(super) fn recognized(&self) -> Vec<String> {
        self.recognized.iter().flat_map(|names| names.lock().unwrap_or_else(PoisonError::into_inner).clone()).collect()
    }

    /// The files written so far stay as they are: a later write of one of their names is dropped.
    pub(crate) fn settle(&self) {
        let files = self.files.lock().unwrap_or_else(PoisonError::into_inner);
        self.settled.write().unwrap_or_else(PoisonError::into_inner).extend(files.iter().map(|file| file.name.clone()));
    }

    /// For a name that people also give to files of their own. Before the run replaces or removes such a file, it keeps
    /// a copy and says where, unless `is_generated`.
    pub(crate) fn keep_handwork(&self, name: &'static str, is_generated: Judge) {
        self.judges.lock().unwrap_or_else(PoisonError::into_inner).push((name, is_generated));
    }

    pub(super) fn judges(&self) -> Vec<(&'static str, Judge)> {
        self.judges.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    /// Says how many more files will come, for the progress bar.
    pub(crate) fn expect_files(&self, count: usize) {
        self.expected.fetch_add(count, Ordering::Relaxed);
        self.record(None);
    }

    /// `name` is relative, with `/` between its parts. Parts that come from an input go through
    /// [`safe_names`](Self::safe_names). A name that leaves the folder, or lies in a hidden one, is an error.
    pub(crate) fn write(&self, name: &str, content: &[u8]) -> Result<()> {
        self.write_parts(name, &[content])
    }

    /// As [`write`](Self::write), for content that lies in several buffers.
    pub(crate) fn write_parts(&self, name: &str, parts: &[&[u8]]) -> Result<()> {
        if !self.takes(name)? {
            return Ok(());
        }
        let found = self.found(name);
        let unchanged = found.as_ref().and_then(|(metadata, path)| file::holding(path, metadata, parts));
        let stamp = match (unchanged, &self.staging) {
            (None, Some(staging)) => {
                Some(self.stage(staging, name, || file::finish(create(&staging.folder, name)?, parts))?)
            }
            _ => unchanged,
        };
        self.record(Some(Written::new(name, unchanged.is_none(), stamp, found)));
        Ok(())
    }

    /// As [`write`](Self::write), for a file that may be large.
    pub(crate) fn write_draft<R>(&self, name: &str, render: impl FnOnce(&mut Draft) -> Result<R>) -> Result<R> {
        let (staging, place) = (self.takes(name)?.then_some(self.staging.as_ref()).flatten(), self.path.join(name));
        let mut begun = None;
        let mut append = staging.map(|staging| {
            |parts: &[&[u8]]| {
                self.stage(staging, name, || {
                    let file = begun.take().map_or_else(|| create(&staging.folder, name), Ok)?;
                    file::append(begun.insert(file), parts)
                })
            }
        });
        let mut draft = append.as_mut().map_or_else(Draft::default, |append| Draft::new(&place, append));
        let (result, rest) = (render(&mut draft)?, draft.into_rest());
        match staging.zip(begun) {
            Some((staging, file)) => {
                let stamp = self.stage(staging, name, || file::finish(file, &slices(&rest)))?;
                self.record(Some(Written::new(name, true, Some(stamp), self.found(name))));
            }
            None => self.write_parts(name, &slices(&rest))?,
        }
        Ok(result)
    }

    /// Whether a file of this name is still to be written.
    fn takes(&self, name: &str) -> Result<bool> {
        if !names::stays_inside(name) {
            let message = format_args!("{name:?} is not a safe name for a file in {}", self.path.display());
            return Err(Error::new(ErrorKind::Invalid, message));
        }
        Ok(!self.settled.read().unwrap_or_else(PoisonError::into_inner).contains(name))
    }

    /// What is in the place of a file.
    fn found(&self, name: &str) -> Option<(Metadata, PathBuf)> {
        let path = self.existed.then(|| self.path.join(name))?;
        Some((path.symlink_metadata().ok()?, path))
    }

    fn stage<R>(&self, staging: &Staging, name: &str, step: impl FnOnce() -> io::Result<R>) -> Result<R> {
        staging.workspace.with(|_| step()).flatten().map_err(|cause| self.failure(name, &cause))
    }

    /// The lock is held during the callback, so that its counts never go back.
    fn record(&self, file: Option<Written>) {
        let mut files = self.files.lock().unwrap_or_else(PoisonError::into_inner);
        files.extend(file);
        if let Some(Progress(callback)) = &self.progress {
            callback(files.len(), self.expected.load(Ordering::Relaxed).max(files.len()));
        }
    }

    fn failure(&self, name: &str, cause: &io::Error) -> Error {
        match cause.kind() {
            io::ErrorKind::AlreadyExists => written_twice(&self.path.join(name)),
            _ => Error::io("write", &self.path.join(name), cause),
        }
    }

    /// One file or folder name for each of `names`, in their order, each ending in `extension`: safe on every system,
    /// at most 255 bytes, all different, and none of `reserved`.
    pub(crate) fn safe_names(
        &self,
        names: &[impl AsRef<str>],
        extension: &str,
        reserved: &[&str],
        twins: CaseTwins,
    ) -> Vec<String> {
        let ignore_case = matches!(twins, CaseTwins::Numbered) || ignores_case(&self.path);
        names::safe_names(names, extension, reserved, ignore_case)
    }

    /// The files of this run, sorted by name.
    pub(super) fn finish(self) -> Result<Vec<Written>> {
        let mut files = self.files.into_inner().unwrap_or_else(PoisonError::into_inner);
        files.sort_unstable_by(|a, b| a.name.cmp(&b.name));
        match files.windows(2).find(|pair| pair[0].name == pair[1].name) {
            Some(pair) => Err(written_twice(&self.path.join(&pair[0].name))),
            None => Ok(files),
        }
    }
}

/// Most files find their folder there already, so it is made only when it is missed.
fn create(stage: &Path, name: &str) -> io::Result<File> {
    let path = stage.join(name);
    match (File::create_new(&path), name.rsplit_once('/')) {
        (Err(cause), Some((folder, _))) if is_absence(&cause) => {
            fs::create_dir_all(stage.join(folder))?;
            File::create_new(&path)
        }
        (created, _) => created,
    }
}

fn written_twice(path: &Path) -> Error {
    Error::file(ErrorKind::Invalid, path, "would be written twice in one run")
}

/// Whether a name that is there is also found with its case turned. This writes nothing, as a check must not.
fn ignores_case(folder: &Path) -> bool {
    let turn = |c: char| if c.is_ascii_lowercase() { c.to_ascii_uppercase() } else { c.to_ascii_lowercase() };
    let probe = |folder: &Path| {
        let entries = or_current(folder).read_dir().ok()?;
        let names: HashSet<_> = entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok()).collect();
        let unlisted = names.iter().map(|name| name.chars().map(turn).collect()).find(|name| !names.contains(name))?;
        Some(folder.join::<String>(unlisted).symlink_metadata().is_ok())
    };
    folder.ancestors().find_map(probe).unwrap_or(cfg!(any(windows, target_os = "macos")))
}
