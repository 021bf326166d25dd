//! `[!include[](…)]`, on a line of its own or within one.

use std::ops::Range;

use super::{Source, Writer, write_file};
use crate::Warning;
use crate::base::limits;
use crate::jobs::site::markdown::files::Included;
use crate::jobs::site::markdown::header;

impl Writer<'_> {
    /// One that is broken stays as it was typed.
    pub(super) fn include(&mut self, written: &str, typed: &str, range: Range<usize>, is_inline: bool) {
        let Included { path, real_path, text } = match self.read_include(written) {
            Ok(file) => file,
            Err(warning) => {
                self.warn(*warning, "include-not-found");
                return if is_inline { self.text(typed) } else { self.paragraph(typed) };
            }
        };
        let (header, text) = text.split_at(header::split(&text).map_or(0, |(_, end)| end));
        self.article.includers.push(real_path);
        let source = Source { path: &path, text, first_line: 1 + header.lines().count(), is_inline };
        let copy = write_file(self.environment, self.article, source);
        self.article.includers.pop();
        if is_inline {
            self.copy.replace(range).append_lines(&copy, " ");
        } else {
            self.copy.replace_with_blocks(range, &copy);
        }
    }

    fn read_include(&mut self, written: &str) -> Result<Included, Box<Warning>> {
        // Few articles include anything, so the others are spared this question.
        if self.article.includers.is_empty() && !self.environment.is_foreign {
            self.article.includers.push(self.environment.journal.real_path(self.source.path).unwrap_or_default());
        }
        if self.article.includers.len() > limits::INCLUDE_DEPTH {
            let limit = limits::INCLUDE_DEPTH;
            return Err(Box::new(Warning::new(format_args!(
                "{written} is past the limit of {limit} includes within each other"
            ))));
        }
        let file = self.article.budget.read(self.environment, self.source.path, written)?;
        if self.article.includers.contains(&file.real_path) {
            return Err(Box::new(Warning::new(format_args!("{written} includes itself"))));
        }
        Ok(file)
    }

    /// Writes Markdown that stands on the line of a marker, where the parser has not seen it.
    pub(super) fn inline_text(&mut self, text: &str, range: Range<usize>) {
        let source = Source { text, first_line: self.place().line, is_inline: true, ..self.source };
        let copy = write_file(self.environment, self.article, source);
        self.copy.replace(range).append_lines(&copy, " ");
    }
}
