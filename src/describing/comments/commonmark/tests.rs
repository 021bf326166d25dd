use proptest::prelude::*;
use pulldown_cmark::{Event, Options, Parser, Tag};

use super::escape;
use crate::describing::comments::prose::{Lowering, Mention, Section, first_sentence};
use crate::describing::comments::tree::{self, Comment};
use crate::describing::names::text;

fn resolve(id: &str) -> Option<Mention> {
    (id == "T:Zoo.Herd`1").then(|| Mention { name: "Herd<T>".into(), url: Some("Zoo.Herd-1.md".into()) })
}

fn with_comment<R>(sections: &str, read: impl FnOnce(Comment) -> R) -> R {
    read(tree::parse(format!("<member>{sections}</member>").as_bytes()).unwrap_or_else(|flaw| panic!("{}", flaw.cause)))
}

const AS_TYPED: Lowering = Lowering { resolve: &resolve, reads_markdown: false, site: None };
const AS_MARKDOWN: Lowering = Lowering { resolve: &resolve, reads_markdown: true, site: None };

fn remarks_by(lowering: Lowering, xml: &str) -> String {
    with_comment(&format!("<remarks>{xml}</remarks>"), |comment| {
        text(|out| super::blocks(out, &lowering.section(&comment, Section::Remarks)))
    })
}

fn remarks(xml: &str) -> String {
    remarks_by(AS_TYPED, xml)
}

fn sentence(xml: &str) -> String {
    with_comment(&format!("<summary>{xml}</summary>"), |comment| {
        text(|out| super::cell(out, &first_sentence(&AS_MARKDOWN.section(&comment, Section::Summary))))
    })
}

/// The text that a reader shows, and what else it finds than paragraphs, tables and code spans.
fn read(markdown: &str) -> (String, Vec<String>) {
    let (mut text, mut markup) = (String::new(), Vec::new());
    for event in
        Parser::new_ext(markdown, Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH | Options::ENABLE_MATH)
    {
        match event {
            Event::Text(part) | Event::Code(part) => text.push_str(&part),
            Event::Start(Tag::Paragraph | Tag::Table(_) | Tag::TableHead | Tag::TableCell) | Event::End(_) => {}
            other => markup.push(format!("{other:?}")),
        }
    }
    (text, markup)
}

#[test]
fn a_cref_is_a_link_or_code() {
    assert_eq!(remarks("See!<see cref='T:Zoo.Herd`1'/>."), r"See\![Herd&lt;T>](Zoo.Herd-1.md).");
    assert_eq!(remarks("<see cref='T:Zoo.Herd`1'> <c>a</c> herd </see>s"), "[`a` herd](Zoo.Herd-1.md) s");
    assert_eq!(remarks("<see cref='M:Zoo.Cat.Feed(System.Int32)'/> <see cref='T:A'>b</see>"), "`Cat.Feed` `b`");
    assert_eq!(remarks("<xref uid='Zoo.Herd`1'></xref>"), "[Herd&lt;T>](Zoo.Herd-1.md)");
    assert_eq!(remarks("<see cref='!:Missing'/>"), "`Missing`");
}

#[test]
fn only_a_url_that_can_be_fetched_is_a_link() {
    assert_eq!(remarks("<a href='https://a.example/b c)'>d</a>"), "[d](https://a.example/b%20c%29)");
    assert_eq!(remarks("<a href='javascript:alert(1)'>d</a> <see href='../e.md'/>"), "d `../e.md`");
    assert_eq!(remarks("(At https://a.example/_b.)"), r"(At [https://a.example/\_b](https://a.example/_b).)");
    assert_eq!(remarks("http://, ://"), "http://, ://");
}

#[test]
fn text_begins_no_block() {
    let text = remarks("# a\n\n1. b\n\n- c\n- d\n\nimport e\n\n&gt; f\n\n:::g");
    assert_eq!(text, "\\# a\n\n1\\. b\n\n\\- c<br/>- d\n\n&#105;mport e\n\n\\> f\n\n&#58;::g");
}

#[test]
fn the_markdown_that_an_author_typed_is_read_across_the_tags() {
    let read = |xml| remarks_by(AS_MARKDOWN, xml);
    assert_eq!(
        read("Use `a*b` **or <c>c</c>** [d](https://a.example)."),
        "Use `a*b` **or `c`** [d](https://a.example)."
    );
    assert_eq!(read("One of:\n  - <see cref='T:Zoo.Herd`1'/>\n  - b"), "One of:\n\n- [Herd&lt;T>](Zoo.Herd-1.md)\n- b");
    assert_eq!(read("2*x*y add[_u8]_[s8]_n"), r"2\*x\*y add\[\_u8\]\_\[s8\]\_n");
    assert_eq!(read("2 * 3 * 4, and a List&lt;T&gt;"), r"2 \* 3 \* 4, and a List&lt;T>");
}

#[test]
fn typed_markdown_brings_in_no_script() {
    for xml in ["[a](javascript:alert(1))", "&lt;img src=x onerror=alert(1)&gt;", "![a](javascript:alert(1))"] {
        assert_eq!(read(&remarks_by(AS_MARKDOWN, xml)).1, [""; 0], "{xml}");
    }
}

#[test]
fn characters_that_control_direction_or_a_terminal_are_replaced() {
    let xml = "a\u{202e}b <c>c\u{9b}d</c><code>\ne\u{2066}\nf</code>";
    assert_eq!(remarks(xml), "a\u{fffd}b `c\u{fffd}d`\n\n```csharp\ne\u{fffd}\nf\n```");
}

#[test]
fn html_is_kept_only_where_it_is_harmless() {
    assert_eq!(remarks("<b onclick='x'>a<para>b</para></b>"), "<b>a</b>\n\n<b>b</b>");
    assert_eq!(remarks("<script>a{}</script><add key='b'/>"), r#"&lt;script>a\{}&lt;/script>&lt;add key="b"/>"#);
}

#[test]
fn code_within_a_sentence_is_a_span() {
    assert_eq!(remarks("Type <code>T</code> or <c>`a</c><paramref name='b'/>."), "Type `T` or `` `ab ``.");
    assert_eq!(remarks("Call:\n<code>F(<see langword='null'/>);</code>\n"), "Call:\n\n```csharp\nF(null);\n```");
}

#[test]
fn a_fence_has_its_language_and_outlasts_its_code() {
    assert_eq!(remarks("<code lang='F#'>\n  a\n   ```\n</code>"), "````fsharp\na\n ```\n````");
    assert_eq!(remarks("<code language='mdx-code-block'>a</code>"), "```text\na\n```");
    assert_eq!(remarks("a\n  ```json\n  {}\n  ```\n  b"), "a\n\n```json\n{}\n```\n\nb");
    assert_eq!(remarks("<code lang='xml'><a b='c'>d</a></code>"), "```xml\n<a b=\"c\">d</a>\n```");
}

#[test]
fn lists_nest_and_code_stands_outside_them() {
    let xml = "<list type='number'><item><term>A</term><description><para>b</para><para>c</para>\
        <ul><li>d</li></ul></description></item><item>e<code>\nf\n</code>g</item><item>h</item></list>i";
    assert_eq!(remarks(xml), "1. **A**: b<br/>c\n    - d\n2. e\n\n```csharp\nf\n```\n\ng\n\n3. h\n\ni");
}

#[test]
fn a_note_is_a_quote() {
    let xml = "a<note type='tip'><para>b</para><ul><li>c</li></ul></note>d";
    assert_eq!(remarks(xml), "a\n\n> **Tip**: b\n>\n> - c\n\nd");
}

#[test]
fn a_cell_is_one_line_whatever_it_holds() {
    let xml = "<list type='table'><item><term><c>a | b</c></term>\
        <description>c<ul><li>d</li></ul><code>\ne\nf</code></description></item></list>";
    assert_eq!(remarks(xml), "|  |  |\n| --- | --- |\n| `a` \\| `b` | c<br/>• d<br/>`e`<br/>`f` |");
}

#[test]
fn the_first_sentence_ends_at_a_full_stop_or_a_block() {
    assert_eq!(sentence("Reads v1.2, e.g. A.B etc. and more.\n  Then stops."), "Reads v1.2, e.g. A.B etc. and more.");
    assert_eq!(sentence("<b>One.</b> Two"), "<b>One.</b>");
    assert_eq!(sentence("One<br/>Two"), "One");
    assert_eq!(sentence("**One. Two** `a. B`."), "**One.**");
    assert_eq!(sentence("<c>a|b</c>"), r"`a`\|`b`");
    assert_eq!(sentence("<note>One</note>"), "**Note**: One");
    assert_eq!(sentence("<b>One. Two.</b>"), "<b>One.</b>");
    assert_eq!(sentence("A <c>b</c>. <see cref='T:Zoo.Herd`1'/> too."), "A `b`.");
    assert_eq!(sentence("<para>One of:</para><ul><li>a</li></ul>"), "One of:");
}

#[test]
fn see_also_keeps_its_labels() {
    let xml = "<seealso cref='T:Zoo.Herd`1'>herds</seealso><seealso href='javascript:a'/>";
    let see_also = with_comment(xml, |comment| AS_TYPED.see_also(&comment));
    let found: Vec<_> = see_also.iter().map(|mention| (&*mention.name, mention.url.as_deref())).collect();
    assert_eq!(found, [("herds", Some("Zoo.Herd-1.md")), ("javascript:a", None)]);
}

proptest! {
    #[test]
    fn any_markdown_comes_out_without_html_of_its_own(typed in r"[!-/:-@\[-`{-~a1 \n]{1,24}") {
        let (_, markup) = read(&remarks_by(AS_MARKDOWN, &quick_xml::escape::escape(&typed)));
        let is_ours = |event: &&String| ["br/", "strong", "em", "del"].iter().any(|tag| event.contains(&format!("{tag}>")));
        prop_assert!(markup.iter().filter(|event| event.contains("Html")).all(|event| is_ours(&event)), "{markup:?}");
    }

    #[test]
    fn any_text_is_read_as_it_was_typed(typed in r"[!-/:-@\[-`{-~a1é ]{1,12}") {
        prop_assume!(!typed.trim().is_empty());
        let expected = (typed.split_whitespace().collect::<Vec<_>>().join(" "), Vec::new());
        let xml = quick_xml::escape::escape(&typed);
        prop_assert_eq!(&read(&remarks(&xml)), &expected);
        prop_assert_eq!(&read(&remarks(&format!("<c>{xml}</c>"))), &expected);
        for write in [escape::text, escape::code_in_cell] {
            let mut cell = String::new();
            write(&mut cell, typed.trim());
            prop_assert_eq!(&read(&format!("| {cell} |\n| - |")), &expected);
        }
    }
}
