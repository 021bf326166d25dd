//! A REF with a wildcard, such as `v*`: the latest tag of that form that HEAD comes from, or in a history each.

use super::repository::Repository;
use crate::base::diagnostics::some_of;
use crate::base::input::Journal;
use crate::{Error, ErrorKind, Result, Warning};

/// No ref can have one of these in its name.
pub(super) fn is_pattern(name: &str) -> bool {
    name.contains(['*', '?', '['])
}

/// A release's own run has its tag at the head. For a baseline that would compare it with itself, so the one before counts.
pub(super) fn latest(
    repository: &Repository,
    pattern: &str,
    is_baseline: bool,
    is_offline: bool,
    journal: &Journal,
) -> Result<String> {
    let own = if is_baseline { of_unchanged_head(repository, pattern)? } else { Vec::new() };
    let start = if own.is_empty() { "HEAD" } else { "HEAD^" };
    let answer = repository.call().run(&["describe", "--tags", "--abbrev=0", &format!("--match={pattern}"), start])?;
    match answer.lines().pop().filter(|_| answer.is_success) {
        Some(tag) => {
            let before = if own.is_empty() { String::new() } else { format!(", the last before {}", some_of(&own)) };
            journal.warn(Warning::note(format_args!("git:{pattern} is the tag {tag}{before}")));
            Ok(tag)
        }
        None => Err(why_none(repository, pattern, &own, is_offline)?),
    }
}

/// The tags of the head, unless a file of it has been changed.
fn of_unchanged_head(repository: &Repository, pattern: &str) -> Result<Vec<String>> {
    let tags = repository.call().run(&["tag", "--list", "--no-column", "--points-at=HEAD", pattern])?.lines();
    if tags.is_empty() {
        return Ok(tags);
    }
    let changes = repository.call().run(&["status", "--porcelain", "--untracked-files=no"])?;
    Ok(if changes.is_success && changes.output.is_empty() { tags } else { Vec::new() })
}

/// In the order of their numbers. There are none only if it is certain that there has been no release.
pub(super) fn all(repository: &Repository, pattern: &str, is_offline: bool, journal: &Journal) -> Result<Vec<String>> {
    journal.mark_volatile();
    if repository.is_shallow() {
        let message = format_args!("this shallow clone may lack some of the tags {pattern}");
        return Err(Error::new(ErrorKind::NotFound, message).with_help(how_to_deepen(repository)));
    }
    let words = ["tag", "--list", "--no-column", "--merged=HEAD", "--sort=version:refname", pattern];
    let tags = repository.call().run(&words)?.or_fail("git cannot list the tags")?.lines();
    if tags.is_empty() {
        let error = why_none(repository, pattern, &[], is_offline)?;
        if !error.is_for_lack_of_release() {
            return Err(error);
        }
        journal.warn(Warning::note(format_args!("{error}, so there is no history yet")));
    }
    Ok(tags)
}

fn how_to_deepen(repository: &Repository) -> String {
    format!("get the rest with: git fetch --unshallow --tags {}", repository.remote())
}

/// A clone need not have the tags, so only the remotes can tell that there has been no release. The tags that were
/// `passed_over` do not count.
fn why_none(repository: &Repository, pattern: &str, passed_over: &[String], is_offline: bool) -> Result<Error> {
    let none = |rest: &str| Error::new(ErrorKind::NotFound, format_args!("no tag {pattern} {rest}"));
    if repository.is_shallow() {
        return Ok(none("is in the history of this shallow clone").with_help(how_to_deepen(repository)));
    }
    let full = format!("refs/tags/{pattern}");
    let own = repository.call().run(&["tag", "--list", "--no-column", pattern])?.or_fail("git cannot list the tags")?;
    if own.lines().iter().any(|tag| !passed_over.contains(tag)) {
        return Ok(none("is in the history of HEAD").with_help(format_args!("name one of {}", some_of(own.lines()))));
    }
    for remote in repository.remotes() {
        if is_offline {
            return Ok(none("is in this clone").with_help(format_args!("{remote} was not asked, because of --offline")));
        }
        let theirs = repository.call().asking_servers().run(&["ls-remote", "--tags", "--refs", remote, &full])?;
        let theirs = theirs.or_fail(format_args!("no tag {pattern} is in this clone, and {remote} cannot be asked"))?;
        let is_passed_over = |line: &String| passed_over.iter().any(|tag| line.ends_with(&format!("refs/tags/{tag}")));
        if !theirs.lines().iter().all(is_passed_over) {
            let help = format!("get the tags with: git fetch --tags {remote}");
            return Ok(none(&format!("is in this clone, but {remote} has some")).with_help(help));
        }
    }
    if !passed_over.is_empty() {
        return Ok(none(&format!("is before {}", some_of(passed_over))).for_lack_of_release());
    }
    let others = repository.call().run(&["tag", "--list", "--no-column", "--sort=-creatordate"])?.lines();
    let help = (!others.is_empty()).then(|| format!("the tags are {}", some_of(others)));
    Ok(help.into_iter().fold(none("exists").for_lack_of_release(), Error::with_help))
}
