//! The pieces that a Markdown page is written in. Each ends with a blank line.

use std::rc::Rc;

use crate::describing::comments::commonmark::{self, escape};
use crate::describing::comments::prose::{Block, Prose, first_sentence};
use crate::describing::names::separated;
use crate::working::pages::linker::Phrase;
use crate::working::pages::sections::Fact;
use crate::working::pages::source::file_name;
use crate::working::pages::status::Status;

/// Of a heading, from 1.
pub(super) type Level = usize;

/// A page that is being written.
pub(super) struct Page(pub(super) String);

impl Page {
    /// A page that begins with its title. Site builders copy that heading into their menus, some with any tag that is in it.
    /// So the anchor follows it.
    pub(super) fn new(title: &str, anchor: &str, facts: &[Fact], source: Option<&str>) -> Self {
        const USUAL_LENGTH: usize = 8 << 10;
        let mut page = Self(String::with_capacity(USUAL_LENGTH));
        page.title(1, "", title);
        if !anchor.is_empty() {
            page.anchor(anchor);
            page.0.push_str(if facts.is_empty() { "\n\n" } else { "" });
        }
        page.facts(facts, source, "<br/>\n");
        page
    }

    pub(super) fn finish(mut self) -> Vec<u8> {
        self.0.pop();
        self.0.into_bytes()
    }

    pub(super) fn end_block(&mut self) {
        self.0.push_str("\n\n");
    }

    /// A heading in our own words.
    pub(super) fn heading(&mut self, level: Level, words: &'static str) {
        self.0.extend([heading_marks(level), words, "\n\n"]);
    }

    /// A heading with an item's name, and with its anchor unless that is empty.
    pub(super) fn title(&mut self, level: Level, anchor: &str, title: &str) {
        self.0.push_str(heading_marks(level));
        if !anchor.is_empty() {
            self.anchor(anchor);
        }
        escape::text(&mut self.0, title);
        if self.0.ends_with('#') {
            self.0.insert(self.0.len() - 1, '\\');
        }
        self.end_block();
    }

    /// This stays within its line.
    pub(super) fn anchor(&mut self, anchor: &str) {
        self.0.extend(["<a id=\"", anchor, "\"></a>"]);
    }

    pub(super) fn facts(&mut self, facts: &[Fact], source: Option<&str>, separator: &'static str) {
        separated(&mut self.0, separator, facts, |out, fact| {
            out.extend([fact.label, ": "]);
            phrases(out, &fact.phrases, ", ");
        });
        if let Some(url) = source {
            self.0.extend([if facts.is_empty() { "" } else { separator }, "Source: "]);
            escape::link(&mut self.0, &file_name(url), url);
        }
        if !facts.is_empty() || source.is_some() {
            self.end_block();
        }
    }

    /// A fact as a paragraph of its own.
    pub(super) fn labelled(&mut self, fact: Option<&Fact>, separator: &'static str) {
        if let Some(fact) = fact {
            self.0.extend(["**", fact.label, ":** "]);
            phrases(&mut self.0, &fact.phrases, separator);
            self.end_block();
        }
    }

    /// What follows an item's title: why to think twice, its declaration or else its `forms`, and its summary.
    pub(super) fn introduction(&mut self, status: &Status, declaration: &str, forms: &[(&str, String)], prose: &Prose) {
        for (label, text) in status.cautions().map(|caution| (caution.label, caution.markdown())) {
            self.0.extend(["> **", label, ".**", if text.is_empty() { "" } else { " " }, &text, "\n\n"]);
        }
        if forms.is_empty() {
            escape::fence(&mut self.0, "csharp", declaration);
            self.end_block();
        }
        for (frameworks, declaration) in forms {
            self.0.push_str("In ");
            escape::text(&mut self.0, frameworks);
            self.0.push_str(":\n\n");
            escape::fence(&mut self.0, "csharp", declaration);
            self.end_block();
        }
        self.blocks(&prose.summary);
    }

    pub(super) fn blocks(&mut self, blocks: &[Block]) {
        if !blocks.is_empty() {
            commonmark::blocks(&mut self.0, blocks);
            self.end_block();
        }
    }

    /// A parameter, a type parameter, a result or an exception.
    pub(super) fn entry(&mut self, name: &str, ty: Option<&Phrase>, is_optional: bool, description: &[Block]) {
        let (start, out) = (self.0.len(), &mut self.0);
        if !name.trim().is_empty() {
            out.push_str("**");
            escape::code(out, name);
            out.push_str(if ty.is_some() { "** " } else { "**" });
        }
        ty.into_iter().for_each(|ty| phrase(out, ty));
        escape::line_start(out, start);
        out.push_str(if is_optional { " (optional)" } else { "" });
        out.push_str(if matches!(description.first(), Some(Block::Paragraph(_))) { "<br/>\n" } else { "\n\n" });
        self.blocks(description);
    }

    /// A table of items that are described elsewhere. `kind` is the word for one of them.
    pub(super) fn overview<T>(
        &mut self,
        kind: &str,
        items: impl IntoIterator<Item = T>,
        mut row: impl FnMut(&mut Self, T),
    ) {
        self.0.extend(["| ", kind, " | Summary |\n| --- | --- |"]);
        items.into_iter().for_each(|item| row(self, item));
        self.end_block();
    }

    pub(super) fn overview_row(&mut self, name: &str, url: &str, status: &Status, summary: &[Block]) {
        self.0.push_str("\n| ");
        escape::link(&mut self.0, name, url);
        for badge in status.availability.badges() {
            self.0.push_str(" (");
            escape::text(&mut self.0, &badge);
            self.0.push(')');
        }
        self.0.push_str(" | ");
        status.cautions().for_each(|caution| self.0.extend(["**", caution.label, ".** "]));
        commonmark::cell(&mut self.0, &first_sentence(summary));
        self.0.push_str(" |");
    }
}

fn heading_marks(level: Level) -> &'static str {
    &"###### "[6 - level.min(6)..]
}

pub(super) fn phrases(out: &mut String, all: &[Rc<Phrase>], separator: &'static str) {
    separated(out, separator, all, |out, one| phrase(out, one));
}

/// A name that leads nowhere is code.
pub(super) fn phrase(out: &mut String, phrase: &Phrase) {
    out.push_str(phrase.markdown.get_or_init(|| {
        let mut out = String::with_capacity(128);
        for part in &phrase.parts {
            match &part.url {
                Some(url) => escape::link(&mut out, &part.name, url),
                None if phrase.parts.len() == 1 && !phrase.is_words => escape::code(&mut out, &part.name),
                None => escape::text(&mut out, &part.name),
            }
        }
        out
    }));
}
