//! The text between tags, as it was typed. It keeps its paragraphs, its URLs and its fenced code.

use std::borrow::Cow;

use super::builder::{Builder, Gap};
use super::{Block, Mark};
use crate::base::scan;
use crate::describing::comments::indent;

pub(super) fn lower<'c>(text: &'c str, out: &mut Builder<'c>) {
    if !scan::any(text, |byte| byte.one_of(b"\n:")) {
        return out.words(text);
    }
    let mut lines = text.split_inclusive('\n');
    // A fence that is not closed is looked into once only.
    let (mut is_first, mut may_have_fence) = (true, true);
    while let Some(line) = lines.next() {
        let content = line.trim_ascii();
        if let Some(name) = content.strip_prefix("```").filter(|rest| may_have_fence && !rest.contains('`')) {
            let length = lines.clone().position(|line| line.trim_ascii() == "```");
            may_have_fence = length.is_some();
            if let Some(length) = length {
                let code: String = lines.by_ref().take(length).collect();
                out.block(Block::Code { language: language(name.trim()), code: indent::everywhere(&code) });
                out.end_paragraph();
                (is_first, _) = (false, lines.next());
                continue;
            }
        }
        if !is_first && content.is_empty() && line.ends_with('\n') {
            out.end_paragraph();
        } else if !is_first && is_listed(content) {
            out.gap(Gap::Line);
        }
        with_urls(line, Cow::Borrowed, out);
        is_first = false;
    }
}

/// Whether the line is an item or a row that the author laid out by hand.
pub(super) fn is_listed(line: &str) -> bool {
    let after_number = line.trim_start_matches(|c: char| c.is_ascii_digit());
    match line.len() - after_number.len() {
        0 => ["- ", "* ", "• ", "| "].iter().any(|mark| line.starts_with(mark)),
        1 | 2 => after_number.starts_with(". ") || after_number.starts_with(") "),
        _ => false,
    }
}

/// Adds words, with a link for each URL among them. GitHub would make that link by itself, with the backslashes of its
/// escapes in it. `keep` turns a part of the text into one that lasts as long as the tree.
pub(super) fn with_urls<'t, 'c>(mut text: &'t str, keep: fn(&'t str) -> Cow<'c, str>, out: &mut Builder<'c>) {
    while let Some(colon) = memchr::memchr_iter(b':', text.as_bytes()).find(|&at| text[at..].starts_with("://")) {
        let scheme = ["https", "http"].into_iter().find(|scheme| text[..colon].ends_with(scheme));
        let start = colon - scheme.map_or(0, str::len);
        let ends_url = |c: char| c.is_whitespace() || "<>\"`{}[]()|\\*".contains(c);
        let url = text[start..].split(ends_url).next().unwrap_or_default();
        let url = url.trim_end_matches(['.', ',', ';', ':', '!', '?', '\'']);
        out.words(keep(&text[..start]));
        if is_absolute(url) && !out.is_in_link() {
            out.marked(Mark::Link(url.to_owned()), |out| out.words(keep(url)));
        } else {
            out.words(keep(url));
        }
        text = &text[start + url.len()..];
    }
    out.words(keep(text));
}

/// Whether a browser would fetch it from the same place, whichever page it is on.
pub(crate) fn is_absolute(url: &str) -> bool {
    let Some((scheme, rest)) = url.split_once("://").or_else(|| url.split_once(':')) else { return false };
    let is_one_of = |names: &[&str]| names.iter().any(|name| name.eq_ignore_ascii_case(scheme));
    let has_host = url.len() - rest.len() > scheme.len() + 1;
    rest.starts_with(char::is_alphanumeric) && is_one_of(if has_host { &["https", "http", "ftp"] } else { &["mailto"] })
}

/// The name by which highlighters know a language.
pub(super) fn language(name: &str) -> String {
    match &*name.to_lowercase() {
        "c#" | "cs" => "csharp",
        "f#" | "fs" | "fsx" => "fsharp",
        "vb.net" | "visual basic" | "visualbasic" => "vb",
        "c++" => "cpp",
        "xaml" | "config" | "csproj" => "xml",
        "" | "none" => "text",
        other => other,
    }
    .to_owned()
}
