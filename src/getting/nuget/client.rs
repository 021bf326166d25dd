//! What one run knows of NuGet on this machine: its settings, its cache, the earlier downloads and the sources.

use std::sync::OnceLock;

use super::cache::Cache;
use super::feed::{Downloads, Feed};
use super::files::Settings;
use super::framework::{Family, Framework};
use super::pack::CORE_PACK;
use super::request::{Id, Request, Wish};
use super::search::Search;
use super::survey::Survey;
use crate::base::input::{Directory, Journal, Listener};
use crate::{Error, Result, Warning};

/// Looks at nothing until it is asked.
pub(crate) struct Client {
    /// In place of those in the settings.
    sources: Vec<String>,
    is_offline: bool,
    /// Whether the packages that the user names are compared, where a local build in a cache must not pass for them.
    pub(super) is_comparing: bool,
    pub(super) downloads: Downloads,
    settings: OnceLock<Result<Settings>>,
    cache: OnceLock<Cache>,
    feeds: OnceLock<Vec<Feed>>,
}

impl Client {
    pub(crate) fn new(sources: Vec<String>, is_offline: bool, progress: Listener) -> Self {
        let (settings, cache, feeds) = Default::default();
        Self { sources, is_offline, is_comparing: false, downloads: Downloads::new(progress), settings, cache, feeds }
    }

    pub(crate) fn for_comparing(self) -> Self {
        Self { is_comparing: true, ..self }
    }

    #[cfg(test)]
    pub(crate) fn set_cache(&self, cache: Cache) {
        self.cache.get_or_init(|| cache);
    }

    /// Whether the user has named the sources.
    pub(crate) fn has_own_sources(&self) -> bool {
        !self.sources.is_empty()
    }

    fn settings(&self, journal: &Journal) -> Result<&Settings> {
        self.settings.get_or_init(|| Settings::read(journal)).as_ref().map_err(Error::clone)
    }

    pub(crate) fn cache(&self, journal: &Journal) -> &Cache {
        self.cache.get_or_init(|| {
            let passed_over =
                |error: &Error| journal.warn(Warning::new(format_args!("NuGet's settings were passed over: {error}")));
            Cache::find(journal, self.settings(journal).inspect_err(passed_over).ok())
        })
    }

    /// The root of the package, packed or not.
    ///
    /// A pack of .NET has one framework, which goes with its version. So without a version it is the newest for `framework`.
    pub(crate) fn get(&self, journal: &Journal, request: &Request, framework: Option<&Framework>) -> Result<Directory> {
        let search = Search::new(self, journal, request.id.clone(), self.is_comparing);
        let dotnet = framework.filter(|own| own.family == Family::Core && request.is_for_pack());
        match (&request.version, dotnet) {
            (Wish::Exactly(version), _) => search.exactly(version),
            (Wish::Newest(None), Some(dotnet)) => search.newest_for(dotnet),
            (Wish::Newest(float), _) => search.newest(float.as_ref()),
        }
    }

    /// The core pack of this version of .NET, or of the newest. One on this machine saves asking the sources, since the
    /// patches of a pack have one API. `None` if there is none here and nothing is fetched.
    pub(crate) fn core_pack(
        &self,
        journal: &Journal,
        dotnet: Option<&Framework>,
        fetches: bool,
    ) -> Option<Result<Directory>> {
        let search = Search::new(self, journal, Id::parse(CORE_PACK)?, false);
        let fetch = || dotnet.map_or_else(|| search.newest(None), |dotnet| search.newest_for(dotnet));
        dotnet.and_then(|dotnet| search.newest_at_hand_for(dotnet)).map(Ok).or_else(|| fetches.then(fetch))
    }

    /// The sources that a package may come from, and whether the mapping keeps it from others.
    pub(super) fn feeds_for(&self, journal: &Journal, id: &Id) -> Result<(Vec<&Feed>, bool)> {
        let settings = self.settings(journal)?;
        let all = self.feeds.get_or_init(|| {
            let sources: Vec<_> = match self.has_own_sources() {
                true => self.sources.iter().map(|given| settings.source_for(given)).collect(),
                false => settings.sources().into_iter().filter(|source| source.is_enabled).collect(),
            };
            if sources.iter().any(|source| source.has_unrecorded_variable) {
                journal.mark_volatile();
            }
            sources.into_iter().map(|source| Feed::new(source, settings)).collect()
        });
        let is_mapped = |feed: &&Feed| self.has_own_sources() || settings.is_mapped(&id.lower, &feed.name);
        let feeds: Vec<_> = all.iter().filter(is_mapped).collect();
        let is_narrowed = feeds.len() < all.len();
        Ok((feeds, is_narrowed))
    }

    pub(super) fn survey(&self, journal: &Journal, id: &Id) -> Result<Survey<'_>> {
        let (feeds, is_narrowed) = self.feeds_for(journal, id)?;
        let mut survey = Survey { is_narrowed, ..Survey::default() };
        for feed in feeds {
            match (!self.is_offline || !feed.is_remote()).then(|| feed.offer(journal, id)) {
                Some(Ok(offer)) => survey.answers.push((feed, offer)),
                outcome => {
                    survey.silent.push(feed);
                    survey.failures.extend(outcome.and_then(Result::err));
                }
            }
        }
        Ok(survey)
    }
}
