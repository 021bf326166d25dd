//! XML documentation, to HTML and plain text.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| dllmeta::fuzzing::comments(bytes));
