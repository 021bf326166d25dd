//! Base types and interfaces, and the abstract members that come with them.

use rustc_hash::FxHashSet;

use super::verdicts::{Types, Verdicts};
use crate::Result;
use crate::base::diagnostics::some_of;
use crate::describing::names::{self, uid};
use crate::reading::ecma::flags::method::ABSTRACT;
use crate::reading::model::{Access, Instance, Member, Traits, Ty, Type, TypeKind, Variance};
use crate::working::changes::reach::Reach;
use crate::working::changes::versions::{Pair, TypeVersion, is_open, shown};

/// The positions of those of `these` that are not among `others`.
fn missing(these: &[Instance], others: &[Instance]) -> Vec<usize> {
    if these.len() == others.len() && these.iter().zip(others).all(|(a, b)| a.ty.is_same(&b.ty)) {
        return Vec::new();
    }
    let key = |instance: &Instance| names::text(|out| uid::ROSLYN.ty(out, &instance.ty));
    let others: FxHashSet<_> = others.iter().map(key).collect();
    (0..these.len()).filter(|&at| !others.contains(&key(&these[at]))).collect()
}

fn is_listed(of: &TypeVersion, interface: &Instance) -> bool {
    interface.definition.is_none_or(|definition| of.hierarchy.model.lists_type(definition))
}

/// Whether callers could convert the type to an interface that it has lost.
///
/// They cannot name `IHolds<Secret>` if `Secret` is internal. With `out T` it is an `IHolds<object>` too, which is lost
/// unless another `IHolds` has taken its place.
fn was_usable<'a>(types: &Types<'_, 'a>, lost: &Instance<'a>) -> bool {
    let model = types.old.hierarchy.model;
    let widens = |definition: Type| {
        let is_usable = |(argument, variance): (&Ty<'a>, _)| {
            model.can_name(argument) || variance == Variance::Out && !argument.is_value_type()
        };
        let is_replaced = |new: &Instance| new.ty.name().is_some_and(|name| name.is_same(definition.name()));
        lost.ty.arguments().iter().zip(definition.variances()).all(is_usable)
            && !types.new.supertypes.interfaces.iter().any(is_replaced)
    };
    model.can_name(&lost.ty) || lost.definition.is_some_and(widens)
}

/// The direct base, if the type no longer derives from it. One further up is missed by the type that had it directly.
pub(crate) fn lost_base<'t, 'a>(types: &'t Types<'_, 'a>) -> Option<&'t Ty<'a>> {
    // Every class is an object, also where a base is not found.
    let old = types.old.supertypes.bases.first().filter(|base| base.ty.primitive().is_none())?;
    (!types.new.supertypes.bases.iter().any(|base| base.ty.is_same(&old.ty))).then_some(&old.ty)
}

/// The public interfaces that it no longer has, whatever their type arguments.
pub(crate) fn lost_interfaces<'t, 'a>(types: &'t Types<'_, 'a>) -> Vec<&'t Instance<'a>> {
    let Pair { old, new } = types.map(|version| &*version.supertypes);
    let mut lost: Vec<_> = missing(&old.interfaces, &new.interfaces).iter().map(|&at| &old.interfaces[at]).collect();
    lost.retain(|interface| is_listed(&types.old, interface) && !is_from_kept_reference(types, &interface.ty));
    lost
}

/// The two versions can have different frameworks, in which `Enum` or `Stream` implement different interfaces.
fn is_from_kept_reference(types: &Types, interface: &Ty) -> bool {
    let Pair { old, new } = types.map(|version| &version.supertypes.bases);
    let kept = old.iter().filter(|base| new.iter().any(|other| other.ty.is_same(&base.ty)));
    let foreign = kept.filter_map(|base| base.definition).find(|base| !base.module.is_input);
    foreign.and_then(|base| types.old.hierarchy.supertypes(base).ok()).is_some_and(|supertypes| {
        let mut names = supertypes.interfaces.iter().filter_map(|own| own.ty.name());
        interface.name().is_some_and(|name| names.any(|own| own.is_same(name)))
    })
}

pub(super) fn base(types: &Types, verdicts: &mut Verdicts) {
    let Pair { old, new } = types.map(|version| version.supertypes.bases.first());
    match (lost_base(types), old.zip(new)) {
        _ if types.old.kind != types.new.kind => {}
        (Some(lost), _) => {
            verdicts.reaching(Reach::CONVERSIONS).breaks(format_args!("no longer derives from {}", shown(lost)))
        }
        (None, Some((old, new))) if !old.ty.is_same(&new.ty) => {
            verdicts.harmless(format_args!("now derives from {}", shown(&new.ty)));
        }
        _ => {}
    }
}

pub(super) fn interfaces(types: &Types, verdicts: &mut Verdicts) {
    let verb = if types.new.ty.is_interface() { "extends" } else { "implements" };
    let mut lost = lost_interfaces(types);
    lost.retain(|interface| was_usable(types, interface));
    if !lost.is_empty() {
        verdicts.reaching(Reach::CONVERSIONS).breaks(format_args!(
            "no longer {verb} {}",
            some_of(lost.into_iter().map(|interface| shown(&interface.ty)))
        ));
    }
    let Pair { old, new } = types.map(|version| &*version.supertypes);
    let mut gained = missing(&new.interfaces, &old.interfaces);
    gained.retain(|&at| new.is_declared[at] && types.new.hierarchy.model.can_name(&new.interfaces[at].ty));
    let (asking, others): (Vec<_>, Vec<_>) = gained
        .into_iter()
        .map(|at| &new.interfaces[at])
        .partition(|interface| types.new.ty.is_interface() && asks_for_members(&types.new, interface));
    for (is_break, list, cost) in
        [(true, asking, ", whose members implementing types must supply"), (false, others, "")]
    {
        if !list.is_empty() {
            let names = some_of(list.iter().map(|interface| shown(&interface.ty)));
            let reach = if is_break { Reach::SUPPLY } else { Reach::VALUE };
            verdicts.reaching(reach).add(is_break, format_args!("now {verb} {names}{cost}"));
        }
    }
}

/// Whether a base interface has an abstract member for which no interface of `of` has a body. One not found may.
fn asks_for_members<'a>(of: &TypeVersion<'_, 'a>, interface: &Instance<'a>) -> bool {
    let Some(definition) = interface.definition else { return true };
    let mut bodies = FxHashSet::default();
    for ty in of.supertypes.interfaces.iter().filter_map(|other| other.definition).chain([of.ty]) {
        for member in of.hierarchy.members(ty).all.iter().filter(|member| !member.is(Traits::ABSTRACT)) {
            let own =
                member.implemented_by_row().filter(|it| of.hierarchy.model.definition(&it.owner) == Some(definition));
            bodies.extend(own.map(|declaration| declaration.name));
        }
    }
    let members = of.hierarchy.members(definition);
    let mut asked = members.all.iter().filter(|member| member.is(Traits::ABSTRACT)).flat_map(|member| member.methods());
    asked.any(|(_, name)| !bodies.contains(name))
}

/// What derived classes must newly supply, where no change to a visible member of an open class shows it.
pub(super) fn abstract_members(types: &Types, verdicts: &mut Verdicts) -> Result<()> {
    let Pair { old, new } = types;
    if !old.is_open || !new.is_open || !new.ty.is_abstract() {
        return Ok(());
    }
    let is_hidden = |flags| flags & ABSTRACT != 0 && !Access::of_member(flags).is_visible();
    if types.turned(|version| version.ty.raw().methods().any(|method| is_hidden(method.flags()))) == Some(true) {
        let reason = "has a new abstract member that other assemblies cannot see, and so cannot supply";
        verdicts.reaching(Reach::SUPPLY).breaks(reason);
    }
    if new.kind != TypeKind::Class {
        return Ok(());
    }
    let (gained, mut asked) = (missing(&new.supertypes.bases, &old.supertypes.bases), Vec::new());
    for (at, base) in new.supertypes.bases.iter().enumerate() {
        if gained.contains(&at) || base.definition.is_some_and(|base| base.module.is_input && !is_open(base)) {
            for member in new.hierarchy.members_of(base, |member| member.is(Traits::ABSTRACT))? {
                if is_left_abstract(new, &member)? && !is_left_abstract(old, &member)? {
                    asked.push(member.name);
                }
            }
        }
    }
    if !asked.is_empty() {
        let names = some_of(asked);
        verdicts.reaching(Reach::SUPPLY).breaks(format_args!("now inherits what derived classes must supply: {names}"));
    }
    Ok(())
}

fn is_left_abstract<'a>(of: &TypeVersion<'_, 'a>, member: &Member<'a>) -> Result<bool> {
    let (own, inherited) = (of.members(), of.inherited(member.name)?);
    let mut nearest_first =
        own.named(member.name).filter(|own| own.has_same_signature(member)).chain(inherited.like(member));
    Ok(nearest_first.next().is_some_and(|found| found.is(Traits::ABSTRACT)))
}
