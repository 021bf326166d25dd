//! Which commit a REF means, or what is missing for it.

use super::repository::{Repository, is_object_name};
use super::{Request, tags};
use crate::base::diagnostics::some_of;
use crate::base::input::Journal;
use crate::base::lookup::nearest;
use crate::{Error, ErrorKind, Result};

/// Where a name is looked for: git's own places, and then ours.
const PLACES: [&str; 6] = ["", "refs/", "refs/tags/", "refs/heads/", "refs/remotes/", "refs/remotes/origin/"];

/// How many symbolic refs git follows.
const SYMBOLIC_REFS: usize = 5;

/// The commit's full name.
pub(super) fn resolve(
    repository: &Repository,
    request: &Request,
    is_offline: bool,
    journal: &Journal,
) -> Result<String> {
    let revision = request.revision;
    // What follows a name, as in `v1~2`, only walks the history.
    let (name, steps) = revision.split_at(revision.find(['~', '^']).unwrap_or(revision.len()));
    let name = if tags::is_pattern(name) {
        journal.mark_volatile();
        &format!("refs/tags/{}", tags::latest(repository, name, request.is_baseline, is_offline, journal)?)
    } else {
        watch(repository, name, journal);
        name
    };
    if let Some(commit) = repository.commit(&format!("{name}{steps}"))? {
        return Ok(commit);
    }
    let has_name = !steps.is_empty() && repository.commit(name)?.is_some();
    // CI checks out one commit, and has the branches only as those of its remote.
    for remote in repository.remotes().into_iter().filter(|_| !has_name) {
        if remote != "origin" {
            journal.mark_volatile();
        }
        if let Some(commit) = repository.commit(&format!("refs/remotes/{remote}/{revision}"))? {
            return Ok(commit);
        }
    }
    Err(unknown(repository, revision, name)?)
}

/// Has the journal see the files that say what `name` means, so that a run is not skipped after a branch has moved.
fn watch(repository: &Repository, name: &str, journal: &Journal) {
    let is_plain = |name: &str| {
        let is_word = |word: &str| !word.is_empty() && !word.starts_with('.');
        name.split('/').all(is_word) && name.chars().all(|c| c.is_alphanumeric() || "/._-+".contains(c))
    };
    let mut names = Vec::from_iter(PLACES.map(|place| format!("{place}{name}")));
    names.extend([format!("refs/remotes/{name}/HEAD"), "packed-refs".into(), "reftable/tables.list".into()]);
    for _ in 0..=SYMBOLIC_REFS {
        if !names.iter().all(|name| is_plain(name)) {
            return journal.mark_volatile();
        }
        let files =
            names.iter().flat_map(|name| [&repository.own_folder, &repository.common_folder].map(|it| it.join(name)));
        let contents = files.filter(|file| journal.is_file(file)).filter_map(|file| journal.read(&file).ok());
        let target = |content: &[u8]| Some(String::from_utf8_lossy(content.strip_prefix(b"ref: ")?).trim().to_owned());
        // A repository that has its refs in tables keeps a HEAD that leads nowhere.
        names = contents.filter_map(|content| target(&content)).filter(|name| name != "refs/heads/.invalid").collect();
    }
}

/// `name` is what `revision` begins with.
fn unknown(repository: &Repository, revision: &str, name: &str) -> Result<Error> {
    let (known, remote) = (repository.refs("%(refname:lstrip=2)")?.lines(), repository.remote());
    let branch = |full: &'_ str| full.strip_prefix(remote).and_then(|rest| rest.strip_prefix('/')).map(str::to_owned);
    let mut spellings = Vec::from_iter(known.iter().map(String::as_str).chain(["HEAD"]).map(|it| (it.to_owned(), it)));
    spellings.extend(known.iter().filter_map(|full| Some((branch(full)?, full.as_str()))));
    // `1.0` for `v1.0`, and the reverse, is one edit.
    let mut near = nearest(name, spellings.iter().map(|(spelling, meant)| (spelling.into(), *meant)));
    near.dedup();
    let has_name = spellings.iter().any(|(spelling, _)| spelling == name) || repository.commit(name)?.is_some();

    let message = format!("{revision} is no commit, tag or branch of this repository");
    let guess = (!near.is_empty() && !has_name).then(|| format!("did you mean {}?", some_of(near)));
    if !repository.is_shallow() {
        let fetch = format!("if it is new, get it with: git fetch --tags {remote}");
        let help =
            if has_name { format!("{name} exists, but that leads to no commit") } else { guess.unwrap_or(fetch) };
        return Ok(Error::new(ErrorKind::NotFound, message).with_help(help));
    }
    let fetch = match branch(name) {
        _ if has_name || name != revision => format!("git fetch --unshallow --tags {remote}"),
        _ if is_object_name(name) => format!("git fetch --depth=1 {remote} {name}"),
        Some(branch) => format!("git fetch --depth=1 {remote} {branch}:refs/remotes/{name}"),
        None => format!(
            "git fetch --depth=1 {remote} tag {name}, or for a branch: git fetch --depth=1 {remote} {name}:refs/remotes/{remote}/{name}"
        ),
    };
    let error = Error::new(ErrorKind::NotFound, format_args!("{message}, which is a shallow clone"));
    Ok(error.with_details(Vec::from_iter(guess)).with_help(format_args!("get it with: {fetch}")))
}
