//! Which namespaces the user's names and patterns choose.

use std::collections::BTreeSet;

use super::pattern::matches;
use super::{Query, suggestions};
use crate::base::diagnostics::some_of;
use crate::base::input::Journal;
use crate::{Error, ErrorKind, Result, Warning};

/// Names of namespaces, in which `*` matches any run of characters.
#[derive(Clone, Copy)]
pub(crate) struct NamespaceChoice<'a> {
    /// Empty for all.
    pub(crate) wanted: &'a [String],
    pub(crate) excluded: &'a [String],
}

impl NamespaceChoice<'_> {
    pub(crate) fn takes_all(&self) -> bool {
        self.wanted.is_empty() && self.excluded.is_empty()
    }

    /// Those of `present` that are wanted and not excluded. A name that matches none is a warning.
    ///
    /// A choice that leaves none is an error of the kind `refusal`, since a run would then remove all its earlier output.
    /// Messages begin with `no_type`, which says where the types were looked for.
    pub(crate) fn among<'n>(
        &self,
        present: &BTreeSet<&'n str>,
        no_type: &str,
        refusal: ErrorKind,
        journal: &Journal,
    ) -> Result<BTreeSet<&'n str>> {
        let (wanted, unknown) = matching(self.wanted, present);
        if wanted.is_empty() && !unknown.is_empty() {
            let noun = if unknown.len() == 1 { "namespace" } else { "namespaces" };
            let error = Error::new(refusal, format_args!("{no_type} is in the {noun} {}", some_of(&unknown)));
            return Err(error.with_help(other_namespaces(&unknown, present)));
        }
        let wanted = if self.wanted.is_empty() { present } else { &wanted };
        let (excluded, needless) = matching(self.excluded, present);
        let chosen = wanted - &excluded;
        if chosen.is_empty() && !wanted.is_empty() {
            let message = format_args!("{no_type} is left without the namespaces {}", some_of(self.excluded));
            let help = format_args!(
                "--exclude-namespaces matches all of {}",
                some_of(wanted.iter().copied().map(Self::shown))
            );
            return Err(Error::new(refusal, message).with_help(help));
        }
        for (names, role) in [(unknown, "namespace"), (needless, "excluded namespace")] {
            for name in names {
                let warning = Warning::new(format_args!("{no_type} is in the {role} {name}"));
                journal.warn(warning.with_help(other_namespaces(&[name], present)));
            }
        }
        Ok(chosen)
    }

    /// A namespace as a message names it.
    pub(crate) fn shown(name: &str) -> &str {
        if name.is_empty() { "the global namespace" } else { name }
    }
}

/// The namespaces that any of the patterns matches, and the patterns that match none.
fn matching<'p, 'n>(patterns: &'p [String], present: &BTreeSet<&'n str>) -> (BTreeSet<&'n str>, Vec<&'p str>) {
    let (mut matched, mut idle) = (BTreeSet::new(), Vec::new());
    for pattern in patterns {
        let own: Vec<&str> = match pattern.contains('*') {
            true => present.iter().copied().filter(|name| matches(pattern, name)).collect(),
            false => present.get(pattern.as_str()).copied().into_iter().collect(),
        };
        idle.extend(own.is_empty().then_some(pattern.as_str()));
        matched.extend(own);
    }
    (matched, idle)
}

/// The help on namespaces that are not there: those within them or near them, or else any.
fn other_namespaces(missing: &[&str], present: &BTreeSet<&str>) -> String {
    let named = || present.iter().copied().filter(|name| !name.is_empty());
    let near = missing.iter().flat_map(|pattern| {
        let name = pattern.trim_matches(['*', '.']);
        let within = named().filter(move |own| own.strip_prefix(name).is_some_and(|rest| rest.starts_with('.')));
        // `Zoo.*` does not match `Zoo` itself.
        present.get(name).copied().into_iter().chain(within).chain(suggestions(&Query::new(name), named()))
    });
    let mut seen = BTreeSet::new();
    match near.filter(|name| !name.is_empty() && seen.insert(*name)).collect::<Vec<_>>() {
        near if !near.is_empty() => format!("did you mean {}?", some_of(near)),
        _ if named().next().is_some() => format!("the inputs have {}", some_of(named())),
        _ => "the inputs have no namespace with a visible type".to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn matched(pattern: &str, names: &[&str]) -> String {
        Vec::from_iter(matching(&[pattern.to_owned()], &names.iter().copied().collect()).0).join(" ")
    }

    #[test]
    fn a_star_matches_any_run_of_characters_and_nothing_else_is_special() {
        let names = ["A", "A.B", "A.B.A", "AA", "B.Ä", "a"];
        for (pattern, expected) in [
            ("A", "A"),
            ("A*", "A A.B A.B.A AA"),
            ("A.*", "A.B A.B.A"),
            ("A*A", "A.B.A AA"),
            ("*.B*", "A.B A.B.A"),
            ("**Ä", "B.Ä"),
            ("*B*B*", ""),
            ("A?", ""),
        ] {
            assert_eq!(matched(pattern, &names), expected, "{pattern}");
        }
    }

    #[test]
    fn many_stars_take_no_longer_than_their_text() {
        assert_eq!(matched(&format!("{}b*", "*a".repeat(5_000)), &[&"a".repeat(100_000)]), "");
    }
}
