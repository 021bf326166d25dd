//! A declaration as coloured HTML, in which every type is a link.

use super::prose::Html;
use crate::describing::names::{Sink, Target, TokenKind};
use crate::working::pages::linker::Linker;

/// A longer line is broken before each parameter and constraint. So many characters fit the theme's article.
const WIDEST_LINE: usize = 88;

const BREAK: &str = "\n    ";

/// Takes the tokens of one declaration.
pub(super) struct Declaration<'d, 'a> {
    linker: &'d Linker<'a>,
    html: &'d mut Html,
    /// The same tokens, on unbroken lines.
    plain: String,
    /// That of the span which is open. Tokens of one kind share a span, with the spaces between them.
    class: Option<&'static str>,
    /// Where the current line begins in `plain`.
    line_start: usize,
    /// Where in the HTML the current line can be broken.
    breaks: Vec<usize>,
}

impl<'d, 'a> Declaration<'d, 'a> {
    /// Appends the `<pre>` for what `declare` sends, and returns that as plain text.
    pub(super) fn write(linker: &'d Linker<'a>, html: &'d mut Html, declare: impl FnOnce(&mut Self)) -> String {
        html.tags(["<pre class=\"declaration\"><code>"]);
        let plain = String::with_capacity(128);
        let mut sink = Self { linker, html, plain, class: None, line_start: 0, breaks: Vec::new() };
        declare(&mut sink);
        sink.end_line();
        sink.html.tags(["</code></pre>\n"]);
        sink.plain
    }

    fn switch_to(&mut self, class: Option<&'static str>) {
        if self.class != class {
            self.class.into_iter().for_each(|_| self.html.tags(["</span>"]));
            class.into_iter().for_each(|class| self.html.tags(["<span class=\"", class, "\">"]));
            self.class = class;
        }
    }

    fn push(&mut self, class: Option<&'static str>, text: &str) {
        self.switch_to(class);
        self.html.text(text);
        self.plain.push_str(text);
    }

    fn end_line(&mut self) {
        self.switch_to(None);
        let line = &self.plain[self.line_start..];
        if let Some(&first) = self.breaks.first().filter(|_| line.chars().nth(WIDEST_LINE).is_some()) {
            let (out, indent) = (&mut self.html.out, &line[..line.len() - line.trim_start().len()]);
            let rest = out.split_off(first);
            for (start, end) in self.breaks.iter().zip(self.breaks[1..].iter().chain([&(first + rest.len())])) {
                out.truncate(out.trim_end_matches(' ').len());
                out.extend([BREAK, indent, &rest[start - first..end - first]]);
            }
        }
        self.breaks.clear();
    }
}

impl<'a> Sink<'a> for Declaration<'_, 'a> {
    fn token(&mut self, kind: TokenKind, text: &str) {
        match kind {
            _ if text.is_empty() => {}
            TokenKind::Keyword => self.push(Some("k"), text),
            TokenKind::Type => self.push(Some("t"), text),
            TokenKind::Literal => self.push(Some(if text.starts_with(['"', '\'']) { "s" } else { "n" }), text),
            TokenKind::Punctuation if text == " " => self.push(self.class, text),
            TokenKind::Punctuation if text.contains('\n') => {
                self.end_line();
                self.push(None, text);
                self.line_start = self.plain.len();
            }
            TokenKind::Name | TokenKind::Punctuation => self.push(None, text),
        }
    }

    fn link(&mut self, text: &str, target: Target<'_, 'a>) {
        match (self.linker.link_to_type(target), target) {
            (Some(url), _) => {
                self.switch_to(None);
                self.html.link("a class=\"t\"", Some(&url), |html| html.text(text));
                self.plain.push_str(text);
            }
            (None, Target::Type(..) | Target::Primitive(_)) => self.push(Some("t"), text),
            (None, Target::Member(_)) => self.push(Some("f"), text),
            (None, Target::TupleElement(..)) => self.push(None, text),
        }
    }

    fn may_break(&mut self) {
        self.switch_to(None);
        self.breaks.push(self.html.out.len());
    }
}
