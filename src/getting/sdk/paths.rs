//! Paths as MSBuild's files have them.

use std::path::{Path, PathBuf};

use crate::base::input::absolute;

/// They have backslashes on every system.
pub(super) fn native(path: &str) -> PathBuf {
    path.replace(['\\', '/'], std::path::MAIN_SEPARATOR_STR).into()
}

/// The full path, in the letter case of the file system. MSBuild takes two that differ only in that for one project.
///
/// A link is not followed, since what lies above a project is looked for from where it was named.
pub(super) fn spelled(path: &Path) -> PathBuf {
    let mut full = PathBuf::new();
    for part in absolute(path).components() {
        full.push(part);
        let real = full.canonicalize().ok().and_then(|real| Some(real.file_name()?.to_owned()));
        let lower = |name: &std::ffi::OsStr| name.to_string_lossy().to_lowercase();
        if let Some(real) =
            real.filter(|real| lower(real) == lower(part.as_os_str()) && full.with_file_name(real).exists())
        {
            full.set_file_name(real);
        }
    }
    full
}
