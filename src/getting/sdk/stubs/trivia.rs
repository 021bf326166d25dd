//! What a file's copy needs of the comments and directives between its tokens.

use std::collections::BTreeMap;
use std::path::Path;

use crate::base::code::tokens::is_in_word;
use crate::getting::sdk::paths::native;

/// The word after the `#`.
fn directive(line: &str) -> Option<&str> {
    line.trim_start().strip_prefix('#')?.trim_start().split(|c| !is_in_word(c)).next()
}

/// Whether the compiler would report other places than those in the file.
pub(super) fn moves_lines(text: &str) -> bool {
    text.lines().any(|line| directive(line) == Some("line"))
}

/// Where code can be put into what comes before the first token. No symbol can be defined after code.
pub(super) fn end_of_definitions(text: &str) -> usize {
    if !text.lines().any(|line| matches!(directive(line), Some("define" | "undef"))) {
        return 0;
    }
    let rest = text.split_inclusive('\n').rev().take_while(|line| directive(line).is_none());
    text.len() - rest.map(str::len).sum::<usize>()
}

pub(super) fn without_documentation(text: &str) -> String {
    text.replace("///", "// /").replace("/**/", " ").replace("/**", "/* *")
}

pub(super) fn adapt(text: &str, original: &Path, qualifiers: &BTreeMap<String, String>) -> String {
    if !text.contains(['#', '=']) {
        return text.to_owned();
    }
    let is_harmful = |line: &&str| matches!(directive(line), Some("line" | "error"));
    let text: String = text.split_inclusive('\n').filter(|line| !is_harmful(line)).collect();
    let text = with_values(&text, "file=", |name| {
        let beside = original.with_file_name(native(name));
        let escaped = || quick_xml::escape::escape(beside.to_string_lossy()).into_owned();
        if beside.is_file() { escaped() } else { name.to_owned() }
    });
    // A member is found by the types of its parameters, even if those are not.
    with_values(&text, "cref=", |cref| {
        let (member, parameters) = cref.split_at(cref.find(['(', '[']).unwrap_or(cref.len()));
        let mut out = member.to_owned();
        for piece in parameters.split_inclusive(|c| !is_in_word(c) && c != '.') {
            let name = piece.trim_end_matches(|c| !is_in_word(c));
            let is_plain = cref.get(1..2) != Some(":") && !piece.ends_with('?');
            out.extend([qualifiers.get(name).filter(|_| is_plain).map_or("", String::as_str), piece]);
        }
        out
    })
}

/// Changes the value of each XML attribute that begins so.
fn with_values(text: &str, start: &str, change: impl Fn(&str) -> String) -> String {
    let mut pieces = text.split(start);
    let mut out = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        out += start;
        match ['"', '\''].into_iter().find_map(|quote| Some((quote, piece.strip_prefix(quote)?.split_once(quote)?))) {
            Some((quote, (value, rest))) => out += &format!("{quote}{}{quote}{rest}", change(value)),
            None => out += piece,
        }
    }
    out
}
