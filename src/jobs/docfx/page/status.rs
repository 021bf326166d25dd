//! Whether an item is obsolete or experimental. No filter of attributes hides that.

use super::model::Status;
use crate::describing::comments::commonmark::{escape, is_absolute};
use crate::describing::names::{self, literal};
use crate::reading::model::{Argument, AttributeData, Constant, Model, Token, Type, Value};

/// Of a type, or of a member of `owner`.
pub(super) fn of<'a>(model: &'a Model, owner: Type<'a>, row: Token) -> Status {
    let mut status = Status::default();
    for attribute in owner.attributes(row) {
        match attribute.ty() {
            Some(ty) if ty.is("System", "ObsoleteAttribute") => {
                status.obsolete = Some(attribute.read(model).as_ref().map(obsolete).unwrap_or_default());
            }
            Some(ty) if ty.is("System.Diagnostics.CodeAnalysis", "ExperimentalAttribute") => {
                status.experimental = Some(experimental(attribute.read(model).as_ref()));
            }
            _ => {}
        }
    }
    status
}

fn obsolete(attribute: &AttributeData) -> String {
    let mut parts = vec![sentence(attribute.arguments.first().and_then(text))];
    if let Some(Argument { value: Value::Constant(Constant::Boolean(true)), .. }) = attribute.arguments.get(1) {
        parts.push("Using it is an error.".to_owned());
    }
    parts.extend(named(attribute, "DiagnosticId").map(|id| diagnostic(attribute, &id)));
    parts.join(" ").trim().to_owned()
}

fn experimental(attribute: Option<&AttributeData>) -> String {
    let message = attribute.and_then(|attribute| named(attribute, "Message"));
    let mut parts = vec![sentence(message.or(Some("A later version may change or remove it.".to_owned())))];
    parts.extend(attribute.and_then(|attribute| Some(diagnostic(attribute, &text(attribute.arguments.first()?)?))));
    parts.join(" ")
}

fn sentence(message: Option<String>) -> String {
    names::text(|out| {
        escape::text(out, message.as_deref().unwrap_or_default().trim());
        escape::line_start(out, 0);
        out.push_str(if out.ends_with(char::is_alphanumeric) { "." } else { "" });
    })
}

/// The ID under which the compiler reports a use.
fn diagnostic(attribute: &AttributeData, id: &str) -> String {
    names::text(|out| {
        out.push('(');
        match named(attribute, "UrlFormat").map(|url| url.replacen("{0}", id, 1)).filter(|url| is_absolute(url)) {
            Some(url) => escape::link(out, id, &url),
            None => escape::text(out, id),
        }
        out.push(')');
    })
}

fn named(attribute: &AttributeData, name: &str) -> Option<String> {
    text(&attribute.named.iter().find(|(own, _)| *own == name)?.1)
}

fn text(argument: &Argument) -> Option<String> {
    match &argument.value {
        Value::Constant(Constant::Null) | Value::Type(_) | Value::Array(_) => None,
        Value::Constant(value) => Some(names::text(|out| literal::plain(out, value))).filter(|text| !text.is_empty()),
    }
}
