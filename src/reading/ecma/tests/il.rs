//! Method bodies.

use proptest::prelude::*;

use super::{ZOO, parse, seeded};
use crate::base::input::OpenFile;
use crate::reading::ecma::il::{Body, Operation};
use crate::reading::ecma::pe::Code;
use crate::reading::ecma::{Metadata, Table, TableRow, rows};

fn with_zoo<T>(read: impl FnOnce(&Metadata, &Code) -> T) -> T {
    let (file, metadata) = (OpenFile::in_memory("Zoo.dll".as_ref(), ZOO.to_vec()), parse(ZOO).unwrap());
    read(&metadata, &Code::read(&file, metadata.rows::<rows::MethodDef>().map(|row| row.rva())).unwrap())
}

fn operands(body: &[u8]) -> Vec<(u32, Operation, u32)> {
    with_zoo(|metadata, _| {
        let body = Body::parse(body).unwrap();
        assert!(body.operands(metadata).all(|own| body.possible_rows(own.token.table).any(|row| row == own.token)));
        body.operands(metadata).map(|own| (own.offset, own.operation, own.token.value())).collect()
    })
}

fn tiny(code: &[u8]) -> Vec<u8> {
    [&[(code.len() as u8) << 2 | 2], code].concat()
}

const CALL: [u8; 5] = [0x28, 1, 0, 0, 0x0a];

#[test]
fn bytes_within_an_operand_are_no_instruction() {
    let number = [&[0x21][..], &CALL, &[0; 3]].concat();
    let switch = [&[0x45, 2, 0, 0, 0][..], &CALL, &[0; 3]].concat();
    let code = [&number[..], &switch, &[0xfe, 0x0c, 0x28, 0], &[0xfe, 0x15, 1, 0, 0, 0x01], &CALL].concat();
    assert_eq!(operands(&tiny(&code)), [(26, Operation::Name, 0x0100_0001), (32, Operation::Call, 0x0a00_0001)]);
}

#[test]
fn damage_ends_the_list_and_a_row_that_does_not_exist_is_left_out() {
    for damage in [&[0x24][..], &[0xfe, 0x7f], &[0x45, 0xff, 0xff, 0xff, 0xff]] {
        assert_eq!(operands(&tiny(&[&CALL, damage, &CALL].concat())).len(), 1);
    }
    assert_eq!(operands(&tiny(&[&[0x28, 0xff, 0xff, 0xff, 0x0a][..], &CALL, &CALL[..3]].concat())).len(), 1);
    assert!(Body::parse(&tiny(&CALL)[..4]).is_none());
}

#[test]
fn a_fat_body_names_its_locals_and_what_it_catches() {
    let start = [0x0b, 0x30, 8, 0, 1, 0, 0, 0, 1, 0, 0, 0x11, 0x2a, 0, 0, 0];
    let clause = |flags| [flags, 0, 0, 0, 1, 9, 0, 1, 2, 0, 0, 0x01];
    let small = [&start[..], &[0x01, 28, 0, 0], &clause(0), &clause(2)].concat();
    let words = [0x41 | 28 << 8, 0, 0, 1, 9, 1, 0x0100_0002_u32].map(u32::to_le_bytes);
    for body in [small, [&start[..], words.as_flattened()].concat()] {
        assert_eq!(operands(&body), [(0, Operation::Signature, 0x1100_0001), (9, Operation::Name, 0x0100_0002)]);
    }
}

/// A compiler writes a reference only for a use, so an opcode of the wrong length would lose some.
#[test]
fn each_member_that_zoo_refers_to_is_used() {
    with_zoo(|metadata, code| {
        let bodies: Vec<_> =
            metadata.rows::<rows::MethodDef>().filter_map(|row| Body::parse(code.at(row.rva()))).collect();
        let mut used: Vec<_> = bodies.iter().flat_map(|body| body.operands(metadata)).map(|own| own.token).collect();
        used.extend(metadata.rows::<rows::CustomAttribute>().filter_map(|row| row.constructor()));
        used.extend(metadata.rows::<rows::MethodImpl>().filter_map(|row| row.declaration()));
        used.extend(metadata.rows::<rows::MethodSpec>().filter_map(|row| row.method()));
        let unused = metadata.rows::<rows::MemberRef>().filter(|row| !used.contains(&row.token()));
        // The attribute that marks unsafe code is stored as text, in a table of its own.
        let owners = unused.filter_map(|row| row.class()).map(|class| metadata.type_name(class).own());
        assert_eq!(Vec::from_iter(owners), ["SecurityPermissionAttribute"]);
        assert!(metadata.count(Table::MemberRef) > 50);
    });
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_bytes_name_only_rows_that_exist(head in any::<u8>(), rest in prop::collection::vec(any::<u8>(), 64..200)) {
        let bytes = [&[head | 2][..], &rest].concat();
        let exist = |metadata: &Metadata, _: &Code| {
            let is_there = |body: Body| body.operands(metadata).all(|own| own.token.row <= metadata.count(own.token.table));
            Body::parse(&bytes).is_none_or(is_there)
        };
        prop_assert!(with_zoo(exist));
    }
}
