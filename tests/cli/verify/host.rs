//! Which file .NET's host takes for a name.

use serde_json::json;

use super::made::{Machine, Made, calling};

fn lib(major: u16, methods: &[&str]) -> Made {
    Made::new("Lib", major).has(methods)
}

#[test]
fn a_later_version_serves_and_an_earlier_one_does_not() {
    let machine = calling(&["Run"]);
    machine.finds(&["app"], &["missing-assembly App Lib"]);
    machine.put("app/Lib.dll", lib(1, &["Run"])).finds(&["app"], &["old-assembly App Lib"]);
    machine.put("app/Lib.dll", lib(3, &["Run"])).finds(&["app"], &[]);
    machine.put("app/Lib.dll", lib(3, &[])).finds(&["app"], &["missing-member App N.C.Run"]);
    machine.put("app/Lib.dll", Made::new("Lib", 3)).finds(&["app"], &["missing-type App N.C"]);
    machine.put("app/Lib.dll", Made::new("Other", 3).has(&["Run"])).finds(&["app"], &["missing-assembly App Lib"]);
}

#[test]
fn a_forwarder_leads_on_and_a_ring_of_them_ends() {
    let forwarding = |name, to| {
        let mut made = Made::new(name, 2);
        let target = made.0.assembly_ref(to);
        made.0.forward("N.C", target);
        made
    };
    let machine = calling(&["Run"]);
    let findings =
        machine.put("app/Lib.dll", forwarding("Lib", "Core")).finds(&["app"], &["missing-assembly App Core"]);
    assert!(findings[0]["reason"].as_str().unwrap().contains("Lib forwards"), "{findings}");
    machine.put("app/Core.dll", Made::new("Core", 1).has(&["Run"])).finds(&["app"], &[]);
    machine.put("app/Core.dll", forwarding("Core", "Lib")).finds(&["app"], &["missing-type App N.C"]);
}

#[test]
fn only_what_the_deps_file_lists_is_loaded() {
    let machine = calling(&["Run"]);
    machine
        .put("app/Lib.dll", lib(2, &["Run"]))
        .put("app/Stale.dll", Made::new("Stale", 1).calls(("Gone", 1, &[]), &[]));
    let findings = machine.deps(json!({})).finds(&["app"], &["missing-assembly App Lib"]);
    assert!(findings[0]["advice"].as_str().unwrap().starts_with("Lib.dll is in the folder, but"), "{findings}");

    machine.deps(json!({ "Lib/2.1.0": { "runtime": { "lib/net8.0/Lib.dll": {}, "lib/net8.0/Unused.dll": {} } } }));
    assert!(machine.run(0, &["app"]).stderr.contains("1 assembly is in no .deps.json, and not verified: Stale.dll"));
}

#[test]
fn the_best_folder_in_runtimes_replaces_the_others() {
    let machine = calling(&["Run"]);
    let of = |platform: &str| json!({ "rid": platform, "assetType": "runtime" });
    let platforms = json!({
        "runtimes/unix/lib/Lib.dll": of("unix"),
        "runtimes/linux-arm64/lib/Lib.dll": of("linux-arm64"),
        "runtimes/win/native/Lib.dll": { "rid": "win", "assetType": "native" },
    });
    machine.deps(json!({ "Lib/2.0.0": { "runtime": { "lib/Lib.dll": {} }, "runtimeTargets": platforms } }));
    machine.put("app/Lib.dll", lib(2, &["Run"])).put("app/runtimes/unix/lib/Lib.dll", lib(2, &[]));
    machine.put("app/runtimes/linux-arm64/lib/Lib.dll", lib(1, &["Run"]));
    machine.finds(&["app", "--runtime", "win-x64"], &[]);
    machine.finds(&["app", "--runtime", "osx-arm64"], &["missing-member App N.C.Run"]);
    machine.finds(&["app", "--runtime", "linux-musl-arm64"], &["old-assembly App Lib"]);
    assert!(machine.run(2, &["app", "-r", "windows"]).stderr.contains("windows is no runtime identifier"));
}

#[test]
fn native_files_and_satellites_are_passed_over() {
    let machine = calling(&[]);
    machine.put("app/Lib.dll", lib(2, &[])).write("app/sqlite.dll", "\x7fELF").write("app/App.exe", "\x7fELF");
    machine.put("app/de/Lib.resources.dll", Made::new("Lib.resources", 2).calls(("Gone", 1, &[]), &[]));
    for input in ["app", "app/App.dll", "app/App.exe"] {
        assert_eq!(machine.run(0, &[input]).stdout, "No finding in 2 assemblies\n");
    }
}

#[test]
fn each_program_of_a_folder_is_verified_with_its_own_list() {
    let machine = calling(&["Run"]);
    machine.put("app/Lib.dll", lib(2, &["Run"])).deps(json!({}));
    machine.put("app/Tool.dll", Made::new("Tool", 1).calls(("Lib", 2, &[]), &["Walk"]));
    machine.write("app/Tool.runtimeconfig.json", "{}").write("app/gone.runtimeconfig.json", "no JSON");
    machine.finds(&["app"], &["missing-assembly App Lib", "missing-member Tool N.C.Walk"]);
    machine.finds(&["app/App.dll"], &["missing-assembly App Lib"]);
}

#[test]
fn a_library_takes_its_packages_from_the_cache_and_a_plug_in_its_host_from_ref_dir() {
    let machine = Machine::new();
    machine.put("app/App.dll", Made::new("App", 1).calls(("Lib", 2, &[]), &["Run"]).calls(("Host", 1, &[]), &["Log"]));
    machine.deps(json!({ "Lib/2.0.0": { "runtime": { "lib/net8.0/Lib.dll": {} } } }));
    machine.put("cache/lib/2.0.0/lib/net8.0/Lib.dll", lib(2, &[]));
    machine.put("host/Host.dll", Made::new("Host", 1).has(&["Log"])).put("host/Lib.dll", lib(9, &["Run"]));
    machine.finds(&["app"], &["missing-assembly App Host", "missing-member App N.C.Run"]);
    machine.finds(&["app", "--ref-dir", "host"], &["missing-member App N.C.Run"]);
}

#[test]
fn a_path_in_the_deps_file_does_not_leave_the_folder() {
    let machine = calling(&[]);
    machine.put("Lib.dll", lib(2, &[]));
    machine.deps(json!({ "Lib/2.0.0": { "runtime": { "lib/Lib.dll": { "localPath": "../Lib.dll" } } } }));
    machine.finds(&["app"], &["missing-assembly App Lib"]);
}

#[test]
fn what_cannot_be_verified_is_refused_by_name() {
    let machine = calling(&[]);
    machine.write("app/Lib.dll", "MZ");
    assert!(machine.run(1, &["app"]).stderr.contains("Lib.dll is truncated"));
    let run = machine.run(1, &["app", "--keep-going"]);
    assert_eq!(run.stdout, "No finding in the 1 assembly that could be verified\n");

    let mut outline = lib(2, &[]);
    let constructor = outline.0.constructor("System.Runtime.CompilerServices.ReferenceAssemblyAttribute", &[]);
    outline.0.attribute(crate::builder::Token(crate::builder::Table::Assembly, 1), constructor, &[]);
    assert!(machine.put("app/Lib.dll", outline).run(1, &["app"]).stderr.contains("Lib.dll is a reference assembly"));

    machine.write("app/App.runtimeconfig.json", r#"{"runtimeOptions": {"framework": {"name": "A", "version": "x"}}}"#);
    assert!(machine.run(1, &["app"]).stderr.contains("App.runtimeconfig.json gives A the version `x`"));
    assert!(machine.run(2, &["nuget:Lib"]).stderr.contains("nuget:Lib is a package"));
    assert!(machine.run(2, &["."]).stderr.contains("these folders hold some"));
    machine.run(3, &["nowhere"]);

    let signature = b"\x8b\x12\x02\xb9\x6a\x61\x20\x38\x72\x7b\x93\x02\x14\xd7\xa0\x32\
        \x13\xf5\xb9\xe6\xef\xae\x33\x18\xee\x3b\x2d\xce\x24\xb3\x6a\xae";
    machine.0.write("one/Shop.Web", [b"\x7fELF", &[1; 8][..], signature].concat());
    for input in ["one", "one/Shop.Web"] {
        assert!(machine.run(1, &[input]).stderr.contains("Shop.Web is a single-file application"));
    }
}
