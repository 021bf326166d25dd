//! The step from a folder as it is to the folder as it should be.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use super::depfile::Depfile;
use super::folder::{Folder, Judge, Written};
use super::ledger::{self, Ledger};
use super::options::TargetTime;
use super::protect::{self, FilesRead, Handwork};
use super::publish::{Transaction, stale_files};
use super::report::{Outcome, Rendered};
use super::subfolders::{Dropped, Subfolder};
use super::workspace::{Stage, Staging};
use super::{Report, file};
use crate::base::input::{Journal, Stamp};
use crate::{Error, Result, Warning};

pub(super) struct Change {
    path: PathBuf,
    pub(super) ledger: Ledger,
    pub(super) rendered: Rendered,
    /// Has the files that change. `None` for a check.
    staging: Option<Staging>,
    pub(super) judges: Vec<(&'static str, Judge)>,
    /// Sorted by name.
    files: Vec<Written>,
    /// Those of a batch's jobs.
    folders: Vec<Subfolder>,
    dropped: Vec<Dropped>,
    /// With the files of the dropped folders.
    stale: Vec<String>,
    /// Whether every input was read, so that what was not written is stale.
    is_complete: bool,
    /// What is to be said of the files that were kept. A skipped run must not say it again.
    pub(super) kept: Vec<Warning>,
}

/// Applies all or none: each is taken back if a later one fails.
///
/// So that Ctrl-C waits for the last, each step lies within that of the one before. They are of different workspaces and
/// begin none, so none waits for an interrupt that is waiting for it.
pub(super) fn apply_all(changes: &mut [&mut Change]) -> Result<()> {
    let Some((change, later)) = changes.split_first_mut() else { return Ok(()) };
    let Some(staging) = change.staging.clone() else { return apply_all(later) };
    let applied = staging.workspace.with(|stage| {
        let transaction = change.publish(stage, &staging)?;
        apply_all(later).map(|()| transaction.commit())
    });
    applied.map_err(|cause| Error::io("write to", &change.path, &cause))?
}

/// As [`apply_all`], for the folder of a batch and those of its jobs, which share one workspace.
pub(super) fn apply_batch(whole: &mut Change, parts: &mut [Box<Change>]) -> Result<()> {
    let Some(staging) = whole.staging.clone() else { return Ok(()) };
    let applied = staging.workspace.with(|stage| {
        let (mut own, mut of_parts) = (Transaction::new(&whole.path, &staging.folder), Vec::new());
        whole.keep_handwork()?;
        whole.claim(&mut own)?;
        for part in parts {
            of_parts.extend(part.staging.clone().map(|staging| part.publish(stage, &staging)).transpose()?);
        }
        whole.update(stage, &mut own)?;
        of_parts.into_iter().chain([own]).for_each(Transaction::commit);
        Ok(())
    });
    applied.map_err(|cause| Error::io("write to", &whole.path, &cause))?
}

impl Change {
    /// Refuses to replace an input, and leaves one that would be stale.
    pub(super) fn plan(
        path: &Path,
        ledger: Ledger,
        rendered: Rendered,
        folder: Folder,
        folders: Vec<Subfolder>,
        staging: Option<Staging>,
        depfile: &Depfile,
    ) -> Result<Self> {
        let (judges, files) = (folder.judges(), folder.finish()?);
        let observations = rendered.journal.observations();
        depfile.refuse_inputs(&observations)?;
        depfile.refuse_outputs(path, |name| files.iter().any(|file| file.name == name))?;
        let read = FilesRead::new(&observations);
        for file in files.iter().filter(|file| file.is_changed && file.earlier.is_some()) {
            let path = path.join(&file.name);
            if read.name_of(&path, file.earlier).is_some() {
                return Err(protect::is_an_input(&path));
            }
        }
        let is_complete = rendered.journal.failures().is_empty();
        let dropped = if is_complete { ledger.dropped_folders(path, &folders) } else { Vec::new() };
        let below = Vec::from_iter(dropped.iter().flat_map(|own| own.ledger.files().map(|file| own.name_of(file))));
        let earlier = || ledger.files().chain(below.iter().map(String::as_str));
        let mut stale = if is_complete { stale_files(path, earlier(), &files) } else { Vec::new() };
        stale.retain(|name| !folders.iter().any(|folder| folder.holds(name)));
        stale.retain(|name| read.name_of(&path.join(name), Stamp::of(&path.join(name))).is_none());
        Ok(Self {
            path: path.to_owned(),
            ledger,
            rendered,
            staging,
            judges,
            files,
            folders,
            dropped,
            stale,
            is_complete,
            kept: Vec::new(),
        })
    }

    /// What the change does, which is known before it is applied.
    pub(super) fn outcome(&self) -> Outcome {
        let written = self.files.iter().filter(|file| file.is_changed).map(|file| self.path.join(&file.name)).collect();
        let removed = self.stale.iter().map(|name| self.path.join(name)).collect();
        self.rendered.outcome(written, removed)
    }

    pub(super) fn report(&self) -> Report {
        let mut report = self.outcome().report;
        report.warnings.extend_from_slice(&self.kept);
        report
    }

    /// Puts the files in place, until the result is dropped without being committed.
    fn publish(&mut self, stage: &Stage, staging: &Staging) -> Result<Transaction> {
        let mut transaction = Transaction::new(&self.path, &staging.folder);
        if !(staging.is_for_new_folder && self.create(stage, staging, &mut transaction)?) {
            self.keep_handwork()?;
            self.claim(&mut transaction)?;
            self.update(stage, &mut transaction)?;
        }
        Ok(transaction)
    }

    fn keep_handwork(&mut self) -> Result<()> {
        for &(name, is_generated) in &self.judges {
            let below = self.dropped.iter().map(|folder| (folder.name_of(name), &folder.ledger));
            for (name, ledger) in [(name.to_owned(), &self.ledger)].into_iter().chain(below) {
                let kept = self.handwork(&name, ledger, is_generated)?.map(|handwork| handwork.keep()).transpose()?;
                self.kept.extend(kept);
            }
        }
        self.kept.dedup();
        Ok(())
    }

    /// The file of this name, if it is about to go and no generator wrote it. `ledger` is the one beside it.
    fn handwork(&self, name: &str, ledger: &Ledger, is_generated: Judge) -> Result<Option<Handwork>> {
        let path = self.path.join(name);
        let is_replaced = || self.files.iter().any(|file| file.is_changed && file.name == name);
        let goes = self.stale.iter().any(|stale| stale == name) || is_replaced();
        if !goes || Stamp::of(&path).is_none_or(|stamp| ledger.stamps().contains(&stamp)) {
            return Ok(None);
        }
        let (content, ours) = (Journal::default().read(&path)?.into_vec(), self.names_with(ledger));
        let is_handwork = !content.is_empty() && !is_generated(&content, &|name| ours.contains(name));
        Ok(is_handwork.then_some(Handwork { path, content, reason: "seems to be written by hand" }))
    }

    /// Makes the stage the output folder. If the answer is no, there is a folder by now, which has to be updated.
    fn create(&self, stage: &Stage, staging: &Staging, transaction: &mut Transaction) -> Result<bool> {
        let failed = |cause| Error::io("write to", &self.path, &cause);
        let ledger = staging.folder.join(self.ledger.name());
        file::create(&ledger, &[&self.final_ledger(stage)]).map_err(failed)?;
        Ok(transaction.publish_all() || fs::create_dir_all(&self.path).map(|()| false).map_err(failed)?)
    }

    /// New files and folders are claimed before they appear, so that a run after a killed one knows that they are ours.
    fn claim(&self, transaction: &mut Transaction) -> Result<()> {
        let (files, folders) = (self.names_with(&self.ledger), self.old_and_new_folders());
        let has_new = files.len() > self.ledger.files().count() || folders.len() > self.ledger.folders().count();
        if has_new && !self.ledger.is_later() {
            transaction.put(&self.ledger.path, &ledger::encode(files, folders, None))?;
        }
        Ok(())
    }

    fn update(&mut self, stage: &Stage, transaction: &mut Transaction) -> Result<()> {
        self.stale.iter().try_for_each(|name| transaction.remove(name))?;
        self.dropped.iter().try_for_each(|folder| transaction.remove(&folder.name_of(folder.ledger.name())))?;
        self.files.iter_mut().filter(|file| file.is_changed).try_for_each(|file| transaction.publish(file))?;
        if !self.ledger.is_later() {
            transaction.put(&self.ledger.path, &self.final_ledger(stage))?;
            if let Some(time) = self.unchanged_since() {
                let _ = File::options().write(true).open(&self.ledger.path).and_then(|file| file.set_modified(time));
            }
        }
        Ok(())
    }

    /// The ledger's time, if the output is still as it was then. A killed run can have changed files and not the ledger.
    pub(super) fn unchanged_since(&self) -> Option<SystemTime> {
        let time = self.ledger.time?;
        let is_as_then = |file: &Written| !file.is_changed && file.stamp.is_some_and(|it| !it.is_modified_after(time));
        let has_same_files = self.files.iter().all(is_as_then) && self.ledger.files().eq(self.final_names());
        (has_same_files && self.ledger.is_unchanged_in(&self.folders)).then_some(time)
    }

    pub(super) fn target_time(&self) -> TargetTime {
        match self.unchanged_since() {
            _ if !self.is_complete => TargetTime::LongAgo,
            Some(_) => TargetTime::Kept,
            None => TargetTime::Now,
        }
    }

    /// The names of this run's files, and of those in `ledger`.
    fn names_with<'a>(&'a self, ledger: &'a Ledger) -> BTreeSet<&'a str> {
        ledger.files().chain(self.files.iter().map(|file| file.name.as_str())).collect()
    }

    fn old_and_new_folders(&self) -> BTreeSet<&str> {
        self.ledger.folders().chain(self.folders.iter().map(|folder| folder.name.as_str())).collect()
    }

    /// The files that are ours after the change, sorted.
    pub(super) fn final_names(&self) -> Vec<&str> {
        match self.is_complete {
            true => self.files.iter().map(|file| file.name.as_str()).collect(),
            false => self.names_with(&self.ledger).into_iter().collect(),
        }
    }

    /// The same as paths, with the files of a batch's jobs.
    pub(super) fn final_paths(&self) -> impl Iterator<Item = PathBuf> {
        let own = self.final_names().into_iter().map(|name| self.path.join(name));
        own.chain(self.folders.iter().flat_map(Subfolder::files).map(|name| self.path.join(name)))
    }

    fn final_ledger(&self, stage: &Stage) -> Vec<u8> {
        let stamps: Option<Vec<_>> = self.files.iter().map(|file| file.stamp).collect();
        let stamps = stamps.filter(|stamps| self.is_complete && stage.outlasts(stamps.iter().copied()));
        let folders = match self.is_complete {
            true => self.folders.iter().map(|folder| folder.name.as_str()).collect(),
            false => self.old_and_new_folders(),
        };
        ledger::encode(self.final_names(), folders, self.rendered.to_run(stamps).as_ref())
    }
}
