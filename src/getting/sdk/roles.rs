//! Which projects of a solution are its API.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::dotnet::Dotnet;
use super::msbuild::{Goal, Job};
use super::options::Request;
use super::record::{self, Records};
use crate::base::diagnostics::some_of;
use crate::base::input::Journal;
use crate::{Result, Warning};

/// The likeliest to be meant comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) enum Role {
    Library,
    Program,
    Test,
}

/// Keeps the libraries. If there are none it keeps the programs, and if there are none of those either, all.
///
/// The others are not even restored, so they cannot stop the run.
pub(super) fn keep_libraries(batches: &mut Vec<(Request, Vec<PathBuf>)>, journal: &Journal) -> Result<()> {
    let roles = batches.iter().map(|(request, projects)| roles_of(projects, request, journal));
    let roles = roles.collect::<Result<Vec<_>>>()?.concat();
    let (best, mut roles) = (roles.iter().min(), roles.iter());
    let mut left_out = Vec::new();
    batches.retain_mut(|(_, projects)| {
        left_out.extend(projects.extract_if(.., |_| roles.next() != best));
        !projects.is_empty()
    });
    if !left_out.is_empty() {
        let names = some_of(left_out.iter().map(|project| project.file_stem().unwrap_or_default().display()));
        let kinds = if best == Some(&Role::Library) { "tests and programs" } else { "tests" };
        let note = Warning::note(format_args!("{kinds} are left out: {names}"));
        journal.warn(note.with_help("name the solution to have all its projects"));
    }
    Ok(())
}

fn roles_of(projects: &[PathBuf], request: &Request, journal: &Journal) -> Result<Vec<Role>> {
    let stored = |project: &Path, journal: &Journal| {
        let (role, seen) = Records::load(&record::state_file(project, request)).role?;
        seen.still_holds(journal).then_some(role)
    };
    let scratch = Journal::default();
    let is_unknown = |project: &&Path| request.options.rebuild || stored(project, &scratch).is_none();
    let found = survey(&Vec::from_iter(projects.iter().map(PathBuf::as_path).filter(is_unknown)), request)?;
    let role = |project: &PathBuf| {
        stored(project, journal).unwrap_or_else(|| {
            journal.mark_volatile();
            // One that MSBuild cannot read is built, which tells why.
            found.iter().find(|(own, _)| own == project).map_or(Role::Library, |&(_, role)| role)
        })
    };
    Ok(projects.iter().map(role).collect())
}

fn survey(projects: &[&Path], request: &Request) -> Result<Vec<(PathBuf, Role)>> {
    let Some(first) = projects.first() else { return Ok(Vec::new()) };
    let dotnets = Dotnet::all(&Journal::default())?;
    let _locks = record::lock_projects(projects.iter().copied())?;
    let outcome = Job::new(request, &dotnets, &record::work_folder_of(first), Goal::Survey).run(projects)?;
    let mut found = Vec::new();
    for facts in &outcome.choices {
        let role = match facts.value("role") {
            "test" => Role::Test,
            "program" => Role::Program,
            _ => Role::Library,
        };
        let (project, _) = facts.target();
        let file = record::state_file(&project, request);
        let mut records = Records::load(&file);
        records.role = Some((role, outcome.observe_survey(facts, request)));
        records.save(&file)?;
        found.push((project, role));
    }
    Ok(found)
}
