//! What a reference or `find` asks for, among UIDs that are just as untrusted.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| dllmeta::fuzzing::query(&String::from_utf8_lossy(bytes)));
