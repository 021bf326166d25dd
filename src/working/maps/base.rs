//! What a map's links are relative to, and which are safe to write.

use std::borrow::Cow;

use url::Url;

use super::entry::Entry;
use crate::base::scan;

/// What a map's relative links are relative to.
#[derive(Clone, Default)]
pub(crate) enum Base {
    /// The docset's root.
    #[default]
    Root,
    Url(Url),
    /// Goes before the link, and ends in `/`.
    Prefix(String),
}

impl Base {
    /// A map's own `baseUrl`, else the URL that it came from.
    pub(crate) fn of_map(base_url: Option<&str>, origin: Option<&Url>) -> Self {
        match base_url.filter(|base| !base.is_empty()) {
            Some(base) => Url::options().base_url(origin).parse(base).map_or_else(|_| Self::prefix(base), Self::Url),
            None => origin.cloned().map_or(Self::Root, Self::Url),
        }
    }

    pub(crate) fn prefix(prefix: &str) -> Self {
        match prefix {
            "" => Self::Root,
            _ if prefix.ends_with('/') => Self::Prefix(prefix.to_owned()),
            _ => Self::Prefix(format!("{prefix}/")),
        }
    }

    pub(crate) fn resolve<'a>(&self, href: &'a str) -> Cow<'a, str> {
        match self {
            Self::Url(base) if scheme(href).is_none() => {
                base.join(href).map_or(href.into(), |url| String::from(url).into())
            }
            Self::Prefix(prefix) if is_relative(href) => [prefix, href].concat().into(),
            _ => href.into(),
        }
    }

    pub(crate) fn applied(&self, entry: Entry) -> Entry {
        if matches!(self, Self::Root) {
            return entry;
        }
        match entry.get("href").map(|href| self.resolve(href)) {
            Some(Cow::Owned(href)) => entry.with("href", Some(&href)),
            _ => entry,
        }
    }
}

/// The scheme as a browser reads it, which skips white space and control characters.
fn scheme(href: &str) -> Option<String> {
    let (scheme, rest) = href.split_at(scan::position(href, |byte| byte.one_of(b":/?#"))?);
    let letters = scheme.chars().filter(|c| !c.is_whitespace() && !c.is_control());
    rest.starts_with(':').then(|| letters.collect::<String>().to_ascii_lowercase())
}

pub(crate) fn is_relative(href: &str) -> bool {
    scheme(href).is_none() && !href.starts_with('/')
}

/// Whether following the link can only load a page.
pub(crate) fn is_safe(href: &str) -> bool {
    scheme(href).is_none_or(|scheme| matches!(scheme.as_str(), "http" | "https" | "ftp" | "mailto"))
}

#[cfg(test)]
mod tests {
    use super::is_safe;

    #[test]
    fn a_script_is_known_however_it_is_spelled() {
        for href in ["javascript:x", " JaVa\tScript:x", "\u{1}javascript:x", "data:text/html,x", "vbscript:x"] {
            assert!(!is_safe(href), "{href}");
        }
        assert!(is_safe("HTTPS://a.example/b:c") && is_safe("a.html#b:c"));
    }
}
