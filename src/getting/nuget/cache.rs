//! The folders that NuGet restores into, which are only ever read: `ID/VERSION/`, unpacked.

use std::path::PathBuf;

use super::feed::Origin;
use super::files::{Settings, home};
use super::version::Version;
use crate::base::input::{Directory, Journal};

/// One version of a pack, a runtime or a package.
pub(crate) struct Release {
    pub(crate) version: Version,
    pub(crate) root: Directory,
}

impl Release {
    /// Those in a folder that has a folder for each version, newest first.
    pub(crate) fn all_in(journal: &Journal, product: &Directory) -> Vec<Self> {
        let folders = product.folders(journal).unwrap_or_default().into_iter();
        let release = |(name, root): (String, _)| Some(Self { version: Version::parse(&name)?, root });
        let mut releases: Vec<_> = folders.filter_map(release).collect();
        releases.sort_by(|a, b| b.version.cmp(&a.version));
        releases
    }

    /// A restore that was cut short leaves a folder with no more than a part of the archive.
    fn is_unpacked(&self, journal: &Journal) -> bool {
        self.root.folders(journal).is_ok_and(|folders| !folders.is_empty())
            || self.root.files(journal, &["nuspec"]).is_ok_and(|files| !files.is_empty())
    }
}

/// The global packages folder, then the fallback folders.
pub(crate) struct Cache(Vec<Directory>);

impl Cache {
    pub(super) fn find(journal: &Journal, settings: Option<&Settings>) -> Self {
        let global = (journal.variable("NUGET_PACKAGES").map(PathBuf::from))
            .or_else(|| settings?.packages_folder().cloned())
            .or_else(|| Some(home(journal)?.join(".nuget").join("packages")));
        let fallbacks: Vec<_> = match journal.variable("NUGET_FALLBACK_PACKAGES") {
            Some(list) => list.to_string_lossy().split(';').filter(|own| !own.is_empty()).map(PathBuf::from).collect(),
            None => settings.into_iter().flat_map(Settings::fallback_folders).cloned().collect(),
        };
        Self::at(global.into_iter().chain(fallbacks))
    }

    pub(crate) fn at(folders: impl IntoIterator<Item = PathBuf>) -> Self {
        Self(folders.into_iter().map(Directory::on_disk).collect())
    }

    pub(crate) fn folders(&self) -> &[Directory] {
        &self.0
    }

    /// Every package's ID, in lower case and sorted.
    pub(crate) fn ids(&self, journal: &Journal) -> Vec<String> {
        let folders = self.0.iter().filter_map(|folder| folder.folders(journal).ok()).flatten();
        let mut ids: Vec<_> = folders.map(|(name, _)| name.to_lowercase()).collect();
        ids.sort_unstable();
        ids.dedup();
        ids
    }

    /// Newest first within each folder.
    pub(crate) fn releases(&self, journal: &Journal, id: &str) -> Vec<Release> {
        let packages = self.0.iter().filter_map(|folder| folder.folder(journal, id));
        packages.flat_map(|package| Release::all_in(journal, &package)).collect()
    }

    pub(super) fn versions(&self, journal: &Journal, id: &str) -> Vec<Version> {
        self.releases(journal, id).into_iter().filter(|own| own.is_unpacked(journal)).map(|own| own.version).collect()
    }

    pub(super) fn release(&self, journal: &Journal, id: &str, version: &Version) -> Option<Directory> {
        let mut releases = self.releases(journal, id).into_iter();
        releases.find(|own| own.version == *version && own.is_unpacked(journal)).map(|own| own.root)
    }
}

/// The source that a restore took an unpacked package from. NuGet writes that down since 5.9.
pub(super) fn origin_of(journal: &Journal, root: &Directory) -> Option<Origin> {
    #[derive(serde::Deserialize)]
    struct Metadata {
        source: String,
    }
    let bytes = root.file(journal, ".nupkg.metadata")?.read(journal).ok()?;
    serde_json::from_slice(&bytes).ok().map(|Metadata { source }| Origin::of(&source))
}
