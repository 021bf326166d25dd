//! URLs, and the passwords in them, which are for the server alone and stay out of messages, links and files.

use std::fmt;
use std::path::Path;

use base64::prelude::{BASE64_STANDARD, Engine};
use percent_encoding::percent_decode_str;
use url::Url;

use crate::{Error, ErrorKind, Result};

/// A name and a password for basic authentication. `Debug` shows neither.
#[derive(Clone)]
pub(crate) struct Credentials {
    authorization: String,
    needs_https: bool,
}

impl Credentials {
    pub(crate) fn basic(name: impl AsRef<[u8]>, password: impl AsRef<[u8]>) -> Self {
        let pair = [name.as_ref(), password.as_ref()].join(&b':');
        Self { authorization: format!("Basic {}", BASE64_STANDARD.encode(pair)), needs_https: false }
    }

    /// The same, but kept out of every request over plain http.
    pub(crate) fn only_over_https(self) -> Self {
        Self { needs_https: true, ..self }
    }

    /// The value of the header `Authorization`, if they may go there.
    pub(crate) fn header_for(&self, url: &Url) -> Option<&String> {
        (!self.needs_https || url.scheme() == "https").then_some(&self.authorization)
    }

    /// Those of `https://name:password@host/`, with their percent escapes decoded.
    pub(crate) fn in_url(url: &Url) -> Option<Self> {
        let decoded = |text| percent_decode_str(text).collect::<Vec<_>>();
        let has_any = !url.username().is_empty() || url.password().is_some();
        has_any.then(|| Self::basic(decoded(url.username()), decoded(url.password().unwrap_or_default())))
    }
}

impl fmt::Debug for Credentials {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Credentials")
    }
}

/// Whether what was given as a path is an http(s) URL.
pub(crate) fn is_url(path: impl AsRef<Path>) -> bool {
    let scheme = path.as_ref().to_str().and_then(|text| text.split_once("://")).map(|(scheme, _)| scheme);
    scheme.is_some_and(|scheme| scheme.eq_ignore_ascii_case("http") || scheme.eq_ignore_ascii_case("https"))
}

pub(crate) fn parse_url(text: &str) -> Result<Url> {
    Url::parse(text).map_err(|cause| Error::new(ErrorKind::Usage, no_url(text, cause, " is")))
}

/// A password with a `/` or `#` in it is the usual reason, so all that could be one is left out.
fn no_url(text: &str, cause: url::ParseError, verb: &str) -> String {
    match text.split_once("//").and_then(|(scheme, rest)| Some((scheme, rest.rsplit_once('@')?.1))) {
        Some((scheme, rest)) => {
            format!("{scheme}//***@{rest}{verb} no URL: {cause} (a password needs percent escapes for / ? and #)")
        }
        None => format!("{text}{verb} no URL: {cause}"),
    }
}

pub(crate) fn without_credentials(url: &Url) -> Url {
    let mut url = url.clone();
    // Only a URL that cannot have them refuses.
    let _ = (url.set_username(""), url.set_password(None));
    url
}

/// Where a server may send us on to: another server, and never with less security. Credentials in `from` go along
/// within their origin. The error names the place.
pub(crate) fn onward(from: &Url, href: &str) -> Result<Url, String> {
    let mut url = from.join(href).map_err(|cause| no_url(href, cause, ", which is"))?;
    if url.scheme() != "https" && url.scheme() != from.scheme() {
        return Err(format!("{}, which is not {}", without_credentials(&url), from.scheme()));
    }
    if shares_credentials(from, &url) && Credentials::in_url(&url).is_none() {
        let _ = (url.set_username(from.username()), url.set_password(from.password()));
    }
    Ok(url)
}

/// Whether what was meant for one URL may go to the other: the origin is the same, or has only moved to https.
pub(crate) fn shares_credentials(from: &Url, to: &Url) -> bool {
    let is_upgrade = to.scheme() == "https" && from.host() == to.host() && from.port().or(to.port()).is_none();
    from.origin() == to.origin() || is_upgrade
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_server_cannot_send_us_to_a_file_or_from_https_to_http() {
        let from = "https://docs.example/api/map.json".parse().unwrap();
        assert_eq!(onward(&from, "../v2.json").unwrap().as_str(), "https://docs.example/v2.json");
        assert_eq!(onward(&from, "http://docs.example/").unwrap_err(), "http://docs.example/, which is not https");
        assert!(onward(&from, "file:///map.json").is_err());
    }

    #[test]
    fn credentials_stay_within_their_origin() {
        let next = |href| String::from(onward(&"http://me%40a:pw@docs.example/".parse().unwrap(), href).unwrap());
        assert_eq!(next("http://docs.example:80/b"), "http://me%40a:pw@docs.example/b");
        assert_eq!(next("https://docs.example/b"), "https://me%40a:pw@docs.example/b");
        assert_eq!(next("http://you:own@docs.example/b"), "http://you:own@docs.example/b");
        for other in ["http://docs.example:81/", "https://docs.example:444/", "https://cdn.docs.example/"] {
            assert_eq!(next(other), other);
        }
    }

    #[test]
    fn a_password_shows_neither_in_debug_nor_in_the_error_of_a_bad_url() {
        assert_eq!(format!("{:?}", Credentials::basic("me", "secret")), "Credentials");
        let error = parse_url("https://me:sec/ret@docs.example/map").unwrap_err().to_string();
        assert!(error.starts_with("https://***@docs.example/map is no URL: invalid port number"), "{error}");
    }
}
