//! Links between pages, and how a link and its text stay inert.

use std::fmt::Write;

use percent_encoding::percent_encode_byte;

use crate::base::diagnostics::is_unprintable;
use crate::working::maps::is_relative;

/// The link to a file, from its path with `/` between the parts.
pub(super) fn of_path(path: &str) -> String {
    encoded(path, |c| matches!(c, '%' | '#' | '?' | ':' | ' ' | '\\'))
}

fn encoded(text: &str, is_special: impl Fn(char) -> bool) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        if is_special(c) || is_unprintable(c) || c.is_whitespace() {
            out.extend(c.encode_utf8(&mut [0; 4]).bytes().map(percent_encode_byte));
        } else {
            out.push(c);
        }
    }
    out
}

/// `href` as seen from `page`. Both are links from the docset's root.
pub(super) fn from_page(page: &str, href: &str) -> String {
    if !is_relative(href) {
        return href.to_owned();
    }
    let (path, rest) = href.split_at(href.find(['?', '#']).unwrap_or(href.len()));
    let (mut from, mut to) = (page, path.trim_start_matches("./"));
    while let (Some((own, from_rest)), Some((other, to_rest))) = (from.split_once('/'), to.split_once('/'))
        && own == other
    {
        (from, to) = (from_rest, to_rest);
    }
    let link = ["../".repeat(from.matches('/').count()).as_str(), to, rest].concat();
    // What is left of `docs/javascript:x` must not read as a scheme.
    if link.is_empty() || !is_relative(&link) { format!("./{link}") } else { link }
}

/// The link as Markdown's destination, or as an HTML attribute's value.
pub(super) fn destination(href: &str) -> String {
    let link = encoded(href, |c| matches!(c, '<' | '>' | '(' | ')' | '"' | '\'' | '`' | '\\' | '|' | '{' | '}'));
    // Both read `&colon;` as a character, and HTML reads `&#58` without its semicolon too.
    if link.contains(';') || link.contains("&#") { link.replace('&', "&amp;") } else { link }
}

/// Text that stays text in Markdown. An entity stands where Python-Markdown or MDX knows no backslash escape.
pub(super) fn markdown_text(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '\\' | '`' | '*' | '_' | '[' | ']' | '{' | '}' => out.extend(['\\', c]),
            '|' | '~' | '$' | '^' => drop(write!(out, "&#{};", u32::from(c))),
            _ => push_html(c, &mut out),
        }
    }
    out
}

pub(super) fn html_text(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    text.chars().for_each(|c| push_html(c, &mut out));
    out
}

fn push_html(c: char, out: &mut String) {
    match c {
        '<' => out.push_str("&lt;"),
        '>' => out.push_str("&gt;"),
        '&' => out.push_str("&amp;"),
        _ if is_unprintable(c) => out.push(' '),
        _ => out.push(c),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_between_pages_climbs_only_as_far_as_it_must() {
        assert_eq!(from_page("docs/deep/c.md", "docs/a.md#x/y"), "../a.md#x/y");
        assert_eq!(from_page("docs/c.md", "api/a.html"), "../api/a.html");
        assert_eq!(from_page("docs/c.md", "docs/"), "./");
        assert_eq!(from_page("docs/c.md", "/api/a"), "/api/a");
        assert_eq!(from_page("docs/c.md", "docs/javascript:x"), "./javascript:x");
    }

    #[test]
    fn an_entity_cannot_spell_a_scheme() {
        assert_eq!(destination("javascript&colon;x(1)"), "javascript&amp;colon;x%281%29");
    }
}
