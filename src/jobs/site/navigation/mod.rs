//! The tables of contents, and which of them stands beside each page.

mod made_up;
mod written;

use rustc_hash::{FxHashMap, FxHashSet};

use super::api::Catalog;
use super::articles::Article;
use super::directory::Directory;
use super::files::Files;
use super::links;
use super::theme::{self, Contents, Frame, Node, Settings};
use crate::Result;
use crate::base::input::digest;

/// One table of contents, with its links resolved.
#[derive(Default, Hash)]
struct Toc {
    /// The address of its folder, with a final `/`.
    folder: String,
    /// Of those that could stand beside a page, that with the least does.
    order: i64,
    nodes: Vec<Node>,
    /// The addresses of the pages that it lists itself. An entry that leads to another table of contents lists none.
    listed: Vec<String>,
}

pub(super) struct Navigation {
    tocs: Vec<(Toc, Contents)>,
    /// The one at the root, which the top bar shows.
    top: Option<usize>,
    empty: Contents,
    /// For each page that any lists, the nearest of those.
    by_address: FxHashMap<String, usize>,
}

impl Navigation {
    pub(super) fn new(directory: &Directory, articles: &[Article], catalogs: &[Catalog]) -> Result<Self> {
        let mut tocs = written::read_all(directory, catalogs)?;
        if directory.source.is_conventional {
            made_up::complete(&mut tocs, directory, articles, catalogs);
        }
        let mut by_address = FxHashMap::default();
        for (at, toc) in tocs.iter().enumerate() {
            for address in &toc.listed {
                let best = by_address.entry(address.clone()).or_insert(at);
                *best = std::cmp::min_by_key(*best, at, |&own| tocs[own].distance_from(address));
            }
        }
        let top = tocs.iter().position(|toc| toc.folder.is_empty());
        let mut used = FxHashSet::default();
        let prepared = |toc: Toc| {
            let mut addresses = (0..).map(|taken| format!("{}{}toc.html", toc.folder, "_".repeat(taken)));
            let address = addresses.find(|address| directory.at(address).is_none() && used.insert(address.clone()));
            let contents = Contents::new(&address.unwrap_or_default(), &toc.nodes);
            (toc, contents)
        };
        Ok(Self { tocs: tocs.into_iter().map(prepared).collect(), top, empty: Contents::new("", &[]), by_address })
    }

    /// A page that none lists gets the nearest in its own folder or above it.
    pub(super) fn frame<'a>(&'a self, address: &str, settings: &'a Settings) -> Frame<'a> {
        let above = (0..self.tocs.len()).filter(|&at| address.starts_with(&self.tocs[at].0.folder));
        let listing = self.by_address.get(address).copied();
        let side = listing.or_else(|| above.min_by_key(|&at| self.tocs[at].0.distance_from(address)));
        // The top bar already shows all of a flat one at the root.
        let is_news = |&at: &usize| {
            Some(at) != self.top
                || listing.is_some() && self.tocs[at].0.nodes.iter().any(|node| !node.children.is_empty())
        };
        let contents = |at: usize| &self.tocs[at].1;
        Frame { settings, top: self.top.map_or(&self.empty, contents), side: side.filter(is_news).map(contents) }
    }

    /// Writes what the pages leave out of large tables of contents.
    pub(super) fn write(&self, settings: &Settings, files: &dyn Files) -> Result<()> {
        let frame = self.frame("", settings);
        self.tocs.iter().try_for_each(|(_, side)| theme::write_contents(files, Frame { side: Some(side), ..frame }))
    }

    /// Where a site without a home page begins.
    pub(super) fn first_link(&self) -> Option<&str> {
        self.top.into_iter().chain(0..self.tocs.len()).find_map(|at| first_link(&self.tocs[at].0.nodes))
    }

    /// Each address that is listed, in the order of a reader who goes through the site.
    pub(super) fn listed(&self) -> impl Iterator<Item = &str> {
        self.top.into_iter().chain(0..self.tocs.len()).flat_map(|at| &self.tocs[at].0.listed).map(String::as_str)
    }

    /// It changes with anything that a frame shows.
    pub(super) fn digest(&self) -> u64 {
        digest(&Vec::from_iter(self.tocs.iter().map(|(toc, _)| toc)))
    }
}

impl Toc {
    /// As docfx ranks it for a page: by its order, the folders down to it, and then those up.
    fn distance_from(&self, address: &str) -> (i64, usize, usize) {
        let (own, pages) = (self.folder.split_terminator('/'), links::folder_of(address).split_terminator('/'));
        let shared = own.clone().zip(pages.clone()).take_while(|(a, b)| a == b).count();
        (self.order, own.count() - shared, pages.count() - shared)
    }
}

/// The first that leads to a page of the site.
fn first_link(nodes: &[Node]) -> Option<&str> {
    nodes.iter().find_map(|node| {
        node.link.as_deref().filter(|link| !links::is_absolute(link)).or_else(|| first_link(&node.children))
    })
}

fn list_all(nodes: &[Node], listed: &mut Vec<String>) {
    for node in nodes {
        listed.extend(node.link.as_deref().and_then(links::address_of).map(String::from));
        list_all(&node.children, listed);
    }
}
