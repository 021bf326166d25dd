//! What the page of a type lists: its members, and what it inherits.

use std::sync::Arc;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::filter::Filter;
use super::ids::Ids;
use crate::Result;
use crate::describing::names;
use crate::describing::names::uid::{self, ROSLYN};
use crate::getting::sdk::Language;
use crate::reading::model::{Access, Instance, Listed, Member, MemberKind, Relations, Supertypes, Type, TypeKind};

/// A member that has an item.
pub(crate) struct Child<'a> {
    pub(crate) member: Arc<Member<'a>>,
    /// With `#2`, `#3` for overloads that differ only in what a UID does not show, such as a function pointer.
    pub(crate) uid: String,
    is_numbered: bool,
    pub(crate) relations: Relations<'a>,
    /// The position of the newest edition that shows it, which `member` is of.
    pub(super) edition: usize,
    /// As the other editions have it, each after its position.
    pub(super) older: Vec<(usize, Arc<Member<'a>>)>,
}

impl<'a> Child<'a> {
    /// The member as each edition has it, the newest first.
    pub(super) fn editions(&self) -> impl Iterator<Item = (usize, &Arc<Member<'a>>)> {
        [(self.edition, &self.member)].into_iter().chain(self.older.iter().map(|(edition, own)| (*edition, own)))
    }

    pub(crate) fn comment_id(&self, ids: Ids) -> String {
        // The UID of any other is the same text, and need not be spelled again.
        match self.is_numbered || self.member.is_indexer() {
            true => ids.member_comment(&self.member),
            false => [uid::comment_prefix(&self.member), &self.uid].concat(),
        }
    }
}

/// The members that are shown, in metadata order. Where two definitions have the same one, the first wins.
pub(crate) fn children<'a>(filter: &Filter<'a>, listed: &Listed<'a>) -> Result<Vec<Child<'a>>> {
    let mut children = unrelated_children(filter, listed);
    relate(filter, &mut children).map(|()| children)
}

/// Finds what they override and implement.
pub(super) fn relate<'a>(filter: &Filter<'a>, children: &mut [Child<'a>]) -> Result<()> {
    for run in children.chunk_by_mut(|a, b| a.member.owner == b.member.owner) {
        let all = filter.reader.relations(run[0].member.owner)?;
        for Child { member, relations, .. } in run {
            let Some(Relations { overridden, implemented }) = all.get(&member.token) else { continue };
            relations.implemented =
                implemented.iter().filter(|it| filter.shows_member(it.definition())).cloned().collect();
            // docfx spells it with the override's names for the type parameters.
            relations.overridden =
                overridden.as_ref().map(|base| base.instantiate(&[], &member.type_arguments)).transpose()?;
        }
    }
    Ok(())
}

/// As [`children`], without the work of finding what they override and implement.
pub(super) fn unrelated_children<'a>(filter: &Filter<'a>, listed: &Listed<'a>) -> Vec<Child<'a>> {
    let mut children = Vec::<Child>::new();
    for ty in listed.definitions() {
        let earlier: FxHashSet<_> = children.iter().map(|child| child.uid.clone()).collect();
        let members = filter.reader.hierarchy.members(ty);
        children.reserve(members.all.len());
        for member in members.all.iter().filter(|member| filter.shows_member(member)) {
            let uid = filter.context.ids.member(member);
            if !earlier.contains(&uid) {
                children.push(Child {
                    member: Arc::clone(member),
                    uid,
                    is_numbered: false,
                    relations: Relations::default(),
                    edition: 0,
                    older: Vec::new(),
                });
            }
        }
    }
    number_twins(&mut children);
    children
}

fn number_twins(children: &mut [Child]) {
    let mut counts = FxHashMap::with_capacity_and_hasher(children.len(), FxBuildHasher);
    let mut twins = Vec::new();
    for (position, child) in children.iter().enumerate() {
        let count = counts.entry(child.uid.as_str()).and_modify(|count| *count += 1).or_insert(1_usize);
        twins.extend((*count > 1).then_some((position, *count)));
    }
    for (position, count) in twins {
        children[position].uid += &format!("#{count}");
        children[position].is_numbered = true;
    }
}

/// The members of base types, or for an interface of those that it extends, which nothing nearer hides.
///
/// Of two members with one name, the nearer hides the other if `hiding_key` is the same for both. [`signature`] is C#'s key.
pub(crate) fn inherited_members<'a>(
    filter: &Filter<'a>,
    ty: Type<'a>,
    children: &[Child<'a>],
    supertypes: &Supertypes<'a>,
    hiding_key: impl Fn(&Member) -> String,
) -> Result<Vec<Arc<Member<'a>>>> {
    let builds = filter.context.builds;
    let sources: &[Instance] = match ty.kind() {
        _ if builds.is_written_as_module(ty) => &[],
        TypeKind::Class | TypeKind::Struct => &supertypes.bases,
        TypeKind::Interface => &supertypes.interfaces,
        TypeKind::Enum | TypeKind::Delegate => &[],
    };
    let is_closed = ty.is_sealed() || ty.is_value_type();
    // Visual Basic has no finalizers, only a method of that name.
    let has_finalize = builds.language(ty.module) == Some(Language::VisualBasic);
    let is_inheritable = |member: &Member| {
        (matches!(member.kind, MemberKind::Method | MemberKind::Field | MemberKind::Property | MemberKind::Event)
            || (has_finalize && member.kind == MemberKind::Finalizer))
            && (member.access == Access::Public || !is_closed)
    };
    let mut inherited = Vec::new();
    for source in sources {
        let start = inherited.len();
        inherited.extend(
            filter
                .reader
                .hierarchy
                .members_of(source, |member| is_inheritable(member) && filter.shows_member(member))?,
        );
        if source.definition.is_some_and(|base| builds.has_source_of(base)) {
            let location = |member: &Arc<Member<'a>>| filter.context.declarations.of_member(member.definition());
            inherited[start..]
                .sort_by_cached_key(|member| location(member).map_or((true, None), |own| (false, Some(own))));
        }
    }

    // Most names stand once, and those need no comparing of signatures.
    let own = children.iter().map(|child| &child.member).filter(|member| is_inheritable(member));
    let (mut names, mut repeated) = (FxHashSet::default(), FxHashSet::default());
    for member in inherited.iter().filter(|member| !names.insert(member.name)) {
        repeated.insert(member.name);
    }
    repeated.extend(own.clone().map(|member| member.name).filter(|name| names.contains(name)));
    let mut seen: FxHashSet<_> =
        own.filter(|member| repeated.contains(member.name)).map(|member| hiding_key(member)).collect();
    inherited.retain(|member| !repeated.contains(member.name) || seen.insert(hiding_key(member)));
    Ok(inherited)
}

/// What C# hides and overrides by: the name, and the types of the parameters once type arguments have been put in.
pub(crate) fn signature(member: &Member) -> String {
    names::text(|out| ROSLYN.member_id(out, member))
}

/// Whether docfx gives the members of this name a UID together, which ends in `*`. It does so for a lone method too.
pub(crate) fn has_overloads(member: &Member) -> bool {
    !matches!(member.kind, MemberKind::Field | MemberKind::Event)
}
