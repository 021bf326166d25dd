//! Text as HTML.

use crate::base::scan;

/// Appends `text` so that it stays text, between tags and in a value within double quotes.
pub(super) fn escape(out: &mut String, mut text: &str) {
    while let Some(at) = scan::position(text, |byte| byte.one_of(b"<>&\"")) {
        out.push_str(&text[..at]);
        out.push_str(match text.as_bytes()[at] {
            b'<' => "&lt;",
            b'>' => "&gt;",
            b'&' => "&amp;",
            _ => "&quot;",
        });
        text = &text[at + 1..];
    }
    out.push_str(text);
}

/// A heading of a page, for "on this page".
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) struct Heading {
    pub(super) level: u8,
    pub(super) id: String,
    pub(super) text: String,
}
