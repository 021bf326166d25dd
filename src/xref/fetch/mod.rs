//! Gets a map from an http(s) URL, by way of the cache.

mod cache;
mod proxy;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};
use std::time::Duration;

use ureq::http::{Response, StatusCode, header};
use url::Url;

use self::cache::{Cache, Copy};
use super::map_file::{self, MapFile};
use crate::input::Journal;
use crate::{Error, ErrorKind, Result, Warning, limits};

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

impl Default for Fetching {
    fn default() -> Self {
        Self { timeout: Duration::from_secs(30), cache: None, offline: false }
    }
}

enum Failure {
    /// The server could not answer, so that an earlier answer may stand in.
    Unreachable(String),
    /// The server answered that there is no such map.
    Refused(String),
    Fatal(Error),
}

impl Fetching {
    /// The map, and the URL at which it was in the end.
    pub(super) fn map(&self, url: &Url, journal: &Journal) -> Result<(MapFile, Url)> {
        journal.mark_volatile();
        let name = PathBuf::from(without_credentials(url).as_str());
        let cache = Cache::new(self.cache.as_deref(), url);
        let cached = cache.read();
        let answer = match self.offline {
            true => Err(Failure::Unreachable("the run is offline".to_owned())),
            false => self.download(url, cached.as_ref(), limits::FILE_SIZE),
        };
        let cannot = |cause| Error::new(ErrorKind::Io, format_args!("cannot fetch {}: {cause}", name.display()));
        let (copy, is_new) = match (answer, cached) {
            (Ok(Some(copy)), _) => (copy, true),
            (Ok(None), Some(copy)) => (copy, false),
            (Ok(None), None) => return Err(cannot("status 304 Not Modified, but nothing is cached".to_owned())),
            (Err(Failure::Unreachable(cause)), Some(copy)) => {
                journal.warn(Warning::note(format_args!("{}; the cached copy is used", cannot(cause))));
                (copy, false)
            }
            (Err(Failure::Unreachable(cause)), None) => {
                return Err(cannot(cause).with_help("no copy of it is cached yet"));
            }
            (Err(Failure::Refused(cause)), _) => return Err(cannot(cause)),
            (Err(Failure::Fatal(error)), _) => return Err(error),
        };
        // Only what parses is kept, so that a login page never replaces a good copy.
        let map = MapFile::unpack(&name, &copy.body)?;
        if is_new && let Err(cause) = cache.write(&copy) {
            journal.warn(Warning::note(format_args!("{} is not cached: {cause}", name.display())));
        }
        Ok((map, copy.location))
    }

    /// `None` if the cached copy is still good. Redirects are followed here, since each may need another proxy.
    fn download(&self, url: &Url, cached: Option<&Copy>, limit: u64) -> Result<Option<Copy>, Failure> {
        let mut url = url.clone();
        for _ in 0..=limits::REDIRECTS {
            let location = without_credentials(&url);
            let response = self.get(&url, cached.filter(|copy| copy.location == location))?;
            match (response.status(), text_of(&response, header::LOCATION)) {
                (StatusCode::OK | StatusCode::NON_AUTHORITATIVE_INFORMATION, _) => {
                    return receive(response, location, limit).map(Some);
                }
                (StatusCode::NOT_MODIFIED, _) => return Ok(None),
                (status, Some(next)) if status.is_redirection() => url = redirected(&url, &next)?,
                (status, _) if status.is_server_error() || matches!(status.as_u16(), 408 | 429) => {
                    return Err(Failure::Unreachable(format!("status {status}")));
                }
                (status, _) => return Err(Failure::Refused(format!("status {status}"))),
            }
        }
        Err(Failure::Refused(format!("it is past the limit of {} redirects", limits::REDIRECTS)))
    }

    fn get(&self, url: &Url, cached: Option<&Copy>) -> Result<Response<ureq::Body>, Failure> {
        // A clock cannot add the longest durations.
        let timeout = self.timeout.min(Duration::from_secs(86_400));
        let config = ureq::Agent::config_builder()
            .http_status_as_error(false)
            .max_redirects(0)
            .proxy(proxy::for_url(url, |name| std::env::var(name).ok()).map_err(Failure::Fatal)?)
            .user_agent(concat!("dllmeta/", env!("CARGO_PKG_VERSION")))
            .timeout_resolve(Some(timeout))
            .timeout_connect(Some(timeout))
            .timeout_per_read(Some(timeout))
            .timeout_global(Some(timeout * 20));
        let mut request = config.build().new_agent().get(&url[..url::Position::AfterQuery]);
        if let Some(etag) = cached.and_then(|copy| copy.etag.as_ref()) {
            request = request.header(header::IF_NONE_MATCH, etag);
        }
        if let Some(time) = cached.and_then(|copy| copy.last_modified.as_ref()) {
            request = request.header(header::IF_MODIFIED_SINCE, time);
        }
        request.call().map_err(|cause| Failure::Unreachable(cause.to_string()))
    }
}

fn receive(response: Response<ureq::Body>, location: Url, limit: u64) -> Result<Copy, Failure> {
    let name = Path::new(location.as_str());
    if response.body().content_length().is_some_and(|length| length > limit) {
        return Err(Failure::Fatal(map_file::too_large(limit, name)));
    }
    let (etag, last_modified) = (text_of(&response, header::ETAG), text_of(&response, header::LAST_MODIFIED));
    match map_file::read_up_to(limit, name, response.into_body().into_reader()) {
        Ok(body) => Ok(Copy { location, etag, last_modified, body }),
        Err(error) if error.kind() == ErrorKind::Limit => Err(Failure::Fatal(error)),
        Err(error) => Err(Failure::Unreachable(error.to_string())),
    }
}

fn text_of(response: &Response<ureq::Body>, name: header::HeaderName) -> Option<String> {
    Some(response.headers().get(name)?.to_str().ok()?.to_owned())
}

fn redirected(from: &Url, location: &str) -> Result<Url, Failure> {
    onward(from, location).map_err(|cause| Failure::Refused(format!("it redirects to {cause}")))
}

/// Where a server may send us on to: another server, and never with less security. The error names the place.
pub(super) fn onward(from: &Url, href: &str) -> Result<Url, String> {
    let url = from.join(href).map_err(|cause| format!("{href}, which is no URL: {cause}"))?;
    match url.scheme() == "https" || url.scheme() == from.scheme() {
        true => Ok(url),
        false => Err(format!("{}, which is not {}", without_credentials(&url), from.scheme())),
    }
}

/// A password is for the server alone, and stays out of messages and links.
fn without_credentials(url: &Url) -> Url {
    let mut url = url.clone();
    // Only a URL that cannot have them refuses.
    let _ = (url.set_username(""), url.set_password(None));
    url
}
