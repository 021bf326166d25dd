//! Every UID that a docset can link to: its own, and then those of each map.

use super::docset::Definition;
use super::versions::{Taken, Versions};
use crate::base::lookup::{Candidate, Index};
use crate::working::maps::{Base, Entry, Map};

pub(super) struct Catalog<'a> {
    targets: Vec<Target<'a>>,
    /// The first of the targets are these.
    own: usize,
    pub(super) index: Index<'a>,
}

#[derive(Clone, Copy)]
pub(super) struct Target<'a> {
    pub(super) entry: &'a Entry,
    pub(super) base: &'a Base,
    /// Its place among the docset's definitions, if it is one.
    pub(super) definition: Option<usize>,
}

impl<'a> Catalog<'a> {
    pub(super) fn new(definitions: &'a [Definition], maps: &'a [Map]) -> Self {
        let own = definitions.iter().enumerate().map(|(at, own)| Target {
            entry: &own.entry,
            base: &Base::Root,
            definition: Some(at),
        });
        let external = maps
            .iter()
            .flat_map(|map| map.entries.iter().map(|entry| Target { entry, base: &map.base, definition: None }));
        let targets: Vec<_> = own.chain(external).collect();
        let (mut candidates, mut aliases) = (Vec::with_capacity(targets.len()), Vec::new());
        for (position, Target { entry, .. }) in targets.iter().enumerate() {
            let is_member = entry.get("commentId").is_some_and(|id| !id.starts_with("T:") && !id.starts_with("N:"));
            candidates.push(Candidate { uid: entry.uid(), is_member });
            aliases.extend(entry.list("alias").into_iter().map(|alias| (position, alias)));
        }
        let mut index = Index::new(candidates);
        aliases.iter().for_each(|(position, alias)| index.add_alias(*position, alias));
        Self { targets, own: definitions.len(), index }
    }

    /// The definition of exactly this UID that a page with these versions gets. The docset's hide those of the maps.
    pub(super) fn definition(&self, uid: &str, page: &Versions) -> Option<Target<'a>> {
        let is_own = self.index.positions(uid).next()? < self.own;
        let positions = self.index.positions(uid).take_while(|&position| !is_own || position < self.own);
        let mut taken = Taken::default();
        let targets = positions.map(|position| self.targets[position]);
        let admitted = targets.filter(|target| is_own || taken.admits(Versions::of(target.entry)));
        page.choose(admitted.map(|target| (Versions::of(target.entry), target)))
    }
}
