//! The course of a run that fills a folder: skip it if it would repeat the last, or else render, publish and record it.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::depfile::Depfile;
use super::folder::{Folder, Judge, Written};
use super::ledger::{self, Ledger};
use super::options::Rule;
use super::protect::{self, FilesRead, Handwork};
use super::publish::{Transaction, stale_files};
use super::report::{Outcome, Rendered};
use super::workspace::{Site, Stage, Workspace};
use super::{Output, Report, file};
use crate::base::input::{BOOKKEEPING, Journal, Stamp, or_current};
use crate::{Error, ErrorKind, Result, Warning};

pub(super) fn fill(
    output: &Output,
    product: &str,
    key: Option<u64>,
    render: impl FnOnce(&Arc<Journal>, &Folder) -> Result<String>,
) -> Result<Report> {
    if file::is_standard_output(&output.path) {
        let error = Error::new(ErrorKind::Usage, "the output is a folder of files, so it cannot go to standard output");
        return Err(error.with_help("name a folder; one that is called - is ./-"));
    }
    // Without a final `/.`, which names nothing until the folder exists.
    let path: PathBuf = or_current(&output.path).components().collect();
    let ledger_path = path.join(format!("{BOOKKEEPING}-{product}"));
    let depfile = Depfile::of(output, &ledger_path)?;
    let Outcome { report, observations } = render_folder(output, &path, &ledger_path, key, &depfile, render)?;
    depfile.write(|| {
        let ledger = Ledger::load(&ledger_path);
        let files = ledger.files().map(|name| path.join(name));
        Rule::for_folder(output, &observations, &ledger_path, files, report.failures.is_empty())
    })?;
    Ok(report)
}

fn render_folder(
    output: &Output,
    path: &Path,
    ledger_path: &Path,
    key: Option<u64>,
    depfile: &Depfile,
    render: impl FnOnce(&Arc<Journal>, &Folder) -> Result<String>,
) -> Result<Outcome> {
    // A folder in use is waited for or cleared first. Otherwise a skipped run needs no lock, and no right to write.
    let is_used = !output.check && (Site::inside(path).is_used() || Site::beside(path).is_used());
    let mut workspace = is_used.then(|| Workspace::for_folder(path)).transpose()?;
    let (stamp, mut ledger) = (Stamp::of(ledger_path), Ledger::load(ledger_path));
    depfile.refuse_outputs(path, |name| {
        name.is_empty() || path.join(name) == ledger_path || ledger.files().any(|file| file == name)
    })?;
    if let Some(run) = ledger.repeated_run(key, |name| path.join(name)) {
        depfile.refuse_inputs(&run.observations)?;
        return Ok(run.into());
    }
    if workspace.is_none() && !output.check {
        workspace = Some(Workspace::for_folder(path)?);
        if Stamp::of(ledger_path) != stamp {
            ledger = Ledger::load(ledger_path);
        }
    }

    let workspace = workspace.map(Arc::new);
    let folder = Folder::new(path, workspace.clone(), output.progress.clone());
    let ((), rendered) = Rendered::by(key, |journal| Ok(((), render(journal, &folder)?)))?;
    let (judges, files) = (folder.judges(), folder.finish()?);
    ledger.warn_if_unusable(&rendered.journal);
    let mut change = Change::plan(path, &ledger, &rendered, files, depfile)?;

    let written = change.files.iter().filter(|file| file.is_changed).map(|file| path.join(&file.name)).collect();
    let removed = change.stale.iter().map(|name| path.join(name)).collect();
    let kept = match &workspace {
        Some(workspace) => workspace
            .with(|stage| change.apply(stage, workspace.is_for_new_folder, &judges))
            .map_err(|cause| Error::io("write to", path, &cause))??,
        None => Vec::new(),
    };
    let mut outcome = rendered.into_outcome(written, removed);
    outcome.report.warnings.extend(kept);
    Ok(outcome)
}

/// The step from the folder as it is to the folder as it should be.
struct Change<'a> {
    path: &'a Path,
    ledger: &'a Ledger,
    rendered: &'a Rendered,
    /// Sorted by name.
    files: Vec<Written>,
    stale: Vec<&'a str>,
    /// Whether every input was read, so that what was not written is stale.
    is_complete: bool,
}

impl<'a> Change<'a> {
    /// Refuses to replace an input, and leaves one that would be stale.
    fn plan(
        path: &'a Path,
        ledger: &'a Ledger,
        rendered: &'a Rendered,
        files: Vec<Written>,
        depfile: &Depfile,
    ) -> Result<Self> {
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
        let mut stale = if is_complete { stale_files(path, ledger, &files) } else { Vec::new() };
        stale.retain(|name| read.name_of(&path.join(name), Stamp::of(&path.join(name))).is_none());
        Ok(Self { path, ledger, rendered, files, stale, is_complete })
    }

    /// Returns what is to be said of the files that were kept. A skipped run must not say it again.
    fn apply(&mut self, stage: &Stage, is_new: bool, judges: &[(&str, Judge)]) -> Result<Vec<Warning>> {
        if is_new && self.create(stage)? {
            return Ok(Vec::new());
        }
        let mut kept = Vec::new();
        for &(name, is_generated) in judges {
            kept.extend(self.handwork(name, is_generated)?.map(|handwork| handwork.keep()).transpose()?);
        }
        kept.dedup();
        self.update(stage).map(|()| kept)
    }

    /// The file of this name, if it is about to go and no generator wrote it.
    fn handwork(&self, name: &str, is_generated: Judge) -> Result<Option<Handwork>> {
        let path = self.path.join(name);
        let goes = self.stale.contains(&name) || self.files.iter().any(|file| file.is_changed && file.name == name);
        if !goes || Stamp::of(&path).is_none_or(|stamp| self.ledger.stamps().contains(&stamp)) {
            return Ok(None);
        }
        let (content, ours) = (Journal::default().read(&path)?.into_vec(), self.old_and_new_names());
        let is_handwork = !content.is_empty() && !is_generated(&content, &|name| ours.contains(name));
        Ok(is_handwork.then_some(Handwork { path, content, reason: "seems to be written by hand" }))
    }

    /// Makes the stage the output folder. The answer is no if someone else has made that folder meanwhile.
    fn create(&self, stage: &Stage) -> Result<bool> {
        let failed = |cause| Error::io("write to", self.path, &cause);
        let ledger = stage.folder().join(self.ledger.path.file_name().unwrap_or_default());
        file::create(&ledger, &[&self.final_ledger(stage)]).map_err(failed)?;
        if self.path.is_dir() {
            return Ok(false);
        }
        match fs::rename(stage.folder(), self.path) {
            Ok(()) => Ok(true),
            // Windows does not rename a folder while a virus scanner has a file open in it.
            Err(_) => fs::create_dir_all(self.path).map(|()| false).map_err(failed),
        }
    }

    fn update(&mut self, stage: &Stage) -> Result<()> {
        let mut transaction = Transaction::new(self.path, stage.folder());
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
        }
        transaction.commit();
        Ok(())
    }

    fn old_and_new_names(&self) -> BTreeSet<&str> {
        self.ledger.files().chain(self.files.iter().map(|file| file.name.as_str())).collect()
    }

    fn final_ledger(&self, stage: &Stage) -> Vec<u8> {
        if !self.is_complete {
            return ledger::encode(self.old_and_new_names(), None);
        }
        let stamps: Option<Vec<_>> = self.files.iter().map(|file| file.stamp).collect();
        let run = self.rendered.to_run(stamps.filter(|stamps| stage.outlasts(stamps.iter().copied())));
        ledger::encode(self.files.iter().map(|file| file.name.as_str()), run.as_ref())
    }
}
