//! A member's type, parameters and values.

use std::cell::LazyCell;

use super::verdicts::{Members, Verdicts};
use crate::describing::names::{self, literal};
use crate::reading::model::{Constant, Known, Passing, Shape, Traits, Ty, Type};
use crate::working::changes::reach::Reach;
use crate::working::changes::versions::{MemberVersion, Pair, now, shown};

/// What a reason calls a parameter, or with no name the result.
pub(super) fn slot_name<'a>(members: &Members, name: Option<&'a str>) -> &'a str {
    name.unwrap_or(if members.old.kind.is_method() { "its result" } else { "its value" })
}

pub(super) fn types(members: &Members, verdicts: &mut Verdicts) {
    let Pair { old, new } = members.map(|member| &member.member.result.ty);
    if !old.is_same(new) {
        // A new override can narrow the result. What it overrides is still there, so only other overrides must follow.
        let is_own = members.old.owner == members.old.of.ty;
        let is_break = is_own || members.old.is_implemented_by_callers();
        let verb = if members.old.kind.is_method() { "returns" } else { "has the type" };
        verdicts.reaching(if is_own { Reach::USUAL } else { Reach::OVERRIDE });
        verdicts.add(is_break, format_args!("now {verb} {} in place of {}", shown(new), shown(old)));
    }
    // Only the `Invoke` of a delegate is paired whatever its parameters.
    let count = members.map(|member| member.parameters.len());
    if count.old != count.new || members.parameters().any(|pair| !pair.old.ty.is_same(&pair.new.ty)) {
        verdicts.breaks("has other parameters");
    }
}

pub(super) fn passing(members: &Members, verdicts: &mut Verdicts) {
    let word = |passing| match passing {
        Passing::Value => "by value",
        Passing::Ref => "as ref",
        Passing::Out => "as out",
        Passing::In => "as in",
        Passing::RefReadonly => "as ref readonly",
    };
    let can_leak = LazyCell::new(|| can_leak(&members.new));
    for (name, pair) in members.slots() {
        let (Pair { old, new }, slot) = (pair, slot_name(members, name));
        // The runtime matches custom modifiers too, and `in` has one on a virtual method.
        let (a, b) = (&old.ty.modifiers, &new.ty.modifiers);
        let binds = a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.name.is_same(b.name));
        if old.passing != new.passing {
            let is_safe = binds && (old.passing, new.passing) == (Passing::Ref, Passing::RefReadonly);
            let verb = if name.is_some() { "takes" } else { "gives" };
            verdicts.add(!is_safe, format_args!("now {verb} {slot} {}, not {}", word(new.passing), word(old.passing)));
        } else if let Some(is_volatile) = pair.turned(|slot| slot.ty.has_modifier("IsVolatile")) {
            verdicts.breaks(format_args!("is {} volatile, so compiled callers do not find it", now(is_volatile)));
        } else if !binds {
            verdicts.breaks(format_args!("has other custom modifiers on {slot}, so compiled callers do not find it"));
        }
        if let Some(is_scoped) = pair.turned(|slot| slot.is_scoped).filter(|_| !old.is_params && !new.is_params) {
            let is_relied_on = !is_scoped || members.old.is_implemented_by_callers();
            let is_break = is_relied_on && *can_leak;
            verdicts.reaching(if is_scoped { Reach::IMPLEMENTATIONS } else { Reach::USE });
            verdicts.add(is_break, format_args!("{} takes {slot} as scoped", now(is_scoped)));
        }
    }
}

/// Whether the member has a way to hand a reference back, without which `scoped` promises nothing.
fn can_leak(member: &MemberVersion) -> bool {
    let is_ref_struct = |ty: &Ty<'_>| {
        let definition = member.of.hierarchy.model.definition(ty);
        let is_by_ref_like = |ty: Type| ty.has(Known::IsByRefLike);
        ty.name().is_some() && ty.is_value_type() && definition.is_none_or(is_by_ref_like)
    };
    member.result.is_by_ref()
        || is_ref_struct(&member.result.ty)
        || !member.is(Traits::STATIC) && is_ref_struct(&member.owner.as_ty())
        || member.parameters.iter().any(|parameter| parameter.is_by_ref() && is_ref_struct(&parameter.ty))
}

pub(super) fn params(members: &Members, verdicts: &mut Verdicts) {
    for pair in members.parameters() {
        if let Some(is_params) = pair.turned(|parameter| parameter.is_params) {
            let is_break = !is_params && !members.new.of.overloads().spreads_like(&members.old);
            verdicts
                .reaching(Reach::USE)
                .add(is_break, format_args!("{} takes {} as params", now(is_params), pair.old.name()));
        }
    }
}

pub(super) fn parameter_names(members: &Members, verdicts: &mut Verdicts) {
    for Pair { old, new } in members.parameters().filter(|pair| pair.old.name() != pair.new.name()) {
        let reason = format_args!("renamed the parameter {} to {}", old.name(), new.name());
        verdicts.reaching(Reach::USE).add(!old.given_name.is_empty(), reason);
    }
}

pub(super) fn constant(members: &Members, verdicts: &mut Verdicts) {
    let Pair { old, new } = members.map(|member| member.member.result.value.as_ref());
    match members.turned(|member| member.is(Traits::CONST)) {
        Some(true) => verdicts.breaks("is now a constant, so compiled callers find no field"),
        Some(false) => verdicts.breaks("is no longer a constant"),
        None if is_same_value(old, new) => {}
        None => verdicts.breaks(format_args!("is now {}, and was {}", value_text(new), value_text(old))),
    }
}

pub(super) fn defaults(members: &Members, verdicts: &mut Verdicts) {
    let longer = LazyCell::new(|| Vec::from_iter(members.new.of.overloads().longer_than(&members.old)));
    for (position, pair) in members.parameters().enumerate() {
        let (name, Pair { old, new }) = (pair.old.name(), pair.map(|parameter| parameter.value.as_ref()));
        match pair.turned(|parameter| parameter.is_optional) {
            Some(true) => verdicts.reaching(Reach::USE).add_listed(false, "now has a default for", name),
            Some(false) if longer.iter().any(|longer| longer.positional.contains(&position)) => {
                let start = "leaves it to a longer overload to have a default for";
                verdicts.reaching(Reach::USE).add_listed(false, start, name);
            }
            Some(false) => verdicts.reaching(Reach::USE).add_listed(true, "no longer has a default for", name),
            None if is_same_value(old, new) => {}
            None => {
                let (old, new) = (value_text(old), value_text(new));
                let reason = format_args!("now has {new} as the default for {name}, and had {old}");
                verdicts.reaching(Reach::USE).breaks(reason);
            }
        }
    }
}

/// Numbers are compared as such, since an enum can change its width, and NaN is itself.
pub(crate) fn is_same_value(a: Option<&Constant>, b: Option<&Constant>) -> bool {
    match (a, b) {
        (Some(a @ (Constant::Single(_) | Constant::Double(_))), Some(b)) => value_text(Some(a)) == value_text(Some(b)),
        _ => a == b || a.and_then(Constant::integer).is_some_and(|a| Some(a) == b.and_then(Constant::integer)),
    }
}

fn value_text(value: Option<&Constant>) -> String {
    match value {
        None => "default".to_owned(),
        Some(Constant::Null) => "null".to_owned(),
        Some(Constant::Boolean(value)) => value.to_string(),
        Some(Constant::String(text)) => format!("{text:?}"),
        Some(Constant::Date(ticks)) => format!("{ticks} ticks"),
        Some(value) => names::text(|out| literal::plain(out, value)),
    }
}

/// What C# knows of a type and the runtime does not, apart from null.
pub(super) fn tuples_and_dynamic(members: &Members, verdicts: &mut Verdicts) {
    fn anywhere(old: &Ty, new: &Ty, differs: fn(&Ty, &Ty) -> bool) -> bool {
        differs(old, new) || old.parts().zip(new.parts()).any(|(old, new)| anywhere(old, new, differs))
    }
    for (name, Pair { old, new }) in members.slots() {
        let (slot, differs) = (slot_name(members, name), |test| anywhere(&old.ty, &new.ty, test));
        if differs(|old, new| old.label.is_some() && old.label != new.label) {
            verdicts.breaks(format_args!("has other names for the tuple elements of {slot}"));
        } else if differs(|old, new| old.label != new.label) {
            let reason = format_args!("now names the tuple elements of {slot}");
            verdicts.reaching(Reach::IMPLEMENTATIONS).add(members.old.is_implemented_by_callers(), reason);
        }
        if differs(|old, new| matches!(old.shape, Shape::Dynamic) != matches!(new.shape, Shape::Dynamic)) {
            let is_dynamic = new.ty.contains(&|ty| matches!(ty.shape, Shape::Dynamic));
            let is_given = name.is_none() || old.is_by_ref();
            verdicts.reaching(Reach::USE).add(is_given, format_args!("{} has dynamic in {slot}", now(is_dynamic)));
        }
    }
}
