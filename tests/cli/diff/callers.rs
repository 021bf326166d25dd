//! `--used-by`, and the likely successors.

use std::collections::BTreeSet;
use std::fs;

use serde_json::{Value, json};

use super::cases::Case;
use super::frameworks::packages;
use super::{changes, diff, text};
use crate::builder::{Builder, OBJECT, PLAIN, Table, Token, sig};
use crate::support::{Scratch, fixture, renamed, with_uid};

fn shop() -> String {
    fixture("versions/callers/Shop.dll")
}

fn users(change: &Value) -> impl Iterator<Item = &Value> {
    change["usedBy"].as_array().unwrap().iter()
}

fn user_names(change: &Value) -> Vec<&str> {
    users(change).map(|user| text(user, "uid")).collect()
}

/// An assembly `App` with a class that derives from a type of `library`.
fn heir(library: &str, base: &str, framework: &str) -> Builder {
    let mut app = Builder::assembly("App");
    let constructor = app.constructor("System.Runtime.Versioning.TargetFrameworkAttribute", &[sig::STRING]);
    app.attribute(Token(Table::Assembly, 1), constructor, &sig::text(framework));
    let library = app.assembly_ref(library);
    let base = app.type_ref(library, base);
    app.class("App.Heir", base);
    app
}

#[test]
fn each_line_of_the_caller_is_hit_by_just_the_breaks_that_it_names() {
    let source = fs::read_to_string(fixture("versions/callers/Shop.cs")).unwrap();
    let lines = Vec::from_iter(source.lines());
    let mut found = BTreeSet::new();
    for change in changes(&Scratch::new(), "callers", 1, &["--used-by", &shop()]) {
        let member = change["member"].as_str().map(|member| format!(".{member}")).unwrap_or_default();
        let said = format!("{} {}{member}", text(&change, "rule"), text(&change, "type").replace("Store.", ""));
        for user in users(&change).filter(|_| change["breaking"] == true) {
            assert_eq!(user["file"], "/shop/Shop.cs");
            // A PDB has no line for a class without code.
            let class = text(user, "uid").replace("Shop.", "class ") + " ";
            let line = user["line"].as_u64().map(|line| lines[line as usize - 1]);
            found.insert((
                line.or_else(|| lines.iter().copied().find(|line| line.contains(&class))).unwrap(),
                said.clone(),
            ));
        }
    }
    let marked = lines.iter().filter_map(|&line| Some((line, line.split_once(" // ")?.1)));
    let mut expected: BTreeSet<_> =
        marked.flat_map(|(line, marks)| marks.split("; ").map(move |mark| (line, mark.to_owned()))).collect();
    expected.retain(|hit| !found.remove(hit));
    assert_eq!((expected, found), Default::default(), "those that were missed, and those that are too many");
}

#[test]
fn every_case_that_breaks_its_caller_hits_it() {
    let changes = changes(&Scratch::new(), "cases", 1, &["--used-by", &fixture("versions/cases/Callers.dll")]);
    let mut hit = BTreeSet::new();
    for change in changes.iter().filter(|change| change["breaking"] == true) {
        let case = text(change, "type").split('.').next().unwrap();
        assert!(user_names(change).iter().all(|user| user.starts_with(&format!("{case}."))), "{change}");
        hit.extend((users(change).count() > 0 || change["leavesNoTrace"] == true).then_some(case.to_owned()));
    }
    let missed = Case::all().into_iter().filter(|case| case.verdict == "breaks" && !hit.contains(&case.name));
    assert_eq!(Vec::from_iter(missed.map(|case| case.name)), [""; 0]);
}

#[test]
fn the_reports_list_what_hits_or_may_and_count_the_rest() {
    let scratch = Scratch::new();
    let stdout = diff(&scratch, "callers", 1, &["--used-by", &shop()]).stdout;
    let removed = "  Add(int) was removed  [removed]
    - public void Add(int item)
    Likely successor: Add(long)
    + public void Add(long item)
    Used by Shop.Members.Delegate at /shop/Shop.cs:";
    assert!(stdout.contains(removed), "{stdout}");
    assert!(stdout.contains("Large = 1\n    May be used, as that leaves no trace in compiled code\n"), "{stdout}");
    assert!(stdout.split_once("Compatible changes").unwrap().1.contains("Age() is now obsolete"), "{stdout}");

    let markdown = diff(&scratch, "callers", 1, &["--used-by", &shop(), "--format", "markdown"]).stdout;
    let removed = "- `Add(int)` was removed\n  - Likely successor: `Add(long)`\n  \
        - Used by `Shop.Members.Delegate at /shop/Shop.cs:";
    assert!(markdown.contains(removed), "{markdown}");
    for report in [stdout, markdown] {
        assert!(!report.contains("Forgotten") && !report.contains("Unused") && !report.contains("Paper"), "{report}");
        assert!(report.contains(" hit the callers, 3 may, and 9 hit nothing"), "{report}");
    }
}

#[test]
fn json_keeps_the_breaks_that_hit_nothing_and_marks_those_that_leave_no_trace() {
    let all = changes(&Scratch::new(), "callers", 1, &["--used-by", &shop(), "--breaking"]);
    let unseen = all.iter().filter(|change| change["leavesNoTrace"] == true).map(|change| text(change, "uid"));
    assert_eq!(Vec::from_iter(unseen), ["Store.Cart.Trace", "Store.Limits", "Store.Size.Large"]);
    assert_eq!(with_uid(&Value::from(all), "Store.Cart.Forgotten")["usedBy"], json!([]));
}

#[test]
fn only_a_break_that_hits_or_may_fails_the_run_and_needs_a_suppression() {
    let (scratch, [old, new]) = (Scratch::new(), ["old", "new"].map(|side| fixture(&format!("versions/moves/{side}"))));
    scratch.write("App.dll", heir("Yard", "Farm.Gate", "").build());
    let run = scratch.run(&["diff", &old, &new, "--used-by", "App.dll"]);
    assert!(run.stdout.ends_with("Of the breaks, 0 hit the callers and 6 hit nothing\n"), "{}", run.stdout);
    assert_eq!(run.stdout.lines().count(), 1);

    // A constant is all that is left for a caller that uses nothing.
    let stdout = diff(&scratch, "callers", 0, &["--used-by", "App.dll", "--format", "suppressions"]).stdout;
    assert_eq!(stdout.matches("<Suppression>").count(), 3, "{stdout}");
    scratch.write("known.xml", stdout);
    diff(&scratch, "callers", 1, &["--used-by", "App.dll"]);
    diff(&scratch, "callers", 0, &["--used-by", "App.dll", "--suppression-file", "known.xml"]);
}

#[test]
fn a_change_of_an_assembly_hits_those_who_look_for_a_type_there() {
    let scratch = Scratch::new();
    scratch.write("App.dll", heir("Barn", "Farm.Gate", "").build());
    let options = ["--used-by", &fixture("versions/moves/Farmer.dll"), "--used-by", "App.dll", "--breaking"];
    let changes = changes(&scratch, "moves", 1, &options);
    let expected = [
        ("Barn", vec!["App.Heir", "Farmer.Plough", "Farmer.Pull"]),
        ("Farm.Gate", vec!["App.Heir"]),
        ("Farm.Plough", vec!["Farmer.Plough"]),
        ("Gone", vec!["Farmer.Pick"]),
        ("Orchard.Tree", vec!["Farmer.Pick"]),
        ("Farm.Cart.Push", vec![]),
    ];
    assert_eq!(Vec::from_iter(changes.iter().map(|change| (text(change, "uid"), user_names(change)))), expected);
}

#[test]
fn the_library_in_the_callers_folder_is_no_caller_and_does_not_stand_for_the_old_version() {
    let alone = changes(&Scratch::new(), "callers", 1, &["--used-by", &shop()]);
    for side in ["old", "new"] {
        let scratch = Scratch::new();
        scratch.copy_fixture(&format!("versions/callers/{side}"), "bin");
        scratch.write("bin/Shop.dll", fs::read(shop()).unwrap());
        assert_eq!(changes(&scratch, "callers", 1, &["--used-by", "bin"]), alone, "{side}");
    }
}

#[test]
fn a_gate_that_would_pass_for_the_wrong_reason_warns() {
    let scratch = Scratch::new();
    let warnings = |caller: &str| diff(&scratch, "moves", 0, &["--used-by", caller]).stderr;
    assert!(warnings(&shop()).contains("warning: nothing in Shop refers to Barn, Gone, Yard"));
    assert!(warnings(&fixture("versions/moves/new")).contains("warning: --used-by names only Barn, Yard"));

    let mut app = heir("Yard", "Farm.Gate", "");
    let constructor = app.constructor("System.Runtime.CompilerServices.ReferenceAssemblyAttribute", &[]);
    app.attribute(Token(Table::Assembly, 1), constructor, &[]);
    let elsewhere = app.assembly_ref("Elsewhere");
    let base = app.type_ref(elsewhere, "Far.Base");
    app.class("App.Stray", base);
    scratch.write("App.dll", app.build());
    let stderr = warnings("App.dll");
    assert!(stderr.contains("warning: uses within methods are not seen in App"), "{stderr}");
    assert!(stderr.contains("warning: what the callers inherit through Elsewhere is not seen"), "{stderr}");
    assert!(stderr.contains("the old Yard is 0.0.0.0, but App was built against 1.0.0.0"), "{stderr}");

    let run = diff(&scratch, "moves", 3, &["--used-by", "Nowhere.dll"]);
    assert!(run.stdout.is_empty() && run.stderr.contains("Nowhere.dll"), "{}", run.stderr);
}

#[test]
fn the_callers_framework_is_compared_unless_another_is_named() {
    let scratch =
        packages(&[("net462", "Row"), ("net6.0", "Row"), ("net8.0", "Row")], &[("net6.0", "Row"), ("net8.0", "Row")]);
    let run = |code, framework, options: &[&str]| {
        scratch.write("App.dll", heir("Lib", "N.Boat", framework).build());
        scratch.run_expecting(code, &[&["diff", "old", "new", "--used-by", "App.dll"], options].concat())
    };
    assert!(run(0, ".NETCoreApp,Version=v7.0", &[]).stderr.contains("the old net6.0 with the new net6.0"));
    let named = run(0, ".NETCoreApp,Version=v7.0", &["--framework", "net9.0"]);
    assert!(named.stderr.contains("the old net8.0 with the new net8.0"), "{}", named.stderr);
    let stdout = run(1, ".NETFramework,Version=v4.8", &[]).stdout;
    assert!(stdout.contains("net462 was dropped") && stdout.contains("Used by App.Heir\n"), "{stdout}");
}

#[test]
fn a_caller_that_the_old_package_does_not_serve_is_still_compared() {
    let scratch = packages(&[("net462", "Row")], &[("net462", "Row")]);
    scratch.write("App.dll", heir("Lib", "N.Boat", ".NETCoreApp,Version=v8.0").build());
    assert!(scratch.run(&["diff", "old", "new", "--used-by", "App.dll"]).stdout.starts_with("0 breaks"));
}

#[test]
fn a_users_name_stays_text() {
    let scratch = Scratch::new();
    scratch.write("Shop.dll", renamed("versions/callers/Shop.dll", &[("InLambda", "I<b`\x1b\n@a")]));
    for format in ["text", "markdown"] {
        let stdout = diff(&scratch, "callers", 1, &["--used-by", "Shop.dll", "--format", format]).stdout;
        assert!(stdout.contains("@a") && !stdout.contains('\x1b') && !stdout.contains("\n@a"), "{stdout}");
    }
}

#[test]
fn a_removed_item_has_a_successor_if_just_one_is_likely() {
    let changes = changes(&Scratch::new(), "callers", 1, &[]);
    let with_one = changes.iter().filter(|change| change.get("successor").is_some());
    let expected = [
        ("Store.Cart.Add(System.Int32)", "Store.Cart.Add(System.Int64)"),
        ("Store.Cart.Pack(System.Int32)", "Store.Cart.Pack(System.Int32,System.Boolean)"),
        ("Store.Cart.Pack``1(``0)", "Store.Cart.Pack``1(``0[])"),
        ("Store.Cart.Print(Store.Receipt)", "Store.Cart.Print(Store.Paper.Receipt)"),
        ("Store.Cart.Print(System.Int32)", "Store.Cart.Print(System.Int64)"),
        ("Store.Receipt", "Store.Paper.Receipt"),
    ];
    assert_eq!(Vec::from_iter(with_one.map(|it| (text(it, "uid"), text(&it["successor"], "uid")))), expected);
    assert!(changes.iter().all(|change| change.get("usedBy").is_none() && change.get("leavesNoTrace").is_none()));
    let expected =
        json!({"uid": "Store.Paper.Receipt", "name": "Store.Paper.Receipt", "declaration": "public class Receipt"});
    assert_eq!(with_uid(&Value::from(changes), "Store.Receipt")["successor"], expected);
}

#[test]
fn callers_whose_bases_form_a_cycle_are_still_judged() {
    let scratch = Scratch::new();
    for (side, name) in [("old", "Row"), ("new", "Sail")] {
        let mut library = Builder::assembly("Lib");
        let app = library.assembly_ref("App");
        let base = library.type_ref(app, "App.Heir");
        library.class("N.Boat", base);
        library.class("N.Raft", OBJECT);
        library.method(PLAIN, name, &sig::method(sig::VOID, &[]));
        scratch.write(&format!("{side}/Lib.dll"), library.build());
    }
    scratch.write("App.dll", heir("Lib", "N.Boat", "").build());
    assert!(scratch.run(&["diff", "old", "new", "--used-by", "App.dll"]).stdout.ends_with("and 1 hits nothing\n"));
}

#[test]
#[ignore = "needs the .NET 10 SDK"]
fn dotnet_a_project_is_built_with_its_code_and_lines_or_the_user_is_told() {
    let scratch = Scratch::new();
    let reference =
        format!("<ItemGroup><Reference Include='{}' /></ItemGroup>", fixture("versions/callers/old/Store.dll"));
    let properties =
        "<PropertyGroup><TargetFramework>net10.0</TargetFramework><DebugType>none</DebugType></PropertyGroup>";
    scratch.write("Shop.csproj", format!("<Project Sdk='Microsoft.NET.Sdk'>{properties}{reference}</Project>"));
    scratch.write("Till.cs", "class Till {\n void Ring() {\n new Store.Cart().Add(1);\n }\n}");
    let stdout = diff(&scratch, "callers", 1, &["--used-by", "Shop.csproj"]).stdout;
    assert!(stdout.contains("    Used by Till.Ring at Till.cs:3\n"), "{stdout}");

    scratch.write("Till.cs", "class Till { void Ring() { new Store.Cart().Add(unknown); } }");
    let stderr = diff(&scratch, "callers", 1, &["--used-by", "Shop.csproj"]).stderr;
    assert!(stderr.contains("warning: uses within methods are not seen in Shop"), "{stderr}");
}
