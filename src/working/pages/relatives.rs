//! What a type's page says of other types: its bases and heirs, and the members that it has from elsewhere.

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::linker::{Linker, Phrase};
use super::sections::{Fact, TypeSection};
use crate::Result;
use crate::reading::model::{Member, Type};

/// These take work to find, so the formats of one page share them.
pub(crate) struct Relatives<'a> {
    pub(crate) ancestry: Option<Fact>,
    pub(crate) heirs: Option<Fact>,
    pub(crate) interfaces: Option<Fact>,
    /// The nearest type's first.
    pub(crate) inherited: Vec<Digest<'a>>,
    pub(crate) extensions: Vec<Digest<'a>>,
}

/// The members that come from one type.
pub(crate) struct Digest<'a> {
    pub(crate) owner: Rc<Phrase>,
    /// One for each name, sorted by that.
    pub(crate) members: Vec<Arc<Member<'a>>>,
}

impl<'a> Linker<'a> {
    pub(crate) fn relatives(&self, section: &TypeSection<'a>) -> Result<Relatives<'a>> {
        // Every class or struct has the members of `object`, so nobody looks for them here.
        let is_news = |owner: Type| !owner.is("System", "Object") && !owner.is("System", "ValueType");
        Ok(Relatives {
            ancestry: self.ancestry(section),
            heirs: self.heirs(section),
            interfaces: self.interfaces(section),
            inherited: self.digests(self.inherited(section, is_news)?),
            extensions: self.digests(self.extension_methods(section.page)?),
        })
    }

    fn digests(&self, members: Vec<Arc<Member<'a>>>) -> Vec<Digest<'a>> {
        let (mut seen, mut positions) = (FxHashSet::default(), FxHashMap::default());
        let mut by_owner = Vec::<Vec<_>>::new();
        let owner = |member: &Member<'a>| self.addresses.plan.as_newest(member.owner);
        for member in members.into_iter().filter(|member| seen.insert((owner(member), member.name))) {
            let position = *positions.entry(owner(&member)).or_insert(by_owner.len());
            by_owner.resize_with(by_owner.len().max(position + 1), Vec::new);
            by_owner[position].push(member);
        }
        let digest = |mut members: Vec<Arc<Member<'a>>>| {
            members.sort_by_key(|member| member.name);
            Digest { owner: self.short_type(&members[0].owner_ty()), members }
        };
        by_owner.into_iter().map(digest).collect()
    }
}
