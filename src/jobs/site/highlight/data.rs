//! JSON, TOML, INI, YAML, HTTP and diffs. All but the first two are read by the line.

use std::sync::LazyLock;

use super::cursor::{BLANKS, Class, Cursor, in_sight, run_of};
use super::grammar::{DOUBLE, Grammar, Role, SINGLE, TRIPLE, TRIPLE_SINGLE, Words};
use super::markup;
use super::program::{self, piece_of_string};

/// With comments.
pub(super) static JSON: LazyLock<Grammar> = LazyLock::new(|| Grammar {
    words: Words::new(&[(Role::Literal, "false null true")]),
    line_comment: Some("//"),
    block_comment: Some(("/*", "*/")),
    quotes: vec![DOUBLE, SINGLE],
    has_keys: true,
    ..Grammar::default()
});

pub(super) static TOML: LazyLock<Grammar> = LazyLock::new(|| Grammar {
    words: Words::new(&[(Role::Literal, "false inf nan true")]),
    line_comment: Some("#"),
    quotes: vec![TRIPLE, TRIPLE_SINGLE.raw(), DOUBLE, SINGLE.raw()],
    oddities: Some(table_or_key),
    ..Grammar::default()
});

fn table_or_key(cursor: &mut Cursor) -> bool {
    let rest = in_sight(cursor.rest());
    let key = run_of(rest, |c| c.is_alphanumeric() || "_-.".contains(c));
    if key > 0 && rest[key..].trim_start_matches(BLANKS).starts_with('=') {
        cursor.paint(Class::Attribute, key);
    } else if rest.starts_with('[') && cursor.before().bytes().next_back().is_none_or(|byte| byte == b'\n') {
        cursor.paint(Class::Type, cursor.line().rfind(']').map_or(1, |end| end + 1));
    } else {
        return false;
    }
    true
}

/// Calls `read` for each line, which is all that it sees.
fn by_line<'t>(cursor: &mut Cursor<'t>, mut read: impl FnMut(&mut Cursor<'t>)) {
    while cursor.peek().is_some() {
        cursor.within(cursor.line().len(), &mut read);
        cursor.skip_line();
    }
}

pub(super) fn ini(cursor: &mut Cursor) {
    by_line(cursor, |cursor| {
        cursor.skip_blanks();
        match (cursor.peek(), cursor.rest().split_once('=')) {
            (Some(b'#' | b';'), _) => cursor.paint_line(Class::Comment),
            (Some(b'['), _) => cursor.paint_line(Class::Type),
            (_, Some((key, value))) => {
                cursor.paint(Class::Attribute, key.trim_end().len());
                cursor.skip(cursor.rest().len() - value.trim_start().len());
                cursor.paint_line(class_of_scalar(cursor.rest()));
            }
            _ => {}
        }
    });
}

fn class_of_scalar(text: &str) -> Class {
    let is_number = text.ends_with(|c: char| c.is_ascii_digit()) && text.parse::<f64>().is_ok();
    let is_word = ["true", "false", "null", "~"].iter().any(|word| text.eq_ignore_ascii_case(word));
    if is_number || is_word { Class::Literal } else { Class::String }
}

pub(super) fn yaml(cursor: &mut Cursor) {
    // The indentation of the key whose value is a block of text, while that goes on.
    let mut block = None;
    by_line(cursor, |cursor| {
        let width = cursor.rest().len();
        cursor.skip_blanks();
        if cursor.peek().is_none() || block.is_some_and(|outer| width - cursor.rest().len() > outer) {
            return cursor.paint_line(Class::String);
        }
        block = None;
        if matches!(cursor.rest(), "---" | "...") {
            return cursor.paint_line(Class::Directive);
        }
        let mut indentation = width - cursor.rest().len();
        while cursor.rest().starts_with("- ") || cursor.rest() == "-" {
            cursor.skip(1);
            cursor.skip_blanks();
        }
        if let Some(key) = yaml_key(cursor.rest()) {
            indentation = width - cursor.rest().len();
            cursor.paint(Class::Attribute, key);
            cursor.skip(1);
            cursor.skip_blanks();
        }
        if cursor.rest().starts_with(['|', '>']) {
            block = Some(indentation);
        } else {
            yaml_value(cursor);
        }
    });
}

/// The length of the key that `text` starts with, if it does.
fn yaml_key(text: &str) -> Option<usize> {
    let is_colon = |&at: &usize| text[at..].starts_with(": ") || &text[at..] == ":";
    match text.bytes().next()? {
        b'#' | b'[' | b'{' => None,
        b'"' | b'\'' => Some(yaml_string(text)).filter(is_colon),
        _ => text.split(" #").next()?.match_indices(':').map(|(at, _)| at).find(is_colon),
    }
}

fn yaml_string(text: &str) -> usize {
    piece_of_string(text, 1, &if text.starts_with('"') { DOUBLE } else { SINGLE.doubled() }).0
}

fn yaml_value(cursor: &mut Cursor) {
    let is_in_brackets = cursor.rest().starts_with(['[', '{']);
    while let Some(byte) = cursor.peek() {
        let rest = cursor.rest();
        let (class, length) = match byte {
            b' ' | b'\t' => (Class::Plain, 1),
            b'[' | b']' | b'{' | b'}' | b',' | b':' if is_in_brackets => (Class::Plain, 1),
            b'#' => (Class::Comment, rest.len()),
            b'&' | b'*' | b'!' => (Class::Directive, run_of(rest, |c| !" ,]}".contains(c))),
            b'"' | b'\'' => (Class::String, yaml_string(rest)),
            _ => {
                let ends_item = |rest: &str| rest.starts_with([',', ']', '}']) || rest.starts_with(": ");
                let ends = |rest: &str| rest.starts_with(" #") || is_in_brackets && ends_item(rest);
                let end = rest.char_indices().skip(1).map(|(at, _)| at).find(|&at| ends(&rest[at..]));
                let scalar = rest[..end.unwrap_or(rest.len())].trim_end_matches(BLANKS);
                (class_of_scalar(scalar), scalar.len())
            }
        };
        let is_key = is_in_brackets && class != Class::Plain && rest[length..].starts_with(':');
        cursor.paint(if is_key { Class::Attribute } else { class }, length);
    }
}

/// Requests and responses, also several in one text.
pub(super) fn http(cursor: &mut Cursor) {
    const STARTS: [&str; 8] = ["GET ", "POST ", "PUT ", "PATCH ", "DELETE ", "HEAD ", "OPTIONS ", "HTTP/"];
    let starts_message = |line: &str| STARTS.iter().any(|start| line.starts_with(start));
    while cursor.peek().is_some() {
        let line = cursor.line();
        if line.starts_with(['{', '[', '<']) {
            let lines = cursor.rest().split_inclusive('\n');
            let body = lines.take_while(|line| !starts_message(line) && !line.starts_with("###")).map(str::len).sum();
            let is_xml = line.starts_with('<');
            cursor.within(body, |cursor| if is_xml { markup::xml(cursor) } else { program::read(cursor, &JSON) });
            continue;
        }
        let name = run_of(line, |c| c.is_ascii_alphanumeric() || "-_@".contains(c));
        if starts_message(line) {
            cursor.paint(Class::Keyword, run_of(line, |c| c != ' '));
            cursor.skip_blanks();
            let class = if line.starts_with("HTTP/") { Class::Literal } else { Class::String };
            cursor.paint(class, run_of(cursor.line(), |c| c != ' '));
        } else if line.starts_with('#') || line.starts_with("//") {
            cursor.paint_line(Class::Comment);
        } else if line[name..].starts_with(':') || line.starts_with('@') {
            cursor.paint(Class::Attribute, name);
        }
        cursor.skip_line();
    }
}

pub(super) fn diff(cursor: &mut Cursor) {
    const HEADERS: [&str; 5] = ["+++ ", "--- ", "@@", "diff ", "index "];
    by_line(cursor, |cursor| {
        cursor.paint_line(match cursor.peek() {
            _ if HEADERS.iter().any(|start| cursor.rest().starts_with(start)) => Class::Directive,
            Some(b'+') => Class::Inserted,
            Some(b'-') => Class::Deleted,
            _ => Class::Plain,
        });
    });
}
