use proptest::prelude::*;

use super::*;

/// Each reference links to its own target, but for those that begin with `no`.
fn echo(site: &Site) -> Outcome {
    match site.target() {
        missing if missing.starts_with("no") => Outcome::Unresolved,
        target => Outcome::Link { text: "N".to_owned(), href: target.to_owned() },
    }
}

fn targets(text: &str) -> Vec<String> {
    sites(text).iter().map(|site| site.target().to_owned()).collect()
}

#[test]
fn every_form_becomes_a_plain_link() {
    let forms = [
        "<xref:a>",
        "@a",
        "@\"a\"",
        "@'a'",
        "@{a}",
        "@{{a}}",
        "[](xref:a)",
        "<xref href=\"a\"/>",
        "<xref uid='a'></xref>",
    ];
    for form in forms {
        assert_eq!(rewrite(&format!("({form}), {form}.\n\n{form}\n"), echo), "([N](a)), [N](a).\n\n[N](a)\n", "{form}");
    }
}

#[test]
fn a_link_keeps_its_text_and_title() {
    let text =
        "[*it* @b](xref:a \"Title\") [it](@{a}) [it](<xref:a>) <xref href=a>it</xref> [it][1]\n\n[1]: xref:a 'Title'\n";
    assert_eq!(rewrite(text, echo), "[*it* @b](a \"Title\") [it](a) [it](a) [it](a) [it][1]\n\n[1]: a 'Title'\n");
}

#[test]
fn arities_do_not_open_code_spans() {
    assert_eq!(
        targets("@{List`1} and @Set`1, [M](xref:M``1(``0)) `@x` <xref:D`2>"),
        ["List`1", "Set`1", "M``1(``0)", "D`2"]
    );
}

#[test]
fn a_uid_may_hold_spaces_and_brackets() {
    let text = "<xref:Run(int, List<int>)> [x](xref:Run(int, int)) @{{List{T}}} @Run(Int32[],Int32@). @{a}?text=b#c @{d}? @e,@f";
    assert_eq!(
        targets(text),
        ["Run(int, List<int>)", "Run(int, int)", "List{T}", "Run(Int32[],Int32@)", "a?text=b#c", "d", "e", "f"]
    );
}

#[test]
fn stars_belong_to_the_uid_unless_they_are_emphasis() {
    assert_eq!(rewrite("@a* and **@b**, _@c_ and @d_e_f", echo), "[N](a*) and **[N](b)**, _[N](c)_ and [N](d_e_f)");
}

#[test]
fn code_addresses_and_escapes_are_left_alone() {
    for text in [
        "`@a` `` <xref:a> `` `@{` a `}`",
        "```\n@a [b](xref:a)\n```\n\n    @{a}\n",
        "me@a.example me_@a <me@a.example> https://a.example/@a [b](https://a.example/?@a) ![@a](xref:a)",
        "\\@a \\<xref:a> @ a @1",
        "<code>@a</code> <a href=\"b\">@a</a> <!-- @a --> <b title=\"@{a}\">",
        "<pre>\n<xref:a>\n</pre>\n\n<!--\n\n<xref href=\"a\"/>\n-->\n\n<div title=\"@{a}\">@media</div>",
    ] {
        assert_eq!(rewrite(text, echo), text);
    }
}

#[test]
fn emphasis_and_entities_end_a_bare_uid() {
    assert_eq!(targets("**@a**-based @b&nbsp;c @d?e=1&f=2 @g。"), ["a", "b", "d?e=1&f=2", "g"]);
}

#[test]
fn lines_may_end_in_a_carriage_return() {
    assert_eq!(targets("@a\r\r```\r@code\r```\r\r    @code\r\r!!! note\r\r    @b\r"), ["a", "b"]);
    assert_eq!(to_html("@a\r\r```\r@b\r```\r", echo), "<p><a href=\"a\">N</a></p>\n<pre><code>@b\n</code></pre>\n");
}

#[test]
fn what_an_admonition_indents_is_prose() {
    assert_eq!(
        targets("!!! note\n\n    @a\n\n        @code\n\n=== \"Tab\"\n\n    ???+ tip\n\n        @b\n"),
        ["a", "b"]
    );
}

#[test]
fn a_block_of_html_gets_html_links() {
    let text = "<table>\n<tr><td><xref href=\"a?b=1&amp;c=2\"></xref> <code>@{b}</code> <xref:a></td></tr>\n</table>\n";
    let linked =
        "<table>\n<tr><td><a href=\"a?b=1&c=2\">N</a> <code>@{b}</code> <a href=\"a\">N</a></td></tr>\n</table>\n";
    assert_eq!(rewrite(text, echo), linked);
}

#[test]
fn an_exclamation_mark_does_not_make_an_image() {
    assert_eq!(to_html("Look!<xref:a>", echo), "<p>Look!<a href=\"a\">N</a></p>\n");
}

#[test]
fn an_unresolved_reference_is_shown_as_typed() {
    let text = "<xref:no> @{no`1} @{no`2} [it](xref:no)";
    assert_eq!(rewrite(text, echo), text);
    assert_eq!(to_html(text, echo), "<p>&lt;xref:no&gt; @{no`1} @{no`2} [it](xref:no)</p>\n");
}

proptest! {
    #[test]
    fn without_a_match_every_byte_stays(parts in prop::collection::vec(
        r"@|@a|@\{|\}|<xref:|<xref href=a|</xref>|>|\[|\]\(|\]:|xref:a|\)|`|`1|\n|\n\n| |    |\*|\\|é|猫|\r|!|<pre>|\||#|'", 0..24,
    )) {
        let text = parts.concat();
        prop_assert_eq!(&rewrite(&text, |_| Outcome::Unresolved), &text);
        prop_assert!(to_html(&text, echo).len() < 10_000);
    }

    #[test]
    fn names_and_links_stay_inert(name in r"[a-c<>&;\[\]()*_`\\|!#{}~]{1,12}", href in r#"[a-c<>&;\[\]()"'`\\| \n]{1,12}"#) {
        let linked = rewrite("@a", |_| Outcome::Link { text: name.clone(), href: href.clone() });
        let plain = rewrite("@a", |_| Outcome::Text(name.clone()));
        for (text, tags) in [(linked, 4), (plain, 2)] {
            let (words, others): (Vec<_>, Vec<_>) = parser(&text).partition(|event| matches!(event, Event::Text(_)));
            let shown: String = words.iter().filter_map(|event| if let Event::Text(word) = event { Some(&**word) } else { None }).collect();
            prop_assert_eq!((&shown, others.len()), (&name, tags), "{}", text);
        }
    }
}
