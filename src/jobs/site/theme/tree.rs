//! The contents as nested lists: all of them, or the part that one page needs.
//!
//! What is left out is named by its place in [`Contents::entries`], so that the script can put it in.

use std::fmt::Write;
use std::ops::Range;

use super::contents::{Contents, Origin};
use crate::jobs::site::{html, links};

/// The most entries of the innermost list that a page of large contents shows, and of each list around it.
const INNER_WINDOW: usize = 48;
const OUTER_WINDOW: usize = 12;

/// The entries that such a page shows beyond its own branch, because the author asked for their branches to be open.
const EXPANDED: usize = 100;

/// The list at the side of a page. `path` leads to its entry, which is the page's own unless it only `stands_in`.
pub(super) fn beside(contents: &Contents, origin: &Origin, path: &[usize], stands_in: bool) -> String {
    let mark = if stands_in { " aria-current=\"true\"" } else { " aria-current=\"page\"" };
    let mut tree = Tree { out: String::with_capacity(1 << 13), contents, origin, path, mark, spare: EXPANDED };
    tree.list(&contents.roots, 0, contents.is_large());
    tree.out
}

/// Every entry, with nothing to open.
pub(super) fn whole(out: &mut String, contents: &Contents, origin: &Origin, list: &[usize]) {
    out.push_str("<ul>");
    for &at in list {
        let entry = &contents.entries[at];
        let _ = if entry.children.is_empty() { write!(out, "<li>") } else { write!(out, "<li id=\"{at}\">") };
        entry.write(out, origin, "");
        if !entry.children.is_empty() {
            whole(out, contents, origin, &entry.children);
        }
    }
    out.push_str("</ul>");
}

struct Tree<'a> {
    out: String,
    contents: &'a Contents,
    origin: &'a Origin<'a>,
    path: &'a [usize],
    /// The attribute of the last entry of `path`.
    mark: &'static str,
    /// What is left of [`EXPANDED`].
    spare: usize,
}

impl Tree<'_> {
    fn list(&mut self, list: &[usize], level: usize, is_pruned: bool) {
        let shown = if is_pruned { self.window(list, level) } else { 0..list.len() };
        self.out.push_str("<ul>");
        self.rest(&list[..shown.start]);
        for &at in &list[shown.clone()] {
            self.item(at, level, is_pruned);
        }
        self.rest(&list[shown.end..]);
        self.out.push_str("</ul>");
    }

    /// The part of a list around the entry that leads to the page.
    fn window(&self, list: &[usize], level: usize) -> Range<usize> {
        let on_path = self.path.get(level).filter(|at| !self.contents.entries[**at].children.is_empty());
        let size = if on_path.is_some() { OUTER_WINDOW } else { INNER_WINDOW };
        // A list that is only a little longer costs less than the reader's click.
        if list.len() <= size + INNER_WINDOW / 2 {
            return 0..list.len();
        }
        let middle = self.path.get(level).and_then(|at| list.binary_search(at).ok()).unwrap_or(0);
        let start = middle.saturating_sub(size / 2).min(list.len() - size);
        start..start + size
    }

    /// An item's end tag is optional, and would be a twentieth of the list.
    fn item(&mut self, at: usize, level: usize, is_pruned: bool) {
        let entry = &self.contents.entries[at];
        let mark = if self.path.last() == Some(&at) { self.mark } else { "" };
        let is_on_path = self.path.get(level) == Some(&at);
        if entry.children.is_empty() {
            self.out.push_str("<li>");
            return entry.write(&mut self.out, self.origin, mark);
        }
        if is_pruned && !is_on_path {
            if !entry.is_expanded || entry.descendants > self.spare {
                return self.stub(at);
            }
            self.spare -= entry.descendants;
        }
        let open = if is_on_path || entry.is_expanded { "<details open>" } else { "<details>" };
        self.out.push_str("<li>");
        if entry.href.is_some() {
            // A link within a summary would be one control inside another.
            entry.write(&mut self.out, self.origin, mark);
            self.out.extend([open, "<summary aria-label=\""]);
            html::escape(&mut self.out, &entry.name);
            self.out.push_str("\"></summary>");
        } else {
            self.out.extend([open, "<summary>", &entry.label, "</summary>"]);
        }
        self.list(&entry.children, level + 1, is_pruned && is_on_path);
        self.out.push_str("</details>");
    }

    /// A branch without its entries. Its own page shows them, or else the page of all entries.
    fn stub(&mut self, at: usize) {
        let entry = &self.contents.entries[at];
        self.out.extend(["<li data-branch=\"", itoa::Buffer::new().format(at), "\">"]);
        if entry.href.is_some() {
            return entry.write(&mut self.out, self.origin, "");
        }
        let _ = write!(self.out, "<a data-group href=\"{}\">{}</a>", self.in_whole(Some(at)), entry.label);
    }

    /// A link to the entries that a window leaves out.
    fn rest(&mut self, left_out: &[usize]) {
        let (Some(&first), count) = (left_out.first(), left_out.len()) else { return };
        let href = self.in_whole(self.contents.entries[first].parent);
        let _ =
            write!(self.out, "<li data-from=\"{first}\" data-count=\"{count}\"><a href=\"{href}\">{count} more</a>");
    }

    fn in_whole(&self, branch: Option<usize>) -> String {
        let page = self.origin.spell(&links::to(&self.contents.address));
        branch.map_or_else(|| page.clone(), |at| format!("{page}#{at}"))
    }
}
