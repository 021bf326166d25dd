//! The links of the top bar, and which of them is the section that a page is in.

use super::Frame;
use super::contents::{Contents, Entry, Origin};

/// The most links in the bar with all its menus. No screen has room for more, and each page carries them.
const LINKS: usize = 100;

fn shown(top: &Contents) -> impl Iterator<Item = (usize, &Entry)> {
    top.entries.iter().enumerate().take(LINKS)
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
    frame.top.find(address).or_else(|| Some(shown(frame.top).filter_map(nearness).max()?.2.0))
}

/// The items of the bar. `section` is the path to the page's section. A menu is flat, with its deeper levels indented.
pub(super) fn items(top: &Contents, origin: &Origin, section: &[usize]) -> String {
    let mut out = String::new();
    let mark = |at| if section.last() == Some(&at) { " aria-current=\"true\"" } else { "" };
    for (at, entry) in shown(top).filter(|(_, entry)| entry.parent.is_none()) {
        out.push_str("<li>");
        if entry.children.is_empty() {
            entry.write(&mut out, origin, mark(at));
            continue;
        }
        let summary = if section.first() == Some(&at) { "<summary aria-current=\"true\">" } else { "<summary>" };
        out.extend(["<details name=\"_menu\">", summary, &entry.label, "</summary><ul>"]);
        let first = if entry.href.is_some() { at } else { at + 1 };
        for (inner, item) in shown(top).take(at + entry.descendants + 1).skip(first) {
            out.push_str(if inner == at || item.parent == Some(at) { "<li>" } else { "<li class=\"site-inner\">" });
            item.write(&mut out, origin, mark(inner));
        }
        out.push_str("</ul></details>");
    }
    out
}
