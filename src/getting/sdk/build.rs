//! What a compilation leaves for the rest of dllmeta.

use std::path::PathBuf;

use super::named::Language;

/// An assembly that was compiled from source, with its comments beside it.
#[derive(Debug, Clone, serde::Serialize, serde::Deserialize)]
pub(crate) struct Build {
    pub(crate) assembly: PathBuf,
    pub(crate) language: Language,
    /// Whether its source files belong to no project, so that its name means nothing.
    pub(crate) is_loose: bool,
    pub(crate) framework: String,
    /// All that its project has. Empty for loose files, and in a record of a release that did not note them.
    #[serde(default)]
    pub(crate) frameworks: Vec<String>,
    /// Exactly those that the compiler had.
    pub(crate) references: Vec<PathBuf>,
    /// In the compiler's order.
    pub(crate) sources: Vec<PathBuf>,
    /// What `#if` asks about, as `NAME` or in Visual Basic `NAME=VALUE`.
    pub(crate) symbols: Vec<String>,
    /// What Visual Basic puts before every namespace.
    pub(crate) root_namespace: String,
}

impl Build {
    /// Whatever their platforms.
    pub(crate) fn shares_framework_with(&self, other: &Self) -> bool {
        self.framework.split('-').next() == other.framework.split('-').next()
    }
}
