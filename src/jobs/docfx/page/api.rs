//! A page in docfx's `ApiPage` format.

use std::borrow::Cow;
use std::rc::Rc;

use super::model::{Block, Entry, Item, Layout, Level, Phrase, Row, Status};
use crate::base::emit::{Emitter, Format};
use crate::describing::comments::commonmark::Mention;

pub(super) struct ApiPage {
    title: String,
    description: String,
    body: Emitter,
}

impl Default for ApiPage {
    fn default() -> Self {
        let body = Emitter::new(Format::Yaml).map(|page| page.key("body").list(|body| body.fragment()));
        Self { title: String::new(), description: String::new(), body }
    }
}

impl Layout for ApiPage {
    fn add(&mut self, block: Block) {
        let out = &mut self.body;
        match block {
            Block::Item(item) => {
                if item.level == 1 {
                    (self.title, self.description) = (item.title.to_owned(), item.description.clone());
                }
                write_item(out, item);
            }
            Block::Heading(level, title) => heading(out, level, title),
            Block::Text(text) => out.map(|out| out.key("markdown").string(text)),
            Block::Related(level, title, phrases) => {
                heading(out, level, title);
                list(out, "list", phrases);
            }
            Block::Inheritance(phrases) => {
                heading(out, 4, "Inheritance");
                list(out, "inheritance", phrases);
            }
            Block::Entries(entries) => out.map(|out| out.maps("parameters", entries, write_entry)),
            Block::Overview(_, rows) => out.map(|out| {
                out.maps("parameters", rows, |out, row| {
                    write_part(out.key("type"), &Mention { name: row.name.clone(), url: Some(row.target.clone()) });
                    describe(out, row);
                });
            }),
            Block::Constants(rows) => out.map(|out| {
                out.maps("parameters", rows, |out, row| {
                    out.key("name").string(&row.name);
                    out.key("default").string(&row.value);
                    describe(out, row);
                });
            }),
            // As in docfx, an API page has each of these members as a related one.
            Block::Digest(..) => {}
        }
    }

    fn finish(&mut self, save: &mut dyn FnMut(&[u8])) {
        let Self { title, description, body } = std::mem::take(self);
        let mut out = Emitter::new(Format::Yaml);
        out.mime("ApiPage");
        out.map(|out| {
            out.key("title").string(&title);
            out.key("body").list(|out| out.splice(&body.into_fragment()));
            out.key("languageId").word("csharp");
            if !description.is_empty() {
                // docfx's templates put it into an attribute as it is.
                out.key("metadata").map(|out| out.key("description").string(&quick_xml::escape::escape(&description)));
            }
        });
        save(&out.finish());
    }
}

fn heading(out: &mut Emitter, level: Level, title: &'static str) {
    out.map(|out| out.key(["h1", "h2", "h3", "h4"][level.clamp(1, 4) - 1]).word(title));
}

fn write_item(out: &mut Emitter, item: &Item) {
    out.map(|out| {
        out.key(["api1", "api2", "api3", "api4"][item.level.clamp(1, 4) - 1]).string(item.title);
        out.key("id").string(item.anchor);
        write_status(out, &item.status);
        out.optional("src", item.source.as_deref().map(without_braces));
        out.key("metadata").map(|out| {
            out.key("uid").string(item.uid);
            out.key("commentId").string(&[item.comment_prefix, item.uid.trim_end_matches('*')].concat());
        });
    });
    if !item.facts.is_empty() {
        out.map(|out| {
            out.maps("facts", &item.facts, |out, (name, phrases)| {
                let mut value = Phrase::default();
                for (index, phrase) in phrases.iter().enumerate() {
                    if index > 0 {
                        value.push(", ", None);
                    }
                    phrase.parts.iter().for_each(|part| value.push(&part.name, part.url.clone()));
                }
                out.key("name").word(name);
                write_phrase(out.key("value"), &value);
            });
        });
    }
    for (key, text) in [("markdown", item.summary), ("code", item.declaration)] {
        if !text.is_empty() {
            out.map(|out| out.key(key).string(text));
        }
    }
}

fn write_status(out: &mut Emitter, status: &Status) {
    for (key, text) in [("deprecated", &status.obsolete), ("preview", &status.experimental)] {
        match text.as_deref() {
            Some("") => out.key(key).bool(true),
            text => out.optional(key, text),
        }
    }
}

fn describe(out: &mut Emitter, row: &Row) {
    out.optional("description", Some(&row.summary).filter(|text| !text.is_empty()));
    write_status(out, &row.status);
}

fn write_entry(out: &mut Emitter, entry: &Entry) {
    out.optional("name", Some(entry.name).filter(|name| !name.is_empty()));
    entry.ty.iter().for_each(|ty| write_phrase(out.key("type"), ty));
    out.optional("description", Some(entry.description).filter(|text| !text.is_empty()));
    out.flag("optional", entry.is_optional);
}

fn list(out: &mut Emitter, key: &'static str, phrases: &[Rc<Phrase>]) {
    out.map(|out| out.key(key).list(|out| phrases.iter().for_each(|phrase| write_phrase(out, phrase))));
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
