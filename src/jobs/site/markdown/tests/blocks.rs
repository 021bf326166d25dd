//! Tables, alerts, videos and tabs.

use super::*;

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
