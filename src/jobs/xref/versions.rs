//! Versions such as `net-10.0`, and which definition of a UID a page gets.

use std::collections::BTreeSet;

use rayon::prelude::*;

use crate::working::maps::{self, Entry};

/// Ordered by product, and then by number.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Version {
    product: String,
    numbers: Vec<u64>,
    /// `net-10.0` comes after `net-10.0-preview`.
    is_release: bool,
    suffix: String,
}

impl Version {
    fn parse(moniker: &str) -> Self {
        let moniker = moniker.trim().to_lowercase();
        let starts = std::iter::once(0).chain(moniker.match_indices('-').map(|(at, _)| at + 1));
        let start =
            starts.filter(|&at| moniker[at..].starts_with(|c: char| c.is_ascii_digit())).min_by_key(|&at| at == 0);
        let (product, rest) = moniker.split_at(start.unwrap_or(moniker.len()));
        let (digits, suffix) =
            rest.split_at(rest.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(rest.len()));
        let mut numbers: Vec<u64> =
            digits.split_terminator('.').map(|number| number.parse().unwrap_or(u64::MAX)).collect();
        while numbers.pop_if(|number| *number == 0).is_some() {}
        let product = product.trim_end_matches('-').to_owned();
        Self { product, numbers, is_release: suffix.is_empty(), suffix: suffix.to_owned() }
    }
}

/// The versions of a page or an entry. Most have none.
#[derive(Default)]
pub(super) struct Versions(BTreeSet<Version>);

impl Versions {
    pub(super) fn new(monikers: &[String]) -> Self {
        Self(monikers.iter().map(|moniker| Version::parse(moniker)).collect())
    }

    pub(super) fn of(entry: &Entry) -> Self {
        Self::new(&entry.list("monikers"))
    }

    /// The highest of `definitions` that shares a version with this page, else the highest of all. The first of equals.
    pub(super) fn choose<T>(&self, definitions: impl Iterator<Item = (Self, T)>) -> Option<T> {
        let ranked = definitions.map(|(mut own, one)| ((!own.0.is_disjoint(&self.0), own.0.pop_last()), one));
        ranked.min_by(|(a, _), (b, _)| b.cmp(a)).map(|(_, one)| one)
    }
}

/// The versions for which one UID has been defined so far.
#[derive(Default)]
pub(super) struct Taken {
    versions: BTreeSet<Version>,
    unversioned: bool,
}

impl Taken {
    /// Records a definition of the docset, and says whether an earlier one has one of its versions, or none as it has.
    pub(super) fn clashes(&mut self, Versions(versions): Versions) -> bool {
        let clashes = if versions.is_empty() { self.unversioned } else { !self.versions.is_disjoint(&versions) };
        self.unversioned |= versions.is_empty();
        self.versions.extend(versions);
        clashes
    }

    /// Whether a map's entry counts. The first does, and after it only those for further versions.
    pub(super) fn admits(&mut self, versions: Versions) -> bool {
        let admits = !self.unversioned && (self.versions.is_empty() || !versions.0.is_subset(&self.versions));
        if admits {
            self.clashes(versions);
        }
        admits
    }
}

/// Sorts the entries as a map has them, and drops each that is not the first for its UID in any of its versions.
pub(super) fn sort_and_keep_firsts(entries: &mut Vec<Entry>) {
    maps::sort(entries);
    let is_first = entries.par_chunk_by(|a, b| a.uid() == b.uid()).flat_map_iter(|rivals| {
        let mut taken = Taken::default();
        rivals.iter().map(move |entry| rivals.len() == 1 || taken.admits(Versions::of(entry)))
    });
    let mut is_first = is_first.collect::<Vec<_>>().into_iter();
    entries.retain(|_| is_first.next() == Some(true));
}

#[cfg(test)]
mod tests {
    use super::Version;

    #[test]
    fn versions_are_ordered_by_product_and_then_by_number() {
        let ascending = ["a-9.0", "net-2", "net-2.1", "net-10.0-preview", "net-10.0", "net-core-1.0", "z"];
        assert!(ascending.map(Version::parse).is_sorted_by(|a, b| a < b));
        assert_eq!(Version::parse("Net-1.0"), Version::parse("net-1"));
    }
}
