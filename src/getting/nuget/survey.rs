//! What the sources said of one package.

use std::collections::BTreeSet;
use std::fmt::Display;

use super::feed::{Feed, Offer};
use super::request::Id;
use super::version::Version;
use crate::base::diagnostics::some_of;
use crate::base::input::Journal;
use crate::getting::http::Failure;
use crate::{Error, ErrorKind, Warning};

#[derive(Default)]
pub(super) struct Survey<'a> {
    pub(super) answers: Vec<(&'a Feed, Offer<'a>)>,
    /// Those that failed, and the servers that an offline run does not ask.
    pub(super) silent: Vec<&'a Feed>,
    pub(super) failures: Vec<Failure>,
    /// Whether a source was not asked, since the mapping gives it other packages.
    pub(super) is_narrowed: bool,
}

impl Survey<'_> {
    /// Unlisted ones too.
    pub(super) fn versions(&self) -> BTreeSet<Version> {
        self.answers.iter().flat_map(|(_, offer)| offer.versions()).collect()
    }

    /// Whether a source has it, and has not said that its owner withdrew it.
    pub(super) fn lists(&self, journal: &Journal, version: &Version) -> bool {
        let mut offers = self.answers.iter().map(|(_, offer)| offer).filter(|offer| offer.versions().contains(version));
        offers.any(|offer| {
            let doubt = |error: &Error| journal.warn(Warning::new(format_args!("{version} may be unlisted: {error}")));
            offer.is_listed(version).inspect_err(doubt).unwrap_or(true)
        })
    }

    /// For a run that carries on without the sources that failed.
    pub(super) fn warn_of_failures(&self, journal: &Journal, consequence: impl Display) {
        self.failures.iter().for_each(|failure| journal.warn(passed_over(&consequence, &failure.error)));
    }

    /// Why no version that is `wanted` can be had. `present` are those that can, and `in_cache` is whether the cache counts.
    pub(super) fn lacks(
        &self,
        id: &Id,
        wanted: Option<&dyn Display>,
        present: &BTreeSet<Version>,
        in_cache: bool,
    ) -> Error {
        let feeds = self.answers.iter().map(|(feed, _)| feed.to_string());
        if let [first, others @ ..] = &self.failures[..] {
            let others = others.iter().map(|failure| failure.error.to_string());
            let rest = (!self.answers.is_empty()).then(|| format!("it was not found in {}", some_of(feeds)));
            return first.error.clone().with_details(others.chain(rest).collect());
        }
        let places = some_of(in_cache.then(|| "the NuGet cache".to_owned()).into_iter().chain(feeds));
        let list = some_of(present.iter().rev());
        let message = match wanted {
            _ if present.is_empty() => format!("no package {id} was found in {places}"),
            Some(wanted) => format!("{id} has no version {wanted} in {places}, only {list}"),
            None => format!("{id} has only unlisted versions: {list}"),
        };
        let error = Error::new(ErrorKind::NotFound, message);
        let is_unpublished = !self.answers.is_empty() && self.silent.is_empty() && self.versions().is_empty();
        let error = if is_unpublished { error.for_lack_of_release() } else { error };
        error.with_help(match (self.answers.is_empty(), present.is_empty()) {
            _ if !self.silent.is_empty() => "no server was asked, because of --offline",
            (true, _) if self.is_narrowed => "the <packageSourceMapping> of NuGet.Config gives it no source",
            (true, _) => "there is no source to ask: name a folder or a V3 feed with --source, or in NuGet.Config",
            (false, true) => "check its spelling, or name the feed that has it with --source",
            (false, false) => "name one of these as nuget:ID@VERSION",
        })
    }
}

pub(super) fn passed_over(consequence: impl Display, error: &Error) -> Warning {
    let warning = Warning::new(format_args!("{consequence}: {error}"));
    error.help().into_iter().fold(warning, Warning::with_help)
}
