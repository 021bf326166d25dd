//! A commit's file or folder as the user names it: `git:REF` or `git:REF:PATH`.

use std::path::{Component, Path, PathBuf};

use super::repository::Repository;
use crate::{Error, ErrorKind, Result};

const PREFIX: &str = "git:";

pub(crate) struct Request<'a> {
    pub(super) input: &'a Path,
    /// REF as it was typed, which is also what the input is called as a version. It cannot be taken for an option.
    pub(crate) revision: &'a str,
    pub(crate) path: Option<&'a str>,
    /// Whether a REF such as `v*` passes over the tags of a head that has no changes.
    pub(super) is_baseline: bool,
}

impl<'a> Request<'a> {
    /// `None` for any other input.
    pub(crate) fn parse(input: &'a Path) -> Option<Result<Self>> {
        let (prefix, rest) = input.to_str()?.split_at_checked(PREFIX.len())?;
        prefix.eq_ignore_ascii_case(PREFIX).then(|| {
            let (revision, path) = split(rest);
            let wrong = |predicate, help| Err(Error::file(ErrorKind::Usage, input, predicate).with_help(help));
            let usual = "write git:REF or git:REF:PATH, where REF is a tag, a branch or a commit";
            match revision {
                "" => wrong("names no commit", "write git:REF:PATH. The REF v* is the latest tag that begins with v"),
                _ if revision.starts_with("//") => {
                    wrong("is a URL", "clone the repository, and write git:REF in there")
                }
                _ if revision.starts_with(['-', '^']) || revision.contains(char::is_control) => {
                    wrong("has no valid REF", usual)
                }
                _ if path == Some("") => wrong("has an empty PATH", usual),
                _ => Ok(Self { input, revision, path, is_baseline: false }),
            }
        })
    }

    pub(crate) fn for_baseline(self, is_baseline: bool) -> Self {
        Self { is_baseline, ..self }
    }

    /// PATH from the repository's root, with no `.` or `..` in it.
    pub(super) fn path_within(&self, repository: &Repository) -> Result<PathBuf> {
        let typed = Path::new(self.path.unwrap_or_default());
        // A script may spell out where the file is in the work tree, and through a link.
        let real_top = repository.top.as_ref().and_then(|top| top.canonicalize().ok());
        let is_top = |above: &&Path| above.is_absolute() && real_top.is_some() && above.canonicalize().ok() == real_top;
        let spelled_out = typed.ancestors().find(is_top).and_then(|top| typed.strip_prefix(top).ok());
        let mut within = if spelled_out.is_some() { PathBuf::new() } else { repository.prefix.clone() };
        for part in spelled_out.unwrap_or(typed).components() {
            match part {
                Component::RootDir => within.clear(),
                Component::CurDir => {}
                Component::ParentDir if within.pop() => {}
                Component::Normal(name) if !name.eq_ignore_ascii_case(".git") => within.push(name),
                _ => {
                    let error = Error::file(ErrorKind::Usage, self.input, "leads out of the repository's files");
                    return Err(
                        error.with_help("PATH starts at the current folder, or with / at the repository's root")
                    );
                }
            }
        }
        Ok(within)
    }
}

/// At the first colon that is not in braces, where a time has one: `main@{yesterday 12:00}`.
fn split(text: &str) -> (&str, Option<&str>) {
    let mut depth = 0_usize;
    let is_separator = |c| {
        depth = (depth + usize::from(c == '{')).saturating_sub(usize::from(c == '}'));
        c == ':' && depth == 0
    };
    text.split_once(is_separator).map_or((text, None), |(revision, path)| (revision, Some(path)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_path_begins_after_the_first_colon_outside_braces() {
        assert_eq!(split("v1.0"), ("v1.0", None));
        assert_eq!(split("v1.0:a:{b,c}.dll"), ("v1.0", Some("a:{b,c}.dll")));
        assert_eq!(split("main@{yesterday 12:00}:src"), ("main@{yesterday 12:00}", Some("src")));
    }
}
