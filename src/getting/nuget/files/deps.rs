//! The `.deps.json` that a build leaves beside its output, which names the package of each assembly that it used.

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

#[derive(Deserialize)]
pub(crate) struct DepsFile {
    /// By framework, and then by `ID/VERSION`.
    #[serde(default)]
    targets: BTreeMap<String, BTreeMap<String, Assets>>,
    #[serde(default)]
    libraries: BTreeMap<String, Library>,
}

/// Paths in the package.
#[derive(Deserialize, Default)]
#[serde(default)]
struct Assets {
    compile: BTreeMap<String, IgnoredAny>,
    runtime: BTreeMap<String, IgnoredAny>,
}

#[derive(Deserialize)]
struct Library {
    r#type: Option<String>,
}

impl DepsFile {
    pub(crate) fn parse(path: &Path, bytes: &[u8]) -> Result<Self> {
        text::lenient_json(path, &text::decode(path, bytes)?)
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
