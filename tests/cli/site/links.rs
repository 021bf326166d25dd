//! Where the links of articles lead, and what is said of those that lead nowhere.

use super::{article, assert_has, docfx_json, docset, docset_of_zoo, links_in};

#[test]
fn a_link_names_a_file_or_an_address() {
    let text = "[a](../b%20c.md?x=1#top) [a](~/guide/index.md) [a](../b%20c.html) [a](./) [a](index) ![a](../images/p.png) [a](/root.md) [a](#own)\n\n# Own";
    let scratch = docset(&[("guide/a.md", text), ("guide/index.md", ""), ("b c.md", ""), ("images/p.png", "")]);
    scratch.run(&["site", "--strict"]);
    let wanted = [
        "../b%20c.html?x=1#top",
        "index.html",
        "../b%20c.html",
        "index.html",
        "index.html",
        "../images/p.png",
        "/root.md",
        "#own",
    ];
    assert_eq!(links_in(&article(&scratch, "guide/a.html")), wanted);
}

#[test]
fn a_broken_link_is_a_warning_with_its_line_and_near_names() {
    let text = "[a](Feeding.md)\n\n[b](guide/feeding.md#hey)\n\n[c](#nowhere)\n\n<xref:Zoo.Animals.Cta>\n\n[d](docfx.json) @nobody";
    let scratch = docset_of_zoo("", &[("a.md", text), ("guide/feeding.md", "## Hay")]);
    let said = scratch.run(&["site"]).stderr;
    let wanted = [
        "a.md:1",
        "did you mean guide/feeding.md?",
        "a.md:3",
        "did you mean #hay?",
        "a.md:5",
        "a.md:7",
        "Zoo.Animals.Cat",
        "a.md:9",
        "docfx.json is not a part of the site",
    ];
    assert_has(&said, &wanted);
    assert!(!said.contains("nobody"), "{said}");
}

#[test]
fn a_uid_is_the_sites_own_or_a_maps_or_else_one_of_dotnet() {
    let map = "### YamlMime:XRefMap\nreferences:\n- uid: System.Guid\n  name: Guid\n  href: https://example.org/guid\n- uid: own\n  href: https://example.org/own";
    let text = "---\nuid: own\n---\n<xref:own> <xref:System.Guid> <xref:System.Collections.Generic.Dictionary`2> <xref:System.String.Split*>";
    let scratch =
        docset(&[("docfx.json", &docfx_json(false, r#""xref": "map.yml","#)), ("map.yml", map), ("a.md", text)]);
    scratch.run(&["site", "--strict"]);
    let (page, learn) = (article(&scratch, "a.html"), "https://learn.microsoft.com/dotnet/api/system");
    let wanted = [
        "a.html",
        "https://example.org/guid",
        &format!("{learn}.collections.generic.dictionary-2"),
        &format!("{learn}.string.split"),
    ];
    assert_eq!(links_in(&page), wanted);
    assert_has(&page, &["Dictionary&lt;,&gt;", ">Split<"]);

    scratch.write("a.md", "<xref:Microsoft.Extensions.Logging.ILogger>\n<xref:Microsoft.Xna.Framework.Game>");
    assert_has(&scratch.run(&["site"]).stderr, &["a.md:2"]);
    assert_eq!(links_in(&article(&scratch, "a.html")).len(), 1);
}

#[test]
fn a_broken_link_starts_from_the_page_that_shows_it() {
    let scratch = docset(&[
        ("a/b.md", "[a](~/gone.yml#x) [a](./gone.md) [!INCLUDE [c](../c/d.txt)]"),
        ("c/d.txt", "[a](gone.md)"),
    ]);
    scratch.run(&["site"]);
    assert_eq!(links_in(&article(&scratch, "a/b.html")), ["../gone.yml#x", "./gone.md", "../c/gone.md"]);
}

#[test]
fn a_redirect_to_a_page_that_the_site_lacks_is_a_warning_unless_it_leaves_the_site() {
    let scratch =
        docset(&[("a.md", "---\nredirect_url: gone.html\n---"), ("b.md", "---\nredirect_url: ../v2/b.html\n---")]);
    let said = scratch.run(&["site"]).stderr;
    assert!(said.contains("a.md:1") && !said.contains("b.md"), "{said}");
    assert_has(&scratch.read("_site/a.html"), &["url=gone.html\"", "moved to gone.html"]);
    assert_has(&scratch.read("_site/b.html"), &["<a href=\"../v2/b.html\">"]);
}

#[test]
fn of_two_articles_with_one_uid_the_first_has_it() {
    let scratch = docset(&[("a.md", "---\nuid: x\n---"), ("b.md", "---\nuid: x\n---\n@x")]);
    assert_has(&scratch.run(&["site"]).stderr, &["b.md:1", "a.md has the UID x too"]);
    assert_eq!(links_in(&article(&scratch, "b.html")), ["a.html"]);
}

#[test]
fn an_article_without_a_title_is_named_by_its_uid_and_its_anchors_are_checked() {
    let scratch = docset(&[("a.md", "---\nuid: the.hay\n---\n## Bales"), ("b.md", "@the.hay\n\n<xref:the.hay#bale>")]);
    assert_has(&scratch.run(&["site"]).stderr, &["b.md:3", "did you mean #bales?"]);
    assert_has(&article(&scratch, "b.html"), &[">the.hay</a>"]);
}
