//! Finds the items that a UID, an ID or an alias means. It works on UID strings alone.
//!
//! The metadata format's six steps are three scopes, each tried by ID and then by alias: the current item's children,
//! its siblings, and whole UIDs. After them come the scopes further out, and then the end of any UID. An alias is
//! whatever [`Query`] accepts for an ID, or one that an item declares.

mod index;
mod operators;
mod parameters;
mod query;
mod suggest;
mod syntax;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;

pub(crate) use index::Index;
use query::Fit;
pub(crate) use query::Query;
pub(crate) use suggest::suggestions;
use syntax::{Name, SEPARATORS};

/// An item that a query may mean.
#[derive(Clone, Copy)]
pub(crate) struct Candidate<'a> {
    pub(crate) uid: &'a str,
    /// Where a name is only the end of several UIDs, types and namespaces come before members.
    pub(crate) is_member: bool,
}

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

/// Where a match lies, as seen from the current item. The earliest wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Scope {
    Children,
    Siblings,
    Global,
    /// Under an ancestor whose UID has this length.
    Enclosing(Reverse<usize>),
    Anywhere,
}

/// The fields are in the order that ranks matches.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Match<'a> {
    scope: Scope,
    doubt: usize,
    /// Counts only for a match at the end of any UID, and so does `depth`.
    is_member: bool,
    depth: usize,
    distance: usize,
    parameters: usize,
    uid: &'a str,
    position: usize,
}

/// The current item's UID without its overload section. Empty if there is none.
struct Context(String);

impl Context {
    fn new(from: Option<&str>) -> Self {
        let uid = syntax::without_white_space(from.unwrap_or(""));
        Self(Name::parse(syntax::comment_id(&uid).map_or(&uid, |(_, uid)| uid)).path.to_owned())
    }

    fn parent(&self) -> &str {
        syntax::parent(&self.0)
    }

    fn scope(&self, left_out: &str) -> Scope {
        match self.0.strip_prefix(left_out) {
            _ if left_out.is_empty() => Scope::Global,
            Some("") => Scope::Children,
            Some(_) if left_out == self.parent() => Scope::Siblings,
            Some(rest) if rest.starts_with(SEPARATORS) => Scope::Enclosing(Reverse(left_out.len())),
            _ => Scope::Anywhere,
        }
    }

    fn rank<'a>(&self, query: &Query, candidate: Candidate<'a>, position: usize) -> Option<Match<'a>> {
        let uid = syntax::without_white_space(candidate.uid);
        let ranked = query.fits(&uid).map(|Fit { scope, doubt, distance }| {
            let (scope, name) = (self.scope(&uid[..scope]), Name::parse(&uid));
            let is_anywhere = scope == Scope::Anywhere;
            Match {
                scope,
                doubt,
                is_member: is_anywhere && candidate.is_member,
                depth: if is_anywhere { syntax::segments(name.path).count() } else { 0 },
                distance,
                parameters: name.parameters.map_or(0, |parameters| syntax::list(parameters).len()),
                uid: candidate.uid,
                position,
            }
        });
        ranked.min()
    }
}

/// Keeps the first scope, and in it the overloads whose parameters fit best.
fn best_first(mut matches: Vec<Match>) -> Vec<Match> {
    matches.sort_unstable();
    let best = matches.first().map(|best| (best.scope, best.doubt));
    matches.retain(|found| Some((found.scope, found.doubt)) == best);
    matches
}
