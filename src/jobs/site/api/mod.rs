//! The pages of namespaces, types and members, straight from the assemblies.
//!
//! The parts are [loaded](load) and [opened](open) once. Their [`Catalog`]s tell the rest of the site what there is to link to, and then
//! each part's [`Pages`] are written: an [`Article`](article::Article) for the theme, and a Markdown copy from the same texts.

mod article;
mod catalog;
pub(super) mod changes;
mod declaration;
mod groups;
mod members;
mod namespaces;
mod overwrites;
mod pages;
mod prose;
mod symbols;
#[cfg(test)]
mod tests;
mod types;

use std::collections::BTreeMap;
use std::sync::Arc;

use rayon::prelude::*;

use super::files::Files;
use super::markdown::Target;
use super::search::Symbol;
use super::theme::{Frame, Node};
use crate::Result;
use crate::base::input::Journal;
use crate::working::docset::Job;
use crate::working::history::History;
use crate::working::pages::addresses::Addresses;
use crate::working::pages::{self as planning, Plan, XrefMaps};
use catalog::Planned;
use pages::Pages;

/// One entry of `metadata`, or the inputs of a site without a `docfx.json`. Several may share a folder.
pub(super) struct Part {
    pub(super) job: Job,
    /// The address of the folder of its pages, with a final `/`. The root is empty. Its `index.html` lists the namespaces.
    pub(super) folder: String,
}

/// What articles and tables of contents have to know of one part, before any page is written.
#[derive(Default)]
pub(super) struct Catalog {
    /// The address of every page, with that of the index first.
    pub(super) pages: Vec<String>,
    /// The address of the page of changes, if it has one.
    pub(super) changes: Option<String>,
    /// Every namespace, type, member and group of overloads.
    pub(super) entries: Vec<Entry>,
    /// What docfx's `toc.yml` would hold.
    pub(super) contents: Vec<Node>,
}

/// An entry of `xrefmap.yml`.
pub(super) struct Entry {
    pub(super) uid: String,
    pub(super) comment_id: String,
    pub(super) target: Target,
}

/// The author's own text for an item, in both forms, with links as the item's page has to spell them.
#[derive(Debug, Clone, Default, Hash)]
pub(super) struct Prose {
    pub(super) html: String,
    pub(super) markdown: String,
    pub(super) plain: String,
}

/// What overwrite files say of one item. Each part replaces that of its comment, or follows it as docfx has it.
#[derive(Debug, Clone, Default, Hash)]
pub(super) struct Overwrite {
    pub(super) summary: Option<Prose>,
    pub(super) remarks: Option<Prose>,
    pub(super) conceptual: Option<Prose>,
    pub(super) examples: Vec<Prose>,
    pub(super) parameters: Vec<(String, Prose)>,
    pub(super) type_parameters: Vec<(String, Prose)>,
    pub(super) returns: Option<Prose>,
    pub(super) has_diagram: bool,
}

/// The rest of the site, as API pages see it.
pub(super) trait Surroundings: Sync {
    fn frame(&self, address: &str) -> Frame<'_>;

    /// By UID.
    fn overwrites(&self) -> &BTreeMap<String, Overwrite>;

    fn maps(&self) -> &XrefMaps;

    /// An article or an item of any part, with a link from the site's root.
    fn target(&self, uid: &str) -> Option<&Target>;

    /// The link for a path in a comment's Markdown, such as `~/images/a.png` or `../guide/a.md`, on the page at `address`.
    fn link(&self, address: &str, written: &str) -> Option<String>;

    /// Whether an article or a resource has this address. It then wins over the API's page.
    fn is_taken(&self, address: &str) -> bool;
}

/// The parts, loaded and planned.
pub(super) struct Opened<'a> {
    parts: Vec<Planned<'a>>,
}

#[derive(Default)]
pub(super) struct Written {
    /// Of the pages that are not unlisted.
    pub(super) symbols: Vec<Symbol>,
    pub(super) types: usize,
    pub(super) members: usize,
}

/// The parts, with their assemblies.
pub(super) struct Loaded<'a>(Vec<(&'a Part, planning::Loaded)>);

/// Builds and loads all parts, one after another, since two builds may share a project.
pub(super) fn load<'a>(parts: &'a [Part], journal: &Arc<Journal>) -> Result<Loaded<'a>> {
    let load = |part: &'a Part| {
        let mut loaded = planning::Loaded::of_job(&part.job, journal)?;
        loaded.history = History::open(&part.job.inputs, &loaded.editions, journal)?;
        if parts.len() == 1 {
            loaded.history.warn_of_strangers(journal);
        }
        Ok((part, loaded))
    };
    parts.iter().map(load).collect::<Result<_>>().map(Loaded)
}

/// Plans the pages of all parts, and lends them to `work`.
pub(super) fn open<T>(
    Loaded(loaded): &Loaded,
    files: &dyn Files,
    work: impl FnOnce(&Opened) -> Result<T>,
) -> Result<T> {
    let libraries: Vec<_> = loaded.par_iter().map(|(part, own)| own.libraries(&part.job.options)).collect();
    let contexts = loaded.iter().zip(&libraries).map(|((part, _), own)| catalog::contexts(own, &part.job.options));
    let contexts = contexts.collect::<Result<Vec<_>>>()?;
    let plans = loaded.iter().zip(&contexts).map(|((_, own), contexts)| Plan::new(own, contexts, files.folder()));
    let plans = plans.collect::<Result<Vec<_>>>()?;
    let addresses =
        plans.iter().map(|plan| Addresses::new(plan, catalog::conventions(plan.context.options), files.folder()));
    let addresses = addresses.collect::<Result<Vec<_>>>()?;
    work(&Opened { parts: Planned::all(loaded.iter().map(|(part, _)| *part).zip(&addresses)) })
}

impl Opened<'_> {
    /// One for each part. A page that a later part replaces is in that part's alone, with its entries.
    pub(super) fn catalogs(&self) -> Result<Vec<Catalog>> {
        self.parts.iter().map(Planned::catalog).collect()
    }

    /// Writes every page with its Markdown copy, and warns of broken `cref`s and missing references.
    pub(super) fn write(&self, surroundings: &dyn Surroundings, files: &dyn Files) -> Result<Written> {
        if let Some(folder) = files.folder() {
            folder.expect_files(self.parts.iter().map(|part| 2 * part.files().count()).sum());
        }
        let mut written = Written::default();
        for planned in &self.parts {
            let pages = Pages { planned, surroundings, files };
            pages.write(&mut written)?;
            pages.write_changes(self.parts.iter().filter(|other| other.part.folder == planned.part.folder))?;
            planned.addresses.plan.warn_of_gaps()?;
        }
        Ok(written)
    }
}
