//! Directives, formulas, diagrams, and the extensions that have to be named.

use super::*;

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
fn where_docfx_and_github_differ_the_host_that_was_written_for_decides() {
    let text = "> a\n---\n## @b :test_tube:\n```math\n1\n```";
    let in_docfx = "<blockquote><h2 id=\"a\">a</h2></blockquote><h2 id=\"-test_tube\">";
    assert!(html(text).starts_with(in_docfx) && !html(text).contains("<math"));
    let on_github = foreign(text).html;
    assert!(
        on_github.starts_with("<blockquote><p>a</p></blockquote><hr><h2 id=\"b-\">") && on_github.contains("<math")
    );
}
