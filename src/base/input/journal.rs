//! The one way to the file system for readers, which remembers what a run saw and had to say.
//!
//! Each look at the world is a question with an answer. If all the questions of a run get the same answers again, it
//! would do the same again, and can be skipped.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::listing::{Kind, Listing, or_current};
use super::watch::Watch;
use super::{Bytes, OpenFile, Stamp, digest};
use crate::{Error, Result, Warning};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
enum Question {
    Content(PathBuf),
    Kind(PathBuf),
    Listing(PathBuf),
    FileIn(PathBuf, String),
    FolderIn(PathBuf, String),
    RealPath(PathBuf),
    Variable(String),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
enum Answer {
    /// With a digest of the content, if the file was written too recently for its stamp to be trusted.
    Stamp(Stamp, Option<u64>),
    Kind(Kind),
    Digest(u64),
    Nothing,
}

impl Answer {
    fn of(found: Option<&impl std::hash::Hash>) -> Self {
        found.map_or(Self::Nothing, |value| Self::Digest(digest(value)))
    }
}

/// All that a run saw of the world.
#[derive(Serialize, Deserialize)]
pub(crate) struct Observations(Vec<(Question, Answer)>);

impl Observations {
    /// Whether a run now would see the same.
    pub(crate) fn still_hold(&self) -> bool {
        let journal = Journal::default();
        self.0.iter().all(|(question, answer)| journal.confirms(question, answer))
    }

    /// The files that were read, as they were then.
    pub(crate) fn files(&self) -> impl Iterator<Item = (&Path, Stamp)> {
        self.0.iter().filter_map(|observation| match observation {
            (Question::Content(path), Answer::Stamp(stamp, _)) => Some((path.as_path(), *stamp)),
            _ => None,
        })
    }

    pub(crate) fn listed(&self, folder: &Path) -> bool {
        self.0.iter().any(|(question, _)| matches!(question, Question::Listing(path) if path == folder))
    }

    /// The files that were read and the folders that were listed.
    pub(crate) fn dependencies(&self) -> impl Iterator<Item = &Path> {
        self.0.iter().filter_map(|observation| match observation {
            (Question::Content(path), Answer::Stamp(..)) | (Question::Listing(path), Answer::Digest(_)) => {
                Some(or_current(path))
            }
            _ => None,
        })
    }
}

/// For a server, which asks again and again, and a few at a time.
#[cfg(feature = "site")]
impl Observations {
    pub(crate) fn count(&self) -> usize {
        self.0.len()
    }

    /// `None` unless the one at this position is of a file that was read.
    pub(crate) fn file_at(&self, position: usize) -> Option<(&Path, Stamp)> {
        match self.0.get(position)? {
            (Question::Content(path), Answer::Stamp(stamp, _)) => Some((path, *stamp)),
            _ => None,
        }
    }

    /// Whether those at these positions still hold. A file is no longer read for that once its stamp can be trusted.
    pub(crate) fn hold_at(&mut self, positions: impl IntoIterator<Item = usize>) -> bool {
        let journal = Journal::default();
        positions.into_iter().all(|position| {
            let Some((question, answer)) = self.0.get_mut(position) else { return true };
            let is_settled = matches!(answer, Answer::Stamp(stamp, Some(_)) if !stamp.is_recent());
            let holds = journal.confirms(question, answer);
            if let (true, Answer::Stamp(_, content)) = (holds && is_settled, answer) {
                *content = None;
            }
            holds
        })
    }
}

/// What one run read, looked for, and has to tell the user. Threads share it behind an `Arc`.
#[derive(Default)]
pub(crate) struct Journal {
    entries: Arc<Entries>,
    voice: Voice,
}

/// What becomes of a journal's warnings.
#[derive(Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Voice {
    #[default]
    Full,
    Notes,
    Silent,
}

#[derive(Default)]
struct Entries {
    answers: Mutex<BTreeMap<Question, Answer>>,
    listings: Mutex<FxHashMap<PathBuf, Result<Arc<Listing>>>>,
    watches: Mutex<Vec<Arc<Watch>>>,
    is_volatile: AtomicBool,
    warnings: Mutex<BTreeSet<Warning>>,
    failures: Mutex<Vec<Error>>,
}

impl Journal {
    /// The same journal, for what is read only to be set beside the inputs, such as an earlier version. Nobody can mend
    /// that, so its warnings become notes.
    pub(crate) fn aside(&self) -> Arc<Self> {
        Arc::new(Self { entries: Arc::clone(&self.entries), voice: self.voice.max(Voice::Notes) })
    }

    /// The same journal, for what would only say again what has been said, such as a further framework of the inputs.
    pub(crate) fn silent(&self) -> Arc<Self> {
        Arc::new(Self { entries: Arc::clone(&self.entries), voice: Voice::Silent })
    }

    /// All of a file. A missing one is [`NotFound`](crate::ErrorKind::NotFound).
    ///
    /// Unlike a [`Source`](super::Source), it may change once it has been read, as a project's files do in a build.
    pub(crate) fn read(&self, path: &Path) -> Result<Bytes> {
        let bytes = self.open(path)?.into_bytes().inspect_err(|_| self.mark_volatile())?;
        Ok(bytes.into_vec().into())
    }

    pub(super) fn open(&self, path: &Path) -> Result<OpenFile> {
        let opened = OpenFile::open(path).and_then(|mut file| {
            locked(&self.entries.watches).extend(file.watch());
            match file.stamp() {
                Some(stamp) => {
                    let content = stamp.is_recent().then(|| file.load().map(digest)).transpose();
                    // A file that changed as it was read counts too, or a server would not see that it has settled.
                    let known = content.as_ref().ok().copied().flatten();
                    self.record(Question::Content(path.to_owned()), Answer::Stamp(stamp, known));
                    content?;
                }
                None => self.mark_volatile(),
            }
            Ok(file)
        });
        // The caller may carry on without the file, and a refusal can end with no change to its stamp.
        if opened.is_err() && self.kind(path) != Kind::Absent {
            self.mark_volatile();
        }
        opened
    }

    /// Fails if another program wrote into a file while the run was using it.
    pub(crate) fn check_files(&self) -> Result<()> {
        locked(&self.entries.watches).iter().try_for_each(|watch| watch.check())
    }

    pub(crate) fn is_file(&self, path: &Path) -> bool {
        self.kind(path) == Kind::File
    }

    pub(crate) fn is_dir(&self, path: &Path) -> bool {
        self.kind(path) == Kind::Folder
    }

    pub(super) fn kind(&self, path: &Path) -> Kind {
        let kind = Kind::of(path);
        self.record(Question::Kind(path.to_owned()), Answer::Kind(kind));
        kind
    }

    /// What is directly in a folder, sorted.
    pub(crate) fn list(&self, folder: &Path) -> Result<Vec<PathBuf>> {
        Ok(self.listing(folder)?.entries.iter().map(|entry| folder.join(&entry.name)).collect())
    }

    pub(super) fn listing(&self, folder: &Path) -> Result<Arc<Listing>> {
        let listing = self.cached_listing(folder);
        let answer = Answer::of(listing.as_ref().ok().map(|listing| &listing.entries));
        self.record(Question::Listing(folder.to_owned()), answer);
        listing
    }

    fn cached_listing(&self, folder: &Path) -> Result<Arc<Listing>> {
        locked(&self.entries.listings)
            .entry(folder.to_owned())
            .or_insert_with(|| Listing::read(folder).map(Arc::new))
            .clone()
    }

    /// The file of this name in any letter case. `name` is only ever compared with a listing, so it may be untrusted.
    pub(crate) fn file_in(&self, folder: &Path, name: &str) -> Option<PathBuf> {
        self.answer(Question::FileIn(folder.to_owned(), name.to_owned()), self.find(folder, name, Kind::File))
    }

    /// As [`file_in`](Self::file_in), for a folder.
    pub(super) fn folder_in(&self, folder: &Path, name: &str) -> Option<PathBuf> {
        self.answer(Question::FolderIn(folder.to_owned(), name.to_owned()), self.find(folder, name, Kind::Folder))
    }

    fn find(&self, folder: &Path, name: &str, kind: Kind) -> Option<PathBuf> {
        Some(folder.join(&self.cached_listing(folder).ok()?.find(name, kind)?.name))
    }

    /// The absolute path with no link in it, if there is something at `path`.
    pub(crate) fn real_path(&self, path: &Path) -> Option<PathBuf> {
        self.answer(Question::RealPath(path.to_owned()), real_path(path))
    }

    /// A path as people and other programs spell it: without the `\\?\` that Windows puts before a resolved one.
    pub(crate) fn plain_path(path: &Path) -> Cow<'_, Path> {
        path.to_str()
            .filter(|_| cfg!(windows))
            .and_then(without_verbatim)
            .map_or(path.into(), |plain| Cow::Owned(plain.into()))
    }

    /// An environment variable, unless it is unset or empty. Only a digest of its value is kept.
    pub(crate) fn variable(&self, name: &str) -> Option<OsString> {
        self.answer(Question::Variable(name.to_owned()), variable(name))
    }

    fn answer<T: std::hash::Hash>(&self, question: Question, found: Option<T>) -> Option<T> {
        self.record(question, Answer::of(found.as_ref()));
        found
    }

    /// The first answer is kept: if the world changes during a run, the next run must not be skipped.
    fn record(&self, question: Question, answer: Answer) {
        locked(&self.entries.answers).entry(question).or_insert(answer);
    }

    fn confirms(&self, question: &Question, answer: &Answer) -> bool {
        let now = match question {
            Question::Content(path) => {
                let Answer::Stamp(stamp, content) = *answer else { return false };
                let has_digest =
                    |wanted| OpenFile::open(path).is_ok_and(|mut file| file.load().map(digest).ok() == Some(wanted));
                return Stamp::of(path) == Some(stamp) && content.is_none_or(has_digest);
            }
            Question::Kind(path) => Answer::Kind(Kind::of(path)),
            Question::Listing(folder) => {
                Answer::of(self.cached_listing(folder).ok().as_ref().map(|listing| &listing.entries))
            }
            Question::FileIn(folder, name) => Answer::of(self.find(folder, name, Kind::File).as_ref()),
            Question::FolderIn(folder, name) => Answer::of(self.find(folder, name, Kind::Folder).as_ref()),
            Question::RealPath(path) => Answer::of(real_path(path).as_ref()),
            Question::Variable(name) => Answer::of(variable(name).as_ref()),
        };
        now == *answer
    }

    pub(crate) fn observations(&self) -> Observations {
        Observations(locked(&self.entries.answers).clone().into_iter().collect())
    }

    /// Counts what another run saw as seen by this one.
    pub(crate) fn include(&self, Observations(seen): Observations) {
        seen.into_iter().for_each(|(question, answer)| self.record(question, answer));
    }

    /// The run read something that sizes and times say nothing about, such as a URL, so the next cannot be skipped.
    pub(crate) fn mark_volatile(&self) {
        self.entries.is_volatile.store(true, Ordering::Relaxed);
    }

    pub(crate) fn is_volatile(&self) -> bool {
        self.entries.is_volatile.load(Ordering::Relaxed)
    }

    /// The same warning counts once.
    pub(crate) fn warn(&self, warning: Warning) {
        locked(&self.entries.warnings).extend(match self.voice {
            Voice::Full => Some(warning),
            Voice::Notes => Some(warning.into_note()),
            Voice::Silent => None,
        });
    }

    /// Turns the warnings so far into notes.
    pub(crate) fn soften_warnings(&self) {
        let mut warnings = locked(&self.entries.warnings);
        *warnings = std::mem::take(&mut *warnings).into_iter().map(Warning::into_note).collect();
    }

    /// An input that the run carries on without.
    pub(crate) fn fail(&self, error: Error) {
        locked(&self.entries.failures).push(error);
    }

    /// Sorted, so that threads do not change their order. No note repeats a warning.
    pub(crate) fn warnings(&self) -> Vec<Warning> {
        let all = locked(&self.entries.warnings);
        let echoes = BTreeSet::from_iter(all.iter().filter(|own| !own.is_note()).cloned().map(Warning::into_note));
        all.difference(&echoes).cloned().collect()
    }

    /// Sorted too, and none twice.
    pub(crate) fn failures(&self) -> Vec<Error> {
        let mut failures = locked(&self.entries.failures).clone();
        failures.sort_by_cached_key(Error::to_string);
        failures.dedup_by_key(|error| error.to_string());
        failures
    }
}

fn real_path(path: &Path) -> Option<PathBuf> {
    Some(Journal::plain_path(&or_current(path).canonicalize().ok()?).into_owned())
}

/// The standard library puts the prefix back where a path is too long to do without.
pub(super) fn without_verbatim(path: &str) -> Option<String> {
    let rest = path.strip_prefix(r"\\?\")?;
    let share = rest.strip_prefix(r"UNC\").map(|share| format!(r"\\{share}"));
    share.or_else(|| (rest.as_bytes().get(1) == Some(&b':')).then(|| rest.to_owned()))
}

fn variable(name: &str) -> Option<OsString> {
    std::env::var_os(name).filter(|value| !value.is_empty())
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
