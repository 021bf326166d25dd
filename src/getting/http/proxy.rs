//! The proxy for a URL, by the variables that curl reads or by NuGet's settings.
//!
//! ureq's own reading takes one variable for every scheme, and leaves subdomains and ranges out of `NO_PROXY`.

use std::net::IpAddr;

use globset::Glob;
use ureq::Proxy;
use url::Url;

use crate::{Error, ErrorKind, Result};

pub(super) fn for_url(url: &Url, environment: impl Fn(&str) -> Option<String>) -> Result<Option<Proxy>> {
    let variable = |lower: String| {
        let names = [lower.clone(), lower.to_uppercase()];
        names.into_iter().find_map(|name| Some((environment(&name).filter(|value| !value.is_empty())?, name)))
    };
    let exceptions = variable("no_proxy".to_owned()).unwrap_or_default().0.to_lowercase();
    if exceptions.split([',', ' ']).any(|exception| covers(exception, url)) {
        return Ok(None);
    }
    let setting = variable(format!("{}_proxy", url.scheme())).or_else(|| variable("all_proxy".to_owned()));
    setting.map(|(value, name)| parse(&value, &name)).transpose()
}

/// As [`Route`](super::Route) has them.
pub(super) fn of_settings(url: &Url, address: &str, exceptions: &str) -> Result<Option<Proxy>> {
    let origin = url.origin().ascii_serialization();
    let is_in_origin = |pattern: &str| {
        let pattern = globset::escape(pattern.trim_matches('*')).replace("[*]", "*").replace("[?]", "?");
        Glob::new(&format!("*{pattern}*")).is_ok_and(|glob| glob.compile_matcher().is_match(&origin))
    };
    // No origin is longer, and a matcher has a limit on its size.
    let is_pattern = |text: &&str| (1..=300).contains(&text.len());
    let is_direct = exceptions.to_lowercase().split(',').map(str::trim).filter(is_pattern).any(is_in_origin);
    (!is_direct).then(|| parse(address, "the http_proxy of NuGet.Config")).transpose()
}

/// The address may hold a password, so the message names only its place.
fn parse(address: &str, place: &str) -> Result<Proxy> {
    let is_http = address.split_once("://").is_none_or(|(scheme, _)| matches!(scheme, "http" | "https"));
    let unusable = || Error::new(ErrorKind::Usage, format_args!("{place} is not the URL of an HTTP proxy"));
    Proxy::new(address).ok().filter(|_| is_http).ok_or_else(unusable)
}

/// `exception` is `*`, a domain with its subdomains, an address or a range. A domain may have a port.
fn covers(exception: &str, url: &Url) -> bool {
    let host = url.host_str().unwrap_or_default();
    let port = format!(":{}", url.port_or_known_default().unwrap_or_default());
    let domain = exception.strip_suffix(&port).unwrap_or(exception).trim_start_matches(['*', '.']);
    let is_under = host.strip_suffix(domain).is_some_and(|rest| rest.is_empty() || rest.ends_with('.'));
    exception == "*" || (is_under && !domain.is_empty()) || is_in_range(exception, host) == Some(true)
}

fn is_in_range(range: &str, host: &str) -> Option<bool> {
    let bits = |address: &str| match address.trim_matches(['[', ']']).parse().ok()? {
        IpAddr::V4(address) => Some((u128::from(address.to_bits()), 32_u32)),
        IpAddr::V6(address) => Some((address.to_bits(), 128)),
    };
    let (network, length) = range.split_once('/').unwrap_or((range, "128"));
    let ((network, width), (host, host_width)) = (bits(network)?, bits(host)?);
    let free = width.saturating_sub(length.parse().ok()?);
    Some(width == host_width && (network ^ host).checked_shr(free).unwrap_or(0) == 0)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn chosen(url: &str, variables: &[(&str, &str)]) -> Result<Option<String>> {
        let environment =
            |name: &str| variables.iter().find(|(own, _)| *own == name).map(|(_, value)| value.to_string());
        Ok(for_url(&url.parse().unwrap(), environment)?.map(|proxy| proxy.host().to_owned()))
    }

    #[test]
    fn each_scheme_has_its_own_variable() {
        let variables = [("HTTPS_PROXY", "http://secure.example"), ("all_proxy", "any.example:3128")];
        assert_eq!(chosen("https://docs.example", &variables).unwrap().unwrap(), "secure.example");
        assert_eq!(chosen("http://docs.example", &variables).unwrap().unwrap(), "any.example");
        assert_eq!(chosen("http://docs.example", &variables[..1]).unwrap(), None);
    }

    #[test]
    fn no_proxy_covers_subdomains_ports_and_ranges() {
        let is_direct = |url, list| chosen(url, &[("ALL_PROXY", "p.example"), ("NO_PROXY", list)]).unwrap().is_none();
        assert!(is_direct("http://a.docs.example", "other.example, Docs.example"));
        assert!(is_direct("http://docs.example", ".docs.example") && is_direct("http://docs.example", "*"));
        assert!(is_direct("http://docs.example:81", "docs.example:81") && is_direct("http://[::1]", "::1"));
        assert!(is_direct("http://192.0.2.7", "192.0.2.0/24") && !is_direct("http://192.0.2.7", "192.0.2.0/30"));
        assert!(
            !is_direct("http://mydocs.example", "docs.example,")
                && !is_direct("http://docs.example", "docs.example:81")
        );
    }

    #[test]
    fn an_exception_in_the_settings_matches_anywhere_in_the_origin() {
        let url = "https://feed.zoo.example:444/v3".parse().unwrap();
        let is_direct = |list| of_settings(&url, "p.example", list).unwrap().is_none();
        assert!(["*", "other, Zoo", "*.zoo.*:44?", "https://feed"].into_iter().all(is_direct));
        assert!(!["", "v3", "http://feed", "[a-z]"].into_iter().any(is_direct));
    }

    #[test]
    fn an_unusable_proxy_is_an_error_that_keeps_its_password() {
        let error = chosen("http://docs.example", &[("http_proxy", "socks5://me:secret@p.example")]).unwrap_err();
        assert_eq!(error.to_string(), "http_proxy is not the URL of an HTTP proxy");
    }
}
