//! What the hooks wrote about a project, and the record of its build that is made of that.

use std::fs;
use std::path::{Path, PathBuf};

use super::{Outcome, native};
use crate::base::input::{absolute, text};
use crate::getting::sdk::paths::spelled;
use crate::getting::sdk::record::{Compilation, Record, Target};
use crate::getting::sdk::{Build, Language};

/// Lines of `KEY=VALUE`. A key may come many times.
pub(in crate::getting::sdk) struct Facts(String);

impl Facts {
    pub(super) fn all_in(folder: &Path, ending: &str) -> Vec<Self> {
        let files = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
        let files = files.filter(|file| file.extension().is_some_and(|own| own == ending));
        files.filter_map(|file| Some(Self(text::decode_lossy(&fs::read(file).ok()?).into_owned()))).collect()
    }

    pub(super) fn values(&self, key: &'static str) -> impl Iterator<Item = &str> {
        self.0.lines().filter_map(move |line| line.strip_prefix(key)?.strip_prefix('=')).filter(|v| !v.is_empty())
    }

    pub(in crate::getting::sdk) fn value(&self, key: &'static str) -> &str {
        self.values(key).next().unwrap_or_default()
    }

    pub(in crate::getting::sdk) fn target(&self) -> Target {
        (spelled(self.value("project").as_ref()), self.value("framework").to_owned())
    }

    /// Of a choice, the frameworks that were taken. A project from before the SDK has one without a name.
    pub(in crate::getting::sdk) fn frameworks(&self) -> Vec<String> {
        let named = Vec::from_iter(self.values("framework").map(str::to_owned));
        if named.is_empty() { vec![String::new()] } else { named }
    }

    pub(super) fn folder(&self) -> PathBuf {
        absolute(&Path::new(self.value("project")).join(".."))
    }

    pub(super) fn paths(&self, key: &'static str) -> impl Iterator<Item = PathBuf> {
        let folder = self.folder();
        self.values(key).map(move |value| absolute(&folder.join(native(value))))
    }

    pub(super) fn path(&self, key: &'static str) -> Option<PathBuf> {
        self.paths(key).next()
    }

    /// Whether a file is the SDK's or a package's, which never change in place.
    pub(super) fn installed(&self) -> impl Fn(&Path) -> bool + use<> {
        let folder = self.folder();
        let homes: Vec<_> = self.paths("installed").filter(|home| !folder.starts_with(home)).collect();
        move |file| homes.iter().any(|home| file.starts_with(home))
    }

    /// The record, without what was seen. `None` for a project in another language.
    pub(in crate::getting::sdk) fn record(&self, outcome: &Outcome) -> Option<Record> {
        let (project, framework) = self.target();
        let language = Language::of_project(&project)?;
        let compilation = self.compilation(language, &outcome.host);
        // Some SDKs give a project the ending of a language only so that editors open it.
        let is_empty = compilation.as_ref().is_some_and(|compilation| !compilation.arguments.is_file());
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
            assembly: self.path(if compilation.is_some() { "assembly" } else { "target" })?,
            project: project.clone(),
            language,
            is_loose: false,
            framework,
            frameworks,
            references: self.paths("library").collect(),
            assets: self.path("assets"),
            sources: self.paths("source").collect(),
            symbols: symbols.map(str::to_owned).collect(),
            root_namespace: root_namespace.to_owned(),
        };
        let needs = self.values("needs").filter_map(|need| need.split_once('|'));
        let needs = needs.map(|(framework, project)| (spelled(project.as_ref()), framework.to_owned()));
        let needs = needs.filter(|(project, _)| compilation.is_some() && Language::of_project(project).is_some());
        let (needs, compilation) = (needs.collect(), compilation.filter(|_| !is_empty));
        let (plan, content) = Default::default();
        Some(Record { build, subject: project, needs, compilation, is_empty, is_restored: false, plan, content })
    }

    fn compilation(&self, language: Language, host: &Path) -> Option<Compilation> {
        let (assembly, target, installed) = (self.path("assembly")?, self.path("target")?, self.installed());
        let in_sdk = self.path("sdk")?.join(language.compiler());
        // A package can bring another Roslyn.
        let roslyn = self.path("roslyn").filter(|_| language != Language::FSharp);
        let chosen = roslyn.and_then(|targets| Some(targets.with_file_name("bincore").join(in_sdk.file_name()?)));
        let surface = self.path("surface").zip(self.path("surface-target"));
        let comments = (assembly.with_extension("xml"), target.with_extension("xml"));
        Some(Compilation {
            host: host.to_owned(),
            compiler: chosen.filter(|chosen| chosen.is_file()).unwrap_or(in_sdk),
            folder: self.folder(),
            arguments: self.path("arguments")?,
            libraries: self.paths("reference").filter(|file| !installed(file)).collect(),
            surface: surface.clone().map(|(written, _)| written),
            copies: [(assembly, target), comments].into_iter().chain(surface).collect(),
            is_outline: false,
            gaps: None,
        })
    }
}
