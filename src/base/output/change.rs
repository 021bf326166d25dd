//! The step from a folder as it is to the folder as it should be.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use super::depfile::Depfile;
use super::folder::{Folder, Judge, Written};
use super::ledger::{self, Ledger};
use super::options::TargetTime;
use super::protect::{self, FilesRead, Handwork};
use super::publish::{Transaction, stale_files};
use super::report::Rendered;
use super::workspace::{Stage, Workspace};
use super::{Report, file};
use crate::base::input::{Journal, Stamp};
use crate::{Error, Result, Warning};

pub(super) struct Change {
    path: PathBuf,
    ledger: Ledger,
    pub(super) rendered: Rendered,
    /// Has the files that change. `None` for a check.
    workspace: Option<Arc<Workspace>>,
    judges: Vec<(&'static str, Judge)>,
    /// Sorted by name.
    files: Vec<Written>,
    stale: Vec<String>,
    /// Whether every input was read, so that what was not written is stale.
    is_complete: bool,
    /// What is to be said of the files that were kept. A skipped run must not say it again.
    kept: Vec<Warning>,
}

/// Applies all or none: each is taken back if a later one fails.
///
/// So that Ctrl-C waits for the last, each step lies within that of the one before. They are of different workspaces and
/// begin none, so none waits for an interrupt that is waiting for it.
pub(super) fn apply_all(changes: &mut [&mut Change]) -> Result<()> {
    let Some((change, later)) = changes.split_first_mut() else { return Ok(()) };
    let Some(workspace) = change.workspace.clone() else { return apply_all(later) };
    let path = change.path.clone();
    let applied = workspace.with(|stage| {
        let mut transaction = Transaction::new(&path, stage.folder());
        if !(workspace.is_for_new_folder && change.create(stage, &mut transaction)?) {
            change.keep_handwork()?;
            change.update(stage, &mut transaction)?;
        }
        apply_all(later).map(|()| transaction.commit())
    });
    applied.map_err(|cause| Error::io("write to", &path, &cause))?
}

impl Change {
    /// Refuses to replace an input, and leaves one that would be stale.
    pub(super) fn plan(
        path: &Path,
        ledger: Ledger,
        rendered: Rendered,
        folder: Folder,
        workspace: Option<Arc<Workspace>>,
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
        let mut stale = if is_complete { stale_files(path, &ledger, &files) } else { Vec::new() };
        stale.retain(|name| read.name_of(&path.join(name), Stamp::of(&path.join(name))).is_none());
        Ok(Self {
            path: path.to_owned(),
            ledger,
            rendered,
            workspace,
            judges,
            files,
            stale,
            is_complete,
            kept: Vec::new(),
        })
    }

    pub(super) fn into_report(self) -> Report {
        let written = self.files.iter().filter(|file| file.is_changed).map(|file| self.path.join(&file.name)).collect();
        let removed = self.stale.iter().map(|name| self.path.join(name)).collect();
        let mut report = self.rendered.into_outcome(written, removed).report;
        report.warnings.extend(self.kept);
        report
    }

    fn keep_handwork(&mut self) -> Result<()> {
        for &(name, is_generated) in &self.judges {
            let kept = self.handwork(name, is_generated)?.map(|handwork| handwork.keep()).transpose()?;
            self.kept.extend(kept);
        }
        self.kept.dedup();
        Ok(())
    }

    /// The file of this name, if it is about to go and no generator wrote it.
    fn handwork(&self, name: &str, is_generated: Judge) -> Result<Option<Handwork>> {
        let path = self.path.join(name);
        let is_replaced = || self.files.iter().any(|file| file.is_changed && file.name == name);
        let goes = self.stale.iter().any(|stale| stale == name) || is_replaced();
        if !goes || Stamp::of(&path).is_none_or(|stamp| self.ledger.stamps().contains(&stamp)) {
            return Ok(None);
        }
        let (content, ours) = (Journal::default().read(&path)?.into_vec(), self.old_and_new_names());
        let is_handwork = !content.is_empty() && !is_generated(&content, &|name| ours.contains(name));
        Ok(is_handwork.then_some(Handwork { path, content, reason: "seems to be written by hand" }))
    }

    /// Makes the stage the output folder. If the answer is no, there is a folder by now, which has to be updated.
    fn create(&self, stage: &Stage, transaction: &mut Transaction) -> Result<bool> {
        let failed = |cause| Error::io("write to", &self.path, &cause);
        let ledger = stage.folder().join(self.ledger.path.file_name().unwrap_or_default());
        file::create(&ledger, &[&self.final_ledger(stage)]).map_err(failed)?;
        Ok(transaction.publish_all() || fs::create_dir_all(&self.path).map(|()| false).map_err(failed)?)
    }

    fn update(&mut self, stage: &Stage, transaction: &mut Transaction) -> Result<()> {
        let keeps_ledger = !self.ledger.is_later();
        // New files are claimed before they appear, so that a run after a killed one knows that they are ours.
        let claimed = self.old_and_new_names();
        if keeps_ledger && claimed.len() > self.ledger.files().count() {
            transaction.put(&self.ledger.path, &ledger::encode(claimed, None))?;
        }
        self.stale.iter().try_for_each(|name| transaction.remove(name))?;
        self.files.iter_mut().filter(|file| file.is_changed).try_for_each(|file| transaction.publish(file))?;
        if keeps_ledger {
            transaction.put(&self.ledger.path, &self.final_ledger(stage))?;
            if let Some(time) = self.unchanged_since() {
                let _ = File::options().write(true).open(&self.ledger.path).and_then(|file| file.set_modified(time));
            }
        }
        Ok(())
    }

    /// The ledger's time, if the output is still as it was then. A killed run can have changed files and not the ledger.
    fn unchanged_since(&self) -> Option<SystemTime> {
        let time = self.ledger.time?;
        let is_as_then = |file: &Written| !file.is_changed && file.stamp.is_some_and(|it| !it.is_modified_after(time));
        (self.files.iter().all(is_as_then) && self.ledger.files().eq(self.final_names())).then_some(time)
    }

    pub(super) fn target_time(&self) -> TargetTime {
        match self.unchanged_since() {
            _ if !self.is_complete => TargetTime::LongAgo,
            Some(_) => TargetTime::Kept,
            None => TargetTime::Now,
        }
    }

    fn old_and_new_names(&self) -> BTreeSet<&str> {
        self.ledger.files().chain(self.files.iter().map(|file| file.name.as_str())).collect()
    }

    /// The files that are ours after the change, sorted.
    pub(super) fn final_names(&self) -> Vec<&str> {
        match self.is_complete {
            true => self.files.iter().map(|file| file.name.as_str()).collect(),
            false => self.old_and_new_names().into_iter().collect(),
        }
    }

    fn final_ledger(&self, stage: &Stage) -> Vec<u8> {
        let stamps: Option<Vec<_>> = self.files.iter().map(|file| file.stamp).collect();
        let stamps = stamps.filter(|stamps| self.is_complete && stage.outlasts(stamps.iter().copied()));
        ledger::encode(self.final_names(), self.rendered.to_run(stamps).as_ref())
    }
}
