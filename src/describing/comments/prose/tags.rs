//! What each tag inside a section becomes.

use std::borrow::Cow;

use super::builder::{Builder, Gap};
use super::mention::{Mention, comment_id_of, mention};
use super::{Block, Lowering, Mark, Span, markdown, typed};
use crate::describing::comments::cref::short_name;
use crate::describing::comments::indent;
use crate::describing::comments::tree::{Element, Node, PLAIN, elements};

/// The author's HTML that is kept, without its attributes.
const INLINE_HTML: [&str; 15] =
    ["b", "strong", "i", "em", "u", "s", "del", "ins", "sub", "sup", "kbd", "mark", "small", "var", "cite"];

const PARAGRAPHS: [&str; 10] = ["para", "p", "div", "example", "remarks", "hr", "dl", "dd", "item", "li"];

/// A page has headings of its own, so these become paragraphs in bold.
const HEADINGS: [&str; 7] = ["h1", "h2", "h3", "h4", "h5", "h6", "dt"];

impl<'c> Lowering<'_> {
    pub(super) fn content(self, parent: &'c Element, out: &mut Builder<'c>) {
        if self.reads_markdown && markdown::may_be_in(self, &parent.children) {
            return markdown::lower(self, parent, out);
        }
        (0..parent.children.len()).for_each(|index| self.child(parent, index, out));
    }

    /// One child of `parent`. Text is taken as it was typed.
    pub(super) fn child(self, parent: &'c Element, index: usize, out: &mut Builder<'c>) {
        match &parent.children[index] {
            Node::Text(text) => typed::lower(text, out),
            Node::Element(code) if code.name == "code" => self.code(code, stands_alone(parent, index), out),
            Node::Element(element) => self.element(element, out),
            Node::Aside(_) => {}
        }
    }

    fn element(self, element: &'c Element, out: &mut Builder<'c>) {
        let content = |out: &mut Builder<'c>| self.content(element, out);
        let attribute = |name| element.attribute(name).map(str::trim).filter(|value| !value.is_empty());
        let label = || has_label(element).then_some(element);
        match element.name {
            "see" | "seealso" | "exception" | "a" if let Some(cref) = attribute("cref") => {
                self.reference(cref, label(), out)
            }
            "see" | "seealso" | "a" if let Some(url) = attribute("href") => self.hyperlink(url, label(), out),
            "xref" if let Some(uid) = attribute("uid").or(attribute("href")) => {
                self.reference(&self.comment_id(uid), label(), out)
            }
            "see" if let Some(word) = attribute("langword") => out.code(word),
            "paramref" | "typeparamref" if let Some(name) = attribute("name") => out.code(name),
            "c" | "tt" | "samp" | "languageKeyword" => self.inline_code(element, out),
            "pre" => {
                let code = element.children_named("code").next().unwrap_or(element);
                let language = language(code).unwrap_or("text".into());
                out.block(Block::Code { language, code: indent::everywhere(&code_text(element)) });
            }
            name if PARAGRAPHS.contains(&name) => out.paragraph(content),
            name if HEADINGS.contains(&name) => out.paragraph(|out| out.marked(Mark::Strong, content)),
            "br" => {
                out.gap(Gap::Line);
                content(out);
            }
            "blockquote" => out.quote(None, content),
            "note" => out.quote(Some(note_label(attribute("type").unwrap_or_default())), content),
            "table" => self.table(element, out),
            "list" if attribute("type") == Some("table") => self.table(element, out),
            "list" | "ul" | "ol" => {
                self.list(element, element.name == "ol" || attribute("type") == Some("number"), out)
            }
            "img" => {
                self.picture(attribute("alt").unwrap_or_default().to_owned(), attribute("src").unwrap_or_default(), out)
            }
            PLAIN => element.text().lines().for_each(|line| {
                out.words(line.to_owned());
                if line.trim().is_empty() { out.end_paragraph() } else { out.gap(Gap::Line) }
            }),
            name => match INLINE_HTML.iter().find(|tag| tag.eq_ignore_ascii_case(name)) {
                Some(tag) => out.marked(Mark::Html(tag), content),
                None if is_unknown(name) => self.unknown(element, out),
                None => content(out),
            },
        }
    }

    fn unknown(self, element: &'c Element, out: &mut Builder<'c>) {
        out.span(Span::UnknownTag(start_tag(element)));
        if !element.children.is_empty() {
            self.content(element, out);
            out.span(Span::UnknownTag(format!("</{}>", element.name)));
        }
    }

    /// A link to an item, or its name as code if it has no page. `label` has the author's own words for it.
    pub(super) fn reference(self, cref: &str, label: Option<&'c Element>, out: &mut Builder<'c>) {
        let Mention { name, url } = mention(self.resolve, cref);
        match (url, label) {
            (Some(url), Some(label)) => out.marked(Mark::Link(url), |out| self.content(label, out)),
            (Some(url), None) => out.marked(Mark::Link(url), |out| out.words(name)),
            (None, Some(label)) => out.code(code_text(label)),
            (None, None) => out.code(name),
        }
    }

    /// The comment ID for an `xref`, which is docfx's own way to refer to an item. Microsoft's comments use it.
    pub(super) fn comment_id(self, xref: &str) -> String {
        let uid = percent_encoding::percent_decode_str(xref.split('?').next().unwrap_or(xref)).decode_utf8_lossy();
        comment_id_of(self.resolve, &uid)
    }

    /// A link that leads nowhere keeps its label.
    fn hyperlink(self, url: &'c str, label: Option<&'c Element>, out: &mut Builder<'c>) {
        match (self.url(url), label) {
            _ if let Some(xref) = url.strip_prefix("xref:") => self.reference(&self.comment_id(xref), label, out),
            (Some(target), Some(label)) => out.marked(Mark::Link(target), |out| self.content(label, out)),
            (Some(target), None) => out.marked(Mark::Link(target), |out| out.words(url)),
            (None, Some(label)) => self.content(label, out),
            (None, None) => out.code(url),
        }
    }

    fn inline_code(self, element: &'c Element, out: &mut Builder<'c>) {
        match &element.children[..] {
            [Node::Element(see)] if see.name == "see" => self.element(see, out),
            _ => out.code(code_text(element)),
        }
    }

    /// Many write `<code>` within a sentence, where `<c>` is meant.
    fn code(self, element: &'c Element, stands_alone: bool, out: &mut Builder<'c>) {
        let (code, language) = (code_text(element), language(element));
        let is_block = code.contains('\n') || language.is_some() || (stands_alone && out.list_depth == 0);
        if is_block && element.attribute("data-inline").is_none() {
            out.block(Block::Code { language: language.unwrap_or("csharp".into()), code: indent::everywhere(&code) });
        } else {
            self.inline_code(element, out);
        }
    }

    /// A list of definitions is a list like any other, whose items begin with their terms.
    fn list(self, list: &'c Element, is_numbered: bool, out: &mut Builder<'c>) {
        for header in list.children_named("listheader") {
            out.paragraph(|out| out.marked(Mark::Strong, |out| self.item(header, out)));
        }
        // What stands between the items belongs to the one before it.
        let rest = |nodes: &'c [Node], out: &mut Builder<'c>| {
            for node in nodes {
                match node {
                    Node::Element(other) if other.name != "listheader" => self.element(other, out),
                    Node::Text(text) => out.words(&**text),
                    _ => {}
                }
            }
        };

        let first_item = list.children.iter().position(|node| as_item(node).is_some());
        let (before, items) = list.children.split_at(first_item.unwrap_or(list.children.len()));
        out.paragraph(|out| rest(before, out));
        out.list(is_numbered.then_some(1), |out| {
            let lower = |nodes: &'c [Node]| {
                out.nested(|out| {
                    as_item(&nodes[0]).into_iter().for_each(|item| self.item(item, out));
                    rest(&nodes[1..], out);
                })
            };
            items.chunk_by(|_, next| as_item(next).is_none()).map(lower).collect()
        });
    }

    /// A term is in bold if something describes it.
    fn item(self, item: &'c Element, out: &mut Builder<'c>) {
        let is_blank = |node: &Node| matches!(node, Node::Text(text) if text.trim().is_empty());
        let mut parts = item.children.iter().enumerate().filter(|(_, node)| !is_blank(node));
        match (parts.next(), parts.next()) {
            (Some((at, Node::Element(term))), Some(_)) if term.name == "term" => {
                out.marked(Mark::Strong, |out| self.content(term, out));
                out.end_term();
                (at + 1..item.children.len()).for_each(|index| self.child(item, index, out));
            }
            _ => self.content(item, out),
        }
    }

    fn table(self, table: &'c Element, out: &mut Builder<'c>) {
        let rows = elements(&table.children).flat_map(|child| match child.name {
            "thead" | "tbody" | "tfoot" => elements(&child.children).collect(),
            _ => vec![child],
        });
        let mut rows = rows.peekable();
        let is_header = |row: &&Element| row.name == "listheader" || cells(row).iter().all(|cell| cell.name == "th");
        let mut lower =
            |row| Vec::from_iter(cells(row).into_iter().map(|cell| out.nested(|out| self.content(cell, out))));
        let header = rows.next_if(is_header).map(&mut lower).unwrap_or_default();
        let rows = rows.map(lower).collect();
        out.block(Block::Table { header, rows });
    }

    /// A picture that a browser could not fetch is shown by its description.
    pub(super) fn picture(self, description: String, url: &str, out: &mut Builder) {
        match self.url(url).filter(|_| !url.is_empty()) {
            Some(url) => out.span(Span::Picture { description, url }),
            None => out.words(description),
        }
    }
}

/// The name that an empty tag stands for, as [`Lowering::PLAIN`] has it. `None` if the element is anything more, or blank.
pub(crate) fn name_in<'c>(element: &'c Element) -> Option<Cow<'c, str>> {
    let ([(key, value)], []) = (&element.attributes[..], &element.children[..]) else { return None };
    let name: Cow<str> = match (element.name, *key) {
        ("see", "cref") => short_name(value.trim()).into(),
        ("see", "langword") | ("paramref" | "typeparamref", "name") => value.trim().into(),
        _ => return None,
    };
    (!name.trim().is_empty()).then_some(name)
}

/// Whether the element takes lines of its own, so that no construct of Markdown goes on past it.
pub(super) fn is_block(element: &Element) -> bool {
    match element.name {
        "pre" | "blockquote" | "note" | "table" | "list" | "ul" | "ol" | PLAIN => true,
        "code" => code_text(element).contains('\n') || language(element).is_some(),
        name => PARAGRAPHS.contains(&name) || HEADINGS.contains(&name),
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
pub(super) fn code_text<'c>(element: &'c Element) -> Cow<'c, str> {
    if let [Node::Text(text)] = &element.children[..] {
        return Cow::Borrowed(text);
    }
    let mut text = String::new();
    element.children.iter().for_each(|node| append_as_code(node, &mut text));
    text.into()
}

pub(super) fn append_as_code(node: &Node, out: &mut String) {
    let content = |out: &mut String| node.children().iter().for_each(|child| append_as_code(child, out));
    match node {
        Node::Text(text) => out.push_str(text),
        Node::Element(element) if element.name == "br" => out.push('\n'),
        Node::Element(element) if is_foreign_to_code(element.name) => {
            out.push_str(&start_tag(element));
            content(out);
            out.extend((!element.children.is_empty()).then(|| format!("</{}>", element.name)));
        }
        Node::Element(element) if element.children.is_empty() => {
            let name = ["langword", "name", "href"].iter().find_map(|name| element.attribute(name));
            out.extend(element.attribute("cref").map(short_name).or(name.map(str::to_owned)));
        }
        Node::Element(_) => content(out),
        Node::Aside(text) => out.extend(["<!--", text, "-->"]),
    }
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

pub(super) fn note_label(kind: &str) -> &'static str {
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

fn as_item<'n, 'x>(node: &'n Node<'x>) -> Option<&'n Element<'x>> {
    node.element().filter(|item| matches!(item.name, "item" | "li"))
}
