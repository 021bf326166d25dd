//! A name with `*` in it, and the UIDs that it matches.

use super::parameters::{self, Generics};
use super::query::with_modifiers_as_suffixes;
use super::rank::Context;
use super::syntax::{self, CONSTRUCTOR, Name, Segment};

/// A name in which `*` matches any run of characters. Like any other it may leave out the start of a UID.
///
/// A `*` at the end stays within the item's own name, or `Json*` would match all that the namespace `Json` has. After a
/// dot it takes all that is below.
#[derive(Clone)]
pub(crate) struct Pattern {
    /// Its names without their arities, joined by dots.
    path: String,
    /// The names that were typed with type parameters, and how many.
    arities: Vec<(String, usize)>,
    parameters: Option<String>,
    /// What a comment ID begins with, such as `T`.
    prefix: Option<String>,
    ignores_case: bool,
}

/// How well a pattern matches. The earlier is the better.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Spread {
    WithinNames,
    /// A `*` stands for a dot too.
    AcrossNames,
}

impl Pattern {
    /// `None` without a `*`, and where that is the symbol of an operator.
    pub(crate) fn new(typed: &str) -> Option<Self> {
        let text = with_modifiers_as_suffixes(typed);
        let (prefix, text) = syntax::comment_id(&text).map_or((None, &*text), |(prefix, rest)| (Some(prefix), rest));
        let name = Name::parse(text);
        let path = if name.is_group { text } else { name.path };
        let symbol = syntax::last_names(path).1.strip_prefix("operator").map(|it| it.trim_start_matches("checked"));
        if !text.contains('*') || prefix == Some("Overload") || matches!(symbol, Some("*" | "*=")) {
            return None;
        }
        let path = path.replace("..ctor", ".#ctor").replace('+', ".");
        let segments = Vec::from_iter(syntax::segments(&path));
        let mut names = Vec::from_iter(segments.iter().map(|segment| segment.name));
        names[0] = syntax::keyword(names[0]).unwrap_or(names[0]);
        let arity = |segment: &Segment| Some((segment.name.to_owned(), segment.type_parameters()?));
        Some(Self {
            path: names.join("."),
            arities: segments.iter().filter_map(arity).collect(),
            parameters: name.parameters.map(str::to_owned),
            prefix: prefix.map(str::to_owned),
            ignores_case: false,
        })
    }

    /// Whether each `*` stands among parameters or type arguments, where it may also mean a pointer.
    pub(crate) fn may_be_literal(&self) -> bool {
        !self.path.contains('*')
    }

    /// The same names in any letter case, and with any parameters.
    pub(crate) fn loosened(&self) -> Self {
        Self { path: self.path.to_lowercase(), arities: Vec::new(), parameters: None, prefix: None, ignores_case: true }
    }

    /// Whether it takes an item whose comment ID begins with this, such as `T:`.
    pub(crate) fn takes_prefix(&self, prefix: &str) -> bool {
        self.prefix.as_ref().is_none_or(|own| prefix.starts_with(own))
    }

    /// Whether an item with this name in metadata can match. It costs far less than spelling the UID.
    pub(crate) fn may_mean(&self, name: &str) -> bool {
        let last = self.path.trim_end_matches('*').rsplit(['*', '.', '#']).next().unwrap_or_default();
        self.ignores_case || name.contains(last)
    }

    /// `in_csharp` gives the item's parameter types as C# has them, which a `*` among the parameters is tried on too.
    pub(crate) fn spread(&self, uid: &str, in_csharp: impl FnOnce() -> String) -> Option<Spread> {
        let uid = if self.ignores_case { uid.to_lowercase().into() } else { syntax::without_white_space(uid) };
        let name = Name::parse(&uid);
        let segments = Vec::from_iter(syntax::segments(name.path));
        let has_arity = |(pattern, arity): &(String, usize)| {
            segments.iter().any(|own| own.type_parameters() == Some(*arity) && matches(pattern, own.name))
        };
        // An explicit implementation goes by its last name, without its interface.
        let mut names = Vec::new();
        for segment in &segments {
            names.truncate(names.len().saturating_sub(usize::from(segment.separator == b'#')));
            names.push(segment.name);
        }
        let spread = self.spread_of_names(&names).filter(|_| self.arities.iter().all(has_arity))?;
        let (Some(typed), own) = (&self.parameters, name.parameters.unwrap_or_default()) else { return Some(spread) };
        let has_them = Generics::default().compare(typed, own).is_some()
            || typed.contains('*')
                && [own.to_owned(), parameters::without_namespaces(own), in_csharp()]
                    .iter()
                    .any(|spelling| matches(typed, &syntax::without_white_space(spelling)));
        has_them.then_some(spread)
    }

    /// As [`spread`](Self::spread), for a constructor that goes by the name of its type.
    pub(crate) fn spread_as_type(&self, uid: &str, in_csharp: impl FnOnce() -> String) -> Option<Spread> {
        self.spread(&uid.replacen(&format!(".{CONSTRUCTOR}"), "", 1), in_csharp)
    }

    fn spread_of_names(&self, names: &[&str]) -> Option<Spread> {
        let mut own = names.iter().rev();
        if self.path.rsplit('.').all(|pattern| own.next().is_some_and(|name| matches(pattern, name))) {
            return Some(Spread::WithinNames);
        }
        let (whole, closed) = (names.join("."), self.path.trim_end_matches('*'));
        let (pattern, path) = if closed.len() == self.path.len() || closed.ends_with('.') {
            (&*self.path, &*whole)
        } else {
            let last = closed.rsplit('*').next()?;
            let end = whole.rfind(last)? + last.len();
            (closed, whole.get(..end).filter(|_| end > whole.len() - names.last().map_or(0, |own| own.len()))?)
        };
        // The earliest start leaves the most for the rest, so no other is tried.
        let first = pattern.split('*').next()?;
        let mut starts = std::iter::once(0).chain(path.match_indices('.').map(|(dot, _)| dot + 1));
        let start = starts.find(|&start| path[start..].starts_with(first))?;
        matches(pattern, &path[start..]).then_some(Spread::AcrossNames)
    }
}

/// Keeps those within the item `from`, or else within the nearest around it that has any.
pub(crate) fn keep_nearest<T>(found: &mut Vec<T>, from: Option<&str>, uid: impl Fn(&T) -> &str) {
    let context = Context::new(from);
    let is_in = |scope: &str, one: &T| uid(one).strip_prefix(scope).is_some_and(|rest| rest.starts_with('.'));
    if let Some(scope) = context.scopes().skip(1).filter(|scope| found.iter().any(|one| is_in(scope, one))).last() {
        found.retain(|one| is_in(scope, one));
    }
}

/// Whether `pattern` matches all of `name`. The first place of each piece leaves the most for the later ones, so none is
/// tried twice.
pub(super) fn matches(pattern: &str, name: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('*') else { return pattern == name };
    let (middle, end) = rest.rsplit_once('*').unwrap_or(("", rest));
    let inner = name.strip_prefix(start).and_then(|name| name.strip_suffix(end));
    inner.and_then(|inner| middle.split('*').try_fold(inner, |left, piece| Some(left.split_once(piece)?.1))).is_some()
}

#[cfg(test)]
mod tests {
    use super::Spread::{AcrossNames, WithinNames};
    use super::*;

    fn spread(typed: &str, uid: &str) -> Option<Spread> {
        Pattern::new(typed).unwrap().spread(uid, || "int, string".into())
    }

    #[test]
    fn a_star_crosses_dots_but_one_at_the_end_stays_in_the_items_own_name() {
        for (typed, uid, expected) in [
            ("Shop.*Order", "N.Shop.FetchOrder(System.Int32)", Some(WithinNames)),
            ("Shop.*Order", "N.Workshop.FetchOrder", None),
            ("hop.*", "N.Shop.Close", None),
            ("N.*Order", "N.Shop.FetchOrder", Some(AcrossNames)),
            ("N.*Ord*", "N.Order.Reorder", None),
            ("N.*Ord*", "N.Order.Ordinal", Some(AcrossNames)),
            ("N.*", "N.Shop.Close", Some(AcrossNames)),
            ("N.*", "N", None),
            ("Json*", "N.JsonReader", Some(WithinNames)),
            ("Json*", "N.JsonReader.ToJson", None),
            ("*Order*", "N.Order.Total", None),
            ("*é*", "N.Café`1", Some(WithinNames)),
            ("Animal.Dis*", "N.Animal.System#IDisposable#Dispose", Some(WithinNames)),
        ] {
            assert_eq!(spread(typed, uid), expected, "{typed} on {uid}");
        }
    }

    #[test]
    fn the_rest_of_a_pattern_is_spelled_as_any_name_is() {
        for (typed, uid, is_match) in [
            ("string.Is*", "System.String.IsNormalized", true),
            ("List.Add*", "N.List`1.AddRange(`0)", true),
            ("Task<T>.*", "N.Task`1.Result", true),
            ("Task<T>.*", "N.Task.Wait", false),
            ("Get*(int, string)", "N.A.GetB(System.Int32,System.String)", true),
            ("Get*()", "N.A.GetB(System.Int32,System.String)", false),
            ("GetB(int, *)", "N.A.GetB(System.Int32,System.String)", true),
            ("GetB(*String)", "N.A.GetB(System.Int32,System.String)", true),
            ("GetB(long, *)", "N.A.GetB(System.Int32,System.String)", false),
        ] {
            assert_eq!(spread(typed, uid).is_some(), is_match, "{typed} on {uid}");
        }
    }

    #[test]
    fn the_star_of_an_operator_or_a_pointer_is_no_wildcard() {
        for typed in ["Metres.operator *", "operator checked *(A, B)", "A.operator *=", "Overload:A.B", "A.B"] {
            assert!(Pattern::new(typed).is_none(), "{typed}");
        }
        assert!(Pattern::new("Copy(byte*)").unwrap().may_be_literal());
    }
}
