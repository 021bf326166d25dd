//! What a `docfx.json` says of the site.

use super::{article, assert_has, build_clone, docfx_json, docset, docset_of_zoo, links_in, make_clone, parts};
use crate::support::with_uid;

#[test]
fn files_go_where_their_mappings_and_groups_say() {
    let config = r#"{ "build": { "output": "out", "dest": "www", "groups": { "old": { "dest": "v1" } },
        "content": [{ "files": "*.md", "src": "a", "dest": "b/c" }, { "files": "*.md", "src": "d", "group": "old" }],
        "resource": { "files": "**", "src": "static", "dest": "." } } }"#;
    let renamed = "---\noutputFileName: other.html\n---\n";
    let scratch = docset(&[
        ("docfx.json", config),
        ("a/x.y.md", "X"),
        ("a/r.md", renamed),
        ("d/z.md", "Z"),
        ("static/CNAME", "zoo"),
    ]);
    scratch.run(&["site", "--strict"]);
    let files = scratch.tree("out/www");
    for name in ["b/c/x.y.html", "b/c/other.html", "v1/z.html", "CNAME", "404.html", "index.html"] {
        assert!(files.contains_key(name), "{name} is not among {:?}", files.keys());
    }
}

#[test]
fn the_site_itself_is_never_taken_for_content() {
    let scratch = docset(&[("index.md", "# Home")]);
    scratch.run(&["site"]);
    let first = scratch.tree("_site");
    scratch.write("index.md", "# Home\n");
    scratch.run(&["site", "--strict"]);
    scratch.run(&["site", "--strict", "-o", "again"]);
    assert_eq!(Vec::from_iter(scratch.tree("again").keys()), Vec::from_iter(first.keys()));
}

#[test]
fn api_pages_lie_where_content_would_put_their_yaml_and_left_over_yaml_is_passed_over() {
    let config = r#"{ "metadata": { "src": "lib/*.dll", "dest": "obj/yaml" },
        "build": { "content": [{ "files": "*.yml", "src": "obj/yaml", "dest": "reference" }, "index.md"] } }"#;
    let scratch = docset_of_zoo("", &[("docfx.json", config), ("index.md", "[Cat](obj/yaml/Zoo.Animals.Cat.yml)")]);
    assert!(!scratch.run(&["site"]).stderr.contains("obj"));
    let clean = scratch.tree("_site");
    assert_eq!(links_in(&article(&scratch, "index.html")), ["reference/Zoo.Animals.Cat.html"]);

    scratch.write("obj/yaml/Gone.yml", "### YamlMime:ManagedReference\nitems: []");
    scratch.write("obj/yaml/toc.yml", "- name: Gone\n  href: Gone.yml");
    assert!(!scratch.run(&["site"]).stderr.contains("Gone"));
    assert!(scratch.tree("_site") == clean);
}

#[test]
fn a_header_wins_over_file_metadata_and_that_over_global_metadata() {
    let more = r#""globalMetadata": { "_appTitle": "Inline" }, "globalMetadataFiles": "all.json",
        "fileMetadata": { "_appTitle": { "old/**": "Old", "old/b.md": "Later" } },"#;
    let files = [
        ("docfx.json", &*docfx_json(false, more)),
        ("all.json", r#"{ "_appTitle": "All", /* as in docfx.json */ }"#),
        ("a.md", "# A"),
        ("old/a.md", "---\ntitle: 1984\n---\n# A"),
        ("old/b.md", "# B"),
        ("old/c.md", "---\n_appTitle: Own\n---\n# C"),
    ];
    let scratch = docset(&files);
    scratch.run(&["site", "--strict"]);
    for (page, title) in [("a", "A | All"), ("old/a", "1984 | Old"), ("old/b", "B | Later"), ("old/c", "C | Own")] {
        assert_has(&parts(&scratch, &format!("{page}.html"))[0], &[&format!("<title>{title}</title>")]);
    }
}

#[test]
fn what_is_lost_gets_one_warning_each_and_what_changes_nothing_gets_none() {
    let idle = r#""postProcessors": [], "keepFileLink": false, "markdownEngineName": "markdig", "xref": [], "custom": {},
        "template": ["default", "modern"], "globalMetadata": { "pdf": false },"#;
    let filter = ("filter.yml", "### YamlMime:ManagedReference\napiRules: []");
    docset(&[("docfx.json", &docfx_json(false, idle)), ("a.md", "A"), filter]).run(&["site", "--strict"]);

    let lost = "\n\"contnet\": 1,\n\"postProcessors\": \"Minify\",\n\"template\": \"mine\",\n\"globalMetadata\": { \"pdf\": true },\n\"xref\": \"gone.yml\",";
    let files = [
        ("docfx.json", &*docfx_json(false, lost)),
        ("mine/partials/head.tmpl.partial", ""),
        ("mine/layout/_master.tmpl", ""),
        ("a/toc.md", "# [A](a.md)"),
        ("b/Type.yml", "#YamlMime:ApiPage"),
    ];
    let said = docset(&files).run_expecting(1, &["site", "--strict"]).stderr.replace('\\', "/");
    let wanted = [
        "docfx.json:3",
        "the option `contnet` is not supported",
        "docfx.json:4",
        "the plug-in Minify is not run",
        "mine loses layout/_master.tmpl, partials/head.tmpl.partial",
        "no PDF is made",
        "the site is built without this xref map",
        "a toc.md is not read",
        "`content` matches no article",
        "YAML files get no pages: b/Type.yml",
    ];
    assert_has(&said, &wanted);
}

#[test]
fn a_template_gives_its_styles_its_files_and_its_icon_links() {
    let script = "// Links\r\nexport default {\r\n\ticonLinks: [\r\n{icon:'github', href: 'https://example.com/a//b', title: \"Ours\"}, /* more */\r\n],\r\n}";
    let config = docfx_json(false, r#""template": ["modern", "mine"],"#);
    let files = [
        ("docfx.json", &*config),
        ("a/a.md", "A"),
        ("mine/public/main.js", script),
        ("mine/public/main.css", "p {}"),
        ("mine/logo.svg", ""),
    ];
    let scratch = docset(&files);
    scratch.run(&["site", "--strict"]);
    assert_has(
        &links_in(&parts(&scratch, "a/a.html")[0]).join(" "),
        &["../public/main.css", "../logo.svg", "https://example.com/a//b"],
    );
    assert!(!scratch.path("_site/public/main.js").exists());

    scratch.write("mine/public/main.js", "export default { start() { alert(1) } }");
    assert_has(&scratch.run(&["site"]).stderr, &["main.js:1", "this script is not run"]);
}

#[test]
fn the_listings_have_every_page_and_no_redirect() {
    let sitemap = r#""sitemap": { "baseUrl": "https://example.com/a&b", "priority": 0.5, "fileOptions": { "api/**.yml": { "priority": 0.1 } } },"#;
    let files = [
        ("a b.md", "---\nuid: ab\ndescription: \"Two\\nlines\"\n---\n# A [b]"),
        ("old.md", "---\nredirect_url: a b.md\n---"),
    ];
    let scratch = docset_of_zoo(sitemap, &files);
    scratch.run(&["site"]);
    let (sitemap, listing) = (scratch.read("_site/sitemap.xml"), scratch.read("_site/llms.txt"));
    assert_has(
        &sitemap,
        &[
            "<loc>https://example.com/a&amp;b/a%20b.html</loc><priority>0.5<",
            "Zoo.Animals.Cat.html</loc><priority>0.1<",
        ],
    );
    assert_has(&listing, &["- [A \\[b\\]](", "/a%20b.html.md): Two lines\n", "- [Zoo.Animals.Cat]("]);
    assert!(!sitemap.contains("old.html") && !listing.contains("old.html"));
    assert_has(&scratch.read("_site/old.html"), &["refresh", "a%20b.html"]);
    let map = scratch.yaml("_site/xrefmap.yml");
    assert_eq!(with_uid(&map["references"], "ab")["href"], "a%20b.html");
    assert_eq!(
        with_uid(&map["references"], "Zoo.Animals.Cat.Legs")["href"],
        "api/Zoo.Animals.Cat.html#Zoo_Animals_Cat_Legs"
    );
}

#[test]
fn the_authors_own_files_win_over_those_that_are_made() {
    let config = r#"{ "build": { "content": "*.md", "resource": ["*.{txt,html}", ".well-known/*"] } }"#;
    let files = [
        ("docfx.json", config),
        ("llms.txt", "Mine"),
        ("404.md", "Lost?"),
        ("a.md", "Article"),
        ("a.html", ""),
        (".well-known/x", ""),
    ];
    let scratch = docset(&files);
    assert_has(
        &scratch.run(&["site"]).stderr,
        &["a.html is left out, since a.md has its address", ".well-known/x is in a hidden folder"],
    );
    assert_eq!([scratch.read("_site/llms.txt"), scratch.read("_site/.nojekyll")], ["Mine", ""]);
    assert_has(&(article(&scratch, "404.html") + &article(&scratch, "a.html")), &["Lost?", "Article"]);
}

#[test]
fn a_page_links_to_its_file_unless_that_is_turned_off() {
    let moved = "---\n_gitContribute: { repo: 'https://gitlab.com/example/docs', branch: main }\n---";
    let scratch = docset(&[("a b.md", "A"), ("b.md", moved), ("c.md", "---\n_disableContribution: true\n---")]);
    make_clone(&scratch);
    build_clone(&scratch);
    assert_has(&scratch.read("_site/a b.html"), &["\"https://github.com/example/zoo/blob/trunk/a%20b.md\""]);
    assert_has(&scratch.read("_site/b.html"), &["\"https://gitlab.com/example/docs/-/blob/main/b.md\""]);
    assert!(!scratch.read("_site/c.html").contains("github.com"));
}

#[test]
fn an_overwrite_file_speaks_for_items_of_the_api() {
    let notes = "---\nuid: Zoo.Animals.Cat\nsummary: A *purring* one.\nremarks: *content\n---\nSee [home](../index.md).\n\n\
        ---\nuid: Zoo.Animals.Macaw\n---\nGossip.\n\n---\nuid: Zoo.Animals.Cta\n---\nLost.\n";
    let scratch = docset_of_zoo(r#""overwrite": "notes/*.txt","#, &[("notes/a.txt", notes), ("index.md", "")]);
    assert_has(
        &scratch.run(&["site"]).stderr,
        &["a.txt:1", "nothing has the UID Zoo.Animals.Cta", "did you mean Zoo.Animals.Cat"],
    );
    assert_has(
        &article(&scratch, "api/Zoo.Animals.Cat.html"),
        &["A <em>purring</em> one.", "<a href=\"../index.html\">home</a>"],
    );
    assert_has(&article(&scratch, "api/Zoo.Animals.Macaw.html"), &["Gossip."]);
}

#[test]
fn a_file_without_a_build_section_is_wrong_usage() {
    assert_has(
        &docset(&[("docfx.json", "{}")]).run_expecting(2, &["site"]).stderr,
        &["docfx.json has no `build` section"],
    );
}
