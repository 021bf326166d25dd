//! Xrefs and bare links.

use super::*;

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
fn the_copy_has_each_target_in_its_link() {
    let text = "[a][x] [x][] ![b](a.md 'T') <https://a.org>\n\n[x]: a.md\n\n# [Tab](#tab/a)\nend";
    let expected = "[a](from-page-1) [x](from-page-1) ![b](from-page-1 \"T\") <https://a.org>\n\n\n\n# Tab\nend\n";
    assert_eq!(page(text).rendered.markdown, expected);
}

#[test]
fn a_guessed_target_keeps_the_words_that_docfx_shows() {
    assert_eq!(page("@System.A <xref:System.A>").rendered.passages[0].text, "S.T<U>.N N");
}
