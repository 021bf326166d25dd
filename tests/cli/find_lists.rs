//! `find` for someone who does not know the name: wildcards, `--returns`, `--takes` and extension members.

use dllmeta::{Assemblies, Inputs, Search};
use serde_json::Value;

use crate::builder::{Builder, Cell, OBJECT, PLAIN, sig};
use crate::support::{Scratch, fixture};

fn find(input: &str, arguments: &[&str]) -> String {
    Scratch::new().run(&[&["find"], arguments, &[&fixture(input)]].concat()).stdout
}

fn failure(arguments: &[&str]) -> String {
    Scratch::new().run_expecting(1, &[&["find"], arguments, &[&fixture("zoo")]].concat()).stderr
}

/// The last name in each line, without parameters.
fn names(lines: &str) -> String {
    let name = |line: &str| line.split([' ', '(']).next().unwrap().rsplit('.').next().unwrap().to_owned();
    Vec::from_iter(lines.lines().map(name)).join(" ")
}

#[test]
fn a_pattern_lists_a_line_for_each_match_with_types_first() {
    let expected = "\
Zoo.Core.IFeedable<TFood>  interface
Zoo.Animals.Animal.Feed(string) -> bool
Zoo.Animals.Animal.FeedAgain(string) -> bool
Zoo.Animals.Cat.FeedAgain(string) -> int
Zoo.Comments.Keeper.Feed<T>(T, int) -> T
Zoo.Core.IFeedable<TFood>.Feed(TFood) -> bool
";
    assert_eq!(find("zoo", &["*Feed*"]), expected);
    assert_eq!(names(&find("zoo", &["T:*Feed*"])), "IFeedable<TFood>");
    assert_eq!(names(&find("zoo", &["*Feed*", "--from", "Zoo.Comments.Keeper"])), "Feed<T>");
    assert!(find("zoo", &["Mole.Scr*"]).ends_with("Scratch() -> void  (obsolete)\n"));
}

#[test]
fn a_pattern_on_a_type_has_what_it_inherits_and_its_extensions_but_not_what_it_overrides() {
    let lines = find("zoo", &["Cat.*"]);
    assert!(lines.starts_with("Zoo.Animals.Cat.Cat()\n"), "{lines}");
    for part in ["Animal.Feed(string)", ".Key -> TKey", "extension(Cat).IsAsleep -> bool", "Pet<T>(T) -> T  extension"]
    {
        assert_eq!(lines.matches(part).count(), 1, "{part} in {lines}");
    }
    assert_eq!(lines.matches(".Speak(").count(), 1, "{lines}");
    assert!(!lines.contains("GetHashCode"), "{lines}");
}

#[test]
fn the_star_of_an_operator_or_of_a_pointer_is_no_wildcard() {
    let mut builder = Builder::assembly("A");
    builder.class("N.Buffer", OBJECT);
    builder.method(PLAIN, "Copy", &sig::method(sig::VOID, &[&[&[0x0f], sig::INT].concat()]));
    builder.method(PLAIN, "Copy", &sig::method(sig::VOID, &[sig::INT, sig::STRING]));
    let scratch = Scratch::new();
    scratch.write("A.dll", builder.build());
    assert!(scratch.run(&["find", "Copy(int*)", "A.dll"]).stdout.starts_with("public unsafe void Copy(int* value)\n"));
    assert_eq!(scratch.run(&["find", "Copy(int, *)", "A.dll"]).stdout, "N.Buffer.Copy(int, string) -> void\n");
    assert!(scratch.run_expecting(1, &["find", "Buffer.operator *", "A.dll"]).stdout.is_empty());
}

fn shop() -> Scratch {
    let mut builder = Builder::assembly("Shop");
    let core = builder.assembly_ref("Tasks");
    let task = builder.type_ref(core, "Tasks.Task`1");
    let order = builder.class("N.Order", OBJECT);
    builder.method(PLAIN, ".ctor", &sig::method(sig::VOID, &[sig::INT]));
    let order = sig::class(order);
    builder.class("N.Shop", OBJECT);
    builder.method(PLAIN, "All", &sig::method(&sig::vector(&order), &[]));
    builder.method(PLAIN, "Cancel", &sig::method(sig::VOID, &[&order, sig::STRING]));
    builder.method(PLAIN, "Fetch", &sig::method(&order, &[sig::INT]));
    builder.method(PLAIN, "Later", &sig::method(&sig::generic(task, &[&order]), &[sig::STRING]));
    builder.method(PLAIN, "Size", &sig::method(&sig::generic(task, &[sig::INT]), &[&sig::vector(&order)]));
    builder.method(PLAIN, "Try", &sig::method(sig::VOID, &[&[&[0x10], &order[..]].concat()]));
    let out = builder.param(1, "found");
    builder.cells(out)[0] = Cell::U16(0x2);
    builder.field(0x6, "Open", &order);
    builder.field(0x26, "Sample", &order);
    let scratch = Scratch::new();
    scratch.write("Shop.dll", builder.build());
    scratch
}

#[test]
fn a_type_counts_wherever_the_signature_has_it_and_on_its_own_it_comes_first() {
    let scratch = shop();
    for (arguments, expected) in [
        ("* --returns Order", "Order Fetch Open Sample All Later Try"),
        ("* --returns N.Order[]", "All"),
        ("* --returns Task", "Later Size"),
        ("* --returns Task<int>", "Size"),
        ("* --returns Tasks.Task<>", "Later Size"),
        ("* --returns *der --takes Int32", "Order Fetch"),
        ("* --takes Order", "Cancel Try Open Size"),
        ("* --takes Order --takes string", "Cancel"),
        ("Ord* --takes int", "Order"),
        ("Shop --takes int", "Fetch"),
        ("N --takes string", "Cancel Later"),
    ] {
        let run = scratch.run(&Vec::from_iter(["find"].into_iter().chain(arguments.split(' ')).chain(["Shop.dll"])));
        assert_eq!(names(&run.stdout), expected, "{arguments}");
    }
}

#[test]
fn receivers_constraints_references_and_inherited_members_have_their_types() {
    assert!(find("zoo", &["*", "--takes", "Cat"]).contains("extension(Cat).Nap(int)"));
    assert_eq!(names(&find("zoo", &["P*", "--takes", "Animal"])), "Pet<T>");
    assert!(!find("zoo", &["*", "--takes", "Cat"]).contains("Kitten"));
    assert_eq!(find("zoo", &["Overloads.Run", "--takes", "ref int"]), "Zoo.Omissions.Overloads.Run(ref int) -> void\n");
    assert_eq!(names(&find("zoo", &["Cat", "--returns", "Guid"])), "Key");
}

#[test]
fn a_miss_names_the_part_of_the_search_that_is_at_fault() {
    let expected = "error: nothing returns or takes List<Cta>\n  help: did you mean\n    Zoo.Animals.Cat\n";
    assert_eq!(failure(&["*", "--takes", "List<Cta>"]), expected);
    assert_eq!(failure(&["*", "--returns", "Cat", "--takes", "Guid"]), "error: nothing returns Cat and takes Guid\n");
    assert_eq!(failure(&["*Feed*", "--returns", "Cat"]), "error: nothing that *Feed* finds returns Cat\n");
    assert!(failure(&["*feedable", "--returns", "Cat"]).ends_with("did you mean\n    Zoo.Core.IFeedable`1\n"));
    assert!(failure(&["Still*"]).ends_with("private:\n    Zoo.Animals.Herd`1.Hidden.StillHidden\n"));
}

#[test]
fn a_type_lists_the_extension_members_that_apply_to_it() {
    let expected = "
    Extension members
      Zoo.Animals.AnimalExtensions
        static T Pet<T>(this T animal) where T : Animal
            Pets it.
        extension(Cat cat)
          bool IsAsleep { get; }
              Whether it sleeps.
          static Cat Kitten()
          void Nap(int minutes)

";
    assert!(find("zoo", &["Zoo.Animals.Cat"]).ends_with(expected), "{}", find("zoo", &["Zoo.Animals.Cat"]));
    assert!(!find("zoo", &["Zoo.Animals.Egg"]).contains("Pet"));
    let json: Value = serde_json::from_str(&find("zoo", &["Zoo.Animals.Animal", "--json"])).unwrap();
    assert_eq!(json[0]["extensions"][0]["uid"], "Zoo.Animals.AnimalExtensions.Pet``1(``0)");
}

#[test]
fn an_extension_member_is_found_through_the_type_that_it_extends() {
    assert!(find("zoo", &["Cat.Nap(int)"]).contains("uid: Zoo.Animals.AnimalExtensions.Nap("));
    assert!(find("zoo", &["Cat.IsAsleep"]).contains("Whether it sleeps."));
}

#[test]
fn a_generic_block_applies_to_the_heirs_of_its_receiver() {
    let mut builder = Builder::assembly("A");
    let core = builder.assembly_ref("System.Collections");
    let queue = builder.type_ref(core, "System.Collections.Generic.Queue`1");
    let base = builder.type_spec(&sig::generic(queue, &[sig::STRING]));
    builder.class("N.Jobs", base);
    let scratch = Scratch::new();
    scratch.write("A.dll", builder.build());
    let shown = scratch.run(&["find", "Jobs", "A.dll", &fixture("notes/Notes.dll")]).stdout;
    assert!(
        shown.contains("\n        extension<TItem>(Queue<TItem>? queue)\n          int Size { get; }\n"),
        "{shown}"
    );
    assert!(shown.contains("void Discard(TJob job)") && !shown.contains("Stamp"), "{shown}");
}

#[test]
fn many_extension_members_are_given_by_name() {
    let mut builder = Builder::assembly("A");
    let ship = sig::class(builder.class("N.Ship", OBJECT));
    (0..30).for_each(|number| _ = builder.extension_method(&format!("Sail{number:02}"), &ship));
    let scratch = Scratch::new();
    scratch.write("A.dll", builder.build());
    let shown = scratch.run(&["find", "N.Ship", "A.dll"]).stdout;
    assert!(shown.contains("\n          Sail00, Sail01, ") && !shown.contains("this Ship"), "{shown}");
}

#[test]
fn the_library_searches_too_and_a_list_has_summaries() {
    let assemblies = Assemblies::open(&Inputs::new([fixture("zoo")])).unwrap();
    let mut search = Search::new("Cat.Sp*");
    search.returns = Some("string".into());
    let found = assemblies.search(&search).unwrap();
    assert!(found.is_list);
    assert_eq!(Vec::from_iter(found.items.iter().map(|item| &item.summary)), ["Makes its sound."]);
    assert!(!assemblies.search(&Search::new("Cat")).unwrap().is_list);
    assert!(assemblies.with_references().unwrap().is_none());
}
