//! What a server's `RegistrationsBaseUrl` resource says of a package's versions.

use serde::Deserialize;

use crate::getting::nuget::version::Version;

#[derive(Deserialize, Default)]
pub(super) struct Index {
    #[serde(default)]
    pub(super) items: Vec<Page>,
}

/// A run of versions. Of a package that has many, the index has only the bounds of each, and its URL.
#[derive(Deserialize)]
pub(super) struct Page {
    #[serde(rename = "@id")]
    pub(super) url: Option<String>,
    lower: Option<String>,
    upper: Option<String>,
    pub(super) items: Option<Vec<Leaf>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Leaf {
    catalog_entry: Entry,
}

/// The same in a page and in the catalog, but only the catalog has to give the hash.
#[derive(Deserialize, Clone, Default)]
#[serde(rename_all = "camelCase")]
pub(super) struct Entry {
    #[serde(rename = "@id")]
    pub(super) url: Option<String>,
    version: Option<String>,
    listed: Option<bool>,
    published: Option<String>,
    pub(super) package_hash: Option<String>,
}

impl Page {
    pub(super) fn may_hold(&self, version: &Version) -> bool {
        let [lower, upper] = [&self.lower, &self.upper].map(|bound| Version::parse(bound.as_ref()?));
        lower.is_none_or(|lower| lower <= *version) && upper.is_none_or(|upper| *version <= upper)
    }

    pub(super) fn entry(&self, version: &Version) -> Option<Entry> {
        let mut entries = self.items.iter().flatten().map(|leaf| &leaf.catalog_entry);
        entries.find(|entry| entry.version.as_deref().and_then(Version::parse).as_ref() == Some(version)).cloned()
    }
}

impl Entry {
    /// Older servers mark an unlisted version only by a date in 1900.
    pub(super) fn is_listed(&self) -> bool {
        self.listed.unwrap_or_else(|| !self.published.as_ref().is_some_and(|date| date.starts_with("1900-")))
    }
}
