//! A GET, from its URL through its redirects to the head of the answer.

use std::sync::OnceLock;
use std::time::Duration;

use percent_encoding::{CONTROLS, percent_encode};
use ureq::http::{self, StatusCode, header};
use ureq::{Agent, Body};
use url::{Position, Url};

use super::address::{Credentials, onward, shares_credentials, without_credentials};
use super::failure::{Cause, Failure};
use super::response::{Response, Revision};
use super::route::Route;
use super::{proxy, tls};
use crate::base::limits;

/// Costs nothing until its first request. Threads can share it.
pub(crate) struct Client {
    timeout: Duration,
    route: Route,
    agent: OnceLock<Agent>,
}

impl Client {
    /// `timeout` is how long a server may stay silent. A whole download may take twenty times as long.
    pub(crate) fn new(timeout: Duration, route: Route) -> Self {
        // A clock cannot add the longest durations.
        Self { timeout: timeout.min(Duration::from_secs(86_400)), route, agent: OnceLock::new() }
    }

    /// `credentials`, unless the URL has its own, go to its origin and to no other that it redirects to.
    pub(crate) fn get(&self, url: &Url, credentials: Option<&Credentials>) -> Result<Response, Failure> {
        let answer = self.get_if_changed(url, credentials, None)?;
        answer.ok_or_else(|| Failure::new(Cause::Refused, url, format_args!("status {}", StatusCode::NOT_MODIFIED)))
    }

    /// As [`get`](Self::get), but `None` if the server still has the revision `known`.
    pub(crate) fn get_if_changed(
        &self,
        asked: &Url,
        credentials: Option<&Credentials>,
        known: Option<&Revision>,
    ) -> Result<Option<Response>, Failure> {
        let (mut url, mut credentials) = (asked.clone(), credentials);
        // Redirects are followed here, since each may need another proxy.
        for _ in 0..=limits::REDIRECTS {
            let location = without_credentials(&url);
            let known = known.filter(|known| known.location == location);
            let own = Credentials::in_url(&url);
            let authorization = own.as_ref().or(credentials).and_then(|credentials| credentials.header_for(&url));
            let answer = self.send(asked, &url, authorization, known)?;
            match (answer.status(), answer.headers().get(header::LOCATION)) {
                (StatusCode::OK | StatusCode::NON_AUTHORITATIVE_INFORMATION, _) => {
                    return Ok(Some(Response::new(asked, location, answer)));
                }
                (StatusCode::NOT_MODIFIED, _) if known.is_some() => return Ok(None),
                (status, Some(next)) if status.is_redirection() => {
                    let next = onward(&url, &as_text(next.as_bytes())).map_err(|place| {
                        Failure::new(Cause::Refused, asked, format_args!("it redirects to {place}"))
                    })?;
                    credentials = credentials.filter(|_| shares_credentials(&url, &next));
                    url = next;
                }
                _ => return Err(Failure::of_answer(asked, &location, &answer, authorization.is_some())),
            }
        }
        Err(Failure::new(
            Cause::Refused,
            asked,
            format_args!("it is past the limit of {} redirects", limits::REDIRECTS),
        ))
    }

    fn send(
        &self,
        asked: &Url,
        url: &Url,
        authorization: Option<&String>,
        known: Option<&Revision>,
    ) -> Result<http::Response<Body>, Failure> {
        let proxy = match &self.route.proxy {
            Some(address) => proxy::of_settings(url, address, &self.route.no_proxy),
            None => proxy::for_url(url, |name| std::env::var(name).ok()),
        };
        let proxy = proxy.map_err(|error| Failure::of(Cause::Local, error))?;
        let headers = [
            (header::AUTHORIZATION, authorization),
            (header::IF_NONE_MATCH, known.and_then(|known| known.etag.as_ref())),
            (header::IF_MODIFIED_SINCE, known.and_then(|known| known.last_modified.as_ref())),
        ];
        let request = self.agent().get(&without_credentials(url)[..Position::AfterQuery]);
        let request = (headers.into_iter().filter_map(|(name, value)| Some((name, value?))))
            .fold(request.header(header::ACCEPT_ENCODING, "gzip"), |request, (name, value)| {
                request.header(name, value)
            });
        request.config().proxy(proxy).build().call().map_err(|error| {
            tls::distrust(asked, &error).unwrap_or_else(|| Failure::of_connection(asked, &error.into_io()))
        })
    }

    fn agent(&self) -> &Agent {
        self.agent.get_or_init(|| {
            let config = Agent::config_builder()
                .http_status_as_error(false)
                .max_redirects(0)
                // A request on a kept connection fails if the server has just closed it.
                .max_idle_connections(0)
                .tls_config(tls::config(self.route.accepts_any_certificate))
                .user_agent(concat!("dllmeta/", env!("CARGO_PKG_VERSION")))
                .timeout_resolve(Some(self.timeout))
                .timeout_connect(Some(self.timeout))
                .timeout_per_read(Some(self.timeout))
                .timeout_global(Some(self.timeout * 20));
            config.build().new_agent()
        })
    }
}

/// Servers put UTF-8 in `Location`, which may also spell a host. Bytes in another encoding go back as they came.
fn as_text(location: &[u8]) -> String {
    str::from_utf8(location).map_or_else(|_| percent_encode(location, CONTROLS).to_string(), str::to_owned)
}
