//! Stand-ins for what the parser must not read.
//!
//! A mask is a number between two marks. That of a whole line is written as a heading, which interrupts a paragraph and
//! ends with its line, as docfx's own blocks do. One that turns out to be in code is [restored](Masks::restored).

use std::borrow::Cow;
use std::ops::Range;

use super::directives::{Attributes, Directive, Embedding};

/// It is punctuation, as the ends of nearly all that it hides are, so that emphasis around it is read the same.
const MARK: &str = "\u{2e3e}";
const HEADING: &str = "# ";

pub(in super::super) struct Mask {
    pub(in super::super) typed: String,
    pub(in super::super) meaning: Meaning,
}

pub(in super::super) enum Meaning {
    /// Just what was typed.
    Literal,
    /// A `|` in a table that ends no cell.
    Pipe,
    /// A word with `@` in it. It adds nothing to a heading's ID, since docfx takes it for a reference.
    MailAddress,
    Emoji(&'static str),
    /// The text of `:::no-loc`.
    Text(String),
    /// The start or end tag for a delimiter such as `==`.
    Tag(&'static str),
    BareLink,
    Xref {
        target: String,
        is_optional: bool,
    },
    Formula(String),
    Include(Embedding),
    Directive(Directive),
    Attributes(Attributes),
    Line(Marker),
}

/// A line that is a block of its own, or the start or end of one.
pub(in super::super) enum Marker {
    Include(Embedding),
    Snippet(Embedding),
    /// `> [!NOTE]`, with the kind in upper case.
    Alert(String),
    /// `> [!div class="a"]`, with the attributes.
    Division(String),
    Video(String),
    Formula(String),
    Directive(Directive),
    /// `::: name` of a custom container.
    Container(Attributes),
    /// `:::name-end`. The name is empty for a custom container.
    End(String),
    /// `^^^`, which begins or ends a figure, with its caption.
    Figure(String),
    Abbreviation {
        short: String,
        long: String,
    },
    /// A further line of the block before.
    Continuation,
}

pub(in super::super) enum Piece<'a> {
    Text(&'a str),
    Mask(&'a Mask),
}

#[derive(Default)]
pub(in super::super) struct Masks {
    all: Vec<Mask>,
    /// The empty lines that the author did not write, counted from 0.
    pub(in super::super) added_lines: Vec<usize>,
}

impl Masks {
    /// Appends a new mask to `out`, and returns its number.
    pub(super) fn push(&mut self, out: &mut String, typed: &str, meaning: Meaning) -> usize {
        let heading = if matches!(meaning, Meaning::Line(_)) { HEADING } else { "" };
        out.extend([heading, MARK, itoa::Buffer::new().format(self.all.len()), MARK]);
        self.all.push(Mask { typed: typed.to_owned(), meaning });
        self.all.len() - 1
    }

    /// Appends the author's text, in which a mark must not be taken for ours.
    pub(super) fn push_text(&mut self, out: &mut String, mut text: &str) {
        while let Some(at) = find_mark(text) {
            out.push_str(&text[..at]);
            self.push(out, MARK, Meaning::Literal);
            text = &text[at + MARK.len()..];
        }
        out.push_str(text);
    }

    pub(super) fn redefine(&mut self, number: usize, meaning: Meaning) {
        self.all[number].meaning = meaning;
    }

    pub(in super::super) fn iter(&self) -> impl Iterator<Item = &Mask> {
        self.all.iter()
    }

    /// The mask that `text` begins with, and its length.
    fn leading(&self, text: &str) -> Option<(&Mask, usize)> {
        let rest = text.strip_prefix(MARK)?;
        let (number, rest) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
        Some((self.all.get(number.parse::<usize>().ok()?)?, text.len() - rest.strip_prefix(MARK)?.len()))
    }

    /// The mask that is all of `text`.
    pub(in super::super) fn alone(&self, text: &str) -> Option<&Mask> {
        self.leading(text).filter(|&(_, length)| length == text.len()).map(|(mask, _)| mask)
    }

    /// The masks of `text` and what is between them, each with its offset.
    pub(in super::super) fn pieces<'a: 't, 't>(&'a self, text: &'t str) -> impl Iterator<Item = (usize, Piece<'t>)> {
        let mut at = 0;
        std::iter::from_fn(move || {
            let (start, rest) = (at, text.get(at..).filter(|rest| !rest.is_empty())?);
            if let Some((mask, length)) = self.leading(rest) {
                at += length;
                return Some((start, Piece::Mask(mask)));
            }
            let length = find_mark(rest).map_or(rest.len(), |mark| if mark == 0 { MARK.len() } else { mark });
            at += length;
            let is_before_line = matches!(self.leading(&text[at..]), Some((Mask { meaning: Meaning::Line(_), .. }, _)));
            let own = &rest[..length];
            Some((start, Piece::Text(own.strip_suffix(HEADING).filter(|_| is_before_line).unwrap_or(own))))
        })
    }

    /// Where the mask is that begins at `start`. The range is empty if there is none.
    pub(in super::super) fn range_at(&self, text: &str, start: usize) -> Range<usize> {
        let start = text.floor_char_boundary(start);
        start..start + self.leading(&text[start..]).map_or(0, |(_, length)| length)
    }

    /// As [`restored`](Self::restored), for what the parser decoded from `source`. Entities there could spell a mask, and
    /// so have a long one written out many times.
    pub(in super::super) fn restored_from<'t>(&self, text: &'t str, source: &str) -> Cow<'t, str> {
        let is_ours = find_mark(text).is_some() && find_mark(source).is_some() && !source.contains("&#");
        if is_ours { self.restored(text) } else { text.into() }
    }

    /// `text` as it was typed.
    pub(in super::super) fn restored<'t>(&self, text: &'t str) -> Cow<'t, str> {
        if find_mark(text).is_none() {
            return text.into();
        }
        let typed = self.pieces(text).map(|(_, piece)| match piece {
            Piece::Text(text) => text,
            Piece::Mask(mask) => &mask.typed,
        });
        typed.collect::<String>().into()
    }
}

fn find_mark(text: &str) -> Option<usize> {
    memchr::memchr_iter(MARK.as_bytes()[0], text.as_bytes()).find(|&at| text[at..].starts_with(MARK))
}
