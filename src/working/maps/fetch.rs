//! Gets a map from an http(s) URL, by way of the cache.

use std::hash::Hash;
use std::path::PathBuf;
use std::time::Duration;

use url::Url;

use super::cache::{Cache, Copy};
use super::file::MapFile;
use crate::base::input::Journal;
use crate::base::limits;
use crate::base::output::Request;
use crate::getting::http::{self, Cause, Client, Failure, Route};
use crate::{Result, Warning};

/// How maps at URLs are fetched.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Fetching {
    /// How long a server may stay silent. A whole download may take twenty times as long. By default 30 seconds.
    pub timeout: Duration,
    /// Where fetched maps are kept. By default `DLLMETA_CACHE`, else `dllmeta` in the user's cache folder.
    pub cache: Option<PathBuf>,
    /// Ask no server, and take the cached copies.
    pub offline: bool,
}

impl Request for Fetching {
    fn key(&self) -> impl Hash {
        let Self { timeout, cache, offline } = self;
        (timeout, cache, offline)
    }
}

impl Default for Fetching {
    fn default() -> Self {
        Self { timeout: Duration::from_secs(30), cache: None, offline: false }
    }
}

impl Fetching {
    pub(super) fn map(&self, url: &Url, journal: &Journal) -> Result<MapFile> {
        journal.mark_volatile();
        let name = PathBuf::from(http::without_credentials(url).as_str());
        let cache = Cache::new(self.cache.clone().or_else(|| http::cache_folder(journal)), url);
        cache.clear_abandoned();
        let cached = cache.read();
        let kept = || MapFile::unpack(&name, cached.as_ref().map_or(&[], |copy| &copy.body));
        let copy = match self.download(url, cached.as_ref()) {
            Ok(Some(copy)) => copy,
            // Only what parses is kept, so a copy that does not has been damaged since.
            Ok(None) => match kept() {
                Ok(map) => return Ok(map),
                Err(error) => self.download(url, None)?.ok_or(error)?,
            },
            Err(failure) if failure.cause != Cause::Unreachable => return Err(failure.into()),
            Err(failure) if cached.is_none() => return Err(failure.with_help("no copy of it is cached yet").into()),
            Err(failure) => {
                journal.warn(Warning::note(format_args!("{}; the cached copy is used", failure.error)));
                return kept();
            }
        };
        // A login page never replaces a good copy.
        let map = MapFile::unpack(&name, &copy.body)?;
        if let Err(cause) = cache.write(&copy) {
            journal.warn(Warning::note(format_args!("{} is not cached: {cause}", name.display())));
        }
        Ok(map)
    }

    /// `None` if the cached copy is still good.
    fn download(&self, url: &Url, cached: Option<&Copy>) -> Result<Option<Copy>, Failure> {
        if self.offline {
            return Err(Failure::new(Cause::Unreachable, url, "the run is offline"));
        }
        let known = cached.map(|copy| &copy.revision);
        let client = Client::new(self.timeout, Route::default());
        let Some(response) = client.get_if_changed(url, None, known)? else { return Ok(None) };
        Ok(Some(Copy { revision: response.revision.clone(), body: response.bytes(limits::FILE_SIZE)? }))
    }
}
