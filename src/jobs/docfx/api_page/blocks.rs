//! The blocks of docfx's `ApiPage` format.

use std::borrow::Cow;
use std::rc::Rc;

use crate::base::emit::{Emitter, Format};
use crate::describing::comments::prose::Mention;
use crate::working::pages::linker::Phrase;
use crate::working::pages::sections::Fact;
use crate::working::pages::status::{Caution, Status};

/// Of a heading, from 1 to 4.
pub(super) type Level = usize;

/// What begins the part of a page that is about one namespace, type or member, or about the overloads of one name.
pub(super) struct Head<'h> {
    pub(super) title: &'h str,
    pub(super) anchor: &'h str,
    pub(super) uid: &'h str,
    /// `T:`, or whatever else makes a comment ID of the UID.
    pub(super) comment_prefix: &'static str,
    pub(super) status: &'h Status,
    pub(super) source: Option<&'h str>,
    pub(super) facts: &'h [Fact],
}

/// A parameter, a type parameter, a result or an exception.
#[derive(Default)]
pub(super) struct Entry<'e> {
    pub(super) name: &'e str,
    pub(super) ty: Option<Rc<Phrase>>,
    pub(super) description: String,
    pub(super) is_optional: bool,
}

/// A page that is being written.
pub(super) struct Page {
    title: String,
    body: Emitter,
}

impl Page {
    pub(super) fn new(head: &Head) -> Self {
        let body = Emitter::new(Format::Yaml).map(|page| page.key("body").list(|body| body.fragment()));
        let mut page = Self { title: head.title.to_owned(), body };
        page.head(1, head);
        page
    }

    /// `description` is the summary as plain text, for search engines.
    pub(super) fn finish(self, description: &str) -> Vec<u8> {
        let mut out = Emitter::new(Format::Yaml);
        out.mime("ApiPage");
        out.map(|out| {
            out.key("title").string(&self.title);
            out.key("body").list(|out| out.splice(&self.body.into_fragment()));
            out.key("languageId").word("csharp");
            if !description.is_empty() {
                // docfx's templates put it into an attribute as it is.
                out.key("metadata").map(|out| out.key("description").string(&quick_xml::escape::escape(description)));
            }
        });
        out.finish()
    }

    pub(super) fn head(&mut self, level: Level, head: &Head) {
        self.body.map(|out| {
            out.key(["api1", "api2", "api3", "api4"][level.clamp(1, 4) - 1]).string(head.title);
            out.key("id").string(head.anchor);
            write_status(out, head.status);
            out.optional("src", head.source.map(without_braces));
            out.key("metadata").map(|out| {
                out.key("uid").string(head.uid);
                out.key("commentId").string(&[head.comment_prefix, head.uid.trim_end_matches('*')].concat());
            });
        });
        if !head.facts.is_empty() {
            self.body.map(|out| out.maps("facts", head.facts, write_fact));
        }
    }

    pub(super) fn heading(&mut self, level: Level, words: &'static str) {
        self.body.map(|out| out.key(["h1", "h2", "h3", "h4"][level.clamp(1, 4) - 1]).word(words));
    }

    /// `kind` is `markdown` or `code`. An empty text gives no block.
    pub(super) fn text(&mut self, kind: &'static str, text: &str) {
        if !text.is_empty() {
            self.body.map(|out| out.key(kind).string(text));
        }
    }

    /// A fact under a heading. `kind` is `list` or `inheritance`.
    pub(super) fn list(&mut self, level: Level, kind: &'static str, fact: Option<Fact>) {
        if let Some(Fact { label, phrases }) = fact {
            self.heading(level, label);
            self.body.map(|out| out.key(kind).list(|out| phrases.iter().for_each(|phrase| write_phrase(out, phrase))));
        }
    }

    pub(super) fn entries(&mut self, level: Level, heading: &'static str, entries: &[Entry]) {
        self.table(level, heading, entries, |out, entry| {
            out.optional("name", Some(entry.name).filter(|name| !name.is_empty()));
            entry.ty.iter().for_each(|ty| write_phrase(out.key("type"), ty));
            out.optional("description", Some(&entry.description).filter(|text| !text.is_empty()));
            out.flag("optional", entry.is_optional);
        });
    }

    /// Rows under a heading, if there are any. docfx has one block for all tables, which it calls `parameters`.
    pub(super) fn table<T>(
        &mut self,
        level: Level,
        heading: &'static str,
        rows: &[T],
        write: impl FnMut(&mut Emitter, &T),
    ) {
        if !rows.is_empty() {
            self.heading(level, heading);
            self.body.map(|out| out.maps("parameters", rows, write));
        }
    }
}

/// A row for an item that is described elsewhere.
pub(super) fn overview_row(out: &mut Emitter, name: &str, url: &str, status: &Status, summary: &str) {
    write_part(out.key("type"), &Mention { name: name.to_owned(), url: Some(url.to_owned()) });
    end_row(out, status, summary);
}

pub(super) fn end_row(out: &mut Emitter, status: &Status, summary: &str) {
    out.optional("description", Some(summary).filter(|text| !text.is_empty()));
    write_status(out, status);
}

fn write_status(out: &mut Emitter, Status { obsolete, experimental, .. }: &Status) {
    let cautions = [obsolete.as_ref().map(Caution::from), experimental.as_ref().map(Caution::from)];
    for (key, caution) in ["deprecated", "preview"].into_iter().zip(cautions) {
        match caution.as_ref().map(Caution::markdown).as_deref() {
            Some("") => out.key(key).bool(true),
            text => out.optional(key, text),
        }
    }
}

fn write_fact(out: &mut Emitter, fact: &Fact) {
    let mut value = Phrase::default();
    for (index, phrase) in fact.phrases.iter().enumerate() {
        if index > 0 {
            value.push(", ", None);
        }
        phrase.parts.iter().for_each(|part| value.push(&part.name, part.url.clone()));
    }
    out.key("name").word(fact.label);
    write_phrase(out.key("value"), &value);
}

fn write_phrase(out: &mut Emitter, phrase: &Phrase) {
    match &phrase.parts[..] {
        [part] => write_part(out, part),
        parts => out.list(|out| parts.iter().for_each(|part| write_part(out, part))),
    }
}

/// docfx makes a URL part of a format string, and then fails on a brace.
fn without_braces(url: &str) -> Cow<'_, str> {
    if url.contains(['{', '}']) { url.replace('{', "%7B").replace('}', "%7D").into() } else { url.into() }
}

fn write_part(out: &mut Emitter, part: &Mention) {
    match &part.url {
        None => out.string(&part.name),
        Some(url) => out.map(|out| {
            out.key("text").string(&part.name);
            out.key("url").string(&without_braces(url));
        }),
    }
}
