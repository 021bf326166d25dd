//! The uses that a compiler leaves nothing of: it copies a constant's value, and may drop what is `[Conditional]`.

use crate::reading::ecma::{TableRow, flags};
use crate::reading::model::{Access, Known, Model, Token, Traits, Type};
use crate::working::changes::reach::{Item, Reach};
use crate::working::changes::versions::{Pair, Row};

/// `old` is the model of the old version.
pub(super) fn may_be_used_unseen<'a>(old: &'a Model, item: &Item<'a>, reach: Reach) -> bool {
    let is_dropped = |ty: Type<'a>| is_conditional(old, ty, ty.token());
    match item {
        &Item::Type(Pair { old: Some(ty), .. }) => {
            reach.intersects(Reach::USE | Reach::CREATE) && is_dropped(ty)
                || reach.contains(Reach::WITHIN) && holds_such_members(old, ty)
        }
        Item::Member { owner, versions: Pair { old: Some(member), .. } } if reach.contains(Reach::USE) => {
            member.is(Traits::CONST) || is_conditional(old, member.owner, member.token) || is_dropped(*owner)
        }
        _ => false,
    }
}

fn is_conditional<'a>(model: &'a Model, owner: Type<'a>, row: Token) -> bool {
    Row::new(model, owner, row).attribute("System.Diagnostics", "Conditional").is_some()
}

fn holds_such_members<'a>(model: &'a Model, ty: Type<'a>) -> bool {
    let is_listed = |flags| model.lists(Access::of_member(flags));
    let is_constant =
        |flags, row| flags & flags::field::LITERAL != 0 || ty.module.known(row).has(Known::DecimalConstant);
    ty.raw().fields().any(|field| is_listed(field.flags()) && is_constant(field.flags(), field.token()))
        || ty.raw().methods().any(|method| is_listed(method.flags()) && is_conditional(model, ty, method.token()))
        || ty.nested().any(|nested| model.lists(nested.access()) && holds_such_members(model, nested))
}
