//! Command lines: the Unix shells, PowerShell, batch files, Dockerfiles, and sessions at a prompt.

use std::sync::LazyLock;

use super::cursor::{Class, Cursor, first_line, in_sight, run_of, through};
use super::grammar::{DOUBLE, Quote, Role, SINGLE, Words};
use super::program::piece_of_string;
use crate::base::code::tokens::is_in_word;

#[derive(Clone, Copy, PartialEq)]
enum Family {
    Unix,
    PowerShell,
    Batch,
}

struct Shell {
    family: Family,
    /// A command follows a [`Role::BeforeFunction`], and something else follows any other keyword.
    words: Words,
    /// Before a line's end, it makes the command go on.
    escape: u8,
}

static UNIX: LazyLock<Shell> = LazyLock::new(|| Shell {
    family: Family::Unix,
    words: Words::new(&[
        (Role::Keyword, "break case continue declare done esac exit export fi for local readonly return"),
        (Role::BeforeFunction, "do elif else exec function if sudo then time until while"),
    ]),
    escape: b'\\',
});

static POWERSHELL: LazyLock<Shell> = LazyLock::new(|| Shell {
    family: Family::PowerShell,
    words: Words::in_any_case(&[
        (
            Role::Keyword,
            "begin break catch class continue do else elseif end enum exit finally for foreach if param process switch \
             throw trap try until using while",
        ),
        (Role::BeforeFunction, "filter function return"),
    ]),
    escape: b'`',
});

static BATCH: LazyLock<Shell> = LazyLock::new(|| Shell {
    family: Family::Batch,
    words: Words::in_any_case(&[
        (Role::Keyword, "endlocal exit for goto if set setlocal"),
        (Role::BeforeFunction, "call do else"),
    ]),
    escape: b'^',
});

static DOCKER: LazyLock<Shell> = LazyLock::new(|| Shell {
    family: Family::Unix,
    words: Words::new(&[
        (
            Role::Keyword,
            "ADD ARG CMD COPY ENTRYPOINT ENV EXPOSE FROM HEALTHCHECK LABEL SHELL STOPSIGNAL USER VOLUME WORKDIR",
        ),
        (Role::BeforeFunction, "ONBUILD RUN"),
    ]),
    escape: b'\\',
});

pub(super) fn unix(cursor: &mut Cursor) {
    UNIX.script_or_session(cursor);
}

pub(super) fn powershell(cursor: &mut Cursor) {
    POWERSHELL.script_or_session(cursor);
}

pub(super) fn batch(cursor: &mut Cursor) {
    BATCH.script_or_session(cursor);
}

pub(super) fn dockerfile(cursor: &mut Cursor) {
    DOCKER.script(cursor);
}

/// Commands and what they print. Without prompts, only a well-known program tells the one from the other.
pub(super) fn console(cursor: &mut Cursor) {
    const PROGRAMS: &str = "cd curl dllmeta docfx docker dotnet git mkdir msbuild npm npx nuget sudo winget";
    let has_prompts = cursor.rest().lines().any(|line| prompt(line).is_some());
    UNIX.session(cursor, |line| !has_prompts && PROGRAMS.split(' ').any(|name| line.split(' ').next() == Some(name)));
}

/// The length of the `$ `, `PM> ` or `C:\src>` that a line starts with.
fn prompt(line: &str) -> Option<usize> {
    let has_path = line.starts_with("PS ") || line.get(1..3) == Some(":\\");
    let short = ["$ ", "> ", "% ", "PM> ", "PS> "].into_iter().find(|start| line.starts_with(start));
    short.map(str::len).or_else(|| Some(line.find('>').filter(|_| has_path)? + 1))
}

impl Shell {
    fn script_or_session(&self, cursor: &mut Cursor) {
        match cursor.rest().lines().find(|line| !line.is_empty() && !line.starts_with('#')).and_then(prompt) {
            Some(_) => self.session(cursor, |line| line.starts_with('#')),
            None => self.script(cursor),
        }
    }

    /// A line without a prompt is output, unless it `is_input` all the same.
    fn session(&self, cursor: &mut Cursor, is_input: impl Fn(&str) -> bool) {
        while cursor.peek().is_some() {
            let line = cursor.line();
            if let Some(length) = prompt(line).or(is_input(line).then_some(0)) {
                cursor.paint(Class::Comment, length);
                let goes_on = |line: &&str| line.trim_end().ends_with(char::from(self.escape));
                let last = cursor.rest().split_inclusive('\n').take_while(goes_on).map(str::len).sum();
                cursor.within(through(cursor.rest(), last, "\n"), |cursor| self.script(cursor));
            } else {
                cursor.skip_line();
            }
        }
    }

    fn script(&self, cursor: &mut Cursor) {
        let mut expects_command = true;
        // What ends the here-document that begins with the next line.
        let mut marker = None;
        while let Some(byte) = cursor.peek() {
            let rest = cursor.rest();
            if byte == self.escape {
                cursor.skip(if rest[1..].starts_with("\r\n") { 3 } else { 2 });
            } else if self.comment(cursor, expects_command) || self.string(cursor) || self.variable(cursor) {
                expects_command = false;
            } else if let Some((length, end)) = here_document(rest) {
                cursor.paint(Class::String, length);
                marker = Some(end);
            } else if let length @ 1.. = run_of(rest, |c| self.is_in_argument(c)) {
                let class;
                (class, expects_command) = self.classify(&rest[..length], cursor, expects_command);
                cursor.paint(class, length);
            } else {
                let is_block = byte == b'{' && !cursor.before().ends_with(['@', '{']) || byte == b'}';
                let separates = b"\n|;&(".contains(&byte) && !(byte == b'&' && cursor.before().ends_with('>'));
                expects_command |= separates || self.family == Family::PowerShell && (byte == b'=' || is_block);
                cursor.skip(1);
                if let Some(end) = marker.take_if(|_| byte == b'\n') {
                    let lines = cursor.rest().split_inclusive('\n');
                    let body: usize = lines.take_while(|line| line.trim() != end).map(str::len).sum();
                    cursor.paint(Class::String, body + first_line(&cursor.rest()[body..]).len());
                }
            }
        }
    }

    fn is_in_argument(&self, c: char) -> bool {
        let is_sigil = c == if self.family == Family::Batch { '%' } else { '$' };
        !(c.is_ascii_whitespace() || is_sigil || c == char::from(self.escape) || "\"'`|;&(){}[]<>=,".contains(c))
    }

    /// The class of the word at the cursor, and whether a command follows it.
    fn classify(&self, word: &str, cursor: &Cursor, expects_command: bool) -> (Class, bool) {
        let (before, after) = (cursor.before(), &cursor.rest()[word.len()..]);
        let stands_alone = before.chars().next_back().is_none_or(|c| c.is_whitespace() || "(|;&{>".contains(c));
        let is_option = word.starts_with('-') || self.family == Family::Batch && word.starts_with('/');
        let is_powershell = self.family == Family::PowerShell;
        match self.words.role_of(word).filter(|_| expects_command) {
            Some(role) => (Class::Keyword, role == Role::BeforeFunction),
            None if is_powershell && before.ends_with('[') && after.starts_with([']', '[', '(']) => {
                (Class::Type, false)
            }
            None if is_powershell && word.parse::<u64>().is_ok() => (Class::Literal, false),
            None if !stands_alone => (Class::Plain, expects_command && self.family == Family::Unix),
            None if is_option && word.len() > 1 => (Class::Attribute, false),
            None if after.starts_with('=') || is_powershell && after.starts_with(" =") => {
                (Class::Attribute, expects_command)
            }
            None if expects_command => (Class::Function, false),
            None => (Class::Plain, false),
        }
    }

    fn comment(&self, cursor: &mut Cursor, expects_command: bool) -> bool {
        let rest = cursor.rest();
        let is_remark = || rest.get(..4).is_some_and(|start| start.trim_end().eq_ignore_ascii_case("rem"));
        let is_comment = match self.family {
            Family::Batch => expects_command && (rest.starts_with("::") || is_remark()),
            _ => rest.starts_with('#') && cursor.before().chars().next_back().is_none_or(char::is_whitespace),
        };
        if is_comment {
            cursor.paint_line(Class::Comment);
        }
        is_comment || self.family == Family::PowerShell && cursor.paint_between(Class::Comment, "<#", "#>")
    }

    fn string(&self, cursor: &mut Cursor) -> bool {
        let quote = match (cursor.peek(), self.family) {
            (Some(b'@'), Family::PowerShell) => {
                let mut blocks = [("@\"", "\n\"@"), ("@'", "\n'@")].into_iter();
                return blocks.any(|(open, close)| cursor.paint_between(Class::String, open, close));
            }
            (Some(b'"'), Family::Batch) => DOUBLE.raw(),
            (Some(b'"'), _) => Quote { escape: Some(self.escape), ..DOUBLE.long() },
            (Some(b'\''), Family::Unix | Family::PowerShell) => SINGLE.raw().long(),
            _ => return false,
        };
        // A quote that nothing closes is more likely an apostrophe, or inches, than the start of all the rest.
        let text = in_sight(cursor.rest());
        let (length, _) = piece_of_string(text, 1, &quote);
        let is_closed = length > 1 && text[..length].ends_with(quote.close);
        cursor.paint(if is_closed { Class::String } else { Class::Plain }, if is_closed { length } else { 1 });
        true
    }

    fn variable(&self, cursor: &mut Cursor) -> bool {
        let is_batch = self.family == Family::Batch;
        let Some(after) = cursor.rest().strip_prefix(if is_batch { '%' } else { '$' }) else { return false };
        let name = run_of(after, |c| is_in_word(c) || c == '~' && is_batch || c == ':' && self.family != Family::Unix);
        let length = match after[name..].bytes().next() {
            Some(b'%') if is_batch && name == 0 => 1 + run_of(&after[1..], is_in_word),
            Some(b'%') if is_batch => name + 1,
            _ if name > 0 => name,
            Some(b'{') => through(first_line(in_sight(after)), 0, "}"),
            Some(b'?' | b'@' | b'#' | b'*' | b'!' | b'$') => 1,
            _ => return false,
        };
        cursor.paint(Class::Attribute, 1 + length);
        true
    }
}

/// The length of the `<<EOF` or `<<-'EOF'` that `text` starts with, and its word.
fn here_document(text: &str) -> Option<(usize, &str)> {
    let named = text.strip_prefix("<<")?.trim_start_matches(['-', ' ', '\'', '"']);
    let (word, after) = named.split_at(run_of(named, |c| c.is_ascii_uppercase() || c == '_'));
    (!word.is_empty()).then(|| (text.len() - after.strip_prefix(['\'', '"']).unwrap_or(after).len(), word))
}
