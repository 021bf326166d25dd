//! Headers, titles, headings, and what a document hands to the rest of the site.

use super::*;

#[test]
fn a_document_can_be_shared_between_threads() {
    let document = page("# A").document;
    assert_eq!(std::thread::scope(|scope| scope.spawn(|| document.render(&Echo).markdown).join().unwrap()), "# A\n");
}

#[test]
fn a_header_is_read_after_a_byte_order_mark_and_with_any_line_ends() {
    let Page { document, html, .. } = page("\u{feff}---\r\ntitle: one\r\ntitle: two\r\n...\r\n[a](a.md)\r\n");
    assert_eq!((&document.header["title"], &*html), (&"two".into(), "<p><a href=\"from-page-5\">a</a></p>"));
    assert_eq!(page("---\n---\n").html, "<hr><hr>");
}

#[test]
fn no_nul_reaches_the_page() {
    assert_eq!(html("a\0"), "<p>a\u{fffd}</p>");
}

#[test]
fn a_bad_header_is_a_warning_with_its_line() {
    let Page { html, warnings, .. } = page("---\nuid: a\ntitle: Cats: a guide\n---\ntext");
    assert_eq!(html, "<p>text</p>");
    assert!(warnings[0].starts_with("~/guide/page.md:3: the YAML header cannot be read"), "{warnings:?}");
    assert!(warnings[0].ends_with("title: \"Cats: a guide\""), "{warnings:?}");
}

#[test]
fn an_overwrite_file_is_divided_only_by_headers_with_a_uid() {
    let text = "---\r\nuid: A\r\nexample: [*content]\r\n---\r\none\n\n---\n\n```\n---\nuid: no\n---\n```\n---\nuid: B\n---\ntwo";
    let journal = Journal::default();
    let [first, second] = &sections(&journal, "a.md".as_ref(), text)[..] else { panic!("not two sections") };
    assert_eq!(Value::from(first.header.clone()), serde_json::json!({ "uid": "A", "example": [CONTENT] }));
    assert_eq!(
        (first.header_line, first.first_line, first.body),
        (1, 5, "one\n\n---\n\n```\n---\nuid: no\n---\n```\n")
    );
    assert_eq!((second.header_line, second.first_line, second.body, journal.warnings().len()), (14, 17, "two", 0));
}

#[test]
fn the_title_is_the_first_heading_of_the_first_level_wherever_it_is() {
    assert_eq!(page("text\n## Two\n# One *and* `only`\n# Later").document.title.unwrap(), "One and only");
    assert_eq!(page("<h1 align=center>Hay &amp; <b>straw</b></h1>\n\n# Later").document.title.unwrap(), "Hay & straw");
    assert_eq!(page("# [Tab](#tab/a)\n## Two").document.title, None);
}

#[test]
fn headings_have_the_ids_that_docfx_gives_them() {
    let text = "## What's `new` in C# 14?\n## Keys\n## Keys\n## Keys 1\n## <a name=\"own\"></a> Named\n## ?\n\
        ## A <T> & \"b\" :smile: <xref:a> @b $x$ ![alt](i.png) https://a.com/b हिन्दी İ ²\nÉté\n---";
    let ids =
        ["whats-new-in-c-14", "keys", "keys-1", "keys-1-1", "own", "section", "a---b-----alt-httpsacomb-हनद-İ-", "été"];
    assert_eq!(page(text).document.anchors, ids);
}

#[test]
fn passages_begin_at_headings() {
    let passages = page("# Title\n- a*b*\n  - c\n## Next\n<xref:x> <b>d</b>\n```\ne\n```").rendered.passages;
    let found: Vec<_> =
        passages.iter().map(|one| (one.heading.as_ref().map(|heading| &*heading.id), &*one.text)).collect();
    assert_eq!(found, [(None, "Title ab c"), (Some("next"), "N d e")]);
}
