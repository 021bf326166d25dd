//! What the two commands can be asked for.

use std::hash::Hash;
use std::mem::discriminant;

use crate::Inputs;
use crate::base::output::Request;
use crate::working::maps::Fetching;
use crate::working::pages::targets::Addresses;

/// How [`map`](super::map) writes its entries.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct MapOptions {
    /// Whose pages the entries for assemblies lead to.
    pub addresses: Addresses,
    /// What goes before each relative link. With [`Addresses::Learn`] it takes the place of Learn's own address.
    pub base_url: Option<String>,
    /// The versions to mark each entry with, such as `zoo-2.0`, in place of its own.
    pub monikers: Vec<String>,
    /// The UID of the global namespace in assemblies, as docfx's `globalNamespaceId`. Without one its types are left out.
    pub global_namespace_id: Option<String>,
    /// How inputs that are URLs are fetched.
    pub fetching: Fetching,
}

impl Request for MapOptions {
    fn key(&self) -> impl Hash {
        let Self { addresses, base_url, monikers, global_namespace_id, fetching } = self;
        (discriminant(addresses), base_url, monikers, global_namespace_id, fetching.key())
    }
}

/// Where [`resolve`](super::resolve()) looks for UIDs, and what it writes.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct ResolveOptions {
    /// Whatever [`map`](super::map) takes. These come after the docset's own UIDs, and before the maps of its `docfx.yml`.
    pub maps: Inputs,
    /// What each page becomes.
    pub to: Target,
    /// The UID of the global namespace in assemblies, as docfx's `globalNamespaceId`. Without one its types are left out.
    pub global_namespace_id: Option<String>,
    /// How maps at URLs are fetched.
    pub fetching: Fetching,
}

impl Request for ResolveOptions {
    fn key(&self) -> impl Hash {
        let Self { maps, to, global_namespace_id, fetching } = self;
        (maps.key(), discriminant(to), global_namespace_id, fetching.key())
    }
}

/// What [`resolve`](super::resolve()) makes of a docset.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// The same files, with ordinary links in the Markdown.
    #[default]
    Markdown,
    /// `{"content": HTML}` for each page, and data files with each `xref` replaced by its entry.
    Json,
}
