//! The checkouts in dllmeta's cache, which several runs use at once: `git-1/KEY/`, and `git-1/KEY.lock` beside it.
//!
//! A checkout is written under a hidden name and renamed when it is whole. The time of its lock is that of its last use.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use super::checkout::{Checkout, TREE};
use super::export::Export;
use super::replica;
use super::repository::Repository;
use crate::base::input::{Journal, absolute};
use crate::base::interrupt::{Removal, Unfinished};
use crate::getting::http::{Partial, cache_folder};
use crate::getting::sdk::write;
use crate::{Error, ErrorKind, Result};

/// The number is the version of the layout.
const FOLDER: &str = "git-1";

const CHOOSE_FOLDER: &str = "set DLLMETA_CACHE to a folder for checkouts";

/// So many checkouts are kept, the last that were used.
const KEPT: usize = 32;

/// What was touched within this time may be in use, and is never removed.
const IN_USE_FOR: Duration = Duration::from_secs(3600);

const FORGOTTEN_AFTER: Duration = Duration::from_secs(30 * 24 * 3600);

/// The checkout of a commit. `revision` is what messages call that.
pub(super) fn get(
    repository: &Repository,
    commit: &str,
    revision: &str,
    is_offline: bool,
    journal: &Journal,
) -> Result<Checkout> {
    let homeless = || Error::new(ErrorKind::Io, "there is no cache folder for a checkout").with_help(CHOOSE_FOLDER);
    let root = absolute(&cache_folder(journal).ok_or_else(homeless)?).join(FOLDER);
    let folder = root.join(key(repository, commit));
    let lock = fs::create_dir_all(&root).and_then(|()| open_lock(&folder));
    let lock = lock.map_err(|cause| Error::io("write to", &root, &cause).with_help(CHOOSE_FOLDER))?;
    let _ = lock.set_modified(SystemTime::now());

    let is_good = |own: &Checkout| own.is_intact() && !own.gaps().any(|gap| gap.has_closed(&repository.git));
    let stored = || Checkout::open(&folder).filter(is_good);
    // Another run may be making it, or building in it. Where the file system has no locks, this does not wait.
    let after_others = || {
        let _ = lock.lock();
        stored()
    };
    let checkout = match stored().or_else(after_others) {
        Some(checkout) => checkout,
        None => {
            // The cache may lie in a work tree.
            write(&root.join(".gitignore"), "*\n")?;
            clear_out(&root);
            let partial = Hidden::new(&root).map_err(|cause| Error::io("write to", &root, &cause))?;
            let tree = Path::new(TREE).join(repository.name());
            let made = partial.owner.with(|own| fs::create_dir_all(own.0.join(&tree))).flatten();
            made.map_err(|cause| Error::io("write to", &root, &cause))?;
            let mut export = Export::new(partial.path.join(&tree), revision, is_offline);
            export.add(repository, commit)?;
            let (files, gaps) = export.finish();
            let mut made = Checkout::finish(&partial.path, tree, files, gaps)?;
            made.folder.clone_from(&folder);
            stored().map_or_else(|| partial.replace(&folder).map(|()| made), Ok)?
        }
    };
    if checkout.gaps().any(|gap| gap.may_close()) {
        journal.mark_volatile();
    }
    Ok(checkout)
}

/// Of all that a checkout is made from. It is the same in every release, so that none leaves its checkouts behind.
fn key(repository: &Repository, commit: &str) -> String {
    let place = repository.top.as_ref().unwrap_or(&repository.common_folder);
    let mut hash = sha1_smol::Sha1::from(replica::config(repository, commit));
    hash.update(place.as_os_str().as_encoded_bytes());
    hash.update(commit.as_bytes());
    format!("{:.16}", hash.digest().to_string())
}

/// The folder of the checkout that a path lies in.
pub(super) fn folder_around(path: &Path) -> Option<&Path> {
    let is_checkout = |folder: &&Path| folder.parent().is_some_and(|root| root.ends_with(FOLDER));
    path.ancestors().filter(|above| above.ends_with(TREE)).filter_map(Path::parent).find(is_checkout)
}

/// Builds share it, and a run that makes or removes the checkout has it alone.
pub(super) fn open_lock(folder: &Path) -> io::Result<File> {
    File::options().create(true).read(true).write(true).truncate(false).open(folder.with_extension("lock"))
}

/// Removes the checkouts that have not been used for long or are too many, and what killed runs have left.
fn clear_out(root: &Path) {
    let age_of = |path: &Path| path.symlink_metadata().ok()?.modified().ok()?.elapsed().ok();
    let mut locks = Vec::new();
    for path in fs::read_dir(root).into_iter().flatten().flatten().map(|entry| entry.path()) {
        let age = age_of(&path).unwrap_or_default();
        if path.extension().is_some_and(|ending| ending == "lock") {
            locks.push((age, path));
        } else if age > IN_USE_FOR && path.is_dir() && !path.with_extension("lock").exists() {
            drop(Removal(path));
        }
    }
    locks.sort();
    for (position, (age, path)) in locks.into_iter().enumerate() {
        let folder = path.with_extension("");
        if age > if position < KEPT { FORGOTTEN_AFTER } else { IN_USE_FOR }
            && let Ok(lock) = open_lock(&folder)
            && !matches!(lock.try_lock(), Err(fs::TryLockError::WouldBlock))
            && age_of(&path).is_some_and(|age| age > IN_USE_FOR)
        {
            let _ = Hidden::new(root).and_then(|bin| crate::base::rename(&folder, &bin.path.join("old")));
            drop(Removal(path));
        }
    }
}

/// A folder that no other run has. It is removed unless it has been renamed.
struct Hidden {
    path: PathBuf,
    owner: Unfinished<Removal>,
}

impl Hidden {
    fn new(root: &Path) -> io::Result<Self> {
        let path = Partial::path_in(root);
        let owner = Unfinished::new(|| fs::create_dir(&path).map(|()| Removal(path.clone())))?;
        Ok(Self { path, owner })
    }

    /// What is there is moved away first, so that no run ever sees a part of either.
    fn replace(self, folder: &Path) -> Result<()> {
        let replaced = Self::new(folder.parent().unwrap_or(folder)).and_then(|bin| {
            self.owner.with(|own| {
                let _ = crate::base::rename(folder, &bin.path.join("old"));
                crate::base::rename(&own.0, folder)
            })?
        });
        replaced.map_err(|cause| Error::io("replace", folder, &cause))
    }
}
