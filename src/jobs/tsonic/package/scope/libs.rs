//! The packages that `--lib` names, ours or the generator's, and the types that they declare.

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::identifier::{identifier, is_identifier};
use crate::base::input::{Journal, text};
use crate::{Error, ErrorKind, Result};

pub(crate) struct Lib {
    pub(crate) name: String,
    pub(super) namespaces: Vec<LibNamespace>,
}

pub(super) struct LibNamespace {
    pub(super) folder: String,
    pub(super) types: Vec<LibType>,
}

#[derive(Clone)]
pub(super) struct LibType {
    pub(super) full_name: String,
    /// In TypeScript.
    pub(super) name: String,
    pub(super) assembly: Option<String>,
    pub(super) is_enum: bool,
}

#[derive(Deserialize)]
struct Manifest {
    name: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Bindings {
    provider: Provider,
    target_surface: TargetSurface,
}

#[derive(Deserialize)]
struct Provider {
    namespace: String,
}

#[derive(Deserialize)]
struct TargetSurface {
    types: Vec<BoundType>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct BoundType {
    target_name: String,
    alias: Option<String>,
    kind: Option<String>,
    owner_identity: Option<String>,
}

impl Lib {
    /// Sorted by name, so that the order of the options changes nothing. `own_name` is the package being written.
    pub(crate) fn open_all(folders: &[PathBuf], own_name: &str, journal: &Journal) -> Result<Vec<Self>> {
        let mut libs =
            folders.iter().map(|folder| Ok((Self::open(folder, journal)?, folder))).collect::<Result<Vec<_>>>()?;
        if let Some((_, folder)) = libs.iter().find(|(lib, _)| lib.name == own_name) {
            let cause = format_args!("is the package {own_name}, which cannot be its own --lib");
            return Err(Error::file(ErrorKind::Usage, folder, cause));
        }
        libs.sort_by(|a, b| (&a.0.name, a.1).cmp(&(&b.0.name, b.1)));
        libs.dedup_by(|a, b| a.0.name == b.0.name);
        Ok(libs.into_iter().map(|(lib, _)| lib).collect())
    }

    fn open(folder: &Path, journal: &Journal) -> Result<Self> {
        let refusal = |kind, cause: &str| {
            let help = "--lib takes the folder of a generated package, such as node_modules/@tsonic/dotnet";
            Error::file(kind, folder, cause).with_help(help)
        };
        let manifest = folder.join("package.json");
        if !journal.is_dir(folder) {
            return Err(match journal.is_file(folder) {
                true => refusal(ErrorKind::Invalid, "is no package: it is a file"),
                false => refusal(ErrorKind::NotFound, "does not exist"),
            });
        } else if !journal.is_file(&manifest) {
            return Err(refusal(ErrorKind::Invalid, "is no package: it has no package.json"));
        }
        let Manifest { name } = parse(&manifest, &journal.read(&manifest)?)?;
        if !is_package_name(&name) {
            return Err(Error::file(
                ErrorKind::Invalid,
                &manifest,
                format_args!("has a name that npm refuses: {name:?}"),
            ));
        }
        let found: Vec<_> = journal.list(folder)?.par_iter().map(|inner| LibNamespace::open(inner, journal)).collect();
        let namespaces: Vec<_> = found.into_iter().filter_map(Result::transpose).collect::<Result<_>>()?;
        if namespaces.is_empty() {
            let cause = "is no package of .NET types: no folder in it has bindings.json and internal/index.d.ts";
            return Err(refusal(ErrorKind::Invalid, cause));
        }
        Ok(Self { name, namespaces })
    }
}

impl LibNamespace {
    fn open(folder: &Path, journal: &Journal) -> Result<Option<Self>> {
        let path = folder.join("bindings.json");
        let is_namespace =
            journal.is_dir(folder) && journal.is_file(&path) && journal.is_file(&folder.join("internal/index.d.ts"));
        let Some(name) = folder.file_name().and_then(|name| name.to_str()).filter(|_| is_namespace) else {
            return Ok(None);
        };
        Ok(Some(Self { folder: name.to_owned(), types: types_in(parse(&path, &journal.read(&path)?)?) }))
    }
}

fn parse<T: DeserializeOwned>(path: &Path, bytes: &[u8]) -> Result<T> {
    text::json(path, &text::decode(path, bytes)?)
}

fn types_in(Bindings { provider, target_surface }: Bindings) -> Vec<LibType> {
    let prefix = format!("{}.", provider.namespace);
    let named = |BoundType { target_name, alias, kind, owner_identity }| {
        let derived = || identifier(target_name.strip_prefix(&prefix).unwrap_or(&target_name));
        let name = alias.filter(|alias| is_identifier(alias)).unwrap_or_else(derived);
        LibType {
            full_name: target_name,
            name,
            assembly: owner_identity,
            is_enum: kind.is_some_and(|kind| kind == "Enum"),
        }
    };
    target_surface.types.into_iter().map(named).collect()
}

/// By npm's rules for the names that it installs.
pub(crate) fn is_package_name(name: &str) -> bool {
    const LONGEST: usize = 214;
    let is_part = |part: &str| {
        !part.is_empty()
            && !part.starts_with('.')
            && part.bytes().all(|c| c.is_ascii_alphanumeric() || b"-._~".contains(&c))
    };
    name.len() <= LONGEST
        && match name.strip_prefix('@') {
            Some(scoped) => scoped.split_once('/').is_some_and(|(scope, name)| is_part(scope) && is_part(name)),
            None => is_part(name) && !name.starts_with('_') && name != "node_modules",
        }
}

/// Reads `bytes` as each file of a `--lib`.
#[cfg(fuzzing)]
pub(crate) fn fuzz(bytes: &[u8]) {
    let path = Path::new("fuzz.json");
    std::hint::black_box(parse::<Manifest>(path, bytes).is_ok_and(|manifest| is_package_name(&manifest.name)));
    assert!(parse(path, bytes).map(types_in).iter().flatten().all(|ty| is_identifier(&ty.name)));
}
