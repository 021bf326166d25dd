//! The reference assemblies of .NET that are installed beside the SDKs.

use std::path::{Path, PathBuf};

use crate::Result;
use crate::base::input::Journal;
use crate::getting::nuget::Version;

/// The folder with a pack of each version, where `root` has `sdk/`.
pub(super) fn folder(root: &Path) -> PathBuf {
    root.join("packs").join("Microsoft.NETCore.App.Ref")
}

/// Of the versions in a product's folder.
pub(super) fn newest(product: &Path, journal: &Journal) -> Option<PathBuf> {
    newest_of(journal.list(product).ok()?)
}

/// The pack that came with the SDK in the folder `sdk`.
pub(super) fn of_sdk(sdk: &Path, journal: &Journal) -> Option<PathBuf> {
    let major = |folder: &Path| Some(folder.file_name()?.to_str()?.split_once('.')?.0.to_owned());
    let mut packs = journal.list(&folder(sdk.parent()?.parent()?)).ok()?;
    packs.retain(|pack| major(pack) == major(sdk));
    newest_of(packs)
}

fn newest_of(folders: Vec<PathBuf>) -> Option<PathBuf> {
    let versioned = |folder: PathBuf| Some((Version::parse(folder.file_name()?.to_str()?)?, folder));
    Some(folders.into_iter().filter_map(versioned).max()?.1)
}

/// The folder with a pack's reference assemblies, which is named for their framework.
pub(super) fn references(pack: &Path, journal: &Journal) -> Option<PathBuf> {
    journal.list(&pack.join("ref")).ok()?.pop()
}

pub(super) fn libraries(folder: &Path, journal: &Journal) -> Result<Vec<PathBuf>> {
    let mut files = journal.list(folder)?;
    files.retain(|file| file.extension().is_some_and(|ending| ending == "dll"));
    Ok(files)
}
