//! What the arguments of the callers' attributes name. That is text in a blob, and no row refers to it.

use super::Callers;
use crate::Result;
use crate::base::limits;
use crate::describing::names::uid::type_uid;
use crate::reading::ecma::TableRow;
use crate::reading::ecma::il::Operation;
use crate::reading::model::{Argument, AttributeData, Module, Token, Ty, Type, TypeName, Value};
use crate::working::linking::usage::{How, Site};

pub(super) enum Named<'a> {
    /// In a `typeof`, or as the type of an enum's value.
    Type(TypeName<'a>),
    /// The UID of a property or field that a named argument may set.
    Member(String),
}

/// Only what is the library's.
pub(super) fn arguments<'a>(callers: &Callers<'a>, module: &'a Module) -> Result<Vec<(Named<'a>, Site<'a>)>> {
    let of_module = [module.assembly_row(), module.module_row()].into_iter().flatten().map(|(ty, row)| (ty, None, row));
    let mut found = Vec::new();
    for (owner, member, row) in module.types().flat_map(rows_of).chain(of_module) {
        for attribute in owner.attributes(row) {
            let Some(data) = attribute.read(callers.model) else { continue };
            let site = |how| Site::new(attribute.constructor, how, owner, member);
            let (mut types, known) = (Vec::new(), found.len());
            let all = data.arguments.iter().chain(data.named.iter().map(|(_, argument)| argument));
            all.for_each(|argument| types_in(argument, &mut types));
            types.dedup();
            types.retain(|&name| callers.library.has(callers.model, name));
            found.extend(types.into_iter().map(|name| (Named::Type(name), site(How::Argument))));
            let store = site(How::Code(Operation::Store));
            for class in classes(callers, &data) {
                found.extend(data.named.iter().map(|(name, _)| (Named::Member(format!("{class}.{name}")), store)));
                callers.spend(data.named.len() * (class.len() + limits::SITE_STEPS))?;
            }
            callers.spend((found.len() - known) * limits::SITE_STEPS)?;
        }
    }
    Ok(found)
}

/// Each row in a type that can have attributes, after the type and the member that it belongs to.
fn rows_of(ty: Type<'_>) -> impl Iterator<Item = (Type<'_>, Option<Token>, Token)> {
    let others = ty.declared_properties().chain(ty.declared_events()).map(|member| member.token());
    let members = ty.raw().fields().map(TableRow::token).chain(others).map(|member| (Some(member), member));
    let methods = ty.raw().methods().flat_map(|method| {
        method.params().map(TableRow::token).chain([method.token()]).map(move |row| (Some(method.token()), row))
    });
    members.chain(methods).chain([(None, ty.token())]).map(move |(member, row)| (ty, member, row))
}

fn types_in<'a>(argument: &Argument<'a>, found: &mut Vec<TypeName<'a>>) {
    fn names<'a>(ty: &Ty<'a>, found: &mut Vec<TypeName<'a>>) {
        found.extend(ty.name());
        ty.parts().for_each(|part| names(part, found));
    }
    names(&argument.ty, found);
    match &argument.value {
        Value::Constant(_) => {}
        Value::Type(ty) => names(ty, found),
        Value::Array(items) => items.iter().for_each(|item| types_in(item, found)),
    }
}

/// The UIDs of the library's classes that may declare what the named arguments set.
fn classes<'a>(callers: &Callers<'a>, data: &AttributeData<'a>) -> Vec<String> {
    let own = (!data.named.is_empty()).then(|| callers.model.definition(&data.ty)).flatten();
    let all = std::iter::successors(own, |class| callers.model.definition(&class.base()?)).take(limits::NESTING);
    all.filter(|&class| callers.library.defines(class)).map(|class| type_uid(class.name())).collect()
}
