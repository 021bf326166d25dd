//! A place in the code, which writes all that it passes.

use crate::jobs::site::html;

/// What a token is shown as.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Class {
    Plain,
    Keyword,
    Type,
    Function,
    String,
    Literal,
    Comment,
    /// An attribute, a key or a variable.
    Attribute,
    Directive,
    Inserted,
    Deleted,
}

impl Class {
    fn start_tag(self) -> Option<&'static str> {
        Some(match self {
            Self::Plain => return None,
            Self::Keyword => r#"<span class="k">"#,
            Self::Type => r#"<span class="t">"#,
            Self::Function => r#"<span class="f">"#,
            Self::String => r#"<span class="s">"#,
            Self::Literal => r#"<span class="n">"#,
            Self::Comment => r#"<span class="c">"#,
            Self::Attribute => r#"<span class="a">"#,
            Self::Directive => r#"<span class="m">"#,
            Self::Inserted => r#"<span class="ins">"#,
            Self::Deleted => r#"<span class="del">"#,
        })
    }
}

/// A lexer can only move it forward, so no mistake in one can lose, repeat or change a character.
///
/// Lengths are in bytes. One that ends within a character takes all of that, and one past the end stops there.
pub(super) struct Cursor<'t> {
    text: &'t str,
    at: usize,
    /// Plain text is written in one go, when a token follows it.
    written: usize,
    out: &'t mut String,
}

/// Reads as far as it can. What it leaves is plain.
pub(super) type Lexer = fn(&mut Cursor);

impl<'t> Cursor<'t> {
    pub(super) fn run(out: &'t mut String, text: &'t str, lexer: Lexer) {
        let mut cursor = Self { text, at: 0, written: 0, out };
        lexer(&mut cursor);
        html::escape(cursor.out, &text[cursor.written..]);
    }

    pub(super) fn rest(&self) -> &'t str {
        &self.text[self.at..]
    }

    pub(super) fn before(&self) -> &'t str {
        &self.text[..self.at]
    }

    pub(super) fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    /// The rest of the line, without its end.
    pub(super) fn line(&self) -> &'t str {
        first_line(self.rest())
    }

    /// Whether only indentation comes before it in its line.
    pub(super) fn starts_line(&self) -> bool {
        self.before().trim_end_matches(BLANKS).bytes().next_back().is_none_or(|byte| byte == b'\n')
    }

    pub(super) fn skip(&mut self, length: usize) {
        self.at = self.after(length);
    }

    pub(super) fn skip_blanks(&mut self) {
        self.skip(run_of(self.rest(), |c| BLANKS.contains(&c)));
    }

    /// Moves on to the start of the next line.
    pub(super) fn skip_line(&mut self) {
        self.skip(through(self.rest(), 0, "\n"));
    }

    pub(super) fn paint(&mut self, class: Class, length: usize) {
        let Some(tag) = class.start_tag() else { return self.skip(length) };
        let end = self.after(length);
        html::escape(self.out, &self.text[self.written..self.at]);
        for line in self.text[self.at..end].split_inclusive('\n') {
            let (content, ending) = line.split_at(line.trim_end_matches(['\r', '\n']).len());
            if !content.is_empty() {
                self.out.push_str(tag);
                html::escape(self.out, content);
                self.out.push_str("</span>");
            }
            self.out.push_str(ending);
        }
        (self.at, self.written) = (end, end);
    }

    pub(super) fn paint_line(&mut self, class: Class) {
        self.paint(class, self.line().len());
    }

    /// Paints from `open` through `close`, if `open` comes next.
    pub(super) fn paint_between(&mut self, class: Class, open: &str, close: &str) -> bool {
        let is_next = self.rest().starts_with(open);
        if is_next {
            self.paint(class, through(self.rest(), open.len(), close));
        }
        is_next
    }

    /// Lets `lexer` read the next `length` bytes as if the code ended with them, and moves past them.
    pub(super) fn within(&mut self, length: usize, lexer: impl FnOnce(&mut Self)) {
        let (whole, end) = (self.text, self.after(length));
        self.text = &whole[..end];
        lexer(self);
        (self.text, self.at) = (whole, end);
    }

    fn after(&self, length: usize) -> usize {
        self.text.ceil_char_boundary(self.at.saturating_add(length))
    }
}

pub(super) const BLANKS: [char; 2] = [' ', '\t'];

pub(super) fn first_line(text: &str) -> &str {
    text.lines().next().unwrap_or_default()
}

/// The length of the start of `text` that has only `wanted` characters.
pub(super) fn run_of(text: &str, wanted: impl Fn(char) -> bool) -> usize {
    text.find(|c| !wanted(c)).unwrap_or(text.len())
}

/// The length of `text` through the first `close` from the position `from` on, or else all of it.
pub(super) fn through(text: &str, from: usize, close: &str) -> usize {
    text.get(from..).and_then(|rest| rest.find(close)).map_or(text.len(), |at| from + at + close.len())
}

/// As much of `text` as a lexer may look at without then moving past it. That keeps its time linear.
pub(super) fn in_sight(text: &str) -> &str {
    &text[..text.floor_char_boundary(crate::base::limits::HIGHLIGHT_LOOKAHEAD)]
}
