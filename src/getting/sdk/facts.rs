//! From what build.targets wrote about a project to the record of its build.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use super::mentions::{Mentions, native};
use super::record::{Compilation, Record, Target};
use super::watch::{Seen, Watch, files_in};
use super::{Build, Language};
use crate::base::input::{Journal, Stamp, absolute, text};

/// What MSBuild, NuGet and the compilers look for in a project's folder and in each above it.
const FOUND_ABOVE: [&str; 10] = [
    "Directory.Build.props",
    "Directory.Build.targets",
    "Directory.Build.rsp",
    "Directory.Packages.props",
    "global.json",
    "nuget.config",
    "NuGet.config",
    "NuGet.Config",
    ".editorconfig",
    ".globalconfig",
];

const SOURCE_ENDINGS: [&str; 4] = ["cs", "vb", "fs", "fsi"];

/// What the SDKs take from a project's folder without being told, besides source files.
const GENERATING_ENDINGS: [&str; 7] = ["resx", "razor", "cshtml", "xaml", "axaml", "settings", "user"];

/// Lines of `KEY=VALUE`. A key may come many times.
pub(super) struct Facts(String);

impl Facts {
    pub(super) fn all_in(folder: &Path, ending: &str) -> Vec<Self> {
        let files = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
        let files = files.filter(|file| file.extension().is_some_and(|own| own == ending));
        files.filter_map(|file| Some(Self(text::decode_lossy(&fs::read(file).ok()?).into_owned()))).collect()
    }

    fn values(&self, key: &'static str) -> impl Iterator<Item = &str> {
        self.0.lines().filter_map(move |line| line.strip_prefix(key)?.strip_prefix('=')).filter(|v| !v.is_empty())
    }

    fn value(&self, key: &'static str) -> &str {
        self.values(key).next().unwrap_or_default()
    }

    pub(super) fn target(&self) -> Target {
        (absolute(self.value("project").as_ref()), self.value("framework").to_owned())
    }

    fn folder(&self) -> PathBuf {
        absolute(&self.target().0.join(".."))
    }

    fn paths(&self, key: &'static str) -> impl Iterator<Item = PathBuf> {
        let folder = self.folder();
        self.values(key).map(move |value| absolute(&folder.join(native(value))))
    }

    fn path(&self, key: &'static str) -> Option<PathBuf> {
        self.paths(key).next()
    }

    /// Whether a file is the SDK's or a package's, which never change in place.
    fn installed(&self) -> impl Fn(&Path) -> bool + use<> {
        let project = self.target().0;
        let homes: Vec<_> = self.paths("installed").filter(|home| !project.starts_with(home)).collect();
        move |file| homes.iter().any(|home| file.starts_with(home))
    }

    /// The record, without what was seen. `None` for a project in another language.
    pub(super) fn record(&self) -> Option<Record> {
        let (project, framework) = self.target();
        let language = Language::of_project(&project)?;
        let compilation = self.compilation(language);
        let (key, separators) = if language == Language::VisualBasic {
            ("vb-symbols", &[','][..])
        } else {
            ("symbols", &[';', ',', ' '][..])
        };
        let symbols = self.value(key).split(separators).map(str::trim).filter(|symbol| !symbol.is_empty());
        let root_namespace = if language == Language::VisualBasic { self.value("root-namespace") } else { "" };
        let mut frameworks: Vec<_> = self.value("frameworks").split(';').map(str::to_owned).collect();
        frameworks.retain(|name| !name.is_empty());
        if !frameworks.contains(&framework) {
            frameworks = vec![framework.clone()];
        }
        let build = Build {
            // Steps after the compiler may weave or merge, and docfx knows nothing of that.
            assembly: self.path(if compilation.is_some() { "assembly" } else { "target" })?,
            language,
            is_loose: false,
            framework,
            frameworks,
            references: self.paths("library").collect(),
            sources: self.paths("source").collect(),
            symbols: symbols.map(str::to_owned).collect(),
            root_namespace: root_namespace.to_owned(),
        };
        let needs = self.values("needs").filter_map(|need| need.split_once('|'));
        let needs = needs.map(|(framework, project)| (absolute(project.as_ref()), framework.to_owned()));
        let needs = needs.filter(|(project, _)| compilation.is_some() && Language::of_project(project).is_some());
        let (plan, content) = Default::default();
        Some(Record { build, subject: project, needs: needs.collect(), compilation, plan, content })
    }

    fn compilation(&self, language: Language) -> Option<Compilation> {
        let (assembly, target, installed) = (self.path("assembly")?, self.path("target")?, self.installed());
        let in_sdk = self.path("sdk")?.join(language.compiler());
        // A package can bring another Roslyn.
        let roslyn = self.path("roslyn").filter(|_| language != Language::FSharp);
        let chosen = roslyn.and_then(|targets| Some(targets.with_file_name("bincore").join(in_sdk.file_name()?)));
        let surface = self.path("surface").zip(self.path("surface-target"));
        let comments = (assembly.with_extension("xml"), target.with_extension("xml"));
        Some(Compilation {
            compiler: chosen.unwrap_or(in_sdk),
            folder: self.folder(),
            arguments: self.path("arguments")?,
            libraries: self.paths("reference").filter(|file| !installed(file)).collect(),
            surface: surface.clone().map(|(written, _)| written),
            copies: [(assembly, target), comments].into_iter().chain(surface).collect(),
            is_outline: self.value("is-outline").eq_ignore_ascii_case("true"),
        })
    }

    /// Fills in what the build saw. `started` is when MSBuild did, and `tools` are what other projects made for this one.
    pub(super) fn observe(&self, record: &mut Record, imports: &[PathBuf], tools: Vec<PathBuf>, started: i64) {
        let journal = Journal::default();
        let mut plan = self.plan(record, imports, &journal);
        plan.extend(tools.iter().cloned().map(Watch::File));
        record.plan = Seen::now(plan, &journal);
        let (inputs, outputs) = (record.inputs(&journal), record.outputs());
        record.content = Seen::now(&inputs | &outputs, &journal);

        // A file that was saved during the build may have come too late for it, unless the build wrote it.
        let made = self.path("assets").and_then(|assets| Some(assets.parent()?.to_owned()));
        let is_in_a_build = |file: &Path| file.ancestors().any(is_build_folder);
        let is_made = |file: &Path| made.as_ref().is_some_and(|made| file.starts_with(made)) || is_in_a_build(file);
        let is_late = |file: &Path| !is_made(file) && Stamp::of(file).is_some_and(|stamp| stamp.written() > started);
        record.plan.doubt(is_late);
        record.content.doubt(is_late);
        let compiled: BTreeSet<_> = record.build.sources.iter().collect();
        for (watch, seen) in &mut record.plan.0 {
            if let Watch::Tree(root, endings) = watch
                && files_in(&journal, root, endings).iter().any(|file| !compiled.contains(file) && is_late(file))
            {
                *seen = None;
            }
        }
    }

    fn plan(&self, record: &Record, imports: &[PathBuf], journal: &Journal) -> BTreeSet<Watch> {
        let (folder, installed) = (self.folder(), self.installed());
        // MSBuild does not say whose import each is. Other projects, and what NuGet wrote for them, are surely not ours.
        let is_ours = |file: &&PathBuf| {
            let name = file.file_name().unwrap_or_default().to_string_lossy();
            let is_generated = name.contains(".nuget.") || name.ends_with(".json") || name.ends_with("config");
            let is_temporary = !file.exists();
            !(installed(file) || is_generated || is_temporary || Language::of_project(file).is_some())
        };
        let mut mentions = Mentions::default();
        for file in imports.iter().filter(is_ours).chain([&record.subject]) {
            mentions.files.insert(file.clone());
            if let Ok(bytes) = journal.read(file) {
                mentions.add(&folder, file, &text::decode_lossy(&bytes));
            }
        }
        let Mentions { mut files, mut trees, variables } = mentions;
        files.extend(folder.ancestors().flat_map(|above| FOUND_ABOVE.map(|name| above.join(name))));
        files.extend(self.paths("assets").chain(self.paths("setting")).filter(|file| !installed(file)));

        let endings = SOURCE_ENDINGS.into_iter().chain(GENERATING_ENDINGS).map(str::to_owned);
        trees.entry(folder).or_default().extend(endings);
        // `**` may have started outside the project. What it stood for is known, and so is where that is.
        for (below, file) in self.values("matched").filter_map(|matched| matched.split_once('|')) {
            let file = absolute(file.as_ref());
            if let Some(root) = file.ancestors().nth(native(below).iter().count() + 1).filter(|root| !installed(root)) {
                trees.entry(root.to_owned()).or_default().extend(SOURCE_ENDINGS.map(str::to_owned));
            }
        }
        for (root, endings) in &trees {
            let is_source = |file: &PathBuf| SOURCE_ENDINGS.iter().any(|own| file.extension() == Some(own.as_ref()));
            files.extend(files_in(journal, root, endings).into_iter().filter(|file| !is_source(file)));
        }
        // The compiler alone deals with a change in these.
        record.build.sources.iter().for_each(|source| _ = files.remove(source));

        let packages = record.build.references.iter().filter(|file| installed(file)).cloned();
        let folders = packages.chain(self.path("sdk")).filter_map(|path| Some(path.parent()?.to_owned()));
        let mut watches = BTreeSet::from([Watch::Dotnet, Watch::Recipe]);
        watches.extend(files.into_iter().map(Watch::File).chain(folders.map(Watch::Folder)));
        watches.extend(trees.into_iter().map(|(root, endings)| Watch::Tree(root, endings)));
        watches.extend(record.compilation.is_some().then(|| Watch::Symbols(record.build.sources.clone())));
        watches.extend(variables.into_iter().map(Watch::Variable));
        watches
    }
}

/// `dllmeta/NAME.csproj-KEY`, as build.targets has it.
fn is_build_folder(folder: &Path) -> bool {
    folder.parent().is_some_and(|parent| parent.ends_with("dllmeta"))
        && folder.extension().is_some_and(|ending| ending.to_string_lossy().contains("proj-"))
}
