//! The text that the Markdown parser is given for a run of a comment's nodes.
//!
//! Markdown can go round a tag, as in `**<paramref name="a"/>**`. So each tag becomes a placeholder: a number between two
//! object replacement characters. Those count as punctuation, as the tag's own brackets do for docfx.

use std::ops::Range;

use crate::describing::comments::indent::width_of_indent;
use crate::describing::comments::tree::{Element, Node};
use crate::describing::names::push_number;

const PLACEHOLDER: char = '\u{fffc}';

/// What the parser must not look into.
#[derive(Clone, Copy)]
pub(super) enum Atom<'c> {
    /// The child of the parent element at this index.
    Child(usize),
    /// Characters that are only text here, though Markdown would read them.
    Literal(&'c str),
    /// What follows the colon of `<xref:System.String>`.
    Xref(&'c str),
}

pub(super) struct Source<'c> {
    pub(super) text: String,
    atoms: Vec<Atom<'c>>,
}

impl<'c> Source<'c> {
    pub(super) fn new(parent: &'c Element, run: Range<usize>) -> Self {
        let mut source = Self { text: String::new(), atoms: Vec::new() };
        for index in run {
            match &parent.children[index] {
                Node::Text(text) => source.push_text(text),
                Node::Element(_) => source.push_atom(Atom::Child(index)),
                Node::Aside(_) => {}
            }
        }
        source
    }

    /// The text for the parser: without the indentation of the XML file, and with nothing at the end of a line.
    ///
    /// One line alone begins no block. Such a text as "> 0" or "- 1" is a value far more often than a quote or a list.
    /// So it gets a placeholder before it that stands for nothing.
    pub(super) fn markdown(&self) -> String {
        if !self.text.trim_ascii().contains('\n') {
            return format!("{PLACEHOLDER}{PLACEHOLDER}{}", self.text.trim_ascii());
        }
        // The first line follows a tag, so its indentation says nothing.
        let later = self.text.lines().skip(1).filter(|line| !line.trim_ascii().is_empty());
        let margin = later.map(width_of_indent).min().unwrap_or(0);
        let lines = self.text.lines().enumerate().map(|(number, line)| match number {
            0 => line.trim_ascii(),
            _ => line[margin.min(width_of_indent(line))..].trim_ascii_end(),
        });
        lines.flat_map(|line| [line, "\n"]).collect()
    }

    /// Takes a piece of the parser's output apart again: each run of text, with the atom that follows it.
    pub(super) fn parts<'t>(&self, text: &'t str) -> impl Iterator<Item = (&'t str, Option<Atom<'c>>)> {
        let mut parts = text.split(PLACEHOLDER);
        std::iter::from_fn(move || {
            let before = parts.next()?;
            Some((before, parts.next().and_then(|number| self.atoms.get(number.parse::<usize>().ok()?).copied())))
        })
    }

    fn push_atom(&mut self, atom: Atom<'c>) {
        self.text.push(PLACEHOLDER);
        push_number(&mut self.text, self.atoms.len());
        self.text.push(PLACEHOLDER);
        self.atoms.push(atom);
    }

    fn push_text(&mut self, text: &'c str) {
        let (mut done, mut is_in_url) = (0, false);
        for (at, c) in text.char_indices() {
            let rest = &text[at + c.len_utf8()..];
            is_in_url = if is_in_url { !c.is_whitespace() } else { c == ':' && rest.starts_with("//") };
            let is_literal = match c {
                // XML has decoded these already, so they begin no HTML and no entity.
                '<' | '&' | PLACEHOLDER => true,
                // Paths and patterns are full of backslashes, which stay unless they keep a mark from being read.
                '\\' => !rest.starts_with(['*', '_', '`']),
                // Formulas and the names of intrinsics, such as `2*x*y` and `svadrd[_u64base]_index`, are not emphasis.
                '*' => {
                    text[..at].ends_with(|c: char| c.is_ascii_alphanumeric())
                        && rest.starts_with(|c: char| c.is_ascii_alphanumeric())
                }
                '_' => is_in_url || text[..at].ends_with(['[', ']']),
                '~' => is_in_url,
                // "[Optional]: none" would define a link, and vanish.
                ':' => text[..at].ends_with(']') && !rest.trim_start_matches(' ').starts_with("http"),
                _ => false,
            };
            if !is_literal || at < done {
                continue;
            }
            self.text.push_str(&text[done..at]);
            let xref = rest.strip_prefix("xref:").filter(|_| c == '<').and_then(|rest| {
                let end = rest.find(|c: char| matches!(c, '<' | '>') || c.is_whitespace())?;
                rest[end..].starts_with('>').then(|| &rest[..end])
            });
            done = at + xref.map_or(c.len_utf8(), |xref| "<xref:>".len() + xref.len());
            self.push_atom(xref.map_or(Atom::Literal(&text[at..done]), Atom::Xref));
        }
        self.text.push_str(&text[done..]);
    }
}
