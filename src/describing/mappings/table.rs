//! A container's collections: sorted by key, with no key twice.

use std::cmp::Ordering;

/// What a collection holds.
pub(super) trait Entry: Default {
    type Key<'a>: Ord
    where
        Self: 'a;

    fn key(&self) -> Self::Key<'_>;

    /// Takes what `later`, which has the same key, says. Its own tables wait for [`settle`](Self::settle), so that
    /// many repeats of a key cost one sort.
    fn absorb(&mut self, later: Self);

    /// Settles its own tables.
    fn settle(&mut self) {}
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(super) struct Table<T>(Vec<T>);

impl<T: Entry> Table<T> {
    /// Entries that share a key become one, in which the later wins.
    pub(super) fn new(entries: impl IntoIterator<Item = T>) -> Self {
        let mut table = Self(entries.into_iter().collect());
        table.settle();
        table
    }

    pub(super) fn entries(&self) -> &[T] {
        &self.0
    }

    /// The entry for which `compare`, given its key, says `Equal`.
    pub(super) fn find(&self, compare: impl Fn(T::Key<'_>) -> Ordering) -> Option<&T> {
        self.0.get(self.0.binary_search_by(|entry| compare(entry.key())).ok()?)
    }

    /// The table cannot be searched again until it is settled.
    pub(super) fn append(&mut self, mut later: Self) {
        self.0.append(&mut later.0);
    }

    pub(super) fn settle(&mut self) {
        self.0.sort_by(|a, b| a.key().cmp(&b.key()));
        self.0.dedup_by(|later, earlier| {
            let is_repeat = later.key() == earlier.key();
            if is_repeat {
                earlier.absorb(std::mem::take(later));
            }
            is_repeat
        });
        self.0.iter_mut().for_each(T::settle);
    }
}
