//! One line of a listing, as the declaration's tokens arrive.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::internals::Internals;
use super::outline::{Entry, Form, Key};
use crate::Printable;
use crate::base::diagnostics::is_unprintable;
use crate::describing::names::{Declarer, Sink, Target, TokenKind};
use crate::reading::model::{Hierarchy, Model, Operator, Token, Type};

/// What a method or accessor of the stubs does. The compiler takes it whatever is returned or must be assigned.
pub(super) const BODY: &str = " { throw null; }";

/// One thread's writer of the lines of one edition.
pub(super) struct Printer<'h, 'a> {
    pub(super) model: &'a Model,
    pub(super) hierarchy: &'h Hierarchy<'a>,
    pub(super) declarer: Declarer<'h, 'a>,
    pub(super) writes_stubs: bool,
    pub(super) edition: usize,
    pub(super) internals: &'h Internals<'a>,
    pub(super) shown_attributes: &'h ShownAttributes,
}

/// Whether the attributes with a constructor are shown, by its module and its row.
pub(super) type ShownAttributes = RefCell<FxHashMap<(usize, Token), bool>>;

impl<'h, 'a> Printer<'h, 'a> {
    /// `owner` has the rows whose attributes the line shows.
    pub(super) fn line(&self, owner: Option<Type<'a>>) -> Line<'_, 'h, 'a> {
        let text = String::with_capacity(160);
        Line { printer: self, owner, text, has_bodies: false, is_annotated: None, compiles: true }
    }

    pub(super) fn entry(&self, key: Key<'a>, form: impl Into<Form>) -> Entry<'a> {
        Entry { key, form: form.into(), edition: self.edition, block: None }
    }
}

pub(super) struct Line<'p, 'h, 'a> {
    pub(super) printer: &'p Printer<'h, 'a>,
    pub(super) owner: Option<Type<'a>>,
    pub(super) text: String,
    /// Whether its accessors get one.
    pub(super) has_bodies: bool,
    pub(super) is_annotated: Option<bool>,
    pub(super) compiles: bool,
}

impl<'a> Sink<'a> for Line<'_, '_, 'a> {
    #[inline]
    fn token(&mut self, kind: TokenKind, text: &str) {
        if self.printer.writes_stubs && matches!(kind, TokenKind::Name | TokenKind::Type) {
            self.compiles &= text.split('.').all(is_identifier);
        }
        self.text.push_str(text);
    }

    #[inline]
    fn link(&mut self, text: &str, target: Target<'_, 'a>) {
        match target {
            Target::Member(member) if self.printer.writes_stubs => {
                self.compiles &= is_identifier(text) || Operator::named(member.simple_name()).is_some();
                self.text.push_str(text);
            }
            _ => self.token(TokenKind::Name, text),
        }
    }

    #[inline]
    fn modifiers(&mut self, keywords: &str) {
        self.text.modifiers(keywords);
    }

    fn attributes_of(&mut self, row: Token) {
        self.attributes_within(row);
    }

    fn accessor_body(&mut self) {
        self.text.push_str(if self.has_bodies { BODY } else { ";" });
    }
}

impl From<Line<'_, '_, '_>> for Form {
    fn from(Line { text, is_annotated, compiles, .. }: Line) -> Self {
        Self { text: on_one_line(text), is_annotated, compiles }
    }
}

/// A name can have any character, and C# ends a line at two more than a terminal does.
pub(super) fn on_one_line(text: String) -> String {
    // Without a branch for each byte, the compiler looks at many at once.
    if text.bytes().fold(true, |is_plain, byte| is_plain & (b' '..=b'~').contains(&byte)) {
        return text;
    }
    Printable::new(&text).to_string().replace('\u{2028}', "\\u{2028}").replace('\u{2029}', "\\u{2029}")
}

/// Beyond ASCII, all that shows passes: such a name is the compiler's to judge, and cannot end a declaration.
pub(super) fn is_identifier(name: &str) -> bool {
    let is_part =
        |c: char| c.is_alphanumeric() || c == '_' || !(c.is_ascii() || c.is_whitespace() || is_unprintable(c));
    let name = name.strip_prefix('@').unwrap_or(name);
    name.starts_with(|c: char| !c.is_numeric()) && name.chars().all(is_part)
}
