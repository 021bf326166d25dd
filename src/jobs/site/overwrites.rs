//! Overwrite files: the author's Markdown for items of the API, each section under a header with a UID.

use std::collections::BTreeMap;
use std::path::Path;

use serde_json::Value;

use super::api::{Overwrite, Prose};
use super::articles::read_text;
use super::directory::{Directory, Occupant};
use super::links;
use super::markdown::{self, CONTENT, Section};
use super::resolver::PageResolver;
use crate::{Place, Result, Warning};

/// By UID. Where two sections set one property, the later wins.
pub(super) fn read_all(directory: &Directory) -> Result<BTreeMap<String, Overwrite>> {
    let Directory { source, journal, .. } = directory;
    let mut all = BTreeMap::<_, Overwrite>::new();
    for path in source.overwrites.iter().filter(|_| !source.parts.is_empty()) {
        let text = read_text(path, journal)?;
        for section in markdown::sections(journal, path, &text) {
            let Some(uid) = section.header.get("uid").and_then(Value::as_str) else { continue };
            let place = Place::line(path, section.header_line);
            let Some(address) = directory.own_target(uid).and_then(|target| links::address_of(&target.link)) else {
                journal.warn(directory.missing_uid(uid, &place));
                continue;
            };
            match directory.at(&address) {
                // A file that is content too has its own UID.
                Some(Occupant::Article(article)) if article.file.path == *path => {}
                Some(Occupant::Article(_)) => {
                    journal.warn(Warning::new("only items of the API can be overwritten").at(place))
                }
                _ => Reader {
                    directory,
                    path,
                    address: &address,
                    section: &section,
                    has_diagram: false,
                    is_body_used: false,
                }
                .apply(all.entry(uid.to_owned()).or_default()),
            }
        }
    }
    Ok(all)
}

struct Reader<'a> {
    directory: &'a Directory<'a>,
    path: &'a Path,
    /// That of the item's page.
    address: &'a str,
    section: &'a Section<'a>,
    has_diagram: bool,
    is_body_used: bool,
}

impl Reader<'_> {
    fn apply(mut self, item: &mut Overwrite) {
        let header = &self.section.header;
        for (key, own) in
            [("summary", &mut item.summary), ("remarks", &mut item.remarks), ("conceptual", &mut item.conceptual)]
        {
            *own = self.prose(header.get(key)).or(own.take());
        }
        if let Some(examples) = header.get("example") {
            let examples = examples.as_array().map_or(std::slice::from_ref(examples), Vec::as_slice);
            item.examples = examples.iter().filter_map(|example| self.prose(Some(example))).collect();
        }
        let syntax = header.get("syntax").unwrap_or(&Value::Null);
        for (key, own) in [("parameters", &mut item.parameters), ("typeParameters", &mut item.type_parameters)] {
            for parameter in syntax[key].as_array().into_iter().flatten() {
                let Some((name, prose)) = parameter["id"].as_str().zip(self.prose(parameter.get("description"))) else {
                    continue;
                };
                own.retain(|(earlier, _)| earlier != name);
                own.push((name.to_owned(), prose));
            }
        }
        item.returns = self.prose(syntax["return"].get("description")).or(item.returns.take());
        if !self.is_body_used && !self.section.body.trim().is_empty() {
            item.conceptual = self.prose(Some(&CONTENT.into()));
        }
        item.has_diagram |= self.has_diagram;
    }

    fn prose(&mut self, value: Option<&Value>) -> Option<Prose> {
        let Self { directory, section, address, .. } = *self;
        let (text, line) = match value?.as_str()? {
            CONTENT => (section.body, section.first_line),
            text => (text, section.header_line),
        };
        self.is_body_used |= value? == CONTENT;
        let document = markdown::parse(&directory.source.environment(directory.journal, false), self.path, text, line);
        self.has_diagram |= document.has_diagram;
        let rendered = document.render(&PageResolver { site: directory, address, path: self.path, is_foreign: false });
        let plain = Vec::from_iter(rendered.passages.iter().map(|passage| passage.text.trim())).join(" ");
        Some(Prose { html: rendered.html, markdown: rendered.markdown, plain: plain.trim().to_owned() })
    }
}
