//! What a type declares in TypeScript, so that it is assignable to its supertypes and no declaration is an error.
//!
//! .NET overloads across a hierarchy, hides at will, and implements interfaces out of sight. In TypeScript a name stands
//! for one property, which must do for every inherited one. So a method comes with all the overloads that it inherits,
//! and what a type implements explicitly is declared beside it as a *bridge*, which cannot be called.

mod ancestry;
mod bridges;
mod calls;
mod order;
mod patterns;
mod slot;

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::omissions::Reason;
use super::scope::Finder;
use crate::Result;
use crate::jobs::tsonic::allowance::Allowance;
use crate::jobs::tsonic::bindings::Package;
use crate::reading::model::{Access, Listed, Member, MemberKind, Primitive, Shape, Traits, Ty, Type, TypeKind};
use ancestry::Ancestry;
pub(super) use ancestry::Brand;
pub(super) use calls::{Call, Ending, calls};
pub(super) use order::{generality, looseness};
pub(super) use slot::{Key, Shared, Slot, is_generic_static};
use slot::{MOST_CANDIDATES, Overloads, by_name, index_key, is_listed, is_writable, obstacle};

pub(super) struct Surface<'a> {
    pub(super) ty: Type<'a>,
    pub(super) ancestry: Ancestry<'a>,
    /// For a delegate, its `Invoke`.
    pub(super) instance: Vec<Slot<'a>>,
    /// For an enum, its members.
    pub(super) statics: Vec<Slot<'a>>,
    pub(super) constructors: Vec<Shared<'a>>,
    pub(super) indexers: Vec<Indexer<'a>>,
    pub(super) bridges: Vec<Slot<'a>>,
    /// What `for…of` and `for await…of` give, unless that is inherited.
    pub(super) elements: [Vec<Ty<'a>>; 2],
    /// What `await` gives, if the type can be awaited.
    pub(super) awaited: Option<Ty<'a>>,
    pub(super) omitted: Vec<(Shared<'a>, Reason)>,
    /// How many members it has in .NET.
    pub(super) member_count: usize,
}

pub(super) struct Indexer<'a> {
    pub(super) key: Key,
    pub(super) member: Shared<'a>,
    pub(super) is_writable: bool,
}

impl<'a> Surface<'a> {
    pub(super) fn of(listed: &Listed<'a>, finder: &Finder<'a>, allowance: &Allowance) -> Result<Self> {
        let (ty, members) = (listed.ty, own_members(listed, finder));
        let has_instances = !matches!(ty.kind(), TypeKind::Enum | TypeKind::Delegate) && !is_static_class(ty);
        let mut surface = Self {
            ty,
            ancestry: if has_instances { Ancestry::of(ty, finder, allowance)? } else { Ancestry::default() },
            instance: Vec::new(),
            statics: Vec::new(),
            constructors: Vec::new(),
            indexers: Vec::new(),
            bridges: Vec::new(),
            elements: Default::default(),
            awaited: None,
            omitted: Vec::new(),
            member_count: members.len(),
        };
        let (mut statics, mut instance, mut indexers) = (Vec::new(), Vec::new(), Vec::new());
        for member in members {
            match surface.obstacle(finder, &member) {
                Some(reason) => surface.omitted.push((member, reason)),
                None if member.kind == MemberKind::Constructor => surface.constructors.push(member),
                None if member.is_indexer() => indexers.push(member),
                None if member.is(Traits::STATIC) => statics.push(member),
                None => instance.push(member),
            }
        }
        order::sort(finder, &mut surface.constructors);
        for group in by_name(statics) {
            let slot = surface.slot(finder, group, Vec::new());
            surface.statics.extend(slot);
        }
        let own = by_name(instance);
        surface.add_instance_members(finder, &own, allowance)?;
        if has_instances {
            surface.add_indexers(finder, indexers, allowance)?;
            surface.bridges = bridges::of(ty, &surface.ancestry, finder, &own, allowance)?;
            surface.elements = patterns::elements(ty, &surface.ancestry, finder, &own)?;
            surface.awaited = patterns::awaited(ty, &surface.ancestry, finder, &own)?;
        }
        Ok(surface)
    }

    /// Tells the bindings what they need to know of it.
    pub(super) fn bind(&self, package: &mut Package<'a>) {
        let ty = self.ty;
        // A bridge in the bindings of a class would make a subclass's member of that name an override.
        let is_final = ty.is_sealed() || ty.is("System", "Array");
        let own: FxHashSet<_> = self.instance.iter().filter_map(Slot::first).map(|it| (it.name, it.owner)).collect();
        let contested = own.iter().filter(|&&(_, owner)| ty.is_interface() && owner != ty).map(|&(name, _)| name);
        let bridged = self.bridges.iter().filter(|_| is_final).filter_map(Slot::first).map(|it| it.name);
        let borrowed: FxHashSet<_> = contested.chain(bridged.filter(|&name| !own.contains(&(name, ty)))).collect();
        if !borrowed.is_empty() {
            package.borrowed.insert(ty, borrowed);
        }
        match self.awaited.as_ref().map(|result| &result.shape) {
            Some(&Shape::Parameter { index, .. }) => package.awaitables.insert(ty, Some(index as usize)),
            Some(Shape::Primitive(Primitive::Void)) => package.awaitables.insert(ty, None),
            _ => None,
        };
    }

    pub(super) fn extension_methods(&self) -> impl Iterator<Item = &Shared<'a>> {
        let methods = self.statics.iter().flat_map(|slot| if let Slot::Methods(all) = slot { &all[..] } else { &[] });
        methods.filter(|it| it.is(Traits::EXTENSION) && !it.parameters.is_empty() && self.ty.total_arity() == 0)
    }

    fn obstacle(&self, finder: &Finder<'a>, member: &Member<'a>) -> Option<Reason> {
        let is_static = member.is(Traits::STATIC);
        match self.ty.kind() {
            TypeKind::Delegate if is_static || member.name != "Invoke" => {
                (member.kind != MemberKind::Constructor).then_some(Reason::DelegateMember)
            }
            // TypeScript keeps an enum's numeric keys for the way back from value to name.
            TypeKind::Enum if is_numeric(member.name) => Some(Reason::Name),
            TypeKind::Enum if member.kind != MemberKind::Field => Some(Reason::NoInstance),
            TypeKind::Class if !is_static && is_static_class(self.ty) => Some(Reason::NoInstance),
            _ => obstacle(finder, member),
        }
    }

    fn add_instance_members(
        &mut self,
        finder: &Finder<'a>,
        own: &[Vec<Shared<'a>>],
        allowance: &Allowance,
    ) -> Result<()> {
        let own_names: FxHashSet<_> = own.iter().map(|group| group[0].name).collect();
        let contested = self.contested_names(finder, allowance)?.into_iter().filter(|name| !own_names.contains(name));
        let groups =
            own.iter().map(|group| (group[0].name, group.clone())).chain(contested.map(|name| (name, Vec::new())));
        for (name, group) in groups {
            let mut inherited = self.ancestry.inherited(finder, name)?;
            if group.iter().chain(&inherited).all(|member| member.kind.is_method()) {
                inherited.extend(self.ancestry.of_object(finder, name)?);
            }
            let (own_count, slot) = (group.len(), self.slot(finder, group, inherited));
            if let Some(Slot::Methods(all) | Slot::Ambiguous(all)) = &slot {
                allowance.spend(all.len().saturating_sub(own_count))?;
            }
            self.instance.extend(slot);
        }
        Ok(())
    }

    /// The names that an interface inherits from several others, which it must settle by declaring them (TS2320).
    fn contested_names(&self, finder: &Finder<'a>, allowance: &Allowance) -> Result<Vec<&'a str>> {
        let (mut first_holders, mut contested) = (FxHashMap::default(), Vec::new());
        for (index, parent) in self.ancestry.parents.iter().enumerate().take_while(|_| self.ancestry.extends.len() > 1)
        {
            let members = parent.members(finder)?;
            allowance.spend(members.len())?;
            for member in members {
                let holder = first_holders.entry(member.name).or_insert(Some(index));
                contested.extend(holder.take_if(|holder| *holder != index).map(|_| member.name));
            }
        }
        Ok(contested)
    }

    /// What to declare for the own and the inherited members of one name. `None` if the inherited ones stand as they are.
    fn slot(&mut self, finder: &Finder<'a>, mut own: Vec<Shared<'a>>, inherited: Vec<Shared<'a>>) -> Option<Slot<'a>> {
        let is_method = |member: &Shared| member.kind.is_method();
        if own.iter().chain(&inherited).take(1).chain(&inherited).all(is_method) {
            self.omitted.extend(own.extract_if(.., |it| !is_method(it)).map(|member| (member, Reason::Name)));
            return Some(Slot::Methods(joined(finder, own, inherited)));
        }
        let does_for_all = |member: &&Shared<'a>| {
            let does_for =
                |other: &Shared<'a>| !is_method(other) && finder.is_assignable(&member.result.ty, &other.result.ty);
            !is_method(member) && inherited.iter().all(does_for)
        };
        let chosen = own.iter().find(does_for_all).cloned();
        for member in own.into_iter().filter(|it| chosen.as_ref().is_none_or(|chosen| !Arc::ptr_eq(chosen, it))) {
            // One that differs only in `?` is there already.
            let is_inherited =
                |it: &Shared| !is_method(it) && !is_method(&member) && it.result.ty.is_same(&member.result.ty);
            if !inherited.iter().any(is_inherited) {
                self.omitted.push((member, if inherited.is_empty() { Reason::Name } else { Reason::Hides }));
            }
        }
        let is_contested = self.ancestry.extends.len() > 1 && inherited.len() > 1;
        let member = match chosen {
            Some(member) => member,
            None if !is_contested => return None,
            None => match inherited.iter().take(MOST_CANDIDATES).find(does_for_all) {
                Some(member) => Arc::clone(member),
                None => return Some(Slot::Ambiguous(inherited)),
            },
        };
        // An override may leave out the setter that it inherits.
        let kin = inherited.iter().filter(|_| member.is(Traits::OVERRIDE) || member.owner != self.ty);
        let is_writable = kin.chain([&member]).any(|it| is_writable(finder.model(), it));
        Some(Slot::Value { member, is_writable })
    }

    /// Index signatures are no part of `$instance`, so each type repeats those that it inherits.
    fn add_indexers(&mut self, finder: &Finder<'a>, mut all: Vec<Shared<'a>>, allowance: &Allowance) -> Result<()> {
        for parent in &self.ancestry.parents {
            all.extend(parent.indexers(finder)?);
        }
        let mut firsts = FxHashMap::<_, usize>::default();
        for (key, member) in all.into_iter().filter_map(|member| Some((index_key(finder, &member)?, member))) {
            let is_writable = is_writable(finder.model(), &member);
            match firsts.get(&key).map(|&first| &mut self.indexers[first]) {
                Some(first) if finder.is_assignable(&first.member.result.ty, &member.result.ty) => {
                    first.is_writable |= is_writable && first.member.is(Traits::OVERRIDE);
                }
                Some(_) if member.owner == self.ty => self.omitted.push((member, Reason::Indexer)),
                _ => {
                    allowance.spend(1)?;
                    firsts.entry(key).or_insert(self.indexers.len());
                    self.indexers.push(Indexer { key, member, is_writable });
                }
            }
        }
        Ok(())
    }
}

/// Whether a constant goes by the type's name.
pub(super) fn has_value<'a>(listed: &Listed<'a>, finder: &Finder<'a>) -> bool {
    let is_declared_static = |it: &Shared<'a>| it.is(Traits::STATIC) && obstacle(finder, it).is_none();
    match listed.ty.kind() {
        TypeKind::Delegate => false,
        TypeKind::Interface => own_members(listed, finder).iter().any(is_declared_static),
        _ => true,
    }
}

/// Whether `new` can make one.
pub(super) fn is_creatable(listed: &Listed) -> bool {
    let has_public_constructor = |ty: Type| {
        ty.raw().methods().any(|row| row.name() == ".ctor" && ty.declared_method(row).access == Access::Public)
    };
    match listed.ty.kind() {
        TypeKind::Class => !listed.ty.is_abstract() && listed.definitions().any(has_public_constructor),
        kind => kind == TypeKind::Struct,
    }
}

pub(super) fn is_static_class(ty: Type) -> bool {
    ty.is_static() && ty.kind() == TypeKind::Class
}

fn is_numeric(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_digit() || c == '-')
}

/// Of every definition. Where two have the same member, the first wins.
fn own_members<'a>(listed: &Listed<'a>, finder: &Finder<'a>) -> Vec<Shared<'a>> {
    let (mut members, mut seen) = (Vec::<Shared>::new(), FxHashSet::default());
    for definition in listed.definitions() {
        let key = |member: &Shared<'a>| (member.name, member.signature_hash());
        seen.extend(members.iter().map(key));
        let all = finder.hierarchy().compiled_members(definition);
        let is_new = |member: &&Shared<'a>| seen.is_empty() || !seen.contains(&key(member));
        members.extend(all.all.iter().filter(|member| is_listed(finder.model(), member)).filter(is_new).cloned());
    }
    members
}

/// Its own, and then the inherited ones that none of those replaces.
fn joined<'a>(finder: &Finder<'a>, mut own: Vec<Shared<'a>>, inherited: Vec<Shared<'a>>) -> Vec<Shared<'a>> {
    order::sort(finder, &mut own);
    if inherited.is_empty() {
        return own;
    }
    let (own_count, mut overloads) = (own.len(), Overloads::of(own));
    for method in inherited {
        if !overloads.replaces(finder, &method) {
            overloads.push(method);
        }
    }
    order::sort(finder, &mut overloads.all[own_count..]);
    overloads.all
}
