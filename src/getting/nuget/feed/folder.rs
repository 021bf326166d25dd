//! A folder of archives: `ID.VERSION.nupkg` in it or in a folder for the package, or in `ID/VERSION/`.

use std::path::{Path, PathBuf};

use super::hash::Hash;
use crate::base::input::{Directory, Journal};
use crate::getting::nuget::cache::Release;
use crate::getting::nuget::files::Manifest;
use crate::getting::nuget::request::Id;
use crate::getting::nuget::version::Version;
use crate::{Error, ErrorKind, Result};

pub(super) fn archives(journal: &Journal, feed: &Path, id: &Id) -> Result<Vec<(Version, PathBuf)>> {
    let feed = Directory::on_disk(feed);
    let mut folders: Vec<_> = feed.folders(journal)?;
    folders.retain(|(name, _)| name.to_lowercase().starts_with(&id.lower));
    let releases = feed.folder(journal, &id.lower).into_iter().flat_map(|package| Release::all_in(journal, &package));
    let below = folders.into_iter().map(|(_, folder)| folder).chain(releases.map(|release| release.root));
    let mut found = Vec::new();
    for folder in [feed.clone()].into_iter().chain(below) {
        for file in folder.files(journal, &["nupkg"])? {
            found.extend(version_in(journal, file.path(), id).map(|version| (version, file.path().to_owned())));
        }
    }
    Ok(found)
}

/// The version, if it is an archive of this package. Its name alone cannot say: `A.2.1.0.0` may be `A.2` at 1.0.0.
fn version_in(journal: &Journal, archive: &Path, id: &Id) -> Option<Version> {
    let stem = archive.file_stem()?.to_string_lossy().to_lowercase();
    let rest = stem.strip_prefix(&id.lower).filter(|rest| !rest.ends_with(".symbols"))?;
    let named = if rest.is_empty() { None } else { Some(Version::parse(rest.strip_prefix('.')?)?) };
    // One that is damaged is reported if it is chosen.
    let stated =
        Directory::of_package(journal, archive).and_then(|root| Manifest::of(journal, &root)).unwrap_or_default();
    stated.version.or(named).filter(|_| stated.id.is_none_or(|own| own == *id))
}

pub(super) fn open(journal: &Journal, archive: &Path) -> Result<Directory> {
    let hash_file = archive.with_added_extension("sha512");
    if journal.is_file(&hash_file)
        && let Some(hash) = Hash::parse(&journal.read(&hash_file)?)
        && !hash.fits(&journal.read(archive)?)
    {
        let predicate = format_args!("does not have the hash in {}", hash_file.display());
        return Err(Error::file(ErrorKind::Invalid, archive, predicate));
    }
    Directory::of_package(journal, archive)
}
