#[path = "../../../../tests/cli/builder/mod.rs"]
mod builder;
mod files;
mod il;
mod pdb;
mod signatures;
mod tables;
mod values;

use proptest::test_runner::{Config, RngSeed};

use super::pe::Image;
use super::{Metadata, Result};
use crate::base::input::OpenFile;

const ZOO: &[u8] = include_bytes!("../../../../test-assemblies/zoo/Zoo.dll");

/// The same cases on every run, so that a failure is never a surprise of someone else's change.
fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(335), failure_persistence: None, ..Config::default() }
}

fn image(file: &[u8]) -> Result<Image> {
    Image::read(&OpenFile::in_memory("Test.dll".as_ref(), file.to_vec()))
}

fn parse(file: &[u8]) -> Result<Metadata<'_>> {
    let copy = image(file)?.metadata;
    Metadata::parse(&file[memchr::memmem::find(file, &copy).unwrap()..][..copy.len()])
}

/// Why the file is refused.
#[track_caller]
fn refusal(file: &[u8]) -> String {
    parse(file).err().expect("the file is accepted").to_string()
}
