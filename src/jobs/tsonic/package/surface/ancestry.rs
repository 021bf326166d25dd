//! The supertypes of a type as TypeScript gets them, and what comes with them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::slot::{Shared, has_instance_slot, is_listed};
use crate::Result;
use crate::jobs::tsonic::allowance::Allowance;
use crate::jobs::tsonic::package::scope::Finder;
use crate::reading::model::{Instance, Known, Primitive, Ty, Type};

/// A supertype that a package declares, and whose definition was found.
pub(super) struct Parent<'a> {
    instance: Instance<'a>,
    definition: Type<'a>,
}

/// A property that only a type and its subtypes have, so that no object is a `Stream` just by having its members.
pub(crate) struct Brand<'a> {
    pub(crate) of: Type<'a>,
    /// The type's arguments, from which TypeScript infers those of a method. A brand without any does for all.
    pub(crate) arguments: Vec<Ty<'a>>,
}

#[derive(Default)]
pub(crate) struct Ancestry<'a> {
    /// What its `$instance` extends.
    pub(crate) extends: Vec<Ty<'a>>,
    /// Supertypes that a package declares, but whose members are not known. An intersection with them cannot be wrong.
    pub(crate) opaque: Vec<Ty<'a>>,
    /// All its interfaces that a package declares, the nearest first.
    pub(crate) interfaces: Vec<Ty<'a>>,
    /// Those of a class's or struct's `interfaces` that its base does not have.
    pub(super) added: Vec<Ty<'a>>,
    /// The brands of interfaces that it has to declare itself.
    pub(crate) brands: Vec<Brand<'a>>,
    /// Whose members it inherits: the base classes from the nearest, or an interface's interfaces.
    pub(super) parents: Vec<Parent<'a>>,
    /// The interfaces of a class or struct.
    pub(super) implemented: Vec<Parent<'a>>,
    /// `System.Object`, whose members every type has through Tsonic's globals until it declares one of their names.
    pub(super) object: Option<Parent<'a>>,
}

impl<'a> Ancestry<'a> {
    pub(super) fn of(ty: Type<'a>, finder: &Finder<'a>, allowance: &Allowance) -> Result<Self> {
        let hierarchy = finder.hierarchy();
        let supertypes = hierarchy.supertypes(ty)?;
        allowance.spend(supertypes.interfaces.len())?;
        let parent = |it: &Instance<'a>| it.definition.map(|definition| Parent { instance: it.clone(), definition });
        let is_declared = |it: &&Instance<'a>| it.ty.name().is_some_and(|name| finder.find(name).is_some());
        let is_root =
            |it: &&Instance<'a>| it.ty.primitive() == Some(Primitive::Object) || it.ty.is("System", "ValueType");
        let bases: Vec<_> = supertypes.bases.iter().filter(|it| !is_root(it)).filter(is_declared).collect();
        let mut interfaces: Vec<_> = supertypes.interfaces.iter().zip(&supertypes.is_declared).collect();
        interfaces.sort_by_key(|&(_, is_own)| !is_own);
        let interfaces: Vec<_> = interfaces.into_iter().map(|(interface, _)| interface).filter(is_declared).collect();

        let opaque = bases.iter().chain(&interfaces).filter(|it| it.definition.is_none());
        let mut ancestry = Self { opaque: opaque.map(|it| it.ty.clone()).collect(), ..Self::default() };
        ancestry.opaque.iter().for_each(|supertype| finder.note_unread(supertype));
        ancestry.interfaces = interfaces.iter().map(|it| it.ty.clone()).collect();
        let known: Vec<_> = interfaces.iter().copied().filter_map(parent).collect();
        if ty.is_interface() {
            ancestry.extends = outermost(&known, finder, allowance)?;
            // Two of those may bring one generic interface with different arguments (TS2320).
            ancestry.brands = brands(&known, finder, |it| ancestry.extends.len() > 1 && it.total_arity() > 0);
            ancestry.parents = known;
            return Ok(ancestry);
        }
        ancestry.parents = bases.into_iter().filter_map(parent).collect();
        ancestry.object = supertypes.bases.last().filter(|it| it.ty.primitive().is_some()).and_then(parent);
        let mut inherited = FxHashSet::default();
        if let Some(base) = ancestry.parents.first() {
            inherited.extend(hierarchy.supertypes(base.definition)?.interfaces.iter().filter_map(|it| it.definition));
            ancestry.extends.push(base.instance.ty.clone());
        }
        ancestry.added =
            known.iter().filter(|it| !inherited.contains(&it.definition)).map(|it| it.instance.ty.clone()).collect();
        ancestry.brands = brands(&known, finder, |it| !inherited.contains(&it));
        ancestry.implemented = known;
        Ok(ancestry)
    }

    /// Its base classes from the nearest, or an interface's interfaces.
    pub(crate) fn bases(&self) -> impl Iterator<Item = &Ty<'a>> {
        self.parents.iter().map(|parent| &parent.instance.ty)
    }

    /// The inherited members of this name, the nearest first.
    pub(super) fn inherited(&self, finder: &Finder<'a>, name: &str) -> Result<Vec<Shared<'a>>> {
        named(&self.parents, finder, name)
    }

    /// The methods of this name that `System.Object` has.
    pub(super) fn of_object(&self, finder: &Finder<'a>, name: &str) -> Result<Vec<Shared<'a>>> {
        named(self.object.as_slice(), finder, name)
    }
}

impl<'a> Parent<'a> {
    /// The members that it declares by name, as the type has them.
    pub(super) fn members(&self, finder: &Finder<'a>) -> Result<Vec<Shared<'a>>> {
        finder.hierarchy().members_of(&self.instance, |member| has_instance_slot(finder, member))
    }

    pub(super) fn indexers(&self, finder: &Finder<'a>) -> Result<Vec<Shared<'a>>> {
        if !self.definition.module.known(self.definition.token()).has(Known::DefaultMember) {
            return Ok(Vec::new());
        }
        finder.hierarchy().members_of(&self.instance, |member| member.is_indexer() && is_listed(finder.model(), member))
    }
}

fn named<'a>(parents: &[Parent<'a>], finder: &Finder<'a>, name: &str) -> Result<Vec<Shared<'a>>> {
    let mut found = Vec::new();
    for parent in parents {
        for member in
            finder.hierarchy().members(parent.definition).named(name).filter(|it| has_instance_slot(finder, it))
        {
            found.push(member.instantiate(parent.instance.ty.arguments(), &[])?);
        }
    }
    Ok(found)
}

/// One for each interface that `is_needed` or is there with several lists of arguments.
fn brands<'a>(interfaces: &[Parent<'a>], finder: &Finder<'a>, is_needed: impl Fn(Type<'a>) -> bool) -> Vec<Brand<'a>> {
    let counts = counts(interfaces);
    let brand = |Parent { instance, definition: of }: &Parent<'a>| {
        // The brand in another package may be one that takes no arguments.
        let is_own = finder.find(of.name()).is_some_and(|entry| finder.catalog.home(entry.home).package.is_none());
        let is_single = counts.get(of) == Some(&1);
        let arguments = if is_own && is_single { instance.ty.arguments().to_vec() } else { Vec::new() };
        (is_needed(*of) || !is_single).then_some(Brand { of: *of, arguments })
    };
    interfaces.iter().filter_map(brand).collect()
}

/// With how many lists of arguments each interface is there.
fn counts<'a>(interfaces: &[Parent<'a>]) -> FxHashMap<Type<'a>, usize> {
    let mut counts = FxHashMap::default();
    interfaces.iter().for_each(|interface| *counts.entry(interface.definition).or_default() += 1);
    counts
}

/// The interfaces that do not come with another of them.
fn outermost<'a>(interfaces: &[Parent<'a>], finder: &Finder<'a>, allowance: &Allowance) -> Result<Vec<Ty<'a>>> {
    let (instances, mut implied) = (counts(interfaces), FxHashSet::default());
    for interface in interfaces {
        if !implied.contains(&interface.definition) {
            let supertypes = finder.hierarchy().supertypes(interface.definition)?;
            allowance.spend(supertypes.interfaces.len())?;
            implied.extend(supertypes.interfaces.iter().filter_map(|it| it.definition));
        }
    }
    let is_needed = |it: &&Parent<'a>| !implied.contains(&it.definition) || instances.get(&it.definition) != Some(&1);
    Ok(interfaces.iter().filter(is_needed).map(|it| it.instance.ty.clone()).collect())
}
