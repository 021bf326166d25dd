//! What a build in a checkout needs around it.

use std::collections::BTreeSet;
use std::path::PathBuf;

use super::checkout::Checkout;
use super::gap::Gap;
use super::store;
use crate::base::input::{Journal, Source};
use crate::{Error, Result, Warning};

/// How many gaps are told.
const SHOWN: usize = 5;

/// Keeps other runs from replacing the checkouts that `paths` lie in, and tells what those lack that `build` may have missed.
///
/// `has_built` says of its result whether there was anything to build.
pub(crate) fn while_building<T>(
    paths: &[PathBuf],
    journal: &Journal,
    build: impl FnOnce() -> Result<T>,
    has_built: impl FnOnce(&T) -> bool,
) -> Result<T> {
    let folders = BTreeSet::from_iter(paths.iter().filter_map(|path| store::folder_around(path)));
    let locks = folders.iter().filter_map(|folder| store::open_lock(folder).ok());
    let _locks = Vec::from_iter(locks.inspect(|lock| _ = lock.lock_shared()));
    let outcome = build();
    if !outcome.as_ref().map_or(true, has_built) {
        return outcome;
    }
    let mut lacks = Vec::new();
    for checkout in folders.iter().filter_map(|folder| Checkout::open(folder)) {
        let gaps = checkout.gaps().filter(|gap| may_matter(gap, outcome.is_err())).take(SHOWN);
        lacks.extend(gaps.map(|gap| (gap.describe(&checkout.tree()), gap.help.clone())));
        checkout.accept_changes()?;
    }
    let with_lacks = |error: Error| {
        let details = error.details().map(str::to_owned).chain(lacks.iter().map(|(lack, _)| lack.clone())).collect();
        lacks.iter().take(1).fold(error.with_details(details), |error, (_, help)| error.with_help(help))
    };
    let built = outcome.map_err(with_lacks)?;
    for (lack, help) in lacks {
        journal.warn(Warning::note(format_args!("{lack}, so the build went without it")).with_help(help));
    }
    Ok(built)
}

/// A wildcard in a project passes over a folder that is not there without a word. A pointer in place of code is an error.
fn may_matter(gap: &Gap, has_failed: bool) -> bool {
    let is_code =
        Source::is_named_as_assembly(&gap.path) || crate::base::input::has_ending(&gap.path, &["nupkg", "cs"]);
    match gap.may_close() && gap.may_hide_files() {
        true => true,
        false => is_code && (has_failed || gap.may_hide_files()),
    }
}
