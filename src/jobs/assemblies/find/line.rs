//! An item on one line of a list: its full name first, so that names stand below each other and can be looked up again.

use super::tokens::Tokens;
use crate::describing::names::{Extent, Keywords, Sink, Style};
use crate::reading::model::{Member, MemberKind, Traits, Type, TypeKind};

/// `Zoo.Animals  namespace`
pub(super) fn of_namespace(name: &str) -> Tokens {
    let mut out = Tokens::default();
    out.name(name);
    noted(out, "namespace")
}

/// `Zoo.Animals.Herd<T>  class`
pub(super) fn of_type(style: Style, ty: Type) -> Tokens {
    let mut out = in_namespace(ty);
    // A keyword cannot follow a namespace.
    Style { keywords: Keywords::NONE, ..style }.ty(&mut out, &ty.as_ty());
    let kind = match ty.kind() {
        TypeKind::Interface => "interface",
        TypeKind::Struct => "struct",
        TypeKind::Enum => "enum",
        TypeKind::Delegate => "delegate",
        _ if ty.is_static() => "static class",
        _ => "class",
    };
    noted(out, kind)
}

/// `Zoo.Animals.Cat.Speak(int) -> string`
pub(super) fn of_member<'a>(style: Style, member: &Member<'a>) -> Tokens {
    let mut out = in_namespace(member.owner);
    let plain = Style { keywords: Keywords::NONE, ..style };
    style.member_in(&mut out, |out| plain.ty(out, &member.owner_ty()), member, Extent::Signature);
    let is_enum_value = member.is(Traits::CONST) && member.owner.kind() == TypeKind::Enum;
    let has_result = !matches!(member.kind, MemberKind::Constructor | MemberKind::Finalizer | MemberKind::Conversion);
    if has_result && !is_enum_value {
        out.marks(" -> ");
        style.ty(&mut out, &member.result.ty);
    }
    let note = match member.kind {
        MemberKind::Event => "event",
        MemberKind::Operator | MemberKind::Conversion => "",
        _ if is_enum_value => "",
        _ if member.is(Traits::CONST) => "const",
        _ if member.is(Traits::EXTENSION) => "extension",
        _ if member.is(Traits::STATIC) => "static",
        _ => "",
    };
    noted(out, note)
}

fn in_namespace(ty: Type) -> Tokens {
    let mut out = Tokens::default();
    if !ty.namespace().is_empty() {
        out.name(ty.namespace());
        out.marks(".");
    }
    out
}

fn noted(mut out: Tokens, note: &str) -> Tokens {
    if !note.is_empty() {
        out.marks("  ");
        out.keyword(note);
    }
    out
}
