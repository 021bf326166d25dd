//! Something that a build depended on, and how to tell that it has changed.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::conditional;
use super::dotnet::Dotnet;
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
            Self::Dotnet => digest(&Dotnet::find(journal).ok().map(|dotnet| dotnet.program)),
            Self::Recipe => digest(&(env!("CARGO_PKG_VERSION"), include_str!("build.targets"))),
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

    /// Forgets the files that may have changed since they were used.
    pub(super) fn doubt(&mut self, is_doubtful: impl Fn(&Path) -> bool) {
        for (watch, seen) in &mut self.0 {
            let files = match watch {
                Watch::File(path) => std::slice::from_ref(path),
                Watch::Symbols(sources) => sources,
                _ => &[],
            };
            if files.iter().any(|file| is_doubtful(file)) {
                *seen = None;
            }
        }
    }
}

/// As MSBuild's own wildcards, it leaves out what builds write.
pub(super) fn files_in(journal: &Journal, root: &Path, endings: &BTreeSet<String>) -> Vec<PathBuf> {
    let enters = |folder: &Path| {
        let is_output = (folder.ends_with("bin") || folder.ends_with("obj")) && folder.parent() == Some(root);
        !is_output && !folder.ends_with("obj/dllmeta") && !folder.ends_with("node_modules")
    };
    let mut files = input::tree(journal, root, enters);
    files.retain(|file| {
        endings.contains("") || endings.contains(&file.extension().unwrap_or_default().to_string_lossy().to_lowercase())
    });
    files
}
