//! A type's or member's declaration on one line, without attributes.

use crate::Result;
use crate::describing::names::{self, Declarer, Style};
use crate::reading::model::{Hierarchy, Member, Type};

/// With its base, and every listed interface that it has.
pub(crate) fn of_type<'a>(hierarchy: &Hierarchy<'a>, style: Style, ty: Type<'a>) -> Result<String> {
    let supertypes = hierarchy.supertypes(ty)?;
    let listed =
        supertypes.interfaces.iter().filter(|it| it.definition.is_none_or(|ty| hierarchy.model.lists_type(ty)));
    let interfaces: Vec<_> = listed.map(|interface| &interface.ty).collect();
    let base = supertypes.bases.first().map(|base| &base.ty);
    Ok(names::text(|out| Declarer::new(hierarchy, style).ty(out, ty, &[], base, &interfaces)))
}

pub(crate) fn of_member<'a>(hierarchy: &Hierarchy<'a>, style: Style, member: &Member<'a>) -> String {
    names::text(|out| Declarer::new(hierarchy, style).member(out, member, &[]))
}
