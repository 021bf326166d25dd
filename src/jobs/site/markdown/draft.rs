//! Text with gaps for the links, which are known only once all pages are.

use percent_encoding::percent_encode_byte;

use super::link::Resolved;
use crate::describing::comments::commonmark::escape;
use crate::jobs::site::html;

/// The part of a link that a gap is for.
#[derive(Clone, Copy)]
pub(super) enum Part {
    Href,
    /// What comes before the text of an xref.
    Start,
    Name,
    End,
}

/// How a gap is filled. Markdown can hold HTML, so this is for each gap to say.
#[derive(Clone, Copy)]
pub(super) enum Syntax {
    Html,
    Markdown,
    Plain,
}

#[derive(Clone, Copy)]
struct Gap {
    at: usize,
    link: usize,
    part: Part,
    syntax: Syntax,
}

#[derive(Default)]
pub(super) struct Draft {
    /// It may be appended to directly.
    pub(super) text: String,
    gaps: Vec<Gap>,
}

/// A point in a [`Draft`]. It holds while nothing before it changes.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Position {
    offset: usize,
    gaps: usize,
}

impl Position {
    pub(super) fn bytes_since(self, earlier: Self) -> usize {
        self.offset.saturating_sub(earlier.offset)
    }
}

impl Draft {
    pub(super) fn push(&mut self, text: &str) {
        self.text.push_str(text);
    }

    pub(super) fn push_escaped(&mut self, text: &str) {
        html::escape(&mut self.text, text);
    }

    /// Appends ` name="value"`.
    pub(super) fn push_attribute(&mut self, name: &str, value: &str) {
        self.text.extend([" ", name, "=\""]);
        self.push_escaped(value);
        self.push("\"");
    }

    /// Appends an attribute whose value is where a link leads.
    pub(super) fn push_href(&mut self, name: &str, link: usize) {
        self.text.extend([" ", name, "=\""]);
        self.push_gap(link, Part::Href, Syntax::Html);
        self.push("\"");
    }

    pub(super) fn push_gap(&mut self, link: usize, part: Part, syntax: Syntax) {
        self.gaps.push(Gap { at: self.text.len(), link, part, syntax });
    }

    pub(super) fn end(&self) -> Position {
        Position { offset: self.text.len(), gaps: self.gaps.len() }
    }

    /// The text from `start` on.
    pub(super) fn since(&self, start: Position) -> &str {
        self.text.get(start.offset..).unwrap_or_default()
    }

    /// Takes out all that follows `start`.
    pub(super) fn split_off(&mut self, start: Position) -> Self {
        let offset = self.text.floor_char_boundary(start.offset);
        let mut gaps = self.gaps.split_off(start.gaps.min(self.gaps.len()));
        gaps.iter_mut().for_each(|gap| gap.at = gap.at.saturating_sub(offset));
        Self { text: self.text.split_off(offset), gaps }
    }

    pub(super) fn append(&mut self, other: &Self) {
        let offset = self.text.len();
        self.gaps.extend(other.gaps.iter().map(|&gap| Gap { at: offset + gap.at, ..gap }));
        self.push(&other.text);
    }

    /// Appends `other` without its outer line ends, and with `line_end` in place of each of the rest.
    pub(super) fn append_lines(&mut self, other: &Self, line_end: &str) {
        let mut copied = 0;
        for gap in other.gaps.iter().map(Some).chain([None]) {
            let end = gap.map_or(other.text.len(), |gap| gap.at);
            let part = &other.text[copied..end];
            let part = if copied == 0 { part.trim_start_matches('\n') } else { part };
            let part = if gap.is_none() { part.trim_end_matches('\n') } else { part };
            self.push(&part.replace('\n', line_end));
            self.gaps.extend(gap.map(|&gap| Gap { at: self.text.len(), ..gap }));
            copied = end;
        }
    }

    pub(super) fn filled(&self, links: &[Resolved]) -> String {
        let (mut out, mut copied) = (String::with_capacity(self.text.len() + self.gaps.len() * 32), 0);
        for gap in &self.gaps {
            out.push_str(&self.text[copied..gap.at]);
            fill(&mut out, gap, &links[gap.link]);
            copied = gap.at;
        }
        out + &self.text[copied..]
    }
}

fn fill(out: &mut String, gap: &Gap, link: &Resolved) {
    match (gap.part, gap.syntax, link.href.as_deref()) {
        (Part::Name, Syntax::Html, _) => html::escape(out, &link.name),
        (Part::Name, Syntax::Markdown, _) => escape::text(out, &link.name),
        (Part::Name, Syntax::Plain, _) => out.push_str(&link.name),
        (Part::Href, syntax, Some(href)) => push_url(out, href, syntax),
        (Part::Start, Syntax::Html, Some(href)) => {
            out.push_str("<a class=\"xref\" href=\"");
            push_url(out, href, Syntax::Html);
            out.push_str("\">");
        }
        (Part::End, Syntax::Html, Some(_)) => out.push_str("</a>"),
        (Part::Start, Syntax::Html, None) if link.is_broken => out.push_str("<span class=\"xref\">"),
        (Part::End, Syntax::Html, None) if link.is_broken => out.push_str("</span>"),
        (Part::Start, Syntax::Markdown, Some(_)) => out.push('['),
        (Part::End, Syntax::Markdown, Some(href)) => {
            out.push_str("](");
            push_url(out, href, Syntax::Markdown);
            out.push(')');
        }
        _ => {}
    }
}

fn push_url(out: &mut String, url: &str, syntax: Syntax) {
    let is_html = matches!(syntax, Syntax::Html);
    for c in url.chars() {
        match c {
            // Markdown too reads `&colon;` as a character.
            '&' if is_html || url.contains(';') => out.push_str("&amp;"),
            '(' | ')' | '|' if !is_html => out.push_str(percent_encode_byte(c as u8)),
            '\0'..=' ' | '"' | '<' | '>' | '\\' | '`' => out.push_str(percent_encode_byte(c as u8)),
            _ => out.push(c),
        }
    }
}
