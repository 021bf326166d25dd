//! Readies a section for the Markdown reader of `docfx build`.

use pulldown_cmark::{Event, Options, Parser, Tag};

use super::markup::is_script_url;
use crate::base::scan;

/// Undoes XML's escapes where Markdown would not: before a block quote, and in code and mathematics.
pub(super) fn prepare(mut text: String) -> String {
    if !scan::any(&text, |byte| byte.one_of(b"&]")) {
        return text;
    }
    if text.contains("&gt;") {
        text = with_block_quotes(&text);
    }
    if text.contains("](") || text.contains("]:") {
        text = without_script_links(&text);
    }
    if text.contains('&') && may_have_code(&text) { with_literal_code(&text) } else { text }
}

fn with_block_quotes(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        let content = line.trim_start();
        match content.strip_prefix("&gt;") {
            Some(quoted) => out.extend([&line[..line.len() - content.len()], ">", quoted]),
            None => out.push_str(line),
        }
    }
    out
}

/// If any Markdown link would run a script, none is a link.
fn without_script_links(text: &str) -> String {
    let runs_script = |event| match event {
        Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => is_script_url(&dest_url),
        _ => false,
    };
    let mut parser = Parser::new(text);
    let defines_script = parser.reference_definitions().iter().any(|(_, link)| is_script_url(&link.dest));
    if defines_script || parser.any(runs_script) { text.replace(']', "&#93;") } else { text.to_owned() }
}

/// Spares most sections the parser.
fn may_have_code(text: &str) -> bool {
    memchr::memchr3(b'`', b'$', b'\t', text.as_bytes()).is_some() || text.contains("    ") || text.contains("~~~")
}

fn with_literal_code(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    let mut done = 0;
    for (event, range) in Parser::new_ext(text, Options::ENABLE_MATH).into_offset_iter() {
        let is_literal = match event {
            Event::Code(_) | Event::DisplayMath(_) | Event::Start(Tag::CodeBlock(_)) => true,
            // docfx sees no mathematics where a dollar sign touches a word outside it.
            Event::InlineMath(_) => {
                !text[..range.start].ends_with(char::is_alphanumeric)
                    && !text[range.end..].starts_with(char::is_alphanumeric)
            }
            _ => false,
        };
        if is_literal && range.start >= done {
            out.push_str(&text[done..range.start]);
            done = range.end;
            out.push_str(&unescaped(&text[range]));
        }
    }
    out + &text[done..]
}

fn unescaped(code: &str) -> String {
    const ENTITIES: [(&str, &str); 5] =
        [("&gt;", ">"), ("&lt;", "<"), ("&amp;", "&"), ("&quot;", "\""), ("&apos;", "'")];
    ENTITIES.iter().fold(code.to_owned(), |code, (entity, text)| code.replace(entity, text))
}
