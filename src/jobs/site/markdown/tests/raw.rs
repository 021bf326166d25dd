//! HTML within an article, the author's and a stranger's.

use super::*;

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
fn the_end_of_a_container_ends_the_html_in_it() {
    let expected = "<div><p>a</p></div><p><a href=\"from-page-4\">b</a></p>";
    assert_eq!(extended("customcontainers", ":::\n<p>a</p>\n:::\n[b](a.md)"), expected);
}

#[test]
fn an_end_tag_too_many_is_dropped() {
    assert_eq!(html("<div>\n\na\n\n</div></div>"), "<div><p>a</p></div>");
}
