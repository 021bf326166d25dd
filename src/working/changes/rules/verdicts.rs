//! What a rule is given, and what it says.

use std::fmt::{Display, Write};

use crate::working::changes::versions::{MemberVersion, Pair, TypeVersion};

pub(super) type Types<'v, 'a> = Pair<TypeVersion<'v, 'a>>;
pub(super) type Members<'v, 'a> = Pair<MemberVersion<'v, 'a>>;

/// What one rule says of one item.
pub(crate) struct Verdict {
    pub(crate) rule: &'static str,
    pub(crate) is_break: bool,
    pub(crate) reason: String,
    /// The words before the list that the reason ends in. Empty if it ends in none.
    open_list: String,
}

impl Verdict {
    fn append(&mut self, separator: &str, words: impl Display) {
        let separator = if self.reason.is_empty() { "" } else { separator };
        _ = write!(self.reason, "{separator}{words}");
    }
}

/// What the rules say of one item: for each rule at most one break, and one change that is none.
#[derive(Default)]
pub(crate) struct Verdicts {
    rule: &'static str,
    all: Vec<Verdict>,
}

impl Verdicts {
    /// Says which rule speaks from now on.
    pub(crate) fn under(&mut self, rule: &'static str) -> &mut Self {
        self.rule = rule;
        self
    }

    pub(crate) fn add(&mut self, is_break: bool, reason: impl Display) {
        let verdict = self.current(is_break);
        verdict.open_list.clear();
        verdict.append("; ", reason);
    }

    /// Adds a reason that ends in a name. Those that differ only in that become a list: "now has a default for a, b".
    pub(super) fn add_listed(&mut self, is_break: bool, start: impl Display, name: &str) {
        let (verdict, start) = (self.current(is_break), start.to_string());
        if verdict.open_list == start {
            return verdict.append(", ", name);
        }
        verdict.append("; ", format_args!("{start} {name}"));
        verdict.open_list = start;
    }

    fn current(&mut self, is_break: bool) -> &mut Verdict {
        let rule = self.rule;
        let position = self.all.iter().position(|it| it.rule == rule && it.is_break == is_break).unwrap_or_else(|| {
            self.all.push(Verdict { rule, is_break, reason: String::new(), open_list: String::new() });
            self.all.len() - 1
        });
        &mut self.all[position]
    }

    pub(crate) fn breaks(&mut self, reason: impl Display) {
        self.add(true, reason);
    }

    pub(crate) fn harmless(&mut self, reason: impl Display) {
        self.add(false, reason);
    }

    pub(crate) fn all(&self) -> &[Verdict] {
        &self.all
    }
}
