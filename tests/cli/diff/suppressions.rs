//! Breaks that are excused.

use serde_json::Value;

use super::{changes, diff, text};
use crate::support::{Scratch, fixture};

fn excused(changes: &[Value]) -> Vec<&str> {
    let uids = changes.iter().filter(|change| change["suppressed"] == true).map(|change| text(change, "uid"));
    uids.map(|uid| uid.trim_start_matches("Zoo.Versions.")).collect()
}

fn with_file(entries: &[&str]) -> Scratch {
    let entries: String = entries.iter().map(|entry| format!("<Suppression>{entry}</Suppression>")).collect();
    let scratch = Scratch::new();
    scratch.write("known.xml", format!("<Suppressions>{entries}</Suppressions>"));
    scratch
}

const KNOWN: &[&str] = &["--suppression-file", "known.xml"];

#[test]
fn the_file_that_apicompat_wrote_leaves_the_breaks_that_it_cannot_see() {
    let changes = changes(
        &Scratch::new(),
        "zoo",
        1,
        &["--breaking", "--suppression-file", &fixture("versions/zoo/apicompat.xml")],
    );
    let left: Vec<_> = changes.iter().map(|change| text(change, "rule")).collect();
    let expected = "default readonly nullability constant required default ref params static nullability";
    assert_eq!(left.join(" "), expected);
}

#[test]
fn an_entry_excuses_one_rule_on_one_item() {
    let scratch = with_file(&[
        "<DiagnosticId>cp0007</DiagnosticId><Target>T:Zoo.Versions.Orphan</Target>",
        "<DiagnosticId>nullability</DiagnosticId><Target>M:Zoo.Versions.Members.Gives</Target>",
        "<DiagnosticId>CP0001</DiagnosticId><Target>T:Zoo.Versions.Sealing</Target>",
        "<DiagnosticId>CP0002</DiagnosticId>",
        "<DiagnosticId>PKV004</DiagnosticId><Target>net6.0</Target>",
    ]);
    assert_eq!(excused(&changes(&scratch, "zoo", 1, KNOWN)), ["Members.Gives", "Orphan"]);
    let stderr = diff(&scratch, "zoo", 1, KNOWN).stderr;
    assert!(stderr.contains("no change matches 1 suppression in known.xml: T:Zoo.Versions.Sealing\n"), "{stderr}");
}

#[test]
fn an_entry_without_a_target_covers_just_its_two_assemblies() {
    let between =
        |left| format!("<DiagnosticId>CP0001</DiagnosticId><Left>{left}</Left><Right>new/Zoo.Versions.dll</Right>");
    assert_eq!(
        excused(&changes(&with_file(&[&between(r"old\Zoo.Versions.dll")]), "zoo", 1, KNOWN)),
        ["Gone", "Hidden"]
    );
    assert_eq!(excused(&changes(&with_file(&[&between("lib/net8.0/Zoo.Versions.dll")]), "zoo", 1, KNOWN)), [""; 0]);
}

#[test]
fn allow_excuses_whole_rules_and_refuses_unknown_ones() {
    let changes = changes(&Scratch::new(), "zoo", 1, &["--allow", "nullability,CP0017"]);
    assert_eq!(excused(&changes), ["Members.Gives", "Members.Renamed(System.Int32)", "Members.Takes(System.String)"]);
    let stderr = diff(&Scratch::new(), "zoo", 2, &["--allow", "nullable"]).stderr;
    assert!(stderr.contains("no rule is called nullable") && stderr.contains("nullability"), "{stderr}");
}

#[test]
fn the_file_that_it_prints_excuses_every_break_also_in_utf_16() {
    for pair in ["cases", "moves"] {
        let scratch = Scratch::new();
        let file = diff(&scratch, pair, 0, &["--format", "suppressions"]).stdout;
        // This is what `>` makes of it in Windows PowerShell.
        let units = ['\u{feff}'].into_iter().chain(file.chars()).collect::<String>().replace('\n', "\r\n");
        scratch.write("known.xml", Vec::from_iter(units.encode_utf16().flat_map(u16::to_le_bytes)));
        let run = diff(&scratch, pair, 0, KNOWN);
        assert!(run.stdout.starts_with("Suppressed breaking changes\n") && run.stdout.ends_with("a major version\n"));
        assert!(!run.stderr.contains("no change matches"), "{}", run.stderr);
    }
}

#[test]
fn a_file_that_is_missing_or_malformed_is_an_error() {
    let scratch = Scratch::new();
    assert!(diff(&scratch, "zoo", 3, KNOWN).stderr.contains("known.xml"));
    scratch.write("known.xml", "<Suppressions>\n<Suppression></Suppressions>");
    let run = diff(&scratch, "zoo", 1, KNOWN);
    assert!(run.stdout.is_empty() && run.stderr.starts_with("error: known.xml:2:14: "), "{}", run.stderr);
}
