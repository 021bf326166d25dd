//! Many lookups among the same UIDs. A whole UID takes a hash table, and the index by name waits until it is needed.

use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};
use std::sync::{Mutex, OnceLock, PoisonError};

use super::syntax::{self, CONSTRUCTOR, Name, SEPARATORS};
use super::{Candidate, Context, Match, Query, best_first};

/// UIDs by position. One UID may stand at several.
pub(crate) struct Index<'a> {
    candidates: Vec<Candidate<'a>>,
    /// Each UID's first position.
    first: HashMap<&'a str, usize>,
    /// For each position, the next that has the same UID.
    next: Vec<Option<usize>>,
    /// The global aliases that items declare, with their positions.
    aliases: Vec<(String, usize)>,
    by_name: OnceLock<ByName>,
    /// By name and context. Thousands of UIDs end in `ToString`, and many pages may ask for it.
    answers: Mutex<HashMap<(String, String), Option<Answer>>>,
}

/// The positions of a [`Found`] and its rival.
type Answer = (usize, Option<usize>);

/// The hash of each simple name with a position that has it, sorted. Aliases follow the last candidate.
struct ByName {
    hasher: RandomState,
    positions: Vec<(u64, usize)>,
}

/// The item that a name means.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Found<'a> {
    pub(crate) uid: &'a str,
    /// An item under another parent that the name fits just as well.
    pub(crate) rival: Option<&'a str>,
}

impl<'a> Index<'a> {
    pub(crate) fn new(candidates: Vec<Candidate<'a>>) -> Self {
        let mut first = HashMap::with_capacity(candidates.len());
        let mut next = vec![None; candidates.len()];
        for (position, candidate) in candidates.iter().enumerate().rev() {
            next[position] = first.insert(candidate.uid, position);
        }
        Self { candidates, first, next, aliases: Vec::new(), by_name: OnceLock::new(), answers: Mutex::default() }
    }

    /// Lets the item at `position` also go by `alias` in place of its ID.
    pub(crate) fn add_alias(&mut self, position: usize, alias: &str) {
        let path = Name::parse(self.candidates[position].uid).path;
        let parent = syntax::parent(path);
        let with_separator = if parent.is_empty() { "" } else { &path[..=parent.len()] };
        self.aliases.push(([with_separator, alias].concat(), position));
        (self.by_name, self.answers) = Default::default();
    }

    /// The positions of exactly this UID, in order.
    pub(crate) fn positions(&self, uid: &str) -> impl Iterator<Item = usize> {
        std::iter::successors(self.first.get(uid).copied(), |&position| self.next[position])
    }

    /// The first of what [`find`](super::find) gives.
    pub(crate) fn best(&self, name: &str, from: Option<&str>) -> Option<Found<'a>> {
        let context = Context::new(from);
        if let Some(uid) = self.by_id(name, &context) {
            return Some(Found { uid, rival: None });
        }
        let query = Query::new(name);
        let root = context.0.split(SEPARATORS).next().unwrap_or_default();
        let is_nearby = |at| syntax::without_white_space(self.spelling(at)).starts_with(root);
        // A context that no candidate is under changes nothing, so all such contexts share one answer.
        let context = if self.named(&query).any(is_nearby) { context } else { Context::new(None) };
        let key = (name.to_owned(), context.0.clone());
        let answers = || self.answers.lock().unwrap_or_else(PoisonError::into_inner);
        let known = answers().get(&key).copied();
        let answer = known.unwrap_or_else(|| self.by_alias(&query, &context));
        answers().insert(key, answer);
        let uid = |position: usize| self.candidates[position].uid;
        answer.map(|(best, rival)| Found { uid: uid(best), rival: rival.map(uid) })
    }

    fn by_alias(&self, query: &Query, context: &Context) -> Option<Answer> {
        let matches = best_first(self.named(query).filter_map(|at| self.rank(query, context, at)).collect());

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

    /// The candidates and aliases whose last name is one that the query can have.
    fn named(&self, query: &Query) -> impl Iterator<Item = usize> {
        let ByName { hasher, positions } = self.by_name.get_or_init(|| self.index_by_name());
        query.simple_names().map(|name| hasher.hash_one(name)).flat_map(|hash| {
            let from = positions.partition_point(|&(other, _)| other < hash);
            positions[from..].iter().take_while(move |&&(other, _)| other == hash).map(|&(_, at)| at)
        })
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

    fn index_by_name(&self) -> ByName {
        let hasher = RandomState::new();

        let mut positions = Vec::with_capacity(self.candidates.len());
        for position in 0..self.candidates.len() + self.aliases.len() {
            let uid = syntax::without_white_space(self.spelling(position));
            let (owner, name) = syntax::last_names(Name::parse(&uid).path);
            positions.push((hasher.hash_one(name), position));
            if name == CONSTRUCTOR {
                positions.push((hasher.hash_one(owner), position));
            }
        }
        positions.sort_unstable();
        ByName { hasher, positions }
    }

    pub(crate) fn uids(&self) -> impl Iterator<Item = &str> {
        self.candidates.iter().map(|candidate| candidate.uid)
    }
}
