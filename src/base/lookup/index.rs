//! Many lookups among the same UIDs. A whole UID takes a hash table, and the index by name waits until it is needed.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::postings::Postings;
use super::query::Query;
use super::rank::{Candidate, Context, Match, Scope, best_first};
use super::syntax::{self, CONSTRUCTOR, Name, SEPARATORS};

/// UIDs by position. One UID may stand at several.
pub(crate) struct Index<'a> {
    candidates: Vec<Candidate<'a>>,
    /// Each UID's first position.
    first: HashMap<&'a str, usize>,
    /// For each position, the next that has the same UID.
    next: Vec<Option<usize>>,
    /// The global aliases that items declare, with their positions.
    aliases: Vec<(String, usize)>,
    learnt: Learnt,
}

/// What is worked out when it is first needed. In it, the places of aliases follow that of the last candidate.
#[derive(Default)]
struct Learnt {
    by_last_name: OnceLock<Postings>,
    by_any_name: OnceLock<Postings>,
    /// By what was typed. Thousands of UIDs end in `ToString`, and many pages may ask for it, each from its own item.
    meanings: Mutex<HashMap<String, Arc<Meanings>>>,
}

/// All that one name can mean.
struct Meanings {
    query: Query,
    /// By the part of the UID that the name leaves out.
    by_scope: Postings,
    /// What it means from an item that is in none of those scopes.
    otherwise: Option<Answer>,
}

/// The positions of a [`Found`] and its rival.
type Answer = (usize, Option<usize>);

/// The item that a name means.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Found<'a> {
    pub(crate) uid: &'a str,
    /// An item under another parent that the name fits just as well.
    pub(crate) rival: Option<&'a str>,
    /// The name is a whole UID or is in a scope of the current item, and is not just the end of some UID.
    pub(crate) is_in_scope: bool,
}

impl<'a> Index<'a> {
    pub(crate) fn new(candidates: Vec<Candidate<'a>>) -> Self {
        let mut first = HashMap::with_capacity(candidates.len());
        let mut next = vec![None; candidates.len()];
        for (position, candidate) in candidates.iter().enumerate().rev() {
            next[position] = first.insert(candidate.uid, position);
        }
        Self { candidates, first, next, aliases: Vec::new(), learnt: Learnt::default() }
    }

    /// Lets the item at `position` also go by `alias` in place of its ID.
    pub(crate) fn add_alias(&mut self, position: usize, alias: &str) {
        let path = Name::parse(self.candidates[position].uid).path;
        let parent = syntax::parent(path);
        let with_separator = if parent.is_empty() { "" } else { &path[..=parent.len()] };
        self.aliases.push(([with_separator, alias].concat(), position));
        self.learnt = Learnt::default();
    }

    /// The positions of exactly this UID, in order.
    pub(crate) fn positions(&self, uid: &str) -> impl Iterator<Item = usize> {
        std::iter::successors(self.first.get(uid).copied(), |&position| self.next[position])
    }

    /// The first of what [`find`](super::find) gives.
    pub(crate) fn best(&self, name: &str, from: Option<&str>) -> Option<Found<'a>> {
        let context = Context::new(from);
        if let Some(uid) = self.by_id(name, &context) {
            return Some(Found { uid, rival: None, is_in_scope: true });
        }
        let meanings = self.meanings(name);
        let near = context.scopes().flat_map(|scope| meanings.by_scope.of(scope));
        let near = near.filter_map(|at| self.rank(&meanings.query, &context, at));
        let in_scope = self.answer(near.filter(|found| found.scope != Scope::Anywhere).collect());
        let (best, rival) = in_scope.or(meanings.otherwise)?;
        let uid = |position: usize| self.candidates[position].uid;
        Some(Found { uid: uid(best), rival: rival.map(uid), is_in_scope: in_scope.is_some() })
    }

    fn meanings(&self, name: &str) -> Arc<Meanings> {
        let known = || self.learnt.meanings.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(meanings) = known().get(name) {
            return Arc::clone(meanings);
        }
        let (query, nowhere, mut matches) = (Query::new(name), Context::new(None), Vec::new());
        let by_scope = Postings::new(|add| {
            for at in self.named(&query) {
                let Some(found) = self.rank(&query, &nowhere, at) else { continue };
                matches.push(found);
                let uid = syntax::without_white_space(self.spelling(at));
                query.fits(&uid).for_each(|fit| add(&uid[..fit.scope], at));
            }
        });
        let meanings = Arc::new(Meanings { query, by_scope, otherwise: self.answer(matches) });
        known().insert(name.to_owned(), Arc::clone(&meanings));
        meanings
    }

    fn answer(&self, matches: Vec<Match>) -> Option<Answer> {
        let matches = best_first(matches);
        let parent = |found: &Match| syntax::parent(Name::parse(self.candidates[found.position].uid).path);
        let best = matches.first()?;
        let rival = matches.iter().find(|other| other.is_member == best.is_member && parent(other) != parent(best));
        Some((best.position, rival.map(|rival| rival.position)))
    }

    /// The steps that take no alias, where no alias can come before them.
    fn by_id(&self, name: &str, context: &Context) -> Option<&'a str> {
        let exact = |uid: &str| self.first.get_key_value(uid).map(|(uid, _)| *uid);
        let under = |scope: &str| match scope {
            "" => None,
            _ => SEPARATORS.iter().find_map(|separator| exact(&format!("{scope}{separator}{name}"))),
        };
        let may_be_alias_nearby = !context.0.is_empty() && !Name::parse(name).path.contains(SEPARATORS);
        under(&context.0).or_else(|| match may_be_alias_nearby {
            true => None,
            false => under(context.parent()).or_else(|| exact(name)),
        })
    }

    /// The candidates and aliases that the query may fit: for each reading of it, those that have its rarest name.
    fn named(&self, query: &Query) -> Vec<usize> {
        /// So many are sooner tried than the larger index is made.
        const FEW: usize = 64;
        let mut places = Vec::new();
        for (last, names) in query.names() {
            let mut fewest = self.learnt.by_last_name.get_or_init(|| self.by_last_name()).of(last);
            if fewest.len() > FEW && names.len() > 1 {
                let by_any_name = self.learnt.by_any_name.get_or_init(|| self.by_any_name());
                let lists = names.iter().map(|name| by_any_name.of(name));
                fewest = lists.fold(fewest, |a, b| std::cmp::min_by_key(a, b, ExactSizeIterator::len));
            }
            places.extend(fewest);
        }
        places.sort_unstable();
        places.dedup();
        places
    }

    fn alias(&self, at: usize) -> Option<&(String, usize)> {
        self.aliases.get(at.checked_sub(self.candidates.len())?)
    }

    fn spelling(&self, at: usize) -> &str {
        self.alias(at).map_or_else(|| self.candidates[at].uid, |(alias, _)| alias)
    }

    fn rank(&self, query: &Query, context: &Context, at: usize) -> Option<Match<'_>> {
        let Some((uid, position)) = self.alias(at) else { return context.rank(query, self.candidates[at], at) };
        let found = context.rank(query, Candidate { uid, ..self.candidates[*position] }, *position)?;
        Some(Match { distance: found.distance + 1, ..found })
    }

    /// A constructor also goes by its type's name.
    fn by_last_name(&self) -> Postings {
        Postings::new(|add| {
            self.each_path(|path, at| {
                let (owner, name) = syntax::last_names(path);
                add(name, at);
                if name == CONSTRUCTOR {
                    add(owner, at);
                }
            })
        })
    }

    fn by_any_name(&self) -> Postings {
        Postings::new(|add| self.each_path(|path, at| syntax::segments(path).for_each(|segment| add(segment.name, at))))
    }

    fn each_path(&self, mut visit: impl FnMut(&str, usize)) {
        for at in 0..self.candidates.len() + self.aliases.len() {
            visit(Name::parse(&syntax::without_white_space(self.spelling(at))).path, at);
        }
    }

    pub(crate) fn uids(&self) -> impl Iterator<Item = &str> {
        self.candidates.iter().map(|candidate| candidate.uid)
    }
}
