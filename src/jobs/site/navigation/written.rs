//! The author's `toc.yml` files and the API's, with what they include and lead to.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Toc, first_link, list_all};
use crate::base::input::{absolute, or_current};
use crate::base::limits;
use crate::jobs::site::api::Catalog;
use crate::jobs::site::articles::readable;
use crate::jobs::site::directory::{Directory, Occupant};
use crate::jobs::site::links;
use crate::jobs::site::near::{nearest, suggesting};
use crate::jobs::site::source::is_named;
use crate::jobs::site::theme::Node;
use crate::working::docset::toc::{self, Item, Mention};
use crate::{Error, ErrorKind, Place, Result, Warning};

/// docfx gives this order to one that another includes, so that the outer one is shown.
const ORDER_OF_INCLUDED: i64 = 100;

pub(super) fn read_all(directory: &Directory, catalogs: &[Catalog]) -> Result<Vec<Toc>> {
    let source = directory.source;
    let (done, included, open) = Default::default();
    let mut reader = Reader { directory, done, included, open, entries: 0 };
    let mut files = Vec::from_iter(source.tocs.iter().map(|file| (file.path.clone(), links::folder_of(&file.address))));
    for (part, catalog) in source.parts.iter().zip(catalogs) {
        // Where parts share a folder docfx keeps the contents of the last, and the others' pages are listed nowhere.
        let path = or_current(&part.job.output).join("toc.yml");
        let own = reader.done.entry(absolute(&path)).or_insert_with(|| {
            files.push((path, &part.folder));
            Rc::default()
        });
        let Resolved { nodes, listed, .. } = Rc::make_mut(own);
        nodes.extend(catalog.contents.iter().cloned());
        list_all(&catalog.contents, listed);
    }
    let resolved = files.iter().map(|(path, _)| reader.read(path, 0)).collect::<Result<Vec<_>>>()?;
    drop(reader.done);
    let toc = |((path, folder), resolved): (&(PathBuf, &str), _)| {
        let Resolved { nodes, listed, order, .. } = Rc::unwrap_or_clone(resolved);
        let usual = if reader.included.contains(&absolute(path)) { ORDER_OF_INCLUDED } else { 0 };
        Toc { folder: (*folder).to_owned(), order: order.unwrap_or(usual), nodes, listed }
    };
    Ok(files.iter().zip(resolved).map(toc).collect())
}

#[derive(Clone, Default)]
struct Resolved {
    nodes: Vec<Node>,
    listed: Vec<String>,
    order: Option<i64>,
}

struct Reader<'a> {
    directory: &'a Directory<'a>,
    /// All paths here are absolute.
    done: FxHashMap<PathBuf, Rc<Resolved>>,
    included: FxHashSet<PathBuf>,
    open: Vec<PathBuf>,
    /// How many have been made or copied.
    entries: usize,
}

impl Reader<'_> {
    fn read(&mut self, path: &Path, depth: usize) -> Result<Rc<Resolved>> {
        let full = absolute(path);
        if let Some(done) = self.done.get(&full) {
            return Ok(Rc::clone(done));
        }
        let root = toc::read(path, self.directory.journal)?;
        self.warn_of_keys(&root, path);
        self.open.push(full.clone());
        let mut listed = Vec::new();
        let nodes = self.nodes(&root.items, path, depth, &mut listed)?;
        self.open.pop();
        Ok(Rc::clone(self.done.entry(full).or_insert(Rc::new(Resolved { nodes, listed, order: root.order }))))
    }

    fn nodes(&mut self, items: &[Item], path: &Path, depth: usize, listed: &mut Vec<String>) -> Result<Vec<Node>> {
        self.spend(items.len(), depth, path)?;
        items.iter().map(|item| self.node(item, path, depth + 1, listed)).collect()
    }

    fn spend(&mut self, entries: usize, depth: usize, path: &Path) -> Result<()> {
        self.entries += entries;
        if self.entries > limits::TOC_ENTRIES || depth > limits::YAML_NESTING {
            let past = format_args!(
                "is past the limit of {} entries or {} levels, with what it includes",
                limits::TOC_ENTRIES,
                limits::YAML_NESTING
            );
            return Err(Error::file(ErrorKind::Limit, path, past));
        }
        Ok(())
    }

    fn node(&mut self, item: &Item, path: &Path, depth: usize, listed: &mut Vec<String>) -> Result<Node> {
        self.warn_of_keys(item, path);
        let is_local = |href: &&Mention| !links::is_absolute(&href.text);
        let folder =
            item.href.as_ref().filter(is_local).filter(|href| links::split(&href.text).0.ends_with(['/', '\\']));
        let inner = item.href.as_ref().filter(is_local).filter(|href| is_toc(links::split(&href.text).0));
        let page = item.topic.as_ref().or(item.href.as_ref().filter(|_| folder.or(inner).is_none()));

        let place = |mention: &Mention| Place::line(path, mention.line);
        let target = item.uid.as_ref().and_then(|uid| self.directory.target_at(&uid.text, &place(uid)));
        let (mut link, title) = target.map(|target| (target.link, target.name)).unzip();
        link = link.or_else(|| self.directory.link(&page?.text, &place(page?), &self.address_of(path)));
        let mut node = Node { is_expanded: item.is_expanded, ..Node::default() };
        match item.toc.as_ref().filter(is_local).or(folder) {
            Some(other) if link.is_none() => {
                link = self
                    .other(other, path, depth)?
                    .and_then(|toc| first_link(&toc.nodes).map(str::to_owned))
                    .or_else(|| self.directory.find(&other.text, path, &self.address_of(path)))
            }
            Some(_) => {}
            None => listed.extend(link.as_deref().and_then(links::address_of).map(String::from)),
        }
        if let Some(inner) = inner
            && let Some(toc) = self.other(inner, path, depth)?
        {
            let (count, levels) = extent(&toc.nodes);
            self.spend(count, depth + levels, path)?;
            self.included.insert(absolute(&self.file_of(inner, path)));
            listed.extend(toc.listed.iter().cloned());
            node.children.clone_from(&toc.nodes);
        }
        node.children.extend(self.nodes(&item.items, path, depth, listed)?);

        let of_folder =
            || Some(readable(&self.file_of(folder.or(inner)?, path).parent()?.file_name()?.to_string_lossy()));
        let of_page = || match self.directory.at(&links::address_of(link.as_deref()?)?)? {
            Occupant::Article(article) => Some(article.title.clone()),
            _ => None,
        };
        let written = || item.href.as_ref().or(item.uid.as_ref()).map(|mention| mention.text.clone());
        node.name =
            item.name.clone().or(title).or_else(of_folder).or_else(of_page).or_else(written).unwrap_or_default();
        Ok(Node { link, ..node })
    }

    /// The table of contents that an entry names, itself or by its folder.
    fn other(&mut self, mention: &Mention, from: &Path, depth: usize) -> Result<Option<Rc<Resolved>>> {
        let Directory { journal, source, .. } = self.directory;
        let path = self.file_of(mention, from);
        let full = absolute(&path);
        let cause = if self.open.contains(&full) {
            "leads back to itself"
        } else if self.done.contains_key(&full)
            || journal.is_file(&path) && is_named(&path, "toc.yml") && full.starts_with(&source.boundary)
        {
            return self.read(&path, depth).map(Some);
        } else if journal.is_file(&path.with_extension("md"))
            || self.directory.find(&mention.text, from, &self.address_of(from)).is_some()
        {
            // A toc.md has its own warning, and a folder without contents may have an index.
            return Ok(None);
        } else {
            "does not exist"
        };
        let warning = Warning::new(format_args!("{} {cause}", path.display()));
        journal.warn(warning.at(Place::line(from, mention.line)).with_code("file-not-found"));
        Ok(None)
    }

    fn file_of(&self, mention: &Mention, from: &Path) -> PathBuf {
        let written = links::split(&mention.text).0;
        let path = self.directory.file_at(from, written);
        if is_toc(written) {
            path
        } else {
            self.directory.journal.file_in(&path, "toc.yml").unwrap_or(path.join("toc.yml"))
        }
    }

    /// Where the file would lie on the site, for the entries that name a page by its address.
    fn address_of(&self, path: &Path) -> String {
        let source = self.directory.source;
        source
            .tocs
            .iter()
            .find(|file| file.path == path)
            .map_or_else(|| source.name_of(path), |file| file.address.clone())
    }

    /// Other keys are for templates, so only one that is nearly a known key is taken for a slip.
    fn warn_of_keys(&self, item: &Item, path: &Path) {
        for Mention { text: key, line } in &item.others {
            let near = nearest(key, toc::KEYS.into_iter().map(|own| (own.into(), own)));
            let warning = match &**key {
                "pdf" => Warning::new("no PDF is made"),
                _ if near.is_empty() => continue,
                _ => suggesting(Warning::new(format_args!("the key `{key}` is not known, and is ignored")), near),
            };
            self.directory.journal.warn(warning.at(Place::line(path, *line)));
        }
    }
}

fn is_toc(written: &str) -> bool {
    let name = written.rsplit(['/', '\\']).next().unwrap_or_default();
    ["toc.yml", "toc.md"].iter().any(|own| name.eq_ignore_ascii_case(own))
}

/// How many entries there are, and on how many levels.
fn extent(nodes: &[Node]) -> (usize, usize) {
    let below = nodes.iter().map(|node| extent(&node.children));
    below.fold((0, 0), |(count, levels), (more, deeper)| (count + 1 + more, levels.max(deeper + 1)))
}
