//! From a path or a package's name that the user gave to the files that may be assemblies.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use super::{Inputs, Targeting};
use crate::base::diagnostics::some_of;
use crate::base::input::{Directory, Given, Journal, Source, given};
use crate::getting::nuget::{Client, Dependent, Framework, Identity, Layout, Manifest, Request, Taken, is_pack};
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
    pub(crate) origins: Vec<Origin>,
    pub(super) client: Client,
}

/// The package, pack or runtime that some of the inputs are from.
#[derive(Clone)]
pub(crate) struct Origin {
    /// `None` where no manifest or folder tells it.
    pub(crate) identity: Option<Identity>,
    pub(crate) has_dependencies: bool,
    /// The one that was taken, or for a package that only bundles others the newest that it has them for.
    pub(super) framework: Option<Framework>,
    /// Whether the sources are asked for what it needs.
    pub(super) fetches: bool,
    /// `None` where only a part of it was named.
    pub(crate) root: Option<Directory>,
    /// `None` without a root, and where no framework has an assembly.
    pub(crate) targeting: Option<Targeting>,
}

pub(crate) fn sources(inputs: &Inputs, journal: &Journal) -> Result<Located> {
    let client = Client::new(inputs.sources.clone(), inputs.offline, inputs.progress.clone());
    let client = if inputs.is_compared { client.for_comparing() } else { client };
    let caller = inputs.framework.as_deref().filter(|_| inputs.is_for_caller).map(Framework::parse);
    let choice = caller.as_ref().map_or(Choice::Exactly(inputs.framework.as_deref()), Choice::ForCaller);
    let mut finder = Finder::new(journal, &client, choice, inputs.keep_going);
    finder.pack_framework = inputs.pack_framework();
    finder.follows_bundles = inputs.with_dependencies;
    finder.takes_empty_packages = inputs.takes_empty_packages;
    inputs.paths.iter().try_for_each(|path| finder.add(path))?;
    if finder.sources.is_empty() && finder.bundles == 0 {
        return Err(journal.failures().into_iter().next().unwrap_or_else(|| {
            let barren = format!("no assembly was found in {}", finder.barren_paths());
            let error =
                Error::new(ErrorKind::Usage, if finder.barren.is_empty() { "no assembly was given" } else { &barren });
            error.with_help(hint(journal, &finder.empty))
        }));
    }
    finder.warn_of_barren("");
    let Finder { mut sources, packages, targeting, origins, .. } = finder;
    sources.sort_by(|a, b| a.path().cmp(b.path()).then(b.is_named().cmp(&a.is_named())));
    sources.dedup_by(|a, b| a.path() == b.path());
    Ok(Located { sources, packages, targeting, origins, client })
}

/// Which framework of a package to take. Without one, the newest.
#[derive(Clone, Copy)]
enum Choice<'a> {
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
    /// The framework that a pack of .NET without a version is taken for.
    pack_framework: Option<Framework>,
    /// Whether a package that only bundles others stands for those.
    follows_bundles: bool,
    takes_empty_packages: bool,
    /// How many packages were taken though they have no assembly.
    bundles: usize,
    pub(super) sources: Vec<Source>,
    pub(super) packages: Vec<Dependent>,
    targeting: Vec<Targeting>,
    origins: Vec<Origin>,
    /// The paths that could be read and gave nothing.
    barren: Vec<PathBuf>,
    /// The folders and packages that gave nothing.
    empty: Vec<Directory>,
}

impl<'a> Finder<'a> {
    fn new(journal: &'a Journal, client: &'a Client, choice: Choice<'a>, keep_going: bool) -> Self {
        Self {
            journal,
            client,
            choice,
            keep_going,
            pack_framework: None,
            follows_bundles: false,
            takes_empty_packages: false,
            bundles: 0,
            sources: Vec::new(),
            packages: Vec::new(),
            targeting: Vec::new(),
            origins: Vec::new(),
            barren: Vec::new(),
            empty: Vec::new(),
        }
    }

    /// Finds `inputs.references`, as a project for `target` would have them.
    pub(super) fn of_references(
        inputs: &Inputs,
        journal: &'a Journal,
        client: &'a Client,
        target: Option<&'a Framework>,
    ) -> Result<Self> {
        let new = Self::new(journal, client, Choice::Nearest(target), inputs.keep_going);
        let mut finder = Self { pack_framework: target.cloned(), follows_bundles: true, ..new };
        inputs.references.iter().try_for_each(|path| finder.add(path))?;
        finder.warn_of_barren("--ref-dir ");
        Ok(finder)
    }

    /// Adds what the path stands for.
    fn add(&mut self, path: &Path) -> Result<()> {
        let before = (self.sources.len(), self.bundles);
        let outcomes = match Request::parse(path) {
            Some(request) => match self.get(&request?) {
                Err(error) if error.kind() == ErrorKind::NotFound => return Err(error),
                root => vec![root.and_then(|root| self.package(root, true, Vec::new()))],
            },
            None => given(self.journal, path)?.into_iter().map(|given| self.given(given)).collect(),
        };
        let is_barren = (self.sources.len(), self.bundles) == before && outcomes.iter().all(Result::is_ok);
        self.barren.extend(is_barren.then(|| path.to_owned()));
        for error in outcomes.into_iter().filter_map(Result::err) {
            if self.keep_going { self.journal.fail(error) } else { return Err(error) }
        }
        Ok(())
    }

    fn get(&self, request: &Request) -> Result<Directory> {
        match (self.client.get(self.journal, request, self.pack_framework.as_ref()), self.choice) {
            // A later pack can stand in as a reference.
            (Err(error), Choice::Nearest(Some(_))) if error.kind() == ErrorKind::NotFound && request.is_for_pack() => {
                self.client.get(self.journal, request, None)
            }
            (root, _) => root,
        }
    }

    fn barren_paths(&self) -> String {
        some_of(self.barren.iter().map(|path| path.display()))
    }

    /// `option` is what the paths were given with.
    fn warn_of_barren(&self, option: &str) {
        if !self.barren.is_empty() {
            let warning = Warning::new(format_args!("no assembly was found in {option}{}", self.barren_paths()));
            self.journal.warn(warning.with_help(hint(self.journal, &self.empty)));
        }
    }

    fn given(&mut self, given: Given) -> Result<()> {
        let fetches = self.client.has_own_sources();
        match given {
            Given::Folder(folder) => {
                let direct = folder.assemblies(self.journal)?;
                if direct.is_empty() || !folder.files(self.journal, &["nuspec"])?.is_empty() {
                    return self.package(folder, fetches, direct);
                }
                self.note_pack(&folder.path(), fetches);
                self.sources.extend(direct);
            }
            Given::File(file) if file.has_ending(&["nupkg"]) => {
                return self.package(Directory::of_package(self.journal, file.path())?, fetches, Vec::new());
            }
            Given::File(file) if file.is_named() || file.has_ending(&Source::ASSEMBLY_ENDINGS) => {
                self.note_pack(file.path(), fetches);
                self.sources.push(file);
            }
            Given::File(_) => {}
        }
        Ok(())
    }

    /// For a folder or file that may be a part of an installed pack.
    fn note_pack(&mut self, path: &Path, fetches: bool) {
        let origin = |own| Origin {
            identity: Some(own),
            has_dependencies: false,
            framework: None,
            fetches,
            root: None,
            targeting: None,
        };
        self.origins.extend(Identity::of_pack_around(path).map(origin));
    }

    /// `otherwise` is taken if no framework has an assembly.
    fn package(&mut self, root: Directory, fetches: bool, otherwise: Vec<Source>) -> Result<()> {
        let read = if otherwise.is_empty() { Layout::read_named } else { Layout::read };
        let layout = read(self.journal, &root)?;
        let (mut framework, mut targeting) = (None, None);
        let mut take = |taken: Taken| {
            framework = Some(Framework::parse(taken.name));
            targeting = Some(Targeting::of_package(&layout, taken.name, taken.assemblies));
            taken.assemblies.to_vec()
        };
        let sources = match self.choice {
            Choice::Exactly(name) => layout.exactly(name)?.map(&mut take),
            Choice::ForCaller(caller) => layout.for_caller(caller).map(&mut take),
            Choice::Nearest(target) => Some(layout.nearest(self.journal, target)),
        };
        let sources = sources.filter(|sources| !sources.is_empty()).unwrap_or(otherwise);
        // A damaged manifest is reported where its dependencies are needed.
        let manifest = Manifest::of(self.journal, &root).unwrap_or_default();
        let has_dependencies = manifest.has_dependencies();
        let is_wanted =
            has_dependencies && self.follows_bundles || self.takes_empty_packages && manifest.identity().is_some();
        let is_bundle = sources.is_empty() && is_wanted;
        self.bundles += usize::from(is_bundle);
        self.empty.extend((sources.is_empty() && !is_bundle).then(|| root.clone()));
        self.sources.extend(sources);
        let identity = manifest.identity().or_else(|| Identity::of_pack_around(&root.path()));
        let framework = framework.or_else(|| manifest.newest_framework().cloned());
        self.targeting.extend(targeting.clone());
        self.origins.push(Origin {
            identity,
            has_dependencies,
            framework,
            fetches,
            root: Some(root.clone()),
            targeting,
        });
        self.packages.push(Dependent { root, fetches });
        Ok(())
    }
}

/// What to name in place of folders and packages that hold no assembly.
fn hint(journal: &Journal, empty: &[Directory]) -> String {
    let manifests: Vec<_> = empty.iter().filter_map(|root| Manifest::of(journal, root).ok()).collect();
    let dependencies = manifests.iter().flat_map(|manifest| manifest.dependencies(None));
    let dependencies: Vec<_> =
        dependencies.filter(|(id, _)| !is_pack(&id.to_string())).map(|(id, _)| format!("nuget:{id}")).collect();
    if !dependencies.is_empty() {
        return format!("add --with-dependencies, or name the packages that it depends on: {}", some_of(dependencies));
    }
    let endings = ["sln", "slnx", "csproj", "vbproj", "fsproj"];
    let projects: Vec<_> = empty.iter().flat_map(|root| root.files(&Journal::default(), &endings)).flatten().collect();
    let projects = some_of(projects.iter().map(|project| project.path().display()));
    match folders_with_assemblies(empty.to_vec()) {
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
