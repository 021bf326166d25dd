//! Findings as a reader gets them: a paragraph for each pair of packages.

use std::cmp::Reverse;

use super::Verification;
use super::finding::{Cause, Finding, Kind};
use crate::base::diagnostics::{counted, grouped};
use crate::describing::comments::commonmark::escape;

/// The findings that a pull request shows of one conflict.
const IN_MARKDOWN: usize = 10;

/// All that is wrong between two packages.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Conflict<'f> {
    /// That of its first finding.
    pub cause: &'f Cause,
    /// Never empty. They begin with the most used of each kind, so that the first few give the picture.
    pub findings: Vec<&'f Finding>,
}

impl<'f> Conflict<'f> {
    /// The largest first. `findings` are in their order.
    pub(super) fn all(findings: &'f [Finding]) -> Vec<Self> {
        let groups = findings.chunk_by(|a, b| a.pair() == b.pair()).filter(|group| !group[0].suppressed);
        let mut all: Vec<_> = groups.map(Self::new).collect();
        all.sort_by_key(|own| Reverse(own.findings.len()));
        all
    }

    fn new(group: &'f [Finding]) -> Self {
        let mut ranked = Vec::new();
        for kind in group.chunk_by(|a, b| a.kind == b.kind) {
            let mut findings: Vec<_> = kind.iter().collect();
            findings.sort_by_key(|own| Reverse(own.used_by.len()));
            ranked.extend(findings.into_iter().enumerate());
        }
        ranked.sort_by_key(|&(place, _)| place);
        Self { cause: &group[0].cause, findings: ranked.into_iter().map(|(_, finding)| finding).collect() }
    }

    /// Which package does not fit which.
    pub fn headline(&self) -> String {
        let Cause { caller, target, .. } = self.cause;
        match target.assembly_version {
            Some(_) => format!("{caller} does not fit {target}"),
            None if self.has_one_target() => format!("{caller} needs {target}, which is missing"),
            None => format!("{caller} needs assemblies that are missing"),
        }
    }

    fn has_one_target(&self) -> bool {
        self.findings.iter().all(|own| own.cause.target.name() == self.cause.target.name())
    }

    /// A line with the version that the caller was built against and the one that is there, and a line with what to do.
    pub fn explanation(&self) -> String {
        let Cause { target, built_against, advice, .. } = self.cause;
        let Some(asked) = built_against.as_ref().filter(|_| self.has_one_target()) else { return advice.clone() };
        let of = if target.name() == target.assembly { String::new() } else { format!(" of {}", target.assembly) };
        let there = match &target.assembly_version {
            Some(found) if found == asked => ", and another build of that is there".to_owned(),
            Some(found) => format!(", and {found} is there"),
            None => String::new(),
        };
        format!("It was built against the assembly version {asked}{of}{there}.\n{advice}")
    }

    /// How many findings there are of each kind: `3 missing types and 12 missing members`.
    pub fn counts(&self) -> String {
        let kinds = [
            (Kind::MissingAssembly, "missing assembly", "missing assemblies"),
            (Kind::OldAssembly, "assembly of another version", "assemblies of another version"),
            (Kind::MissingType, "missing type", "missing types"),
            (Kind::MissingMember, "missing member", "missing members"),
            (Kind::Inaccessible, "inaccessible item", "inaccessible items"),
            (Kind::CannotLoad, "change that stops types from loading", "changes that stop types from loading"),
        ];
        let counts = kinds.into_iter().filter_map(|(kind, one, several)| {
            let count = self.findings.iter().filter(|own| own.kind == kind).count();
            (count > 0).then(|| counted(count, one, several))
        });
        match Vec::from_iter(counts).split_last() {
            Some((last, others @ [_, ..])) => format!("{} and {last}", others.join(", ")),
            only => only.map(|(only, _)| only.clone()).unwrap_or_default(),
        }
    }
}

pub(super) fn summary(verification: &Verification) -> String {
    let Verification { findings, assemblies, unchecked, failures, .. } = verification;
    let (open, within) =
        (findings.iter().filter(|own| !own.suppressed).count(), counted(*assemblies, "assembly", "assemblies"));
    let mut text = match verification.conflicts().len() {
        0 if failures.is_empty() => format!("No finding in {within}"),
        0 => format!("No finding in the {within} that could be verified"),
        pairs => format!(
            "{} in {} among {within}",
            counted(open, "finding", "findings"),
            counted(pairs, "conflict", "conflicts")
        ),
    };
    if findings.len() > open {
        text += &format!(", beside {} in the baseline", grouped(findings.len() - open));
    }
    if !unchecked.is_empty() {
        text += &format!(", with references to {} unchecked", unchecked.join(" and "));
    }
    text
}

pub(super) fn markdown(verification: &Verification) -> String {
    let mut out = String::from("## References at run time\n\n");
    for conflict in verification.conflicts() {
        out.push_str("### ");
        escape::inert(&mut out, &conflict.headline());
        out.push_str("\n\n");
        escape::inert(&mut out, &conflict.explanation());
        out.extend(["\n\n", &conflict.counts(), ":\n\n"]);
        for finding in conflict.findings.iter().take(IN_MARKDOWN) {
            out.push_str("- ");
            escape::code(&mut out, &finding.name);
            out.push(' ');
            escape::inert(&mut out, &finding.reason);
            if let Some((first, others)) = finding.used_by.split_first() {
                out.push_str(", in ");
                escape::code(&mut out, &first.to_string());
                out.extend((!others.is_empty()).then(|| format!(" and {} more", grouped(others.len()))));
            }
            out.push('\n');
        }
        if let more @ 1.. = conflict.findings.len().saturating_sub(IN_MARKDOWN) {
            out.push_str(&format!("- and {} more\n", grouped(more)));
        }
        out.push('\n');
    }
    escape::inert(&mut out, &summary(verification));
    out + ".\n"
}
