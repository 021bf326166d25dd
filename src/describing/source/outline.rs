//! What a scanner finds in a file. Lines count from 0, and a declaration begins with its attributes, as in Roslyn.

use crate::base::code::tokens::Token;

/// What stands for the name of every operator and conversion. Their symbols are [details](MemberDeclaration::detail).
pub(super) const OPERATOR: &str = "operator";
pub(super) const INDEXER: &str = "this[]";
pub(super) const CONSTRUCTOR: &str = ".ctor";

/// A type, or one part of a partial type.
#[derive(Debug, Default)]
pub(super) struct TypeDeclaration {
    /// ``Namespace.Outer`1+Inner``
    pub(super) full_name: String,
    pub(super) line: u32,
    /// Their names as they were written, without any namespace.
    pub(super) attributes: Vec<String>,
    pub(super) members: Vec<MemberDeclaration>,
}

#[derive(Debug, Default, Clone)]
pub(super) struct MemberDeclaration {
    /// Without an interface before it.
    pub(super) name: String,
    pub(super) line: u32,
    pub(super) arity: usize,
    pub(super) parameters: Vec<Parameter>,
    /// What else tells it from its namesakes: an explicit interface, an operator's symbol, a conversion's result.
    pub(super) detail: String,
}

#[derive(Debug, Default, Clone)]
pub(super) struct Parameter {
    pub(super) name: String,
    /// As [`type_words`] gives it.
    pub(super) ty: String,
    /// The namespaces and types that were written before its names.
    pub(super) qualifiers: Vec<String>,
    pub(super) is_by_ref: bool,
}

impl Parameter {
    pub(super) fn new(name: &str, ty: &[Token], is_by_ref: bool) -> Self {
        let qualifiers = ty.windows(2).filter(|pair| pair[1].text == ".").map(|pair| pair[0].name().to_lowercase());
        Self { name: name.to_owned(), ty: type_words(ty), qualifiers: qualifiers.collect(), is_by_ref }
    }
}

impl MemberDeclaration {
    pub(super) fn new(name: &str, line: u32) -> Self {
        Self { name: name.to_owned(), line, ..Self::default() }
    }

    /// How much it resembles a namesake whose types have their full names.
    ///
    /// Types are not resolved, so an alias can hide that two are the same. Then it counts whether the two have one place
    /// among their namesakes.
    pub(super) fn likeness(&self, other: &Self, has_its_place: bool) -> Likeness {
        let pairs = || self.parameters.iter().zip(&other.parameters);
        let shared_words = |a: &str, b: &str| a.split(' ').zip(b.split(' ')).filter(|(a, b)| a == b).count();
        let is_within = |some: &[String], all: &[String]| {
            let mut all = all.iter();
            some.iter().all(|word| all.any(|other| other == word))
        };
        let qualified_alike = pairs().filter(|(a, b)| is_within(&a.qualifiers, &b.qualifiers));
        Likeness {
            has_as_many_parameters: self.parameters.len() == other.parameters.len(),
            has_same_arity: self.arity == other.arity,
            has_same_detail: self.detail == other.detail,
            agrees_on_having_a_detail: self.detail.is_empty() == other.detail.is_empty(),
            shared_words_of_detail: shared_words(&self.detail, &other.detail),
            same_types: pairs().filter(|(a, b)| a.ty == b.ty).count(),
            same_passing: pairs().filter(|(a, b)| a.is_by_ref == b.is_by_ref).count(),
            has_its_place,
            agreeing_qualifiers: qualified_alike.map(|(a, _)| 1 + a.qualifiers.len()).sum(),
            same_names: pairs().filter(|(a, b)| a.name == b.name).count(),
            shared_words_of_types: pairs().map(|(a, b)| shared_words(&a.ty, &b.ty)).sum(),
        }
    }
}

/// How much two declarations resemble each other. A field decides only where all the fields above it tie.
///
/// The counts are of parameters, unless their names say otherwise.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Likeness {
    has_as_many_parameters: bool,
    has_same_arity: bool,
    has_same_detail: bool,
    agrees_on_having_a_detail: bool,
    shared_words_of_detail: usize,
    same_types: usize,
    same_passing: usize,
    has_its_place: bool,
    agreeing_qualifiers: usize,
    same_names: usize,
    shared_words_of_types: usize,
}

/// The full name of a type within `scope`, which is a namespace or, if it `is_nested`, a type.
pub(super) fn full_name(scope: &str, is_nested: bool, name: &str, arity: usize) -> String {
    let separator = if is_nested { "+" } else { "." };
    let suffix = if arity > 0 { format!("`{arity}") } else { String::new() };
    [scope, if scope.is_empty() { "" } else { separator }, name, &suffix].concat()
}

/// A type in a form that is the same for most of its spellings: `System.Int32[]`, `int[]` and `Integer()` give `int32 [`.
///
/// What qualifies a name is left out with its arguments, since a member of `Outer<T>` calls `Outer<T>.Inner` just `Inner`.
pub(super) fn type_words(tokens: &[Token]) -> String {
    // Where the last name begins among the words, here and outside each open bracket.
    let (mut words, mut name, mut outer_names) = (Vec::new(), 0, Vec::new());
    for (at, token) in tokens.iter().enumerate() {
        let next = tokens.get(at + 1).map_or("", |next| next.text);
        match token.text {
            "<" | "(" | "[" => {
                words.extend(matches!(next, ")" | "]" | ",").then(|| "[".to_owned()));
                outer_names.push(name);
            }
            ">" | ")" | "]" => name = outer_names.pop().unwrap_or(name),
            "." | "::" => words.truncate(name),
            "," if matches!(next, ")" | "]" | ",") => words.push(",".to_owned()),
            mark @ ("*" | "?") => words.push(mark.to_owned()),
            text if token.is_word() && !text.eq_ignore_ascii_case("of") => {
                let word = token.name().to_lowercase();
                name = words.len();
                words.push(runtime_name(&word).map_or(word, str::to_owned));
            }
            _ => {}
        }
    }
    words.join(" ")
}

fn runtime_name(keyword: &str) -> Option<&'static str> {
    Some(match keyword {
        "bool" => "boolean",
        "short" => "int16",
        "ushort" => "uint16",
        "int" | "integer" => "int32",
        "uint" | "uinteger" => "uint32",
        "long" => "int64",
        "ulong" => "uint64",
        "nint" => "intptr",
        "nuint" => "uintptr",
        "float" => "single",
        "date" => "datetime",
        _ => return None,
    })
}
