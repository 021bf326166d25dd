//! Why a download failed, in kinds that a caller treats differently.

use std::fmt::Display;

use url::Url;

use super::address::without_credentials;
use crate::base::diagnostics::grouped;
use crate::{Error, ErrorKind};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cause {
    /// Status 404 or 410.
    NotFound,
    /// Status 401 or 403: the credentials are missing or wrong.
    Denied,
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
}

impl Failure {
    pub(crate) fn new(cause: Cause, url: &Url, reason: impl Display) -> Self {
        let kind = if cause == Cause::TooLarge { ErrorKind::Limit } else { ErrorKind::Io };
        Self { cause, error: Error::new(kind, format_args!("cannot fetch {}: {reason}", without_credentials(url))) }
    }

    #[cfg(feature = "http")]
    pub(super) fn of_status(url: &Url, status: ureq::http::StatusCode) -> Self {
        let cause = match status.as_u16() {
            404 | 410 => Cause::NotFound,
            401 | 403 => Cause::Denied,
            408 | 429 | 500.. => Cause::Unreachable,
            _ => Cause::Refused,
        };
        Self::new(cause, url, format_args!("status {status}"))
    }

    pub(super) fn too_large(url: &Url, limit: u64) -> Self {
        let limit = grouped(usize::try_from(limit).unwrap_or(usize::MAX));
        Self::new(Cause::TooLarge, url, format_args!("it is past the limit of {limit} bytes"))
    }

    pub(crate) fn with_help(self, help: impl Display) -> Self {
        Self { error: self.error.with_help(help), ..self }
    }
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        failure.error
    }
}
