//! What each tag inside a section becomes.

use std::cell::RefCell;

use super::mention::{Mention, Resolver, comment_id_of, mention};
use super::typed;
use super::writer::{Form, Gap, Span, Writer};
use crate::describing::comments::cref::short_name;
use crate::describing::comments::indent;
use crate::describing::comments::tree::{Element, Node, PLAIN, elements};

/// The author's HTML that is kept, without its attributes.
const INLINE_HTML: [&str; 15] =
    ["b", "strong", "i", "em", "u", "s", "del", "ins", "sub", "sup", "kbd", "mark", "small", "var", "cite"];

pub(super) struct Renderer<'r> {
    resolve: &'r Resolver<'r>,
    /// The `cref` values that the compiler could not resolve.
    pub(super) broken_crefs: RefCell<Vec<String>>,
}

impl<'r> Renderer<'r> {
    pub(super) fn new(resolve: &'r Resolver<'r>) -> Self {
        Self { resolve, broken_crefs: RefCell::default() }
    }

    pub(super) fn render(&self, element: &Element, form: Form) -> String {
        let mut out = Writer::new(form);
        self.content(element, &mut out);
        out.finish()
    }

    pub(super) fn content(&self, parent: &Element, out: &mut Writer) {
        for (index, node) in parent.children.iter().enumerate() {
            match node {
                Node::Text(text) => typed::write(text, out),
                Node::Element(code) if code.name == "code" => self.code(code, stands_alone(parent, index), out),
                Node::Element(element) => self.element(element, out),
                Node::Aside(_) => {}
            }
        }
    }

    pub(super) fn note_cref(&self, cref: &str) {
        if cref.starts_with("!:") {
            self.broken_crefs.borrow_mut().push(cref.to_owned());
        }
    }

    fn element(&self, element: &Element, out: &mut Writer) {
        let content = |out: &mut Writer| self.content(element, out);
        let attribute = |name| element.attribute(name).map(str::trim).filter(|value| !value.is_empty());
        match element.name {
            "see" | "seealso" | "exception" | "a" if let Some(cref) = attribute("cref") => {
                self.reference(element, cref, out);
            }
            "see" | "seealso" | "a" if let Some(url) = attribute("href") => self.hyperlink(element, url, out),
            "xref" if let Some(uid) = attribute("uid").or(attribute("href")) => self.uid(element, uid, out),
            "see" if let Some(word) = attribute("langword") => out.code(word),
            "paramref" | "typeparamref" if let Some(name) = attribute("name") => out.code(name),
            "c" | "tt" | "samp" | "languageKeyword" => self.inline_code(element, out),
            "pre" => {
                let code = element.children_named("code").next().unwrap_or(element);
                out.code_block(&language(code).unwrap_or("text".into()), &indent::everywhere(&code_text(element)));
            }
            "para" | "p" | "div" | "example" | "remarks" | "hr" | "dl" | "dd" | "item" | "li" => out.paragraph(content),
            "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "dt" => out.paragraph(|out| out.span(Span::Bold, content)),
            "br" => {
                out.gap(Gap::Line);
                content(out);
            }
            "blockquote" => out.quote(content),
            "note" => out.quote(|out| {
                out.span(Span::Bold, |out| out.words(note_label(attribute("type").unwrap_or_default())));
                out.end_label();
                content(out);
            }),
            "table" => self.table(element, out),
            "list" if attribute("type") == Some("table") => self.table(element, out),
            "list" | "ul" | "ol" => {
                self.list(element, element.name == "ol" || attribute("type") == Some("number"), out)
            }
            "img" => match attribute("src").filter(|url| typed::is_absolute(url)) {
                Some(url) => out.picture(attribute("alt").unwrap_or_default(), url),
                None => out.words(attribute("alt").unwrap_or_default()),
            },
            PLAIN => element.text().lines().for_each(|line| {
                out.words(line);
                out.gap(if line.trim().is_empty() { Gap::Paragraph } else { Gap::Line });
            }),
            name => match INLINE_HTML.iter().find(|tag| tag.eq_ignore_ascii_case(name)) {
                Some(tag) => out.span(Span::Tag(tag), content),
                None if is_unknown(name) => self.as_typed(element, out),
                None => content(out),
            },
        }
    }

    /// An element that means nothing here is most often XML that the author forgot to escape.
    fn as_typed(&self, element: &Element, out: &mut Writer) {
        out.words(&start_tag(element));
        if !element.children.is_empty() {
            self.content(element, out);
            out.words(&format!("</{}>", element.name));
        }
    }

    fn reference(&self, element: &Element, cref: &str, out: &mut Writer) {
        self.note_cref(cref);
        let Mention { name, url } = mention(self.resolve, cref);
        match (url, has_label(element)) {
            (Some(url), true) => out.span(Span::Link(url), |out| self.content(element, out)),
            (Some(url), false) => out.span(Span::Link(url), |out| out.words(&name)),
            (None, true) => out.code(&code_text(element)),
            (None, false) => out.code(&name),
        }
    }

    /// docfx's own way to refer to an item, which Microsoft's comments use.
    fn uid(&self, element: &Element, uid: &str, out: &mut Writer) {
        let uid = percent_encoding::percent_decode_str(uid.split('?').next().unwrap_or(uid)).decode_utf8_lossy();
        self.reference(element, &comment_id_of(self.resolve, &uid), out);
    }

    /// Nothing says that a relative link leads anywhere from where the page will lie.
    fn hyperlink(&self, element: &Element, url: &str, out: &mut Writer) {
        match (typed::is_absolute(url), has_label(element)) {
            _ if let Some(uid) = url.strip_prefix("xref:") => self.uid(element, uid, out),
            (true, true) => out.span(Span::Link(url.to_owned()), |out| self.content(element, out)),
            (true, false) => out.span(Span::Link(url.to_owned()), |out| out.words(url)),
            (false, true) => self.content(element, out),
            (false, false) => out.code(url),
        }
    }

    fn inline_code(&self, element: &Element, out: &mut Writer) {
        match &element.children[..] {
            [Node::Element(see)] if see.name == "see" => self.element(see, out),
            _ => out.code(&code_text(element)),
        }
    }

    /// Many write `<code>` within a sentence, where `<c>` is meant.
    fn code(&self, element: &Element, stands_alone: bool, out: &mut Writer) {
        let (code, language) = (code_text(element), language(element));
        let is_block = code.contains('\n') || language.is_some() || (stands_alone && !out.is_in_list());
        if is_block && element.attribute("data-inline").is_none() {
            out.code_block(language.as_deref().unwrap_or("csharp"), &indent::everywhere(&code));
        } else {
            self.inline_code(element, out);
        }
    }

    fn list(&self, list: &Element, is_numbered: bool, out: &mut Writer) {
        for header in list.children_named("listheader") {
            out.paragraph(|out| out.span(Span::Bold, |out| self.item(header, out)));
        }
        out.list(is_numbered, |out| {
            for node in &list.children {
                match node {
                    Node::Element(header) if header.name == "listheader" => {}
                    Node::Element(item) if matches!(item.name, "item" | "li") => {
                        out.item();
                        self.item(item, out);
                    }
                    Node::Element(other) => self.element(other, out),
                    Node::Text(text) => out.words(text),
                    Node::Aside(_) => {}
                }
            }
        });
    }

    /// A term is in bold if something describes it.
    fn item(&self, item: &Element, out: &mut Writer) {
        let is_blank = |node: &Node| matches!(node, Node::Text(text) if text.trim().is_empty());
        let mut parts = item.children.iter().enumerate().filter(|(_, node)| !is_blank(node));
        match (parts.next(), parts.next()) {
            (Some((at, Node::Element(term))), Some(_)) if term.name == "term" => {
                out.span(Span::Bold, |out| self.content(term, out));
                out.end_label();
                for node in &item.children[at + 1..] {
                    match node {
                        Node::Text(text) => typed::write(text, out),
                        Node::Element(part) => self.element(part, out),
                        Node::Aside(_) => {}
                    }
                }
            }
            _ => self.content(item, out),
        }
    }

    fn table(&self, table: &Element, out: &mut Writer) {
        let rows = elements(&table.children).flat_map(|child| match child.name {
            "thead" | "tbody" | "tfoot" => elements(&child.children).collect(),
            _ => vec![child],
        });
        if !out.takes_blocks() {
            return rows.for_each(|row| {
                out.paragraph(|out| {
                    for (index, cell) in cells(row).into_iter().enumerate() {
                        if index > 0 {
                            out.end_label();
                        }
                        self.content(cell, out);
                    }
                });
            });
        }
        let mut rows = rows.peekable();
        let is_header = |row: &&Element| row.name == "listheader" || cells(row).iter().all(|cell| cell.name == "th");
        let render = |row| cells(row).into_iter().map(|cell| self.render(cell, Form::Cell)).collect::<Vec<_>>();
        let header = rows.next_if(is_header).map(render).unwrap_or_default();
        out.table(&header, &rows.map(render).collect::<Vec<_>>());
    }
}

fn cells<'e, 'a>(row: &'e Element<'a>) -> Vec<&'e Element<'a>> {
    let is_cell = |cell: &&Element| matches!(cell.name, "term" | "description" | "td" | "th");
    let cells: Vec<_> = elements(&row.children).filter(is_cell).collect();
    if cells.is_empty() { vec![row] } else { cells }
}

/// Whether it is neither a tag of documentation nor HTML whose content reads well alone.
fn is_unknown(name: &str) -> bool {
    const KNOWN: &str = "a abbr big center code conceptualLink description details exception font format include \
        inheritdoc param paramref q returns section see seealso span summary td term th tr typeparam typeparamref value xref";
    !KNOWN.split(' ').any(|known| known.eq_ignore_ascii_case(name))
}

fn has_label(element: &Element) -> bool {
    element.children.iter().any(|node| match node {
        Node::Text(text) => !text.trim().is_empty(),
        other => other.element().is_some(),
    })
}

/// Whether the child at `index` has its line to itself, in a section where code is expected.
fn stands_alone(parent: &Element, index: usize) -> bool {
    let text = |index: Option<usize>| match parent.children.get(index?)? {
        Node::Text(text) => Some(text.trim_matches([' ', '\t'])),
        _ => Some(""),
    };
    matches!(parent.name, "example" | "remarks")
        && text(index.checked_sub(1)).is_none_or(|text| text.is_empty() || text.ends_with(['\n', ':']))
        && text(Some(index + 1)).is_none_or(|text| text.is_empty() || text.starts_with('\n'))
}

/// The text inside, with the name of each item that an empty tag refers to.
pub(super) fn code_text(element: &Element) -> String {
    fn append(element: &Element, out: &mut String) {
        for node in &element.children {
            match node {
                Node::Text(text) => out.push_str(text),
                Node::Element(inner) if inner.name == "br" => out.push('\n'),
                Node::Element(inner) if is_foreign_to_code(inner.name) => {
                    out.push_str(&start_tag(inner));
                    append(inner, out);
                    out.extend((!inner.children.is_empty()).then(|| format!("</{}>", inner.name)));
                }
                Node::Element(inner) if inner.children.is_empty() => {
                    let name = ["langword", "name", "href"].iter().find_map(|name| inner.attribute(name));
                    out.extend(inner.attribute("cref").map(short_name).or(name.map(str::to_owned)));
                }
                Node::Element(inner) => append(inner, out),
                Node::Aside(text) => out.extend(["<!--", text, "-->"]),
            }
        }
    }
    let mut text = String::new();
    append(element, &mut text);
    text
}

/// Such an element is part of an example in XML.
fn is_foreign_to_code(name: &str) -> bool {
    !matches!(name, "see" | "paramref" | "typeparamref" | "c" | "code" | "para" | PLAIN) && !INLINE_HTML.contains(&name)
}

fn start_tag(element: &Element) -> String {
    let mut tag = format!("<{}", element.name);
    element.attributes.iter().for_each(|(key, value)| tag.extend([" ", key, "=\"", value, "\""]));
    tag + if element.children.is_empty() { "/>" } else { ">" }
}

fn language(code: &Element) -> Option<String> {
    let by_class = || code.attribute("class")?.split_once('-').filter(|(kind, _)| kind.starts_with("lang"));
    let by_file = || code.attribute("source")?.rsplit_once('.');
    let name = code.attribute("language").or(code.attribute("lang")).or_else(|| Some(by_class().or_else(by_file)?.1));
    name.map(str::trim).filter(|name| !name.is_empty()).map(typed::language)
}

fn note_label(kind: &str) -> &'static str {
    match &*kind.to_ascii_lowercase() {
        "tip" => "Tip",
        "warning" => "Warning",
        "caution" => "Caution",
        "important" => "Important",
        "security" => "Security note",
        "implement" | "implementnotes" => "Note to implementers",
        "caller" => "Note to callers",
        "inherit" | "inheritinfo" => "Note to inheritors",
        _ => "Note",
    }
}
