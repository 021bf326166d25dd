//! What a compilation leaves for the rest of dllmeta.

use std::path::{Path, PathBuf};

use super::named::Language;

/// An assembly that was compiled from source, with its comments beside it.
#[derive(Debug, Clone, serde::Serialize, serde::Deserialize)]
pub(crate) struct Build {
    pub(crate) assembly: PathBuf,
    /// The project that it is of. Its record keeps that.
    #[serde(skip)]
    pub(crate) project: PathBuf,
    pub(crate) language: Language,
    /// Whether its source files belong to no project, so that its name means nothing.
    pub(crate) is_loose: bool,
    pub(crate) framework: String,
    /// All that its project has. Empty for loose files, and in a record of a release that did not note them.
    #[serde(default)]
    pub(crate) frameworks: Vec<String>,
    /// Exactly those that the compiler had.
    pub(crate) references: Vec<PathBuf>,
    /// What its restore wrote. Loose files have none, and nor has a record of a release that did not note it.
    #[serde(default)]
    pub(crate) assets: Option<PathBuf>,
    /// In the compiler's order.
    pub(crate) sources: Vec<PathBuf>,
    /// What `#if` asks about, as `NAME` or in Visual Basic `NAME=VALUE`.
    pub(crate) symbols: Vec<String>,
    /// What Visual Basic puts before every namespace.
    pub(crate) root_namespace: String,
}

impl Build {
    /// A project that another refers to is read from a copy in `bin`. The original in `obj` has its PDB beside it.
    pub(crate) fn with_its_pdb(reference: &Path) -> PathBuf {
        let is_ours = reference.ancestors().nth(4).is_some_and(|folder| folder.ends_with("dllmeta"));
        let original = || Some(reference.parent()?.with_file_name("obj").join(reference.file_name()?));
        original().filter(|original| is_ours && original.is_file()).unwrap_or_else(|| reference.to_owned())
    }

    /// Whatever their platforms.
    pub(crate) fn shares_framework_with(&self, other: &Self) -> bool {
        self.framework.split('-').next() == other.framework.split('-').next()
    }
}
