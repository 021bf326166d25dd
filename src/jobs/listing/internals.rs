//! The internal types that stubs need.

use rustc_hash::FxHashSet;

use super::attributes::{matters, may_be_polyfill};
use super::line::is_identifier;
use crate::reading::model::{Declared, Model, Module, Primary, Shape, Ty, Type, TypeKind, TypeParameter};

/// A listing has none.
#[derive(Default)]
pub(super) struct Internals<'a> {
    /// Without these, the stubs of a library for an older framework would not compile there.
    polyfills: Vec<Type<'a>>,
    /// The type arguments of interfaces that public types implement. Only their names and kinds are declared.
    shells: FxHashSet<Type<'a>>,
}

impl<'a> Internals<'a> {
    pub(super) fn of(model: &'a Model) -> Self {
        let interfaces = model.listed_types().flat_map(Type::annotated_interfaces);
        let shells = interfaces.filter(|own| !model.can_name(own)).filter_map(|own| shells_for(model, &own));
        Self { polyfills: polyfills(model), shells: shells.flatten().collect() }
    }

    pub(super) fn has_shell(&self, ty: Type<'a>) -> bool {
        self.shells.contains(&ty)
    }

    pub(super) fn top_level(&self) -> impl Iterator<Item = Type<'a>> {
        self.polyfills.iter().chain(&self.shells).copied().filter(|ty| ty.enclosing().is_none())
    }
}

/// The internal types among the arguments of a public interface. `None` unless an empty type can stand for each.
pub(super) fn shells_for<'a>(model: &'a Model, interface: &Ty<'a>) -> Option<Vec<Type<'a>>> {
    let parameters = model.definition(interface).filter(|&own| model.lists_type(own))?.type_parameters();
    let hidden = interface.arguments().iter().zip(parameters).filter(|(argument, _)| !model.can_name(argument));
    let shell = |(mut argument, parameter): (&Ty<'a>, TypeParameter)| {
        while let Shape::Array { element, .. } = &argument.shape {
            argument = element;
        }
        let is_free = parameter.constraints.is_empty() && parameter.primary != Some(Primary::Unmanaged);
        let is_plain = |ty: &Type| ty.module.is_input && ty.total_arity() == 0 && is_identifier(ty.metadata_name());
        let has_place = |ty: &Type| ty.enclosing().is_none_or(|around| model.lists_type(around));
        model.definition(argument).filter(|ty| is_free && is_plain(ty) && has_place(ty) && !may_be_polyfill(ty.name()))
    };
    hidden.map(shell).collect()
}

pub(super) fn shell_keywords(ty: Type) -> &'static str {
    match ty.kind() {
        TypeKind::Struct => "internal struct",
        TypeKind::Enum => "internal enum",
        TypeKind::Interface => "internal interface",
        _ => "internal class",
    }
}

/// What the compiler asks for on behalf of `init`, `required` and `this`.
const FOR_KEYWORDS: [&str; 4] =
    ["IsExternalInit", "RequiredMemberAttribute", "CompilerFeatureRequiredAttribute", "ExtensionAttribute"];

/// The inputs' own copies of attributes of `System`, and the enums that those take.
fn polyfills(model: &Model) -> Vec<Type<'_>> {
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
