//! Paths to bytes: files, folders, archives and wildcards. It knows nothing of metadata.

mod bytes;
mod directory;
mod given;
mod glob;
mod journal;
mod listing;
mod open;
mod package;
mod progress;
mod source;
mod stamp;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod text;
mod tree;
mod walk;
mod watch;

pub(crate) use bytes::{Bytes, is_absence};
pub(crate) use directory::Directory;
pub(crate) use given::{Given, given};
pub(crate) use glob::{Glob, GlobOptions};
pub(crate) use journal::{Journal, Observations};
pub(crate) use listing::{BOOKKEEPING, or_current};
pub(crate) use open::OpenFile;
pub(crate) use progress::Listener;
pub use progress::Progress;
pub(crate) use source::{Source, has_ending};
pub(crate) use stamp::{Stamp, digest};
pub(crate) use tree::{absolute, tree};
pub(crate) use walk::{glob, is_wildcard, walk};
pub(crate) use watch::overwritten;
