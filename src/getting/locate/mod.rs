//! From what the user named to the files to read, and the search for what those refer to. It knows nothing of metadata.

mod built;
mod by_name;
mod cached;
mod expand;
mod inputs;
mod packs;
mod references;
mod targeting;
#[cfg(test)]
mod tests;

pub(crate) use expand::sources;
pub use inputs::Inputs;
pub(crate) use references::{ReferenceSearch, Wanted};
pub(crate) use targeting::Targeting;
