//! "Did you mean", for the names of files, anchors and regions.

use crate::Warning;
use crate::base::diagnostics::some_of;

/// Of names that each stand for something, the few that are as near to `typed` as any, and near enough for a slip.
pub(super) fn nearest<'n, T: Ord>(typed: &str, names: impl Iterator<Item = (std::borrow::Cow<'n, str>, T)>) -> Vec<T> {
    // An edit distance takes quadratic time.
    let folded = |name: &str| name.chars().take(64).flat_map(char::to_lowercase).collect::<String>();
    let (typed, allowed) = (folded(typed), (typed.len() / 4).clamp(1, 3));
    let names = names.filter(|(name, _)| name.len().abs_diff(typed.len()) <= allowed);
    let mut near = Vec::from_iter(
        names
            .map(|(name, meant)| (strsim::osa_distance(&typed, &folded(&name)), meant))
            .filter(|(edits, _)| *edits <= allowed),
    );
    near.sort();
    let least = near.first().map(|(edits, _)| *edits);
    near.into_iter().take_while(|(edits, _)| Some(*edits) == least).take(3).map(|(_, meant)| meant).collect()
}

pub(super) fn suggesting(warning: Warning, near: Vec<impl std::fmt::Display>) -> Warning {
    if near.is_empty() { warning } else { warning.with_help(format_args!("did you mean {}?", some_of(near))) }
}
