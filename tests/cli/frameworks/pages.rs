//! The pages of several frameworks.

use super::{assert_in_order, assert_links_hold, boats, package, words};
use crate::support::{Scratch, with_uid};

const OLD: &str = ".NET Standard 2.0, .NET Framework 4.8";
const ONLY_OLD: &str = ".NET Standard 2.0 and .NET Framework 4.8 only";

fn site_of_boats(flags: &[&str]) -> Scratch {
    let scratch = boats();
    scratch.run(&[&["site", "2.0.0"], flags].concat());
    assert_links_hold(&scratch);
    scratch
}

#[test]
fn a_member_says_where_it_applies_only_if_its_type_is_in_more_frameworks() {
    let scratch = site_of_boats(&[]);
    let boat = words(&scratch, "N.Boat");
    let rows = format!("Moor 2 overloads Paddle() {ONLY_OLD} Slower than a Yacht. Row() Sail() .NET 10 only Else");
    let (moor, paddle) = (format!("void Moor(string value) Applies to {OLD}"), format!("Yacht. Applies to {OLD}"));
    let details = ["void Moor(int value) Paddle()", &paddle, "void Row() Sail()", "Applies to .NET 10 Weigh()"];
    assert_in_order(&boat, &[&["Lib.dll public class Boat", &rows, &moor][..], &details].concat());

    let raft = words(&scratch, "Old.Raft");
    assert_in_order(&raft, &[&format!("Lib.dll Applies to {OLD} public class Raft")]);
    assert_eq!((raft.matches("Applies to").count(), raft.matches("only").count()), (1, 0));
    assert_in_order(&words(&scratch, "N"), &[&format!("Boat Towing {ONLY_OLD} Yacht .NET 10 only")]);
    assert_in_order(&words(&scratch, "Old"), &[&format!("Applies to {OLD} Classes")]);
    assert_in_order(&words(&scratch, "index"), &[&format!("N Old {ONLY_OLD}")]);
}

#[test]
fn a_declaration_that_differs_is_shown_once_for_each_form() {
    let scratch = site_of_boats(&[]);
    let forms = format!("Weigh() .NET 10 public int Weigh() {OLD} public string Weigh()");
    assert_in_order(&words(&scratch, "N.Boat"), &[&forms]);
    let constants = [&format!("Green 2 Applies to {OLD} Red 1 White 3 .NET 10"), "White = 3", OLD, "White = 4"];
    assert_in_order(&words(&scratch, "N.Flag"), &constants);
    let copy = format!("In .NET 10:\n\n```csharp\npublic int Weigh()\n```\n\nIn {OLD}:\n\n```csharp\npublic string");
    assert_in_order(&scratch.read("_site/api/N.Boat.html.md"), &["(.NET 10 only) |", "Applies to: .NET 10\n", &copy]);
}

#[test]
fn of_many_forms_the_older_are_folded_away() {
    let scratch = Scratch::new();
    let frameworks = [("net10.0", "N.Boat Weigh>int"), ("net8.0", "N.Boat Weigh>string"), ("net48", "N.Boat Weigh")];
    package(&scratch, "1.0.0", &frameworks);
    scratch.run(&["site", "1.0.0", "--each"]);
    let parts = [">.NET 10<", "<details", ">.NET 8<", ">.NET Framework 4.8<", "</details>"];
    assert_in_order(&scratch.read("_site/Lib.1.0.0/api/N.Boat.html"), &parts);
}

#[test]
fn links_lead_from_each_framework_to_the_others() {
    let scratch = site_of_boats(&[]);
    let links =
        ["\"N.Yacht.html\">Yacht</a>.", "Else <a href=\"N.Boat.html#N_Boat_Paddle\">", "Derived", "Old.Raft.html"];
    let boat = scratch.read("_site/api/N.Boat.html");
    assert_in_order(&boat.replace("<code>", "").replace("</code>", ""), &links);
    assert_in_order(&boat, &["Extension methods", "N.Towing.html#N_Towing_Tow_N_Boat_"]);
    assert_in_order(&scratch.read("_site/api/Old.Raft.html"), &["Inherited members", "N.Boat.html#N_Boat_Paddle"]);
}

#[test]
fn the_lists_and_the_search_have_the_items_of_every_framework() {
    let scratch = site_of_boats(&[]);
    let entries = &scratch.yaml("_site/xrefmap.yml")["references"];
    assert_eq!(with_uid(entries, "N.Boat.Paddle")["href"], "api/N.Boat.html#N_Boat_Paddle");
    assert_in_order(&scratch.read("_site/llms.txt"), &["N.Boat.html.md", "N.Towing", "N.Yacht", "Old.Raft.html.md"]);
    let assets = String::from_utf8(Vec::from_iter(scratch.tree("_site/assets").into_values().flatten())).unwrap();
    assert_eq!(["Paddle", "Sail", "Drift", "Race"].map(|name| assets.contains(name)), [true; 4]);
}

#[test]
fn members_of_any_framework_get_pages_of_their_own() {
    let scratch = site_of_boats(&["--member-layout", "separatePages", "--namespace-layout", "nested"]);
    assert_in_order(&words(&scratch, "N.Boat.Paddle"), &[&format!("Slower than a Yacht. Applies to {OLD}")]);
    assert_in_order(&words(&scratch, "Old.Raft.Drift"), &[&format!("Lib.dll Applies to {OLD}")]);
}

#[test]
fn frameworks_that_do_not_differ_give_the_pages_of_one() {
    let (scratch, types) = (Scratch::new(), "N.Boat Row Moor(int)\nN.Yacht:N.Boat");
    package(&scratch, "1.0.0", &[("net10.0", types), ("net8.0", types), ("net48", types)]);
    let all = scratch.run(&["site", "1.0.0", "-o", "all"]).stderr;
    let one = scratch.run(&["site", "1.0.0", "-o", "one", "--framework", "net10.0"]).stderr;
    assert!(scratch.tree("all") == scratch.tree("one"));
    assert_eq!(all.split("Wrote").next(), one.split("Wrote").next());
}

#[test]
fn further_frameworks_add_no_warning_and_no_note() {
    let scratch = boats();
    scratch.write("2.0.0/lib/net48/Lib.xml", "<doc><members><member");
    let said = |framework| scratch.run(&["site", "2.0.0", "--framework", framework]).stderr;
    assert_eq!(said("all").split("Wrote").next(), said("net10.0").split("Wrote").next());
}

#[test]
fn a_member_that_one_framework_hides_still_applies_to_it() {
    let scratch = Scratch::new();
    package(&scratch, "1.0.0", &[("net10.0", "N.Boat Row! Sail"), ("net48", "N.Boat Row")]);
    scratch.run(&["site", "1.0.0"]);
    assert_in_order(&words(&scratch, "N.Boat"), &["Row() Sail() .NET 10 only", "void Row() Sail()"]);
}

#[test]
fn a_docfx_json_gets_one_framework_unless_all_are_asked_for() {
    let scratch = boats();
    let config = r#"{"metadata": [{"src": "lib.nupkg", "dest": "api"}], "build": {"content": "api/*.yml"}}"#;
    scratch.write("docfx.json", config);
    let mut archive = zip::ZipWriter::new(std::fs::File::create(scratch.path("lib.nupkg")).unwrap());
    for (name, bytes) in scratch.tree("2.0.0") {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        std::io::Write::write_all(&mut archive, &bytes).unwrap();
    }
    archive.finish().unwrap();
    for (flags, has_all) in [(&[][..], false), (&["--framework", "all"], true)] {
        scratch.run(&[&["site"], flags].concat());
        assert_eq!(words(&scratch, "N.Boat").contains("Applies to"), has_all);
        assert_eq!(scratch.path("_site/api/Old.Raft.html").exists(), has_all);
    }
}

#[test]
fn docfx_writes_the_union_as_markdown_and_refuses_it_as_yaml() {
    let scratch = boats();
    scratch.run(&["docfx", "2.0.0", "--framework", "all", "--output-format", "markdown"]);
    let parts = ["Else [Paddle()](N.Boat.md#N_Boat_Paddle)", "[Yacht](N.Yacht.md)", &format!("Applies to: {OLD}")];
    assert_in_order(&scratch.read("api/N.Boat.md"), &parts);
    assert!(scratch.read("api/toc.yml").contains("Old.Raft.md"));
    let refusal = scratch.run_expecting(2, &["docfx", "2.0.0", "--framework", "all"]).stderr;
    assert_in_order(&refusal, &["holds one framework", "--output-format markdown"]);
}
