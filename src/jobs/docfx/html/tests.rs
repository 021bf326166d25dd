use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Documentation, Flavor, Link};
use crate::describing::comments::tests::{open, xml};
use crate::describing::comments::{Cref, Section, tree};
use crate::jobs::docfx::html::documentation::{Exception, SeeAlso};

fn rendered(comment: &str, flavor: Flavor) -> Documentation {
    open(xml(&[("T:A", comment)])).comment("T:A").unwrap().documentation(flavor)
}

#[track_caller]
fn assert_summaries(cases: &[(&str, &str)]) {
    for (content, html) in cases {
        assert_eq!(rendered(&format!("<summary>{content}</summary>"), Flavor::Markdown).summary.unwrap(), *html);
    }
}

fn lines(content: &str) -> Vec<String> {
    open(xml(&[("T:A", &format!("<summary>{content}</summary>"))])).comment("T:A").unwrap().lines(Section::Summary)
}

#[test]
fn inline_tags_become_html() {
    assert_summaries(&[
        ("<c>a &lt; b</c> &#x41;&quot;<![CDATA[<&>]]>", "<code>a &lt; b</code> A\"&lt;&amp;&gt;"),
        ("<paramref name='p'/><paramref name=' '/><br></br><i/>", "<code class=\"paramref\">p</code><br /><i></i>"),
        ("<see href='a?b&amp;c'/>", "<a href=\"a?b&amp;c\">a?b&amp;c</a>"),
        ("<b title='\"&#10;'>x</b><!-- aside -->", "<b title=\"&quot;&#xA;\">x</b><!-- aside -->"),
        ("<see langword='Nothing'/>", "<code>Nothing</code>"),
        (
            "<see langword='let'/>",
            "<a href=\"https://learn.microsoft.com/dotnet/csharp/language-reference/keywords/let-clause\">let</a>",
        ),
    ]);
}

#[test]
fn a_cref_becomes_an_xref_and_a_broken_one_text() {
    let comment = "<summary><see cref='M:A`1.#ctor(B,C)'>a <c>ü</c></see> <see cref='!:Gone'/> <see cref='X'/></summary>\
                   <unknown><see cref='Overload:A.B'/></unknown>";
    let documentation = rendered(comment, Flavor::Markdown);
    let xref = "<xref href=\"A%601.%23ctor(B%2cC)?text=a+%c3%bc\" data-throw-if-not-resolved=\"false\"></xref>";
    assert_eq!(documentation.summary.unwrap(), format!("{xref} Gone <see cref=\"X\"></see>"));
    assert_eq!(documentation.crefs.iter().map(Cref::uid).collect::<Vec<_>>(), ["A`1.#ctor(B,C)", "A.B*"]);
}

#[test]
fn lists_and_notes_become_html() {
    let items = "<listheader><term>K</term><description>V</description></listheader>\n\
                 <item><description>v</description><term>k</term></item>";
    assert_summaries(&[
        (
            &format!("<list type='number'>{items}<item>bare</item></list>"),
            "<p><strong>K-V</strong></p><ol><li><span class=\"term\">k</span>v</li><li>bare</li></ol>",
        ),
        (
            &format!("<list type='table'>{items}</list>"),
            "<table><thead><tr><th class=\"term\">K</th><th class=\"description\">V</th></tr></thead>\
             <tbody><tr><td class=\"term\">k</td><td class=\"description\">v</td></tr></tbody></table>",
        ),
        ("<note type='tip'>x</note>", "<div class=\"TIP\"><h5>tip</h5><p>x</p></div>"),
        ("<note>x</note>", "<div class=\"NOTE\"><h5>note</h5><p>x</p></div>"),
    ]);
}

#[test]
fn blocks_are_set_off_from_text_and_code_keeps_its_indentation() {
    assert_summaries(&[
        (
            "\nFeed:\n<code>\nif (a)\n    b();\n</code>\nDone.\n",
            "Feed:\n\n<pre><code class=\"lang-csharp\">if (a)\n    b();</code></pre>\n\nDone.",
        ),
        ("\n<para>a</para>\n<para>b</para>\n", "<p>a</p>\n<p>b</p>"),
        ("\n<code language='vb'>x</code>\n<para>b</para>\n", "<pre><code class=\"lang-vb\">x</code></pre>\n\n<p>b</p>"),
        ("Is <code>x</code>.", "Is \n\n            <pre><code class=\"lang-csharp\">x</code></pre>\n\n            ."),
    ]);
}

#[test]
fn a_block_inside_a_paragraph_is_indented_as_the_paragraph_is() {
    assert_summaries(&[(
        "\n<para>\n  Text\n  <list type='number'><item>a</item></list>\n</para>\n",
        "<p>\n  Text\n\n<ol><li>a</li></ol>\n</p>",
    )]);
}

#[test]
fn indentation_makes_no_code_of_tags_or_of_a_paragraphs_text() {
    let code = "<pre><code class=\"lang-csharp\">a &lt; b\n\n    c</code></pre>";
    assert_summaries(&[
        (
            "\nText\n    <code>\n    a &lt; b\n\n        c\n    </code>\n    after\n",
            &format!("Text\n\n{code}\n\nafter"),
        ),
        ("Text\n    <list type='bullet'><item>a</item></list>\n", "Text\n\n<ul><li>a</li></ul>"),
        ("\n<para>\n    a\n\n    b\n</para>\n", "<p>\n    a\n\nb\n</p>"),
        ("\n    <para>a</para>b\n\n    c\n\n        code &lt;\n", "<p>a</p>\n\nb\n\nc\n\n    code <"),
        ("\n- item\n\n    more <b>of</b> it\n", "- item\n\n    more <b>of</b> it"),
    ]);
}

#[test]
fn the_deepest_comment_fits_on_the_stack_of_a_thread() {
    for (open, close, tags) in
        [("<note>", "</note>", 1), ("<list type='table'><item><term>", "</term></item></list>", 3)]
    {
        let times = (crate::base::limits::NESTING - 1) / tags;
        let content = format!("{}deep{}", open.repeat(times), close.repeat(times));
        assert!(rendered(&format!("<summary>{content}</summary>"), Flavor::Markdown).summary.unwrap().contains("deep"));
        assert!(lines(&content)[0].ends_with("deep"));
    }
}

#[test]
fn markdown_code_and_quotes_lose_their_xml_escapes() {
    assert_summaries(&[
        ("`a &lt; b` &lt; $c &lt; d$, 5$ &amp; 6$", "`a < b` &lt; $c < d$, 5$ &amp; 6$"),
        ("\n&gt; a &gt; b\n\n```\na &amp;&amp; b\n```\n", "> a &gt; b\n\n```\na && b\n```"),
        ("\nText &lt;\n\n    code &lt;\n", "Text &lt;\n\n    code <"),
        ("<para>`a &lt; b`</para>", "<p>`a &lt; b`</p>"),
    ]);
}

#[test]
fn without_markup_nothing_is_spaced_or_unescaped() {
    let summary = rendered("<summary>\n`a &lt; b`\n<para>c</para>\n</summary>", Flavor::Html).summary;
    assert_eq!(summary.unwrap(), "`a &lt; b`\n<p>c</p>");
}

#[test]
fn sections_go_to_their_fields() {
    let documentation = rendered(
        "<value>v</value><returns>r</returns><param name='a'/><param name='a'>again</param>\
         <typeparam name='T'>t</typeparam><example>1</example><example><code source='dir/a.VB'/></example>\
         <exception cref='T:E'>e</exception><exception cref='M:E.F'/><exception cref='!:Gone'/>\
         <seealso cref='T:B'/><seealso href='https://example.com/'/><seealso cref='T:C'> <b>c</b> </seealso>",
        Flavor::Markdown,
    );
    let cref = |id| Cref::parse(id).unwrap();
    assert_eq!((documentation.parameter("a"), documentation.type_parameter("T")), (Some(""), Some("t")));
    assert_eq!((documentation.summary, documentation.returns), (None, Some("v".into())));
    assert_eq!(documentation.examples, ["1", "<pre><code class=\"lang-vb\"></code></pre>"]);
    assert_eq!(documentation.exceptions, [Exception { cref: cref("T:E"), description: "e".into() }]);
    let url = "https://example.com/".to_owned();
    let see_alsos = [
        SeeAlso { link: Link::Cref(cref("T:B")), alt_text: None },
        SeeAlso { link: Link::Href(url.clone()), alt_text: Some(url) },
        SeeAlso { link: Link::Cref(cref("T:C")), alt_text: Some("<b>c</b>".into()) },
    ];
    assert_eq!(documentation.see_alsos, see_alsos);
}

#[test]
fn nothing_that_runs_a_script_is_written() {
    assert_summaries(&[
        ("<see href=' Java&#9;Script:go()'>x</see>", "<a>x</a>"),
        ("<img src='data:text/html,x' onError='go()' alt='a'/>", "<img alt=\"a\" />"),
        ("<script type='x'>go(<b>1</b>)</script>", "&lt;script type=\"x\"&gt;go(&lt;b&gt;1&lt;/b&gt;)&lt;/script&gt;"),
        ("<!--><b>-->", "<!-->&lt;b>-->"),
        ("[x](javascript:go()) [y](y.md)", "[x&#93;(javascript:go()) [y&#93;(y.md)"),
        ("[y](y.md)", "[y](y.md)"),
    ]);
    assert_eq!(rendered("<seealso href='javascript:go()'/>", Flavor::Markdown).see_alsos, []);
}

#[test]
fn plain_text_has_a_line_for_each_paragraph_item_and_line_of_code() {
    let text = lines(
        "\nOne <c>a &lt; b</c>\ngoes on.\n\nTwo.<br/>Three.<para>Four.</para>\n<list type='number'>\n\
         <item><term>k</term> <description><para>v</para></description></item>\n<item>w</item>\n</list>\n\
         <code>\nif (a)\n    b();\n</code>\n",
    );
    assert_eq!(text.join("|"), "One a < b goes on.||Two.|Three.||Four.||1. k: v|2. w||if (a)|    b();");
    assert_eq!(lines("\n  \n"), [""; 0]);
}

#[test]
fn plain_text_calls_references_by_short_names() {
    for (tag, name) in [
        ("<see cref='T:Zoo.Herd`1'/>", "Herd"),
        ("<see cref='T:Zoo.Herd{Zoo.Cat}'/>", "Herd"),
        ("<see cref='M:Zoo.Cat.Feed``1(System.Int32)'/>", "Cat.Feed"),
        ("<see cref='M:Zoo.Cat.#ctor'/>", "Cat"),
        ("<see cref='N:Zoo.Animals'/>", "Zoo.Animals"),
        ("<see cref='!:Missing'/>", "Missing"),
        ("<see cref='T:Zoo.Cat'>cats</see>", "cats"),
        ("<see langword='null'/>", "null"),
        ("<paramref name='food'/>", "food"),
    ] {
        assert_eq!(lines(&format!("A {tag}.")), [format!("A {name}.")]);
    }
}

#[test]
fn lines_stay_text_in_html_and_markdown() {
    let html = crate::jobs::docfx::html::markup::html_of_lines("Says <it> & more.\n\n    *[a](b)*\n===\n> c");
    assert_eq!(html, "Says &lt;it&gt; &amp; more.\n\n&#42;&#91;a](b)&#42;\n&#61;==\n&#62; c");
}

/// Well-formed content, of the tags and characters that have rules of their own.
fn content() -> impl Strategy<Value = String> {
    let text = "([ \t\n\r\u{a0}\u{2003}é`$a\\[\\]():]|&lt;|&gt;|&amp;|<br/>|<!--é-->|<see cref='T:é'/>){0,8}";
    text.prop_recursive(5, 40, 4, |inner| {
        let tag = "para|code|c|pre|note|list type='bullet'|list type='table'|item|term|see cref='T:A'|see cref='!:'";
        (tag, prop::collection::vec(inner, 0..4))
            .prop_map(|(tag, children)| format!("<{tag}>{}</{}>", children.concat(), tag.split(' ').next().unwrap()))
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_comment_renders_as_well_formed_html(parts in prop::collection::vec(content(), 0..5)) {
        let comment = format!("<summary>{}</summary>", parts.concat());
        let without_spaces = |html: &str| html.split_whitespace().collect::<String>();
        let [html, markdown] = [Flavor::Html, Flavor::Markdown].map(|flavor| rendered(&comment, flavor).summary.unwrap());
        let as_member = format!("<member>{html}</member>");
        prop_assert!(tree::parse(as_member.as_bytes()).is_ok());
        prop_assert!(html.contains('&') || without_spaces(&html) == without_spaces(&markdown));
        prop_assert!(lines(&parts.concat()).iter().all(|line| !line.contains('\n')));
    }
}
