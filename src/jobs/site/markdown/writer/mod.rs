//! Writes the parser's events as the HTML, the Markdown copy and the words of a [`Document`].

mod blocks;
mod code;
mod copy;
mod footnotes;
mod headings;
mod includes;
mod links;
mod media;
mod raw;
mod spans;
mod tabs;

use std::ops::Range;
use std::path::{Path, PathBuf};

use pulldown_cmark::{Alignment, Event, Options, Parser, Tag, TagEnd};

use self::blocks::{Enclosure, Frame};
use self::copy::Copy;
use self::footnotes::Footnotes;
use self::headings::{Caption, Identifiers};
use self::spans::Element;
use super::draft::{Draft, Position};
use super::extensions::Extensions;
use super::files::Budget;
use super::prepare::{self, Attributes, Marker, Masks, Meaning};
use super::{Document, Environment};
use crate::base::limits;
use crate::{Place, Warning};

type Located<'a> = (Event<'a>, Range<usize>);

/// What an article and all the files that it includes write to.
#[derive(Default)]
struct Article {
    document: Document,
    /// The heading that is being written.
    caption: Option<Caption>,
    footnotes: Footnotes,
    tab_groups: usize,
    /// How many links are open. None can hold another.
    open_links: usize,
    /// The elements that a stranger's HTML has opened and not closed.
    open_elements: Vec<&'static str>,
    /// How many `<div>` the author's HTML has open.
    open_divisions: usize,
    /// The files that are being included, the outermost first.
    includers: Vec<PathBuf>,
    budget: Budget,
}

/// The text of one file, without its header.
#[derive(Clone, Copy)]
struct Source<'a> {
    path: &'a Path,
    text: &'a str,
    first_line: usize,
    /// It is included in the middle of a line, so its paragraphs have no tags.
    is_inline: bool,
}

/// Writes one file.
struct Writer<'a> {
    environment: &'a Environment<'a>,
    extensions: Extensions,
    article: &'a mut Article,
    /// With masks in its text.
    source: Source<'a>,
    masks: &'a Masks,
    line_ends: Vec<usize>,
    /// Of the event that is being written.
    range: Range<usize>,
    /// Where the text of a link would end, if it ended with this event.
    previous_end: usize,
    copy: Copy<'a>,
    frames: Vec<Frame<'a>>,
    identifiers: Identifiers,
    /// The number by which the article's footnotes know this file.
    serial: usize,
    abbreviations: Vec<(&'a str, &'a str)>,
    alignments: Vec<Alignment>,
    /// The cells so far in this row of a table, and whether it is the header.
    row: (usize, bool),
    /// The span that ended last, which `{…}` would be about if it came next.
    last_span: Option<(Position, Position)>,
    /// What `{…}` said of the next block.
    waiting: Attributes,
    open: raw::Open,
}

/// `text` has no header, and only line feeds.
pub(super) fn write(environment: &Environment, path: &Path, text: &str, first_line: usize) -> Document {
    let mut article = Article::default();
    article.document.passages.push((None, Draft::default()));
    article.document.copy = write_file(environment, &mut article, Source { path, text, first_line, is_inline: false });
    article.close_elements(0);
    article.footnotes.finish(&mut article.document);
    article.document
}

/// Returns the file's part of the Markdown copy.
fn write_file(environment: &Environment, article: &mut Article, source: Source) -> Draft {
    let named = environment.properties.extensions.iter().filter_map(|name| Extensions::named(name));
    let is_for_github = environment.is_foreign || environment.properties.is_for_github;
    let extensions = if is_for_github { Extensions::GITHUB } else { named.collect() };
    let (text, masks) = prepare::masked(source.text, extensions, &environment.properties.alerts);
    let parser = Parser::new_ext(&text, extensions.options() | Options::ENABLE_TABLES).into_offset_iter();
    let definitions = parser.reference_definitions().iter().map(|(_, definition)| definition.span.clone());
    let copy = Copy::new(&text, &masks, definitions.collect());
    let abbreviations = masks.iter().filter_map(|mask| match &mask.meaning {
        Meaning::Line(Marker::Abbreviation { short, long }) => Some((&**short, &**long)),
        _ => None,
    });
    let line_ends = memchr::memchr_iter(b'\n', text.as_bytes()).enumerate();
    let mut writer = Writer {
        environment,
        extensions,
        serial: article.footnotes.next_file(),
        article,
        source: Source { text: &text, ..source },
        masks: &masks,
        line_ends: line_ends
            .filter(|(line, _)| masks.added_lines.binary_search(line).is_err())
            .map(|(_, end)| end)
            .collect(),
        range: 0..0,
        previous_end: 0,
        copy,
        frames: Vec::new(),
        identifiers: Identifiers::default(),
        abbreviations: abbreviations.take(limits::ABBREVIATIONS).collect(),
        alignments: Vec::new(),
        row: (0, false),
        last_span: None,
        waiting: Attributes::default(),
        open: raw::Open::default(),
    };
    writer.events(&parser.collect::<Vec<_>>());
    writer.end_raw_xref();
    writer.end_raw_heading();
    writer.close_enclosures();
    writer.copy.finish()
}

impl<'a> Writer<'a> {
    fn events(&mut self, mut events: &[Located<'a>]) {
        while let Some(((event, range), rest)) = events.split_first() {
            self.range = range.clone();
            events = rest;
            match event {
                Event::Start(tag @ (Tag::Heading { .. } | Tag::CodeBlock(_) | Tag::HtmlBlock | Tag::Image { .. })) => {
                    let (inside, rest) = split_at_end(tag.to_end(), events);
                    events = rest;
                    match tag {
                        Tag::Heading { level, .. } => self.heading(*level as u8, inside),
                        Tag::CodeBlock(kind) => self.code_block(kind, inside),
                        Tag::Image { link_type, dest_url, title, .. } => {
                            self.image(*link_type, dest_url, title, inside)
                        }
                        _ => self.html_block(inside),
                    }
                }
                Event::Start(tag) => self.start(tag),
                Event::End(_) => self.end(),
                Event::Text(text) => self.masked_text(text),
                Event::Code(code) => self.code_span(code),
                Event::InlineHtml(html) | Event::Html(html) => self.raw(&self.masks.restored(html), range.clone()),
                Event::FootnoteReference(label) => self.footnote_reference(label),
                Event::SoftBreak if !self.extensions.contains(Extensions::HARD_BREAKS) => self.line_break("\n"),
                Event::SoftBreak | Event::HardBreak => self.line_break("<br>\n"),
                Event::Rule => self.rule(),
                Event::TaskListMarker(is_done) => self.task(*is_done),
                // Formulas are masked, and the parser is not asked for them.
                Event::InlineMath(_) | Event::DisplayMath(_) => {}
            }
            self.previous_end = if matches!(event, Event::Start(Tag::Link { .. })) { range.start } else { range.end };
        }
    }

    fn start(&mut self, tag: &Tag<'a>) {
        let frame = match tag {
            Tag::Link { link_type, dest_url, title, .. } => self.start_link(*link_type, dest_url, title),
            Tag::FootnoteDefinition(label) => Frame::Footnote(label.clone(), self.html().end()),
            Tag::Emphasis => Frame::Span(Element::start(self.html(), "em")),
            Tag::Strong => Frame::Span(Element::start(self.html(), "strong")),
            Tag::Strikethrough => Frame::Span(Element::start(self.html(), "del")),
            _ => self.start_block(tag),
        };
        self.frames.push(frame);
    }

    fn end(&mut self) {
        self.close_enclosures();
        self.close_frame();
        self.close_ended_enclosures();
    }

    fn html(&mut self) -> &mut Draft {
        &mut self.article.document.html
    }

    /// Where the event begins that is being written.
    fn place(&self) -> Place {
        Place::line(
            self.source.path,
            self.source.first_line + self.line_ends.partition_point(|&end| end < self.range.start),
        )
    }

    /// The mistakes in a stranger's text are not the user's to mend.
    fn warn(&self, warning: Warning, code: &str) {
        if !self.environment.is_foreign {
            self.environment.journal.warn(warning.at(self.place()).with_code(code));
        }
    }

    /// Opens what a marker begins, unless too much is open.
    fn enclose(&mut self, enclosure: Enclosure) {
        self.frames.push(Frame::Enclosure(enclosure));
        if self.frames.len() > limits::NESTING {
            self.close_frame();
        }
    }
}

/// The events before the end of the element that has just begun, and those after it.
fn split_at_end<'e, 'a>(end: TagEnd, events: &'e [Located<'a>]) -> (&'e [Located<'a>], &'e [Located<'a>]) {
    let mut depth = 1;
    let position = events.iter().position(|(event, _)| {
        depth += usize::from(matches!(event, Event::Start(tag) if tag.to_end() == end));
        depth -= usize::from(*event == Event::End(end));
        depth == 0
    });
    position.map_or((events, &[]), |at| (&events[..at], &events[at + 1..]))
}
