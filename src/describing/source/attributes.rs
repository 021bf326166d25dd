//! From the attributes that metadata has to those that the source had.

use crate::reading::ecma::{Table, rows};
use crate::reading::model::{AttributeData, Model, Token, Ty, Type};

/// What compilers put on declarations of their own accord, and people seldom or never do.
const ADDED: [&str; 12] = [
    "AccessedThroughProperty",
    "AsyncIteratorStateMachine",
    "AsyncStateMachine",
    "CompilerGenerated",
    "DefaultMember",
    "IteratorStateMachine",
    "Nullable",
    "NullableContext",
    "NullablePublicOnly",
    "PreserveBaseOverrides",
    "RefSafetyRules",
    "StandardModule",
];

/// `tdSerializable` and `fdNotSerialized` (ECMA-335 II.23.1.15, II.23.1.5).
const SERIALIZABLE: u32 = 0x2000;
const NOT_SERIALIZED: u16 = 0x80;

/// `written` has the names in the source, if they are known.
pub(super) fn restore<'a>(
    model: &'a Model,
    owner: Type<'a>,
    row: Token,
    written: &[String],
    attributes: &mut Vec<AttributeData<'a>>,
    is_wanted: impl Fn(&Ty<'a>) -> bool,
) {
    let position = |name: &str| written.iter().position(|own| bare(own).eq_ignore_ascii_case(name));
    let name_of = |attribute: &AttributeData<'a>| bare(attribute.ty.name().map_or("", |name| name.metadata_name()));
    attributes.retain(|attribute| !ADDED.contains(&name_of(attribute)) || position(name_of(attribute)).is_some());

    let field = owner.module.metadata().get::<rows::Field>(row);
    let flag = match row.table {
        Table::TypeDef if owner.raw().flags() & SERIALIZABLE != 0 => "SerializableAttribute",
        _ if field.is_some_and(|field| field.flags() & NOT_SERIALIZED != 0) => "NonSerializedAttribute",
        _ => return,
    };
    if let Some(ty) = model.core_type("System", flag).map(Type::as_ty).filter(is_wanted) {
        let own = position(bare(flag));
        let at = attributes.iter().take_while(|other| position(name_of(other)) < own).count();
        attributes.insert(at, AttributeData { ty, parameters: Vec::new(), arguments: Vec::new(), named: Vec::new() });
    }
}

fn bare(name: &str) -> &str {
    name.strip_suffix("Attribute").unwrap_or(name)
}
