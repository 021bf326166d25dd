//! Brings projects up to date with as little work as is safe.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::compiler::{self, Failure};
use super::dotnet::Dotnet;
use super::messages::{self, Message};
use super::msbuild::{Goal, Job, Outcome};
use super::options::{Request, as_warning};
use super::record::{self, Record, Records, Target, shown};
use super::watch::Seen;
use crate::base::input::Journal;
use crate::{Error, ErrorKind, Result, Warning};

/// For each project its builds, or why it has none.
pub(super) fn build(projects: &[PathBuf], request: &Request, journal: &Journal) -> Result<Vec<Result<Record>>> {
    let mut builder = Builder::new(request);
    if request.options.rebuild || !projects.iter().all(|project| builder.is_current(project)) {
        let dotnets = Dotnet::all(&builder.scratch)?;
        let _locks = record::lock_projects(projects.iter().map(PathBuf::as_path))?;
        // Another run may have done the work meanwhile.
        builder = Builder::new(request);
        builder.update(projects, &dotnets)?;
    }
    for warning in builder.warnings.drain(..) {
        journal.mark_volatile();
        journal.warn(warning);
    }
    let mut told = BTreeSet::new();
    let finished = projects.iter().map(|project| builder.finish(project, &mut told, journal));
    Ok(finished
        .flat_map(|all| all.map_or_else(|error| vec![Err(error)], |all| all.into_iter().map(Ok).collect()))
        .collect())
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
    /// The targets whose source has been found wrong.
    broken: BTreeMap<Target, Error>,
    failures: BTreeMap<PathBuf, Error>,
    /// The choices that hold for this run alone, since a framework was left out for a cause that may be over by the next.
    passing_choices: BTreeMap<PathBuf, String>,
    /// Of trouble that may be over by the next run.
    warnings: Vec<Warning>,
}

impl<'a> Builder<'a> {
    fn new(request: &'a Request<'a>) -> Self {
        let (scratch, records, plans, current, broken, failures, passing_choices, warnings) = Default::default();
        Self { request, scratch, records, plans, current, broken, failures, passing_choices, warnings }
    }

    fn records(&mut self, project: &Path) -> &mut Records {
        let file = record::state_file(project, self.request);
        self.records.entry(project.to_owned()).or_insert_with(|| Records::load(&file))
    }

    /// A reference to a project with one framework may not name it.
    fn record(&mut self, (project, framework): &Target) -> Option<&Record> {
        let builds = &self.records(project).builds;
        builds.get(framework).or_else(|| builds.values().next().filter(|_| framework.is_empty() && builds.len() == 1))
    }

    fn store(&mut self, record: Record) -> Result<()> {
        let (project, framework) = (record.subject.clone(), record.build.framework.clone());
        self.records(&project).builds.insert(framework, record);
        self.save(&project)
    }

    fn save(&mut self, project: &Path) -> Result<()> {
        let file = record::state_file(project, self.request);
        self.records(project).save(&file)
    }

    /// The builds of `project` that the request stands for.
    fn chosen(&mut self, project: &Path) -> Option<Vec<Target>> {
        let wanted = &self.request.framework;
        let passing = self.passing_choices.get(project).cloned();
        let frameworks = passing.or_else(|| self.records(project).choices.get(wanted).cloned())?;
        Some(frameworks.split(';').map(|framework| (project.to_owned(), framework.to_owned())).collect())
    }

    /// Those builds and what they need, each after all that it needs in turn. Some may have no record.
    fn order(&mut self, project: &Path) -> Option<Vec<Target>> {
        let mut pending = Vec::from_iter(self.chosen(project)?.into_iter().map(|root| (root, false)));
        let (mut order, mut seen) = (Vec::new(), BTreeSet::new());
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
            let restores = self.request.restores();
            let record = self.record(target).filter(|record| record.is_restored || !restores);
            let plan = record.map(|record| record.plan.clone());
            self.plans.insert(target.clone(), plan.is_some_and(|plan| plan.still_holds(&self.scratch)));
        }
        self.plans[target]
    }

    fn content_holds(&mut self, target: &Target) -> bool {
        let request = self.request;
        self.current.contains(target)
            || self
                .record(target)
                .is_some_and(|record| record.suits(request) && record.content.still_holds(&Journal::default()))
                && self.current.insert(target.clone())
    }

    fn is_current(&mut self, project: &Path) -> bool {
        self.order(project).is_some_and(|order| order.iter().all(|t| self.plan_holds(t) && self.content_holds(t)))
    }

    fn update(&mut self, projects: &[PathBuf], dotnets: &[Dotnet]) -> Result<()> {
        let mut for_msbuild = Vec::new();
        for project in projects {
            match self.recompile(project) {
                Ok(true) => {}
                Err(Failure::InSource(error)) => self.give_up(project, error)?,
                Ok(false) | Err(Failure::InToolchain(_)) => for_msbuild.push(project.as_path()),
            }
        }
        self.run_msbuild(for_msbuild, dotnets)
    }

    fn give_up(&mut self, project: &Path, error: Error) -> Result<()> {
        if !self.request.is_tolerant() {
            return Err(error);
        }
        self.failures.insert(project.to_owned(), error);
        Ok(())
    }

    /// Brings a project up to date with the compiler alone. The answer is no if that takes MSBuild.
    fn recompile(&mut self, project: &Path) -> Result<bool, Failure> {
        let order = self.order(project).filter(|_| !self.request.options.rebuild);
        let Some(order) = order.filter(|order| order.iter().all(|target| self.plan_holds(target))) else {
            return Ok(false);
        };
        for target in &order {
            // What it needs may just have been compiled, and be a part of its plan.
            if !self.plan_holds(target) {
                return Ok(false);
            }
            self.compile(target)?;
        }
        Ok(true)
    }

    /// Unless it is up to date.
    fn compile(&mut self, target: &Target) -> Result<(), Failure> {
        if let Some(error) = self.broken.get(target) {
            return Err(Failure::InSource(error.clone()));
        }
        if !self.content_holds(target)
            && let Some(mut record) = self.record(target).cloned()
        {
            let _busy = self.request.busy_with(&target.0.file_stem().unwrap_or_default().to_string_lossy());
            compiler::run(&mut record, self.request).inspect_err(|failure| {
                if let Failure::InSource(error) = failure {
                    self.broken.insert(target.clone(), error.clone());
                }
            })?;
            self.store(record)?;
            self.current.insert(target.clone());
            self.plans.clear();
        }
        Ok(())
    }

    /// Starts MSBuild, and again while that may get further. Each round changes the job for good, or leaves a project out.
    ///
    /// After a compile error MSBuild only plans. The compiler alone then gets as much out of the source as it can.
    fn run_msbuild(&mut self, mut pending: Vec<&Path>, dotnets: &[Dotnet]) -> Result<()> {
        let Some(first) = pending.first() else { return Ok(()) };
        let request = self.request;
        let mut job = Job::new(request, dotnets, &record::work_folder_of(first), Goal::Compile);
        let mut known = self.current.clone();
        known.extend(pending.iter().filter_map(|project| self.order(project)).flatten());
        job.trusted.extend(known.into_iter().filter(|target| self.is_trusted(target)));
        while !pending.is_empty() {
            let outcome = job.run(&pending)?;
            let built = self.absorb(&outcome, &mut job)?;
            for project in pending.extract_if(.., |project| built.contains(*project)) {
                let planned = self.order(project).filter(|_| job.goal == Goal::Plan).unwrap_or_default();
                if let Err(failure) = planned.iter().try_for_each(|target| self.compile(target)) {
                    self.give_up(project, failure.into_error())?;
                }
            }
            let has_restored = !outcome.choices.is_empty();
            job.restores &= !has_restored;

            let errors = messages::errors(&outcome.ended.log);
            if job.goal == Goal::Compile && errors.iter().any(Message::is_from_roslyn) {
                job.goal = Goal::Plan;
                continue;
            }
            if job.adjust_restore(&pending, &errors)? {
                continue;
            }
            if job.do_without_packages(&errors) {
                let errors = job.lacking.iter().map(|project| failure(project, &errors, &outcome.ended.log));
                self.warnings.extend(errors.map(|error| as_warning(&error, "is compiled without them")));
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

    /// Whether MSBuild may take what is there for its own.
    fn is_trusted(&mut self, target: &Target) -> bool {
        let is_whole = |record: &Record| record.compilation.as_ref().is_some_and(|compilation| !compilation.is_outline);
        !self.request.options.rebuild
            && self.record(target).is_some_and(is_whole)
            && self.plan_holds(target)
            && self.content_holds(target)
    }

    /// Keeps the records of all that was built or planned. Returns those of the projects that were asked for.
    fn absorb(&mut self, outcome: &Outcome, job: &mut Job) -> Result<BTreeSet<PathBuf>> {
        let records: BTreeMap<_, _> =
            outcome.builds.iter().filter_map(|facts| Some((facts.target(), (facts, facts.record(outcome)?)))).collect();
        if job.goal == Goal::Compile {
            records.values().filter_map(|(_, record)| record.compilation.as_ref()).try_for_each(compiler::hand_on)?;
        }
        for (target, (facts, record)) in &records {
            if !self.plan_holds(target) {
                // The list of frameworks may have changed, and the choices were made from the old one.
                self.records(&target.0).choices.retain(|_, chosen| chosen.split(';').all(|own| own != target.1));
            }
            let needed = record.needs.iter().filter_map(|need| records.get(need)?.1.compilation.as_ref());
            let libraries = record.compilation.iter().flat_map(|compilation| &compilation.libraries);
            let is_read = |file: &PathBuf| libraries.clone().any(|library| library == file);
            let unread = needed.filter(|other| !other.copies.iter().any(|(_, copy)| is_read(copy)));
            let tools = unread.filter_map(|other| Some(other.copies.first()?.1.clone())).collect();
            let mut record = record.clone();
            outcome.observe(facts, self.request, tools, &mut record);
            record.is_restored = self.request.restores() && !job.lacking.contains(&target.0);
            if job.goal == Goal::Plan && !record.is_empty {
                let earlier = self.record(target).filter(|_| job.trusted.contains(target));
                record.content = earlier.map_or_else(Seen::unknown, |earlier| earlier.content.clone());
                self.current.remove(target);
            } else {
                job.trusted.insert(target.clone());
            }
            self.store(record)?;
            self.plans.insert(target.clone(), true);
        }
        let mut built = BTreeSet::new();
        for choice in &outcome.choices {
            let ((project, _), frameworks) = (choice.target(), choice.frameworks());
            if frameworks.iter().all(|framework| records.contains_key(&(project.clone(), framework.clone()))) {
                self.choose(&project, frameworks.join(";"), job.left_out_of(&project))?;
                built.insert(project);
            }
        }
        Ok(built)
    }

    fn choose(&mut self, project: &Path, frameworks: String, left_out: BTreeMap<String, String>) -> Result<()> {
        let wanted = &self.request.framework;
        if left_out.values().any(|cause| messages::is_about_a_server(cause)) {
            self.records(project).choices.remove(wanted);
            self.passing_choices.insert(project.to_owned(), frameworks);
        } else {
            self.records(project).choices.insert(wanted.clone(), frameworks);
        }
        if self.request.wants_all_frameworks() {
            self.records(project).left_out = left_out;
        }
        self.save(project)
    }

    fn finish(&mut self, project: &Path, told: &mut BTreeSet<Target>, journal: &Journal) -> Result<Vec<Record>> {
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
        let configuration = self.request.properties["configuration"];
        let unbuilt = format!("has not been built in {configuration}");
        let (mut found, mut left_out) = (Vec::new(), BTreeMap::new());
        for target in self.chosen(project).unwrap_or_default() {
            match self.record(&target).filter(|record| record.is_empty || journal.is_file(&record.build.assembly)) {
                Some(record) => found.push(record.clone()),
                None => _ = left_out.insert(target.1, format!("it {unbuilt}")),
            }
        }
        if found.is_empty() {
            let help = "build it, name its configuration with -c, or leave out --no-build";
            return Err(Error::file(ErrorKind::Invalid, shown(project), unbuilt).with_help(help));
        }
        if self.request.wants_all_frameworks() {
            left_out.extend(self.records(project).left_out.clone());
        }
        if self.passing_choices.contains_key(project) {
            journal.mark_volatile();
        }
        for (framework, cause) in left_out {
            let message = format_args!("{framework} of {} is left out: {cause}", shown(project).display());
            journal.warn(Warning::new(message).with_help("once it can be built here, --rebuild takes it in"));
        }
        Ok(found)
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
