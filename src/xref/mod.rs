//! Cross references: xref maps, and docsets whose references to UIDs become links.
//!
//! ```no_run
//! use dllmeta::{Inputs, Output, xref};
//!
//! let mut options = xref::MapOptions::default();
//! options.base_url = Some("https://zoo.example/api/".to_owned());
//! xref::map(&Inputs::new(["Zoo.dll"]), &options, &Output::new("zoo.json"))?;
//!
//! let mut options = xref::ResolveOptions::default();
//! options.maps = Inputs::new(["zoo.json"]);
//! xref::resolve("docs", &options, &Output::new("resolved"))?;
//! # Ok::<(), dllmeta::Error>(())
//! ```

mod catalog;
mod config;
mod data;
mod docset;
mod entry;
mod fetch;
#[cfg(fuzzing)]
pub(crate) mod fuzzing;
mod kind;
mod link;
mod linker;
mod map_file;
mod markdown;
mod metadata;
mod problems;
mod reference;
mod resolve;
mod sources;
mod versions;

use std::path::Path;

use self::entry::Entry;
pub use self::fetch::Fetching;
use self::link::Base;
use self::sources::Loader;

use crate::diagnostics::counted;
use crate::emit::Format;
use crate::input::Journal;
use crate::{Error, ErrorKind, Inputs, Output, Report, Result, Warning};

/// How [`map`] writes its entries.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct MapOptions {
    /// What goes before each relative link.
    pub base_url: Option<String>,
    /// The versions to mark each entry with, such as `zoo-2.0`, in place of its own.
    pub monikers: Vec<String>,
    /// How inputs that are URLs are fetched.
    pub fetching: Fetching,
}

/// Where [`resolve`] looks for UIDs, and what it writes.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct ResolveOptions {
    /// Whatever [`map`] takes. These come after the docset's own UIDs, and before the maps of its `docfx.yml`.
    pub maps: Inputs,
    /// What each page becomes.
    pub to: Target,
    /// How maps at URLs are fetched.
    pub fetching: Fetching,
}

/// What [`resolve`] makes of a docset.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// The same files, with ordinary links in the Markdown.
    #[default]
    Markdown,
    /// `{"content": HTML}` for each page, and data files with each `xref` replaced by its entry.
    Json,
}

/// Merges assemblies, DocFX metadata, docsets and other maps, which may be http(s) URLs, into one xref map.
///
/// The first entry for a UID wins, in each version. The map is YAML if the output's name ends in `.yml`, else JSON.
pub fn map(inputs: &Inputs, options: &MapOptions, output: &Output) -> Result<Report> {
    if inputs.paths.is_empty() {
        return Err(Error::new(ErrorKind::Usage, "there is nothing to make a map of"));
    }
    let format =
        if matches!(kind::ending(&output.path).as_str(), "yml" | "yaml") { Format::Yaml } else { Format::Json };
    output.write_file(&("xref map", inputs, options), |journal| {
        let maps = Loader { inputs, fetching: &options.fetching, journal }.load()?;
        let prefix = Base::prefix(options.base_url.as_deref().unwrap_or_default());
        let mut entries = Vec::new();
        for map in maps {
            let linked = map.entries.into_iter().map(|entry| prefix.applied(map.base.applied(entry)));
            entries.extend(linked.map(|entry| marked(entry, &options.monikers)));
        }
        versions::keep_firsts(&mut entries);
        entries.iter_mut().for_each(|entry| drop_unsafe_link(entry, journal));
        let summary = format!("an xref map ({})", counted(entries.len(), "entry", "entries"));
        Ok((map_file::write(format, entries), summary))
    })
}

/// Writes the docset in the folder `docset` again, with its references resolved.
///
/// A reference that means nothing stays as typed, and is one of the report's warnings.
pub fn resolve(docset: impl AsRef<Path>, options: &ResolveOptions, output: &Output) -> Result<Report> {
    let docset = docset.as_ref();
    output.write_folder("xref", &(docset, options), |journal, folder| {
        resolve::write(docset, options, &output.path, journal, folder)
    })
}

fn marked(entry: Entry, monikers: &[String]) -> Entry {
    if monikers.is_empty() {
        return entry;
    }
    let mut entry = entry.with("monikers", None);
    entry.add_list("monikers", monikers);
    entry
}

fn drop_unsafe_link(entry: &mut Entry, journal: &Journal) {
    if !entry.get("href").is_none_or(link::is_safe) {
        journal.warn(Warning::new(problems::unsafe_link(entry.uid())));
        *entry = entry.with("href", None);
    }
}
