//! Paths to bytes: files, folders, packages, and the search for references. It knows nothing of metadata.

mod bytes;
mod expand;
mod framework;
mod glob;
mod journal;
mod listing;
mod package;
mod references;
mod source;
mod stamp;
#[cfg(test)]
mod tests;
pub(crate) mod text;
mod walk;

use std::path::PathBuf;

pub(crate) use bytes::{Bytes, is_absence};
pub(crate) use expand::sources;
pub(crate) use glob::{Glob, GlobOptions};
pub(crate) use journal::{Journal, Observations};
pub(crate) use listing::{BOOKKEEPING, or_current};
pub(crate) use references::ReferenceSearch;
pub(crate) use source::Source;
pub(crate) use stamp::{Stamp, digest};
pub(crate) use walk::{glob, walk};

/// The assemblies to read, and what to take from them.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Inputs {
    /// Assemblies, folders, packages and wildcards.
    pub paths: Vec<PathBuf>,
    /// Folders or files that hold referenced assemblies, which are read but not written about.
    pub references: Vec<PathBuf>,
    /// Which framework of a package to take, such as `net8.0`. By default the newest.
    pub framework: Option<String>,
    /// Only these namespaces. By default all.
    pub namespaces: Vec<String>,
    /// Also internal and private types and members.
    pub private: bool,
    /// Mapping data containers that supply parameter names and documentation. A later one wins.
    pub mappings: Vec<PathBuf>,
    /// Carry on without the files that cannot be read, and report them in the end.
    pub keep_going: bool,
}

impl Inputs {
    /// The public API of these assemblies, folders, packages or wildcards.
    pub fn new(paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        Self { paths: paths.into_iter().map(Into::into).collect(), ..Self::default() }
    }
}
