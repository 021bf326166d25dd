//! The pages of namespaces, and the index of them.

use super::{Composer, Said};
use crate::Result;
use crate::describing::comments::commonmark::Prose;
use crate::describing::comments::{Section, Subject};
use crate::jobs::docfx::page::model::{Block, Category, Item, Row};
use crate::jobs::docfx::page::places::anchor;
use crate::working::pages::filter::and_parents;
use crate::working::pages::namespaces::NamespacePage;

const INDEX_TITLE: &str = "API reference";

/// Whether the text is the title and a table, with nothing that a person added.
fn is_index(text: &str) -> bool {
    let mut lines = text.lines().filter(|line| !line.is_empty());
    lines.next().and_then(|line| line.strip_prefix("# ")) == Some(INDEX_TITLE)
        && lines.all(|line| line.starts_with("| "))
}

impl<'a> Composer<'a> {
    /// API pages have none, since a docfx site often has its own `index.md` among them.
    pub(in crate::jobs::docfx::page) fn write_index(&self) -> Result<()> {
        if !self.places.is_markdown {
            return Ok(());
        }
        self.folder.keep_handwork("index.md", |content, _| is_index(&String::from_utf8_lossy(content)));
        self.add(Block::Item(&Item { level: 1, title: INDEX_TITLE, ..Item::default() }));
        self.add(Block::Overview("Namespace", &self.namespace_rows(self.site.namespaces.iter())));
        self.save(&self.places.index_file)
    }

    pub(super) fn namespace_page(&self, page: &NamespacePage<'a>) -> Result<()> {
        let said = self.said_of_namespace(page);
        let prose = said.as_ref().map_or_else(Prose::default, |said| self.prose(said, page.uid));
        self.add(Block::Item(&Item {
            level: 1,
            title: &format!("Namespace {}", page.uid),
            anchor: &anchor(page.uid),
            uid: page.uid,
            comment_prefix: "N:",
            summary: &prose.summary,
            description: said.map(|said| said.comment.lines(Section::Summary).join(" ")).unwrap_or_default(),
            ..Item::default()
        }));
        let level = if self.places.is_markdown { 2 } else { 3 };
        let inner = self.namespace_rows(self.inner_namespaces(page));
        if !inner.is_empty() {
            self.add(Block::Heading(level, "Namespaces"));
            self.add(Block::Overview("Namespace", &inner));
        }

        let rows = self.site.pages[page.types.clone()].iter().map(|page| {
            let ty = page.listed.ty;
            self.linker.trim();
            let row = Row {
                name: self.places.type_name(page),
                target: self.places.url(&page.file),
                status: self.status(ty, ty.token()),
                summary: self.gist(&Said { within: None, ..self.said(&Subject::of(ty), ty) }, &page.uid),
                ..Row::default()
            };
            (Category::from(ty.kind()), row)
        });
        let mut rows: Vec<_> = rows.collect();
        rows.sort_by(|a, b| (a.0, &a.1.name).cmp(&(b.0, &b.1.name)));
        for run in rows.chunk_by_mut(|a, b| a.0 == b.0) {
            let category = run[0].0;
            let rows: Vec<_> = run.iter_mut().map(|(_, row)| std::mem::take(row)).collect();
            self.add(Block::Heading(level, category.plural()));
            self.add(Block::Overview(category.singular(), &rows));
        }
        self.examples_and_remarks(level, &prose);
        self.see_also(level, &prose);
        self.save(&page.file)
    }

    /// Those with no other namespace's page between them and `outer`.
    fn inner_namespaces(&self, outer: &NamespacePage<'a>) -> impl Iterator<Item = &'a NamespacePage<'a>> {
        let (site, prefix) = (self.site, format!("{}.", outer.uid));
        let later = &site.namespaces[site.namespaces.partition_point(|page| page.uid < prefix.as_str())..];
        let nearest = move |uid| and_parents(uid).skip(1).find(|parent| site.namespace_file(parent).is_some());
        later
            .iter()
            .take_while(move |page| page.uid.starts_with(&prefix))
            .filter(move |page| nearest(page.uid) == Some(outer.uid))
    }

    fn namespace_rows(&self, pages: impl Iterator<Item = &'a NamespacePage<'a>>) -> Vec<Row> {
        let row = |page: &NamespacePage<'a>| Row {
            name: page.uid.to_owned(),
            target: self.places.url(&page.file),
            summary: self.said_of_namespace(page).map(|said| self.gist(&said, page.uid)).unwrap_or_default(),
            ..Row::default()
        };
        pages.map(row).collect()
    }

    fn said_of_namespace(&self, page: &NamespacePage<'a>) -> Option<Said<'a>> {
        let (comment, home) = self.site.namespace_comment(&self.linker.filter.reader, page)?;
        Some(Said { comment, home, within: None })
    }
}
