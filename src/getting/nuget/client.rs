//! Gets a package by its ID: from NuGet's cache, from earlier downloads, or from the sources.

use std::sync::OnceLock;

use super::cache::Cache;
use super::feed::{Downloads, Feed, Offer};
use super::files::{NamedSource, Settings};
use super::request::{Id, Request};
use super::version::{Range, Version};
use crate::base::diagnostics::some_of;
use crate::base::input::{Directory, Journal, Listener};
use crate::getting::http::{Cause, Failure};
use crate::{Error, ErrorKind, Result, Warning};

/// Looks at nothing until it is asked.
pub(crate) struct Client {
    /// In place of those in the settings.
    sources: Vec<String>,
    is_offline: bool,
    downloads: Downloads,
    settings: OnceLock<Result<Settings>>,
    cache: OnceLock<Cache>,
    feeds: OnceLock<Result<Vec<Feed>>>,
}

/// What the sources said of one package.
#[derive(Default)]
struct Survey<'a> {
    answers: Vec<(&'a Feed, Offer<'a>)>,
    failures: Vec<Failure>,
    /// Whether a server was not asked, since the run is offline.
    is_partial: bool,
    /// Whether a source was not asked, since the mapping gives it other packages.
    is_narrowed: bool,
}

impl Client {
    pub(crate) fn new(sources: Vec<String>, is_offline: bool, progress: Listener) -> Self {
        let (settings, cache, feeds) = Default::default();
        Self { sources, is_offline, downloads: Downloads { progress }, settings, cache, feeds }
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
    pub(crate) fn get(&self, journal: &Journal, Request { id, version }: &Request) -> Result<Directory> {
        match version {
            Some(version) => self.lowest(journal, id, &Range::exactly(version)),
            None => self.newest(journal, id),
        }
    }

    /// The lowest version in the range, as a restore takes it.
    pub(super) fn lowest(&self, journal: &Journal, id: &Id, range: &Range) -> Result<Directory> {
        if let Some(root) = range.least().and_then(|version| self.at_hand(journal, id, version)) {
            return Ok(root);
        }
        let survey = self.survey(journal, id)?;
        let versions = self.versions(journal, id, &survey);
        match versions.iter().rfind(|version| range.allows(version)) {
            Some(version) => self.open(journal, id, version, &survey),
            None => Err(survey.lacks(id, Some(range), &versions)),
        }
    }

    /// The same, of those that are on this machine.
    pub(super) fn lowest_at_hand(&self, journal: &Journal, id: &Id, range: &Range) -> Option<Directory> {
        let versions = self.versions(journal, id, &Survey::default());
        self.at_hand(journal, id, versions.iter().rfind(|version| range.allows(version))?)
    }

    /// The sources are asked each time, since any day may bring a newer one.
    fn newest(&self, journal: &Journal, id: &Id) -> Result<Directory> {
        let survey = self.survey(journal, id)?;
        if let Some(refusal) = survey.failures.iter().find(|failure| failure.cause != Cause::Unreachable) {
            return Err(refusal.error.clone());
        }
        let mut versions = self.versions(journal, id, &survey);
        versions.sort_by_key(|version| !version.is_stable);
        for version in &versions {
            if survey.is_listed(version)? {
                for Failure { error, .. } in &survey.failures {
                    journal.warn(Warning::new(format_args!("{id} may have a newer version than {version}: {error}")));
                }
                journal.warn(Warning::note(format_args!("nuget:{id} is version {version}")));
                return self.open(journal, id, version, &survey);
            }
        }
        Err(survey.lacks(id, None, &versions))
    }

    fn at_hand(&self, journal: &Journal, id: &Id, version: &Version) -> Option<Directory> {
        self.cache(journal).release(journal, &id.lower, version).or_else(|| self.downloads.open(journal, id, version))
    }

    fn open(&self, journal: &Journal, id: &Id, version: &Version, survey: &Survey) -> Result<Directory> {
        let offered = || survey.answers.iter().find_map(|(_, offer)| offer.open(journal, version, &self.downloads));
        let found = self.at_hand(journal, id, version).map(Ok).or_else(offered);
        found.unwrap_or_else(|| Err(survey.lacks(id, Some(&Range::exactly(version)), &[])))
    }

    /// Newest first. Earlier downloads may be from other sources, so they count only where these have no full answer.
    fn versions(&self, journal: &Journal, id: &Id, survey: &Survey) -> Vec<Version> {
        let mut versions: Vec<_> = survey.answers.iter().flat_map(|(_, offer)| offer.versions()).collect();
        if versions.is_empty() || survey.is_partial || !survey.failures.is_empty() {
            versions.extend(self.downloads.versions(journal, id));
        }
        versions.extend(self.cache(journal).versions(journal, &id.lower));
        versions.sort_by(|a, b| b.cmp(a));
        versions.dedup();
        versions
    }

    fn survey(&self, journal: &Journal, id: &Id) -> Result<Survey<'_>> {
        let settings = self.settings(journal)?;
        let feeds = self.feeds.get_or_init(|| self.feeds(settings)).as_ref().map_err(Error::clone)?;
        let mut survey = Survey::default();
        for feed in feeds {
            if !self.has_own_sources() && !settings.is_mapped(&id.lower, &feed.name) {
                survey.is_narrowed = true;
            } else if self.is_offline && feed.is_remote() {
                survey.is_partial = true;
            } else {
                match feed.offer(journal, id) {
                    Ok(offer) => survey.answers.push((feed, offer)),
                    Err(failure) => survey.failures.push(failure),
                }
            }
        }
        Ok(survey)
    }

    /// A source that the user names gets the credentials of the one in the settings that has this key or URL.
    fn feeds(&self, settings: &Settings) -> Result<Vec<Feed>> {
        let named = |given: &String| {
            let known = settings.sources().find(|own| own.location == *given || own.name.eq_ignore_ascii_case(given));
            known.unwrap_or_else(|| NamedSource { name: String::new(), location: given.clone() })
        };
        let sources: Vec<_> = match self.has_own_sources() {
            true => self.sources.iter().map(named).collect(),
            false => settings.sources().filter(|source| !settings.is_disabled(&source.name)).collect(),
        };
        sources.into_iter().map(|source| Feed::new(source, settings)).collect()
    }
}

impl Survey<'_> {
    /// Unless every source that has it has withdrawn it.
    fn is_listed(&self, version: &Version) -> Result<bool> {
        let offers = self.answers.iter().map(|(_, offer)| offer).filter(|offer| offer.versions().contains(version));
        let verdicts = offers.map(|offer| offer.is_listed(version)).collect::<Result<Vec<_>>>()?;
        Ok(verdicts.is_empty() || verdicts.contains(&true))
    }

    /// Why no version in the range can be had. `present` are those that can.
    fn lacks(&self, id: &Id, range: Option<&Range>, present: &[Version]) -> Error {
        if let Some(failure) = self.failures.first() {
            return failure.error.clone();
        }
        let feeds = self.answers.iter().map(|(feed, _)| feed.to_string());
        let places = some_of(["the NuGet cache".to_owned()].into_iter().chain(feeds));
        let message = match range {
            _ if present.is_empty() => format!("no package {id} was found in {places}"),
            Some(range) => format!("{id} has no version {range} in {places}, only {}", some_of(present)),
            None => format!("{id} has only unlisted versions: {}", some_of(present)),
        };
        Error::new(ErrorKind::NotFound, message).with_help(match (self.answers.is_empty(), present.is_empty()) {
            _ if self.is_partial => "no server was asked, because of --offline",
            (true, _) if self.is_narrowed => "the <packageSourceMapping> of NuGet.Config gives it no source",
            (true, _) => "there is no source to ask: name a folder or a V3 feed with --source, or in NuGet.Config",
            (false, true) => "check its spelling, or name the feed that has it with --source",
            (false, false) => "name one of these as nuget:ID@VERSION",
        })
    }
}
