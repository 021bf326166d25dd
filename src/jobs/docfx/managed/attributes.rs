//! An item's or parameter's `attributes`.

use crate::base::emit::Emitter;
use crate::describing::names::uid::ROSLYN;
use crate::describing::names::{self, literal};
use crate::reading::model::{Argument, AttributeData, Constant, Primitive, Shape, Ty, Value};
use crate::working::pages::filter::Filter;

/// docfx has no form for an array or a hidden type. An attribute whose constructor takes one is left out here, though
/// the declaration shows it.
pub(super) fn write<'a>(out: &mut Emitter, filter: &Filter<'a>, attributes: &[AttributeData<'a>]) {
    let has_form = |argument: &Argument<'a>| match &argument.value {
        Value::Type(ty) => filter.shows(ty),
        _ => !matches!(argument.ty.shape, Shape::Array { .. }),
    };
    let mut attributes = attributes.iter().filter(|attribute| attribute.arguments.iter().all(has_form)).peekable();
    if attributes.peek().is_none() {
        return;
    }
    let write_attribute = |out: &mut Emitter, attribute: &AttributeData<'a>| {
        let uid = filter.context.ids.type_spec(&attribute.ty);
        out.key("type").string(&uid);
        out.key("ctor").string(&constructor(uid, attribute));
        out.key("arguments")
            .list(|out| attribute.arguments.iter().for_each(|a| out.map(|out| write_argument(out, filter, a))));
        let named: Vec<_> = attribute.named.iter().filter(|(_, argument)| has_form(argument)).collect();
        if !named.is_empty() {
            out.key("namedArguments").list(|out| {
                for (name, argument) in named {
                    out.map(|out| {
                        out.key("name").string(name);
                        write_argument(out, filter, argument);
                    });
                }
            });
        }
    };
    out.key("attributes").list(|out| attributes.for_each(|attribute| out.map(|out| write_attribute(out, attribute))));
}

fn constructor(mut uid: String, attribute: &AttributeData) -> String {
    uid.push_str(".#ctor");
    if !attribute.parameters.is_empty() {
        uid.push('(');
        names::separated(&mut uid, ",", &attribute.parameters, |out, ty| ROSLYN.ty(out, ty));
        uid.push(')');
    }
    uid
}

fn write_argument<'a>(out: &mut Emitter, filter: &Filter<'a>, argument: &Argument<'a>) {
    let ids = filter.context.ids;
    out.key("type").string(&ids.type_spec(&argument.ty));
    match &argument.value {
        Value::Constant(Constant::Null) | Value::Array(_) => {}
        Value::Constant(Constant::Boolean(value)) => out.key("value").bool(*value),
        Value::Constant(value) => {
            let text = names::text(|out| literal::plain(out, value));
            let is_number = match *value {
                Constant::Single(number) => number.is_finite(),
                Constant::Double(number) => number.is_finite(),
                Constant::Signed(_) | Constant::Unsigned(_) => !is_wider_than_int(filter, &argument.ty),
                _ => false,
            };
            if is_number { out.key("value").literal(&text) } else { out.key("value").string(&text) }
        }
        Value::Type(ty) => out.key("value").string(&ids.type_spec(ty)),
    }
}

/// docfx writes every value of such a type as a string, however small.
fn is_wider_than_int<'a>(filter: &Filter<'a>, ty: &Ty<'a>) -> bool {
    let width = ty.primitive().or_else(|| filter.context.model.definition(ty)?.enum_width());
    matches!(width, Some(Primitive::UInt32 | Primitive::Int64 | Primitive::UInt64))
}
