//! Finds the frameworks that cannot be built on this machine, for want of a pack, a workload or a package.
//!
//! One such framework fails the restore of all, and the errors seldom name it. So each is tried alone.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::{Goal, Job};
use crate::Result;
use crate::getting::sdk::messages::{self, Message};
use crate::getting::sdk::options::Request;

impl Job<'_> {
    /// Narrows the job to the frameworks that can be built. A project none of whose frameworks can be keeps them all,
    /// since then the fault is its own, and has to be told as an error.
    pub(super) fn leave_out_unbuildable(&mut self, projects: &[&Path]) -> Result<()> {
        let survey = Job { goal: Goal::Survey, restores: false, ..self.clone() }.run(projects)?;
        let listed = survey.choices.iter().map(|facts| (facts.target().0, BTreeSet::from_iter(facts.values("listed"))));
        let listed: BTreeMap<_, _> = listed.collect();
        for framework in BTreeSet::from_iter(listed.values().filter(|own| own.len() > 1).flatten().copied()) {
            let having = listed.iter().filter(|(_, own)| own.len() > 1 && own.contains(framework));
            for (project, cause) in self.failures_for(framework, having.map(|(project, _)| &**project).collect())? {
                self.left_out.insert((project, framework.to_owned()), cause);
            }
        }
        for (project, frameworks) in &listed {
            if self.left_out_of(project).len() == frameworks.len() {
                self.left_out.retain(|(own, _), _| own != project);
            }
            let left_out = self.left_out_of(project);
            self.needed
                .extend(frameworks.iter().filter(|&&own| !left_out.contains_key(own)).map(|&own| own.to_owned()));
        }
        self.trusted.clear();
        Ok(())
    }

    /// By framework.
    pub(in crate::getting::sdk) fn left_out_of(&self, project: &Path) -> BTreeMap<String, String> {
        let own = self.left_out.iter().filter(|((own, _), _)| own == project);
        own.map(|((_, framework), cause)| (framework.clone(), cause.clone())).collect()
    }

    /// The projects that do not get as far as the compiler for this framework, each with its first error.
    fn failures_for(&self, framework: &str, mut projects: Vec<&Path>) -> Result<Vec<(PathBuf, String)>> {
        let request = &Request { framework: framework.to_lowercase(), ..self.request.clone() };
        let needed = BTreeSet::from([framework.to_owned()]);
        let mut trial = Job { request, goal: Goal::Plan, restores: request.restores(), needed, ..self.clone() };
        let mut failures = Vec::new();
        while !projects.is_empty() {
            let mut errors = messages::errors(&trial.run(&projects)?.ended.log);
            if trial.adjust_restore(&projects, &errors)? {
                continue;
            }
            errors.retain(Message::is_about_this_machine);
            let Some(first) = errors.first() else { break };
            let own_error = |project: &Path| errors.iter().find(|error| error.project.as_deref() == Some(project));
            // Where none of them is blamed, it is a project that they refer to.
            let blames_some = projects.iter().any(|project| own_error(project).is_some());
            let failed = projects.extract_if(.., |project| !blames_some || own_error(project).is_some());
            failures.extend(failed.map(|project| (project.to_owned(), own_error(project).unwrap_or(first).line())));
        }
        Ok(failures)
    }
}
