//! The links of the top bar, and which of them is the section that a page is in.

use super::Frame;
use super::contents::{Contents, Entry, Origin};

/// The most entries in the bar, and in each of its menus. No screen has room for more, and each page carries them.
const ENTRIES: usize = 40;

fn in_bar(top: &Contents) -> impl Iterator<Item = (usize, &Entry)> {
    top.roots.iter().take(ENTRIES).map(|&at| (at, &top.entries[at]))
}

/// The entry `at` if it has a link, and then those below it.
fn in_menu(top: &Contents, at: usize) -> impl Iterator<Item = (usize, &Entry)> {
    let entry = &top.entries[at];
    let first = if entry.href.is_some() { at } else { at + 1 };
    (first..=at + entry.descendants).take(ENTRIES).map(|at| (at, &top.entries[at]))
}

/// The entry of the top bar that the page at `address` belongs to: its own, or else the one in the nearest folder
/// above the page, or else one that the contents at the page's side list too.
pub(super) fn section(frame: Frame, address: &str) -> Option<usize> {
    let nearness = |(at, entry): (usize, &Entry)| {
        let href = entry.href.as_ref()?;
        let shared = href.folder().filter(|folder| address.starts_with(folder)).map_or(0, str::len);
        let is_beside = frame.side.zip(href.address.as_ref()).is_some_and(|(side, own)| side.find(own).is_some());
        (shared > 0 || is_beside).then_some((shared, is_beside, std::cmp::Reverse(at)))
    };
    let shown = in_bar(frame.top).flat_map(|(at, _)| in_menu(frame.top, at));
    frame.top.find(address).or_else(|| Some(shown.filter_map(nearness).max()?.2.0))
}

/// The items of the bar. `section` is the path to the page's section. A menu is flat, with its deeper levels indented.
pub(super) fn items(top: &Contents, origin: &Origin, section: &[usize]) -> String {
    let mut out = String::new();
    let mark = |at| if section.last() == Some(&at) { " aria-current=\"true\"" } else { "" };
    for (at, entry) in in_bar(top) {
        out.push_str("<li>");
        if entry.children.is_empty() {
            entry.write(&mut out, origin, mark(at));
            continue;
        }
        let summary = if section.first() == Some(&at) { "<summary aria-current=\"true\">" } else { "<summary>" };
        out.extend(["<details name=\"_menu\">", summary, &entry.label, "</summary><ul>"]);
        for (inner, item) in in_menu(top, at) {
            out.push_str(if inner == at || item.parent == Some(at) { "<li>" } else { "<li class=\"site-inner\">" });
            item.write(&mut out, origin, mark(inner));
        }
        out.push_str("</ul></details>");
    }
    out
}
