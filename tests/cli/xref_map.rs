//! `xref map` from other maps, DocFX metadata and docsets.

use std::io::{Cursor, Write};

use serde_json::{Value, json};

use crate::support::renamed;
use crate::xref_site::{Site, assert_says};

const HERD: &str = "### YamlMime:ManagedReference
items:
- {uid: Zoo.Herd`1, commentId: 'T:Zoo.Herd`1', name: Herd<T>, name.vb: Herd(Of T), summary: Many.}
- {uid: Zoo.Herd`1.Add(`0), name: Add(T), overload: Zoo.Herd`1.Add*}
references:
- {uid: System.Object, name: object}
- {uid: Zoo.Herd`1.Add*, name: Add, href: elsewhere.html, isExternal: true}
";

#[test]
fn the_first_entry_for_a_uid_wins_and_keeps_unknown_properties() {
    let site = Site::new(&[
        ("one.json", r#"{"references": [{"uid": "b", "href": "first", "isSpec": true, "tags": [1, {"a": null}]}]}"#),
        ("two.yml", "references:\n- {uid: b, href: late}\n- {uid: 1.10, name: No, href: ~}\n"),
    ]);
    site.run("map one.json two.yml -o xrefmap.yml");
    assert!(site.read("xrefmap.yml").starts_with("### YamlMime:XRefMap\nsorted: true\n"));
    site.run("map xrefmap.yml -o back.json");
    let b = json!({"uid": "b", "href": "first", "isSpec": "True", "tags": [1, {"a": null}]});
    assert_eq!(site.json("back.json"), json!({"references": [{"uid": "1.10", "name": "No"}, b]}));
}

#[test]
fn assemblies_alone_give_the_map_that_they_give_beside_another_input() {
    let site = Site::new(&[("empty.json", r#"{"references": []}"#)]);
    // Types whose UIDs begin with that of another, or are those of a namespace or a member.
    let names = [("Cat", "Ox!"), ("Mole", "Ox"), ("Herd`1", "Ox.A"), ("Parrot", "Ox-\u{ff21}"), ("Feather", "Ox-𝒳")];
    site.write("odd/Zoo.dll", renamed("zoo/Zoo.dll", &names));
    site.write("plain/Zoo.dll", renamed("zoo/Zoo.dll", &[]));
    let all_flags = [
        "",
        "--private --global-namespace-id Zoo.Animals.Animal --moniker a-1 --moniker b-2",
        "--addresses learn",
        "--base-url javascript:x",
    ];
    for (input, flags) in
        ["odd", "plain", "odd plain"].into_iter().flat_map(|input| all_flags.map(|flags| (input, flags)))
    {
        for ending in ["json", "yml"] {
            let warnings = |said: String| said.lines().filter(|line| line.starts_with("warning")).collect::<String>();
            let alone = warnings(site.run(&format!("map {input} {flags} -o alone.{ending}")));
            let merged = warnings(site.run(&format!("map {input} empty.json {flags} -o merged.{ending}")));
            assert_eq!(
                site.read(&format!("alone.{ending}")),
                site.read(&format!("merged.{ending}")),
                "{input} {flags}"
            );
            assert_eq!(alone, merged);
        }
        assert!(site.column("alone.json", "uid").len() > 100);
    }
}

#[test]
fn metadata_gives_the_pages_and_anchors_of_docfx_build() {
    let toc = "### YamlMime:TableOfContent\nitems:\n- uid: Zoo.Other\n";
    let site = Site::new(&[("site/api/Zoo.Herd-1.yml", HERD), ("site/api/toc.yml", toc)]);
    site.run("map site -o map.json");
    let anchors = ["", "#Zoo_Herd_1_Add__0_", "#Zoo_Herd_1_Add_"];
    assert_eq!(site.column("map.json", "href"), anchors.map(|anchor| format!("api/Zoo.Herd-1.html{anchor}")));
    site.run("map site/api/Zoo.Herd-1.yml -o map.json");
    let herd = json!({"uid": "Zoo.Herd`1", "name": "Herd<T>", "href": "Zoo.Herd-1.html", "commentId": "T:Zoo.Herd`1", "name.vb": "Herd(Of T)"});
    assert_eq!(site.json("map.json")["references"][0], herd);
}

#[test]
fn the_spec_dialect_is_read_as_yaml_and_json() {
    let items = json!([
        {"uid": "Zoo.Cat", "name.csharp": "Cat", "alias": ["Kitty"], "url": "Zoo.Cat.yml"},
        {"uid": "Zoo.Cat.Legs", "name": "Legs"},
        {"uid": "Zoo", "isExternal": true},
    ]);
    let yaml = "- uid: Zoo.Cat\n  name.csharp: Cat\n  alias: [Kitty]\n- {uid: Zoo.Cat.Legs, name: Legs}\n- {uid: Zoo, isExternal: true}\n";
    let site = Site::new(&[("json/Zoo.Cat.json", &format!("{items:#}")), ("yaml/Zoo.Cat.yml", yaml)]);
    for folder in ["json", "yaml"] {
        site.run(&format!("map {folder} -o map.json"));
        let cat = json!({"uid": "Zoo.Cat", "name": "Cat", "href": "Zoo.Cat.html", "alias": ["Kitty"]});
        let legs = json!({"uid": "Zoo.Cat.Legs", "name": "Legs", "href": "Zoo.Cat.html#Zoo_Cat_Legs"});
        assert_eq!(site.json("map.json")["references"], json!([cat, legs]));
    }
}

#[test]
fn a_base_url_goes_before_relative_links_only() {
    let site = Site::new(&[
        ("docs/guide/a.md", "---\nuid: a\n---\n"),
        (
            "b.yml",
            "baseUrl: https://b.example/api/\nreferences: [{uid: b, href: ../b.html}, {uid: c, href: 'javascript:c'}]",
        ),
    ]);
    assert_says(
        &site.run("map docs b.yml --base-url https://a.example/docs -o map.json"),
        "The link of uid 'c' is left out",
    );
    let hrefs = [json!("https://a.example/docs/guide/a.md"), json!("https://b.example/b.html"), Value::Null];
    assert_eq!(site.column("map.json", "href"), hrefs);
}

#[test]
fn redirections_bring_in_their_prefix_and_may_form_a_cycle() {
    let site = Site::new(&[
        ("a.yml", "redirections: [{uidPrefix: Zoo., href: b.yml}]\nreferences: [{uid: Top}]"),
        ("b.yml", "redirections: [{href: a.yml}]\nreferences: [{uid: Zoo.Cat}, {uid: Farm.Cow}]"),
    ]);
    site.run("map a.yml -o map.json");
    assert_eq!(site.column("map.json", "uid"), ["Top", "Zoo.Cat"]);
}

#[test]
fn a_zip_archive_of_maps_is_one_map() {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [("xrefmap.yml", "references: [{uid: a}]"), ("b.json", r#"{"references": [{"uid": "b"}]}"#)] {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    let site = Site::new(&[]);
    site.write("maps.zip", archive.finish().unwrap().into_inner());
    site.run("map maps.zip -o map.json");
    assert_eq!(site.column("map.json", "uid"), ["a", "b"]);
}

#[test]
fn a_yaml_map_may_have_more_entries_than_a_parser_expects() {
    let entries: String = (0..60_000).map(|n| format!("- uid: u{n}\n  href: h\n")).collect();
    let site = Site::new(&[("big.yml", &format!("references:\n{entries}"))]);
    assert_says(&site.run("map big.yml -o map.json"), "60,000 entries");
}

#[test]
fn what_is_no_map_is_an_error_that_says_why() {
    let site = Site::new(&[("empty.json", ""), ("other.json", "{}"), ("page.json", "<html>"), ("docs/a.md", "# A")]);
    site.write("good.yml", "references: [{uid: a}]");
    for (input, code, cause) in [
        ("empty.json", 1, "empty.json is empty"),
        ("other.json", 1, "other.json is not an xref map"),
        ("page.json", 1, "page.json is HTML"),
        ("docs", 2, "docs holds no assembly and defines no UID"),
        ("gone.json", 3, "gone.json does not exist"),
    ] {
        assert_says(&site.exits(code, &format!("map good.yml {input} -o map.json")), cause);
        assert!(!site.path("map.json").exists());
    }
    site.exits(1, "map other.json good.yml -o map.json --keep-going");
    assert_eq!(site.column("map.json", "uid"), ["a"]);
}

#[test]
fn the_output_may_be_standard_output_or_gzipped_and_its_flag_has_every_spelling() {
    let site = Site::new(&[("in/a.md", "---\nuid: a\n---\n")]);
    for flag in ["-o", "--out", "--output", "--out-dir"] {
        let printed = (*site).run(&["xref", "map", "in", flag, "-"]).stdout;
        assert_eq!(printed.split_whitespace().collect::<String>(), r#"{"references":[{"uid":"a","href":"a.md"}]}"#);
        site.run(&format!("resolve in {flag} to{flag}"));
        assert_eq!(site.column(&format!("to{flag}/.xrefmap.json"), "uid"), ["a"]);
    }
    site.run("map in -o map.yml.gz");
    let packed = std::fs::File::open(site.path("map.yml.gz")).unwrap();
    assert!(std::io::read_to_string(flate2::read::GzDecoder::new(packed)).unwrap().starts_with("### YamlMime:XRefMap"));
    site.exits(2, "resolve in -o -");
    assert!(!site.path("-").exists());
}

#[test]
fn of_two_properties_with_one_key_the_first_counts() {
    let others: String = (0..20).map(|number| format!(r#""k{number}": "first", "k{number}": "again", "#)).collect();
    let site = Site::new(&[("a.json", &format!(r#"{{"references": [{{"uid": "a", {others} "k0": "again"}}]}}"#))]);
    site.run("map a.json -o b.json");
    assert_eq!((site.read("b.json").matches("first").count(), site.read("b.json").matches("again").count()), (20, 0));
}

#[test]
fn a_package_by_name_is_no_path_even_if_it_ends_like_a_map() {
    let site = Site::new(&[("in/docfx.yml", "xref: nuget:Zoo.Json"), ("feed/empty.txt", "")]);
    for words in ["map nuget:Zoo.Json -o map.json", "resolve in -o out"] {
        let mut command = site.command();
        command.env("NUGET_PACKAGES", site.path("packages")).env("DLLMETA_CACHE", site.path("cache"));
        let output = command.arg("xref").args(words.split(' ')).args(["--source", "feed", "--offline"]).output();
        let said = String::from_utf8(output.unwrap().stderr).unwrap();
        assert!(said.contains("Zoo.Json") && said.contains("feed"), "{said}");
    }
}
