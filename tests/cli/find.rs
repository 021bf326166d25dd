//! `find`

use serde_json::Value;

use crate::support::{Scratch, fixture};

fn found(name: &str, from: Option<&str>) -> Vec<String> {
    let zoo = fixture("zoo");
    let from = from.into_iter().flat_map(|uid| ["--from", uid]);
    let run = Scratch::new().run(&["find", name, &zoo, "--json"].into_iter().chain(from).collect::<Vec<_>>());
    let items: Vec<Value> = serde_json::from_str(&run.stdout).unwrap();
    items.iter().map(|item| item["uid"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn it_shows_the_declaration_the_inherited_summary_and_the_uid() {
    let run = Scratch::new().run(&["find", "Cat.Speak", &fixture("zoo")]);
    let expected = "public override sealed string Speak(int times)\n    Makes its sound.\n    uid: Zoo.Animals.Cat.Speak(System.Int32)  (in Zoo)\n\n";
    assert_eq!(run.stdout, expected);
    assert!(run.stderr.starts_with("Found 1 item in "), "{}", run.stderr);
}

#[test]
fn it_takes_every_spelling_of_a_name() {
    for (name, uid) in [
        ("Zoo.Animals", "Zoo.Animals"),
        ("Zoo.Animals.Herd", "Zoo.Animals.Herd`1"),
        ("Grid.Item[System.Int32]", "Zoo.Omissions.Grid.Item(System.Int32)"),
        ("P:Zoo.Omissions.Grid.Item(System.Int32)", "Zoo.Omissions.Grid.Item(System.Int32)"),
        ("Grid.Item (string, Int32)", "Zoo.Omissions.Grid.Item(System.String,System.Int32)"),
        ("Overloads.Run(ref int)", "Zoo.Omissions.Overloads.Run(System.Int32@)"),
        ("Cat.ToString()", "Zoo.Animals.Cat.ToString"),
    ] {
        assert_eq!(found(name, None)[0], uid, "{name}");
    }
}

#[test]
fn a_method_without_parameters_means_every_overload() {
    assert_eq!(found("Overloads.Run", None).len(), 9);
}

#[test]
fn a_child_comes_before_a_sibling_and_a_sibling_before_the_rest() {
    assert_eq!(found("Keeper", Some("Zoo.Core.CareAttribute")), ["Zoo.Core.CareAttribute.Keeper"]);
    assert_eq!(found("Legs", Some("Zoo.Animals.Cat.Clone")), ["Zoo.Animals.Cat.Legs"]);
    assert_eq!(found("Keeper", None)[0], "Zoo.Comments.Keeper");
}

#[test]
fn with_no_match_it_fails_and_suggests_near_names() {
    let run = Scratch::new().run_expecting(1, &["find", "zoo.animals.cat", &fixture("zoo"), "--json"]);
    assert_eq!(run.stdout, "[]\n");
    assert!(run.stderr.contains("did you mean\n    Zoo.Animals.Cat\n"), "{}", run.stderr);
}
