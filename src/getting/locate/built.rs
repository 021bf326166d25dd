//! Puts the assemblies that the SDK builds in place of the projects, solutions and source files among the inputs.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::path::PathBuf;

use super::Inputs;
use super::expand::Finder;
use crate::base::input::{Journal, Source};
use crate::getting::git;
use crate::getting::nuget::{Client, Framework};
use crate::getting::sdk::{self, ALL_FRAMEWORKS, Build, Order};
use crate::{Error, ErrorKind, Result};

impl Inputs {
    /// The inputs as they are once all has been built, and those builds.
    pub(crate) fn built(&self, journal: &Journal) -> Result<(Self, Vec<Build>)> {
        if self.wants_all_frameworks() {
            let error = Error::new(ErrorKind::Usage, "this command reads one framework, and not all");
            return Err(error.with_help("name one with --framework, such as net10.0"));
        }
        let plain = self.plain(journal)?;
        let (builds, others) = plain.compiled(journal)?;
        Ok(plain.with_builds(builds, others, journal))
    }

    /// The builds of the inputs that are source, and the paths of the others. A project has a build for each framework
    /// that is asked for. The inputs must be [plain](Self::plain).
    pub(crate) fn compiled(&self, journal: &Journal) -> Result<(Vec<Build>, Vec<PathBuf>)> {
        let compile = || sdk::compile(self.order(), || self.reference_files(journal), journal);
        git::while_building(&self.paths, journal, compile, |(builds, _)| !builds.is_empty())
    }

    /// The inputs with these builds, one for each project, and `paths` in place of their own paths.
    pub(crate) fn with_builds(
        self,
        mut builds: Vec<Build>,
        mut paths: Vec<PathBuf>,
        journal: &Journal,
    ) -> (Self, Vec<Build>) {
        if paths == self.paths {
            return (self, builds);
        }
        // Where two projects have one assembly in different versions, the newer framework's can stand for both.
        builds.sort_by_cached_key(|build| Reverse(Framework::parse(&build.framework)));
        paths.extend(builds.iter().map(|build| build.assembly.clone()));
        let mut seen = BTreeSet::new();
        let exact = builds.iter().flat_map(|build| &build.references).filter(|&file| seen.insert(file));
        let references = exact.filter(|file| journal.is_file(file)).chain(&self.references).cloned().collect();
        (Self { paths, references, ..self }, builds)
    }

    /// Builds the projects of all of these with one start of MSBuild, so that each finds its own up to date.
    ///
    /// This only saves time. What fails here fails again, and is reported, where its inputs are used.
    pub fn build_ahead<'a>(all: impl IntoIterator<Item = &'a Self>) {
        sdk::build_ahead(all.into_iter().map(Self::order));
    }

    /// The files on disk among the references, for a compiler.
    fn reference_files(&self, journal: &Journal) -> Result<Vec<PathBuf>> {
        let files = self.reference_sources(journal)?.into_iter().map(|source| source.path().to_owned());
        Ok(files.filter(|file| journal.is_file(file)).collect())
    }

    pub(crate) fn reference_sources(&self, journal: &Journal) -> Result<Vec<Source>> {
        let (client, target) = (
            Client::new(self.sources.clone(), self.offline, self.progress.clone()),
            self.one_framework().map(Framework::parse),
        );
        Ok(Finder::of_references(self, journal, &client, target.as_ref())?.sources)
    }

    fn order(&self) -> Order<'_> {
        Order {
            paths: &self.paths,
            options: &self.build,
            framework: if self.wants_all_frameworks() { Some(ALL_FRAMEWORKS) } else { self.framework.as_deref() },
            is_offline: self.offline,
            keeps_going: self.keep_going,
            wants_private: self.private,
            weighs_frameworks: self.is_for_caller,
            listener: &self.progress,
        }
    }
}
