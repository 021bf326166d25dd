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
use super::workspace::{Site, Workspace};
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
        steps.push((at, targets[at].prepare(&mut held, |journal, folder| render(at, journal, folder))?));
    }
    // A depfile is likelier to be refused than a rename is, so it goes first.
    steps.sort_by_key(|(at, _)| *at);
    steps.iter().try_for_each(|(at, step)| targets[*at].write_depfile(step))?;
    let changes =
        steps.iter_mut().filter_map(|(_, step)| if let Step::Change(own) = step { Some(&mut **own) } else { None });
    change::apply_all(&mut changes.collect::<Vec<_>>())?;
    let report = |(_, step)| match step {
        Step::Skip(run) => Outcome::from(run).report,
        Step::Change(change) => change.into_report(),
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
struct Held(Vec<Arc<Workspace>>);

impl Held {
    fn take(&mut self, target: &Target) -> Result<Arc<Workspace>> {
        let workspace = Arc::new(Workspace::for_folder(&target.path)?);
        self.0.push(Arc::clone(&workspace));
        Ok(workspace)
    }
}

impl Drop for Held {
    fn drop(&mut self) {
        while self.0.pop().is_some() {}
    }
}

/// One of the folders to fill.
struct Target<'a> {
    output: &'a Output,
    path: PathBuf,
    ledger_path: PathBuf,
    key: Option<u64>,
    depfile: Depfile<'a>,
}

/// What is left to do for one folder.
enum Step {
    Skip(Run),
    Change(Box<Change>),
}

impl<'a> Target<'a> {
    fn new(output: &'a Output, product: &str, key: Option<u64>) -> Result<Self> {
        if file::is_standard_output(&output.path) {
            let error =
                Error::new(ErrorKind::Usage, "the output is a folder of files, so it cannot go to standard output");
            return Err(error.with_help("name a folder; one that is called - is ./-"));
        }
        // Without a final `/.`, which names nothing until the folder exists.
        let path: PathBuf = or_current(&output.path).components().collect();
        let ledger_path = path.join(format!("{BOOKKEEPING}-{product}"));
        Ok(Self { output, depfile: Depfile::of(output, &ledger_path)?, path, ledger_path, key })
    }

    /// Renders the files into a workspace. Nothing that the user sees changes yet.
    fn prepare(&self, held: &mut Held, render: impl FnOnce(&Arc<Journal>, &Folder) -> Result<String>) -> Result<Step> {
        let Self { output, path, ledger_path, key, depfile } = self;
        // A folder in use is waited for or cleared first. Otherwise a skipped run needs no lock, and no right to write.
        let is_used = !output.check && (Site::inside(path).is_used() || Site::beside(path).is_used());
        let mut workspace = is_used.then(|| held.take(self)).transpose()?;
        let (stamp, mut ledger) = (Stamp::of(ledger_path), Ledger::load(ledger_path));
        depfile.refuse_outputs(path, |name| {
            name.is_empty() || path.join(name) == *ledger_path || ledger.files().any(|file| file == name)
        })?;
        if let Some(run) = ledger.repeated_run(*key, |name| path.join(name)) {
            depfile.refuse_inputs(&run.observations)?;
            return Ok(Step::Skip(run));
        }
        if workspace.is_none() && !output.check {
            workspace = Some(held.take(self)?);
            if Stamp::of(ledger_path) != stamp {
                ledger = Ledger::load(ledger_path);
            }
        }

        let folder = Folder::new(path, &ledger, workspace.clone(), output.progress.clone());
        let ((), rendered) = Rendered::by(*key, |journal| Ok(((), render(journal, &folder)?)))?;
        ledger.warn_if_unusable(&rendered.journal);
        ledger.adopt(folder.recognized());
        Ok(Step::Change(Box::new(Change::plan(path, ledger, rendered, folder, workspace, depfile)?)))
    }

    fn write_depfile(&self, step: &Step) -> Result<()> {
        let rule = |observations: &_, names: Vec<&str>, time| {
            let files = names.into_iter().map(|name| self.path.join(name));
            Rule::for_folder(self.output, observations, &self.ledger_path, files, time)
        };
        self.depfile.write(|| match step {
            Step::Skip(run) => {
                rule(&run.observations, Ledger::load(&self.ledger_path).files().collect(), TargetTime::Kept)
            }
            Step::Change(change) => {
                rule(&change.rendered.journal.observations(), change.final_names(), change.target_time())
            }
        })
    }
}
