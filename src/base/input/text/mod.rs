//! Text files as people save them.

mod gzip;
mod lines;
mod xml;
#[cfg(feature = "formats")]
mod yaml;

use std::borrow::Cow;
use std::path::Path;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};
use serde::de::DeserializeOwned;

pub(crate) use self::gzip::gunzip;
#[cfg(feature = "formats")]
pub(crate) use self::lines::header;
pub(crate) use self::lines::with_line_feeds;
use self::lines::{TOO_DEEP, past_limit};
pub(crate) use self::xml::{Element, decode_xml, xml};
#[cfg(feature = "formats")]
pub(crate) use self::yaml::{lenient_yaml, yaml};
use crate::base::limits;
use crate::{Error, ErrorKind, Result};

const SAVE_AS_UTF_8: &str = "save the file as UTF-8";

/// What a gzipped file holds. Any other file stays as it is.
pub(crate) fn gunzipped<'a>(path: &Path, bytes: &'a [u8]) -> Result<Cow<'a, [u8]>> {
    if !bytes.starts_with(&[0x1f, 0x8b]) {
        return Ok(bytes.into());
    }
    let content = gunzip(bytes, limits::FILE_SIZE).map_err(|cause| Error::io("decompress", path, &cause))?;
    content.map(Cow::Owned).ok_or_else(|| expands_too_far(path))
}

pub(crate) fn expands_too_far(path: &Path) -> Error {
    Error::file(ErrorKind::Limit, path, format_args!("expands past the limit of {} GiB", limits::FILE_SIZE >> 30))
}

/// The text of a file in UTF-8, UTF-16 or UTF-32, without its byte-order mark. Line ends stay as they are.
pub(crate) fn decode<'a>(path: &Path, bytes: &'a [u8]) -> Result<Cow<'a, str>> {
    match bytes {
        [0xff, 0xfe, 0, 0, body @ ..] => return from_utf_32(path, body, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, body @ ..] => return from_utf_32(path, body, u32::from_be_bytes),
        _ => {}
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    let body = &bytes[mark..];
    encoding.decode_without_bom_handling_and_without_replacement(body).ok_or_else(|| undecodable(path, encoding, body))
}

fn from_utf_32(path: &Path, body: &[u8], number: fn([u8; 4]) -> u32) -> Result<Cow<'static, str>> {
    let text: Option<_> = body.chunks(4).map(|unit| char::from_u32(number(unit.try_into().ok()?))).collect();
    text.ok_or_else(|| {
        Error::file(ErrorKind::Invalid, path, "is not UTF-32, though it begins as such").with_help(SAVE_AS_UTF_8)
    })
}

/// UTF-16 shows in the zero byte that it has beside each ASCII character.
fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    let start = &bytes[..bytes.len().min(4096)];
    let zeros = |offset| start.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    let (big, little) = (zeros(0), zeros(1));
    let is_utf_16 = big.max(little) * 8 > start.len() || (big != little && str::from_utf8(bytes).is_err());
    match (is_utf_16, big > little) {
        (false, _) => UTF_8,
        (true, true) => UTF_16BE,
        (true, false) => UTF_16LE,
    }
}

/// A legacy code page is not guessed, since a wrong guess would change names without a word.
fn undecodable(path: &Path, encoding: &'static Encoding, bytes: &[u8]) -> Error {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let (mut rest, mut chunk) = (bytes, String::with_capacity(4096));
    let (mut line, mut column) = (1, 1);
    loop {
        chunk.clear();
        let (result, read) = decoder.decode_to_string_without_replacement(rest, &mut chunk, true);
        for c in chunk.chars() {
            (line, column) = if c == '\n' { (line + 1, 1) } else { (line, column + 1) };
        }
        rest = &rest[read..];
        if result != DecoderResult::OutputFull {
            break;
        }
    }
    let cause = if encoding == UTF_8 {
        "this is not UTF-8, so the file may be in a legacy code page such as Windows-1252"
    } else {
        "this is not UTF-16, though the file begins as such"
    };
    Error::syntax(path, line, column, cause).with_help(SAVE_AS_UTF_8)
}

/// Parses strict JSON. An error gives the line and column.
pub(crate) fn json<T: DeserializeOwned>(path: &Path, text: &str) -> Result<T> {
    parse_json(path, text, text.as_bytes())
}

/// Parses JSON that may have comments and trailing commas, as `docfx.json` may.
pub(crate) fn lenient_json<T: DeserializeOwned>(path: &Path, text: &str) -> Result<T> {
    parse_json(path, text, &strict_json(text))
}

/// Each byte of `json` is where it was in `text`.
fn parse_json<T: DeserializeOwned>(path: &Path, text: &str, json: &[u8]) -> Result<T> {
    if text.trim_ascii_start().is_empty() {
        return Err(Error::file(ErrorKind::Invalid, path, "is empty"));
    }
    serde_json::from_slice(json).map_err(|cause| {
        let message = cause.to_string();
        let position = format!(" at line {} column {}", cause.line(), cause.column());
        let line = text.split('\n').nth(cause.line().saturating_sub(1)).unwrap_or_default();
        // `serde_json` counts bytes, and an editor characters.
        let column = line.char_indices().take_while(|&(at, _)| at < cause.column()).count();
        match message.strip_suffix(&position) {
            Some(TOO_DEEP) => past_limit(path, cause.line(), "128 levels of nesting"),
            Some(message) => Error::syntax(path, cause.line(), column.max(1), message),
            None => Error::file(ErrorKind::Invalid, path, format_args!("is not valid: {message}")),
        }
    })
}

/// The text with spaces in place of its comments and trailing commas.
fn strict_json(text: &str) -> Vec<u8> {
    let (source, mut json) = (text.as_bytes(), text.as_bytes().to_vec());
    let (mut at, mut previous, mut comma) = (0, b'[', None);
    while let Some(&byte) = source.get(at) {
        if let Some(length) = comment_length(&source[at..]) {
            json[at..at + length].iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
            at += length;
            continue;
        }
        if byte == b'/' {
            // The parser will stop here, at a comment that does not end or at something that is none.
            break;
        }
        if let (b']' | b'}', Some(comma)) = (byte, comma) {
            json[comma] = b' ';
        }
        if !byte.is_ascii_whitespace() {
            comma = (byte == b',' && !b"[{,:".contains(&previous)).then_some(at);
            previous = byte;
        }
        at += if byte == b'"' { string_length(&source[at..]) } else { 1 };
    }
    json
}

fn comment_length(rest: &[u8]) -> Option<usize> {
    match rest {
        [b'/', b'/', ..] => Some(memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len())),
        [b'/', b'*', body @ ..] => memchr::memmem::find(body, b"*/").map(|length| length + 4),
        _ => None,
    }
}

/// With both quotes.
fn string_length(rest: &[u8]) -> usize {
    let mut at = 1;
    while let Some(&byte) = rest.get(at).filter(|&&byte| byte != b'"') {
        at += if byte == b'\\' { 2 } else { 1 };
    }
    at + 1
}

/// As [`decode`], for a file of which only the structure matters. Compilers take source in a legacy code page too.
pub(crate) fn decode_lossy(bytes: &[u8]) -> Cow<'_, str> {
    UTF_8.decode(bytes).0
}
