//! Reads the usual entries of a large YAML map line by line, which is many times as fast as a parser for all of YAML.
//!
//! It takes only what it is sure of: flat entries of strings and lists of strings, as programs write them. The other
//! entries and the rest of the file go to the parser.

use std::borrow::Cow;
use std::path::Path;

use super::entry::{self, Entry};
use crate::base::emit::stays_plain;
use crate::base::input::text;

/// Each key is compared with those before it, so an entry with more goes to the parser.
const MOST_PROPERTIES: usize = 32;

/// The text with an empty list of `references`, and the entries that were there. With `None` the parser must read the
/// whole file, and can then tell where a mistake is.
pub(super) fn split(text: &str) -> Option<(String, Vec<Entry>)> {
    let mut lines = Lines::new(text);
    while lines.line?.trim_end_matches(' ') != "references:" {
        lines.advance();
    }
    let head = &text[..lines.start];
    lines.advance();
    let (column, _) = lines.indented()?;
    let (mut entries, mut unusual, mut gaps) = (Vec::new(), String::new(), Vec::new());
    while lines.indented().is_some_and(|(indent, rest)| indent == column && is_item(rest)) {
        let first = lines;
        let entry = usual_entry(&mut lines, column);
        if entry.is_none() {
            lines = first;
            lines.skip_item(column);
            unusual.push_str(&text[first.start..lines.start]);
            gaps.push(entries.len());
        }
        entries.push(entry.unwrap_or_default());
    }
    // In one piece, so that they share their anchors and the limit on aliases.
    let parsed: Vec<Entry> = text::yaml::<Option<_>>(Path::new(""), &unusual).ok()?.unwrap_or_default();
    if entries.is_empty() || parsed.len() != gaps.len() {
        return None;
    }
    gaps.into_iter().zip(parsed).for_each(|(at, entry)| entries[at] = entry);
    Some(([head, "references: []\n", &text[lines.start..]].concat(), entries))
}

fn is_item(line: &str) -> bool {
    line.starts_with("- ") || line == "-"
}

/// The entry whose dash is in `column` of the current line.
fn usual_entry(lines: &mut Lines, column: usize) -> Option<Entry> {
    let mut entry = Entry::roomy();
    let (mut property, column) = (lines.line?.get(column + 2..)?, column + 2);
    for _ in 0..MOST_PROPERTIES {
        let (key, rest) = property.split_at(property.bytes().position(|b| !b.is_ascii_alphanumeric() && b != b'.')?);
        if !key.starts_with(|c: char| c.is_ascii_alphabetic()) || !stays_plain(key) || entry.has(key) {
            return None;
        }
        lines.advance();
        match rest {
            ":" if !entry::is_text(key) => entry.add_list(key, &strings(lines, column)?),
            _ => entry.add(key, Some(&string(&lines.folded(rest.strip_prefix(": ")?, column)?)?)),
        }
        match lines.indented() {
            Some((indent, next)) if indent == column => property = next,
            _ => return (!lines.is_within(column - 2) && !entry.uid().is_empty()).then(|| entry.shrunk()),
        }
    }
    None
}

/// The list under a key in `column`, if it is not empty.
fn strings(lines: &mut Lines, column: usize) -> Option<Vec<String>> {
    let (column, _) = lines.indented().filter(|&(indent, _)| indent >= column)?;
    let mut items = Vec::new();
    while let Some(item) =
        lines.indented().and_then(|(indent, rest)| rest.strip_prefix("- ").filter(|_| indent == column))
    {
        lines.advance();
        items.push(string(&lines.folded(item, column)?)?.into_owned());
    }
    (!items.is_empty()).then_some(items)
}

/// What a scalar means, if it can only be a string.
fn string(scalar: &str) -> Option<Cow<'_, str>> {
    // No early end, so that many bytes are tested at once.
    if scalar.bytes().fold(false, |found, byte| found | byte.is_ascii_control()) {
        return None;
    }
    match scalar.as_bytes().first()? {
        // JSON's escapes mean the same in YAML.
        b'"' => serde_json::from_str(scalar).ok(),
        b'\'' => match scalar[1..].strip_suffix('\'')? {
            inner if !inner.contains('\'') => Some(inner.into()),
            inner => inner.split("''").all(|part| !part.contains('\'')).then(|| inner.replace("''", "'").into()),
        },
        _ => {
            let is_no_number = scalar.starts_with(|c: char| c.is_alphabetic() || c == '/') || scalar.starts_with("../");
            (is_no_number && stays_plain(scalar)).then_some(scalar.into())
        }
    }
}

/// A place at the start of a line.
#[derive(Clone, Copy)]
struct Lines<'a> {
    text: &'a str,
    start: usize,
    next: usize,
    /// Without its end. `None` after the last.
    line: Option<&'a str>,
}

impl<'a> Lines<'a> {
    fn new(text: &'a str) -> Self {
        let mut lines = Self { text, start: 0, next: 0, line: None };
        lines.advance();
        lines
    }

    fn advance(&mut self) {
        let rest = &self.text[self.next..];
        let length = memchr::memchr2(b'\n', b'\r', rest.as_bytes()).unwrap_or(rest.len());
        let end = if rest[length..].starts_with("\r\n") { 2 } else { usize::from(length < rest.len()) };
        (self.start, self.next) = (self.next, self.next + length + end);
        self.line = (!rest.is_empty()).then(|| &rest[..length]);
    }

    /// The number of spaces that the line begins with, and the rest of it.
    fn indented(&self) -> Option<(usize, &'a str)> {
        let indent = self.line?.bytes().take_while(|&byte| byte == b' ').count();
        Some((indent, &self.line?[indent..]))
    }

    /// Whether the line may still belong to the item whose dash is in `column`.
    fn is_within(&self, column: usize) -> bool {
        self.indented()
            .is_some_and(|(indent, rest)| indent > column || rest.is_empty() || rest.starts_with(['#', '\t']))
    }

    fn skip_item(&mut self, column: usize) {
        self.advance();
        while self.is_within(column) {
            self.advance();
        }
    }

    /// A scalar that begins with `first`, with the lines that go on with it, which are indented past `column`.
    fn folded(&mut self, first: &'a str, column: usize) -> Option<Cow<'a, str>> {
        let mut scalar = Cow::Borrowed(first);
        while let Some((_, more)) = self.indented().filter(|&(indent, _)| indent > column) {
            if more.is_empty() || scalar.ends_with([' ', '\\']) {
                return None;
            }
            scalar.to_mut().extend([" ", more]);
            self.advance();
        }
        Some(scalar)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use serde_json::{Value, json};

    use super::super::file::MapFile;
    use super::*;

    fn values(entries: &[Entry]) -> Value {
        entries.iter().map(Entry::to_value).collect()
    }

    #[test]
    fn what_programs_write_needs_no_parser() {
        let text = "- uid: Größe`1.#ctor(A@)\r\n  name: Run(int,\r\n    long)\r\n  isSpec: \"True\"\r\n  a.vb: 'it''s: 1'\r\n  \
                    monikers:\r\n  - zoo-1.0\r\n  - 'no'\r\n  href: ../a.html#b\r\n- uid: next";
        let expected = json!({"uid": "Größe`1.#ctor(A@)", "name": "Run(int, long)", "isSpec": "True", "a.vb": "it's: 1",
            "monikers": ["zoo-1.0", "no"], "href": "../a.html#b"});
        assert_eq!(usual_entry(&mut Lines::new(text), 0).unwrap().to_value(), expected);
    }

    #[test]
    fn other_entries_keep_their_places_and_the_other_keys_stay() {
        let text = "sorted: true\nreferences:\n  - {uid: &a one}\n  - uid: two\n  - uid: 3 # three\n\n    name: *a\nbaseUrl: /\n";
        let (rest, entries) = split(text).unwrap();
        assert_eq!(rest, "sorted: true\nreferences: []\nbaseUrl: /\n");
        assert_eq!(values(&entries), json!([{"uid": "one"}, {"uid": "two"}, {"uid": "3", "name": "one"}]));
    }

    proptest! {
        #[test]
        fn a_map_means_what_it_means_to_the_parser(lines in prop::collection::vec((
            "- uid: |- uid: |  name: |  name: |  other: |  list:\n  - |  - |    |- |baseUrl: |",
            r#"(ab|é|a b|null|True|1.0|'a'|"a\\n")|['"]?(a|a|é| |:|#|'|"|\\|-|,|\[|&a|\*a|\||\t|~){1,4}['"]?"#,
            "\n|\n|\n|\r\n|\r|\n\n",
        ), 0..4)) {
            let lines: String = lines.iter().flat_map(|(key, value, end)| [&**key, value, end]).collect();
            let (path, text) = (Path::new("a.yml"), format!("references:\n- uid: first\n{lines}"));
            let meaning = |map: MapFile| (values(&map.references.unwrap_or_default()), map.base_url);
            let expected = text::yaml(path, &text).map(meaning).map_err(|error| error.to_string());
            prop_assert_eq!(MapFile::parse(path, &text).map(meaning).map_err(|error| error.to_string()), expected);
        }
    }
}
