//! Where what was fetched is kept.

use std::path::PathBuf;

use crate::base::input::Journal;

/// `DLLMETA_CACHE`, else `dllmeta` in the user's cache folder. `None` if there is no home.
pub(crate) fn cache_folder(journal: &Journal) -> Option<PathBuf> {
    let variable = |name| journal.variable(name).map(PathBuf::from);
    let home = || variable("HOME").or_else(std::env::home_dir);
    let users = || match std::env::consts::OS {
        "windows" => variable("LOCALAPPDATA"),
        "macos" => Some(home()?.join("Library/Caches")),
        _ => Some(home()?.join(".cache")),
    };
    variable("DLLMETA_CACHE").or_else(|| Some(variable("XDG_CACHE_HOME").or_else(users)?.join("dllmeta")))
}
