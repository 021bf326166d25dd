//! What a build in a checkout needs around it.

use std::collections::BTreeSet;
use std::path::PathBuf;

use super::checkout::Checkout;
use super::gap::{Cause, Gap};
use super::store;
use crate::base::input::{Journal, Source, has_ending};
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
        let help = lacks.first().map(|(_, help)| help);
        help.into_iter().fold(error.with_details(details), Error::with_help)
    };
    let built = outcome.map_err(with_lacks)?;
    for (lack, help) in lacks {
        journal.warn(Warning::note(format_args!("{lack}, so the build went without it")).with_help(help));
    }
    Ok(built)
}

/// A wildcard in a project passes over what is not there without a word, but a pointer in place of code is an error.
fn may_matter(gap: &Gap, has_failed: bool) -> bool {
    let is_code = Source::is_named_as_assembly(&gap.path) || has_ending(&gap.path, &["nupkg", "cs", "vb", "fs"]);
    match gap.cause {
        Cause::Submodule { .. } | Cause::Link => true,
        Cause::Pointer { .. } => is_code && has_failed,
    }
}
