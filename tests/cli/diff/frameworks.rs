//! Packages with several frameworks.

use serde_json::{Value, json};

use crate::builder::{Builder, OBJECT, PLAIN, sig};
use crate::support::Scratch;

/// Writes a package as a folder. Each framework has a class with methods of the given names.
fn package(scratch: &Scratch, name: &str, frameworks: &[(&str, &str)]) {
    for (framework, methods) in frameworks {
        let mut assembly = Builder::assembly("Lib");
        assembly.class("N.Boat", OBJECT);
        methods.split(' ').for_each(|method| _ = assembly.method(PLAIN, method, &sig::method(sig::VOID, &[])));
        scratch.write(&format!("{name}/lib/{framework}/Lib.dll"), assembly.build());
    }
}

pub fn packages(old: &[(&str, &str)], new: &[(&str, &str)]) -> Scratch {
    let scratch = Scratch::new();
    package(&scratch, "old", old);
    package(&scratch, "new", new);
    scratch
}

#[test]
fn a_framework_is_compared_with_itself_and_a_note_names_the_others() {
    let scratch = packages(
        &[("netstandard2.0", "Row"), ("net8.0", "Row Sail")],
        &[("netstandard2.0", "Row"), ("net8.0", "Row Sail"), ("net10.0", "Row")],
    );
    let run = scratch.run(&["diff", "old", "new"]);
    assert!(run.stdout.starts_with("0 breaks, 0 additions"), "{}", run.stdout);
    assert!(
        run.stderr.contains("compared the old net8.0 with the new net8.0, and left out net10.0, netstandard2.0"),
        "{}",
        run.stderr
    );
}

#[test]
fn a_caller_gets_the_nearest_framework_of_each_version() {
    let scratch = packages(&[("netstandard2.0", "Row"), ("net8.0", "Row Sail")], &[("netstandard2.0", "Row")]);
    for options in [&[][..], &["--framework", "net9.0"]] {
        let run = scratch.run_expecting(1, &[&["diff", "old", "new"], options].concat());
        assert!(run.stdout.contains("Sail() was removed") && !run.stdout.contains("dropped"), "{}", run.stdout);
        assert!(run.stderr.contains("compared the old net8.0 with the new netstandard2.0"), "{}", run.stderr);
    }
    scratch.run(&["diff", "old", "new", "--framework", "net48"]);
    let run = scratch.run_expecting(1, &["diff", "old", "new", "--framework", "net35"]);
    assert!(run.stderr.contains("has no assemblies for net35, only for net8.0, netstandard2.0"), "{}", run.stderr);
}

#[test]
fn a_plain_assembly_is_compared_with_the_framework_that_it_was_built_for() {
    let scratch = packages(&[("netstandard2.0", "Row"), ("net8.0", "Row Sail")], &[]);
    let mut assembly = Builder::assembly("Lib");
    let constructor = assembly.constructor("System.Runtime.Versioning.TargetFrameworkAttribute", &[sig::STRING]);
    let manifest = crate::builder::Token(crate::builder::Table::Assembly, 1);
    assembly.attribute(manifest, constructor, &sig::text(".NETStandard,Version=v2.0"));
    assembly.class("N.Boat", OBJECT);
    assembly.method(PLAIN, "Row", &sig::method(sig::VOID, &[]));
    scratch.write("Lib.dll", assembly.build());
    assert!(scratch.run(&["diff", "old", "Lib.dll"]).stdout.starts_with("0 breaks, 0 additions"));
    assert!(scratch.run(&["diff", "Lib.dll", "old"]).stdout.starts_with("0 breaks, 0 additions"));
}

#[test]
fn a_dropped_framework_is_a_break_for_its_callers_alone() {
    let scratch = packages(&[("netstandard2.0", "Row"), ("net8.0", "Row")], &[("net8.0", "Row")]);
    let changes: Value =
        serde_json::from_str(&scratch.run_expecting(1, &["diff", "old", "new", "--json"]).stdout).unwrap();
    let [change] = &changes.as_array().unwrap()[..] else { panic!("{changes}") };
    assert_eq!([&change["uid"], &change["change"], &change["rule"]], ["netstandard2.0", "removed", "framework"]);
    assert_eq!(change["apiCompat"], json!([{"id": "PKV006", "target": ".NETStandard,Version=v2.0"}]));

    scratch.run(&["diff", "old", "new", "--framework", "net8.0"]);
    scratch.run_expecting(1, &["diff", "old", "new", "--framework", "net48"]);
    scratch.write("known.xml", scratch.run(&["diff", "old", "new", "--format", "suppressions"]).stdout);
    scratch.run(&["diff", "old", "new", "--suppression-file", "known.xml"]);
}

#[test]
fn a_framework_with_a_placeholder_is_not_dropped() {
    let scratch = packages(&[("net48", "Row"), ("net8.0", "Row")], &[("net8.0", "Row")]);
    scratch.write("new/lib/net48/_._", "");
    scratch.run(&["diff", "old", "new"]);
}

#[test]
fn a_suppression_excuses_only_the_framework_and_the_file_that_it_names() {
    let scratch =
        packages(&[("net8.0", "Row Sail"), ("net10.0", "Row Sail")], &[("net8.0", "Row"), ("net10.0", "Row")]);
    for (side, framework, code) in [
        ("lib/net8.0/Lib.dll", "net8.0", 0),
        (r"ref\net8.0\lib.DLL", "net8.0", 0),
        ("elsewhere/Lib.dll", "net10.0", 0),
        ("lib/net8.0/Lib.dll", "net10.0", 1),
        ("lib/net8.0/Other.dll", "net8.0", 1),
    ] {
        let entry = format!(
            "<DiagnosticId>CP0002</DiagnosticId><Target>M:N.Boat.Sail</Target><Left>{side}</Left><Right>{side}</Right>"
        );
        scratch.write("known.xml", format!("<Suppressions><Suppression>{entry}</Suppression></Suppressions>"));
        let run = scratch
            .run_expecting(code, &["diff", "old", "new", "--framework", framework, "--suppression-file", "known.xml"]);
        assert!(!run.stderr.contains("no change matches"), "{}", run.stderr);
    }
}

fn changes_for_all(scratch: &Scratch) -> Vec<(String, Value)> {
    let run = scratch.run_expecting(1, &["diff", "old", "new", "--framework", "all", "--json"]);
    let changes: Vec<Value> = serde_json::from_str(&run.stdout).unwrap();
    changes.iter().map(|change| (change["uid"].as_str().unwrap().to_owned(), change["frameworks"].clone())).collect()
}

#[test]
fn with_all_frameworks_a_change_names_those_of_the_old_version_in_which_it_occurs() {
    let scratch = packages(
        &[("net48", "Row Tow"), ("netstandard2.0", "Row Tow"), ("net8.0", "Row Sail Tow")],
        &[("netstandard2.0", "Row"), ("net10.0", "Row Sail")],
    );
    let expected = [("N.Boat.Sail", json!(["net8.0"])), ("N.Boat.Tow", json!(["net8.0", "netstandard2.0", "net48"]))];
    assert_eq!(changes_for_all(&scratch), expected.map(|(uid, frameworks)| (uid.to_owned(), frameworks)));

    let run = scratch.run_expecting(1, &["diff", "old", "new", "--framework", "all"]);
    assert!(
        run.stdout.contains("Sail() was removed (only for net8.0)  [") && run.stdout.contains("Tow() was removed  [")
    );
    let compared =
        "the old net8.0 with the new netstandard2.0, netstandard2.0, the old net48 with the new netstandard2.0";
    assert!(run.stderr.contains(&format!("compared {compared}, and left out the new net10.0")), "{}", run.stderr);
    assert!(!scratch.run_expecting(1, &["diff", "old", "new", "--json"]).stdout.contains("\"frameworks\""));
}

#[test]
fn with_all_frameworks_one_that_is_left_with_none_is_just_that_break() {
    let scratch = packages(&[("net48", "Row Tow"), ("net8.0", "Row")], &[("net8.0", "Row")]);
    assert_eq!(changes_for_all(&scratch), [("net48".to_owned(), json!(["net48"]))]);
}
