//! Names as the runtime has them: ``Ns.Outer`1+Inner<A>``.

use super::separated;
use crate::reading::model::{Shape, Ty, TypeName};

/// ``Outer`1+Inner``
pub(crate) fn nested_name(out: &mut String, name: TypeName) {
    if let Some(enclosing) = name.enclosing() {
        nested_name(out, enclosing);
        out.push('+');
    }
    out.push_str(name.metadata_name());
}

/// ``Ns.Outer`1+Inner``
pub(crate) fn full_name(out: &mut String, name: TypeName) {
    let namespace = name.namespace();
    if !namespace.is_empty() {
        out.push_str(namespace);
        out.push('.');
    }
    nested_name(out, name);
}

/// With all type arguments.
pub(crate) fn constructed(out: &mut String, ty: &Ty) {
    write(out, ty, true);
}

/// Without type arguments.
pub(crate) fn plain(out: &mut String, ty: &Ty) {
    write(out, ty, false);
}

fn write(out: &mut String, ty: &Ty, with_arguments: bool) {
    let list = |out: &mut String, types: &mut dyn Iterator<Item = &Ty>| {
        out.push('<');
        separated(out, ",", types, |out, ty| write(out, ty, with_arguments));
        out.push('>');
    };
    match &ty.shape {
        Shape::Primitive(primitive) | Shape::Native(primitive) => out.push_str(primitive.full_name()),
        Shape::Dynamic => out.push_str("System.Object"),
        Shape::Named { name, arguments, .. } => {
            full_name(out, *name);
            if with_arguments && !arguments.is_empty() {
                list(out, &mut arguments.iter());
            }
        }
        Shape::Parameter { name, .. } => out.push_str(name),
        Shape::Array { element, rank } => {
            write(out, element, with_arguments);
            array_suffix(out, *rank);
        }
        Shape::Pointer(target) | Shape::Ref(target) => {
            write(out, target, with_arguments);
            out.push(if matches!(ty.shape, Shape::Pointer(_)) { '*' } else { '&' });
        }
        Shape::Function(signature) => {
            out.push_str("delegate*");
            list(out, &mut signature.parameters.iter().chain([&signature.returns]));
        }
    }
}

/// `[]` for a vector, `[,]` for two dimensions.
pub(crate) fn array_suffix(out: &mut String, rank: Option<u8>) {
    out.push('[');
    out.extend((1..rank.unwrap_or(1)).map(|_| ','));
    out.push(']');
}
