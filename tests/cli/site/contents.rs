//! Tables of contents.

use super::{assert_has, docset, docset_of_zoo, navigation};

#[test]
fn an_entry_leads_to_a_page_a_folder_a_uid_or_an_included_file() {
    let guide = "items:\n- href: a.md\n- name: 1.10\n  href: b.md#part\n-\n- uid: Zoo.Animals.Cat\n- href: night-shift/toc.yml\n  topicHref: b.md\n";
    let files = [
        (
            "toc.yml",
            "- name: Guide\n  href: guide/\n- name: API\n  href: api/\n- name: Own\n  href: guide/\n  homepage: guide/b.md",
        ),
        ("guide/toc.yml", guide),
        ("guide/a.md", "# Apples"),
        ("guide/b.md", "## Part"),
        ("guide/night-shift/toc.yml", "- name: Lamps\n  href: lamps.md"),
        ("guide/night-shift/lamps.md", ""),
    ];
    let scratch = docset_of_zoo("", &files);
    assert!(!scratch.run(&["site"]).stderr.contains("toc.yml"));
    let shown = navigation(&scratch, "guide/night-shift/lamps.html").join(" ");
    let wanted = [
        "Guide=guide/a.html",
        "API=api/",
        "Own=guide/b.html",
        "Apples=guide/a.html",
        "1.10=guide/b.html#part",
        "Cat=api/Zoo.Animals.Cat.html",
        "Night shift=guide/b.html",
    ];
    assert_has(&shown, &wanted);
    // Both list it, and the API's own is nearer.
    assert_has(&navigation(&scratch, "api/Zoo.Animals.Cat.html").join(" "), &["Macaw=api/Zoo.Animals.Macaw.html"]);
}

#[test]
fn a_page_that_nothing_lists_gets_the_contents_of_its_folder() {
    let files = [("a/toc.yml", "- name: Listed\n  href: x.md"), ("a/x.md", ""), ("a/deep/y.md", ""), ("b/z.md", "")];
    let scratch = docset(&files);
    scratch.run(&["site", "--strict"]);
    assert!(navigation(&scratch, "a/deep/y.html").contains(&"Listed=a/x.html".to_owned()));
    assert!(!navigation(&scratch, "b/z.html").join(" ").contains("Listed"));
    assert_has(&scratch.read("_site/index.html"), &["refresh", "a/x.html"]);
}

#[test]
fn a_mistake_in_an_entry_is_a_warning_at_its_line() {
    let toc = "- name: A\n  href: aples.md\n- uid: nothing\n- name: B\n  hreff: apples.md\n- href: toc.yml\n- href: gone/\n  custom: 1\n";
    let said = docset(&[("toc.yml", toc), ("apples.md", "")]).run(&["site"]).stderr;
    let wanted = [
        "toc.yml:2",
        "did you mean apples.md?",
        "toc.yml:3",
        "toc.yml:5",
        "did you mean href?",
        "toc.yml:6",
        "leads back to itself",
        "toc.yml:7",
    ];
    assert_has(&said, &wanted);
    assert!(!said.contains("custom"), "{said}");
}

#[test]
fn a_file_that_is_no_yaml_fails_the_run_and_leaves_the_old_site_whole() {
    let scratch = docset(&[("toc.yml", "- href: a.md"), ("a.md", "Old")]);
    scratch.run(&["site"]);
    let before = scratch.tree("_site");
    scratch.write("a.md", "New");
    for toc in ["- href: a.md\n- name: [unclosed", "- href: a.md\n- just text"] {
        scratch.write("toc.yml", toc);
        assert_has(&scratch.run_expecting(1, &["site"]).stderr, &["toc.yml:2"]);
        assert!(scratch.tree("_site") == before);
    }
}

#[test]
fn includes_that_double_or_nest_without_end_meet_a_limit() {
    for (copies, files) in [(2, 30), (1, 200)] {
        let scratch = docset(&[]);
        for at in 0..files {
            scratch.write(&format!("{at}/toc.yml"), format!("- href: ../{}/toc.yml\n", at + 1).repeat(copies));
        }
        assert_has(&scratch.run_expecting(1, &["site"]).stderr, &["toc.yml is past the limit of"]);
    }
}
