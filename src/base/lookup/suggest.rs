//! "Did you mean": the UIDs whose end is near a name that matched nothing.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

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

/// UIDs by their last names, for those who ask often. Most names are far from a query, and their UIDs are never looked at.
pub(crate) struct Suggester(FxHashMap<Box<str>, Vec<Box<str>>>);

impl Suggester {
    pub(crate) fn new<'a>(uids: impl IntoIterator<Item = &'a str>) -> Self {
        let mut by_name = FxHashMap::<_, Vec<_>>::default();
        uids.into_iter().for_each(|uid| by_name.entry(last_name(uid)).or_default().push(uid.into()));
        Self(by_name.into_iter().map(|(name, uids)| (name.into(), uids)).collect())
    }

    /// What [`suggestions`] would find among all the UIDs.
    pub(crate) fn near(&self, query: &Query) -> Vec<&str> {
        let typed = folded(last_name(query.text()));
        let near = self.0.iter().filter(|(name, _)| distance(&typed, name).is_some());
        suggestions(query, near.flat_map(|(_, uids)| uids).map(|uid| &**uid))
    }
}

fn last_name(uid: &str) -> &str {
    syntax::last_names(Name::parse(uid).path).1
}

fn folded(name: &str) -> String {
    name.chars().take(LONGEST_COMPARED).flat_map(char::to_lowercase).collect()
}

/// `None` if they are too far apart for a slip.
fn distance(typed: &str, actual: &str) -> Option<usize> {
    let allowed = (typed.len() / 3).min(3);
    let begins_alike = || actual.get(..typed.len()).is_some_and(|start| start.eq_ignore_ascii_case(typed));
    let may_be_near = typed.len().abs_diff(actual.len()) <= allowed && missing_letters(typed, actual) <= allowed;
    let edits = may_be_near.then(|| strsim::osa_distance(typed, &folded(actual)));
    edits.filter(|&edits| edits <= allowed).or_else(|| (typed.len() >= 4 && begins_alike()).then_some(allowed + 1))
}

/// At least so many letters of `typed` are not in `actual`. Each takes an edit, and they are far quicker to count.
fn missing_letters(typed: &str, actual: &str) -> usize {
    let letters = |name: &str| name.bytes().fold(0_u32, |letters, byte| letters | 1 << (byte % 32));
    if typed.is_ascii() && actual.is_ascii() { (letters(typed) & !letters(actual)).count_ones() as usize } else { 0 }
}

/// Of names that each stand for something, the few that are as near to `typed` as any, and near enough for a slip.
pub(crate) fn nearest<'n, T: Ord>(typed: &str, names: impl Iterator<Item = (std::borrow::Cow<'n, str>, T)>) -> Vec<T> {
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
