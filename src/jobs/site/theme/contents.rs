//! A table of contents, with all that can be worked out once for the pages that show it.

use rustc_hash::FxHashMap;

use super::Node;
use crate::base::limits;
use crate::jobs::site::{html, links};

/// Contents with at most this many entries are whole on each page. Of larger ones a page has its own branch.
const SHOWN_WHOLE: usize = 150;

/// A name of more bytes than this may not fit the column, and is told where it can break.
const FITS_A_LINE: usize = 22;

/// A table of contents, prepared for all the pages that show it.
#[derive(Default)]
pub(in crate::jobs::site) struct Contents {
    /// Of the page that lists all entries.
    pub(super) address: String,
    /// In the order of reading: each entry is followed by all that lie below it.
    pub(super) entries: Vec<Entry>,
    pub(super) roots: Vec<usize>,
    /// The entry that stands for each page.
    by_address: FxHashMap<String, usize>,
    /// Those entries, in order. "Previous" and "next" go along them, and so never in a circle.
    pages: Vec<usize>,
}

pub(super) struct Entry {
    pub(super) name: String,
    /// The name as HTML.
    pub(super) label: String,
    pub(super) href: Option<Href>,
    pub(super) parent: Option<usize>,
    pub(super) children: Vec<usize>,
    /// How many entries lie below it, on all levels.
    pub(super) descendants: usize,
    pub(super) is_expanded: bool,
}

/// A link, taken apart so that a page can spell it without looking at it again.
pub(super) struct Href {
    pub(super) link: String,
    /// `None` outside the site.
    pub(super) address: Option<String>,
    escaped: String,
    /// Where the file's name begins in `escaped`, and in `address`.
    name_at: (usize, usize),
}

/// The page that links are spelled for.
pub(super) struct Origin<'a> {
    /// `None` for a page that is shown in any folder.
    folder: Option<&'a str>,
    /// What leads to the site's root, as HTML.
    pub(super) root: String,
}

impl<'a> Origin<'a> {
    pub(super) fn of(address: &'a str) -> Self {
        Self { folder: Some(links::folder_of(address)), root: links::root_from(address) }
    }

    /// For a page whose links all start with `root`.
    pub(super) fn anywhere(root: &str) -> Self {
        Self { folder: None, root: escaped(root) }
    }

    /// A link as HTML. For the few that are not worth an [`Href`] of their own.
    pub(super) fn spell(&self, link: &str) -> String {
        let mut out = String::new();
        Href::new(link).write(&mut out, self);
        out
    }
}

impl Href {
    fn new(link: &str) -> Self {
        let (address, escaped) = (links::address_of(link).map(String::from), escaped(link));
        let in_link = self::escaped(links::folder_of(links::split(link).0)).len();
        let in_address = address.as_deref().map_or(0, |address| links::folder_of(address).len());
        Self { link: link.to_owned(), address, escaped, name_at: (in_link, in_address) }
    }

    pub(super) fn folder(&self) -> Option<&str> {
        self.address.as_deref().map(|address| &address[..self.name_at.1])
    }

    /// Appends the value of an `href`.
    pub(super) fn write(&self, out: &mut String, origin: &Origin) {
        let Some(address) = &self.address else { return out.push_str(&self.escaped) };
        let is_beside = self.folder() == origin.folder;
        let (root, rest) =
            if is_beside { ("", &self.escaped[self.name_at.0..]) } else { (&*origin.root, &*self.escaped) };
        // Without it, the link to a folder would lead to the page itself.
        out.push_str(if is_beside && address.len() == self.name_at.1 { "./" } else { root });
        out.push_str(rest);
    }

    fn is_whole_page(&self) -> bool {
        links::split(&self.link).1.is_empty()
    }
}

impl Entry {
    /// Appends a link with `attributes`, or the name alone if the entry leads nowhere.
    pub(super) fn write(&self, out: &mut String, origin: &Origin, attributes: &str) {
        let Some(href) = &self.href else { return out.extend(["<span>", &self.label, "</span>"]) };
        out.push_str("<a href=\"");
        href.write(out, origin);
        out.extend(["\"", attributes, ">", &self.label, "</a>"]);
    }
}

impl Contents {
    /// `address` is that of a page of its own, such as `api/toc.html`, which [`write_contents`](super::write_contents)
    /// fills if the entries are too many for each page to carry.
    pub(in crate::jobs::site) fn new(address: &str, nodes: &[Node]) -> Self {
        let mut contents = Self { address: address.to_owned(), ..Self::default() };
        let mut pending = Vec::from_iter(nodes.iter().rev().map(|node| (node, None, 1)));
        while let Some((node, parent, level)) = pending.pop() {
            let at = contents.add(node, parent);
            let (parent, level) = if level < limits::CONTENTS_DEPTH { (Some(at), level + 1) } else { (parent, level) };
            pending.extend(node.children.iter().rev().map(|child| (child, parent, level)));
        }
        for at in (0..contents.entries.len()).rev() {
            if let Entry { parent: Some(parent), descendants, .. } = contents.entries[at] {
                contents.entries[parent].descendants += descendants + 1;
            }
        }
        contents.pages.extend(contents.by_address.values());
        contents.pages.sort_unstable();
        contents
    }

    fn add(&mut self, node: &Node, parent: Option<usize>) -> usize {
        let at = self.entries.len();
        let href = node.link.as_deref().map(Href::new);
        if let Some(href @ Href { address: Some(address), .. }) = &href {
            // The first entry for the whole page stands for it, or else the first for a part of it.
            let first = self.by_address.entry(address.clone()).or_insert(at);
            let earlier = self.entries.get(*first).and_then(|entry| entry.href.as_ref());
            if href.is_whole_page() && earlier.is_some_and(|earlier| !earlier.is_whole_page()) {
                *first = at;
            }
        }
        parent.map_or(&mut self.roots, |parent| &mut self.entries[parent].children).push(at);
        let (name, label, is_expanded) = (node.name.clone(), label(&node.name), node.is_expanded);
        self.entries.push(Entry { name, label, href, parent, children: Vec::new(), descendants: 0, is_expanded });
        at
    }

    pub(super) fn is_large(&self) -> bool {
        self.entries.len() > SHOWN_WHOLE
    }

    /// The address of the script that has all entries of large contents.
    pub(super) fn script_address(&self) -> String {
        format!("{}.js", self.address)
    }

    pub(super) fn find(&self, address: &str) -> Option<usize> {
        self.by_address.get(address).copied()
    }

    /// The entries from the first level down to `at`.
    pub(super) fn path_to(&self, at: Option<usize>) -> Vec<usize> {
        let mut path = Vec::from_iter(std::iter::successors(at, |&at| self.entries[at].parent));
        path.reverse();
        path
    }

    /// The pages before and after the one that `at` stands for.
    pub(super) fn neighbours(&self, at: usize) -> [Option<&Entry>; 2] {
        let Ok(place) = self.pages.binary_search(&at) else { return [None, None] };
        [place.checked_sub(1), Some(place + 1)].map(|place| Some(&self.entries[*self.pages.get(place?)?]))
    }
}

fn escaped(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    html::escape(&mut out, text);
    out
}

/// A name as HTML. A long one can break after a dot, before a bracket, and where a long word has a capital.
pub(in crate::jobs::site) fn label(name: &str) -> String {
    let mut out = String::with_capacity(name.len());
    let (mut written, mut last) = (0, ' ');
    let mut word_at = 0;
    for (at, c) in name.char_indices().take_while(|_| name.len() > FITS_A_LINE) {
        let is_joint = last == '.' && c.is_alphabetic() || matches!(c, '<' | '(') && last.is_alphanumeric();
        let is_hump = last.is_lowercase() && c.is_uppercase() && at - word_at > FITS_A_LINE / 2;
        if is_joint || is_hump {
            html::escape(&mut out, &name[written..at]);
            out.push_str("<wbr>");
            written = at;
        }
        if is_joint || is_hump || c == ' ' {
            word_at = at;
        }
        last = c;
    }
    html::escape(&mut out, &name[written..]);
    out
}
