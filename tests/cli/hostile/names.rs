//! Names that are paths, huge, not text, or commands to a terminal.

use std::collections::BTreeSet;

use super::*;
use crate::builder::{Cell, OBJECT, PLAIN, sig};

/// A class whose name and namespace are both `name`, and so is its one field's.
fn named_all(assembly: &mut Builder, name: &[u8]) {
    let (class, field) = (assembly.class("N.C", OBJECT), assembly.field(PLAIN, "f", sig::INT));
    let name = assembly.string(name);
    assembly.cells(class)[1..3].fill(name);
    assembly.cells(field)[1] = name;
}

fn namespaces(case: &Case) -> BTreeSet<String> {
    let namespace = |bytes: Vec<u8>| serde_json::from_slice::<Value>(&bytes).unwrap()["namespace"].take();
    case.0.tree("out").into_values().map(|sidecar| namespace(sidecar).as_str().unwrap().to_owned()).collect()
}

#[test]
fn no_name_leads_out_of_the_output_folder_or_over_another() {
    let case = Case::of_bytes(b"");
    let absolute = case.0.path("absolute").display().to_string();
    let (long, longer) = ("é".repeat(5000), "é".repeat(5001));
    let names = ["../up", "..\\up", &absolute, "C:\\x", "a/b", "a\\b", "CON", "nul.txt", "x.", "x ", &long, &longer];
    let mut assembly = Builder::assembly("A");
    names.iter().for_each(|name| named_all(&mut assembly, name.as_bytes()));
    let case = case.with("A.dll", assembly.build());
    case.passes_everywhere();

    assert_eq!(namespaces(&case), names.map(str::to_owned).into());
    // A page for each namespace and type, and the table of contents.
    assert_eq!(case.0.tree("api").len(), 2 * names.len() + 1);
    let places = [
        ("api/", ""),
        ("pages/", ""),
        ("out/", "/metadata.json"),
        ("bindings/", "/bindings.json"),
        ("package/", "/bindings.json"),
        ("package/", "/internal/index.d.ts"),
        ("package/__internal/", ""),
        ("package/", ""),
    ];
    for path in case.0.tree("").keys().filter(|path| !["A.dll", "mappings.json", "stubs.cs"].contains(&path.as_str())) {
        let within = |(folder, file)| path.strip_prefix(folder)?.strip_suffix(file);
        let name = places.into_iter().find_map(within);
        let is_safe = |name: &str| name.len() <= 255 && !name.contains(['/', '\\', ':']) && !name.ends_with(['.', ' ']);
        assert!(name.is_some_and(is_safe), "{path}");
    }
}

#[test]
fn a_name_of_dots_or_of_nothing_is_written_too() {
    let mut assembly = Builder::assembly("A");
    let names = ["", ".", "..", "...", "`", "`1", "+", "op_"];
    names.iter().for_each(|name| named_all(&mut assembly, name.as_bytes()));
    let case = Case::new(&assembly);
    case.passes_everywhere();
    assert_eq!(namespaces(&case), names.map(str::to_owned).into());
}

#[test]
fn a_huge_name_is_written_whole() {
    let (mut assembly, name) = (Builder::assembly("A"), "a.".repeat(20_000) + "z");
    named_all(&mut assembly, name.as_bytes());
    let case = Case::new(&assembly);
    case.passes_everywhere();
    assert!(namespaces(&case) == [name].into());
}

#[test]
fn bytes_that_are_not_utf8_become_question_marks() {
    let mut assembly = Builder::assembly("A");
    named_all(&mut assembly, b"a\xff\xed\xa0\x80z");
    let case = Case::new(&assembly);
    case.passes_everywhere();
    assert_eq!(namespaces(&case), ["a????z".to_owned()].into());
}

#[test]
fn a_name_that_begins_inside_a_character_is_damage() {
    let mut assembly = Builder::assembly("A");
    let class = assembly.class("N.é", OBJECT);
    let Cell::Str(offset) = &mut assembly.cells(class)[1] else { unreachable!() };
    *offset += 1;
    Case::new(&assembly).is_refused_everywhere("in row 2 of the TypeDef table, the column `name` is out of range");
}

#[test]
fn no_escape_reaches_the_terminal() {
    const NAME: &str = "x\u{1b}]0;title\u{7}\u{9b}2J\r\u{202e}";
    let mut assembly = Builder::assembly(NAME);
    named_all(&mut assembly, NAME.as_bytes());
    named_all(&mut assembly, NAME.as_bytes());
    let reference = assembly.assembly_ref(&format!("{NAME}2"));
    let base = assembly.type_ref(reference, NAME);
    assembly.class(NAME, base);
    assembly.class("N.C", base);
    assembly.file(NAME);
    let case = Case::new(&assembly);

    let mut shown = case.passes_everywhere() + &case.passes(&["docfx", "A.dll", "-v", "-o", "verbose"]);
    shown += &case.0.run(&["uids", "A.dll"]).stdout;
    shown += &case.0.run(&["find", "N.C", "A.dll"]).stdout;
    assert!(
        shown.contains("x\\u{1b}]0;title") && !shown.contains(['\u{1b}', '\u{7}', '\u{9b}', '\r', '\u{202e}']),
        "{shown:?}"
    );
    assert!(namespaces(&case).contains(NAME));
}

#[test]
fn thousands_of_types_that_want_one_identifier_get_short_ones() {
    let mut assembly = Builder::assembly("A");
    ('\u{e000}'..).take(3000).for_each(|unprintable| _ = assembly.class(&format!("N.{unprintable}"), OBJECT));
    let case = Case::new(&assembly);
    case.passes(GENERATE);
    let types = case.types();
    assert_eq!(count(&types), 3000);
    assert_eq!(
        [&types["_"], &types["__"], &types["__2999"]].map(|ty| &ty["clrName"]),
        ["\u{e000}", "\u{e001}", "\u{ebb7}"]
    );
}

#[test]
fn names_that_look_like_each_others_keys_get_different_ones() {
    let mut assembly = Builder::assembly("A");
    assembly.class("N.C", OBJECT);
    for pairs in [0].into_iter().chain(0..500) {
        assembly.method(PLAIN, &format!("m{}", "()".repeat(pairs)), &sig::method(sig::VOID, &[]));
    }
    let case = Case::new(&assembly);
    case.passes_everywhere();
    assert_eq!(count(&case.types()["C"]["members"]), 501);
}
