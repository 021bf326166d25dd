//! What ApiCompat reports, with its rule on parameter names and outside its strict mode. This decides nothing: it
//! only says which entries of a suppression file are about a change.

use super::change::Finding;
use super::rules::{lost_base, lost_interfaces};
use super::versions::{MemberVersion, Pair, TypeVersion, is_open};
use crate::Result;
use crate::base::limits;
use crate::describing::names::{self, uid};
use crate::reading::ecma::rows;
use crate::reading::model::{
    Access, Member, MemberKind, Primary, Shape, Token, Traits, Ty, Type, TypeKind, TypeParameter,
};

fn type_id(ty: Type) -> String {
    names::text(|out| {
        out.push_str("T:");
        uid::definition(out, ty.name());
    })
}

/// It takes all that is protected in a type without a visible constructor for hidden.
fn sees(access: Access, owner: &TypeVersion) -> bool {
    access == Access::Public || access.is_visible() && owner.is_open && !owner.ty.is_interface()
}

pub(super) fn of_missing_type(old: Type) -> Option<Finding> {
    let is_seen =
        |ty: Type| ty.access() == Access::Public || ty.access().is_visible() && ty.enclosing().is_some_and(is_open);
    old.and_enclosing().all(is_seen).then(|| Finding { id: "CP0001", target: type_id(old) })
}

/// It pairs types by how C# displays them, so the names of type parameters count.
pub(super) fn matches_type(types: &Pair<TypeVersion>) -> bool {
    types.old.ty.parameter_names().eq(types.new.ty.parameter_names())
}

pub(super) fn of_type(types: &Pair<TypeVersion>) -> Vec<Finding> {
    let Pair { old, new } = types;
    let are_classes = !old.ty.is_interface() && !new.ty.is_interface();
    let are_enums = old.kind == TypeKind::Enum && new.kind == TypeKind::Enum;
    let applies = [
        ("CP0007", are_classes && lost_base(types).is_some()),
        ("CP0008", !lost_interfaces(types).is_empty()),
        ("CP0009", are_classes && old.is_open && !new.is_open),
        ("CP0010", are_enums && old.ty.enum_width() != new.ty.enum_width()),
        ("CP0019", old.ty.access() == Access::Public && new.ty.access() != Access::Public),
    ];
    let ids = applies.into_iter().filter(|&(_, applies)| applies);
    let mut findings: Vec<_> = ids.map(|(id, _)| Finding { id, target: type_id(old.ty) }).collect();
    if types.turned(|version| version.kind == TypeKind::Class && version.ty.is_record()) == Some(false) {
        findings.push(Finding { id: "CP0002", target: format!("M{}.{{Clone}}$", &type_id(old.ty)[1..]) });
    }
    if old.ty.is_value_type() && default_constructor(old).is_none() && !new.ty.is_value_type() {
        // The compiler gives every struct a constructor without parameters, which has no row to be missed.
        let is_lost = !default_constructor(new).is_some_and(|access| sees(access, new));
        findings.extend(is_lost.then(|| Finding { id: "CP0002", target: format!("M{}.#ctor", &type_id(old.ty)[1..]) }));
    }
    let parameters = types.map(|version| version.ty.type_parameters().split_off(version.ty.inherited_arity()));
    findings.extend(of_constraints(&parameters, old.ty.is_sealed(), || type_id(old.ty)));
    findings
}

fn default_constructor(of: &TypeVersion) -> Option<Access> {
    of.members().named(".ctor").find(|own| own.parameters.is_empty()).map(|own| own.access)
}

fn of_constraints(parameters: &Pair<Vec<TypeParameter>>, may_drop: bool, id: impl Fn() -> String) -> Vec<Finding> {
    let mut findings = Vec::new();
    for (position, (old, new)) in parameters.old.iter().zip(&parameters.new).enumerate() {
        let (old, new) = (constraint_names(old), constraint_names(new));
        let dropped = old.iter().filter(|name| !may_drop && !new.contains(name));
        let changed = new.iter().filter(|name| !old.contains(name)).chain(dropped);
        findings.extend(
            changed
                .take(limits::FINDINGS - findings.len())
                .map(|name| Finding { id: "CP0021", target: format!("{}``{position}:{name}", id()) }),
        );
    }
    findings
}

fn constraint_names(parameter: &TypeParameter) -> Vec<String> {
    let primary = parameter.primary.map(|primary| match primary {
        Primary::Class | Primary::NullableClass => "class",
        Primary::Struct => "struct",
        Primary::Unmanaged => "unmanaged",
        Primary::NotNull => "notnull",
    });
    let words = primary.into_iter().chain(parameter.needs_constructor.then_some("new()")).map(str::to_owned);
    let id = |ty| format!("T:{}", names::text(|out| uid::ROSLYN.ty(out, ty)));
    words.chain(parameter.constraints.iter().map(id)).collect()
}

/// To ApiCompat, a member and each of its accessors are symbols of their own.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Itself,
    Getter,
    Setter,
}

#[derive(Clone, Copy)]
struct Symbol<'v, 'a> {
    of: MemberVersion<'v, 'a>,
    role: Role,
    token: Token,
    name: &'a str,
    access: Access,
    traits: Traits,
}

impl<'v, 'a> Symbol<'v, 'a> {
    fn new(of: MemberVersion<'v, 'a>, role: Role) -> Option<Self> {
        let (token, name, access, traits) = match role {
            Role::Itself => Some((of.token, of.name, of.access, of.traits)),
            Role::Getter => of.getter.map(|it| (it.token, it.name, it.access, it.traits)),
            Role::Setter => of.setter.map(|it| (it.token, it.name, it.access, it.traits)),
        }?;
        sees(access, of.of).then_some(Self { of, role, token, name, access, traits })
    }

    fn is(self, traits: Traits) -> bool {
        self.traits.intersects(traits)
    }

    fn is_method(self) -> bool {
        self.role != Role::Itself || self.of.kind.is_method()
    }

    /// A setter is displayed without its value, and an event's accessor by its name alone.
    fn shows_type(self) -> bool {
        self.role == Role::Itself || self.role == Role::Getter && self.of.kind == MemberKind::Property
    }

    fn id(self) -> String {
        let row = self.of.owner.module.metadata().get::<rows::MethodDef>(self.token);
        let accessor = row.filter(|_| self.role != Role::Itself).map(|row| self.of.owner.declared_method(row).read());
        names::text(|out| uid::comment_id(out, accessor.as_ref().unwrap_or(&self.of)))
    }

    fn finding(self, id: &'static str) -> Finding {
        Finding { id, target: self.id() }
    }

    fn matches(self, new: Self) -> bool {
        let (a, b) = (self.of.member, new.of.member);
        let displayed = if self.role == Role::Setter { Traits::INIT_ONLY } else { Traits::EXTENSION };
        // ApiCompat takes the accessor of an extension property for a plain method.
        let is_extension_property = b.in_block.is_some();
        a.traits & displayed == b.traits & displayed
            && !is_extension_property
            && (!self.shows_type() || displays_alike(&a.result.ty, &b.result.ty))
            && a.type_arguments.iter().zip(&b.type_arguments).all(|(a, b)| displays_alike(a, b))
            && a.parameters.iter().zip(&b.parameters).all(|(a, b)| displays_alike(&a.ty, &b.ty))
    }

    /// In a base type, it counts the parameters and does not compare their types.
    fn is_taken_for(self, inherited: &Member) -> bool {
        let shape = |member: &Member| (member.parameters.len(), member.type_arguments.len());
        inherited.methods().any(|(_, name)| name == self.name)
            && shape(inherited) == shape(&self.of)
            && (!self.shows_type() || displays_alike(&inherited.result.ty, &self.of.result.ty))
    }

    fn is_missed_in(self, new: &TypeVersion<'_, 'a>) -> Result<bool> {
        Ok(match self.of.kind {
            MemberKind::Field => true,
            // The compiler gives every struct a constructor without parameters.
            MemberKind::Constructor => !(new.ty.is_value_type() && self.of.parameters.is_empty()),
            _ if !self.is_method() || self.is(Traits::OVERRIDE) => false,
            _ => !new.inherited(self.of.name)?.all.iter().any(|inherited| self.is_taken_for(inherited)),
        })
    }

    fn objection_to_adding(self, old: &TypeVersion) -> Option<&'static str> {
        match self.of.owner.is_interface() {
            true if self.role != Role::Itself || self.of.kind == MemberKind::Field => None,
            true => (!self.is(Traits::VIRTUAL)).then_some("CP0006"),
            false => (self.is(Traits::ABSTRACT) && old.is_open && !old.ty.is_interface()).then_some("CP0005"),
        }
    }
}

fn displays_alike(a: &Ty, b: &Ty) -> bool {
    fn has_same_names(a: &Ty, b: &Ty) -> bool {
        let name = |ty: &Ty<'_>| match ty.shape {
            Shape::Parameter { name, .. } => name.to_owned(),
            Shape::Dynamic => "dynamic".to_owned(),
            _ => String::new(),
        };
        a.label == b.label && name(a) == name(b) && a.parts().zip(b.parts()).all(|(a, b)| has_same_names(a, b))
    }
    a.is_same(b) && has_same_names(a, b)
}

/// `members` are declared by `types` themselves.
pub(super) fn of_member<'a>(
    types: &Pair<TypeVersion<'_, 'a>>,
    members: Pair<Option<MemberVersion<'_, 'a>>>,
) -> Result<Vec<Finding>> {
    let mut findings = Vec::new();
    for role in [Role::Itself, Role::Getter, Role::Setter] {
        match members.map(|member| Symbol::new((*member)?, role)) {
            Pair { old: Some(old), new: Some(new) } if old.matches(new) => of_symbol(old, new, &mut findings),
            Pair { old, new } => {
                if let Some(old) = old
                    && old.is_missed_in(&types.new)?
                {
                    findings.push(old.finding("CP0002"));
                }
                findings.extend(new.and_then(|new| Some(new.finding(new.objection_to_adding(&types.old)?))));
            }
        }
    }
    Ok(findings)
}

fn of_symbol<'v, 'a>(old: Symbol<'v, 'a>, new: Symbol<'v, 'a>, findings: &mut Vec<Finding>) {
    let (members, open) = (Pair { old: old.of, new: new.of }, Traits::VIRTUAL | Traits::ABSTRACT);
    let in_interface = old.of.owner.is_interface() || new.of.owner.is_interface();
    let values = members.map(|member| member.result.value.as_ref().and_then(|value| value.integer()));
    let lost_virtual = old.is(Traits::VIRTUAL) && old.of.of.is_open && !new.is(Traits::VIRTUAL);
    for (id, applies) in [
        ("CP0011", old.of.of.kind == TypeKind::Enum && new.of.of.kind == TypeKind::Enum && values.old != values.new),
        ("CP0012", !in_interface && (lost_virtual || old.is(Traits::ABSTRACT) && !new.is(open))),
        ("CP0018", in_interface && old.is(open) && !new.is(open)),
        ("CP0019", old.access == Access::Public && new.access != Access::Public),
    ] {
        findings.extend(applies.then(|| new.finding(id)));
    }
    if old.is_method() {
        let renamed = members.parameters().enumerate().filter(|(_, pair)| pair.old.name() != pair.new.name());
        findings.extend(
            renamed
                .take(limits::FINDINGS)
                .map(|(at, _)| Finding { id: "CP0017", target: format!("{}${at}", old.id()) }),
        );
        let parameters = members.map(|member| member.type_parameters());
        findings.extend(of_constraints(&parameters, !old.is(Traits::VIRTUAL), || old.id()));
    }
}
