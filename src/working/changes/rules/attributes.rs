//! The attributes that the compiler or the runtime acts on for a caller. All others are ignored.

use std::collections::BTreeSet;

use super::nullability::CODE_ANALYSIS;
use super::verdicts::{Members, Types, Verdicts};
use crate::describing::names::{self, literal};
use crate::reading::model::{Argument, AttributeData, Constant, Known, MemberKind, Model, Module, Value};
use crate::working::changes::reach::Reach;
use crate::working::changes::versions::{MemberVersion, Pair, Row, TypeVersion, now};

const COMPILER_SERVICES: &str = "System.Runtime.CompilerServices";
const MEMBER_PROMISES: &[&str] = &["MemberNotNull", "MemberNotNullWhen"];

pub(super) fn rows<'a>(members: &Members<'_, 'a>) -> Pair<Row<'a>> {
    members.map(|member| member.row(Some(member.token)))
}

pub(super) fn obsolete(rows: Pair<Row>, verdicts: &mut Verdicts) {
    match rows.map(|row| row.obsolete()) {
        Pair { old: Some(_), new: None } => verdicts.harmless("is no longer obsolete"),
        Pair { old, new: Some(new) } if old.as_ref().is_none_or(|old| new.is_error && !old.is_error) => {
            let advice = Vec::from_iter(new.message.split_whitespace()).join(" ");
            let colon = if advice.is_empty() { "" } else { ": " };
            let degree = if new.is_error { ", and an error to use" } else { "" };
            verdicts
                .reaching(Reach::DEPENDENTS)
                .add(new.is_error, format_args!("is now obsolete{degree}{colon}{advice}"));
        }
        _ => {}
    }
}

/// The ID under which the compiler refuses a use. It is empty if the attribute gives none.
fn experiment_id(row: Row) -> Option<String> {
    row.experimental().map(|experimental| experimental.diagnostic.map(|diagnostic| diagnostic.id).unwrap_or_default())
}

/// `already_refused` is asked whether callers had to suppress a new ID before, for what lies around the item.
fn experimental(ids: Pair<Option<String>>, already_refused: impl Fn(&str) -> bool, verdicts: &mut Verdicts) {
    if ids.old == ids.new {
        return;
    }
    if let Some(id) = ids.old {
        verdicts.harmless(format_args!("no longer has [Experimental({id})]"));
    }
    if let Some(id) = ids.new {
        verdicts.reaching(Reach::DEPENDENTS).add(!already_refused(&id), format_args!("now has [Experimental({id})]"));
    }
}

fn experimental_item(rows: Pair<Row>, old_owner: &TypeVersion, verdicts: &mut Verdicts) {
    let around = || Row::around(old_owner.hierarchy.model, old_owner.ty.module).filter_map(experiment_id);
    experimental(rows.map(|&row| experiment_id(row)), |id| around().any(|own| own == id), verdicts);
}

/// On an assembly or a module, `[Experimental]` counts for every type.
pub(crate) fn of_assembly<'a>(manifests: Pair<(&'a Model, &'a Module)>, verdicts: &mut Verdicts) {
    let ids = manifests.map(|&(model, manifest)| Row::around(model, manifest).filter_map(experiment_id).last());
    experimental(ids, |_| false, verdicts);
}

/// The constants among the arguments and in their arrays, as text.
fn values(arguments: &[Argument]) -> Vec<String> {
    let of = |argument: &Argument| match &argument.value {
        Value::Constant(constant) => vec![names::text(|out| literal::plain(out, constant))],
        Value::Array(items) => values(items),
        Value::Type(_) => Vec::new(),
    };
    arguments.iter().flat_map(of).collect()
}

/// The attributes of these names, each with its constructor's arguments.
fn written(row: Row, namespace: &str, names: &[&str]) -> BTreeSet<String> {
    let write = |(name, attribute): (&str, AttributeData)| {
        let arguments = values(&attribute.arguments);
        if arguments.is_empty() { format!("[{name}]") } else { format!("[{name}({})]", arguments.join(", ")) }
    };
    row.attributes(namespace, names).into_iter().map(write).collect()
}

/// Which way of changing an attribute breaks a caller.
#[derive(Clone, Copy)]
enum Breaks {
    Removing,
    Both,
}

/// `place` ends the reason.
fn compare(rows: Pair<Row>, namespace: &str, names: &[&str], breaks: Breaks, place: &str, verdicts: &mut Verdicts) {
    let Pair { old, new } = rows.map(|&row| written(row, namespace, names));
    for attribute in old.symmetric_difference(&new) {
        let is_added = new.contains(attribute);
        let is_break = !is_added || matches!(breaks, Breaks::Both);
        verdicts.reaching(Reach::USE).add(is_break, format_args!("{} has {attribute}{place}", now(is_added)));
    }
}

pub(super) fn of_type(types: &Types, verdicts: &mut Verdicts) {
    let rows = types.map(TypeVersion::row);
    experimental_item(rows, &types.old, verdicts);
    compare(rows, COMPILER_SERVICES, &["InlineArray"], Breaks::Removing, "", verdicts);
    compare(rows, "System", &["Flags"], Breaks::Both, "", verdicts);
    usage(types, verdicts);
}

pub(super) fn of_member(members: &Members, verdicts: &mut Verdicts) {
    const CALLER: &[&str] = &["CallerMemberName", "CallerFilePath", "CallerLineNumber", "CallerArgumentExpression"];
    let rows = rows(members);
    experimental_item(rows, members.old.of, verdicts);
    unscoped_ref(members, verdicts);
    compare(rows, CODE_ANALYSIS, &["DoesNotReturn"], Breaks::Removing, "", verdicts);
    member_promises(members, verdicts);
    compare(rows, "System.Diagnostics", &["Conditional"], Breaks::Both, "", verdicts);
    if members.new.kind == MemberKind::Constructor && has_required_members(members.new.of) {
        compare(rows, CODE_ANALYSIS, &["SetsRequiredMembers"], Breaks::Removing, "", verdicts);
    }
    for pair in members.parameters().filter(|pair| pair.old.is_optional && pair.new.is_optional) {
        let rows = Pair { old: members.old.row(pair.old.token), new: members.new.row(pair.new.token) };
        let place = format!(" on {}", pair.old.name());
        compare(rows, COMPILER_SERVICES, CALLER, Breaks::Both, &place, verdicts);
    }
}

/// With `[UnscopedRef]` a member of a struct may hand out a reference into it, which must not outlive the struct.
fn unscoped_ref(members: &Members, verdicts: &mut Verdicts) {
    let is_unscoped = |member: &MemberVersion| {
        let mut rows = member.methods().map(|(token, _)| token).chain([member.token]);
        rows.any(|row| member.owner.module.known(row).has(Known::UnscopedRef))
    };
    if let Some(is_unscoped) = members.turned(is_unscoped) {
        verdicts.add(is_unscoped, format_args!("{} has [UnscopedRef]", now(is_unscoped)));
    }
}

/// That other members are not null after it. Most are about a private field, which is nothing to callers.
fn member_promises(members: &Members, verdicts: &mut Verdicts) {
    let Pair { old, new } = members.map(|member| {
        let rows = [Some(member.token), member.getter.map(|getter| getter.token)].map(|token| member.row(token));
        let attributes = rows.into_iter().flat_map(|row| row.attributes(CODE_ANALYSIS, MEMBER_PROMISES));
        BTreeSet::from_iter(attributes.flat_map(|(_, attribute)| values(&attribute.arguments)))
    });
    for name in old.difference(&new) {
        let (of, all) = (members.new.of, members.new.of.members());
        if all.named(name).any(|other| of.offers(other.access) && other.result.ty.is_nullable) {
            verdicts.reaching(Reach::USE).breaks(format_args!("no longer shows that {name} is not null"));
        }
    }
}

fn has_required_members(of: &TypeVersion) -> bool {
    let mut classes = of.supertypes.bases.iter().filter_map(|base| base.definition).chain([of.ty]);
    classes.any(|class| class.has(Known::RequiredMember))
}

/// Where an attribute class may stand, and whether more than once.
struct Usage {
    targets: i128,
    allows_multiple: bool,
}

fn usage(types: &Types, verdicts: &mut Verdicts) {
    const ANYWHERE: i128 = 0x7fff;
    let Pair { old, new } = types.map(|version| {
        let own = version.row().attribute("System", "AttributeUsage");
        let extends_attribute = version.supertypes.bases.first().is_some_and(|base| base.ty.is("System", "Attribute"));
        let Some(usage) = own else {
            return extends_attribute.then_some(Usage { targets: ANYWHERE, allows_multiple: false });
        };
        let allows_multiple = usage.named_constant("AllowMultiple") == Some(&Constant::Boolean(true));
        Some(Usage { targets: usage.constant(0)?.integer()?, allows_multiple })
    });
    let (Some(old), Some(new)) = (old, new) else { return };
    if old.targets != new.targets {
        let is_narrower = old.targets & !new.targets != 0;
        let reason = if is_narrower { "can no longer be put on all that it could" } else { "can be put on more" };
        verdicts.reaching(Reach::INITIALIZERS).add(is_narrower, reason);
    }
    if old.allows_multiple != new.allows_multiple {
        verdicts.reaching(Reach::INITIALIZERS).add(
            old.allows_multiple,
            format_args!("can {} be put on one item more than once", now(new.allows_multiple)),
        );
    }
}
