#[path = "../../../../tests/cli/builder/mod.rs"]
mod builder;
mod files;
mod pdb;
mod signatures;
mod tables;
mod values;

use proptest::test_runner::{Config, RngSeed};

use super::pe::Image;
use super::{Metadata, Result};

const ZOO: &[u8] = include_bytes!("../../../../test-assemblies/zoo/Zoo.dll");

/// The same cases on every run, so that a failure is never a surprise of someone else's change.
fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(335), failure_persistence: None, ..Config::default() }
}

fn parse(file: &[u8]) -> Result<Metadata<'_>> {
    Metadata::parse(Image::parse(file)?.metadata()?)
}

/// Why the file is refused.
#[track_caller]
fn refusal(file: &[u8]) -> String {
    parse(file).err().expect("the file is accepted").to_string()
}
