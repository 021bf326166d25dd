//! What someone typed, and whether it fits the end of a UID.

use super::operators;
use super::parameters::{Doubt, Generics};
use super::syntax::{self, CONSTRUCTOR, Name, Segment};

/// A name to look up.
pub(crate) struct Query {
    /// The text as it stands, then whatever else it may mean.
    readings: Vec<Reading>,
    names: Vec<String>,
    /// The types whose constructors it may mean. An empty name is any type.
    constructed: Vec<String>,
}

struct Reading {
    text: String,
    /// It is an alias, whatever it matches.
    is_alias: bool,
    /// It is a comment ID, where no overload section means no parameters.
    is_complete: bool,
    /// A name that every UID which it fits contains, to dismiss the others unparsed.
    owner: String,
}

/// How a query fits the end of a UID.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Fit {
    /// The length of the part of the UID that the query leaves out, without the separator after it.
    pub(super) scope: usize,
    /// What had to be guessed about the parameters.
    pub(super) doubt: Doubt,
    /// How much is left out or spelled in another way. An ID has none.
    pub(super) distance: usize,
}

impl Query {
    pub(crate) fn new(typed: &str) -> Self {
        let text = with_modifiers_as_suffixes(typed);
        let mut readings = vec![Reading::new(text.clone(), false)];
        match syntax::comment_id(&text) {
            Some(("Overload", uid)) => readings.push(Reading::new(format!("{uid}*"), false)),
            Some((_, uid)) => readings.push(Reading { is_complete: true, ..Reading::new(uid.to_owned(), false) }),
            None => readings.extend(other_spellings(&text).into_iter().map(|text| Reading::new(text, true))),
        }
        let (mut names, mut constructed) = (Vec::new(), Vec::new());
        for reading in &readings {
            match syntax::last_names(Name::parse(&reading.text).path) {
                (owner, CONSTRUCTOR) => constructed.push(owner.to_owned()),
                (_, name) => names.push(name.to_owned()),
            }
        }
        names.dedup();
        Self { readings, names, constructed }
    }

    /// Whether a namespace, type or member with this name in metadata (``List`1``, `.ctor`, `IList.Add`) can match.
    /// It costs far less than spelling the UID. `owner` is a member's type, and matters for constructors only.
    pub(crate) fn may_mean(&self, owner: &str, name: &str) -> bool {
        let ends = |full: &str, last: &str| full.contains(last) || full.contains(char::is_whitespace);
        match name {
            ".ctor" | CONSTRUCTOR => self.constructed.iter().any(|name| ends(owner, name)),
            _ => self.names.iter().any(|last| ends(name, last.trim_start_matches('#'))),
        }
    }

    /// For each reading, the last name of a match and all names that it must have, without arity. A constructor's last
    /// name is its type's, if that was typed.
    pub(super) fn names(&self) -> impl Iterator<Item = (&str, Vec<&str>)> {
        self.readings.iter().map(|reading| {
            let path = Name::parse(&reading.text).path;
            let (owner, name) = syntax::last_names(path);
            let last = if name == CONSTRUCTOR && !owner.is_empty() { owner } else { name };
            (last, syntax::segments(path).map(|segment| segment.name).collect())
        })
    }

    /// The text without white space or a comment ID's prefix.
    pub(super) fn text(&self) -> &str {
        let text = &self.readings[0].text;
        syntax::comment_id(text).map_or(text, |(_, uid)| uid)
    }

    /// Each way in which the query fits `uid`, which has no white space.
    pub(super) fn fits(&self, uid: &str) -> impl Iterator<Item = Fit> {
        self.readings.iter().filter(|reading| uid.contains(&reading.owner)).filter_map(|reading| reading.fit(uid))
    }
}

impl Reading {
    fn new(text: String, is_alias: bool) -> Self {
        let owner = syntax::last_names(Name::parse(&text).path).0.to_owned();
        Self { text, is_alias, is_complete: false, owner }
    }

    fn fit(&self, uid: &str) -> Option<Fit> {
        let (typed, actual) = (Name::parse(&self.text), Name::parse(uid));
        let mut generics = Generics::default();
        let (scope, path_distance) = fit_path(typed.path, actual.path, &mut generics)?;
        let (doubt, distance) = match (typed.parameters, actual.parameters) {
            (Some(_), _) if actual.is_group => return None,
            (Some(parameters), own) => {
                let target = typed.returns.map_or(Some(0), |to| generics.compare(to, actual.returns?))?;
                let is_same = typed.parameters == own && typed.returns == actual.returns;
                (generics.compare(parameters, own.unwrap_or(""))? + target, usize::from(!is_same))
            }
            (None, None) if typed.is_group == actual.is_group => (0, 0),
            // The group of all overloads is a better answer than any one of them.
            (None, None) if actual.is_group => (0, 1),
            (None, _) => (0, 2),
        };
        let distance = distance + path_distance + usize::from(self.is_alias);
        (!self.is_complete || distance == 0 || typed.parameters.is_some()).then_some(Fit { scope, doubt, distance })
    }
}

/// Matches segment by segment from the end. Returns the fit's scope and distance.
fn fit_path<'a>(typed: &'a str, actual: &str, generics: &mut Generics<'a>) -> Option<(usize, usize)> {
    let typed: Vec<_> = syntax::segments(typed).collect();
    let mut rest: Vec<_> = syntax::segments(actual).collect();
    let (mut distance, mut matched) = (0, None::<(&Segment, Segment)>);
    for (from_end, segment) in typed.iter().rev().enumerate() {
        if let Some((typed_next, actual_next)) = matched {
            let is_in_interface = actual_next.separator == b'#';
            if is_in_interface && rest.last()?.name != segment.name {
                distance += drop_interface(&mut rest);
            } else if typed_next.separator != actual_next.separator {
                distance += (is_in_interface && typed_next.separator == b'.').then_some(1)?;
            }
        }
        let own = rest.pop()?;
        distance += fit_segment(segment, &own)?;
        if let (Some(arguments), Some(_)) = (segment.arguments, own.arity) {
            let declared = if from_end == 0 { &mut generics.of_method } else { &mut generics.of_type };
            declared.extend(syntax::list(arguments).into_iter().rev());
        }
        matched = Some((segment, own));
    }
    if matched?.1.separator == b'#' {
        distance += drop_interface(&mut rest);
    }
    generics.of_method.reverse();
    generics.of_type.reverse();
    // A type's parameters count from those of its outermost type, so a part of them says nothing about positions.
    if generics.of_type.len()
        != syntax::segments(syntax::parent(actual)).filter_map(|outer| outer.arity).fold(0, usize::saturating_add)
    {
        generics.of_type.clear();
    }
    let first = syntax::segments(actual).nth(rest.len())?;
    Some((first.start.saturating_sub(1), distance))
}

/// Skips what is left of an explicit implementation's interface, and says how far that is from its ID.
fn drop_interface(rest: &mut Vec<Segment>) -> usize {
    while rest.pop().is_some_and(|segment| segment.separator == b'#') {}
    3
}

fn fit_segment(typed: &Segment, actual: &Segment) -> Option<usize> {
    if typed.name != actual.name {
        return None;
    }
    if (typed.arity, typed.arguments) == (actual.arity, actual.arguments) {
        return Some(0);
    }
    if let (Some(typed), Some(actual)) = (typed.arguments, actual.arguments) {
        return Generics::default().compare(typed, actual).map(|doubt| doubt + 1);
    }
    typed.type_parameters().is_none_or(|count| Some(count) == actual.type_parameters()).then_some(1)
}

/// Drops white space, which only C#'s modifiers need: `out int` becomes `int@`, as in a UID.
pub(super) fn with_modifiers_as_suffixes(typed: &str) -> String {
    let name = Name::parse(typed.trim());
    let Some(parameters) = name.parameters else { return syntax::without_white_space(typed).into_owned() };
    let plain = syntax::list(parameters).into_iter().map(|parameter| {
        let words: Vec<_> = parameter.split_whitespace().collect();
        let is_modifier =
            |word: &&&str| matches!(**word, "ref" | "out" | "in" | "readonly" | "params" | "this" | "scoped");
        let (modifiers, rest) = words.split_at(words.iter().rev().skip(1).rev().take_while(is_modifier).count());
        let is_reference = modifiers.iter().any(|word| matches!(*word, "ref" | "out" | "in"));
        rest.concat() + if is_reference { "@" } else { "" }
    });
    let (head, tail) = typed.trim().split_at(name.path.len() + 1);
    let text = [head, &plain.collect::<Vec<_>>().join(","), &tail[parameters.len()..]].concat();
    syntax::without_white_space(&text).into_owned()
}

/// What the text is in a UID if it is C#, or a name of the runtime.
fn other_spellings(text: &str) -> Vec<String> {
    let name = Name::parse(text);
    let section = &text[name.path.len()..];
    let (first, rest) = name.path.split_at(name.path.find('.').unwrap_or(name.path.len()));
    let path = [syntax::keyword(first).unwrap_or(first), &rest.replace("..", ".")].concat().replace('+', ".");
    let (owner, last) = syntax::last_names(&path);
    let parent = &path[..syntax::segments(&path).last().map_or(0, |segment| segment.start)];
    let mut paths = vec![path.clone(), format!("{parent}op_{last}")];
    match last {
        "this" => paths.push(format!("{parent}Item")),
        _ if last == "ctor" || last == owner => paths.push(format!("{parent}{CONSTRUCTOR}")),
        _ => {}
    }
    if section.starts_with('(') && last != CONSTRUCTOR {
        paths.push(format!("{path}.{CONSTRUCTOR}"));
    }
    // `Equality` alone is far more often a word or a type than an operator.
    paths.retain(|other| {
        other != name.path && (name.parameters.is_some() || !parent.is_empty() || !other.starts_with("op_"))
    });
    paths.into_iter().map(|path| path + section).chain(operators::spellings(text)).collect()
}
