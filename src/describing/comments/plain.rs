//! A comment as lines of plain text.

use super::cref::short_name;
use super::indent;
use super::tree::{Comment, Element, Node, PLAIN, elements};

/// A part of a comment.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Section<'n> {
    Summary,
    Remarks,
    /// `<returns>` or `<value>`.
    Returns,
    Parameter(&'n str),
}

impl Section<'_> {
    pub(super) fn is(self, element: &Element) -> bool {
        match self {
            Self::Summary => element.name == "summary",
            Self::Remarks => element.name == "remarks",
            Self::Returns => matches!(element.name, "returns" | "value"),
            Self::Parameter(name) => element.name == "param" && element.attribute("name") == Some(name),
        }
    }
}

impl Comment<'_> {
    /// The section as text: a line for each paragraph, list item and line of code, with an empty one between blocks.
    /// No lines if it is absent or blank. A terminal needs them made [printable](crate::base::diagnostics::Printable).
    pub(crate) fn lines(&self, section: Section) -> Vec<String> {
        let mut page = Page::default();
        if let Some(element) = elements(&self.nodes).find(|element| section.is(element)) {
            page.nodes(&element.children);
        }
        page.end_line();
        page.lines
    }

    /// Each section with this tag as [`lines`](Self::lines) gives it, after the `name` or `cref` that it is about.
    pub(crate) fn all_lines(&self, tag: &str) -> impl Iterator<Item = (&str, Vec<String>)> {
        elements(&self.nodes).filter(move |element| element.name == tag).map(|element| {
            let mut page = Page::default();
            page.nodes(&element.children);
            page.end_line();
            (element.attribute("name").or_else(|| element.attribute("cref")).unwrap_or_default(), page.lines)
        })
    }
}

#[derive(Default)]
struct Page {
    lines: Vec<String>,
    line: String,
    /// What begins the next line that has any text: a list item's bullet.
    marker: String,
    wants_space: bool,
    wants_blank_line: bool,
    /// Inside a list item, where a paragraph runs on.
    in_item: bool,
}

impl Page {
    fn nodes(&mut self, nodes: &[Node]) {
        for node in nodes {
            match node {
                Node::Text(text) => self.prose(text),
                Node::Element(element) => self.element(element),
                Node::Aside(_) => {}
            }
        }
    }

    fn element(&mut self, element: &Element) {
        match element.name {
            PLAIN => self.verbatim(&element.text()),
            "br" => self.end_line(),
            "list" | "ul" | "ol" | "table" => self.list(element),
            "code" | "pre" if element.text().contains('\n') => self.code(&element.text()),
            "para" | "p" | "note" | "div" | "example" => {
                self.end_block();
                self.nodes(&element.children);
                self.end_block();
            }
            _ if !element.children.is_empty() => self.nodes(&element.children),
            _ => {
                let attribute = |names: &[&str]| names.iter().find_map(|name| element.attribute(name));
                match (attribute(&["langword", "name", "href"]), attribute(&["cref", "uid"])) {
                    (Some(text), _) => self.words(text),
                    (None, Some(cref)) if element.name != "inheritdoc" => self.words(&short_name(cref)),
                    _ => {}
                }
            }
        }
    }

    /// Text in which a blank line ends a paragraph, as in Markdown.
    fn prose(&mut self, text: &str) {
        for (index, line) in text.split_inclusive('\n').enumerate() {
            if index > 0 && line.ends_with('\n') && line.trim_ascii().is_empty() {
                self.end_block();
            }
            self.words(line);
        }
    }

    fn words(&mut self, text: &str) {
        let words = text.trim_ascii();
        self.wants_space |= text.trim_ascii_start().len() < text.len();
        if words.is_empty() {
            return;
        } else if self.line.is_empty() {
            self.line.reserve(self.marker.len() + words.len());
            self.line.push_str(&std::mem::take(&mut self.marker));
        } else if self.wants_space {
            self.line.push(' ');
        }
        self.wants_space = text.trim_ascii_end().len() < text.len();
        // Most text has single spaces only. A test that never stops early is done on many bytes at once.
        let pairs = words.as_bytes().iter().zip(&words.as_bytes()[1..]);
        if pairs.fold(false, |is_odd, (&byte, &next)| is_odd | (byte < b' ') | (byte == b' ') & (next == b' ')) {
            self.line.push_str(&words.split_ascii_whitespace().collect::<Vec<_>>().join(" "));
        } else {
            self.line.push_str(words);
        }
    }

    fn code(&mut self, code: &str) {
        self.end_block();
        self.end_line();
        indent::everywhere(code).lines().for_each(|line| self.push(line.trim_end().to_owned()));
        self.end_block();
    }

    fn verbatim(&mut self, text: &str) {
        self.end_line();
        let lines = text.trim_end().lines().map(str::trim_end).skip_while(|line| line.is_empty());
        lines.for_each(|line| self.push(line.to_owned()));
    }

    fn list(&mut self, list: &Element) {
        self.end_block();
        let was_in_item = std::mem::replace(&mut self.in_item, true);
        let is_numbered = list.name == "ol" || list.attribute("type") == Some("number");
        let rows = elements(&list.children).flat_map(|child| match child.name {
            "thead" | "tbody" => elements(&child.children).collect(),
            _ => vec![child],
        });
        let mut number = 0;
        for row in rows {
            self.end_line();
            number += usize::from(row.name != "listheader");
            self.marker = match row.name {
                "listheader" => String::new(),
                _ if is_numbered => format!("{number}. "),
                _ => "- ".to_owned(),
            };
            self.row(row);
        }
        self.end_line();
        self.marker.clear();
        self.in_item = was_in_item;
        self.end_block();
    }

    fn row(&mut self, row: &Element) {
        let mut follows_cell = false;
        for node in &row.children {
            let is_cell = node.element().is_some_and(|cell| matches!(cell.name, "term" | "description" | "td" | "th"));
            if is_cell && std::mem::replace(&mut follows_cell, true) && !self.line.is_empty() {
                self.wants_space = false;
                self.words(": ");
            }
            self.nodes(std::slice::from_ref(node));
        }
    }

    fn end_block(&mut self) {
        self.wants_space = true;
        if !self.in_item {
            self.end_line();
            self.wants_blank_line = true;
        }
    }

    fn end_line(&mut self) {
        if !self.line.is_empty() {
            let line = std::mem::take(&mut self.line);
            self.push(line);
        }
    }

    fn push(&mut self, line: String) {
        if std::mem::take(&mut self.wants_blank_line) && !self.lines.is_empty() {
            self.lines.push(String::new());
        }
        self.lines.push(line);
    }
}
