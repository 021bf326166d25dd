//! The course of one build, and what a server keeps from one to the next.

use std::path::Path;
use std::sync::Arc;

use super::api::{self, Catalog};
use super::articles::{self, Article};
use super::files::{Files, Memory, Stored};
use super::source::Source;
use super::whole::Site;
use super::{Options, search};
use crate::base::diagnostics::counted;
use crate::base::input::{Journal, digest};
use crate::base::output::Request;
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
        let (size, rest) = rayon::join(|| write_api(api, &site, files), || site.write_the_rest(files));
        size.and_then(|size| rest.map(|()| summary(&articles, size)))
    })
}

/// How many types and members the API has.
type Size = (usize, usize);

fn write_api(api: &api::Opened, site: &Site, files: &dyn Files) -> Result<Size> {
    let written = api.write(site, files)?;
    search::write_names(files, &written.symbols)?;
    Ok((written.types, written.members))
}

fn summary(articles: &[Article], (types, members): Size) -> String {
    let api = format!(", {}, {}", counted(types, "type", "types"), counted(members, "member", "members"));
    format!("a site ({}{})", counted(articles.len(), "article", "articles"), if types == 0 { "" } else { &api })
}

/// A map that cannot be had only costs its links.
fn read_maps(source: &Source, options: &Options, journal: &Journal) -> XrefMaps {
    let fetching = Fetching { offline: options.inputs.offline, ..Fetching::default() };
    let read = |path| {
        maps::read(path, &fetching, journal).unwrap_or_else(|error| {
            journal.warn(Warning::of_error(&error).with_help("the site is built without this xref map"));
            Vec::new()
        })
    };
    XrefMaps::of(source.maps.iter().map(|path| &**path).flat_map(read).collect())
}

/// Builds one site again and again, in memory. It keeps the API's pages while nothing changes that they were made from.
#[derive(Default)]
pub(super) struct Rebuilder {
    maps: Option<Kept<XrefMaps>>,
    api: Option<Kept<ApiLayer>>,
}

/// A site in memory.
pub(super) struct Built {
    /// An address is in at most one of them.
    pub(super) layers: Vec<Arc<Stored>>,
    pub(super) summary: String,
}

/// Something made, with a digest of what was asked for and a journal of what was read.
struct Kept<T> {
    request: u64,
    journal: Arc<Journal>,
    made: T,
}

impl<T> Kept<T> {
    fn answers(&self, request: u64) -> bool {
        self.request == request && self.journal.observations().still_hold()
    }
}

struct ApiLayer {
    catalogs: Vec<Catalog>,
    surroundings: u64,
    files: Arc<Stored>,
    size: Size,
}

impl Rebuilder {
    /// Whether it fails or not, `journal` then has all that was looked at, and the warnings.
    pub(super) fn build(&mut self, options: &Options, journal: &Arc<Journal>) -> Result<Built> {
        let source = Source::read(options, None, journal)?;
        let articles = articles::read_all(&source, journal)?;
        let request = digest(&source.maps);
        self.maps.take_if(|kept| !kept.answers(request));
        let maps = self.maps.get_or_insert_with(|| {
            self.api = None;
            let journal = Arc::default();
            Kept { request, made: read_maps(&source, options, &journal), journal }
        });
        absorb(journal, &maps.journal);

        let parts =
            source.parts.iter().map(|api::Part { job, folder, .. }| (job.inputs.key(), job.options.key(), folder));
        let request = digest(&Vec::from_iter(parts));
        let finish = |site: &Site, api: &ApiLayer| {
            let rest = Memory::default();
            site.write_the_rest(&rest)?;
            Ok(Built {
                layers: vec![Arc::new(rest.finish()), Arc::clone(&api.files)],
                summary: summary(&articles, api.size),
            })
        };
        if let Some(kept) = self.api.as_ref().filter(|kept| kept.answers(request)) {
            absorb(journal, &kept.journal);
            let site = Site::new(&source, &articles, &kept.made.catalogs, &maps.made, journal)?;
            if site.digest_for_api() == kept.made.surroundings {
                return finish(&site, &kept.made);
            }
        }

        let (own, files) = (Arc::default(), Memory::default());
        let write = |api: &api::Opened| {
            let catalogs = api.catalogs()?;
            let site = Site::new(&source, &articles, &catalogs, &maps.made, journal)?;
            let (size, surroundings) = (write_api(api, &site, &files)?, site.digest_for_api());
            drop(site);
            Ok((catalogs, surroundings, size))
        };
        let written = api::load(&source.parts, &own).and_then(|loaded| api::open(&loaded, &files, write));
        absorb(journal, &own);
        let (catalogs, surroundings, size) = written?;
        let made = ApiLayer { catalogs, surroundings, files: Arc::new(files.finish()), size };
        let api = &self.api.insert(Kept { request, journal: own, made }).made;
        finish(&Site::new(&source, &articles, &api.catalogs, &maps.made, journal)?, api)
    }
}

fn absorb(journal: &Journal, other: &Journal) {
    journal.include(other.observations());
    other.warnings().into_iter().for_each(|warning| journal.warn(warning));
    other.failures().into_iter().for_each(|failure| journal.fail(failure));
}
