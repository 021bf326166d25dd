//! A folder, whether it lies on disk or in a package.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::listing::Kind;
use super::package::Package;
use super::{Journal, Source};
use crate::Result;

/// A folder on disk or in a package. Names in it match in any letter case, and never act as paths.
#[derive(Debug, Clone)]
pub(crate) struct Directory(Place);

#[derive(Debug, Clone)]
enum Place {
    Disk(PathBuf),
    /// With a `/` after each name.
    Packed(Arc<Package>, String),
}

impl Directory {
    pub(crate) fn on_disk(path: impl Into<PathBuf>) -> Self {
        Self(Place::Disk(path.into()))
    }

    /// The root of a `.nupkg`.
    pub(crate) fn of_package(journal: &Journal, path: &Path) -> Result<Self> {
        Ok(Self(Place::Packed(Arc::new(Package::open(journal, path)?), String::new())))
    }

    /// `prefix` has a `/` after each name.
    pub(super) fn packed(package: &Arc<Package>, prefix: String) -> Self {
        Self(Place::Packed(package.clone(), prefix))
    }

    /// Where it is, for messages.
    pub(crate) fn path(&self) -> PathBuf {
        match &self.0 {
            Place::Disk(path) => path.clone(),
            Place::Packed(package, prefix) => package.path_of(prefix),
        }
    }

    /// The files directly in it that have one of these endings and are not hidden. A broken link counts, so that it is
    /// reported when it is read.
    pub(crate) fn files(&self, journal: &Journal, endings: &[&str]) -> Result<Vec<Source>> {
        let mut files: Vec<_> = match &self.0 {
            Place::Disk(path) => {
                let listing = journal.listing(path)?;
                let files = listing.entries.iter().filter(|entry| matches!(entry.kind, Kind::File | Kind::Absent));
                files.map(|entry| Source::found(path.join(&entry.name))).collect()
            }
            Place::Packed(package, prefix) => {
                let files = package.under(prefix).filter(|(rest, _)| !rest.is_empty() && !rest.contains('/'));
                files.map(|(_, entry)| Source::packed(package, entry)).collect()
            }
        };
        files.retain(|file| !file.is_hidden() && file.has_ending(endings));
        Ok(files)
    }

    pub(crate) fn assemblies(&self, journal: &Journal) -> Result<Vec<Source>> {
        self.files(journal, &Source::ASSEMBLY_ENDINGS)
    }

    /// The folders directly in it with their names, hidden ones too.
    pub(crate) fn folders(&self, journal: &Journal) -> Result<Vec<(String, Self)>> {
        Ok(match &self.0 {
            Place::Disk(path) => {
                let listing = journal.listing(path)?;
                let names = listing.entries.iter().filter(|entry| entry.kind == Kind::Folder).map(|entry| &entry.name);
                names.map(|name| (name.to_string_lossy().into_owned(), Self::on_disk(path.join(name)))).collect()
            }
            Place::Packed(package, prefix) => {
                let names = package.under(prefix).filter_map(|(rest, _)| Some(rest.split_once('/')?.0));
                let names: BTreeMap<_, _> = names.map(|name| (name.to_lowercase(), name)).collect();
                let folder = |name| Self(Place::Packed(package.clone(), format!("{prefix}{name}/")));
                names.into_values().map(|name| (name.to_owned(), folder(name))).collect()
            }
        })
    }

    pub(crate) fn folder(&self, journal: &Journal, name: &str) -> Option<Self> {
        match &self.0 {
            Place::Disk(path) => journal.folder_in(path, name).map(Self::on_disk),
            Place::Packed(package, prefix) => {
                let prefix = format!("{prefix}{name}/");
                let exists = package.under(&prefix).next().is_some();
                exists.then(|| Self(Place::Packed(package.clone(), prefix)))
            }
        }
    }

    /// `path` has `/` between its names.
    pub(crate) fn file(&self, journal: &Journal, path: &str) -> Option<Source> {
        match &self.0 {
            Place::Disk(root) => {
                let mut names = path.split('/');
                let file = names.next_back()?;
                let folder = names.try_fold(root.clone(), |folder, name| journal.folder_in(&folder, name))?;
                journal.file_in(&folder, file).map(Source::found)
            }
            Place::Packed(package, prefix) => Some(Source::packed(package, package.entry(&format!("{prefix}{path}"))?)),
        }
    }
}
