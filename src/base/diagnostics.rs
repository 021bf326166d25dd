//! Errors and warnings. The library returns them and prints nothing.

use std::borrow::Cow;
use std::fmt::{self, Display, Write};
use std::io;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::aliases;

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

/// A line of a text file that an error or a warning is about. It displays as `path:line` or `path:line:column`.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Place {
    /// The file, as the run named it.
    pub path: PathBuf,
    /// Counted from 1.
    pub line: usize,
    /// Counted from 1, where it is known.
    pub column: Option<usize>,
}

impl Place {
    pub(crate) fn line(path: &Path, line: usize) -> Self {
        Self { path: path.to_owned(), line, column: None }
    }
}

impl Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", Printable::path(&self.path), self.line)?;
        self.column.map_or(Ok(()), |column| write!(f, ":{column}"))
    }
}

/// Why a run failed. Its text names the file and the cause, and is safe to show in a terminal.
#[derive(Debug, Clone)]
pub struct Error(Box<Details>);

impl std::error::Error for Error {}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.place().map_or(Ok(()), |place| write!(f, "{place}: "))?;
        self.message().fmt(f)
    }
}

#[derive(Debug, Clone)]
struct Details {
    kind: ErrorKind,
    path: Option<PathBuf>,
    place: Option<Place>,
    message: String,
    lines: Vec<String>,
    help: Option<String>,
    is_for_lack_of_release: bool,
}

impl Error {
    /// An error that no single file is to blame for.
    pub(crate) fn new(kind: ErrorKind, message: impl Display) -> Self {
        let message = aliases::text_of(message);
        let (path, place, lines, help, is_for_lack_of_release) = Default::default();
        Self(Box::new(Details { kind, path, place, message, lines, help, is_for_lack_of_release }))
    }

    /// `predicate` completes a sentence that begins with the path: "is empty".
    pub(crate) fn file(kind: ErrorKind, path: &Path, predicate: impl Display) -> Self {
        Self::new(kind, format_args!("{} {predicate}", path.display())).about(path)
    }

    /// A mistake in a text file, as `path:line:column: cause`. Lines and columns count from 1.
    pub(crate) fn syntax(path: &Path, line: usize, column: usize, cause: impl Display) -> Self {
        let mut error = Self::new(ErrorKind::Invalid, cause).about(path);
        error.0.place = Some(Place { column: Some(column), ..Place::line(path, line) });
        error
    }

    /// `action` is what could not be done to the path: "read".
    pub(crate) fn io(action: &str, path: &Path, cause: &io::Error) -> Self {
        Self::new(ErrorKind::Io, format_args!("cannot {action} {}: {cause}", path.display())).about(path)
    }

    pub(crate) fn with_details(mut self, lines: Vec<String>) -> Self {
        self.0.lines = lines.iter().map(|line| Printable(aliases::applied(line)).to_string()).collect();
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
        self.0.help = Some(Printable::new(&aliases::text_of(help)).to_string());
        self
    }

    /// For an input that was not found, where it is certain that there has been no such release, and not just none in reach.
    pub(crate) fn for_lack_of_release(mut self) -> Self {
        self.0.is_for_lack_of_release = true;
        self
    }

    pub(crate) fn is_for_lack_of_release(&self) -> bool {
        self.0.is_for_lack_of_release
    }

    /// What kind of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The file to blame, if there is one.
    pub fn path(&self) -> Option<&Path> {
        self.0.path.as_deref()
    }

    /// The line to blame, if the file is text.
    pub fn place(&self) -> Option<&Place> {
        self.0.place.as_ref()
    }

    /// Its text without its [`place`](Self::place).
    pub fn message(&self) -> Printable<'_> {
        Printable::new(&self.0.message)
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
    /// Earlier releases stored no place and no code. They had both in the message.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    place: Option<Place>,
    message: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    code: Option<String>,
    help: Option<String>,
}

impl Warning {
    pub(crate) fn new(message: impl Display) -> Self {
        Self { is_note: false, place: None, message: aliases::text_of(message), code: None, help: None }
    }

    /// An error that the run carries on after.
    pub(crate) fn of_error(error: &Error) -> Self {
        Self { place: error.0.place.clone(), ..Self::new(&error.0.message) }
    }

    pub(crate) fn at(self, place: Place) -> Self {
        Self { place: Some(place), ..self }
    }

    pub(crate) fn with_code(self, code: &str) -> Self {
        Self { code: Some(code.to_owned()), ..self }
    }

    /// A remark on something that is usual and harmless, such as a native DLL in a folder.
    pub(crate) fn note(message: impl Display) -> Self {
        Self::new(message).into_note()
    }

    pub(crate) fn into_note(self) -> Self {
        Self { is_note: true, ..self }
    }

    pub(crate) fn with_help(self, help: impl Display) -> Self {
        Self { help: Some(aliases::text_of(help)), ..self }
    }

    /// Whether it is only a remark on something usual and harmless.
    pub fn is_note(&self) -> bool {
        self.is_note
    }

    /// The line that it is about, if there is one.
    pub fn place(&self) -> Option<&Place> {
        self.place.as_ref()
    }

    /// The name of its kind, such as `uid-not-found`. Warnings about references and comments have one.
    pub fn code(&self) -> Option<&str> {
        self.code.as_deref()
    }

    /// Its text without its [`place`](Self::place) and its [`code`](Self::code).
    pub fn message(&self) -> Printable<'_> {
        Printable::new(&self.message)
    }

    /// What the user can do about it.
    pub fn help(&self) -> Option<String> {
        self.help.as_deref().map(|help| Printable::new(help).to_string())
    }
}

impl Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.place().map_or(Ok(()), |place| write!(f, "{place}: "))?;
        self.message().fmt(f)?;
        self.code().map_or(Ok(()), |code| write!(f, " [{}]", Printable::new(code)))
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

    /// For a path. A file of a `git:` input is shown as `git:REF:PATH`.
    pub fn path(path: &'a Path) -> Self {
        Self(aliases::applied(path.to_string_lossy()))
    }
}

impl Display for Printable<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.bytes().all(|byte| (b' '..=b'~').contains(&byte)) {
            return f.write_str(&self.0);
        }
        self.0
            .chars()
            .try_for_each(|c| if is_unprintable(c) { write!(f, "{}", c.escape_unicode()) } else { f.write_char(c) })
    }
}

/// Whether the character gives orders to a terminal, or makes the text after it appear in another order than it has.
pub(crate) fn is_unprintable(c: char) -> bool {
    c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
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
    fn a_warning_that_an_earlier_release_stored_reads_as_it_did() {
        let stored = r#"{"is_note":false,"message":"a.md:3:1: Cannot find uid [uid-not-found]","help":null}"#;
        let warning: Warning = serde_json::from_str(stored).unwrap();
        let place = Place { column: Some(1), ..Place::line("a.md".as_ref(), 3) };
        let today = Warning::new("Cannot find uid").at(place).with_code("uid-not-found");
        assert_eq!(warning.to_string(), today.to_string());
        assert_eq!(serde_json::from_str::<Warning>(&serde_json::to_string(&today).unwrap()).unwrap(), today);
    }

    #[test]
    fn counts_read_as_english() {
        assert_eq!(counted(1, "type", "types"), "1 type");
        assert_eq!(counted(1_054_002, "type", "types"), "1,054,002 types");
        assert_eq!(some_of(1..=10), "1, 2, 3, 4, 5, 6, 7, 8 and 2 more");
    }
}
