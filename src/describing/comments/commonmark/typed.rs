//! The text between tags. It stays as it was typed, and keeps its paragraphs, URLs and fenced code.

use super::writer::{Gap, Span, Writer};
use crate::describing::comments::indent;

pub(super) fn write(text: &str, out: &mut Writer) {
    if memchr::memchr2(b'\n', b':', text.as_bytes()).is_none() {
        return out.words(text);
    }
    let mut lines = text.split_inclusive('\n');
    // A fence that is not closed is looked into once only.
    let (mut is_first, mut may_have_fence) = (true, true);
    while let Some(line) = lines.next() {
        let content = line.trim_ascii();
        if let Some(language) = content.strip_prefix("```").filter(|rest| may_have_fence && !rest.contains('`')) {
            let length = lines.clone().position(|line| line.trim_ascii() == "```");
            may_have_fence = length.is_some();
            if let Some(length) = length {
                let code: String = lines.by_ref().take(length).collect();
                out.code_block(&self::language(language.trim()), &indent::everywhere(&code));
                out.gap(Gap::Paragraph);
                (is_first, _) = (false, lines.next());
                continue;
            }
        }
        if !is_first && content.is_empty() && line.ends_with('\n') {
            out.gap(Gap::Paragraph);
        } else if !is_first && is_listed(content) {
            out.gap(Gap::Line);
        }
        with_urls(line, out);
        is_first = false;
    }
}

/// Whether the line is an item or a row that the author laid out by hand.
fn is_listed(line: &str) -> bool {
    let after_number = line.trim_start_matches(|c: char| c.is_ascii_digit());
    match line.len() - after_number.len() {
        0 => ["- ", "* ", "• ", "| "].iter().any(|mark| line.starts_with(mark)),
        1 | 2 => after_number.starts_with(". ") || after_number.starts_with(") "),
        _ => false,
    }
}

/// GitHub would make a link of a URL by itself, with the backslashes of its escapes in it.
fn with_urls(mut text: &str, out: &mut Writer) {
    while let Some(colon) = memchr::memchr_iter(b':', text.as_bytes()).find(|&at| text[at..].starts_with("://")) {
        let scheme = ["https", "http"].into_iter().find(|scheme| text[..colon].ends_with(scheme));
        let start = colon - scheme.map_or(0, str::len);
        let ends_url = |c: char| c.is_whitespace() || "<>\"`{}[]()|\\*".contains(c);
        let url = text[start..].split(ends_url).next().unwrap_or_default();
        let url = url.trim_end_matches(['.', ',', ';', ':', '!', '?', '\'']);
        out.words(&text[..start]);
        if is_absolute(url) && !out.is_in_link() {
            out.span(Span::Link(url.to_owned()), |out| out.words(url));
        } else {
            out.words(url);
        }
        text = &text[start + url.len()..];
    }
    out.words(text);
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
