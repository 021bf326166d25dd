//! From what the user named to the files to read, and the search for what those refer to. It knows nothing of metadata.

mod about;
mod apart;
mod built;
mod by_name;
mod cached;
mod dependencies;
mod expand;
mod input_pack;
mod inputs;
mod packs;
mod plain;
mod provenance;
mod references;
mod targeting;
#[cfg(test)]
mod tests;
mod unreleased;

pub(crate) use about::{About, about};
pub(crate) use apart::{Single, apart};
pub(crate) use dependencies::Dependencies;
pub(crate) use expand::{Located, Origin, sources};
pub use inputs::Inputs;
pub(super) use packs::{desktop_pack, is_in_framework};
#[cfg(feature = "site")]
pub(crate) use plain::usual_projects;
pub use provenance::{Provenance, ProvenanceKind};
pub(crate) use references::{ReferenceSearch, Wanted};
pub(crate) use targeting::Targeting;
