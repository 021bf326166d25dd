//! The Markdown copy of one file: the author's own text, but for what needs another file or docfx.

use std::ops::Range;

use crate::jobs::site::markdown::draft::Draft;
use crate::jobs::site::markdown::prepare::{self, Mask, Masks, Meaning, Piece};

pub(super) struct Copy<'a> {
    text: &'a str,
    masks: &'a Masks,
    /// The definitions of links that are still ahead, the last first. They are left out, since each link gets its target.
    definitions: Vec<Range<usize>>,
    copied: usize,
    out: Draft,
    /// Takes what would replace text that has been written already.
    discarded: Draft,
}

impl<'a> Copy<'a> {
    pub(super) fn new(text: &'a str, masks: &'a Masks, mut definitions: Vec<Range<usize>>) -> Self {
        definitions.sort_by_key(|range| std::cmp::Reverse(range.start));
        Self { text, masks, definitions, copied: 0, out: Draft::default(), discarded: Draft::default() }
    }

    /// Leaves out a part of the text, and returns the copy for what is to stand in its place. Parts come in their order.
    pub(super) fn replace(&mut self, range: Range<usize>) -> &mut Draft {
        if range.start < self.copied {
            return &mut self.discarded;
        }
        while let Some(definition) = self.definitions.pop_if(|definition| definition.start < range.start) {
            self.skip(definition);
        }
        self.skip(range);
        &mut self.out
    }

    /// As [`replace`](Self::replace) with `lines`, which stay in the list or quotation that the part is in.
    pub(super) fn replace_with_lines(&mut self, range: Range<usize>, lines: &Draft) {
        let line_end = format!("\n{}", prepare::margin(&self.text[..range.start]));
        self.replace(range).append_lines(lines, &line_end);
    }

    /// As [`replace_with_lines`](Self::replace_with_lines), with an empty line on each side.
    pub(super) fn replace_with_blocks(&mut self, range: Range<usize>, blocks: &Draft) {
        let line_end = format!("\n{}", prepare::margin(&self.text[..range.start]));
        let is_filled = |line: Option<&str>| line.is_some_and(|line| !line.trim_matches([' ', '\t', '>']).is_empty());
        let before = is_filled(self.text[..range.start].rsplit('\n').nth(1));
        let after = is_filled(self.text[range.end..].split('\n').nth(1));
        let out = self.replace(range);
        out.push(if before { &line_end } else { "" });
        out.append_lines(blocks, &line_end);
        out.push(if after { &line_end } else { "" });
    }

    fn skip(&mut self, range: Range<usize>) {
        for (_, piece) in self.masks.pieces(self.text.get(self.copied..range.start).unwrap_or_default()) {
            self.out.push(match piece {
                Piece::Text(text) => text,
                Piece::Mask(Mask { meaning: Meaning::Pipe, .. }) => "\\|",
                Piece::Mask(mask) => &mask.typed,
            });
        }
        self.copied = self.copied.max(range.end);
    }

    pub(super) fn finish(mut self) -> Draft {
        self.replace(self.text.len()..self.text.len());
        self.out
    }
}
