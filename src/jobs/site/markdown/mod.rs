//! docfx's Markdown as HTML.
//!
//! A text is [parsed](parse) into a [`Document`], with its includes and snippets. Once all pages are known, that is
//! [rendered](Document::render) with a [`Resolver`] for its links.
//!
//! The parser is CommonMark's. [`prepare`] hides from it what only docfx knows, and [`writer`] makes [drafts](draft) of its
//! events, with gaps for the links.

mod draft;
mod emoji;
mod extensions;
mod files;
mod formula;
mod harmless;
mod header;
mod link;
mod prepare;
mod snippet;
mod tags;
#[cfg(test)]
mod tests;
mod writer;

pub(super) use formula::mathml;

use std::borrow::Cow;
use std::path::Path;

use serde_json::{Map, Value};

use self::draft::Draft;
use self::extensions::Extensions;
pub(super) use self::header::{CONTENT, Section, sections};
use self::link::Link;
use super::html::Heading;
use crate::base::input::Journal;
use crate::{Place, Warning};

/// What `markdownEngineProperties` says.
#[derive(Debug, Clone, Default)]
pub(super) struct Properties {
    /// The names in `markdigExtensions`, in lower case.
    pub(super) extensions: Vec<String>,
    /// Each further kind of alert in upper case, with its classes.
    pub(super) alerts: Vec<(String, String)>,
    /// There is no `docfx.json`, so the articles were written to be read on the repository's host.
    pub(super) is_for_github: bool,
}

pub(super) struct Environment<'a> {
    pub(super) journal: &'a Journal,
    /// The folder that `~/` stands for.
    pub(super) root: &'a Path,
    /// Includes and snippets are read only from within this folder, which is absolute: the repository, or else the root.
    pub(super) boundary: &'a Path,
    pub(super) properties: &'a Properties,
    /// The text is a stranger's, as a package's README is. Only harmless tags and links survive, and no file is read.
    pub(super) is_foreign: bool,
}

/// A text with all that it includes, and with its links still open.
#[derive(Default)]
pub(super) struct Document {
    /// The YAML header.
    pub(super) header: Map<String, Value>,
    /// The text of the heading that docfx takes for the title, if there is one.
    pub(super) title: Option<String>,
    /// Every heading that has an ID, but for the title.
    pub(super) outline: Vec<Heading>,
    /// Every `id` and `name` that a link can lead to.
    pub(super) anchors: Vec<String>,
    pub(super) has_diagram: bool,
    /// Its first PlantUML diagram.
    plant_uml: Option<Place>,
    html: Draft,
    copy: Draft,
    passages: Vec<(Option<Heading>, Draft)>,
    /// What the gaps in the drafts are for.
    links: Vec<Link>,
}

/// What a UID stands for.
#[derive(Debug, Clone, Default, Hash)]
pub(super) struct Target {
    pub(super) link: String,
    pub(super) name: String,
    pub(super) name_with_type: String,
    pub(super) full_name: String,
}

/// Knows the site, and warns of what leads nowhere. A `place` is in the file that has the link, which may be an included one.
pub(super) trait Resolver {
    /// What to write for the target of a link or the source of an image, which is not `xref:`. A broken one stays as it is.
    fn href(&self, written: &str, place: &Place) -> String;

    /// `uid` has no escapes, query or fragment. The target's link is as the page has to spell it.
    ///
    /// `place` is `None` for `@name`, which is plain text and no mistake if there is no such UID.
    fn xref(&self, uid: &str, place: Option<&Place>) -> Option<Target>;

    /// Whether the site or a map has the UID. The target of any other is a guess, which docfx does not make.
    fn is_listed(&self, _uid: &str) -> bool {
        true
    }

    /// Warns if the UID is that of an article which has no such anchor.
    fn check_anchor(&self, _uid: &str, _anchor: &str, _place: &Place) {}
}

#[derive(Default)]
pub(super) struct Rendered {
    /// What goes inside `<article>`.
    pub(super) html: String,
    /// A copy that needs no other file: no header, includes and snippets written out, links and xrefs resolved.
    pub(super) markdown: String,
    /// The words, for search, in runs that each begin at a heading.
    pub(super) passages: Vec<Passage>,
}

#[derive(Debug, Clone, Default)]
pub(super) struct Passage {
    /// `None` for the start of the page, with its title.
    pub(super) heading: Option<Heading>,
    pub(super) text: String,
}

/// Whether an extension of `markdigExtensions` has its effect here. `name` is in lower case.
pub(super) fn supports(name: &str) -> bool {
    Extensions::named(name).is_some()
}

/// `text` is that of the file at `path`, from its line `first_line` on, counted from 1. Mistakes are warnings.
pub(super) fn parse(environment: &Environment, path: &Path, text: &str, first_line: usize) -> Document {
    let text = normalized(text.trim_start_matches('\u{feff}'));
    let (yaml, end) = header::split(&text).filter(|_| first_line == 1).unwrap_or_default();
    let is_read = end > 0 && !environment.is_foreign;
    let header = is_read.then(|| header::read(environment.journal, path, yaml, 1)).flatten().unwrap_or_default();
    Document { header, ..writer::write(environment, path, &text[end..], first_line + text[..end].lines().count()) }
}

/// Warns once of all that a site's articles have of PlantUML.
pub(super) fn warn_of_plant_uml<'a>(journal: &Journal, documents: impl IntoIterator<Item = &'a Document>) {
    if let Some(first) = documents.into_iter().find_map(|document| document.plant_uml.clone()) {
        let warning =
            Warning::new("PlantUML diagrams, such as this one, are not drawn, and their source is shown as code");
        journal.warn(warning.at(first).with_help("redraw them in Mermaid, or link to images of them"));
    }
}

/// With line feeds alone, and with no NUL, as CommonMark asks.
fn normalized(text: &str) -> Cow<'_, str> {
    match memchr::memchr2(b'\r', 0, text.as_bytes()) {
        Some(_) => text.replace("\r\n", "\n").replace('\r', "\n").replace('\0', "\u{fffd}").into(),
        None => text.into(),
    }
}

impl Document {
    pub(super) fn render(&self, resolver: &dyn Resolver) -> Rendered {
        let links: Vec<_> = self.links.iter().map(|link| link.resolve(resolver)).collect();
        let passages = self.passages.iter().map(|(heading, words)| Passage {
            heading: heading.clone(),
            text: Vec::from_iter(words.filled(&links).split_ascii_whitespace()).join(" "),
        });
        let markdown = self.copy.filled(&links).trim_matches('\n').to_owned() + "\n";
        Rendered { html: self.html.filled(&links), markdown, passages: passages.collect() }
    }
}
