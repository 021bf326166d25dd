//! What a commit has and its checkout lacks. That stops only the runs that need it.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::program::Git;
use super::repository::Repository;
use crate::{Error, ErrorKind};

#[derive(Serialize, Deserialize)]
pub(super) struct Gap {
    /// From the checkout's root.
    pub(super) path: PathBuf,
    pub(super) cause: Cause,
    /// How to get it.
    pub(super) help: String,
}

#[derive(Serialize, Deserialize)]
pub(super) enum Cause {
    /// A submodule, whose commit is in none of the places where its repository could be.
    Submodule { commit: String, places: Vec<PathBuf> },
    /// A file of Git LFS, whose content would be at this place.
    Pointer { place: PathBuf },
    /// A link that leads out of the commit's files.
    Link,
}

impl Gap {
    pub(super) fn describe(&self, tree: &Path) -> String {
        format!("{} {}", tree.join(&self.path).display(), self.predicate())
    }

    pub(super) fn error(&self, tree: &Path) -> Error {
        Error::file(ErrorKind::Invalid, &tree.join(&self.path), self.predicate()).with_help(&self.help)
    }

    fn predicate(&self) -> String {
        match &self.cause {
            Cause::Submodule { commit, .. } => format!("is a submodule, and this clone lacks its commit {commit:.12}"),
            Cause::Pointer { .. } => "is a Git LFS pointer, and this clone lacks its content".to_owned(),
            Cause::Link => "is a link that leads to none of the commit's files".to_owned(),
        }
    }

    /// Whether there could be files below its path.
    pub(super) fn may_hide_files(&self) -> bool {
        !matches!(self.cause, Cause::Pointer { .. })
    }

    /// Whether the user could fetch it.
    pub(super) fn may_close(&self) -> bool {
        !matches!(self.cause, Cause::Link)
    }

    /// Whether the user has fetched it since.
    pub(super) fn has_closed(&self, git: &Git) -> bool {
        match &self.cause {
            Cause::Submodule { commit, places } => matches!(holder(git, commit, places, None), Ok(Some(_))),
            Cause::Pointer { place } => place.is_file(),
            Cause::Link => false,
        }
    }
}

/// The first repository at one of these places that has the commit. `top` is where its work tree would be.
pub(super) fn holder(
    git: &Git,
    commit: &str,
    places: &[PathBuf],
    top: Option<&Path>,
) -> crate::Result<Option<Repository>> {
    for place in places.iter().filter(|_| super::repository::is_object_name(commit)) {
        if let Some(repository) = Repository::at(git, place, top.map(Path::to_owned))?
            && repository.commit(commit)?.is_some()
        {
            return Ok(Some(repository));
        }
    }
    Ok(None)
}
