//! The types that extend or implement another.

use rustc_hash::{FxHashMap, FxHashSet};

use super::entries::{self, type_uid};
use crate::Assemblies;
use crate::base::lookup::{self, Candidate, Pattern, Query};
use crate::describing::names::{self, uid};
use crate::reading::model::{Listed, Ty};

/// Of its definition, which need not be found.
fn uid_of(ty: &Ty) -> String {
    names::text(|out| match ty.name() {
        Some(name) => uid::definition(out, name),
        None => uid::ROSLYN.ty(out, ty),
    })
}

/// The UIDs of the listed types and all their supertypes, each with those that have it directly.
fn heirs(assemblies: &Assemblies) -> FxHashMap<String, Vec<String>> {
    let mut heirs = FxHashMap::<_, Vec<_>>::default();
    let mut pending: Vec<_> = entries::types(assemblies).flat_map(Listed::definitions).collect();
    let mut seen: FxHashSet<_> = pending.iter().copied().collect();
    while let Some(ty) = pending.pop() {
        let uid = type_uid(ty);
        for supertype in ty.base().into_iter().chain(ty.interfaces().map(|(interface, _)| interface)) {
            heirs.entry(uid_of(&supertype)).or_default().push(uid.clone());
            pending.extend(assemblies.model().definition(&supertype).filter(|&definition| seen.insert(definition)));
        }
        heirs.entry(uid).or_default();
    }
    heirs
}

/// `None` if the name means no type.
pub(super) fn types<'a>(assemblies: &'a Assemblies, name: &str, from: Option<&str>) -> Option<Vec<&'a Listed<'a>>> {
    let heirs = heirs(assemblies);
    let uids: Vec<_> = heirs.keys().collect();
    let meant = match Pattern::new(name) {
        Some(pattern) => (0..uids.len()).filter(|&at| pattern.spread(uids[at], String::new).is_some()).collect(),
        None => lookup::find(&Query::new(name), from, uids.iter().map(|uid| Candidate { uid, is_member: false })),
    };
    let mut pending: Vec<_> = meant.iter().map(|&at| uids[at]).collect();
    let mut derived = FxHashSet::default();
    while let Some(uid) = pending.pop() {
        pending.extend(heirs.get(uid).into_iter().flatten().filter(|&heir| derived.insert(heir)));
    }
    let found = entries::types(assemblies).filter(|listed| derived.contains(&type_uid(listed.ty)));
    (!meant.is_empty()).then(|| found.collect())
}
