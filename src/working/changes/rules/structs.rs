//! What a struct's fields mean to callers. The compiler looks at all of them, private ones too.

use rustc_hash::FxHashSet;

use super::types::are;
use super::verdicts::{Members, Types, Verdicts};
use crate::base::diagnostics::some_of;
use crate::reading::ecma::{flags, rows};
use crate::reading::model::{Access, Layout, TypeKind};
use crate::working::changes::reach::Reach;
use crate::working::changes::versions::{Pair, now};

fn is_public(field: &rows::Field) -> bool {
    Access::of_member(field.flags()) == Access::Public
}

pub(super) fn fields(types: &Types, verdicts: &mut Verdicts) {
    if !are(types, TypeKind::Struct) {
        return;
    }
    let Pair { old, new } = types.map(|version| Vec::from_iter(version.ty.instance_fields()));
    let can_be_set = |field: &rows::Field| is_public(field) && field.flags() & flags::field::INIT_ONLY == 0;
    if new.len() > old.len() && old.iter().all(can_be_set) {
        verdicts.breaks("has a new field, so a variable is no longer assigned by setting the old ones");
    }
    // What a field's own type holds is judged where that type is compared, and needs no reference opened here.
    let is_same = |(&old, &new)| types.old.ty.stored_type(old).is_same(&types.new.ty.stored_type(new));
    if old.len() == new.len() && old.iter().zip(&new).all(is_same) {
        return;
    }
    let Pair { old, new } =
        types.map(|version| version.ty.contents(version.hierarchy.model, version.ty.instance_fields()));
    if new.has_reference && !old.has_reference {
        verdicts.breaks("now holds a reference, so it is no longer an unmanaged type");
    }
    let parameters = types.new.ty.parameter_names().enumerate();
    let gained = parameters.filter(|(index, _)| new.parameters.contains(index) && !old.parameters.contains(index));
    let gained = some_of(gained.map(|(_, name)| name));
    if !gained.is_empty() {
        verdicts
            .breaks(format_args!("now holds a value of {gained}, so a struct that it holds cannot have it as a field"));
    }
}

/// Where the public fields lie in memory, which native code and casts of spans rely on.
pub(super) fn layout(types: &Types, verdicts: &mut Verdicts) {
    if !are(types, TypeKind::Struct) {
        return;
    }
    let fields = types.map(|version| Vec::from_iter(version.ty.instance_fields().filter(is_public)));
    let names = fields.map(|fields| FxHashSet::from_iter(fields.iter().map(|field| field.name())));
    let is_kept = |name: &&str| names.old.contains(name) && names.new.contains(name);
    if !names.old.iter().any(is_kept) {
        return;
    }
    let Pair { old, new } = types.map(|version| version.ty.layout());
    let (old_order, new_order) = (in_memory(&fields.old, &old), in_memory(&fields.new, &new));
    match (&old, &new) {
        (Layout::Auto, Layout::Auto) => {}
        (Layout::Auto, _) => verdicts.harmless("now has a fixed layout"),
        (_, Layout::Auto) => verdicts.breaks("no longer has a fixed layout, so it cannot be passed to native code"),
        (Layout::Explicit(old), Layout::Explicit(new)) => {
            let moved = some_of(old_order.into_iter().filter(|name| is_kept(name) && old.get(name) != new.get(name)));
            if !moved.is_empty() {
                verdicts.breaks(format_args!("has other offsets for {moved}"));
            }
        }
        _ if !old_order.iter().copied().filter(is_kept).eq(new_order.iter().copied().filter(is_kept)) => {
            verdicts.breaks(format_args!("has its fields in another order in memory: {}", some_of(new_order)));
        }
        (Layout::Sequential { packing: old }, Layout::Sequential { packing: new }) => {
            if old != new {
                verdicts.breaks("is packed differently, so its fields can lie elsewhere in memory");
            }
        }
        _ if overlaps(&old) != overlaps(&new) => {
            verdicts.breaks(format_args!("{} has fields that share their memory", now(overlaps(&new))))
        }
        (_, Layout::Explicit(_)) => verdicts.harmless("now states the offsets of its fields"),
        _ => verdicts.harmless("no longer states the offsets of its fields"),
    }
}

/// Whether two fields begin at one offset, as in a union.
fn overlaps(layout: &Layout) -> bool {
    matches!(layout, Layout::Explicit(offsets) if FxHashSet::from_iter(offsets.values()).len() < offsets.len())
}

/// The names of the fields, from the lowest address up.
fn in_memory<'a>(fields: &[rows::Field<'a>], layout: &Layout) -> Vec<&'a str> {
    let mut names = Vec::from_iter(fields.iter().map(|field| field.name()));
    if let Layout::Explicit(offsets) = layout {
        names.sort_by_key(|name| offsets.get(*name));
    }
    names
}

/// C# sees a pointer either way, but a fixed buffer lies within its struct.
pub(super) fn buffer(members: &Members, verdicts: &mut Verdicts) {
    let reason = match members.map(|member| member.buffer_length()) {
        Pair { old, new } if old == new => return,
        Pair { old: Some(old), new: Some(new) } => &format!("now has {new} elements, and had {old}"),
        Pair { new: Some(_), .. } => "is now a fixed buffer",
        Pair { new: None, .. } => "is no longer a fixed buffer",
    };
    verdicts.reaching(Reach::USE | Reach::VALUE).breaks(reason);
}
