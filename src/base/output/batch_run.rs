//! The course of a batch: each job stages a folder of its own in one workspace, and all are published at the end.
//!
//! Each folder has the ledger of an ordinary run, so it is skipped on its own. The ledger above them lists the folders.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

use super::change::{self, Change};
use super::folder::{Folder, Judge};
use super::folder_run::{self, Step, Target};
use super::ledger::Ledger;
use super::options::Rule;
use super::report::{Outcome, Rendered};
use super::subfolders::Subfolder;
use super::workspace::{Site, Staging, Workspace};
use super::{Output, Report, publish};
use crate::base::input::Journal;
use crate::{Error, ErrorKind, Result, Warning};

/// A batch that is under way. If it is dropped before it is [finished](Self::finish), nothing changes.
pub(crate) struct BatchRun<'a> {
    output: &'a Output,
    shared: Arc<Shared>,
    prepared: Vec<Prepared>,
    /// Any one of the failures, after which nothing is removed.
    failure: Option<Error>,
}

/// How the output of a job reaches its batch. A copy that outlives the job does not keep the workspace.
#[derive(Debug, Clone)]
pub(super) struct Membership {
    batch: Weak<Shared>,
    name: String,
}

struct Shared {
    path: PathBuf,
    names: Vec<String>,
    /// All that was seen by the jobs, and in finding the inputs.
    journal: Journal,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    /// What the jobs write. The first of them tells.
    product: Option<String>,
    /// Those of the product, once a job has rendered its files.
    judges: Option<Vec<(&'static str, Judge)>>,
    /// `None` for a check, or if the output folder cannot be written to.
    staging: Option<Staging>,
    /// What the job that is running has left.
    latest: Option<Prepared>,
}

/// A job's folder, ready to be published.
struct Prepared {
    folder: Subfolder,
    /// `None` if the job was skipped.
    change: Option<Box<Change>>,
}

impl<'a> BatchRun<'a> {
    /// `names` are those of all the folders, safe and distinct. `journal` has what was read to find them.
    pub(crate) fn new(output: &'a Output, names: Vec<String>, journal: &Journal) -> Result<Self> {
        let path = folder_run::folder_of(output)?;
        let shared = Shared { path, names, journal: Journal::default(), state: Mutex::default() };
        shared.journal.include(journal.observations());
        if !output.check {
            Workspace::wait_for(&shared.path)?;
            // No other batch may change a folder once its job was skipped. A refusal counts only if there is something to write.
            let _ = shared.staging();
        }
        Ok(Self { output, shared: Arc::new(shared), prepared: Vec::new(), failure: None })
    }

    /// Gives `job` the output for the folder `name`. What it writes there appears when the batch is finished.
    pub(crate) fn fill(&mut self, name: &str, job: impl FnOnce(&Output) -> Result<Report>) -> Result<Report> {
        let outcome = job(&Output {
            check: self.output.check,
            progress: self.output.progress.clone(),
            batch: Some(Membership { batch: Arc::downgrade(&self.shared), name: name.to_owned() }),
            ..Output::new(self.shared.path.join(name))
        });
        let failure = outcome.as_ref().map_or_else(Some, |report| report.failures.first());
        self.failure = self.failure.take().or(failure.cloned());
        self.prepared.extend(self.shared.state().latest.take().filter(|_| outcome.is_ok()));
        outcome
    }

    /// Publishes the folders. Returns the files that went because no job of this batch writes them, and the warnings.
    pub(crate) fn finish(self) -> Result<(Vec<PathBuf>, Vec<Warning>)> {
        let Self { output, shared, prepared, failure } = self;
        let Some(product) = shared.state().product.clone() else { return Ok(Default::default()) };
        let target = Target::new(output, &product, None)?;
        let (folders, changes): (Vec<_>, Vec<_>) = prepared.into_iter().map(|it| (it.folder, it.change)).unzip();
        let mut parts: Vec<_> = changes.into_iter().flatten().collect();
        let is_settled = parts.is_empty() && Ledger::load(&target.ledger_path).is_settled_on(&folders);
        let staging = (!output.check && !is_settled).then(|| shared.staging()).transpose()?;

        let ledger = Ledger::load(&target.ledger_path);
        let ((), rendered) = Rendered::by(None, |journal| {
            journal.include(shared.journal.observations());
            failure.into_iter().for_each(|failure| journal.fail(failure));
            ledger.warn_if_unusable(journal);
            Ok(((), String::new()))
        })?;
        let folder = Folder::new(&target.path, &ledger, staging.clone(), None);
        for (name, is_generated) in shared.state().judges.iter().flatten() {
            folder.keep_handwork(name, *is_generated);
        }
        target.refuse_as_depfile(|name| {
            let ledger_or_folder = name.strip_suffix(&format!("/{}", ledger.name())).unwrap_or(name);
            folders.iter().any(|folder| folder.name == ledger_or_folder || folder.holds(name))
        })?;
        let mut whole = Change::plan(&target.path, ledger, rendered, folder, folders, staging, &target.depfile)?;
        target.depfile.write(|| Rule::for_change(output, &whole))?;
        change::apply_batch(&mut whole, &mut parts)?;

        let Report { removed, mut warnings, .. } = whole.report();
        warnings.extend(parts.iter().flat_map(|part| part.kept.iter().cloned()));
        drop((whole, parts, shared));
        target.depfile.set_times();
        Ok((removed, warnings))
    }
}

impl Membership {
    /// What a run of its own does, up to the point where the user would see a change.
    pub(super) fn prepare(
        &self,
        output: &Output,
        product: &str,
        key: Option<u64>,
        render: impl FnOnce(&Arc<Journal>, &Folder) -> Result<String>,
    ) -> Result<Report> {
        let batch = self.batch.upgrade().filter(|batch| batch.admits(&self.name, &output.path, product));
        let batch = batch.ok_or_else(misused)?;
        let mut target = Target::new(output, product, key)?;
        publish::is_folder(&target.path)?;
        // Only a job that renders tells which files may be handwork, and that has to be known before any is removed.
        target.may_skip = batch.state().judges.is_some() || !batch.removes_anything(&target.ledger_path);
        let take = || {
            Workspace::wait_for(&target.path)?;
            batch.staging()?.below(&self.name, &target.path)
        };

        let name = self.name.clone();
        let (Outcome { report, observations }, prepared) = match target.prepare(take, render)? {
            Step::Skip(run) => {
                let ledger = Ledger::load(&target.ledger_path);
                (run.into(), Prepared { folder: Subfolder::new(name, ledger.files(), ledger.time), change: None })
            }
            Step::Change(change) => {
                batch.state().judges = Some(change.judges.clone());
                let folder = Subfolder::new(name, change.final_names(), change.unchanged_since());
                (change.outcome(), Prepared { folder, change: Some(change) })
            }
        };
        batch.journal.include(observations);
        batch.state().latest = Some(prepared);
        Ok(report)
    }
}

pub(super) fn misused() -> Error {
    Error::new(
        ErrorKind::Usage,
        "each job of a batch fills the one folder that it is given, and all with one kind of output",
    )
}

impl Shared {
    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn admits(&self, name: &str, path: &Path, product: &str) -> bool {
        let mut state = self.state();
        let is_first_write = state.latest.is_none();
        is_first_write && path == self.path.join(name) && state.product.get_or_insert_with(|| product.into()) == product
    }

    /// `ledger_of_a_job` has the name that the batch's own has.
    fn removes_anything(&self, ledger_of_a_job: &Path) -> bool {
        let ledger = Ledger::load(&self.path.join(ledger_of_a_job.file_name().unwrap_or_default()));
        ledger.files().next().is_some() || ledger.folders().any(|name| !self.names.iter().any(|own| own == name))
    }

    /// The workspace is inside the output folder, which it makes if need be, since the jobs' folders are moved one by one.
    fn staging(&self) -> Result<Staging> {
        let mut state = self.state();
        let open = || Workspace::open(&Site::inside(&self.path)).and_then(Staging::of);
        let staging =
            state.staging.take().map_or_else(open, Ok).map_err(|it| Error::io("write to", &self.path, &it))?;
        Ok(state.staging.insert(staging).clone())
    }
}
