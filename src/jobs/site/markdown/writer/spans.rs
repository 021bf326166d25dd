//! Text, what is masked in it, and elements whose attributes may follow their content.

use std::ops::Range;

use super::Writer;
use super::blocks::Frame;
use crate::Warning;
use crate::jobs::site::markdown::draft::{Draft, Position};
use crate::jobs::site::markdown::extensions::Extensions;
use crate::jobs::site::markdown::prepare::{Attributes, Mask, Meaning, Piece};
use crate::jobs::site::markdown::{Document, formula};

/// An element of which the start tag is written.
pub(super) struct Element {
    name: &'static str,
    /// Before the `>` of that tag.
    slot: Position,
    /// They are put in when it ends.
    pub(super) attributes: Attributes,
}

impl Element {
    pub(super) fn start(html: &mut Draft, name: &'static str) -> Self {
        html.text.extend(["<", name]);
        Self::resume(html, name)
    }

    /// Ends a start tag that has been begun.
    pub(super) fn resume(html: &mut Draft, name: &'static str) -> Self {
        let slot = html.end();
        html.push(">");
        Self { name, slot, attributes: Attributes::default() }
    }

    pub(super) fn set(&mut self, name: &str, value: &str) {
        self.attributes.0.push((name.to_owned(), value.to_owned()));
    }

    pub(super) fn is_blank_paragraph(&self, html: &Draft) -> bool {
        self.name == "p" && !self.attributes.0.is_empty() && html.since(self.slot).trim_end() == ">"
    }

    /// Takes it out of `html` again.
    pub(super) fn remove(self, html: &mut Draft) -> Attributes {
        html.split_off(self.slot);
        html.text.truncate(html.text.len() - self.name.len() - 1);
        self.attributes
    }
}

impl Document {
    /// Appends attributes to a start tag, with all classes in one.
    pub(super) fn push_attributes(&mut self, attributes: &Attributes) {
        let (classes, others): (Vec<_>, Vec<_>) = attributes.0.iter().partition(|(name, _)| name == "class");
        if !classes.is_empty() {
            self.html.push_attribute("class", &Vec::from_iter(classes.iter().map(|(_, class)| &**class)).join(" "));
        }
        others.iter().for_each(|(name, value)| self.html.push_attribute(name, value));
        self.anchors.extend(attributes.get("id").map(str::to_owned));
    }

    fn insert_attributes(&mut self, slot: Position, attributes: &Attributes) {
        if !attributes.0.is_empty() {
            let rest = self.html.split_off(slot);
            self.push_attributes(attributes);
            self.html.append(&rest);
        }
    }
}

impl Writer<'_> {
    pub(super) fn end_element(&mut self, element: Element) {
        self.article.document.insert_attributes(element.slot, &element.attributes);
        if element.name != "img" {
            self.html().text.extend(["</", element.name, ">"]);
        }
    }

    pub(super) fn end_span(&mut self, element: Element) {
        let slot = element.slot;
        self.end_element(element);
        self.last_span = Some((slot, self.html().end()));
    }

    /// Text that is shown as it is.
    pub(super) fn text(&mut self, text: &str) {
        self.html().push_escaped(text);
        self.words(text);
        if let Some(caption) = &mut self.article.caption {
            caption.named_by.push_str(text);
        }
    }

    /// Adds to what search finds, and to the text of the open heading.
    pub(super) fn words(&mut self, text: &str) {
        match (&mut self.article.caption, self.article.document.passages.last_mut()) {
            (Some(caption), _) => caption.text.push_str(text),
            (None, Some((_, passage))) => passage.push(text),
            (None, None) => {}
        }
    }

    /// Markup that parts the words around it.
    pub(super) fn line_break(&mut self, markup: &str) {
        self.html().push(markup);
        self.words(" ");
    }

    pub(super) fn masked_text(&mut self, text: &str) {
        let (start, masks) = (self.range.start, self.masks);
        for (at, piece) in masks.pieces(text) {
            match piece {
                Piece::Text(text) if self.abbreviations.is_empty() => self.text(text),
                Piece::Text(text) => self.abbreviated(text),
                Piece::Mask(mask) => self.mask(mask, masks.range_at(self.source.text, start + at)),
            }
        }
    }

    fn mask(&mut self, Mask { typed, meaning }: &Mask, range: Range<usize>) {
        if self.extensions.contains(Extensions::AS_ON_GITHUB)
            && matches!(meaning, Meaning::MailAddress | Meaning::Xref { is_optional: true, .. })
            && let Some(caption) = &mut self.article.caption
        {
            caption.named_by.push_str(typed);
        }
        match meaning {
            Meaning::Literal | Meaning::Pipe | Meaning::Line(_) => self.text(typed),
            Meaning::MailAddress => {
                self.html().push_escaped(typed);
                self.words(typed);
            }
            Meaning::Emoji(emoji) => self.text(emoji),
            Meaning::Text(text) => {
                self.text(text);
                self.copy.replace(range).push(text);
            }
            Meaning::Tag(tag) => self.html().push(tag),
            Meaning::BareLink => self.bare_link(typed),
            Meaning::Xref { target, is_optional } => self.xref(target, is_optional.then_some(typed), range),
            Meaning::Formula(source) => self.formula(source, false),
            Meaning::Include(include) => self.include(&include.target, typed, range, true),
            Meaning::Directive(media) => self.media_directive(media, range),
            Meaning::Attributes(attributes) => {
                self.attributes(attributes);
                self.copy.replace(range);
            }
        }
    }

    /// `{…}` is about the span that it follows directly, or else about its block.
    fn attributes(&mut self, attributes: &Attributes) {
        const LONGEST_SPAN: usize = 4096;
        let here = self.html().end();
        let block = self.frames.iter_mut().rev().take(LONGEST_SPAN).find_map(|frame| match frame {
            Frame::Block(element) => Some(&mut element.attributes),
            _ => None,
        });
        match self.last_span.take().filter(|&(slot, end)| end == here && end.bytes_since(slot) < LONGEST_SPAN) {
            Some((slot, _)) => self.article.document.insert_attributes(slot, attributes),
            None => {
                let own = self.article.caption.as_mut().map(|caption| &mut caption.attributes).or(block);
                own.into_iter().for_each(|own| own.0.extend_from_slice(&attributes.0));
            }
        }
    }

    fn abbreviated(&mut self, text: &str) {
        let mut copied = 0;
        for (at, _) in text.char_indices().filter(|&(at, _)| !text[..at].ends_with(char::is_alphanumeric)) {
            let is_here =
                |short| text[at..].strip_prefix(short).is_some_and(|rest| !rest.starts_with(char::is_alphanumeric));
            let found = self.abbreviations.iter().filter(|&&(short, _)| at >= copied && is_here(short));
            if let Some(&(short, long)) = found.max_by_key(|(short, _)| short.len())
                && self.article.budget.spend(long.len()).is_ok()
            {
                self.text(&text[copied..at]);
                let mut element = Element::start(self.html(), "abbr");
                element.set("title", long);
                self.text(short);
                self.end_element(element);
                copied = at + short.len();
            }
        }
        self.text(&text[copied..]);
    }

    pub(super) fn code_span(&mut self, code: &str) {
        let element = Element::start(self.html(), "code");
        self.text(&self.masks.restored(code));
        self.end_span(element);
    }

    pub(super) fn task(&mut self, is_done: bool) {
        let state = if is_done { " checked aria-label=\"Done\"> " } else { " aria-label=\"To do\"> " };
        self.html().text.extend(["<input type=\"checkbox\" disabled", state]);
    }

    /// One that cannot be read is shown as code.
    pub(super) fn formula(&mut self, source: &str, is_block: bool) {
        let (start_tag, end_tag) =
            if is_block { ("<div class=\"math\" tabindex=\"0\">", "</div>\n") } else { ("", "") };
        self.html().push(start_tag);
        match formula::mathml(source, is_block) {
            Ok(mathml) => self.html().push(&mathml),
            Err(cause) => {
                self.warn(
                    Warning::new(format_args!("the formula is shown as it was typed: {cause}")),
                    "invalid-formula",
                );
                self.html().push("<code class=\"math\">");
                self.html().push_escaped(source);
                self.html().push("</code>");
            }
        }
        self.html().push(end_tag);
        if !is_block {
            self.words(source);
        }
    }
}
