//! What counts as a change, and as a break. test-assemblies/versions has an experiment for each verdict.

mod attributes;
mod extensions;
mod generics;
mod modifiers;
mod nullability;
mod signatures;
mod structs;
mod supertypes;
mod types;
mod verdicts;

pub(super) use attributes::of_assembly;
pub(super) use generics::{extends, not_implied};
pub(super) use modifiers::is_constructed_by_callers;
pub(super) use signatures::is_same_value;
pub(super) use supertypes::{lost_base, lost_interfaces};
pub(super) use verdicts::Verdicts;
use verdicts::{Members, Types, Verdict};

use super::versions::TypeVersion;
use crate::Result;

pub(super) const ADDED: &str = "added";
pub(super) const REMOVED: &str = "removed";
pub(super) const MOVED: &str = "moved";
pub(super) const ASSEMBLY: &str = "assembly";
pub(super) const FRAMEWORK: &str = "framework";
pub(super) const API_COMPAT: &str = "apicompat";
pub(super) const ATTRIBUTE: &str = "attribute";
const KIND: &str = "kind";

enum Check {
    /// The code that pairs the items gives this verdict.
    Pairing,
    Type(fn(&Types, &mut Verdicts)),
    /// One that reads what the type inherits, which can be past a limit.
    Hierarchy(fn(&Types, &mut Verdicts) -> Result<()>),
    Member(fn(&Members, &mut Verdicts)),
    /// One that also applies between an override that comes or goes and what it overrides.
    Slot(fn(&Members, &mut Verdicts)),
}

/// Each rule's name, which users keep in suppression files, its check, and the findings of ApiCompat that it explains.
const RULES: &[(&str, Check, &[&str])] = {
    use Check::*;
    &[
        (ADDED, Pairing, &["CP0005", "CP0006"]),
        (REMOVED, Pairing, &["CP0001", "CP0002", "CP0004"]),
        (MOVED, Pairing, &["CP0001", "CP0002"]),
        (ASSEMBLY, Pairing, &["CP0003", "CP0004"]),
        (FRAMEWORK, Pairing, &["PKV006"]),
        (KIND, Type(types::kind), &["CP0002", "CP0005", "CP0006", "CP0007", "CP0009"]),
        ("accessibility", Type(types::accessibility), &["CP0019"]),
        ("accessibility", Member(modifiers::accessibility), &["CP0002", "CP0019"]),
        ("sealed", Type(types::sealed), &["CP0009"]),
        ("static", Type(types::is_static), &[]),
        ("static", Member(modifiers::is_static), &[]),
        ("abstract", Type(types::is_abstract), &[]),
        ("abstract", Hierarchy(supertypes::abstract_members), &[]),
        ("abstract", Slot(modifiers::is_abstract), &["CP0005", "CP0012"]),
        ("virtual", Slot(modifiers::is_virtual), &["CP0012", "CP0018"]),
        ("base-type", Type(supertypes::base), &["CP0007"]),
        ("interface", Type(supertypes::interfaces), &["CP0008"]),
        ("fields", Type(structs::fields), &[]),
        ("layout", Type(structs::layout), &[]),
        ("layout", Member(structs::buffer), &["CP0002"]),
        ("type", Type(types::underlying_type), &["CP0010"]),
        ("type", Slot(signatures::types), &["CP0002", "CP0005", "CP0006"]),
        ("constraint", Type(generics::constraints_of_type), &["CP0021"]),
        ("constraint", Member(generics::constraints_of_method), &["CP0021"]),
        ("variance", Type(generics::variance), &[]),
        ("accessor", Member(modifiers::accessors), &["CP0002", "CP0005"]),
        ("readonly", Type(types::readonly), &[]),
        ("readonly", Member(modifiers::readonly), &[]),
        ("required", Member(modifiers::required), &[]),
        ("extension", Member(extensions::receiver), &["CP0002"]),
        ("constant", Member(signatures::constant), &["CP0011"]),
        ("ref", Member(signatures::passing), &[]),
        ("params", Member(signatures::params), &[]),
        ("default", Member(signatures::defaults), &[]),
        ("parameter-name", Member(signatures::parameter_names), &["CP0017"]),
        ("spelling", Type(generics::names_of_type), &["CP0001"]),
        ("spelling", Member(generics::names_of_method), &["CP0002", "CP0005", "CP0006"]),
        ("spelling", Member(signatures::tuples_and_dynamic), &["CP0002", "CP0005", "CP0006"]),
        ("nullability", Type(nullability::of_supertypes), &[]),
        ("nullability", Member(nullability::of_member), &[]),
        ("obsolete", Type(|types, verdicts| attributes::obsolete(types.map(TypeVersion::row), verdicts)), &[]),
        ("obsolete", Member(|members, verdicts| attributes::obsolete(attributes::rows(members), verdicts)), &[]),
        (ATTRIBUTE, Type(attributes::of_type), &[]),
        (ATTRIBUTE, Member(attributes::of_member), &[]),
        (API_COMPAT, Pairing, &[]),
    ]
};

pub(super) fn judge_type(types: &Types, verdicts: &mut Verdicts) -> Result<()> {
    for (name, check, _) in RULES {
        match check {
            Check::Type(check) => check(types, verdicts.under(name)),
            Check::Hierarchy(check) => check(types, verdicts.under(name))?,
            _ => {}
        }
    }
    Ok(())
}

pub(super) fn judge_member(members: &Members, verdicts: &mut Verdicts) {
    if members.old.token.table != members.new.token.table {
        // No other rule means anything between a field and a property.
        return modifiers::kind(members, verdicts.under(KIND));
    }
    for (name, check, _) in RULES {
        if let Check::Member(check) | Check::Slot(check) = check {
            check(members, verdicts.under(name));
        }
    }
}

/// One of the two is inherited, and the other overrides it.
pub(super) fn judge_override(members: &Members, verdicts: &mut Verdicts) {
    for (name, check, _) in RULES {
        if let Check::Slot(check) = check {
            check(members, verdicts.under(name));
        }
    }
}

pub(crate) fn names() -> Vec<&'static str> {
    let mut names: Vec<_> = RULES.iter().map(|&(name, ..)| name).collect();
    names.dedup();
    names
}

/// Whether it is the name of a rule, or the ID of a finding of ApiCompat that one explains.
pub(crate) fn is_known(id: &str) -> bool {
    RULES.iter().any(|(name, _, ids)| ids.iter().chain([name]).any(|known| known.eq_ignore_ascii_case(id)))
}

impl Verdicts {
    /// The position of the verdict that explains a finding of ApiCompat, a break if there is one.
    pub(super) fn accounting_for(&self, id: &str) -> Option<usize> {
        let explains =
            |verdict: &Verdict| RULES.iter().any(|(name, _, ids)| *name == verdict.rule && ids.contains(&id));
        (0..self.all().len()).filter(|&at| explains(&self.all()[at])).min_by_key(|&at| !self.all()[at].is_break)
    }
}
