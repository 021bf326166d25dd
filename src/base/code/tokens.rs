//! What the scanners of both languages share: a place in the text, and a place among its tokens.

use std::ops::Range;

/// A word, a mark, or `"` for any literal text.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Token<'t> {
    pub(crate) text: &'t str,
    pub(crate) line: u32,
}

impl<'t> Token<'t> {
    pub(crate) fn is_word(&self) -> bool {
        self.name().starts_with(is_in_word)
    }

    /// Without what makes a name of a keyword: `@class` or `[Class]`.
    pub(crate) fn name(&self) -> &'t str {
        let in_brackets = self.text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        in_brackets.or(self.text.strip_prefix('@')).unwrap_or(self.text)
    }
}

pub(crate) fn is_in_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || !(c.is_ascii() || c.is_whitespace() || c == '\u{feff}')
}

pub(crate) fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// The text that is still to be read.
pub(crate) struct Text<'t> {
    pub(crate) rest: &'t str,
    pub(crate) line: u32,
}

impl<'t> Text<'t> {
    /// Reads a character. A `\r\n` is one.
    pub(crate) fn bump(&mut self) -> Option<char> {
        let c = self.rest.chars().next()?;
        self.rest = self.rest.strip_prefix("\r\n").unwrap_or(&self.rest[c.len_utf8()..]);
        self.line += u32::from(is_line_end(c));
        Some(c)
    }

    /// `start` has no line end in it.
    pub(crate) fn eat(&mut self, start: &str) -> bool {
        self.rest.strip_prefix(start).map(|rest| self.rest = rest).is_some()
    }

    /// It stops at the end of the line at the latest.
    pub(crate) fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'t str {
        let end = self.rest.find(|c| !wanted(c) || is_line_end(c)).unwrap_or(self.rest.len());
        let (taken, rest) = self.rest.split_at(end);
        self.rest = rest;
        taken
    }

    /// What has been read since `rest` was `earlier`.
    pub(crate) fn since(&self, earlier: &'t str) -> &'t str {
        &earlier[..earlier.len() - self.rest.len()]
    }
}

/// The tokens that are still to be read. Past the last, each is empty.
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'c, 't> {
    tokens: &'c [Token<'t>],
    pub(crate) at: usize,
}

impl<'c, 't> Cursor<'c, 't> {
    pub(crate) fn new(tokens: &'c [Token<'t>]) -> Self {
        Self { tokens, at: 0 }
    }

    pub(crate) fn ahead(&self, count: usize) -> Token<'t> {
        self.tokens.get(self.at + count).copied().unwrap_or(Token { text: "", line: 0 })
    }

    pub(crate) fn peek(&self) -> &'t str {
        self.ahead(0).text
    }

    pub(crate) fn is_done(&self) -> bool {
        self.at >= self.tokens.len()
    }

    pub(crate) fn next(&mut self) -> Token<'t> {
        let token = self.ahead(0);
        self.at += usize::from(!self.is_done());
        token
    }

    pub(crate) fn eat(&mut self, text: &str) -> bool {
        let is_there = self.peek() == text;
        self.at += usize::from(is_there);
        is_there
    }

    pub(crate) fn slice(&self, range: Range<usize>) -> &'c [Token<'t>] {
        self.tokens.get(range).unwrap_or_default()
    }

    /// Reads a token, or a bracket up to its match. Returns what was within.
    pub(crate) fn skip(&mut self) -> &'c [Token<'t>] {
        let (start, mut depth) = (self.at, 0_usize);
        loop {
            match self.next().text {
                "(" | "[" | "{" => depth += 1,
                ")" | "]" | "}" => depth = depth.saturating_sub(1),
                _ => {}
            }
            if depth == 0 || self.is_done() {
                return self.slice(start + 1..self.at.saturating_sub(1));
            }
        }
    }

    /// Reads up to one of `ends` that is in no bracket, and returns what came before it.
    pub(crate) fn until(&mut self, ends: &[&str]) -> &'c [Token<'t>] {
        let start = self.at;
        while !self.is_done() && !ends.iter().any(|end| self.peek().eq_ignore_ascii_case(end)) {
            self.skip();
        }
        self.slice(start..self.at)
    }

    /// `A.B.C`
    pub(crate) fn dotted_name(&mut self) -> String {
        let mut name = self.next().name().to_owned();
        while self.eat(".") || self.eat("::") {
            name.extend([".", self.next().name()]);
        }
        name
    }

    /// The names in `A.B(1), C`, without their namespaces.
    pub(crate) fn attribute_names(mut self) -> Vec<String> {
        let mut names = Vec::new();
        while !self.is_done() {
            names.extend(self.dotted_name().rsplit('.').next().map(str::to_owned));
            self.until(&[","]);
            self.next();
        }
        names
    }
}
