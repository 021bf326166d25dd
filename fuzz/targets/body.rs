//! The body of a method of Zoo.
#![no_main]

use std::sync::LazyLock;

use dllmeta::{Assemblies, Inputs};

const ZOO: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../test-assemblies/zoo/Zoo.dll");

static ASSEMBLIES: LazyLock<Assemblies> = LazyLock::new(|| Assemblies::open(&Inputs::new([ZOO])).unwrap());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| dllmeta::fuzzing::body(&ASSEMBLIES, bytes));
