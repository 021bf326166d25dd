//! Mapping data containers: export, merge, and `--mappings`.

use serde_json::{Value, json};

use crate::builder::{Builder, OBJECT, PLAIN, sig};
use crate::support::{Scratch, fixture, renamed};

const CREATURE: &str = "Zoo/Core/Creature`1";
const SPEAK: (&str, &str) = ("Speak", "(I)LSystem/String;");

fn export(scratch: &Scratch, arguments: &[&str]) -> Value {
    scratch.run(&[&["mdc", "export", "-o", "export.json"], arguments].concat());
    scratch.json("export.json")
}

#[track_caller]
fn named<'v>(entries: &'v mut Value, name: &str) -> &'v mut Value {
    let found = entries.as_array_mut().unwrap().iter_mut().find(|entry| entry["name"] == name);
    found.unwrap_or_else(|| panic!("no {name}"))
}

#[track_caller]
fn method<'v>(container: &'v mut Value, class: &str, name: &str) -> &'v mut Value {
    named(&mut named(&mut container["classes"], class)["methods"], name)
}

fn descriptors(container: &mut Value, class: &str, name: &str) -> Vec<String> {
    let methods = named(&mut container["classes"], class)["methods"].as_array().unwrap().iter();
    methods.filter(|method| method["name"] == name).map(|m| m["descriptor"].as_str().unwrap().to_owned()).collect()
}

/// A container that says `keys` of one method.
fn patch(class: &str, (name, descriptor): (&str, &str), mut keys: Value) -> Value {
    (keys["name"], keys["descriptor"]) = (name.into(), descriptor.into());
    json!({"version": "1.1.0", "classes": [{"name": class, "methods": [keys]}]})
}

/// Zoo's DocFX metadata with mappings applied.
struct Pages(Scratch);

impl Pages {
    fn with(mappings: &Value) -> Self {
        let scratch = Scratch::new();
        scratch.write("m.json", mappings.to_string());
        let run = scratch.run(&["docfx", &fixture("zoo"), "--format", "json", "--mappings", "m.json"]);
        assert!(!run.stderr.contains("nothing in the inputs"), "{}", run.stderr);
        Self(scratch)
    }

    /// The first item of the page whose ID begins so.
    #[track_caller]
    fn item(&self, page: &str, id: &str) -> Value {
        let page = self.0.json(&format!("api/{page}.json"));
        page["items"]
            .as_array()
            .unwrap()
            .iter()
            .find(|item| item["id"].as_str().unwrap().starts_with(id))
            .unwrap()
            .clone()
    }
}

#[test]
fn an_export_has_each_comment_as_plain_text_with_what_it_inherits() {
    let mut zoo = export(&Scratch::new(), &[&fixture("zoo")]);
    let speak = json!({
        "name": "Speak",
        "descriptor": "(I)LSystem/String;",
        "javadoc": ["Makes its sound.", "", "@apiNote Loud at night.", "", "@return The sound."],
        "parameters": [{"index": 1, "name": "times", "javadoc": "How often."}],
    });
    assert_eq!(method(&mut zoo, CREATURE, "Speak"), &speak);
    assert_eq!(method(&mut zoo, "Zoo/Animals/Cat", "Speak"), &speak);
    assert_eq!(method(&mut zoo, CREATURE, "set_Name")["javadoc"], json!(["Its name."]));
    assert_eq!(method(&mut zoo, CREATURE, "remove_Woke")["javadoc"], json!(["Raised when it wakes."]));
    assert_eq!(method(&mut zoo, "Zoo/Signatures/Converter`2", "Invoke")["parameters"][0]["javadoc"], "What goes in.");
    let fed = json!({"name": "None", "descriptor": "LZoo/Core/Hunger;", "javadoc": ["Fed."]});
    assert_eq!(named(&mut named(&mut zoo["classes"], "Zoo/Core/Hunger")["fields"], "None"), &fed);
}

#[test]
fn a_package_has_the_comment_of_its_namespace() {
    let scratch = Scratch::new();
    scratch.copy_fixture("il", "lib");
    scratch.write(
        "lib/Zoo.Il.xml",
        "<doc><members><member name='N:Zoo.Il'><summary>Odd.</summary></member></members></doc>",
    );
    let packages = json!([{"name": "CON"}, {"name": "Zoo/Il", "javadoc": ["Odd."]}, {"name": "Zoo/Il/a%2Fb"}]);
    assert_eq!(export(&scratch, &["lib"])["packages"], packages);
}

#[test]
fn descriptors_are_spelled_as_documented() {
    let mut all = export(&Scratch::new(), &[&fixture("zoo"), &fixture("il")]);
    let shapes = "Zoo/Signatures/Shapes";
    for (class, name, expected) in [
        ("Zoo/Il/Odd", "ByReturn", &["()I", "()J"][..]),
        ("Zoo/Il/Odd", "ByModifier", &["(I)V", "(LSystem/Int32+opt<System/Runtime/CompilerServices/IsLong>;)V"]),
        ("Zoo/Il/Odd", "Bounds", &["(LSystem/Int32(,);)V"]),
        ("Zoo/Animals/Herd`1", "GetEnumerator", &["()LZoo/Animals/Herd`1$Enumerator<!0>;"]),
        ("Zoo/Signatures/Constraints`5", "Map", &["(L!0;LSystem/Nullable`1<!1>;L!!1;)L!!0;"]),
        ("Zoo/Signatures/Constraints`5", "NotNull", &["()LSystem/Void@arity1;"]),
        (shapes, "Pointers", &["(LSystem/Byte*;LSystem/Int32**;[LSystem/Int32*;)LSystem/Void*;"]),
        (shapes, "Varargs", &["(LSystem/String;)LSystem/Void@varargs;"]),
        (shapes, "get_RefReadonly", &["()LSystem/Int32&+req<System/Runtime/InteropServices/InAttribute>;"]),
        (
            shapes,
            "Call",
            &[
                "(L*cdecl<System/Int32,System/Int64>;)L*managed<System/Int32,System/Void>;",
                "(L*managed<System/String&,System/Void>;)V",
            ],
        ),
    ] {
        assert_eq!(descriptors(&mut all, class, name), expected);
    }
}

#[test]
fn methods_that_would_share_a_descriptor_are_numbered() {
    let scratch = Scratch::new();
    scratch.write("Zoo.dll", renamed("zoo/Zoo.dll", &[("Guarded", "Fixed")]));
    let twins = descriptors(&mut export(&scratch, &["Zoo.dll"]), "Zoo/Signatures/IMeasure`1", "Fixed");
    assert_eq!(twins, ["()LSystem/Void@twin2;", "()V"]);
}

#[test]
fn export_edit_and_apply_name_unnamed_parameters() {
    // The assembler made up A_0 and A_1, so they are also tried with no name at all.
    for (names, exported) in [
        (&[][..], json!([{"index": 0, "name": "A_0"}, {"index": 1, "name": "A_1"}])),
        (&[("A_0", ""), ("A_1", "")], json!([{"index": 0}, {"index": 1}])),
    ] {
        let scratch = Scratch::new();
        scratch.write("Zoo.Il.dll", renamed("il/Zoo.Il.dll", names));
        let mut container = export(&scratch, &["Zoo.Il.dll"]);
        let parameters = &mut method(&mut container, "Zoo/Il/Odd", "Unnamed")["parameters"];
        assert_eq!(*parameters, exported);
        (parameters[0]["name"], parameters[0]["javadoc"]) = ("count".into(), "How many.".into());
        (parameters[1]["name"], parameters[1]["javadoc"]) = ("label".into(), "Of what.".into());
        scratch.write("m.json", container.to_string());

        scratch.run(&["generate", "Zoo.Il.dll", "--mappings", "m.json"]);
        let parameters = &scratch.json("out/Zoo.Il/metadata.json")["types"]["Odd"]["members"]["Unnamed"]["parameters"];
        assert_eq!([&parameters[0]["name"], &parameters[1]["name"]], ["count", "label"]);
        scratch.run(&["docfx", "Zoo.Il.dll", "--format", "json", "--mappings", "m.json"]);
        assert_eq!(export(&scratch, &["Zoo.Il.dll", "--mappings", "m.json"]), container);
        let syntax = &Pages(scratch).item("Zoo.Il.Odd", "Unnamed")["syntax"];
        assert_eq!(syntax["content"], "public static void Unnamed(int count, string label)");
        assert_eq!(descriptions(syntax), [("count", "How many."), ("label", "Of what.")]);
    }
}

fn descriptions(syntax: &Value) -> Vec<(&str, &str)> {
    let parameters = syntax["parameters"].as_array().unwrap().iter();
    parameters.map(|p| (p["id"].as_str().unwrap(), p["description"].as_str().unwrap_or_default())).collect()
}

#[test]
fn an_unedited_export_changes_nothing() {
    let (scratch, inputs) = (Scratch::new(), ["zoo", "il", "fsharp"].map(fixture));
    let inputs = inputs.each_ref().map(String::as_str);
    export(&scratch, &[&inputs[..], &["--private"]].concat());
    for command in ["generate", "docfx"] {
        scratch.run(&[&[command, "-o", "plain"], &inputs[..]].concat());
        let run = scratch.run(&[&[command, "-o", "mapped", "--mappings", "export.json"], &inputs[..]].concat());
        assert!(!run.stderr.contains("nothing in the inputs"), "{}", run.stderr);
    }
    assert!(scratch.tree("mapped") == scratch.tree("plain"));
}

#[test]
fn mapped_text_replaces_only_its_own_section_and_stays_text() {
    let keys = json!({"javadoc": ["Says <script>it</script> & *more*.", "> [a](javascript:b)"]});
    let speak = Pages::with(&patch(CREATURE, SPEAK, keys)).item("Zoo.Core.Creature-1", "Speak");
    let html = "Says &lt;script&gt;it&lt;/script&gt; &amp; &#42;more&#42;.\n&#62; &#91;a](javascript:b)";
    assert_eq!([&speak["summary"], &speak["remarks"]], [html, "Loud at night."]);
    assert_eq!(speak["syntax"]["return"]["description"], "The sound.");
    assert_eq!(descriptions(&speak["syntax"]), [("times", "How often.")]);
}

#[test]
fn block_tags_replace_the_remarks_and_the_result_and_empty_text_removes() {
    let keys =
        json!({"javadoc": ["@return A roar,", "or less.", "@apiNote"], "parameters": [{"index": 1, "javadoc": ""}]});
    let speak = Pages::with(&patch(CREATURE, SPEAK, keys)).item("Zoo.Core.Creature-1", "Speak");
    assert_eq!((&speak["summary"], speak.get("remarks")), (&json!("Makes its sound."), None));
    assert_eq!(speak["syntax"]["return"]["description"], "A roar,\nor less.");
    assert_eq!(descriptions(&speak["syntax"]), [("times", "")]);
}

#[test]
fn an_edit_reaches_what_inherits_the_comment() {
    let mut zoo = export(&Scratch::new(), &[&fixture("zoo")]);
    let speak = method(&mut zoo, CREATURE, "Speak");
    speak["javadoc"][0] = "Roars.".into();
    speak["parameters"][0] = json!({"index": 1, "name": "repeats", "javadoc": "A count."});
    method(&mut zoo, "Zoo/Comments/Keeper", "set_Shift")["javadoc"][0] = "A *turn*.".into();
    let pages = Pages::with(&zoo);
    let inherited = pages.item("Zoo.Animals.Cat", "Speak");
    assert_eq!(inherited["summary"], "Roars.");
    assert_eq!(descriptions(&inherited["syntax"]), [("times", "A count.")]);
    assert_eq!(pages.item("Zoo.Comments.Keeper", "Shift")["summary"], "A &#42;turn&#42;.");
    assert_eq!(pages.item("Zoo.Comments.Keeper", "Part")["summary"], "Before. A &#42;turn&#42;. After.");
}

#[test]
fn renamed_parameters_keep_their_descriptions_and_mentions() {
    let swapped = json!({"parameters": [{"index": 1, "name": "grams"}, {"index": 2, "name": "animal"}]});
    let mappings = patch("Zoo/Comments/Keeper", ("Feed", "(L!!0;I)L!!0;"), swapped);
    let feed = Pages::with(&mappings).item("Zoo.Comments.Keeper", "Feed");
    let [(first, description), ("animal", "")] = descriptions(&feed["syntax"])[..] else { panic!("{feed}") };
    assert!(first == "grams" && description.starts_with("Which one, or <a href="), "{description}");
    assert_eq!(feed["exceptions"][1]["description"], "<code class=\"paramref\">animal</code> is negative.");

    // An export that carries the names over says "animal" where the comment says "grams", and that is no edit.
    let scratch = Scratch::new();
    scratch.write("m.json", mappings.to_string());
    let carried_over = export(&scratch, &[&fixture("zoo"), "--mappings", "m.json"]);
    assert_eq!(Pages::with(&carried_over).item("Zoo.Comments.Keeper", "Feed"), feed);
}

#[test]
fn an_indexer_follows_either_accessor_and_a_delegate_follows_invoke() {
    let mut zoo = export(&Scratch::new(), &[&fixture("zoo")]);
    let setter = method(&mut zoo, "Zoo/Omissions/Grid", "set_Item");
    setter["parameters"][0] = json!({"index": 1, "name": "cell", "javadoc": "From 0."});
    let invoke = &mut method(&mut zoo, "Zoo/Signatures/Converter`2", "Invoke")["parameters"];
    (invoke[0]["name"], invoke[1]["javadoc"]) = ("source".into(), "Success.".into());
    let pages = Pages::with(&zoo);
    assert_eq!(descriptions(&pages.item("Zoo.Omissions.Grid", "Item(System.Int32)")["syntax"]), [("cell", "From 0.")]);
    let converter = &pages.item("Zoo.Signatures.Converter-2", "Converter")["syntax"];
    assert_eq!(descriptions(converter), [("source", "What goes in."), ("ok", "Success.")]);
    assert!(converter["content"].as_str().unwrap().ends_with("(TIn source, out bool ok)"));
}

#[test]
fn namespaces_types_and_fields_without_a_comment_get_one() {
    let field = json!({"name": "Answer", "descriptor": "I", "javadoc": ["42"]});
    let pages = Pages::with(&json!({
        "version": "1.1.0",
        "packages": [{"name": "Zoo/Signatures", "javadoc": ["<All> shapes."]}],
        "classes": [{"name": "Zoo/Signatures/Constants", "javadoc": ["Values."], "fields": [field]}],
    }));
    assert_eq!(pages.item("Zoo.Signatures", "Zoo.Signatures")["summary"], "&lt;All&gt; shapes.");
    assert_eq!(pages.item("Zoo.Signatures.Constants", "Constants")["summary"], "Values.");
    assert_eq!(pages.item("Zoo.Signatures.Constants", "Answer")["summary"], "42");
}

#[test]
fn entries_that_match_nothing_are_counted_in_one_warning() {
    let mut mappings = patch(CREATURE, SPEAK, json!({"parameters": [{"index": 0, "name": "this"}]}));
    mappings["packages"] = json!([{"name": "Zoo"}, {"name": "Zo"}]);
    mappings["classes"][0]["fields"] = json!([{"name": "gone", "descriptor": "I"}]);
    mappings["classes"][0]["methods"].as_array_mut().unwrap().push(json!({"name": "Speak", "descriptor": "()V"}));
    mappings["classes"].as_array_mut().unwrap().push(json!({"name": "Zoo/Dodo"}));
    let scratch = Scratch::new();
    scratch.write("m.json", mappings.to_string());
    let run = scratch.run(&["generate", &fixture("zoo"), "-n", "Zoo.Animals", "--mappings", "m.json"]);
    let names =
        format!("Zo/, {CREATURE}.Speak(I)LSystem/String; index 0, {CREATURE}.gone, {CREATURE}.Speak()V, Zoo/Dodo");
    assert!(
        run.stderr.contains(&format!("warning: 5 mappings match nothing in the inputs: {names}\n")),
        "{}",
        run.stderr
    );
}

#[test]
fn a_later_file_wins_and_an_absent_key_keeps_the_earlier_value() {
    let scratch = Scratch::new();
    for (file, parameter) in
        [("1.json", json!({"index": 1, "name": "a", "javadoc": "Kept."})), ("2.json", json!({"index": 1, "name": "b"}))]
    {
        scratch.write(file, patch(CREATURE, SPEAK, json!({"parameters": [parameter]})).to_string());
    }
    scratch.run(&["mdc", "merge", "1.json", "2.json", "-o", "merged.json"]);
    let applied = export(&scratch, &[&fixture("zoo"), "--mappings", "1.json", "--mappings", "2.json"]);
    for mut container in [scratch.json("merged.json"), applied] {
        let parameters = &method(&mut container, CREATURE, "Speak")["parameters"];
        assert_eq!(parameters, &json!([{"index": 1, "name": "b", "javadoc": "Kept."}]));
    }
}

#[test]
fn any_version_1_is_read_with_its_unknown_keys() {
    let scratch = Scratch::new();
    for version in ["1.0", "1.3.4"] {
        scratch.write(
            "m.json",
            json!({"version": version, "future": null, "packages": [{"name": "A", "x": 1}]}).to_string(),
        );
        scratch.run(&["mdc", "merge", "m.json", "-o", "merged.json"]);
        assert_eq!(
            scratch.json("merged.json"),
            json!({"version": "1.1.0", "packages": [{"name": "A"}], "classes": []})
        );
    }
}

#[test]
fn what_is_no_container_gets_its_file_position_and_cause_and_nothing_is_written() {
    let scratch = Scratch::new();
    for (content, error) in [
        ("uid: Zoo", "m.json:1:1: this is no mapping data container"),
        ("{\n\"version\": \"2.0.0\"}", "m.json:2:19: version 2.0.0 cannot be read, only 1.x"),
        (
            "{\"version\": \"1.1\", \"packages\": [\n{\"name\": \"A\", \"javadoc\": null}]}",
            "m.json:2:30: a key cannot be null",
        ),
        ("{\"version\": \"1.1\", \"packages\": [\n{}]}", "m.json:2:2: missing field `name`"),
    ] {
        scratch.write("m.json", content);
        for command in [&["mdc", "merge"][..], &["generate", &fixture("il"), "--mappings"]] {
            let run = scratch.run_expecting(1, &[command, &["m.json", "-o", "out"]].concat());
            assert!(run.stderr.starts_with(&format!("error: {error}")), "{}", run.stderr);
            assert!(!scratch.path("out").exists());
        }
    }
    scratch.run_expecting(3, &["generate", &fixture("il"), "--mappings", "gone.json"]);
}

#[test]
fn check_and_the_depfile_know_of_the_mappings() {
    let (scratch, zoo) = (Scratch::new(), fixture("zoo"));
    let commands = [&["mdc", "export", &zoo, "--mappings", "m.json"][..], &["mdc", "merge", "m.json"]];
    for command in commands.map(|command| [command, &["-o", "all.json"]].concat()) {
        scratch.write("m.json", patch(CREATURE, SPEAK, json!({})).to_string());
        scratch.run(&[&command[..], &["--depfile", "all.d"]].concat());
        assert!(scratch.read("all.d").contains("m.json"));
        let check = [&command[..], &["--check"]].concat();
        scratch.run(&check);
        scratch.write("m.json", patch(CREATURE, SPEAK, json!({"javadoc": ["New."]})).to_string());
        assert_eq!(scratch.run_expecting(1, &check).stdout, "all.json\n");
    }
}

#[test]
fn find_shows_mapped_names_and_text() {
    let scratch = Scratch::new();
    let keys = json!({"javadoc": ["Says <it>.", "@return Noise."], "parameters": [{"index": 1, "name": "repeats"}]});
    scratch.write("m.json", patch(CREATURE, SPEAK, keys).to_string());
    let run = scratch.run(&["find", "Creature.Speak", &fixture("zoo"), "--mappings", "m.json"]);
    assert!(
        run.stdout.starts_with("public abstract string Speak(int repeats)\n    Says <it>.\n    uid:"),
        "{}",
        run.stdout
    );
}

#[test]
fn parameters_up_to_index_255_are_mapped_and_later_ones_are_a_warning() {
    let mut assembly = Builder::assembly("Wide");
    assembly.class("N.Wide", OBJECT);
    assembly.method(PLAIN, "Many", &sig::method(sig::VOID, &[sig::INT; 256]));
    let scratch = Scratch::new();
    scratch.write("Wide.dll", assembly.build());
    let run = scratch.run(&["mdc", "export", "Wide.dll", "-o", "m.json"]);
    let warning = "warning: parameters past index 255, the limit of the format, are left out of N/Wide.Many\n";
    assert!(run.stderr.contains(warning), "{}", run.stderr);

    let mut container = scratch.json("m.json");
    let many = method(&mut container, "N/Wide", "Many");
    let indexes = |range: std::ops::RangeInclusive<u8>| range.map(|index| json!({"index": index})).collect::<Value>();
    assert_eq!([&many["parameters"], &many["moreParameters"]], [&indexes(1..=127), &indexes(128..=255)]);
    many["moreParameters"][127]["name"] = "late".into();
    scratch.write("m.json", container.to_string());
    scratch.run(&["generate", "Wide.dll", "--mappings", "m.json"]);
    assert_eq!(
        scratch.json("out/N/metadata.json")["types"]["Wide"]["members"]["Many"]["parameters"][254]["name"],
        "late"
    );
}
