//! Something that a build depended on, and how to tell that it has changed.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::dotnet::Dotnet;
use super::{Language, conditional, msbuild};
use crate::base::input::{self, Journal, digest};

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) enum Watch {
    /// Its content, or that there is none.
    File(PathBuf),
    /// The names in a folder whose files never change: the SDKs, or a package's assemblies.
    Folder(PathBuf),
    /// The names of the files below a folder that have one of these endings. An empty one stands for any.
    Tree(PathBuf, BTreeSet<String>),
    /// Which symbols of conditional attributes these source files let a build define.
    Symbols(Vec<PathBuf>),
    Variable(String),
    /// Which `dotnet` would be started.
    Dotnet,
    /// How this release of dllmeta builds.
    Recipe,
}

/// What each watch showed when a build used it. `None` if that is not known.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(super) struct Seen(pub(super) Vec<(Watch, Option<u64>)>);

impl Watch {
    fn look(&self, journal: &Journal) -> u64 {
        match self {
            Self::File(path) if journal.is_file(path) => digest(&journal.read(path).ok().as_deref()),
            Self::File(path) => digest(&journal.is_dir(path)),
            Self::Folder(path) => digest(&journal.list(path).ok()),
            Self::Tree(root, endings) => digest(&files_in(journal, root, endings)),
            Self::Symbols(sources) => digest(&conditional::symbols(sources, journal)),
            Self::Variable(name) => digest(&journal.variable(name)),
            Self::Dotnet => digest(&Dotnet::all(journal).ok()),
            Self::Recipe => digest(&(env!("CARGO_PKG_VERSION"), msbuild::HOOKS)),
        }
    }
}

impl Seen {
    pub(super) fn now(watches: BTreeSet<Watch>, journal: &Journal) -> Self {
        let look = |watch: Watch| {
            let seen = watch.look(journal);
            (watch, Some(seen))
        };
        Self(Vec::from_iter(watches).into_par_iter().map(look).collect())
    }

    pub(super) fn still_holds(&self, journal: &Journal) -> bool {
        self.0.par_iter().all(|(watch, seen)| *seen == Some(watch.look(journal)))
    }

    /// What never holds.
    pub(super) fn unknown() -> Self {
        Self(vec![(Watch::Recipe, None)])
    }

    /// Forgets what may have changed since it was used.
    pub(super) fn doubt(&mut self, is_doubtful: impl Fn(&Watch) -> bool) {
        self.0.iter_mut().filter(|(watch, _)| is_doubtful(watch)).for_each(|(_, seen)| *seen = None);
    }
}

/// As the SDK's own wildcards in a project's folder, it leaves out what builds write there.
pub(super) fn files_in(journal: &Journal, root: &Path, endings: &BTreeSet<String>) -> Vec<PathBuf> {
    let has_project =
        || journal.list(root).is_ok_and(|files| files.iter().any(|file| Language::of_project(file).is_some()));
    let enters = |folder: &Path| {
        let is_output =
            (folder.ends_with("bin") || folder.ends_with("obj")) && folder.parent() == Some(root) && has_project();
        !is_output && !folder.ends_with("obj/dllmeta") && !folder.ends_with("node_modules")
    };
    let mut files = input::tree(journal, root, enters);
    files.retain(|file| {
        endings.contains("") || endings.contains(&file.extension().unwrap_or_default().to_string_lossy().to_lowercase())
    });
    files
}
