//! Where the links of Markdown pages lead.

use std::collections::{BTreeMap, BTreeSet};

use percent_encoding::percent_decode_str;
use pulldown_cmark::{Event, Options, Parser, Tag};
use serde_json::json;

use super::{assert_in_order, write_with_comments, write_zoo};
use crate::support::Scratch;

/// Returns how many links within the site there are.
fn follow_links(scratch: &Scratch) -> usize {
    let files = scratch.tree("api").into_iter().filter(|(name, _)| name.ends_with(".md"));
    let pages: BTreeMap<_, _> = files.map(|(name, bytes)| (name, String::from_utf8(bytes).unwrap())).collect();
    let mut count = 0;
    for (name, page) in &pages {
        let anchors: Vec<_> = page.split("<a id=\"").skip(1).map(|rest| rest.split('"').next()).collect();
        assert_eq!(anchors.len(), BTreeSet::from_iter(&anchors).len(), "{name} has an anchor twice");
        for event in Parser::new_ext(page, Options::ENABLE_TABLES) {
            if let Event::Start(Tag::Link { dest_url, .. }) = event
                && !dest_url.starts_with("https://")
            {
                let (file, anchor) = dest_url.split_once('#').unwrap_or((&dest_url, ""));
                let file = percent_decode_str(if file.is_empty() { name } else { file }).decode_utf8().unwrap();
                let has_anchor = |page: &String| anchor.is_empty() || page.contains(&format!("<a id=\"{anchor}\">"));
                assert!(pages.get(&*file).is_some_and(has_anchor), "{dest_url} in {name}");
                count += 1;
            }
        }
    }
    count
}

#[test]
fn every_link_leads_to_a_page_and_an_anchor_in_every_layout() {
    for options in [
        &[][..],
        &["--private", "--global-namespace-id", "index"],
        &["--private", "--member-layout", "separatePages", "--namespace-layout", "nested"],
        &["--filter", "filter.yml"],
    ] {
        let scratch = Scratch::new();
        scratch.write("filter.yml", "apiRules:\n- exclude:\n    uidRegex: Herd|Shift|Feed\n");
        write_zoo(&scratch, "markdown", options);
        assert!(follow_links(&scratch) > 300, "{options:?}");
    }
}

#[test]
fn what_has_no_place_on_the_site_is_code() {
    let scratch = Scratch::new();
    let crefs = ["M:Zoo.Animals.Mole.Dig", "T:Zoo.Animals.IHidden", "T:Other.Thing`1", "!:Gone", "N:Other"];
    let summary = crefs.map(|cref| format!("<see cref='{cref}'/>")).join(" ");
    let comment = format!("<member name='T:Zoo.Animals.Cat'><summary>{summary}</summary></member>");
    let run = write_with_comments(&scratch, "markdown", &comment, &[]);
    assert_in_order(&scratch.read("api/Zoo.Animals.Cat.md"), &["\n`Mole.Dig()` `IHidden` `Thing` `Gone` `Other`\n"]);
    assert!(run.stderr.contains("1 cref in a comment leads nowhere: Gone (on Zoo.Animals.Cat)"), "{}", run.stderr);
}

#[test]
fn a_map_comes_after_the_site_and_before_learn() {
    let scratch = Scratch::new();
    let entries = [
        ("Zoo.Core.Creature`1", "creature.html"),
        ("Other.Thing", "thing.html#top"),
        ("System.IDisposable", "disposable.html"),
        ("Zoo.Animals.Animal", "animal.html"),
        ("Other.Script", "javascript:alert(1)"),
    ];
    let references = entries.map(|(uid, href)| json!({"uid": uid, "href": href, "name": "Named"}));
    scratch.write("map.json", json!({"baseUrl": "https://docs.example/", "references": references}).to_string());
    let comment = "<member name='T:Zoo.Animals.Cat'><summary><see cref='T:Other.Thing'/> <see cref='T:Other.Script'/></summary></member>";
    write_with_comments(&scratch, "markdown", comment, &["--xref", "map.json"]);
    assert_in_order(
        &scratch.read("api/Zoo.Animals.Cat.md"),
        &[
            "[Named](https://docs.example/thing.html#top) `Script`",
            "[Creature&lt;Guid>](https://docs.example/creature.html) → [Animal](Zoo.Animals.Animal.md)",
            "(https://learn.microsoft.com/dotnet/api/system.icomparable-1), [IDisposable](https://docs.example/disposable.html)",
        ],
    );

    scratch.write("map.json", "{\"references\": []}");
    scratch.run(&["docfx", "lib", "--output-format", "markdown", "--xref", "map.json"]);
    assert!(!scratch.read("api/Zoo.Animals.Cat.md").contains("docs.example"));
}

#[test]
fn an_article_leads_to_the_markdown_pages_of_its_docset() {
    let (scratch, zoo) = (Scratch::new(), crate::support::fixture("zoo"));
    scratch.run(&["docfx", &zoo, "--output-format", "markdown", "-o", "docs/api"]);
    scratch.run(&["xref", "map", &zoo, "--base-url", "api/", "-o", "map.json"]);
    scratch.write("docs/guide.md", "<xref:Zoo.Animals.Cat> <xref:Zoo.Animals.Cat.Speak*>");
    scratch.run(&["xref", "resolve", "docs", "-o", "site", "--xref", "map.json"]);
    let guide = scratch.read("site/guide.md");
    assert_eq!(guide, "[Cat](api/Zoo.Animals.Cat.md) [Speak](api/Zoo.Animals.Cat.md#Zoo_Animals_Cat_Speak_)");
    assert!(scratch.read("site/api/Zoo.Animals.Cat.md").contains("<a id=\"Zoo_Animals_Cat_Speak_\">"));
}
