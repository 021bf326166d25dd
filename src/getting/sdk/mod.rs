//! Has the .NET SDK compile projects, solutions and source files. The only code that starts `dotnet`.
//!
//! Each build leaves a [`Record`](record::Record) of what it depended on. If none of that has changed, nothing is
//! started. If only the text of source files has, the compiler runs alone. Anything else is a job for MSBuild.

mod build;
mod compiler;
mod conditional;
mod dotnet;
mod keys;
mod loose;
mod messages;
mod msbuild;
mod named;
mod options;
mod packs;
mod paths;
mod process;
mod projects;
mod record;
mod roles;
mod server;
mod solution;
mod stubs;
mod watch;

use std::path::PathBuf;

pub(crate) use build::Build;
pub(crate) use named::Language;
pub use options::BuildOptions;
pub(crate) use options::{ALL_FRAMEWORKS, Order};
pub(crate) use process::Running;
pub(crate) use record::{shown, write};

use crate::base::input::Journal;
use crate::{Result, Warning};
use named::Named;
use options::Request;

/// Builds the projects, solutions and source files among the inputs. Returns those builds, and the other paths.
///
/// For [`ALL_FRAMEWORKS`] a project has several builds. `references` gives the assemblies that source files can use besides .NET.
pub(crate) fn compile(
    order: Order,
    references: impl Fn() -> Result<Vec<PathBuf>>,
    journal: &Journal,
) -> Result<(Vec<Build>, Vec<PathBuf>)> {
    let named = Named::among(order.paths, journal)?;
    if named.projects.is_empty() && named.sources.is_empty() {
        return Ok((Vec::new(), named.others));
    }
    let request = Request::new(order)?;
    request.note_joined_properties(journal);
    if request.options.rebuild {
        journal.mark_volatile();
    }
    let mut batches = named.batches(&request);
    if request.options.libraries_only && named.projects.len() > 1 {
        roles::keep_libraries(&mut batches, journal)?;
    }
    let mut outcomes = Vec::new();
    for (request, projects) in batches {
        outcomes.extend(projects::build(&projects, &request, journal)?);
    }
    for (&language, files) in &named.sources {
        outcomes.push(loose::build(language, files, &references()?, &request, journal));
    }
    let has_something = !named.others.is_empty() || outcomes.iter().any(Result::is_ok);
    let mut builds = Vec::new();
    for outcome in outcomes {
        match outcome {
            Ok(record) if record.is_empty => {
                let project = record::shown(&record.subject).display();
                journal.warn(Warning::note(format_args!("{project} compiles nothing, and is left out")));
            }
            Ok(record) => builds.push(record.into_build(&request, journal)?),
            Err(error) if has_something && request.is_tolerant() => request.carry_on_after(error, journal),
            Err(error) => return Err(error),
        }
    }
    Ok((builds, named.others))
}

/// Builds the projects of several requests with one start of MSBuild, as far as they are built alike.
///
/// [`compile`] then finds them up to date. It also reports what fails here.
pub(crate) fn build_ahead<'a>(all: impl IntoIterator<Item = Order<'a>>) {
    let (journal, mut groups) = (Journal::default(), Vec::<(Request, Vec<PathBuf>, usize)>::new());
    let all: Vec<_> = all.into_iter().collect();
    for &order in all.iter().filter(|_| all.len() > 1) {
        let (Ok(named), Ok(request)) = (Named::among(order.paths, &journal), Request::new(order)) else { return };
        for (request, own) in named.batches(&request) {
            match groups.iter_mut().find(|(other, ..)| other.builds_as(&request)) {
                Some((_, projects, count)) => {
                    *count += 1;
                    projects.extend(own);
                }
                None if request.options.rebuild || request.options.libraries_only => {}
                None => groups.push((request, own, 1)),
            }
        }
    }
    for (request, mut projects, _) in groups.into_iter().filter(|&(.., count)| count > 1) {
        projects.sort();
        projects.dedup();
        let _ = projects::build(&projects, &request, &journal);
    }
}

#[cfg(fuzzing)]
pub(crate) fn fuzz(bytes: &[u8]) {
    let (path, text) = (std::path::Path::new("/fuzz/input"), String::from_utf8_lossy(bytes));
    for ending in ["sln", "slnx"] {
        let _ = solution::Solution::parse(&path.with_extension(ending), bytes).map(|it| it.settings(&[].into()).len());
    }
    msbuild::fuzz(path, bytes);
    messages::errors(&text);
    stubs::fuzz(&text);
}
