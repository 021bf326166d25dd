//! Text files as people save them.

use std::borrow::Cow;
use std::path::Path;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};
use serde::de::DeserializeOwned;
use serde_saphyr::budget::BudgetBreach;
use serde_saphyr::{Budget, Error as YamlError, MessageFormatter, NonFiniteFloatPolicy, Options, UserMessageFormatter};

use crate::{Error, ErrorKind, Result, limits};

const SAVE_AS_UTF_8: &str = "save the file as UTF-8";

/// What both parsers say of deep nesting. Neither has a kind of error for it.
const TOO_DEEP: &str = "recursion limit exceeded";

/// The text of a file in UTF-8 or UTF-16, without its byte-order mark. Line ends stay as they are.
pub(crate) fn decode<'a>(path: &Path, bytes: &'a [u8]) -> Result<Cow<'a, str>> {
    if matches!(bytes, [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..]) {
        return Err(Error::file(ErrorKind::Invalid, path, "is in UTF-32").with_help(SAVE_AS_UTF_8));
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    let body = &bytes[mark..];
    encoding.decode_without_bom_handling_and_without_replacement(body).ok_or_else(|| undecodable(path, encoding, body))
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

/// Parses YAML. An error gives the line and column.
pub(crate) fn yaml<T: DeserializeOwned>(path: &Path, text: &str) -> Result<T> {
    serde_saphyr::from_str_with_options(text, yaml_options(text.len())).map_err(|error| {
        let (line, column) = error.location().map_or((1, 1), |at| (at.line() as usize, at.column() as usize));
        let (cause, breach) = (error.original_error(), error.budget_breach());
        let message = UserMessageFormatter.format_message(cause);
        let is_replay = matches!(
            cause,
            YamlError::AliasReplayLimitExceeded { .. } | YamlError::AliasReplayStackDepthExceeded { .. }
        );
        if matches!(breach, Some(BudgetBreach::Depth { .. })) || message == TOO_DEEP {
            past_limit(path, line, &format!("{} levels of nesting", limits::YAML_NESTING))
        } else if breach.is_some() || is_replay {
            past_limit(path, line, "what aliases may repeat")
        } else {
            Error::syntax(path, line, column, message)
        }
    })
}

/// The parser's own bounds suit a configuration file. Here a file may be large, but may not expand far past its size.
fn yaml_options(size: usize) -> Options {
    let mut budget = Budget::default();
    budget.max_depth = limits::YAML_NESTING;
    // The escape `\L` is two bytes that stand for three.
    budget.max_total_scalar_bytes = size + size / 2 + limits::YAML_ALIAS_BYTES;
    (budget.max_events, budget.max_nodes, budget.max_merge_keys) = (usize::MAX, usize::MAX, usize::MAX);
    (budget.max_aliases, budget.max_anchors, budget.enforce_alias_anchor_ratio) = (usize::MAX, usize::MAX, false);
    let mut options = Options::default();
    options.budget = Some(budget);
    options.alias_limits.max_total_replayed_events = limits::YAML_ALIAS_EVENTS;
    options.emit_comments = false;
    options.with_snippet = false;
    // `No`, `On`, `Y` and `.NaN` are names of members.
    options.strict_booleans = true;
    options.non_finite_float_policy = NonFiniteFloatPolicy::AsString;
    options
}

fn past_limit(path: &Path, line: usize, limit: &str) -> Error {
    Error::file(ErrorKind::Limit, path, format_args!("is past the limit of {limit}, on line {line}"))
}
