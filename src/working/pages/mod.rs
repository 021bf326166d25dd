//! What has a page, where that page lies, and what is on it. This is planned once for every format of documentation.
//!
//! A [`Plan`] has the pages of a run, chosen by the [filter](filter::Filter). docfx's metadata and xref maps are written
//! from that. A format with finished pages also needs [`addresses`] and a [`linker`], and lays out typed [`sections`].

pub(crate) mod addresses;
pub(crate) mod anchors;
mod category;
pub(crate) mod contents;
mod context;
mod extensions;
pub(crate) mod filter;
pub(crate) mod hosted;
pub(crate) mod ids;
pub(crate) mod learn;
pub(crate) mod linker;
pub(crate) mod namespaces;
mod plan;
pub(crate) mod sections;
pub(crate) mod source;
pub(crate) mod targets;
pub(crate) mod titles;
mod xref_maps;

pub(crate) use category::Category;
pub(crate) use context::Context;
pub(crate) use plan::{PageId, Plan, TypePage};
pub(crate) use xref_maps::XrefMaps;
