//! All the files below a folder, and paths as other programs spell them.

use std::collections::BTreeSet;
use std::path::{Component, Path, PathBuf};

use super::Journal;
use super::listing::Kind;

/// Without hidden folders, and those that it is told not to enter. One that cannot be read is empty.
pub(crate) fn tree(journal: &Journal, root: &Path, enters: impl Fn(&Path) -> bool) -> Vec<PathBuf> {
    let (mut files, mut pending, mut linked) = (Vec::new(), vec![root.to_owned()], BTreeSet::new());
    while let Some(folder) = pending.pop() {
        let Ok(listing) = journal.listing(&folder) else { continue };
        for entry in &listing.entries {
            let path = folder.join(&entry.name);
            if entry.kind != Kind::Folder {
                files.push(path);
            } else if !entry.is_hidden() && enters(&path) && (!entry.is_link || linked.insert(journal.real_path(&path)))
            {
                pending.push(path);
            }
        }
    }
    files
}

/// The full path with no `.` or `..` in it. As in .NET, links are not followed.
pub(crate) fn absolute(path: &Path) -> PathBuf {
    let mut full = PathBuf::new();
    for part in std::path::absolute(path).as_deref().unwrap_or(path).components() {
        match part {
            Component::ParentDir => _ = full.pop(),
            _ => full.push(part),
        }
    }
    Journal::plain_path(&full).into_owned()
}
