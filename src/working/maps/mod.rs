//! Xref maps: their entries, and reading them from files and URLs. It knows nothing of assemblies or pages.

mod base;
mod cache;
pub(crate) mod entry;
mod fetch;
mod file;
pub(crate) mod kind;
mod read;
mod reference;
mod yaml;

pub(crate) use base::{Base, is_relative, is_safe};
pub(crate) use entry::Entry;
pub use fetch::Fetching;
#[cfg(fuzzing)]
pub(crate) use file::fuzz;
pub(crate) use file::{order_of, sort, write, write_around};
pub(crate) use read::{Map, read};
pub(crate) use reference::Reference;
