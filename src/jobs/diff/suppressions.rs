//! ApiCompat's suppression files, in which an entry may also name one of our own rules.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use quick_xml::escape::partial_escape;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Options;
use crate::base::diagnostics::{counted, some_of};
use crate::base::input::text::{self, Element};
use crate::base::input::{Journal, Source};
use crate::getting::nuget::Framework;
use crate::reading::model::Module;
use crate::working::changes::{Change, Entry, rules};
use crate::{Error, ErrorKind, Result, Warning};

/// A `<Suppression>`. What it leaves out is empty.
#[derive(Debug, Default, PartialEq, Eq)]
struct Suppression {
    id: String,
    target: String,
    left: String,
    right: String,
}

#[derive(Default)]
pub(super) struct Suppressions {
    /// By their IDs, in lower case, and their targets. Each has the file that it is in.
    targeted: FxHashMap<(String, String), Vec<(Suppression, PathBuf)>>,
    /// Those without a target, which cover all between two assemblies.
    blanket: Vec<Suppression>,
    /// In lower case.
    allowed: Vec<String>,
}

impl Suppressions {
    pub(super) fn read(options: &Options, journal: &Journal) -> Result<Self> {
        let allowed: Vec<_> = options.allowed_rules.iter().map(|rule| rule.trim().to_lowercase()).collect();
        if let Some(unknown) = allowed.iter().find(|rule| !rules::is_known(rule)) {
            let help = format!("the rules are {}, and ApiCompat's such as CP0017", rules::names().join(", "));
            return Err(Error::new(ErrorKind::Usage, format_args!("no rule is called {unknown}")).with_help(help));
        }
        let mut suppressions = Self { allowed, ..Self::default() };
        for path in &options.suppression_files {
            for entry in parse(path, &journal.read(path)?)? {
                if entry.target.is_empty() {
                    suppressions.blanket.push(entry);
                } else {
                    suppressions
                        .targeted
                        .entry((entry.id.to_lowercase(), entry.target.clone()))
                        .or_default()
                        .push((entry, path.clone()));
                }
            }
        }
        Ok(suppressions)
    }

    /// Marks the breaks that are excused, and notes the entries that are about no change.
    pub(super) fn apply(&self, entries: &mut [Entry], journal: &Journal) {
        let mut used = FxHashSet::default();
        for Entry { change, assemblies, .. } in entries {
            let mut covers = |id: &str, target: &str| {
                let key = (id.to_lowercase(), as_xml_text(target));
                let is_blanket = |entry: &Suppression| {
                    (entry.id.is_empty() || entry.id.eq_ignore_ascii_case(id))
                        && is_file_of(&entry.left, assemblies.old)
                        && is_file_of(&entry.right, assemblies.new)
                };
                used.extend(self.targeted.get_key_value(&key).map(|(key, _)| key));
                let is_about = |(entry, _): &(Suppression, _)| {
                    may_name(&entry.left, assemblies.old) && may_name(&entry.right, assemblies.new)
                };
                self.targeted.get(&key).is_some_and(|entries| entries.iter().any(is_about))
                    || self.allowed.contains(&key.0)
                    || self.blanket.iter().any(is_blanket)
            };
            let covered = change.api_compat.iter().filter(|finding| covers(finding.id, &finding.target)).count();
            let is_excused = covers(change.rule, &change.target) || covered > 0 && covered == change.api_compat.len();
            change.suppressed = change.breaking && is_excused;
        }
        let unused = self.targeted.iter().filter(|(key, _)| !used.contains(key) && rules::is_known(&key.0));
        let unused: BTreeSet<_> =
            unused.flat_map(|(_, entries)| entries).map(|(entry, path)| (path, &entry.target)).collect();
        for of_file in Vec::from_iter(unused).chunk_by(|a, b| a.0 == b.0) {
            let (path, targets) = (of_file[0].0.display(), some_of(of_file.iter().map(|entry| entry.1)));
            let count = counted(of_file.len(), "suppression", "suppressions");
            journal.warn(Warning::note(format_args!("no change matches {count} in {path}: {targets}")));
        }
    }
}

/// `Left` and `Right` are relative to a package or a working folder, so they need only be the end of the path.
fn is_file_of(written: &str, assembly: Option<&Module>) -> bool {
    let written: PathBuf = written.split(['/', '\\']).filter(|part| !matches!(*part, "" | "." | "..")).collect();
    written.file_name().is_some() && assembly.is_some_and(|module| module.source.path().ends_with(&written))
}

/// Whether a `Left` or `Right` can mean this assembly: it names no other file, and no other framework.
///
/// The rest of the path does not count, so that a file which was written for packages serves for their project too.
fn may_name(written: &str, assembly: Option<&Module>) -> bool {
    let Some(assembly) = assembly else { return true };
    let written: PathBuf = written.split(['/', '\\']).collect();
    let stem = written.file_stem().filter(|_| Source::found(written.clone()).has_ending(&Source::ASSEMBLY_ENDINGS));
    let own_names = [assembly.source.path().file_stem().unwrap_or_default(), assembly.assembly_name.as_ref()];
    let is_of_framework = |wanted: Framework| match framework_of(assembly.source.path()) {
        Some(own) => wanted.same_among([&own]).is_some(),
        // What an assembly says of itself has no platform.
        None => assembly.target_framework().is_none_or(|own| Framework::parse(&own).to_string() == wanted.to_string()),
    };
    stem.is_none_or(|stem| own_names.iter().any(|own| own.eq_ignore_ascii_case(stem)))
        && framework_of(&written).is_none_or(is_of_framework)
}

/// The framework that one of the two folders above an assembly is named for, as in `lib/net8.0` and `net8.0/obj`.
fn framework_of(assembly: &Path) -> Option<Framework> {
    let folders = assembly.iter().rev().skip(1).take(2).map(|name| name.to_string_lossy().to_lowercase());
    folders.filter(|name| name.starts_with("net")).map(|name| Framework::parse(&name)).find(Framework::is_known)
}

fn parse(path: &Path, bytes: &[u8]) -> Result<Vec<Suppression>> {
    let expect = |element: Element, name| match element.is(name) {
        true => Ok(()),
        false => Err(element.error(path, format_args!("a suppression file has <{name}> here"))),
    };
    let entry = |element: Element| {
        let value = |name| element.value(name).unwrap_or_default();
        expect(element, "Suppression")?;
        Ok(Suppression {
            id: value("DiagnosticId"),
            target: value("Target"),
            left: value("Left"),
            right: value("Right"),
        })
    };
    // Release 0.2 wrote a reference for each control character in a target, though XML allows only three of those.
    let mended = text::decode(path, bytes).ok().filter(|text| text.contains("&#")).map(|text| {
        let references = (0..32_u8).filter(|&code| !is_xml(code.into())).map(|code| format!("&#{code};"));
        references.fold(text.into_owned(), |text, reference| text.replace(&reference, "\u{fffd}"))
    });
    text::xml(path, mended.as_ref().map_or(bytes, String::as_bytes), |root| {
        expect(root, "Suppressions")?;
        root.children().map(entry).collect()
    })
}

fn is_xml(c: char) -> bool {
    c >= ' ' && !matches!(c, '\u{fffe}' | '\u{ffff}') || matches!(c, '\t' | '\n' | '\r')
}

/// A target as XML can hold it.
fn as_xml_text(target: &str) -> String {
    target.replace(|c| !is_xml(c), "\u{fffd}")
}

/// A file that names each change as ApiCompat does, or else by our own rule.
pub(super) fn write<'c>(changes: impl Iterator<Item = &'c Change>) -> String {
    let mut entries = BTreeSet::new();
    for change in changes {
        entries.extend(change.api_compat.iter().map(|finding| (finding.id, &finding.target)));
        entries.extend(change.api_compat.is_empty().then_some((change.rule, &change.target)));
    }
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<Suppressions>\n");
    for (id, target) in entries {
        xml.extend(["  <Suppression>\n    <DiagnosticId>", id, "</DiagnosticId>\n    <Target>"]);
        for c in partial_escape(as_xml_text(target)).chars() {
            if c.is_control() { xml.push_str(&format!("&#{};", u32::from(c))) } else { xml.push(c) }
        }
        xml.push_str("</Target>\n  </Suppression>\n");
    }
    xml + "</Suppressions>\n"
}

#[cfg(fuzzing)]
pub(crate) fn fuzz(bytes: &[u8]) {
    _ = parse(Path::new("suppressions.xml"), bytes);
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parsed(xml: &str) -> Result<Vec<Suppression>, String> {
        parse(Path::new("s.xml"), xml.as_bytes()).map_err(|error| error.to_string())
    }

    #[test]
    fn a_value_may_have_entities_comments_and_white_space() {
        let xml = "<Suppressions><!-- why --><Suppression><DiagnosticId> CP0002\r\n</DiagnosticId><Left/>\
            <Target>M:A.&lt;G&#62;<!-- -->$<![CDATA[&]]></Target><IsBaselineSuppression>true</IsBaselineSuppression>\
            </Suppression></Suppressions>";
        let expected = Suppression { id: "CP0002".into(), target: "M:A.<G>$&".into(), ..Suppression::default() };
        assert_eq!(parsed(xml), Ok(vec![expected]));
        assert_eq!(parsed("<Suppressions/>"), Ok(vec![]));
    }

    #[test]
    fn a_control_character_that_an_earlier_release_wrote_still_matches() {
        let entries = parsed("<Suppressions><Suppression><Target>T:A&#1;&#9;B</Target></Suppression></Suppressions>");
        assert_eq!(entries.unwrap()[0].target, as_xml_text("T:A\u{1}\tB"));
    }

    #[test]
    fn another_kind_of_file_is_refused_with_its_place() {
        assert_eq!(parsed("\n <Project/>").unwrap_err(), "s.xml:2:2: a suppression file has <Suppressions> here");
        assert_eq!(parsed("<Suppressions>").unwrap_err(), "s.xml:1:15: the file is cut short");
        assert_eq!(parsed("CP0002").unwrap_err(), "s.xml:1:1: this is not well-formed XML");
    }
}
