//! The course of a run that writes: skip it if it would repeat the last, or else render, publish and record it.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{SystemTime, UNIX_EPOCH};

use super::file::{self, Destination};
use super::folder::{Folder, Written};
use super::ledger::{self, Ledger, Run};
use super::publish::{Transaction, stale_files};
use super::workspace::{Site, Workspace};
use super::{Output, Report, depfile};
use crate::input::{BOOKKEEPING, Journal, Observations, Stamp, or_current};
use crate::{Error, Result};

/// What a run has to say, and what it read.
pub(super) struct Outcome {
    report: Report,
    observations: Observations,
}

impl From<Run> for Outcome {
    fn from(run: Run) -> Self {
        let report = Report { summary: run.summary, changed: Vec::new(), warnings: run.warnings, failures: Vec::new() };
        Self { report, observations: run.observations }
    }
}

/// A run that has rendered its files.
struct Rendered {
    key: Option<u64>,
    journal: Arc<Journal>,
    summary: String,
}

impl Rendered {
    /// `None` if a later run cannot be skipped for this one.
    fn to_run(&self, stamps: Option<Vec<Stamp>>) -> Option<Run> {
        let Self { key, journal, summary } = self;
        let (key, stamps) = (*key).zip(stamps).filter(|_| !journal.is_volatile() && journal.failures().is_empty())?;
        Some(Run {
            key,
            summary: summary.clone(),
            warnings: journal.warnings(),
            observations: journal.observations(),
            stamps,
        })
    }

    fn into_outcome(self, changed: Vec<PathBuf>) -> Outcome {
        let Self { journal, summary, .. } = self;
        let report = Report { summary, changed, warnings: journal.warnings(), failures: journal.failures() };
        Outcome { report, observations: journal.observations() }
    }
}

pub(super) fn fill_folder(
    output: &Output,
    product: &str,
    key: Option<u64>,
    render: impl FnOnce(&Arc<Journal>, &Folder) -> Result<String>,
) -> Result<Report> {
    // Without a final `/.`, which names nothing until the folder exists.
    let path: PathBuf = or_current(&output.path).components().collect();
    let ledger_path = path.join(format!("{BOOKKEEPING}-{product}"));
    let outcome = render_folder(output, &path, &ledger_path, key, render)?;
    write_depfile(output, &ledger_path, &outcome.observations)?;
    if output.depfile.is_some() && !output.check && !ledger_path.is_symlink() {
        // Make goes by the target's time: it has to be the newest after a success, and must not be after a failure.
        let time = if outcome.report.failures.is_empty() { SystemTime::now() } else { UNIX_EPOCH };
        let _ = File::options().write(true).open(&ledger_path).and_then(|ledger| ledger.set_modified(time));
    }
    Ok(outcome.report)
}

fn render_folder(
    output: &Output,
    path: &Path,
    ledger_path: &Path,
    key: Option<u64>,
    render: impl FnOnce(&Arc<Journal>, &Folder) -> Result<String>,
) -> Result<Outcome> {
    // A folder in use is waited for or cleared first. Otherwise a skipped run needs no lock, and no right to write.
    let is_used = !output.check && (Site::inside(path).is_used() || Site::beside(path).is_used());
    let mut workspace = is_used.then(|| Workspace::for_folder(path)).transpose()?;
    let (stamp, mut ledger) = (Stamp::of(ledger_path), Ledger::load(ledger_path));
    if let Some(run) = ledger.repeated_run(key, |name| path.join(name)) {
        return Ok(run.into());
    }
    if workspace.is_none() && !output.check {
        workspace = Some(Workspace::for_folder(path)?);
        if Stamp::of(ledger_path) != stamp {
            ledger = Ledger::load(ledger_path);
        }
    }

    let journal = Arc::default();
    let stage = workspace.as_ref().map(|workspace| workspace.folder().to_owned());
    let folder = Folder::new(path, stage, output.progress.clone());
    let rendered = Rendered { key, summary: render(&journal, &folder)?, journal };
    let files = folder.finish()?;
    ledger.warn_if_unusable(&rendered.journal);

    let is_complete = rendered.journal.failures().is_empty();
    let stale = if is_complete { stale_files(path, &ledger, &files) } else { Vec::new() };
    let written = files.iter().filter(|file| file.is_changed).map(|file| file.name.as_str());
    let mut changed: Vec<_> = written.chain(stale.iter().copied()).map(|name| path.join(name)).collect();
    changed.sort();
    if let Some(workspace) = &workspace {
        let mut change = Change { path, workspace, ledger: &ledger, rendered: &rendered, files, is_complete };
        if !(workspace.is_for_new_folder && change.create()?) {
            change.update(&stale)?;
        }
    }
    Ok(rendered.into_outcome(changed))
}

/// The step from the folder as it is to the folder as it should be.
struct Change<'a> {
    path: &'a Path,
    workspace: &'a Workspace,
    ledger: &'a Ledger,
    rendered: &'a Rendered,
    files: Vec<Written>,
    /// Whether every input was read, so that what was not written is stale.
    is_complete: bool,
}

impl Change<'_> {
    /// Makes the stage the output folder. The answer is no if someone else has made that folder meanwhile.
    fn create(&self) -> Result<bool> {
        let stage = self.workspace.folder();
        let failed = |cause| Error::io("write to", self.path, &cause);
        let ledger = stage.join(self.ledger.path.file_name().unwrap_or_default());
        file::create(&ledger, &[&self.final_ledger()]).map_err(failed)?;
        if self.path.is_dir() {
            return Ok(false);
        }
        match fs::rename(stage, self.path) {
            Ok(()) => Ok(true),
            // Windows does not rename a folder while a virus scanner has a file open in it.
            Err(_) => fs::create_dir_all(self.path).map(|()| false).map_err(failed),
        }
    }

    fn update(&mut self, stale: &[&str]) -> Result<()> {
        let mut transaction = Transaction::new(self.path, self.workspace.folder());
        let keeps_ledger = !self.ledger.is_later();
        // New files are claimed before they appear, so that a run after a killed one knows that they are ours.
        let claimed = self.old_and_new_names();
        if keeps_ledger && claimed.len() > self.ledger.files().count() {
            transaction.put(&self.ledger.path, &ledger::encode(claimed, None))?;
        }
        stale.iter().try_for_each(|name| transaction.remove(name))?;
        self.files.iter_mut().filter(|file| file.is_changed).try_for_each(|file| transaction.publish(file))?;
        if keeps_ledger {
            transaction.put(&self.ledger.path, &self.final_ledger())?;
        }
        transaction.commit();
        Ok(())
    }

    fn old_and_new_names(&self) -> BTreeSet<&str> {
        self.ledger.files().chain(self.files.iter().map(|file| file.name.as_str())).collect()
    }

    fn final_ledger(&self) -> Vec<u8> {
        if !self.is_complete {
            return ledger::encode(self.old_and_new_names(), None);
        }
        let stamps: Option<Vec<_>> = self.files.iter().map(|file| file.stamp).collect();
        let run = self.rendered.to_run(stamps.filter(|stamps| self.workspace.outlasts(stamps.iter().copied())));
        ledger::encode(self.files.iter().map(|file| file.name.as_str()), run.as_ref())
    }
}

pub(super) fn fill_file(
    output: &Output,
    key: Option<u64>,
    render: impl FnOnce(&Arc<Journal>) -> Result<(Vec<u8>, String)>,
) -> Result<Report> {
    let outcome = render_file(output, key, render)?;
    write_depfile(output, &output.path, &outcome.observations)?;
    Ok(outcome.report)
}

fn render_file(
    output: &Output,
    key: Option<u64>,
    render: impl FnOnce(&Arc<Journal>) -> Result<(Vec<u8>, String)>,
) -> Result<Outcome> {
    let destination = Destination::new(&output.path)?;
    let mut ledger = None;
    if let Destination::File(path) = &destination {
        let site = Site::beside(path);
        let ledger = ledger.insert(Ledger::load(site.path()));
        if let Some(run) = ledger.repeated_run(key, |_| path.clone()).filter(|_| !site.is_used()) {
            return Ok(run.into());
        }
    }

    let journal = Arc::default();
    let (content, summary) = render(&journal)?;
    let rendered = Rendered { key, journal, summary };
    let is_changed = if output.check {
        destination.holding(&content).is_none()
    } else {
        let put = destination.put(&content)?;
        let run = rendered.to_run(put.stamp.map(|stamp| vec![stamp]));
        if let Some((ledger, run)) = ledger.filter(|ledger| !ledger.is_later()).zip(run) {
            // This ledger only saves time, and an older one is found untrue, so a failure to write it is none.
            let name = output.path.file_name().unwrap_or_default().to_string_lossy();
            let _ = Destination::File(ledger.path).put(&ledger::encode([&*name], Some(&run)));
        }
        put.is_changed
    };
    Ok(rendered.into_outcome(is_changed.then(|| output.path.clone()).into_iter().collect()))
}

fn write_depfile(output: &Output, target: &Path, observations: &Observations) -> Result<()> {
    match &output.depfile {
        Some(path) if !output.check => {
            Destination::new(path)?.put(&depfile::rule(target, observations.dependencies())).map(drop)
        }
        _ => Ok(()),
    }
}
