//! `git:REF[:PATH]`, to a path in a checkout of that commit. The only code that starts `git`.
//!
//! The user's repository is only ever read. Each commit gets a checkout of its own in dllmeta's cache, which is kept with all
//! that was built in it.

mod absence;
mod building;
mod checkout;
mod export;
mod feeds;
mod gap;
mod lfs;
mod links;
mod program;
mod replica;
mod repository;
mod request;
mod revision;
mod store;
mod tags;

use std::path::{Path, PathBuf};

pub(crate) use building::while_building;
pub(crate) use replica::MARKER;
pub(crate) use repository::is_object_name;
pub(crate) use request::Request;

use crate::base::aliases;
use crate::base::input::{Given, Journal, given};
use crate::{ErrorKind, Result};
use checkout::Checkout;
use repository::Repository;

impl Request<'_> {
    /// Where it lies now. Something is there, or matches that as a wildcard. The commit is checked out, unless it has been.
    pub(crate) fn find(&self, is_offline: bool, journal: &Journal) -> Result<PathBuf> {
        let repository = Repository::around_here(self.input, journal)?;
        let within = self.path_within(&repository)?;
        let commit = revision::resolve(&repository, self, is_offline, journal)?;
        let checkout = store::get(&repository, &commit, self.revision, is_offline, journal)?;
        self.give_its_name_to(&checkout.tree(), &repository);

        let path = checkout.tree().join(if within.as_os_str().is_empty() { Path::new(".") } else { &within });
        checkout.require(&path)?;
        match given(journal, &path) {
            Ok(all) => all.iter().try_for_each(|given| require_whole(&checkout, given))?,
            Err(error) if error.kind() == ErrorKind::NotFound => {
                return Err(absence::explain(self, &within, &repository, &checkout, error));
            }
            Err(error) => return Err(error),
        }
        Ok(path)
    }

    /// For a REF such as `v*`: an input for each such tag. `None` for any other REF.
    pub(crate) fn for_each_tag(&self, is_offline: bool, journal: &Journal) -> Result<Option<Vec<PathBuf>>> {
        if !tags::is_pattern(self.revision) || self.revision.contains(['~', '^']) {
            return Ok(None);
        }
        let tags = tags::all(&Repository::around_here(self.input, journal)?, self.revision, is_offline, journal)?;
        let path = self.path.map(|path| format!(":{path}")).unwrap_or_default();
        Ok(Some(tags.iter().map(|tag| format!("git:{tag}{path}").into()).collect()))
    }

    /// Has messages spell each file of the checkout as the input that would name it.
    fn give_its_name_to(&self, tree: &Path, repository: &Repository) {
        aliases::add(tree, &format!("git:{}:/", self.revision));
        aliases::add(&tree.join(&repository.prefix), &format!("git:{}:", self.revision));
    }
}

pub(crate) fn is_in_checkout(path: &Path) -> bool {
    store::folder_around(path).is_some()
}

fn require_whole(checkout: &Checkout, given: &Given) -> Result<()> {
    match given {
        Given::Folder(folder) => checkout.require_assemblies_in(&folder.path()),
        Given::File(file) => checkout.require(file.path()),
    }
}
