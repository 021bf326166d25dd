//! Brings projects up to date with as little work as is safe.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use super::compiler::{self, Failure};
use super::dotnet::Dotnet;
use super::messages::{self, Message};
use super::msbuild::{Job, Outcome};
use super::options::Request;
use super::record::{self, Record, Records, Target, shown};
use crate::base::input::Journal;
use crate::{Error, ErrorKind, Result};

/// For each project its build, or why it has none.
pub(super) fn build(projects: &[PathBuf], request: &Request, journal: &Journal) -> Result<Vec<Result<Record>>> {
    let mut builder = Builder::new(request);
    if request.options.rebuild || !projects.iter().all(|project| builder.is_current(project)) {
        let folders: BTreeSet<_> = projects.iter().map(|project| work_folder(project)).collect();
        let dotnet = Dotnet::find(&builder.scratch)?;
        let _locks = folders.iter().map(|folder| record::lock(folder)).collect::<Result<Vec<_>>>()?;
        // Another run may have done the work meanwhile.
        builder = Builder::new(request);
        builder.update(projects, &dotnet)?;
    }
    let mut told = BTreeSet::new();
    Ok(projects.iter().map(|project| builder.finish(project, &mut told, journal)).collect())
}

fn work_folder(project: &Path) -> PathBuf {
    record::work_folder(project.parent().unwrap_or(project))
}

struct Builder<'a> {
    request: &'a Request<'a>,
    /// What a build is about to change must not be the first that the run's own journal sees.
    scratch: Journal,
    records: BTreeMap<PathBuf, Records>,
    /// Whether the plan of each target that has been looked at still holds.
    plans: BTreeMap<Target, bool>,
    /// The targets that are known to be up to date.
    current: BTreeSet<Target>,
    failures: BTreeMap<PathBuf, Error>,
}

impl<'a> Builder<'a> {
    fn new(request: &'a Request<'a>) -> Self {
        let (scratch, records, plans, current, failures) = Default::default();
        Self { request, scratch, records, plans, current, failures }
    }

    fn state_file(&self, project: &Path) -> PathBuf {
        let name = project.file_name().unwrap_or_default().to_string_lossy();
        work_folder(project).join(format!("{name}-{}.state", self.request.key()))
    }

    fn records(&mut self, project: &Path) -> &mut Records {
        let file = self.state_file(project);
        self.records.entry(project.to_owned()).or_insert_with(|| Records::load(&file))
    }

    /// A reference to a project with one framework may not name it.
    fn record(&mut self, (project, framework): &Target) -> Option<&Record> {
        let builds = &self.records(project).builds;
        builds.get(framework).or_else(|| builds.values().next().filter(|_| framework.is_empty() && builds.len() == 1))
    }

    fn store(&mut self, record: Record) -> Result<()> {
        let (project, framework) = (record.subject.clone(), record.build.framework.clone());
        self.current.insert((project.clone(), framework.clone()));
        self.records(&project).builds.insert(framework, record);
        self.save(&project)
    }

    fn save(&mut self, project: &Path) -> Result<()> {
        let file = self.state_file(project);
        self.records(project).save(&file)
    }

    /// What `project` needs, each after all that it needs in turn, and last itself. Some may have no record.
    fn order(&mut self, project: &Path) -> Option<Vec<Target>> {
        let wanted = &self.request.framework;
        let root = (project.to_owned(), self.records(project).choices.get(wanted)?.clone());
        let (mut order, mut seen, mut pending) = (Vec::new(), BTreeSet::new(), vec![(root, false)]);
        while let Some((target, is_expanded)) = pending.pop() {
            if is_expanded {
                order.push(target);
            } else if seen.insert(target.clone()) {
                let needs = self.record(&target).map(|record| record.needs.clone()).unwrap_or_default();
                pending.push((target, true));
                pending.extend(needs.into_iter().map(|need| (need, false)));
            }
        }
        Some(order)
    }

    fn plan_holds(&mut self, target: &Target) -> bool {
        if !self.plans.contains_key(target) {
            let needs_frameworks = self.request.order.weighs_frameworks;
            let record = self.record(target).filter(|record| !needs_frameworks || !record.build.frameworks.is_empty());
            let plan = record.map(|record| record.plan.clone());
            self.plans.insert(target.clone(), plan.is_some_and(|plan| plan.still_holds(&self.scratch)));
        }
        self.plans[target]
    }

    fn content_holds(&mut self, target: &Target) -> bool {
        self.current.contains(target)
            || self.record(target).is_some_and(|record| record.content.still_holds(&Journal::default()))
                && self.current.insert(target.clone())
    }

    fn is_current(&mut self, project: &Path) -> bool {
        self.order(project).is_some_and(|order| order.iter().all(|t| self.plan_holds(t) && self.content_holds(t)))
    }

    fn update(&mut self, projects: &[PathBuf], dotnet: &Dotnet) -> Result<()> {
        let mut for_msbuild = Vec::new();
        for project in projects {
            match self.recompile(project, dotnet) {
                Ok(true) => {}
                Err(Failure::InSource(error)) if !self.request.is_tolerant() => return Err(error),
                Err(Failure::InSource(error)) => _ = self.failures.insert(project.clone(), error),
                Ok(false) | Err(Failure::InToolchain(_)) => for_msbuild.push(project.as_path()),
            }
        }
        for project in &for_msbuild {
            for target in self.order(project).unwrap_or_default() {
                if !(self.plan_holds(&target) && self.content_holds(&target))
                    && let Some(compilation) = self.record(&target).and_then(|record| record.compilation.as_ref())
                {
                    // build.targets takes this as the order to compile, whatever the files' times say.
                    let _ = fs::remove_file(&compilation.arguments);
                }
            }
        }
        self.run_msbuild(for_msbuild, dotnet)
    }

    /// Brings a project up to date with the compiler alone. The answer is no if that takes MSBuild.
    fn recompile(&mut self, project: &Path, dotnet: &Dotnet) -> Result<bool, Failure> {
        let order = self.order(project).filter(|_| !self.request.options.rebuild);
        let Some(order) = order.filter(|order| order.iter().all(|target| self.plan_holds(target))) else {
            return Ok(false);
        };
        for target in &order {
            // What it needs may just have been compiled, and be a part of its plan.
            if !self.plan_holds(target) {
                return Ok(false);
            }
            if !self.content_holds(target)
                && let Some(mut record) = self.record(target).cloned()
            {
                let _busy = self.request.busy_with(&target.0.file_stem().unwrap_or_default().to_string_lossy());
                compiler::run(&mut record, dotnet)?;
                self.store(record)?;
                self.plans.clear();
            }
        }
        Ok(true)
    }

    /// Starts MSBuild, and again for as long as leaving something out may get the rest built.
    fn run_msbuild(&mut self, mut pending: Vec<&Path>, dotnet: &Dotnet) -> Result<()> {
        let Some(first) = pending.first() else { return Ok(()) };
        let (request, folder) = (self.request, work_folder(first).join("run"));
        let mut job = Job { request, dotnet, folder, restores: request.restores(), broken: BTreeSet::new() };
        while !pending.is_empty() {
            let outcome = job.run(&pending)?;
            let built = self.absorb(&outcome)?;
            pending.retain(|&project| !built.contains(project));
            let has_restored = !outcome.choices.is_empty();
            job.restores &= !has_restored;

            let errors = messages::errors(&outcome.ended.log);
            let known = job.broken.len();
            job.broken.extend(errors.iter().filter(|error| error.is_from_roslyn()).filter_map(|e| e.project.clone()));
            if job.broken.len() > known {
                continue;
            }
            // One project that cannot be restored keeps all from being built.
            let is_blamed = |project: &Path| errors.iter().any(|error| error.project.as_deref() == Some(project));
            let may_go_on = !has_restored && request.is_tolerant() && pending.iter().any(|project| is_blamed(project));
            for project in pending.extract_if(.., |project| !may_go_on || is_blamed(project)) {
                self.failures.insert(project.to_owned(), failure(project, &errors, &outcome.ended.log));
            }
        }
        Ok(())
    }

    /// Keeps the records of all that was built. Returns those of the projects that were asked for.
    fn absorb(&mut self, outcome: &Outcome) -> Result<BTreeSet<PathBuf>> {
        let records: BTreeMap<_, _> =
            outcome.builds.iter().filter_map(|facts| Some((facts.target(), (facts, facts.record()?)))).collect();
        records.values().filter_map(|(_, record)| record.compilation.as_ref()).try_for_each(compiler::hand_on)?;
        for (target, (facts, record)) in &records {
            if !self.plan_holds(target) {
                // The list of frameworks may have changed, and the choices were made from the old one.
                self.records(&target.0).choices.retain(|_, chosen| *chosen != target.1);
            }
            let needed = record.needs.iter().filter_map(|need| records.get(need)?.1.compilation.as_ref());
            let libraries = record.compilation.iter().flat_map(|compilation| &compilation.libraries);
            let is_read = |file: &PathBuf| libraries.clone().any(|library| library == file);
            let unread = needed.filter(|other| !other.copies.iter().any(|(_, copy)| is_read(copy)));
            let tools = unread.filter_map(|other| Some(other.copies.first()?.1.clone())).collect();
            let mut record = record.clone();
            facts.observe(&mut record, &outcome.imports, tools, outcome.started);
            self.store(record)?;
            self.plans.insert(target.clone(), true);
        }
        let (wanted, mut built) = (&self.request.framework, BTreeSet::new());
        for target in outcome.choices.iter().map(|choice| choice.target()).filter(|target| records.contains_key(target))
        {
            let (project, framework) = target;
            self.records(&project).choices.insert(wanted.clone(), framework);
            self.save(&project)?;
            built.insert(project);
        }
        Ok(built)
    }

    fn finish(&mut self, project: &Path, told: &mut BTreeSet<Target>, journal: &Journal) -> Result<Record> {
        if let Some(error) = self.failures.remove(project) {
            return Err(error);
        }
        let order = self.order(project).unwrap_or_default();
        for target in order.iter().filter(|&target| told.insert(target.clone())) {
            match self.record(target) {
                Some(record) => record.tell(journal),
                None => journal.mark_volatile(),
            }
        }
        let record = order.last().and_then(|target| self.record(target));
        record.filter(|record| journal.is_file(&record.build.assembly)).cloned().ok_or_else(|| {
            let configuration = self.request.properties["configuration"];
            Error::file(ErrorKind::Invalid, shown(project), format_args!("has not been built in {configuration}"))
                .with_help("build it, name its configuration with -c, or leave out --no-build")
        })
    }
}

/// With the project's own errors, or else those of the first that has any, which it may well need.
fn failure(project: &Path, errors: &[Message], log: &str) -> Error {
    let of = |project: Option<&Path>| Vec::from_iter(errors.iter().filter(|error| error.project.as_deref() == project));
    let own = of(Some(project));
    match errors.first().map(|first| first.project.as_deref()).filter(|_| own.is_empty()) {
        Some(other) => {
            let subject = other.filter(|other| super::Language::of_project(other).is_some());
            messages::failure(subject.unwrap_or(project), &of(other), log)
        }
        None => messages::failure(project, &own, log),
    }
}
