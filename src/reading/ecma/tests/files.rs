//! The PE file and the streams.

use goblin::pe::options::ParseOptions;
use goblin::pe::utils::find_offset;
use proptest::prelude::*;

use super::builder::{Builder, Layout};
use super::*;
use crate::reading::ecma::Fault;

fn word(bytes: &[u8], at: usize) -> usize {
    u32::from_le_bytes(bytes[at..at + 4].try_into().unwrap()) as usize
}

fn position(bytes: &[u8], of: &[u8]) -> usize {
    memchr::memmem::find(bytes, of).unwrap()
}

/// Whether the file is PE32+, and where its metadata is.
fn according_to_goblin(file: &[u8]) -> (bool, &[u8]) {
    let pe = goblin::pe::PE::parse(file).unwrap();
    let header = pe.header.optional_header.unwrap();
    let alignment = header.windows_fields.file_alignment;
    let offset = |address| find_offset(address, &pe.sections, alignment, &ParseOptions::default()).unwrap();
    let cli_header = offset(header.data_directories.get_clr_runtime_header().unwrap().virtual_address as usize);
    (pe.is_64, &file[offset(word(file, cli_header + 8))..][..word(file, cli_header + 12)])
}

#[test]
fn goblin_finds_the_same_metadata() {
    let built = |pe32_plus| Builder::assembly("A").build_as(Layout { pe32_plus, ..Layout::default() });
    for (file, is_plus) in [(ZOO, false), (&built(false), false), (&built(true), true)] {
        assert_eq!(according_to_goblin(file), (is_plus, &*image(file).unwrap().metadata));
    }
}

#[test]
fn goblin_finds_the_same_pdb_id() {
    let debug = goblin::pe::PE::parse(ZOO).unwrap().debug_data.unwrap();
    assert_eq!(image(ZOO).unwrap().debug.pdb_guid, Some(debug.codeview_pdb70_debug_info.unwrap().signature));
}

#[test]
fn what_is_no_assembly_is_called_by_its_name() {
    let mut native = Builder::assembly("A").build();
    let cli_directory = word(&native, 0x3c) + 24 + 96 + 14 * 8;
    native[cli_directory..][..8].fill(0);
    for (file, fault) in [
        (&b""[..], Fault::Empty),
        (b"version https://git-lfs.github.com/spec/v1\n", Fault::LfsPointer),
        (b"<html>", Fault::NotPe),
        (b"\x7fELF\x02", Fault::Native),
        (&native, Fault::Native),
    ] {
        assert_eq!(refusal(file), fault.to_string());
    }
}

#[test]
fn a_file_that_ends_anywhere_before_its_metadata_does_is_truncated() {
    let metadata_end = position(ZOO, b"BSJB") + image(ZOO).unwrap().metadata.len();
    for size in 2..metadata_end {
        let fault = parse(&ZOO[..size]).err();
        assert!(matches!(fault, Some(Fault::Truncated { end, .. }) if end > size), "at {size}: {fault:?}");
    }
    assert!(parse(&ZOO[..metadata_end]).is_ok());
}

#[test]
fn a_stream_must_lie_within_the_metadata() {
    let mut file = Builder::assembly("A").build();
    let size = position(&file, b"#Strings") - 4;
    file[size..][..4].fill(0xff);
    assert_eq!(refusal(&file), "is damaged: its #Strings stream ends past its metadata");
}

#[test]
fn an_embedded_pdb_is_found_by_the_debug_directory() {
    let mut assembly = Builder::assembly("A");
    assembly.embedded_pdb = Some((7, b"deflated".to_vec()));
    let image = image(&assembly.build()).unwrap();
    let pdb = image.debug.embedded_pdb().unwrap();
    assert_eq!((pdb.size, pdb.deflated), (7, &b"deflated"[..]));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn damaged_headers_give_a_fault_or_a_part_of_the_file(damage in prop::collection::vec((0..0x260_usize, any::<u8>()), 1..16)) {
        let mut file = ZOO.to_vec();
        damage.into_iter().for_each(|(at, byte)| file[at] = byte);
        match image(&file) {
            Ok(image) => prop_assert!(memchr::memmem::find(&file, &image.metadata).is_some()),
            Err(fault) => prop_assert!(fault.to_string().starts_with("is ")),
        }
    }
}
