//! What a path that the user gave stands for.

use std::path::Path;

use super::listing::Kind;
use super::{Directory, Journal, Source, walk};
use crate::{Error, ErrorKind, Result};

pub(crate) enum Given {
    Folder(Directory),
    /// It [is named](Source::is_named) unless a wildcard matched it.
    File(Source),
}

/// What is at the path, or else all that it matches as a wildcard. Nothing is an error.
pub(crate) fn given(journal: &Journal, path: &Path) -> Result<Vec<Given>> {
    let matches = match journal.kind(path) {
        _ if path.as_os_str().is_empty() => return Err(Error::new(ErrorKind::Usage, "an input path is empty")),
        Kind::Absent if walk::is_wildcard(path) => walk::wildcard(journal, path)?,
        Kind::Absent => return Err(with_hint(path, Error::file(ErrorKind::NotFound, path, "does not exist"))),
        Kind::Folder => return Ok(vec![Given::Folder(Directory::on_disk(path))]),
        _ => return Ok(vec![Given::File(Source::named(path.to_owned()))]),
    };
    if matches.is_empty() {
        return Err(with_hint(path, Error::file(ErrorKind::NotFound, path, "matches no file or folder")));
    }
    let given = |(path, kind)| match kind {
        Kind::Folder => Given::Folder(Directory::on_disk(path)),
        _ => Given::File(Source::found(path)),
    };
    Ok(matches.into_iter().map(given).collect())
}

/// For a path that was typed for another system, or that a shell has changed.
fn with_hint(path: &Path, error: Error) -> Error {
    match path.to_string_lossy() {
        text if cfg!(windows) && text.contains('"') => {
            error.with_help(r#"on Windows a \ before the closing " makes that a part of the path: leave the \ out"#)
        }
        text if !cfg!(windows) && text.contains('\\') => error.with_help(r"on this system / separates folders, not \"),
        _ => error,
    }
}
