//! Texts that are deep, unclosed or random.

use proptest::prelude::*;

use super::*;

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
