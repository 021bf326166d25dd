//! All that a build looked for, whether it found it or not. A change in any of it is a job for MSBuild.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::binlog::Properties;
use super::mentions::Mentions;
use super::{Facts, Outcome, native};
use crate::base::input::{Journal, Stamp, absolute, text};
use crate::getting::sdk::Language;
use crate::getting::sdk::options::Request;
use crate::getting::sdk::record::Record;
use crate::getting::sdk::watch::{Seen, Watch, files_in};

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

/// What the SDK's own files take from the environment, as far as it bears on an assembly's API.
const VARIABLES: &str = "AllowUnsafeBlocks AssemblyName AssemblyVersion CustomAfterDirectoryBuildProps \
    CustomAfterDirectoryBuildTargets CustomAfterMicrosoftCommonProps CustomAfterMicrosoftCommonTargets \
    CustomBeforeDirectoryBuildProps CustomBeforeDirectoryBuildTargets CustomBeforeMicrosoftCommonProps \
    CustomBeforeMicrosoftCommonTargets DefineConstants DirectoryBuildPropsPath DirectoryBuildTargetsPath ImplicitUsings \
    LangVersion NUGET_PACKAGES Nullable OutputType Platform ReferencePath RootNamespace RuntimeIdentifier TargetFramework \
    TargetFrameworks Version VersionPrefix";

const SOURCE_ENDINGS: [&str; 4] = ["cs", "vb", "fs", "fsi"];

/// What the SDKs take from a project's folder without being told, besides source files.
const GENERATING_ENDINGS: [&str; 7] = ["resx", "razor", "cshtml", "xaml", "axaml", "settings", "user"];

/// What MSBuild tries after the name of a reference.
const ASSEMBLY_ENDINGS: [&str; 3] = ["dll", "exe", "winmd"];

impl Outcome {
    /// Fills in what a build saw. `tools` are what other projects made for this one.
    pub(in crate::getting::sdk) fn observe(
        &self,
        facts: &Facts,
        request: &Request,
        tools: Vec<PathBuf>,
        record: &mut Record,
    ) {
        let (journal, none) = (Journal::default(), Properties::new());
        let folder = facts.folder();
        let mut mentions = self.mentions(facts, &folder, &none, &journal);
        add_references(facts, &mut mentions);
        add_sources(facts, &mut mentions);
        let mut plan = watches(facts, request, mentions, &record.build.sources, &journal);

        let installed = facts.installed();
        let packages = record.build.references.iter().filter(|file| installed(file)).cloned();
        let folders = packages.chain(facts.path("sdk")).filter_map(|path| Some(path.parent()?.to_owned()));
        plan.extend(folders.map(Watch::Folder).chain(tools.into_iter().chain(facts.path("assets")).map(Watch::File)));
        plan.extend(record.compilation.is_some().then(|| Watch::Symbols(record.build.sources.clone())));
        record.plan = self.seen(facts, plan, &record.build.sources, &journal);
        record.content = self.seen(facts, &record.inputs(&journal) | &record.outputs(), &[], &journal);
    }

    /// What a project's role was found from.
    pub(in crate::getting::sdk) fn observe_survey(&self, facts: &Facts, request: &Request) -> Seen {
        let (journal, none, folder) = (Journal::default(), Properties::new(), facts.folder());
        let mut mentions = self.mentions(facts, &folder, &none, &journal);
        mentions.trees.retain(|_, endings| endings.contains("props") || endings.contains("targets"));
        mentions.files.retain(|file| !is_source(file));
        self.seen(facts, watches(facts, request, mentions, &[], &journal), &[], &journal)
    }

    fn mentions<'a>(
        &'a self,
        facts: &Facts,
        folder: &'a Path,
        none: &'a Properties,
        journal: &Journal,
    ) -> Mentions<'a> {
        let (project, installed) = (PathBuf::from(facts.value("project")), facts.installed());
        // MSBuild does not say whose import each is. Other projects, and what NuGet wrote for them, are surely not ours.
        let is_ours = |file: &&PathBuf| {
            let name = file.file_name().unwrap_or_default().to_string_lossy();
            let is_generated = name.contains(".nuget.") || name.ends_with(".json") || name.ends_with("config");
            !(installed(file) || is_generated || is_in_a_build(file) || Language::of_project(file).is_some())
        };
        let properties = self.properties.get(&(project.clone(), facts.value("framework").to_owned()));
        let mut mentions = Mentions::new(folder, properties.unwrap_or(none));
        for file in self.imports.iter().flatten().filter(is_ours).chain([&project]) {
            mentions.files.insert(file.clone());
            if let Ok(bytes) = journal.read(file) {
                mentions.add(file, &text::decode_xml(file, &bytes).unwrap_or_else(|_| text::decode_lossy(&bytes)));
            }
        }
        mentions
    }

    /// A file that was saved during the build may have come too late for it, unless a build wrote it.
    fn seen(&self, facts: &Facts, watches: BTreeSet<Watch>, compiled: &[PathBuf], journal: &Journal) -> Seen {
        let (mut seen, made) = (Seen::now(watches, journal), Vec::from_iter(facts.paths("made")));
        let is_made = |file: &Path| made.iter().any(|made| file.starts_with(made)) || is_in_a_build(file);
        let is_late =
            |file: &Path| !is_made(file) && Stamp::of(file).is_some_and(|stamp| stamp.written() > self.started);
        let compiled: BTreeSet<_> = compiled.iter().collect();
        seen.doubt(|watch| match watch {
            Watch::File(file) => is_late(file),
            Watch::Symbols(sources) => sources.iter().any(|file| is_late(file)),
            Watch::Tree(root, endings) => {
                files_in(journal, root, endings).iter().any(|file| !compiled.contains(file) && is_late(file))
            }
            // Without the list of imports, nothing is known of the project.
            Watch::Recipe => self.imports.is_none(),
            _ => false,
        });
        seen
    }
}

/// Each place where a reference could be, since a file that appears earlier in the search is the one that counts.
fn add_references(facts: &Facts, mentions: &mut Mentions) {
    let (folder, installed) = (facts.folder(), facts.installed());
    let places: Vec<_> = facts.value("search").split('|').filter(|place| !place.is_empty()).collect();
    let sought = facts.values("sought").filter_map(|sought| sought.split_once('|'));
    for (hint, name) in sought.filter(|&(hint, name)| !installed(&native(hint)) && !installed(&native(name))) {
        let simple = name.split(',').next().unwrap_or(name).trim();
        for &place in &places {
            let files = match place {
                "{HintPathFromItem}" => Vec::from_iter((!hint.is_empty()).then(|| native(hint))),
                "{RawFileName}" => vec![native(name)],
                "{CandidateAssemblyFiles}" => {
                    mentions.trees.entry(folder.clone()).or_default().insert("dll".to_owned());
                    Vec::new()
                }
                _ if place.starts_with('{') => Vec::new(),
                _ => ASSEMBLY_ENDINGS.map(|ending| native(&format!("{place}/{simple}.{ending}"))).into(),
            };
            mentions.files.extend(files.iter().map(|file| absolute(&folder.join(file))));
        }
    }
}

fn add_sources(facts: &Facts, mentions: &mut Mentions) {
    let endings = SOURCE_ENDINGS.into_iter().chain(GENERATING_ENDINGS).map(str::to_owned);
    mentions.trees.entry(facts.folder()).or_default().extend(endings);
    // A package's `**` may have started outside the project. What it stood for is known, and so is where that is.
    for (below, file) in facts.values("matched").filter_map(|matched| matched.split_once('|')) {
        if let Some(root) = absolute(file.as_ref()).ancestors().nth(native(below).iter().count() + 1) {
            mentions.trees.entry(root.to_owned()).or_default().extend(SOURCE_ENDINGS.map(str::to_owned));
        }
    }
}

/// The compiler alone deals with a change in the text of the `compiled` files.
fn watches(
    facts: &Facts,
    request: &Request,
    mentions: Mentions,
    compiled: &[PathBuf],
    journal: &Journal,
) -> BTreeSet<Watch> {
    let Mentions { mut files, words, mut trees, mut variables, .. } = mentions;
    let installed = facts.installed();
    let is_steady = |place: &Path| installed(place) || is_in_a_build(place);
    trees.retain(|root, _| !is_steady(root) && root.parent().is_some());
    for (root, endings) in &trees {
        files.extend(files_in(journal, root, endings).into_iter().filter(|file| !is_source(file)));
    }
    files.extend(words.into_iter().filter(|word| word.is_file()));
    files.retain(|file| !is_steady(file));
    files.extend(facts.paths("setting").filter(|file| !installed(file)));
    files.extend(facts.folder().ancestors().flat_map(|above| FOUND_ABOVE.map(|name| above.join(name))));
    files.extend(request.solution.iter().map(|solution| solution.path.clone()));
    compiled.iter().for_each(|source| _ = files.remove(source));

    // The names of properties have no case, but those of variables have.
    variables.extend(VARIABLES.split(' ').map(str::to_owned));
    let variables = variables.into_iter().flat_map(|name| [name.to_uppercase(), name]);
    let mut watches = BTreeSet::from([Watch::Dotnet, Watch::Recipe]);
    watches.extend(files.into_iter().map(Watch::File).chain(variables.map(Watch::Variable)));
    watches.extend(trees.into_iter().map(|(root, endings)| Watch::Tree(root, endings)));
    watches
}

fn is_source(file: &Path) -> bool {
    SOURCE_ENDINGS.iter().any(|own| file.extension() == Some(own.as_ref()))
}

/// Below `dllmeta/NAME.csproj-KEY`, as places.targets has it, or below the `obj/dllmeta/run` of a job.
fn is_in_a_build(file: &Path) -> bool {
    file.ancestors().any(|folder| {
        let is_projects = folder.extension().is_some_and(|ending| ending.to_string_lossy().contains("proj-"));
        folder.ends_with("obj/dllmeta/run") || is_projects && folder.parent().is_some_and(|up| up.ends_with("dllmeta"))
    })
}
