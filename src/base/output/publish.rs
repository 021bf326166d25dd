//! The renames that take a run's files from the stage into an existing folder, and back if one of them fails.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use super::file;
use super::folder::Written;
use super::names::folded;
use crate::base::input::{BOOKKEEPING, Stamp, is_absence};
use crate::base::rename;
use crate::{Error, ErrorKind, Result};

/// Those of the `earlier` files that this run did not write, and that are still there.
pub(super) fn stale_files<'a>(folder: &Path, earlier: impl Iterator<Item = &'a str>, files: &[Written]) -> Vec<String> {
    let mut stale: Vec<_> =
        earlier.filter(|name| files.binary_search_by(|file| file.name.as_str().cmp(name)).is_err()).collect();
    if stale.is_empty() {
        return Vec::new();
    }
    stale.sort_unstable();
    stale.dedup();
    // Where case is ignored, an old name can lead to a file that this run keeps under a new one.
    let kept: HashSet<_> = files.iter().filter_map(|file| Some((folded(&file.name), file.stamp?))).collect();
    stale.retain(|name| {
        let is = |name: &str| folder.join(name).symlink_metadata().ok();
        folders_of(name).all(|above| is(above).is_some_and(|found| found.is_dir()))
            && is(name).is_some_and(|found| found.is_file() && !kept.contains(&(folded(name), Stamp::new(&found))))
    });
    stale.into_iter().map(str::to_owned).collect()
}

/// Whether a folder that is wanted within the output is there already. Anything else in its place is an error.
pub(super) fn is_folder(path: &Path) -> Result<bool> {
    match path.symlink_metadata() {
        Ok(found) if !found.is_dir() => {
            let what = if found.is_symlink() { "a link, which could lead out of the output" } else { "a file" };
            Err(Error::file(ErrorKind::Io, path, format_args!("has to be a folder, but is {what}")))
        }
        found => Ok(found.is_ok()),
    }
}

/// `a` and `a/b`, for `a/b/c`.
fn folders_of(name: &str) -> impl DoubleEndedIterator<Item = &str> {
    name.match_indices('/').map(|(at, _)| &name[..at])
}

/// Changes to the output folder, which are taken back unless [`commit`](Self::commit) is reached.
pub(super) struct Transaction {
    folder: PathBuf,
    stage: PathBuf,
    /// For each folder that was looked at, whether it was moved in whole.
    is_moved: HashMap<String, bool>,
    /// The renames that take the changes back, the last first.
    undo: Vec<(PathBuf, PathBuf)>,
}

impl Transaction {
    pub(super) fn new(folder: &Path, stage: &Path) -> Self {
        Self { folder: folder.to_owned(), stage: stage.to_owned(), is_moved: HashMap::new(), undo: Vec::new() }
    }

    /// Makes the whole stage the output folder, and says whether it could.
    ///
    /// Windows does not rename a folder while a virus scanner has a file open in it. That can take long, so it is not
    /// waited for: the files can be moved one by one.
    pub(super) fn publish_all(&mut self) -> bool {
        let is_moved = !self.folder.is_dir() && fs::rename(&self.stage, &self.folder).is_ok();
        self.undo.extend(is_moved.then(|| (self.folder.clone(), self.stage.clone())));
        is_moved
    }

    /// Removes a file, and the folders that this empties.
    pub(super) fn remove(&mut self, name: &str) -> Result<()> {
        let path = self.folder.join(name);
        self.rename(path.clone(), self.spare_path()).map_err(|cause| Error::io("remove", &path, &cause))?;
        let _ = folders_of(name).rev().try_for_each(|above| fs::remove_dir(self.folder.join(above)));
        Ok(())
    }

    /// Moves a staged file into place. One rename moves all the files of a folder that is new.
    pub(super) fn publish(&mut self, file: &mut Written) -> Result<()> {
        for above in folders_of(&file.name) {
            if self.move_if_new(above)? {
                return Ok(());
            }
        }
        let path = self.folder.join(&file.name);
        self.replace(self.stage.join(&file.name), &path).map_err(|cause| Error::io("write", &path, &cause))?;
        file.stamp = file.stamp.map(|stamp| file::stamp_after_rename(&path, stamp));
        Ok(())
    }

    fn move_if_new(&mut self, name: &str) -> Result<bool> {
        if let Some(&is_moved) = self.is_moved.get(name) {
            return Ok(is_moved);
        }
        let path = self.folder.join(name);
        let is_moved = !is_folder(&path)?;
        if is_moved {
            self.rename(self.stage.join(name), path.clone()).map_err(|cause| Error::io("write", &path, &cause))?;
        }
        self.is_moved.insert(name.to_owned(), is_moved);
        Ok(is_moved)
    }

    /// Puts a file of the bookkeeping in place.
    pub(super) fn put(&mut self, path: &Path, content: &[u8]) -> Result<()> {
        let staged = self.spare_path().with_added_extension("new");
        let put = file::create(&staged, &[content]).and_then(|_| self.replace(staged, path));
        put.map_err(|cause| Error::io("write", path, &cause))
    }

    /// A second link keeps the earlier file, so that there is no moment with none at `path`.
    fn replace(&mut self, staged: PathBuf, path: &Path) -> io::Result<()> {
        let spare = self.spare_path();
        match fs::hard_link(path, &spare) {
            Err(cause) if is_absence(&cause) => return self.rename(staged, path.to_owned()),
            // Half a copy, on a full disk, must not be put back for the whole. A rename needs no room.
            Err(_) if !path.is_dir() && fs::copy(path, &spare).is_err() => {
                self.rename(path.to_owned(), spare)?;
                return self.rename(staged, path.to_owned());
            }
            _ => {}
        }
        self.undo.push((spare, path.to_owned()));
        rename(&staged, path)
    }

    fn rename(&mut self, from: PathBuf, to: PathBuf) -> io::Result<()> {
        rename(&from, &to)?;
        self.undo.push((to, from));
        Ok(())
    }

    fn spare_path(&self) -> PathBuf {
        self.stage.join(format!("{BOOKKEEPING}-{}", self.undo.len()))
    }

    pub(super) fn commit(mut self) {
        self.undo.clear();
    }
}

impl Drop for Transaction {
    fn drop(&mut self) {
        for (from, to) in self.undo.iter().rev() {
            let _ = to.parent().map(fs::create_dir_all);
            let _ = rename(from, to);
        }
    }
}
