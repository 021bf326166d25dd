//! Pairs the members of two versions of a type, and judges those that come, go or move.

use std::cell::LazyCell;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHasher};

use super::apicompat;
use super::change::Finding;
use super::report::{Remarks, Report, Subject};
use super::rules::{self, ADDED, MOVED, REMOVED, Verdicts};
use super::versions::{MemberVersion, Pair, TypeVersion, shown, style};
use crate::Result;
use crate::describing::names::{self, Extent, Qualifier};
use crate::reading::model::{Access, Declared, Member, MemberKind, Traits};

/// How alike two members must be to be a pair. Each is tried on what those before it have left.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Likeness {
    /// IL can overload on the result.
    Whole,
    Overload,
    /// A parameter may have become a reference, or a field a property.
    ParameterTypes,
}

impl Likeness {
    fn key(self, member: &Member) -> u64 {
        let mut state = FxHasher::default();
        (member.name, self.shape(member)).hash(&mut state);
        for parameter in &member.parameters {
            parameter.ty.hash_identity(&mut state);
            (self != Self::ParameterTypes && parameter.is_by_ref()).hash(&mut state);
        }
        if self.counts_result(member) {
            member.result.ty.hash_identity(&mut state);
        }
        state.finish()
    }

    fn holds(self, a: &Member, b: &Member) -> bool {
        let mut parameters = a.parameters.iter().zip(&b.parameters);
        a.name == b.name
            && self.shape(a) == self.shape(b)
            && parameters
                .all(|(a, b)| a.ty.is_same(&b.ty) && (self == Self::ParameterTypes || a.is_by_ref() == b.is_by_ref()))
            && (!self.counts_result(a) || a.result.ty.is_same(&b.result.ty))
    }

    fn shape(self, member: &Member) -> impl Eq + Hash + use<> {
        let table = (self != Self::ParameterTypes).then_some(member.token.table);
        (
            table,
            member.kind.is_method(),
            member.type_arguments.len(),
            member.parameters.len(),
            member.is(Traits::VARARGS),
        )
    }

    fn counts_result(self, member: &Member) -> bool {
        self == Self::Whole || member.kind == MemberKind::Conversion
    }
}

/// Each member of either version once.
fn paired<'m, 'a>(members: Pair<Vec<&'m Member<'a>>>) -> Vec<Pair<Option<&'m Member<'a>>>> {
    let Pair { mut old, mut new } = members;
    let mut pairs = Vec::with_capacity(old.len());
    for likeness in [Likeness::Whole, Likeness::Overload, Likeness::ParameterTypes] {
        if old.is_empty() || new.is_empty() {
            break;
        }
        let mut by_key = FxHashMap::<_, Vec<_>>::default();
        new.iter().enumerate().rev().for_each(|(at, member)| by_key.entry(likeness.key(member)).or_default().push(at));
        let mut left: Vec<_> = new.into_iter().map(Some).collect();
        old.retain(|&member| {
            let found = by_key.get_mut(&likeness.key(member)).and_then(|alike| {
                let place = alike.iter().rposition(|&at| left[at].is_some_and(|new| likeness.holds(member, new)))?;
                left[alike.remove(place)].take()
            });
            pairs.extend(found.map(|new| Pair { old: Some(member), new: Some(new) }));
            found.is_none()
        });
        new = left.into_iter().flatten().collect();
    }
    pairs.extend(old.into_iter().map(|old| Pair { old: Some(old), new: None }));
    pairs.extend(new.into_iter().map(|new| Pair { old: None, new: Some(new) }));
    pairs
}

pub(super) fn compare<'a>(types: &Pair<TypeVersion<'_, 'a>>, report: &mut Report<'a>) -> Result<()> {
    fn offered<'m, 'a>(of: &TypeVersion, members: &'m [Arc<Member<'a>>]) -> Vec<&'m Member<'a>> {
        members.iter().map(Arc::as_ref).filter(|member| of.offers(member.access)).collect()
    }
    let all = types.map(|version| version.hierarchy.members(version.ty));
    let hidden = LazyCell::new(|| hidden_members(&types.new));
    for members in paired(Pair { old: offered(&types.old, &all.old.all), new: offered(&types.new, &all.new.all) }) {
        let own = versions(types, members);
        let mut remarks = Remarks { findings: apicompat::of_member(types, own)?, ..Remarks::default() };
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
                rules::judge_override(&Pair { old, new }, &mut remarks.verdicts);
            }
            Pair { old: Some(old), new: Some(new) } => {
                if inherited.is_some() {
                    moved(new, &mut remarks.verdicts);
                }
                rules::judge_member(&Pair { old, new }, &mut remarks.verdicts);
            }
            // What it overrides has come or gone too, and is reported in its own type.
            _ if named.is(Traits::OVERRIDE) && !named.is(Traits::ABSTRACT) => {}
            // A class that is now a struct keeps its `new()`.
            _ if is_default_constructor(&named) && !types.old.ty.is_value_type() && types.new.ty.is_value_type() => {}
            Pair { old: Some(old), .. } => removed(old, &types.new, &hidden, &mut remarks.verdicts),
            _ => added(named, &types.old, &mut remarks.verdicts),
        }
        report.add(remarks, || Ok(Subject::of_member(named, types.old.ty, both)))?;
    }
    Ok(())
}

/// A delegate is its `Invoke`, so what the rules say of that is said of the type. Returns ApiCompat's findings.
pub(super) fn of_delegate(types: &Pair<TypeVersion>, verdicts: &mut Verdicts) -> Result<Vec<Finding>> {
    let all = types.map(|version| version.hierarchy.members(version.ty));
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
fn counterpart<'a>(of: &TypeVersion<'_, 'a>, member: &Member) -> Result<Option<Arc<Member<'a>>>> {
    if matches!(member.kind, MemberKind::Constructor | MemberKind::Finalizer) {
        return Ok(None);
    }
    let mut inherited = of.inherited(member.name)?.into_iter();
    Ok(inherited.find(|other| of.offers(other.access) && Likeness::Overload.holds(member, other)))
}

/// The runtime looks for a method in base classes, but not for a field, and not in base interfaces.
fn moved(new: MemberVersion, verdicts: &mut Verdicts) {
    let is_lost = new.owner.is_interface() || new.kind == MemberKind::Field && !new.is(Traits::CONST);
    let trouble = if is_lost { ", where compiled callers do not find it" } else { "" };
    verdicts.under(MOVED).add(is_lost, format_args!("moved to the base type {}{trouble}", shown(&new.owner_ty())));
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
    let verdicts = verdicts.under(REMOVED);
    if let Some(hidden) = hidden.get(&Likeness::Overload.key(&old)).filter(|it| Likeness::Overload.holds(&old, it)) {
        return verdicts.breaks(why_out_of_reach(hidden.access));
    }
    match rules::longer_overload(&old, old.parameters.len(), from) {
        Some(longer) => {
            let name = names::text(|out| style().qualified(Qualifier::None).member(out, &longer, Extent::Signature));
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
        verdicts.breaks(format_args!("was added, and {who} must supply it"));
    } else if new.is(Traits::REQUIRED) && rules::is_constructed_by_callers(to) {
        verdicts.breaks("was added, and is required");
    } else {
        verdicts.harmless("was added");
    }
}
