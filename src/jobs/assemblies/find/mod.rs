//! Finds namespaces, types and members by a UID, an ID or an alias, and describes them.

mod derived;
mod entries;
mod inherited;
mod item;

use entries::Entry;
use item::Describer;
pub use item::Item;
use rustc_hash::FxHashSet;

use crate::base::lookup::{self, Query};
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
    /// type inherits.
    pub fn find(&self, name: &str, from: Option<&str>) -> Result<Vec<Item>> {
        let (query, describer) = (Query::new(name), Describer::new(self));
        let mut found = entries::meant(&query, from, entries::listed(self, |owner, name| query.may_mean(owner, name)));
        if found.is_empty() {
            found = inherited::meant(&query, from, &inherited::aliases(self, describer.hierarchy(), name)?);
        }
        let mut items: Vec<_> =
            found.iter().filter_map(|entry| describer.in_full(entry).transpose()).collect::<Result<_>>()?;
        // An extension property is found through each of its accessors.
        let mut seen = FxHashSet::default();
        items.retain(|item| seen.insert((item.uid.clone(), item.declaration.clone())));
        Ok(items)
    }

    /// The types that extend or implement what `name` means, directly or not, by UID and without their members.
    ///
    /// The name may also be that of a type that the inputs only refer to, such as `Exception`. `None` if it means no type.
    pub fn find_derived(&self, name: &str, from: Option<&str>) -> Result<Option<Vec<Item>>> {
        let Some(found) = derived::types(self, &Query::new(name), from) else { return Ok(None) };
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
        let entries = entries::listed(self, |_, _| true);
        let inherited = inherited::aliases(self, &Hierarchy::new(self.model()), name).unwrap_or_default();
        let uids = entries.iter().map(|entry| &entry.uid).chain(inherited.iter().map(|(alias, _)| alias));
        let near = lookup::suggestions(&Query::new(name), uids.map(String::as_str));
        near.into_iter().map(str::to_owned).collect()
    }

    /// What to tell a user for whom [`find`](Self::find) had nothing.
    pub fn hints(&self, name: &str, from: Option<&str>) -> Hints {
        let missing_bases = inherited::missing_bases(self, &Hierarchy::new(self.model()), name);
        Hints { hidden: entries::hidden(self.model(), &Query::new(name), from), missing_bases }
    }
}
