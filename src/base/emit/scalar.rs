//! Strings as JSON and YAML scalars.

use std::io::Write;

use super::Format;
use crate::base::scan::{self, Block, Marks};

/// Writes `text` so that every reader takes it for that string.
#[inline]
pub(super) fn write(format: Format, text: &str, out: &mut Vec<u8>) {
    let bytes = text.as_bytes();
    if format == Format::Yaml && is_plain(text) {
        out.extend_from_slice(bytes);
    } else if format == Format::Yaml && text != " " && suits_single_quotes(text) {
        enclose(b'\'', bytes, out);
    } else if !scan::any(bytes, may_need_escape) {
        enclose(b'"', bytes, out);
    } else {
        write_escaped(text, out);
    }
}

fn suits_single_quotes(text: &str) -> bool {
    !scan::any(text, |byte| byte.one_of(b"'")) && is_printable(text)
}

#[inline]
fn is_printable(text: &str) -> bool {
    !scan::any(text, |byte| !byte.within(b' '..=b'~')) || !text.contains(needs_escape)
}

#[inline]
fn enclose(quote: u8, bytes: &[u8], out: &mut Vec<u8>) {
    out.push(quote);
    out.extend_from_slice(bytes);
    out.push(quote);
}

/// Double quotes, with only the escapes that JSON and YAML share.
fn write_escaped(mut text: &str, out: &mut Vec<u8>) {
    out.push(b'"');
    while let Some(at) = scan::position(text, may_need_escape) {
        out.extend_from_slice(&text.as_bytes()[..at]);
        let mut rest = text[at..].chars();
        match rest.next().unwrap_or_default() {
            c @ ('"' | '\\') => out.extend_from_slice(&[b'\\', c as u8]),
            '\n' => out.extend_from_slice(b"\\n"),
            '\r' => out.extend_from_slice(b"\\r"),
            '\t' => out.extend_from_slice(b"\\t"),
            c if needs_escape(c) => drop(write!(out, "\\u{:04x}", u32::from(c))),
            c => out.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes()),
        }
        text = rest.as_str();
    }
    out.extend_from_slice(text.as_bytes());
    out.push(b'"');
}

/// Between double quotes.
#[inline(always)]
fn may_need_escape(byte: Block) -> Marks {
    !byte.within(b' '..=b'~') | byte.one_of(b"\"\\")
}

/// What YAML cannot print, and what YAML 1.1 takes for a line break.
fn needs_escape(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}

/// Whether YAML 1.1 and 1.2 both read `text` as itself when it has no quotes.
fn is_plain(text: &str) -> bool {
    let starts_well = |first: &u8| first.is_ascii_alphabetic() || matches!(first, b'(' | b')');
    matches!(text, "<" | "." | "(" | ")") || text.as_bytes().first().is_some_and(starts_well) && stays_plain(text)
}

/// As [`is_plain`], for a text whose first character is known to begin neither a number nor any of YAML's syntax.
#[inline]
pub(crate) fn stays_plain(text: &str) -> bool {
    let bytes = text.as_bytes();
    if matches!(bytes.last(), None | Some(b' ' | b':')) || is_keyword(text) {
        return false;
    }
    if !scan::any(bytes, |byte| !byte.within(b'!'..=b'~')) {
        return true;
    }
    let ends_scalar =
        |byte: Block, next: Block| byte.one_of(b":") & next.one_of(b" ") | byte.one_of(b" ") & next.one_of(b"#");
    is_printable(text) && !scan::any_pair(bytes, ends_scalar)
}

fn is_keyword(text: &str) -> bool {
    const KEYWORDS: [&str; 12] =
        ["y", "n", "no", "on", "yes", "off", "inf", "nan", "null", "true", "false", "infinity"];
    text.len() <= 8
        && matches!(text.as_bytes()[0] | 0x20, b'f' | b'i' | b'n' | b'o' | b't' | b'y')
        && KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(text))
}
