//! Whatever can lead back to itself.

use serde_json::json;

use super::*;
use crate::builder::{CORE_LIBRARY, Cell, OBJECT, OVERRIDE, PLAIN, sig};

#[test]
fn base_types_end_before_one_comes_again() {
    let mut assembly = Builder::assembly("A");
    let egg = assembly.class("N.Egg", upcoming(&assembly, 1));
    assembly.method(OVERRIDE, "Hatch", &sig::method(sig::VOID, &[]));
    assembly.class("N.Hen", egg);
    assembly.method(OVERRIDE, "Hatch", &sig::method(sig::VOID, &[]));
    assembly.class("N.Own", upcoming(&assembly, 0));
    let case = Case::new(&assembly);
    case.passes_everywhere();
    assert_eq!(case.types()["Hen"]["baseType"], "N.Egg");
    assert_eq!(case.items("N.Egg")[0]["inheritance"], json!(["N.Hen"]));
    assert_eq!(case.items("N.Egg")[1]["overridden"], "N.Hen.Hatch");
    assert_eq!(case.items("N.Own")[0]["inheritance"], Value::Null);
}

#[test]
fn interfaces_that_extend_each_other_are_listed_once() {
    let mut assembly = Builder::assembly("A");
    let (ping, pong) = (assembly.interface("N.IPing"), assembly.interface("N.IPong"));
    let player = assembly.class("N.Player", OBJECT);
    [(ping, pong), (pong, ping), (player, ping)].into_iter().for_each(|(from, to)| assembly.implements(from, to));
    let case = Case::new(&assembly);
    case.passes_everywhere();
    assert_eq!(case.items("N.Player")[0]["implements"], json!(["N.IPing", "N.IPong"]));
}

#[test]
fn a_generic_type_that_extends_an_ever_larger_self_ends() {
    let mut assembly = Builder::assembly("A");
    let mut larger = |itself| assembly.type_spec(&sig::generic(itself, &[&sig::vector(sig::T)]));
    let (as_interface, as_base) = (larger(Token(Table::TypeDef, 2)), larger(Token(Table::TypeDef, 3)));
    let (interface, class) = (assembly.interface("N.I`1"), assembly.class("N.C`1", as_base));
    for ty in [interface, class] {
        assembly.generic_param(ty, 0, "T");
        assembly.implements(ty, as_interface);
    }
    let case = Case::new(&assembly);
    case.passes_everywhere();
    assert_eq!(case.items("N.C-1")[0]["implements"], json!(["N.I{{T}[]}"]));
}

#[test]
fn types_that_enclose_each_other_are_damage() {
    let mut definitions = Builder::assembly("A");
    let inner = definitions.nested_class("Inner", upcoming(&definitions, 1));
    definitions.nested_class("Outer", inner);
    Case::new(&definitions).is_refused_everywhere("in row 2 of the TypeDef table, a type is nested in itself");

    let mut references = Builder::assembly("A");
    let inner = references.type_ref(Token(Table::TypeRef, 3), "Inner");
    references.type_ref(inner, "Outer");
    Case::new(&references).is_refused_everywhere("in row 2 of the TypeRef table, a type is nested in itself");
}

#[test]
fn a_reference_that_is_its_own_scope_is_of_the_top_level() {
    let mut assembly = Builder::assembly("A");
    let base = assembly.type_ref(assembly.next(Table::TypeRef), "M.Base");
    assembly.class("N.C", base);
    let case = Case::new(&assembly);
    case.passes_everywhere();
    assert_eq!(case.types()["C"]["baseType"], "M.Base");
}

#[test]
fn a_type_spec_that_holds_itself_is_past_the_limit() {
    let mut assembly = Builder::assembly("A");
    assembly.type_spec(&sig::vector(&sig::class(Token(Table::TypeSpec, 2))));
    assembly.type_spec(&sig::class(Token(Table::TypeSpec, 1)));
    let cause = "limit: in row 1 of the TypeSpec table, a signature is nested over 256 levels deep";
    Case::new(&assembly).is_refused_everywhere(cause);
}

#[test]
fn forwarders_in_a_circle_leave_the_type_unresolved() {
    let forwarding = |name, to| {
        let mut assembly = Builder::assembly(name);
        let to = assembly.assembly_ref(to);
        assembly.forward("M.Lost", to);
        (assembly, to)
    };
    // To its own assembly, and by way of two other files.
    for first in ["A", "B"] {
        let (mut assembly, to) = forwarding("A", first);
        assembly.forward("M.Row", assembly.next(Table::ExportedType));
        for (class, scope, base) in [("N.C", to, "M.Lost"), ("N.D", Token(Table::Module, 1), "M.Row")] {
            let base = assembly.type_ref(scope, base);
            assembly.class(class, base);
        }
        let case = Case::new(&assembly).with("B.dll", forwarding("B", "C").0.build());
        let case = case.with("C.dll", forwarding("C", "A").0.build());
        case.passes_everywhere();
        assert_eq!(case.items("N.C")[0]["inheritance"], json!(["M.Lost"]));
        assert_eq!(case.items("N.D")[0]["inheritance"], json!(["M.Row"]));
    }
}

#[test]
fn comments_that_inherit_from_each_other_keep_what_each_has() {
    let mut assembly = Builder::assembly("A");
    let egg = assembly.class("N.Egg", upcoming(&assembly, 1));
    assembly.field(PLAIN, "Own", sig::INT);
    assembly.class("N.Hen", egg);
    let comments = [
        ("T:N.Egg", "<inheritdoc/><summary>Egg.</summary>"),
        ("T:N.Hen", "<inheritdoc/><remarks>Hen.</remarks>"),
        ("F:N.Egg.Own", "<summary>Own.<inheritdoc cref='F:N.Egg.Own'/></summary>"),
    ];
    let case = Case::new(&assembly).with_comments(comments.map(|(id, comment)| (id.into(), comment.into())));
    case.passes_everywhere();
    for item in [&case.items("N.Egg")[0], &case.items("N.Hen")[0]] {
        assert_eq!((&item["summary"], &item["remarks"]), (&json!("Egg."), &json!("Hen.")));
    }
    assert!(case.items("N.Egg")[1]["summary"].as_str().unwrap().starts_with("Own."));
}

#[test]
fn a_type_that_is_nested_twice_at_every_level_is_walked_once() {
    let mut assembly = Builder::assembly("A");
    (0..64).fold(assembly.class("N.C", OBJECT), |outer, _| {
        let inner = assembly.nested_class("I", outer);
        assembly.row(Table::NestedClass, [Cell::Index(inner), Cell::Index(outer)]);
        inner
    });
    // Only the search for a type's source walks inwards.
    assembly.embed_pdb(&Builder::module("A.pdb").pdb());
    let case = Case::new(&assembly);
    assert!(!case.passes_everywhere().contains("PDB"));
    assert_eq!(count(&case.types()), 65);
}

#[test]
fn a_struct_that_holds_itself_is_judged_in_the_end() {
    let mut assembly = Builder::assembly("A");
    let value_type = assembly.type_ref(CORE_LIBRARY, "System.ValueType");
    let itself = assembly.class("N.S", value_type);
    (0..64).for_each(|number| _ = assembly.field(PLAIN, &format!("f{number}"), &sig::value_type(itself)));
    let parameter = assembly.extension_method("Pin", sig::M);
    let is_unmanaged = assembly.constructor("System.Runtime.CompilerServices.IsUnmanagedAttribute", &[]);
    assembly.attribute(parameter, is_unmanaged, &[]);
    assembly.cells(parameter)[1] = Cell::U16(0x18);
    let case = Case::new(&assembly);
    case.passes_everywhere();
    assert_eq!(count(&case.items("N.S")), 65);
}
