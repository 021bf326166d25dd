//! `Type.Member`, where the member is one that the type inherits or has as an extension.

use std::cell::LazyCell;
use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::entries::{self, Entry, type_uid};
use super::extensions::ExtensionMembers;
use crate::base::lookup::{self, Candidate, Query};
use crate::describing::names::{self, uid};
use crate::reading::model::{Hierarchy, Instance, Member, MemberKind, Supertypes, Type};
use crate::{Assemblies, Result};

/// A member, after the UID that it would have if the type that has it from elsewhere declared it.
pub(super) type Alias<'a> = (String, Arc<Member<'a>>);

/// The types whose name or keyword stands before a dot in what was typed.
fn owners<'a>(assemblies: &'a Assemblies, typed: &str) -> Vec<Type<'a>> {
    let path = typed.split(['(', '[']).next().unwrap_or_default();
    let before_member = path.rsplit_once('.').map_or("", |(before, _)| before);
    let words: FxHashSet<_> = before_member.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
    let is_named = |ty: &Type| {
        words.contains(ty.name().bare_name_and_arity().0)
            || ty.namespace() == "System" && names::csharp_keyword(&ty.as_ty()).is_some_and(|word| words.contains(word))
    };
    entries::types(assemblies).map(|listed| listed.ty).filter(is_named).collect()
}

/// The nearest first. A class does not inherit the members of its interfaces.
fn ancestors<'s, 'a>(ty: Type, supertypes: &'s Supertypes<'a>) -> &'s [Instance<'a>] {
    if ty.is_interface() { &supertypes.interfaces } else { &supertypes.bases }
}

/// [`borrowed`] for the types that are named in `typed`.
pub(super) fn aliases<'a>(
    assemblies: &'a Assemblies,
    hierarchy: &Hierarchy<'a>,
    typed: &str,
) -> Result<Vec<Alias<'a>>> {
    borrowed(assemblies, hierarchy, owners(assemblies, typed))
}

/// The members that these types inherit, and then their extension members.
pub(super) fn borrowed<'a>(
    assemblies: &'a Assemblies,
    hierarchy: &Hierarchy<'a>,
    heirs: Vec<Type<'a>>,
) -> Result<Vec<Alias<'a>>> {
    let is_inherited = |member: &Member| member.kind != MemberKind::Constructor && hierarchy.model.lists(member.access);
    let (mut aliases, mut seen) = (Vec::new(), FxHashSet::default());
    let extensions = LazyCell::new(|| ExtensionMembers::of(assemblies, hierarchy));
    for heir in heirs {
        let heir_uid = type_uid(heir);
        let alias_of =
            |member: &Member| format!("{heir_uid}.{}", names::text(|out| uid::ROSLYN.member_id(out, member)));
        seen.extend(hierarchy.members(heir).all.iter().map(|own| alias_of(own)));
        for ancestor in ancestors(heir, &*hierarchy.supertypes(heir)?) {
            for member in hierarchy.members_of(ancestor, is_inherited)? {
                let alias = alias_of(&member);
                // What a nearer type has under the same ID overrides or hides it.
                aliases.extend(seen.insert(alias.clone()).then_some((alias, member)));
            }
        }
        let extensions = extensions.on(heir, hierarchy)?.into_iter();
        aliases.extend(extensions.map(|member| (format!("{heir_uid}.{}", id_as_called(&member)), member)));
    }
    Ok(aliases)
}

/// The ID of an extension member without its receiver.
fn id_as_called(member: &Member) -> String {
    let receivers = usize::from(member.in_block.is_none());
    names::text(|out| {
        uid::member_stem(out, member);
        uid::ROSLYN.signature(out, member, member.parameters.get(receivers..).unwrap_or_default());
    })
}

pub(super) fn meant<'a>(query: &Query, from: Option<&str>, aliases: &[Alias<'a>]) -> Vec<Entry<'a>> {
    let found = lookup::find(query, from, aliases.iter().map(|(uid, _)| Candidate { uid, is_member: true }));
    let mut found: Vec<_> = found.into_iter().map(|at| Entry::of_member(aliases[at].1.definition())).collect();
    let mut seen = FxHashSet::default();
    found.retain(|entry| seen.insert(entry.uid.clone()));
    found
}

pub(super) fn missing_bases<'a>(assemblies: &'a Assemblies, hierarchy: &Hierarchy<'a>, typed: &str) -> Vec<String> {
    let mut missing = BTreeSet::new();
    for heir in owners(assemblies, typed) {
        let Ok(supertypes) = hierarchy.supertypes(heir) else { continue };
        let names =
            ancestors(heir, &supertypes).iter().filter(|it| it.definition.is_none()).filter_map(|it| it.ty.name());
        // Every type has one of these, and they are seldom where a member was expected.
        let names = names.filter(|name| !matches!(name.in_system(), Some("ValueType" | "Enum" | "MulticastDelegate")));
        missing.extend(names.map(uid::type_uid));
    }
    missing.into_iter().collect()
}
