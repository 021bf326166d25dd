//! Gathers words and marks into well-formed blocks.
//!
//! Tags nest as their authors please: a paragraph can stand within `<b>`, and white space on either side of a tag. So a
//! mark is closed at the end of each paragraph and opened again in the next, and a gap counts only once something follows it.

use std::borrow::Cow;
use std::mem::{replace, take};

use super::{Block, Mark, Span};

/// What comes before the next span, if another comes in this paragraph.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    #[default]
    None,
    Space,
    Line,
}

/// A mark whose content is being gathered.
struct OpenMark {
    /// `None` once a link has had its first paragraph. One that went on over many would repeat its URL in each.
    mark: Option<Mark>,
    /// Where its content begins in the current paragraph. `None` until it has some there.
    start: Option<usize>,
}

#[derive(Default)]
pub(super) struct Builder<'c> {
    /// The finished blocks of the innermost section, item, quote or cell.
    blocks: Vec<Block<'c>>,
    paragraph: Vec<Span<'c>>,
    gap: Gap,
    /// The outermost first.
    marks: Vec<OpenMark>,
    /// Whether a term has just ended, so that what describes it stays in its paragraph.
    follows_term: bool,
    /// How many lists are around what comes next.
    pub(super) list_depth: usize,
    /// How many constructs of the author's Markdown are around what comes next.
    pub(super) markdown_depth: usize,
}

impl<'c> Builder<'c> {
    /// The blocks that `content` adds, apart from those before it.
    pub(super) fn nested(&mut self, content: impl FnOnce(&mut Self)) -> Vec<Block<'c>> {
        self.close_paragraph();
        let outer = take(&mut self.blocks);
        content(self);
        self.close_paragraph();
        replace(&mut self.blocks, outer)
    }

    pub(super) fn is_in_link(&self) -> bool {
        self.marks.iter().any(|open| matches!(open.mark, None | Some(Mark::Link(_))))
    }

    pub(super) fn gap(&mut self, gap: Gap) {
        self.gap = self.gap.max(gap);
    }

    /// Text within a line. White space at either end is a gap.
    pub(super) fn words(&mut self, text: impl Into<Cow<'c, str>>) {
        let text = text.into();
        let is_space = |c: char| c.is_ascii_whitespace();
        let (has_gap_before, has_gap_after) = (text.starts_with(is_space), text.ends_with(is_space));
        let words = match text {
            Cow::Borrowed(text) => text.trim_ascii().into(),
            Cow::Owned(text) if has_gap_before || has_gap_after => text.trim_ascii().to_owned().into(),
            whole => whole,
        };
        if has_gap_before {
            self.gap(Gap::Space);
        }
        if !words.is_empty() {
            self.span(Span::Text(words));
            self.gap = if has_gap_after { Gap::Space } else { Gap::None };
        }
    }

    /// Two spans of code side by side become one, since Markdown would read them as one with backticks inside.
    pub(super) fn code(&mut self, code: impl Into<Cow<'c, str>>) {
        let code = code.into();
        let is_adjacent = self.gap == Gap::None && self.marks.iter().all(|open| open.start.is_some());
        match self.paragraph.last_mut() {
            _ if code.trim().is_empty() => {}
            Some(Span::Code(before)) if is_adjacent => before.to_mut().push_str(&code),
            _ => self.span(Span::Code(code)),
        }
    }

    pub(super) fn span(&mut self, span: Span<'c>) {
        let gap = take(&mut self.gap);
        match if take(&mut self.follows_term) { Gap::Space } else { gap } {
            // Room for a usual sentence with two tags in it, which so needs no second allocation.
            _ if self.paragraph.is_empty() => self.paragraph.reserve(12),
            Gap::None => {}
            Gap::Space => self.paragraph.push(Span::Space),
            Gap::Line => self.paragraph.push(Span::LineBreak),
        }
        self.marks.iter_mut().for_each(|open| _ = open.start.get_or_insert(self.paragraph.len()));
        self.paragraph.push(span);
    }

    pub(super) fn marked(&mut self, mark: Mark, content: impl FnOnce(&mut Self)) {
        let is_repeated = match &mark {
            Mark::Link(_) => self.is_in_link(),
            _ => self.marks.iter().any(|open| open.mark.as_ref() == Some(&mark)),
        };
        if is_repeated {
            return content(self);
        }
        self.marks.push(OpenMark { mark: Some(mark), start: None });
        content(self);
        if let Some(mut open) = self.marks.pop() {
            open.wrap(&mut self.paragraph);
        }
    }

    /// Ends a term with a colon, unless it ends with a mark of its own. What describes it follows on the same line.
    pub(super) fn end_term(&mut self) {
        fn ends_with_mark(spans: &[Span]) -> bool {
            match spans.last() {
                Some(Span::Text(text)) => text.ends_with([':', '.', '-']),
                Some(Span::Marked(Mark::Strong, inner)) => ends_with_mark(inner),
                _ => false,
            }
        }
        if !self.paragraph.is_empty() {
            if !ends_with_mark(&self.paragraph) {
                self.paragraph.push(Span::Text(":".into()));
            }
            self.follows_term = true;
        }
    }

    pub(super) fn paragraph(&mut self, content: impl FnOnce(&mut Self)) {
        self.end_paragraph();
        content(self);
        self.close_paragraph();
    }

    /// What comes next begins another paragraph, unless it describes a term.
    pub(super) fn end_paragraph(&mut self) {
        if !self.follows_term {
            self.close_paragraph();
        }
    }

    fn close_paragraph(&mut self) {
        self.follows_term = false;
        if !self.paragraph.is_empty() {
            self.marks.iter_mut().rev().for_each(|open| open.wrap(&mut self.paragraph));
            self.blocks.push(Block::Paragraph(take(&mut self.paragraph)));
        }
    }

    /// Adds a block after the current paragraph, unless it has nothing to show.
    pub(super) fn block(&mut self, block: Block<'c>) {
        let is_empty = match &block {
            Block::Paragraph(spans) => spans.is_empty(),
            Block::Code { code, .. } => code.trim().is_empty(),
            Block::List { items, .. } => items.is_empty(),
            Block::Quote { label, blocks } => label.is_none() && blocks.is_empty(),
            Block::Table { header, rows } => header.is_empty() && rows.is_empty(),
            Block::Rendered { html, .. } => html.is_empty(),
        };
        if !is_empty {
            self.close_paragraph();
            self.blocks.push(block);
        }
    }

    pub(super) fn quote(&mut self, label: Option<&'static str>, content: impl FnOnce(&mut Self)) {
        let blocks = self.nested(content);
        self.block(Block::Quote { label, blocks });
    }

    /// `items` gives the blocks of each item, from [`nested`](Self::nested).
    pub(super) fn list(&mut self, first_number: Option<usize>, items: impl FnOnce(&mut Self) -> Vec<Vec<Block<'c>>>) {
        self.list_depth += 1;
        let mut items = items(self);
        self.list_depth -= 1;
        items.retain(|item| !item.is_empty());
        self.block(Block::List { first_number, items });
    }
}

impl OpenMark {
    /// Puts the mark around its content in `paragraph`, if it has any there.
    fn wrap(&mut self, paragraph: &mut Vec<Span>) {
        let Some(start) = self.start.take() else { return };
        let mark = if matches!(self.mark, Some(Mark::Link(_))) { self.mark.take() } else { self.mark.clone() };
        if let Some(mark) = mark {
            let content = paragraph.split_off(start);
            paragraph.push(Span::Marked(mark, content));
        }
    }
}
