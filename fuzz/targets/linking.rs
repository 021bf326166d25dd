//! An assembly in an application, as one that refers to others and as one that others refer to.
#![no_main]

use dllmeta::{Inputs, verify};

const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../test-assemblies");
const OTHERS: [&str; 2] = ["zoo/Zoo.dll", "zoo/Zoo.Core.dll"];

libfuzzer_sys::fuzz_target!(init: use_this_thread_only(), |bytes: &[u8]| check(bytes));

/// Coverage repeats only if the work is always done in one order.
fn use_this_thread_only() {
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global().unwrap();
}

fn check(bytes: &[u8]) {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("Input.bin");
    std::fs::write(&file, bytes).unwrap();
    // The runtime loads an assembly only from a file of its name.
    let Ok(assemblies) = dllmeta::Assemblies::open(&Inputs::new([&file])) else { return };
    let Some(name) = assemblies.assemblies().next().map(|own| own.name().name.replace(['/', '\0'], "")) else { return };
    for other in OTHERS.map(|other| std::path::Path::new(FIXTURES).join(other)) {
        // The fuzzer's timer interrupts `fs::copy`, which does not try again.
        std::fs::write(folder.path().join(other.file_name().unwrap()), std::fs::read(&other).unwrap()).unwrap();
    }
    if std::fs::rename(&file, folder.path().join(format!("{name}.dll"))).is_ok() {
        // With no framework named, every type of .NET is missing, so the users of nearly all references are looked for.
        std::fs::write(folder.path().join(format!("{name}.runtimeconfig.json")), "{}").unwrap();
        let _ = verify::check(&Inputs::new([folder.path()]), &verify::Options::default()).map(|own| own.markdown());
    }
}
