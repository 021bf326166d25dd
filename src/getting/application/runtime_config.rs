//! `App.runtimeconfig.json`, which names the frameworks that a program runs on.

use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::frameworks::{CORE, Need};
use crate::base::input::{Journal, text};
use crate::getting::nuget::Version;
use crate::{Error, ErrorKind, Result};

pub(super) const ENDING: &str = ".runtimeconfig.json";

#[derive(Default)]
pub(super) struct RuntimeConfig {
    /// Empty for a self-contained application.
    pub(super) needs: Vec<Need>,
    /// Folders of packages, where the host looks for what is not beside the program.
    pub(super) probing_paths: Vec<PathBuf>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Stored {
    #[serde(default)]
    runtime_options: Options,
}

#[derive(Deserialize, Default)]
#[serde(default, rename_all = "camelCase")]
struct Options {
    framework: Option<Reference>,
    frameworks: Vec<Reference>,
    roll_forward: Option<String>,
    additional_probing_paths: Vec<PathBuf>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Reference {
    name: String,
    version: String,
    roll_forward: Option<String>,
}

impl RuntimeConfig {
    /// With the probing paths of `App.runtimeconfig.dev.json`, which builds wrote before .NET 6.
    pub(super) fn read(journal: &Journal, path: &Path) -> Result<Self> {
        let mut config = Self::parse(path, &journal.read(path)?)?;
        let of_builds = path.with_extension("dev.json");
        if journal.is_file(&of_builds) {
            config.probing_paths.extend(Self::parse(&of_builds, &journal.read(&of_builds)?)?.probing_paths);
        }
        Ok(config)
    }

    pub(super) fn parse(path: &Path, bytes: &[u8]) -> Result<Self> {
        let Stored { runtime_options: options } = text::lenient_json(path, &text::decode(path, bytes)?)?;
        let need = |Reference { name, version, roll_forward }| {
            let bad = || Error::file(ErrorKind::Invalid, path, format_args!("gives {name} the version `{version}`"));
            let policy = roll_forward.as_ref().or(options.roll_forward.as_ref()).map(|own| own.to_lowercase());
            let version = Version::parse(&version).ok_or_else(bad)?.numbers;
            Ok(Need { name, version, policy: policy.unwrap_or_default() })
        };
        let mut needs: Vec<_> =
            options.framework.into_iter().chain(options.frameworks).map(need).collect::<Result<_>>()?;
        // The other frameworks build on the core, and before .NET 6 a program named only them.
        if let Some(first) = needs.first().filter(|_| needs.iter().all(|need| !need.is(CORE))) {
            needs.push(Need { name: CORE.to_owned(), ..first.clone() });
        }
        Ok(Self { needs, probing_paths: options.additional_probing_paths })
    }
}
