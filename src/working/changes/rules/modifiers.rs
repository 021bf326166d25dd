//! A member's accessibility, modifiers and accessors.

use std::fmt::{self, Display};

use super::verdicts::{Members, Verdicts};
use crate::reading::model::{Access, Accessor, MemberKind, Traits};
use crate::working::changes::reach::Reach;
use crate::working::changes::versions::{MemberVersion, Pair, TypeVersion, now};

pub(super) fn kind(members: &Members, verdicts: &mut Verdicts) {
    let Pair { old, new } = members.map(|member| match member.kind {
        MemberKind::Field => "a field",
        MemberKind::Property => "a property",
        MemberKind::Event => "an event",
        _ => "a method",
    });
    verdicts.breaks(format_args!("is now {new}, and was {old}"));
}

/// `subject` begins the reason, and `part` is added to its reach. An override must repeat the accessibility, so then a wider
/// one breaks too.
pub(super) fn compare_access(
    subject: &str,
    access: Pair<Access>,
    is_repeated: bool,
    part: Reach,
    verdicts: &mut Verdicts,
) {
    let Pair { old, new } = access.map(|&it| if it == Access::ProtectedInternal { Access::Protected } else { it });
    if new != old {
        let cost = if new > old && is_repeated { ", and overrides must follow" } else { "" };
        let reach = if new > old && is_repeated { Reach::OVERRIDE } else { Reach::USE | Reach::OVERRIDE };
        verdicts
            .reaching(reach | part)
            .add(new < old || is_repeated, format_args!("{subject} now {}{cost}", new.in_csharp()));
    }
}

/// One of the two accessors of a property.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Getter,
    Setter,
}

impl Role {
    fn part(self) -> Reach {
        if self == Self::Getter { Reach::GETTER } else { Reach::SETTER }
    }
}

impl Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Getter { "getter" } else { "setter" })
    }
}

/// The getter and the setter of a property, where callers can use them.
fn accessors_of<'a>(members: &Members<'_, 'a>) -> [(Role, Pair<Option<Accessor<'a>>>); 2] {
    let offered = |member: &MemberVersion, accessor: Option<Accessor<'a>>| {
        accessor.filter(|accessor| member.kind == MemberKind::Property && member.of.offers(accessor.access))
    };
    [(Role::Getter, members.map(|it| offered(it, it.getter))), (Role::Setter, members.map(|it| offered(it, it.setter)))]
}

pub(super) fn accessibility(members: &Members, verdicts: &mut Verdicts) {
    let (access, is_repeated) = (members.map(|member| member.access), members.old.is_implemented_by_callers());
    compare_access("is", access, is_repeated, Reach::empty(), verdicts);
    for (role, accessors) in accessors_of(members) {
        if let Pair { old: Some(old), new: Some(new) } = accessors.map(|accessor| accessor.map(|it| it.access))
            && (old, new) != (access.old, access.new)
        {
            compare_access(&format!("has a {role} that is"), Pair { old, new }, is_repeated, role.part(), verdicts);
        }
    }
}

pub(super) fn accessors(members: &Members, verdicts: &mut Verdicts) {
    for (role, accessors) in accessors_of(members) {
        let dependents = Reach::DEPENDENTS | role.part();
        match (accessors.old, accessors.new) {
            (None, Some(new)) if new.traits.contains(Traits::ABSTRACT) && members.old.of.is_open => {
                let reason = format_args!("has a new {role}, which derived and implementing types must supply");
                verdicts.reaching(Reach::SUPPLY).breaks(reason);
            }
            // An override has the accessors that it leaves out from its base.
            (None, Some(_)) if members.old.is(Traits::OVERRIDE) => {}
            (Some(_), None) if members.new.is(Traits::OVERRIDE) => {}
            (None, Some(_)) => verdicts.reaching(dependents).harmless(format_args!("has a new {role}")),
            (Some(_), None) => {
                verdicts.reaching(dependents).breaks(format_args!("no longer has a {role} that callers can use"))
            }
            (Some(_), Some(_)) if role == Role::Setter => {
                let reason = match members.turned(|member| member.is(Traits::INIT_ONLY)) {
                    Some(true) => "can now be set only in an initializer",
                    Some(false) => "has set in place of init, which compiled callers do not find",
                    None => continue,
                };
                verdicts.reaching(Reach::USUAL | Reach::SETTER).breaks(reason);
            }
            _ => {}
        }
    }
}

pub(super) fn is_static(members: &Members, verdicts: &mut Verdicts) {
    if let Some(is_static) = members.turned(|member| member.is(Traits::STATIC)) {
        verdicts.breaks(format_args!("is {} static", now(is_static)));
    }
}

pub(super) fn is_abstract(members: &Members, verdicts: &mut Verdicts) {
    let in_interface = members.new.owner.is_interface();
    // Only a call that is not virtual needs the body. That is any call of a plain member, and else one through `base`.
    let calls = if members.old.is_overridable() { Reach::USE_BY_HEIRS } else { Reach::USE };
    match members.turned(|member| member.is(Traits::ABSTRACT)) {
        Some(true) if in_interface => verdicts
            .reaching(Reach::SUPPLY | calls & Reach::USE)
            .breaks("no longer has a body, so implementing types must supply it"),
        Some(true) => verdicts.reaching(Reach::SUPPLY | calls).add(members.old.of.is_open, "is now abstract"),
        // An override of an abstract member is no news to callers.
        Some(false) if members.new.is(Traits::VIRTUAL) => {
            verdicts.reaching(Reach::IMPLEMENTATIONS).harmless(if in_interface {
                "now has a body"
            } else {
                "is no longer abstract"
            });
        }
        _ => {}
    }
}

pub(super) fn is_virtual(members: &Members, verdicts: &mut Verdicts) {
    let Pair { old, new } = members;
    match members.turned(MemberVersion::is_overridable) {
        Some(false) if old.of.is_extended => {
            verdicts.reaching(Reach::IMPLEMENTATIONS).breaks("can no longer be overridden")
        }
        Some(true) if new.of.is_extended && !new.is(Traits::ABSTRACT) => verdicts.harmless("can now be overridden"),
        None if old.owner == old.of.ty && !old.is(Traits::OVERRIDE) && new.is(Traits::OVERRIDE) => {
            verdicts.harmless("now overrides a member of a base type");
        }
        _ => {}
    }
}

pub(super) fn readonly(members: &Members, verdicts: &mut Verdicts) {
    let are_variables =
        [members.old, members.new].iter().all(|it| it.kind == MemberKind::Field && !it.is(Traits::CONST));
    if let Some(is_readonly) = members.turned(|member| member.is(Traits::READONLY)).filter(|_| are_variables) {
        verdicts
            .reaching(Reach::USE | Reach::SETTER)
            .add(is_readonly, format_args!("is {} readonly", now(is_readonly)));
    }
}

pub(crate) fn is_constructed_by_callers(ty: &TypeVersion) -> bool {
    let members = ty.members();
    ty.is_extended || ty.ty.is_value_type() || members.named(".ctor").any(|constructor| ty.offers(constructor.access))
}

pub(super) fn required(members: &Members, verdicts: &mut Verdicts) {
    if let Some(is_required) = members.turned(|member| member.is(Traits::REQUIRED)) {
        let is_break = is_required && is_constructed_by_callers(members.old.of);
        verdicts
            .reaching(Reach::INITIALIZERS | Reach::OVERRIDE)
            .add(is_break, format_args!("is {} required", now(is_required)));
    }
}
