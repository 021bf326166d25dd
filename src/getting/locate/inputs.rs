//! What the user asks to be read.

use std::hash::Hash;
use std::path::PathBuf;

use crate::base::input::{Listener, Progress};
use crate::base::output::Request;
use crate::getting::nuget::Framework;
use crate::getting::sdk::ALL_FRAMEWORKS;

/// The assemblies to read, and what to take from them.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Inputs {
    /// Projects, solutions, source files, assemblies, folders, packages, wildcards, and packages by name: `nuget:ID` or `nuget:ID@VERSION`.
    /// `git:REF:PATH` is one of those as it was at a commit, and `git:REF` the current folder's solution or project.
    pub paths: Vec<PathBuf>,
    /// Folders or files that hold referenced assemblies, which are read but not written about.
    pub references: Vec<PathBuf>,
    /// Which framework of a package or project to take, such as `net8.0`. By default a package's newest and a project's
    /// first. With `all`, the jobs that can show several frameworks read each, and the others refuse.
    pub framework: Option<String>,
    /// Earlier versions, each spelled as one of the [`paths`](Self::paths). Sites and searches tell from them which
    /// version brought an item, and the other jobs pass them over.
    pub history: Vec<PathBuf>,
    /// Only these namespaces, where `*` matches any run of characters. By default all.
    pub namespaces: Vec<String>,
    /// All but these namespaces, spelled in the same way. They win over [`namespaces`](Self::namespaces).
    pub excluded_namespaces: Vec<String>,
    /// What the packages and projects depend on is an input too, directly or not, but for the framework.
    pub with_dependencies: bool,
    /// Also internal and private types and members.
    pub private: bool,
    /// Mapping data containers that supply parameter names and documentation. A later one wins.
    pub mappings: Vec<PathBuf>,
    /// Carry on without the files that cannot be read, and report them in the end.
    pub keep_going: bool,
    /// How projects, solutions and source files are built.
    pub build: crate::BuildOptions,
    /// The folders and V3 feeds to take a `nuget:ID` from, in place of those in `NuGet.Config`.
    pub sources: Vec<String>,
    /// Ask no server.
    pub offline: bool,
    /// The paths come from globs, so a native binary among them is skipped and is no error, and no folder is built.
    pub(crate) skips_native: bool,
    /// A folder that has no assembly and is no package means its one solution or project, as the current one does with no input.
    pub(crate) builds_folders: bool,
    /// With no input the job also finds projects in `src/` and its like, so `git:REF` without a PATH does too.
    pub(crate) looks_below: bool,
    /// `framework` is that of a caller, who gets the nearest that a package has. An input that has none for it is no error,
    /// and no note is made of what was taken, since the job judges that.
    pub(crate) is_for_caller: bool,
    /// They are one of several versions, so a package that was only built on this machine must not pass for a released one.
    pub(crate) is_compared: bool,
    /// They are the old version, so `git:v*` is not the tag of what has just been released.
    pub(crate) is_baseline: bool,
    /// `framework` is the job's guess and not the user's wish, so it does not choose the version of a pack, and
    /// counts for dependencies as the inputs' own framework would.
    pub(crate) guesses_framework: bool,
    /// A package without an assembly is an input like any other. No job that writes files sets this.
    pub(crate) takes_empty_packages: bool,
    pub(crate) progress: Listener,
}

impl Inputs {
    /// The public API of these assemblies, folders, packages or wildcards.
    pub fn new(paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        Self { paths: paths.into_iter().map(Into::into).collect(), ..Self::default() }
    }

    /// The error for an input that another program has cut short or written into while a run of this process read it.
    ///
    /// Writers and comparisons ask this themselves. [`Assemblies`](crate::Assemblies) go on with what they have read.
    pub fn overwritten() -> Option<crate::Error> {
        crate::base::input::overwritten()
    }

    pub(crate) fn wants_all_frameworks(&self) -> bool {
        self.framework.as_deref().is_some_and(|name| name.trim().eq_ignore_ascii_case(ALL_FRAMEWORKS))
    }

    /// The framework that was named, unless that is all of them.
    pub(crate) fn one_framework(&self) -> Option<&str> {
        self.framework.as_deref().filter(|_| !self.wants_all_frameworks())
    }

    /// For the jobs that read all frameworks unless one is named.
    pub(crate) fn or_all_frameworks(&self) -> Self {
        Self { framework: self.framework.clone().or_else(|| Some(ALL_FRAMEWORKS.to_owned())), ..self.clone() }
    }

    /// As one of several versions. The namespaces are chosen among those of all, so not yet.
    pub(crate) fn as_version(&self) -> Self {
        let (namespaces, excluded_namespaces) = Default::default();
        Self { is_for_caller: true, is_compared: true, namespaces, excluded_namespaces, ..self.clone() }
    }

    /// The framework that a pack of .NET without a version is taken for.
    pub(super) fn pack_framework(&self) -> Option<Framework> {
        self.one_framework().filter(|_| !self.guesses_framework).map(Framework::parse)
    }

    /// Calls `callback` while a package is downloaded or a project is built. The calls may come from any thread.
    #[must_use]
    pub fn with_progress(self, callback: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self { progress: Listener::new(callback), ..self }
    }
}

impl Request for Inputs {
    fn key(&self) -> impl Hash {
        let Self {
            paths,
            references,
            framework,
            history,
            namespaces,
            excluded_namespaces,
            with_dependencies,
            private,
            mappings,
            keep_going,
            build,
            sources,
            offline,
            skips_native,
            builds_folders,
            looks_below,
            is_for_caller,
            is_compared,
            is_baseline,
            guesses_framework,
            takes_empty_packages: _,
            progress: _,
        } = self;
        (
            paths,
            references,
            (framework, history),
            (namespaces, excluded_namespaces),
            private,
            mappings,
            keep_going,
            build.key(),
            sources,
            offline,
            (
                with_dependencies,
                skips_native,
                builds_folders,
                looks_below,
                is_for_caller,
                is_compared,
                is_baseline,
                guesses_framework,
            ),
        )
    }
}
