//! Portable PDBs.

use proptest::prelude::*;

use super::builder::{Builder, Cell, Table, sig};
use super::*;
use crate::reading::ecma::pdb::{Extent, Pdb};
use crate::reading::ecma::{TableRow, Token, rows};

const ZOO_PDB: &[u8] = include_bytes!("../../../../test-assemblies/zoo/Zoo.pdb");
const FIRST_METHOD: Token = Token { table: crate::reading::ecma::Table::MethodDef, row: 1 };

fn document(pdb: &mut Builder, name: &[u8]) {
    let name = pdb.blob(name);
    pdb.row(Table::Document, [name, Cell::Guid(0), Cell::Blob(0), Cell::Guid(0)]);
}

/// A part of a document's name.
fn part(pdb: &mut Builder, text: &str) -> Vec<u8> {
    let Cell::Blob(offset) = pdb.blob(text.as_bytes()) else { unreachable!() };
    sig::compressed(offset)
}

/// A method whose sequence points name their own documents.
fn method(pdb: &mut Builder, sequence_points: &[u8]) {
    let sequence_points = pdb.blob(sequence_points);
    pdb.row(Table::MethodDebugInformation, [Cell::U16(0), sequence_points]);
}

#[test]
fn the_pdb_of_zoo_leads_to_the_line_in_its_source() {
    let zoo = parse(ZOO).unwrap();
    let pdb = Pdb::parse(ZOO_PDB, &zoo).unwrap();
    assert!(pdb.has_guid(&image(ZOO).unwrap().debug.pdb_guid.unwrap()) && !pdb.has_guid(&[0; 16]));
    assert!(pdb.source_link().unwrap().starts_with(br#"{"documents":{"/_/*":"https://"#));

    let cat = zoo.rows::<rows::TypeDef>().find(|ty| ty.name() == "Cat").unwrap();
    let speak = cat.methods().find(|method| method.name() == "Speak").unwrap();
    let [Extent { document, lines: Some((first, last)) }] = pdb.extents(speak.token())[..] else { panic!() };
    assert!(pdb.document_name(document).unwrap().ends_with("/Zoo/Animals.cs"));
    let source = include_str!("../../../../test-assemblies/src/Zoo/Animals.cs");
    assert!(first == last && source.lines().nth(first as usize - 1).unwrap().ends_with("=> \"meow\";"));
}

#[test]
fn a_method_can_span_documents_and_go_backwards() {
    let mut built = Builder::module("A.pdb");
    let (head, hidden, change_to_2, change_to_3) = ([0, 1], [1, 0, 0], [0, 2], [0, 3]);
    let (lines_10_to_12, back_3, on_40) = ([0, 2, 0, 10, 1], [1, 0, 5, 0x7b, 0], [1, 0, 5, 80, 0]);
    let points = [&head[..], &lines_10_to_12, &hidden, &back_3, &change_to_2, &on_40, &change_to_3, &hidden];
    method(&mut built, &points.concat());
    let bytes = built.pdb();
    let extents = Pdb::parse(&bytes, &parse(ZOO).unwrap()).unwrap().extents(FIRST_METHOD);
    let extents: Vec<_> = extents.iter().map(|extent| (extent.document, extent.lines)).collect();
    assert_eq!(extents, [(1, Some((7, 12))), (2, Some((47, 47))), (3, None)]);
}

#[test]
fn the_name_of_a_document_is_joined_from_its_parts() {
    let mut built = Builder::module("A.pdb");
    let parts = ["", "src", "A.cs"].map(|text| part(&mut built, text)).concat();
    document(&mut built, &[b"/", &parts[..]].concat());
    document(&mut built, &[b"\0", &parts[..]].concat());
    document(&mut built, b"/\x7f");
    let bytes = built.pdb();
    let pdb = Pdb::parse(&bytes, &parse(ZOO).unwrap()).unwrap();
    assert_eq!([1, 2, 3].map(|row| pdb.document_name(row)), [Some("/src/A.cs".into()), Some("srcA.cs".into()), None]);
}

#[test]
fn rows_that_share_much_are_past_the_limit() {
    let (mut points, mut names) = (Builder::module("A.pdb"), Builder::module("A.pdb"));
    method(&mut points, &vec![1; 100_000]);
    points.repeat(Table::MethodDebugInformation, 10_000);
    let name = [vec![b'/'], part(&mut names, &"a".repeat(1000)).repeat(30)].concat();
    document(&mut names, &name);
    names.repeat(Table::Document, 10_000);
    for built in [points, names] {
        let fault = Pdb::parse(&built.pdb(), &parse(ZOO).unwrap()).err().unwrap().to_string();
        assert!(fault.starts_with("is past a limit") && fault.ends_with("256 times its size"), "{fault}");
    }
}

proptest! {
    #![proptest_config(Config { cases: 64, ..seeded() })]

    #[test]
    fn a_damaged_pdb_is_refused_or_gives_lines_in_order(damage in prop::collection::vec((0..ZOO_PDB.len(), any::<u8>()), 1..64)) {
        let (zoo, mut bytes) = (parse(ZOO).unwrap(), ZOO_PDB.to_vec());
        damage.into_iter().for_each(|(at, byte)| bytes[at] = byte);
        let Ok(pdb) = Pdb::parse(&bytes, &zoo) else { return Ok(()) };
        for method in zoo.rows::<rows::MethodDef>().map(TableRow::token) {
            for Extent { document, lines } in pdb.extents(pdb.move_next(method).unwrap_or(method)) {
                prop_assert!(lines.is_none_or(|(first, last)| first <= last));
                prop_assert!(document <= pdb.document_count() || pdb.document_name(document).is_none());
            }
        }
    }
}
