//! The paths that a `docfx.json` names.

use std::path::{Component, Path, PathBuf};

use crate::base::input::Journal;

/// `written` from the folder `base`. As in .NET, `..` takes back the name before it, whatever that is on disk. A file
/// written on Windows may have backslashes.
pub(crate) fn joined(base: &Path, written: &str) -> PathBuf {
    let mut path = PathBuf::new();
    for part in base.join(written.replace('\\', "/")).components() {
        match (part, path.components().next_back()) {
            (Component::CurDir, _) | (Component::ParentDir, Some(Component::RootDir)) => {}
            (Component::ParentDir, Some(Component::Normal(_))) => _ = path.pop(),
            _ => path.push(part),
        }
    }
    path
}

/// What all spellings of a folder share, whether or not it exists yet.
pub(super) fn identity(folder: &Path, journal: &Journal) -> PathBuf {
    let real = |above: &Path| Some(journal.real_path(above)?.join(folder.strip_prefix(above).ok()?));
    let path = folder.ancestors().find_map(real).unwrap_or_else(|| folder.to_owned());
    if cfg!(any(windows, target_os = "macos")) { path.to_string_lossy().to_lowercase().into() } else { path }
}

/// With the value of each `%NAME%`, on every system. One that is not set stays as it is.
pub(super) fn with_variables(written: &str, variable: impl Fn(&str) -> Option<String>) -> String {
    let (mut expanded, mut rest) = (String::new(), written);
    while let Some((before, after)) = rest.split_once('%') {
        let found = after.split_once('%').and_then(|(name, tail)| Some((variable(name)?, tail)));
        let (value, tail) = found.unwrap_or_else(|| ("%".to_owned(), after));
        expanded.extend([before, &value]);
        rest = tail;
    }
    expanded + rest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dots_are_taken_out_of_a_path() {
        assert_eq!(joined("docs".as_ref(), r".\..\..\src/./a/"), Path::new("../src/a"));
        assert_eq!(joined("./docs".as_ref(), ".."), Path::new(""));
    }

    #[test]
    fn a_variable_that_is_not_set_stays_and_its_end_may_begin_another() {
        let expand = |text| with_variables(text, |name| (name == "A").then(|| "%B%".to_owned()));
        assert_eq!(["%A%/%A%", "%C%/x", "50%/%A%", "%%"].map(expand), ["%B%/%B%", "%C%/x", "50%/%B%", "%%"]);
    }
}
