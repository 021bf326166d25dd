//! Includes and snippets.

use super::*;
use crate::base::limits;

#[test]
fn an_included_file_has_its_own_links_and_lines() {
    let files = [
        ("in/outer.md", "---\na: b\n---\n[a](a.md)\n\n[!include[](inner.md)]\n[!include[](gone.md)]"),
        ("in/inner.md", "*x*\n"),
    ];
    let page = Site::new("", &files)
        .page("- text\n  [!INCLUDE [A](../in/outer.md)]\n  at [!include[](~/in/inner.md \"title\")] last");
    let included = "<p><a href=\"from-outer-4\">a</a></p><p><em>x</em></p><p>[!include[](gone.md)]</p>";
    assert_eq!(page.html, format!("<ul><li>text{included}at <em>x</em> last</li></ul>"));
    assert_eq!(
        page.rendered.markdown,
        "- text\n  \n  [a](from-outer-4)\n  \n  *x*\n  \n  [!include[](gone.md)]\n  \n  at *x* last\n"
    );
    assert_eq!(page.warnings, ["~/in/outer.md:7: gone.md does not exist [include-not-found]"]);
}

#[test]
fn the_markers_of_docfx_are_plain_text_in_code() {
    let code = "[!include[](a.md)]\n> [!NOTE]\n:::row:::\n$$\n- | -\n\u{2e3e}0\u{2e3e}";
    let page = page(&format!("```\n{code}\n```\n\n    [!code[](a.cs)]\n"));
    let block = |code: &str| format!("<pre tabindex=\"0\"><code>{}</code></pre>\n", code.replace('>', "&gt;"));
    assert_eq!((page.rendered.html, page.warnings.len()), (block(code) + &block("[!code[](a.cs)]"), 0));
    assert_eq!(html("@no \u{2e3e}0\u{2e3e} &#x2e3e;0&#x2e3e;"), "<p>@no \u{2e3e}0\u{2e3e} \u{2e3e}0\u{2e3e}</p>");
}

#[test]
fn an_include_that_includes_itself_is_broken() {
    let site = Site::new("", &[("guide/b.md", "b\n\n[!include[](page.md)]")]);
    assert_eq!(
        site.page("[!include[](b.md)]").warnings,
        ["~/guide/b.md:3: page.md includes itself [include-not-found]"]
    );
}

#[test]
fn includes_are_bounded_in_depth_and_in_number() {
    let chain = |times: usize| {
        let site = Site::new("", &[]);
        for n in 0..20 {
            site.tree.write(
                &format!("site/guide/{n}.md"),
                format!("x\n{}", format!("[!include[]({}.md)]\n", n + 1).repeat(times)),
            );
        }
        site.page("[!include[](0.md)]")
    };
    assert_eq!(chain(1).html.matches("<p>x</p>").count(), limits::INCLUDE_DEPTH);
    let doubling = chain(2);
    assert!(doubling.html.matches("<p>x</p>").count() <= limits::INCLUDED_FILES);
    assert!(doubling.warnings.iter().any(|warning| warning.contains("limit of 2,000 includes")));
}

#[test]
fn nothing_is_included_from_outside_the_repository_or_from_git() {
    let site = Site::new("", &[(".git/config", "secret.md")]);
    let mut paths = vec!["../../secret.md".to_owned(), "~/../secret.md".to_owned(), "~/.git/config".to_owned()];
    paths.push(site.tree.path("secret.md").to_str().unwrap().replace('\\', "/"));
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(site.tree.path("secret.md"), site.tree.path("site/guide/link.md")).unwrap();
        paths.push("link.md".to_owned());
    }
    for path in paths {
        let Page { html, warnings, .. } = site.page(&format!("[!code[]({path})]"));
        assert!(!html.contains("secret") && warnings[0].contains("is not read"), "{path}: {warnings:?}");
    }
}

const SOURCE: &str = "class A {\n\t#region Outer\n\tone\n\t#region inner\n\t  two\n\t#endregion\n\t#endregion\n  // <SnippetTag>\n  three\n  // </SnippetTag>\n}";

fn snippet(text: &str) -> Page {
    Site::new("", &[("guide/a.txt", SOURCE)]).page(text)
}

#[test]
fn a_snippet_is_a_region_or_lines_without_their_indentation() {
    let cases =
        [("#outer", "one\n  two"), ("?name=tag", "three"), ("#L1", "class A {"), ("?range=3,11-", "    one\n}")];
    for (choice, code) in cases.into_iter().chain([("?start=9&end=9&dedent=1", " three")]) {
        assert_eq!(
            snippet(&format!("[!code-x[](a.txt{choice} \"Title\")]")).rendered.markdown,
            format!("```x\n{code}\n```\n")
        );
    }
    let expected = "<pre tabindex=\"0\"><code class=\"lang-txt\">one\n<mark>  two</mark></code></pre>";
    assert_eq!(snippet(":::code source=\"a.txt\" id=\"Outer\" highlight=\"2\":::").html, expected);
}

#[test]
fn a_missing_snippet_is_a_warning_with_near_names() {
    let expected = [
        "~/guide/page.md:1: a.txt has no region outre [snippet-not-found] did you mean Outer?",
        "~/guide/page.md:2: a.text does not exist [snippet-not-found] did you mean a.txt?",
        "~/guide/page.md:3: a.txt has 11 lines, and none in the range [snippet-not-found]",
    ];
    assert_eq!(snippet("[!code[](a.txt#outre)]\n[!code[](a.text)]\n[!code[](a.txt#L20-L30)]").warnings, expected);
}
