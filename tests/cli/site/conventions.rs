//! Sites without a `docfx.json`.

use super::{article, assert_has, build_clone, links_in, make_clone, navigation};
use crate::support::{Scratch, fixture};

#[test]
fn the_readme_is_the_home_page_and_docs_is_the_guide_in_its_order() {
    let scratch = Scratch::new();
    scratch.write("README.md", "# Zoo\n\n[z](docs/zebra.md) [a](/docs/apes.md) <xref:Zoo.Animals.Cat>");
    for (name, text) in [
        ("apes", "# Apes"),
        ("bats", "# Bats"),
        ("zebra", "# Zebra"),
        ("night-shift/README", "# Nights"),
        ("night-shift/owls", ""),
    ] {
        scratch.write(&format!("docs/{name}.md"), text);
    }
    scratch.run(&["site", &fixture("zoo")]);
    assert_eq!(
        links_in(&article(&scratch, "index.html")),
        ["docs/zebra.html", "docs/apes.html", "api/Zoo.Animals.Cat.html"]
    );
    let shown = navigation(&scratch, "docs/bats.html").join(" ");
    assert_has(
        &shown,
        &[
            "Guide=docs/zebra.html API=api/index.html",
            "Zebra=docs/zebra.html Apes=docs/apes.html Bats=docs/bats.html Nights=docs/night-shift/index.html",
            "Owls=docs/night-shift/owls.html",
        ],
    );
}

#[test]
fn a_picture_is_copied_and_any_other_file_is_shown_by_the_host() {
    let scratch = Scratch::new();
    scratch.write("README.md", "![a](.github/logo.png) [b](src/a%20b.cs#L3) [c](src)");
    ["src/a b.cs", ".github/logo.png", "docs/unused.png"].iter().for_each(|name| scratch.write(name, "content"));
    assert_has(&scratch.run(&["site", "--strict"]).stderr, &["its host is not known"]);

    make_clone(&scratch);
    build_clone(&scratch);
    let host = "https://github.com/example/zoo/blob/trunk";
    assert_eq!(
        links_in(&article(&scratch, "index.html")),
        ["_github/logo.png", &format!("{host}/src/a%20b.cs#L3"), &format!("{host}/src")]
    );
    assert_eq!(scratch.read("_site/_github/logo.png"), "content");
    assert!(!scratch.path("_site/docs/unused.png").exists());
    assert_has(&scratch.read("_site/llms.txt"), &["# zoo\n"]);
}

#[test]
fn a_picture_outside_the_repository_is_not_published() {
    let scratch = Scratch::new();
    scratch.write("private.png", "secret");
    scratch.write("repository/README.md", "![a](../private.png)");
    scratch.write("repository/.git/HEAD", "");
    scratch.command().current_dir(scratch.path("repository")).arg("site").assert().success();
    assert!(!scratch.tree("repository/_site").values().any(|content| content == b"secret"));
}

#[test]
fn a_package_has_its_own_readme_or_description_which_cannot_run_or_read_anything() {
    let scratch = Scratch::new();
    let manifest = |more: &str| {
        format!(
            "<package><metadata><id>Zoo</id><version>1.2.0</version><description>All *animals*.</description>{more}</metadata></package>"
        )
    };
    scratch.copy_fixture("zoo", "zoo/lib/net10.0");
    scratch.write("README.md", "Of this folder");
    scratch.write("zoo/Zoo.nuspec", manifest(""));
    scratch.run(&["site", "zoo"]);
    assert_has(&article(&scratch, "index.html"), &["All *animals*."]);

    scratch.write("zoo/Zoo.nuspec", manifest(r"<readme>docs\Read.md</readme>"));
    scratch.write("zoo/docs/Read.md", "---\n_appFooter: <script>alert(1)</script>\n---\n**Welcome** <script>alert(2)</script>\n\n[!INCLUDE [a](../../README.md)]");
    scratch.run(&["site", "zoo"]);
    let page = scratch.read("_site/index.html");
    assert_has(&page, &["<strong>Welcome</strong>", "Zoo 1.2.0"]);
    assert!(!page.contains("<script>alert") && !page.contains("Of this folder"), "{page}");
}

#[test]
fn a_site_among_its_articles_does_not_grow_with_each_build() {
    let scratch = Scratch::new();
    scratch.write("docs/a.md", "A");
    for _ in 0..2 {
        assert_has(&scratch.run(&["site", "-o", "docs"]).stderr, &["(1 article)"]);
    }
}

#[test]
fn a_base_url_without_a_scheme_is_a_warning() {
    let scratch = Scratch::new();
    scratch.write("README.md", "A");
    assert_has(&scratch.run(&["site", "--base-url", "example.com/zoo"]).stderr, &["example.com/zoo is not absolute"]);
}

#[test]
fn a_folder_with_nothing_to_show_is_wrong_usage() {
    assert_has(&Scratch::new().run_expecting(2, &["site"]).stderr, &["has no docfx.json, README.md, docs/ or project"]);
}
