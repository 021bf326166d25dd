//! A docset's own UIDs as other sites see them.

use rayon::prelude::*;

use super::catalog::Catalog;
use super::docset::Docset;
use super::linker::{Findings, Linker};
use super::problems;
use crate::base::input::Journal;
use crate::working::maps::{Entry, entry};

/// A docset's entries for a map. Its summaries can link only to its own UIDs.
pub(super) fn own_entries(docset: &Docset, journal: &Journal) -> Vec<Entry> {
    let catalog = Catalog::new(&docset.definitions, &[]);
    problems::report(&problems::duplicates(docset), docset, &catalog.index, journal);
    publish(docset, &catalog).0
}

/// Each definition as other sites see it, and by file what its summary refers to. A header's other properties, such as
/// its author, stay in the docset.
pub(super) fn publish(docset: &Docset, catalog: &Catalog) -> (Vec<Entry>, Vec<(usize, Findings)>) {
    let is_public = |key: &str| {
        entry::is_name(key)
            || matches!(key, "uid" | "href" | "commentId" | "summary" | "description" | "alias" | "monikers")
    };
    let published = docset.definitions.par_iter().map(|definition| {
        let entry = definition.entry.only(is_public);
        let Some(summary) = entry.get("summary") else { return (entry, None) };
        let mut linker = Linker::new(catalog, docset, definition.file);
        let html = linker.summary(summary, entry.uid());
        (entry.with("summary", Some(&html)), Some((definition.file, linker.findings)))
    });
    let (entries, findings): (_, Vec<_>) = published.unzip();
    (entries, findings.into_iter().flatten().collect())
}
