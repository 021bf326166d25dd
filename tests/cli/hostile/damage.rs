//! Zoo with random bytes changed, or cut short. The seeds are fixed.

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::support::fixture;

fn zoo_file(name: &str) -> Vec<u8> {
    std::fs::read(fixture(&format!("zoo/{name}"))).unwrap()
}

fn zoo(assembly: &[u8], comments: &[u8], pdb: &[u8]) -> Case {
    Case::of_bytes(assembly).with("A.xml", comments).with("A.pdb", pdb).with("Zoo.Core.dll", zoo_file("Zoo.Core.dll"))
}

/// Changes bytes from `start` on. One bit is less often refused than a whole byte, and so gets further.
fn damaged(mut bytes: Vec<u8>, start: usize, changes: &[(Index, u8)]) -> Vec<u8> {
    changes.iter().for_each(|(at, bit)| *at.get_mut(&mut bytes[start..]) ^= 1 << bit);
    bytes
}

fn changes(most: usize) -> impl Strategy<Value = Vec<(Index, u8)>> {
    prop::collection::vec((any::<Index>(), 0..8_u8), 1..most)
}

proptest! {
    #![proptest_config(Config { cases: 16, rng_seed: RngSeed::Fixed(8), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_damaged_assembly_is_written_or_named(changes in changes(8)) {
        let bytes = zoo_file("Zoo.dll");
        let metadata = bytes.windows(4).position(|magic| magic == b"BSJB").unwrap();
        let case = zoo(&damaged(bytes, metadata, &changes), &zoo_file("Zoo.xml"), &zoo_file("Zoo.pdb"));
        for arguments in EVERY_OUTPUT {
            let (code, messages) = case.run(arguments);
            prop_assert!(code == Some(0) || code == Some(1) && messages.contains("error: A.dll is "), "{}", messages);
        }
    }

    #[test]
    fn damaged_comments_and_symbols_cost_no_type(changes in changes(40), cut: Index, is_cut: bool) {
        let [comments, pdb] = ["Zoo.xml", "Zoo.pdb"].map(|name| {
            let mut bytes = damaged(zoo_file(name), 0, &changes);
            bytes.truncate(if is_cut { cut.index(bytes.len()) } else { usize::MAX });
            bytes
        });
        let case = zoo(&zoo_file("Zoo.dll"), &comments, &pdb);
        case.passes(DOCFX);
        case.passes(MDC);
        prop_assert_eq!(&case.items("Zoo.Animals.Cat")[0]["name"], "Cat");
    }
}

#[test]
fn a_download_that_stopped_is_called_truncated() {
    let bytes = zoo_file("Zoo.dll");
    for size in [2, 100, 300, 520, 3000, bytes.len() / 2] {
        Case::of_bytes(&bytes[..size]).is_refused_everywhere("is truncated");
    }
}
