//! Whether a member extends another type, and how. The runtime sees none of this, so only a caller's source is at stake.

use super::verdicts::{Members, Verdicts};
use crate::reading::model::{Member, MemberKind, Traits, Ty};
use crate::working::changes::versions::{Pair, now, shown};

/// What a caller writes a member after, besides the name of the member's own type.
enum Receiver<'m, 'a> {
    /// It extends nothing.
    None,
    /// `text.Words()`, whether the member has a `this` parameter or stands in a block.
    Value,
    /// `string.Nothing`, for a static member of a block.
    Type(&'m Ty<'a>),
    /// `a + b`, for an operator of a block.
    Operand,
}

impl<'m, 'a> Receiver<'m, 'a> {
    fn of(member: &'m Member<'a>) -> Self {
        let declared = member.as_declared();
        match member.block() {
            None if member.is(Traits::EXTENSION) => Self::Value,
            None => Self::None,
            Some(_) if declared.name.starts_with("op_") && declared.kind != MemberKind::Property => Self::Operand,
            Some(block) if declared.is(Traits::STATIC) => Self::Type(&block.receiver.ty),
            Some(_) => Self::Value,
        }
    }
}

pub(super) fn receiver(members: &Members, verdicts: &mut Verdicts) {
    let Pair { old, new } = members.map(|member| Receiver::of(member.member));
    let is_method = members.old.kind.is_method();
    let is_classic = |member: &Member| member.is(Traits::EXTENSION);
    let what = if is_classic(&members.old) || is_classic(&members.new) { "method" } else { "member" };
    match (old, new) {
        (Receiver::None, Receiver::None)
        | (Receiver::Value, Receiver::Value)
        | (Receiver::Operand, Receiver::Operand) => {}
        (Receiver::Type(old), Receiver::Type(new)) if old.is_same(new) => {}
        // A method can still be called through its own class, but a property cannot.
        (Receiver::None, _) => verdicts.add(!is_method, format_args!("is now an extension {what}")),
        (_, Receiver::None) => verdicts.breaks(format_args!("is no longer an extension {what}")),
        (Receiver::Type(old), Receiver::Type(new)) => {
            verdicts.breaks(format_args!("now extends {} in place of {}", shown(new), shown(old)));
        }
        (_, new) => verdicts.breaks(format_args!("is {} called on a value", now(matches!(new, Receiver::Value)))),
    }
}
