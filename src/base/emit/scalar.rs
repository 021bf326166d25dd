//! Strings as JSON and YAML scalars.

use std::io::Write;

use super::Format;

/// Writes `text` so that every reader takes it for that string.
#[inline]
pub(super) fn write(format: Format, text: &str, out: &mut Vec<u8>) {
    let bytes = text.as_bytes();
    if format == Format::Yaml && is_plain(text) {
        out.extend_from_slice(bytes);
    } else if format == Format::Yaml && text != " " && !text.contains(|c| c == '\'' || needs_escape(c)) {
        enclose(b'\'', bytes, out);
    } else if !holds(bytes, b' ', *b"\"\\") {
        enclose(b'"', bytes, out);
    } else {
        write_escaped(text, out);
    }
}

/// Whether a byte is below `lowest`, past printable ASCII, or one of `others`. It looks at eight bytes at a time.
#[inline(always)]
fn holds<const N: usize>(bytes: &[u8], lowest: u8, others: [u8; N]) -> bool {
    let Some(last) = bytes.last_chunk() else {
        return bytes.iter().any(|byte| !(lowest..=b'~').contains(byte) || others.contains(byte));
    };
    // Each test leaves the high bit of some byte set if, and only if, it holds for any byte.
    let each = |byte: u8| u64::from_ne_bytes([byte; 8]);
    let below = |word: u64, bound: u8| word.wrapping_sub(each(bound)) & !word;
    let test = |block: &[u8; 8]| {
        let word = u64::from_ne_bytes(*block);
        let is_outside = below(word, lowest) | word.wrapping_add(each(1)) | word;
        others.iter().fold(is_outside, |found, &other| found | below(word ^ each(other), 1))
    };
    // The last block overlaps the one before it, which spares a loop over the remaining bytes.
    bytes.as_chunks().0.iter().fold(test(last), |found, block| found | test(block)) & each(0x80) != 0
}

#[inline]
fn enclose(quote: u8, bytes: &[u8], out: &mut Vec<u8>) {
    out.push(quote);
    out.extend_from_slice(bytes);
    out.push(quote);
}

/// Double quotes, with only the escapes that JSON and YAML share.
fn write_escaped(text: &str, out: &mut Vec<u8>) {
    out.push(b'"');
    let mut written = 0;
    for (at, c) in text.char_indices().filter(|&(_, c)| c == '"' || c == '\\' || needs_escape(c)) {
        out.extend_from_slice(&text.as_bytes()[written..at]);
        written = at + c.len_utf8();
        match c {
            '"' | '\\' => out.extend_from_slice(&[b'\\', c as u8]),
            '\n' => out.extend_from_slice(b"\\n"),
            '\r' => out.extend_from_slice(b"\\r"),
            '\t' => out.extend_from_slice(b"\\t"),
            _ => drop(write!(out, "\\u{:04x}", u32::from(c))),
        }
    }
    out.extend_from_slice(&text.as_bytes()[written..]);
    out.push(b'"');
}

/// What YAML cannot print, and what YAML 1.1 takes for a line break.
fn needs_escape(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}

/// Whether YAML 1.1 and 1.2 both read `text` as itself when it has no quotes.
fn is_plain(text: &str) -> bool {
    let starts_well = |first: &u8| first.is_ascii_alphabetic() || matches!(first, b'(' | b')');
    (text.as_bytes().first().is_some_and(starts_well) || matches!(text, "<" | ".")) && stays_plain(text)
}

/// As [`is_plain`], for a text whose first character is known to begin neither a number nor any of YAML's syntax.
#[inline]
pub(crate) fn stays_plain(text: &str) -> bool {
    let bytes = text.as_bytes();
    if matches!(bytes.last(), None | Some(b' ' | b':')) || is_keyword(text) {
        return false;
    }
    if !holds(bytes, b'!', []) {
        return true;
    }
    let ends_scalar = |at: usize| matches!(bytes[at - 1..], [_, b':', b' ', ..] | [b' ', b'#', ..]);
    let is_unprintable = holds(bytes, b' ', []) && text.contains(needs_escape);
    !is_unprintable && !memchr::memchr2_iter(b':', b'#', bytes).any(ends_scalar)
}

fn is_keyword(text: &str) -> bool {
    const KEYWORDS: [&str; 12] =
        ["y", "n", "no", "on", "yes", "off", "inf", "nan", "null", "true", "false", "infinity"];
    text.len() <= 8
        && matches!(text.as_bytes()[0] | 0x20, b'f' | b'i' | b'n' | b'o' | b't' | b'y')
        && KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(text))
}
