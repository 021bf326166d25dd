//! `find`, `uids` and `xref map`, and the library behind them.

use dllmeta::{Assemblies, Inputs};
use serde_json::{Value, json};

use super::{HISTORY, assembly, assert_in_order, boats, package, releases};
use crate::builder::{Builder, CORE_LIBRARY, OBJECT, PLAIN, sig};
use crate::support::{Scratch, with_uid};

const ALL: [&str; 3] = ["2.0.0", "--framework", "all"];

fn printed(scratch: &Scratch, words: &[&str]) -> String {
    scratch.run(&[words, &ALL].concat()).stdout
}

fn found(scratch: &Scratch, words: &[&str]) -> Value {
    serde_json::from_str(&printed(scratch, &[&["find", "--json"], words].concat())).unwrap()
}

fn uids(items: &Value) -> Vec<&str> {
    items.as_array().unwrap().iter().map(|item| item["uid"].as_str().unwrap()).collect()
}

#[test]
fn a_type_has_the_members_of_all_frameworks_in_their_order() {
    let boat = &found(&boats(), &["Boat"])[0];
    let members = &boat["members"];
    let names = ["Moor(System.String)", "Moor(System.Int32)", "Paddle", "Row", "Sail", "Weigh"];
    assert_eq!(uids(members), names.map(|name| format!("N.Boat.{name}")));
    assert_eq!([&boat["frameworks"], &with_uid(members, "N.Boat.Row")["frameworks"]], [&Value::Null; 2]);
    assert_eq!(with_uid(members, "N.Boat.Sail")["frameworks"], json!(["net10.0"]));
    let paddle = with_uid(members, "N.Boat.Paddle");
    assert_eq!(paddle["frameworks"], json!(["netstandard2.0", "net48"]));
    assert_eq!(paddle["summary"], "Slower than a Yacht.");
    assert_eq!(uids(&boat["extensions"]), ["N.Towing.Tow(N.Boat)"]);
}

#[test]
fn a_declaration_that_differs_is_shown_once_for_each_form() {
    let scratch = boats();
    let forms = json!([
        {"declaration": "public int Weigh()", "frameworks": ["net10.0"]},
        {"declaration": "public string Weigh()", "frameworks": ["netstandard2.0", "net48"]},
    ]);
    let weigh = found(&scratch, &["Weigh"]);
    assert_eq!((uids(&weigh), &weigh[0]["forms"]), (vec!["N.Boat.Weigh"], &forms));
    let text = "public int Weigh()  (net10.0)\npublic string Weigh()  (netstandard2.0, net48)\n    uid:";
    assert_in_order(&printed(&scratch, &["find", "Weigh"]), &[text]);
    let members = ["void Row()\n", "void Sail()  (net10.0)\n", "int Weigh()  (net10.0)\n", "string Weigh()  (netst"];
    assert_in_order(&printed(&scratch, &["find", "Boat"]), &members);
    // The members of a type do not repeat its frameworks.
    assert_in_order(&printed(&scratch, &["find", "Raft"]), &["Only in netstandard2.0, net48.\n", "void Drift()\n"]);
}

#[test]
fn patterns_signatures_and_heirs_are_looked_for_in_every_framework() {
    let scratch = boats();
    let lines = "N.Boat.Weigh() -> int  (net10.0)\nN.Boat.Weigh() -> string  (netstandard2.0, net48)\n";
    assert_eq!(printed(&scratch, &["find", "We*"]), lines);
    let line = "N.Boat.Moor(string) -> void  (netstandard2.0, net48)\n";
    assert_eq!(printed(&scratch, &["find", "*", "--takes", "string"]), line);
    assert_eq!(found(&scratch, &["*", "--returns", "int"])[0]["frameworks"], json!(["net10.0"]));
    assert_eq!(uids(&found(&scratch, &["Boat", "--derived"])), ["N.Yacht", "Old.Raft"]);
    assert_eq!(found(&scratch, &["Old"])[0]["frameworks"], json!(["netstandard2.0", "net48"]));
    // The member is in every framework, though the type that it was found through is not.
    let inherited = &found(&scratch, &["Raft.Row"])[0];
    assert_eq!([&inherited["uid"], &inherited["frameworks"]], [&json!("N.Boat.Row"), &Value::Null]);
    assert!(scratch.run_expecting(1, &[&["find", "Drifft"], &ALL[..]].concat()).stderr.contains("Old.Raft.Drift"));
}

#[test]
fn the_best_match_of_any_framework_wins() {
    let scratch = Scratch::new();
    package(&scratch, "2.0.0", &[("net10.0", "Far.N.Boat"), ("net48", "Far.N.Boat\nN.Boat")]);
    assert_eq!(uids(&found(&scratch, &["N.Boat"])), ["N.Boat"]);
}

#[test]
fn what_differs_only_because_the_frameworks_do_is_one_form() {
    let scratch = Scratch::new();
    for (framework, is_new) in [("net10.0", true), ("net48", false)] {
        let mut base = Builder::assembly("Base");
        let (interface, class) = (base.interface("B.IModern"), base.class("B.Hull", OBJECT));
        is_new.then(|| base.implements(class, interface));
        scratch.write(&format!("2.0.0/ref-{framework}/Base.dll"), base.build());

        let mut lib = Builder::assembly("Lib");
        let reference = lib.assembly_ref(if is_new { "Base" } else { "Gone" });
        let hull = lib.type_ref(reference, "B.Hull");
        lib.class("N.Boat", hull);
        let pointer = sig::value_type(lib.type_ref(CORE_LIBRARY, "System.Guid"));
        let name = lib.method(PLAIN, "Name", &sig::method(sig::STRING, &[&[0x18], &pointer]));
        let handle = lib.param(1, "handle");
        if is_new {
            let context = lib.constructor("System.Runtime.CompilerServices.NullableContextAttribute", &[sig::BYTE]);
            lib.attribute(name, context, &[2]);
        } else {
            let native = lib.constructor("System.Runtime.CompilerServices.NativeIntegerAttribute", &[]);
            lib.attribute(handle, native, &[]);
        }
        scratch.write(&format!("2.0.0/lib/{framework}/Lib.dll"), lib.build());
    }
    let boat = &found(&scratch, &["Boat", "--ref-dir", "2.0.0/ref-net10.0"])[0];
    assert_eq!(boat["declaration"], "public class Boat : Hull, IModern");
    assert_in_order(boat["members"][0]["declaration"].as_str().unwrap(), &["public string? Name(IntPtr handle"]);
    assert_eq!([&boat["forms"], &boat["members"][0]["forms"]], [&Value::Null; 2]);
}

/// From .NET 8 on the compiler refers to the framework's attributes for it, and adds none of its own.
#[test]
fn nullability_that_both_frameworks_record_tells_forms_apart() {
    let scratch = Scratch::new();
    for (framework, nullability) in [("net10.0", 2), ("net8.0", 1)] {
        let mut lib = Builder::assembly("Lib");
        lib.class("N.Boat", OBJECT);
        let name = lib.method(PLAIN, "Name", &sig::method(sig::STRING, &[]));
        let context = lib.constructor("System.Runtime.CompilerServices.NullableContextAttribute", &[sig::BYTE]);
        lib.attribute(name, context, &[nullability]);
        scratch.write(&format!("2.0.0/lib/{framework}/Lib.dll"), lib.build());
    }
    let forms = json!([
        {"declaration": "public string? Name()", "frameworks": ["net10.0"]},
        {"declaration": "public string Name()", "frameworks": ["net8.0"]},
    ]);
    assert_eq!(found(&scratch, &["Name"])[0]["forms"], forms);
}

#[test]
fn uids_and_xref_maps_are_the_union() {
    let scratch = boats();
    let of = |framework| scratch.run(&["uids", "2.0.0", "--framework", framework]).stdout;
    let (new, old) = (of("net10.0"), of("net48"));
    let union = std::collections::BTreeSet::from_iter(new.lines().chain(old.lines()));
    assert_eq!(Vec::from_iter(of("all").lines()), Vec::from_iter(union.iter().copied()));

    printed(&scratch, &["xref", "map", "-o", "map.json"]);
    let entries = &scratch.json("map.json")["references"];
    assert_eq!(Vec::from_iter(uids(entries).into_iter().filter(|uid| !uid.ends_with('*'))).len(), union.len());
    assert_eq!(with_uid(entries, "N.Boat.Paddle")["href"], "N.Boat.html#N_Boat_Paddle");
    assert_eq!(with_uid(entries, "Old.Raft.Drift")["fullName"], "Old.Raft.Drift()");
}

#[test]
fn since_is_the_version_that_brought_an_item() {
    let scratch = releases();
    let since = |name| found(&scratch, &[&[name][..], &HISTORY].concat())[0]["since"].clone();
    let names = ["Boat", "Row", "Moor", "Dock", "Open", "Close", "Sail"];
    assert_eq!(json!(names.map(since)), json!([null, null, "1.9.0", "1.9.0", "1.9.0", "2.0.0", "2.0.0"]));
    let text = printed(&scratch, &[&["find", "Dock"][..], &HISTORY].concat());
    assert_in_order(&text, &["Added in 1.9.0.\n", "void Close()  (since 2.0.0)\n", "void Open()\n"]);

    // Its own version is 1.0, which is not above the history.
    scratch.write("Lib.dll", assembly("Lib", "N.Boat Row Fly"));
    let text = scratch.run(&["find", "Boat.*", "Lib.dll", "--history", "2.0.0"]).stdout;
    assert_eq!(text, "N.Boat.Fly() -> void  (unreleased)\nN.Boat.Row() -> void\n");
    scratch.run_expecting(3, &["find", "Boat", "2.0.0", "--history", "0.9.0"]);
    scratch.run_expecting(2, &["uids", "2.0.0", "--history", "1.0.0"]);
}

#[test]
fn the_library_lists_the_types_of_the_newest_framework_and_gets_those_of_any() {
    let scratch = boats();
    let mut inputs = Inputs::new([scratch.path("2.0.0")]);
    inputs.framework = Some("all".into());
    let assemblies = Assemblies::open(&inputs).unwrap();
    assert_eq!(Vec::from_iter(assemblies.types().map(|ty| ty.uid())), ["N.Boat", "N.Flag", "N.Yacht"]);
    assert!(assemblies.get("Old.Raft.Drift").is_some());
    assert_eq!(assemblies.find("Drift", None).unwrap()[0].frameworks, ["netstandard2.0", "net48"]);
}
