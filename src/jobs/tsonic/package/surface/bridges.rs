//! What a class or struct lacks to be assignable to its interfaces: their default and explicitly implemented members.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::ancestry::Ancestry;
use super::slot::{MOST_CANDIDATES, Overloads, Shared, Slot, by_name, has_instance_slot};
use crate::Result;
use crate::jobs::tsonic::allowance::Allowance;
use crate::jobs::tsonic::bindings::semantics::array_collections;
use crate::jobs::tsonic::package::scope::Finder;
use crate::reading::model::{Member, Type};

/// `own` are the type's instance members by name.
pub(super) fn of<'a>(
    ty: Type<'a>,
    ancestry: &Ancestry<'a>,
    finder: &Finder<'a>,
    own: &[Vec<Shared<'a>>],
    allowance: &Allowance,
) -> Result<Vec<Slot<'a>>> {
    let mut wanted = Vec::new();
    for interface in &ancestry.implemented {
        let members = interface.members(finder)?;
        allowance.spend(members.len())?;
        wanted.extend(members);
    }
    let own: FxHashMap<_, _> = own.iter().map(|group| (group[0].name, group)).collect();
    if ty.is("System", "Array") {
        wanted = for_arrays(finder, wanted);
        wanted.retain(|member| !own.contains_key(member.name));
    }
    let mut bridges = Vec::new();
    for wanted in by_name(wanted) {
        let name = wanted[0].name;
        let mut offered = own.get(name).map_or_else(Vec::new, |&group| group.clone());
        offered.extend(ancestry.inherited(finder, name)?);
        bridges.extend(bridge(finder, wanted, offered, ancestry.of_object(finder, name)?));
    }
    Ok(bridges)
}

/// Every `T[]` gets the bridges of `Array`, so those are also for the generic collections. They cannot name `T`, and leave out
/// their parameters.
fn for_arrays<'a>(finder: &Finder<'a>, mut wanted: Vec<Shared<'a>>) -> Vec<Shared<'a>> {
    for collection in array_collections(finder.model()) {
        let members = finder.hierarchy().members(collection);
        wanted.extend(members.all.iter().filter(|member| has_instance_slot(finder, member)).cloned());
    }
    wanted.iter().map(|member| Arc::new(Member { parameters: Vec::new(), ..Member::clone(member) })).collect()
}

/// What a type lacks of the members that its interfaces have under one name.
fn bridge<'a>(
    finder: &Finder<'a>,
    wanted: Vec<Shared<'a>>,
    offered: Vec<Shared<'a>>,
    of_object: Vec<Shared<'a>>,
) -> Option<Slot<'a>> {
    if !offered.iter().chain(&wanted).all(|member| member.kind.is_method()) {
        let values = || wanted.iter().filter(|member| !member.kind.is_method());
        let does_for_all =
            |it: &&Shared<'a>| values().all(|other| finder.is_assignable(&it.result.ty, &other.result.ty));
        let narrowest = values().take(MOST_CANDIDATES).find(does_for_all).or(values().next());
        return narrowest
            .filter(|_| offered.is_empty())
            .map(|it| Slot::Value { member: Arc::clone(it), is_writable: false });
    }
    // A bridge would hide the methods of `System.Object`, if the type does not declare them again itself.
    let first = offered.len() + if offered.is_empty() { 0 } else { of_object.len() };
    let mut overloads = Overloads::of([offered, of_object].concat());
    let given = overloads.all.len();
    for method in wanted {
        if !overloads.satisfies(finder, &method) {
            overloads.push(method);
        }
    }
    (overloads.all.len() > given).then(|| Slot::Methods(overloads.all.split_off(first)))
}
