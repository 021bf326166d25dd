//! The course of one build.

use std::path::Path;
use std::sync::Arc;

use super::api;
use super::articles::{self, Article};
use super::files::Files;
use super::source::{Mapped, Source};
use super::whole::Site;
use super::{Options, search};
use crate::base::diagnostics::counted;
use crate::base::input::Journal;
use crate::base::parallel;
use crate::working::maps::{self, Fetching};
use crate::working::pages::XrefMaps;
use crate::{Result, Warning};

/// Writes every file of the site, and returns the summary. Nothing under `output` is taken for content.
pub(super) fn whole(options: &Options, output: &Path, journal: &Arc<Journal>, files: &dyn Files) -> Result<String> {
    let source = Source::read(options, Some(output), journal)?;
    let read = || (articles::read_all(&source, journal), read_maps(&source, options, journal));
    let (loaded, (articles, maps)) = rayon::join(|| api::load(&source.parts, journal), read);
    let articles = articles?;
    api::open(&loaded?, files, |api| {
        let catalogs = api.catalogs()?;
        let site = Site::new(&source, &articles, &catalogs, &maps, journal)?;
        let write_the_rest = || {
            let (pages, lists) = rayon::join(|| site.write_pages(files), || site.write_lists(files));
            pages.and(lists).and_then(|()| copy(&site.directory.resources(), journal, files))
        };
        let (size, rest) = rayon::join(|| write_api(api, &site, files), write_the_rest);
        size.and_then(|size| rest.map(|()| summary(&articles, size)))
    })
}

/// How many types and members the API has.
pub(super) type Size = (usize, usize);

pub(super) fn write_api(api: &api::Opened, site: &Site, files: &dyn Files) -> Result<Size> {
    let written = api.write(site, files)?;
    search::write_names(files, &written.symbols)?;
    Ok((written.types, written.members))
}

pub(super) fn copy(resources: &[Mapped], journal: &Journal, files: &dyn Files) -> Result<()> {
    parallel::largest_first(resources, |_| 0, |file| files.write(&file.address, &[&journal.read(&file.path)?]))
}

pub(super) fn summary(articles: &[Article], (types, members): Size) -> String {
    let api = format!(", {}, {}", counted(types, "type", "types"), counted(members, "member", "members"));
    format!("a site ({}{})", counted(articles.len(), "article", "articles"), if types == 0 { "" } else { &api })
}

/// A map that cannot be had only costs its links.
pub(super) fn read_maps(source: &Source, options: &Options, journal: &Journal) -> XrefMaps {
    let fetching = Fetching { offline: options.inputs.offline, ..Fetching::default() };
    let read = |path| {
        maps::read(path, &fetching, journal).unwrap_or_else(|error| {
            journal.warn(Warning::of_error(&error).with_help("the site is built without this xref map"));
            Vec::new()
        })
    };
    XrefMaps::of(source.maps.iter().map(|path| &**path).flat_map(read).collect())
}
