//! What has a page, where that page lies, and what is on it. This is planned once for every format of documentation.
//!
//! A [`Plan`] has the pages of a run, chosen by the [filter](filter::Filter). docfx's metadata and xref maps are written
//! from that. A format with finished pages also needs [`addresses`] and a [`linker`], and lays out typed [`sections`]
//! as it [walks](walk) the pages. [`markdown`] lies here, since it is both a format of its own and the copy of a site's pages.
//!
//! A plan joins the [editions] of its inputs by UID. An item is described as the newest that has it does, and its
//! [`availability`] tells of the others.

pub(crate) mod addresses;
pub(crate) mod anchors;
pub(crate) mod availability;
mod category;
pub(crate) mod contents;
mod context;
mod crefs;
mod editions;
mod extensions;
pub(crate) mod filter;
pub(crate) mod hosted;
pub(crate) mod ids;
pub(crate) mod learn;
pub(crate) mod linker;
mod listings;
pub(crate) mod markdown;
pub(crate) mod namespaces;
mod plan;
pub(crate) mod relatives;
pub(crate) mod sections;
pub(crate) mod source;
pub(crate) mod status;
mod survey;
pub(crate) mod targets;
pub(crate) mod texts;
pub(crate) mod titles;
pub(crate) mod toc;
pub(crate) mod walk;
mod xref_maps;

pub(crate) use category::Category;
pub(crate) use context::{Context, Loaded};
pub(crate) use plan::{PageId, Plan, TypePage};
pub(crate) use xref_maps::XrefMaps;
