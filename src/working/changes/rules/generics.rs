//! Type parameters: their constraints, variance and names.

use super::verdicts::{Members, Types, Verdicts};
use crate::reading::model::{Hierarchy, Primary, Substitution, Ty, TypeParameter, Variance};
use crate::working::changes::reach::Reach;
use crate::working::changes::versions::{Pair, now, shown};

fn own_parameters<'a>(types: &Types<'_, 'a>) -> Pair<Vec<TypeParameter<'a>>> {
    types.map(|version| version.ty.type_parameters().split_off(version.ty.inherited_arity()))
}

pub(super) fn constraints_of_type(types: &Types, verdicts: &mut Verdicts) {
    constraints(&own_parameters(types), types.map(|version| version.hierarchy), false, verdicts);
}

/// An override relies on the constraints that it inherits, and an implementation must repeat them.
pub(super) fn constraints_of_method(members: &Members, verdicts: &mut Verdicts) {
    let (parameters, hierarchies) = (members.map(|it| it.type_parameters()), members.map(|it| it.of.hierarchy));
    constraints(&parameters, hierarchies, members.old.is_implemented_by_callers(), verdicts);
}

fn constraints<'a>(
    parameters: &Pair<Vec<TypeParameter<'a>>>,
    hierarchies: Pair<&Hierarchy<'a>>,
    is_relied_on: bool,
    verdicts: &mut Verdicts,
) {
    let reach = |is_tighter: bool| match (is_tighter, is_relied_on) {
        (true, true) => Reach::ARGUMENTS | Reach::IMPLICIT,
        (true, false) => Reach::ARGUMENTS,
        (false, true) => Reach::IMPLEMENTATIONS,
        (false, false) => Reach::USUAL,
    };
    for (old, new) in parameters.old.iter().zip(&parameters.new) {
        let (gained, lost) = (not_implied(new, old, hierarchies.old), not_implied(old, new, hierarchies.new));
        for (is_gained, list) in [(true, gained), (false, lost)].into_iter().filter(|(_, list)| !list.is_empty()) {
            let reason = format_args!("{} constrains {} to {}", now(is_gained), old.name, list.join(", "));
            verdicts.reaching(reach(is_gained)).add(is_gained || is_relied_on, reason);
        }
        if let Some(allows) = (Pair { old, new }).turned(|parameter| parameter.allows_ref_struct) {
            verdicts.reaching(reach(!allows)).add_listed(
                !allows || is_relied_on,
                format_args!("{} allows a ref struct for", now(allows)),
                old.name,
            );
        }
    }
}

/// The constraints of `asking` that an argument for `known` need not meet. `hierarchy` is that of `known`.
pub(crate) fn not_implied<'a>(
    asking: &TypeParameter,
    known: &TypeParameter<'a>,
    hierarchy: &Hierarchy<'a>,
) -> Vec<String> {
    use Primary::{Class, NotNull, NullableClass, Struct, Unmanaged};
    let is_value = matches!(known.primary, Some(Struct | Unmanaged));
    let primary = match (asking.primary, known.primary) {
        (asking, known) if asking == known => None,
        (Some(Class), Some(NullableClass)) => Some("a class that is not nullable"),
        (Some(NullableClass), Some(Class)) | (Some(NotNull), Some(Class)) | (None, _) => None,
        (Some(Struct | NotNull), _) if is_value => None,
        (Some(Class | NullableClass), _) => Some("class"),
        (Some(Struct), _) => Some("struct"),
        (Some(Unmanaged), _) => Some("unmanaged"),
        (Some(NotNull), _) => Some("notnull"),
    };
    let constructor = (asking.needs_constructor && !known.needs_constructor && !is_value).then_some("new()");
    let is_implied = |asked: &Ty| known.constraints.iter().any(|ty| ty.is_same(asked) || extends(hierarchy, ty, asked));
    let types = asking.constraints.iter().filter(|asked| !is_implied(asked)).map(shown);
    primary.map(str::to_owned).into_iter().chain(types).chain(constructor.map(str::to_owned)).collect()
}

pub(crate) fn extends<'a>(hierarchy: &Hierarchy<'a>, ty: &Ty<'a>, supertype: &Ty) -> bool {
    let Some(definition) = hierarchy.model.definition(ty) else { return false };
    let substitution = Substitution::new(definition, ty.arguments());
    hierarchy.supertypes(definition).is_ok_and(|supertypes| {
        let mut all = supertypes.bases.iter().chain(&supertypes.interfaces);
        all.any(|own| substitution.apply(&own.ty).is_ok_and(|own| own.is_same(supertype)))
    })
}

pub(super) fn variance(types: &Types, verdicts: &mut Verdicts) {
    let variances = types.old.ty.variances().zip(types.new.ty.variances());
    for (name, (old, new)) in types.old.ty.parameter_names().zip(variances).filter(|(_, (old, new))| old != new) {
        let word = |variance| if variance == Variance::Out { "covariant" } else { "contravariant" };
        match old {
            Variance::None => verdicts.harmless(format_args!("is now {} in {name}", word(new))),
            _ => verdicts.reaching(Reach::CONVERSIONS).breaks(format_args!("is no longer {} in {name}", word(old))),
        }
    }
}

pub(super) fn names_of_type(types: &Types, verdicts: &mut Verdicts) {
    names(&own_parameters(types), verdicts);
}

pub(super) fn names_of_method(members: &Members, verdicts: &mut Verdicts) {
    names(&members.map(|member| member.type_parameters()), verdicts);
}

fn names(parameters: &Pair<Vec<TypeParameter>>, verdicts: &mut Verdicts) {
    for (old, new) in parameters.old.iter().zip(&parameters.new).filter(|(old, new)| old.name != new.name) {
        verdicts.harmless(format_args!("renamed the type parameter {} to {}", old.name, new.name));
    }
}
