//! The course of a run that fills folders: skip each that would repeat the last run, stage the rest, and publish them all.

use std::path::PathBuf;
use std::sync::Arc;

use super::change::{self, Change};
use super::depfile::Depfile;
use super::folder::Folder;
use super::ledger::{Ledger, Run};
use super::options::{Rule, TargetTime};
use super::protect::resolved;
use super::report::{Outcome, Rendered};
use super::workspace::{Site, Staging, Workspace};
use super::{Output, Report, file};
use crate::base::input::{BOOKKEEPING, Journal, Stamp, or_current};
use crate::base::limits;
use crate::{Error, ErrorKind, Result};

/// `requests` have the key of each output. `render` is given a place among them.
pub(super) fn fill(
    product: &str,
    requests: &[(&Output, Option<u64>)],
    mut render: impl FnMut(usize, &Arc<Journal>, &Folder) -> Result<String>,
) -> Result<Vec<Report>> {
    let targets =
        requests.iter().map(|&(output, key)| Target::new(output, product, key)).collect::<Result<Vec<_>>>()?;
    let mut held = Held(Vec::new());
    let mut steps = Vec::new();
    for at in in_locking_order(&targets)? {
        steps.push((
            at,
            targets[at].prepare(|| held.take(&targets[at]), |journal, folder| render(at, journal, folder))?,
        ));
    }
    // A depfile is likelier to be refused than a rename is, so it goes first.
    steps.sort_by_key(|(at, _)| *at);
    steps.iter().try_for_each(|(at, step)| targets[*at].write_depfile(step))?;
    let changes =
        steps.iter_mut().filter_map(|(_, step)| if let Step::Change(own) = step { Some(&mut **own) } else { None });
    change::apply_all(&mut changes.collect::<Vec<_>>())?;
    let report = |(_, step)| match step {
        Step::Skip(run) => Outcome::from(run).report,
        Step::Change(change) => change.report(),
    };
    let reports = steps.into_iter().map(report).collect();
    drop(held);
    targets.iter().for_each(|target| target.depfile.set_times());
    Ok(reports)
}

/// Every run takes its locks in one order, so no two wait for each other. Nor may one wait for itself.
fn in_locking_order(targets: &[Target]) -> Result<Vec<usize>> {
    if targets.len() > limits::OUTPUT_FOLDERS {
        let message = format_args!("the run writes to more than the limit of {} folders", limits::OUTPUT_FOLDERS);
        return Err(Error::new(ErrorKind::Limit, message));
    }
    let mut places: Vec<_> = targets.iter().map(|target| resolved(&target.path)).zip(0..).collect();
    places.sort();
    match places.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        Some(pair) => Err(Error::file(ErrorKind::Usage, &targets[pair[1].1].path, "is given twice as an output")),
        None => Ok(places.into_iter().map(|(_, at)| at).collect()),
    }
}

/// The workspaces of a run. The newest goes first, since it may lie in a folder that an older one made and removes.
struct Held(Vec<Staging>);

impl Held {
    fn take(&mut self, target: &Target) -> Result<Staging> {
        let staging = Staging::of(Workspace::for_folder(&target.path)?);
        let staging = staging.map_err(|cause| Error::io("write to", &target.path, &cause))?;
        self.0.push(staging.clone());
        Ok(staging)
    }
}

impl Drop for Held {
    fn drop(&mut self) {
        while self.0.pop().is_some() {}
    }
}

/// One of the folders to fill.
pub(super) struct Target<'a> {
    output: &'a Output,
    pub(super) path: PathBuf,
    pub(super) ledger_path: PathBuf,
    key: Option<u64>,
    pub(super) may_skip: bool,
    pub(super) depfile: Depfile<'a>,
}

/// What is left to do for one folder.
pub(super) enum Step {
    Skip(Run),
    Change(Box<Change>),
}

/// The path of an output that is a folder.
pub(super) fn folder_of(output: &Output) -> Result<PathBuf> {
    if file::is_standard_output(&output.path) {
        let error = Error::new(ErrorKind::Usage, "the output is a folder of files, so it cannot go to standard output");
        return Err(error.with_help("name a folder; one that is called - is ./-"));
    }
    // Without a final `/.`, which names nothing until the folder exists.
    Ok(or_current(&output.path).components().collect())
}

impl<'a> Target<'a> {
    pub(super) fn new(output: &'a Output, product: &str, key: Option<u64>) -> Result<Self> {
        let path = folder_of(output)?;
        let ledger_path = path.join(format!("{BOOKKEEPING}-{product}"));
        Ok(Self { output, depfile: Depfile::of(output, &ledger_path)?, path, ledger_path, key, may_skip: true })
    }

    /// The depfile must not be the folder, its ledger, or anything in it that `is_output`.
    pub(super) fn refuse_as_depfile(&self, is_output: impl FnOnce(&str) -> bool) -> Result<()> {
        let is_own = |name: &str| name.is_empty() || self.path.join(name) == self.ledger_path;
        self.depfile.refuse_outputs(&self.path, |name| is_own(name) || is_output(name))
    }

    /// Renders the files into the place that `take` gives. Nothing that the user sees changes yet.
    pub(super) fn prepare(
        &self,
        mut take: impl FnMut() -> Result<Staging>,
        render: impl FnOnce(&Arc<Journal>, &Folder) -> Result<String>,
    ) -> Result<Step> {
        let Self { output, path, ledger_path, key, may_skip, depfile } = self;
        // A folder in use is waited for or cleared first. Otherwise a skipped run needs no lock, and no right to write.
        let is_used = !output.check && Site::is_used_for(path);
        let mut staging = is_used.then(&mut take).transpose()?;
        let (stamp, mut ledger) = (Stamp::of(ledger_path), Ledger::load(ledger_path));
        self.refuse_as_depfile(|name| ledger.files().any(|file| file == name))?;
        if let Some(run) = ledger.repeated_run(*key, |name| path.join(name)).filter(|_| *may_skip) {
            depfile.refuse_inputs(&run.observations)?;
            return Ok(Step::Skip(run));
        }
        if staging.is_none() && !output.check {
            staging = Some(take()?);
            if Stamp::of(ledger_path) != stamp {
                ledger = Ledger::load(ledger_path);
            }
        }

        let folder = Folder::new(path, &ledger, staging.clone(), output.progress.clone());
        let ((), rendered) = Rendered::by(*key, |journal| Ok(((), render(journal, &folder)?)))?;
        ledger.warn_if_unusable(&rendered.journal);
        ledger.adopt(folder.recognized());
        Ok(Step::Change(Box::new(Change::plan(path, ledger, rendered, folder, Vec::new(), staging, depfile)?)))
    }

    fn write_depfile(&self, step: &Step) -> Result<()> {
        self.depfile.write(|| match step {
            Step::Skip(run) => {
                let ledger = Ledger::load(&self.ledger_path);
                let files = ledger.files().map(|name| self.path.join(name));
                Rule::for_folder(self.output, &run.observations, &self.ledger_path, files, TargetTime::Kept)
            }
            Step::Change(change) => Rule::for_change(self.output, change),
        })
    }
}
