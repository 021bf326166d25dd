//! Which version of one package is taken, and whether from a source or from a copy on this machine.

use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::fmt::Display;
use std::iter;

use super::cache;
use super::client::Client;
use super::feed::{Feed, Origin};
use super::framework::Framework;
use super::range::{Float, Range};
use super::request::Id;
use super::survey::{Survey, passed_over};
use super::version::Version;
use crate::base::input::{Directory, Journal};
use crate::getting::http::Cause;
use crate::{Error, ErrorKind, Result, Warning};

const PASSED_OVER: &str = "a source was passed over";

/// Asks the sources once at most, and only on need.
pub(super) struct Search<'a> {
    client: &'a Client,
    journal: &'a Journal,
    id: Id,
    /// Whether a copy stands for the sources only if it is known to be from one of them.
    is_strict: bool,
    survey: OnceCell<Result<Survey<'a>>>,
}

/// A version that is on this machine.
struct Copy {
    root: Directory,
    /// `None` if nothing says where it is from.
    origin: Option<Origin>,
    /// Whether it is in the NuGet cache, as opposed to our downloads.
    is_restored: bool,
}

impl Copy {
    fn is_from(&self, feeds: &[&Feed]) -> bool {
        self.origin.as_ref().is_some_and(|origin| feeds.iter().any(|feed| feed.vouches_for(origin)))
    }
}

impl<'a> Search<'a> {
    pub(super) fn new(client: &'a Client, journal: &'a Journal, id: Id, is_strict: bool) -> Self {
        Self { client, journal, id, is_strict, survey: OnceCell::new() }
    }

    pub(super) fn exactly(&self, version: &Version) -> Result<Directory> {
        if let Some(copy) = self.trusted_copy(version) {
            return Ok(copy.root);
        }
        let root = self.open(version)?;
        self.survey()?.warn_of_failures(self.journal, PASSED_OVER);
        Ok(root)
    }

    /// The sources are asked each time, since any day may bring a newer one. A cache may hold builds that were never
    /// published, so it adds only what came from a source that is silent now, unless the sources give nothing at all.
    pub(super) fn newest(&self, float: Option<&Float>) -> Result<Directory> {
        let (id, survey) = (&self.id, self.survey()?);
        let is_wanted = |version: &&Version| float.is_none_or(|float| float.matches(version));
        let offered = survey.versions();
        let has_offer = offered.iter().any(|version| is_wanted(&version));
        let needs_source = self.client.has_own_sources() || (self.is_strict && !survey.answers.is_empty());
        let counts_cache = !has_offer && (!needs_source || !survey.silent.is_empty());
        let known = if counts_cache || !survey.silent.is_empty() { &offered | &self.stored() } else { offered };
        let lacks = || self.lacks(survey, float.map(|float| float as _), counts_cache);
        if !has_offer && survey.failures.iter().any(|failure| self.is_strict || failure.cause != Cause::Unreachable) {
            return Err(lacks());
        }

        let mut versions: Vec<_> = known.iter().rev().filter(is_wanted).collect();
        versions.sort_by_key(|version| float.is_none() && !version.is_stable);
        let stands_in = |copy: Copy| {
            let is_old_download = !copy.is_restored && copy.origin.is_none();
            copy.is_from(&survey.silent) || (is_old_download && !self.is_strict)
        };
        let is_published = |version: &&&Version| {
            survey.lists(self.journal, version) || (!survey.silent.is_empty() && self.copies(version).any(stands_in))
        };
        let cached = || versions.iter().find(|version| counts_cache && self.copies(version).next().is_some());
        let version = versions.iter().find(is_published).or_else(cached).ok_or_else(lacks)?;
        let root = self.open(version)?;
        survey.warn_of_failures(self.journal, format_args!("{id} may have a newer version than {version}"));
        let float = float.map(|float| format!("@{float}")).unwrap_or_default();
        self.journal.warn(Warning::note(format_args!("nuget:{id}{float} is version {version}")));
        Ok(root)
    }

    /// Of a pack of .NET, the newest for this framework. That is a preview only until the framework is released.
    pub(super) fn newest_for(&self, dotnet: &Framework) -> Result<Directory> {
        let [major, minor, ..] = dotnet.version;
        let newest = |patch| self.newest(Float::parse(&format!("{major}.{minor}.{patch}")).as_ref());
        newest("*").or_else(|error| match error.kind() {
            ErrorKind::NotFound => newest("*-*").map_err(|_| error),
            _ => Err(error),
        })
    }

    /// Of a pack of .NET, the highest version for this framework that is on this machine.
    pub(super) fn newest_at_hand_for(&self, dotnet: &Framework) -> Option<Directory> {
        let mut versions = self.stored().into_iter().rev().filter(|own| own.numbers[..2] == dotnet.version[..2]);
        versions.find_map(|version| self.at_hand(&version))
    }

    /// The version that a restore takes for a dependency.
    pub(super) fn best(&self, range: &Range) -> Result<Version> {
        if let Some(version) = range.preferred().filter(|version| self.trusted_copy(version).is_some()) {
            return Ok(version.clone());
        }
        let survey = self.survey()?;
        let mut versions = survey.versions();
        if !survey.silent.is_empty() || !versions.iter().any(|version| range.allows(version)) {
            versions.extend(self.stored());
        }
        let best = range.best(&Vec::from_iter(versions)).cloned();
        let best = best.ok_or_else(|| self.lacks(survey, Some(range), true))?;
        survey.warn_of_failures(self.journal, PASSED_OVER);
        Ok(best)
    }

    /// The same, of those that are on this machine.
    pub(super) fn best_at_hand(&self, range: &Range) -> Option<Version> {
        range.best(&Vec::from_iter(self.stored())).cloned()
    }

    pub(super) fn at_hand(&self, version: &Version) -> Option<Directory> {
        self.copies(version).next().map(|copy| copy.root)
    }

    /// From the first source that can give it, or else a copy.
    fn open(&self, version: &Version) -> Result<Directory> {
        let (survey, mut errors) = (self.survey()?, Vec::new());
        let offers = survey.answers.iter().filter(|(_, offer)| offer.versions().contains(version));
        let mut outcomes = offers.filter_map(|(feed, offer)| {
            let copy = self.copies(version).find(|copy| copy.is_from(&[feed]));
            copy.map(|copy| Ok(copy.root)).or_else(|| offer.open(self.journal, version, &self.client.downloads))
        });
        let given = outcomes.find_map(|outcome| outcome.map_err(|error| errors.push(error)).ok());
        let Some(root) = given.or_else(|| self.stand_in(survey, version, !errors.is_empty())) else {
            return Err(errors.into_iter().next().unwrap_or_else(|| self.lacks(survey, Some(version), true)));
        };
        errors.iter().for_each(|error| self.journal.warn(passed_over(PASSED_OVER, error)));
        Ok(root)
    }

    /// A copy for a version that no source gave. One that is from elsewhere does not hide a source that failed.
    fn stand_in(&self, survey: &Survey, version: &Version, has_failed: bool) -> Option<Directory> {
        if let Some(copy) = self.copies(version).find(|copy| copy.is_from(&survey.silent)) {
            return Some(copy.root);
        }
        let has_failed = has_failed || !survey.failures.is_empty();
        let copy =
            self.copies(version).find(|copy| !has_failed || copy.origin.is_none() || self.a_restore_takes(copy))?;
        if self.is_strict && !(survey.answers.is_empty() && survey.silent.is_empty()) {
            let (id, path) = (&self.id, copy.root.path());
            let message =
                format!("{id} {version} is taken from {}, which may not be what was published", path.display());
            let is_expected = !has_failed && !self.client.has_own_sources();
            self.journal.warn(if is_expected { Warning::note(message) } else { Warning::new(message) });
        }
        Some(copy.root)
    }

    fn lacks(&self, survey: &Survey, wanted: Option<&dyn Display>, counts_cache: bool) -> Error {
        let stored = if counts_cache { self.stored() } else { BTreeSet::new() };
        let (sound, damaged): (BTreeSet<_>, _) = stored.into_iter().partition(|own| self.at_hand(own).is_some());
        let error = survey.lacks(&self.id, wanted, &(&survey.versions() | &sound), counts_cache);
        let damaged = damaged.iter().map(|version| format!("the earlier download of {version} is damaged"));
        let details = error.details().map(str::to_owned).chain(damaged).collect();
        error.with_details(details)
    }

    /// One that saves asking the sources.
    fn trusted_copy(&self, version: &Version) -> Option<Copy> {
        self.copies(version).find(|copy| {
            let is_from_sources =
                || self.client.feeds_for(self.journal, &self.id).is_ok_and(|(own, _)| copy.is_from(&own));
            self.a_restore_takes(copy) || (copy.origin.is_none() && !self.is_strict) || is_from_sources()
        })
    }

    /// A restore takes what is in the NuGet cache wherever that is from.
    fn a_restore_takes(&self, copy: &Copy) -> bool {
        copy.is_restored && !self.is_strict
    }

    fn copies(&self, version: &Version) -> impl Iterator<Item = Copy> {
        let Self { client, journal, id, .. } = self;
        let restored = client.cache(journal).release(journal, &id.lower, version);
        let restored = restored.map(|root| Copy { origin: cache::origin_of(journal, &root), root, is_restored: true });
        let downloaded = iter::once_with(move || client.downloads.open(journal, id, version)).flatten();
        restored.into_iter().chain(downloaded.map(|(root, origin)| Copy { root, origin, is_restored: false }))
    }

    /// The versions of which there are copies, which may turn out to be damaged.
    fn stored(&self) -> BTreeSet<Version> {
        let Self { client, journal, id, .. } = self;
        let restored = client.cache(journal).versions(journal, &id.lower);
        restored.into_iter().chain(client.downloads.versions(journal, id)).collect()
    }

    fn survey(&self) -> Result<&Survey<'a>> {
        self.survey.get_or_init(|| self.client.survey(self.journal, &self.id)).as_ref().map_err(Error::clone)
    }
}
