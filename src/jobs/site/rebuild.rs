//! What a server keeps from one build to the next, so that the edit of an article costs little more than the articles.

use std::sync::Arc;

use super::Options;
use super::api::{self, Catalog};
use super::articles::{self, Article};
use super::build::{Size, copy, read_maps, summary, write_api};
use super::files::{Files, Memory, Stored};
use super::source::Source;
use super::whole::Site;
use crate::Result;
use crate::base::input::{Journal, digest};
use crate::base::output::Request;
use crate::working::pages::XrefMaps;

/// Builds one site again and again, in memory.
#[derive(Default)]
pub(super) struct Rebuilder {
    maps: Kept<XrefMaps>,
    api: Kept<Api>,
    lists: Kept<Stored>,
    resources: Kept<Stored>,
}

/// A site in memory.
pub(super) struct Built {
    /// An address is in at most one of them.
    pub(super) layers: Vec<Arc<Stored>>,
    pub(super) summary: String,
}

struct Api {
    catalogs: Vec<Catalog>,
    /// A digest of what its pages show of the rest of the site.
    surroundings: u64,
    files: Arc<Stored>,
    size: Size,
}

impl Rebuilder {
    /// Whether it fails or not, `journal` then has all that was looked at, and the warnings.
    pub(super) fn build(&mut self, options: &Options, journal: &Journal) -> Result<Built> {
        let source = Source::read(options, None, journal)?;
        let articles = articles::read_all(&source, journal)?;
        let maps = self.maps.get(digest(&source.maps), journal, |own| Ok(read_maps(&source, options, own)))?;

        let parts = Vec::from_iter(
            source.parts.iter().map(|part| (part.job.inputs.key(), part.job.options.key(), &part.folder)),
        );
        let request = digest(&(parts, self.maps.times_made));
        let make = |own: &Arc<Journal>| Api::new(&source, &articles, &maps, own);
        let (mut api, fresh) = (&self.api.get(request, journal, make)?, &mut None);
        let mut site = Site::new(&source, &articles, &api.catalogs, &maps, journal)?;
        if site.digest_for_api() != api.surroundings {
            self.api.last = None;
            api = fresh.insert(self.api.get(request, journal, make)?);
            site = Site::new(&source, &articles, &api.catalogs, &maps, journal)?;
        }

        let pages = in_memory(|files| site.write_pages(files))?;
        let request = digest(&(site.digest_for_lists(), self.api.times_made));
        let lists = self.lists.get(request, journal, |_| in_memory(|files| site.write_lists(files)))?;
        let all = site.directory.resources();
        let resources = self.resources.get(digest(&all), journal, |own| in_memory(|files| copy(&all, own, files)))?;
        let layers = vec![Arc::new(pages), lists, resources, Arc::clone(&api.files)];
        Ok(Built { layers, summary: summary(&articles, api.size) })
    }
}

impl Api {
    fn new(source: &Source, articles: &[Article], maps: &XrefMaps, journal: &Arc<Journal>) -> Result<Self> {
        let files = Memory::default();
        let (catalogs, surroundings, size) = api::open(&api::load(&source.parts, journal)?, &files, |api| {
            // What this site reads and warns of is not the API's: the build finds it again, and any error too.
            let (catalogs, aside) = (api.catalogs()?, Journal::default());
            let (surroundings, size) = match Site::new(source, articles, &catalogs, maps, &aside) {
                Ok(site) => (site.digest_for_api(), write_api(api, &site, &files)?),
                Err(_) => Default::default(),
            };
            Ok((catalogs, surroundings, size))
        })?;
        Ok(Self { catalogs, surroundings, files: Arc::new(files.finish()), size })
    }
}

fn in_memory(write: impl FnOnce(&dyn Files) -> Result<()>) -> Result<Stored> {
    let files = Memory::default();
    write(&files).map(|()| files.finish())
}

/// Something that is made again only if something else is asked for, or something changed that it was made from.
struct Kept<T> {
    /// With a digest of what was asked for, and the journal of what was read.
    last: Option<(u64, Arc<Journal>, Arc<T>)>,
    /// What is made from it has this in its own request.
    times_made: usize,
}

impl<T> Default for Kept<T> {
    fn default() -> Self {
        Self { last: None, times_made: 0 }
    }
}

impl<T> Kept<T> {
    /// `make` gets a journal of its own. All that is in that goes into `journal` too, each time.
    fn get(
        &mut self,
        request: u64,
        journal: &Journal,
        make: impl FnOnce(&Arc<Journal>) -> Result<T>,
    ) -> Result<Arc<T>> {
        let (own, made) =
            match self.last.take().filter(|(asked, own, _)| *asked == request && own.observations().still_hold()) {
                Some((_, own, made)) => (own, Ok(made)),
                None => {
                    let own = Arc::default();
                    self.times_made += 1;
                    let made = make(&own).map(Arc::new);
                    (own, made)
                }
            };
        journal.include(own.observations());
        own.warnings().into_iter().for_each(|warning| journal.warn(warning));
        own.failures().into_iter().for_each(|failure| journal.fail(failure));
        made.inspect(|made| self.last = Some((request, own, Arc::clone(made))))
    }
}
