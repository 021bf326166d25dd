//! A type as someone typed it, and whether it is one that stands in a signature.

use super::parameters::Generics;
use super::pattern::Pattern;
use super::query::{Query, with_modifiers_as_suffixes};
use super::rank::Candidate;
use super::{find, suggestions, syntax};

/// A type in C# or as a UID has it: `int`, `Order[]`, `Task`, `Task<Order>`, `out Guid` or `*Stream`.
pub(crate) struct TypeQuery {
    text: String,
    /// What every spelling of the type has in it, to dismiss most types unparsed.
    word: String,
    pattern: Option<Pattern>,
}

impl TypeQuery {
    pub(crate) fn new(typed: &str) -> Self {
        let typed = typed.trim();
        let typed = syntax::comment_id(typed).map_or(typed, |(_, uid)| uid).replace("global::", "").replace('+', ".");
        let as_parameter = with_modifiers_as_suffixes(&format!("M({typed})"));
        let text = as_parameter.strip_prefix("M(").and_then(|rest| rest.strip_suffix(')')).unwrap_or_default();
        let pattern = Pattern::new(text).filter(|pattern| !pattern.may_be_literal());
        // A name of one letter, or one that begins with T, may be that of a type parameter, which a UID does not hold.
        let is_sure = |word: &&str| pattern.is_none() && !super::parameters::looks_like_type_parameter(word);
        let word = words(text).find(is_sure).map_or("", |word| syntax::keyword(word).unwrap_or(word));
        Self { word: syntax::last_names(word).1.to_owned(), text: text.to_owned(), pattern }
    }

    /// Whether the type that a UID's parameter list spells so can be this one, or have it within.
    pub(crate) fn may_be_in(&self, spelled: &str) -> bool {
        spelled.contains(&self.word)
    }

    /// Whether it is the type that a UID's parameter list spells so. A `?` is an annotation, except on a value type.
    pub(crate) fn is(&self, spelled: &str, is_value_type: bool) -> bool {
        let lacks_nullable = is_value_type && self.text.ends_with('?') && !spelled.starts_with("System.Nullable{");
        let is_matched = |pattern: &Pattern| !spelled.ends_with(']') && pattern.spread(spelled, String::new).is_some();
        !lacks_nullable && Generics::default().compare(&self.text, spelled).is_some()
            || self.pattern.as_ref().is_some_and(is_matched)
    }

    /// Whether it is the type parameter of this name.
    pub(crate) fn is_parameter(&self, name: &str) -> bool {
        self.text.trim_end_matches(['?', '@']) == name
    }

    /// Those of the UIDs of types that are near a name in it which means none of them.
    pub(crate) fn near<'a>(&self, uids: &[&'a str]) -> Vec<&'a str> {
        let candidates = || uids.iter().map(|uid| Candidate { uid, is_member: false });
        let unknown = words(&self.text).map(Query::new).filter(|query| find(query, None, candidates()).is_empty());
        unknown.flat_map(|query| suggestions(&query, uids.iter().copied())).collect()
    }
}

/// The names in a type, each with its namespace.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| !c.is_alphanumeric() && !matches!(c, '_' | '.'));
    words.map(|word| word.trim_matches('.')).filter(|word| word.starts_with(|c: char| !c.is_ascii_digit()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_type_is_typed_as_in_csharp_or_as_in_a_uid() {
        let task = "System.Threading.Tasks.Task{N.Order}";
        for (typed, spelled, is_it) in [
            ("int", "System.Int32", true),
            ("int", "N.Int32", false),
            ("Order", "N.PurchaseOrder", false),
            ("global::N.Order", "N.Order", true),
            ("M.Order", "N.Order", false),
            ("Task", task, true),
            ("Task<>", task, true),
            ("Task`1", task, true),
            ("Task< Order >", task, true),
            ("Task<int>", task, false),
            ("List<T>", "N.List{``0}", true),
            ("Outer+Inner", "N.Outer.Inner", true),
            ("(int, Order)", "System.ValueTuple{System.Int32,N.Order}", true),
            ("out int", "System.Int32@", true),
            ("out int", "System.Int32", false),
            ("byte*", "System.Byte*", true),
            ("byte*", "System.Byte", false),
            ("*Stream", "System.IO.FileStream", true),
            ("", "System.Int32", false),
        ] {
            let query = TypeQuery::new(typed);
            assert_eq!(query.may_be_in(spelled) && query.is(spelled, false), is_it, "{typed} as {spelled}");
        }
    }

    #[test]
    fn a_question_mark_counts_on_a_value_type_only() {
        assert!(TypeQuery::new("Order?").is("N.Order", false));
        assert!(!TypeQuery::new("Guid?").is("System.Guid", true));
        assert!(TypeQuery::new("Guid?").is("System.Nullable{System.Guid}", true));
    }
}
