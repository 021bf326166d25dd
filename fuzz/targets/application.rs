//! A runtimeconfig.json, or the .config of a program for .NET Framework.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| dllmeta::fuzzing::application(bytes));
