//! Finds the items that a UID, an ID or an alias means. It works on UID strings alone.
//!
//! The metadata format's six steps are three scopes, each tried by ID and then by alias: the current item's children,
//! its siblings, and whole UIDs. After them come the scopes further out, and then the end of any UID. An alias is
//! whatever [`Query`] accepts for an ID, or one that an item declares.
//!
//! [`Pattern`] does the like for a name with `*`, [`TypeQuery`] for a type in a signature, and [`NamespaceChoice`] for the
//! names and patterns of namespaces.

mod index;
mod namespaces;
mod operators;
mod parameters;
mod pattern;
mod postings;
mod query;
mod rank;
mod suggest;
mod syntax;
#[cfg(test)]
mod tests;
mod typed;

pub(crate) use index::Index;
pub(crate) use namespaces::NamespaceChoice;
pub(crate) use pattern::{Pattern, Spread, keep_nearest};
pub(crate) use query::Query;
pub(crate) use rank::Candidate;
use rank::{Context, best_first};
pub(crate) use suggest::{Suggester, nearest, suggestions};
use syntax::Name;
pub(crate) use typed::TypeQuery;

/// The positions of the candidates that `query` means, best first: all matches of the first scope that has any.
/// `from` is the UID of the item in which the query is written.
pub(crate) fn find<'a>(
    query: &Query,
    from: Option<&str>,
    candidates: impl IntoIterator<Item = Candidate<'a>>,
) -> Vec<usize> {
    let context = Context::new(from);
    let matches = candidates.into_iter().enumerate().filter_map(|(at, one)| context.rank(query, one, at));
    best_first(matches.collect()).into_iter().map(|found| found.position).collect()
}

/// The short forms of an ID that the `spec` dialect lists: ``Dictionary`2`` has `Dictionary`, and
/// `Format(System.String,System.Object)` has `Format(String,Object)` and `Format`.
pub(crate) fn aliases(id: &str) -> Vec<String> {
    let name = Name::parse(id);
    let mut bare = String::new();
    for segment in syntax::segments(name.path) {
        bare.extend((segment.start > 0).then_some(char::from(segment.separator)));
        bare.push_str(segment.name);
    }
    let mut aliases = vec![name.path.to_owned() + &parameters::without_namespaces(&id[name.path.len()..]), bare];
    aliases.dedup();
    aliases.retain(|alias| alias != id);
    aliases
}
