//! Files that lie about their size, or name other files.

use super::*;
use crate::builder::OBJECT;

fn one_class(assembly_name: &str, class: &str) -> Builder {
    let mut assembly = Builder::assembly(assembly_name);
    assembly.class(class, OBJECT);
    assembly
}

#[test]
fn a_row_count_that_the_file_cannot_hold_is_damage() {
    let bytes = one_class("A", "N.C").build();
    // The counts of Module, TypeRef and TypeDef.
    let at = bytes.windows(12).position(|counts| counts == b"\x01\0\0\0\x01\0\0\0\x02\0\0\0").unwrap() + 8;
    for (rows, cause) in [
        (0xff_ffff, "the 16,777,215 rows of its TypeDef table do not fit in its table stream"),
        (u32::MAX, "its table stream claims 4,294,967,295 rows of TypeDef"),
    ] {
        Case::of_bytes(&[&bytes[..at], &rows.to_le_bytes(), &bytes[at + 4..]].concat()).is_refused_everywhere(cause);
    }
}

#[test]
fn a_module_is_looked_for_beside_its_assembly_and_nowhere_else() {
    let mut outside = Builder::module("Part.netmodule");
    outside.class("N.Outside", OBJECT);
    let case = Case::of_bytes(b"").with("sub/Part.netmodule", outside.build());
    let absolute = case.0.path("sub/Part.netmodule").display().to_string();
    let mut assembly = one_class("A", "N.C");
    for path in ["sub/Part.netmodule", "sub\\Part.netmodule", "./sub/../sub/Part.netmodule", &absolute, "sub", ".."] {
        assembly.file(path);
    }
    let case = case.with("A.dll", assembly.build());
    assert!(case.passes_everywhere().contains("A.dll lacks the types of 6 modules that are not beside it"));
    assert_eq!(count(&case.types()), 1);
}

#[test]
fn an_assembly_is_no_module_of_itself_or_of_another() {
    let (mut assembly, mut other) = (one_class("A", "N.C"), one_class("B", "N.Other"));
    ["A.dll", "a.DLL", "Copy.dll", "B.dll"].iter().for_each(|name| assembly.file(name));
    other.file("A.dll");
    let case = Case::new(&assembly).with("Copy.dll", assembly.build()).with("B.dll", other.build());
    assert!(!case.passes_everywhere().contains("more than once"));
    assert_eq!(count(&case.types()), 1);
}

#[test]
fn a_reference_whose_name_is_a_path_is_not_found() {
    let mut assembly = Builder::assembly("A");
    let reference = assembly.assembly_ref("sub/B");
    let base = assembly.type_ref(reference, "M.Base");
    assembly.class("N.C", base);
    let case = Case::new(&assembly).with("sub/B.dll", one_class("sub/B", "M.Base").build());
    assert!(case.passes_everywhere().lines().any(|line| line.contains("not found") && line.contains("sub/B")));
    assert_eq!(case.items("N.C")[0]["inheritance"], serde_json::json!(["M.Base"]));
}

#[test]
fn an_embedded_pdb_that_lies_about_its_size_is_passed_over() {
    let mut assembly = one_class("A", "N.C");
    assembly.embed_pdb(&[Builder::module("A.pdb").pdb(), vec![0; 100_000]].concat());
    assert!(!Case::new(&assembly).passes_everywhere().contains("PDB"));
    let (lie, limit) = ("is damaged: it does not inflate to the size", "is past a limit: it claims to inflate from");
    for (size, cause) in [(0, lie), (1000, lie), (1 << 20, lie), (1 << 30, limit), (u32::MAX, limit)] {
        assembly.embedded_pdb.as_mut().unwrap().0 = size;
        let case = Case::new(&assembly);
        let messages = case.passes_everywhere();
        assert!(messages.contains(&format!("the PDB in A.dll was passed over: it {cause}")), "{messages}");
        assert_eq!(case.items("N.C")[0]["uid"], "N.C");
    }
}
