//! `info` on packages.

use serde_json::{Value, json};

use super::{Machine, Package, assembly};

#[test]
fn a_package_tells_its_frameworks_and_dependencies_and_then_one_frameworks_assemblies() {
    let dll = |major| assembly("Lib", major, "Mark", None).build();
    let files = [
        ("lib/net45/Lib.dll", dll(1)),
        ("lib/net8.0/Lib.dll", dll(2)),
        ("ref/net8.0/Lib.dll", dll(2)),
        ("lib/monoandroid10/_._", Vec::new()),
        ("runtimes/linux-x64/native/libown.so", Vec::new()),
    ];
    let needs = r#"<dependency id="Core" version="1.5"/><dependency id="Tied" version="[2.0]"/>"#;
    let package =
        Package::of_files("Lib", "2.1.0", "net8.0-windows7.0", needs, files.map(|(name, it)| (name.into(), it)));
    let machine = Machine::new();
    machine.write("Lib.nupkg", &package.archive);
    let expected = "\
Package Lib 2.1.0
  Description   A test.
  Authors       Zoo
  Path          Lib.nupkg
  Signed        no
  Frameworks    net8.0, net45
  Shown for     net8.0 (--framework takes another)
  Built into    monoandroid10
  Runtimes      linux-x64
  Dependencies  net8.0-windows7.0:
                  Core  >= 1.5.0
                  Tied  [2.0.0]

Assembly Lib 2.";
    let shown = machine.ends(0, "info Lib.nupkg").stdout;
    assert!(shown.starts_with(expected), "{shown}");
    let info: Value = serde_json::from_str(&machine.ends(0, "info Lib.nupkg --framework net45 --json").stdout).unwrap();
    assert_eq!(info["packages"][0]["framework"], "net45");
    assert_eq!(info["packages"][0]["dependencies"][0]["packages"][0], json!({ "id": "Core", "range": "[1.5.0, )" }));
    assert!(info["assemblies"][0]["version"].as_str().unwrap().starts_with("1."));
}

#[test]
fn a_package_without_an_assembly_is_told_too() {
    let machine = Machine::new();
    machine.publish(&Package::of_files("Bundle", "1.0.0", "", r#"<dependency id="Absent"/>"#, []), "feed");
    let run = machine.ends(0, "info nuget:Bundle --source feed");
    assert!(
        run.stdout.ends_with("  Dependencies  any framework:\n                  Absent  any version\n\n"),
        "{}",
        run.stdout
    );
    assert!(run.stderr.contains("Read 0 assemblies"), "{}", run.stderr);
}
