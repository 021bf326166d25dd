//! `--dialect spec`: each example of DocFX's published metadata formats, on the type of Zoo that has its shape.

use std::sync::LazyLock;

use serde_json::{Value, json};

use crate::support::{Scratch, fixture, with_uid};

static FILES: LazyLock<std::collections::BTreeMap<String, Value>> = LazyLock::new(|| {
    let scratch = Scratch::new();
    scratch.run(&["docfx", &fixture("zoo"), "--dialect", "spec", "--format", "json"]);
    scratch.tree("api").into_iter().map(|(name, bytes)| (name, serde_json::from_slice(&bytes).unwrap())).collect()
});

fn file(uid: &str) -> &'static Value {
    &FILES[&format!("{}.json", uid.replace('`', "-"))]
}

#[track_caller]
fn assert_member(ty: &str, id: &str, name: &str, full_name: &str) {
    let item = with_uid(file(ty), &format!("{ty}.{id}"));
    assert_eq!(
        [&item["id"], &item["name.csharp"], &item["fullName.csharp"], &item["parent"]],
        [id, name, full_name, ty]
    );
}

#[test]
fn a_namespace_is_flat_and_has_all_its_types_for_children() {
    let item = &file("Zoo.Animals")[0];
    assert_eq!([&item["uid"], &item["id"], &item["name"], &item["fullName"]], ["Zoo.Animals"; 4]);
    assert_eq!(item["parent"], Value::Null);
    assert!(item["children"].as_array().unwrap().contains(&json!("Zoo.Animals.Fossil.Layer")));
}

#[test]
fn a_type_of_each_kind_has_its_name_for_id() {
    for (namespace, id, kind) in [
        ("Zoo.Animals", "Cat", "Class"),
        ("Zoo.Signatures", "Metres", "Struct"),
        ("Zoo.Vb", "IGate", "Interface"),
        ("Zoo.Core", "Hunger", "Enum"),
        ("Zoo.Vb", "Barn.FilledEventHandler", "Delegate"),
        ("Zoo.Animals", "Fossil.Layer", "Struct"),
    ] {
        let uid = format!("{namespace}.{id}");
        let item = &file(&uid)[0];
        assert_eq!(
            [&item["id"], &item["name.csharp"], &item["fullName.csharp"], &item["parent"], &item["type"]],
            [id, id, &uid, namespace, kind]
        );
    }
}

#[test]
fn a_generic_type_has_an_alias_a_url_and_names_by_language() {
    let item = &file("Zoo.Signatures.Converter`2")[0];
    assert_eq!([&item["id"], &item["url"]], ["Converter`2", "Zoo.Signatures.Converter-2.json"]);
    assert_eq!(item["alias"], json!(["Converter"]));
    assert_eq!([&item["name.csharp"], &item["name.vb"]], ["Converter<TIn, TOut>", "Converter(Of TIn, TOut)"]);
    assert_eq!(item["syntax"]["return"]["type"], "{TOut}");
}

#[test]
fn only_a_class_has_inheritance_and_it_begins_with_the_nearest_base() {
    let bases = json!(["Zoo.Animals.Animal", "Zoo.Core.Creature{System.Guid}", "System.Object"]);
    assert_eq!(file("Zoo.Animals.Cat")[0]["inheritance"], bases);
    assert_eq!(file("Zoo.Signatures.Metres")[0]["inheritance"], Value::Null);
}

#[test]
fn constructors_and_methods_have_parentheses_only_with_parameters() {
    let (overloads, cat) = ("Zoo.Omissions.Overloads", "Zoo.Animals.Cat");
    assert_member(overloads, "#ctor", "Overloads()", "Zoo.Omissions.Overloads.Overloads()");
    assert_member(
        overloads,
        "#ctor(System.Int32)",
        "Overloads(Int32)",
        "Zoo.Omissions.Overloads.Overloads(System.Int32)",
    );
    assert_member(cat, "ToString", "ToString()", "Zoo.Animals.Cat.ToString()");
    assert_member(cat, "Speak(System.Int32)", "Speak(Int32)", "Zoo.Animals.Cat.Speak(System.Int32)");
}

#[test]
fn an_explicit_implementation_is_named_after_its_interface() {
    let full_name = "Zoo.Animals.Animal.System.IDisposable.Dispose()";
    assert_member("Zoo.Animals.Animal", "System#IDisposable#Dispose", "IDisposable.Dispose()", full_name);
}

#[test]
fn operators_go_by_their_metadata_names() {
    let metres = "Zoo.Signatures.Metres";
    let conversion = format!("{metres}.Implicit(System.Double to {metres})");
    assert_member(metres, &format!("op_Implicit(System.Double)~{metres}"), "Implicit(Double to Metres)", &conversion);
    let equality = format!("{metres}.Equality({metres},{metres})");
    assert_member(metres, &format!("op_Equality({metres},{metres})"), "Equality(Metres,Metres)", &equality);
}

#[test]
fn fields_properties_and_events_are_their_names() {
    assert_member("Zoo.Signatures.Shapes", "Shared", "Shared", "Zoo.Signatures.Shapes.Shared");
    assert_member("Zoo.Animals.Cat", "Legs", "Legs", "Zoo.Animals.Cat.Legs");
    assert_member("Zoo.Animals.Cat", "Purred", "Purred", "Zoo.Animals.Cat.Purred");
}

#[test]
fn an_indexer_has_square_brackets_in_metadata_and_in_uids() {
    assert_member("Zoo.Omissions.Grid", "Item[System.Int32]", "Item[Int32]", "Zoo.Omissions.Grid.Item[System.Int32]");
    let uids = Scratch::new().run(&["uids", &fixture("zoo"), "--dialect", "spec"]).stdout;
    assert!(uids.lines().any(|uid| uid == "Zoo.Omissions.Word.Chars[System.Int32]"));
}

#[test]
fn a_generic_method_has_its_arity_after_two_backticks() {
    assert_member("Zoo.Animals.AnimalExtensions", "Pet``1(``0)", "Pet<T>(T)", "Zoo.Animals.AnimalExtensions.Pet<T>(T)");
    assert_member("Zoo.Omissions.Overloads", "Run``2", "Run<T,U>()", "Zoo.Omissions.Overloads.Run<T,U>()");
}

#[test]
fn a_file_is_the_type_its_members_and_then_what_they_refer_to() {
    let items = file("Zoo.Animals.Cat").as_array().unwrap();
    let own = items.iter().take_while(|item| item["isExternal"].is_null()).count();
    assert_eq!(own, 1 + items[0]["children"].as_array().unwrap().len());
    assert!(items[own..].iter().all(|item| item["isExternal"] == true));
    let uids: std::collections::BTreeSet<_> = items.iter().map(|item| item["uid"].as_str().unwrap()).collect();
    assert_eq!(uids.len(), items.len(), "a UID stands twice");
    assert_eq!(with_uid(file("Zoo.Animals.Cat"), "Zoo.Animals")["url"], "Zoo.Animals.json");
}

#[test]
fn spec_ids_stand_for_constructed_types_arrays_pointers_and_type_parameters() {
    let shapes = file("Zoo.Signatures.Shapes");
    for uid in ["System.Collections.Generic.List{System.String[]}", "System.Int32[]", "System.Byte*"] {
        assert_eq!(with_uid(shapes, uid)["isExternal"], true);
    }
    assert_eq!(with_uid(file("Zoo.Animals.Herd`1"), "System.IEquatable{{T}[]}")["name.csharp"], "IEquatable<T[]>");
}

#[test]
fn a_constructed_type_has_the_parts_of_its_name() {
    let item = with_uid(file("Zoo.Signatures.Shapes"), "System.ValueTuple{System.Int32,System.String}");
    assert_eq!(item["fullName.csharp"], "System.ValueTuple<System.Int32, System.String>");
    let parts = item["spec.csharp"].as_array().unwrap();
    assert_eq!(
        parts.iter().map(|part| &part["name"]).collect::<Vec<_>>(),
        ["ValueTuple", "<", "Int32", ", ", "String", ">"]
    );
    assert_eq!([&parts[0]["uid"], &parts[0]["fullName"]], ["System.ValueTuple`2", "System.ValueTuple"]);
    assert_eq!(parts[2]["isExternal"], true);
}

#[test]
fn source_goes_down_to_the_line_even_in_an_async_method() {
    let lines_of = |ty, id: &str| with_uid(file(ty), &format!("{ty}.{id}"))["source"].clone();
    let expected = json!({
        "repo": "https://github.com/example/zoo.git",
        "revision": "0123456789abcdef0123456789abcdef01234567",
        "path": "Zoo/Animals.cs",
        "startLine": 52,
        "endLine": 52,
    });
    assert_eq!(lines_of("Zoo.Animals.Cat", "Speak(System.Int32)"), expected);
    let source = std::fs::read_to_string(fixture("src/Zoo/Signatures.cs")).unwrap();
    let line = source.lines().position(|line| line.contains("FetchAsync")).unwrap() + 1;
    assert_eq!(
        lines_of("Zoo.Signatures.Shapes", "FetchAsync``1(System.Threading.CancellationToken)")["startLine"],
        line
    );
}
