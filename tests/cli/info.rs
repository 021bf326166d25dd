//! `info` on assemblies. Packages are in `nuget::info`.

use serde_json::{Value, json};

use crate::builder::{Builder, Layout, OBJECT};
use crate::support::{Scratch, fixture};

fn assemblies(scratch: &Scratch, arguments: &[&str]) -> Value {
    let info: Value = serde_json::from_str(&scratch.run(&[&["info", "--json"], arguments].concat()).stdout).unwrap();
    info["assemblies"].clone()
}

#[test]
fn one_assembly_is_told_in_full() {
    let scratch = Scratch::new();
    scratch.copy_fixture("zoo", ".");
    let shown = scratch.run(&["info", "Zoo.dll"]).stdout;
    let start = "\
Assembly Zoo 1.2.3.0
  Path          Zoo.dll
  Full version  1.2.3
  Framework     net10.0
  Platform      AnyCPU
  Signing       no strong name
  Comments      yes
  PDB           portable
  Source Link   yes
                https://raw.githubusercontent.com/example/zoo/0123456789abcdef0123456789abcdef01234567/*
  References    System.Collections                   10.0.0.0
";
    assert!(shown.starts_with(start), "{shown}");
    let types = "  Forwards      1 type\n  Types         37 in 6 namespaces\n                 1  (global)\n                12  Zoo.Animals\n";
    assert!(shown.contains(types), "{shown}");
}

#[test]
fn the_counts_are_those_of_the_types_that_the_inputs_ask_for() {
    let (scratch, core) = (Scratch::new(), fixture("zoo/Zoo.Core.dll"));
    assert_eq!(
        assemblies(&scratch, &[&core])[0]["namespaces"],
        json!([{ "name": "Zoo.Animals", "types": 3 }, { "name": "Zoo.Core", "types": 4 }])
    );
    let zoo = fixture("zoo/Zoo.dll");
    assert_eq!(assemblies(&scratch, &[&zoo, "-n", "Zoo.Animals"])[0]["types"], 12);
    assert!(assemblies(&scratch, &[&zoo, "-n", "Zoo.Animals", "--private"])[0]["types"].as_u64() > Some(12));
}

#[test]
fn a_pdb_is_told_by_its_kind() {
    let scratch = Scratch::new();
    assert_eq!(assemblies(&scratch, &[&fixture("zoo/Zoo.Core.dll")])[0]["pdb"], "embedded");
    scratch.write("Zoo.dll", std::fs::read(fixture("zoo/Zoo.dll")).unwrap());
    let alone = &assemblies(&scratch, &["Zoo.dll"])[0];
    assert_eq!(
        (&alone["pdb"], &alone["hasComments"], &alone["sourceLink"]),
        (&json!("none"), &json!(false), &json!([]))
    );
    for (content, kind) in [("Microsoft C/C++ MSF 7.00\r\n", "windows"), ("BSJB", "unusable")] {
        scratch.write("Zoo.pdb", content);
        assert_eq!(assemblies(&scratch, &["Zoo.dll"])[0]["pdb"], kind);
    }
}

#[test]
fn many_assemblies_get_a_line_each_with_what_differs() {
    let scratch = Scratch::new();
    for (name, pe32_plus) in [("A", false), ("B", true), ("C", false), ("D\x1b[2J", false)] {
        let mut builder = Builder::assembly(name);
        builder.assembly_ref(if name == "A" { "B" } else { "Outside" });
        builder.class("N.Own", OBJECT);
        scratch.write(&format!("{}.dll", &name[..1]), builder.build_as(Layout { pe32_plus, ..Layout::default() }));
    }
    let shown = scratch.run(&["info", "."]).stdout;
    let lines = Vec::from_iter(shown.lines().map(|line| Vec::from_iter(line.split_whitespace()).join(" ")));
    for line in ["4 assemblies", "Signing no strong name", "4 N", "Name Version Types Platform"] {
        assert!(lines.iter().any(|own| own == line), "{line} in {shown}");
    }
    assert!(lines.iter().any(|line| line.starts_with("B ") && line.ends_with(" 1 x64")), "{shown}");
    assert_eq!(lines.iter().filter(|line| line.starts_with("B ")).count(), 1, "{shown}");
    assert!(shown.contains("Outside") && !shown.contains('\x1b'), "{shown}");
    assert_eq!(scratch.run(&["info", ".", "-v"]).stdout.matches("Assembly ").count(), 4);
}

#[test]
fn a_file_that_cannot_be_read_fails_the_run_unless_it_keeps_going() {
    let scratch = Scratch::new();
    scratch.write("Good.dll", Builder::assembly("Good").build());
    scratch.write("Bad.dll", "MZ");
    assert!(scratch.run_expecting(1, &["info", "."]).stdout.is_empty());
    let run = scratch.run_expecting(1, &["info", ".", "--keep-going"]);
    assert!(run.stdout.starts_with("Assembly Good ") && run.stderr.contains("Bad.dll is truncated"), "{}", run.stderr);
    scratch.write("empty/notes.txt", "");
    assert!(scratch.run_expecting(2, &["info", "empty"]).stderr.contains("no assembly was found"));
}
