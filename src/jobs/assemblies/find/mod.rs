//! Finds namespaces, types and members by a UID, an ID or an alias, and describes them.

mod derived;
mod describer;
mod entries;
mod extensions;
mod frameworks;
mod inherited;
mod item;
mod line;
mod listing;
mod search;
mod signature;
mod tokens;

use describer::Describer;
use entries::Entry;
pub use frameworks::Form;
pub use item::Item;
use rustc_hash::FxHashSet;
pub use search::{Matches, Search};

use crate::base::lookup::{self, Pattern, Query};
use crate::reading::model::Hierarchy;
use crate::{Assemblies, Result};

/// Why a name may have matched nothing.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Hints {
    /// The UIDs that it would mean with [`Inputs::private`](crate::Inputs::private).
    pub hidden: Vec<String>,
    /// The base types and interfaces that it may be a member of, whose assemblies were not found.
    pub missing_bases: Vec<String>,
}

impl Assemblies {
    /// The items that `name` means, best first, as if it were written in the documentation of the item `from`.
    ///
    /// It may be a UID of either dialect, a comment ID, or a shorter form such as `List.Add` or `Equals(string, string)`.
    /// A method without its parameters means every overload. If a type declares no such member, it is one that the
    /// type inherits, or an extension member that applies to it. [`search`](Self::search) takes patterns too.
    pub fn find(&self, name: &str, from: Option<&str>) -> Result<Vec<Item>> {
        let lists = self.of_each(|own| {
            let describer = Describer::new(own);
            describer.all(&meant(own, &describer, name, from)?)
        })?;
        Ok(self.meant_in_any(lists.into_iter().enumerate().collect(), name, from))
    }

    /// The types that extend or implement what `name` means, directly or not, by UID and without their members.
    ///
    /// The name may also be that of a type that the inputs only refer to, such as `Exception`. `None` if it means no type.
    pub fn find_derived(&self, name: &str, from: Option<&str>) -> Result<Option<Vec<Item>>> {
        let lists = self.of_each(|own| own.derived_in_edition(name, from))?;
        let lists = Vec::from_iter(lists.into_iter().enumerate().filter_map(|(at, items)| Some((at, items?))));
        Ok((!lists.is_empty()).then(|| self.union(lists)))
    }

    fn derived_in_edition(&self, name: &str, from: Option<&str>) -> Result<Option<Vec<Item>>> {
        let Some(found) = derived::types(self, name, from) else { return Ok(None) };
        self.model().warn_of_missing_references("what derives through their types is not listed");
        let describer = Describer::new(self);
        found
            .into_iter()
            .filter_map(|listed| describer.briefly(&Entry::of_type(listed)).transpose())
            .collect::<Result<_>>()
            .map(Some)
    }

    /// A few UIDs that are near `name`, the nearest first. An inherited member is named through the type that was typed.
    pub fn suggest(&self, name: &str) -> Vec<String> {
        let mut entries = Vec::from_iter(self.and_older().flat_map(|own| entries::listed(own, |_, _| true)));
        if !self.older.is_empty() {
            let mut seen = FxHashSet::default();
            entries.retain(|entry| seen.insert(entry.uid.clone()));
        }
        let inherited = inherited::aliases(self, &Hierarchy::new(self.model()), name).unwrap_or_default();
        let uids = entries.iter().map(|entry| &entry.uid).chain(inherited.iter().map(|(alias, _)| alias));
        let uids = uids.map(String::as_str);
        let near = match Pattern::new(name).map(|pattern| loose_matches(&pattern, uids.clone())) {
            Some(loose) if !loose.is_empty() => loose,
            Some(_) => lookup::suggestions(&Query::new(&name.replace('*', "")), uids),
            None => lookup::suggestions(&Query::new(name), uids),
        };
        near.into_iter().map(str::to_owned).collect()
    }

    /// What to tell a user for whom [`find`](Self::find) had nothing.
    pub fn hints(&self, name: &str, from: Option<&str>) -> Hints {
        let missing_bases = inherited::missing_bases(self, &Hierarchy::new(self.model()), name);
        let hidden = self.and_older().map(|own| entries::hidden(own.model(), name, from)).find(|own| !own.is_empty());
        Hints { hidden: hidden.unwrap_or_default(), missing_bases }
    }
}

/// Best first. What a type inherits or has as an extension counts only where nothing else is meant.
fn meant<'a>(
    assemblies: &'a Assemblies,
    describer: &Describer<'a>,
    name: &str,
    from: Option<&str>,
) -> Result<Vec<Entry<'a>>> {
    let query = Query::new(name);
    let found = entries::meant(&query, from, entries::listed(assemblies, |owner, name| query.may_mean(owner, name)));
    if !found.is_empty() {
        return Ok(found);
    }
    Ok(inherited::meant(&query, from, &inherited::aliases(assemblies, describer.hierarchy(), name)?))
}

/// The first UID of each name that a pattern matches in any letter case and with any parameters.
fn loose_matches<'u>(pattern: &Pattern, uids: impl Iterator<Item = &'u str>) -> Vec<&'u str> {
    const SUGGESTED: usize = 5;
    let pattern = pattern.loosened();
    let mut found = Vec::from_iter(uids.filter_map(|uid| Some((pattern.spread(uid, String::new)?, uid.len(), uid))));
    found.sort_unstable();
    let mut seen = FxHashSet::default();
    found.into_iter().map(|(.., uid)| uid).filter(|uid| seen.insert(uid.split('(').next())).take(SUGGESTED).collect()
}
