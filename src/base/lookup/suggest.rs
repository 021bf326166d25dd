//! "Did you mean": the UIDs whose end is near a name that matched nothing.

use std::cmp::Reverse;

use super::query::Query;
use super::syntax::{self, Name};

const SUGGESTED: usize = 5;

/// A longer name is compared by its beginning, since an edit distance takes quadratic time.
const LONGEST_COMPARED: usize = 64;

/// A few of `uids`, nearest first. Letter case counts least, and a name that only lacks its end is near too.
pub(crate) fn suggestions<'a>(query: &Query, uids: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let typed = Name::parse(query.text());
    let (owner, name) = syntax::last_names(typed.path);
    let owner = syntax::keyword(owner).map_or(owner, |full| syntax::last_names(full).1);
    let (owner, name) = (folded(owner), folded(name));
    let mut near: Vec<_> = uids
        .into_iter()
        .filter_map(|uid| {
            let actual = Name::parse(uid);
            let (own_owner, own_name) = syntax::last_names(actual.path);
            let edits = distance(&name, own_name).filter(|_| !actual.is_group)?;
            // The right name under another parent is a fair guess, but not a wrong name under a wrong one.
            let elsewhere = (edits == 0).then_some(LONGEST_COMPARED);
            let owner_edits = if owner.is_empty() { 0 } else { distance(&owner, own_owner).or(elsewhere)? };
            let shared = typed.path.bytes().zip(uid.bytes()).take_while(|(a, b)| a == b).count();
            Some((edits + owner_edits, Reverse(shared), actual.path.len(), actual.path, uid.len(), uid))
        })
        .collect();
    near.sort_unstable();
    near.dedup();
    // Overloads differ in nothing that was typed, unless parameters were.
    near.dedup_by_key(|&mut (.., uid)| if typed.parameters.is_some() { uid } else { Name::parse(uid).path });
    let nearest = near.first().map_or(0, |&(edits, ..)| edits);
    near.into_iter().take_while(|&(edits, ..)| edits <= nearest + 1).take(SUGGESTED).map(|(.., uid)| uid).collect()
}

fn folded(name: &str) -> String {
    name.chars().take(LONGEST_COMPARED).flat_map(char::to_lowercase).collect()
}

/// `None` if they are too far apart for a slip.
fn distance(typed: &str, actual: &str) -> Option<usize> {
    let allowed = (typed.len() / 3).min(3);
    let begins_alike = || actual.get(..typed.len()).is_some_and(|start| start.eq_ignore_ascii_case(typed));
    let edits = (typed.len().abs_diff(actual.len()) <= allowed).then(|| strsim::osa_distance(typed, &folded(actual)));
    edits.filter(|&edits| edits <= allowed).or_else(|| (typed.len() >= 4 && begins_alike()).then_some(allowed + 1))
}
