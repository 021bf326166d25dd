//! Compares the members of two versions of a type, and judges those that come, go or move.

use std::cell::LazyCell;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::apicompat;
use super::change::Finding;
use super::pairing::{Likeness, paired};
use super::reach::Reach;
use super::report::{Assessment, Report, Subject};
use super::rules::{self, ADDED, MOVED, REMOVED, Verdicts};
use super::versions::{MemberVersion, Pair, TypeVersion, shown, style};
use crate::Result;
use crate::describing::names::{self, Extent, Qualifier};
use crate::reading::model::{Access, Declared, Member, MemberKind, Token, Traits, TypeKind};

pub(super) fn compare<'a>(types: &Pair<TypeVersion<'_, 'a>>, report: &mut Report<'a>) -> Result<()> {
    let mut offered = types.map(offered);
    // An accessor of an extension property can also be called as a method, so it can stand for one that was plain.
    offered.new.extend(types.new.members().all.iter().filter(|method| is_extension_accessor(method)).cloned());
    let mut accessor_findings = findings_on_extension_accessors(types)?;
    let hidden = LazyCell::new(|| hidden_members(&types.new));
    for members in paired(offered.map(|members| members.iter().map(Arc::as_ref).collect())) {
        let own = versions(types, members);
        let findings = match members {
            Pair { old: None, new: Some(new) } if is_extension_accessor(new) => continue,
            Pair { old: Some(old), .. } if old.in_block.is_some() => {
                accessor_findings.remove(&old.token).unwrap_or_default()
            }
            _ => apicompat::of_member(types, own)?,
        };
        let mut assessment = Assessment { findings, ..Assessment::default() };
        let inherited = match own {
            Pair { old: Some(old), new: None } => counterpart(&types.new, &old)?,
            Pair { old: None, new: Some(new) } if new.is(Traits::OVERRIDE) => counterpart(&types.old, &new)?,
            _ => None,
        };
        let inherited = inherited.as_deref();
        let both = versions(types, Pair { old: members.old.or(inherited), new: members.new.or(inherited) });
        let Some(named) = own.old.or(own.new) else { continue };
        match both {
            Pair { old: Some(old), new: Some(new) } if inherited.is_some() && named.is(Traits::OVERRIDE) => {
                rules::judge_override(&Pair { old, new }, &mut assessment.verdicts);
            }
            Pair { old: Some(old), new: Some(new) } => {
                if inherited.is_some() {
                    moved(new, &mut assessment.verdicts);
                }
                rules::judge_member(&Pair { old, new }, &mut assessment.verdicts);
            }
            // What it overrides has come or gone too, and is reported in its own type.
            _ if named.is(Traits::OVERRIDE) && !named.is(Traits::ABSTRACT) => {}
            // A class that is now a struct keeps its `new()`.
            _ if is_default_constructor(&named) && !types.old.ty.is_value_type() && types.new.ty.is_value_type() => {}
            Pair { old: Some(old), .. } => removed(old, &types.new, &hidden, &mut assessment.verdicts),
            _ => added(named, &types.old, &mut assessment.verdicts),
        }
        report.add(assessment, || Ok(Subject::of_member(named, types.old.ty, both)))?;
    }
    Ok(())
}

/// The members that callers can use, each with the parameters that a call supplies.
///
/// So a method of an `extension` block is the static one behind it, and a property there has its receiver for a parameter.
fn offered<'a>(of: &TypeVersion<'_, 'a>) -> Vec<Arc<Member<'a>>> {
    let as_called = |member: &Arc<Member<'a>>| match &member.implements {
        Some(property) if is_extension_accessor(member) => (property.as_compiled().token == member.token).then(|| {
            Arc::new(Member {
                traits: property.traits | Traits::STATIC,
                type_arguments: member.type_arguments.clone(),
                parameters: property.parameters_with_receiver().to_vec(),
                implements: Some(Arc::clone(property)),
                ..Member::clone(property)
            })
        }),
        _ => Some(Arc::clone(member)),
    };
    of.members().all.iter().filter_map(as_called).filter(|member| of.offers(member.access)).collect()
}

fn is_extension_accessor(member: &Member) -> bool {
    member.kind.is_method() && !member.as_declared().kind.is_method()
}

/// ApiCompat sees only the static methods behind an extension property. Its findings on them, by the old property's row.
fn findings_on_extension_accessors(types: &Pair<TypeVersion>) -> Result<FxHashMap<Token, Vec<Finding>>> {
    let (all, mut findings) = (types.map(TypeVersion::members), FxHashMap::<_, Vec<_>>::default());
    let old: Vec<_> = all.old.all.iter().map(Arc::as_ref).filter(|method| is_extension_accessor(method)).collect();
    if old.is_empty() {
        return Ok(findings);
    }
    for members in paired(Pair { old, new: all.new.all.iter().map(Arc::as_ref).collect() }) {
        if let Some(old) = members.old {
            findings
                .entry(old.as_declared().token)
                .or_default()
                .extend(apicompat::of_member(types, versions(types, members))?);
        }
    }
    Ok(findings)
}

/// A delegate is its `Invoke`, so what the rules say of that is said of the type. Returns ApiCompat's findings.
pub(super) fn of_delegate(types: &Pair<TypeVersion>, verdicts: &mut Verdicts) -> Result<Vec<Finding>> {
    let all = types.map(TypeVersion::members);
    let mut findings = Vec::new();
    for members in paired(all.map(|members| members.all.iter().map(Arc::as_ref).collect())) {
        findings.extend(apicompat::of_member(types, versions(types, members))?);
    }
    let invoke = versions(types, all.map(|members| members.named("Invoke").next().map(Arc::as_ref)));
    if let Pair { old: Some(old), new: Some(new) } = invoke {
        rules::judge_member(&Pair { old, new }, verdicts);
    }
    Ok(findings)
}

fn versions<'v, 'a>(
    types: &'v Pair<TypeVersion<'v, 'a>>,
    members: Pair<Option<&'v Member<'a>>>,
) -> Pair<Option<MemberVersion<'v, 'a>>> {
    let version = |of, member: Option<_>| member.map(|member| MemberVersion { of, member });
    Pair { old: version(&types.old, members.old), new: version(&types.new, members.new) }
}

/// What a type inherits in place of a member that it does not declare.
fn counterpart<'a>(of: &TypeVersion<'_, 'a>, member: &Member<'a>) -> Result<Option<Arc<Member<'a>>>> {
    if matches!(member.kind, MemberKind::Constructor | MemberKind::Finalizer) {
        return Ok(None);
    }
    let inherited = of.inherited(member.name)?;
    Ok(inherited.like(member).find(|other| of.offers(other.access) && Likeness::Overload.holds(member, other)).cloned())
}

/// The runtime looks for a method in base classes, but not for a field, and not in base interfaces.
fn moved(new: MemberVersion, verdicts: &mut Verdicts) {
    let is_lost = new.owner.is_interface() || new.kind == MemberKind::Field && !new.is(Traits::CONST);
    let trouble = if is_lost { ", where compiled callers do not find it" } else { "" };
    verdicts
        .under(MOVED)
        .reaching(Reach::DEPENDENTS)
        .add(is_lost, format_args!("moved to the base type {}{trouble}", shown(&new.owner_ty())));
}

fn is_default_constructor(member: &Member) -> bool {
    member.kind == MemberKind::Constructor && member.parameters.is_empty()
}

/// The members that callers cannot use, by their [`Likeness::Overload`] keys.
fn hidden_members<'a>(of: &TypeVersion<'_, 'a>) -> FxHashMap<u64, Member<'a>> {
    let hidden = of.ty.declared().filter(|member| !of.offers(member.access)).map(Declared::read);
    hidden.map(|member| (Likeness::Overload.key(&member), member)).collect()
}

fn removed(old: MemberVersion, from: &TypeVersion, hidden: &FxHashMap<u64, Member>, verdicts: &mut Verdicts) {
    let verdicts = verdicts.under(REMOVED).reaching(Reach::DEPENDENTS);
    if let Some(hidden) = hidden.get(&Likeness::Overload.key(&old)).filter(|it| Likeness::Overload.holds(&old, it)) {
        return verdicts.breaks(why_out_of_reach(hidden.access));
    }
    match from.overloads().longer_than(&old).find(|longer| longer.positional.contains(&old.parameters.len())) {
        Some(longer) => {
            let name =
                names::text(|out| style().qualified(Qualifier::None).member(out, longer.member, Extent::Signature));
            verdicts.breaks(format_args!("was removed, and callers must be recompiled to use {name}"));
        }
        None => verdicts.breaks("was removed"),
    }
}

pub(super) fn why_out_of_reach(access: Access) -> &'static str {
    match access {
        _ if access.is_visible() => "is out of reach, as it is protected and nothing can derive from its type",
        Access::Private => "is now private",
        _ => "is now internal",
    }
}

fn added(new: MemberVersion, to: &TypeVersion, verdicts: &mut Verdicts) {
    let verdicts = verdicts.under(ADDED);
    if new.is(Traits::ABSTRACT) && to.is_open {
        let who = if new.owner.is_interface() { "implementing types" } else { "derived classes" };
        verdicts.reaching(Reach::SUPPLY).breaks(format_args!("was added, and {who} must supply it"));
    } else if new.is(Traits::REQUIRED) && rules::is_constructed_by_callers(to) {
        verdicts.reaching(Reach::INITIALIZERS).breaks("was added, and is required");
    } else if is_default_constructor(&new) && to.kind == TypeKind::Struct && new.owner.is_value_type() {
        verdicts.reaching(Reach::CREATE).breaks("was added, so new() no longer gives the default value");
    } else {
        verdicts.harmless("was added");
    }
}
