//! The blank lines that docfx puts around an HTML block, so that Markdown sees where it begins and ends.

use std::ops::Range;

use crate::describing::comments::indent::width_of_indent;

/// No real comment is indented further, and each block repeats its indentation.
const DEEPEST_INDENT: usize = 128;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Inline,
    Block,
    Pre,
}

impl Kind {
    fn of(tag: &str) -> Self {
        match tag {
            "pre" => Self::Pre,
            "p" | "ul" | "ol" | "table" | "example" => Self::Block,
            _ => Self::Inline,
        }
    }
}

/// Follows the children of one element as they are appended to a string. Each range is of that string.
pub(super) struct Siblings {
    /// `None` for the section itself.
    parent: Option<Kind>,
    parent_indent: Range<usize>,
    previous: Option<Kind>,
    /// The indentation of the last line of the latest text, or if that is a single line, the parent's.
    indent: Range<usize>,
    /// Where the text since the last tag begins.
    text_start: usize,
}

impl Siblings {
    /// For a section, in a string that so far holds its indentation alone.
    pub(super) fn of_section(out: &str) -> Self {
        Self::new(None, 0..out.len(), out)
    }

    /// For the content of `tag`, which was just opened.
    pub(super) fn inside(&self, tag: &str, out: &str) -> Self {
        Self::new(Some(Kind::of(tag)), self.indent.clone(), out)
    }

    fn new(parent: Option<Kind>, indent: Range<usize>, out: &str) -> Self {
        Self { parent, parent_indent: indent.clone(), previous: None, indent, text_start: out.len() }
    }

    /// The element `tag` was just closed.
    pub(super) fn after(&mut self, tag: &str, out: &str) {
        (self.previous, self.text_start) = (Some(Kind::of(tag)), out.len());
    }

    /// The element `next` is about to be opened, or with `None`, the parent closed.
    pub(super) fn before(&mut self, next: Option<&str>, out: &mut String) {
        let next = next.map(Kind::of);
        let [follows_block, precedes_block] = [self.previous, next].map(|kind| kind.is_some_and(|k| k != Kind::Inline));
        if (follows_block || precedes_block) && self.needs_blank_line(next, &out[self.text_start..]) {
            if self.text_start == out.len() {
                out.push_str("\n\n");
                out.extend_from_within(if next.is_some() { self.new_line_indent() } else { 0..0 });
            }
            if follows_block {
                self.space_start(out);
            }
            if precedes_block {
                self.space_end(out);
            }
        }
        if next.is_some() {
            self.note_indent(out);
        }
    }

    /// Between a block and text there is always one. Between two tags, only if just one of them is a `<pre>`.
    fn needs_blank_line(&self, next: Option<Kind>, text: &str) -> bool {
        let is_pre = |kind: Option<Kind>| kind.or(self.parent) == Some(Kind::Pre);
        is_pre(self.previous) != is_pre(next) || !text.trim_start().is_empty()
    }

    fn space_start(&self, out: &mut String) {
        let text = &out[self.text_start..];
        let content = text.trim_start_matches([' ', '\t']);
        match line_ends(text.bytes()) {
            0 if content.len() < text.len() && !content.is_empty() => out.insert_str(self.text_start, "\n\n"),
            0 => out.insert_str(self.text_start, &format!("\n\n{}", &out[self.new_line_indent()])),
            1 => out.insert(self.text_start, '\n'),
            _ => {}
        }
    }

    fn space_end(&mut self, out: &mut String) {
        match line_ends(out[self.text_start..].bytes().rev()) {
            0 => {
                self.note_indent(out);
                out.push_str("\n\n");
                out.extend_from_within(self.new_line_indent());
            }
            1 if self.parent.is_some() && !out[self.text_start..].trim().is_empty() => {
                out.truncate(out.trim_end_matches([' ', '\t']).len());
                out.push('\n');
                out.extend_from_within(self.parent_indent.clone());
            }
            1 => out.insert(out.trim_end_matches([' ', '\t']).len(), '\n'),
            _ => {}
        }
    }

    /// Inside an element, a line that is broken off is indented as that element is.
    fn new_line_indent(&self) -> Range<usize> {
        if self.parent.is_some() { &self.parent_indent } else { &self.indent }.clone()
    }

    fn note_indent(&mut self, out: &str) {
        let text = &out.as_bytes()[self.text_start..];
        match memchr::memrchr(b'\n', text) {
            Some(line_end) => {
                let start = self.text_start + line_end + 1;
                self.indent = start..start + indent_of(&out[start..]).len();
            }
            None if text.is_empty() => {}
            None => self.indent = self.parent_indent.clone(),
        }
    }
}

/// What a block on this line is indented by.
pub(super) fn indent_of(line: &str) -> &str {
    &line[..width_of_indent(line).min(DEEPEST_INDENT)]
}

/// How many lines end before the first thing that is no white space, up to two.
fn line_ends(bytes: impl Iterator<Item = u8>) -> usize {
    bytes.filter(|byte| !matches!(byte, b' ' | b'\t')).take(2).take_while(|byte| *byte == b'\n').count()
}
