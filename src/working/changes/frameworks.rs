//! Compares each framework of the old version with the one of the new that its callers would get.

use std::collections::{BTreeMap, BTreeSet};

use super::assemblies::compare;
use super::{Change, Entry, Pair};
use crate::base::lookup::NamespaceChoice;
use crate::getting::nuget::Framework;
use crate::working::editions::{Edition, Editions};
use crate::{ErrorKind, Result};

/// Each old edition whose callers get a new one, with that. If none does, the two newest.
pub(crate) fn pair_editions(versions: Pair<&Editions>) -> Vec<Pair<&Edition>> {
    let Pair { old, new } = versions;
    // A framework that could not be built is among these, so that no other is taken for it.
    let listed = new.newest().opened.targeting.iter().flat_map(|own| &own.frameworks);
    let offered: Vec<_> = listed.chain([&new.newest().framework]).map(|name| Framework::parse(name)).collect();
    let is_in = |edition: &Edition, framework: &Framework| {
        let taken = edition.opened.targeting.iter().map(|own| &own.taken);
        taken.chain([&edition.framework]).any(|name| Framework::parse(name) == *framework)
    };
    let successor = |old: &Edition| {
        let nearest = &offered[Framework::parse(&old.framework).nearest_among(&offered)?];
        let own = new.all().iter().find(|edition| Framework::parse(&edition.framework) == *nearest);
        own.or_else(|| new.all().iter().find(|edition| is_in(edition, nearest)))
    };
    let pairs: Vec<_> = old.all().iter().filter_map(|old| Some(Pair { old, new: successor(old)? })).collect();
    if pairs.is_empty() { vec![Pair { old: old.newest(), new: new.newest() }] } else { pairs }
}

/// The entries of each pair, with the framework of their old assemblies. It is enough that one pair has a namespace.
pub(crate) fn compare_editions<'a>(
    pairs: &[Pair<&'a Edition>],
    namespaces: NamespaceChoice,
) -> Result<Vec<Vec<Entry<'a>>>> {
    let (mut all, mut refusals) = (Vec::new(), Vec::new());
    for pair in pairs {
        let compared = compare(pair.map(|own| &own.opened.model), pair.map(|own| &own.opened.builds), namespaces);
        let mut entries = match compared {
            Err(error) if error.kind() == ErrorKind::Usage => {
                refusals.push(error);
                Vec::new()
            }
            entries => entries?,
        };
        for entry in &mut entries {
            entry.change.frameworks = vec![pair.old.framework_of(assembly_of(entry)).to_owned()];
        }
        // An input that lacks the pair's framework is compared in the pairs of its own.
        let has_pair = |name: &String| pairs.iter().any(|own| own.old.framework.eq_ignore_ascii_case(name));
        let is_own = |name: &String| pair.old.framework.eq_ignore_ascii_case(name) || !has_pair(name);
        entries.retain(|entry| entry.change.frameworks.iter().all(is_own));
        all.push(entries);
    }
    if refusals.len() == pairs.len() { refusals.into_iter().next().map_or(Ok(all), Err) } else { Ok(all) }
}

fn assembly_of<'a>(entry: &Entry<'a>) -> &'a str {
    entry.assemblies.old.or(entry.assemblies.new).map_or("", |module| &module.assembly_name)
}

/// The changes in their order. Those that differ only in their frameworks become one.
pub(crate) fn merged(entries: Vec<Entry>, pairs: &[Pair<&Edition>]) -> Vec<Change> {
    let mut compared = BTreeMap::new();
    let mut changes = Vec::new();
    for entry in entries {
        let count = compared.entry(assembly_of(&entry)).or_insert_with_key(|assembly| {
            BTreeSet::from_iter(pairs.iter().map(|pair| pair.old.framework_of(assembly))).len()
        });
        // A framework that was dropped belongs to no assembly, and its name says all.
        changes.push((if assembly_of(&entry).is_empty() { 0 } else { *count }, entry.change));
    }
    changes.sort_by(|(_, a), (_, b)| a.rank().cmp(&b.rank()));
    // Several facades can forward one type, too.
    changes.dedup_by(|(_, later), (_, kept)| {
        let is_same = later.rank() == kept.rank() && (later.change, &later.used_by) == (kept.change, &kept.used_by);
        if is_same {
            kept.frameworks.append(&mut later.frameworks);
            later.api_compat.retain(|finding| !kept.api_compat.contains(finding));
            kept.api_compat.append(&mut later.api_compat);
        }
        is_same
    });
    let finish = |(count, mut change): (usize, Change)| {
        Framework::sort_newest_first(&mut change.frameworks);
        change.frameworks.dedup();
        Change { is_partial: change.frameworks.len() < count, ..change }
    };
    changes.into_iter().map(finish).collect()
}
