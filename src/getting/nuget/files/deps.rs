//! The `.deps.json` that a build leaves beside its output, which names the package of each assembly that it used.
//!
//! A restore's `project.assets.json` has the same shape.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;
use serde::de::IgnoredAny;

use crate::Result;
use crate::base::input::{Journal, Source, text};
use crate::getting::nuget::cache::Cache;
use crate::getting::nuget::framework::Framework;
use crate::getting::nuget::layout::Layout;
use crate::getting::nuget::version::Version;

#[derive(Deserialize, Default)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct DepsFile {
    runtime_target: Option<Target>,
    /// By `FRAMEWORK` or `FRAMEWORK/RUNTIME`, and then by `ID/VERSION`.
    targets: BTreeMap<String, BTreeMap<String, Assets>>,
    libraries: BTreeMap<String, Library>,
    package_folders: BTreeMap<String, IgnoredAny>,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Target {
    Name(String),
    Object { name: String },
}

/// Paths in the package.
#[derive(Deserialize, Default)]
#[serde(default, rename_all = "camelCase")]
struct Assets {
    compile: BTreeMap<String, IgnoredAny>,
    runtime: BTreeMap<String, Option<Asset>>,
    /// Those in `runtimes/`, for every platform.
    runtime_targets: BTreeMap<String, Option<Asset>>,
}

#[derive(Deserialize, Default)]
#[serde(default, rename_all = "camelCase")]
struct Asset {
    assembly_version: Option<String>,
    rid: Option<String>,
    /// `runtime` or `native`.
    asset_type: Option<String>,
    local_path: Option<String>,
}

/// An assembly that is listed to run.
pub(crate) struct RuntimeFile<'d> {
    /// `ID/VERSION`
    pub(crate) library: &'d str,
    /// `package`, `project` or the like.
    pub(crate) kind: &'d str,
    /// Where its package is in a folder of packages.
    pub(crate) package_path: Option<&'d str>,
    /// In its package.
    pub(crate) path: &'d str,
    /// Where a build puts it, from the program's folder.
    pub(crate) beside_program: &'d str,
    pub(crate) assembly_version: Option<&'d str>,
}

#[derive(Deserialize)]
struct Library {
    r#type: Option<String>,
    path: Option<String>,
}

impl DepsFile {
    pub(crate) fn parse(path: &Path, bytes: &[u8]) -> Result<Self> {
        text::lenient_json(path, &text::decode(path, bytes)?)
    }

    /// The target that the host reads.
    pub(crate) fn runtime_target(&self) -> &str {
        match &self.runtime_target {
            Some(Target::Name(name) | Target::Object { name }) => name,
            None => self.targets.keys().next().map_or("", String::as_str),
        }
    }

    /// The target that a restore made for a project's framework, on any platform.
    pub(crate) fn target_for(&self, framework: &str) -> Option<&str> {
        let names: Vec<_> = self.targets.keys().filter(|name| !name.contains('/')).collect();
        let by_alias = names.iter().position(|name| name.eq_ignore_ascii_case(framework));
        let frameworks: Vec<_> = names.iter().map(|name| Framework::parse(name)).collect();
        let same = by_alias.or_else(|| Framework::parse(framework).same_among(&frameworks));
        Some(names.get(same.or((names.len() == 1).then_some(0))?)?)
    }

    pub(crate) fn package_folders(&self) -> impl Iterator<Item = &str> {
        self.package_folders.keys().map(String::as_str)
    }

    /// What runs on a platform that takes the files for `platforms`, the best first. A library that has assemblies for one
    /// of them gives those in place of all its others.
    pub(crate) fn runtime_files(&self, target: &str, platforms: &[String]) -> impl Iterator<Item = RuntimeFile<'_>> {
        self.targets.get(target).into_iter().flatten().flat_map(move |(library, assets)| {
            let is_for = |asset: &Option<Asset>, platform: &str| {
                asset.as_ref().is_some_and(|own| {
                    own.asset_type.as_deref() == Some("runtime") && own.rid.as_deref() == Some(platform)
                })
            };
            let best = platforms.iter().find(|own| assets.runtime_targets.values().any(|asset| is_for(asset, own)));
            let listed = if best.is_some() { &assets.runtime_targets } else { &assets.runtime };
            let about = self.libraries.get(library);
            listed.iter().filter(move |(_, asset)| best.is_none_or(|best| is_for(asset, best))).map(
                move |(path, asset)| {
                    let usual = if best.is_some() { path } else { path.rsplit('/').next().unwrap_or(path) };
                    RuntimeFile {
                        library,
                        kind: about.and_then(|own| own.r#type.as_deref()).unwrap_or_default(),
                        package_path: about.and_then(|own| own.path.as_deref()),
                        path,
                        beside_program: asset.as_ref().and_then(|own| own.local_path.as_deref()).unwrap_or(usual),
                        assembly_version: asset.as_ref().and_then(|own| own.assembly_version.as_deref()),
                    }
                },
            )
        })
    }

    /// The files in the cache that it gives for an assembly, the better first.
    pub(crate) fn find(&self, journal: &Journal, cache: &Cache, name: &str) -> Vec<Source> {
        let is_it = |path: &Path| path.file_stem().is_some_and(|stem| stem.eq_ignore_ascii_case(name));
        let mut found = Vec::new();
        for (target, libraries) in &self.targets {
            for (library, assets) in libraries {
                let listed = assets.compile.keys().chain(assets.runtime.keys()).filter(|path| is_it(path.as_ref()));
                let is_project =
                    self.libraries.get(library).is_some_and(|own| own.r#type.as_deref() == Some("project"));
                if !is_project
                    && listed.clone().next().is_some()
                    && let Some((id, version)) = library.split_once('/')
                    && let Some(root) = Version::parse(version).and_then(|version| cache.release(journal, id, &version))
                {
                    // Most files list only what runs, and the compiler had the package's `ref/` in its place.
                    if assets.compile.is_empty() {
                        let framework = Framework::parse(target.split('/').next().unwrap_or_default());
                        let contracts = Layout::read(journal, &root).map(|layout| layout.contracts(&framework));
                        found.extend(contracts.into_iter().flatten().filter(|file| is_it(file.path())));
                    }
                    found.extend(listed.filter_map(|path| root.file(journal, path)));
                }
            }
        }
        found
    }
}
