//! The lexer of all languages that a [`Grammar`] describes.

use super::cursor::{Class, Cursor, in_sight, run_of};
use super::grammar::{Grammar, Quote};
use super::names::Context;
use crate::base::code::tokens::is_in_word;
use crate::base::limits;

pub(super) fn read(cursor: &mut Cursor, grammar: &Grammar) {
    Program { grammar, holes: 0 }.read(cursor, None);
}

/// Reads up to the closing one of two `brackets`, whose opening one has been passed.
pub(super) fn read_inside(cursor: &mut Cursor, grammar: &Grammar, brackets: [u8; 2]) {
    Program { grammar, holes: 0 }.read(cursor, Some(brackets));
}

#[derive(Clone, Copy)]
struct Program<'g> {
    grammar: &'g Grammar,
    /// How many strings it is within.
    holes: usize,
}

impl Program<'_> {
    fn read(self, cursor: &mut Cursor, brackets: Option<[u8; 2]>) {
        let (mut context, mut depth) = (Context::default(), 0_usize);
        while let Some(byte) = cursor.peek() {
            if byte == b' ' {
                cursor.skip_blanks();
            } else if self.oddity(cursor) || self.comment(cursor) || self.literal(cursor, byte) {
                context.pass_value();
            } else if !self.name(cursor, &mut context) {
                match brackets {
                    Some([_, close]) if byte == close && depth == 0 => return,
                    Some([_, close]) if byte == close => depth -= 1,
                    Some([open, _]) if byte == open => depth += 1,
                    _ => {}
                }
                context.pass_mark(cursor, byte);
                cursor.skip(1);
            }
        }
    }

    fn oddity(self, cursor: &mut Cursor) -> bool {
        self.grammar.oddities.is_some_and(|read| read(cursor))
    }

    fn comment(self, cursor: &mut Cursor) -> bool {
        let Grammar { line_comment, block_comment, has_directives, .. } = *self.grammar;
        if line_comment.is_some_and(|start| cursor.rest().starts_with(start)) {
            cursor.paint_line(Class::Comment);
        } else if has_directives && cursor.peek() == Some(b'#') && cursor.starts_line() {
            cursor.paint_line(Class::Directive);
        } else {
            return block_comment.is_some_and(|(open, close)| cursor.paint_between(Class::Comment, open, close));
        }
        true
    }

    fn literal(self, cursor: &mut Cursor, byte: u8) -> bool {
        let rest = cursor.rest();
        let opens = |quote: &&Quote| quote.open.as_bytes()[0] == byte && rest.starts_with(quote.open);
        if byte.is_ascii_digit() {
            cursor.paint(Class::Literal, number(rest));
        } else if let Some(quote) = self.grammar.quotes.iter().find(opens) {
            self.string(cursor, quote);
        } else if let Some(length) = character(rest).filter(|_| self.grammar.has_characters) {
            cursor.paint(Class::String, length);
        } else {
            return false;
        }
        true
    }

    fn string(self, cursor: &mut Cursor, quote: &Quote) {
        let quote = Quote { hole: quote.hole.filter(|_| self.holes < limits::HIGHLIGHT_HOLES), ..*quote };
        let mut from = quote.open.len();
        loop {
            let (length, is_at_hole) = piece_of_string(cursor.rest(), from, &quote);
            let is_key = self.grammar.has_keys && cursor.rest()[length..].trim_start_matches(' ').starts_with(':');
            cursor.paint(if is_key { Class::Attribute } else { Class::String }, length);
            if !is_at_hole {
                return;
            }
            Self { holes: self.holes + 1, ..self }.read(cursor, Some(*b"{}"));
            from = 1;
        }
    }

    fn name(self, cursor: &mut Cursor, context: &mut Context) -> bool {
        let rest = cursor.rest();
        let start = usize::from(rest.starts_with('@'));
        let length = start + run_of(&rest[start..], is_in_word);
        if length == start {
            return false;
        }
        let (word, after) = rest.split_at(length);
        let class = self.grammar.at_name.filter(|_| start > 0);
        cursor.paint(class.unwrap_or_else(|| context.classify(self.grammar, word, after)), length);
        true
    }
}

/// The length of a string from the position `at` on, through its end or the start of a hole, and whether that is a hole.
pub(super) fn piece_of_string(text: &str, mut at: usize, quote: &Quote) -> (usize, bool) {
    while let Some(rest @ [byte, ..]) = text.as_bytes().get(at..) {
        if Some(*byte) == quote.escape {
            at += 2;
        } else if let Some(after) = rest.strip_prefix(quote.close.as_bytes()) {
            at += quote.close.len();
            if !(quote.is_doubled && after.starts_with(quote.close.as_bytes())) {
                return (at, false);
            }
            at += quote.close.len();
        } else if quote.hole == Some("{") && rest.starts_with(b"{{") {
            at += 2;
        } else if let Some(hole) = quote.hole.filter(|hole| rest.starts_with(hole.as_bytes())) {
            return (at + hole.len(), true);
        } else if *byte == b'\n' && !quote.spans_lines {
            return (at, false);
        } else {
            at += 1;
        }
    }
    (text.len(), false)
}

/// The length of the number that `text` starts with, with its suffix or unit. `1..2` and `1.Hours()` start with `1`.
pub(super) fn number(text: &str) -> usize {
    let bytes = text.as_bytes();
    let is_within = |at: usize| {
        let is_before_digit = bytes.get(at + 1).is_some_and(u8::is_ascii_digit);
        match bytes[at] {
            b'.' => is_before_digit,
            b'+' | b'-' => is_before_digit && text[..at].ends_with(['e', 'E']) && !text.starts_with("0x"),
            byte => byte.is_ascii_alphanumeric() || byte == b'_',
        }
    };
    (0..bytes.len()).find(|&at| !is_within(at)).unwrap_or(bytes.len())
}

/// The length of `'a'` or `'\u00e9'`, if `text` starts with such.
fn character(text: &str) -> Option<usize> {
    let inside = in_sight(text.strip_prefix('\'')?);
    let length = match inside.strip_prefix('\\') {
        Some(escaped) => 2 + run_of(escaped.get(1..)?, |c| c.is_ascii_hexdigit() || "{}".contains(c)),
        None => inside.chars().next()?.len_utf8(),
    };
    inside[length..].starts_with('\'').then_some(length + 2)
}
