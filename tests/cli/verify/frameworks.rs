//! Which framework an application is held against, and what is left unchecked without it.

use serde_json::json;

use super::made::{Machine, Made};

const CORE: &str = "Microsoft.NETCore.App";
const WEB: &str = "Microsoft.AspNetCore.App";
const TOKEN: &[u8] = &[0xb0, 0x3f, 0x5f, 0x7f, 0x11, 0xd5, 0x0a, 0x3a];
const MISSING: &[&str] = &["missing-member App N.C.Run"];

fn text(major: u16, methods: &[&str]) -> Made {
    Made::new("System.Text", major).has(methods)
}

fn calling_the_framework() -> Machine {
    let machine = Machine::new();
    machine.program(Made::new("App", 1).calls(("System.Text", 97, TOKEN), &["Run"]), &[CORE]);
    machine
}

#[test]
fn the_runtime_comes_before_its_pack_and_another_version_proves_nothing() {
    let machine = calling_the_framework();
    let unchecked = |machine: &Machine| {
        let run = machine.run(0, &["app"]);
        assert!(run.stderr.contains("Microsoft.NETCore.App 97.0 is not on this machine"), "{}", run.stderr);
        assert!(run.stdout.contains("with references to Microsoft.NETCore.App 97.0 unchecked"), "{}", run.stdout);
    };
    unchecked(&machine);
    unchecked(machine.put(&format!("dotnet/shared/{CORE}/98.0.0/System.Text.dll"), text(98, &[])));
    machine.put("cache/microsoft.netcore.app.ref/97.0.1/ref/net97.0/System.Text.dll", text(97, &[]));
    machine.finds(&["app"], MISSING);
    machine.put(&format!("dotnet/shared/{CORE}/97.2.0/System.Text.dll"), text(97, &["Run"])).finds(&["app"], &[]);
    let findings =
        machine.put(&format!("dotnet/shared/{CORE}/97.0.4/System.Text.dll"), text(97, &[])).finds(&["app"], MISSING);
    assert_eq!(findings[0]["target"]["packageVersion"], "97.0.4");
}

#[test]
fn roll_forward_reaches_a_later_major_version() {
    let machine = calling_the_framework();
    machine.put(&format!("dotnet/shared/{CORE}/98.0.0/System.Text.dll"), text(98, &[]));
    machine.put(&format!("dotnet/shared/{CORE}/99.0.0/System.Text.dll"), text(99, &["Run"]));
    for (policy, expected) in [("Major", MISSING), ("LatestMajor", &[]), ("LatestMinor", &[])] {
        let options = json!({ "rollForward": policy, "framework": { "name": CORE, "version": "97.0.0" } });
        machine.write("app/App.runtimeconfig.json", json!({ "runtimeOptions": options })).finds(&["app"], expected);
    }
}

#[test]
fn a_package_wins_over_the_framework_only_with_a_later_version_in_the_deps_file() {
    let machine = calling_the_framework();
    machine.put(&format!("dotnet/shared/{CORE}/97.0.0/System.Text.dll"), text(97, &[]));
    machine.put("app/System.Text.dll", text(98, &["Run"])).finds(&["app"], MISSING);
    for (version, expected) in [("97.0.0.0", MISSING), ("98.0.0.0", &[])] {
        let files = json!({ "lib/System.Text.dll": { "assemblyVersion": version } });
        machine.deps(json!({ "System.Text/98.0.0": { "runtime": files } })).finds(&["app"], expected);
    }
}

#[test]
fn asp_net_core_counts_only_where_it_is_named_and_brings_the_core_along() {
    let machine = Machine::new();
    let program = || Made::new("App", 1).calls(("System.Text", 97, TOKEN), &["Run"]).calls(("Http", 97, TOKEN), &[]);
    machine.put(&format!("dotnet/shared/{CORE}/97.0.0/System.Text.dll"), text(97, &[]));
    machine.put(&format!("dotnet/shared/{WEB}/97.0.0/Http.dll"), Made::new("Http", 97).has(&[]));
    machine.program(program(), &[WEB]).finds(&["app"], MISSING);
    machine.program(program(), &[CORE]).finds(&["app"], &["missing-assembly App Http", MISSING[0]]);
}

#[test]
fn without_its_framework_an_application_still_misses_its_own_assemblies() {
    let machine = Machine::new();
    machine
        .program(Made::new("App", 1).calls(("System.Text", 97, TOKEN), &["Run"]).calls(("Lib", 1, &[]), &[]), &[CORE]);
    machine.finds(&["app"], &["missing-assembly App Lib"]);

    // A framework loses no assembly, so a later one tells which it lacks.
    machine.put(&format!("dotnet/shared/{CORE}/98.0.0/System.Other.dll"), Made::new("System.Other", 98));
    machine.finds(&["app"], &["missing-assembly App Lib", "missing-assembly App System.Text"]);
    assert!(machine.run(1, &["app"]).stdout.starts_with("App 1.0.0.0 needs assemblies that are missing\n  Add what"));
}

#[test]
fn a_self_contained_application_is_held_against_its_own_framework_which_is_not_verified() {
    let machine = calling_the_framework();
    let included = json!({ "includedFrameworks": [{ "name": CORE, "version": "97.0.3" }] });
    machine.write("app/App.runtimeconfig.json", json!({ "runtimeOptions": included }));
    machine.deps(
        json!({ format!("runtimepack.{CORE}.Runtime.linux-x64/97.0.3"): { "runtime": { "System.Text.dll": {} } } }),
    );
    machine.put(&format!("dotnet/shared/{CORE}/97.0.0/System.Text.dll"), text(97, &["Run"]));
    machine.put("app/System.Text.dll", text(97, &[]).calls(("System.Optional", 1, TOKEN), &[]));
    assert_eq!(machine.finds(&["app"], MISSING)[0]["target"]["package"], CORE);
}
