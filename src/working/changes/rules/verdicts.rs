//! What a rule is given, and what it says.

use std::fmt::{Display, Write};

use crate::working::changes::reach::Reach;
use crate::working::changes::versions::{MemberVersion, Pair, TypeVersion};

pub(super) type Types<'v, 'a> = Pair<TypeVersion<'v, 'a>>;
pub(super) type Members<'v, 'a> = Pair<MemberVersion<'v, 'a>>;

/// What one rule says of one item.
pub(crate) struct Verdict {
    pub(crate) rule: &'static str,
    pub(crate) is_break: bool,
    pub(crate) reason: String,
    pub(crate) reach: Reach,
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
    /// That of the next reason, unless it is the usual one.
    reach: Option<Reach>,
    all: Vec<Verdict>,
}

impl Verdicts {
    /// Says which rule speaks from now on.
    pub(crate) fn under(&mut self, rule: &'static str) -> &mut Self {
        self.rule = rule;
        self
    }

    /// Says which uses the next reason is about.
    pub(crate) fn reaching(&mut self, reach: Reach) -> &mut Self {
        self.reach = Some(reach);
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
            let (reason, open_list) = Default::default();
            self.all.push(Verdict { rule, is_break, reason, reach: Reach::empty(), open_list });
            self.all.len() - 1
        });
        self.all[position].reach |= self.reach.take().unwrap_or(Reach::USUAL).spelled_out();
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
