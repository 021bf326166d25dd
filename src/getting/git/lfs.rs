//! Files of Git LFS. A commit has only pointers, and the clone keeps the contents that it has fetched.

use std::fs;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

use super::repository::{Repository, is_object_name};
use crate::base::input::{Source, has_ending};
use crate::{Error, Result};

/// The bytes that a pointer can have.
const POINTER_SIZE: RangeInclusive<u64> = 120..=1024;

/// What a run or a build may read, besides assemblies. Pictures and films stay pointers.
const ENDINGS: [&str; 8] = ["nupkg", "pdb", "xml", "snk", "json", "cs", "vb", "fs"];

/// Puts the content in place of `file` if that is a pointer. If the clone lacks it, returns where it would be.
pub(super) fn fill_in(file: &Path, size: u64, repository: &Repository) -> Result<Option<PathBuf>> {
    let is_of_use = Source::is_named_as_assembly(file) || has_ending(file, &ENDINGS);
    let text = (is_of_use && POINTER_SIZE.contains(&size)).then(|| fs::read_to_string(file).ok()).flatten();
    let Some(name) = text.as_deref().and_then(content_name) else { return Ok(None) };
    let store = repository.common_folder.join(repository.setting("lfs.storage").unwrap_or("lfs"));
    let content = store.join("objects").join(&name[..2]).join(&name[2..4]).join(name);
    if !content.is_file() {
        return Ok(Some(content));
    }
    fs::copy(&content, file).map(|_| None).map_err(|cause| Error::io("copy", &content, &cause))
}

fn content_name(pointer: &str) -> Option<&str> {
    let mut lines = pointer.strip_prefix("version https://git-lfs")?.lines();
    lines.find_map(|line| line.strip_prefix("oid sha256:")).filter(|name| is_object_name(name))
}
