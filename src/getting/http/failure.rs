//! Why a download failed, in kinds that a caller treats differently.

use std::fmt::Display;
use std::io;
use std::time::Duration;

use url::Url;

use super::address::without_credentials;
use crate::base::diagnostics::grouped;
use crate::{Error, ErrorKind};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cause {
    /// Status 404 or 410.
    NotFound,
    /// Status 401 or 403 to a request with credentials.
    Denied,
    /// The same to one without.
    Anonymous,
    /// Any other answer that a second try would not change: a status, a bad redirect, a certificate that is not trusted.
    Refused,
    /// No network, a time-out, a body that was cut, or status 408, 429 or 5xx. An earlier answer may stand in.
    Unreachable,
    TooLarge,
    /// The fault is on this machine: a proxy variable, or the place that the body was to go to.
    Local,
}

#[derive(Debug, Clone)]
pub(crate) struct Failure {
    pub(crate) cause: Cause,
    /// "cannot fetch URL: status 404 Not Found", with no password in it.
    pub(crate) error: Error,
    /// If the server was busy or hung up, the least time to wait before another try.
    pub(super) retry_after: Option<Duration>,
}

impl Failure {
    pub(crate) fn new(cause: Cause, url: &Url, reason: impl Display) -> Self {
        let kind = if cause == Cause::TooLarge { ErrorKind::Limit } else { ErrorKind::Io };
        Self::of(cause, Error::new(kind, format_args!("cannot fetch {}: {reason}", without_credentials(url))))
    }

    pub(crate) fn of(cause: Cause, error: Error) -> Self {
        Self { cause, error, retry_after: None }
    }

    /// A server that is not there or stays silent is not worth another try, as one that hung up is.
    pub(super) fn of_connection(url: &Url, cause: &io::Error) -> Self {
        use io::ErrorKind::{BrokenPipe, ConnectionAborted, ConnectionReset, UnexpectedEof};
        let has_hung_up = matches!(cause.kind(), BrokenPipe | ConnectionAborted | ConnectionReset | UnexpectedEof);
        Self::new(Cause::Unreachable, url, cause).passing_if(has_hung_up)
    }

    /// Says whether another try may go better.
    pub(crate) fn passing_if(self, is_passing: bool) -> Self {
        Self { retry_after: is_passing.then_some(Duration::ZERO), ..self }
    }

    /// `answer` came from `location`, which `url` led to.
    #[cfg(feature = "http")]
    pub(super) fn of_answer<B>(
        url: &Url,
        location: &Url,
        answer: &ureq::http::Response<B>,
        had_credentials: bool,
    ) -> Self {
        let status = answer.status();
        let cause = match status.as_u16() {
            404 | 410 => Cause::NotFound,
            401 | 403 if had_credentials => Cause::Denied,
            401 | 403 => Cause::Anonymous,
            408 | 429 | 500.. => Cause::Unreachable,
            _ => Cause::Refused,
        };
        let mut reason = format!("status {status}");
        if location.origin() != url.origin() {
            reason += &format!(" from {}", location.origin().ascii_serialization());
        }
        let wait = answer.headers().get(ureq::http::header::RETRY_AFTER).and_then(|value| wait(value.to_str().ok()?));
        let retry_after = (cause == Cause::Unreachable).then(|| wait.unwrap_or_default());
        if let Some(seconds @ 1..) = retry_after.map(|wait| wait.as_secs()) {
            reason += &format!(", and it asks to wait {seconds} s");
        }
        Self { retry_after, ..Self::new(cause, url, reason) }
    }

    pub(super) fn too_large(url: &Url, limit: u64) -> Self {
        let limit = grouped(usize::try_from(limit).unwrap_or(usize::MAX));
        Self::new(Cause::TooLarge, url, format_args!("it is past the limit of {limit} bytes"))
    }

    pub(crate) fn with_help(self, help: impl Display) -> Self {
        Self { error: self.error.with_help(help), ..self }
    }
}

/// `Retry-After` is a number of seconds or a date.
#[cfg(feature = "http")]
fn wait(header: &str) -> Option<Duration> {
    let until = || httpdate::parse_http_date(header).ok()?.duration_since(std::time::SystemTime::now()).ok();
    header.parse().ok().map(Duration::from_secs).or_else(until)
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        failure.error
    }
}
