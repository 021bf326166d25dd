//! Lines, as the errors of JSON and YAML count them.

use std::borrow::Cow;
use std::path::Path;

use crate::{Error, ErrorKind};

/// What both parsers say of deep nesting. Neither has a kind of error for it.
pub(super) const TOO_DEEP: &str = "recursion limit exceeded";

pub(super) fn past_limit(path: &Path, line: usize, limit: &str) -> Error {
    Error::file(ErrorKind::Limit, path, format_args!("is past the limit of {limit}, on line {line}"))
}

/// The text with a line feed for each carriage return that stands alone. Every offset stays as it was.
pub(crate) fn with_line_feeds(text: &str) -> Cow<'_, str> {
    let is_alone = |&at: &usize| text.as_bytes().get(at + 1) != Some(&b'\n');
    let mut fed = Cow::Borrowed(text);
    for at in memchr::memchr_iter(b'\r', text.as_bytes()).filter(is_alone) {
        fed.to_mut().replace_range(at..=at, "\n");
    }
    fed
}

/// What is fenced at the top of a page, with its opening line so that lines count as in the file, and where the page resumes.
#[cfg(feature = "formats")]
pub(crate) fn header<'a>(text: &'a str, opening: &str, closings: &[&str]) -> Option<(&'a str, usize)> {
    let mut lines = text.split_inclusive(['\r', '\n']);
    let mut end = lines.next().filter(|line| line.trim_end() == opening)?.len();
    for line in lines {
        if closings.contains(&line.trim_end()) {
            return Some((&text[..end], end + line.len()));
        }
        end += line.len();
    }
    None
}
