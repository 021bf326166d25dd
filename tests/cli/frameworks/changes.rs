//! "Added in", and the page of changes.

use super::{HISTORY, assembly, assert_in_order, assert_links_hold, package, releases, words};
use crate::support::Scratch;

fn site_of_releases() -> Scratch {
    let scratch = releases();
    scratch.run(&[&["site", "2.0.0"][..], &HISTORY].concat());
    assert_links_hold(&scratch);
    scratch
}

/// The site of `2.0.0`, with `1.0.0` as its history.
fn site_of_step(old: &[(&str, &str)], new: &[(&str, &str)], flags: &[&str]) -> Scratch {
    let scratch = Scratch::new();
    package(&scratch, "1.0.0", old);
    package(&scratch, "2.0.0", new);
    scratch.write("filter.yml", "apiRules:\n- exclude:\n    uidRegex: Secret\n");
    scratch.run(&[&["site", "2.0.0", "--history", "1.0.0"], flags].concat());
    assert_links_hold(&scratch);
    scratch
}

#[test]
fn added_in_is_said_where_it_is_known_and_not_again_on_members() {
    let scratch = site_of_releases();
    let dock = words(&scratch, "N.Dock");
    assert_in_order(&dock, &["Lib.dll Added in 1.9.0", "Close() since 2.0.0 Open()", "void Close() Added in 2.0.0"]);
    assert_eq!(dock.matches("1.9.0").count(), 1);
    let boat = words(&scratch, "N.Boat");
    assert_in_order(&boat, &["Lib.dll public class", "void Row() Sail()", "Applies to .NET 10 Added in 2.0.0"]);
    assert!(scratch.read("_site/api/N.Dock.html").contains("<a href=\"changes.html#version-1_9_0\">1.9.0</a>"));
}

#[test]
fn each_version_lists_what_it_removed_changed_and_added() {
    let scratch = site_of_releases();
    let parts = [
        "2.0.0 Since 1.10.0: 1 removed, 1 changed, 2 added. That includes 2 breaks. It is now also built for .NET 10.",
        "Removed N.Boat.Sink(int) breaking public void Sink(int value) Changed N.Boat.Weigh() breaking",
        "Before public int Weigh() After public string Weigh() Added N.Boat.Sail() for callers on .NET 10 N.Dock.Close()",
        "1.10.0 No type or member has changed since 1.9.0.",
        "1.9.0 Since 1.0.0: 2 added. None of that breaks a caller. Added N.Boat.Moor() N.Dock",
    ];
    assert_in_order(&words(&scratch, "changes"), &parts);
    let parts = ["\"item\">N.Boat.Sink(int)", "<span class=\"k\">public", "N.Boat.html#N_Boat_Weigh", "N.Dock.html\""];
    assert_in_order(&scratch.read("_site/api/changes.html"), &parts);
    let copy = "- `N.Boat.Sink(int)` **Breaking.**\n  - `public void Sink(int value)`\n";
    assert_in_order(&scratch.read("_site/api/changes.html.md"), &[copy]);
    assert!(scratch.read("_site/llms.txt").contains("[Changes](api/changes.html.md)"));
    assert!(scratch.read("_site/index.html").contains("href=\"api/changes.html\""));
}

#[test]
fn without_a_history_there_is_no_such_page() {
    let scratch = site_of_releases();
    scratch.run(&["site", "2.0.0"]);
    assert!(!scratch.path("_site/api/changes.html").exists() && !words(&scratch, "N.Dock").contains("Added in"));
}

#[test]
fn what_no_release_has_is_unreleased() {
    let scratch = releases();
    scratch.write("Lib.dll", assembly("Lib", "N.Boat Row Sink(int) Weigh>int Fly"));
    scratch.run(&["site", "Lib.dll", "--history", "1.0.0"]);
    assert_in_order(&words(&scratch, "N.Boat"), &["Fly() unreleased", "Added in the next release"]);
    assert_in_order(&words(&scratch, "changes"), &["Unreleased Since 1.0.0: 1 added."]);
    assert_links_hold(&scratch);
}

#[test]
fn a_change_names_its_frameworks_and_a_dropped_one_is_told() {
    let (full, less) = ("N.Boat Row Sail", "N.Boat Row");
    let old = [("net8.0", full), ("netstandard2.0", full), ("net35", full)];
    let scratch = site_of_step(&old, &[("net8.0", full), ("netstandard2.0", less)], &[]);
    let parts =
        ["Projects for .NET Framework 3.5 can no longer", "N.Boat.Sail() breaking for callers on .NET Standard 2.0"];
    assert_in_order(&words(&scratch, "changes"), &parts);
}

#[test]
fn what_the_filter_hides_is_not_among_the_changes() {
    let (old, new) = ("N.Boat\nN.Secret Tell", "N.Boat Row RowSecretly\nN.Secret Keep\nN.Secret2");
    let scratch = site_of_step(&[("net8.0", old)], &[("net8.0", new)], &["--filter", "filter.yml"]);
    let changes = words(&scratch, "changes");
    assert!(changes.ends_with("1 added. None of that breaks a caller. Added N.Boat.Row()"), "{changes}");
}

#[test]
fn a_namespace_called_changes_keeps_its_address() {
    let scratch = site_of_step(&[("net8.0", "N.Boat")], &[("net8.0", "N.Boat\nchanges.Log")], &[]);
    assert_in_order(&words(&scratch, "changes"), &["Namespace changes Added in 2.0.0"]);
    assert_in_order(&words(&scratch, "changes~2"), &["Added changes.Log"]);
}

#[test]
fn a_name_from_an_assembly_stays_text() {
    let scratch = site_of_step(&[("net8.0", "N.Boat\nN.A<img/src=x>&")], &[("net8.0", "N.Boat")], &[]);
    let page = scratch.read("_site/api/changes.html");
    assert!(page.contains("img") && !page.contains("<img/"), "{page}");
}

#[test]
fn the_entries_of_a_docfx_json_share_the_page_and_each_has_its_own_history() {
    let scratch = Scratch::new();
    for (name, members) in [("A", "Row"), ("B", "Sail"), ("C", "Moor")] {
        scratch.write(&format!("old/{name}.dll"), assembly(name, &format!("{name}.Boat")));
        scratch.write(&format!("{name}.dll"), assembly(name, &format!("{name}.Boat {members}")));
    }
    let entries = ["A", "B", "C"].map(|name| format!(r#"{{"src": "{name}.dll", "dest": "api"}}"#)).join(",");
    scratch.write("docfx.json", format!(r#"{{"metadata": [{entries}], "build": {{"content": "api/*.{{yml,md}}"}}}}"#));
    let arguments = ["site", "--history", "old/A.dll", "--history", "old/B.dll"];
    scratch.run(&arguments);
    let changes = words(&scratch, "changes");
    assert!(changes.ends_with("2 added. None of that breaks a caller. Added A.Boat.Row() B.Boat.Sail()"), "{changes}");
    assert!(scratch.read("_site/api/C.Boat.html").contains("href=\"changes.html\""));
    assert!(!words(&scratch, "C.Boat").contains("Added in"));
    assert_links_hold(&scratch);

    scratch.write("api/changes.md", "# Ours");
    assert!(scratch.run(&arguments).stderr.contains("there is no page of changes"));
}

#[test]
fn a_member_that_moved_to_a_base_links_to_its_new_place() {
    let scratch =
        site_of_step(&[("net8.0", "N.Hull\nN.Boat:N.Hull Row")], &[("net8.0", "N.Hull Row\nN.Boat:N.Hull")], &[]);
    let page = scratch.read("_site/api/changes.html.md");
    assert!(page.contains("[N.Boat.Row()](N.Hull.html#N_Hull_Row)"), "{page}");
}

#[test]
fn a_dropped_framework_counts_as_a_break() {
    let scratch = site_of_step(&[("net48", "N.Boat"), ("net8.0", "N.Boat")], &[("net8.0", "N.Boat Row")], &[]);
    assert_in_order(&words(&scratch, "changes"), &["1 added. That includes 1 break.", "can no longer use it"]);
}

#[test]
fn a_history_that_is_none_of_the_inputs_or_runs_backwards_gets_a_warning() {
    let scratch = releases();
    scratch.write("Other.dll", assembly("Other", "O.Crane Lift"));
    let run = scratch.run(&["find", "N.Dock", "2.0.0", "--history", "Other.dll", "--json"]);
    assert!(run.stderr.contains("is no version of the inputs") && !run.stdout.contains("since"), "{}", run.stderr);
    let said = scratch.run(&["site", "1.0.0", "--history", "2.0.0"]).stderr;
    assert!(said.contains("warning: 2.0.0 is taken for an earlier version than 1.0.0"), "{said}");
}

#[test]
fn a_folder_speaks_of_the_assemblies_that_it_lacks_and_one_assembly_only_of_itself() {
    let scratch = Scratch::new();
    for file in ["one/A.dll", "two/A.dll"] {
        scratch.write(file, assembly("A", "N.Boat"));
    }
    scratch.write("two/B.dll", assembly("B", "N.Crane"));
    let changes = |inputs: &str| {
        scratch.run(&Vec::from_iter(["site"].into_iter().chain(inputs.split(' '))));
        words(&scratch, "changes")
    };
    assert_in_order(&changes("two --history one"), &["Added", "N.Crane"]);
    assert_in_order(&changes("one --history two"), &["Removed", "N.Crane"]);
    assert!(!changes("two/A.dll --history one --history two").contains("N.Crane"));
}
