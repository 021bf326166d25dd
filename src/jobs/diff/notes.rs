//! A comparison in words: the line that sums it up, and a section for release notes.

use crate::Warning;
use crate::base::diagnostics::{counted, grouped};
use crate::base::input::Journal;
use crate::describing::comments::commonmark::escape;
use crate::reading::model::Module;
use crate::working::changes::{Bump, Change, ChangeKind, Entry};
use crate::working::editions::Editions;

/// In place of the line that counts the changes.
pub(super) const FIRST_RELEASE: &str = "This is the first release, with no earlier API to compare with";

/// The parts of a report, in the order of the changes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Section<'c> {
    /// Such as `Breaking changes`.
    pub title: &'static str,
    /// Never empty.
    pub changes: &'c [Change],
}

impl<'c> Section<'c> {
    pub(super) fn all(changes: &'c [Change]) -> impl Iterator<Item = Self> {
        let title = |change: &Change| match (change.breaking, change.suppressed) {
            (true, false) => "Breaking changes",
            (true, true) => "Suppressed breaking changes",
            (false, _) => "Compatible changes",
        };
        changes
            .chunk_by(move |a, b| title(a) == title(b) && a.concerns_callers() == b.concerns_callers())
            .filter(|changes| changes[0].concerns_callers())
            .map(move |changes| Self { title: title(&changes[0]), changes })
    }

    /// Each type's name, and for each item of it the changes, which share their declarations.
    pub fn types(self) -> impl Iterator<Item = (&'c str, impl Iterator<Item = &'c [Change]>)> {
        let is_one_item = |a: &Change, b: &Change| (&a.uid, &a.before, &a.after) == (&b.uid, &b.before, &b.after);
        let types = self.changes.chunk_by(|a, b| a.type_name == b.type_name);
        types.map(move |changes| (changes[0].type_name.as_str(), changes.chunk_by(is_one_item)))
    }
}

/// Many projects get their version only when they are packed, and a build of them seems to go back to the SDK's default.
pub(super) fn hint_at_version(entries: &[Entry], new: &Editions, journal: &Journal) {
    let is_unstated = |own: &Module| own.version == [1, 0, 0, 0] && new.is_built(own);
    for Entry { assemblies, .. } in entries.iter().filter(|entry| entry.is_about_identity() && !entry.change.suppressed)
    {
        if let Some((_, new)) =
            assemblies.old.zip(assemblies.new).filter(|(old, new)| old.version > new.version && is_unstated(new))
        {
            let note = Warning::note(format_args!("{} was built with the SDK's default version", new.assembly_name));
            journal.warn(note.with_help("if you set its version when you pack it, add -p Version=NUMBER here too"));
        }
    }
}

pub(super) fn summary(changes: &[Change], bump: Bump) -> String {
    let count = |test: fn(&Change) -> bool| changes.iter().filter(|change| test(change)).count();
    let breaks = counted(count(|change| change.breaking), "break", "breaks");
    let suppressed = match count(|change| change.suppressed) {
        0 => String::new(),
        some => format!(" ({} suppressed)", grouped(some)),
    };
    let added = counted(count(|it| !it.breaking && it.change == ChangeKind::Added), "addition", "additions");
    let others = counted(count(|it| !it.breaking && it.change != ChangeKind::Added), "other change", "other changes");
    let step = match bump {
        Bump::Major => "major",
        Bump::Minor => "minor",
        Bump::Patch => "patch",
    };
    let all = format!("{breaks}{suppressed}, {added} and {others} call for a {step} version");
    if !changes.iter().any(|change| change.breaking && change.used_by.is_some()) {
        return all;
    }
    let used = count(|it| it.breaking && it.used_by.as_ref().is_some_and(|users| !users.is_empty()));
    let (unused, hit) = (count(|it| it.breaking && !it.concerns_callers()), |count| counted(count, "hits", "hit"));
    let unknown = match count(|it| it.breaking) - used - unused {
        0 => String::new(),
        some => format!(", {} may,", grouped(some)),
    };
    format!("{all}. Of the breaks, {} the callers{unknown} and {} nothing", hit(used), hit(unused))
}

pub(super) fn markdown(changes: &[Change]) -> String {
    let mut out = String::from("## API changes\n\n");
    for section in Section::all(changes) {
        out.extend(["### ", section.title, "\n\n"]);
        for (name, items) in section.types() {
            out.push_str("#### ");
            escape::code(&mut out, name);
            out.push_str("\n\n");
            let mut declarations = String::new();
            for item in items {
                for change in item.iter().filter(|change| !change.is_plain_addition()) {
                    out.push_str("- ");
                    escape::code(&mut out, change.member_name.as_ref().unwrap_or(&change.type_name));
                    out.push(' ');
                    escape::inert(&mut out, &change.reason);
                    if let Some(frameworks) = change.only_for() {
                        escape::inert(&mut out, &format!(" (only for {})", frameworks.join(", ")));
                    }
                    out.push('\n');
                    push_details(&mut out, change);
                }
                for (mark, declaration) in item[0].declarations() {
                    declarations.extend(declaration.lines().map(|line| format!("{mark} {line}\n")));
                }
            }
            out.push_str(if out.ends_with("\n\n") { "" } else { "\n" });
            if !declarations.is_empty() {
                escape::fence(&mut out, "diff", &declarations);
                out.push_str("\n\n");
            }
        }
    }
    out
}

/// A list within the change's own line.
fn push_details(out: &mut String, change: &Change) {
    const SHOWN: usize = 10;
    if let Some(successor) = &change.successor {
        out.push_str("  - Likely successor: ");
        escape::code(out, &successor.name);
        out.push('\n');
    }
    let users = change.used_by.as_deref().unwrap_or_default();
    for user in users.iter().take(SHOWN) {
        out.push_str("  - Used by ");
        escape::code(out, &user.to_string());
        out.push('\n');
    }
    if users.len() > SHOWN {
        out.extend(["  - And by ", &grouped(users.len() - SHOWN), " more\n"]);
    } else if change.leaves_no_trace && users.is_empty() {
        out.push_str("  - May be used, as that leaves no trace in compiled code\n");
    }
}
