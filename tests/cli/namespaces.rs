//! Patterns in `--namespaces` and `--exclude-namespaces`.

use serde_json::{Value, json};

use crate::support::{Scratch, fixture};

#[test]
fn every_command_takes_what_is_wanted_and_not_excluded() {
    let (scratch, zoo) = (Scratch::new(), fixture("zoo"));
    for command in [
        "uids",
        "generate -o o",
        "generate --schema package --package-name p -o o",
        "docfx -o o",
        "xref map -o o/map.json",
        "mdc export -o o/container.json",
    ] {
        let _ = std::fs::remove_dir_all(scratch.path("o"));
        scratch.write("o/.keep", "");
        let choice = [&zoo, "-n", "Zoo.C*,*.Vb", "--exclude-namespaces", "*Comm*, Zoo.Core"];
        let run = scratch.run(&Vec::from_iter(command.split(' ').chain(choice)));
        let written = scratch.tree("o").into_values().map(|content| String::from_utf8(content).unwrap());
        let all = run.stdout + &String::from_iter(written);
        assert!(all.contains("Barn") && !all.contains("Fossil") && !all.contains("Comments"), "{command}");
        assert!(!run.stderr.contains("namespace Zoo"), "{command}: {}", run.stderr);
    }
    scratch.run(&["find", "Barn", &zoo]);
    scratch.run_expecting(1, &["find", "Barn", &zoo, "--exclude-namespaces", "*.V*"]);
}

#[test]
fn a_pattern_that_matches_nothing_is_a_warning() {
    let (scratch, zoo) = (Scratch::new(), fixture("zoo"));
    let run = scratch.run(&["uids", &zoo, "-n", "Zoo.Vb,Zoo.Core.*", "--exclude-namespaces", "Zoo.Animal"]);
    for part in [
        "warning: no type is in the namespace Zoo.Core.*\n  help: did you mean Zoo.Core?",
        "warning: no type is in the excluded namespace Zoo.Animal\n  help: did you mean Zoo.Animals?",
    ] {
        assert!(run.stderr.contains(part), "{}", run.stderr);
    }
    assert!(run.stdout.lines().all(|uid| uid.starts_with("Zoo.Vb")));
}

#[test]
fn a_choice_that_leaves_nothing_is_an_error_and_another_choice_is_another_run() {
    let (scratch, zoo) = (Scratch::new(), fixture("zoo"));
    scratch.run(&["generate", &zoo]);
    let before = scratch.tree("out");
    for (choice, message) in [
        ("-n Zoo.Animal.*", "did you mean Zoo.Animals?"),
        ("--exclude-namespaces *", "no type is left without the namespaces *"),
        ("-n Zoo.Vb --exclude-namespaces Zoo.*", "matches all of Zoo.Vb"),
    ] {
        let said = scratch.run_expecting(1, &Vec::from_iter(["generate", &zoo].into_iter().chain(choice.split(' '))));
        assert!(said.stderr.contains(message), "{}", said.stderr);
    }
    assert_eq!(scratch.tree("out"), before);
    scratch.run(&["generate", &zoo, "--exclude-namespaces", "Zoo.Vb"]);
    assert!(!scratch.path("out/Zoo.Vb").exists() && scratch.path("out/Zoo.Core").exists());
}

#[test]
fn a_comparison_takes_a_namespace_that_one_version_has() {
    let (scratch, old, new) = (Scratch::new(), fixture("zoo"), fixture("zoo/Zoo.Core.dll"));
    let uids = |choice: [&str; 2]| {
        let run = scratch.run_expecting(1, &["diff", &old, &new, "--json", choice[0], choice[1]]);
        let changes: Vec<Value> = serde_json::from_str(&run.stdout).unwrap();
        Vec::from_iter(changes.iter().map(|change| change["uid"].as_str().unwrap().to_owned())).join(" ")
    };
    let (wanted, rest) = (uids(["-n", "*.Vb"]), uids(["--exclude-namespaces", "*.Vb"]));
    assert!(wanted.contains("Barn") && !wanted.contains("Animals"), "{wanted}");
    assert!(!rest.contains("Barn") && rest.contains("Animals"), "{rest}");
    scratch.run_expecting(2, &["diff", &old, &new, "--exclude-namespaces", "*"]);
}

#[test]
fn an_entry_of_a_docfx_json_that_the_choice_empties_is_passed_over() {
    let scratch = Scratch::new();
    scratch.copy_fixture("zoo", "in");
    let entries = json!([{"src": "in/Zoo.Core.dll", "dest": "core"}, {"src": "in/Zoo.Vb.dll", "dest": "api"}]);
    scratch.write("docfx.json", json!({"metadata": entries}).to_string());
    for choice in [["-n", "*.V*"], ["--exclude-namespaces", "Zoo.Core,Zoo.Animals"]] {
        scratch.run(&[&["docfx"][..], &choice].concat());
        assert!(scratch.path("api/Zoo.Vb.Barn.yml").exists() && !scratch.path("core").exists());
    }
}
