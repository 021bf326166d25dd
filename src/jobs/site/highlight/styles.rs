//! CSS, with the nesting, comments and variables of Sass and Less.

use super::cursor::{Class, Cursor, in_sight, run_of};
use super::grammar::{DOUBLE, SINGLE};
use super::program::{number, piece_of_string};
use crate::base::code::tokens::is_in_word;

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Selector,
    Property,
    Value,
}

pub(super) fn css(cursor: &mut Cursor) {
    // It is unknown between two statements.
    let mut current = None;
    while let Some(byte) = cursor.peek() {
        let rest = cursor.rest();
        if cursor.paint_between(Class::Comment, "/*", "*/") {
            continue;
        }
        if rest.starts_with("//") && !cursor.before().ends_with([':', '(']) {
            cursor.paint_line(Class::Comment);
            continue;
        }
        if byte.is_ascii_whitespace() || b"{};".contains(&byte) {
            current = current.filter(|_| byte.is_ascii_whitespace());
            cursor.skip(1);
            continue;
        }
        let part = *current.get_or_insert_with(|| part_at(rest));
        let sigil = usize::from(b".#@$!".contains(&byte));
        let name = sigil + run_of(&rest[sigil..], |c| is_in_word(c) || c == '-');
        let is_number =
            rest.bytes().take(3).find(|byte| !b"-.".contains(byte)).is_some_and(|byte| byte.is_ascii_digit());
        let (class, length) = match (byte, part) {
            (b'"', _) => (Class::String, piece_of_string(rest, 1, &DOUBLE).0),
            (b'\'', _) => (Class::String, piece_of_string(rest, 1, &SINGLE).0),
            _ if name == sigil => (Class::Plain, 1),
            (b'@' | b'!', _) => (Class::Keyword, name),
            (_, Part::Value) if is_number => {
                let length = 1 + number(&rest[1..]);
                (Class::Literal, length + usize::from(rest[length..].starts_with('%')))
            }
            (_, Part::Selector) => (Class::Type, name),
            (b'#', _) => (Class::Literal, name),
            (b'$', _) | (_, Part::Property) => (Class::Attribute, name),
            _ if rest.starts_with("--") => (Class::Attribute, name),
            _ if rest[name..].starts_with('(') => (Class::Function, name),
            _ => (Class::Plain, name),
        };
        cursor.paint(class, length);
        if byte == b':' && part == Part::Property {
            current = Some(Part::Value);
        }
    }
}

/// What the statement that `text` starts with begins as. What follows `@media` and its like reads as a value.
fn part_at(text: &str) -> Part {
    match in_sight(text).bytes().find(|byte| b"{};".contains(byte)) {
        _ if text.starts_with('@') => Part::Value,
        Some(b'{') => Part::Selector,
        _ => Part::Property,
    }
}
