//! Whether the types that someone typed mean the types in a UID.

use super::syntax::{self, Segment};
use crate::base::limits;

/// How much had to be guessed for a match. Another spelling of the very same type costs nothing.
pub(super) type Doubt = usize;

/// What the query put in angle brackets, which its parameters may use for `` `0 `` and ``` ``0 ```.
#[derive(Default)]
pub(super) struct Generics<'a> {
    pub(super) of_type: Vec<&'a str>,
    pub(super) of_method: Vec<&'a str>,
}

impl Generics<'_> {
    /// `None` if the two lists of types differ.
    pub(super) fn compare(&self, typed: &str, actual: &str) -> Option<Doubt> {
        self.lists(typed, actual, 0)
    }

    fn lists(&self, typed: &str, actual: &str, depth: usize) -> Option<Doubt> {
        let (typed, actual) = (syntax::list(typed), syntax::list(actual));
        if typed.len() != actual.len() {
            return None;
        }
        typed.iter().zip(actual).map(|(typed, actual)| self.types(typed, actual, depth + 1)).sum()
    }

    fn types(&self, typed: &str, actual: &str, depth: usize) -> Option<Doubt> {
        if typed == actual {
            return Some(0);
        }
        if depth > limits::NESTING {
            return None;
        }
        let inner = |typed, actual| self.types(typed, actual, depth + 1);
        match (Shape::of(typed), Shape::of(actual)) {
            (Shape::Reference(typed), Shape::Reference(actual)) | (Shape::Pointer(typed), Shape::Pointer(actual)) => {
                inner(typed, actual)
            }
            (_, Shape::Reference(actual)) => Some(inner(typed, actual)? + 1),
            (Shape::Array(typed, rank), Shape::Array(actual, same)) if rank == same => inner(typed, actual),
            (Shape::Nullable(typed), _) => match arguments_of("System.Nullable", actual) {
                Some(actual) => inner(typed, actual),
                // On a reference type, `?` is an annotation that no UID shows.
                None if is_value_keyword(typed) => None,
                None => Some(inner(typed, actual)? + 1),
            },
            (Shape::Tuple(typed), _) => self.lists(typed, arguments_of("System.ValueTuple", actual)?, depth),
            (_, Shape::Named) if actual.starts_with('`') => self.type_parameter(typed, actual),
            (Shape::Named, Shape::Named) => self.named(typed, actual, depth),
            _ => None,
        }
    }

    fn type_parameter(&self, typed: &str, actual: &str) -> Option<Doubt> {
        let (declared, position) = match actual.strip_prefix("``") {
            Some(position) => (&self.of_method, position),
            None => (&self.of_type, &actual[1..]),
        };
        match declared.get(position.parse::<usize>().ok()?).filter(|name| !name.is_empty()) {
            Some(name) => (*name == typed).then_some(0),
            None => looks_like_type_parameter(typed).then_some(1),
        }
    }

    fn named(&self, typed: &str, actual: &str, depth: usize) -> Option<Doubt> {
        let actual: Vec<_> = syntax::segments(actual).collect();
        let full_name = syntax::keyword(typed);
        let typed: Vec<_> = syntax::segments(full_name.unwrap_or(typed)).collect();
        let left_out = actual.len().checked_sub(typed.len()).filter(|&count| count == 0 || full_name.is_none())?;
        typed.iter().zip(&actual[left_out..]).map(|(typed, actual)| self.segment(typed, actual, depth)).sum()
    }

    fn segment(&self, typed: &Segment, actual: &Segment, depth: usize) -> Option<Doubt> {
        if typed.name != actual.name {
            return None;
        }
        match (typed.arguments, actual.arguments, typed.type_parameters()) {
            (Some(typed), Some(actual), _) if typed.contains(|c| c != ',') => self.lists(typed, actual, depth),
            (.., None) => Some(Doubt::from(actual.type_parameters().is_some())),
            (.., count) => (count == actual.type_parameters()).then_some(0),
        }
    }
}

/// The outermost construction of a type, and what it is made of.
enum Shape<'a> {
    Reference(&'a str),
    Pointer(&'a str),
    Nullable(&'a str),
    /// The element, and the commas between the brackets.
    Array(&'a str, usize),
    Tuple(&'a str),
    Named,
}

impl<'a> Shape<'a> {
    fn of(text: &'a str) -> Self {
        let before_last = || &text[..text.len() - 1];
        match text.as_bytes() {
            [.., b'@' | b'&'] => Self::Reference(before_last()),
            [.., b'*'] => Self::Pointer(before_last()),
            [.., b'?'] => Self::Nullable(before_last()),
            [.., b']'] => match text.rsplit_once('[') {
                Some((element, bounds)) => Self::Array(element, bounds.matches(',').count()),
                None => Self::Named,
            },
            [b'(', .., b')'] => Self::Tuple(&before_last()[1..]),
            _ => Self::Named,
        }
    }
}

fn arguments_of<'a>(generic: &str, actual: &'a str) -> Option<&'a str> {
    actual.strip_prefix(generic)?.strip_prefix('{')?.strip_suffix('}')
}

fn is_value_keyword(word: &str) -> bool {
    syntax::keyword(word).is_some_and(|name| !matches!(name, "System.String" | "System.Object"))
}

/// A UID does not hold the names of type parameters, so their convention decides: `T`, `U`, `T1`, `TKey`.
pub(super) fn looks_like_type_parameter(word: &str) -> bool {
    match word.as_bytes() {
        [only] => only.is_ascii_uppercase(),
        [b'T', second, ..] => !second.is_ascii_lowercase() && word.chars().all(char::is_alphanumeric),
        _ => false,
    }
}

/// An overload section with each type by its bare name: `(String,Object)`.
pub(super) fn without_namespaces(parameters: &str) -> String {
    let is_in_name = |c: char| c.is_alphanumeric() || matches!(c, '_' | '.');
    let words = parameters.split_inclusive(|c| !is_in_name(c));
    words.map(|word| word.rsplit_once('.').map_or(word, |(_, bare)| bare)).collect()
}
