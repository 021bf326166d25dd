//! Rows, at every width and in every order.

use proptest::prelude::*;

use super::builder::{self, Builder, Cell, Layout, OBJECT, PLAIN, STATIC, sig};
use super::*;
use crate::reading::ecma::{Table, TableRow, rows};

/// How many fields a type has, and how many parameters each of its methods has. Each method also gets a property.
type Plan = (u8, Vec<u16>);

/// An assembly, and what [`read_back`] should make of it.
fn planned(types: &[Plan]) -> (Builder, Vec<String>) {
    let (mut assembly, mut facts) = (Builder::assembly("A"), Vec::new());
    let mark = assembly.constructor("N.Mark", &[sig::BYTE]);
    for (t, (fields, methods)) in types.iter().enumerate() {
        let class = assembly.class(&format!("N.T{t}"), OBJECT);
        facts.push(format!("T{t}"));
        for f in 0..*fields {
            let field = assembly.field(STATIC, &format!("f{t}_{f}"), sig::BYTE);
            assembly.constant(field, sig::BYTE, &[f]);
            facts.push(format!("f{t}_{f} = [{f}]"));
        }
        for (m, &parameters) in methods.iter().enumerate() {
            let method = assembly.method(PLAIN, &format!("m{t}_{m}"), &sig::method(sig::INT, &[]));
            assembly.attribute(method, mark, &[m as u8]);
            assembly.property(&format!("p{t}_{m}"), sig::INT, method);
            facts.push(format!("m{t}_{m} of T{t} marked {m}"));
            for a in 1..=parameters {
                assembly.param(a, &format!("a{t}_{m}_{a}"));
                facts.push(format!("a{t}_{m}_{a}"));
            }
        }
        facts.extend((0..methods.len()).map(|m| format!("p{t}_{m} by m{t}_{m}")));
        assembly.nested_class(&format!("I{t}"), class);
        facts.push(format!("I{t} in T{t}"));
    }
    (assembly, facts)
}

fn read_back<'a>(metadata: &'a Metadata<'a>) -> Vec<String> {
    let mut facts = Vec::new();
    for ty in metadata.rows::<rows::TypeDef>().skip(1) {
        let enclosing = metadata.enclosing(ty.token()).map(|row| format!(" in {}", row.enclosing().unwrap().name()));
        facts.push(ty.name().to_owned() + &enclosing.collect::<String>());
        for field in ty.fields() {
            facts.extend(metadata.constants(field.token()).map(|row| format!("{} = {:?}", field.name(), row.value())));
        }
        for method in ty.methods() {
            let owner = metadata.owner_of(method).unwrap().name();
            let marks = metadata.attributes(method.token()).map(|row| row.value()[2]);
            facts.extend(marks.map(|mark| format!("{} of {owner} marked {mark}", method.name())));
            facts.extend(method.params().map(|param| param.name().to_owned()));
        }
        for property in metadata.property_maps(ty.token()).flat_map(|map| map.properties()) {
            let getters = metadata.accessors(property.token()).map(|row| row.method().unwrap().name());
            facts.extend(getters.map(|getter| format!("{} by {getter}", property.name())));
        }
    }
    facts
}

proptest! {
    #![proptest_config(Config { cases: 24, ..seeded() })]

    #[test]
    fn every_layout_reads_as_it_was_planned(types in prop::collection::vec((0..3_u8, prop::collection::vec(0..3_u16, 0..4)), 0..6)) {
        let (assembly, facts) = planned(&types);
        for layout in Layout::all() {
            prop_assert_eq!(&read_back(&parse(&assembly.build_as(layout)).unwrap()), &facts, "{:?}", layout);
        }
    }
}

#[test]
fn an_index_grows_wide_exactly_when_its_table_outgrows_it() {
    // The parameters that a custom attribute, a constant and a method's list can each reach with two bytes.
    for count in [2047, 2048, 16_383, 16_384, 65_534, 65_536] {
        let (mut assembly, mut facts) = planned(&[(1, vec![1])]);
        assembly.repeat(builder::Table::Param, count - 1);
        facts.splice(3..3, vec!["a0_0_1".to_owned(); count - 1]);
        assert!(read_back(&parse(&assembly.build()).unwrap()) == facts, "with {count} parameters");
    }
}

#[test]
fn a_cell_that_is_out_of_range_is_named() {
    let class = builder::Token(builder::Table::TypeDef, 2);
    let fields = Cell::List(builder::Token(builder::Table::Field, 9));
    for (column, cell, name) in [(1, Cell::Str(9999), "name"), (4, fields, "fields")] {
        let (mut assembly, _) = planned(&[(1, vec![])]);
        assembly.cells(class)[column] = cell;
        let expected = format!("is damaged: in row 2 of the TypeDef table, the column `{name}` is out of range");
        assert_eq!(refusal(&assembly.build()), expected);
    }
    let mut assembly = Builder::assembly("A");
    assembly.class("N.T", builder::Token(builder::Table::TypeRef, 2));
    assert!(refusal(&assembly.build()).ends_with("the column `extends` is out of range"));
}

#[test]
fn a_pointer_table_lists_no_row_twice() {
    let (mut assembly, _) = planned(&[(0, vec![0])]);
    assembly.row(builder::Table::MethodPtr, [Cell::Index(builder::Token(builder::Table::MethodDef, 1))]);
    assembly.repeat(builder::Table::MethodPtr, 1);
    assert_eq!(refusal(&assembly.build()), "is damaged: in row 2 of the MethodPtr table, a row is listed twice");
}

#[test]
fn rubbish_in_a_table_that_nothing_reads_is_ignored() {
    let mut assembly = Builder::assembly("A");
    assembly.row(builder::Table::Document, [Cell::Blob(999), Cell::Guid(999), Cell::Blob(999), Cell::Guid(999)]);
    assert_eq!(parse(&assembly.build()).unwrap().count(Table::Document), 1);
}

#[test]
fn a_name_that_is_not_utf8_does_not_move_the_others() {
    let mut assembly = Builder::assembly("A");
    let class = assembly.class("N.T", OBJECT);
    assembly.cells(class)[1] = assembly.string(b"A\xff\xc3B");
    assembly.class("N.Größe", OBJECT);
    assert_eq!(read_back(&parse(&assembly.build()).unwrap()), ["A??B", "Größe"]);
}
