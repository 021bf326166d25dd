//! What is left of a comment's markup on its page.

use proptest::prelude::*;
use regex::Regex;

use super::prose::Html;
use crate::describing::comments::prose::{Lowering, Mention, Section};
use crate::describing::comments::tree;

/// On a site that has one picture, with a map whose only link runs a script.
fn written(remarks: &str) -> Html {
    let xml = format!("<member><remarks>{remarks}</remarks></member>");
    let comment = tree::parse(xml.as_bytes()).unwrap_or_else(|flaw| panic!("{}", flaw.cause));
    let resolve =
        |id: &str| (id == "T:Mapped").then(|| Mention { name: "Mapped".into(), url: Some("javascript:x".into()) });
    let site = |path: &str| (path == "~/paw.png").then(|| "../paw.png".to_owned());
    let mut html = Html::default();
    html.tight(
        &Lowering { resolve: &resolve, reads_markdown: true, site: Some(&site) }.section(&comment, Section::Remarks),
    );
    html
}

#[track_caller]
fn assert_all(cases: &[(&str, &str)]) {
    cases.iter().for_each(|(remarks, html)| assert_eq!(written(remarks).out.replace('\n', ""), *html));
}

#[test]
fn a_harmless_tag_stays_without_its_attributes() {
    assert_all(&[
        (r#"x<sup onclick="a()" style="b" id="c">2</sup>"#, "x<sup>2</sup>"),
        (
            r#"<a href="https://a.example/?b=&quot;" onclick="c()">d</a>"#,
            r#"<a href="https://a.example/?b=&quot;">d</a>"#,
        ),
        (r#"<img src="~/paw.png" alt="&quot;&gt;" onerror="a()"/>"#, r#"<img src="../paw.png" alt="&quot;&gt;">"#),
        (r#"<div class="alert"><span onclick="a()">b</span></div>"#, "b"),
    ]);
}

#[test]
fn any_other_tag_is_text() {
    assert_all(&[
        ("<script>a()</script>", "&lt;script&gt;a()&lt;/script&gt;"),
        (r#"<iframe src="a"/>"#, "&lt;iframe src=&quot;a&quot;/&gt;"),
        ("<![CDATA[*a* <b onclick=c>]]>", "<em>a</em> &lt;b onclick=c&gt;"),
        ("<c>&lt;/code&gt;</c>", "<code>&lt;/code&gt;</code>"),
    ]);
}

#[test]
fn a_link_that_could_run_a_script_keeps_only_its_label() {
    assert_all(&[
        (r#"<see href="javascript:a()">b</see>"#, "b"),
        (r#"<a href=" JaVa&#9;Script:a()">b</a>"#, "b"),
        ("[b](data:text/html,a)", "b"),
        (r#"<img src="data:," alt="b"/>"#, "b"),
        (r#"<see cref="T:Mapped"/>"#, "Mapped"),
    ]);
}

#[test]
fn the_name_of_a_language_stays_one_class() {
    let html = r#"<pre tabindex="0"><code class="lang-a&quot;">b</code></pre>"#;
    assert_all(&[(r#"<code language="a&quot; site-top">b</code>"#, html)]);
}

#[test]
fn notes_lists_and_tables_have_the_markup_of_articles() {
    assert_all(&[
        (
            r#"<note type="tip">a</note>"#,
            r#"<div class="alert alert-tip" role="note"><p class="alert-title">Tip</p><p>a</p></div>"#,
        ),
        ("\n3. a\n4. b\n", r#"<ol start="3"><li>a</li><li>b</li></ol>"#),
        (
            "\n| a |\n|---|\n| b |\n",
            r#"<div class="scroll" tabindex="0"><table><thead><tr><th>a</th></tr></thead><tr><td>b</td></tr></table></div>"#,
        ),
    ]);
}

#[test]
fn a_formula_becomes_mathml_and_a_price_stays() {
    assert!(written(r"It is $\sqrt{a_1}$.").out.contains("<msqrt>"));
    assert_all(&[
        ("From $5-$10, or $7 and $8.", "From $5-$10, or $7 and $8."),
        (r"$\nothing$", r"<code>\nothing</code>"),
    ]);
}

#[test]
fn a_diagram_asks_for_its_script() {
    let html = written("\n```mermaid\ngraph LR; a --> b\n```\n");
    assert!(html.has_diagram && html.out.starts_with("<pre class=\"mermaid\">graph LR; a --&gt; b"), "{}", html.out);
    assert!(!written("<code>a</code>").has_diagram);
}

proptest! {
    #[test]
    fn no_text_becomes_a_script_or_a_handler(parts in prop::collection::vec(prop::sample::select(&[
        "<script>", "<img src=x onerror=a>", "\"", "$", "$$", "\\text{", "\\operatorname{", "\\color{", "}", "[a](", "![a](", ")",
        "javascript:a", "https://a.example/", "`", "```", "\n", " ", "*", "|", "<xref:", ">", " onerror=a",
    ][..]), 0..12)) {
        let html = written(&format!("<![CDATA[{}]]>", parts.concat())).out;
        let harm = Regex::new(r#"<script|<img src=x|(href|src)="javascript|<\w+( [\w-]+="[^"]*")* on"#).unwrap();
        prop_assert!(!harm.is_match(&html), "{html}");
    }
}
