//! What sort of type it is, and its modifiers.

use std::fmt::{self, Display};

use super::modifiers::compare_access;
use super::verdicts::{Types, Verdicts};
use crate::reading::model::{Access, Known, TypeKind};
use crate::working::changes::reach::Reach;
use crate::working::changes::versions::{Pair, TypeVersion, now, shown};

/// The sorts of type that callers tell apart. A record class compares by value, and only a record can derive from it.
///
/// A record struct is a struct with more members, and those are compared as any others are.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Class,
    Record,
    Struct,
    RefStruct,
    Interface,
    Enum,
    Delegate,
}

impl Kind {
    fn of(version: &TypeVersion) -> Self {
        match version.kind {
            TypeKind::Class if version.ty.is_record() => Self::Record,
            TypeKind::Class => Self::Class,
            TypeKind::Struct if version.ty.has(Known::IsByRefLike) => Self::RefStruct,
            TypeKind::Struct => Self::Struct,
            TypeKind::Interface => Self::Interface,
            TypeKind::Enum => Self::Enum,
            TypeKind::Delegate => Self::Delegate,
        }
    }
}

impl Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Class => "a class",
            Self::Record => "a record",
            Self::Struct => "a struct",
            Self::RefStruct => "a ref struct",
            Self::Interface => "an interface",
            Self::Enum => "an enum",
            Self::Delegate => "a delegate",
        })
    }
}

pub(super) fn are(types: &Types, kind: TypeKind) -> bool {
    types.old.kind == kind && types.new.kind == kind
}

pub(super) fn kind(types: &Types, verdicts: &mut Verdicts) {
    let Pair { old, new } = types.map(Kind::of);
    if old != new {
        verdicts
            .add(!matches!((old, new), (Kind::RefStruct, Kind::Struct)), format_args!("is now {new}, and was {old}"));
    }
}

pub(super) fn accessibility(types: &Types, verdicts: &mut Verdicts) {
    compare_access("is", types.map(|version| version.ty.access()), false, Reach::WITHIN, verdicts);
}

pub(super) fn sealed(types: &Types, verdicts: &mut Verdicts) {
    if !are(types, TypeKind::Class) {
        return;
    }
    match (types.turned(|version| version.is_open), types.turned(|version| version.ty.is_sealed())) {
        (Some(false), Some(true)) => verdicts.reaching(Reach::DERIVE).breaks("is now sealed"),
        (Some(false), _) => {
            verdicts.reaching(Reach::DERIVE).breaks("can no longer be derived from, as it has no visible constructor")
        }
        (_, Some(is_sealed)) if !types.old.ty.is_static() && !types.new.ty.is_static() => {
            verdicts.reaching(Reach::DERIVE).harmless(format_args!("is {} sealed", now(is_sealed)));
        }
        _ => {}
    }
}

/// A static class cannot be the type of a variable.
pub(super) fn is_static(types: &Types, verdicts: &mut Verdicts) {
    if let Some(is_static) = types.turned(|version| version.ty.is_static()) {
        verdicts.reaching(Reach::VALUE).add(is_static, format_args!("is {} static", now(is_static)));
    }
}

pub(super) fn is_abstract(types: &Types, verdicts: &mut Verdicts) {
    if let Some(is_abstract) = types.turned(|version| version.ty.is_abstract()).filter(|_| are(types, TypeKind::Class))
    {
        let members = types.old.members();
        let was_made = members.named(".ctor").any(|constructor| constructor.access == Access::Public);
        verdicts.reaching(Reach::CREATE).add(is_abstract && was_made, format_args!("is {} abstract", now(is_abstract)));
    }
}

pub(super) fn readonly(types: &Types, verdicts: &mut Verdicts) {
    let turned = types.turned(|version| version.ty.has(Known::IsReadOnly));
    if let Some(is_readonly) = turned.filter(|_| are(types, TypeKind::Struct)) {
        verdicts.harmless(format_args!("is {} readonly", now(is_readonly)));
    }
}

pub(super) fn underlying_type(types: &Types, verdicts: &mut Verdicts) {
    if are(types, TypeKind::Enum)
        && let Pair { old: Some(old), new: Some(new) } = types.map(|version| version.ty.underlying_type())
        && !old.is_same(&new)
    {
        verdicts.reaching(Reach::USE | Reach::WITHIN).breaks(format_args!(
            "is now based on {}, and was on {}",
            shown(&new),
            shown(&old)
        ));
    }
}
