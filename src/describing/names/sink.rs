//! What names and declarations are written to, token by token.

use crate::reading::model::{Member, Primitive, Token, Ty, TypeName};

/// What a part of a name stands for.
#[derive(Clone, Copy)]
pub(crate) enum Target<'t, 'a> {
    /// A type, with the arguments of its enclosing types.
    Type(TypeName<'a>, &'t [Ty<'a>]),
    Primitive(Primitive),
    /// The member being named.
    Member(&'t Member<'a>),
    /// A tuple, and the name of one of its elements.
    TupleElement(&'t Ty<'a>, &'a str),
}

impl Target<'_, '_> {
    /// docfx takes `dynamic` for a type of that name.
    pub(crate) const DYNAMIC: Self = Self::Type(TypeName::Written("dynamic"), &[]);
}

/// What a piece of a declaration is, for those who show it in colour.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TokenKind {
    /// A word of the language, such as `public`.
    Keyword,
    /// The name of a type or of a type parameter, or a type's keyword such as `int`.
    Type,
    /// Any other name: a member's, a parameter's or a namespace's.
    Name,
    /// A number, a string or another constant.
    Literal,
    /// Marks and white space.
    Punctuation,
}

/// Takes a name or a declaration token by token. A sink decides what becomes of each: text, a link, or a colour.
pub(crate) trait Sink<'a> {
    fn token(&mut self, kind: TokenKind, text: &str);

    /// A name that stands for a type or member, which a page can link to.
    #[inline]
    fn link(&mut self, text: &str, target: Target<'_, 'a>) {
        let is_type = matches!(target, Target::Type(..) | Target::Primitive(_));
        self.token(if is_type { TokenKind::Type } else { TokenKind::Name }, text);
    }

    #[inline]
    fn keyword(&mut self, text: &str) {
        self.token(TokenKind::Keyword, text);
    }

    #[inline]
    fn name(&mut self, text: &str) {
        self.token(TokenKind::Name, text);
    }

    #[inline]
    fn marks(&mut self, text: &str) {
        self.token(TokenKind::Punctuation, text);
    }

    /// A declaration that is too long for its line is best broken here: before a parameter, or before a constraint.
    #[inline]
    fn may_break(&mut self) {}

    /// Where the attributes of a parameter, a type parameter or an accessor would stand. `row` has them.
    #[inline]
    fn attributes_of(&mut self, _row: Token) {}

    /// Ends an accessor.
    #[inline]
    fn accessor_body(&mut self) {
        self.marks(";");
    }

    /// Writes each of the words in `keywords`, of which there may be none, with a space after it.
    #[inline]
    fn modifiers(&mut self, keywords: &str) {
        for keyword in keywords.split_ascii_whitespace() {
            self.keyword(keyword);
            self.marks(" ");
        }
    }

    /// Writes a keyword with a space on either side.
    fn infix(&mut self, keyword: &str) {
        self.marks(" ");
        self.modifiers(keyword);
    }
}

/// Plain text.
impl Sink<'_> for String {
    #[inline]
    fn token(&mut self, _: TokenKind, text: &str) {
        self.push_str(text);
    }

    #[inline]
    fn modifiers(&mut self, keywords: &str) {
        if !keywords.is_empty() {
            self.push_str(keywords);
            self.push(' ');
        }
    }
}

/// What `write` appends to an empty buffer.
pub(crate) fn text(write: impl FnOnce(&mut String)) -> String {
    let mut text = String::with_capacity(192);
    write(&mut text);
    text
}

/// Writes each item, with `separator` between them.
pub(crate) fn separated<'a, S: Sink<'a>, T>(
    out: &mut S,
    separator: &'static str,
    items: impl IntoIterator<Item = T>,
    mut write: impl FnMut(&mut S, T),
) {
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            out.marks(separator);
        }
        write(out, item);
    }
}

pub(crate) fn push_number(out: &mut String, number: impl itoa::Integer) {
    out.push_str(itoa::Buffer::new().format(number));
}
