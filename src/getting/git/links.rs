//! A commit's symbolic links. Git has written each as a file that holds its target.

use std::path::{Path, PathBuf};

/// Makes those that lead to a file or folder below `root`, and returns the others, which are left out.
///
/// A link is made only once all that it passes through is there, so none can come to mean something else.
#[cfg(unix)]
pub(super) fn make(root: &Path, links: Vec<PathBuf>) -> Vec<PathBuf> {
    use std::fs;

    /// Links on the way to one file, which is as many as Linux follows.
    const CHAIN: usize = 40;
    const LONGEST_TARGET: u64 = 4096;
    let take = |link: PathBuf| {
        let file = root.join(&link);
        let is_short = file.metadata().is_ok_and(|found| found.len() <= LONGEST_TARGET);
        let target = is_short.then(|| fs::read(&file).ok()).flatten().map(|bytes| super::program::path_of(&bytes));
        let _ = fs::remove_file(&file);
        (link, target.filter(|target| target.is_relative()))
    };
    let (mut pending, real_root) = (Vec::from_iter(links.into_iter().map(take)), root.canonicalize().ok());
    let is_inside =
        |path: &Path| path.canonicalize().ok().zip(real_root.as_ref()).is_some_and(|(a, b)| a.starts_with(b));
    let try_making = |link: &Path, target: &Path| {
        let leads_inside = link.parent().is_some_and(|folder| is_inside(folder) && is_inside(&folder.join(target)));
        leads_inside && std::os::unix::fs::symlink(target, link).is_ok()
    };
    for _ in 0..CHAIN {
        let before = pending.len();
        pending.retain(|(link, target)| !target.as_ref().is_some_and(|target| try_making(&root.join(link), target)));
        if pending.len() == before {
            break;
        }
    }
    pending.into_iter().map(|(link, _)| link).collect()
}

/// On Windows they stay files, as they do in a clone.
#[cfg(not(unix))]
pub(super) fn make(_: &Path, _: Vec<PathBuf>) -> Vec<PathBuf> {
    Vec::new()
}
