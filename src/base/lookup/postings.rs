//! Positions by name, in one sorted list.

use std::hash::{BuildHasher, RandomState};

/// It keeps only each name's hash, so it may now and then give a position too many.
#[derive(Default)]
pub(super) struct Postings {
    hasher: RandomState,
    positions: Vec<(u64, usize)>,
}

impl Postings {
    /// `fill` is handed the way to add a name with its position.
    pub(super) fn new(fill: impl FnOnce(&mut dyn FnMut(&str, usize))) -> Self {
        let mut postings = Self::default();
        fill(&mut |name, position| postings.positions.push((postings.hasher.hash_one(name), position)));
        postings.positions.sort_unstable();
        postings
    }

    pub(super) fn of(&self, name: &str) -> impl ExactSizeIterator<Item = usize> + use<'_> {
        let hash = self.hasher.hash_one(name);
        let rest = &self.positions[self.positions.partition_point(|&(other, _)| other < hash)..];
        let is_wanted = |&(other, _): &(u64, usize)| other == hash;
        // Most names that are tried are in no entry, and are spared the second search.
        let count = if rest.first().is_some_and(is_wanted) { rest.partition_point(is_wanted) } else { 0 };
        rest[..count].iter().map(|&(_, position)| position)
    }
}
