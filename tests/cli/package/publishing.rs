//! `package.json`, and what a user has to be told before they publish.

use serde_json::{Value, json};

use super::{assert_has, command};
use crate::builder::{Builder, OBJECT, PLAIN, sig};
use crate::support::{Scratch, fixture};

/// As the release 0.2.0 wrote it.
const OF_A_RELEASE: &str = r#"{
  "name": "p",
  "version": "1.2.3",
  "description": "Declarations and bindings of .NET types, for Tsonic",
  "type": "module",
  "generator": "dllmeta",
  "peerDependencies": {
    "@tsonic/core": "*",
    "core": "*"
  }
}
"#;

/// A folder with the package `core`, and `A.dll` with a class in each of two namespaces.
fn prepared() -> Scratch {
    let (scratch, mut assembly) = (Scratch::new(), Builder::assembly("A"));
    let dropped = assembly.class("Dropped.B", OBJECT);
    assembly.class("Kept.A", OBJECT);
    assembly.field(PLAIN, "Other", &sig::class(dropped));
    scratch.write("A.dll", assembly.build());
    scratch.run(&command("core", &[&fixture("zoo/Zoo.Core.dll")]));
    scratch
}

fn keys(map: &Value) -> String {
    Vec::from_iter(map.as_object().unwrap().keys().cloned()).join(" ")
}

#[test]
fn the_users_keys_and_entries_keep_their_order_and_values() {
    let scratch = prepared();
    scratch.run(&command("p", &["A.dll", "--lib", "core"]));
    let mut edited = json!({"license": "MIT", "publishConfig": {"access": "public"}});
    edited.as_object_mut().unwrap().extend(scratch.json("p/package.json").as_object().unwrap().clone());
    edited["description"] = "Ours".into();
    edited["peerDependencies"] = json!({"zed": "*", "core": "*", "@tsonic/core": "^10"});
    edited["files"].as_array_mut().unwrap().push("CHANGELOG.md".into());
    let text = serde_json::to_string_pretty(&edited).unwrap().replace("  ", "\t").replace('\n', "\r\n");
    let text = format!("\u{feff}{text}");
    scratch.write("p/package.json", &text);
    scratch.run(&command("p", &["A.dll", "--lib", "core", "--check"]));

    let next = ["A.dll", "--package-version", "v2.0.0-rc.1"];
    scratch.run_expecting(1, &command("p", &[&next[..], &["--check"]].concat()));
    assert_eq!(scratch.read("p/package.json"), text);
    scratch.run(&command("p", &next));
    let manifest = scratch.json("p/package.json");
    assert_eq!(keys(&manifest), keys(&edited));
    assert_eq!(keys(&manifest["peerDependencies"]), "zed @tsonic/core");
    assert_eq!(manifest["peerDependencies"]["@tsonic/core"], "^10");
    assert_eq!(manifest["publishConfig"], json!({"access": "public", "tag": "next"}));
    assert!(["license", "description", "files"].iter().all(|key| manifest[key] == edited[key]), "{manifest}");
    assert_has(&scratch.read("p/package.json"), "\r\n\t\"version\": \"2.0.0-rc.1\",\r\n");

    // A fresh clone has no ledger.
    std::fs::remove_file(scratch.path("p/.dllmeta-package")).unwrap();
    scratch.run(&command("p", &["A.dll"]));
    assert_eq!(scratch.json("p/package.json")["publishConfig"], json!({"access": "public"}));
    assert!(!scratch.path("p/package.json.kept").exists());
}

#[test]
fn the_manifest_of_a_release_and_one_that_the_user_began_are_completed() {
    let scratch = prepared();
    for (before, start) in
        [(OF_A_RELEASE, "name version description"), (r#"{"private": true}"#, "private name version")]
    {
        scratch.write("p/package.json", before);
        scratch.run(&command("p", &["A.dll", "--lib", "core"]));
        let manifest = scratch.json("p/package.json");
        assert!(keys(&manifest).starts_with(start) && manifest["version"] == "1.0.0", "{manifest}");
        assert_eq!(manifest["files"], json!(["**/*.d.ts", "*.js", "*/*.json", "!.dllmeta*"]));
        assert_eq!(scratch.path("p/package.json.kept").exists(), before != OF_A_RELEASE);
        scratch.run(&command("p", &["A.dll"]));
        assert_eq!(keys(&scratch.json("p/package.json")["peerDependencies"]), "@tsonic/core");
    }
}

#[test]
fn no_pattern_of_the_users_publishes_the_ledger() {
    let scratch = prepared();
    scratch.write("p/package.json", r#"{"files": ["!.dllmeta*", "*", "!Kept"]}"#);
    scratch.run(&command("p", &["A.dll"]));
    assert_eq!(
        scratch.json("p/package.json")["files"],
        json!(["**/*.d.ts", "*.js", "*/*.json", "*", "!Kept", "!.dllmeta*"])
    );
}

#[test]
fn a_manifest_that_cannot_be_read_is_kept_aside_and_odd_values_do_no_harm() {
    let scratch = prepared();
    let broken = OF_A_RELEASE.replace("\"module\",", "\"module\"");
    scratch.write("p/package.json", &broken);
    let said = scratch.run(&command("p", &["A.dll"])).stderr;
    assert!(said.contains("package.json:6:3") && said.contains("package.json.kept"), "{said}");
    assert_eq!(scratch.read("p/package.json.kept"), broken);
    assert!(!scratch.run(&command("p", &["A.dll"])).stderr.contains("package.json"));

    for odd in ["[]", r#"{"files": 1, "peerDependencies": [], "dllmeta": {"format": 1, "peerDependencies": "x"}}"#] {
        scratch.write("p/package.json", odd);
        scratch.run(&command("p", &["A.dll"]));
        assert_eq!(scratch.json("p/package.json")["peerDependencies"], json!({"@tsonic/core": "*"}));
    }
}

#[test]
fn a_version_that_npm_refuses_is_refused() {
    let scratch = prepared();
    let said = scratch.run_expecting(2, &command("p", &["A.dll", "--package-version", "1.2"])).stderr;
    assert_has(&said, "\"1.2\" is no version for an npm package");
    assert_has(&scratch.run_expecting(2, &["generate", "A.dll", "--package-version", "1.2.3"]).stderr, "need --schema");
}

#[test]
fn a_lib_that_leaves_nothing_to_declare_is_a_warning() {
    let said = prepared().run(&command("p", &[&fixture("zoo/Zoo.Core.dll"), "--lib", "core"])).stderr;
    assert_has(&said, "warning: the package is empty, since a --lib declares every type of the inputs: core");
}

#[test]
fn a_type_that_was_left_out_is_told_by_its_namespace() {
    let scratch = prepared();
    for choice in [["-n", "Kept"], ["--exclude-namespaces", "D*"]] {
        let said = scratch.run(&command("p", &["A.dll", choice[0], choice[1]])).stderr;
        assert_has(&said, "warning: types of 1 namespace that is left out are declared as unknown: Dropped\n");
        assert!(!said.contains("unknown: A\n") && !said.contains("unknown: A,"), "{said}");
    }
}
