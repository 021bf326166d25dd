//! On the pages of which types an extension method is listed.
//!
//! C# can call one on any type that converts to its receiver. docfx lists fewer, because of how it compiles its inputs,
//! and the pages agree with it.

use crate::describing::source::Builds;
use crate::reading::model::{Member, Model, Module, Primitive, Shape, Ty, Type, TypeParameter};

/// What decides how far an extension method reaches.
pub(super) struct Reach<'a> {
    home: &'a Module,
    /// Whether its receiver or its constraints name a type of the inputs.
    names_input: bool,
    /// Whether they name any type but `object`.
    names_type: bool,
    /// Whether its receiver must be a type that the compiler did not find. For docfx nothing converts to that.
    needs_stub: bool,
}

impl<'a> Reach<'a> {
    pub(super) fn of(model: &'a Model, method: &Member<'a>) -> Self {
        let mut reach = Self { home: method.owner.module, names_input: false, names_type: false, needs_stub: false };
        let Some(receiver) = method.parameters.first().map(|this| &this.ty) else { return reach };
        let type_parameters = method.type_parameters();
        let is_input = |ty: &Ty<'a>| model.definition(ty).is_some_and(|definition| definition.module.is_input);
        let names_any = |parameter: &TypeParameter<'a>| parameter.constraints.iter().any(|ty| ty.contains(&is_input));
        reach.names_input = match receiver.arguments() {
            // C# knows a span and a primitive type by their names, whichever assembly they are from.
            [element] if receiver.is("System", "Span`1") || receiver.is("System", "ReadOnlySpan`1") => {
                match element.shape {
                    Shape::Parameter { index, .. } => type_parameters.get(index as usize).is_some_and(names_any),
                    _ => element.primitive().is_none() && element.contains(&is_input),
                }
            }
            _ => receiver.contains(&is_input) || type_parameters.iter().any(names_any),
        };
        let is_named = |ty: &Ty<'a>| ty.name().is_some() || ty.primitive().is_some_and(|own| own != Primitive::Object);
        reach.names_type =
            receiver.contains(&is_named) || type_parameters.iter().any(|own| !own.constraints.is_empty());
        let is_bound_by_stub = |ty: &Ty<'a>| match ty.shape {
            Shape::Parameter { index, .. } => {
                type_parameters.get(index as usize).is_some_and(|own| own.constraints.iter().any(Ty::is_stub))
            }
            _ => false,
        };
        reach.needs_stub = receiver.is_stub() || receiver.contains(&is_bound_by_stub);
        reach
    }

    /// docfx compiles each DLL apart, so a method that names a type of the inputs reaches only its own assembly. From
    /// source it reaches every project in its language, or if it names any type, those for its framework.
    pub(super) fn includes(&self, ty: Type, builds: &Builds) -> bool {
        match (builds.of(self.home), builds.of(ty.module)) {
            _ if self.needs_stub => false,
            (Some(own), Some(other)) => {
                own.language == other.language && (!self.names_type || own.shares_framework_with(other))
            }
            _ => !self.names_input || self.home.assembly == ty.module.assembly,
        }
    }
}
