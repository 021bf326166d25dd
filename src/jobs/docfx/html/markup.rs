//! Writes HTML as .NET's XML writer spells it, without what would run a script.

use super::spacing::Siblings;
use crate::base::scan;

/// What is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    /// Tags and escaped text, with blank lines around blocks.
    Spaced,
    /// Tags and escaped text.
    Verbatim,
    /// The text alone, unescaped.
    Text,
}

pub(super) struct Markup {
    out: String,
    mode: Mode,
    siblings: Siblings,
}

impl Markup {
    pub(super) fn new(mode: Mode) -> Self {
        Self { out: String::new(), mode, siblings: Siblings::of_section("") }
    }

    /// What `content` writes for a section whose own tag is indented by `indent`.
    pub(super) fn section(mode: Mode, indent: &str, content: impl FnOnce(&mut Self)) -> String {
        const USUAL_LENGTH: usize = 256;
        let out = String::with_capacity(USUAL_LENGTH) + indent;
        let mut markup = Self { siblings: Siblings::of_section(&out), out, mode };
        content(&mut markup);
        let mut html = markup.finish();
        html.drain(..indent.len());
        html
    }

    pub(super) fn finish(mut self) -> String {
        self.space_before(None);
        self.out
    }

    pub(super) fn text(&mut self, text: &str) {
        match self.mode {
            Mode::Text => self.out.push_str(text),
            _ => escape_text(text, &mut self.out),
        }
    }

    /// Text in which Markdown must find nothing either.
    pub(super) fn plain(&mut self, text: &str) {
        match self.mode {
            Mode::Text => self.out.push_str(text),
            _ => self.out.push_str(&html_of_lines(text)),
        }
    }

    /// An element, with what `content` writes inside it.
    pub(super) fn element<'v>(
        &mut self,
        name: &str,
        attributes: impl IntoIterator<Item = (&'v str, &'v str)>,
        content: impl FnOnce(&mut Self),
    ) {
        if self.mode == Mode::Text {
            return content(self);
        }
        self.space_before(Some(name));
        self.out.extend(["<", name]);
        attributes.into_iter().for_each(|(key, value)| self.attribute(key, value));
        self.out.push('>');
        let (content_start, inner) = (self.out.len(), self.siblings.inside(name, &self.out));
        let outer = std::mem::replace(&mut self.siblings, inner);
        content(self);
        self.space_before(None);
        if self.out.len() == content_start && is_void(name) {
            self.out.pop();
            self.out.push_str(" />");
        } else {
            self.out.extend(["</", name, ">"]);
        }
        self.siblings = outer;
        self.siblings.after(name, &self.out);
    }

    /// A link for `docfx build` to resolve.
    pub(super) fn xref(&mut self, uid: &str, label: &str) {
        if self.mode == Mode::Text {
            return;
        }
        self.space_before(Some("xref"));
        self.out.push_str("<xref href=\"");
        url_encode(uid, &mut self.out);
        if !label.is_empty() {
            self.out.push_str("?text=");
            url_encode(label, &mut self.out);
        }
        self.out.push_str("\" data-throw-if-not-resolved=\"false\"></xref>");
        self.siblings.after("xref", &self.out);
    }

    /// An HTML comment. It holds no tag, since Markdown and HTML can end a comment sooner than XML does.
    pub(super) fn aside(&mut self, text: &str) {
        if self.mode != Mode::Text {
            self.space_before(Some("!--"));
            self.out.extend(["<!--", &text.replace('<', "&lt;"), "-->"]);
            self.siblings.after("!--", &self.out);
        }
    }

    fn space_before(&mut self, next: Option<&str>) {
        if self.mode == Mode::Spaced {
            self.siblings.before(next, &mut self.out);
        }
    }

    fn attribute(&mut self, key: &str, value: &str) {
        if can_run_script(key, value) {
            return;
        }
        self.out.extend([" ", key, "=\""]);
        let mut rest = value;
        while let Some(at) = rest.bytes().position(|byte| matches!(byte, b'"' | b'\t' | b'\n' | b'\r')) {
            escape_text(&rest[..at], &mut self.out);
            self.out.push_str(match rest.as_bytes()[at] {
                b'"' => "&quot;",
                b'\t' => "&#x9;",
                b'\n' => "&#xA;",
                _ => "&#xD;",
            });
            rest = &rest[at + 1..];
        }
        escape_text(rest, &mut self.out);
        self.out.push('"');
    }
}

fn is_void(name: &str) -> bool {
    matches!(name, "br" | "hr" | "img" | "wbr" | "area" | "base" | "col" | "command" | "embed" | "input" | "keygen")
        || matches!(name, "link" | "meta" | "param" | "source" | "track")
}

fn escape_text(mut text: &str, out: &mut String) {
    while let Some(at) = scan::position(text, |byte| byte.one_of(b"&<>")) {
        out.push_str(&text[..at]);
        out.push_str(match text.as_bytes()[at] {
            b'&' => "&amp;",
            b'<' => "&lt;",
            _ => "&gt;",
        });
        text = &text[at + 1..];
    }
    out.push_str(text);
}

/// As .NET's `HttpUtility.UrlEncode`, whose lower-case digits `percent-encoding` cannot write.
fn url_encode(mut text: &str, out: &mut String) {
    const DIGITS: &[u8; 16] = b"0123456789abcdef";
    loop {
        let (safe, rest) = text.split_at(
            scan::position(text, |byte| !(byte.alphanumeric() | byte.one_of(b".-_!*()"))).unwrap_or(text.len()),
        );
        out.push_str(safe);
        let Some(next) = rest.chars().next() else { return };
        let (escaped, rest) = rest.split_at(next.len_utf8());
        for byte in escaped.bytes() {
            match byte {
                b' ' => out.push('+'),
                _ => out.extend([b'%', DIGITS[usize::from(byte >> 4)], DIGITS[usize::from(byte & 15)]].map(char::from)),
            }
        }
        text = rest;
    }
}

fn can_run_script(key: &str, value: &str) -> bool {
    let is_handler = key.get(..2).is_some_and(|start| start.eq_ignore_ascii_case("on"));
    is_handler || key.eq_ignore_ascii_case("srcdoc") || is_script_url(value)
}

/// Whether a browser would run `url` and not fetch it. Browsers ignore white space and case in a scheme.
pub(super) fn is_script_url(url: &str) -> bool {
    let begins_with = |prefix: &str| {
        let letters = url.bytes().filter(|byte| *byte > b' ').map(|byte| byte.to_ascii_lowercase());
        letters.take(prefix.len()).eq(prefix.bytes())
    };
    let is_picture = || begins_with("data:image/") && !begins_with("data:image/svg");
    begins_with("javascript:") || begins_with("vbscript:") || (begins_with("data:") && !is_picture())
}

/// The text as HTML in which neither HTML nor Markdown finds a tag, link or emphasis.
pub(super) fn html_of_lines(text: &str) -> String {
    let mut html = String::new();
    for line in text.lines().flat_map(|line| line.split('\r')) {
        // Indentation would make a code block, in which references show as they are written.
        let line = line.trim();
        let mut done = 0;
        let is_quote_or_rule = line.starts_with('>') || line.bytes().all(|byte| matches!(byte, b'-' | b'='));
        let first = line.get(..1).filter(|_| is_quote_or_rule).map(|mark| (0, mark));
        let marks = line.match_indices(['*', '_', '`', '[', '\\', '$', '~', '|', '@', '#']);
        for (at, mark) in first.into_iter().chain(marks) {
            escape_text(&line[done..at], &mut html);
            html.extend(mark.bytes().map(|byte| format!("&#{byte};")));
            done = at + 1;
        }
        escape_text(&line[done..], &mut html);
        html.push('\n');
    }
    html.trim().to_owned()
}
