//! Where a test is about Markdig's ways, its values are those of docfx 2.81.

use proptest::prelude::*;

use super::*;
use crate::base::input::tests::Tree;
use crate::base::limits;

/// Every UID is known but for those that begin with `no`. A link to `a.md` says where it was written.
struct Echo;

impl Resolver for Echo {
    fn href(&self, written: &str, place: &Place) -> String {
        let file = place.path.file_stem().unwrap().to_str().unwrap();
        if written == "a.md" { format!("from-{file}-{}", place.line) } else { written.to_owned() }
    }

    fn xref(&self, uid: &str, _: Option<&Place>) -> Option<Target> {
        let [name, name_with_type, full_name] = ["N", "T.N", "S.T<U>.N"].map(str::to_owned);
        (!uid.starts_with("no")).then(|| Target { link: uid.replace('#', "_"), name, name_with_type, full_name })
    }

    fn is_listed(&self, uid: &str) -> bool {
        !uid.starts_with("no") && !uid.starts_with("System") && !uid.starts_with("a#")
    }
}

/// An article at `site/guide/page.md`, in a repository whose root is `site`.
struct Site {
    tree: Tree,
    properties: Properties,
    is_foreign: bool,
}

struct Page {
    document: Document,
    html: String,
    rendered: Rendered,
    /// With the paths from the root.
    warnings: Vec<String>,
}

impl Site {
    fn new(extensions: &str, files: &[(&str, &str)]) -> Self {
        let tree = Tree::new("site/guide/page.md secret.md");
        files.iter().for_each(|(name, text)| drop(tree.write(&format!("site/{name}"), text)));
        let extensions = extensions.split_whitespace().map(str::to_owned).collect();
        let alerts = vec![("TODO".to_owned(), "alert alert-secondary".to_owned())];
        Self { tree, properties: Properties { extensions, alerts, is_for_github: false }, is_foreign: false }
    }

    fn page(&self, text: &str) -> Page {
        let (journal, root, properties) = (&Journal::default(), &self.tree.path("site"), &self.properties);
        let environment = Environment { journal, root, boundary: root, properties, is_foreign: self.is_foreign };
        let document = parse(&environment, &root.join("guide").join("page.md"), text, 1);
        let rendered = document.render(&Echo);
        warn_of_plant_uml(journal, [&document]);
        let said = |warning: &crate::Warning| {
            let line = [Some(warning.to_string()), warning.help()].into_iter().flatten().collect::<Vec<_>>().join(" ");
            line.replace(root.to_str().unwrap(), "~").replace('\\', "/")
        };
        let warnings = journal.warnings().iter().map(said).collect();
        Page { document, html: rendered.html.replace(">\n", ">"), rendered, warnings }
    }
}

fn page(text: &str) -> Page {
    Site::new("", &[]).page(text)
}

fn html(text: &str) -> String {
    page(text).html
}

fn extended(extensions: &str, text: &str) -> String {
    Site::new(extensions, &[]).page(text).html
}

fn foreign(text: &str) -> Page {
    Site { is_foreign: true, ..Site::new("", &[("guide/in.txt", "private")]) }.page(text)
}

/// The rows of the one table in `text`, with `/` between the cells.
fn rows(text: &str) -> Vec<String> {
    let html = html(text).replace("<th>", "<td>").replace("</th>", "</td>").replace("</td><td>", "/");
    html.split("<tr><td>").skip(1).map(|row| row.split("</td></tr>").next().unwrap().to_owned()).collect()
}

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
fn each_form_of_xref_is_a_link() {
    let forms =
        ["<xref:a>", "<xref:\"a\">", "@a", "@\"a\"", "@'a'", "[](xref:a)", "<xref href=\"a\"/>", "<xref uid=a></xref>"];
    for form in forms.into_iter().chain(["<a href=\"xref:a\"></a>"]) {
        assert_eq!(html(&format!("See {form}.")), "<p>See <a class=\"xref\" href=\"a\">N</a>.</p>", "{form}");
    }
}

#[test]
fn an_xref_has_options_escapes_and_arities() {
    let copy = |text| page(text).rendered.markdown;
    assert_eq!(
        copy("<xref:a?displayProperty=nameWithType#b> <xref:a?text=an+egg&v=2>"),
        "[T.N](a#b) [an egg](a?v=2)\n"
    );
    assert_eq!(
        copy("@L`1 and @S`1, <xref:C.%23ctor> [*it*](xref:M*)"),
        "[N](L%601) and [N](S%601), [N](C._ctor) [*it*](M*)\n"
    );
    assert!(html("<xref href=\"a\" displayProperty=\"fullName\"/> b").contains(">S.T&lt;U&gt;.N</a>"));
}

#[test]
fn an_xref_that_leads_nowhere_keeps_its_text() {
    let expected =
        "<p><span class=\"xref\">no.A</span> <span class=\"xref\"><em>it</em></span> <strong>@nobody</strong></p>";
    assert_eq!(html("<xref:no.A> [*it*](xref:no) **@nobody**"), expected);
}

#[test]
fn code_and_addresses_hold_no_xref() {
    assert_eq!(html("`@a` \\@a me@a.org [@a](b)"), "<p><code>@a</code> @a me@a.org <a href=\"b\">@a</a></p>");
}

#[test]
fn a_bare_address_is_a_link_without_the_punctuation_after_it() {
    let link = |url: &str, text: &str| format!("<a href=\"{url}\">{text}</a>");
    let (first, second) =
        (link("https://a.com/_b_/*c?d=@e", "https://a.com/_b_/*c?d=@e"), link("http://www.a.org", "www.a.org"));
    let expected = format!("<p>{first}, (<strong>{second}</strong>) http://localhost &quot;https://q.com&quot;</p>");
    assert_eq!(html("https://a.com/_b_/*c?d=@e, (**www.a.org**) http://localhost \"https://q.com\""), expected);
}

#[test]
fn a_table_is_as_wide_as_its_widest_row_and_may_follow_a_paragraph() {
    assert_eq!(rows("Intro\na | b\n- | -\n1 | 2 | 3\n| 4"), ["a/b/", "1/2/3", "4//"]);
    assert_eq!(rows("> - | a | b |\n>      |---|\n>   | 1 | 2 |"), ["a/b", "1/2"]);
    assert!(html("a|b\n--:|:-:").contains("<th style=\"text-align: right\">a</th><th style=\"text-align: center\">"));
}

#[test]
fn a_pipe_in_code_a_link_or_a_tag_ends_no_cell() {
    let text = "a|b\n-|-\n`x|y` `x\\|y` \\||[c|d](e) <i title=\"f|g\">";
    assert_eq!(rows(text)[1], "<code>x|y</code> <code>x\\|y</code> |/<a href=\"e\">c|d</a> <i title=\"f|g\">");
    assert!(foreign(text).html.contains("<code>x|y</code> <code>x|y</code>"));
}

#[test]
fn a_quotation_becomes_one_alert_after_another() {
    let alert = |class, title, body| {
        format!("<div class=\"alert {class}\" role=\"note\"><p class=\"alert-title\">{title}</p>{body}</div>")
    };
    let expected = alert("alert-tip", "Tip", "<p>one</p>") + &alert("alert-secondary", "TODO", "<ul><li>two</li></ul>");
    assert_eq!(html("> [!tip]\n> one\n> [!TODO]\n> - two"), expected);
    assert_eq!(
        html("> [!NOTE] a\n\n> [!div class=\"b\"]\n> c"),
        "<blockquote><p>[!NOTE] a</p></blockquote><div class=\"b\"><p>c</p></div>"
    );
}

#[test]
fn videos_are_shown_in_their_players() {
    assert!(
        html("> [!Video http://youtu.be/abc]")
            .contains("<iframe src=\"https://www.youtube-nocookie.com/embed/abc?rel=0\"")
    );
    assert!(
        html("![a](https://www.youtube.com/watch?v=abc&t=5)")
            .contains("src=\"https://www.youtube.com/embed/abc?start=5\"")
    );
    assert_eq!(html("![a](b.mp4)"), "<p><video controls src=\"b.mp4\" aria-label=\"a\"></video></p>");
}

#[test]
fn a_rule_or_the_end_of_their_block_ends_tabs() {
    let expected = "<div class=\"tabs\" id=\"tabgroup_1\"><div role=\"tablist\">\
        <button type=\"button\" role=\"tab\" id=\"tab_1_a\" aria-controls=\"tabpanel_1_a\" aria-selected=\"true\" data-tab=\"a\">A</button>\
        <button type=\"button\" role=\"tab\" id=\"tab_1_b_c\" aria-controls=\"tabpanel_1_b_c\" aria-selected=\"false\" data-tab=\"b\" data-condition=\"c\">B</button></div>\
        <section role=\"tabpanel\" id=\"tabpanel_1_a\" aria-labelledby=\"tab_1_a\" data-label=\"A\" data-tab=\"a\"><p>one</p></section>\
        <section role=\"tabpanel\" id=\"tabpanel_1_b_c\" aria-labelledby=\"tab_1_b_c\" data-label=\"B\" data-tab=\"b\" data-condition=\"c\"></section></div>";
    assert_eq!(html("# [A](#tab/a)\none\n# [B](#tab/b/c)\n***\n## A"), format!("{expected}<h2 id=\"a-1\">A</h2>"));
    assert_eq!(html("> # [A](#tab/a)\n> one\n> # [B](#tab/b/c)"), format!("<blockquote>{expected}</blockquote>"));
}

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

#[test]
fn indentation_makes_no_code_in_rows_and_columns() {
    let text = ":::row:::\n    :::column span=\"2\":::\n        a :::no-loc text=\"b\":::\n    :::column-end:::\n:::row-end:::\nc";
    assert_eq!(html(text), "<div class=\"row\"><div class=\"column span2\"><p>a b</p></div></div><p>c</p>");
    assert_eq!(
        html("::: zone pivot=\"a\"\n- b\n  ::: zone-end\n\nc"),
        "<div class=\"zone\" data-pivot=\"a\"><ul><li>b</li></ul></div><p>c</p>"
    );
}

#[test]
fn the_image_directive_is_an_image() {
    let expected = "<p><a href=\"b.png#lightbox\"><img src=\"a.png\" alt=\"A\"></a></p>";
    assert_eq!(html(":::image source=\"a.png\" alt-text=\"A\" lightbox=\"b.png\":::"), expected);
}

#[test]
fn dollars_make_a_formula_only_apart_from_words() {
    assert_eq!(html("between $5 and $10, a$b$ `$c$`"), "<p>between $5 and $10, a$b$ <code>$c$</code></p>");
    assert!(html("$a_1 < b_1$").contains("</msub><mo>&lt;</mo>"));
    assert!(
        html("> a\n> $$\n> x\n>\n> - y\n> $$")
            .contains("<p>a</p><div class=\"math\" tabindex=\"0\"><math display=\"block\"")
    );
}

#[test]
fn a_formula_that_cannot_be_read_is_shown_as_typed() {
    let Page { html, warnings, .. } = page("a\n$\\nonsense$ $\\operatorname{<script>}$");
    assert!(html.contains("<code class=\"math\">\\nonsense</code>") && !html.contains("<script"), "{html}");
    assert!(warnings[0].starts_with("~/guide/page.md:2: the formula is shown as it was typed"), "{warnings:?}");
}

#[test]
fn formulas_that_would_stop_their_parser_do_not() {
    for source in ["\\charé", "\\begin{alignat}{é}", "\\def\\a{\\a\\a}\\a", &"\\frac".repeat(3_000)] {
        assert!(formula::mathml(source, true).is_err(), "{source}");
    }
    assert!(formula::mathml(&("\\hat".repeat(3_000) + " a"), true).is_ok());
}

#[test]
fn mermaid_is_a_diagram_and_plantuml_one_warning() {
    let page = page("```mermaid\na --> b\n```\n```plantuml\nc\n```\n```plantuml\nd\n```");
    assert!(page.document.has_diagram && page.html.starts_with("<pre class=\"mermaid\">a --&gt; b\n</pre>"));
    assert_eq!((page.html.matches("lang-plantuml").count(), page.warnings.len()), (2, 1));
    assert!(page.warnings[0].starts_with("~/guide/page.md:4: PlantUML"));
}

#[test]
fn extensions_are_off_until_they_are_named() {
    assert_eq!(
        html("- [ ] ~a~ ~~b~~ ==c== {.dd} :smile: :)"),
        "<ul><li>[ ] ~a~ <del>b</del> ==c== {.dd} 😄 :)</li></ul>"
    );
    assert_eq!(extended("emphasisextras emojis", "H~2~O ==c== C++ :)"), "<p>H<sub>2</sub>O <mark>c</mark> C++ 😃</p>");
    assert_eq!(extended("definitionlists", "a\n:   b"), "<dl><dt>a</dt><dd>b</dd></dl>");
    assert!(supports("advanced") && !supports("globalization"));
}

#[test]
fn attributes_go_to_the_span_before_them_or_to_the_block() {
    let expected =
        "<h2 class=\"big\" id=\"own\">A </h2><p class=\"one two\"><img src=\"b\" alt=\"a\" width=\"50%\"> c  {0}</p>";
    assert_eq!(extended("attributes", "## A {#own .big}\n{.one}\n\n![a](b){width=50%} c {.two} {0}"), expected);
    assert_eq!(
        extended("attributes", "## A {: #own .big }\n{: .one }\n\n![a](b){: width=50% } c {: .two } {0}"),
        expected
    );
}

#[test]
fn containers_figures_abbreviations_and_grids_are_advanced() {
    let text = "::: warn\n^^^\nHTML HTMLs\n^^^ *a*\n:::\n*[HTML]: Hyper";
    let expected = "<div class=\"warn\"><figure><p><abbr title=\"Hyper\">HTML</abbr> HTMLs</p><figcaption><em>a</em></figcaption></figure></div>";
    assert_eq!(extended("advanced", text), expected);
    assert!(
        extended("advanced", "+---+---+\n| a | b |\n+===+===+\n| 1 | 2 |\n| 3 |   |\n+---+---+")
            .contains("<td>1 3</td><td>2</td>")
    );
}

#[test]
fn footnotes_are_numbered_as_they_are_referred_to() {
    let html = extended("footnotes", "x[^b] y[^a]\n\n[^a]: A\n[^b]: B\n[^c]: unused");
    assert!(html.starts_with("<p>x<a id=\"fnref:1\" href=\"#fn:1\" class=\"footnote-ref\"><sup>1</sup></a>"), "{html}");
    assert!(html.contains("<li id=\"fn:1\"><p>B <a href=\"#fnref:1\"") && !html.contains("unused"), "{html}");
}

#[test]
fn the_authors_html_stays_with_its_links_resolved() {
    let page = page(
        "<div id=x onclick=\"f()\">\n<!-- <img src=a.md> -->\n<img\n src='a.md'><script>'<a href=a.md>'</script></div>",
    );
    let expected = "<div id=x onclick=\"f()\">\n<!-- <img src=a.md> -->\n<img\n src=\"from-page-3\"><script>'<a href=a.md>'</script></div>\n";
    assert_eq!((&*page.rendered.html, &*page.rendered.markdown), (expected, expected));
    assert_eq!(page.document.anchors, ["x"]);
}

#[test]
fn a_stranger_runs_nothing_reads_no_file_and_leaves_the_frame_whole() {
    let text = "</article></div><p align=center style=a onclick=b><img src=x name=c onerror=d><script>e</script><a href=\"java&#115;cript:f\">g\n\n\
        [h](javascript:i) ![j](data:k) <iframe src=l> [!include[](in.txt)]\n\n> [!div onclick=m]";
    let expected = "<p align=\"center\"><img src=\"x\"><a>g\n<p>h j  [!include[](in.txt)]</p><div ></div></a></p>";
    let page = foreign(text);
    assert_eq!((&*page.html, page.warnings.len()), (expected, 0));
    assert!(!page.rendered.markdown.contains("javascript"));
}

#[test]
fn the_copy_has_each_target_in_its_link() {
    let text = "[a][x] [x][] ![b](a.md 'T') <https://a.org>\n\n[x]: a.md\n\n# [Tab](#tab/a)\nend";
    let expected = "[a](from-page-1) [x](from-page-1) ![b](from-page-1 \"T\") <https://a.org>\n\n\n\n# Tab\nend\n";
    assert_eq!(page(text).rendered.markdown, expected);
}

#[test]
fn a_guessed_target_keeps_the_words_that_docfx_shows() {
    assert_eq!(page("@System.A <xref:System.A>").rendered.passages[0].text, "S.T<U>.N N");
}

#[test]
fn the_end_of_a_container_ends_the_html_in_it() {
    let expected = "<div><p>a</p></div><p><a href=\"from-page-4\">b</a></p>";
    assert_eq!(extended("customcontainers", ":::\n<p>a</p>\n:::\n[b](a.md)"), expected);
}

#[test]
fn an_end_tag_too_many_is_dropped() {
    assert_eq!(html("<div>\n\na\n\n</div></div>"), "<div><p>a</p></div>");
}

#[test]
fn where_docfx_and_github_differ_the_host_that_was_written_for_decides() {
    let text = "> a\n---\n## @b :test_tube:\n```math\n1\n```";
    let in_docfx = "<blockquote><h2 id=\"a\">a</h2></blockquote><h2 id=\"-test_tube\">";
    assert!(html(text).starts_with(in_docfx) && !html(text).contains("<math"));
    let on_github = foreign(text).html;
    assert!(
        on_github.starts_with("<blockquote><p>a</p></blockquote><hr><h2 id=\"b-\">") && on_github.contains("<math")
    );
}

#[test]
fn passages_begin_at_headings() {
    let passages = page("# Title\n- a*b*\n  - c\n## Next\n<xref:x> <b>d</b>\n```\ne\n```").rendered.passages;
    let found: Vec<_> =
        passages.iter().map(|one| (one.heading.as_ref().map(|heading| &*heading.id), &*one.text)).collect();
    assert_eq!(found, [(None, "Title ab c"), (Some("next"), "N d e")]);
}

#[test]
fn deep_and_unclosed_markup_costs_no_more_than_its_length() {
    let site = Site::new("advanced emphasisextras", &[]);
    for part in [
        "> ", "- ", "::: a\n", "^^^ ", "[", "![a](", "*a ", "<xref:", "<a b=\"", "$a ", "`` `", "@\"", "{a ", "# a\n",
        "$$\n", "a|",
    ] {
        let text = part.repeat(5_000);
        assert!(site.page(&text).html.len() < 40 * text.len(), "{part}");
    }
}

const PARTS: &str = r##"\n|\n|\n\n| |    |\t|> |- |1\. |# |a|é|猫|\||-\||---|`|```|\*|_|~|\[|\]|\(|\)|\]\(a\.md\)|!\[|\]: |\[\^a\]|\\|@|@a|"|<|>|<xref:|<xref href=a>|</xref>|</?h1>|</?a href=b>|<script>|<!--|&#x2e3e;|&|\u{2e3e}|0|\$|\$\$|\{|\}|\{\.cc\}|:::|:::row:::|:::row-end:::|\^\^\^|\[!NOTE\]|\[!include\[\]\(in\.txt\)\]|\[!code\[\]\(in\.txt\)\]|# \[a\]\(#tab/a\)|https://a\.b|:smile:|\+---\+|\*\[a\]:|: |\r|\x00"##;

proptest! {
    #[test]
    fn any_text_is_rendered_and_shows_no_mask(parts in prop::collection::vec(PARTS, 0..30), is_advanced: bool) {
        let text = parts.concat();
        let site = Site::new(if is_advanced { "advanced emphasisextras" } else { "" }, &[("guide/in.txt", "# a\n\n*b* <h2>")]);
        let Rendered { html, markdown, .. } = site.page(&text).rendered;
        let has_mark = text.contains('\u{2e3e}') || text.contains("&#x2e3e;");
        prop_assert!(has_mark || !(html + &markdown).contains('\u{2e3e}'), "{:?}", text);
    }

    #[test]
    fn a_strangers_text_makes_no_script(parts in prop::collection::vec(PARTS, 0..30)) {
        let html = foreign(&parts.concat()).html;
        prop_assert!(!html.contains("<script") && !html.contains("<!--"), "{}", html);
    }
}
