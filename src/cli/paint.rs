//! Results as JSON, or for people to read: in colour and filled to a width on a terminal, and plain in a pipe.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, Write};

use clap::builder::styling::{AnsiColor, Style};
use dllmeta::{Printable, TokenKind};
use serde::Serialize;

use super::console::Console;

pub(super) const PLAIN: Style = Style::new();
pub(super) const STRONG: Style = Style::new().bold();
pub(super) const FAINT: Style = Style::new().dimmed();
pub(super) const HEADING: Style = Style::new().bold().underline();
pub(super) const CODE: Style = AnsiColor::Cyan.on_default();
pub(super) const CAUTION: Style = AnsiColor::Yellow.on_default();
pub(super) const GONE: Style = AnsiColor::Red.on_default();
pub(super) const COME: Style = AnsiColor::Green.on_default();

/// That of `go doc`, and of the narrowest usual terminal.
const WIDTH: usize = 80;

/// Standard output. It drops the colours where they are not wanted, as with `NO_COLOR`.
pub(super) struct Page {
    out: BufWriter<anstream::Stdout>,
    is_terminal: bool,
}

/// Text from an input, in a style.
pub(super) fn painted(style: Style, text: &str) -> impl Display {
    std::fmt::from_fn(move |f| write!(f, "{style}{}{style:#}", Printable::new(text)))
}

pub(super) fn print_json(console: &Console, value: &impl Serialize) -> io::Result<()> {
    console.print(|out| {
        serde_json::to_writer_pretty(&mut *out, value)?;
        writeln!(out)
    })
}

impl Page {
    pub(super) fn print(write: impl FnOnce(&mut Self) -> io::Result<()>) -> io::Result<()> {
        let out = BufWriter::with_capacity(1 << 16, anstream::stdout());
        let mut page = Self { out, is_terminal: io::stdout().is_terminal() };
        write(&mut page)?;
        page.out.flush()
    }

    pub(super) fn blank(&mut self) -> io::Result<()> {
        writeln!(self.out)
    }

    pub(super) fn line(&mut self, indent: usize, text: impl Display) -> io::Result<()> {
        writeln!(self.out, "{:indent$}{text}", "")
    }

    /// A declaration in the colours of its tokens, with `end` after it. Only its punctuation can begin a new line.
    pub(super) fn declaration<'t>(
        &mut self,
        indent: usize,
        base: Style,
        tokens: impl Iterator<Item = (TokenKind, &'t str)>,
        end: impl Display,
    ) -> io::Result<()> {
        write!(self.out, "{:indent$}", "")?;
        for (kind, text) in tokens {
            let colour = match kind {
                TokenKind::Punctuation => {
                    write!(self.out, "{base}{}{base:#}", text.replace('\n', &format!("\n{:indent$}", "")))?;
                    continue;
                }
                TokenKind::Keyword => Some(AnsiColor::Magenta),
                TokenKind::Type => Some(AnsiColor::Cyan),
                TokenKind::Literal => Some(AnsiColor::Green),
                _ => None,
            };
            write!(self.out, "{}", painted(base.fg_color(colour.map(Into::into)), text))?;
        }
        writeln!(self.out, "{end}")
    }

    /// One line as [`prose`](Self::prose) would break it.
    pub(super) fn filled<'t>(&self, indent: usize, line: &'t str) -> Vec<Cow<'t, str>> {
        filled(line, if self.is_terminal { WIDTH - indent } else { usize::MAX })
    }

    /// Text of any number of lines. In a pipe each stays whole, for `grep`.
    pub(super) fn prose(&mut self, indent: usize, style: Style, text: &str) -> io::Result<()> {
        for line in Vec::from_iter(text.lines().flat_map(|line| self.filled(indent, line))) {
            if line.is_empty() { self.blank()? } else { self.line(indent, painted(style, &line))? }
        }
        Ok(())
    }
}

/// Breaks a line at spaces. A word that is too long stays whole, and so does an indented line, which is code.
fn filled(line: &str, width: usize) -> Vec<Cow<'_, str>> {
    let options = textwrap::Options::new(width).break_words(false).word_splitter(textwrap::WordSplitter::NoHyphenation);
    if line.starts_with(char::is_whitespace) { vec![line.into()] } else { textwrap::wrap(line, options) }
}

#[cfg(test)]
mod tests {
    use super::filled;

    #[test]
    fn lines_break_at_spaces_but_not_in_words_or_code() {
        let lines = |text| filled(text, 7);
        assert_eq!(lines("ein Bär ist überaus-groß da"), ["ein Bär", "ist", "überaus-groß", "da"]);
        assert_eq!(lines("  cat.Feed(a, b);"), ["  cat.Feed(a, b);"]);
        assert_eq!(lines("名称 名称"), ["名称", "名称"]);
        assert_eq!(lines(""), [""]);
    }
}
