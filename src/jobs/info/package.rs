//! What a package or a project is.

use std::cmp::Reverse;
use std::path::PathBuf;

use serde::Serialize;

use crate::base::input::Journal;
use crate::getting::locate::{Origin, Provenance};
use crate::getting::nuget::{Framework, Manifest};
use crate::working::open::Opened;
use crate::{Result, Warning};

/// What a package or a pack of .NET says of itself, and what it holds.
#[derive(Debug, Clone, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Package {
    /// As its manifest spells it. Without one it is the name of its folder or file.
    pub id: String,
    /// `None` if neither a manifest nor its folder tells it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub version: Option<String>,
    /// From its manifest, as are the next four.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub description: Option<String>,
    /// With commas between them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub authors: Option<String>,
    /// An SPDX expression, a file in the package, or a URL.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub license: Option<String>,
    /// Its home page.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub project_url: Option<String>,
    /// The URL of its source.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub repository: Option<String>,
    /// Its file or folder.
    #[serde(serialize_with = "super::lossy")]
    pub path: PathBuf,
    /// Whether it carries a signature, of its author or of a feed. That is not checked.
    pub is_signed: bool,
    /// Those that it has assemblies for, the newest first.
    pub frameworks: Vec<String>,
    /// Those for which it has a placeholder, since they have its API themselves.
    pub built_in_frameworks: Vec<String>,
    /// The one whose assemblies are [described](super::Info::assemblies).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub framework: Option<String>,
    /// The runtime identifiers that it has files of their own for, such as `linux-x64`.
    pub runtimes: Vec<String>,
    /// By framework, the newest first.
    pub dependencies: Vec<DependencyGroup>,
}

/// What a package depends on for one framework.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct DependencyGroup {
    /// `None` for every framework.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub framework: Option<String>,
    /// In the manifest's order.
    pub packages: Vec<Dependency>,
}

/// A package that another depends on.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Dependency {
    /// As the manifest spells it.
    pub id: String,
    /// In NuGet's notation: `[8.0.0, )` for that or a later one, and `[8.0.0]` for just that.
    pub range: String,
}

/// A project, as it was built.
#[derive(Debug, Clone, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Project {
    /// That of its assembly.
    pub name: String,
    /// All that it has, in its own order.
    pub frameworks: Vec<String>,
    /// The one that was built.
    pub framework: String,
    /// The projects, packages, files and frameworks that gave its compiler an assembly, directly or not.
    pub references: Vec<Provenance>,
}

impl Package {
    pub(super) fn all(opened: &Opened, journal: &Journal) -> Result<Vec<Self>> {
        let described = opened.named.origins.iter().filter_map(|origin| Self::of(origin, journal).transpose());
        let mut all = described.collect::<Result<Vec<_>>>()?;
        all.sort_by_cached_key(|package| (package.id.to_lowercase(), package.path.clone()));
        all.dedup_by(|a, b| a.path == b.path);
        Ok(all)
    }

    /// `None` for a folder that is no package after all, or only a part of a pack.
    fn of(origin: &Origin, journal: &Journal) -> Result<Option<Self>> {
        let Some(root) = origin.root.as_ref().filter(|_| origin.identity.is_some() || origin.targeting.is_some())
        else {
            return Ok(None);
        };
        let manifest =
            Manifest::of(journal, root).map_err(|error| journal.warn(Warning::of_error(&error))).unwrap_or_default();
        let (path, targeting) = (root.path().components().collect::<PathBuf>(), origin.targeting.as_ref());
        let runtimes = root.folder(journal, "runtimes").map(|folder| folder.folders(journal)).transpose()?;
        let mut groups = Vec::from_iter(manifest.groups());
        groups.sort_by_key(|(framework, _)| Reverse(framework));
        let dependencies = groups.into_iter().map(|(framework, packages)| DependencyGroup {
            framework: framework.folder_name(),
            packages: packages
                .iter()
                .map(|(id, range)| Dependency { id: id.to_string(), range: range.notation() })
                .collect(),
        });
        let dependencies = dependencies.collect();
        let unnamed = || path.file_name().unwrap_or(path.as_os_str()).display().to_string();
        Ok(Some(Self {
            id: origin.identity.as_ref().map_or_else(unnamed, |identity| identity.id.to_string()),
            version: origin.identity.as_ref().map(|identity| identity.version.to_string()),
            description: manifest.description,
            authors: manifest.authors,
            license: manifest.license,
            project_url: manifest.project_url,
            repository: manifest.repository,
            is_signed: root.file(journal, ".signature.p7s").is_some(),
            frameworks: newest_first(targeting.map_or(&[], |own| &own.frameworks)),
            built_in_frameworks: newest_first(targeting.map_or(&[], |own| &own.built_in)),
            framework: targeting.map(|own| named(&own.taken)),
            runtimes: runtimes.into_iter().flatten().map(|(name, _)| name).collect(),
            dependencies,
            path,
        }))
    }
}

/// `ref/` and `lib/` often have the same.
fn newest_first(names: &[String]) -> Vec<String> {
    let mut names = names.to_vec();
    names.sort_by_cached_key(|name| Reverse(Framework::parse(name)));
    names.dedup_by(|a, b| a.eq_ignore_ascii_case(b));
    names.iter().map(|name| named(name)).collect()
}

/// The assemblies directly in `lib/` are for every framework.
fn named(folder: &str) -> String {
    if folder.is_empty() { "any" } else { folder }.to_owned()
}

impl Project {
    pub(super) fn all(opened: &Opened, journal: &Journal) -> Vec<Self> {
        let built = opened.model.inputs().filter_map(|module| Some((module, opened.builds.of(module)?)));
        let projects = built.filter(|(_, build)| !build.is_loose).map(|(module, build)| {
            let mut references = Provenance::of_all(build.references.iter().map(PathBuf::as_path), journal);
            references.sort();
            references.dedup();
            let framework = build.framework.clone();
            let frameworks =
                if build.frameworks.is_empty() { vec![framework.clone()] } else { build.frameworks.clone() };
            Self { name: module.assembly_name.clone(), frameworks, framework, references }
        });
        projects.collect()
    }
}
