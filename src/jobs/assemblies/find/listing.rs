//! All that a pattern matches or that has a type in its signature, in the order in which it is listed.

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::describer::Describer;
use super::entries::{self, Entry, Target, type_uid};
use super::inherited::{self, Alias};
use super::signature::{Mention, Wanted};
use crate::base::lookup::{self, Pattern, Spread};
use crate::describing::names::{self, Style, uid};
use crate::reading::model::{Hierarchy, Listed, Member, MemberKind, Model, Primitive, Type, TypeKind, TypeName};
use crate::{Assemblies, Result};

/// Why an item is listed. The fields are in the order that ranks items.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    /// The type that was named has it from a base type or as an extension.
    is_borrowed: bool,
    spread: Spread,
    mention: Mention,
    is_of_framework: bool,
    is_member: bool,
}

type Ranked<'a> = (Rank, Entry<'a>);

pub(super) struct Lister<'s, 'a> {
    assemblies: &'a Assemblies,
    wanted: &'s Wanted<'a>,
    style: Style,
}

impl<'s, 'a> Lister<'s, 'a> {
    pub(super) fn new(assemblies: &'a Assemblies, wanted: &'s Wanted<'a>) -> Self {
        Self { assemblies, wanted, style: assemblies.style() }
    }

    /// `typed` is the text of `pattern`.
    pub(super) fn matching(&self, pattern: &Pattern, typed: &str, from: Option<&str>) -> Result<Vec<Entry<'a>>> {
        let namespaces = self.assemblies.namespaces();
        let named = namespaces.iter().filter(|it| !it.name.is_empty() && self.wanted.is_anything());
        let mut found = Vec::from_iter(named.filter(|_| pattern.takes_prefix("N:")).filter_map(|namespace| {
            let rank = self.rank(pattern.spread(namespace.name, String::new)?, Mention::Itself, None, false);
            Some((rank, Entry { uid: namespace.name.to_owned(), target: Target::Namespace(namespace) }))
        }));
        let types = namespaces.par_iter().flat_map(|namespace| &namespace.types);
        found.par_extend(types.flat_map_iter(|listed| self.in_type(listed, Some(pattern))));
        let aliases = inherited::aliases(self.assemblies, &Hierarchy::new(self.assemblies.model()), typed)?;
        let is_match = |(alias, member): &Alias<'a>| self.spread(pattern, alias, member) == Some(Spread::WithinNames);
        self.add_borrowed(&mut found, aliases.into_iter().filter(is_match));
        lookup::keep_nearest(&mut found, from, |(_, entry)| &entry.uid);
        Ok(in_order(found))
    }

    /// Those of the members that have the wanted types. A namespace stands for all that is in it, and a type for all that
    /// can be called on it.
    pub(super) fn among(&self, meant: Vec<Entry<'a>>, describer: &Describer<'a>) -> Result<Vec<Entry<'a>>> {
        let (mut found, mut types) = (Vec::new(), Vec::new());
        for entry in meant {
            match entry.target {
                Target::Namespace(namespace) => {
                    found.extend(namespace.types.iter().flat_map(|it| self.in_type(it, None)))
                }
                Target::Type(listed) => {
                    found.extend(self.in_type(listed, None));
                    types.push(listed.ty);
                }
                Target::Member(..) => found.extend(describer.member(&entry).and_then(|it| self.of_member(&it, None))),
            }
        }
        self.add_borrowed(&mut found, inherited::borrowed(self.assemblies, describer.hierarchy(), types)?.into_iter());
        Ok(in_order(found))
    }

    /// Whether anything at all has the wanted types.
    pub(super) fn has_any(&self) -> bool {
        let types = self.assemblies.namespaces().par_iter().flat_map(|namespace| &namespace.types);
        types.any(|listed| !self.in_type(listed, None).is_empty())
    }

    /// The type and its members, by name.
    fn in_type(&self, listed: &'a Listed<'a>, pattern: Option<&Pattern>) -> Vec<Ranked<'a>> {
        let (model, ty) = (self.assemblies.model(), listed.ty);
        let may_mean = |name: &str| pattern.is_none_or(|pattern| pattern.may_mean(name));
        let keep = |name: &str| may_mean(name) || name == ".ctor" && may_mean(ty.metadata_name());
        let mut members = if ty.kind() == TypeKind::Delegate {
            Vec::new()
        } else if listed.definitions().any(Type::has_extension_blocks) {
            let hierarchy = Hierarchy::new(model);
            listed.annotated_members(model, |ty| hierarchy.members(ty)).iter().map(|it| (**it).clone()).collect()
        } else {
            listed.members(|member| model.lists(member.access) && keep(member.name))
        };
        members.sort_by_key(|member| (member.name, member.parameters.len()));
        let own = may_mean(ty.metadata_name()).then(|| self.of_type(listed, pattern)).flatten();
        own.into_iter().chain(members.iter().filter_map(|member| self.of_member(member, pattern))).collect()
    }

    /// Of the types only a delegate has a signature.
    fn of_type(&self, listed: &'a Listed<'a>, pattern: Option<&Pattern>) -> Option<Ranked<'a>> {
        let ty = listed.ty;
        let mention = match ty.kind() {
            _ if self.wanted.is_anything() => Mention::Itself,
            TypeKind::Delegate => self.wanted.in_member(&ty.declared().find(|it| it.name == "Invoke")?.read())?,
            _ => return None,
        };
        let spread = match pattern {
            Some(pattern) => pattern.spread(&type_uid(ty), String::new).filter(|_| pattern.takes_prefix("T:"))?,
            None => Spread::WithinNames,
        };
        Some((self.rank(spread, mention, Some(ty), false), Entry::of_type(listed)))
    }

    fn of_member(&self, member: &Member<'a>, pattern: Option<&Pattern>) -> Option<Ranked<'a>> {
        let mention = self.wanted.in_member(member)?;
        let entry = Entry::under_own_name(member);
        let spread = pattern.map_or(Some(Spread::WithinNames), |pattern| self.spread(pattern, &entry.uid, member))?;
        Some((self.rank(spread, mention, Some(member.owner), true), entry))
    }

    fn spread(&self, pattern: &Pattern, uid: &str, member: &Member<'a>) -> Option<Spread> {
        let in_csharp = || {
            let style = Style { shows_nullability: false, ..self.style };
            names::text(|out| names::separated(out, ",", &member.parameters, |out, it| style.ty(out, &it.ty)))
        };
        // Where its type is not listed, a constructor is what the type's name finds.
        let stands_for_type = member.kind == MemberKind::Constructor && !self.wanted.is_anything();
        let as_type = || stands_for_type.then(|| pattern.spread_as_type(uid, in_csharp)).flatten();
        let prefix = if member.kind == MemberKind::Property { "P:" } else { uid::comment_prefix(member) };
        pattern.spread(uid, in_csharp).or_else(as_type).filter(|_| pattern.takes_prefix(prefix))
    }

    /// Adds those of the members that a type has from elsewhere which have the wanted types.
    fn add_borrowed(&self, found: &mut Vec<Ranked<'a>>, aliases: impl Iterator<Item = Alias<'a>>) {
        // Every type has these, so they are listed only where nothing else matches.
        let is_common = |ty: Type| matches!(ty.name().in_system(), Some("Object" | "ValueType" | "Enum"));
        let mut borrowed = Vec::from_iter(aliases.filter_map(|(_, member)| {
            let rank = self.rank(Spread::WithinNames, self.wanted.in_member(&member)?, Some(member.owner), true);
            let ranked = (Rank { is_borrowed: true, ..rank }, Entry::under_own_name(member.definition()));
            Some((is_common(member.owner), ranked))
        }));
        if !found.is_empty() || borrowed.iter().any(|(is_common, _)| !is_common) {
            borrowed.retain(|(is_common, _)| !is_common);
        }
        found.extend(borrowed.into_iter().map(|(_, ranked)| ranked));
    }

    fn rank(&self, spread: Spread, mention: Mention, within: Option<Type>, is_member: bool) -> Rank {
        let is_of_framework = within.is_some_and(|ty| self.assemblies.is_of_framework(ty));
        Rank { is_borrowed: false, spread, mention, is_of_framework, is_member }
    }
}

/// Those of one rank keep their order, which is by namespace, type and name.
fn in_order(mut found: Vec<Ranked>) -> Vec<Entry> {
    found.sort_by_key(|&(rank, _)| rank);
    let mut seen = FxHashSet::default();
    let is_new = |entry: &Entry| match entry.target {
        Target::Member(owner, token) => seen.insert((owner.module.id, token)),
        _ => true,
    };
    found.into_iter().map(|(_, entry)| entry).filter(is_new).collect()
}

/// The UIDs of the types that the inputs define or refer to.
pub(super) fn known_types(assemblies: &Assemblies) -> Vec<String> {
    let referenced = assemblies.editions().models().flat_map(Model::inputs).flat_map(TypeName::referenced_by);
    let named = assemblies.and_older().flat_map(entries::types).map(|listed| listed.ty.name()).chain(referenced);
    let mut uids = Vec::from_iter(named.map(uid::type_uid));
    // A signature has a code for each of these, and no reference.
    uids.extend(Primitive::ALL.iter().map(|primitive| primitive.full_name().to_owned()));
    uids.sort_unstable();
    uids.dedup();
    uids
}
