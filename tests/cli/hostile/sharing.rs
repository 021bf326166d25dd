//! Many rows that lead to one huge thing, or to each other.

use super::*;
use crate::builder::{CONSTANT, CORE_LIBRARY, Cell, OBJECT, PLAIN, STATIC, VIRTUAL, sig};

const MANY: usize = 20_000;

/// An assembly with one class, to which `add` adds a row of `table` that then stands many times.
#[track_caller]
fn is_refused_when_repeated(table: Table, add: impl FnOnce(&mut Builder, Token)) {
    let mut assembly = Builder::assembly("A");
    let class = assembly.class("N.C", OBJECT);
    add(&mut assembly, class);
    assembly.repeat(table, MANY);
    Case::new(&assembly).is_refused_everywhere("it expands to over 256 times its size");
}

fn huge_name() -> String {
    "x".repeat(200_000)
}

/// A few bytes that stand for 32,767 types.
fn huge_type(assembly: &mut Builder) -> Token {
    (0..14).fold(OBJECT, |half, _| assembly.type_spec(&sig::generic(OBJECT, &[&sig::class(half), &sig::class(half)])))
}

fn nothing() -> Vec<u8> {
    sig::method(sig::VOID, &[])
}

#[test]
fn rows_that_share_a_huge_name_or_blob_are_past_the_limit() {
    is_refused_when_repeated(Table::Field, |assembly, _| _ = assembly.field(PLAIN, &huge_name(), sig::INT));
    is_refused_when_repeated(Table::Constant, |assembly, _| {
        let field = assembly.field(CONSTANT, "f", sig::STRING);
        assembly.constant(field, sig::STRING, huge_name().as_bytes());
    });
    is_refused_when_repeated(Table::CustomAttribute, |assembly, class| {
        let mark = assembly.constructor("M.Mark", &[sig::STRING]);
        assembly.attribute(class, mark, &sig::text(&huge_name()));
    });
}

#[test]
fn members_that_share_a_huge_signature_are_past_the_limit() {
    is_refused_when_repeated(Table::MethodDef, |assembly, _| {
        assembly.method(PLAIN, "m", &sig::method(sig::VOID, &[sig::INT; 200]));
    });
    is_refused_when_repeated(Table::Field, |assembly, _| {
        let ty = assembly.type_ref(CORE_LIBRARY, &huge_name());
        assembly.field(PLAIN, "f", &sig::class(ty));
    });
    is_refused_when_repeated(Table::Field, |assembly, _| {
        let commas = assembly.type_ref(CORE_LIBRARY, "M.Unbound`65535");
        assembly.field(PLAIN, "f", &sig::class(commas));
    });
}

#[test]
fn the_members_of_a_type_with_a_huge_name_are_past_the_limit() {
    is_refused_when_repeated(Table::Field, |assembly, class| {
        assembly.nested_class(&huge_name(), class);
        assembly.field(PLAIN, "f", sig::INT);
    });
    is_refused_when_repeated(Table::Field, |assembly, class| {
        (0..MANY as u16).for_each(|number| _ = assembly.generic_param(class, number, "T"));
        assembly.field(STATIC, "f", sig::T);
    });
}

#[test]
fn rows_that_name_a_method_of_a_huge_type_are_past_the_limit() {
    let huge_method = |assembly: &mut Builder| {
        let owner = huge_type(assembly);
        assembly.member_ref(owner, ".ctor", &nothing())
    };
    is_refused_when_repeated(Table::CustomAttribute, |assembly, class| {
        let constructor = huge_method(assembly);
        assembly.attribute(class, constructor, &[]);
    });
    is_refused_when_repeated(Table::MethodImpl, |assembly, class| {
        let (body, declaration) = (assembly.method(VIRTUAL, "m", &nothing()), huge_method(assembly));
        assembly.overrides(class, body, declaration);
    });
}

#[test]
fn many_overrides_among_many_interfaces_are_past_the_limit() {
    is_refused_when_repeated(Table::MethodImpl, |assembly, class| {
        let [other, declaring] = ["M.IOther", "M.IDeclaring"].map(|name| assembly.type_ref(CORE_LIBRARY, name));
        assembly.implements(class, other);
        assembly.repeat(Table::InterfaceImpl, MANY);
        assembly.implements(class, declaring);
        let (body, declaration) =
            (assembly.method(VIRTUAL, "m", &nothing()), assembly.member_ref(declaring, "m", &nothing()));
        assembly.overrides(class, body, declaration);
    });
}

#[test]
fn many_interfaces_are_past_the_limit_though_none_is_found() {
    let mut assembly = Builder::assembly("A");
    let class = assembly.class("N.C", OBJECT);
    for number in 0..MANY {
        let interface = assembly.type_ref(CORE_LIBRARY, &format!("M.I{number}"));
        assembly.implements(class, interface);
    }
    let case = Case::new(&assembly);
    case.is_refused(DOCFX, "limit: C has over 4,096 interfaces");
    case.passes(GENERATE);
    assert_eq!(count(&case.types()["C"]["interfaces"]), MANY);
}

#[test]
fn properties_that_share_one_accessor_are_past_the_limit() {
    let mut assembly = Builder::assembly("A");
    assembly.class("N.C", OBJECT);
    let getter = assembly.method(PLAIN, "get", &sig::method(sig::INT, &[]));
    (0..17).for_each(|number| _ = assembly.property(&format!("P{number}"), sig::INT, getter));
    let cause = "limit: in row 17 of the MethodSemantics table, a method is an accessor over 16 times";
    Case::new(&assembly).is_refused_everywhere(cause);
}

#[test]
fn property_maps_that_share_a_list_are_damage() {
    let mut assembly = Builder::assembly("A");
    let class = assembly.class("N.C", OBJECT);
    let getter = assembly.method(PLAIN, "get", &sig::method(sig::INT, &[]));
    let property = assembly.property("P", sig::INT, getter);
    for start in [assembly.next(Table::Property), property] {
        assembly.row(Table::PropertyMap, [Cell::Index(class), Cell::List(start)]);
    }
    Case::new(&assembly).is_refused_everywhere("in row 3 of the PropertyMap table, the column `properties`");
}

#[test]
fn a_crowd_of_attributes_does_not_hide_the_one_that_counts() {
    let mut assembly = Builder::assembly("A");
    assembly.class("N.C", OBJECT);
    let (extensions, obsolete) = (upcoming(&assembly, 0), assembly.constructor("System.ObsoleteAttribute", &[]));
    assembly.attribute(extensions, obsolete, &[]);
    assembly.repeat(Table::CustomAttribute, MANY);
    assembly.extension_method("Pet", sig::M);
    let context = assembly.constructor("System.Runtime.CompilerServices.NullableContextAttribute", &[sig::BYTE]);
    assembly.attribute(extensions, context, &[2]);
    let case = Case::new(&assembly);
    case.passes_everywhere();
    assert_eq!(case.items("N.Extensions")[1]["syntax"]["content"], "public static void Pet<M>(this M? value)");
}

#[test]
fn thousands_of_nested_types_find_their_source() {
    let mut assembly = Builder::assembly("A");
    let outer = assembly.class("N.C", OBJECT);
    (0..2000).for_each(|number| _ = assembly.nested_class(&format!("I{number}"), outer));
    assembly.method(PLAIN, "m", &nothing());

    let mut pdb = Builder::module("A.pdb");
    let Cell::Blob(part) = pdb.blob(b"C.cs") else { unreachable!() };
    let name = pdb.blob(&[0, part as u8]);
    let document = pdb.row(Table::Document, [name, Cell::Guid(0), Cell::Blob(0), Cell::Guid(0)]);
    pdb.row(Table::MethodDebugInformation, [Cell::Index(document), Cell::Blob(0)]);
    assembly.embed_pdb(&pdb.pdb());

    let case = Case::new(&assembly);
    case.passes(&[DOCFX, &["--dialect", "spec"]].concat());
    assert_eq!(case.0.json("api/N.C.I7.json")[0]["source"]["path"], "C.cs");
}
