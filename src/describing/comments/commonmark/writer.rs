//! Lays out paragraphs, lists and quotes in the Markdown on which GitHub, Python-Markdown and MDX agree.
//!
//! A paragraph or a list's item is one line. Code and tables stand outside every list and quote, because
//! Python-Markdown finds no fence inside one, and would then take the code for HTML.

use std::mem::{replace, take};

use super::escape;
use crate::describing::comments::prose::{Block, Mark, Row, Span};
use crate::describing::names::push_number;

/// Lists that nest deeper are written at this level, since each line repeats its indentation.
const DEEPEST_LIST: usize = 8;

/// A list that is being written.
struct List {
    /// That of the next item, if the list is numbered.
    number: Option<usize>,
    item: Item,
}

/// How far the current item of a list has been written.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Item {
    /// Its marker is written with its first paragraph.
    Due,
    Open,
    /// Code or a table has ended it, and the rest of it stands outside the list.
    Interrupted,
}

pub(super) struct Writer<'o> {
    out: &'o mut String,
    /// Where the text begins in `out`.
    start: usize,
    /// Whether everything goes on one line, as in a table's cell.
    is_one_line: bool,
    lists: Vec<List>,
    is_quoted: bool,
    last_line_was_item: bool,
    last_line_was_quoted: bool,
    /// Whether a label has just been written, so that the next paragraph stays on its line.
    follows_label: bool,
}

impl<'o> Writer<'o> {
    pub(super) fn new(out: &'o mut String, is_one_line: bool) -> Self {
        let [is_quoted, last_line_was_item, last_line_was_quoted, follows_label] = [false; 4];
        let (start, lists) = (out.len(), Vec::new());
        Self { out, start, is_one_line, lists, is_quoted, last_line_was_item, last_line_was_quoted, follows_label }
    }

    pub(super) fn blocks(&mut self, blocks: &[Block]) {
        for block in blocks {
            match block {
                Block::Paragraph(spans) => self.paragraph(spans),
                Block::Code { code, .. } if self.is_one_line => {
                    let lines = code.lines().filter(|line| !line.trim().is_empty());
                    lines.for_each(|line| self.paragraph(&[Span::Code(line.into())]));
                }
                Block::Code { language, code } => self.outside_lists(|out| escape::fence(out, language, code)),
                Block::Rendered { plain, .. } if self.is_one_line => self.paragraph(&[Span::Text(plain.trim().into())]),
                Block::Rendered { markdown, .. } => self.outside_lists(|out| out.push_str(markdown.trim_matches('\n'))),
                Block::List { first_number, items } => self.list(*first_number, items),
                Block::Quote { label, blocks } => self.quote(*label, blocks),
                Block::Table { header, rows } if self.is_one_line => {
                    [header].into_iter().chain(rows).for_each(|row| self.row_on_one_line(row));
                }
                Block::Table { header, rows } => self.outside_lists(|out| table(out, header, rows)),
            }
        }
    }

    fn paragraph(&mut self, spans: &[Span]) {
        let is_in_item = self.lists.iter().any(|list| list.item == Item::Open);
        let follows_label = take(&mut self.follows_label);
        match self.lists.last() {
            Some(List { item: Item::Due, .. }) => self.start_item(),
            _ if follows_label => return self.continue_line(" ", spans),
            _ if is_in_item || self.is_one_line && self.out.len() > self.start => {
                return self.continue_line("<br/>", spans);
            }
            _ => {
                self.last_line_was_item = false;
                self.start_line();
            }
        }
        let line = self.out.len();
        self.spans(spans);
        if !self.is_one_line {
            escape::line_start(self.out, line);
        }
    }

    fn continue_line(&mut self, gap: &str, spans: &[Span]) {
        self.out.push_str(gap);
        self.spans(spans);
    }

    fn spans(&mut self, spans: &[Span]) {
        for span in spans {
            match span {
                Span::Text(text) => escape::text(self.out, text),
                Span::UnknownTag(tag) => escape::text(self.out, tag),
                // GitHub takes code between dollar signs for a formula, and any other reader shows it as code.
                Span::Formula { source, .. } => self.between(&["$"], &[Span::Code(source.into())], &["$"]),
                Span::Space => self.out.push(' '),
                Span::LineBreak => self.out.push_str("<br/>"),
                Span::Code(code) if self.is_one_line => escape::code_in_cell(self.out, code.trim()),
                Span::Code(code) => escape::code(self.out, code.trim()),
                Span::Marked(Mark::Strong, inner) => self.between(&["**"], inner, &["**"]),
                Span::Marked(Mark::Emphasis, inner) => self.between(&["*"], inner, &["*"]),
                Span::Marked(Mark::Html(tag), inner) => self.between(&["<", tag, ">"], inner, &["</", tag, ">"]),
                Span::Marked(Mark::Link(url), inner) => {
                    escape::open_link(self.out);
                    self.spans(inner);
                    escape::close_link(self.out, url);
                }
                Span::Picture { description, url } => {
                    self.out.push_str("![");
                    escape::text(self.out, description);
                    escape::close_link(self.out, url);
                }
            }
        }
    }

    fn between(&mut self, before: &[&str], spans: &[Span], after: &[&str]) {
        self.out.extend(before.iter().copied());
        self.spans(spans);
        self.out.extend(after.iter().copied());
    }

    fn list(&mut self, first_number: Option<usize>, items: &[Vec<Block>]) {
        self.lists.push(List { number: first_number, item: Item::Due });
        for item in items {
            self.lists.last_mut().into_iter().for_each(|list| list.item = Item::Due);
            self.blocks(item);
        }
        self.lists.pop();
        self.last_line_was_item &= !self.lists.is_empty();
    }

    fn start_item(&mut self) {
        if self.is_one_line {
            self.out.push_str(if self.out.len() > self.start { "<br/>" } else { "" });
        } else {
            self.start_line();
            let depth = self.lists.iter().filter(|list| list.item == Item::Open).count();
            self.out.extend((0..depth.min(DEEPEST_LIST)).map(|_| "    "));
        }
        let Some(list) = self.lists.last_mut() else { return };
        match list.number {
            Some(number) => {
                push_number(self.out, number);
                self.out.push_str(". ");
            }
            None => self.out.push_str(if self.is_one_line { "• " } else { "- " }),
        }
        (list.item, list.number, self.last_line_was_item) = (Item::Open, list.number.map(|number| number + 1), true);
    }

    /// Within a list or a cell it is mere paragraphs.
    fn quote(&mut self, label: Option<&str>, blocks: &[Block]) {
        self.last_line_was_quoted &= self.is_quoted;
        let is_quoted = self.is_quoted || !self.is_one_line && self.lists.is_empty();
        let was_quoted = replace(&mut self.is_quoted, is_quoted);
        if let Some(label) = label {
            self.paragraph(&[Span::Marked(Mark::Strong, vec![Span::Text(label.into())]), Span::Text(":".into())]);
            self.follows_label = true;
        }
        self.blocks(blocks);
        (self.is_quoted, self.follows_label) = (was_quoted, false);
    }

    fn row_on_one_line(&mut self, row: &Row) {
        for (position, cell) in row.iter().filter(|cell| !cell.is_empty()).enumerate() {
            if position > 0 {
                self.out.push_str(if self.out.ends_with([':', '.', '-']) { "" } else { ":" });
                self.follows_label = true;
            }
            self.blocks(cell);
        }
    }

    fn start_line(&mut self) {
        self.out.push_str(match () {
            () if self.out.len() == self.start => "",
            () if self.last_line_was_item => "\n",
            () if self.last_line_was_quoted && self.is_quoted => "\n>\n",
            () => "\n\n",
        });
        self.out.push_str(if self.is_quoted { "> " } else { "" });
        self.last_line_was_quoted = self.is_quoted;
    }

    fn outside_lists(&mut self, write: impl FnOnce(&mut String)) {
        self.out.push_str(if self.out.len() == self.start { "" } else { "\n\n" });
        write(self.out);
        self.lists.iter_mut().filter(|list| list.item == Item::Open).for_each(|list| list.item = Item::Interrupted);
        (self.last_line_was_item, self.last_line_was_quoted, self.follows_label) = (false, false, false);
    }
}

/// Markdown has no table without a header, so that may be empty.
fn table(out: &mut String, header: &Row, rows: &[Row]) {
    let cells = |out: &mut String, row: &Row| {
        out.push('|');
        for cell in row {
            out.push(' ');
            super::cell(out, cell);
            out.push_str(" |");
        }
    };
    let width = rows.iter().map(Vec::len).fold(header.len(), usize::max);
    cells(out, header);
    out.extend([&"  |".repeat(width - header.len()), "\n|", &" --- |".repeat(width)]);
    for row in rows {
        out.push('\n');
        cells(out, row);
    }
}
