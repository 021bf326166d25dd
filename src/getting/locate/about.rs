//! What a package says of itself.

use std::path::{Path, PathBuf};

use super::{Inputs, sources};
use crate::Result;
use crate::base::input::{Directory, Journal, has_ending, text};
use crate::getting::nuget::{Identity, Manifest, Request};

pub(crate) struct About {
    pub(crate) identity: Identity,
    pub(crate) description: Option<String>,
    /// The path for messages, and the text.
    pub(crate) readme: Option<(PathBuf, String)>,
}

/// `None` unless the inputs are one package.
pub(crate) fn about(inputs: &Inputs, journal: &Journal) -> Result<Option<About>> {
    let inputs = &inputs.plain(journal)?;
    if !matches!(&inputs.paths[..], [only] if is_package(only, journal)) {
        return Ok(None);
    }
    let inputs = &Inputs { framework: inputs.one_framework().map(str::to_owned), ..inputs.clone() };
    let Some(package) = sources(inputs, journal)?.packages.into_iter().next() else { return Ok(None) };
    let manifest = Manifest::of(journal, &package.root)?;
    let Some(identity) = manifest.identity() else { return Ok(None) };
    let name = manifest.readme.map(|name| name.replace('\\', "/"));
    let readme = match name.and_then(|name| package.root.file(journal, name.trim_start_matches(['.', '/']))) {
        Some(file) => Some((file.path().to_owned(), text::decode_lossy(&file.read(journal)?).into_owned())),
        None => None,
    };
    Ok(Some(About { identity, description: manifest.description, readme }))
}

fn is_package(path: &Path, journal: &Journal) -> bool {
    let has_manifest = || Directory::on_disk(path).files(journal, &["nuspec"]).is_ok_and(|found| !found.is_empty());
    Request::parse(path).is_some() || has_ending(path, &["nupkg"]) || journal.is_dir(path) && has_manifest()
}
