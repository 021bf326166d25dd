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

mod assemblies;
mod catalog;
mod docset;
#[cfg(fuzzing)]
pub(crate) mod fuzzing;
mod link;
mod linker;
mod markdown;
mod options;
mod problems;
mod publish;
mod resolve;
mod sources;
mod versions;

use std::path::Path;

use rayon::prelude::*;

pub use self::options::{MapOptions, ResolveOptions, Target};
use self::sources::Loader;
use crate::base::diagnostics::counted;
use crate::base::emit::Format;
use crate::base::input::Journal;
use crate::base::output::Request;
pub use crate::working::maps::Fetching;
use crate::working::maps::{self, Base, Entry};
use crate::working::pages::learn;
pub use crate::working::pages::targets::Addresses;
use crate::{Error, ErrorKind, Inputs, Output, Report, Result, Warning};

/// Merges assemblies, DocFX metadata, docsets and other maps, which may be http(s) URLs, into one xref map.
///
/// The first entry for a UID wins, in each version. The map is YAML if the output's name ends in `.yml`, else JSON.
pub fn map(inputs: &Inputs, options: &MapOptions, output: &Output) -> Result<Report> {
    if inputs.paths.is_empty() {
        return Err(Error::new(ErrorKind::Usage, "there is nothing to make a map of"));
    }
    let format = if matches!(output.ending().as_str(), "yml" | "yaml") { Format::Yaml } else { Format::Json };
    output.write_file(&("xref map", inputs.key(), options.key()), |journal, draft| {
        let global_namespace_id = options.global_namespace_id.as_deref();
        let (addresses, base) = match options.addresses {
            Addresses::Learn if options.base_url.is_none() => (Addresses::Learn, Base::prefix(learn::BASE)),
            addresses => (addresses, Base::Root),
        };
        let inputs = &inputs.plain(journal)?;
        let loader = Loader { inputs, global_namespace_id, addresses, base, fetching: &options.fetching, journal };
        let prefix = Base::prefix(options.base_url.as_deref().unwrap_or_default());
        let summary = |count| format!("an xref map ({})", counted(count, "entry", "entries"));
        if loader.has_only_assemblies()? {
            return assemblies::write_map(draft, format, &loader, &prefix, &options.monikers).map(summary);
        }
        let mut entries = Vec::new();
        for mut map in loader.load()? {
            map.entries.par_iter_mut().for_each(|entry| {
                *entry = marked(prefix.applied(map.base.applied(std::mem::take(entry))), &options.monikers);
            });
            // A copy of the first, which is often the only one, is spared.
            if entries.is_empty() { entries = map.entries } else { entries.append(&mut map.entries) }
        }
        versions::sort_and_keep_firsts(&mut entries);
        entries.par_iter_mut().for_each(|entry| drop_unsafe_link(entry, journal));
        let count = entries.len();
        maps::write(draft, format, entries).map(|()| summary(count))
    })
}

/// Writes the docset in the folder `docset` again, with its references resolved.
///
/// A reference that means nothing stays as typed, and is one of the report's warnings.
pub fn resolve(docset: impl AsRef<Path>, options: &ResolveOptions, output: &Output) -> Result<Report> {
    let docset = docset.as_ref();
    output.write_folder("xref", &(docset, options.key()), |journal, folder| {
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
    if !entry.get("href").is_none_or(maps::is_safe) {
        journal.warn(Warning::new(problems::unsafe_link(entry.uid())));
        *entry = entry.with("href", None);
    }
}
