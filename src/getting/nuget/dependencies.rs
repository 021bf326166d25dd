//! All the packages that some depend on, directly or not, in the versions that a restore would take.

use std::collections::{BTreeMap, HashSet};

use super::client::Client;
use super::files::Manifest;
use super::framework::Framework;
use super::request::Id;
use super::version::Range;
use crate::Warning;
use crate::base::diagnostics::{counted, some_of};
use crate::base::input::{Directory, Journal};

/// Packages that the inputs depend on, directly or not. A feed could go on inventing them.
const DEPENDENCIES: usize = 1024;

/// A package whose dependencies are wanted.
#[derive(Clone)]
pub(crate) struct Dependent {
    pub(crate) root: Directory,
    /// Whether the sources are asked for those that are not on this machine.
    pub(crate) fetches: bool,
}

/// The nearer first. A nearer package decides a version, and of two equally near the one that asks for the higher.
/// Those that cannot be fetched make one warning.
pub(crate) fn dependencies(
    journal: &Journal,
    client: &Client,
    of: &[Dependent],
    target: Option<&Framework>,
) -> Vec<Directory> {
    let (mut found, mut lost, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
    let mut level = of.to_vec();
    while !level.is_empty() {
        let mut wanted = BTreeMap::<String, (Id, Range, bool)>::new();
        for Dependent { root, fetches } in std::mem::take(&mut level) {
            let manifest = Manifest::of(journal, &root).unwrap_or_else(|error| {
                journal.warn(Warning::new(format_args!("the dependencies of a package are not known: {error}")));
                Manifest::default()
            });
            seen.extend(manifest.id.as_ref().map(|id| id.lower.clone()));
            for (id, range) in manifest.dependencies(target) {
                let known = wanted.entry(id.lower.clone()).or_insert_with(|| (id.clone(), range.clone(), fetches));
                known.1.raise_to(range);
                known.2 |= fetches;
            }
        }
        for (id, range, fetches) in wanted.into_values() {
            if !seen.insert(id.lower.clone()) {
                continue;
            } else if seen.len() > DEPENDENCIES + of.len() {
                journal.warn(Warning::new(format_args!("dependencies past the limit of {DEPENDENCIES} were left out")));
                break;
            }
            let root = match fetches {
                true => client.lowest(journal, &id, &range).map_err(|error| lost.push((id, error))).ok(),
                false => client.lowest_at_hand(journal, &id, &range),
            };
            level.extend(root.map(|root| Dependent { root, fetches }));
        }
        found.extend(level.iter().map(|package| package.root.clone()));
    }
    if let Some((_, first)) = lost.first() {
        let (count, ids) = (counted(lost.len(), "dependency is", "dependencies are"), lost.iter().map(|(id, _)| id));
        journal.warn(Warning::new(format_args!("{count} missing: {}", some_of(ids))).with_help(first));
    }
    found
}
