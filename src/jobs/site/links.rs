//! Addresses and links.
//!
//! An *address* is the path of a file from the site's root, with `/` and no escapes: `guide/night shift/rounds.html`.
//! A *link* is a URL with its escapes. It is absolute, or starts from the site's root: `guide/night%20shift/rounds.html#lamps`.
//! Only [`relative`] makes of it what stands in a page.

use std::borrow::Cow;

use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};

const ESCAPED_IN_A_PATH: &AsciiSet =
    &CONTROLS.add(b' ').add(b'"').add(b'#').add(b'%').add(b':').add(b'<').add(b'>').add(b'?').add(b'\\').add(b'`');

/// The link to a file of the site.
pub(super) fn to(address: &str) -> String {
    utf8_percent_encode(address, ESCAPED_IN_A_PATH).to_string()
}

/// Whether a link has a scheme, or starts from the root of its host.
pub(super) fn is_absolute(link: &str) -> bool {
    let is_scheme = |name: &str| {
        name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(&byte))
    };
    link.starts_with('/') || link.split_once(':').is_some_and(|(name, _)| is_scheme(name))
}

/// A link's path, and its query and fragment with their marks.
pub(super) fn split(link: &str) -> (&str, &str) {
    link.split_at(link.find(['?', '#']).unwrap_or(link.len()))
}

pub(super) fn unescaped(text: &str) -> Cow<'_, str> {
    percent_decode_str(text).decode_utf8_lossy()
}

/// The address that a link leads to, unless it is absolute.
pub(super) fn address_of(link: &str) -> Option<Cow<'_, str>> {
    (!is_absolute(link)).then(|| unescaped(split(link).0))
}

/// The folder of an address or a link, with its final `/`. The root is empty.
pub(super) fn folder_of(address: &str) -> &str {
    &address[..address.rfind('/').map_or(0, |at| at + 1)]
}

/// What leads from the page at this address to the site's root: nothing, or `../../`.
pub(super) fn root_from(address: &str) -> String {
    "../".repeat(address.matches('/').count())
}

/// `link` as the page at the address `from` has to spell it.
pub(super) fn relative(from: &str, link: &str) -> String {
    if is_absolute(link) {
        return link.to_owned();
    }
    let (mut from, mut rest) = (from, link);
    while let Some(((own, deeper), (theirs, _))) = from.split_once('/').zip(split(rest).0.split_once('/'))
        && unescaped(theirs) == own
    {
        (from, rest) = (deeper, &rest[theirs.len() + 1..]);
    }
    let root = root_from(from);
    if root.is_empty() && split(rest).0.is_empty() { format!("./{rest}") } else { root + rest }
}

/// The address of the Markdown copy of the page at `address`. With `.md` in place of `.html` it could be a resource's,
/// and Jekyll would make a second page of that name from it.
pub(super) fn markdown_copy(address: &str) -> String {
    format!("{address}.md")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_goes_up_only_as_far_as_it_has_to() {
        assert_eq!(relative("a b/c/d.html", "a%20b/e.html#x/y"), "../e.html#x/y");
        assert_eq!(relative("a/b.html", "a/b.html"), "b.html");
        assert_eq!(relative("a/b.html", "a/"), "./");
        assert_eq!(relative("a/b.html", "https://example.com/a/"), "https://example.com/a/");
        assert_eq!(relative("index.html", &to("a:b #.html")), "a%3Ab%20%23.html");
    }
}
