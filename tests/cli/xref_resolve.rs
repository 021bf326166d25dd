//! `xref resolve`, with a test for each example of the xref specification and the metadata format's references.

mod prose;

use serde_json::{Value, json};

use crate::xref_site::{Site, assert_says};

const LION: &str = "---\nuid: lion\ntitle: Lions\nfullName: Lions of the savanna\nauthor: Keeper\n---\n# Lions\n";
const API: &str = r#"{"references": [
    {"uid": "Zoo.Herd`1", "name": "Herd<T>", "href": "https://zoo.example/herd"},
    {"uid": "Zoo.Herd`1.#ctor", "name": "Herd()", "href": "https://zoo.example/herd#new"},
    {"uid": "Zoo.Herd`1.Zoo#IPen#Open", "name": "Open()", "href": "https://zoo.example/herd#open"},
    {"uid": "Zoo.Cat", "name": "Cat", "href": "https://zoo.example/cat", "alias": ["Kitty"]},
    {"uid": "Zoo.Cat.Speak(System.Int32)", "name": "Speak(int)", "href": "https://zoo.example/cat#speak"},
    {"uid": "Zoo.Dog.Speak", "name": "Speak()", "href": "https://zoo.example/dog#speak"},
    {"uid": "Zoo.Ghost", "name": "Ghost"},
    {"uid": "System.Int32", "name": "int", "href": "https://zoo.example/int"},
    {"uid": "a{b}", "name": "Braces", "href": "https://zoo.example/braces"},
    {"uid": "lion", "name": "Elsewhere", "href": "https://zoo.example/lion"}
]}"#;

fn with_page(page: &str) -> Site {
    Site::new(&[("in/cats/lion.md", LION), ("in/page.md", page), ("api.json", API)])
}

#[track_caller]
fn markdown(page: &str) -> String {
    let site = with_page(page);
    site.run("resolve in -o out --xref api.json --strict");
    site.read("out/page.md")
}

fn log(site: &Site) -> Vec<Value> {
    site.read("out/.errors.log").lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn a_header_defines_a_uid_that_hides_an_external_one() {
    let site = with_page("See @lion");
    site.run("resolve in -o out --xref api.json --to json");
    assert_eq!(site.json("out/page.json"), json!({"content": "<p>See <a href=\"cats/lion.md\">Lions</a></p>\n"}));
    assert_eq!(site.json("out/cats/lion.json")["content"], "<h1>Lions</h1>\n");
    let entry = json!({"uid": "lion", "href": "cats/lion.md", "name": "Lions", "fullName": "Lions of the savanna"});
    assert_eq!(site.json("out/.xrefmap.json"), json!({"references": [entry]}));
    let dependencies = json!({"page.md": [{"source": "cats/lion.md", "type": "UidInclusion"}]});
    assert_eq!(
        site.json("out/build.manifest"),
        json!({"dependencies": dependencies, "outputs": ["cats/lion.json", "page.json"]})
    );
    assert!(log(&site).is_empty());
}

#[test]
fn options_choose_the_text_and_a_bookmark_the_place() {
    for (typed, link) in [
        ("<xref:lion?displayProperty=fullName>", "[Lions of the savanna](cats/lion.md)"),
        ("<xref:lion?displayProperty=fullName#mane>", "[Lions of the savanna](cats/lion.md#mane)"),
        ("@lion?displayProperty=fullName#mane", "[Lions of the savanna](cats/lion.md#mane)"),
        ("@{lion}?displayProperty=author", "[Keeper](cats/lion.md)"),
        ("@lion?displayProperty=none&view=2", "[Lions](cats/lion.md?view=2)"),
        ("@\"lion?text=big%20cats&displayProperty=fullName\"", "[big cats](cats/lion.md)"),
        ("[big cats](xref:lion?displayProperty=fullName)", "[big cats](cats/lion.md)"),
        ("[](xref:lion?displayProperty=fullName)", "[Lions of the savanna](cats/lion.md)"),
        ("<xref href=\"lion#mane\"></xref>", "[Lions](cats/lion.md#mane)"),
    ] {
        assert_eq!(markdown(typed), link);
    }
}

#[test]
fn a_hash_in_a_uid_works_escaped_or_not() {
    assert_eq!(
        markdown("<xref:Zoo.Herd%601.%23ctor> @Herd.#ctor"),
        ["[Herd()](https://zoo.example/herd#new)"; 2].join(" ")
    );
    assert_eq!(markdown("@{Zoo.Herd`1.Zoo#IPen#Open}"), "[Open()](https://zoo.example/herd#open)");
}

#[test]
fn braces_enclose_a_uid_and_compose_a_generic_type() {
    assert_eq!(markdown("@{{ a{b} }}"), "[Braces](https://zoo.example/braces)");
    let site = with_page("[Herd](@{Zoo.Herd`1})<[Herd](@{Herd`1})<@{int}>>");
    site.run("resolve in -o out --xref api.json --to json");
    let (herd, int) = ("<a href=\"https://zoo.example/herd\">Herd</a>", "<a href=\"https://zoo.example/int\">int</a>");
    assert_eq!(site.json("out/page.json")["content"], format!("<p>{herd}&lt;{herd}&lt;{int}&gt;&gt;</p>\n"));
}

#[test]
fn ids_and_aliases_are_looked_up_from_the_pages_item() {
    let page = markdown("---\nuid: Zoo.Cat\n---\n@Speak, @{Speak (int)}, @Herd and @Dog.Speak()");
    let speak = "[Speak(int)](https://zoo.example/cat#speak)";
    let others = "[Herd&lt;T&gt;](https://zoo.example/herd) and [Speak()](https://zoo.example/dog#speak)";
    assert_eq!(page, format!("---\nuid: Zoo.Cat\n---\n{speak}, {speak}, {others}"));
    assert_eq!(markdown("@{Zoo.Kitty} @{Ghost}"), "[Cat](https://zoo.example/cat) Ghost");
}

#[test]
fn a_name_that_fits_two_items_is_a_note() {
    let site = with_page("@{Speak}");
    assert_says(&site.run("resolve in -o out --xref api.json --strict"), "could also be");
    assert_eq!(log(&site)[0][1], "ambiguous-uid");
}

#[test]
fn an_unknown_uid_stays_as_typed_and_fails_a_strict_run() {
    let site = with_page("Thanks, @someone.\nSee <xref:lions>");
    let said = site.run("resolve in -o out --to json");
    assert_says(&said, "in/page.md:2:5: Cannot find uid 'lions'");
    assert_says(&said, "did you mean lion?");
    assert_eq!(site.json("out/page.json")["content"], "<p>Thanks, @someone.\nSee &lt;xref:lions&gt;</p>\n");
    let message = "Cannot find uid 'lions' using xref '<xref:lions>'";
    assert_eq!(log(&site), [json!(["warning", "uid-not-found", message, "page.md", 2, 5])]);
    assert_says(&site.exits(1, "resolve in -o out --to json --strict"), "uid-not-found");
}

#[test]
fn data_files_define_uids_and_refer_to_them() {
    let site = Site::new(&[
        ("in/a.json", r#"{"$schema": "s", "uid": "ape", "title": "Apes", "summary": "    Ook `ook`!"}"#),
        ("in/b.yml", "#YamlMime:Animal\nuid: bat\ntitle: 1.10\nsummary: Not an [ape](a.json), nor @Ape.Kid\n"),
        ("in/c/c.yml", "---\n### YamlMime:Family\nkids:\n- uid: Ape.Kid\n  xref: bat\nxref: nobody\n"),
        ("in/plain.json", r#"{"uid": "not-data"}"#),
    ]);
    site.run("resolve in -o out --to json");
    assert_eq!(site.column("out/.xrefmap.json", "href"), ["c/c.yml#ape-kid", "a.json", "b.yml"]);
    let bat = "<p>Not an <a href=\"a.json\">ape</a>, nor <a href=\"c/c.yml#ape-kid\">Ape.Kid</a></p>\n";
    assert_eq!(site.column("out/.xrefmap.json", "summary")[1..], ["<pre><code>Ook `ook`!\n</code></pre>\n", bat]);
    let entry = json!({"uid": "bat", "href": "../b.yml", "name": "1.10", "summary": bat});
    assert_eq!(site.json("out/c/c.json"), json!({"kids": [{"uid": "Ape.Kid", "xref": entry}], "xref": "nobody"}));
    assert_eq!(
        log(&site),
        [json!(["warning", "uid-not-found", "Cannot find uid 'nobody' using xref 'nobody'", "c/c.yml", 6])]
    );
}

#[test]
fn maps_count_in_order_and_link_from_their_own_folder() {
    let map =
        |name| format!("references:\n- {{uid: x, name: {name}, href: x.html}}\n- {{uid: {name}, href: /{name}}}\n");
    let site = Site::new(&[("in/docfx.yml", "xref:\n- api/one.yml\n- two.yml\n"), ("in/guide/a.md", "@x @two")]);
    ["in/api/one", "in/two", "flag"]
        .iter()
        .for_each(|path| site.write(&format!("{path}.yml"), map(path.rsplit('/').next().unwrap())));
    site.run("resolve in -o out");
    assert_eq!(site.read("out/guide/a.md"), "[one](../api/x.html) [two](/two)");
    site.run("resolve in -o out --xref flag.yml");
    assert_eq!(site.read("out/guide/a.md"), "[flag](../x.html) [two](/two)");
}

#[test]
fn a_page_gets_the_highest_version_that_it_shares_else_the_highest() {
    let site = Site::new(&[
        ("in/DocFX.yml", "monikers:\n  old/**: [zoo-1.0, zoo-2.0]\n  zoo-9.0: nine/*.md\n"),
        ("in/old/a.md", "---\nuid: a\ntitle: Old\n---\n"),
        ("in/nine/a.md", "---\nuid: a\ntitle: Nine\n---\n"),
        ("in/ten.md", "---\nuid: a\ntitle: Ten\nmonikers: [zoo-3.0, zoo-10.0]\n---\n"),
        ("in/farm.md", "---\nuid: a\ntitle: Farm\nmonikers: farm-99.0\n---\n"),
        ("in/two.md", "---\nmonikers: zoo-2.0\n---\n@a"),
        ("in/nine/b.md", "@a"),
        ("in/other.md", "---\nmonikers: [park-1.0]\n---\n@a"),
    ]);
    site.run("resolve in -o out --strict");
    for (page, link) in [("two", "[Old](old/a.md)"), ("nine/b", "[Nine](a.md)"), ("other", "[Ten](ten.md)")] {
        assert_says(&site.read(&format!("out/{page}.md")), link);
    }
}

#[test]
fn external_entries_have_versions_too() {
    let site = Site::new(&[("in/old.md", "---\nmonikers: zoo-1.0\n---\n@x"), ("in/any.md", "@x")]);
    site.write("x.yml", "references: [{uid: x, href: x}]");
    site.run("map x.yml --base-url /1 --moniker zoo-1.0 -o 1.json");
    site.run("map x.yml --base-url /2 --moniker zoo-2.0 -o 2.json");
    site.run("map 1.json 2.json 1.json -o both.json");
    assert_eq!(site.column("both.json", "monikers"), [json!(["zoo-1.0"]), json!(["zoo-2.0"])]);
    site.run("resolve in -o out --xref both.json");
    assert_says(&site.read("out/old.md"), "[x](/1/x)");
    assert_eq!(site.read("out/any.md"), "[x](/2/x)");
}

#[test]
fn a_uid_defined_twice_is_a_warning_and_the_first_wins() {
    let site = with_page("@lion");
    site.write("in/z.md", "---\ntitle: Late\nuid: lion\n---\n");
    site.exits(1, "resolve in -o out --strict");
    assert_eq!(
        log(&site),
        [json!(["warning", "duplicate-uid", "UID 'lion' is already defined in 'cats/lion.md'", "z.md", 3])]
    );
    assert_eq!(site.read("out/page.md"), "[Lions](cats/lion.md)");
    assert_eq!(site.column("out/.xrefmap.json", "name"), ["Lions"]);
}

#[test]
fn every_other_byte_and_file_stays() {
    let site = with_page("");
    let page = |link| format!("\u{feff}---\r\nNo header\r\n---\r\n* {link}  \r\n\r\n~~~\r\n@lion\r\n~~~");
    let utf16 = |text: String| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    site.write("in/a.md", page("@lion"));
    site.write("in/b.md", utf16(page("@lion")));
    site.write("in/logo.png", b"\x89PNG");
    site.run("resolve in -o out");
    assert_eq!(site.read("out/a.md"), page("[Lions](cats/lion.md)"));
    assert_eq!(std::fs::read(site.path("out/b.md")).unwrap(), utf16(page("[Lions](cats/lion.md)")));
    assert_eq!(std::fs::read(site.path("out/logo.png")).unwrap(), b"\x89PNG");
}

#[test]
fn a_file_name_is_escaped_in_its_link() {
    let site = Site::new(&[("in/C# (new) 100%.md", "---\nuid: c\ntitle: No\n---\n"), ("in/a.md", "@c")]);
    site.run("resolve in -o out");
    assert_eq!(site.read("out/a.md"), "[No](C%23%20%28new%29%20100%25.md)");
}

#[test]
fn names_stay_text_and_a_script_is_not_linked() {
    let site =
        Site::new(&[("in/a.md", "@x @y\n\n<div>@{x}</div>\n"), ("in/d.json", r#"{"$schema": "s", "xref": "y"}"#)]);
    let entries =
        json!([{"uid": "x", "name": "<b>](z)", "href": "x\"><b>"}, {"uid": "y", "href": " JavaScript:alert(1)"}]);
    site.write("map.json", json!({"references": entries}).to_string());
    assert_says(&site.run("resolve in -o out --xref map.json --to json"), "unsafe-link");
    let x = "<a href=\"x%22%3E%3Cb%3E\">&lt;b&gt;](z)</a>";
    assert_eq!(site.json("out/a.json")["content"], format!("<p>{x} y</p>\n<div>{x}</div>\n"));
    assert_eq!(site.json("out/d.json")["xref"], json!({"uid": "y"}));
}

#[test]
fn a_malformed_file_is_named_with_its_line_and_earlier_output_stays() {
    for (name, text, place) in [
        ("in/bad.md", "---\ntitle: a\nuid: b: c\n---\n", "in/bad.md:3:"),
        ("in/bad.md", "---\ntitle: a\nuid: [b]\n---\n", "in/bad.md:3:"),
        ("in/bad.json", "{\"$schema\": \"s\",\n\"uid\": }", "in/bad.json:2:"),
        ("in/bad.yml", "#YamlMime:Animal\n7\n", "in/bad.yml:1:"),
        ("in/docfx.yml", "a: 1\nxref: b: c\n", "in/docfx.yml:2:"),
        ("api.json", "{\"references\": [\n{\"name\": \"x\"}]}", "api.json:2:"),
    ] {
        let site = with_page("@lion");
        site.run("resolve in -o out --xref api.json");
        site.write("in/page.md", "changed");
        site.write(name, text);
        assert_says(&site.exits(1, "resolve in -o out --xref api.json"), place);
        assert_eq!(site.read("out/page.md"), "[Lions](cats/lion.md)");
    }
}

#[test]
fn output_inside_the_docset_is_not_read_back() {
    let site = with_page("@lion");
    for output in ["in/out", "in/out", "in/other"] {
        site.run(&format!("resolve in -o {output} --strict"));
    }
    assert!(!site.path("in/out/out").exists() && !site.path("in/other/out").exists());
}

#[test]
fn the_docset_is_never_overwritten_and_no_two_files_share_a_name() {
    let site = with_page("@lion");
    assert_says(&site.exits(2, "resolve in -o ./in"), "holds the docset");
    assert_says(&site.exits(2, "resolve in -o in/cats"), "is part of the docset");
    assert_says(&site.exits(3, "resolve nowhere -o out"), "nowhere does not exist");
    site.write("in/page.yml", "#YamlMime:Animal\nuid: p\n");
    assert_says(&site.exits(1, "resolve in -o out --to json"), "would both be written as page.json");
}

#[test]
fn a_page_that_is_gone_leaves_the_output() {
    let site = with_page("@lion");
    site.run("resolve in -o out");
    std::fs::remove_file(site.path("in/cats/lion.md")).unwrap();
    site.run("resolve in -o out");
    assert!(!site.path("out/cats/lion.md").exists());
    assert_eq!(site.read("out/page.md"), "@lion");
}
