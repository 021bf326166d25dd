//! Why a PATH names nothing at a commit, and what may have been meant.

use std::path::Path;

use super::Request;
use super::checkout::Checkout;
use super::repository::Repository;
use crate::Error;
use crate::base::diagnostics::some_of;
use crate::base::input::{Journal, given, is_wildcard};

/// The result is for lack of a release only where no slip explains it.
///
/// `within` is the path from the repository's root, and `error` says that nothing is there.
pub(super) fn explain(
    request: &Request,
    within: &Path,
    repository: &Repository,
    checkout: &Checkout,
    error: Error,
) -> Error {
    let (revision, typed, tree) = (request.revision, request.path.unwrap_or("."), checkout.tree());
    let fixed = within.ancestors().find(|above| !is_wildcard(above)).unwrap_or(within);
    if let Some(gap) = checkout.gaps().find(|gap| gap.may_hide_files() && gap.path.starts_with(fixed)) {
        return error.with_details(vec![gap.describe(&tree)]).with_help(&gap.help);
    }
    // `git show REF:PATH` starts at the root, so that is an easy slip.
    let is_inside = Path::new(typed).components().all(|part| matches!(part, std::path::Component::Normal(_)));
    if is_inside && given(&Journal::default(), &tree.join(typed)).is_ok() {
        let help =
            format!("PATH starts at the current folder. From the repository's root it is git:{revision}:/{typed}");
        return error.with_help(help);
    }
    let lower = |path: &Path| path.to_string_lossy().to_lowercase();
    let all = || checkout.files().flat_map(Path::ancestors);
    let wanted = lower(within);
    if let Some(other) = all().find(|own| lower(own) == wanted) {
        return error.with_help(format_args!("did you mean {}?", tree.join(other).display()));
    }
    if repository.ignores(within) {
        return error.with_help("git ignores that path, so no commit has it: name the project that builds it");
    }
    // A path that was typed for another system has its hint already.
    if error.help().is_some() {
        return error;
    }
    let alike = std::collections::BTreeSet::from_iter(all().filter(|own| own.file_name() == within.file_name()));
    let places = some_of(alike.iter().map(|own| tree.join(own).display().to_string()));
    let help = (!alike.is_empty()).then(|| format!("if it has moved, name it as it was then: {places}"));
    help.into_iter().fold(error.for_lack_of_release(), Error::with_help)
}
