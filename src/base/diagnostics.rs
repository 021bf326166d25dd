//! Errors and warnings. The library returns them and prints nothing.

use std::borrow::Cow;
use std::fmt::{self, Display, Write};
use std::io;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

/// The result of anything that reads or writes files.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What kind of thing went wrong.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The options contradict each other, or the inputs hold nothing to work on.
    Usage,
    /// An input path does not exist.
    NotFound,
    /// A file is damaged, or is not what it should be.
    Invalid,
    /// A file is past one of the limits on untrusted input.
    Limit,
    /// The operating system or a server refused a read or a write.
    Io,
}

/// Why a run failed. Its text names the file and the cause, and is safe to show in a terminal.
#[derive(Debug, Clone, thiserror::Error)]
#[error("{}", Printable::new(&self.0.message))]
pub struct Error(Box<Details>);

#[derive(Debug, Clone)]
struct Details {
    kind: ErrorKind,
    path: Option<PathBuf>,
    message: String,
    lines: Vec<String>,
    help: Option<String>,
}

impl Error {
    /// An error that no single file is to blame for.
    pub(crate) fn new(kind: ErrorKind, message: impl Display) -> Self {
        Self(Box::new(Details { kind, path: None, message: message.to_string(), lines: Vec::new(), help: None }))
    }

    /// `predicate` completes a sentence that begins with the path: "is empty".
    pub(crate) fn file(kind: ErrorKind, path: &Path, predicate: impl Display) -> Self {
        Self::new(kind, format_args!("{} {predicate}", path.display())).about(path)
    }

    /// A mistake in a text file, as `path:line:column: cause`. Lines and columns count from 1.
    pub(crate) fn syntax(path: &Path, line: usize, column: usize, cause: impl Display) -> Self {
        Self::new(ErrorKind::Invalid, format_args!("{}:{line}:{column}: {cause}", path.display())).about(path)
    }

    /// `action` is what could not be done to the path: "read".
    pub(crate) fn io(action: &str, path: &Path, cause: &io::Error) -> Self {
        Self::new(ErrorKind::Io, format_args!("cannot {action} {}: {cause}", path.display())).about(path)
    }

    pub(crate) fn with_details(mut self, lines: Vec<String>) -> Self {
        self.0.lines = lines.iter().map(|line| Printable::new(line).to_string()).collect();
        self
    }

    /// Lines that back it up, such as a compiler's first few messages.
    pub fn details(&self) -> impl Iterator<Item = &str> {
        self.0.lines.iter().map(String::as_str)
    }

    fn about(mut self, path: &Path) -> Self {
        self.0.path = Some(path.to_owned());
        self
    }

    pub(crate) fn with_help(mut self, help: impl Display) -> Self {
        self.0.help = Some(Printable::new(&help.to_string()).to_string());
        self
    }

    /// What kind of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The file to blame, if there is one.
    pub fn path(&self) -> Option<&Path> {
        self.0.path.as_deref()
    }

    /// What the user can do about it.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }
}

/// Something that the user should know, and that did not stop the run. Its text is safe to show in a terminal.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Warning {
    is_note: bool,
    message: String,
    help: Option<String>,
}

impl Warning {
    pub(crate) fn new(message: impl Display) -> Self {
        Self { is_note: false, message: message.to_string(), help: None }
    }

    /// A remark on something that is usual and harmless, such as a native DLL in a folder.
    pub(crate) fn note(message: impl Display) -> Self {
        Self::new(message).into_note()
    }

    pub(crate) fn into_note(self) -> Self {
        Self { is_note: true, ..self }
    }

    pub(crate) fn with_help(self, help: impl Display) -> Self {
        Self { help: Some(help.to_string()), ..self }
    }

    /// Whether it is only a remark on something usual and harmless.
    pub fn is_note(&self) -> bool {
        self.is_note
    }

    /// What the user can do about it.
    pub fn help(&self) -> Option<String> {
        self.help.as_deref().map(|help| Printable::new(help).to_string())
    }
}

impl Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Printable::new(&self.message).fmt(f)
    }
}

/// Shows text from an input with its control characters escaped, so that it cannot drive a terminal.
#[derive(Debug, Clone)]
pub struct Printable<'a>(Cow<'a, str>);

impl<'a> Printable<'a> {
    /// For a name, a UID or a comment.
    pub fn new(text: &'a str) -> Self {
        Self(text.into())
    }

    /// For a path.
    pub fn path(path: &'a Path) -> Self {
        Self(path.to_string_lossy())
    }
}

impl Display for Printable<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.bytes().all(|byte| (b' '..=b'~').contains(&byte)) {
            return f.write_str(&self.0);
        }
        self.0.chars().try_for_each(|c| {
            let reorders_text = matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
            if c.is_control() || reorders_text { write!(f, "{}", c.escape_unicode()) } else { f.write_char(c) }
        })
    }
}

/// A count with its noun, for messages: "1 type", "3,966 types".
pub(crate) fn counted(count: usize, singular: &str, plural: &str) -> String {
    format!("{} {}", grouped(count), if count == 1 { singular } else { plural })
}

/// A number with a comma between thousands.
pub(crate) fn grouped(number: usize) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// The first few names for a message, and how many more there are.
pub(crate) fn some_of(names: impl IntoIterator<Item = impl Display>) -> String {
    const SHOWN: usize = 8;
    let mut names = names.into_iter();
    let shown = names.by_ref().take(SHOWN).map(|name| name.to_string()).collect::<Vec<_>>().join(", ");
    match names.count() {
        0 => shown,
        more => format!("{shown} and {} more", grouped(more)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn terminal_escapes_in_a_name_are_shown_as_text() {
        let error = Error::file(ErrorKind::Invalid, Path::new("a\x1b[2J.dll"), "is empty");
        assert_eq!(error.to_string(), "a\\u{1b}[2J.dll is empty");
        assert_eq!(Warning::new("b\u{202e}\n").to_string(), "b\\u{202e}\\u{a}");
    }

    #[test]
    fn counts_read_as_english() {
        assert_eq!(counted(1, "type", "types"), "1 type");
        assert_eq!(counted(1_054_002, "type", "types"), "1,054,002 types");
        assert_eq!(some_of(1..=10), "1, 2, 3, 4, 5, 6, 7, 8 and 2 more");
    }
}
