//! The navigation, as it stands in a page.

use regex::Regex;

use super::*;
use crate::jobs::site::files::Memory;

fn node(name: &str, link: &str, children: impl IntoIterator<Item = Node>) -> Node {
    let link = (!link.is_empty()).then(|| link.to_owned());
    Node { name: name.to_owned(), link, is_expanded: false, children: children.into_iter().collect() }
}

fn leaf(name: &str, link: &str) -> Node {
    node(name, link, [])
}

fn api(namespaces: usize, types: usize) -> Vec<Node> {
    let types = |n| (0..types).map(move |t| leaf(&format!("T{t}"), &format!("api/N{n}.T{t}.html")));
    (0..namespaces).map(|n| node(&format!("N{n}"), &format!("api/N{n}.html"), types(n))).collect()
}

fn at(address: &str) -> Page<'_> {
    Page { address, title: "Title", ..Page::default() }
}

#[derive(Default)]
struct Site {
    settings: Settings,
    top: Vec<Node>,
    side: Vec<Node>,
}

impl Site {
    fn beside(side: impl Into<Vec<Node>>) -> Self {
        Self { side: side.into(), ..Self::default() }
    }

    /// The file at `address`, of those that `write` makes.
    fn file(&self, address: &str, write: impl FnOnce(&Memory, Frame) -> crate::Result<()>) -> Option<String> {
        let (top, side) = (Contents::new("toc.html", &self.top), Contents::new("api/toc.html", &self.side));
        let files = Memory::default();
        write(&files, Frame { settings: &self.settings, top: &top, side: Some(&side) }).unwrap();
        files.finish().get(address).map(|content| String::from_utf8(content.to_vec()).unwrap())
    }

    fn show(&self, page: Page) -> String {
        self.file(page.address, |files, frame| write_page(files, frame, &page)).unwrap()
    }
}

/// The links of the `<nav>` with this label, each as `TEXT>HREF`, and with a `*` if it is marked.
fn links(html: &str, label: &str) -> Vec<String> {
    let nav = Regex::new(&format!(r#"(?s)<nav[^>]* aria-label="{label}".*?</nav>"#)).unwrap();
    let link = Regex::new(r#"<a [^>]*?href="([^"]*)"( aria-current)?[^>]*>(?:<small>\w+</small> )?(.*?)</a>"#).unwrap();
    let found = link.captures_iter(nav.find(html).map_or("", |nav| nav.as_str()));
    found.map(|link| format!("{}>{}{}", &link[3], &link[1], link.get(2).map_or("", |_| "*"))).collect()
}

#[test]
fn small_contents_are_whole_and_spelled_from_the_page() {
    let site = Site::beside([
        node("A", "a%20b/", [leaf("Here", "a%20b/c.html"), leaf("Part", "a%20b/c.html#x/y")]),
        node("Closed", "", [leaf("Far", "d/e.html?f&g"), leaf("Away", "https://example.com/")]),
    ]);
    let html = site.show(at("a b/c.html"));
    assert_eq!(
        links(&html, "Contents"),
        ["A>./", "Here>c.html*", "Part>c.html#x/y", "Far>../d/e.html?f&amp;g", "Away>https://example.com/"]
    );
    assert!(html.contains("<details open><summary aria-label=\"A\">") && html.contains("<details><summary>Closed"));
    assert_eq!(site.file("api/toc.html", |files, frame| write_contents(files, frame)), None);
}

#[test]
fn neighbours_pass_over_groups_other_hosts_and_repeated_pages() {
    let site = Site::beside([
        leaf("Part", "b.html#part"),
        leaf("A", "a.html"),
        node("Group", "", [leaf("Away", "https://example.com/"), leaf("B", "b.html"), leaf("A again", "a.html")]),
        leaf("C", "c.html#only"),
    ]);
    let neighbours = |address| links(&site.show(at(address)), "Previous and next");
    assert_eq!(neighbours("a.html"), ["B>b.html"]);
    assert_eq!(neighbours("b.html"), ["A>a.html", "C>c.html#only"]);
    assert_eq!(neighbours("c.html"), ["B>b.html"]);
    assert!(neighbours("unlisted.html").is_empty());
}

#[test]
fn a_page_of_a_huge_api_carries_a_window_around_itself() {
    let html = Site::beside(api(11_000, 2)).show(at("api/N5000.T1.html"));
    let shown = links(&html, "Contents");
    assert_eq!(shown[..2], ["4994 more>toc.html", "N4994>N4994.html"]);
    assert_eq!(shown[7..10], ["N5000>N5000.html", "T0>N5000.T0.html", "T1>N5000.T1.html*"]);
    assert_eq!(shown[15..], ["5994 more>toc.html"]);
    assert!(html.len() < 4_000, "{}", html.len());
}

#[test]
fn a_window_stays_within_its_list() {
    let site = Site::beside(api(2, 500));
    let last = links(&site.show(at("api/N1.T499.html")), "Contents");
    assert_eq!(last[2..4], ["452 more>toc.html#501", "T452>N1.T452.html"]);
    assert_eq!(last.last().unwrap(), "T499>N1.T499.html*");
    let namespace = links(&site.show(at("api/N1.html")), "Contents");
    assert_eq!(namespace[1..3], ["N1>N1.html*", "T0>N1.T0.html"]);
    assert_eq!(namespace.last().unwrap(), "452 more>toc.html#501");
}

#[test]
fn large_contents_are_whole_on_a_page_of_their_own() {
    let html = Site::beside(api(2, 500)).file("api/toc.html", |files, frame| write_contents(files, frame)).unwrap();
    assert_eq!(links(&html, "Contents").len(), 1002);
    assert!(html.contains("<li id=\"501\"><a href=\"N1.html\">"));
}

#[test]
fn large_contents_keep_a_few_expanded_branches_open() {
    let expanded = api(10, 40).into_iter().map(|node| Node { is_expanded: true, ..node });
    let html = Site::beside(Vec::from_iter(expanded)).show(at("api/N9.T0.html"));
    assert_eq!(links(&html, "Contents").len(), 10 + 3 * 40);
}

#[test]
fn a_page_that_is_not_listed_has_the_place_of_the_one_that_stands_for_it() {
    let site = Site { top: vec![leaf("API", "api/index.html")], ..Site::beside(api(1, 2)) };
    let html = site.show(Page { listed_under: Some("api/N0.T1.html"), ..at("api/N0.T1.Feed.html") });
    assert_eq!(links(&html, "Breadcrumbs"), ["API>index.html", "N0>N0.html", "T1>N0.T1.html"]);
    assert!(html.contains("aria-current=\"true\">T1<"));
    assert!(links(&html, "Previous and next").is_empty());
}

#[test]
fn the_section_is_that_of_the_nearest_folder_or_of_the_same_contents() {
    let top = [("Home", "index.html"), ("Docs", "docs/a.html"), ("API", "docs/api/N.html"), ("Guide", "start.html")];
    let site = Site { top: top.map(|(name, link)| leaf(name, link)).into(), ..Site::beside([leaf("", "start.html")]) };
    let section = |address| links(&site.show(at(address)), "Sections").iter().position(|link| link.ends_with('*'));
    assert_eq!(["index.html", "docs/x/b.html", "docs/api/T.html", "end.html"].map(section), [0, 1, 2, 3].map(Some));
}

#[test]
fn a_long_menu_is_cut_and_leaves_room_for_the_sections_after_it() {
    let site = Site { top: vec![node("API", "", api(5, 100)), leaf("Guide", "guide/a.html")], ..Site::default() };
    let shown = links(&site.show(at("guide/b.html")), "Sections");
    assert_eq!(shown[39..], ["T38>../api/N0.T38.html", "Guide>a.html*"]);
}

#[test]
fn an_outline_of_too_many_members_has_only_their_groups() {
    let heading = |level, id: String| Heading { level, text: id.to_uppercase(), id };
    let outline = |members: usize| {
        let mut headings = vec![heading(1, "title".into()), heading(2, "fields".into()), heading(2, "methods".into())];
        headings.extend((0..members).flat_map(|at| [heading(3, format!("m{at}")), heading(4, format!("p{at}"))]));
        links(&Site::default().show(Page { outline: &headings, ..at("a.html") }), "On this page")
    };
    assert_eq!(outline(1), ["FIELDS>#fields", "METHODS>#methods", "M0>#m0"]);
    assert_eq!(outline(1000), ["FIELDS>#fields", "METHODS>#methods"]);
}

#[test]
fn contents_of_any_depth_are_shown() {
    let deep = (0..100).fold(leaf("Last", "last.html"), |inner, _| node("Level", "", [inner]));
    let html = Site::beside([deep]).show(at("last.html"));
    assert_eq!(links(&html, "Contents"), ["Last>last.html*"]);
    assert_eq!(html.matches("<ul>").count(), crate::base::limits::CONTENTS_DEPTH);
}

#[test]
fn names_stay_text_and_the_body_is_in_the_article() {
    let text = "\"></article><b>";
    let nodes = vec![node(text, text, [leaf(text, "a.html")])];
    let icon_links = vec![IconLink { icon: text.into(), link: text.into(), title: text.into() }];
    let settings = Settings { name: text.into(), title: text.into(), icon_links, ..Settings::default() };
    let outline = [2, 2].map(|level| Heading { level, id: text.into(), text: text.into() });
    let page = Page { description: text, edit_url: Some(text), body: "<p>Body", outline: &outline, ..at("a.html") };
    let html = Site { settings, top: nodes.clone(), side: nodes }.show(page);
    assert!(!html.contains("<b>") && html.contains("<article><p>Body</article>"), "{html}");
}

#[test]
fn a_long_name_can_break_where_a_reader_would() {
    assert_eq!(contents::label("List<T>.Enumerator"), "List&lt;T&gt;.Enumerator");
    assert_eq!(
        contents::label("System.Collections.Générique<T>"),
        "System.<wbr>Collections.<wbr>Générique<wbr>&lt;T&gt;"
    );
    assert_eq!(contents::label("AsyncIteratorStateMachineAttribute"), "AsyncIterator<wbr>StateMachine<wbr>Attribute");
}

#[test]
fn the_page_for_missing_files_asks_for_none_and_links_from_the_base_path() {
    let mut site = Site { top: vec![leaf("Guide", "guide/a.html")], ..Site::default() };
    (site.settings.logo, site.settings.styles) = (Some("logo.svg".into()), vec!["main.css".into()]);
    for (base_url, link) in [(None, "Guide>/guide/a.html"), (Some("https://a.example/b/"), "Guide>/b/guide/a.html")] {
        site.settings.base_url = base_url.map(str::to_owned);
        let html = site.file("404.html", |files, frame| write_not_found(files, frame)).unwrap();
        assert_eq!(links(&html, "Sections"), [link]);
        assert!(!html.contains(" src=") && !html.contains("rel=\"stylesheet\""));
    }
}
