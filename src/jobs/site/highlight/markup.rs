//! XML, HTML with its scripts and styles, and Razor.

use super::cursor::{Class, Cursor, Lexer, in_sight, run_of};
use super::dotnet::CSHARP;
use super::languages::JAVASCRIPT;
use super::{program, styles};
use crate::base::code::tokens::is_in_word;

#[derive(Clone, Copy, PartialEq)]
enum Dialect {
    Xml,
    Html,
    Razor,
}

pub(super) fn xml(cursor: &mut Cursor) {
    read(cursor, Dialect::Xml);
}

pub(super) fn html(cursor: &mut Cursor) {
    read(cursor, Dialect::Html);
}

pub(super) fn razor(cursor: &mut Cursor) {
    read(cursor, Dialect::Razor);
}

fn read(cursor: &mut Cursor, dialect: Dialect) {
    const SECTIONS: [(Class, &str, &str); 4] = [
        (Class::Comment, "<!--", "-->"),
        (Class::String, "<![CDATA[", "]]>"),
        (Class::Directive, "<!", ">"),
        (Class::Directive, "<?", ">"),
    ];
    while let Some(byte) = cursor.peek() {
        let rest = cursor.rest();
        match byte {
            b'<' if SECTIONS.iter().any(|&(class, open, close)| cursor.paint_between(class, open, close)) => {}
            b'<' => tag(cursor, dialect),
            b'&' => {
                let name = 1 + run_of(&rest[1..], |c| c.is_ascii_alphanumeric() || c == '#');
                let is_entity = rest[name..].starts_with(';');
                cursor.paint(if is_entity { Class::Literal } else { Class::Plain }, name + usize::from(is_entity));
            }
            // A property of MSBuild.
            b'$' if dialect == Dialect::Xml && rest.starts_with("$(") => {
                let name = 2 + run_of(&rest[2..], is_in_word);
                let is_closed = rest[name..].starts_with(')');
                cursor.paint(if is_closed { Class::Attribute } else { Class::Plain }, name + usize::from(is_closed));
            }
            b'@' if dialect == Dialect::Razor && !cursor.before().ends_with(is_in_word) => transition(cursor),
            _ => cursor.skip(1),
        }
    }
}

fn is_in_name(c: char) -> bool {
    is_in_word(c) || "-:.@".contains(c)
}

fn tag(cursor: &mut Cursor, dialect: Dialect) {
    let is_end = cursor.rest().starts_with("</");
    cursor.skip(1 + usize::from(is_end));
    if !cursor.rest().starts_with(char::is_alphabetic) {
        return;
    }
    let name = &cursor.rest()[..run_of(cursor.rest(), is_in_name)];
    cursor.paint(Class::Keyword, name.len());
    while let Some(byte) = cursor.peek().filter(|byte| !b"<>".contains(byte)) {
        let rest = cursor.rest();
        match (byte, run_of(rest, is_in_name)) {
            (b'"' | b'\'', _) => drop(cursor.paint_between(Class::String, &rest[..1], &rest[..1])),
            (_, 0) => cursor.skip(1),
            (_, length) if cursor.before().ends_with('=') => cursor.paint(Class::String, length),
            (_, length) => cursor.paint(Class::Attribute, length),
        }
    }
    if dialect == Dialect::Xml || is_end || cursor.peek() != Some(b'>') || cursor.before().ends_with('/') {
        return;
    }
    let (end, lexer): (_, Lexer) = match name {
        "script" => ("</script", |cursor| program::read(cursor, &JAVASCRIPT)),
        "style" => ("</style", styles::css),
        _ => return,
    };
    cursor.skip(1);
    cursor.within(cursor.rest().find(end).unwrap_or(usize::MAX), lexer);
}

/// Razor's `@`, and the C# that it starts.
fn transition(cursor: &mut Cursor) {
    const DIRECTIVES: &str = "addTagHelper attribute implements inherits inject layout model namespace page rendermode \
        section typeparam";
    const STATEMENTS: &str = "do for foreach if lock switch try using while";
    if cursor.paint_between(Class::Comment, "@*", "*@") || cursor.paint_between(Class::Plain, "@@", "") {
        return;
    }
    let after = &cursor.rest()[1..];
    let word = &after[..run_of(after, is_in_word)];
    let is_among = |list: &str| list.split(' ').any(|other| other == word);
    let csharp = |cursor: &mut Cursor| program::read(cursor, &CSHARP);
    if matches!(word, "" | "code" | "functions") {
        cursor.paint(Class::Directive, 1 + word.len());
        if !word.is_empty() {
            cursor.skip(run_of(cursor.rest(), char::is_whitespace));
        }
        if let Some(brackets) = [*b"{}", *b"()"].into_iter().find(|[open, _]| cursor.peek() == Some(*open)) {
            cursor.skip(1);
            program::read_inside(cursor, &CSHARP, brackets);
        }
    } else if is_among(DIRECTIVES) && cursor.starts_line() {
        cursor.paint(Class::Directive, 1 + word.len());
        cursor.within(cursor.line().len(), csharp);
    } else if is_among(STATEMENTS) {
        // Its body is markup again.
        cursor.paint(Class::Directive, 1);
        cursor.within(run_of(in_sight(after), |c| c != '{' && c != '\n'), csharp);
    } else {
        let expression = &after[..run_of(after, |c| is_in_word(c) || c == '.')];
        cursor.paint(Class::Attribute, 1 + expression.trim_end_matches('.').len());
    }
}
