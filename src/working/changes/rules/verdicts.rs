//! What a rule is given, and what it says.

use std::fmt::Display;

use crate::working::changes::versions::{MemberVersion, Pair, TypeVersion};

pub(super) type Types<'v, 'a> = Pair<TypeVersion<'v, 'a>>;
pub(super) type Members<'v, 'a> = Pair<MemberVersion<'v, 'a>>;

pub(in crate::working::changes) struct Verdict {
    pub(in crate::working::changes) rule: &'static str,
    pub(in crate::working::changes) is_break: bool,
    pub(in crate::working::changes) reason: String,
}

/// What the rules say of one item: for each rule at most one break, and one change that is none.
#[derive(Default)]
pub(in crate::working::changes) struct Verdicts {
    rule: &'static str,
    all: Vec<Verdict>,
}

impl Verdicts {
    /// Says which rule speaks from now on.
    pub(in crate::working::changes) fn under(&mut self, rule: &'static str) -> &mut Self {
        self.rule = rule;
        self
    }

    pub(in crate::working::changes) fn add(&mut self, is_break: bool, reason: impl Display) {
        let reason = reason.to_string();
        let Some(verdict) = self.all.iter_mut().find(|it| it.rule == self.rule && it.is_break == is_break) else {
            return self.all.push(Verdict { rule: self.rule, is_break, reason });
        };
        // Reasons that differ in their last word become a list: "now has a default for a, b".
        let last = verdict.reason.rsplit("; ").next().unwrap_or_default();
        verdict.reason += &match reason.rsplit_once(" for ") {
            Some((stem, name)) if !name.contains(' ') && last.starts_with(&format!("{stem} for ")) => {
                format!(", {name}")
            }
            _ => format!("; {reason}"),
        };
    }

    pub(in crate::working::changes) fn breaks(&mut self, reason: impl Display) {
        self.add(true, reason);
    }

    pub(in crate::working::changes) fn harmless(&mut self, reason: impl Display) {
        self.add(false, reason);
    }

    pub(in crate::working::changes) fn all(&self) -> &[Verdict] {
        &self.all
    }
}
