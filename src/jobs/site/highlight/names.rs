//! Whether a word is a keyword, a type or a function, as far as its neighbours tell.

use super::cursor::{BLANKS, Class, Cursor, in_sight, run_of};
use super::grammar::{Grammar, Role, Types};
use crate::base::code::tokens::is_in_word;

/// What has been read of the line.
#[derive(Default)]
pub(super) struct Context {
    /// The keyword before this name, or before the dotted name that it is a part of.
    keyword: Option<Role>,
    is_after_dot: bool,
    is_after_type: bool,
    /// If the line declares a type, how many parentheses are open. Outside them it names only types.
    header: Option<usize>,
    /// How many lists of type arguments are open.
    generics: usize,
}

impl Context {
    pub(super) fn pass_value(&mut self) {
        *self = Self { header: self.header, ..Self::default() };
    }

    /// `cursor` is at the mark.
    pub(super) fn pass_mark(&mut self, cursor: &Cursor, mark: u8) {
        let before = cursor.before();
        let takes_type = || ["typeof", "sizeof", "default", "catch "].iter().any(|word| before.ends_with(word));
        self.keyword = match mark {
            b'.' | b'\t' => self.keyword,
            b'(' if takes_type() => Some(Role::BeforeType),
            // An attribute.
            b'[' if cursor.starts_line() => Some(Role::BeforeType),
            _ => None,
        };
        match mark {
            b'<' if self.generics > 0 || before.ends_with(is_in_word) && type_arguments(cursor.rest()).is_some() => {
                self.generics += 1;
            }
            b'>' => self.generics = self.generics.saturating_sub(1),
            b'\n' | b'{' | b';' | b'=' => (self.header, self.generics) = (None, 0),
            b'(' => self.header = self.header.map(|open| open + 1),
            b')' => self.header = self.header.and_then(|open| open.checked_sub(1)),
            _ => {}
        }
        self.is_after_dot = mark == b'.' && !before.ends_with('.');
        self.is_after_type = false;
    }

    /// `after` is all the code after `word`.
    pub(super) fn classify(&mut self, grammar: &Grammar, word: &str, after: &str) -> Class {
        let role = grammar.words.role_of(word).filter(|&role| self.lets_be(role, after));
        let role = role.map(|role| if role == Role::MaybeDeclaring { Role::Declaring } else { role });
        let class = match role {
            Some(Role::Literal) => Class::Literal,
            Some(Role::Type) => Class::Type,
            Some(_) => Class::Keyword,
            None => self.class_of_name(grammar, word, after),
        };
        if role == Some(Role::Declaring) {
            self.header = Some(0);
        }
        // `is not` leads to a type as `is` does.
        if word != "not" {
            self.keyword = role.or(self.keyword.filter(|_| after.starts_with('.')));
        }
        self.is_after_type = class == Class::Type || word == "var";
        self.is_after_dot = false;
        class
    }

    /// Whether a word has its role here, or is a mere name.
    fn lets_be(&self, role: Role, after: &str) -> bool {
        let next = after.trim_start_matches(BLANKS);
        let ends_line = next.is_empty() || next.starts_with(['\r', '\n']);
        let is_operand = |c| is_in_word(c) || "({[\"'$@*".contains(c);
        match role {
            _ if self.is_after_dot => false,
            Role::Contextual if self.is_after_type && next.starts_with("in ") => false,
            Role::Contextual => ends_line || next.len() < after.len() && next.starts_with(is_operand),
            Role::MaybeDeclaring => {
                next.starts_with(char::is_uppercase) || next.starts_with("struct ") || next.starts_with("class ")
            }
            Role::Accessor => ends_line || next.starts_with([';', '{']) || next.starts_with("=>"),
            _ => true,
        }
    }

    fn class_of_name(&self, grammar: &Grammar, word: &str, after: &str) -> Class {
        let has_capital = word.starts_with(char::is_uppercase);
        let arguments = type_arguments(after);
        let next = &after[arguments.unwrap_or(0)..];
        let is_called = next.starts_with('(');
        let is_type = match (self.keyword, grammar.types) {
            (Some(Role::BeforeFunction), _) => return Class::Function,
            (Some(Role::BeforeNamespace), _) if !is_called && !declares(grammar, next) => return Class::Plain,
            (Some(Role::BeforeType | Role::Declaring), _) => has_capital && !next.starts_with('.'),
            _ if !has_capital => false,
            (_, Types::Announced) => false,
            (_, Types::Capitalized) => word.len() == 1 || word.contains(char::is_lowercase),
            (_, Types::Placed) if is_called => self.header == Some(0),
            (_, Types::Placed) => {
                let is_static = !self.is_after_dot && next.starts_with('.');
                let is_cast = next.strip_prefix(')').is_some_and(|operand| operand.starts_with(is_in_word));
                let is_among_types = self.header == Some(0) || self.generics > 0;
                is_among_types || arguments.is_some() || is_static || is_cast || declares(grammar, next)
            }
        };
        match (is_type, is_called) {
            (true, _) => Class::Type,
            (false, true) => Class::Function,
            (false, false) => Class::Plain,
        }
    }
}

/// The length of the `<…>` that `text` starts with, unless that is more likely a comparison.
fn type_arguments(text: &str) -> Option<usize> {
    text.strip_prefix('<')?;
    let mut depth = 0;
    for (at, c) in in_sight(text).char_indices() {
        match c {
            '<' => depth += 1,
            '>' if depth == 1 => return Some(at + 1),
            '>' => depth -= 1,
            _ if is_in_word(c) || " ,.?[]()".contains(c) => {}
            _ => break,
        }
    }
    None
}

/// Whether `after` makes a type of the name before it: it goes on with a second name, as in `Cat[] cats`.
fn declares(grammar: &Grammar, after: &str) -> bool {
    let Some(next) = after.trim_start_matches(['?', '[', ',', ']', '*', '&']).strip_prefix(' ') else { return false };
    let word = &next[..run_of(next, is_in_word)];
    let is_name = match grammar.words.role_of(word) {
        None => word.starts_with(|c: char| !c.is_ascii_digit()),
        Some(Role::Accessor | Role::MaybeDeclaring) => true,
        Some(Role::Contextual) => !next[word.len()..].starts_with(' ') || next[word.len()..].starts_with(" ="),
        Some(_) => matches!(word, "this" | "operator"),
    };
    is_name && !after.starts_with([',', ']'])
}
