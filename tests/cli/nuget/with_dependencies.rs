//! `--with-dependencies`

use super::{Machine, Package, assembly};
use crate::builder::Builder;

const PACKAGE: &str = "generate --source feed --schema package --package-name";

impl Machine {
    /// `needs` has words such as `Lib@1.0.0`. Each of `files` is an assembly in that folder, marked with the folder's name
    /// and the package's major version, or a placeholder.
    fn release(&self, id: &str, version: &str, needs: &str, files: &str) {
        let needs = needs.split_whitespace().map(|need| need.split_once('@').unwrap());
        let needs =
            String::from_iter(needs.map(|(id, version)| format!(r#"<dependency id="{id}" version="{version}"/>"#)));
        let major = version.split('.').next().unwrap().parse().unwrap();
        let file = |path: &str| {
            let (folder, name) = path.rsplit_once('/').unwrap();
            let mark = format!("{}_v{major}", folder.rsplit('/').next().unwrap().replace('.', ""));
            let dll = name.strip_suffix(".dll").map(|name| assembly(name, major, &mark, None).build());
            (path.to_owned(), dll.unwrap_or_default())
        };
        self.publish(&Package::of_files(id, version, "", &needs, files.split_whitespace().map(file)), "feed");
    }

    /// The marked methods that are listed, and what the run said.
    #[track_caller]
    fn marks(&self, code: i32, inputs: &str) -> (String, String) {
        let run = self.ends(code, &format!("uids --with-dependencies {inputs}"));
        let marks = run.stdout.lines().filter(|uid| uid.contains("_v")).map(|uid| &uid[2..]);
        (Vec::from_iter(marks).join(" "), run.stderr)
    }
}

#[test]
fn a_bundle_stands_for_all_that_a_restore_takes_and_the_rest_makes_no_noise() {
    let machine = Machine::new();
    machine.release("All", "1.0.0", "Core@1.0.0 Batteries@1.0.0", "lib/netstandard2.0/_._");
    machine.release("Core", "1.0.0", "Raw@1.0.0", "lib/netstandard2.0/Core.dll lib/net8.0/Core.dll");
    machine.release("Batteries", "1.0.0", "Raw@2.0.0 Native@1.0.0 Odd@1.0.0", "");
    ["1.0.0", "2.0.0", "3.0.0"].iter().for_each(|own| machine.release("Raw", own, "", "lib/netstandard2.0/Raw.dll"));
    machine.release("Native", "1.0.0", "", "lib/netstandard2.0/_._ runtimes/win/lib/net8.0/Native.dll");
    let odd = [("Empty", Builder::assembly("Empty").build()), ("sqlite", native_library())];
    let odd = odd.map(|(name, content)| (format!("lib/net8.0/{name}.dll"), content));
    machine.publish(&Package::of_files("Odd", "1.0.0", "", "", odd), "feed");

    machine.fails(2, "uids nuget:All --source feed", &["--with-dependencies", "nuget:Core"]);
    machine.configure(r#"<add key="own" value="feed"/>"#, "");
    for input in ["nuget:All@1.0.0", "feed/All.1.0.0.nupkg"] {
        let (marks, said) = machine.marks(0, input);
        assert_eq!(marks, "Core.net80_v1 Raw.netstandard20_v2");
        assert!(said.starts_with("Listed"), "{said}");
    }
    let marks = machine.marks(0, "nuget:All nuget:Raw@3.0.0 --framework netstandard2.0").0;
    assert_eq!(marks, "Core.netstandard20_v1 Raw.netstandard20_v3");
    machine.release("Hollow", "1.0.0", "Native@1.0.0", "");
    machine.fails(2, "uids nuget:Hollow --with-dependencies", &["no assembly was found in the inputs or in what"]);
}

#[test]
fn a_bundle_is_taken_for_no_single_platform_and_a_plain_assembly_has_no_dependencies() {
    let machine = Machine::new();
    let groups = r#"<dependency id="Phone" version="1.0.0"/></group>
        <group targetFramework="netstandard2.0"><dependency id="Lib" version="1.0.0"/>"#;
    machine.publish(&Package::of_files("All", "1.0.0", "net8.0-ios", groups, []), "feed");
    machine.release("Lib", "1.0.0", "", "lib/netstandard2.0/Lib.dll");
    assert_eq!(machine.marks(0, "nuget:All --source feed").0, "Lib.netstandard20_v1");
    machine.write("A.dll", assembly("A", 1, "Own", None).build());
    assert!(machine.marks(0, "A.dll").1.contains("note: --with-dependencies adds nothing"));
}

/// A PE file without metadata.
fn native_library() -> Vec<u8> {
    let mut dll = Builder::assembly("Native").build();
    let optional_header = usize::from(dll[0x3c]) + 24;
    let directories = optional_header + if dll[optional_header + 1] == 1 { 96 } else { 112 };
    dll[directories + 14 * 8..][..8].fill(0);
    dll
}

#[test]
fn the_framework_is_left_out_unless_a_package_has_a_later_version_of_it() {
    let machine = Machine::new();
    let needs = "System.Memory@4.0.0 System.Json@9.0.0 System.Other@1.0.0 System.Gone@4.0.0 NETStandard.Library@1.6.0";
    machine.release("App", "1.0.0", needs, "lib/net8.0/App.dll");
    for (id, version) in [("System.Memory", "4.0.0"), ("System.Json", "9.0.0"), ("System.Other", "1.0.0")] {
        machine.release(id, version, "", &format!("lib/net8.0/{id}.dll"));
    }
    let (marks, said) = machine.marks(1, "nuget:App --source feed --keep-going");
    assert!(marks.contains("System.Memory") && said.contains("warning: no .NET was found"), "{marks}: {said}");

    let pack = ["mscorlib", "System.Memory", "System.Json", "System.Gone"].map(|name| format!("ref/net8.0/{name}.dll"));
    machine.release("Microsoft.NETCore.App.Ref", "8.0.1", "", &pack.join(" "));
    machine.write(
        "dotnet/shared/Microsoft.NETCore.App/10.0.0/System.Json.dll",
        assembly("System.Json", 10, "M", None).build(),
    );
    let expected = "App.net80_v1 System.Json.net80_v9 System.Other.net80_v1";
    assert_eq!(machine.marks(0, "nuget:App --source feed").0, expected);
    std::fs::rename(machine.path("feed/Microsoft.NETCore.App.Ref.8.0.1.nupkg"), machine.path("pack.nupkg")).unwrap();
    assert_eq!(machine.marks(0, "nuget:App --source feed --ref-dir pack.nupkg").0, expected);
}

#[test]
fn a_dependency_that_cannot_be_had_stops_the_run_and_removes_nothing() {
    let machine = Machine::new();
    machine.release("App", "1.0.0", "Lib@1.0.0", "lib/net8.0/App.dll");
    machine.release("Lib", "1.0.0", "", "lib/net8.0/Lib.dll");
    let line = "docfx nuget:App@1.0.0 --source feed --with-dependencies";
    machine.ends(0, line);
    std::fs::remove_file(machine.path("feed/Lib.1.0.0.nupkg")).unwrap();
    machine.fails(3, line, &["1 dependency is missing: Lib", "no package Lib was found"]);
    machine.fails(1, &format!("{line} --keep-going"), &["1 dependency is missing: Lib"]);
    assert!(machine.path("api/N.Lib.yml").exists());
    machine.ends(0, "docfx nuget:App@1.0.0 --source feed");
    assert!(!machine.path("api/N.Lib.yml").exists());
}

#[test]
fn a_comparison_sees_a_change_in_a_dependency() {
    let machine = Machine::new();
    for version in ["1.0.0", "2.0.0"] {
        machine.release("All", version, &format!("Lib@{version}"), "");
        machine.release("Lib", version, "", "lib/net8.0/Lib.dll");
    }
    let changes = machine.ends(1, "diff nuget:All@1.0.0 nuget:All@2.0.0 --source feed --with-dependencies").stdout;
    assert!(changes.contains("net80_v1") && changes.contains("net80_v2"), "{changes}");
}

#[test]
fn both_sides_of_a_comparison_get_their_dependencies_for_one_framework() {
    let machine = Machine::new();
    machine.release("App", "1.0.0", "Lib@1.0.0", "lib/netstandard2.0/App.dll");
    machine.release("Lib", "1.0.0", "", "lib/netstandard2.0/Lib.dll lib/net8.0/Lib.dll");
    let changes = machine.ends(0, "diff nuget:App nuget:App --source feed --with-dependencies --json").stdout;
    assert_eq!(changes.trim(), "[]");
}

#[test]
fn a_package_has_the_version_of_what_was_named_and_all_that_no_lib_has() {
    let machine = Machine::new();
    machine.publish(&Package::depending("Top", "3.1.0", Some(("Mid", "2.0.0"))), "feed");
    machine.publish(&Package::depending("Mid", "2.0.0", Some(("Base", "1.0.0"))), "feed");
    machine.publish(&Package::new("Base", "1.0.0"), "feed");
    let said = machine.ends(0, &format!("{PACKAGE} top nuget:Top -o top")).stderr;
    assert!(said.contains("Mid") && said.contains("add --with-dependencies"), "{said}");
    machine.ends(0, &format!("{PACKAGE} base nuget:Base -o base"));

    let said = machine.ends(0, &format!("{PACKAGE} top nuget:Top -o top --with-dependencies --lib base")).stderr;
    assert!(!said.contains("warning"), "{said}");
    let declared = machine.read("top/N/internal/index.d.ts");
    assert!(declared.contains("interface Mid$instance") && !declared.contains("interface Base$instance"), "{declared}");
    assert_eq!(machine.json("top/package.json")["version"], "3.1.0");
}

#[test]
fn a_version_of_nuget_becomes_one_that_npm_publishes() {
    let machine = Machine::new();
    for (own, version, tag) in [("8.6.6-beta.1", "8.6.6-beta.1", "next"), ("8.6.6.1", "8.6.6-Rev.1", "latest")] {
        machine.publish(&Package::new("Lib", own), "feed");
        let said = machine.ends(0, &format!("{PACKAGE} lib nuget:Lib@{own}")).stderr;
        let manifest = machine.json("out/package.json");
        assert!(manifest["version"] == version && manifest["publishConfig"]["tag"] == tag, "{manifest}");
        assert_eq!(said.contains("npm has no version like"), own != version, "{said}");
    }
    machine.write("packs/Microsoft.NETCore.App.Ref/8.0.22/ref/net8.0/Lib.dll", assembly("Lib", 8, "M", None).build());
    machine.ends(0, &format!("{PACKAGE} lib packs/Microsoft.NETCore.App.Ref/8.0.22"));
    let manifest = machine.json("out/package.json");
    assert!(manifest["version"] == "8.0.22" && manifest.get("publishConfig").is_none(), "{manifest}");
}
