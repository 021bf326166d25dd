//! What the page of a type lists: its members, and what it inherits.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::filter::Filter;
use crate::Result;
use crate::model::{Access, Instance, Listed, Member, MemberKind, Relations, Supertypes, Type, TypeKind};

/// A member that has an item.
pub(super) struct Child<'a> {
    pub(super) member: Arc<Member<'a>>,
    pub(super) uid: String,
    pub(super) relations: Relations<'a>,
}

/// The members that are shown, in metadata order. Where two definitions have the same one, the first wins.
pub(super) fn children<'a>(filter: &Filter<'a>, listed: &Listed<'a>) -> Result<Vec<Child<'a>>> {
    let hierarchy = &filter.reader.hierarchy;
    let mut children = Vec::<Child>::new();
    for ty in listed.definitions() {
        let earlier: FxHashSet<_> = children.iter().map(|child| child.uid.clone()).collect();
        let relations = hierarchy.relations(ty)?;
        for member in hierarchy.members(ty).all.iter().filter(|member| filter.shows_member(member)) {
            let mut relations = relations.get(&member.token).cloned().unwrap_or_default();
            relations.implemented.retain(|implemented| filter.shows_member(implemented.definition()));
            // docfx spells it with the override's names for the type parameters.
            relations.overridden =
                relations.overridden.map(|base| base.instantiate(&[], &member.type_arguments)).transpose()?;
            let child = Child { member: Arc::clone(member), uid: filter.context.ids.member(member), relations };
            children.extend(Some(child).filter(|child| !earlier.contains(&child.uid)));
        }
    }
    Ok(children)
}

/// The members of base types, or for an interface of those that it extends, which nothing nearer hides.
pub(super) fn inherited_members<'a>(
    filter: &Filter<'a>,
    ty: Type<'a>,
    children: &[Child<'a>],
    supertypes: &Supertypes<'a>,
) -> Result<Vec<Arc<Member<'a>>>> {
    let sources: &[Instance] = match ty.kind() {
        TypeKind::Class | TypeKind::Struct => &supertypes.bases,
        TypeKind::Interface => &supertypes.interfaces,
        TypeKind::Enum | TypeKind::Delegate => &[],
    };
    let is_closed = ty.is_sealed() || ty.is_value_type();
    let is_inheritable = |member: &Member| {
        matches!(member.kind, MemberKind::Method | MemberKind::Field | MemberKind::Property | MemberKind::Event)
            && (member.access == Access::Public || !is_closed)
    };
    let mut inherited = Vec::new();
    for source in sources {
        inherited.extend(
            filter
                .reader
                .hierarchy
                .members_of(source, |member| is_inheritable(member) && filter.shows_member(member))?,
        );
    }

    // Most names stand once, and those need no comparing of signatures.
    let own = children.iter().map(|child| &child.member).filter(|member| is_inheritable(member));
    let (mut names, mut repeated) = (FxHashSet::default(), FxHashSet::default());
    for member in inherited.iter().filter(|member| !names.insert(member.name)) {
        repeated.insert(member.name);
    }
    repeated.extend(own.clone().map(|member| member.name).filter(|name| names.contains(name)));
    let key = |member: &Member| hiding_key(filter.context.ids.member_spec(member));
    let mut seen: FxHashSet<_> =
        own.filter(|member| repeated.contains(member.name)).map(|member| key(member)).collect();
    inherited.retain(|member| !repeated.contains(member.name) || seen.insert(key(member)));
    Ok(inherited)
}

/// A spec ID without its leading names. As in docfx, a comma or bracket in the type's arguments ends those early, so a
/// member of such a type stays listed though it is overridden.
fn hiding_key(mut spec_id: String) -> String {
    let is_in_name = |b: u8| b.is_ascii_alphanumeric() || matches!(b, b'_' | b'{' | b'}' | b'`' | b'.' | 0x80..);
    let names = &spec_id[..spec_id.bytes().position(|byte| !is_in_name(byte)).unwrap_or(spec_id.len())];
    spec_id.drain(..names.rfind('.').map_or(0, |dot| dot + 1));
    spec_id
}
