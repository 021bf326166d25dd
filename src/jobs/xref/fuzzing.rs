//! The way into the Markdown parser for `cargo fuzz`.

use std::hint::black_box;

use super::markdown::{self, Outcome, Site};
use crate::working::maps::Reference;

pub(crate) fn markdown(text: &str) {
    assert_eq!(markdown::rewrite(text, |_| Outcome::Unresolved), text, "an unresolved reference stays as typed");
    black_box((markdown::rewrite(text, resolve), markdown::to_html(text, resolve)));
}

/// The length of the UID picks the outcome, so that a text can have all three.
fn resolve(site: &Site) -> Outcome {
    black_box(Reference::without_bookmark(site.target()));
    let Reference { uid, text, query, .. } = Reference::parse(site.target());
    match uid.len() % 3 {
        0 => Outcome::Link { href: format!("{uid}?{query}"), text: text.unwrap_or(uid) },
        1 => Outcome::Text(uid),
        _ => Outcome::Unresolved,
    }
}
