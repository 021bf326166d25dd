//! The navigation of a site without a `docfx.json`.

use std::cell::RefCell;

use super::{Toc, first_link, list_all};
use crate::Place;
use crate::jobs::site::api::{Catalog, changes};
use crate::jobs::site::articles::{Article, readable};
use crate::jobs::site::directory::Directory;
use crate::jobs::site::links;
use crate::jobs::site::markdown::{Resolver, Target};
use crate::jobs::site::theme::Node;

const GUIDE: &str = "docs/";

/// Adds the contents of the guide, unless the author wrote them, and the top bar's.
pub(super) fn complete(tocs: &mut Vec<Toc>, directory: &Directory, articles: &[Article], catalogs: &[Catalog]) {
    if !tocs.iter().any(|toc| toc.folder == GUIDE) {
        let mut guide = Toc { folder: GUIDE.to_owned(), nodes: guide(directory, articles), ..Toc::default() };
        list_all(&guide.nodes, &mut guide.listed);
        tocs.insert(0, guide);
    }
    let start = tocs.iter().find(|toc| toc.folder == GUIDE).and_then(|toc| first_link(&toc.nodes));
    let api = directory.source.parts.first().map(|part| format!("{}index.html", part.folder));
    let changes = catalogs.iter().find_map(|catalog| catalog.changes.as_deref()).map(links::to);
    let sections = [("Guide", start.map(str::to_owned)), ("API", api), (changes::TITLE, changes)];
    let sections = sections.into_iter().filter(|(_, link)| link.is_some());
    let nodes = sections.map(|(name, link)| Node { name: name.to_owned(), link, ..Node::default() }).collect();
    tocs.push(Toc { nodes, ..Toc::default() });
}

/// A folder's index comes first, then the pages in the order in which the indexes and the README link to them, which is
/// the author's own, and then the rest by name.
fn guide(directory: &Directory, articles: &[Article]) -> Vec<Node> {
    let mentioned = RefCell::default();
    for index in articles.iter().rev().filter(|article| is_index(&article.address) && article.file.foreign.is_none()) {
        index.document.render(&Listener { directory, address: &index.address, mentioned: &mentioned });
    }
    let mentioned: Vec<String> = mentioned.into_inner();
    let is_listed =
        |article: &&Article| article.address.starts_with(GUIDE) && article.redirection(directory.source).is_none();
    let mut pages = Vec::from_iter(articles.iter().filter(is_listed));
    // A README often links to a few pages in passing before it lists them all, so the last mention counts.
    pages.sort_by_cached_key(|page| {
        (mentioned.iter().rposition(|own| *own == page.address).unwrap_or(usize::MAX), page.address.to_lowercase())
    });
    let mut nodes = level(&pages, GUIDE);
    nodes.splice(..0, pages.iter().find(|page| page.address == "docs/index.html").map(|index| entry(index)));
    nodes
}

/// The entries for all that lies in `folder`, but for its index.
fn level(pages: &[&Article], folder: &str) -> Vec<Node> {
    let (mut nodes, mut seen) = (Vec::new(), Vec::new());
    for page in pages {
        match page.address[folder.len()..].split_once('/') {
            None if is_index(&page.address) => {}
            None => nodes.push(entry(page)),
            Some((name, _)) if seen.contains(&name) => {}
            Some((name, _)) => {
                seen.push(name);
                let inner = format!("{folder}{name}/");
                let within = Vec::from_iter(pages.iter().copied().filter(|page| page.address.starts_with(&inner)));
                let index = within.iter().find(|page| &page.address[inner.len()..] == "index.html");
                let head = index.map_or_else(|| Node { name: readable(name), ..Node::default() }, |index| entry(index));
                nodes.push(Node { children: level(&within, &inner), ..head });
            }
        }
    }
    nodes
}

fn entry(page: &Article) -> Node {
    Node { name: page.title.clone(), link: Some(links::to(&page.address)), ..Node::default() }
}

fn is_index(address: &str) -> bool {
    address.rsplit('/').next() == Some("index.html")
}

/// Notes the pages that a text links to.
struct Listener<'a> {
    directory: &'a Directory<'a>,
    address: &'a str,
    mentioned: &'a RefCell<Vec<String>>,
}

impl Resolver for Listener<'_> {
    fn href(&self, written: &str, place: &Place) -> String {
        let link = self.directory.find(written, &place.path, self.address);
        self.mentioned.borrow_mut().extend(link.as_deref().and_then(links::address_of).map(String::from));
        String::new()
    }

    fn xref(&self, _: &str, _: Option<&Place>) -> Option<Target> {
        None
    }
}
