//! What sort of type it is, and its modifiers.

use rustc_hash::FxHashSet;

use super::modifiers::compare_access;
use super::verdicts::{Types, Verdicts};
use crate::reading::ecma::flags::member::STATIC;
use crate::reading::ecma::rows;
use crate::reading::model::{Access, Known, Model, Shape, Type, TypeKind};
use crate::working::changes::versions::{Pair, TypeVersion, now, shown};

fn has(version: &TypeVersion, known: Known) -> bool {
    version.ty.module.known(version.ty.token()).has(known)
}

fn are(types: &Types, kind: TypeKind) -> bool {
    types.old.kind == kind && types.new.kind == kind
}

pub(super) fn kind(types: &Types, verdicts: &mut Verdicts) {
    let Pair { old, new } = types.map(|version| match version.kind {
        TypeKind::Class if version.ty.is_record() => "a record",
        TypeKind::Class => "a class",
        TypeKind::Struct if has(version, Known::IsByRefLike) => "a ref struct",
        TypeKind::Struct => "a struct",
        TypeKind::Interface => "an interface",
        TypeKind::Enum => "an enum",
        TypeKind::Delegate => "a delegate",
    });
    if old != new {
        // A record compares by value, and only a record can derive from it.
        verdicts.add((old, new) != ("a ref struct", "a struct"), format_args!("is now {new}, and was {old}"));
    }
}

pub(super) fn accessibility(types: &Types, verdicts: &mut Verdicts) {
    compare_access("is", types.map(|version| version.ty.access()), false, verdicts);
}

pub(super) fn sealed(types: &Types, verdicts: &mut Verdicts) {
    if !are(types, TypeKind::Class) {
        return;
    }
    match (types.turned(|version| version.is_open), types.turned(|version| version.ty.is_sealed())) {
        (Some(false), Some(true)) => verdicts.breaks("is now sealed"),
        (Some(false), _) => verdicts.breaks("can no longer be derived from, as it has no visible constructor"),
        (_, Some(is_sealed)) if !types.old.ty.is_static() && !types.new.ty.is_static() => {
            verdicts.harmless(format_args!("is {} sealed", now(is_sealed)));
        }
        _ => {}
    }
}

/// A static class cannot be the type of a variable.
pub(super) fn is_static(types: &Types, verdicts: &mut Verdicts) {
    if let Some(is_static) = types.turned(|version| version.ty.is_static()) {
        verdicts.add(is_static, format_args!("is {} static", now(is_static)));
    }
}

pub(super) fn is_abstract(types: &Types, verdicts: &mut Verdicts) {
    if let Some(is_abstract) = types.turned(|version| version.ty.is_abstract()).filter(|_| are(types, TypeKind::Class))
    {
        let members = types.old.hierarchy.members(types.old.ty);
        let was_made = members.named(".ctor").any(|constructor| constructor.access == Access::Public);
        verdicts.add(is_abstract && was_made, format_args!("is {} abstract", now(is_abstract)));
    }
}

pub(super) fn readonly(types: &Types, verdicts: &mut Verdicts) {
    let turned = types.turned(|version| has(version, Known::IsReadOnly));
    if let Some(is_readonly) = turned.filter(|_| are(types, TypeKind::Struct)) {
        verdicts.harmless(format_args!("is {} readonly", now(is_readonly)));
    }
}

pub(super) fn underlying_type(types: &Types, verdicts: &mut Verdicts) {
    if are(types, TypeKind::Enum)
        && let Pair { old: Some(old), new: Some(new) } = types.map(|version| version.ty.underlying_type())
        && !old.is_same(&new)
    {
        verdicts.breaks(format_args!("is now based on {}, and was on {}", shown(&new), shown(&old)));
    }
}

/// The compiler looks at all of a struct's fields, private ones too.
pub(super) fn fields(types: &Types, verdicts: &mut Verdicts) {
    if !are(types, TypeKind::Struct) {
        return;
    }
    let Pair { old, new } = types.map(|version| instance_fields(version.ty).collect::<Vec<_>>());
    if new.len() > old.len() && old.iter().all(|field| Access::of_member(field.flags()) == Access::Public) {
        verdicts.breaks("has a new field, so a variable is no longer assigned by setting the old ones");
    }
    let names = types.map(|version| Vec::from_iter(instance_fields(version.ty).map(|it| version.ty.stored_type(it))));
    let is_same = names.old.len() == names.new.len() && names.old.iter().zip(&names.new).all(|(a, b)| a.is_same(b));
    if !is_same && types.turned(|version| holds_reference(version.hierarchy.model, version.ty)) == Some(true) {
        verdicts.breaks("now holds a reference, so it is no longer an unmanaged type");
    }
}

fn instance_fields(ty: Type<'_>) -> impl Iterator<Item = rows::Field<'_>> {
    ty.raw().fields().filter(|field| field.flags() & STATIC == 0)
}

fn holds_reference<'a>(model: &'a Model, ty: Type<'a>) -> bool {
    let stored = |ty: Type<'a>| instance_fields(ty).map(move |field| ty.stored_type(field));
    let (mut pending, mut seen) = (Vec::from_iter(stored(ty)), FxHashSet::from_iter([ty]));
    while let Some(field) = pending.pop() {
        match field.shape {
            Shape::Pointer(_) | Shape::Function(_) | Shape::Parameter { .. } => {}
            _ if !field.is_value_type() => return true,
            Shape::Named { .. } => {
                pending.extend(field.arguments().iter().cloned());
                pending
                    .extend(model.definition(&field).filter(|&inner| seen.insert(inner)).into_iter().flat_map(stored));
            }
            _ => {}
        }
    }
    false
}
