//! The references in a Markdown page, to links.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| dllmeta::fuzzing::markdown(&String::from_utf8_lossy(bytes)));
