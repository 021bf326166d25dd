//! The attributes that the compiler or the runtime acts on for a caller. All others are ignored.

use std::collections::BTreeSet;

use super::nullability::CODE_ANALYSIS;
use super::verdicts::{Members, Types, Verdicts};
use crate::describing::names::{self, literal};
use crate::reading::model::{Argument, AttributeData, Constant, Known, MemberKind, Value};
use crate::working::changes::versions::{Pair, Row, TypeVersion, now};

const MEMBER_PROMISES: &[&str] = &["MemberNotNull", "MemberNotNullWhen"];

pub(super) fn rows<'a>(members: &Members<'_, 'a>) -> Pair<Row<'a>> {
    members.map(|member| member.row(Some(member.token)))
}

fn constant<'v, 'a>(argument: Option<&'v Argument<'a>>) -> Option<&'v Constant<'a>> {
    if let Value::Constant(constant) = &argument?.value { Some(constant) } else { None }
}

pub(super) fn obsolete(rows: Pair<Row>, verdicts: &mut Verdicts) {
    let is_error = |attribute: &AttributeData| constant(attribute.arguments.get(1)) == Some(&Constant::Boolean(true));
    let Pair { old, new } = rows.map(|row| row.attribute("System", "Obsolete"));
    match (old.as_ref().map(is_error), &new) {
        (Some(_), None) => verdicts.harmless("is no longer obsolete"),
        (was_error, Some(new)) if was_error < Some(is_error(new)) => {
            let advice = match constant(new.arguments.first()) {
                Some(Constant::String(advice)) if !advice.trim().is_empty() => {
                    format!(": {}", Vec::from_iter(advice.split_whitespace()).join(" "))
                }
                _ => String::new(),
            };
            let degree = if is_error(new) { ", and an error to use" } else { "" };
            verdicts.add(is_error(new), format_args!("is now obsolete{degree}{advice}"));
        }
        _ => {}
    }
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
    Adding,
    Removing,
    Both,
}

/// `place` ends the reason.
fn compare(rows: Pair<Row>, namespace: &str, names: &[&str], breaks: Breaks, place: &str, verdicts: &mut Verdicts) {
    let Pair { old, new } = rows.map(|&row| written(row, namespace, names));
    for attribute in old.symmetric_difference(&new) {
        let is_added = new.contains(attribute);
        let is_break = !matches!((breaks, is_added), (Breaks::Adding, false) | (Breaks::Removing, true));
        verdicts.add(is_break, format_args!("{} has {attribute}{place}", now(is_added)));
    }
}

pub(super) fn of_type(types: &Types, verdicts: &mut Verdicts) {
    let rows = types.map(TypeVersion::row);
    compare(rows, CODE_ANALYSIS, &["Experimental"], Breaks::Adding, "", verdicts);
    compare(rows, "System", &["Flags"], Breaks::Both, "", verdicts);
    usage(types, verdicts);
}

pub(super) fn of_member(members: &Members, verdicts: &mut Verdicts) {
    const CALLER: &[&str] = &["CallerMemberName", "CallerFilePath", "CallerLineNumber", "CallerArgumentExpression"];
    let rows = rows(members);
    compare(rows, CODE_ANALYSIS, &["Experimental"], Breaks::Adding, "", verdicts);
    compare(rows, CODE_ANALYSIS, &["DoesNotReturn"], Breaks::Removing, "", verdicts);
    member_promises(members, verdicts);
    compare(rows, "System.Diagnostics", &["Conditional"], Breaks::Both, "", verdicts);
    if members.new.kind == MemberKind::Constructor && has_required_members(members.new.of) {
        compare(rows, CODE_ANALYSIS, &["SetsRequiredMembers"], Breaks::Removing, "", verdicts);
    }
    for pair in members.parameters().filter(|pair| pair.old.is_optional && pair.new.is_optional) {
        let rows = Pair { old: members.old.row(pair.old.token), new: members.new.row(pair.new.token) };
        let place = format!(" on {}", pair.old.name());
        compare(rows, "System.Runtime.CompilerServices", CALLER, Breaks::Both, &place, verdicts);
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
        let (of, all) = (members.new.of, members.new.of.hierarchy.members(members.new.of.ty));
        if all.named(name).any(|other| of.offers(other.access) && other.result.ty.is_nullable) {
            verdicts.breaks(format_args!("no longer shows that {name} is not null"));
        }
    }
}

fn has_required_members(of: &TypeVersion) -> bool {
    let mut classes = of.supertypes.bases.iter().filter_map(|base| base.definition).chain([of.ty]);
    classes.any(|class| class.module.known(class.token()).has(Known::RequiredMember))
}

/// Where an attribute class may stand, and whether more than once.
fn usage(types: &Types, verdicts: &mut Verdicts) {
    const ANYWHERE: i128 = 0x7fff;
    let Pair { old, new } = types.map(|version| {
        let own = version.row().attribute("System", "AttributeUsage");
        let extends_attribute = version.supertypes.bases.first().is_some_and(|base| base.ty.is("System", "Attribute"));
        let Some(usage) = own else { return extends_attribute.then_some((ANYWHERE, false)) };
        let multiple = usage.named.iter().find(|(name, _)| *name == "AllowMultiple").map(|(_, value)| value);
        Some((constant(usage.arguments.first())?.integer()?, constant(multiple) == Some(&Constant::Boolean(true))))
    });
    let (Some(old), Some(new)) = (old, new) else { return };
    if old.0 != new.0 {
        let is_narrower = old.0 & !new.0 != 0;
        let reason = if is_narrower { "can no longer be put on all that it could" } else { "can be put on more" };
        verdicts.add(is_narrower, reason);
    }
    if old.1 != new.1 {
        verdicts.add(old.1, format_args!("can {} be put on one item more than once", now(new.1)));
    }
}
