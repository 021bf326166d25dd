//! The requests to one server: where they may lead, who gets its credentials, and how often they are tried.

use std::time::Duration;

use serde::de::DeserializeOwned;
use url::Url;

use crate::getting::http::{self, Cause, Credentials, Failure, Response, Retry, Route};
use crate::getting::nuget::files::{Login, NamedSource, Settings};

/// How long a feed may stay silent.
const TIMEOUT: Duration = Duration::from_secs(30);

/// Bytes in one of a feed's JSON documents.
const DOCUMENT_SIZE: u64 = 64 << 20;

const ALLOW_HTTP: &str = r#"give the source allowInsecureConnections="true" in NuGet.Config"#;

pub(super) struct Access {
    /// Of the service index, with no password.
    pub(super) url: Url,
    login: Login,
    allows_http: bool,
    http: http::Client,
    retry: Retry,
}

impl Access {
    pub(super) fn new(url: &Url, source: &NamedSource, settings: &Settings) -> Self {
        let login = match Credentials::in_url(url).map_or_else(|| settings.login(&source.name), Login::Basic) {
            Login::Basic(credentials) if !source.allows_http => Login::Basic(credentials.only_over_https()),
            login => login,
        };
        let route = Route { accepts_any_certificate: source.accepts_any_certificate, ..settings.route() };
        let number = |name| std::env::var(name).ok()?.parse::<u32>().ok();
        let pause = number("NUGET_ENHANCED_NETWORK_RETRY_DELAY_MILLISECONDS").map(u64::from).map(Duration::from_millis);
        Self {
            url: http::without_credentials(url),
            login,
            allows_http: source.allows_http,
            http: http::Client::new(TIMEOUT, route),
            retry: Retry::new(number("NUGET_ENHANCED_MAX_NETWORK_TRY_COUNT"), pause),
        }
    }

    /// A URL that one of the feed's documents names. Behind a proxy that adds TLS, a server often names itself by http.
    pub(super) fn onward(&self, href: &str) -> Result<Url, Failure> {
        http::onward(&self.url, href).or_else(|place| {
            let failure = Failure::new(Cause::Refused, &self.url, format_args!("it leads to {place}"));
            match Url::parse(href).ok().filter(|url| url.scheme() == "http") {
                Some(url) if self.allows_http => Ok(url),
                Some(_) => Err(failure.with_help(format_args!("to allow that, {ALLOW_HTTP}"))),
                None => Err(failure),
            }
        })
    }

    /// The credentials are for the origin that the user named, whatever other it leads to.
    pub(super) fn get<T>(&self, url: &Url, read: impl Fn(Response) -> Result<T, Failure>) -> Result<T, Failure> {
        let credentials = match &self.login {
            Login::Basic(credentials) if http::shares_credentials(&self.url, url) => Some(credentials),
            _ => None,
        };
        self.retry.run(|| read(self.http.get(url, credentials)?)).map_err(|failure| match failure.cause {
            Cause::Unreachable => failure.with_help("the feed cannot be reached; --offline takes what is cached"),
            Cause::Denied => failure.with_help("the feed refused the credentials that were given for it"),
            Cause::Anonymous => failure.with_help(self.why_anonymous(url)),
            _ => failure,
        })
    }

    fn why_anonymous(&self, url: &Url) -> String {
        match &self.login {
            Login::Absent => {
                "the feed refused: give its credentials under <packageSourceCredentials> in NuGet.Config".to_owned()
            }
            Login::Unusable(why) => format!("the feed refused: {why}"),
            Login::Basic(own) if own.header_for(url).is_none() => {
                format!("no password is sent over plain http: use https, or {ALLOW_HTTP}")
            }
            Login::Basic(_) => format!(
                "the credentials were not sent: they go only to {}, and the feed led to another origin",
                self.url.origin().ascii_serialization()
            ),
        }
    }

    pub(super) fn json<T: DeserializeOwned>(&self, url: &Url) -> Result<T, Failure> {
        self.get(url, |answer| {
            let (may_be_cut, bytes) = (answer.length().is_none(), answer.bytes(DOCUMENT_SIZE)?);
            serde_json::from_slice(bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes)).map_err(|cause| {
                let place = format_args!("line {}, column {}", cause.line(), cause.column());
                Failure::new(Cause::Refused, url, format_args!("the answer is not what a V3 feed gives, at {place}"))
                    .passing_if(may_be_cut && cause.is_eof())
            })
        })
    }
}
