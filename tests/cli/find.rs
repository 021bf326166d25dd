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
fn short_shows_the_declaration_the_inherited_summary_and_the_uid() {
    let run = Scratch::new().run(&["find", "Cat.Speak", &fixture("zoo"), "--short"]);
    let expected = "public sealed override string Speak(int times)\n    Makes its sound.\n    uid: Zoo.Animals.Cat.Speak(System.Int32)  (in Zoo)\n\n";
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

fn shown(name: &str) -> String {
    Scratch::new().run(&["find", name, &fixture("zoo")]).stdout
}

fn failure(arguments: &[&str]) -> String {
    Scratch::new().run_expecting(1, &[&["find"], arguments, &[&fixture("zoo")]].concat()).stderr
}

#[test]
fn a_member_shows_its_parameters_result_exceptions_and_remarks() {
    let expected = "
    Parameters
      food
          The meal.

    Returns
      true when it ate.

    Exceptions
      System.ArgumentNullException
          food is null.

";
    assert!(shown("Animal.Feed").ends_with(expected), "{}", shown("Animal.Feed"));
    assert!(shown("Cat.Speak").ends_with("\n    Remarks\n      Loud at night.\n\n"));
    assert!(shown("Mole.Scratch").starts_with("public void Scratch()\n    Obsolete: Use Dig.\n"));
}

#[test]
fn a_type_lists_its_members_by_kind_and_name_with_their_first_sentences() {
    let expected = "
    Type parameters
      TKey
          The type of its key.

    Members
      protected Creature(TKey key)
          Creates one.
      TKey Key { get; }
          Its key.
      virtual string Name { get; set; }
          Its name.
      virtual bool Matches(TKey other, IEqualityComparer<TKey>? comparer = null)
          Compares keys.
      protected internal virtual void Rest()
          Rests.
      abstract string Speak(int times)
          Makes its sound.
      virtual event EventHandler<TKey>? Woke
          Raised when it wakes.

";
    assert!(shown("Zoo.Core.Creature").ends_with(expected), "{}", shown("Zoo.Core.Creature"));
}

#[test]
fn json_has_the_members_of_a_type_and_the_types_of_a_namespace() {
    let members = |name| {
        let items: Value =
            serde_json::from_str(&Scratch::new().run(&["find", name, &fixture("zoo"), "--json"]).stdout).unwrap();
        let uids = items[0]["members"].as_array().unwrap().iter().map(|member| member["uid"].as_str().unwrap());
        uids.map(|uid| uid.rsplit('.').next().unwrap()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(members("Zoo.Core.Hunger"), "None Peckish Hungry Starving");
    assert_eq!(members("Fossil"), "#ctor Layer");
    assert_eq!(members("Zoo.Core"), "CareAttribute Creature`1 Hunger IFeedable`1");
}

#[test]
fn an_inherited_member_is_that_of_the_nearest_base_with_its_type_arguments_put_in() {
    assert_eq!(found("Cat.Name", None), ["Zoo.Animals.Animal.Name"]);
    assert_eq!(found("Zoo.Animals.Cat.Key", None), ["Zoo.Core.Creature`1.Key"]);
    let matches = "Zoo.Core.Creature`1.Matches(`0,System.Collections.Generic.IEqualityComparer{`0})";
    assert_eq!(found("Cat.Matches(Guid, IEqualityComparer<Guid>)", None), [matches]);
    assert!(failure(&["Macaw.Macaw(string, int)"]).starts_with("error: nothing is called"));
    assert!(failure(&["Cat.Nme"]).contains("did you mean\n    Zoo.Animals.Cat.Name\n"));
}

#[test]
fn derived_lists_heirs_at_any_depth_also_of_a_type_that_is_only_referred_to() {
    let derived = |name| {
        let run = Scratch::new().run(&["find", name, "--derived", &fixture("zoo"), "-n", "Zoo.Animals", "--json"]);
        let items: Vec<Value> = serde_json::from_str(&run.stdout).unwrap();
        items.iter().map(|item| &item["uid"].as_str().unwrap()["Zoo.Animals.".len()..]).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(derived("IFeedable"), "Animal Cat");
    assert_eq!(derived("IDisposable"), "Animal Cat Herd`1.Enumerator");
    assert_eq!(derived("Parrot"), "Macaw");
    assert_eq!(derived("Cat"), "");
    assert!(failure(&["Cat.Speak", "--derived"]).starts_with("error: no type is called Cat.Speak\n"));
}

#[test]
fn what_is_hidden_is_named_with_the_flag_that_shows_it() {
    let expected = "error: nothing is called StillHidden\n  help: add --private to see what is internal or private:\n    \
        Zoo.Animals.Herd`1.Hidden.StillHidden\n";
    assert_eq!(failure(&["StillHidden"]), expected);
    assert!(failure(&["Animal.secret"]).ends_with("private:\n    Zoo.Animals.Animal.secret\n"));
}

#[test]
fn a_base_that_is_not_found_is_named_with_the_flag_that_finds_it() {
    let scratch = Scratch::new();
    scratch.write("Zoo.dll", std::fs::read(fixture("zoo/Zoo.dll")).unwrap());
    let stderr = scratch.run_expecting(1, &["find", "Cat.Key", "Zoo.dll"]).stderr;
    assert!(stderr.ends_with("--ref-dir:\n    Zoo.Core.Creature`1\n"), "{stderr}");
}

#[test]
fn a_failure_is_not_buried_under_warnings_about_the_inputs() {
    let empty = fixture("versions/moves/old/Gone.dll");
    let arguments = ["Nowhere", &empty, "-n", "Zoo.Animals,Nothing"];
    assert_eq!(failure(&arguments), "error: nothing is called Nowhere\n");
    assert!(failure(&[&arguments[..], &["-v"]].concat()).starts_with("warning: "));
}

#[test]
fn colour_is_used_only_where_it_is_wanted() {
    let mut command = Scratch::new().command();
    command
        .current_dir(fixture(""))
        .args(["find", "Cat.Legs", "zoo"])
        .env_remove("NO_COLOR")
        .env("CLICOLOR_FORCE", "1");
    assert!(command.output().unwrap().stdout.starts_with(b"\x1b[1m\x1b[35mpublic\x1b[0m"));
    assert!(!shown("Cat.Legs").contains('\x1b'));
}

#[test]
fn an_extension_property_is_found_by_its_name_and_by_its_accessor() {
    let expected = "extension(Cat cat)\n{\n    public bool IsAsleep { get; }\n}\n    Whether it sleeps.\n";
    for name in ["IsAsleep", "AnimalExtensions.IsAsleep", "get_IsAsleep(Cat)"] {
        assert!(shown(name).starts_with(expected), "{}", shown(name));
    }
}

#[test]
fn an_empty_name_is_refused() {
    assert!(Scratch::new().run_expecting(2, &["find", " ", &fixture("zoo")]).stderr.contains("it is empty"));
}
