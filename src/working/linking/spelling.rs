//! A reference to a member as text. All that is known of the member is in the reference, since it may not exist.

use crate::describing::names::{self, Keywords, Language, Style, push_number, separated, uid};
use crate::reading::ecma::rows;
use crate::reading::ecma::signature::{generic_arity, is_field};
use crate::reading::model::{Module, Shape, Ty, Type, TypeName};

/// The UID that the member has as a field or method of the type which the reference names. An accessor goes by its own name.
pub(crate) fn reference_uid(module: &Module, row: rows::MemberRef) -> String {
    names::text(|out| {
        owner_name(module, row).into_iter().for_each(|owner| uid::definition(out, owner));
        out.push('.');
        if is_field(row.signature()) {
            return out.push_str(row.name());
        }
        uid::member_name(out, row.name());
        if let arity @ 1.. = generic_arity(row.signature()) {
            out.push_str("``");
            push_number(out, arity);
        }
        let signature = module.signature(row.signature());
        if !signature.parameters.is_empty() {
            out.push('(');
            separated(out, ",", &signature.parameters, |out, ty| uid::ROSLYN.parameter_type(out, ty));
            out.push(')');
        }
        if uid::is_conversion(row.name()) {
            out.push('~');
            uid::ROSLYN.parameter_type(out, &signature.returns);
        }
    })
}

/// The type that a reference names, without its arguments. `None` for a method of an array or of a module.
fn owner_name<'a>(module: &'a Module, row: rows::MemberRef) -> Option<TypeName<'a>> {
    TypeName::of(module, module.metadata().without_arguments(row.class()?))
}

/// A field's or method's signature in C#'s words, to tell a reader what was looked for and what is there.
pub(crate) struct Spelled {
    /// A method's result, or a field's type.
    pub(crate) result: String,
    /// `<T>(int, ref T)`. Empty for a field.
    pub(crate) parameters: String,
}

impl Spelled {
    /// `blob` is in `module`, and is the signature of a member of `owner`.
    pub(crate) fn new<'a>(module: &'a Module, blob: &[u8], owner: Type<'a>) -> Self {
        /// A reference has no names for a method's type parameters.
        fn method_parameter(index: u32) -> &'static str {
            ["T1", "T2", "T3", "T4", "T5", "T6", "T7", "T8"].get(index as usize).unwrap_or(&"T")
        }
        fn name_parameters<'a>(ty: &mut Ty<'a>, owner: Type<'a>) {
            if let Shape::Parameter { scope, index, name } = &mut ty.shape {
                let of_type = || owner.parameter_names().nth(*index as usize).unwrap_or("T");
                *name = if scope.is_some() { of_type() } else { method_parameter(*index) };
            }
            ty.parts_mut().for_each(|part| name_parameters(part, owner));
        }
        let write = |out: &mut String, mut ty: Ty<'a>| {
            name_parameters(&mut ty, owner);
            out.push_str(if matches!(ty.shape, Shape::Ref(_)) { "ref " } else { "" });
            style().ty(out, &ty);
        };
        let signature = module.signature(blob);
        let parameters = names::text(|out| {
            if let arity @ 1.. = generic_arity(blob) {
                out.push('<');
                separated(out, ", ", 0..arity.min(64), |out, index| out.push_str(method_parameter(index)));
                out.push('>');
            }
            if !is_field(blob) {
                out.push('(');
                separated(out, ", ", signature.parameters, write);
                out.push(')');
            }
        });
        Self { result: names::text(|out| write(out, signature.returns)), parameters }
    }
}

/// A type as C# names it, without its namespace.
pub(crate) fn type_name(name: TypeName) -> String {
    let ty = if let TypeName::Def(ty) = name { ty.as_ty() } else { Ty::named(name, false, Vec::new()) };
    names::text(|out| style().ty(out, &ty))
}

fn style() -> Style {
    Style::new(Language::CSharp, Keywords::ALL)
}
