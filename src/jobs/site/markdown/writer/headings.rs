//! Headings, their IDs, and the title.

use pulldown_cmark::Event;
use rustc_hash::FxHashMap;

use super::{Located, Writer};
use crate::jobs::site::html::Heading;
use crate::jobs::site::markdown::draft::Draft;
use crate::jobs::site::markdown::prepare::{Attributes, Mask, Meaning};
use crate::jobs::site::markdown::tags;

/// What is gathered of a heading while it is written.
#[derive(Default)]
pub(super) struct Caption {
    pub(super) text: String,
    /// What its ID is made of. That has the descriptions of images, and no references or formulas.
    pub(super) named_by: String,
    pub(super) attributes: Attributes,
}

/// The IDs that the headings of one file have taken, each with the last number that was tried after it.
///
/// As in docfx, an included file counts by itself.
#[derive(Default)]
pub(super) struct Identifiers(FxHashMap<String, usize>);

impl Identifiers {
    /// GitHub's rule, as Markdig has it.
    pub(super) fn take(&mut self, text: &str) -> String {
        let kept = text.chars().filter(|&c| is_letter_or_digit(c) || matches!(c, ' ' | '-' | '_'));
        let lower =
            |c: char| Some(c.to_lowercase()).filter(|lower| lower.len() == 1).and_then(Iterator::last).unwrap_or(c);
        let stem: String = kept.map(|c| if c == ' ' { '-' } else { lower(c) }).collect();
        let stem = if stem.is_empty() { "section".to_owned() } else { stem };
        let (mut id, mut number) = (stem.clone(), self.0.get(&stem).copied().unwrap_or(0));
        while self.0.contains_key(&id) {
            number += 1;
            id = format!("{stem}-{number}");
        }
        self.0.insert(id.clone(), 0);
        self.0.insert(stem, number);
        id
    }
}

/// As .NET says of a UTF-16 unit: no mark, no number but a decimal digit, and nothing that takes two units.
fn is_letter_or_digit(c: char) -> bool {
    match c {
        '\u{10000}'.. => false,
        _ if c.is_numeric() => unicode_ident::is_xid_continue(c) && !unicode_ident::is_xid_start(c),
        _ => unicode_ident::is_xid_start(c) || matches!(c, '\u{e33}' | '\u{eb3}' | '\u{ff9e}' | '\u{ff9f}'),
    }
}

impl<'a> Writer<'a> {
    pub(super) fn heading(&mut self, level: u8, mut inside: &[Located<'a>]) {
        if let [(Event::Text(text), range)] = inside
            && let Some(Mask { typed, meaning: Meaning::Line(marker) }) = self.masks.alone(text)
        {
            return self.marker(marker, typed, self.range.start..range.end);
        } else if self.tab(inside) {
            return;
        }
        let mut anchor = None;
        if let [(Event::InlineHtml(start_tag), _), (Event::InlineHtml(end_tag), _), rest @ ..] = inside
            && let Some(tag) = tags::leading(start_tag).filter(|tag| tag.is("a") && tag.attributes.len() == 1)
            && let Some(id) = tag.get("name").or(tag.get("id")).filter(|_| &**end_tag == "</a>" && !rest.is_empty())
        {
            (anchor, inside) = (Some(id.to_owned()), rest);
        }
        let (content, mut caption) = self.captioned(inside);
        caption.attributes.0.append(&mut self.waiting.0);
        let id = match caption.attributes.get("id") {
            Some(own) => own.to_owned(),
            None => self.identifiers.take(&caption.named_by),
        };
        let id = anchor.unwrap_or(id);
        caption.attributes.0.retain(|(name, _)| name != "id");
        caption.attributes.0.insert(0, ("id".to_owned(), id.clone()));
        let name = format!("h{level}");
        self.html().text.extend(["<", &name]);
        self.article.document.push_attributes(&caption.attributes);
        self.html().push(">");
        self.html().append(&content);
        self.html().text.extend(["</", &name, ">\n"]);
        self.begin_passage(level, id, &caption.text);
    }

    /// The HTML of a heading's events, and what they say.
    pub(super) fn captioned(&mut self, inside: &[Located<'a>]) -> (Draft, Caption) {
        let (start, outer) = (self.html().end(), self.article.caption.replace(Caption::default()));
        self.events(inside);
        let caption = std::mem::replace(&mut self.article.caption, outer);
        (self.html().split_off(start), caption.unwrap_or_default())
    }

    /// The first `<h1>` is the title, wherever it is.
    pub(super) fn begin_passage(&mut self, level: u8, id: String, text: &str) {
        let (document, text) = (&mut self.article.document, Vec::from_iter(text.split_whitespace()).join(" "));
        let is_title = level == 1 && document.title.is_none();
        if is_title {
            document.title = Some(text.clone());
        }
        if is_title || id.is_empty() || text.is_empty() {
            return [" ", &text, " "].into_iter().for_each(|words| self.words(words));
        }
        let heading = Heading { level, id, text };
        document.outline.push(heading.clone());
        document.passages.push((Some(heading), Draft::default()));
    }
}
