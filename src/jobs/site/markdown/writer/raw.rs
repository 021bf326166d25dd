//! HTML in Markdown. The author's stays, with its links resolved. Of a stranger's, only what is harmless does.

use std::ops::Range;

use pulldown_cmark::Event;

use super::headings::Caption;
use super::links::shown_for;
use super::{Article, Located, Writer};
use crate::base::limits;
use crate::jobs::site::markdown::draft::{Draft, Part, Position, Syntax};
use crate::jobs::site::markdown::harmless;
use crate::jobs::site::markdown::link::Form;
use crate::jobs::site::markdown::prepare::after;
use crate::jobs::site::markdown::tags::{self, Tag};

/// What the HTML so far has left open.
#[derive(Default)]
pub(super) struct Open {
    /// The element whose content is not text, such as `script`.
    verbatim: Option<&'static str>,
    /// The link of `<xref>` or `<a href="xref:…">`, and the position before its text.
    xref: Option<(usize, Position)>,
    /// The level and the ID of a heading.
    heading: Option<(u8, String)>,
}

impl Article {
    /// Closes the elements of a stranger's HTML but for the first so many.
    pub(super) fn close_elements(&mut self, kept: usize) {
        for name in self.open_elements.drain(kept..).rev() {
            self.document.html.text.extend(["</", name, ">"]);
        }
    }
}

impl Writer<'_> {
    pub(super) fn html_block(&mut self, inside: &[Located]) {
        let lines = inside.iter().map(|(event, _)| match event {
            Event::Html(text) | Event::Text(text) => text,
            _ => "",
        });
        let range = self.range.start..self.range.start + self.source.text[self.range.clone()].trim_end().len();
        self.raw(&self.masks.restored(&lines.collect::<String>()), range);
        self.words(" ");
    }

    /// `html` is a block or one tag, and `range` is where it is in the source.
    pub(super) fn raw(&mut self, html: &str, range: Range<usize>) {
        let (start, first_line) = (self.html().end(), self.line_ends.partition_point(|&end| end < range.start));
        let (mut rest, mut lines) = (html, 0);
        while !rest.is_empty() {
            // Each link gets its own line.
            if let Some(end) =
                (first_line + lines).checked_sub(1).filter(|_| lines > 0).and_then(|at| self.line_ends.get(at))
            {
                self.range.start = (end + 1).min(self.range.end);
            }
            let (done, ahead) = rest.split_at(self.raw_piece(rest));
            (rest, lines) = (ahead, lines + done.matches('\n').count());
        }
        let written = self.html().split_off(start);
        self.html().append(&written);
        self.copy.replace_with_lines(range, &written);
    }

    /// Writes the comment, tag or text that `html` begins with, and returns its length.
    fn raw_piece(&mut self, html: &str) -> usize {
        let is_foreign = self.environment.is_foreign;
        let tag = tags::leading(html).filter(|tag| self.open.verbatim.is_none_or(|name| tag.is_end && tag.is(name)));
        if let Some(tag) = tag {
            self.raw_tag(&tag, &html[..tag.length]);
            return tag.length;
        }
        let is_comment = html.starts_with("<!--") && self.open.verbatim.is_none();
        let length = match is_comment {
            true => html[2..].find("-->").map_or(html.len(), |end| end + "<!-->".len()),
            false => html.bytes().skip(1).position(|byte| byte == b'<').map_or(html.len(), |at| at + 1),
        };
        let (piece, is_text) = (&html[..length], !is_comment && self.open.verbatim.is_none());
        let text = if is_text { tags::decoded(piece) } else { "".into() };
        self.words(&text);
        if is_foreign {
            self.html().push_escaped(&text);
        } else {
            // A comment that is never closed would hide the rest of the page's frame.
            self.html().text.extend([piece, if is_comment && !piece.ends_with("-->") { "-->" } else { "" }]);
        }
        length
    }

    fn raw_tag(&mut self, tag: &Tag, typed: &str) {
        self.open.verbatim = ["script", "style", "textarea"].into_iter().find(|name| tag.is(name) && !tag.is_end);
        if self.raw_xref(tag) {
            return;
        }
        self.follow(tag);
        if self.environment.is_foreign {
            return self.harmless_tag(tag);
        } else if tag.is("div") && !tag.is_end {
            self.article.open_divisions += 1;
        } else if tag.is("div") {
            // docfx drops an end tag too many, which would end a part of the page's frame.
            let Some(fewer) = self.article.open_divisions.checked_sub(1) else { return };
            self.article.open_divisions = fewer;
        }
        let mut copied = 0;
        for attribute in tag.attributes.iter().filter(|own| !own.value.trim().is_empty()) {
            match &*attribute.name.to_ascii_lowercase() {
                "id" | "name" => self.article.document.anchors.push(attribute.value.to_string()),
                name @ ("href" | "src") if !attribute.value.starts_with("data:") => {
                    let link = self.add_url(attribute.value.trim());
                    self.html().push(typed[copied..attribute.range.start].trim_end_matches(' '));
                    link.into_iter().for_each(|link| self.html().push_href(name, link));
                    copied = attribute.range.end;
                }
                _ => {}
            }
        }
        self.html().push(&typed[copied..]);
    }

    /// Takes note of the headings and diagrams that are written as HTML.
    fn follow(&mut self, tag: &Tag) {
        match tag.name.to_ascii_lowercase().as_bytes() {
            [b'h', level @ b'1'..=b'6'] if !tag.is_end && self.article.caption.is_none() => {
                self.open.heading = Some((level - b'0', tag.get("id").unwrap_or_default().to_owned()));
                self.article.caption = Some(Caption::default());
            }
            [b'h', b'1'..=b'6'] => self.end_raw_heading(),
            b"br" | b"p" | b"div" | b"li" | b"td" | b"th" | b"dt" | b"dd" | b"summary" => self.words(" "),
            _ => {}
        }
        let is_diagram =
            tag.get("class").is_some_and(|classes| classes.split_whitespace().any(|class| class == "mermaid"));
        self.article.document.has_diagram |= is_diagram && !self.environment.is_foreign;
    }

    pub(super) fn end_raw_heading(&mut self) {
        if let Some((level, id)) = self.open.heading.take()
            && let Some(caption) = self.article.caption.take()
        {
            self.begin_passage(level, id, &caption.text);
        }
    }

    /// Writes the start or end of an xref if the tag is one, and says whether it is.
    fn raw_xref(&mut self, tag: &Tag) -> bool {
        let target = match tag.get("href") {
            _ if tag.is_end => return (tag.is("xref") || tag.is("a")) && self.end_raw_xref() || tag.is("xref"),
            Some(href) if tag.is("a") => after(href, "xref:").map(str::to_owned),
            Some(href) if tag.is("xref") => Some(href.to_owned()),
            _ => tag.get("uid").filter(|_| tag.is("xref")).map(|uid| uid.replace('%', "%25").replace('#', "%23")),
        };
        let Some(mut target) = target else { return false };
        self.end_raw_xref();
        for (name, parameter) in
            [("displayProperty", "displayProperty"), ("text", "text"), ("name", "text"), ("alt", "alt")]
        {
            if let Some(value) = tag.get(name).filter(|_| tag.is("xref")) {
                let value = url::form_urlencoded::byte_serialize(value.as_bytes()).collect::<String>();
                let (page, fragment) = target.split_at(target.find('#').unwrap_or(target.len()));
                target = format!("{page}{}{parameter}={value}{fragment}", if page.contains('?') { '&' } else { '?' });
            }
        }
        let link = match tag.get("data-throw-if-not-resolved") {
            _ if tag.is("a") => self.add_xref(&target, String::new(), Form::Address),
            Some("false" | "False") => self.add_xref(&target, shown_for(&target), Form::Mention),
            _ => self.add_xref(&target, shown_for(&target), Form::Element),
        };
        self.html().push_gap(link, Part::Start, Syntax::Html);
        self.open.xref = Some((link, self.html().end()));
        if tag.is_empty {
            self.end_raw_xref();
        }
        true
    }

    /// Whether one was open.
    pub(super) fn end_raw_xref(&mut self) -> bool {
        let Some((link, start)) = self.open.xref.take() else { return false };
        if self.html().end() == start {
            self.html().push_gap(link, Part::Name, Syntax::Html);
            self.xref_words(link);
        }
        self.html().push_gap(link, Part::End, Syntax::Html);
        true
    }

    /// An end tag counts only for what the stranger has opened, so that none ends a part of the page's frame.
    fn harmless_tag(&mut self, tag: &Tag) {
        let Some(element) = harmless::element(tag.name) else { return };
        let open = &mut self.article.open_elements;
        if tag.is_end {
            return open
                .iter()
                .rposition(|own| *own == element)
                .into_iter()
                .for_each(|kept| self.article.close_elements(kept));
        } else if open.len() >= limits::NESTING {
            return;
        }
        open.extend((!harmless::is_void(element)).then_some(element));
        let mut out = Draft::default();
        out.text.extend(["<", element]);
        for attribute in &tag.attributes {
            match &*attribute.name.to_ascii_lowercase() {
                name if !harmless::is_attribute(element, name) => {}
                name @ ("href" | "src") => {
                    self.add_url(attribute.value.trim()).into_iter().for_each(|link| out.push_href(name, link))
                }
                name => {
                    self.article
                        .document
                        .anchors
                        .extend(matches!(name, "id" | "name").then(|| attribute.value.to_string()));
                    out.push_attribute(name, &attribute.value);
                }
            }
        }
        out.push(">");
        self.html().append(&out);
    }
}
