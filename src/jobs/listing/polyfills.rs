//! The internal types without which the stubs of a library for an older framework would not compile there.

use rustc_hash::FxHashSet;

use super::attributes::{matters, may_be_polyfill};
use crate::reading::model::{Declared, Model, Module, Type, TypeKind};

/// What the compiler asks for on behalf of `init`, `required` and `this`.
const FOR_KEYWORDS: [&str; 4] =
    ["IsExternalInit", "RequiredMemberAttribute", "CompilerFeatureRequiredAttribute", "ExtensionAttribute"];

/// The inputs' own copies of attributes of `System`, and the enums that those take.
pub(super) fn of(model: &Model) -> Vec<Type<'_>> {
    let is_copy = |ty: &Type| may_be_polyfill(ty.name()) && !model.lists_type(*ty);
    let is_attribute = |ty: Type| ty.base().is_some_and(|base| base.is("System", "Attribute"));
    let is_needed = |ty: &Type| FOR_KEYWORDS.contains(&ty.metadata_name()) || is_attribute(*ty) && matters(ty.name());
    let (mut needed, others): (Vec<_>, Vec<_>) =
        model.inputs().flat_map(Module::types).filter(is_copy).partition(is_needed);
    let members = Vec::from_iter(needed.iter().flat_map(|ty| ty.declared()).map(Declared::read));
    let mentioned = members.iter().flat_map(|member| member.types());
    let mentioned = FxHashSet::from_iter(mentioned.filter_map(|ty| model.definition(ty)));
    let bases = FxHashSet::from_iter(needed.iter().copied());
    // An attribute can derive from another, as those for platforms do.
    let is_derived =
        |ty: &Type| ty.base().and_then(|base| model.definition(&base)).is_some_and(|base| bases.contains(&base));
    needed.extend(
        others.into_iter().filter(|ty| ty.kind() == TypeKind::Enum && mentioned.contains(ty) || is_derived(ty)),
    );
    needed
}
