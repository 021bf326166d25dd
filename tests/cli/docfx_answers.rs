//! `docfx` on Zoo, against what docfx 2.81.0 wrote, in every field that does not need the reference pack.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::read_to_string;

use serde_json::{Value, json};

use crate::support::{Scratch, fixture, parse_yaml};

/// Items that docfx gets wrong, by the start of their UID. docs/docfx-differences.md lists why, and `docfx.rs`
/// and `comments/` have the right values.
const DOCFX_DEFECTS: [&str; 12] = [
    "Zoo.Animals.AnimalExtensions.get_IsAsleep",
    "Zoo.Comments.Keeper.Part",
    "Zoo.Comments.Keeper.Treat",
    "Zoo.Omissions.Grid.Zoo#Omissions#IShelf{System#Int64}#get_Item",
    "Zoo.Signatures.Constants.Price",
    "Zoo.Signatures.Metres.Zero",
    "Zoo.Signatures.Metres.op_Addition(",
    "Zoo.Signatures.Metres.op_CheckedAddition",
    "Zoo.Signatures.Shapes.Call",
    "Zoo.Vb.Barn.Unlock",
    "Zoo.Vb.Barn.get_Hay",
    "Zoo.Vb.Barn.set_Hay",
];

/// Items whose declaration names a member of an enum of .NET.
const NAME_ENUMS_OF_DOTNET: [&str; 4] =
    ["Zoo.Animals.Animal", "Zoo.Animals.Mole.Dig", "Zoo.Core.CareAttribute", "Zoo.Signatures.Shapes.Defaults"];

const PROSE: [&str; 6] = ["summary", "remarks", "example", "exceptions", "seealso", "description"];

type Files = BTreeMap<String, Value>;

fn recorded(folder: &str) -> Files {
    let mut archive = zip::ZipArchive::new(File::open(fixture("answers/docfx.zip")).unwrap()).unwrap();
    let names: Vec<_> = archive.file_names().map(|name| name.unwrap().into_owned()).collect();
    let in_folder = names.iter().filter_map(|name| Some((name, name.strip_prefix(folder)?.strip_prefix('/')?)));
    in_folder
        .map(|(name, file)| (file.to_owned(), parse_yaml(&read_to_string(archive.by_name(name).unwrap()).unwrap())))
        .collect()
}

fn by_uid<'a>(files: &'a Files, section: &str) -> BTreeMap<&'a str, &'a Value> {
    let pages = files.iter().filter(|(name, _)| *name != "toc.yml").filter_map(|(_, page)| page[section].as_array());
    pages.flatten().map(|item| (item["uid"].as_str().unwrap(), item)).filter(|(uid, _)| is_sound(uid)).collect()
}

fn is_sound(uid: &str) -> bool {
    !DOCFX_DEFECTS.iter().any(|start| uid.starts_with(start))
        && !uid.contains("k__BackingField")
        && !uid.contains(".get_Item")
}

/// Whether the item overrides or implements, at any remove, a member of .NET.
fn leads_to_dotnet(item: &Value, items: &BTreeMap<&str, &Value>) -> bool {
    let inherited =
        item["overridden"].as_str().or_else(|| item["implements"][0].as_str().filter(|_| item["children"].is_null()));
    inherited.is_some_and(|uid| {
        uid.starts_with("System.") || items.get(uid).is_some_and(|base| leads_to_dotnet(base, items))
    })
}

fn remove_everywhere(value: &mut Value, keys: &[&str]) {
    match value {
        Value::Object(fields) => {
            fields.retain(|key, _| !keys.contains(&key.as_str()));
            fields.values_mut().for_each(|inner| remove_everywhere(inner, keys));
        }
        Value::Array(items) => items.iter_mut().for_each(|inner| remove_everywhere(inner, keys)),
        // docfx writes text that looks like a number or a boolean without quotes.
        Value::Bool(_) | Value::Number(_) => *value = value.to_string().into(),
        _ => {}
    }
}

/// An item without what comes from .NET. `recorded` is docfx's version of it.
fn comparable(item: &Value, recorded: &Value, all_recorded: &BTreeMap<&str, &Value>) -> Value {
    let mut item = item.clone();
    let uid = recorded["uid"].as_str().unwrap();
    remove_everywhere(&mut item, if leads_to_dotnet(recorded, all_recorded) { &PROSE } else { &[] });
    if NAME_ENUMS_OF_DOTNET.iter().any(|name| uid.split('(').next() == Some(name)) {
        remove_everywhere(&mut item, &["content", "content.vb"]);
    }
    let is_member = recorded["children"].is_null();
    item.as_object_mut().unwrap().retain(|key, value| match (key.as_str(), value) {
        ("source", _) => !recorded["source"].is_null(),
        ("overridden", Value::String(uid)) => !uid.starts_with("System."),
        ("children" | "inheritance" | "inheritedMembers" | "implements", Value::Array(uids)) => {
            let is_known = |uid: &str| !uid.starts_with("System.") || key == "implements" && !is_member;
            uids.retain(|uid| uid.as_str().is_some_and(|uid| is_sound(uid) && is_known(uid)));
            !uids.is_empty()
        }
        // Only .NET says that `IEnumerable<T>` is covariant.
        ("extensionMethods", Value::Array(uids)) => {
            uids.retain(|uid| !uid.as_str().unwrap().starts_with("System."));
            !uids.is_empty()
        }
        _ => true,
    });
    item
}

#[track_caller]
fn agrees_with_docfx(folder: &str, options: Value) {
    let scratch = Scratch::new();
    scratch.copy_fixture("zoo", "lib");
    let mut entry = json!({"src": [{"src": "lib", "files": ["*.dll"]}], "dest": "api"});
    entry.as_object_mut().unwrap().extend(options.as_object().unwrap().clone());
    scratch.write("docfx.json", json!({"metadata": [entry]}).to_string());
    scratch.run(&["docfx", "docfx.json"]);
    let ours: Files =
        scratch.tree("api").into_keys().map(|name| (name.clone(), scratch.yaml(&format!("api/{name}")))).collect();
    let theirs = recorded(folder);

    let (items, recorded_items) = (by_uid(&ours, "items"), by_uid(&theirs, "items"));
    assert!(items.keys().eq(recorded_items.keys()), "the UIDs differ: {:#?}", items.keys());
    assert!(items.len() > 200);
    for (uid, recorded) in &recorded_items {
        assert_eq!(comparable(items[uid], recorded, &recorded_items), comparable(recorded, recorded, &recorded_items));
    }

    let references = by_uid(&ours, "references");
    let of_zoo = by_uid(&theirs, "references").into_iter().filter(|(uid, _)| uid.starts_with("Zoo."));
    for (uid, recorded) in of_zoo {
        if uid.contains("CountLegs(") {
            continue; // Only the extension method of the covariant `IEnumerable<T>` leads to it.
        }
        let reference = references.get(uid).unwrap_or_else(|| panic!("no page refers to {uid}"));
        for field in [
            "name",
            "nameWithType",
            "fullName",
            "name.vb",
            "nameWithType.vb",
            "fullName.vb",
            "href",
            "spec.csharp",
            "spec.vb",
        ] {
            assert_eq!(reference[field], recorded[field], "{field} of the reference {uid}");
        }
    }

    assert_eq!(ours["toc.yml"], theirs["toc.yml"]);
    let listed = |manifest: &Value| {
        manifest
            .as_object()
            .unwrap()
            .keys()
            .filter(|uid| is_sound(uid))
            .cloned()
            .collect::<std::collections::BTreeSet<_>>()
    };
    assert_eq!(listed(&scratch.json("api/.manifest")), listed(&theirs[".manifest"]));
}

#[test]
fn with_no_options() {
    agrees_with_docfx("default", json!({}));
}

#[test]
fn with_private_members() {
    agrees_with_docfx("private", json!({"includePrivateMembers": true}));
}

#[test]
fn with_explicit_implementations() {
    agrees_with_docfx("explicit", json!({"includeExplicitInterfaceImplementations": true}));
}

#[test]
fn with_a_page_for_each_member() {
    agrees_with_docfx("pages", json!({"memberLayout": "separatePages"}));
}

#[test]
fn with_nested_namespaces() {
    agrees_with_docfx("nested", json!({"namespaceLayout": "nested"}));
}

#[test]
fn with_enums_as_declared() {
    agrees_with_docfx("declared", json!({"enumSortOrder": "declaringOrder"}));
}

#[test]
fn with_a_global_namespace() {
    agrees_with_docfx("global", json!({"globalNamespaceId": "Global"}));
}

#[test]
fn with_clr_type_names() {
    agrees_with_docfx("clr", json!({"useClrTypeNames": true}));
}

#[test]
fn without_the_default_filter() {
    agrees_with_docfx("unfiltered", json!({"disableDefaultFilter": true}));
}

#[test]
fn with_a_filter_file() {
    agrees_with_docfx("filter", json!({"filter": fixture("answers/filter.yml")}));
}

#[test]
fn an_xref_map_has_the_entries_of_docfx_build() {
    let scratch = Scratch::new();
    scratch.run(&["xref", "map", &fixture("zoo"), "-o", "map.json"]);
    let entries = |map: Value| -> BTreeMap<_, _> {
        let fields = |entry: &Value| {
            ["name", "href", "commentId", "fullName", "nameWithType", "name.vb"].map(|key| entry[key].clone())
        };
        let entries = map["references"]
            .as_array()
            .unwrap()
            .iter()
            .map(|entry| (entry["uid"].as_str().unwrap().to_owned(), fields(entry)));
        entries.filter(|(uid, _)| is_sound(uid)).collect()
    };
    let recorded = entries(parse_yaml(&std::fs::read_to_string(fixture("answers/xrefmap.yml")).unwrap()));
    assert!(recorded.len() > 400);
    assert_eq!(entries(scratch.json("map.json")), recorded);
}
