//! From a path or a package's name that the user gave to the files that may be assemblies.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use super::{Inputs, Targeting};
use crate::base::diagnostics::some_of;
use crate::base::input::{Directory, Given, Journal, Source, given};
use crate::getting::nuget::{Client, Dependent, Framework, Layout, Manifest, Request, Taken};
use crate::{Error, ErrorKind, Result, Warning};

/// How many folders are looked into for a hint where the assemblies are.
const FOLDERS_FOR_A_HINT: usize = 2000;

/// What the inputs stand for.
pub(crate) struct Located {
    /// The files that may be assemblies, sorted by path, none twice.
    pub(crate) sources: Vec<Source>,
    pub(super) packages: Vec<Dependent>,
    /// One for each package.
    pub(crate) targeting: Vec<Targeting>,
    pub(super) client: Client,
}

pub(crate) fn sources(inputs: &Inputs, journal: &Journal) -> Result<Located> {
    let client = Client::new(inputs.sources.clone(), inputs.offline, inputs.progress.clone());
    let client = if inputs.is_for_caller { client.for_comparing() } else { client };
    let caller = inputs.framework.as_deref().filter(|_| inputs.is_for_caller).map(Framework::parse);
    let choice = caller.as_ref().map_or(Choice::Exactly(inputs.framework.as_deref()), Choice::ForCaller);
    let mut finder = Finder::new(journal, &client, choice, inputs.keep_going);
    let mut barren = Vec::new();
    for path in &inputs.paths {
        barren.extend(finder.add(path)?.then(|| path.display()));
    }
    let Finder { mut sources, packages, targeting, empty, .. } = finder;
    let message = format!("no assembly was found in {}", some_of(&barren));
    if sources.is_empty() {
        return Err(journal.failures().into_iter().next().unwrap_or_else(|| {
            let error =
                Error::new(ErrorKind::Usage, if barren.is_empty() { "no assembly was given" } else { &message });
            error.with_help(hint(journal, empty))
        }));
    }
    if !barren.is_empty() {
        journal.warn(Warning::new(message).with_help(hint(journal, empty)));
    }
    sources.sort_by(|a, b| a.path().cmp(b.path()).then(b.is_named().cmp(&a.is_named())));
    sources.dedup_by(|a, b| a.path() == b.path());
    Ok(Located { sources, packages, targeting, client })
}

/// Which framework of a package to take. Without one, the newest.
#[derive(Clone, Copy)]
pub(super) enum Choice<'a> {
    /// For inputs: any other is an error.
    Exactly(Option<&'a str>),
    /// For inputs that are compared: the one that a caller on this framework gets.
    ForCaller(&'a Framework),
    /// For references: the one that a project for this framework would use.
    Nearest(Option<&'a Framework>),
}

pub(super) struct Finder<'a> {
    journal: &'a Journal,
    client: &'a Client,
    choice: Choice<'a>,
    keep_going: bool,
    pub(super) sources: Vec<Source>,
    pub(super) packages: Vec<Dependent>,
    targeting: Vec<Targeting>,
    /// The folders and packages that gave nothing.
    empty: Vec<Directory>,
}

impl<'a> Finder<'a> {
    pub(super) fn new(journal: &'a Journal, client: &'a Client, choice: Choice<'a>, keep_going: bool) -> Self {
        let (sources, packages, targeting, empty) = Default::default();
        Self { journal, client, choice, keep_going, sources, packages, targeting, empty }
    }

    /// Adds what the path stands for. Returns whether it could be read and gave nothing.
    pub(super) fn add(&mut self, path: &Path) -> Result<bool> {
        let before = self.sources.len();
        let outcomes = match Request::parse(path) {
            Some(request) => match self.client.get(self.journal, &request?) {
                Err(error) if error.kind() == ErrorKind::NotFound => return Err(error),
                root => vec![root.and_then(|root| self.package(root, true, Vec::new()))],
            },
            None => given(self.journal, path)?.into_iter().map(|given| self.given(given)).collect(),
        };
        let mut is_barren = self.sources.len() == before;
        for error in outcomes.into_iter().filter_map(Result::err) {
            is_barren = false;
            if self.keep_going { self.journal.fail(error) } else { return Err(error) }
        }
        Ok(is_barren)
    }

    fn given(&mut self, given: Given) -> Result<()> {
        let fetches = self.client.has_own_sources();
        match given {
            Given::Folder(folder) => {
                let direct = folder.assemblies(self.journal)?;
                if direct.is_empty() || !folder.files(self.journal, &["nuspec"])?.is_empty() {
                    return self.package(folder, fetches, direct);
                }
                self.sources.extend(direct);
            }
            Given::File(file) if file.has_ending(&["nupkg"]) => {
                return self.package(Directory::of_package(self.journal, file.path())?, fetches, Vec::new());
            }
            Given::File(file) if file.is_named() || file.has_ending(&Source::ASSEMBLY_ENDINGS) => {
                self.sources.push(file)
            }
            Given::File(_) => {}
        }
        Ok(())
    }

    /// `otherwise` is taken if no framework has an assembly.
    fn package(&mut self, root: Directory, fetches: bool, otherwise: Vec<Source>) -> Result<()> {
        let layout = Layout::read(self.journal, &root)?;
        let mut take = |taken: Taken| {
            self.targeting.push(Targeting::of_package(&layout, taken.name, taken.assemblies));
            taken.assemblies.to_vec()
        };
        let sources = match self.choice {
            Choice::Exactly(name) => layout.exactly(name)?.map(&mut take),
            Choice::ForCaller(caller) => layout.for_caller(caller).map(&mut take),
            Choice::Nearest(target) => Some(layout.nearest(self.journal, target)),
        };
        let sources = sources.filter(|sources| !sources.is_empty()).unwrap_or(otherwise);
        self.empty.extend(sources.is_empty().then(|| root.clone()));
        self.sources.extend(sources);
        self.packages.push(Dependent { root, fetches });
        Ok(())
    }
}

/// What to name in place of folders and packages that hold no assembly.
fn hint(journal: &Journal, empty: Vec<Directory>) -> String {
    let manifests: Vec<_> = empty.iter().filter_map(|root| Manifest::of(journal, root).ok()).collect();
    let dependencies = manifests.iter().flat_map(|manifest| manifest.dependencies(None));
    let dependencies: Vec<_> = dependencies.map(|(id, _)| format!("nuget:{id}")).collect();
    if !dependencies.is_empty() {
        return format!("name the packages that it depends on: {}", some_of(dependencies));
    }
    let endings = ["sln", "slnx", "csproj", "vbproj", "fsproj"];
    let projects: Vec<_> = empty.iter().flat_map(|root| root.files(&Journal::default(), &endings)).flatten().collect();
    let projects = some_of(projects.iter().map(|project| project.path().display()));
    match folders_with_assemblies(empty) {
        folders if folders.is_empty() && !projects.is_empty() => format!("to have it built, name {projects}"),
        folders if folders.is_empty() => {
            "name a .dll, a .nupkg, or the folder that holds the DLLs, such as bin/Release/net10.0".to_owned()
        }
        folders => format!("these folders hold some: {}", some_of(folders.iter().map(|folder| folder.display()))),
    }
}

/// The shallower first, and none that lies in another.
fn folders_with_assemblies(roots: Vec<Directory>) -> Vec<PathBuf> {
    // No output depends on a hint.
    let journal = Journal::default();
    let is_of_interest = |name: &str| !name.starts_with('.') && !matches!(name, "obj" | "node_modules");
    let (mut pending, mut found) = (VecDeque::from(roots), Vec::new());
    for _ in 0..FOLDERS_FOR_A_HINT {
        let Some(folder) = pending.pop_front() else { break };
        if folder.assemblies(&journal).is_ok_and(|files| !files.is_empty()) {
            found.push(folder.path());
        } else {
            let below = folder.folders(&journal).into_iter().flatten();
            pending.extend(below.filter(|(name, _)| is_of_interest(name)).map(|(_, folder)| folder));
        }
    }
    found
}
