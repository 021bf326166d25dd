//! The files that one article includes, within the bounds on where they lie and how much they add.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use super::Environment;
use crate::Warning;
use crate::base::diagnostics::grouped;
use crate::base::input::{absolute, text};
use crate::base::limits;
use crate::jobs::site::near::{nearest, suggesting};
use crate::working::docset::joined;

pub(super) struct Included {
    /// As warnings name it.
    pub(super) path: PathBuf,
    /// With no link in it.
    pub(super) real_path: PathBuf,
    /// With line feeds.
    pub(super) text: String,
}

/// What one article has included so far.
#[derive(Default)]
pub(super) struct Budget {
    files: usize,
    bytes: usize,
}

impl Budget {
    /// Counts text that the article gains.
    pub(super) fn spend(&mut self, bytes: usize) -> Result<(), Box<Warning>> {
        self.bytes = self.bytes.saturating_add(bytes);
        if self.files > limits::INCLUDED_FILES || self.bytes > limits::INCLUDED_SIZE {
            let (files, size) = (grouped(limits::INCLUDED_FILES), limits::INCLUDED_SIZE >> 20);
            return Err(Box::new(Warning::new(format_args!(
                "the article is past the limit of {files} includes and snippets, or of {size} MB in them"
            ))));
        }
        Ok(())
    }

    /// The file that `written` names in the file at `from`.
    pub(super) fn read(
        &mut self,
        environment: &Environment,
        from: &Path,
        written: &str,
    ) -> Result<Included, Box<Warning>> {
        let Environment { journal, root, boundary, .. } = *environment;
        if environment.is_foreign {
            return Err(Box::new(Warning::note(format_args!(
                "{written} is not read, since a package includes no files"
            ))));
        }
        self.files += 1;
        self.spend(0)?;
        let path = match written.strip_prefix("~/") {
            Some(rest) => joined(root, rest),
            None => joined(from.parent().unwrap_or(root), written),
        };
        let outside =
            || Warning::new(format_args!("{written} is not read, since it lies outside {}", boundary.display()));
        let real_boundary = journal.real_path(boundary).ok_or_else(outside)?;
        let is_within = |path: &Path| path.starts_with(boundary) || path.starts_with(&real_boundary);
        let Some(real_path) = journal.real_path(&path).filter(|_| journal.is_file(&path)) else {
            return Err(Box::new(if is_within(&absolute(&path)) {
                missing(environment, &path, written)
            } else {
                outside()
            }));
        };
        // Git's own folder can hold the credentials of a checkout.
        if real_path.strip_prefix(&real_boundary).map_err(|_| outside())?.iter().any(|part| part == ".git") {
            return Err(Box::new(Warning::new(format_args!(
                "{written} is not read, since it is one of Git's own files"
            ))));
        }
        let bytes = journal.read(&path).map_err(|error| Warning::of_error(&error))?;
        self.spend(bytes.len())?;
        let text = text::decode(&path, &bytes).unwrap_or_else(|_| text::decode_lossy(&bytes));
        Ok(Included { text: super::normalized(&text).into_owned(), path, real_path })
    }
}

fn missing(environment: &Environment, path: &Path, written: &str) -> Warning {
    let warning = Warning::new(format_args!("{written} does not exist"));
    let siblings = path.parent().and_then(|folder| environment.journal.list(folder).ok()).unwrap_or_default();
    let names = siblings.iter().filter_map(|sibling| sibling.file_name()?.to_str());
    let typed = path.file_name().and_then(OsStr::to_str).unwrap_or_default();
    suggesting(warning, nearest(typed, names.map(|name| (name.into(), name))))
}
