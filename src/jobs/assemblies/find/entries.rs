//! The UIDs among which a name is looked up.

use std::sync::Arc;

use rayon::prelude::*;

use crate::Assemblies;
use crate::base::lookup::{self, Candidate, Pattern, Query};
use crate::describing::names::{self, uid};
use crate::reading::model::{Hierarchy, Listed, Member, Model, Module, Namespace, Token, Type};

/// Something that has a UID.
pub(super) struct Entry<'a> {
    pub(super) uid: String,
    pub(super) target: Target<'a>,
}

#[derive(Clone, Copy)]
pub(super) enum Target<'a> {
    Namespace(&'a Namespace<'a>),
    Type(&'a Listed<'a>),
    /// The definition that declares it, and its row.
    Member(Type<'a>, Token),
}

impl<'a> Entry<'a> {
    pub(super) fn of_type(listed: &'a Listed<'a>) -> Self {
        Self { uid: type_uid(listed.ty), target: Target::Type(listed) }
    }

    pub(super) fn of_member(member: &Member<'a>) -> Self {
        Self {
            uid: names::text(|out| uid::ROSLYN.member(out, member)),
            target: Target::Member(member.owner, member.as_compiled().token),
        }
    }

    /// As [`of_member`](Self::of_member), but an extension property goes by its name.
    pub(super) fn under_own_name(member: &Member<'a>) -> Self {
        if is_extension_property(member) { Self::by_name(member) } else { Self::of_member(member) }
    }

    /// An extension property has the UID of its accessor. This is what it would have under its own name.
    fn by_name(property: &Member<'a>) -> Self {
        let uid = names::text(|out| {
            uid::ROSLYN.owner(out, property);
            out.extend([".", property.name]);
        });
        Self { uid, ..Self::of_member(property) }
    }
}

pub(super) fn type_uid(ty: Type) -> String {
    uid::type_uid(ty.name())
}

pub(super) fn types(assemblies: &Assemblies) -> impl Iterator<Item = &Listed<'_>> {
    assemblies.namespaces().iter().flat_map(|namespace| &namespace.types)
}

/// `keep` gets the name of a member's type and its own, and spares spelling most UIDs.
pub(super) fn listed(assemblies: &Assemblies, keep: impl Fn(&str, &str) -> bool + Sync) -> Vec<Entry<'_>> {
    let namespaces = assemblies.namespaces();
    let named = namespaces.iter().filter(|namespace| !namespace.name.is_empty());
    let mut entries = Vec::from_iter(named.map(|it| Entry { uid: it.name.to_owned(), target: Target::Namespace(it) }));
    entries.par_extend(namespaces.par_iter().flat_map(|namespace| &namespace.types).flat_map_iter(|listed| {
        let owner = listed.ty.metadata_name();
        let members = listed.members(|member| assemblies.model().lists(member.access) && keep(owner, member.name));
        let own = keep("", owner).then(|| Entry::of_type(listed));
        let by_name = extension_properties(assemblies.model(), listed).filter(|property| keep(owner, property.name));
        let by_name = Vec::from_iter(by_name.map(|property| Entry::by_name(&property)));
        own.into_iter().chain(members.into_iter().map(|member| Entry::of_member(&member))).chain(by_name)
    }));
    entries
}

fn extension_properties<'a>(model: &'a Model, listed: &Listed<'a>) -> impl Iterator<Item = Arc<Member<'a>>> {
    let classes = listed.definitions().filter(|ty| ty.has_extension_blocks());
    let members = classes.flat_map(|class| Hierarchy::new(model).members(class).all.clone());
    members.filter(|member| is_extension_property(member) && model.lists(member.access))
}

fn is_extension_property(member: &Member) -> bool {
    member.in_block.is_some() && !member.kind.is_method()
}

/// Best first.
pub(super) fn meant<'a>(query: &Query, from: Option<&str>, entries: Vec<Entry<'a>>) -> Vec<Entry<'a>> {
    let candidates =
        entries.iter().map(|it| Candidate { uid: &it.uid, is_member: matches!(it.target, Target::Member(..)) });
    let found = lookup::find(query, from, candidates);
    found.into_iter().map(|at| Entry { uid: entries[at].uid.clone(), target: entries[at].target }).collect()
}

/// The UIDs of the types and members that the name means among those that are not listed.
pub(super) fn hidden(model: &Model, name: &str, from: Option<&str>) -> Vec<String> {
    let (query, pattern) = (Query::new(name), Pattern::new(name).filter(|pattern| !pattern.may_be_literal()));
    let may_mean = |owner, name| pattern.as_ref().map_or_else(|| query.may_mean(owner, name), |it| it.may_mean(name));
    let has_name = |ty: &Type| ty.and_enclosing().all(|ty| !ty.metadata_name().starts_with('<'));
    let mut uids = Vec::new();
    for ty in model.inputs().flat_map(Module::types).filter(has_name) {
        let (owner, is_listed) = (ty.metadata_name(), model.lists_type(ty));
        uids.extend((!is_listed && may_mean("", owner)).then(|| (type_uid(ty), false)));
        let members = ty.declared().filter(|it| !(is_listed && model.lists(it.access)) && may_mean(owner, it.name));
        uids.extend(members.map(|member| (Entry::of_member(&member.read()).uid, true)));
    }
    if let Some(pattern) = &pattern {
        return uids.into_iter().map(|(uid, _)| uid).filter(|uid| pattern.spread(uid, String::new).is_some()).collect();
    }
    let found =
        lookup::find(&query, from, uids.iter().map(|(uid, is_member)| Candidate { uid, is_member: *is_member }));
    found.into_iter().map(|at| uids[at].0.clone()).collect()
}
