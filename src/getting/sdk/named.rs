//! Which of the inputs have to be built.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::options::Request;
use super::paths::spelled;
use super::record::shown;
use super::solution::Solution;
use crate::base::input::{self, Given, Journal, absolute};
use crate::{Error, ErrorKind, Result, Warning};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize)]
pub(crate) enum Language {
    CSharp,
    VisualBasic,
    FSharp,
}

#[derive(Clone, Copy)]
enum Kind {
    Solution,
    Project(Language),
    Source(Language),
}

impl Kind {
    fn of(path: &Path) -> Option<Self> {
        Some(match path.extension()?.to_ascii_lowercase().to_str()? {
            "sln" | "slnx" | "slnf" => Self::Solution,
            "csproj" => Self::Project(Language::CSharp),
            "vbproj" => Self::Project(Language::VisualBasic),
            "fsproj" => Self::Project(Language::FSharp),
            "cs" => Self::Source(Language::CSharp),
            "vb" => Self::Source(Language::VisualBasic),
            "fs" | "fsi" => Self::Source(Language::FSharp),
            _ => return None,
        })
    }
}

impl Language {
    pub(super) fn of_project(path: &Path) -> Option<Self> {
        if let Kind::Project(language) = Kind::of(path)? { Some(language) } else { None }
    }
}

/// The inputs, sorted by what is to be done with them.
#[derive(Default)]
pub(super) struct Named {
    /// Absolute, each with the solution that lists it.
    pub(super) projects: BTreeMap<PathBuf, Option<Arc<Solution>>>,
    /// Absolute, none twice. Sorted but for F#, where the order is part of the program.
    pub(super) sources: BTreeMap<Language, Vec<PathBuf>>,
    pub(super) others: Vec<PathBuf>,
}

impl Named {
    pub(super) fn among(paths: &[PathBuf], journal: &Journal) -> Result<Self> {
        let mut named = Self::default();
        for path in paths {
            // A folder can be called `Markdig.cs`, and so can a package.
            let is_package = path.to_string_lossy().to_lowercase().starts_with("nuget:");
            match Kind::of(path).filter(|_| !is_package && !journal.is_dir(path)) {
                Some(kind) => {
                    for given in input::given(journal, path)? {
                        if let Given::File(file) = given {
                            named.add(kind, file.path(), journal)?;
                        }
                    }
                }
                None => named.others.push(path.clone()),
            }
        }
        for (&language, files) in &mut named.sources {
            let mut seen = BTreeSet::new();
            files.retain(|file| seen.insert(file.clone()));
            if language != Language::FSharp {
                files.sort();
            }
        }
        Ok(named)
    }

    /// The projects that one start of MSBuild can build: those of one solution, under one global.json and response file.
    pub(super) fn batches<'a>(&self, request: &Request<'a>) -> Vec<(Request<'a>, Vec<PathBuf>)> {
        let mut batches = BTreeMap::new();
        for (project, solution) in &self.projects {
            let nearest = |name| project.ancestors().find(|above| above.join(name).is_file());
            let key =
                (solution.as_ref().map(|solution| &solution.path), ["global.json", "Directory.Build.rsp"].map(nearest));
            let within = || (Request { solution: solution.clone(), ..request.clone() }, Vec::new());
            batches.entry(key).or_insert_with(within).1.push(project.clone());
        }
        batches.into_values().collect()
    }

    fn add(&mut self, kind: Kind, file: &Path, journal: &Journal) -> Result<()> {
        match kind {
            Kind::Project(_) => _ = self.projects.entry(spelled(file)).or_default(),
            Kind::Source(language) => self.sources.entry(language).or_default().push(absolute(file)),
            Kind::Solution => {
                let (solution, mut projects) = Solution::read(file, journal)?;
                projects.retain(|project| Language::of_project(project).is_some());
                for missing in projects.extract_if(.., |project| !journal.is_file(project)) {
                    let (solution, project) = (file.display(), shown(&missing).display());
                    journal.warn(Warning::new(format_args!("{solution} lists {project}, which does not exist")));
                }
                if projects.is_empty() {
                    return Err(Error::file(ErrorKind::Usage, file, "has no project in C#, Visual Basic or F#"));
                }
                let solution = Arc::new(solution);
                for project in projects {
                    // Of two solutions, the order of the inputs must not choose.
                    let own = self.projects.entry(project).or_default();
                    if own.as_ref().is_none_or(|other| solution.path < other.path) {
                        *own = Some(Arc::clone(&solution));
                    }
                }
            }
        }
        Ok(())
    }
}
