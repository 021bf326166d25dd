//! A comment's blocks as lines of plain text.

use super::prose::{self, Block, Lowering, Section, Span};
use super::tree::{Comment, Element, Node, PLAIN, elements};
use crate::base::scan;

impl Comment<'_> {
    /// One section as [`lines`] lays it out. It has no lines if it is absent or blank.
    #[inline]
    pub(crate) fn lines(&self, section: Section) -> Vec<String> {
        let (mut first, mut count) = (None, 0);
        for element in elements(&self.nodes).filter(|element| section.is(element)) {
            (first, count) = (first.or(Some(element)), count + 1);
        }
        let Some(first) = first else { return Vec::new() };
        (count == 1).then(|| one_line(first)).flatten().unwrap_or_else(|| self.lines_of_tree(section, first))
    }

    fn lines_of_tree(&self, section: Section, first: &Element) -> Vec<String> {
        match mapped_text(first) {
            // Text from a container is plain already, and must come out as it went in.
            Some(text) => {
                text.trim_end().lines().map(|line| line.trim_end().to_owned()).skip_while(String::is_empty).collect()
            }
            None => lines(&Lowering::PLAIN.section(self, section)),
        }
    }
}

/// Most sections are one line of words and names, for which no tree need be built.
fn one_line(section: &Element) -> Option<Vec<String>> {
    const USUAL_LENGTH: usize = 128;
    let mut page = Page { line: String::with_capacity(USUAL_LENGTH), ..Page::default() };
    for (position, node) in section.children.iter().enumerate() {
        match node {
            Node::Text(text) => {
                let text = if position == 0 { text.trim_ascii_start() } else { text };
                let text = if position + 1 == section.children.len() { text.trim_ascii_end() } else { text };
                (!scan::any(text, |byte| byte.one_of(b"\n"))).then(|| page.words(text))?;
            }
            Node::Element(element) => page.words(&prose::name_in(element)?),
            Node::Aside(_) => return None,
        }
    }
    Some(if page.line.is_empty() { Vec::new() } else { vec![page.line] })
}

fn mapped_text(section: &Element) -> Option<String> {
    matches!(&section.children[..], [Node::Element(only)] if only.name == PLAIN).then(|| section.text())
}

/// A line for each paragraph, list item, row and line of code, with an empty one between blocks.
///
/// A terminal needs them made [printable](crate::Printable).
pub(crate) fn lines(blocks: &[Block]) -> Vec<String> {
    let mut page = Page::default();
    page.blocks(blocks);
    page.lines
}

#[derive(Default)]
struct Page {
    lines: Vec<String>,
    line: String,
    /// What begins the next line that has any text: a list item's bullet.
    marker: String,
    wants_space: bool,
    wants_blank_line: bool,
    /// Whether this is within a list item or a row, where paragraphs run on.
    is_in_item: bool,
}

impl Page {
    fn blocks(&mut self, blocks: &[Block]) {
        for block in blocks {
            match block {
                Block::Paragraph(spans) => self.spans(spans),
                Block::Code { code, .. } => {
                    self.end_line();
                    code.lines().for_each(|line| self.push(line.trim_end().to_owned()));
                }
                Block::List { first_number, items } => {
                    for (position, item) in items.iter().enumerate() {
                        let marker = first_number.map_or("- ".to_owned(), |first| format!("{}. ", first + position));
                        self.item(marker, std::slice::from_ref(item));
                    }
                }
                Block::Rendered { plain, .. } => self.words(plain),
                Block::Quote { blocks, .. } => self.blocks(blocks),
                Block::Table { header, rows } => {
                    self.item(String::new(), header);
                    rows.iter().for_each(|row| self.item("- ".to_owned(), row));
                }
            }
            self.wants_space = true;
            if !self.is_in_item {
                self.end_line();
                self.wants_blank_line = true;
            }
        }
    }

    /// A list item is a row of one cell.
    fn item(&mut self, marker: String, cells: &[Vec<Block>]) {
        self.end_line();
        self.marker = marker;
        let was_in_item = std::mem::replace(&mut self.is_in_item, true);
        for cell in cells {
            if !self.line.is_empty() {
                self.wants_space = false;
                self.words(": ");
            }
            self.blocks(cell);
        }
        self.end_line();
        self.marker.clear();
        self.is_in_item = was_in_item;
    }

    fn spans(&mut self, spans: &[Span]) {
        for span in spans {
            match span {
                Span::Text(text) | Span::Code(text) => self.words(text),
                Span::Formula { source, .. } => self.words(source),
                Span::Space => self.wants_space = true,
                Span::LineBreak => self.end_line(),
                Span::Marked(_, inner) => self.spans(inner),
                Span::Picture { .. } | Span::UnknownTag(_) => {}
            }
        }
    }

    fn words(&mut self, text: &str) {
        let words = text.trim_ascii();
        self.wants_space |= text.trim_ascii_start().len() < text.len();
        if words.is_empty() {
            return;
        } else if self.line.is_empty() {
            self.line.reserve(self.marker.len() + words.len());
            self.line.push_str(&self.marker);
            self.marker.clear();
        } else if self.wants_space {
            self.line.push(' ');
        }
        self.wants_space = text.trim_ascii_end().len() < text.len();
        if scan::any_pair(words, |byte, next| byte.within(0..=0x1f) | byte.one_of(b" ") & next.one_of(b" ")) {
            self.line.push_str(&words.split_ascii_whitespace().collect::<Vec<_>>().join(" "));
        } else {
            self.line.push_str(words);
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

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    const PIECE: &str = "a|b\\.| |\t|\n|\u{a0}|- |```|https://x|<c>d </c>|<paramref name=\"( ?e|\u{a0})?\"/>|<see langword=\"f\"/>\
        |<see( href=\"g\")? cref=\"(T:A\\.(B| `1)|M:A\\.B|)\"/>|<see cref=\"T:A\">h</see>";

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 3000, failure_persistence: None, ..Default::default() })]

        #[test]
        fn one_line_reads_as_its_tree_does(pieces in prop::collection::vec(PIECE, 0..7)) {
            let xml = format!("<member><summary>{}</summary></member>", pieces.concat());
            let comment = crate::describing::comments::tree::parse(xml.as_bytes()).ok().unwrap();
            prop_assert_eq!(comment.lines(Section::Summary), lines(&Lowering::PLAIN.section(&comment, Section::Summary)));
        }
    }
}
