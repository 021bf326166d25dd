//! Blocks that hold others: CommonMark's, and those that docfx's markers begin and end.

use std::ops::Range;

use pulldown_cmark::{Alignment, CowStr, Tag};

use super::Writer;
use super::links::OpenLink;
use super::spans::Element;
use super::tabs::TabGroup;
use crate::base::limits;
use crate::jobs::site::markdown::draft::{Draft, Position};
use crate::jobs::site::markdown::prepare::{Attributes, Directive, Marker};
use crate::jobs::site::markdown::snippet::Snippet;

const QUOTE: &str = "<blockquote>\n";

/// Something that has begun and not ended.
pub(super) enum Frame<'a> {
    Block(Element),
    Span(Element),
    Link(OpenLink),
    /// A quotation, or the alert or division that it turned out to be. The position is before its start tag.
    Quote {
        start: Position,
        end_tag: &'static str,
    },
    Table(Element),
    TableHead,
    Footnote(CowStr<'a>, Position),
    /// A paragraph of a file that is included within a line.
    Inline,
    /// The parser knows nothing of these two. They end with the block around them at the latest.
    Enclosure(Enclosure),
    Tabs(TabGroup),
}

pub(super) struct Enclosure {
    /// That of the marker that ends it.
    name: &'static str,
    end_tag: &'static str,
    /// Its marker has come, but within a list or a quotation that is still open.
    has_ended: bool,
}

impl Enclosure {
    pub(super) fn new(name: &'static str, end_tag: &'static str) -> Self {
        Self { name, end_tag, has_ended: false }
    }
}

impl<'a> Writer<'a> {
    pub(super) fn start_block(&mut self, tag: &Tag) -> Frame<'a> {
        let name = match tag {
            Tag::Paragraph if self.source.is_inline && self.frames.is_empty() => {
                if self.previous_end > 0 {
                    self.line_break("\n");
                }
                return Frame::Inline;
            }
            Tag::BlockQuote(_) => {
                let start = self.html().end();
                self.html().push(QUOTE);
                return Frame::Quote { start, end_tag: "</blockquote>\n" };
            }
            Tag::Table(alignments) => {
                self.alignments.clone_from(alignments);
                self.html().push("<div class=\"scroll\" tabindex=\"0\">");
                return Frame::Table(self.start_element("table"));
            }
            Tag::TableHead => {
                self.row = (0, true);
                self.html().push("<thead><tr>");
                return Frame::TableHead;
            }
            Tag::TableRow => {
                self.row = (0, false);
                "tr"
            }
            Tag::TableCell if self.row.1 => "th",
            Tag::TableCell => "td",
            Tag::List(Some(_)) => "ol",
            Tag::List(None) => "ul",
            Tag::Item => "li",
            Tag::DefinitionList => "dl",
            Tag::DefinitionListTitle => "dt",
            Tag::DefinitionListDefinition => "dd",
            _ => "p",
        };
        // The text of an item in a tight list has no end of its own.
        self.words(" ");
        let mut element = self.start_element(name);
        match tag {
            Tag::List(Some(first)) if *first != 1 => element.set("start", &first.to_string()),
            Tag::TableCell => {
                match self.alignments.get(self.row.0) {
                    Some(Alignment::Left) => element.set("style", "text-align: left"),
                    Some(Alignment::Center) => element.set("style", "text-align: center"),
                    Some(Alignment::Right) => element.set("style", "text-align: right"),
                    _ => {}
                }
                self.row.0 += 1;
            }
            _ => {}
        }
        Frame::Block(element)
    }

    fn start_element(&mut self, name: &'static str) -> Element {
        let mut element = Element::start(self.html(), name);
        element.attributes = std::mem::take(&mut self.waiting);
        element
    }

    pub(super) fn close_frame(&mut self) {
        match self.frames.pop() {
            // A paragraph of nothing but `{…}` is about the next block.
            Some(Frame::Block(element)) if element.is_blank_paragraph(self.html()) => {
                self.waiting = element.remove(self.html());
            }
            Some(Frame::Block(element)) => {
                self.end_raw_xref();
                self.end_element(element);
                self.line_break("\n");
            }
            Some(Frame::Span(element)) => self.end_span(element),
            Some(Frame::Link(link)) => self.end_link(link),
            Some(Frame::Table(element)) => {
                self.html().push("</tbody>");
                self.end_element(element);
                self.html().push("</div>\n");
            }
            Some(Frame::TableHead) => self.html().push("</tr></thead>\n<tbody>"),
            Some(Frame::Quote { end_tag, .. } | Frame::Enclosure(Enclosure { end_tag, .. })) => {
                self.html().push(end_tag)
            }
            Some(Frame::Footnote(label, start)) => self.end_footnote(&label, start),
            Some(Frame::Tabs(group)) => self.end_tabs(group),
            Some(Frame::Inline) | None => {}
        }
    }

    /// The frames that markers have opened since the last block of the parser's, the innermost first.
    fn enclosures(&self) -> impl Iterator<Item = &Frame<'a>> {
        self.frames.iter().rev().take_while(|frame| matches!(frame, Frame::Enclosure(_) | Frame::Tabs(_)))
    }

    pub(super) fn close_enclosures(&mut self) {
        (0..self.enclosures().count()).for_each(|_| self.close_frame());
    }

    pub(super) fn close_ended_enclosures(&mut self) {
        while self.enclosures().any(|frame| matches!(frame, Frame::Enclosure(Enclosure { has_ended: true, .. }))) {
            self.close_frame();
        }
    }

    /// Whether there was one of that name to end.
    fn end_enclosure(&mut self, name: &str) -> bool {
        let open = self.frames.iter_mut().rev().take(limits::NESTING).find_map(|frame| match frame {
            Frame::Enclosure(own) if own.name == name && !own.has_ended => Some(own),
            _ => None,
        });
        let was_open = open.map(|enclosure| enclosure.has_ended = true).is_some();
        self.close_ended_enclosures();
        was_open
    }

    /// Writes a line that is a block of docfx's own, or the start or end of one.
    pub(super) fn marker(&mut self, marker: &Marker, typed: &str, range: Range<usize>) {
        let is_foreign = self.environment.is_foreign;
        match marker {
            Marker::Include(include) => return self.include(&include.target, typed, range, false),
            Marker::Snippet(snippet) => return self.snippet(&Snippet::of_embedding(snippet), range),
            Marker::Directive(code) if code.name == "code" => return self.snippet(&Snippet::of_directive(code), range),
            Marker::Alert(kind) => return self.alert(kind),
            Marker::Formula(source) => return self.formula(source, true),
            Marker::Continuation => return,
            Marker::Division(attributes) => {
                let attributes = if is_foreign { "" } else { attributes };
                self.requote(&format!("<div {attributes}>\n"));
            }
            Marker::Video(url) => {
                self.requote("<div>");
                return self.video(url, "", range);
            }
            Marker::Directive(media) if matches!(&*media.name, "image" | "video") => {
                self.media_directive(media, range);
                if media.is_described() {
                    self.html().push("<div class=\"visually-hidden\">");
                    self.enclose(Enclosure::new(if media.name == "image" { "image" } else { "video" }, "</div>\n"));
                }
                return;
            }
            Marker::Directive(directive) => self.layout(directive),
            Marker::Container(attributes) => self.division("", attributes),
            Marker::End(name) if !self.end_enclosure(name) => return self.paragraph(typed),
            Marker::Figure(caption) => self.figure(caption, range.clone()),
            Marker::End(_) | Marker::Abbreviation { .. } => {}
        }
        self.copy.replace(range);
    }

    pub(super) fn paragraph(&mut self, text: &str) {
        self.html().push("<p>");
        self.text(text);
        self.line_break("</p>\n");
    }

    /// Makes something else of the open quotation, or of the rest of it.
    fn requote(&mut self, start_tag: &str) {
        self.close_enclosures();
        let html = &mut self.article.document.html;
        if let Some(Frame::Quote { start, end_tag }) = self.frames.last_mut() {
            if html.end().bytes_since(*start) == QUOTE.len() && html.text.ends_with(QUOTE) {
                html.split_off(*start);
            } else {
                html.push(end_tag);
            }
            *end_tag = "</div>\n";
            html.push(start_tag);
        }
    }

    fn alert(&mut self, kind: &str) {
        let mut start_tag = Draft::default();
        let title = match self.environment.properties.alerts.iter().find(|(own, _)| own == kind) {
            Some((_, classes)) => {
                let others = classes.split_whitespace().filter(|&class| class != "alert");
                start_tag.push_attribute("class", &others.fold("alert".to_owned(), |all, class| all + " " + class));
                kind.to_owned()
            }
            None => {
                start_tag.push_attribute("class", &format!("alert alert-{}", kind.to_lowercase()));
                kind.chars().take(1).chain(kind.chars().skip(1).flat_map(char::to_lowercase)).collect()
            }
        };
        start_tag.push(" role=\"note\"><p class=\"alert-title\">");
        start_tag.push_escaped(&title);
        self.requote(&format!("<div{}</p>\n", start_tag.text));
    }

    /// All zones and all monikers are shown, as on docfx's site.
    fn layout(&mut self, Directive { name, attributes }: &Directive) {
        let mut own = Attributes::default();
        let mut set = |name: &str, value: Option<&str>| own.0.extend(value.map(|value| (name.into(), value.into())));
        let name = match &**name {
            "row" => "row",
            "column" => "column",
            "zone" => "zone",
            _ => "moniker",
        };
        set("class", Some(name));
        set(
            "class",
            attributes
                .get("span")
                .and_then(|span| span.parse::<u8>().ok())
                .map(|span| format!("span{span}"))
                .as_deref(),
        );
        for key in ["pivot", "target", "range"] {
            set(&format!("data-{key}"), attributes.get(key));
        }
        self.division(name, &own);
    }

    fn division(&mut self, name: &'static str, attributes: &Attributes) {
        self.html().push("<div");
        self.article.document.push_attributes(attributes);
        self.html().push(">\n");
        self.enclose(Enclosure::new(name, "</div>\n"));
    }

    fn figure(&mut self, caption: &str, range: Range<usize>) {
        const NAME: &str = "^^^";
        let is_open = self.enclosures().any(|frame| matches!(frame, Frame::Enclosure(own) if own.name == NAME));
        if !is_open {
            self.html().push("<figure>\n");
            self.enclose(Enclosure::new(NAME, "</figure>\n"));
        }
        // A caption is read as a file of its own, so one with a figure in it could nest without end.
        if !caption.is_empty() && !caption.contains(NAME) {
            self.html().push("<figcaption>");
            self.inline_text(caption, range);
            self.line_break("</figcaption>\n");
        }
        if is_open {
            self.end_enclosure(NAME);
        }
    }

    pub(super) fn rule(&mut self) {
        match self.frames.last() {
            Some(Frame::Tabs(_)) => self.close_frame(),
            _ => self.html().push("<hr>\n"),
        }
    }
}
