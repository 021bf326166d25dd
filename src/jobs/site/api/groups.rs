//! The members of one name. They share a row, an entry of the outline and a hit of the search.

use crate::describing::comments::prose::Block;
use crate::describing::names::{Extent, Qualifier};
use crate::working::pages::contents::has_overloads;
use crate::working::pages::linker::Linker;
use crate::working::pages::sections::MemberSection;
use crate::working::pages::texts::Texts;

pub(super) struct Group<'g, 'a> {
    /// Never empty.
    pub(super) members: Vec<&'g MemberSection<'g, 'a>>,
    /// Without parameters or type parameters.
    pub(super) name: String,
    /// It ends in `*`. A field or an event has none.
    pub(super) uid: Option<String>,
    /// That of the UID, or else that of the one member.
    pub(super) anchor: String,
}

impl<'g, 'a> Group<'g, 'a> {
    /// `members` are sorted by category and name, or else are an enum's.
    pub(super) fn all(linker: &Linker<'a>, members: impl Iterator<Item = &'g MemberSection<'g, 'a>>) -> Vec<Self> {
        let key = |section: &MemberSection<'_, 'a>| (section.category, section.child.member.as_compiled().name);
        let members = Vec::from_iter(members);
        let runs = members.chunk_by(|a, b| key(a) == key(b) && has_overloads(&a.child.member));
        runs.map(|run| Self::new(linker, run.to_vec())).collect()
    }

    pub(super) fn new(linker: &Linker<'a>, members: Vec<&'g MemberSection<'g, 'a>>) -> Self {
        let (first, addresses) = (members[0], linker.addresses);
        let member = &first.child.member;
        let uid = has_overloads(member).then(|| addresses.plan.context.ids.overloads(member) + "*");
        let style = addresses.style(member.owner).qualified(Qualifier::None);
        let mut name = String::new();
        style.member(&mut name, member, Extent::Overloads);
        name.push_str(if member.is_indexer() { "[]" } else { "" });
        let anchor = uid.as_deref().map_or_else(|| first.anchor.to_owned(), |uid| addresses.anchor(uid));
        Self { members, name, uid, anchor }
    }

    pub(super) fn first(&self) -> &'g MemberSection<'g, 'a> {
        self.members[0]
    }

    pub(super) fn obsolete_count(&self) -> usize {
        self.members.iter().filter(|member| member.status.obsolete.is_some()).count()
    }

    /// The group's own, or else that of the first member which has one, and is not obsolete if that can be.
    pub(super) fn summary<'t>(&self, texts: &'t Texts) -> &'t [Block<'t>] {
        let members = |is_obsolete| self.members.iter().filter(move |own| own.status.obsolete.is_some() == is_obsolete);
        let uids = self.uid.iter().chain(members(false).chain(members(true)).map(|member| &member.child.uid));
        uids.map(|uid| texts.summary(uid)).find(|summary| !summary.is_empty()).unwrap_or_default()
    }
}
