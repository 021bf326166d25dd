//! Which of the UIDs that a query fits is meant, as seen from the current item.

use std::cmp::Reverse;

use super::query::{Fit, Query};
use super::syntax::{self, Name, SEPARATORS};

/// An item that a query may mean.
#[derive(Clone, Copy)]
pub(crate) struct Candidate<'a> {
    pub(crate) uid: &'a str,
    /// Where a name is only the end of several UIDs, types and namespaces come before members.
    pub(crate) is_member: bool,
}

/// Where a match lies, as seen from the current item. The earliest wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Scope {
    Children,
    Siblings,
    Global,
    /// Under an ancestor whose UID has this length.
    Enclosing(Reverse<usize>),
    Anywhere,
}

/// The fields are in the order that ranks matches.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Match<'a> {
    pub(super) scope: Scope,
    pub(super) doubt: usize,
    /// Counts only for a match at the end of any UID, and so does `depth`.
    pub(super) is_member: bool,
    pub(super) depth: usize,
    pub(super) distance: usize,
    pub(super) parameters: usize,
    pub(super) uid: &'a str,
    pub(super) position: usize,
}

/// The current item's UID without its overload section. Empty if there is none.
pub(super) struct Context(pub(super) String);

impl Context {
    pub(super) fn new(from: Option<&str>) -> Self {
        let uid = syntax::without_white_space(from.unwrap_or(""));
        Self(Name::parse(syntax::comment_id(&uid).map_or(&uid, |(_, uid)| uid)).path.to_owned())
    }

    pub(super) fn parent(&self) -> &str {
        syntax::parent(&self.0)
    }

    /// All that a name can leave out of a UID and still be in scope.
    pub(super) fn scopes(&self) -> impl Iterator<Item = &str> {
        let ends = self.0.match_indices(SEPARATORS).map(|(at, _)| at).chain([self.0.len()]);
        std::iter::once("").chain(ends.filter(|&end| end > 0).map(|end| &self.0[..end]))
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

    pub(super) fn rank<'a>(&self, query: &Query, candidate: Candidate<'a>, position: usize) -> Option<Match<'a>> {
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
pub(super) fn best_first(mut matches: Vec<Match>) -> Vec<Match> {
    matches.sort_unstable();
    let best = matches.first().map(|best| (best.scope, best.doubt));
    matches.retain(|found| Some((found.scope, found.doubt)) == best);
    matches
}
